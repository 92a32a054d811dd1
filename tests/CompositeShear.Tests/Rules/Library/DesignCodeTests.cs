using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Rules.Library;

public class DesignCodeTests
{
    private const string OfficeShear =
        "family: office-shear\nedition: '1'\nextend: pin-shear@1\namended_by: Office\nsteps: [{id: Vr, formula: 0.5 * Vn}]";

    private static readonly Member Pin = Anchors.Pin("d: 10 mm, V: 6 kN");

    [Fact]
    public void A_code_applies_its_rule_sets_and_lists_those_with_no_demand_as_not_required()
    {
        var check = Anchors.Library.Check(Pin);

        Assert.Equal(
            [Status.Pass, .. Enumerable.Repeat(Status.NotRequired, 4)],
            check.Results.Select(result => result.Status)
        );
        Assert.Equal("Anchor code", Assert.Single(check.Codes).ShortTitle);
    }

    [Fact]
    public void A_check_with_a_demand_and_a_missing_input_is_not_excused() =>
        Assert.Equal(Status.MissingInput, Anchors.Library.Check(Anchors.Pin("M: 1 N*m")).Of("bending").Status);

    [Fact]
    public void A_rule_set_that_is_named_too_is_always_calculated() =>
        Assert.Equal(Status.Computed, Anchors.Library.Check(Pin, "anchors", "pin-bending").Of("bending").Status);

    [Fact]
    public void An_amended_code_replaces_and_removes_rule_sets()
    {
        var library = Anchors
            .Library.WithText(OfficeShear)
            .WithText(
                "code: office\nedition: '1'\nextend: anchors@1\namended_by: Office\nrule_sets: [office-shear@1]\nremove: [pin-spacing]"
            );

        var check = library.Check(Pin, "office@1");

        Assert.Equal(
            ["office-shear@1", "pin-tension@1", "pin-bending@1", "pin-combined@1"],
            check.Results.Select(result => result.RuleSet.Id)
        );
        Assert.Equal(1.2, check.Results[0].Utilization!.Value, 1e-12);
    }

    [Theory]
    [InlineData("rule_sets: [pin-shear]", "needs an edition")]
    [InlineData("rule_sets: [pin-sheer@1]", "pin-shear@1")]
    [InlineData("rule_sets: []", "has no rule set")]
    [InlineData("extend: mine@1\namended_by: Me", "cycle")]
    [InlineData("extend: anchors@1\namended_by: Me\nremove: [pin-sheer]", "to remove")]
    public void A_faulty_code_is_refused_with_its_file_and_line(string body, string message)
    {
        var library = Anchors.Library.WithText($"code: mine\nedition: '1'\n{body}", "mine.yaml");

        var problem = Assert.Throws<InputException>(() => library.FindCode("mine")).Problems[0];

        Assert.Contains(message, problem.Message);
        Assert.Equal("mine.yaml", problem.File);
        Assert.True(problem.Line >= 3);
    }

    [Fact]
    public void A_profile_pins_a_code_with_all_its_rule_sets()
    {
        var hash = Anchors.Library.FindCode("anchors").Sha256;
        var profile = AgencyProfile.Parse(
            $"profile: Office\nperiods: [{{from: 2020-01-01, rules: [{{id: anchors@1, sha256: {hash}}}]}}]"
        );
        var day = new DateOnly(2024, 1, 1);
        var weaker = RuleFile.FromText(
            "spacing.yaml",
            Anchors.RuleSet("spacing", "limits: [{require: s >= d, else: fail, why: Too close.}]")
        );

        Assert.Contains("pinned hash matches for anchors@1", profile.Check(Anchors.Library, Pin, day).Selection);
        var refusal = Assert.Throws<InputException>(() =>
            profile.Check(Anchors.Library.With([weaker], replace: true), Pin, day)
        );
        Assert.Contains("differs from the version that the profile adopted", refusal.Message);
    }

    [Fact]
    public void An_older_file_of_the_users_keeps_an_id_that_a_built_in_file_has_since_taken()
    {
        var library = BuiltIn
            .Library.WithText("part: round-loads\nsteps: [{id: k, formula: 2}]", "mine.yaml")
            .WithText(
                Toy.Header.Replace("[bar]", "[circular-cfst]")
                    + "include: [round-loads]\nsteps: [{id: Vn, formula: 'k * [50 kN]'}]\nresult: {nominal: Vn, design: Vn, demand: Vu}"
            );

        var check = library.Check(Members.Sh4.With("Vu", "-150 kN"), "toy");

        Assert.Equal(1.5, check.Results[0].Utilization!.Value, 1e-12);
        Assert.Contains(check.Warnings, warning =>
            warning.StartsWith("mine.yaml has the same id as the built-in part", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void An_older_rule_set_keeps_its_own_meaning_for_a_name_that_the_member_kind_has_since_gained()
    {
        var library = BuiltIn.Library.WithText(
            Toy.Header.Replace("[bar]", "[circular-cfst]")
                + "inputs: {Vu_lateral: {dimension: force}}\nsteps: [{id: Vn, formula: 2 * Vu_lateral}]\nresult: {nominal: Vn, design: Vn, demand: Vu}"
        );

        var result = library.Check(Members.Sh4.With("Vu", "30 kN").With("Vu_lateral", "40 kN"), "toy").Results[0];

        Assert.Equal(30.0 / 80, result.Utilization!.Value, 1e-12);
    }
}
