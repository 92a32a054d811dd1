using System.CommandLine;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Cli.Commands;

internal sealed class RulesSchemaCommand()
    : Verb(
        "schema",
        "Write a JSON Schema, which lets a text editor suggest and check the keys of your YAML files.",
        Sort,
        Shared.NewFile,
        Shared.RulesDir
    )
{
    private static readonly Argument<string?> Sort = new("TYPE")
    {
        Description = "The type of file: rule, member, profile or statistics. Default: one schema for all four.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public override int Run(Invocation call)
    {
        var sort = call.Get(Sort) is not { } word
            ? (FileSort?)null
            : Keyword.Parse<FileSort>(word)
                ?? throw new InputException(
                    $"There is no schema '{Spelling.Shorten(word)}'. Write {Spelling.List(Keyword.All<FileSort>(), "or")}."
                );
        var schema = Schemas.Write(call.Library, sort);
        if (call.Get(Shared.NewFile) is { } path)
        {
            call.EmitText(schema, path);
        }
        else
        {
            call.Terminal.PrintJson(schema);
        }

        return ExitCode.Done;
    }
}
