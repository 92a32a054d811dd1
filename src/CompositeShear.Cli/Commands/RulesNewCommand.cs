using System.CommandLine;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Cli.Commands;

internal sealed class RulesNewCommand()
    : Verb(
        "new",
        "Write a template rule file, with comments, that runs as it is.",
        Id,
        Extend,
        Kind,
        Shared.NewFile,
        Shared.RulesDir
    )
{
    private static readonly Argument<string?> Id = new("ID")
    {
        Description =
            "The id of the new rule set, such as my-shear@2026. With --member-kind, the name of the new kind.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<string> Extend = new("--extend")
    {
        HelpName = "ID",
        Description = "Write an amendment to this existing rule set or code, instead of a new rule set.",
    };
    private static readonly Option<bool> Kind = new("--member-kind")
    {
        Description = "Define a new kind of member, instead of a rule set.",
    };

    public override int Run(Invocation call)
    {
        var text = (call.Get(Extend), call.Get(Kind)) switch
        {
            (null, false) => RuleTemplates.RuleSet(call.Get(Id)),
            (null, true) => RuleTemplates.MemberKind(call.Get(Id)),
            ({ } id, false) when call.Library.IsCode(id) => RuleTemplates.Amendment(
                call.Get(Id),
                call.Library.FindCode(id)
            ),
            ({ } id, false) => RuleTemplates.Amendment(call.Get(Id), call.Library.Find(id)),
            _ => throw new InputException(
                "A member kind cannot extend a rule set. Give --extend or --member-kind, not both."
            ),
        };
        _ = call.Library.WithText(text, Id.Name);
        call.EmitNew(text, call.Get(Shared.NewFile));
        return ExitCode.Done;
    }
}
