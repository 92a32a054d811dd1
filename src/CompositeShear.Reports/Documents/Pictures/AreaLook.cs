namespace CompositeShear.Reports.Documents;

/// <summary>The fill and the hatching of a bar or of a region of a map, which can be told apart in black and white too.</summary>
/// <param name="Fill">The colour of the area.</param>
/// <param name="HatchColour">The colour of its hatching.</param>
/// <param name="Slopes">The slope of each set of hatch lines.</param>
internal sealed record AreaLook(string Fill, string HatchColour, int[] Slopes)
{
    public const string FailureFill = "#9b1c1c";

    private const string White = "#ffffff";
    private const double HatchPitch = 5;

    private static readonly string[] Fills =
    [
        "#35587d",
        "#a9c4de",
        "#f6e3c0",
        "#d98a4e",
        "#e4e7eb",
        "#7fb59f",
        "#d5bddb",
    ];

    /// <summary>The places of the fills that nobody would take for a failure, in colour or in black and white.</summary>
    private static readonly int[] LightFills = [1, 2, 4, 5, 6];

    private static readonly int[][] Hatchings =
    [
        [-1, 1],
        [],
        [-1],
        [1],
        [0],
    ];

    /// <summary>From the third look on, the area is hatched.</summary>
    public static AreaLook Usual(int look) =>
        new(
            Fills[look % Fills.Length],
            look % Fills.Length == 0 ? White : "#4d5560",
            look < 2 ? [] : Hatchings[look % Hatchings.Length]
        );

    /// <summary>The usual looks that have a light fill.</summary>
    public static AreaLook Light(int look)
    {
        var (round, place) = Math.DivRem(look, LightFills.Length);
        return Usual((round * Fills.Length) + LightFills[place]);
    }

    /// <summary>Dark red, and cross-hatched in white. Further failures in one chart differ in their hatching.</summary>
    public static AreaLook Failure(int look) => new(FailureFill, White, Hatchings[look % Hatchings.Length]);

    /// <summary>A filled rectangle. Its hatch lines run on into its neighbours.</summary>
    public IEnumerable<Shape> Paint(Point corner, Point opposite, bool outlined)
    {
        var left = Math.Min(corner.X, opposite.X);
        var right = Math.Max(corner.X, opposite.X);
        var top = Math.Min(corner.Y, opposite.Y);
        var bottom = Math.Max(corner.Y, opposite.Y);
        yield return new PathShape(
            [new(left, top), new(right, top), new(right, bottom), new(left, bottom)],
            true,
            new(outlined ? Looks.Ink : Fill, 0.4),
            Fill
        );

        var hatch = new Pen(HatchColour, 0.4);
        foreach (var slope in Slopes)
        {
            var first = Math.Ceiling((top - Math.Max(slope * left, slope * right)) / HatchPitch) * HatchPitch;
            for (var offset = first; offset < bottom - Math.Min(slope * left, slope * right); offset += HatchPitch)
            {
                List<Point> line = [new(left, offset + (slope * left)), new(right, offset + (slope * right))];
                foreach (var part in Clipper.Line(line, OxyPlot.OxyRect.Create(left, top, right, bottom)))
                {
                    yield return new PathShape(part, false, hatch);
                }
            }
        }
    }
}
