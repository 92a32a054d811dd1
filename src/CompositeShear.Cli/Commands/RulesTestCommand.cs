using System.CommandLine;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies.Authoring;

namespace CompositeShear.Cli.Commands;

internal sealed class RulesTestCommand()
    : Verb(
        "test",
        "Run the worked examples in rule files, and list the formula branches and limits that no example tests.",
        Shared.RulePath,
        Strict,
        Shared.RulesDir,
        Shared.Format
    )
{
    private static readonly Option<bool> Strict = new("--strict")
    {
        Description = "Also fail (exit code 1) if no example tests a formula branch, or a rule set has no example.",
    };

    public override int Run(Invocation call)
    {
        var run = new RuleTestRun(RuleSelection.Of(call.Library, call.Get(Shared.RulePath)));
        call.EmitLines(AuthoringLines.Of(run), () => AuthoringJson.Of(run));
        return run.Failed > 0 || (call.Get(Strict) && run.Unreached.Count + run.Untested.Count > 0)
            ? ExitCode.Failed
            : ExitCode.Done;
    }
}
