using CompositeShear.Rules;

namespace CompositeShear.Mechanics.Sections;

/// <summary>
/// The moment that a round or rectangular filled tube with bars resists under an axial load, from blocks of stress.
/// A circular cage whose angle is not fixed is turned to the position that gives the least moment.
/// </summary>
internal sealed class StressBlockHook() : Hook("stress-blocks", Parameters, [Moment, StressBlockWorking.Axis])
{
    private static readonly HookParameter Moment = new("M", Dimension.Moment) { Title = "Moment about the centre" };

    private static readonly HookParameter[] Parameters =
    [
        new("distribution") { Choices = ["plastic", "first-yield", "triangular"], Symbol = "stresses" },
        new("B", Dimension.Length),
        new("H", Dimension.Length),
        new("t", Dimension.Length),
        new("r", Dimension.Length) { Symbol = "r_o" },
        new("Fy", Dimension.Stress),
        new("Fyc", Dimension.Stress),
        new("fc", Dimension.Stress) { Symbol = "σ_c" },
        new("Asr", Dimension.Area) { Symbol = "A_sr,f" },
        new("n_bars") { Symbol = "n_f" },
        new("n_row"),
        new("H_cage", Dimension.Length) { Symbol = "h_f" },
        new("Fyr", Dimension.Stress) { Symbol = "σ_sr" },
        new("n"),
        new("P", Dimension.Force) { Symbol = "ΣF" },
    ];

    internal override bool AlwaysAnswers => true;

    public override void Run(HookCall context)
    {
        var given = new Arguments(context.Inputs);
        if (given.Fault() is { } fault)
        {
            context.Fail(fault);
            return;
        }

        var section = given.Section(turn: 0);
        if (
            section.Distribution == Distribution.Plastic
            && (given.Load >= section.Crushing || given.Load <= section.Yielding)
        )
        {
            context.Outputs[0] = 0;
            context.Outputs[1] = given.Load > 0 ? -section.Reach : section.Reach;
            context.Trace?.Note("The axial load takes the whole strength of the section, and leaves none for bending.");
            return;
        }

        if (Weakest(given) is not { } balance)
        {
            context.Fail("No neutral axis within the core balances the axial load.");
            return;
        }

        context.Outputs[0] = balance.Forces.Total.Moment;
        context.Outputs[1] = balance.Forces.Axis;
        if (context.Trace is { } trace)
        {
            StressBlockWorking.Show(trace, section, given.Cage, balance, given.Load);
        }
    }

    private static Balance? Weakest(Arguments given)
    {
        Balance? weakest = null;
        for (var turn = 0; turn < given.Cage.Turns; turn++)
        {
            if (!given.Section(turn).TryBalance(given.Load, out var forces, out var iterations))
            {
                return null;
            }

            // Positions that differ only by rounding are the same, and the first of them is shown on every processor.
            if (weakest is not { } least || forces.Total.Moment < least.Forces.Total.Moment * (1 - 1e-8))
            {
                weakest = new Balance(forces, turn, iterations);
            }
        }

        return weakest;
    }

    /// <summary>The hook's inputs by name, in the order of <see cref="Parameters"/>.</summary>
    private readonly ref struct Arguments(ReadOnlySpan<double> values)
    {
        private readonly ReadOnlySpan<double> _values = values;

        public BarCage Cage => AllBars > 0 ? new((int)_values[9], (int)_values[10], _values[11]) : default;

        public double Load => _values[14];

        private double Width => _values[1];

        private double Depth => _values[2];

        private double Wall => _values[3];

        private double Radius => _values[4];

        private double AllBars => _values[8];

        public FilledSection Section(int turn) =>
            new(Width, Depth, Wall, Radius)
            {
                Distribution = (Distribution)_values[0],
                TubeTension = _values[5],
                TubeCompression = _values[6],
                ConcreteStress = _values[7],
                BarArea = AllBars > 0 ? AllBars / Cage.Count : 0,
                BarHeights = Cage.Heights(turn),
                BarStress = _values[12],
                ModularRatio = _values[13],
            };

        /// <summary>Why these inputs describe no section, or null if they do.</summary>
        public string? Fault()
        {
            var halfSide = Math.Min(Width, Depth) / 2;
            foreach (var magnitude in _values[..^1])
            {
                if (magnitude < 0)
                {
                    return "A dimension or a stress of the section is negative. Give each as a positive value.";
                }
            }

            if (Wall >= halfSide || Radius > halfSide * (1 + 1e-12))
            {
                return "The wall or the corners do not fit in the section. Check B, H, t and r.";
            }

            var isWhole = double.IsInteger(_values[9]) && double.IsInteger(_values[10]);
            var fits = Cage.Depth < Depth - (2 * Wall);
            return AllBars > 0 && !(isWhole && fits && Cage.Count > 0 && Cage.IsPossible)
                ? $"The bars cannot be arranged as a cage. Give 2 to {BarCage.MostBars} bars inside the concrete core, on a circle or evenly spaced around a rectangle."
                : null;
        }
    }
}

/// <summary>A section in balance, with its cage in one of the positions that are tried.</summary>
internal readonly record struct Balance(SectionForces Forces, int Turn, int Iterations);
