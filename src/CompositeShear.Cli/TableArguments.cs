using System.CommandLine;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli;

/// <summary>The options of the commands that read a table of members, or of loads.</summary>
internal static class TableArguments
{
    public static Option<string> Member { get; } =
        new("--member")
        {
            HelpName = "KIND",
            Description = "The kind of member, such as circular-cfst. Required with a table of members or tests.",
        };

    public static Option<string[]> Map { get; } =
        new("--map")
        {
            HelpName = "column=input",
            Description =
                "Say which input a column holds: --map \"OD=D\" reads the column OD as D, \"OD=D [in]\" also gives its unit, and \"OD=\" ignores the column. Repeatable.",
        };

    public static Option<string> Sheet { get; } =
        new("--sheet") { HelpName = "NAME", Description = "The Excel sheet to read, by name or number." };

    public static Option<string> Decimal { get; } =
        new("--decimal")
        {
            HelpName = "point|comma",
            Description = "Whether the table writes 12.5 or 12,5. Default: detected from its numbers.",
        };

    public static Option<string> Loads { get; } =
        new("--loads")
        {
            HelpName = "TABLE",
            Description = "A CSV, TSV or XLSX table of load cases, such as an analysis program's export.",
        };

    public static Option<string> LoadsSheet { get; } =
        new("--loads-sheet")
        {
            HelpName = "NAME",
            Description = "The Excel sheet to read in the --loads file, by name or number.",
        };

    public static Option<string> Axial { get; } =
        new("--axial")
        {
            HelpName = "compression-positive|tension-positive",
            Description =
                "The sign convention of the axial load P in the table. Required for an analysis program's export. Default for other tables: compression-positive.",
        };

    public static Option<string> Id { get; } =
        new("--id")
        {
            HelpName = "NAME",
            Description =
                "Which member's loads to use, if the load table has several members. Default: the title in the member file, or the file's name.",
        };

    /// <summary>The options of a table of members or of tests.</summary>
    public static Option[] All { get; } = [Member, Map, Sheet, Decimal];

    /// <summary>The options that a table of members has besides, for its loads.</summary>
    public static Option[] ForForces { get; } = [Loads, LoadsSheet, Axial];

    /// <summary>The options that give a member file its load cases.</summary>
    public static Option[] ForMember { get; } = [Loads, Id, Axial, Map, Sheet, Decimal];

    /// <summary>True if an option describes a table of members.</summary>
    public static bool UsesTable(this Invocation call) => call.Has(Member) || (!call.Has(Loads) && All.Any(call.Has));

    /// <summary>What --set, --map, --sheet, --axial and --decimal say.</summary>
    public static TableOptions TableOptions(this Invocation call) =>
        new()
        {
            Set = call.Pairs(Shared.Set),
            Map = call.Pairs(Map),
            Sheet = call.Get(Sheet),
            Axial = call.Get(Axial) is not { } sign
                ? null
                : Keyword.Parse<AxialSign>(sign)
                    ?? throw new InputException(
                        "Write compression-positive or tension-positive.",
                        new Location(Axial.Name)
                    ),
            Decimal = call.Get(Decimal)?.ToUpperInvariant() switch
            {
                null => DecimalMark.Unknown,
                "POINT" or "." => DecimalMark.Point,
                "COMMA" or "," => DecimalMark.Comma,
                _ => throw new InputException("Write point or comma.", new Location(Decimal.Name)),
            },
        };

    /// <summary>The member kind that --member names.</summary>
    /// <exception cref="InputException">It is not given, or there is no such kind.</exception>
    public static string MemberKind(this Invocation call) =>
        call.Get(Member) is { } kind
            ? call.Library.Kind(kind).Name
            : throw new InputException(
                $"Say what kind of member is in the table. Add --member with one of: {string.Join(", ", call.Library.MemberKinds)}."
            );

    /// <summary>The batch of a table of members, with the loads of --loads.</summary>
    public static BatchPlan PlanBatch(this Invocation call, string path, string kind, IReadOnlyList<RuleSet> ruleSets)
    {
        call.RefuseWithoutLoads(LoadsSheet);
        var loads = call.Get(Loads) is { } loadsPath
            ? TableFile.OnDisk(call.Reads(loadsPath)) with
            {
                Sheet = call.Get(LoadsSheet),
            }
            : null;
        return new BatchPlan(TableFile.OnDisk(call.Reads(path)), kind, ruleSets)
        {
            Loads = loads,
            Options = call.TableOptions(),
            Units = call.Units,
        };
    }

    /// <summary>The member with the load cases of --loads, if it is given. Says how the table was read.</summary>
    public static Member WithLoads(this Invocation call, Member member)
    {
        call.RefuseWithoutLoads([.. ForMember.Except([Loads]), LoadsSheet]);
        if (call.Get(Loads) is not { } path)
        {
            return member;
        }

        // The table cannot be read without the member's kind.
        call.Problems.ThrowIfAny();
        var file = TableFile.OnDisk(call.Reads(path)) with { Sheet = call.Get(LoadsSheet) };
        var loaded = LoadTables.Read(call.Library, member, file, call.TableOptions() with { Set = [] }, call.Get(Id));
        foreach (var line in loaded.Reading.Concat(loaded.Warnings.Select(warning => $"warning: {warning}")))
        {
            call.Terminal.Say(line);
        }

        return loaded.Member;
    }

    private static void RefuseWithoutLoads(this Invocation call, params IEnumerable<Option> options)
    {
        foreach (var option in options.Where(option => call.Get(Loads) is null && call.Has(option)))
        {
            call.Problems.Add(
                new Location(option.Name),
                "This option applies only to a load table. Add --loads with the table's file, or leave the option out."
            );
        }
    }
}
