using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Rounds into a passing window, and never out of it.</summary>
internal sealed class Rounding
{
    /// <summary>An end of a window that is this close to a round value, relatively, is that value.</summary>
    private const double Slack = 1e-9;

    private readonly Variation _range;
    private readonly UnitSystem _units;
    private readonly string? _stepText;
    private readonly TypedQuantity? _step;

    /// <exception cref="InputException">The step is not a positive amount of what the input measures.</exception>
    public Rounding(Variation range, UnitSystem units, string? step)
    {
        _range = range;
        _units = units;
        _stepText = step?.Trim();
        if (step is null)
        {
            _step = range.IsWhole ? new TypedQuantity(1, Unit.None) : null;
            return;
        }

        var at = new Location("--step");
        if (
            !InputDefinition.TryParse(
                "The step",
                range.Input.Type,
                step,
                DecimalMark.Unknown,
                out var typed,
                out var error
            )
        )
        {
            throw new InputException(error, at);
        }

        _step =
            typed.Number > 0 && (!range.IsWhole || double.IsInteger(typed.Number))
                ? typed
                : throw new InputException(
                    $"The step must be {(range.IsWhole ? "a whole number " : "")}above zero, but it is {_stepText}. Correct it.",
                    at
                );
    }

    /// <summary>Why a window has no answer in it.</summary>
    public string Lack =>
        _stepText is null
            ? "that range is too narrow to contain a rounded value"
            : $"no multiple of {_stepText} in that range passes";

    /// <summary>
    /// Values to check, as text, the best first: the lowest round value in the window, and the next in case that is an end which
    /// itself fails. With no step, a window too narrow for four figures gets more.
    /// </summary>
    public IEnumerable<string> Candidates(SizeWindow window)
    {
        var unit = _step?.Unit ?? Unit.For(_range.Dimension, _units);
        var from = window.From.Value / unit.Factor;
        var to = window.To.Value / unit.Factor;
        var decade = from == 0 ? 0 : Math.Floor(Math.Log10(Math.Abs(from)) + Slack);
        var steps = _step is { } step
            ? [step.Number]
            : Enumerable
                .Range(Figures.Usual, Variation.ExactFigures - Figures.Usual)
                .Select(figures => Math.Pow(10, decade + 1 - figures));
        return steps
            .SelectMany(size =>
                Math.Ceiling((from - (Slack * Math.Abs(from))) / size) is var first
                    ? new[] { first * size, (first + 1) * size }
                    : []
            )
            .Select(number => Figures.Round(number, Figures.Most))
            .Where(number => number <= to + (Slack * Math.Abs(to)))
            .Distinct()
            .Select(number => Variation.Typed(number, unit));
    }
}
