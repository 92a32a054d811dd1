using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The sheet of one rule set: a row for each of its inputs, steps and limits, whether or not this member reaches it.</summary>
internal sealed class RuleSheet
{
    private static readonly string[] LedgerTitles =
    [
        "Default, or applies",
        "Lacks input",
        "Stale",
        "May fail",
        "Effect on status",
        "Given",
        "Greatest",
    ];

    private readonly List<RunColumn> _runs = [];

    private RuleSheet(MemberCheck check, Calculation result, MemberCells cells, MemberNames names)
    {
        Check = check;
        Result = result;
        Cells = cells;
        Layout = new RuleLayout(Rule, CountRuns(check, result));
        Sheet = new Worksheet(names.Sheet(RuleSet.Id), Layout.Widths)
        {
            Printed = Layout.PrintedColumns,
            FirstColoured = RuleLayout.FirstValueColumn,
        };
        var localNames = new ExcelNames([.. names.Taken, .. RuleResults.Names, RuleResults.LoadCaseName]);
        Names = Array.ConvertAll(Rule.Items, item => localNames.Cell(ItemText.Name(item, Rule)));
    }

    public MemberCheck Check { get; }

    public Calculation Result { get; }

    public MemberCells Cells { get; }

    public RuleLayout Layout { get; }

    public Worksheet Sheet { get; }

    /// <summary>By item, the name of its cell in the first run.</summary>
    public string[] Names { get; }

    public RuleAnswers Answers { get; private set; } = null!;

    public RuleSet RuleSet => Result.RuleSet;

    public RuleModel Rule => Result.Values!.Rule;

    public UnitSystem Units => Check.Units;

    /// <summary>The number of runs: one for each load case, or two if any has a lateral load.</summary>
    public static int CountRuns(MemberCheck check, Calculation result) =>
        Math.Max(1, check.Member.Loads.Count) * (HasLateralPlane(check, result) ? 2 : 1);

    /// <exception cref="InputException">The rule set is beyond what formulas can follow.</exception>
    public static RuleSheet Write(MemberCheck check, Calculation result, MemberCells cells, MemberNames names)
    {
        var sheet = new RuleSheet(check, result, cells, names);
        sheet.WriteSource();
        var loads = sheet.AddRuns();
        sheet.WriteItems();
        var statuses = loads.SelectMany(sheet.StatusesOf).ToList();
        sheet.Answers = new RuleResults(sheet).Write([.. sheet._runs.Zip(statuses)]);
        return sheet;
    }

    /// <summary>The load case and plane of a run, as far as the member has them.</summary>
    public string Label(RunColumn run)
    {
        var load = Check.Member.Loads.ElementAtOrDefault(run.Load)?.Label;
        if (run.Values.IsOtherPlane)
        {
            return load is null ? "Lateral plane" : $"{load}, lateral plane";
        }

        return load ?? (Layout.Runs == 1 ? "" : "Main plane");
    }

    public void WriteTitle(int row, string name, string title)
    {
        Sheet.Put(RuleLayout.NameColumn, row, new Cell(name.Length == 0 ? null : name, Look.Code));
        Sheet.Put(RuleLayout.TitleColumn, row, title);
        Sheet.Put(RuleLayout.ClauseColumn, row, "");
    }

    /// <param name="row">Where it goes.</param>
    /// <param name="title">What the rows below it are.</param>
    /// <param name="hasLedgers">Whether they are items, which have clauses, states and formulas.</param>
    public void WriteHeader(int row, string title, bool hasLedgers)
    {
        var isOne = Layout.Runs == 1;
        var values = _runs.Select(run => isOne ? ">Value" : ">" + Label(run));
        var states = _runs.Select(run => isOne ? "State" : $"State: {Label(run)}");
        var ledgers = _runs.SelectMany(_ => LedgerTitles).Select(ledger => ">" + ledger);
        string[] resultsEnd = isOne ? ["", "Remark"] : [];
        string[] end = hasLedgers ? [.. states, "Formula in the rule", .. ledgers] : resultsEnd;
        Sheet.Rows[row] =
        [
            .. Worksheet.Headers(["Name", title, hasLedgers ? "Clause" : "", .. values, "Unit", .. end]),
        ];
    }

    private static bool HasLateralPlane(MemberCheck check, Calculation result)
    {
        var rule = result.Values!.Rule;
        var loads = rule.Plane?.Loads.Select(load => rule.Items[load].Id).ToList() ?? [];
        return check.Member.AllInputs.Any(given => loads.Contains(given.Id) && given.Reaches(result.RuleSet));
    }

    /// <summary>Whether a run has a demand. Where the condition has no value, it has.</summary>
    private static Term IsRequired(RunColumn run) =>
        run.Rule.Result.RequiredWhen is { } condition ? run.Formulas.Of(condition).Or(Term.True) : Term.True;

    private static Term IsRequirementStale(RunColumn? run) =>
        run?.Rule.Result.RequiredWhen is { } condition ? run.Stale.Of(condition) : Term.False;

    private void WriteSource()
    {
        var note = RuleSet.SourceNote is null ? "" : RuleSet.SourceNote + " ";
        var lateral = HasLateralPlane(Check, Result) ? $" In a column of the lateral plane: {Rule.Plane!.Note}" : "";
        Sheet.Say(RuleSet.Title, Look.Title);
        Sheet.Say(
            $"{RuleSet.Id}, revision {RuleSet.Revision}, {Wording.Explain(RuleSet.Kind)}. {RuleSet.Citation} "
                + $"Provenance: {RuleSet.Provenance.Word()}, that is, {Wording.Explain(RuleSet.Provenance)}. "
                + $"{note}SHA-256 {RuleSet.Sha256}.{lateral}"
        );
    }

    /// <summary>Makes the runs of each load case, and gives them their inputs.</summary>
    private List<LoadRuns> AddRuns()
    {
        var hasLateral = HasLateralPlane(Check, Result);
        var loads = new List<LoadRuns>();
        foreach (var (place, planes) in Check.ValuesByLoad(RuleSet).Index())
        {
            var main = AddRun(place, planes.Main);
            loads.Add(new LoadRuns(main, hasLateral ? AddRun(place, planes.Lateral!) : null));
        }

        var mains = loads.Select(load => load.Main);
        foreach (var stations in mains.GroupBy(run => Check.Member.Loads.ElementAtOrDefault(run.Load)?.Name))
        {
            RunInputs.GiveMain(this, [.. stations]);
        }

        foreach (var load in loads.Where(load => load.Lateral is not null))
        {
            RunInputs.GiveLateral(this, load.Main, load.Lateral!);
        }

        return loads;
    }

    private RunColumn AddRun(int load, RuleValues values)
    {
        _runs.Add(new RunColumn(this, _runs.Count, load, values));
        return _runs[^1];
    }

    private void WriteItems()
    {
        foreach (var (row, title) in Layout.Headers)
        {
            WriteHeader(row, title, hasLedgers: true);
        }

        foreach (var item in Rule.Items)
        {
            var row = Layout.Row(item.Index);
            WriteRow(row, Names[item.Index], ItemText.About(item), item.Type, ItemText.Source(item));
            Sheet.Put(
                RuleLayout.ClauseColumn,
                row,
                Layout.Runs == 1 ? ItemText.Clause(item, _runs[0].Formulas) : item.Definition.Clause
            );
            Sheet.LocalNames[Names[item.Index]] = Sheet.Address(RuleLayout.FirstValueColumn, row);
            foreach (var (index, argument) in item.Arguments.Index())
            {
                var title = $"For {Names[item.Index]}: {item.Hook!.Inputs[index].Name}";
                WriteRow(Layout.ArgumentRow(item, index), "", title, argument.Type, FormulaText.Write(argument));
            }
        }

        _runs.ForEach(run => run.Write());
    }

    private void WriteRow(int row, string name, string title, DataType type, string source)
    {
        WriteTitle(row, name, title);
        Sheet.Put(Layout.UnitColumn, row, Unit.For(type.Dimension, Units).Pretty);
        Sheet.Put(Layout.SourceColumn, row, new Cell(source, Look.Code));
    }

    /// <summary>Decides which planes of a load case count, as <see cref="RuleEvaluator.Evaluate"/> does.</summary>
    private IEnumerable<RunStatus> StatusesOf(LoadRuns load)
    {
        var (main, lateral) = load;
        var isOptional = RuleEvaluator.IsOptionalFor(RuleSet, Rule, Check.Member.Loads.Count > 0);
        var isTurned = RunInputs.HasLateralLoad(main);
        var needsLateral = lateral is null ? Term.False : Term.All(isTurned, IsRequired(lateral));
        var mayBeLeftOut = isOptional ? Term.True : needsLateral;
        var isOutOfDate = Term.Any(
            Cells.HasRearrangedLoads,
            lateral is null ? isTurned : Term.All(isTurned, IsRequirementStale(lateral)),
            Term.All(mayBeLeftOut, IsRequirementStale(main))
        );
        yield return new RunStatus(this, main)
        {
            IsNotRequired = Term.All(mayBeLeftOut, IsRequired(main).Not),
            IsOutOfDate = isOutOfDate,
        };
        if (lateral is not null)
        {
            yield return new RunStatus(this, lateral) { IsNotRequired = needsLateral.Not, IsOutOfDate = isOutOfDate };
        }
    }

    private sealed record LoadRuns(RunColumn Main, RunColumn? Lateral);
}
