using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Rules.Library;

/// <summary>Rule files written for release 1.0.0, whose own names the built-in files have gained since.</summary>
public class TakenNameTests
{
    private const string Tube = "D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi";

    [Fact]
    public void A_cap_named_Vu_max_does_not_shorten_the_shear_span()
    {
        const string Cap = """
            steps:
              - {id: Vu_max, title: Greatest shear permitted, dimension: force, formula: 0.5 * Fy * As}
            limits:
              - {id: cap, require: Vu <= Vu_max, else: out-of-scope, why: Over the office cap.}
            """;

        var result = Amended("aisc-360-shear@2022", Cap, "circular-cfst", $"{Tube}, Vu: 800 kip, Mu: 1020 kip-ft");

        // a = 1020 × 12 / 800 = 15.3 in, so a/D = 0.6375 and Kc = 1 + 8 × 0.0625 / 0.2 = 3.5.
        // Vn = 0.6 × 23.5 × 50 + 0.06 × 3.5 × 415.5 × 2 = 879.5 kip, and 0.9 Vn = 791.5 kip.
        Assert.Equal(15.3, result["a"].In("in"), 1e-9);
        Assert.Equal(791.5, result.Design.Value.In("kip"), 0.1);
        Assert.Equal(Status.Fail, result.Status);
    }

    [Fact]
    public void A_step_of_the_amendments_own_leaves_the_built_in_one_as_it_is()
    {
        const string Spacing = """
            steps:
              - {id: s_max, title: Office tie spacing, dimension: length, formula: "[24 in]"}
            limits:
              - {id: office, require: s <= s_max, else: warning, why: Wide.}
            """;

        var result = Amended("aisc-360-shear@2016", Spacing, "circular-cfst", Tied);

        // Half the effective depth, which is 0.8 of the 23 in core.
        Assert.Equal(9.2, result["builtin_s_max"].In("in"), 1e-9);
        Assert.Equal(24, result["s_max"].In("in"), 1e-9);
        Assert.Contains(result.Warnings, warning => warning.Contains("defines a s_max of its own"));
    }

    [Theory]
    [InlineData("""{id: s_max, formula: "[6 in]"}""")]
    [InlineData("""{id: s_max, title: Office tie spacing, dimension: length, formula: "[6 in]"}""")]
    public void A_step_that_the_amendment_does_not_use_is_amended(string step)
    {
        var result = Amended("aisc-360-shear@2016", $"steps: [{step}]", "circular-cfst", Tied);

        Assert.Equal(6, result["s_max"].In("in"), 1e-9);
        Assert.Null(result.Find("builtin_s_max"));
    }

    [Fact]
    public void A_step_of_the_first_release_is_amended_even_if_the_amendment_uses_it()
    {
        const string Factor = """
            steps:
              - {id: phi_v, title: Office factor, dimension: number, formula: 0.5}
            limits:
              - {id: office, require: phi_v < 1, else: warning, why: High.}
            """;

        var result = Amended("aisc-360-shear@2022", Factor, "circular-cfst", $"{Tube}, a: 24 in, Vu: 100 kip");

        Assert.Equal(0.5, result.Design.Value.Value / result.Nominal.Value.Value, 1e-12);
    }

    [Theory]
    [InlineData("circular-cfst", Tube, "n_bars", "number", "12")]
    [InlineData("circular-cfst", Tube + ", P: 500 kip", "Lc", "length", "300 ft")]
    [InlineData(
        "rectangular-cfst",
        "B: 12 in, H: 12 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi",
        "r_corner",
        "length",
        "9 in"
    )]
    public void An_input_of_the_amendments_own_is_not_the_member_kinds(
        string kind,
        string section,
        string name,
        string dimension,
        string value
    )
    {
        var own = $$"""
            inputs:
              {{name}}: {title: Own, dimension: {{dimension}}}
            limits:
              - {id: office, require: {{name}} > 0, else: warning, why: None.}
            """;
        var inputs = $"{section}, a: 24 in, Vu: 100 kip";
        var unamended = BuiltIn.Library.Check(Members.Of(kind, inputs), "aisc-360-shear@2022").Results[0];

        var result = Amended("aisc-360-shear@2022", $"applies_to: [{kind}]\n{own}", kind, $"{inputs}, {name}: {value}");

        Assert.Equal(Status.Pass, result.Status);
        Assert.Equal(unamended.Design, result.Design);
    }

    [Fact]
    public void A_member_kind_of_ones_own_can_still_include_filled_tube()
    {
        var library = BuiltIn
            .Library.WithText("member_kind: octagon\ninclude: [filled-tube]\ninputs: {D: {dimension: length}}")
            .WithText(
                """
                family: office
                edition: "1"
                kind: code
                applies_to: [octagon]
                limit_state: shear
                source: {citation: Memo, provenance: source}
                steps: [{id: Vn, dimension: force, formula: Fy * t * D^2 / a}]
                result: {nominal: Vn}
                """
            );

        var result = library.Check(Members.Of("octagon", $"{Tube}, Vu: 100 kip, Mu: 200 kip-ft"), "office").Results[0];

        // a = 24 in, so Vn = 50 × 0.5 × 24.
        Assert.Equal(600, result.Nominal.Value.In("kip"), 1e-9);
    }

    [Fact]
    public void A_load_case_overrides_an_input_of_the_files_own()
    {
        var member = Barred.WithLoad(new LoadCase("Full")).WithLoad(new LoadCase("Cut").With("n_bars", "2"));

        var result = WithOwnBars.Check(member, "office").Results[0];

        // 2 × 10 kip against 55 kip.
        Assert.Equal("Cut", result.LoadCase);
        Assert.Equal(2.75, result.Utilization.Value, 1e-9);
    }

    [Fact]
    public void Sizing_varies_an_input_of_the_files_own()
    {
        var size = SizeResult.Of(WithOwnBars, Barred, new SizeRequest("n_bars=1..20") { Rules = ["office"] });

        // 55 kip at 10 kip a bar.
        Assert.Equal(5.5, size.Windows[0].From.Value, 1e-6);
    }

    private static Member Barred => Members.Of("circular-cfst", $"{Tube}, Vu: 55 kip, n_bars: 8");

    private static RuleLibrary WithOwnBars =>
        BuiltIn.Library.WithText(
            """
            family: office
            edition: "1"
            kind: code
            applies_to: [circular-cfst]
            limit_state: shear
            source: {citation: Memo, provenance: source}
            inputs: {n_bars: {dimension: number}}
            steps: [{id: Vn, dimension: force, formula: "n_bars * [10 kip]"}]
            result: {nominal: Vn, design: Vn, demand: Vu}
            """
        );

    private static string Tied => $"{Tube}, a: 24 in, Vu: 100 kip, Asv: 0.62 in2, s: 20 in, Fyv: 60 ksi";

    private static Calculation Amended(string basis, string changes, string kind, string inputs) =>
        BuiltIn
            .Library.WithText($"family: office\nedition: \"1\"\nextend: {basis}\namended_by: Office\n{changes}")
            .Check(Members.Of(kind, inputs), "office")
            .Results[0];
}
