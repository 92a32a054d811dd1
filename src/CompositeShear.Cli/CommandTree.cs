using System.CommandLine;
using CompositeShear.Cli.Commands;

namespace CompositeShear.Cli;

/// <summary>Every command, in the order of the help.</summary>
internal static class CommandTree
{
    public static RootCommand Root { get; } =
        new(
            "Checks concrete-filled tubes against design codes, and writes out the calculations.\n"
                + "A rule set is one check, such as AISC 360-22 shear. A code is a group of rule sets.\n"
                + "Start with: cshear new circular-cfst --out shaft.yaml, then cshear check shaft.yaml --out shaft.html\n"
                + "Or work in your browser: cshear serve\n"
                + "Exit codes: 0 no check failed; 1 a check failed; 2 bad input; 3 a check gave no strength, or no verdict on a load.\n"
                + "A strength with no load to check it against exits with 0, even if the verdict is then INCOMPLETE."
        )
        {
            new CheckCommand(),
            new ServeCommand(),
            new CompareCommand(),
            new DiffCommand(),
            new AuditCommand(),
            new SweepCommand(),
            new SizeCommand(),
            new BatchCommand(),
            new ValidateCommand(),
            new CalibrateCommand(),
            new VerifyCommand(),
            new NewCommand(),
            new Command("rules", "List, show, write and test rule sets.")
            {
                new RulesListCommand(),
                new RulesShowCommand(),
                new RulesNewCommand(),
                new RulesLintCommand(),
                new RulesTestCommand(),
                new RulesSchemaCommand(),
            },
        };
}
