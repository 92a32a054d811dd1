using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class CompareCommand()
    : Verb(
        "compare",
        "Compare the strengths that different codes give a member, and show which is lowest. With --profile, show which of an agency's codes governs.",
        [
            Files,
            .. RuleChoice.Options,
            Shared.LimitStates,
            Shared.Set,
            .. TableArguments.ForMember,
            Shared.Units,
            Summary,
            .. Shared.Reporting,
        ]
    )
{
    private static readonly Argument<string[]> Files = MemberFiles.Argument(
        "A member file. The 'rules' in it are ignored; use --rules to choose."
    );

    private static readonly Option<bool> Summary = new("--summary")
    {
        Description = "Write the tables, charts and warnings, without the calculations.",
    };

    public override int Run(Invocation call)
    {
        var comparisons = MemberFiles.Each(call, Files, member =>
            Comparison.Of(
                call.Library,
                member,
                call.RuleIds,
                call.List(Shared.LimitStates),
                RuleChoice.ReadProfile(call),
                call.Problems
            )
        );
        call.Emit(comparisons.ToReport(call.Get(Summary) ? CheckDetail.Summary : CheckDetail.GoverningCase));
        return ExitCode.Done;
    }
}
