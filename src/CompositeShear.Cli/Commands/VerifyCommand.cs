using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Rules;

namespace CompositeShear.Cli.Commands;

internal sealed class VerifyCommand()
    : Verb(
        "verify",
        "Recalculate a saved report from the inputs and rules stored in it, and list anything that was edited.",
        [File, Rewrite, .. Shared.Reporting]
    )
{
    private static readonly Argument<string> File = new("PACKAGE")
    {
        Description = "An .html or .json report saved by 'cshear check' or 'cshear compare'.",
    };

    private static readonly Option<string> Rewrite = new("--rewrite")
    {
        HelpName = "FILE",
        Description =
            "Write a new copy of the calculation from the stored inputs and rules. The extension sets the format.",
    };

    public override int Run(Invocation call)
    {
        var verification = Verification.Of(call.Reads(call.Get(File)), call.Library);
        if (call.Get(Rewrite) is { } path)
        {
            var report = verification.Recalculated
                ?? throw new InputException(
                    "This report cannot be recalculated, so no new copy was written. Run 'cshear verify' without --rewrite to see why.",
                    new Location(Rewrite.Name)
                );
            call.Emit(verification.ToReport(), KeyValuePair.Create(path, report));
        }
        else
        {
            call.Emit(verification.ToReport());
        }

        return verification.IsVerified ? ExitCode.Done : ExitCode.Failed;
    }
}
