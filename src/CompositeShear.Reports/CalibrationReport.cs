using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Csv;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of a calibration.</summary>
public static class CalibrationReport
{
    /// <summary>The title counts the provisions if there are more than this to name.</summary>
    private const int MostInTitle = 2;

    /// <summary>The report: a conclusion, the statistics, and each factor's working and evidence. Its CSV has a row for each factor.</summary>
    public static Report ToReport(this Calibration calibration)
    {
        var ruleSets = calibration.Results.Select(result => result.RuleSet).Distinct().ToList();
        var title = ruleSets.Count is > 0 and <= MostInTitle
            ? Spelling.List(ruleSets.Select(new RuleSetNames(ruleSets).Of))
            : $"{ruleSets.Count} provisions";
        Document Make(List<Block> blocks) =>
            new("Calibration of a resistance factor", title, blocks) { Footer = $"CompositeShear {Wording.Version}" };
        var content = new ReportContent(
            () => Make(Whole(calibration)),
            json => CalibrationJson.Write(json, calibration)
        )
        {
            Summary = () => Make(CalibrationConclusion.Of(calibration)),
            Csv = () => CalibrationCsv.Write(calibration),
        };
        return new Report(content, calibration.Validation.Units);
    }

    private static List<Block> Whole(Calibration calibration) =>
        [
            .. CalibrationConclusion.Of(calibration),
            .. calibration.Results is [{ Phi: not null } only] ? FactorPlots.Leading(only) : [],
            .. CalibrationBasis.Of(calibration),
            .. calibration.Results.SelectMany(result => new FactorBlocks(result).All()),
            new Heading(1, "Sources"),
            CalculationBlocks.Sources(calibration.Validation.Results.Select(result => result.RuleSet).Distinct()),
            CalibrationBasis.Identity(calibration.Statistics),
        ];
}
