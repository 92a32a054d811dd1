using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A place where a route changes: a value on each side, as close together as the search can tell.</summary>
internal readonly record struct Edge(double Below, double Above)
{
    /// <summary>The place itself. For whole numbers, the first on the upper side.</summary>
    public double At => Below <= 0 && Above is >= 0 and < 1 ? 0 : Above;
}

/// <summary>
/// Finds every place in a range where a route changes. It bisects between neighbours of a grid that went different ways,
/// and then looks into each dip of a margin, where a route may change and change back between two neighbours.
/// </summary>
internal sealed class Locator
{
    private const int Intervals = 512;

    /// <summary>The most changes in one search.</summary>
    private const int MostEdges = 2000;

    private const double Resolution = 1e-13;

    /// <summary>After so many changes, those between two runs that have no verdict are located only to <see cref="Coarse"/>.</summary>
    private const int ManyEdges = 100;

    /// <summary>Where a member all but ceases to exist, as when corrosion takes its wall, a solver's noise changes the route without end.</summary>
    private const double Coarse = 1e-4;

    /// <summary>Changes this close together, relatively, are one: comparisons have a tolerance, and solvers have noise.</summary>
    private const double Together = 1e-9;

    /// <summary>A dip is searched if its margin is within this many times its rise to a neighbour. A parabola needs 1/4, and a corner 1.</summary>
    private const double Reach = 4;

    private const int GoldenSteps = 48;

    private readonly Variation _range;
    private readonly Func<double, Route> _routeAt;
    private readonly List<(Sample Below, Sample Above)> _edges = [];

    private Locator(Variation range, Func<double, Route> routeAt)
    {
        _range = range;
        _routeAt = routeAt;
    }

    /// <summary>Values that are evenly spaced over a narrow range, and in proportion over one of many decades.</summary>
    public static double[] Grid(Variation range)
    {
        if (range.IsWhole && range.High - range.Low <= Intervals)
        {
            return range.Even((int)(range.High - range.Low) + 1);
        }

        var scale = Scale(range);
        var from = Math.Asinh(range.Low / scale);
        var to = Math.Asinh(range.High / scale);
        var inside = Enumerable
            .Range(1, Intervals - 1)
            .Select(i => scale * Math.Sinh(double.Lerp(from, to, (double)i / Intervals)));
        return
        [
            .. inside
                .Select(x => range.IsWhole ? Math.Round(x) : Math.Clamp(x, range.Low, range.High))
                .Prepend(range.Low)
                .Append(range.High)
                .Distinct(),
        ];
    }

    /// <param name="range">The range.</param>
    /// <param name="routeAt">Runs at a value.</param>
    /// <param name="known">Changes that are known already, and may hide a short stretch from the grid.</param>
    /// <exception cref="InputException">There are too many changes.</exception>
    public static List<Edge> Find(Variation range, Func<double, Route> routeAt, IEnumerable<Edge> known)
    {
        var locator = new Locator(range, routeAt);
        var samples = Grid(range).Concat(Sides(known)).Distinct().Order().Select(locator.At).ToList();
        foreach (var (left, right) in samples.Zip(samples.Skip(1)))
        {
            locator.Bisect(left, right);
        }

        locator.SearchDips([
            .. samples
                .Concat(locator._edges.SelectMany(edge => new[] { edge.Below, edge.Above }))
                .DistinctBy(sample => sample.X)
                .OrderBy(sample => sample.X),
        ]);
        return Merge(range, locator._edges.Select(edge => new Edge(edge.Below.X, edge.Above.X)));
    }

    public static IEnumerable<double> Sides(IEnumerable<Edge> edges) =>
        edges.SelectMany(edge => new[] { edge.Below, edge.Above });

    /// <summary>The edges in order, with those that coincide made one.</summary>
    public static List<Edge> Merge(Variation range, IEnumerable<Edge> edges)
    {
        var merged = new List<Edge>();
        foreach (var edge in edges.Distinct().OrderBy(edge => edge.Below))
        {
            if (
                !range.IsWhole
                && merged is [.., var last]
                && edge.Below - last.Above <= Together * Size(range, edge.Below)
            )
            {
                merged[^1] = last with { Above = Math.Max(last.Above, edge.Above) };
            }
            else
            {
                merged.Add(edge);
            }
        }

        return merged;
    }

    private static double Scale(Variation range) =>
        Math.Max(Math.Max(range.Low, -range.High), 1e-6 * (range.High - range.Low));

    /// <summary>What closeness is relative to: the value, unless that is all but zero.</summary>
    private static double Size(Variation range, double x) => Math.Max(Math.Abs(x), 1e-3 * Scale(range));

    private Sample At(double x)
    {
        x = _range.IsWhole ? Math.Floor(x) : x;
        return new Sample(x, _routeAt(x));
    }

    private void Bisect(Sample left, Sample right)
    {
        if (left.Route.Matches(right.Route))
        {
            return;
        }

        var isNoise = _edges.Count > ManyEdges && left.Route.IsVoid && right.Route.IsVoid;
        var resolution = isNoise ? Coarse : Resolution;
        if (right.X - left.X > Math.Max(_range.IsWhole ? 1 : 0, resolution * Size(_range, left.X)))
        {
            var middle = At(left.X < 0 && right.X > 0 ? 0 : left.X + ((right.X - left.X) / 2));
            Bisect(left, middle);
            Bisect(middle, right);
            return;
        }

        _edges.Add((left, right));
        if (_edges.Count > MostEdges)
        {
            throw new InputException(
                $"The calculation changes at more than {MostEdges} values of {_range.Name}. Give a narrower range, as {_range.Name}=LOW..HIGH.",
                _range.At
            );
        }
    }

    private void SearchDips(List<Sample> samples)
    {
        for (var i = 0; i < samples.Count; i++)
        {
            var here = samples[i];
            var left = i > 0 && samples[i - 1].Route.Matches(here.Route) ? samples[i - 1] : here;
            var right = i + 1 < samples.Count && samples[i + 1].Route.Matches(here.Route) ? samples[i + 1] : here;
            for (var k = 0; k < here.Route.Margins.Count; k++)
            {
                var before = left.Route.Margins[k];
                var margin = here.Route.Margins[k];
                var after = right.Route.Margins[k];
                var rise = Math.Max(before, after) - margin;

                // Beside a change, the margin that caused it is all but zero, and is no dip.
                var isCause = (left == here || right == here) && margin < 1e-6 * rise;
                if (
                    margin <= Math.Min(before, after)
                    && margin < Reach * rise
                    && !isCause
                    && Descend(left, right, k) is { } other
                )
                {
                    Bisect(left, other);
                    Bisect(other, right);
                }
            }
        }
    }

    /// <summary>Follows one margin down by golden sections, and stops at the first value whose route differs.</summary>
    private Sample? Descend(Sample left, Sample right, int margin)
    {
        var low = left.X;
        var high = right.X;
        var golden = (Math.Sqrt(5) - 1) / 2;
        var a = At(high - (golden * (high - low)));
        var b = At(low + (golden * (high - low)));
        for (var step = 0; step < GoldenSteps; step++)
        {
            if (Array.Find([a, b], sample => !sample.Route.Matches(left.Route)) is { } other)
            {
                return other;
            }

            if (a.Route.Margins[margin] < b.Route.Margins[margin])
            {
                high = b.X;
                (a, b) = (At(high - (golden * (high - low))), a);
            }
            else
            {
                low = a.X;
                a = b;
                b = At(low + (golden * (high - low)));
            }
        }

        return null;
    }

    private sealed record Sample(double X, Route Route);
}
