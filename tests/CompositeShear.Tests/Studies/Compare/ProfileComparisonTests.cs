using System.Text;
using System.Text.Json;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

/// <summary>Comparisons of whole codes, of chosen limit states, and under an agency's profile.</summary>
public class ProfileComparisonTests
{
    private static readonly string Shaft = Repository.PathOf("reports/drilled-shaft.yaml");
    private static readonly string CasedShaft = Repository.PathOf("reports/cased-shaft.yaml");

    /// <summary>It passes the first anchor code, at 0.9 in bending, and fails the second, at 1.125.</summary>
    private static readonly Member Pin = Anchors.Pin("d: 10 mm, V: 4 kN, M: 90 N*m");

    private static Comparison Under(string adopted, Member member, params string[] limitStates) =>
        Comparison.For(
            CodeDiffTests.Library,
            member,
            new ComparisonRequest
            {
                Profile = AgencyProfile.Parse(
                    $"profile: The State\nperiods: [{{from: 2020-01-01, rules: [{adopted}]}}]"
                ),
                AsOf = new DateOnly(2024, 1, 1),
                LimitStates = limitStates,
            }
        );

    private static List<string> LimitStates(params string[] arguments) =>
        [
            .. Cshear
                .Run(["compare", .. arguments, "--format", "json"])
                .Json.GetProperty("results")
                .EnumerateArray()
                .Select(result => result.GetProperty("limit_state").GetString())
                .Distinct()
                .Order(),
        ];

    [Fact]
    public void Without_a_profile_nothing_is_said_to_govern_and_old_editions_are_marked()
    {
        var comparison = Comparison.Of(BuiltIn.Library, Member.Load(Shaft));
        var page = Encoding.UTF8.GetString(comparison.ToReport().Render(ReportFormat.Markdown));

        Assert.Equal("aisc-360-shear@2010", comparison.Check.Governing["shear"].Result.RuleSet.Id);
        Assert.Equal("aisc-360-shear@2022", comparison.SupersededBy["aisc-360-shear@2010"]);
        Assert.Equal("aashto-lrfd@2024", comparison.SupersededBy["aashto-lrfd-shear@2014"]);
        Assert.DoesNotContain("aisc-360-shear@2022", comparison.SupersededBy.Keys);
        Assert.Contains(
            "The lowest strength in shear is by AISC 360-10 §I4.1 (superseded)",
            comparison.ToReport().ToString().Flat()
        );
        Assert.DoesNotContain("Governed by", page);
        Assert.Contains("No load is given for bond, so it is not shown.", page);
        Assert.DoesNotContain("# Bond", page);
    }

    [Fact]
    public void What_the_agency_adopted_governs_though_another_is_lower()
    {
        var comparison = Under("anchors@1", Pin);
        var json = JsonDocument.Parse(comparison.ToReport().Render(ReportFormat.Json)).RootElement;
        var text = comparison.ToReport().ToString().Flat();

        Assert.Equal("pin-bending@1", comparison.Leads["bending"].Result.RuleSet.Id);
        Assert.Equal("pin-bending@2", comparison.Lowest["bending"].Result.RuleSet.Id);
        Assert.Equal("pin-bending@1", json.GetProperty("governing").GetProperty("bending").GetString());
        Assert.Equal("pass", json.GetProperty("verdict").GetString());
        Assert.Contains("PASS ] Bending governs", text);
        Assert.Contains("The lowest strength in bending is by pin-bending@2: utilization 1.1", text);
    }

    [Fact]
    public void An_adopted_rule_set_with_no_verdict_is_not_replaced_by_one_that_passes()
    {
        var large = Anchors.Pin("d: 40 mm, V: 4 kN, M: 90 N*m");
        var comparison = Under("pin-shear@1", large);
        var text = comparison.ToReport().ToString().Flat();

        Assert.Empty(comparison.Leads);
        Assert.Contains("NO VERDICT ]", text);
        Assert.Contains("The agency adopted no rule set for", text);
    }

    [Fact]
    public void A_limit_state_that_the_agency_has_no_rule_for_has_no_verdict() =>
        Assert.Contains("[ NO VERDICT ]", Under("pin-shear@1", Pin, "bending").ToReport().ToString());

    [Fact]
    public void Codes_stand_against_limit_states_with_ratios_and_failing_limits()
    {
        var pin = Anchors.Pin("d: 10 mm, s: 35 mm, V: 4 kN, T: 8 kN, M: 60 N*m");
        var text = Comparison.Of(CodeDiffTests.Library, pin, "anchors@1", "anchors@2").ToReport().ToString().Flat();

        Assert.Contains("[ LOWEST FAILS ]", text);
        Assert.Contains("Code Shear Tension Bending Combined Spacing", text);
        Assert.Contains("*0.50 *0.40 0.60 0.80 pass", text);
        Assert.Contains("New anchor code *0.50 – *0.75 *0.90 * FAIL", text);
    }

    [Fact]
    public void Limit_states_or_load_cases_widen_shear_and_bond()
    {
        Assert.Equal(["bond", "shear"], LimitStates(Shaft));
        Assert.Equal(["flexure", "shear"], LimitStates(Shaft, "--limit-states", "shear,flexure"));
        Assert.Equal(["flexure"], LimitStates(Shaft, "--rules", "aisc-360@2022", "--limit-states", "flexure"));
        Assert.Equal(LimitStates(CasedShaft), LimitStates(Shaft, "--limit-states", "all"));
        Assert.Contains("interaction", LimitStates(CasedShaft));
    }

    [Theory]
    [InlineData("--limit-states sheer", "'shear'")]
    [InlineData("--as-of 2024-01-01", "Add --profile")]
    [InlineData("--rules roeder-shear --limit-states bond", "None of the chosen rule sets checks bond")]
    public void The_command_refuses_bad_usage(string arguments, string cause)
    {
        var run = Cshear.Run(["compare", Shaft, .. arguments.Split(' ')]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_summary_under_a_profile_overlays_the_curves_and_verifies()
    {
        using var scratch = new Scratch();
        var profile = scratch.Write(
            "agency.yaml",
            "profile: The State\nperiods: [{from: 2020-01-01, rules: [aisc-360@2016]}]"
        );
        var path = scratch.PathOf("comparison.html");
        string[] options = ["--rules", "en-1994@2004", "--profile", profile, "--as-of", "2024-01-01", "--summary"];

        Assert.Equal(0, Cshear.Run(["compare", CasedShaft, .. options, "--out", path]).ExitCode);
        Assert.Contains("Design strengths under axial load and bending", File.ReadAllText(path));
        Assert.Contains("AISC 360-16 (adopted, superseded)", File.ReadAllText(path));
        Assert.Equal(0, Cshear.Run("verify", path).ExitCode);
    }
}
