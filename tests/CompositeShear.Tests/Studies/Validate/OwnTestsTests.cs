using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

/// <summary>Tables of tests as they are published, and test loads other than shear.</summary>
public sealed class OwnTestsTests : IDisposable
{
    /// <summary>The filled HSS of AISC Design Examples I.4 to I.6: Pn = 490 kip, Tn = 520 kip and Mn = 156 kip·ft, each within 0.5%.</summary>
    private const string Hss = "6,10,0.349,50,5,14,rounded";

    private const string Columns = $"""
        id,B [in],H [in],t [in],Fy [ksi],fc [ksi],Lc [ft],corners,P_test [kip],M_test [kip-ft]
        column,{Hss},588,
        beam,{Hss},0,-171.6
        both,{Hss},294,117
        light,{Hss},49,156
        tie,{Hss},-572,0
        """;

    private const string LengthNamedL = """
        id,Lab,D [mm],t [mm],L [mm],fc [MPa],N_test [kN]
        A,North,200,5,250,40,100
        B,South,200,5,900,40,300
        """;

    private const string AsStress = """
        id,D [mm],t [mm],L_bond [mm],fc [MPa],fc_type,bond stress [MPa]
        A,200,5,400,50,cube,0.9
        """;

    /// <summary>A strength that is a stress, and an interaction that is not proportional to its loads.</summary>
    private static readonly RuleLibrary Toys = BuiltIn
        .Library.WithText(
            "{member_kind: pin, inputs: {d: {dimension: length}, T: {dimension: force}, V: {dimension: force}}}"
        )
        .WithText(
            """
            {family: bearing, edition: "1", kind: research, applies_to: [pin], limit_state: bearing, source: {citation: None, provenance: unverified},
             steps: [{id: f, formula: "d * [10 MPa] / [1 mm]"}], result: {nominal: f}}
            """
        )
        .WithText(
            """
            {family: ellipse, edition: "1", kind: research, applies_to: [pin], limit_state: combined, source: {citation: None, provenance: unverified},
             steps: [{id: U, formula: "(T / [100 kN])^2 + (V / [50 kN])^2"}], result: {ratio: U}}
            """
        );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>0.55 MPa × π × 190 mm × 100 mm.</summary>
    [Fact]
    public void Eurocode_bond_counts_no_more_than_the_bonded_length()
    {
        var test = Run(
            "id,D [mm],t [mm],L_bond [mm],fc [MPa],N_test [kN]\nshort,200,5,100,40,50\n",
            "circular-cfst",
            "en-1994-bond"
        );

        Assert.Equal(32.83, test.Results[0].All.Predictions[0].Calculated!.Value.In("kN"), 0.005);
    }

    [Fact]
    public void A_default_in_place_of_the_bonded_length_is_warned_of_in_every_output()
    {
        string[] options = ["--rules", "aisc-360-bond", "--map", "Lab=series"];
        const string Warning = "An assumed value was used in place of a measured one";

        var text = Command(LengthNamedL, options);
        var csv = Command(LengthNamedL, [.. options, "--format", "csv"]);
        var markdown = Command(LengthNamedL, [.. options, "--format", "md"]).Output;
        var json = Command(LengthNamedL, [.. options, "--format", "json"]).Json;

        Assert.Contains(Warning, text.Output);
        Assert.Contains($"warning: {Warning}", csv.Error);
        Assert.Contains("A default stands in for L_bond.", csv.Output);
        Assert.InRange(
            markdown.IndexOf(Warning, StringComparison.Ordinal),
            0,
            markdown.IndexOf("mean test/calculated ratio", StringComparison.Ordinal)
        );
        Assert.Contains("L_bond", json.GetProperty("tables")[0].GetProperty("warnings")[0].GetString());
        Assert.Equal(
            ["North", "South"],
            json.GetProperty("results")[0]
                .GetProperty("series")
                .EnumerateArray()
                .Select(each => each.GetProperty("series").GetString())
        );
    }

    [Fact]
    public void The_warning_goes_once_the_length_is_mapped() =>
        Assert.DoesNotContain(
            "An assumed value was used",
            Command(LengthNamedL, "--rules", "aisc-360-bond", "--map", "L=L_bond").Output
        );

    [Fact]
    public void A_mapped_series_can_be_filtered_on() =>
        Assert.Contains(
            "The filter keeps 1",
            Command(LengthNamedL, "--map", "Lab=series", "--where", "series == 'North'").Output
        );

    /// <summary>0.9 MPa × π × 190 mm × 400 mm.</summary>
    [Fact]
    public void A_bond_stress_becomes_a_load_and_a_cube_strength_is_warned_of()
    {
        var json = Command(
            AsStress,
            "--map",
            "bond stress=tau_test",
            "--where",
            "N_test > [200 kN]",
            "--format",
            "json"
        ).Json;

        var specimen = json.GetProperty("results")[0].GetProperty("specimens")[0];
        Assert.Equal(214.88, specimen.GetProperty("test").GetProperty("value").GetDouble(), 0.005);
        Assert.Contains(
            "mentions cubes, but fc is read as a cylinder strength",
            json.GetProperty("tables")[0].GetProperty("warnings")[0].GetString()
        );
    }

    [Fact]
    public void A_bond_stress_without_a_length_is_an_invalid_row()
    {
        var run = Command("D [mm],t [mm],tau_test [MPa]\n200,5,0.9\n", "--rules", "tao-bond");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("tests.csv:2: tau_test is a stress on the area p * L_bond", run.Error);
    }

    /// <summary>By H1-1 without factors: 294/490 + (8/9)(117/156) = 1.267, and 49/(2 × 490) + 156/156 = 1.05.</summary>
    [Theory]
    [InlineData("compression", "column", 1.2)]
    [InlineData("tension", "tie", 1.1)]
    [InlineData("flexure", "beam", 1.1)]
    [InlineData("interaction", "both", 1.267)]
    [InlineData("interaction", "light", 1.05)]
    [InlineData("interaction", "column", 1.2)]
    [InlineData("interaction", "beam", 1.1)]
    [InlineData("interaction", "tie", 1.1)]
    public void A_code_compares_each_limit_state_with_its_test_load(string state, string id, double ratio)
    {
        var result = Run(Columns, "rectangular-cfst", "aisc-360@2022")
            .Results.Single(each => each.RuleSet.LimitState == state);

        Assert.Equal(ratio, result.All.Predictions.Single(test => test.Id == id).Ratio!.Value, 0.005 * ratio);
        Assert.Equal(state == "interaction" ? 5 : 1, result.All.InScope!.Count);
    }

    [Fact]
    public void A_moment_has_its_own_columns_and_units()
    {
        string[] command =
        [
            "validate",
            _scratch.Write("tests.csv", Columns),
            "--member",
            "rectangular-cfst",
            "--rules",
            "aisc-360-flexure,aisc-360-interaction",
        ];

        var csv = Cshear.Run([.. command, "--format", "csv", "--out", _scratch.PathOf("page.html")]).Output.Split('\n');
        var json = Cshear.Run([.. command, "--format", "json"]).Json;

        Assert.EndsWith("test [kip],calculated [kip],ratio,notes,test [kip*ft],calculated [kip*ft]", csv[0]);
        Assert.Contains("beam,,aisc-360-flexure@2022,computed,,,1.10", csv[2]);
        Assert.Equal(
            "kip*ft",
            json.GetProperty("results")[0].GetProperty("in_scope").GetProperty("rmse").GetProperty("unit").GetString()
        );
        Assert.Contains("Test load (kip·ft)", File.ReadAllText(_scratch.PathOf("page.html")));
    }

    [Fact]
    public void A_test_has_no_creep_unless_its_table_says_so()
    {
        double Strength(params string[] creep)
        {
            var options = new ValidationOptions
            {
                Rules = ["en-1994-compression"],
                Set = creep.ToDictionary(_ => "creep"),
            };
            var validation = Validation.OfTable(
                BuiltIn.Library,
                _scratch.Write("tests.csv", Columns),
                "rectangular-cfst",
                options
            );
            return validation.Results[0].All.Predictions[0].Calculated!.Value.Value;
        }

        Assert.Equal(Strength("0"), Strength());
        Assert.True(Strength("2") < Strength());
    }

    [Fact]
    public void A_box_whose_corners_are_not_stated_is_within_the_scope_of_an_interaction()
    {
        var path = _scratch.Write(
            "tests.csv",
            "B [mm],H [mm],t [mm],Fy [MPa],fc [MPa],Lc [m],P_test [kN],M_test [kN*m]\n200,200,6,350,30,2,1500,70\n"
        );

        var run = Cshear.Run(
            "validate",
            path,
            "--member",
            "rectangular-cfst",
            "--rules",
            "aisc-360-interaction",
            "--format",
            "csv"
        );

        Assert.Contains("aisc-360-interaction@2022,computed", run.Output);
    }

    /// <summary>The equation gives 1.2² + 1.6² = 4 at the test loads, and is just met at half of them.</summary>
    [Fact]
    public void A_ratio_of_your_own_is_scaled_to_failure()
    {
        var path = _scratch.Write("tests.csv", "d [mm],T_test [kN],V_test [kN]\n20,120,80\n");

        var test = Assert.Single(Validation.OfTable(Toys, path, "pin").Results).All.Predictions[0];

        Assert.Equal(2, test.Ratio!.Value, 1e-6);
        Assert.Equal(60, test.Calculated!.Value.In("kN"), 1e-4);
    }

    [Fact]
    public void A_strength_of_any_dimension_is_compared_and_calibrated_within_the_range_of_its_inputs()
    {
        var rows = Enumerable.Range(10, 12).Select(d => $"{d},{d * (d % 2 == 0 ? 11 : 13)}\n");
        var path = _scratch.Write("tests.csv", $"d [mm],R_test [MPa]\n{string.Concat(rows)}");

        var result = Calibration
            .OfTable(Toys, path, "pin", new CalibrationOptions(["bearing"], DesignStatistics.Load("building")))
            .Results[0];
        var amended = Toys.WithText(result.ToAmendment());

        Assert.Equal(1.2, result.Bias!.Value, 1e-12);
        Assert.Equal(
            200 * result.RoundedPhi!.Value,
            amended.Check(Members.Of("pin", "d: 20 mm"), "bearing-calibrated").Results[0].Design!.Value.In("MPa"),
            1e-9
        );
        Assert.Equal(
            Status.OutOfScope,
            amended.Check(Members.Of("pin", "d: 22 mm"), "bearing-calibrated").Results[0].Status
        );
    }

    /// <summary>Every specimen is a column, so the equation's own factor is that of compression, 0.75.</summary>
    [Fact]
    public void An_interaction_equation_is_calibrated_but_not_amended()
    {
        var rows = Enumerable.Range(0, 10).Select(index => $"c{index},{Hss},{500 + (20 * index)},0\n");
        var path = _scratch.Write("tests.csv", $"{Columns.Split('\n')[0]}\n{string.Concat(rows)}");

        var result = Calibration
            .OfTable(
                BuiltIn.Library,
                path,
                "rectangular-cfst",
                new CalibrationOptions(["aisc-360-interaction"], DesignStatistics.Load("building"))
            )
            .Results[0];

        Assert.Equal(590 / 490.0, result.Bias!.Value, 0.005);
        Assert.Equal(0.75, result.OwnFactor!.Mean, 1e-5);
        Assert.Contains("interaction equation", Assert.Throws<InputException>(() => result.ToAmendment()).Message);
    }

    private Validation Run(string table, string kind, string rules) =>
        Validation.OfTable(
            BuiltIn.Library,
            _scratch.Write("tests.csv", table),
            kind,
            new ValidationOptions { Rules = [rules] }
        );

    private Cshear Command(string table, params string[] options) =>
        Cshear.Run(["validate", _scratch.Write("tests.csv", table), "--member", "circular-cfst", .. options]);
}
