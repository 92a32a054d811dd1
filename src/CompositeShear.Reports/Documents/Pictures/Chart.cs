namespace CompositeShear.Reports.Documents;

/// <summary>An axis. Its range follows the data unless it is given.</summary>
internal sealed record ChartAxis(string Title, double? Minimum = null, double? Maximum = null);

/// <summary>Named points. A point that is not finite is left out, and breaks a line.</summary>
internal sealed record ChartSeries(string Name, IReadOnlyList<Point> Points)
{
    /// <summary>
    /// Series with the same look share a colour and a marker. By default each has its own. A series with no name is not in the legend.
    /// </summary>
    public int? Look { get; init; }

    /// <summary>The lesser variant of a look, as for values outside a rule's scope: a dashed line, or hollow markers.</summary>
    public bool Dashed { get; init; }

    /// <summary>A line has a few markers along it, unless they could be taken for points of data.</summary>
    public bool HasMarkers { get; init; } = true;
}

/// <summary>A labelled straight line across a chart.</summary>
internal abstract record Guide(string Label);

internal sealed record VerticalGuide(double X, string Label = "") : Guide(Label);

internal sealed record HorizontalGuide(double Y, string Label = "") : Guide(Label);

/// <summary>The line y = x. A chart that has one gives both axes the same range.</summary>
internal sealed record DiagonalGuide(string Label = "") : Guide(Label);

/// <summary>The line of a given slope through a point.</summary>
internal sealed record SlopedGuide(Point Through, double Slope, string Label = "") : Guide(Label)
{
    public double YAt(double x) => Through.Y + (Slope * (x - Through.X));
}

internal sealed record MarkedPoint(Point At, string Label = "")
{
    public Emphasis Emphasis { get; init; }
}

/// <summary>A marked point is a ring round a dot. A slight one is the dot alone, and a strong one is solid.</summary>
internal enum Emphasis
{
    Usual,
    Slight,
    Strong,
}

/// <summary>What a line or a scatter chart shows. Its size is in points; the legend adds to the height.</summary>
internal sealed record XyChart(ChartAxis X, ChartAxis Y, IReadOnlyList<ChartSeries> Series)
{
    public IReadOnlyList<Guide> Guides { get; init; } = [];

    public IReadOnlyList<MarkedPoint> Marks { get; init; } = [];

    /// <summary>Lines run to the sides of the plot unless this is set.</summary>
    public bool PadsX { get; init; }

    public double Width { get; init; } = 480;

    public double Height { get; init; } = 240;
}

/// <summary>Horizontal bars from the top down, each stacked from its parts.</summary>
internal sealed record BarChart(string AxisTitle, IReadOnlyList<Bar> Bars)
{
    /// <summary>A value at which a line is drawn across the bars.</summary>
    public double? Limit { get; init; }

    /// <summary>The distance from one bar to the next, in points.</summary>
    public double Pitch { get; init; } = 20;

    /// <summary>The values are counts, so the axis shows only whole numbers.</summary>
    public bool IsCount { get; init; }

    /// <summary>The names that mean a failure. If this is set, they alone are drawn dark.</summary>
    public IReadOnlyCollection<string>? Failures { get; init; }
}

/// <summary>A bar, and a note such as its total to print at its end. Parts of the same name look alike in every bar.</summary>
internal sealed record Bar(string Label, IReadOnlyList<BarPart> Parts, string Note = "");

internal sealed record BarPart(string Name, double Value);

/// <summary>
/// A grid of cells centred on ascending <paramref name="Xs"/> and <paramref name="Ys"/>. <paramref name="CategoryAt"/> takes
/// an index into each and names the cell's category, or gives null for an empty cell.
/// </summary>
internal sealed record CategoryMap(
    string XTitle,
    string YTitle,
    IReadOnlyList<double> Xs,
    IReadOnlyList<double> Ys,
    Func<int, int, string?> CategoryAt
)
{
    public double Height { get; init; } = 260;

    /// <summary>The names that mean a failure. If this is set, they alone are drawn dark.</summary>
    public IReadOnlyCollection<string>? Failures { get; init; }
}
