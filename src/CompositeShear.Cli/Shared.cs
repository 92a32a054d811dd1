using System.CommandLine;

namespace CompositeShear.Cli;

/// <summary>The options that several commands have.</summary>
internal static class Shared
{
    public static Option<string[]> Rules { get; } =
        new("--rules")
        {
            HelpName = "A,B",
            Description =
                "The codes or rule sets to apply, such as aisc-360@2022. Without @edition, the newest is used. 'cshear rules list' shows them all.",
        };

    public static Option<string[]> LimitStates { get; } =
        new("--limit-states")
        {
            HelpName = "all|A,B",
            Description =
                "The limit states to check, such as shear,flexure. Default without --rules: all of them if there are load cases, otherwise shear and bond.",
        };

    public static Option<string[]> Set { get; } =
        new("--set")
        {
            HelpName = "name=value",
            Description =
                "Give or change an input, as in --set \"t=1.25 in\". A load case that overrides the member's value keeps its own. Repeatable.",
        };

    public static Option<string> Units { get; } =
        new("--units")
        {
            HelpName = "si|us",
            Description = "Show results in SI or US units. Default: the same as the inputs.",
        };

    public static Option<string[]> RulesDir { get; } =
        new("--rules-dir") { HelpName = "DIR", Description = "A folder of your own rule files. Repeatable." };

    public static Option<string[]> Out { get; } =
        new("--out")
        {
            HelpName = "FILE",
            Description =
                "Save the results to a file. Its extension sets the format, such as .html, .pdf, .docx or .json. Repeatable.",
        };

    public static Option<string> Format { get; } =
        new("--format")
        {
            HelpName = "text|json|csv|md",
            Description = "The format of the results printed in the terminal.",
        };

    public static Option<string> Paper { get; } =
        new("--paper")
        {
            HelpName = "letter|a4",
            Description = "The paper size of reports. Default: Letter for US units, A4 for SI.",
        };

    public static Option<string> NewFile { get; } =
        new("--out") { HelpName = "FILE", Description = "The file to write. Default: print in the terminal." };

    public static Argument<string?> RulePath { get; } =
        new("PATH")
        {
            Description =
                "A rule file, a folder of rule files, or a rule set's id. Default: the files in --rules-dir if it is given, otherwise the built-in rules.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    /// <summary>What every command that writes a report has.</summary>
    public static Option[] Reporting { get; } = [RulesDir, Out, Format, Paper];
}
