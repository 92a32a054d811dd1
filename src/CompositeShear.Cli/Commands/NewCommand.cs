using System.CommandLine;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Cli.Commands;

internal sealed class NewCommand()
    : Verb(
        "new",
        "Write a template member file, with a comment on each input.",
        Kind,
        Shared.NewFile,
        Shared.Units,
        Shared.RulesDir
    )
{
    private static readonly Argument<string?> Kind = new("KIND")
    {
        Description = "A member kind, such as circular-cfst.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public override int Run(Invocation call)
    {
        var kind = call.Get(Kind)
            ?? throw new InputException($"Name a member kind: {Spelling.List(call.Library.MemberKinds, "or")}.");
        var text = MemberTemplate.Write(call.Library, call.Library.Kind(kind), call.Units);
        call.Problems.ThrowIfAny();
        call.EmitNew(text, call.Get(Shared.NewFile));
        return ExitCode.Done;
    }
}
