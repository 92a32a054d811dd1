using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Rules;

namespace CompositeShear.Cli.Commands;

internal sealed class CheckCommand()
    : Verb(
        "check",
        "Check a member against the codes or rule sets in its file, and write the calculation.",
        [
            Files,
            .. RuleChoice.Options,
            Shared.Set,
            .. TableArguments.ForMember,
            Shared.Units,
            Summary,
            EachCase,
            .. Shared.Reporting,
        ]
    )
{
    private static readonly Argument<string[]> Files = MemberFiles.Argument(
        "A member file. 'cshear new' writes a template."
    );

    private static readonly Option<bool> Summary = new("--summary")
    {
        Description = "Write a summary of one or two pages, in place of the full calculation.",
    };

    private static readonly Option<bool> EachCase = new("--each-case")
    {
        Description =
            "Show the full calculation for every load case. Default: only for the case that governs each check.",
    };

    public override int Run(Invocation call)
    {
        var detail = (call.Get(Summary), call.Get(EachCase)) switch
        {
            (true, true) => throw new InputException(
                "--summary leaves the calculations out, and --each-case shows them all. Give only one of them."
            ),
            (true, _) => CheckDetail.Summary,
            (_, true) => CheckDetail.EachCase,
            _ => CheckDetail.GoverningCase,
        };
        var checks = MemberFiles.Each(call, Files, member => RuleChoice.Check(call, member));
        call.Emit(checks.ToReport(detail));
        return ExitCode.Of([.. checks.SelectMany(check => check.Results)]);
    }
}
