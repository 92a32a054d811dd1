using System.CommandLine;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies.Authoring;

namespace CompositeShear.Cli.Commands;

internal sealed class RulesLintCommand()
    : Verb(
        "lint",
        "Check rule files for mistakes: inconsistent units, unknown names, unused steps or inputs, and missing clauses or examples.",
        Shared.RulePath,
        Strict,
        Shared.RulesDir,
        Shared.Format
    )
{
    private static readonly Option<bool> Strict = new("--strict")
    {
        Description = "Treat warnings as failures (exit code 1). An error always gives exit code 2.",
    };

    public override int Run(Invocation call)
    {
        var lint = new Linter(RuleSelection.Of(call.Library, call.Get(Shared.RulePath)));
        call.EmitLines(AuthoringLines.Of(lint), () => AuthoringJson.Of(lint));
        return lint.Errors.Count > 0 ? ExitCode.BadInput
            : lint.Warnings.Count > 0 && call.Get(Strict) ? ExitCode.Failed
            : ExitCode.Done;
    }
}
