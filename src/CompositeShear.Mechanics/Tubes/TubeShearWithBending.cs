using CompositeShear.Rules;
using MathNet.Numerics.RootFinding;

namespace CompositeShear.Mechanics.Tubes;

/// <summary>
/// The shear at which a thin round tube yields all round, by von Mises, under an axial stress and the bending stress that the
/// same shear causes (Kenarangi and Bruneau, Eq. 18 and 19). The shear appears on both sides, so it is a root.
/// </summary>
internal sealed class TubeShearWithBending()
    : Hook(
        "tube-shear-with-bending",
        [
            new("R", Dimension.Length),
            new("t", Dimension.Length),
            new("I", Dimension.Area * Dimension.Area),
            new("a", Dimension.Length),
            new("Fy", Dimension.Stress),
            new("T", Dimension.Stress),
        ],
        [Shear]
    )
{
    /// <summary>Below this σb/Fy the closed form is a difference of nearly equal terms, and its limit is the better value.</summary>
    private const double NoBending = 1e-6;

    private static readonly HookParameter Shear = new("V", Dimension.Force)
    {
        Symbol = "V_sM",
        Title = "Shear that the tube carries with its own bending",
    };

    /// <summary>The right side of Eq. 19.</summary>
    public static double Resisted(double r, double t, double fy, double axial, double bending) =>
        bending < NoBending * fy
            ? 4 * r * t / Math.Sqrt(3) * Math.Sqrt((fy * fy) - (axial * axial))
            : r * t / (bending * Math.Sqrt(3)) * (Primitive(fy, axial + bending) - Primitive(fy, axial - bending));

    public override void Run(HookCall context)
    {
        var inputs = context.Inputs;
        var tube = new Tube(inputs[0], inputs[1], inputs[2], inputs[3], inputs[4], inputs[5]);

        // The equation holds only until the extreme fibre yields, which bounds the shear.
        var most = (tube.Fy - Math.Abs(tube.T)) * tube.I / (tube.R * tube.A);
        if (!(most > 0) || tube.Excess(most) > 0)
        {
            context.Fail(
                "The tube yields in bending before it yields in shear, so Eq. 19 has no solution with σb + |T| ≤ Fy. "
                    + "The span is too long for this model: check flexure."
            );
            return;
        }

        var solver = Solver.Current;
        solver.Tube = tube;
        solver.Evaluations = 0;
        var high = Math.Min(most, 1.001 * tube.Excess(0));
        var shear = context.Outputs[0] = Brent.FindRoot(solver.Equation, 0, high, 1e-11 * high, 200);
        if (context.Trace is { } trace)
        {
            trace.Solver(
                Shear,
                shear,
                "VsM equals the shear that the tube resists under the bending stress that VsM causes",
                0,
                high,
                solver.Evaluations,
                new Quantity(tube.Excess(shear), Dimension.Force)
            );
            ShowCheck(trace);
        }
    }

    private static double Primitive(double fy, double stress)
    {
        var ratio = Math.Clamp(stress / fy, -1, 1);
        return fy * fy * ((ratio * Math.Sqrt(1 - (ratio * ratio))) + Math.Asin(ratio));
    }

    private static void ShowCheck(HookTrace trace)
    {
        trace.Formula(
            new("sb", Dimension.Stress) { Symbol = "σ_b", Title = "Bending stress at the root" },
            "V * R * a / I"
        );
        trace.Condition(
            "Range of the equation",
            "sb + abs(T) <= Fy",
            "the extreme fibre has not yielded",
            "the extreme fibre has yielded"
        );
        foreach (
            var (name, sign, side) in new[] { ("1", "+", "one extreme fibre"), ("2", "-", "the other extreme fibre") }
        )
        {
            trace.Formula(
                new("s" + name, Dimension.Stress) { Symbol = "σ_" + name, Title = "Normal stress at " + side },
                $"T {sign} sb"
            );
            trace.Formula(
                new("G" + name, Dimension.Stress * Dimension.Stress) { Title = "Integral up to " + side },
                $"s{name} * sqrt(Fy^2 - s{name}^2) + Fy^2 * asin(s{name} / Fy) / [1 rad]"
            );
        }

        trace.Formula(
            new("check", Dimension.Force) { Symbol = "V_check", Title = "The root, put back into the equation" },
            "R * t / (sb * sqrt(3)) * (G1 - G2)",
            "Eq. 19"
        );
    }

    private readonly record struct Tube(double R, double Wall, double I, double A, double Fy, double T)
    {
        public double Excess(double shear) => Resisted(R, Wall, Fy, T, shear * R * A / I) - shear;
    }

    /// <summary>One for each thread, so that a solve allocates no closure.</summary>
    private sealed class Solver
    {
        [ThreadStatic]
        private static Solver? OfThread;

        private Solver() =>
            Equation = shear =>
            {
                Evaluations++;
                return Tube.Excess(shear);
            };

        public static Solver Current => OfThread ??= new Solver();

        public Func<double, double> Equation { get; }

        public Tube Tube { get; set; }

        public int Evaluations { get; set; }
    }
}
