using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace CompositeShear.Reports.Documents;

/// <summary>A legend's label, and how to draw its sample about a point.</summary>
internal sealed record LegendEntry(string Label, Func<Point, IEnumerable<Shape>> Sample);

/// <summary>A plot that OxyPlot has scaled and drawn, on which labels can be placed and under which the legend goes.</summary>
internal sealed class PlotFrame
{
    public const double FontSize = 8;

    private const double SampleWidth = 26;
    private const double RowHeight = 12;

    private readonly PlotModel _model;
    private readonly List<OxyRect> _labels = [];
    private readonly List<Point> _marks = [];
    private readonly double _width;
    private readonly double _height;

    /// <summary>Draws a model whose first axis is horizontal and whose second is vertical.</summary>
    public PlotFrame(PlotModel model, double width, double height)
    {
        _model = model;
        _width = width;
        _height = height;
        model.Culture = CultureInfo.InvariantCulture;
        model.DefaultFontSize = FontSize;
        model.Padding = new(4, 6, 14, 4);
        model.PlotAreaBorderThickness = new(0.6);
        var recorder = new PictureRecorder();
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(recorder, new(0, 0, width, height));
        Shapes = model.GetLastPlotException() is { } error
            ? throw new InvalidOperationException("The chart cannot be drawn.", error)
            : recorder.Shapes;
    }

    public List<Shape> Shapes { get; }

    public OxyRect Area => _model.PlotArea;

    /// <summary>An axis over the given range, with light grid lines and plain numbers.</summary>
    public static Axis Axis(AxisPosition position, string title, double minimum, double maximum)
    {
        var axis = new LinearAxis { MinorTickSize = 0 };
        axis.Position = position;
        axis.Minimum = minimum;
        axis.Maximum = maximum;
        axis.Title = Plain(title);
        axis.TitleFontSize = FontSize + 0.5;
        axis.ClipTitle = false;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineThickness = 0.4;
        axis.MajorGridlineColor = OxyColor.Parse("#d5d9de");
        axis.MajorTickSize = 3;
        axis.AxisTickToLabelDistance = 2;
        axis.IntervalLength = position == AxisPosition.Left ? 30 : 45;
        axis.AxisTitleDistance = position == AxisPosition.Left ? 9 : 5;
        axis.LabelFormatter = value =>
            Math.Round(value, 12).ToString("0.############", CultureInfo.InvariantCulture).Replace('-', '−');
        return axis;
    }

    /// <summary>Text in which OxyPlot finds no markup for subscripts or superscripts.</summary>
    public static string Plain(string text) => SafeText.Clean(text).Replace("_{", "_\u200B{").Replace("^{", "^\u200B{");

    /// <summary>The text, cut short if it is wider than the room in points.</summary>
    public static string Fit(string text, double room) => TextWidth.Fit(text, room / FontSize);

    public Point At(double x, double y) => new(_model.Axes[0].Transform(x), _model.Axes[1].Transform(y));

    public bool Holds(Point point) => Area.Inflate(0.01, 0.01).Contains(point.X, point.Y);

    /// <summary>Draws the border again, over whatever has covered it.</summary>
    public void DrawBorder() => Shapes.Add(new PathShape(Corners(Area), true, new(Looks.Ink, 0.6)));

    public void Draw(Guide guide)
    {
        var from = _model.Axes[0].ActualMinimum;
        var to = _model.Axes[0].ActualMaximum;
        List<Point> ends = guide switch
        {
            VerticalGuide line => [At(line.X, 1) with { Y = Area.Bottom }, At(line.X, 1) with { Y = Area.Top }],
            HorizontalGuide line => [At(from, line.Y), At(to, line.Y)],
            SlopedGuide line => [At(from, line.YAt(from)), At(to, line.YAt(to))],
            DiagonalGuide => [At(from, from), At(to, to)],
            _ => throw new ArgumentOutOfRangeException(nameof(guide)),
        };
        foreach (var part in Clipper.Line(ends, Area.Inflate(0.01, 0.01)))
        {
            Shapes.Add(new PathShape(part, false, new(Looks.Ink, 0.8, [7, 2, 1.5, 2])));
            Label(part[^1], guide.Label);
        }
    }

    /// <summary>Every point is drawn before any label, so that no label stands nearer to another point than to its own.</summary>
    public void Draw(IReadOnlyList<MarkedPoint> marks)
    {
        var shown = marks
            .Select(mark => (Mark: mark, At: At(mark.At.X, mark.At.Y)))
            .Where(each => Holds(each.At))
            .ToList();
        foreach (var (mark, at) in shown)
        {
            if (mark.Emphasis != Emphasis.Slight)
            {
                var fill = mark.Emphasis == Emphasis.Strong ? Looks.Ink : "#ffffff";
                Shapes.Add(new EllipseShape(at, 4, 4, new(Looks.Ink, 1), fill));
                _marks.Add(at);
            }

            Shapes.Add(new EllipseShape(at, 1.6, 1.6, null, Looks.Ink));
        }

        shown.ForEach(each => Label(each.At, each.Mark.Label));
    }

    /// <summary>The picture, made taller by as many rows as the legend needs.</summary>
    public Picture Finish(IEnumerable<LegendEntry> legend)
    {
        var entries = legend.Where(entry => entry.Label.Length > 0).ToList();
        var left = Math.Min(Area.Left, 45);
        var room = _width - left - 4;
        var needs = entries.ConvertAll(entry => (TextWidth.Sans(entry.Label) * FontSize) + SampleWidth + 12);
        var pitch = Math.Min(room, needs.DefaultIfEmpty(room).Max());
        var isOneRow = needs.Sum() <= room;
        var columns = isOneRow ? Math.Max(entries.Count, 1) : (int)(room / pitch);
        for (var i = 0; i < entries.Count; i++)
        {
            var (row, column) = Math.DivRem(i, columns);
            var at = new Point(
                left + (isOneRow ? needs.Take(i).Sum() : column * pitch),
                _height + ((row + 0.6) * RowHeight)
            );
            Shapes.AddRange(entries[i].Sample(at with { X = at.X + 11 }));
            Shapes.Add(
                new TextShape(
                    at with
                    {
                        X = at.X + SampleWidth,
                    },
                    Fit(entries[i].Label, room - SampleWidth),
                    FontSize,
                    TextAnchor.Start
                )
            );
        }

        return new(_width, _height + (Math.Ceiling((double)entries.Count / columns) * RowHeight) + 3, Shapes);
    }

    private static Point[] Corners(OxyRect box) =>
        [new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)];

    /// <summary>Puts a label near a point: inside the plot, clear of other labels, and across as few lines as may be.</summary>
    private void Label(Point near, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        text = Fit(text, Area.Width - 10);
        var size = new OxySize((TextWidth.Sans(text) * FontSize) + 3, FontSize + 2);
        var box = Enumerable
            .Range(0, 24)
            .Select(i => new OxyRect(
                Math.Clamp(
                    i % 2 == 0 ? near.X + 5 : near.X - 5 - size.Width,
                    Area.Left + 2,
                    Area.Right - 2 - size.Width
                ),
                Math.Clamp(
                    near.Y - (size.Height / 2) + ((i % 4 < 2 ? -1 : 1) * (8 + (i / 4 * 11))),
                    Area.Top + 2,
                    Area.Bottom - 2 - size.Height
                ),
                size.Width,
                size.Height
            ))
            .Select((place, i) => (Place: place, Cost: (i / 4) + Crowding(place) + Confusion(place, near)))
            .MinBy(candidate => candidate.Cost)
            .Place;
        _labels.Add(box);
        Shapes.Add(new PathShape(Corners(box), true, null, "#ffffff"));
        Shapes.Add(new TextShape(new(box.Center.X, box.Center.Y), text, FontSize));
    }

    private static double Distance(OxyRect box, Point point) =>
        double.Hypot(
            point.X - Math.Clamp(point.X, box.Left, box.Right),
            point.Y - Math.Clamp(point.Y, box.Top, box.Bottom)
        );

    /// <summary>The cost of a label that could be read as another point's.</summary>
    private double Confusion(OxyRect place, Point own) =>
        10 * _marks.Count(other => other != own && Distance(place, other) < Distance(place, own) + 4);

    private double Crowding(OxyRect place) =>
        (
            100
            * _labels.Count(other =>
                other.Left < place.Right
                && place.Left < other.Right
                && other.Top < place.Bottom
                && place.Top < other.Bottom
            )
        )
        + (
            1.5
            * Shapes.Count(shape =>
                shape switch
                {
                    PathShape { Pen.Width: > 0.6 } path => Clipper.Line([.. path.Points], place).Count > 0,
                    EllipseShape dot => place.Inflate(dot.RadiusX, dot.RadiusY).Contains(dot.Centre.X, dot.Centre.Y),
                    _ => false,
                }
            )
        );
}
