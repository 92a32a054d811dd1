using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Draws the curves of a sweep. A curve is dashed where the member is out of scope.</summary>
internal sealed class CurveCharts(SweepResult sweep)
{
    /// <summary>With more changes than this on one chart, their marks would hide the curves.</summary>
    private const int MostMarks = 20;

    /// <summary>A step that is drawn beside the strengths is cut off at this many times the highest of them.</summary>
    private const double Headroom = 1.4;

    private const string Demand = "Demand";

    private readonly UnitSystem _units = sweep.Varied.Units;

    /// <summary>By the name of a curve, its line and symbol, so that each means one thing in every chart.</summary>
    private readonly Dictionary<string, int> _looks = [];

    /// <summary>In points. Several limit states have many charts, and three then fit on a page.</summary>
    private double UsualHeight => sweep.LimitStates.Count() > 1 ? 165 : 205;

    /// <summary>The number by which charts and tables know each place where something changes. Places that print alike share one.</summary>
    public static Dictionary<Quantity, int> Numbers(SweepResult sweep) =>
        sweep
            .Changes.Select(change => change.At)
            .Distinct()
            .OrderBy(at => at.Value)
            .GroupBy(at => Wording.Number(at, sweep.Varied.Units, SweepWords.Located))
            .SelectMany((alike, index) => alike.Select(at => (at, index + 1)))
            .ToDictionary();

    public List<Block> Blocks()
    {
        var ruleSets = sweep.Varied.RuleSets;
        var groups = ruleSets.GroupBy(ruleSet => (ruleSet.LimitState, ruleSet.Dimension)).ToList();
        var ownCharts = sweep.Shown.Index().Where(each => !IsBesideStrengths(each.Item));
        return
        [
            .. Utilizations(),
            .. ownCharts.SelectMany(Step),
            .. groups.SelectMany(group => Strengths(group.Key.LimitState, group.Key.Dimension)),
        ];
    }

    /// <summary>The utilization under every rule set, up to 2.</summary>
    public Picture Utilization(IEnumerable<Guide> guides)
    {
        var series = Curves(_ => true, LoadOverStrength);
        return Draw(
            "Utilization",
            series,
            [new HorizontalGuide(1), .. guides],
            [],
            Math.Clamp(1.06 * Highest(series), 1.1, 2),
            170
        );
    }

    private static double Highest(IEnumerable<ChartSeries> series) =>
        series.SelectMany(each => each.Points).Select(point => point.Y).Where(double.IsFinite).DefaultIfEmpty().Max();

    /// <summary>Leaves out each curve that an earlier one already shows, as a step is that the list's value does not touch.</summary>
    private static List<Line> Different(IEnumerable<Line> lines)
    {
        var kept = new List<Line>();
        foreach (
            var line in lines.Where(line =>
                line.Ordinary.Any(double.IsFinite) && !kept.Exists(other => other.Ordinary.SequenceEqual(line.Ordinary))
            )
        )
        {
            kept.Add(line);
        }

        return kept;
    }

    private static string Label(ShownStep step) =>
        step.Definition.Title.Length == 0 ? step.Id : $"{step.Definition.Title} ({step.Id})";

    private static bool IsOfVerdict(SweepChange change) =>
        change.Kind is SweepChangeKind.Verdict or SweepChangeKind.Governing;

    /// <summary>It is drawn out of scope too, where there is no verdict.</summary>
    private static double LoadOverStrength(SweepPoint point, SweepValue result) =>
        double.IsNaN(result.Outcome.Ratio) ? result.Outcome.Demand / result.Outcome.Design : result.Outcome.Ratio;

    private bool IsBesideStrengths(ShownStep step) =>
        step.Dimension != Dimension.Number && sweep.Varied.RuleSets.Any(ruleSet => ruleSet.Dimension == step.Dimension);

    /// <summary>One chart for all limit states. A single one with a fixed demand shows as much in its chart of design strength.</summary>
    private IEnumerable<Block> Utilizations()
    {
        var results = sweep
            .Points.SelectMany(point => point.Results)
            .Where(result => result.Utilization is not null)
            .ToList();
        var hasRatio = results.Exists(result => result.Nominal is null);
        if (hasRatio || results.DistinctBy(result => result.RuleSet.LimitState).Count() > 1)
        {
            var cases = sweep.Varied.Member.Loads.Count > 0 ? ", for the governing load case of each check" : "";
            yield return new Figure(
                Utilization([]),
                $"Utilization against {sweep.Varied.Ranges[0].Named()}{cases}. The member fails above 1.00."
            );
        }
    }

    private IEnumerable<Block> Strengths(string state, Dimension dimension)
    {
        var design = Curves(IsHere, Design);
        var changes = sweep
            .Changes.Where(change => IsHere(change.RuleSet))
            .ToLookup(change => design.Count > 0 && IsOfVerdict(change));
        if (design.Count > 0)
        {
            design.AddRange(Curves(IsHere, (point, result) => sweep.Plotted(point, result.Demand), Demand));
            var word = Wording.Design(sweep.Varied.Member);
            var marks = Marks(changes[true], Design);
            var picture = Draw(sweep.PlottedTitle($"{word} strength", dimension), design, [], marks);
            yield return new Figure(picture, Caption($"{word} strength in {state}", design, marks));
        }

        if (Curves(IsHere, Nominal) is [_, ..] nominal)
        {
            var top = Headroom * Highest(nominal);
            foreach (
                var (index, step) in sweep
                    .Shown.Index()
                    .Where(each => IsBesideStrengths(each.Item) && each.Item.Dimension == dimension)
            )
            {
                nominal.AddRange(
                    Curves(IsHere, (point, result) => sweep.Plotted(point, result.Shown[index]), Label(step))
                );
            }

            var marks = Marks(changes[false], Nominal);
            var picture = Draw(
                sweep.PlottedTitle("Nominal strength", dimension),
                nominal,
                [],
                marks,
                Highest(nominal) > top ? top : null
            );
            yield return new Figure(picture, Caption($"Nominal strength in {state}", nominal, marks));
        }

        bool IsHere(RuleSet ruleSet) => ruleSet.LimitState == state && ruleSet.Dimension == dimension;

        double Nominal(SweepPoint point, SweepValue result) => sweep.Plotted(point, result.Nominal);

        double Design(SweepPoint point, SweepValue result) => sweep.Plotted(point, result.Design);
    }

    private IEnumerable<Block> Step((int Index, ShownStep Step) shown)
    {
        double Value(SweepPoint point, SweepValue result) => sweep.Plotted(point, result.Shown[shown.Index]);
        var series = Curves(_ => true, Value);
        var ys = series.SelectMany(each => each.Points).Select(point => point.Y).ToList();
        var crossesOne = shown.Step.Dimension == Dimension.Number && ys.Exists(y => y < 1) && ys.Exists(y => y > 1);
        var marks = Marks(
            sweep.Changes.Where(change => change.Kind is SweepChangeKind.Branch or SweepChangeKind.Candidate),
            Value
        );
        return series.Count == 0
            ? []
            :
            [
                new Figure(
                    Draw(
                        sweep.PlottedTitle(shown.Step.Id, shown.Step.Dimension),
                        series,
                        crossesOne ? [new HorizontalGuide(1)] : [],
                        marks
                    ),
                    Caption(Label(shown.Step), series, marks)
                ),
            ];
    }

    private string Caption(string what, List<ChartSeries> series, List<MarkedPoint> marks) =>
        $"{what} against {sweep.Varied.Ranges[0].Named()}."
        + (series.Exists(each => each.Dashed) ? " A curve is dashed outside the scope of its provision." : "")
        + (marks.Count > 0 ? " Numbered points refer to the table of changes." : "");

    /// <summary>A curve for each rule set and each value of the list.</summary>
    /// <param name="includes">Which rule sets.</param>
    /// <param name="y">What is plotted.</param>
    /// <param name="step">Its name, if it is drawn beside the strengths.</param>
    private List<ChartSeries> Curves(
        Func<RuleSet, bool> includes,
        Func<SweepPoint, SweepValue, double> y,
        string? step = null
    )
    {
        var rules = sweep.Varied.RuleSets.Index().Where(each => includes(each.Item)).Select(each => each.Index);
        var lines = rules.SelectMany(rule => sweep.Cases.Select(@case => LineOf(rule, @case, y))).ToList();
        lines = step is null ? lines : Different(lines);
        return [.. lines.SelectMany(line => Parts(line, NameOf(line), isDemand: step == Demand))];

        string NameOf(Line line) =>
            step is null ? line.Name
            : lines.Count == 1 ? step
            : $"{step}: {line.Name}";
    }

    private Line LineOf(int rule, string? @case, Func<SweepPoint, SweepValue, double> y)
    {
        var ruleSets = sweep.Varied.RuleSets;
        string?[] names =
        [
            ruleSets.Count > 1 || @case is null ? sweep.Varied.NameOf(ruleSets[rule]) : null,
            @case is null ? null : $"{sweep.List!.Name} {@case}",
        ];
        var values = sweep
            .Points.Where(point => point.Case == @case)
            .Select(point => (point, point.Results[rule].Status, y(point, point.Results[rule])));
        return new Line(string.Join(", ", names.OfType<string>()), [.. values]);
    }

    /// <summary>The solid part of a line and its dashed part, where it has them. Only the first is named in the legend.</summary>
    private IEnumerable<ChartSeries> Parts(Line line, string name, bool isDemand)
    {
        var isNamed = false;
        foreach (var isDashed in new[] { false, true })
        {
            var points = line.Values.ConvertAll(value => new Point(
                value.Point.X.In(_units),
                (!isDemand && value.Status == Status.OutOfScope) == isDashed ? value.Y : double.NaN
            ));
            if (points.Exists(point => double.IsFinite(point.Y)))
            {
                _looks.TryAdd(name, _looks.Count);
                yield return new ChartSeries(isNamed ? "" : name, points) { Look = _looks[name], Dashed = isDashed };
                isNamed = true;
            }
        }
    }

    private List<MarkedPoint> Marks(IEnumerable<SweepChange> changes, Func<SweepPoint, SweepValue, double> y)
    {
        var numbers = Numbers(sweep);
        var marks = changes
            .DistinctBy(change => (change.At, change.RuleSet))
            .SelectMany(change =>
                sweep
                    .Points.Where(point => point.Case == change.Case && point.X == change.At)
                    .Reverse()
                    .Select(point => y(point, point.Results.First(result => result.RuleSet == change.RuleSet)))
                    .Where(double.IsFinite)
                    .Take(1)
                    .Select(value => new MarkedPoint(new Point(change.At.In(_units), value), $"{numbers[change.At]}"))
            )
            .DistinctBy(mark => (mark.Label, mark.At.Y))
            .ToList();
        return marks.Count > MostMarks ? [] : marks;
    }

    private Picture Draw(
        string title,
        List<ChartSeries> series,
        List<Guide> guides,
        List<MarkedPoint> marks,
        double? top = null,
        double? height = null
    )
    {
        var range = sweep.Varied.Ranges[0];
        var x = new ChartAxis(
            range.AxisTitle(_units),
            range.Tidy(range.Low, _units).In(_units),
            range.Tidy(range.High, _units).In(_units)
        );
        var floor = series.SelectMany(each => each.Points).Any(point => point.Y < 0) ? (double?)null : 0;
        return Charts.Lines(
            new XyChart(x, new ChartAxis(title, floor, top), series)
            {
                Guides = guides,
                Marks = marks,
                Height = height ?? UsualHeight,
            }
        );
    }

    private sealed record Line(string Name, List<(SweepPoint Point, Status Status, double Y)> Values)
    {
        /// <summary>The values at the evenly spaced points, which every line has.</summary>
        public IEnumerable<double> Ordinary => Values.Where(value => value.Point.Side == 0).Select(value => value.Y);
    }
}
