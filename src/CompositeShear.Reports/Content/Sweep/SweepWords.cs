using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Phrases that the parts of a sweep's report share.</summary>
internal static class SweepWords
{
    /// <summary>The figures of a located point, for people.</summary>
    public const int Located = 6;

    public static Paragraph Introduction(SweepResult sweep)
    {
        var units = sweep.Varied.Units;
        var ranges = sweep.Varied.Ranges.Select(range =>
        {
            var low = range.Describe(range.Low, units, Located);
            var high = range.Describe(range.High, units, Located);
            var by = range.Other is null ? "" : $" by changing {SubjectNames.Named(range.Input)}";
            return $"{StartOfSentence(range)} is varied from {low} to {high}{by}.";
        });
        var list = sweep.List is null
            ? null
            : $"There is a curve for each value of {sweep.List.Named()}: {Spelling.List(sweep.List.Values)}.";
        var reference =
            sweep.Reference is null || sweep.IsMap
                ? null
                : $"Strengths are divided by the nominal strength of {sweep.Reference.ShortTitle} at the same point.";
        return new Paragraph(string.Join(' ', ranges.Append(list).Append(reference).OfType<string>()));
    }

    /// <summary>At most so many places, evenly spread from the first of a list to its last.</summary>
    public static List<int> Spread(int count, int most) =>
        [.. Enumerable.Range(0, most).Select(i => (int)Math.Round(i * (count - 1.0) / (most - 1))).Distinct()];

    /// <summary>The stretches of neighbouring points at which something has one value.</summary>
    public static List<(SweepPoint First, SweepPoint Last, T Value)> Runs<T>(
        IEnumerable<SweepPoint> points,
        Func<SweepPoint, T> valueAt
    )
    {
        var runs = new List<(SweepPoint First, SweepPoint Last, T Value)>();
        foreach (var point in points)
        {
            var value = valueAt(point);
            if (runs.Count > 0 && Equals(runs[^1].Value, value))
            {
                runs[^1] = runs[^1] with { Last = point };
            }
            else
            {
                runs.Add((point, point, value));
            }
        }

        return runs;
    }

    /// <summary>"the shear span (a)" or "the ratio a/D", within a sentence.</summary>
    public static string Named(this Variation range) =>
        range.Other is null ? SubjectNames.Named(range.Input with { Id = range.Name }) : $"the ratio {range.Name}";

    /// <summary>"Shear span a", or "a/D".</summary>
    public static string Label(this Variation range) =>
        range.Other is null && range.Named() != range.Name
            ? $"{SubjectNames.Short(range.Input)} {range.Name}"
            : range.Name;

    /// <summary>"Shear span a (in)", for an axis.</summary>
    public static string AxisTitle(this Variation range, UnitSystem units) =>
        Wording.WithUnit(range.Label(), range.Dimension, units);

    /// <summary>"a (in)", for a column.</summary>
    public static string Title(this Variation range, UnitSystem units) =>
        Wording.WithUnit(range.Name, range.Dimension, units);

    /// <summary>A value as it is plotted and tabled: in report units or, for a strength, over the reference if there is one. NaN if absent.</summary>
    public static double Plotted(this SweepResult sweep, SweepPoint point, Quantity? value) =>
        value is not { } known ? double.NaN
        : known.Dimension == sweep.Reference?.Dimension ? known.Value / point.Reference
        : known.In(sweep.Varied.Units);

    /// <summary>The title of what <see cref="Plotted"/> gives.</summary>
    public static string PlottedTitle(this SweepResult sweep, string title, Dimension dimension) =>
        dimension == sweep.Reference?.Dimension
            ? $"{title}, relative"
            : Wording.WithUnit(title, dimension, sweep.Varied.Units);

    /// <summary>On what basis the rule sets of a limit state were ranked, or null if there was nothing to rank.</summary>
    public static string? Ranking(this SweepResult sweep, string state)
    {
        var rivals = sweep.Varied.RuleSets.Where(ruleSet => ruleSet.LimitState == state).ToList();
        var bases = sweep
            .Points.Select(point => point.Governing(state)?.Basis)
            .OfType<Basis>()
            .Distinct()
            .Order()
            .ToList();
        return rivals.Count < 2 || bases.Count == 0
            ? null
            : $"Of the provisions that apply, the one with {string.Join(" governs or, failing that, the one with ", bases.Select(Wording.Explain))} governs."
                + (
                    bases.Contains(Basis.Utilization) && rivals.DistinctBy(ruleSet => ruleSet.Kind).Count() > 1
                        ? " A research equation is shown for comparison, and does not decide a code check."
                        : ""
                );
    }

    /// <summary>A bare name keeps its case.</summary>
    private static string StartOfSentence(Variation range) =>
        range.Named() == range.Name ? range.Name : Wording.Capital(range.Named());
}
