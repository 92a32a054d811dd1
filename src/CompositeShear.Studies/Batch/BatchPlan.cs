using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What a batch is to check, and what it is to write.</summary>
/// <param name="Members">The table of members.</param>
/// <param name="Kind">Their kind.</param>
/// <param name="RuleSets">The rule sets.</param>
internal sealed record BatchPlan(TableFile Members, string Kind, IReadOnlyList<RuleSet> RuleSets)
{
    public TableFile? Loads { get; init; }

    /// <summary>They hold for both tables, but for the sheet, which is that of the members.</summary>
    public TableOptions Options { get; init; } = new();

    /// <summary>The units of the output; null for those of the tables.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The steps to write beside each result.</summary>
    public IReadOnlyList<Located> Show { get; init; } = [];

    public bool ListsEachCase { get; init; }

    /// <summary>The user chose neither rule sets nor limit states.</summary>
    public bool HasDefaultRules { get; init; }

    /// <summary>Opens the load table.</summary>
    public MemberTable OpenLoads() =>
        MemberTable.Open(Loads!, Kind, RuleSets, Options with { Role = TableRole.Forces, Sheet = null });

    /// <summary>Opens the table of members, after the load table if there is one.</summary>
    public MemberTable OpenMembers(MemberTable? loads)
    {
        var role = loads is null ? TableRole.Members : TableRole.Schedule;
        var members = MemberTable.Open(
            Members,
            Kind,
            RuleSets,
            Options with
            {
                Role = role,
                MapOfLoads = loads?.Layout.UsedMap ?? [],
            }
        );
        try
        {
            KeepCaseValues(members, loads);
            return members;
        }
        catch
        {
            members.Dispose();
            throw;
        }
    }

    /// <exception cref="InputException">A rule set is for other kinds, there is none, or there are problems already.</exception>
    public void RefuseFaults(ProblemList problems)
    {
        foreach (var ruleSet in RuleSets.Where(ruleSet => !ruleSet.AppliesTo.Contains(Kind)))
        {
            problems.Add(
                default,
                $"{ruleSet.Id} applies to {Spelling.List(ruleSet.AppliesTo)}, and these members are {Kind}. 'cshear rules list' shows the rule sets of each kind."
            );
        }

        if (ListsEachCase && Loads is null)
        {
            problems.Add(
                new Location("--each-case"),
                "This option applies only to a load table. Add --loads with the table's file, or leave the option out."
            );
        }

        problems.ThrowIfAny();
        if (RuleSets.Count == 0)
        {
            throw new InputException($"No rule set applies to {Kind}. Add one with --rules-dir.");
        }
    }

    private static TableColumn? ColumnOf(MemberTable table, Setting setting) =>
        table.Header.Columns.FirstOrDefault(column => column.Gives(setting.Key.Value));

    /// <summary>
    /// As with a member file, an input that is set replaces the members' values. It replaces those of the load cases only if
    /// the members have none and every row of loads has one.
    /// </summary>
    private void KeepCaseValues(MemberTable members, MemberTable? loads)
    {
        if (loads is null)
        {
            return;
        }

        var kept = Options
            .Set.Where(setting =>
                ColumnOf(loads, setting) is { } column
                && (ColumnOf(members, setting) is not null || HasBlank(loads, column.Index))
            )
            .ToList();
        if (kept.Count > 0)
        {
            loads.KeepColumnsOf(kept);
        }
    }

    /// <summary>A long table is read once more, if its first rows do not settle it.</summary>
    private bool HasBlank(MemberTable loads, int column)
    {
        var sample = loads.Layout.Sample;
        var hasBlank = sample.Rows.Except(sample.Filled(column)).Any();
        if (hasBlank || sample.IsWhole)
        {
            return hasBlank;
        }

        using var again = OpenLoads();
        return again.Rows().Any(row => row.Cell(column).IsEmpty);
    }
}
