using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>One or two ranges, and the values that they give to the inputs that move.</summary>
internal sealed class Ranges
{
    /// <summary>By range, the value of the input that a ratio holds fixed; NaN if there is none.</summary>
    private readonly double[] _held;

    /// <exception cref="InputException">A ratio lacks the input that it holds fixed.</exception>
    public Ranges(IEnumerable<Variation> variations, Member member)
    {
        All = [.. variations.Where(variation => variation.IsRange)];
        _held = [.. All.Select(range => Held(range, member))];
    }

    public IReadOnlyList<Variation> All { get; }

    /// <summary>By range, the value of its input. A ratio may rest on what the other range moves.</summary>
    public double[] InputsAt(double x, double y)
    {
        if (All is not [var first, var second])
        {
            return [All[0].InputAt(x, _held[0])];
        }

        var a = first.InputAt(x, _held[0]);
        var b = second.InputAt(y, _held[1]);
        return first.Other?.Id == second.Input.Id ? [first.InputAt(x, b), b]
            : second.Other?.Id == first.Input.Id ? [a, second.InputAt(y, a)]
            : [a, b];
    }

    /// <summary>Evenly spaced points, so many along each range.</summary>
    public List<(double X, double Y)> Grid(int count)
    {
        var ys = All is [_, var second] ? second.Even(count) : [0];
        return [.. All[0].Even(count).SelectMany(x => ys.Select(y => (x, y)))];
    }

    /// <summary>Refuses an end that is out of an input's bounds, and returns a warning for each that is implausible.</summary>
    public List<string> CheckEnds(UnitSystem units, ProblemList problems)
    {
        var warnings = new List<string>();
        foreach (var (range, value) in Grid(2).SelectMany(corner => All.Zip(InputsAt(corner.X, corner.Y))))
        {
            if (range.Input.Violation(value, units) is { } violation)
            {
                problems.Add(range.At, violation);
            }
            else if (range.Input.Doubt(value, units) is { } warning)
            {
                warnings.Add(warning);
            }
        }

        return warnings;
    }

    /// <summary>The member with the inputs of one point written into it.</summary>
    public Member Place(Member member, double x, double y)
    {
        foreach (var (range, value) in All.Zip(InputsAt(x, y)))
        {
            var unit = Unit.For(range.Input.Type.Dimension, member.ReportUnits);
            var typed = new Located(range.At, Variation.Typed(value / unit.Factor, unit));
            member = member.WithOwn(GivenInput.Of(range.InputName, typed));
        }

        return member;
    }

    private double Held(Variation range, Member member)
    {
        if (range.Other is not { } other || All.Any(moving => moving.Input.Id == other.Id))
        {
            return double.NaN;
        }

        if (member.Loads.Any(load => load.Input(other.Id) is not null))
        {
            throw new InputException(
                $"{range.Name} needs a single value of {other.Id}, but {other.Id} is given separately in the load cases. Take it out of the load cases, or vary {range.Input.Id} by itself.",
                range.At
            );
        }

        if (member.Input(other.Id) is not { Text: { } text } given)
        {
            throw new InputException(
                $"{range.Name} needs a value of {other.Id}. Give it in the member file, or with --set.",
                range.At
            );
        }

        if (!other.TryRead(text, DecimalMark.Unknown, out var value, out var error))
        {
            throw new InputException(error, given.At);
        }

        return value.Quantity.Value != 0
            ? value.Quantity.Value
            : throw new InputException(
                $"{range.Name} cannot vary while {other.Id} is 0. Vary {range.Input.Id} by itself.",
                range.At
            );
    }
}
