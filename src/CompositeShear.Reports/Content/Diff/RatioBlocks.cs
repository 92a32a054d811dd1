using System.Globalization;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Plots of the new strength over the old.</summary>
internal static class RatioBlocks
{
    private const double PlotWidth = 232;
    private const double PlotHeight = 135;

    public static List<Block> Of(KindDiff kind, bool isSample, UnitSystem units)
    {
        if (kind.Ratios is not { } ratios)
        {
            var subject = isSample ? "No sample member has" : "This member does not have";
            return [new Paragraph($"{subject} comparable strengths within the scope of both, so there is no plot.")];
        }

        var inputs = kind
            .Member.Inputs.Concat(kind.Member.Loads.Take(1).SelectMany(load => load.Inputs))
            .Where(input => input.Text is not null)
            .Select(input => $"{input.Name} = {input.Text}");
        var member =
            isSample ? $"a sample member ({string.Join(", ", inputs)})"
            : kind.Member.Loads is [var load, ..] ? $"this member under {load.Name}"
            : "this member";
        var method =
            ratios.Curves.Count == 0
                ? "No input that was varied changes that."
                : $"Each input was then varied alone, from 1/{StrengthRatios.Reach} to {StrengthRatios.Reach} times its value, as far as both rule sets apply. "
                    + $"The ratio runs from {Number(ratios.Least)} to {Number(ratios.Most)}, and depends most on "
                    + $"{Spelling.List(ratios.Curves.Select(curve => curve.Input.Id))}.";
        var figures = ratios.Curves.Select(curve => Plot(ratios, curve, units));
        return
        [
            new Paragraph($"For {member}, {Measure(ratios)} is {Number(ratios.OfMember)}. {method}"),
            .. figures
                .Chunk(2)
                .Select(row => row is [var left, var right] ? new SideBySide([left], [right]) : (Block)row[0]),
        ];
    }

    /// <summary>"The new design strength is 1.27 to 2.08 times the old."</summary>
    public static string Sentence(StrengthRatios ratios) =>
        ratios.Basis == Basis.Utilization
            ? $"the old utilization is {Range(ratios)} times the new"
            : $"the new {Strength(ratios)} is {Range(ratios)} times the old";

    /// <summary>"1.27 to 2.08", or one number if they read alike.</summary>
    public static string Range(StrengthRatios ratios) =>
        string.Join(" to ", new[] { ratios.Least, ratios.Most }.Select(Number).Distinct());

    /// <summary>A ratio near 1 gets a third decimal, so that a small change shows.</summary>
    private static string Number(double ratio) =>
        ratio.ToString(Math.Abs(ratio - 1) is > 1e-9 and < 0.02 ? "F3" : "F2", CultureInfo.InvariantCulture);

    private static string Strength(StrengthRatios ratios) =>
        ratios.Basis == Basis.DesignStrength ? "design strength" : "nominal strength";

    private static string Measure(StrengthRatios ratios) =>
        ratios.Basis == Basis.Utilization
            ? "the ratio of the old utilization to the new (above 1 is a gain)"
            : $"the ratio of the new {Strength(ratios)} to the old";

    /// <summary>All plots share one scale, which includes 1.</summary>
    private static Figure Plot(StrengthRatios ratios, RatioCurve curve, UnitSystem units)
    {
        var input = curve.Input;
        var unit = Unit.For(input.Type.Dimension, units);
        var low = Math.Min(1, ratios.Least);
        var high = Math.Max(1, ratios.Most);
        var margin = 0.08 * (high - low);
        var points = curve.Values.Zip(curve.Ratios, (value, ratio) => new Point(value / unit.Factor, ratio));
        var chart = new XyChart(
            new ChartAxis(Wording.WithUnit(input.Id, input.Type.Dimension, units)),
            new ChartAxis(
                ratios.Basis == Basis.Utilization ? "Old / new" : "New / old",
                Math.Max(0, low - margin),
                high + margin
            ),
            [new ChartSeries("", [.. points]) { HasMarkers = false }]
        )
        {
            Guides = [new HorizontalGuide(1)],
            Marks = [new MarkedPoint(new Point(input.Raw / unit.Factor, ratios.OfMember))],
            Width = PlotWidth,
            Height = PlotHeight,
        };
        return new Figure(Charts.Lines(chart), $"{input.Title}. The circle marks the member.");
    }
}
