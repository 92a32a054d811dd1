using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What must be known of a calibrated factor before it is used.</summary>
internal sealed class FactorWarnings(RuleCalibration result)
{
    private const int EnoughTests = 30;
    private const int EnoughSeries = 5;

    /// <summary>Tests of filled tubes seldom scatter less than this.</summary>
    private const double UsualLeastCov = 0.05;

    /// <summary>A mean ratio above this, or below its inverse, is more likely a slip of units than a finding.</summary>
    private const double MostPlausibleBias = 4;

    private ReliabilityMethod Method => result.Calibration.Method;

    private FactorEvidence Evidence => result.Evidence!;

    private double Phi => result.Phi!.Value;

    private double Adopted => result.RoundedPhi ?? Phi;

    /// <summary>Those that follow from the choice of statistics and method, and so hold for every rule set.</summary>
    private static List<string> OfChoices(Calibration calibration)
    {
        var statistics = calibration.Statistics;
        var method = calibration.Method;
        var unverified = statistics
            .UsedBy(method)
            .Where(variable => variable.Source.Provenance == Provenance.Unverified)
            .ToList();
        var warnings = new List<string>();
        if (unverified.Count > 0)
        {
            var names = Spelling.List(unverified.Select(variable => variable.Name.ToLowerInvariant()));
            warnings.Add($"The statistics of {names} are unverified: they were not checked against their source.");
        }

        warnings.AddRange(method.UsesLoads || !statistics.IsBuiltIn ? statistics.Warnings : []);
        warnings.AddRange(method.Warning is { } warning ? [warning] : []);
        return warnings;
    }

    public List<string> All()
    {
        if (result.Refusal is { } refusal)
        {
            return
            [
                $"No resistance factor could be calculated. {refusal}",
                .. OfTable().Where(warning => !refusal.Contains(warning, StringComparison.Ordinal)),
            ];
        }

        string?[] ofUse = [AboveOne(), Size()];
        return [.. WithinRange(), .. ofUse.OfType<string>(), .. OfChoices(result.Calibration)];
    }

    /// <summary>Those that put the factor in doubt even for a member within the tested range.</summary>
    public List<string> WithinRange()
    {
        string?[] ofTests =
        [
            FewTests(),
            LittleScatter(),
            OddBias(),
            FewSeries(),
            WeakSubsets(),
            LowTests(),
            LowMatch(),
        ];
        return [.. OfTable(), .. ofTests.OfType<string>()];
    }

    private List<string> OfTable() => result.TableOfTests.Warnings(result.Validation);

    private string? FewTests()
    {
        if (result.Count >= EnoughTests)
        {
            return null;
        }

        var allowance = Method.AllowsForFewTests
            ? "The method allows for a small number of tests, but not for sizes, materials or loading that were not tested."
            : "The method takes their mean and scatter as exact, so the factor may be much too high. Use the low end of its range.";
        return $"The factor is based on only {result.Count} tests. {allowance}";
    }

    private string? LittleScatter() =>
        result.Cov < UsualLeastCov
            ? $"The tests scatter unusually little (COV {Decimals.Fixed(result.Cov.Value, 3)}). "
                + "If they are repeats of one specimen, or the equation was fitted to them, the factor is too high."
            : null;

    private string? OddBias() =>
        result.Bias is > MostPlausibleBias or < 1 / MostPlausibleBias
            ? $"The tests average {Figures.Write(result.Bias.Value, 2)} times the calculated strength. "
                + "Check the units, and that the rule set describes the way in which these specimens failed."
            : null;

    private string? AboveOne() =>
        Phi > 1
            ? "φ is above 1, because the equation underestimates these tests. That margin may not exist in other members: adopt no more than 1.00."
            : null;

    private string? Size() => SizeEvidence.Of(result.TableOfTests, result.Predictions)?.Warning;

    private string? FewSeries()
    {
        if (Evidence.SeriesCount == 1)
        {
            return "All the tests count as one series, so the range of φ leaves out the differences between laboratories and is too narrow. "
                + "If there are several series, name them in a column 'series'.";
        }

        return Evidence.SeriesCount < EnoughSeries
            ? $"The tests come from only {Evidence.SeriesCount} series, so the range of φ is itself uncertain, and probably too narrow."
            : null;
    }

    private string? WeakSubsets()
    {
        var weak = Evidence
            .Subsets.Where(subset => Math.Round(subset.Phi, 2) < Adopted)
            .OrderBy(subset => subset.Phi)
            .ToList();
        var described = weak.Select(subset =>
            $"{Decimals.Two(subset.Phi)} for {subset.Name} ({subset.Ratios.Count} tests)"
        );
        return weak.Count == 0
            ? null
            : $"Some groups of tests, taken alone, need a factor below {Decimals.Two(Adopted)}: {Spelling.List(described)}.";
    }

    private string? LowTests()
    {
        var low = result.Predictions.Where(test => test.Ratio < Adopted).ToList();
        if (low.MinBy(test => test.Ratio) is not { } lowest)
        {
            return null;
        }

        return $"{Spelling.Count(low.Count, "test")} failed below {Decimals.Two(Adopted)} times the calculated strength. "
            + $"The lowest is {Spelling.Shorten(lowest.Id)}, at {Decimals.Two(lowest.Ratio!.Value)}.";
    }

    private string? LowMatch() =>
        result.MatchedFactor is { } matched && Method.DefaultTarget is { } usual && matched.Beta < usual.Beta
            ? $"{result.Calibration.Target.Match!.ShortTitle} achieves β = {Decimals.Two(matched.Beta)} on these tests, "
                + $"which is below the usual target of {Figures.Write(usual.Beta)}. A factor calibrated to match it is no safer than that provision."
            : null;
}
