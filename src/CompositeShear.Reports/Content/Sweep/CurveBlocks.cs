using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The curves of a sweep: charts, what governs where, the located changes, and some of the values.</summary>
internal static class CurveBlocks
{
    /// <summary>How many evenly spread points the table of values has. CSV and JSON have all.</summary>
    private const int Tabled = 11;

    /// <summary>The most columns of values that fit side by side under the names of rule sets.</summary>
    private const int WidestTable = 3;

    /// <summary>One chart follows the verdict. Tables come before the others, since a table can fill the rest of a page.</summary>
    public static List<Block> Of(SweepResult sweep, bool isTerminal)
    {
        var charts = isTerminal ? [] : new CurveCharts(sweep).Blocks();
        return
        [
            .. charts.Take(1),
            .. sweep.LimitStates.SelectMany(state => Governing(sweep, state)),
            new Heading(1, $"Changes as {sweep.Varied.Ranges[0].Named()} increases"),
            sweep.Changes.Count == 0
                ? new Paragraph("The same equations, limits and result apply over the whole range.")
                : Changes(sweep),
            .. charts.Skip(1),
        ];
    }

    public static List<Block> Values(SweepResult sweep) =>
        [new Heading(1, "Tabulated values"), .. sweep.Cases.SelectMany(each => Values(sweep, each))];

    private static IEnumerable<Block> Governing(SweepResult sweep, string state)
    {
        if (sweep.Ranking(state) is not { } ranking)
        {
            return [];
        }

        var units = sweep.Varied.Units;
        var rows = new List<TableRow>();
        foreach (var points in sweep.Points.GroupBy(point => point.Case))
        {
            var runs = SweepWords.Runs(points, point => point.Governing(state)?.RuleSet.ShortTitle ?? "none");
            rows.AddRange(
                runs.Select(run => new TableRow([
                    .. CaseCell(points.Key),
                    Wording.Number(run.First.X, units, SweepWords.Located),
                    Wording.Number(run.Last.X, units, SweepWords.Located),
                    run.Value,
                ]))
            );
        }

        return
        [
            new Heading(1, $"Governing provision for {state}"),
            new Table(
                [
                    .. CaseColumn(sweep),
                    new($"From {sweep.Varied.Ranges[0].Title(units)}", true),
                    new("To", true),
                    new("Provision"),
                ],
                rows
            ),
            new Paragraph(Prose.Muted(ranking)),
        ];
    }

    private static Table Changes(SweepResult sweep)
    {
        var units = sweep.Varied.Units;
        var isAlone = sweep.Varied.RuleSets.Count == 1;
        var numbers = CurveCharts.Numbers(sweep);
        var rows = sweep
            .Changes.OrderBy(change => change.At.Value)
            .GroupBy(change => (change.At, change.Description))
            .SelectMany(same =>
                same.GroupBy(change => sweep.Varied.NameOf(change.RuleSet), change => change.Case)
                    .GroupBy(
                        cases =>
                            cases.Distinct().Count() == sweep.Cases.Count ? "any" : string.Join(", ", cases.Distinct()),
                        cases => cases.Key
                    )
                    .Select(ids => new TableRow(
                        [
                            $"{numbers[same.Key.At]}",
                            Wording.Number(same.Key.At, units, SweepWords.Located),
                            .. CaseCell(sweep.List is null ? null : ids.Key),
                            .. isAlone ? [] : new Prose[] { string.Join(", ", ids) },
                            same.Key.Description,
                        ],
                        same.First().Kind == SweepChangeKind.Governing
                    ))
            );
        return new Table(
            [
                new("No.", true),
                new(sweep.Varied.Ranges[0].Title(units), true),
                .. CaseColumn(sweep),
                .. isAlone ? [] : new Column[] { new("Provision") },
                new(isAlone ? $"Change in {sweep.Varied.RuleSets[0].ShortTitle}" : "Change"),
            ],
            [.. rows]
        );
    }

    private static IEnumerable<Block> Values(SweepResult sweep, string? @case)
    {
        var all = sweep.Points.Where(point => point.Case == @case && point.Side == 0).ToList();
        var points = SweepWords.Spread(all.Count, Tabled).ConvertAll(i => all[i]);
        var isStarred = points.Exists(point => point.Results.Any(result => result.Status == Status.OutOfScope));
        var remarks =
            (@case is null ? "" : $"; {sweep.List!.Name}: {@case}")
            + (isStarred ? ". An asterisk marks a value outside the scope of the provision" : "");
        var columns = ResultColumns(sweep, all).Concat(StepColumns(sweep, all));
        foreach (var alike in columns.GroupBy(column => column.Caption))
        {
            foreach (var part in alike.Chunk(WidestTable))
            {
                yield return ValueTable(sweep, points, part) with
                {
                    Caption = alike.Key + remarks,
                };
            }
        }
    }

    private static Table ValueTable(SweepResult sweep, List<SweepPoint> points, ValueColumn[] columns)
    {
        var units = sweep.Varied.Units;
        var rows = points.Select(point => new TableRow([
            Wording.Number(point.X, units),
            .. columns.Select(column => Cell(point, column)),
        ]));
        return new Table(
            [
                new(sweep.Varied.Ranges[0].Title(units), true),
                .. columns.Select(column => new Column(column.Title, true)),
            ],
            [.. rows]
        );

        static Prose Cell(SweepPoint point, ValueColumn column)
        {
            var result = point.Results[column.Rule];
            var number = column.Value(point, result);
            var star = result.Status == Status.OutOfScope ? "* " : "";
            return double.IsNaN(number) ? Wording.Absent : star + Figures.Write(number);
        }
    }

    /// <summary>A column for each rule set that is required somewhere and has a nominal strength or a ratio.</summary>
    private static IEnumerable<ValueColumn> ResultColumns(SweepResult sweep, List<SweepPoint> points)
    {
        foreach (var (rule, ruleSet) in sweep.Varied.RuleSets.Index())
        {
            var result = sweep.Varied.Evaluators[rule].Rule.Result;
            if (result.IsLimitsAlone || points.TrueForAll(point => point.Results[rule].Status == Status.NotRequired))
            {
                continue;
            }

            var caption = result.Ratio >= 0 ? "Ratio" : sweep.PlottedTitle("Nominal strength", result.Dimension);
            yield return new ValueColumn(caption, sweep.Varied.NameOf(ruleSet), rule, Main);
        }

        double Main(SweepPoint point, SweepValue value) =>
            value.Nominal is null ? value.Outcome.Ratio : sweep.Plotted(point, value.Nominal);
    }

    private static IEnumerable<ValueColumn> StepColumns(SweepResult sweep, List<SweepPoint> points)
    {
        var ruleSets = sweep.Varied.RuleSets;
        foreach (var (index, step) in sweep.Shown.Index())
        {
            var rules = Enumerable
                .Range(0, ruleSets.Count)
                .Where(rule => points.Exists(point => point.Results[rule].Shown[index] is not null))
                .ToList();
            foreach (var rule in rules)
            {
                var title =
                    sweep.PlottedTitle(step.Id, step.Dimension)
                    + (rules.Count > 1 ? $", {sweep.Varied.NameOf(ruleSets[rule])}" : "");
                yield return new ValueColumn("Intermediate values", title, rule, (point, value) =>
                    sweep.Plotted(point, value.Shown[index])
                );
            }
        }
    }

    private static Column[] CaseColumn(SweepResult sweep) => sweep.List is null ? [] : [new(sweep.List.Name)];

    private static Prose[] CaseCell(string? text) => text is null ? [] : [text];

    private sealed record ValueColumn(
        string Caption,
        string Title,
        int Rule,
        Func<SweepPoint, SweepValue, double> Value
    );
}
