using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A table of members, checked.</summary>
public sealed class BatchResult
{
    private readonly IReadOnlyList<Located> _ruleIds;

    private BatchResult(BatchTally tally, IReadOnlyList<BatchRow> rows, IReadOnlyList<Located> ruleIds)
    {
        Tally = tally;
        Rows = rows;
        _ruleIds = ruleIds;
    }

    /// <summary>A result for each member and rule set, in the order of the table.</summary>
    public IReadOnlyList<BatchRow> Rows { get; }

    /// <summary>The number of members.</summary>
    public int Members => Tally.Members;

    /// <summary>The units of the report.</summary>
    public UnitSystem Units => Tally.Batch.Units;

    /// <summary>Lines that say which columns were used, which were not, and which values were assumed.</summary>
    public IReadOnlyList<string> Reading => [.. Tally.Reading.Select(line => $"{line.Label}: {line.Text}")];

    /// <summary>The warnings that hold for the whole table.</summary>
    public IReadOnlyList<string> Warnings => [.. Tally.Warnings];

    /// <summary>The first 50 members that are invalid or have no forces, and then any forces that have no member.</summary>
    public IReadOnlyList<Problem> Errors =>
        [.. Tally.Invalid.First.Select(row => row.Problem).Append(Tally.StrayForces).OfType<Problem>()];

    internal BatchTally Tally { get; }

    /// <summary>The members whose verdict is Pass, Fail or Invalid. Those with no verdict count as Computed.</summary>
    public int Count(Status verdict) => Tally.Count(verdict);

    /// <summary>The member in a row, with its load cases and rule sets, ready for a full check.</summary>
    /// <param name="row">As in <see cref="BatchRow.Row"/>.</param>
    /// <exception cref="InputException">There is no member in that row, or it cannot be read.</exception>
    public Member MemberAt(int row)
    {
        var plan = Tally.Batch.Plan;
        using var loads = plan.Loads is null ? null : plan.OpenLoads();
        using var table = plan.OpenMembers(loads);
        var found = table.Rows().FirstOrDefault(each => each.Number == row);
        if (found is not { Error: null })
        {
            throw new InputException(found?.Error ?? "There is no member in this row.", new Location(table.Name, row));
        }

        var member = new Member(plan.Kind)
        {
            Title = found.Id.IsEmpty ? $"Row {row}" : found.Id.ToString(),
            Units = Units,
            RuleIds = _ruleIds,
            Inputs = TypedInputs.Of(table, found),
            Warnings = Tally.Batch.Forces is { } forces ? [.. new JoinWarnings(table, forces).OfSettings()] : [],
            Loads = loads is null
                ? []
                : LoadTables.ReadCases(loads, new LoadRows(loads), [found.Id.ToString()], takesOnlyMember: false).Loads,
        };

        // A column that an entry replaces was not read, so the load cases have only the values that they keep.
        return plan.Options.Set.Aggregate(member, (changed, setting) =>
            changed.WithOwn(GivenInput.Of(setting.Key.Value, setting.Value))
        );
    }

    /// <param name="library">The rules.</param>
    /// <param name="request">What to check.</param>
    /// <param name="progress">Is told how many members are done, and what part of the table that is.</param>
    /// <param name="cancellation">Stops the work between rows.</param>
    internal static BatchResult Of(
        RuleLibrary library,
        BatchRequest request,
        Action<int, double>? progress,
        CancellationToken cancellation
    )
    {
        var problems = new ProblemList();
        var plan = PlanOf(library, request, problems);
        using var batch = Batch.Open(plan, problems, cancellation);
        var rows = new List<BatchRow>();
        var tally = batch.Run([() => new BatchRowSink(batch, rows)], progress, cancellation);
        var ids = request.Rules.Count > 0 ? request.Rules : plan.RuleSets.Select(ruleSet => ruleSet.Id);
        return new BatchResult(tally, rows, Located.Unplaced(ids));
    }

    internal static BatchPlan PlanOf(RuleLibrary library, BatchRequest request, ProblemList problems)
    {
        var kind = library.Kind(request.Kind).Name;
        var named = Located.Unplaced(request.Rules);
        var ruleSets =
            named.Count > 0
                ? library.FindAll(named, problems, kind)
                : UsualRules.For(library, kind, [], request.Loads is not null, problems);
        return new BatchPlan(request.Members, kind, ruleSets)
        {
            Loads = request.Loads,
            Options = TableOptions.Of(request.Map, request.Axial, request.HasDecimalComma) with
            {
                Set = TableOptions.Settings(request.Set, "--set"),
            },
            Units = request.Units,
            Show = Located.Unplaced(request.Show),
            ListsEachCase = request.EachCase,
            HasDefaultRules = named.Count == 0,
        };
    }
}
