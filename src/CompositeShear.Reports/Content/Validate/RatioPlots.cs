using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The plots of one rule set's tests, with a marker for each series.</summary>
internal sealed class RatioPlots
{
    /// <summary>In points. Two stand side by side.</summary>
    public const double Width = 236;

    public const double Height = 145;

    /// <summary>More series than this all get one marker, since a legend could not tell them apart.</summary>
    private const int MostSeries = 16;

    private const int MostPlots = 6;

    private readonly TableValidation _table;
    private readonly List<string> _names;
    private readonly List<Prediction> _tests;

    public RatioPlots(TableValidation table, RuleValidation result)
    {
        _table = table;
        _names = result.Series.Count > MostSeries ? [] : [.. result.Series.Keys];
        _tests = [.. result.All.Predictions.Where(each => each.Ratio is not null)];
    }

    private UnitSystem Units => _table.Table.Units;

    private string Hollow =>
        _tests.Exists(test => test.Status == Status.OutOfScope) ? " Hollow markers are tests outside the scope." : "";

    public static Block[] InPairs(IEnumerable<Figure> figures) =>
        [
            .. figures
                .Chunk(2)
                .Select(pair => pair is [var left, var right] ? new SideBySide([left], [right]) : (Block)pair[0]),
        ];

    /// <summary>The first plot of the ratio at full width, with the legend; then the others in pairs. No row is tall enough to leave much of a page empty.</summary>
    public Block[] All()
    {
        if (Measures() is not [var first, .. var others])
        {
            return InPairs(CalculatedAgainstTest(withLegend: true));
        }

        var rest = others.Select(measure => Ratio(measure, withLegend: false));
        return
        [
            Ratio(first, withLegend: true, 2 * Width),
            .. InPairs([.. CalculatedAgainstTest(withLegend: false), .. rest]),
        ];
    }

    /// <summary>The ratio against each measure. The first plot carries the legend.</summary>
    public IEnumerable<Figure> Ratios() => Measures().Select((measure, index) => Ratio(measure, index == 0));

    /// <summary>The measures in which the tests differ, size first.</summary>
    private List<TableMeasure> Measures()
    {
        var measures = _table.Measures.Where(measure => measure.IsPlotted && Varies(measure));
        return [.. measures.OrderByDescending(measure => measure.Definition.IsSize).Take(MostPlots)];
    }

    /// <summary>Nothing if there are no tests, or if they mix forces and moments.</summary>
    private Figure[] CalculatedAgainstTest(bool withLegend)
    {
        if (_tests.Select(test => test.Test!.Value.Dimension).Distinct().ToList() is not [var dimension])
        {
            return [];
        }

        ChartAxis Axis(string title) => new(Wording.WithUnit(title, dimension, Units), 0);
        double Size(Quantity? load) => Math.Abs(load!.Value.In(Units));
        var points = Points(test => new(Size(test.Test), Size(test.Calculated)), withLegend);
        var chart = new XyChart(Axis("Test load"), Axis("Calculated strength"), points)
        {
            Guides = [new DiagonalGuide()],
            Width = Width,
            Height = Height,
        };
        return
        [
            new Figure(
                Charts.Scatter(chart),
                $"Calculated strength against test load. Points above the line are unconservative.{(withLegend ? Hollow : "")}{Thinning.Note(_tests.Count)}"
            ),
        ];
    }

    private bool Varies(TableMeasure measure) =>
        _tests.Select(test => measure.Of(test.Specimen)).Where(double.IsFinite).Distinct().Skip(1).Any();

    private Figure Ratio(TableMeasure measure, bool withLegend, double width = Width)
    {
        var factor = measure.Unit.Factor;
        var points = Points(test => new(measure.Of(test.Specimen) / factor, test.Ratio!.Value), withLegend);
        var axis = new ChartAxis(Wording.WithUnit(measure.Definition.AxisTitle!, measure.Type.Dimension, Units));
        var chart = new XyChart(axis, new("Test/calculated", 0), points)
        {
            Guides = [new HorizontalGuide(1)],
            Width = width,
            Height = Height,
        };
        var lacking = _tests.Count(test => double.IsNaN(measure.Of(test.Specimen)));
        var omitted =
            lacking == 0 ? "" : $" Not shown: {Spelling.Count(lacking, "test")} with no value of {measure.Name}.";
        return new Figure(
            Charts.Scatter(chart),
            $"Test/calculated against {Spelling.InSentence(measure.Definition.AxisTitle!)}. Points below the line are unconservative.{(withLegend ? Hollow : "")}{omitted}{Thinning.Note(_tests.Count)}"
        );
    }

    private List<ChartSeries> Points(Func<Prediction, Point> at, bool withLegend)
    {
        var groups = Thinning
            .Of(_tests, at)
            .GroupBy(test =>
                (Look: Math.Max(0, _names.IndexOf(test.Series)), IsOutside: test.Status == Status.OutOfScope)
            )
            .OrderBy(group => group.Key);
        var named = new HashSet<int>();
        var series = new List<ChartSeries>();
        foreach (var group in groups)
        {
            var (look, isOutside) = group.Key;
            var name = withLegend && _names.Count > 1 && named.Add(look) ? RuleBlocks.Name(_names[look]) : "";
            series.Add(new ChartSeries(name, [.. group.Select(at)]) { Look = look, Dashed = isOutside });
        }

        return series;
    }
}
