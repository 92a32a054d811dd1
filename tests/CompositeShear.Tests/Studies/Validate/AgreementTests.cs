using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

/// <summary>A rule whose strength in kN is its diameter in mm, so that every statistic can be worked on paper.</summary>
public sealed class AgreementTests : IDisposable
{
    private static readonly RuleLibrary Library = BuiltIn.Library.WithText(
        """
        format: 1
        family: plain
        edition: "1"
        kind: research
        applies_to: [circular-cfst]
        limit_state: shear
        source: {citation: None, provenance: unverified}
        limits:
          - {require: "D <= [500 mm]", else: out-of-scope, why: Too large.}
          - {require: "D <= [900 mm]", else: not-applicable, why: Far too large.}
        steps:
          - {id: Vn, title: Strength, clause: "1", dimension: force, formula: "D * [1 kN] / [1 mm]"}
        result: {nominal: Vn}
        """
    );

    private const string Table = """
        id,series,D [mm],t [mm],V_test [kN],mode,slip [mm]
        A,one,100,5,200,shear,1
        B,one,200,5,100,flexure,2
        C,two,400,5,600,shear,
        outside,two,600,5,300,shear,4
        none,two,1000,5,300,shear,5
        lacking,two,,5,300,shear,6
        untested,two,300,5,,shear,7
        unreadable,two,abc,5,300,shear,8
        solid,two,300,150,300,shear,9
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_statistic_is_as_worked_by_hand()
    {
        // Ratios 2, 0.5, 1.5; errors 100, −100, 200 kN; test loads of mean 300 kN, with 140000 kN² about it.
        var found = Run().All.InScope!;

        Assert.Equal((3, 1, 0.5, 2), (found.Count, found.Overestimated, found.Minimum, found.Maximum));
        Assert.Equal(4.0 / 3, found.Mean, 1e-12);
        Assert.Equal(Math.Sqrt(7.0 / 12), found.StandardDeviation!.Value, 1e-12);
        Assert.Equal(Math.Sqrt(7.0 / 12) * 3 / 4, found.Cov!.Value, 1e-12);
        Assert.Equal(1.0 / 3, found.OverestimatedShare, 1e-12);
        Assert.Equal(1 - (60_000.0 / 140_000), found.RSquared!.Value, 1e-12);
        Assert.Equal(20_000, found.MeanSquareError.In("kN^2"), 1e-6);
        Assert.Equal(Math.Sqrt(20_000), found.RootMeanSquareError.In("kN"), 1e-9);
        Assert.Equal(400.0 / 3, found.MeanAbsoluteError.In("kN"), 1e-9);
        Assert.Equal((0.5 + 1 + (1.0 / 3)) / 3, found.Mape, 1e-12);
        Assert.Equal(400.0 / 900, found.WeightedMape, 1e-12);
    }

    [Fact]
    public void Each_series_has_its_own_and_one_test_has_no_spread()
    {
        var series = Run().Series;

        Assert.Equal(["one", "two"], series.Keys);
        Assert.Equal(1.25, series["one"].InScope!.Mean, 1e-12);
        Assert.Null(series["one"].OutOfScope);
        Assert.Equal(
            (1.5, null, null, null),
            series["two"].InScope is { } one ? (one.Mean, one.StandardDeviation, one.Cov, one.RSquared) : default
        );
    }

    [Fact]
    public void No_specimen_is_dropped()
    {
        var all = Run().All;

        Assert.Equal(
            [
                Status.Computed,
                Status.Computed,
                Status.Computed,
                Status.OutOfScope,
                Status.NotApplicable,
                Status.MissingInput,
                Status.Computed,
                Status.Invalid,
                Status.Invalid,
            ],
            all.Predictions.Select(each => each.Status)
        );
        Assert.Equal((1, 0.5), (all.OutOfScope!.Count, all.OutOfScope.Mean));
        Assert.Equal(1, all.Untested);
        Assert.All(all.Predictions, each => Assert.Equal(each.Status == Status.Computed, each.Reason is null));
    }

    [Theory]
    [InlineData("D < [1 ft]", "A B untested")]
    [InlineData("D/t == 40", "B")]
    [InlineData("As > [5000 mm^2] and V_test >= [500 kN]", "C")]
    [InlineData("series == 'one' and mode != 'flexure'", "A")]
    [InlineData("slip < [0.1 in]", "A B")]
    [InlineData("id == 'C' or not given(V_test)", "C untested")]
    [InlineData("not given(slip) or not given(D)", "C lacking")]
    public void A_filter_reads_inputs_properties_loads_and_other_columns_but_hides_no_invalid_row(
        string where,
        string kept
    ) => Assert.Equal($"{kept} unreadable solid", string.Join(' ', Run(where).All.Predictions.Select(each => each.Id)));

    [Theory]
    [InlineData("D > 100", "must have the same dimension or type")]
    [InlineData("slip > 1", "must have the same dimension or type")]
    [InlineData("D/t", "must be a condition")]
    [InlineData("slap > [1 mm]", "Did you mean 'slip'")]
    [InlineData("series == 'three'", "not one of the choices")]
    [InlineData("a/D > 0.15", "No specimen has all")]
    public void A_faulty_filter_is_refused(string where, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(where)).Message);

    [Fact]
    public void Specimens_that_the_filter_cannot_judge_are_counted()
    {
        var table = Validate("slip < [3 mm]").Tables[0];

        Assert.Equal((4, 4, 1), (table.Specimens.Count, table.Filtered, table.Undecided));
    }

    private RuleValidation Run(string? where = null) => Assert.Single(Validate(where).Results);

    private Validation Validate(string? where) =>
        Validation.OfTable(
            Library,
            _scratch.Write("tests.csv", Table),
            "circular-cfst",
            new ValidationOptions { Rules = ["plain"], Where = where }
        );
}
