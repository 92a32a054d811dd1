using CompositeShear.Mechanics;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

public class SizerTests
{
    private const string Aashto = "aashto-lrfd-shear@2014";
    private const string Aisc = "aisc-360-shear@2022";

    /// <summary>Under AASHTO, with the concrete neglected, the design strength is 0.29 Fy π t (D − t).</summary>
    private static readonly Member Shaft = Members.Of(
        "circular-cfst",
        "D: 72 in, Fy: 50 ksi, fc: 4 ksi, a: 30 in, Vu: 3500 kip, concrete: neglected"
    );

    /// <summary>1.08344 in.</summary>
    private static readonly double LeastWall = 36 - Math.Sqrt((36 * 36) - (3500 / (0.29 * 50 * Math.PI)));

    [Fact]
    public void The_least_wall_is_the_root_of_a_quadratic_rounded_up()
    {
        var size = Size(Shaft.With("phi", "0.9"), "t", Aashto, "wsdot-bdm-shear@2018");

        Assert.Equal(LeastWall, size.Windows[0].From.In("in"), 1e-9);
        Assert.Equal("1.084 in", size.Typed);
        Assert.Equal(Aashto, Assert.Single(size.Controls).RuleSet.Id);
        Assert.All(size.Check!.Results, result =>
            Assert.Equal((Status.Pass, size.Value), (result.Status, result["t"]))
        );
        Assert.Empty(size.Warnings);
    }

    [Fact]
    public void Rounding_is_in_the_units_of_the_report() =>
        Assert.Equal("27.52 mm", Size(Shaft with { Units = UnitSystem.SI }, "t", Aashto).Typed);

    [Theory]
    [InlineData("1/16 in", "1.125 in")]
    [InlineData("5 mm", "30 mm")]
    public void A_step_rounds_up_to_its_multiples(string step, string expected) =>
        Assert.Equal(
            expected,
            SizeResult.Of(BuiltIn.Library, Shaft, new SizeRequest("t") { Rules = [Aashto], Step = step }).Typed
        );

    [Fact]
    public void Finding_t_sets_a_nominal_wall_aside_and_says_so()
    {
        var size = Size(Shaft.With("t_nominal", "1 in").With("tube_type", "hss"), "t", Aashto);

        Assert.Equal("1.084 in", size.Typed);
        Assert.Contains(size.Warnings, warning => warning.Contains("t_nominal is ignored", StringComparison.Ordinal));
    }

    // The design wall must be 1.084 in, so the nominal one must be 1.084/0.93 = 1.165 in.
    [Fact]
    public void A_design_wall_is_answered_beside_the_nominal_one_that_the_member_gives()
    {
        var hss = Shaft.With("t_nominal", "1 in").With("tube_type", "hss");

        var size = SizeResult.Of(BuiltIn.Library, hss, new SizeRequest("t") { Rules = [Aashto], Step = "1/8 in" });

        Assert.Equal(1.125, size.Value.Value.In("in"), 1e-9);
        Assert.Equal(
            "Design wall thickness t = 1.125 in; nominal wall thickness t_nominal = 1.25 in",
            SizeBlocks.Conclusion(size).OfType<Verdict>().Single().Word
        );
        Assert.Contains("The least t_nominal that passes is 1.25 in.", size.Warnings[0]);
    }

    // The search passes through walls that corrosion all but takes. The slenderness limit of 0.31 Es/Fy = 179.8 controls:
    // (48 − 2 × 0.125)/179.8 = 0.26557 in must be left, so t_nominal = (0.26557 + 0.125)/0.93.
    [Fact]
    public void A_nominal_wall_is_found_where_there_is_corrosion()
    {
        var shaft = Members.Of(
            "circular-cfst",
            "D: 48 in, tube_type: hss, corrosion: 0.125 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, Mu: 100 kip-ft"
        );

        var size = Size(shaft, "t_nominal", "aisc-360-flexure@2022");

        Assert.Equal(((47.75 / 179.8) + 0.125) / 0.93, size.Windows[0].From.In("in"), 1e-6);
    }

    // With the greater moment, thin walls fail, which must not hide the load case that no wall can mend.
    [Theory]
    [InlineData(5100)]
    [InlineData(20000)]
    public void A_load_case_that_is_not_covered_is_named_as_the_reason_for_no_answer(int moment)
    {
        var shaft = Member.Parse(
            $$"""
            member: circular-cfst
            inputs: {D: 60 in, corrosion: 0.125 in, Fy: 45 ksi, fc: 4 ksi, Lc: 55 ft}
            loads:
              - {name: Strength I, P: 2200 kip, Mu: {{moment}} kip-ft}
              - {name: Uplift, P: -300 kip, Mu: 3000 kip-ft}
            """
        );

        var size = Size(shaft, "t", "aashto-lrfd-interaction@2024");

        Assert.Null(size.Value);
        Assert.StartsWith(
            "It gives no verdict for any value under Uplift. The member is in tension",
            Assert.Single(size.Controls).Reason
        );
    }

    [Fact]
    public void A_nominal_wall_allows_for_the_reduction_of_an_HSS() =>
        Assert.Equal(
            LeastWall / 0.93,
            Size(Shaft.With("t", "1 in").With("tube_type", "hss"), "t_nominal", Aashto).Windows[0].From.In("in"),
            1e-9
        );

    [Fact]
    public void Compactness_can_control()
    {
        var size = Size(Shaft.With("Vu", "7000 kip").With("Es", "29000 ksi"), "t", Aisc);

        Assert.Equal(72 / (0.09 * 29000 / 50), size.Windows[0].From.In("in"), 1e-9);
        Assert.Equal("1.38 in", size.Typed);
        Assert.Contains("jumps", Assert.Single(size.Controls).Reason);
    }

    [Fact]
    public void A_value_out_of_scope_never_passes()
    {
        var size = Size(Shaft.With("Vu", "1 kip").With("Es", "29000 ksi"), "t", Aisc);

        Assert.Equal(72 / (0.31 * 29000 / 50), size.Windows[0].From.In("in"), 1e-9);
        Assert.StartsWith("Out of scope below", Assert.Single(size.Controls).Reason);
    }

    [Theory]
    [InlineData("if(x >= 2, 2, 0.5)", "2")]
    [InlineData("if(x > 2, 2, 0.5)", "2.001")]
    [InlineData("x / 3", "3")]
    [InlineData("x / 9.9995", "10")]
    [InlineData("if(x > 4.32101 and x < 4.32104, 2, 0.5)", "4.32102")]
    [InlineData("if((x - 4.3215)^2 < 0.00000001, 2, 0.5)", "4.3215")]
    [InlineData("max(0.1, 1.000001 - (x - 4.3215)^2)", "4.321")]
    [InlineData("max(0.1, 1.0001 - abs(x - 4.32155))", "4.3215")]
    [InlineData("if(x < 5, 0.5, 1.000001 - 0.01 * (x - 5.0205)^2)", "5.011")]
    public void The_answer_is_inside_the_first_window_however_narrow(string strength, string expected) =>
        Assert.Equal(expected, MadeUp(strength, "x").Typed);

    [Fact]
    public void A_negative_value_rounds_up_too() =>
        Assert.Equal("-3.141", MadeUp("max(0.1, 1 + x + pi)", "x=-10..10").Typed);

    [Fact]
    public void It_warns_when_larger_values_fail_again()
    {
        var size = MadeUp("if((x >= 2 and x <= 3) or x >= 7, 2, 0.5)", "x");

        Assert.Equal([(2, 3), (7, 10)], size.Windows.Select(window => (window.From.Value, window.To.Value)));
        Assert.Contains("just above 3 it no longer passes", Assert.Single(size.Warnings));
        Assert.EndsWith("It passes again from 7 to 10.", size.Warnings[0]);
    }

    [Fact]
    public void A_window_that_holds_no_step_is_passed_over_and_named()
    {
        var size = MadeUp("if((x > 2.1 and x < 2.4) or x > 6.2, 2, 0.5)", "x", step: "0.5");

        Assert.Equal("6.5", size.Typed);
        Assert.Contains("also passes from 2.1 to 2.4, but no multiple of 0.5", Assert.Single(size.Warnings));
    }

    [Theory]
    [InlineData("(n + 1) / 3.5", "3")]
    [InlineData("(n + 1) / 54321.5", "54321")]
    [InlineData("if(n == 777, 2, 0.5)", "777")]
    public void A_whole_number_stays_whole(string strength, string expected) =>
        Assert.Equal(expected, MadeUp(strength, "n").Typed);

    [Fact]
    public void It_says_when_the_lowest_value_searched_passes()
    {
        var size = MadeUp("x + 5", "x=2..4");

        Assert.Equal(("2", 0), (size.Typed, size.Controls.Count));
        Assert.Contains("a lower one may pass too", Assert.Single(size.Warnings));
    }

    [Fact]
    public void With_no_answer_it_gives_the_nearest_miss()
    {
        var size = MadeUp("min(0.1 + x / 10, 1.5 - x / 10)", "x");

        Assert.Equal((null, null), (size.Value, size.Check));
        Assert.Equal(
            "It never passes. The lowest utilization found is 1.25, with x = 7.",
            Assert.Single(size.Controls).Reason
        );
    }

    [Fact]
    public void Rule_sets_that_never_pass_together_give_no_answer()
    {
        var size = SizeResult.Of(
            MadeUpRule.Library("0.5 + x / 12").WithRule("falling", "1.5 - x / 8"),
            MadeUpRule.Member,
            new SizeRequest("x") { Rules = ["made-up", "falling"] }
        );

        Assert.Null(size.Value);
        Assert.Equal(
            ["It passes only from 6 to 10.", "It passes only from 0 to 4."],
            size.Controls.Select(control => control.Reason)
        );
    }

    [Fact]
    public void A_member_that_is_always_out_of_scope_has_no_answer() =>
        Assert.Contains(
            "concrete is stronger",
            Assert.Single(Size(Shaft.With("fc", "15 ksi"), "t", Aisc).Controls).Reason
        );

    [Fact]
    public void The_windows_agree_with_checks_of_random_members()
    {
        var random = new Random(5);
        string[] rules = [Aisc, "kenarangi-bruneau-shear@2019"];
        var verdicts = new List<bool>();
        foreach (
            var (input, unit, low, high) in Enumerable
                .Repeat<(string, string, int, int)[]>(
                    [("t", "mm", 2, 40), ("a", "mm", 20, 900), ("fc", "MPa", 10, 120), ("D", "mm", 200, 2000)],
                    2
                )
                .SelectMany(all => all)
        )
        {
            var member = Members.Of(
                "circular-cfst",
                $"D: 600 mm, t: {random.Next(4, 16)} mm, Fy: 350 MPa, fc: {random.Next(25, 65)} MPa, a: {random.Next(80, 400)} mm, Vu: {random.Next(1200, 4200)} kN, phi: 0.9"
            );
            var windows = Size(member, $"{input}={low}..{high} {unit}", rules).Windows;
            foreach (var value in Enumerable.Range(0, 25).Select(_ => double.Lerp(low, high, random.NextDouble())))
            {
                verdicts.Add(
                    BuiltIn
                        .Library.Check(member.With(input, FormattableString.Invariant($"{value} {unit}")), rules)
                        .Results.All(result => result.Status == Status.Pass)
                );
                Assert.Equal(
                    verdicts[^1],
                    windows.Any(window => window.From.Value <= value && value <= window.To.Value)
                );
            }
        }

        Assert.InRange(verdicts.Count(passes => passes), 20, 180);
    }

    private static SizeResult Size(Member member, string find, params string[] rules) =>
        SizeResult.Of(BuiltIn.Library, member, new SizeRequest(find) { Rules = rules });

    private static SizeResult MadeUp(string strength, string find, string step = null) =>
        SizeResult.Of(
            MadeUpRule.Library(strength),
            MadeUpRule.Member,
            new SizeRequest(find) { Rules = ["made-up"], Step = step }
        );
}
