using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A table of members, open for one pass, with their forces and the rule sets to check each against.</summary>
internal sealed class Batch : IDisposable
{
    /// <summary>About how many rows of forces a thread checks before it passes its results on.</summary>
    private const int ForceRowsOfARun = 8192;

    private readonly List<string> _joinWarnings;

    private Batch(BatchPlan plan, MemberTable table, ForceTable? forces)
    {
        Plan = plan;
        Table = table;
        Forces = forces;
        Units = plan.Units ?? TableLayout.UnitsOf([.. table.Fields, .. forces?.Fields ?? []]);
        Shown = StepColumn.FindAll(plan.Show, table.Rules);
        Compiled = CompiledInputs.Of(table.Layout.Inputs, table.Fields, forces?.Fields ?? [], forces is not null);
        Coverage = plan.HasDefaultRules && forces is null ? new UsualCoverage(plan, table) : null;
        _joinWarnings = forces is null ? [] : new JoinWarnings(table, forces).All();
    }

    public BatchPlan Plan { get; }

    public MemberTable Table { get; }

    /// <summary>Null if each member's loads are in its own row.</summary>
    public ForceTable? Forces { get; }

    public IReadOnlyList<RuleSet> RuleSets => Plan.RuleSets;

    /// <summary>By rule set.</summary>
    public CompiledInputs[] Compiled { get; }

    public UnitSystem Units { get; }

    public StepColumn[] Shown { get; }

    /// <summary>Null unless the batch covers only the usual limit states, because it names none.</summary>
    public UsualCoverage? Coverage { get; }

    public bool ListsEachCase => Plan.ListsEachCase;

    /// <summary>How many members a thread takes at once.</summary>
    public int RunLength => Forces is null ? 1024 : Math.Clamp(ForceRowsOfARun / Forces.MostRowsOfAMember, 1, 1024);

    /// <summary>What holds for every row: what was not read, what a code leaves unchecked, and what is inferred or unverified.</summary>
    public IEnumerable<string> Warnings => WarningsFor(RuleSets);

    /// <summary>The same, once it is known which rule sets any member needs.</summary>
    public IEnumerable<string> WarningsFor(IReadOnlyList<RuleSet> required) =>
        [
            .. Coverage is null ? [] : new[] { Coverage.Warning },
            .. Table.Warnings(),
            .. Forces?.Warnings ?? [],
            .. _joinWarnings,
            .. WarningOfStations(),
            .. required.SelectMany(ruleSet => Notices(ruleSet.Bind(Plan.Kind))).Distinct(),
            .. RuleSets
                .Select(ruleSet => ruleSet.Code)
                .OfType<DesignCode>()
                .Distinct()
                .SelectMany(code => code.WarningsFor(Plan.Kind)),
            .. required.SelectMany(ruleSet => WarningsOfSources(ruleSet, ruleSet.Bind(Plan.Kind))),
        ];

    /// <summary>How the tables were read, as lines such as ("Columns not used", "Remarks").</summary>
    public List<(string Label, string Text)> Reading =>
        [
            .. Table.Describe(Units, Forces?.Fields),
            .. (Forces?.Table.DescribeColumns() ?? []).Select(line => ($"{line.Label} (load table)", line.Text)),
        ];

    /// <summary>Reads the header of the members' table, and the whole of the load table.</summary>
    /// <exception cref="InputException">The plan or a table has faults, or there are problems already.</exception>
    public static Batch Open(BatchPlan plan, ProblemList problems, CancellationToken cancellation = default)
    {
        plan.RefuseFaults(problems);
        using var loads = plan.Loads is null ? null : plan.OpenLoads();
        var table = plan.OpenMembers(loads);
        try
        {
            if (loads is null)
            {
                RefuseEndForces(table);
                RefuseMisplaced(table, null);
                return new Batch(plan, table, null);
            }

            ForceTable.RequireIds(table);
            var forces = ForceTable.Read(loads, cancellation);
            RefuseMisplaced(table, forces);
            return new Batch(plan, table, forces);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    /// <summary>The dimension of a rule set's strengths and demand.</summary>
    public Dimension DimensionOf(int rule) => Table.Rules[rule].Result.Dimension;

    /// <summary>The load case of a result; null without one.</summary>
    public string? CaseOf(RuleCheck check) => PlaceOf(check) is { } place ? Forces!.Rows.CaseName(place) : null;

    public string? StationOf(RuleCheck check) => PlaceOf(check) is { } place ? Forces!.Rows.StationName(place) : null;

    /// <summary>Checks every member, once, on all cores.</summary>
    /// <param name="sinks">Each makes a sink for a thread.</param>
    /// <param name="progress">Is told, in order, how many members are done and what part of the table that is.</param>
    /// <param name="cancellation">Stops the work between members.</param>
    /// <exception cref="InputException">The file is damaged or passes a limit, or two members with forces have one name.</exception>
    public BatchTally Run(
        IReadOnlyList<Func<IRowSink>> sinks,
        Action<int, double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var tally = new BatchTally(this);
        Func<IRowSink>[] join = Forces is null ? [] : [() => new JoinSink(Table.Name)];
        var relay = new Relay(
            this,
            [.. join, .. sinks, () => new TallySink(tally)],
            done => progress?.Invoke(tally.Members, done),
            cancellation
        );
        relay.Run(Environment.ProcessorCount);
        tally.Strays.AddRange(Forces?.Strays ?? []);
        return tally;
    }

    public void Dispose() => Table.Dispose();

    private static IEnumerable<string> WarningsOfSources(RuleSet ruleSet, RuleModel rule)
    {
        var used = rule.Items.Where(item => item.Owner < 0).Select(item => item.Definition).ToList();
        return ResultWarnings.OfSources(ruleSet, used, "rule set").Select(warning => $"{ruleSet.Id}: {warning}");
    }

    private static void RefuseEndForces(MemberTable table)
    {
        if (EndForces.AxialField(table) >= 0)
        {
            throw new InputException(
                "This table lists member end forces, where the same axial load has opposite signs at the two ends. It can be read only as a load table. Put the members' sections in a separate table, and give this one with --loads.",
                table.Header.At
            );
        }
    }

    private static void RefuseMisplaced(MemberTable table, ForceTable? forces)
    {
        var fields = table.Fields.Concat(forces?.Fields ?? []);
        if (fields.FirstOrDefault(field => field.Input.GivenBy == GivenBy.Stations) is { } typed)
        {
            throw new InputException(MisplacedInputs.NotTyped(typed.Name), table.Header.At);
        }

        var byCase = table.Fields.FirstOrDefault(field =>
            field.Input.GivenBy == GivenBy.LoadCase && field.Fixed.Value != field.Input.Default
        );
        if (byCase is not null && forces?.Rows.HasSeveralCases == true)
        {
            throw new InputException(
                $"{MisplacedInputs.ForEveryCase(byCase.Name)} Use a column of the load table.",
                table.Header.At
            );
        }
    }

    /// <summary>The warnings that a rule set gives for every member.</summary>
    private static IEnumerable<string> Notices(RuleModel rule) =>
        rule
            .Limits.Where(item =>
                item is { When: null, Formula: null, Definition: LimitDefinition { Else: Consequence.Warning } }
            )
            .Select(item => ((LimitDefinition)item.Definition).Sentence());

    /// <summary>No load case governs a check that none requires.</summary>
    private LoadPlace? PlaceOf(RuleCheck check) =>
        check.Outcome.Status == Status.NotRequired && !ListsEachCase ? null : check.Place;

    /// <summary>Rows that look like places along a member cannot share its greatest moment and shear.</summary>
    private string[] WarningOfStations()
    {
        var hasStations = Table.Header.Columns.Any(column =>
            column.Meaning is null && LabelColumns.NamesStation(column.Name)
        );
        var hasMoments = Table.Fields.Any(field => field.Name == LoadNames.Moment);
        return Forces is null && hasStations && hasMoments && Table.Rules.Any(rule => rule.Maxima.Length > 0)
            ?
            [
                "Each row is checked as a separate member. If the rows are stations along one member, give them as a load table with --loads, so that the shear span is based on the member's maximum moment and shear.",
            ]
            : [];
    }
}
