using CompositeShear.Mechanics;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Tests.RuleSets;

/// <summary>
/// A load that the inputs show is never lost because it is not a check's own demand. By hand, the pile has As = 36.9 in², a squash
/// load of 3507 kip, and a plastic moment of about 1350 kip·ft, or just under 1500 with the best axial load.
/// </summary>
public class LostLoadTests
{
    private const string Pile = "D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft";
    private const string Box = "B: 12 in, H: 24 in, t: 0.625 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Lc: 15 ft";
    private const string Aisc = "aisc-360@2022";
    private const string Eurocode = "en-1994@2004";
    private const string Aashto = "aashto-lrfd@2024";

    public static TheoryData<string> Codes => [Aisc, "aisc-360@2016", "aisc-360@2010", Eurocode, Aashto];

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_moment_that_is_only_implied_is_checked_as_if_it_were_given(string code)
    {
        var given = Interaction(Check(code, "P: 1500 kip, Vu: 100 kip, Mu: 1100 kip-ft"));

        Assert.Equal(Status.Fail, given.Status);
        foreach (var loads in new[] { "Vu: -100 kip, a: 11 ft", "Vu: 100 kip, Mu_max: 1100 kip-ft" })
        {
            var implied = Interaction(Check(code, $"P: 1500 kip, {loads}"));

            Assert.Equal(given.Utilization!.Value, implied.Utilization!.Value, 1e-9);
            Assert.Equal(
                InteractionSurface.LoadsOf(given.Values!).Moment,
                InteractionSurface.LoadsOf(implied.Values!).Moment,
                1.0
            );
        }
    }

    [Theory]
    [InlineData(Aisc)]
    [InlineData(Eurocode)]
    public void The_moments_implied_in_both_planes_of_a_box_act_together(string code)
    {
        var shears = Members.Of("rectangular-cfst", $"{Box}, Vu: 100 kip, Vu_lateral: -100 kip");
        var given = BuiltIn.Library.Check(shears.With("Mu", "900 kip-ft").With("Mu_lateral", "550 kip-ft"), code);
        var implied = BuiltIn.Library.Check(shears.With("a", "9 ft").With("a_lateral", "5.5 ft"), code);

        Assert.Equal(Status.Fail, Interaction(implied).Status);
        Assert.Equal(Interaction(given).Utilization!.Value, Interaction(implied).Utilization!.Value, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_small_moment_does_not_hide_a_greater_one(string code)
    {
        var span = Interaction(Check(code, "P: 1500 kip, Vu: 100 kip, a: 11 ft, Mu: 0 kip-ft"));
        var elsewhere = Interaction(Check(code, "P: 100 kip, Vu: 100 kip, Mu: 10 kip-ft, Mu_max: 1500 kip-ft"));

        Assert.Contains("times its span", Withheld(span));
        Assert.Contains("greatest moment", Withheld(elsewhere));
    }

    [Theory]
    [InlineData("aisc-360-shear@2022", "Vu: 100 kip, Mu: 100 kip-ft, Mu_max: 1700 kip-ft", "fails in bending")]
    [InlineData("aisc-360-shear@2022", "Vu: 100 kip, P: 3000 kip, Mu: 10 kip-ft, Mu_max: 1000 kip-ft", "bending")]
    [InlineData("aisc-360-shear@2022", "Vu: 100 kip, Mu: 100 kip-ft, Vu_max: 1200 kip", "greatest shear")]
    [InlineData("en-1994-shear@2004", "Vu: 100 kip, Vu_max: 700 kip", "greatest shear")]
    [InlineData("aashto-lrfd-shear@2014", "Vu: 100 kip, a: 2 ft, Vu_max: 600 kip", "greatest shear")]
    [InlineData("aisc-360-shear@2022", "Vu: 100 kip, a: 2 ft, P: 2500 kip, Lc_lateral: 100 ft", "buckles")]
    [InlineData("aisc-360-flexure@2022", "Mu: 100 kip-ft, P: 2500 kip, Lc_lateral: 100 ft", "buckles")]
    [InlineData("aisc-360-flexure@2022", "Mu: 100 kip-ft, Vu: 1700 kip", "fails in shear")]
    [InlineData("aisc-360-bond@2022", "N: 10 kip, load_on: steel, Vu: 1700 kip", "fails in shear")]
    [InlineData("en-1994-compression@2004", "P: 500 kip, Vu_lateral: -1700 kip", "fails in shear")]
    [InlineData("aashto-lrfd-compression@2024", "P: 500 kip, Vu: 1700 kip", "fails in shear")]
    [InlineData("aashto-lrfd-interaction@2024", "Mu: 100 kip-ft, Vu: 1700 kip", "fails in shear")]
    [InlineData("aashto-lrfd-compression@2024", "P: 500 kip, N: 3600 kip", "load to introduce")]
    [InlineData("aashto-lrfd-compression@2024", "P: 500 kip, P_dead: 3600 kip", "dead load")]
    public void A_load_that_breaks_the_member_in_another_way_withholds_the_pass(
        string ruleSet,
        string loads,
        string reason
    ) => Assert.Contains(reason, Withheld(Check(ruleSet, loads).Results[0]));

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_sound_member_keeps_its_pass(string code)
    {
        string[] sound =
        [
            "P: 500 kip, Vu: 100 kip, a: 4 ft",
            "P: 500 kip, Vu: 100 kip, a: 4 ft, Mu: 0 kip-ft",
            "P: 500 kip, Vu: 100 kip, Mu: 50 kip-ft, Mu_max: 1000 kip-ft, Vu_max: 400 kip",
        ];

        var results = sound.SelectMany(loads => Check(code, loads).Results);

        Assert.All(results, result => Assert.True(result.Status is Status.Pass or Status.NotRequired, result.Reason));
    }

    // With 1800 kip the pile carries 327 kip·ft by AISC's Eq. H1-1a, and less than 1100 kip·ft by the other codes.
    [Theory]
    [MemberData(nameof(Codes))]
    public void A_greatest_moment_acts_with_this_axial_load_unless_a_station_has_it(string code)
    {
        const string Head = "{name: A, station: head, P: 1800 kip, Mu: 0 kip-ft}";
        const string Toe = "{name: A, station: toe, P: 100 kip, Mu: 1100 kip-ft}";
        const string LesserToe = "{name: A, station: toe, P: 100 kip, Mu: 500 kip-ft}";
        const string Typed = $"{Pile}, Mu_max: 1100 kip-ft";

        AssertPasses(Check(code, "circular-cfst", Pile, Head, Toe));
        AssertPasses(Check(code, "circular-cfst", Typed, Head, Toe));
        Assert.Contains("this axial load", Withheld(Interaction(Check(code, "circular-cfst", Typed, Head))));
        Assert.Contains("this axial load", Withheld(Interaction(Check(code, "circular-cfst", Typed, Head, LesserToe))));
    }

    // The box carries about 800 kip·ft in its lateral plane, and less than 550 kip·ft under 1800 kip.
    [Theory]
    [InlineData(Aisc)]
    [InlineData(Eurocode)]
    public void So_does_a_greatest_lateral_moment(string code)
    {
        const string Head = "{name: A, station: head, P: 1800 kip, Mu_lateral: 0 kip-ft}";
        const string Toe = "{name: A, station: toe, P: 50 kip, Mu_lateral: -650 kip-ft}";

        var typed = Check(code, "rectangular-cfst", $"{Box}, Mu_max_lateral: 650 kip-ft", Head);

        AssertPasses(Check(code, "rectangular-cfst", Box, Head, Toe));
        Assert.Contains("this axial load", Withheld(Interaction(typed)));
    }

    [Theory]
    [InlineData(Aisc, "Mu_max_lateral: 1200 kip-ft")]
    [InlineData(Aisc, "Mu: 100 kip-ft, Mu_lateral: 0 kip-ft, Mu_max_lateral: 1200 kip-ft")]
    [InlineData(Aisc, "Vu: 10 kip, a: 2 ft, Vu_lateral: 0 kip, a_lateral: 2 ft, Vu_max_lateral: 500 kip")]
    [InlineData(Aisc, "P: 500 kip, Vu_max_lateral: 500 kip")]
    [InlineData(Aisc, "P: 500 kip, Vu_max: 900 kip")]
    [InlineData(Eurocode, "Mu_max_lateral: 1200 kip-ft")]
    [InlineData(Eurocode, "Vu: 10 kip, Vu_lateral: 0 kip, Vu_max_lateral: 500 kip")]
    [InlineData(Eurocode, "P: 500 kip, Vu_max: 900 kip")]
    public void A_greatest_load_beyond_a_box_counts_when_the_load_here_is_zero_or_missing(string code, string loads)
    {
        var results = BuiltIn.Library.Check(Members.Of("rectangular-cfst", $"{Box}, {loads}"), code).Results;

        Assert.Contains(results, result => result.Status is Status.Fail or Status.OutOfScope);
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_station_with_no_shear_passes(string code)
    {
        const string Head = "{name: A, station: head, P: 500 kip, Vu: 400 kip, Mu: 0 kip-ft}";
        const string Toe = "{name: A, station: toe, P: 500 kip, Vu: 0 kip, Mu: 800 kip-ft}";

        AssertPasses(Check(code, "circular-cfst", Pile, Head, Toe));
    }

    [Fact]
    public void A_table_of_forces_passes_when_each_station_does()
    {
        using var scratch = new Scratch();
        var members = scratch.Write("piles.csv", "id,D [in],t [in],Fy [ksi],fc [ksi],Lc [ft]\nA,24,0.5,50,4,20");
        var forces = scratch.Write(
            "forces.csv",
            "id,case,station,P [kip],Mu [kip-ft]\nA,I,head,1800,0\nA,I,toe,100,1100"
        );

        var run = Cshear.Run(
            "batch",
            members,
            "--loads",
            forces,
            "--axial",
            "compression-positive",
            "--member",
            "circular-cfst",
            "--rules",
            $"{Aisc},{Eurocode},{Aashto}"
        );

        Assert.Equal(0, run.ExitCode);
    }

    [Fact]
    public void An_implied_moment_takes_away_the_confinement_of_Eurocode_4()
    {
        var column = Members.Of("circular-cfst", $"{Pile}, P: 1000 kip, Vu: 100 kip").With("Lc", "6 ft");

        var implied = column.With("a", "3 ft").Under("en-1994-compression@2004");
        var elsewhere = column.With("Mu", "0 kip-ft").With("Mu_max", "300 kip-ft").Under("en-1994-compression@2004");

        Assert.Equal(column.With("Mu", "300 kip-ft").Under("en-1994-compression@2004").Design, implied.Design);
        Assert.Equal(implied.Design, elsewhere.Design);
    }

    [Fact]
    public void A_load_case_that_no_check_applies_to_is_named()
    {
        var member = Member.Parse(
            $"member: circular-cfst\ninputs: {{{Pile}}}\n"
                + "loads: [{name: Gravity, P: 500 kip}, {name: Uplift, P: -900 kip}]"
        );

        var warnings = WarningBlocks.Warnings(BuiltIn.Library.Check(member, "aisc-360-compression@2022"));

        Assert.Contains(warnings, warning => warning.Text.EndsWith("their loads: Uplift.", StringComparison.Ordinal));
    }

    private static MemberCheck Check(string rules, string loads) =>
        BuiltIn.Library.Check(Members.Of("circular-cfst", $"{Pile}, {loads}"), rules);

    private static MemberCheck Check(string rules, string kind, string inputs, params string[] loads) =>
        BuiltIn.Library.Check(
            Member.Parse($"member: {kind}\ninputs: {{{inputs}}}\nloads: [{string.Join(", ", loads)}]"),
            rules
        );

    private static void AssertPasses(MemberCheck check) =>
        Assert.All(check.Results, result =>
            Assert.True(result.Status is Status.Pass or Status.NotRequired, $"{result.RuleSet.Id}: {result.Reason}")
        );

    private static Calculation Interaction(MemberCheck check) =>
        check.Results.Single(result => result.RuleSet.LimitState == "interaction");

    private static string? Withheld(Calculation result)
    {
        Assert.Equal(Status.OutOfScope, result.Status);
        return result.Reason;
    }
}
