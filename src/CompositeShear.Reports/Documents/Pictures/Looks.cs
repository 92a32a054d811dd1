namespace CompositeShear.Reports.Documents;

/// <summary>Colours and markers that can be told apart in black and white too.</summary>
internal static class Looks
{
    public const string Ink = "#14181d";

    private const string White = "#ffffff";

    private static readonly string[] Colours =
    [
        "#17324f",
        "#c4571a",
        "#2b8a6e",
        "#8a3f8f",
        "#3f8fd0",
        "#a08400",
        "#a11d33",
    ];

    public static string Colour(int look) => Colours[look % Colours.Length];

    public static Pen Line(int look, bool dashed) => dashed ? new(Colour(look), 1, [4, 2.5]) : new(Colour(look), 1.4);

    /// <summary>One of eight outlines. With seven colours, 56 looks differ.</summary>
    public static Shape Marker(int look, Point at, bool hollow)
    {
        var pen = new Pen(Colour(look), 0.7);
        var fill = hollow ? White : Colour(look);
        PathShape Star(int corners, double outer, double inner, double degrees) =>
            new(
                [
                    .. Enumerable
                        .Range(0, corners)
                        .Select(i =>
                        {
                            var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees + (360.0 * i / corners)));
                            var radius = i % 2 == 0 ? outer : inner;
                            return new Point(at.X + (radius * sin), at.Y - (radius * cos));
                        }),
                ],
                true,
                pen,
                fill
            );

        return (look % 8) switch
        {
            0 => new EllipseShape(at, 2.2, 2.2, pen, fill),
            1 => Star(4, 2.8, 2.8, 45),
            2 => Star(3, 3, 3, 0),
            3 => Star(4, 2.9, 2.9, 0),
            4 => Star(3, 3, 3, 180),
            5 => Star(10, 3.4, 1.4, 0),
            6 => Star(8, 3.5, 1.1, 45),
            _ => Star(3, 3, 3, 90),
        };
    }
}
