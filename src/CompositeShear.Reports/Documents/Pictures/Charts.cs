using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CompositeShear.Reports.Documents;

/// <summary>Makes pictures of data. Nothing else loads OxyPlot.</summary>
internal static class Charts
{
    private const int MarkersOnALine = 6;

    /// <summary>The width of a bar chart or a map, in points.</summary>
    private const double FullWidth = 480;

    /// <summary>Lines, each with a few markers along it by which to know it without colour.</summary>
    public static Picture Lines(XyChart chart)
    {
        var model = Model(chart, chart.PadsX);
        foreach (var (series, look) in WithLooks(chart))
        {
            var pen = Looks.Line(look, series.Dashed);
            var line = new LineSeries
            {
                Color = OxyColor.Parse(pen.Colour),
                StrokeThickness = pen.Width,
                Dashes = pen.Dashes?.ToArray(),
            };
            line.MinimumSegmentLength = 0.5;
            line.Points.AddRange(
                series.Points.Select(point => CanShow(point) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined)
            );
            model.Series.Add(line);
        }

        var frame = new PlotFrame(model, chart.Width, chart.Height);
        foreach (var (series, look) in WithLooks(chart).Where(each => each.Series.HasMarkers))
        {
            var points = series.Points;
            var stride = Math.Max(1, points.Count / MarkersOnALine);
            bool IsGap(int i) => i < 0 || i >= points.Count || !CanShow(points[i]);
            var marked = points.Where(
                (_, i) => !IsGap(i) && (i % stride == (1 + (look * 3)) % stride || (IsGap(i - 1) && IsGap(i + 1)))
            );
            AddMarkers(frame, marked, look, series.Dashed);
        }

        return Finish(frame, chart, (series, look, at) =>
            [
                new PathShape(
                    [at with { X = at.X - 11 }, at with { X = at.X + 11 }],
                    false,
                    Looks.Line(look, series.Dashed)
                ),
                .. series.HasMarkers ? [Looks.Marker(look, at, series.Dashed)] : Array.Empty<Shape>(),
            ]
        );
    }

    public static Picture Scatter(XyChart chart)
    {
        var frame = new PlotFrame(Model(chart, padX: true), chart.Width, chart.Height);
        foreach (var (series, look) in WithLooks(chart))
        {
            AddMarkers(frame, series.Points.Where(CanShow), look, series.Dashed);
        }

        return Finish(frame, chart, (series, look, at) => [Looks.Marker(look, at, series.Dashed)]);
    }

    /// <summary>Stacked bars. Negative parts stack to the left of zero.</summary>
    public static Picture Bars(BarChart chart)
    {
        var bars = chart
            .Bars.Select(bar => bar with { Parts = [.. bar.Parts.Where(part => double.IsFinite(part.Value))] })
            .ToList();
        var names = bars.SelectMany(bar => bar.Parts).Select(part => part.Name).Distinct().ToList();
        var frame = BarFrame(chart, bars);
        var notes = new List<Shape>();
        for (var i = 0; i < bars.Count; i++)
        {
            double right = 0,
                left = 0;
            foreach (var part in bars[i].Parts.Where(part => part.Value != 0))
            {
                ref var end = ref part.Value > 0 ? ref right : ref left;
                frame.Shapes.AddRange(
                    LookOf(part.Name, names, chart.Failures)
                        .Paint(frame.At(end, i - 0.32), frame.At(end + part.Value, i + 0.32), true)
                );
                end += part.Value;
            }

            notes.AddRange(BarNote(bars[i].Note, frame.At(right, i)));
        }

        if (chart.Limit is { } limit)
        {
            frame.Draw(new VerticalGuide(limit));
        }

        frame.Shapes.AddRange(notes);
        return frame.Finish(AreaLegend(names, chart.Failures));
    }

    public static Picture Map(CategoryMap map)
    {
        var xs = Edges(map.Xs);
        var ys = Edges(map.Ys);
        var model = new PlotModel
        {
            Axes =
            {
                PlotFrame.Axis(AxisPosition.Bottom, map.XTitle, xs[0], xs[^1]),
                PlotFrame.Axis(AxisPosition.Left, map.YTitle, ys[0], ys[^1]),
            },
        };
        var frame = new PlotFrame(model, FullWidth, map.Height);
        var names = new List<string>();
        var areas = new List<Shape>();
        for (int row = 0, top = 1; row < map.Ys.Count; row = top++)
        {
            // Rows that are alike make one band, which keeps the file small.
            while (
                top < map.Ys.Count
                && Enumerable
                    .Range(0, map.Xs.Count)
                    .All(column => map.CategoryAt(column, top) == map.CategoryAt(column, row))
            )
            {
                top++;
            }

            for (int start = 0, end = 1; start < map.Xs.Count; start = end++)
            {
                var name = map.CategoryAt(start, row);
                while (end < map.Xs.Count && map.CategoryAt(end, row) == name)
                {
                    end++;
                }

                if (name is not null)
                {
                    names = [.. names.Union([name])];
                    areas.AddRange(
                        LookOf(name, names, map.Failures)
                            .Paint(frame.At(xs[start], ys[row]), frame.At(xs[end], ys[top]), false)
                    );
                }
            }
        }

        frame.Shapes.AddRange(areas.OrderBy(shape => shape is PathShape { Closed: false }));
        frame.DrawBorder();
        return frame.Finish(AreaLegend(names, map.Failures));
    }

    private static PlotModel Model(XyChart chart, bool padX)
    {
        var points = chart
            .Series.SelectMany(series => series.Points)
            .Concat(chart.Marks.Select(mark => mark.At))
            .Where(CanShow)
            .ToList();
        List<double> xs =
        [
            .. points.Select(point => point.X),
            .. chart.Guides.OfType<VerticalGuide>().Select(guide => guide.X),
        ];
        List<double> ys =
        [
            .. points.Select(point => point.Y),
            .. chart.Guides.OfType<HorizontalGuide>().Select(guide => guide.Y),
        ];
        if (chart.Guides.OfType<DiagonalGuide>().Any())
        {
            xs = ys = [.. xs, .. ys];
        }

        return new()
        {
            Axes =
            {
                Axis(AxisPosition.Bottom, chart.X, xs, padX ? 0.06 : 0),
                Axis(AxisPosition.Left, chart.Y, ys, 0.06),
            },
        };
    }

    private static Axis Axis(AxisPosition position, ChartAxis axis, List<double> values, double padding)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var low = axis.Minimum ?? finite.Min();
        var high = Math.Max(low, axis.Maximum ?? finite.Max());
        var margin =
            high - low > 1e-9 * Math.Abs(high) ? padding * (high - low)
            : high == 0 ? 1
            : 0.1 * Math.Abs(high);
        var start = low >= 0 ? Math.Max(0, low - margin) : low - margin;
        return PlotFrame.Axis(position, axis.Title, axis.Minimum ?? start, axis.Maximum ?? (high + margin));
    }

    private static PlotFrame BarFrame(BarChart chart, List<Bar> bars)
    {
        var low = bars.Select(bar => bar.Parts.Sum(part => Math.Min(part.Value, 0))).DefaultIfEmpty().Min();
        var high = bars.Select(bar => bar.Parts.Sum(part => Math.Max(part.Value, 0))).Append(chart.Limit ?? 0).Max();
        var labels = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
        };
        labels.Minimum = -0.6;
        labels.Maximum = Math.Max(bars.Count, 1) - 0.4;
        labels.Labels.AddRange(bars.Select(bar => PlotFrame.Plain(PlotFrame.Fit(bar.Label, 0.42 * FullWidth))));
        var room = FullWidth - 30 - (labels.Labels.Select(TextWidth.Sans).DefaultIfEmpty().Max() * PlotFrame.FontSize);
        var notes = Math.Min(
            0.6,
            (10 + (bars.Select(bar => TextWidth.Sans(bar.Note)).DefaultIfEmpty().Max() * PlotFrame.FontSize)) / room
        );
        var values = PlotFrame.Axis(
            AxisPosition.Bottom,
            chart.AxisTitle,
            low,
            low + ((high > low ? high - low : 1) / (1 - notes))
        );
        if (chart.IsCount)
        {
            values.MinimumMajorStep = 1;
        }

        return new(new() { Axes = { values, labels } }, FullWidth, (Math.Max(bars.Count, 1) * chart.Pitch) + 46);
    }

    // On white, so that a grid line does not run through the figures.
    private static IEnumerable<Shape> BarNote(string note, Point end) =>
        note.Length == 0
            ? []
            :
            [
                new PathShape(
                    [
                        end with
                        {
                            X = end.X + 3,
                        },
                        end with
                        {
                            X = end.X + 5 + (TextWidth.Sans(note) * PlotFrame.FontSize),
                        },
                    ],
                    false,
                    new("#ffffff", 9)
                ),
                new TextShape(end with { X = end.X + 4 }, note, PlotFrame.FontSize, TextAnchor.Start),
            ];

    private static Picture Finish(
        PlotFrame frame,
        XyChart chart,
        Func<ChartSeries, int, Point, IEnumerable<Shape>> sample
    )
    {
        chart.Guides.ToList().ForEach(frame.Draw);
        frame.Draw(chart.Marks);
        return frame.Finish(
            WithLooks(chart).Select(each => new LegendEntry(each.Series.Name, at => sample(each.Series, each.Look, at)))
        );
    }

    private static void AddMarkers(PlotFrame frame, IEnumerable<Point> points, int look, bool hollow) =>
        frame.Shapes.AddRange(
            points
                .Select(point => frame.At(point.X, point.Y))
                .Where(frame.Holds)
                .Select(at => Looks.Marker(look, at, hollow))
        );

    private static AreaLook LookOf(string name, List<string> names, IReadOnlyCollection<string>? failures)
    {
        if (failures is null)
        {
            return AreaLook.Usual(names.IndexOf(name));
        }

        var isFailure = failures.Contains(name);
        var place = names.FindAll(other => failures.Contains(other) == isFailure).IndexOf(name);
        return isFailure ? AreaLook.Failure(place) : AreaLook.Light(place);
    }

    private static IEnumerable<LegendEntry> AreaLegend(List<string> names, IReadOnlyCollection<string>? failures) =>
        names.Select(name => new LegendEntry(name, at =>
            LookOf(name, names, failures).Paint(new(at.X - 9, at.Y - 4.5), new(at.X + 9, at.Y + 4.5), true)
        ));

    private static IEnumerable<(ChartSeries Series, int Look)> WithLooks(XyChart chart) =>
        chart.Series.Select((series, i) => (series, series.Look ?? i));

    private static bool CanShow(Point point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    /// <summary>The boundaries of cells: midway between their centres.</summary>
    private static double[] Edges(IReadOnlyList<double> centres) =>
        centres.Count < 2
            ? [centres.SingleOrDefault() - 0.5, centres.SingleOrDefault() + 0.5]
            :
            [
                (1.5 * centres[0]) - (0.5 * centres[1]),
                .. centres.Zip(centres.Skip(1), (a, b) => (a + b) / 2),
                (1.5 * centres[^1]) - (0.5 * centres[^2]),
            ];
}
