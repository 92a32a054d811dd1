using CompositeShear.Mechanics.Sections;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Mechanics.Sections;

public class StressBlockHookTests
{
    private static readonly string[] Distributions = ["plastic", "first-yield", "triangular"];

    private static readonly StripSection Box = new(200, 300, 10, 0)
    {
        Fy = 350,
        Fyc = 350,
        Fc = 30,
    };

    [Fact]
    public void A_plain_box_matches_the_hand_calculation()
    {
        // The axis: 30 × 180 × (140 − y) = 2 × 20 × 350 × y, so y = 38.969 mm.
        // Z = 972,000 mm³, and M = 350 × (Z − 20 y²) + 30 × 180 × (140² − y²) / 2.
        var call = Run(Box, default, 0);

        Assert.Equal(38.969, call.Outputs[1], 0.001);
        Assert.Equal(378.39e6, call.Outputs[0], 0.01e6);
    }

    [Theory]
    [InlineData("plastic")]
    [InlineData("first-yield")]
    [InlineData("triangular")]
    public void Random_sections_match_a_strip_integration(string distribution)
    {
        var random = new Random(2026);
        for (var i = 0; i < 45 * Seeded.Scale; i++)
        {
            var (section, cage) = RandomSection(random, i);
            var (tension, compression) = section.AxialRange();
            var load = distribution == "plastic" ? double.Lerp(tension, compression, Between(random, 0.02, 0.98)) : 0;
            section = section with { Distribution = distribution };
            var expected = Positions(section, cage).Min(turned => turned.Moment(load));
            var scale = Math.Max(expected, section.Moment(0));

            Assert.Equal(expected, Run(section, cage, load).Outputs[0], 0.001 * scale);
        }
    }

    [Fact]
    public void No_position_of_a_four_bar_cage_is_noticeably_weaker_than_the_one_found()
    {
        var section = new StripSection(400, 400, 5, 200)
        {
            Fy = 350,
            Fyc = 350,
            Fc = 40,
            Fyr = 500,
            BarArea = 800,
        };
        var moments = Enumerable
            .Range(0, 45)
            .Select(step => section with { Bars = StripSection.Circle(4, 300, double.DegreesToRadians(2 * step)) })
            .Select(turned => turned.Moment(0))
            .ToList();

        var found = Run(section, new BarCage(4, 0, 300), 0).Outputs[0];

        Assert.True(moments.Max() > 1.01 * moments.Min());
        Assert.Equal(moments.Min(), found, 0.001 * found);
    }

    [Fact]
    public void The_working_shows_forces_that_add_up_to_the_load_and_to_the_moment()
    {
        var section = Box with { Fyr = 500, BarArea = 300 };

        var call = Run(section, new BarCage(8, 3, 200), 1e6, traced: true);

        var table = Assert.Single(call.Trace.Details.OfType<TableDetail>());
        var blocks = table.Rows.SkipLast(1).ToList();
        Assert.Equal(5, blocks.Count);
        Assert.Equal(1e6, blocks.Sum(row => row[0] * row[1]), 0.01);
        Assert.Equal(call.Outputs[0], blocks.Sum(row => row[2] * row[3]), 0.01);
        Assert.Equal(call.Outputs[1], Assert.Single(call.Trace.Details.OfType<SolverDetail>()).Root.Raw);
    }

    [Theory]
    [InlineData(4.873e6)]
    [InlineData(-3.361e6)]
    public void A_load_beyond_the_strength_of_the_section_leaves_no_moment(double load)
    {
        // The steel is 9600 mm² × 350 MPa = 3360 kN, and the concrete 50,400 mm² × 30 MPa = 1512 kN.
        Assert.Equal(0, Run(Box, default, load).Outputs[0]);
        Assert.InRange(Run(Box, default, 0.999 * load).Outputs[0], 1, 1e6);
    }

    [Theory]
    [InlineData(100, 4, 2, 100, "The wall")]
    [InlineData(-1, 4, 2, 100, "negative")]
    [InlineData(10, 4, 2, 280, "cannot be arranged as a cage")]
    [InlineData(10, 5, 2, 100, "cannot be arranged as a cage")]
    [InlineData(10, 501, 0, 100, "cannot be arranged as a cage")]
    public void An_impossible_section_is_refused(double wall, int bars, int inRow, double cageDepth, string reason)
    {
        var call = Run(Box with { Wall = wall, BarArea = 10 }, new BarCage(bars, inRow, cageDepth), 0);

        Assert.Contains(reason, call.Failure);
    }

    private static double Between(Random random, double low, double high) =>
        double.Lerp(low, high, random.NextDouble());

    /// <summary>Round, square-cornered and round-cornered tubes in turn, with no bars, a circle of them or a rectangle.</summary>
    private static (StripSection Section, BarCage Cage) RandomSection(Random random, int index)
    {
        var depth = Between(random, 150, 3000);
        var width = index % 3 == 0 ? depth : depth * Between(random, 0.4, 2.5);
        var wall = Math.Min(width, depth) / Between(random, 12, 150);
        var radius = new[] { depth / 2, 0, 2 * wall }[index % 3];
        var fy = Between(random, 230, 520);
        var across = random.Next(2, 7);
        var cageDepth = (depth - (2 * wall)) * Between(random, 0.4, 0.85);
        var cage = (index / 3 % 3) switch
        {
            0 => default,
            1 => new BarCage(random.Next(3, 40), 0, cageDepth),
            _ => new BarCage((2 * across) + (2 * random.Next(5)), across, cageDepth),
        };
        var section = new StripSection(width, depth, wall, radius)
        {
            Fy = fy,
            Fyc = fy * Between(random, 0.4, 1),
            Fc = Between(random, 10, 65),
            Fyr = Between(random, 280, 550),
            ModularRatio = Between(random, 5, 10),
            BarArea = cage.Count == 0 ? 0 : Between(random, 0.003, 0.03) * width * depth / cage.Count,
        };
        return (Positions(section, cage).First(), cage);
    }

    private static IEnumerable<StripSection> Positions(StripSection section, BarCage cage)
    {
        if (cage.InRow > 0)
        {
            var down = (cage.Count / 2) - cage.InRow + 2;
            return [section with { Bars = StripSection.Rectangle(cage.InRow, down, cage.Depth) }];
        }

        return Enumerable
            .Range(0, cage.Turns)
            .Select(turn => section with { Bars = StripSection.Circle(cage.Count, cage.Depth, cage.Angle(turn)) });
    }

    private static HookCall Run(StripSection section, BarCage cage, double load, bool traced = false)
    {
        double[] arguments =
        [
            Array.IndexOf(Distributions, section.Distribution),
            section.B,
            section.H,
            section.Wall,
            section.Radius,
            section.Fy,
            section.Fyc,
            section.Fc,
            section.BarArea * cage.Count,
            cage.Count,
            cage.InRow,
            cage.Depth,
            section.Fyr,
            section.ModularRatio,
            load,
        ];
        var call = new HookCall(new StressBlockHook());
        arguments.CopyTo(call.Arguments, 0);
        call.Invoke(traced);
        return call;
    }
}
