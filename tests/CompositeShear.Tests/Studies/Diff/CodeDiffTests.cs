using System.Text;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

/// <summary>The second edition of the anchor code has 80 N·m in bending, T/16 kN in its ratio, a spacing of 40 mm, and no tension check.</summary>
public class CodeDiffTests
{
    internal static readonly RuleLibrary Library = new[]
    {
        Second("bending", "steps: [{id: Mn, formula: '[80 MPa] * d^3'}]\nresult: {nominal: Mn, design: Mn, demand: M}"),
        Second(
            "combined",
            "steps: [{id: U, formula: 'V / ([100 MPa] * d^2) + T / ([160 MPa] * d^2)'}]\nresult: {ratio: U, required_when: given(V) and given(T)}"
        ),
        Second("spacing", "limits: [{when: given(s), require: s >= 4 * d, else: fail, why: Too close.}]"),
        "code: anchors\nedition: '2'\nshort_title: New anchor code\nrule_sets: [pin-shear@1, pin-bending@2, pin-combined@2, pin-spacing@2]",
    }.Aggregate(Anchors.Library, (library, text) => library.WithText(text));

    private static string Second(string limitState, string body) =>
        Anchors.RuleSet(limitState, body).Replace("edition: \"1\"", "edition: \"2\"");

    private static RuleDiff Editions(string family, Member member) =>
        RuleDiff.On(Library.Find($"{family}@1"), Library.Find($"{family}@2"), member);

    [Fact]
    public void Two_codes_are_paired_check_by_check()
    {
        var diff = CodeDiff.Of(Library.FindCode("anchors@1"), Library.FindCode("anchors@2"));
        var page = Encoding.UTF8.GetString(diff.ToReport().Render(ReportFormat.Markdown));

        Assert.Equal(
            ["shear False", "bending True", "combined True", "spacing True", "tension True"],
            diff.Checks.Select(pair => $"{pair.LimitState} {pair.AltersMeaning}")
        );
        Assert.Null(diff.Checks[^1].After);
        Assert.Contains("4 OF 5 CHECKS CHANGED", page);
        Assert.Contains("The check was removed", page);
    }

    [Fact]
    public void A_member_gets_the_verdict_of_each_whole_code()
    {
        var pin = Anchors.Pin("d: 10 mm, s: 35 mm", "name: A, V: 4 kN, T: 8 kN", "name: B, M: 60 N*m");
        var diff = CodeDiff.On(Library.FindCode("anchors@1"), Library.FindCode("anchors@2"), pin);
        var text = diff.ToReport().ToString().Flat();

        Assert.Matches(@"\[ PASS → FAIL \]", text);
        Assert.Contains("New anchor code only. Spacing: Too close", text);
        Assert.Matches("Bending 0.60, pass 0.75, pass −20.0% \\+25.0%", text);
        Assert.Matches("Tension 0.40, pass not checked", text);
    }

    [Fact]
    public void A_moment_changes_as_a_strength_does()
    {
        var diff = Editions("pin-bending", Anchors.Pin("d: 10 mm, M: 90 N*m"));

        Assert.Equal(-0.2, diff.Effect.DesignChange.Value, 12);
        Assert.Contains("Design strength 0.1 kN·m 0.08 kN·m −20.0%", diff.ToReport().ToString().Flat());
    }

    // Case A gives 0.8 + 0.05 and then 0.8 + 0.0625. Case B gives 0.1 + 0.7 and then 0.1 + 0.875.
    [Fact]
    public void Each_edition_follows_its_own_governing_case_and_the_steps_share_one()
    {
        var diff = Editions(
            "pin-combined",
            Anchors.Pin("d: 10 mm", "name: A, V: 8 kN, T: 1 kN", "name: B, V: 1 kN, T: 14 kN")
        );
        var effect = diff.Effect;

        Assert.Equal(("A", "B"), (effect.Before.LoadCase, effect.After.LoadCase));
        Assert.Equal((0.975 / 0.85) - 1, effect.UtilizationChange.Value, 12);
        Assert.Equal(0.8, effect.FirstDifference.Before.Raw, 12);
        Assert.Equal(0.975, effect.FirstDifference.After.Raw, 12);
        Assert.Contains("The utilization changes by +14.7%.", diff.ToReport().ToString().Flat());
    }

    [Fact]
    public void A_limit_that_now_fails_is_the_first_difference()
    {
        var text = Editions("pin-spacing", Anchors.Pin("d: 10 mm, s: 35 mm")).ToReport().ToString().Flat();

        Assert.Contains("[ PASS → FAIL ]", text);
        Assert.Contains("met becomes not met", text);
        Assert.Contains("s ≥ 4 d; if not, the check fails", text);
    }

    [Fact]
    public void A_force_is_not_compared_with_a_moment()
    {
        var pin = Anchors.Pin("d: 10 mm, V: 4 kN, M: 90 N*m");
        var diff = RuleDiff.On(Library.Find("pin-shear@1"), Library.Find("pin-bending@1"), pin);

        Assert.Null(diff.Effect.DesignChange);
        Assert.Null(diff.ByKind[0].Ratios);
    }

    [Fact]
    public void The_command_compares_two_built_in_codes()
    {
        var run = Cshear.Run("diff", "aisc-360@2016", "aisc-360@2022", "--format", "json");
        var shear = run
            .Json.GetProperty("checks")
            .EnumerateArray()
            .Single(pair => pair.GetProperty("limit_state").GetString() == "shear");

        Assert.Equal(0, run.ExitCode);
        Assert.Equal("aisc-360-shear@2016", shear.GetProperty("before").GetString());
        Assert.True(shear.GetProperty("changed").GetBoolean());
    }
}
