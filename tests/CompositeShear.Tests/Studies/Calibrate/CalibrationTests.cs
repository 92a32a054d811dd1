using System.Globalization;
using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

/// <summary>The expected figures of the built-in tests come from a separate calculation.</summary>
public sealed class CalibrationTests : IDisposable
{
    private const string Kenarangi = "kenarangi-bruneau-shear@2019";
    private const string Aisc = "aisc-360-shear@2022";

    private static readonly DesignStatistics Bridge = DesignStatistics.Load("bridge");
    private static readonly RuleCalibration Reference = Run(Options(Kenarangi));

    /// <summary>Its strength in kN is the diameter in mm, up to 500 mm.</summary>
    private static readonly RuleLibrary Plain = BuiltIn.Library.WithText(
        """
        family: plain
        edition: "1"
        kind: research
        applies_to: [circular-cfst]
        limit_state: shear
        source: {citation: None, provenance: unverified}
        limits: [{require: "D <= [500 mm]", else: out-of-scope, why: Too large.}]
        steps: [{id: Vn, clause: "1", dimension: force, formula: "D * [1 kN] / [1 mm]"}]
        result: {nominal: Vn}
        """
    );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Kenarangi_and_Bruneau_for_bridges()
    {
        Assert.Equal(135, Reference.Count);
        Assert.Equal(3.5, Reference.TargetBeta);
        Assert.Equal(0.781, Reference.Phi!.Value, 0.002);
        Assert.Equal(0.75, Reference.RoundedPhi);
        Assert.Null(Reference.OwnBeta);
    }

    /// <summary>Two runs of 2,000 draws differ by up to 0.01 at these fractiles, and the separate one is rounded to 0.005.</summary>
    [Fact]
    public void Redrawing_whole_series_gives_a_wider_range_than_redrawing_tests()
    {
        var byTests = Reference.Evidence!.RangeByTests!;

        Assert.Equal(0.64, Reference.PhiRange!.Low, 0.015);
        Assert.Equal(0.95, Reference.PhiRange.High, 0.015);
        Assert.Equal(0.71, byTests.Low, 0.015);
        Assert.Equal(0.88, byTests.High, 0.015);
    }

    [Theory]
    [InlineData("a/D ≥ 0.25", 63, 0.901)]
    [InlineData("P/P0 = 0", 65, 0.626)]
    [InlineData("D ≥ 300 mm", 18, 0.888)]
    public void Subsets(string name, int count, double phi)
    {
        var subset = Reference.Evidence!.Subsets.Single(each => each.Name == name);

        Assert.Equal(count, subset.Ratios.Count);
        Assert.Equal(phi, subset.Phi, 0.002);
    }

    [Fact]
    public void Leaving_a_series_out_is_the_same_as_filtering_it_out()
    {
        var largest = Reference.Evidence!.Series[0];

        var without = Run(Options(Kenarangi) with { Where = $"series != '{largest.Name}'" });

        Assert.Equal(7, Reference.Evidence.Series.Count);
        Assert.Equal(58, largest.Own.Count);
        Assert.Equal(without.Phi!.Value, largest.Without.Phi, 1e-9);
    }

    [Fact]
    public void The_ratio_falls_with_size() =>
        Assert.Equal(-0.14, SizeEvidence.Of(Reference.TableOfTests, Reference.Predictions)!.Exponent(), 0.005);

    [Theory]
    [InlineData("117 of the 135 tests have D under 200 mm, and the largest has 508 mm")]
    [InlineData("0.63 for P/P0 = 0 (65 tests)")]
    [InlineData("dead load and live load are unverified")]
    [InlineData("do not reproduce AASHTO")]
    public void The_weaknesses_of_the_evidence_are_warned_of(string words) =>
        Assert.Contains(Reference.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    [Fact]
    public void Tests_out_of_scope_are_counted_apart_and_a_codes_own_factor_has_its_index()
    {
        var result = Run(Options(Aisc));

        Assert.Equal(123, result.Count);
        Assert.Equal(0.773, result.Phi!.Value, 0.002);
        Assert.Equal(0.715, result.OutOfScopeGroups()[1].Phi, 0.002);
        Assert.Equal(0.9, Run(Options(Aisc) with { Beta = result.OwnBeta }).Phi!.Value, 1e-6);
    }

    /// <summary>The validation follows the paper, which adds the concrete. A check does not.</summary>
    [Fact]
    public void A_rule_set_is_calibrated_with_its_own_defaults()
    {
        var result = Run(Options("aashto-lrfd-shear"));

        Assert.Equal(
            Members.Sh4.Under("aashto-lrfd-shear").KiloNewtons(),
            result.Predictions.Single(test => test.Id == "SH4").Calculated!.Value.In("kN"),
            1e-6
        );
        Assert.DoesNotContain(result.TableOfTests.Notes, note =>
            note.Contains("includes the concrete", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_factor_that_the_user_sets_has_its_index() =>
        Assert.Equal(
            3.051,
            Run(Options(Kenarangi) with { Set = new Dictionary<string, string> { ["phi"] = "0.9" } }).OwnBeta!.Value,
            0.002
        );

    [Theory]
    [InlineData(CalibrationMethod.Form)]
    [InlineData(CalibrationMethod.FirstOrder)]
    [InlineData(CalibrationMethod.Aisi)]
    [InlineData(CalibrationMethod.En1990)]
    public void A_provision_matched_to_itself_gets_its_own_factor(CalibrationMethod method) =>
        Assert.Equal(0.9, Run(Options(Aisc) with { Match = Aisc, Method = method }).Phi!.Value, 1e-5);

    [Fact]
    public void A_match_uses_the_tests_within_both_scopes_and_the_provisions_index()
    {
        var matched = Run(Options(Kenarangi) with { Match = Aisc });

        Assert.Equal(123, matched.Count);
        Assert.Equal(Run(Options(Aisc)).OwnBeta!.Value, matched.TargetBeta!.Value, 1e-9);
        Assert.Equal(matched.TargetBeta.Value, new FormMethod(Bridge).Beta(matched.Ratios, matched.Phi!.Value), 1e-5);
    }

    [Fact]
    public void A_factor_above_one_is_flagged_and_is_not_adopted()
    {
        var result = Run(Options(Kenarangi) with { Method = CalibrationMethod.Aisi, Beta = 2.5 });

        Assert.Equal(1.120, result.Phi!.Value, 0.002);
        Assert.Equal(1, result.RoundedPhi);
        Assert.Contains(result.Warnings, warning => warning.StartsWith("φ is above 1", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("yang-encased-shear", null, "were fitted")]
    [InlineData("wang-cfrp-shear", null, "No test is within the rule set's scope")]
    [InlineData(Kenarangi, "roeder-shear", "no resistance factor of its own")]
    [InlineData(Kenarangi, "aisc-360-bond", "does not check circular-cfst members in shear")]
    public void Built_in_tests_that_cannot_support_a_factor_give_none(string ruleSet, string? match, string words)
    {
        var result = Run(Options(ruleSet) with { Match = match, Method = CalibrationMethod.Aisi, Member = null });

        Assert.Null(result.Phi);
        Assert.Null(result.PhiRange);
        Assert.Contains(words, result.Refusal);
        Assert.Contains(words, result.Warnings[0]);
    }

    [Theory]
    [InlineData(CalibrationMethod.Form, 9, 0.1, "Only 9 tests are within the rule set's scope")]
    [InlineData(CalibrationMethod.Aisi, 2, 0.1, "needs at least 3")]
    [InlineData(CalibrationMethod.En1990, 3, 0.1, "needs at least 4")]
    [InlineData(CalibrationMethod.Form, 40, 0, "almost no scatter")]
    [InlineData(CalibrationMethod.Aisi, 40, 0, "almost no scatter")]
    public void Too_few_tests_or_no_scatter_give_no_factor(
        CalibrationMethod method,
        int count,
        double spread,
        string words
    )
    {
        var result = Own(method, count, spread);

        Assert.Null(result.Phi);
        Assert.Contains(words, result.Refusal);
    }

    [Theory]
    [InlineData(12, 0.2, "is based on only 12 tests")]
    [InlineData(40, 0.02, "scatter unusually little")]
    [InlineData(40, 0.2, "All the tests count as one series")]
    public void Thin_evidence_gives_a_factor_with_a_warning(int count, double spread, string words)
    {
        var result = Own(CalibrationMethod.Form, count, spread);

        Assert.InRange(result.Phi!.Value, result.PhiRange!.Low, result.PhiRange.High);
        Assert.Contains(result.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));
    }

    /// <summary>
    /// Ratios of 1.2 ± 20% in equal numbers: their mean has a standard error of 0.2/√n of itself. A higher mean also lowers the
    /// COV by the same fraction, which raises the first-order φ by β·VP²/√(VR² + VQ²) = 0.57 times as much again.
    /// </summary>
    [Fact]
    public void The_range_of_very_many_tests_is_that_of_their_standard_error()
    {
        var result = Own(CalibrationMethod.FirstOrder, 2000, 0.2);

        var width = (result.PhiRange!.High - result.PhiRange.Low) / result.Phi!.Value;
        var expected = 2 * 1.645 * 1.57 * 0.2 / Math.Sqrt(2000);
        Assert.Equal(expected, width, 0.1 * expected);
    }

    [Fact]
    public void A_row_that_cannot_be_read_stops_a_calibration()
    {
        var fault = Assert.Throws<InputException>(() => Own(CalibrationMethod.Form, 40, 0.2, "200,5,low\n"));

        Assert.Equal(43, Assert.Single(fault.Problems).Line);
    }

    private static CalibrationOptions Options(string ruleSet) => new([ruleSet], Bridge) { Member = "circular-cfst" };

    private static RuleCalibration Run(CalibrationOptions options) =>
        Calibration.Of(BuiltIn.Library, options).Results[0];

    /// <summary>Ratios that lie in turn above and below 1.2, and one very low test that is out of scope.</summary>
    private RuleCalibration Own(CalibrationMethod method, int count, double spread, string more = "")
    {
        var loads = Enumerable.Range(0, count).Select(index => 240 * (index % 2 == 0 ? 1 + spread : 1 - spread));
        var rows = loads.Select(load => $"200,5,{load.ToString(CultureInfo.InvariantCulture)}\n");
        var path = _scratch.Write("tests.csv", $"D [mm],t [mm],V_test [kN]\n600,5,10\n{string.Concat(rows)}{more}");
        return Calibration.OfTable(Plain, path, "circular-cfst", Options("plain") with { Method = method }).Results[0];
    }
}
