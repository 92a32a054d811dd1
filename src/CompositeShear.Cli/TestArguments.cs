using System.CommandLine;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli;

/// <summary>The arguments of the commands that read laboratory tests.</summary>
internal static class TestArguments
{
    private static readonly Argument<string?> Table = new("TABLE")
    {
        Description =
            "A CSV, TSV or XLSX table of your own tests. Each row is one specimen: its dimensions, its material strengths, and its failure load in a column V_test (shear), N_test (bond), P_test (axial) or M_test (moment). Default: the built-in tests.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Where = new("--where")
    {
        HelpName = "CONDITION",
        Description =
            "Use only the specimens that meet a condition, as in --where \"a/D > 0.15 and fc <= [60 MPa]\". Put a value with a unit in square brackets.",
    };

    public static Symbol[] All { get; } = [Table, Shared.Rules, Where, Shared.Set, .. TableArguments.All, Shared.Units];

    /// <summary>The user's table, or null for the built-in tests.</summary>
    public static string? TestTable(this Invocation call) => call.Get(Table) is { } path ? call.Reads(path) : null;

    /// <summary>Which tests to run which rule sets against. Faults go to the problems of the call.</summary>
    public static ValidationRequest Tests(this Invocation call)
    {
        var options = call.TableOptions();
        var describesTable =
            options.Map.Count > 0 || options.Sheet is not null || options.Decimal != DecimalMark.Unknown;
        if (describesTable && call.Get(Table) is null)
        {
            call.Problems.Add(
                default,
                "--map, --sheet and --decimal apply only to your own table of tests. Name the table's file, or leave them out."
            );
        }

        var where = call.Get(Where) is { } text ? new Formula(new Located(new Location(Where.Name), text)) : null;
        return new ValidationRequest(call.RuleIds, where, options, call.Units);
    }

    /// <summary>Says how the user's table was read. Its warnings are said here too, since standard output may be a CSV.</summary>
    public static void SayReading(this Invocation call, Validation validation)
    {
        var tables = validation.Tables.Where(table => !table.Source.IsBuiltIn).ToList();
        var columns =
            from line in tables.SelectMany(table => table.Table.Columns)
            from item in line.Text.Split("; ")
            group item by line.Label into same
            select $"{same.Key}: {string.Join("; ", same.Distinct())}";
        var warnings = tables
            .SelectMany(table => table.Warnings(table.Results))
            .Select(warning => $"warning: {warning}");
        var isText = call.Get(Shared.Format)?.ToLowerInvariant() is null or "text";
        foreach (var line in columns.Concat(isText ? [] : warnings).Distinct())
        {
            call.Terminal.Say(line);
        }
    }
}
