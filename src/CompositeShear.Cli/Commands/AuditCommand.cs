using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class AuditCommand()
    : Verb(
        "audit",
        "Check the numbers in someone else's calculation, and suggest what could explain a difference. The exit code is 1 if any number disagrees.",
        [
            File,
            Claim,
            Tolerance,
            .. RuleChoice.Options,
            Shared.Set,
            .. TableArguments.ForMember,
            Shared.Units,
            .. Shared.Reporting,
        ]
    )
{
    private static readonly Argument<string> File = new("MEMBER.yaml")
    {
        Description = "A member file. The numbers to check can be listed in it, under 'claims'.",
    };

    private static readonly Option<string[]> Claim = new("--claim")
    {
        HelpName = "STEP=VALUE",
        Description =
            "A number to check, with the name of its step in the calculation, as in --claim \"Vr=3464 kip\". Repeatable.",
    };

    private static readonly Option<string> Tolerance = new("--tolerance")
    {
        HelpName = "PERCENT",
        Description =
            "The difference to accept, as in --tolerance 1%. Default: only the rounding of the number's last digit.",
    };

    public override int Run(Invocation call)
    {
        var check = RuleChoice.Check(call, call.ReadMember(call.Get(File)));
        var claims = call.All(Claim).Select(text => new Located(new Location(Claim.Name), text));
        var tolerance = call.Get(Tolerance) is { } typed ? new Located(new Location(Tolerance.Name), typed) : null;
        var audit = Auditor.Run(call.Library, check, claims, tolerance, call.Terminal.Cancellation);
        call.Emit(audit.ToReport());
        return audit.Agrees ? ExitCode.Done : ExitCode.Failed;
    }
}
