using CompositeShear.Reports.Documents;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The plots of one factor: β against φ, the ratio against each measure, and the ratios on lognormal paper.</summary>
internal static class FactorPlots
{
    private const double Height = 190;

    /// <summary>β against φ, and the ratio against size. They stand on the first page of a report that has one factor.</summary>
    public static Block[] Leading(RuleCalibration result) =>
        RatioPlots.InPairs([Reliability(result), .. Ratios(result).Take(1)]);

    /// <summary>All that are not on the first page.</summary>
    public static Block[] Of(RuleCalibration result)
    {
        if (result.Phi is null)
        {
            return RatioPlots.InPairs(Ratios(result));
        }

        var rest = RatioPlots.InPairs([.. Ratios(result).Skip(1), LognormalPaper(result)]);
        return result.Calibration.Results.Count == 1 ? rest : [.. Leading(result), .. rest];
    }

    private static IEnumerable<Figure> Ratios(RuleCalibration result) =>
        new RatioPlots(result.TableOfTests, result.Validation).Ratios();

    private static Figure Reliability(RuleCalibration result)
    {
        var target = result.TargetBeta!.Value;
        var curve = result.Curve().Select(point => new Point(point.Phi, point.Beta));
        List<MarkedPoint> marks = [new(new(result.Phi!.Value, target), $"φ = {Decimals.Two(result.Phi.Value)}")];
        if (result.OwnFactor is { } own)
        {
            marks.Add(new(new(own.Mean, own.Beta), $"current {own}"));
        }

        var chart = new XyChart(new("Resistance factor φ"), new("Reliability index β"), [new("", [.. curve])])
        {
            Guides = [new HorizontalGuide(target, "target")],
            Marks = marks,
            Width = RatioPlots.Width,
            Height = Height,
        };
        return new Figure(Charts.Lines(chart), "Reliability index against resistance factor.");
    }

    private static Figure LognormalPaper(RuleCalibration result)
    {
        var paper = new LognormalPaper(result.Predictions, result.Ratios);
        var tests = Thinning.Of([.. paper.Points.Select(point => new Point(point.LogRatio, point.Score))], point =>
            point
        );
        var chart = new XyChart(new("ln(test/calculated)"), new("Standard normal score"), [new("", [.. tests])])
        {
            Guides = [new SlopedGuide(new(paper.MedianLog, 0), 1 / paper.LogDeviation)],
            Width = RatioPlots.Width,
            Height = RatioPlots.Height,
        };
        return new Figure(
            Charts.Scatter(chart),
            "Lognormal probability plot. The fitted line is unconservative if the lowest points lie to its left."
                + Thinning.Note(result.Count)
        );
    }
}
