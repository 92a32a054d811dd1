using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The first page of a calibration: the factor, how sure it is, which members it is for, and every warning.</summary>
internal static class CalibrationConclusion
{
    public static List<Block> Of(Calibration calibration)
    {
        var results = calibration.Results;
        var factored = results.Where(result => result.Phi is not null).ToList();
        var common =
            factored.Count < 2
                ? []
                : factored[0]
                    .Warnings.Where(warning => factored.TrueForAll(result => result.Warnings.Contains(warning)))
                    .ToList();
        return
        [
            .. results.Count > 1 ? [Overview(calibration)] : Array.Empty<Block>(),
            .. Callout.IfAny(Tone.Warning, "Warnings that apply to every factor", common),
            .. results.SelectMany(result => Of(result, common)),
            .. Callout.IfAny(Tone.Warning, "Not calibrated", ValidationConclusion.Gaps(calibration.Validation)),
        ];
    }

    /// <summary>The rule set's name; with the member kind, if it is calibrated on more than one table.</summary>
    public static string Name(RuleCalibration result)
    {
        var isRepeated = result.Calibration.Results.Count(other => other.RuleSet.Id == result.RuleSet.Id) > 1;
        return isRepeated
            ? $"{result.RuleSet.ShortTitle}, {TableBlocks.Kind(result.TableOfTests)}"
            : result.RuleSet.ShortTitle;
    }

    public static string Range(FactorRange? range) =>
        range is null ? Wording.Absent : $"{Decimals.Two(range.Low)} to {Decimals.Two(range.High)}";

    private static Table Overview(Calibration calibration)
    {
        Column[] columns =
        [
            new("Provision"),
            new("Tests", true),
            new("Mean", true),
            new("COV", true),
            new("Target β", true),
            new("φ", true),
            new("90% range", true),
            new("β with current φ", true),
        ];
        var rows = calibration.Results.Select(result => new TableRow([
            Name(result),
            $"{result.Count}",
            Statistic.Ratio(result.Bias),
            Statistic.Ratio(result.Cov),
            Statistic.Ratio(result.TargetBeta),
            Prose.Strong(result.Phi is { } phi ? Decimals.Two(phi) : "none"),
            Range(result.PhiRange),
            Statistic.Ratio(result.OwnBeta),
        ]));
        return new Table(columns, [.. rows])
        {
            Caption =
                $"Resistance factors by {calibration.Method.Name}. Mean and COV are those of the ratio test/calculated",
        };
    }

    private static Block[] Of(RuleCalibration result, List<string> common)
    {
        Prose name = Prose.Strong($"{Name(result)}: ");
        if (result.Phi is not { } phi)
        {
            return
            [
                new Verdict(Tone.Warning, "NO FACTOR", [name + result.Refusal!]),
                .. Callout.IfAny(Tone.Warning, "Warnings", result.Warnings.Skip(1)),
            ];
        }

        string?[] lines =
        [
            Method(result.Calibration),
            Tests(result),
            Uncertainty(result),
            OwnFactor(result),
            Scope(result),
        ];
        return
        [
            new Verdict(Tone.Neutral, $"φ = {Decimals.Two(phi)}", [name + Finding(result)]),
            new Bullets([.. lines.OfType<string>()]),
            .. Callout.IfAny(Tone.Warning, "Warnings", result.Warnings.Except(common)),
        ];
    }

    private static string Finding(RuleCalibration result)
    {
        var beta = Decimals.Two(result.TargetBeta!.Value);
        var target = result.Calibration.Target.Match is { } match
            ? $"this resistance factor gives the same reliability as {match.ShortTitle}, which achieves β = {beta} on the same tests with {result.MatchedFactor}."
            : $"this resistance factor gives a reliability index β of {beta}.";
        var adopt = result.RoundedPhi switch
        {
            null => "It is too low for use in design.",
            _ when result.Phi > 1 => "Do not adopt a factor above 1.00.",
            { } rounded => $"Rounded down, the value for design within the tested range is {Decimals.Two(rounded)}.",
        };
        return $"{target} {adopt}";
    }

    private static string Method(Calibration calibration)
    {
        var statistics = calibration.Statistics;
        var loads = calibration.Method.UsesLoads
            ? $" The load combination is {CalibrationBasis.Combination(statistics)}."
            : "";
        return $"The factor is calculated by {CalibrationBasis.FullName(calibration.Method)}. "
            + $"Statistics: {Spelling.InSentence(statistics.Title).TrimEnd('.')}.{loads}";
    }

    private static string Tests(RuleCalibration result)
    {
        var where = result.Calibration.Request.Tests.Where is { } filter ? $" with {filter.Text}" : "";
        var excluded = result.Validation.All.Predictions.Count - result.Count;
        return $"It is based on {result.Count} tests{where}, in {result.Evidence!.SeriesCount} series. "
            + $"The test loads average {Statistic.Ratio(result.Bias)} times the calculated strength, with a COV of {Statistic.Ratio(result.Cov)}."
            + TableBlocks.Settings(result.TableOfTests.Source)
            + (
                excluded == 0
                    ? ""
                    : $" It excludes {Spelling.Count(excluded, "test that is", "tests that are")} out of scope or without a result."
            );
    }

    private static string Uncertainty(RuleCalibration result)
    {
        var other = result.Evidence!.RangeBySeries is null ? "specimens" : "test series";
        var error = result.StandardError is { } known
            ? $" Sampling adds a standard error of {Figures.Write(known, 1)}."
            : "";
        return $"The 90% confidence range of φ is {Range(result.PhiRange)}, given the limited number of {other}.{error}";
    }

    private static string? OwnFactor(RuleCalibration result)
    {
        if (result.OwnFactor is not { } own)
        {
            return null;
        }

        var standing = own.Beta < result.TargetBeta - 0.005 ? "is below" : "meets";
        return $"With its current {own}, the provision achieves β = {Decimals.Two(own.Beta)}, which {standing} the target.";
    }

    private static string? Scope(RuleCalibration result) =>
        TableBlocks.Range(result.TableOfTests, result.Predictions.Select(test => test.Specimen))
            is { Length: > 0 } range
            ? $"The factor applies only to this member type ({TableBlocks.Kind(result.TableOfTests)}), within the tested range: {range}."
            : null;
}
