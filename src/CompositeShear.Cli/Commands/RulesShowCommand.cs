using System.CommandLine;
using CompositeShear.Reports;

namespace CompositeShear.Cli.Commands;

internal sealed class RulesShowCommand()
    : Verb(
        "show",
        "Show a rule set's source, inputs, limits and equations, or a code's rule sets.",
        [Id, Yaml, Shared.Units, .. Shared.Reporting]
    )
{
    private static readonly Argument<string> Id = new("ID")
    {
        Description = "A rule set or code, such as aisc-360-shear@2022. Without @edition, the newest is shown.",
    };
    private static readonly Option<bool> Yaml = new("--yaml")
    {
        Description = "Print its YAML file instead, and the files that it includes or extends.",
    };

    public override int Run(Invocation call)
    {
        var id = call.Get(Id);
        var code = call.Library.IsCode(id) ? call.Library.FindCode(id) : null;
        if (call.Get(Yaml))
        {
            var files = code?.Files ?? call.Library.Find(id).Files;
            call.Terminal.Print(string.Join("---\n", files.Select(file => file.Text.TrimEnd() + "\n")));
        }
        else
        {
            call.Emit(
                code is null
                    ? CatalogueReport.Of(call.Library.Find(id), call.Units ?? Rules.UnitSystem.SI)
                    : CatalogueReport.Of(code)
            );
        }

        return ExitCode.Done;
    }
}
