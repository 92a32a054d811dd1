using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

public class SweeperTests
{
    private const string Aisc = "aisc-360-shear@2022";
    private const string Strut = "kenarangi-bruneau-shear@2019";

    private static readonly Member Tube = Members.Of(
        "circular-cfst",
        "D: 600 mm, t: 15 mm, Fy: 350 MPa, fc: 35 MPa, a: 200 mm"
    );

    [Fact]
    public void The_corners_of_the_strut_are_at_a_quarter_and_a_half_of_the_core()
    {
        var corners = Sweep(Tube, Strut, "a=70 mm..500 mm").Changes.Where(change => change.Id == "b").ToList();

        Assert.Equal([570 / 4.0, 570 / 2.0], corners.Select(change => change.At.Value));
        Assert.All(corners, change => Assert.Equal(SweepChangeKind.Candidate, change.Kind));
        Assert.Contains("(Dc - H)/2 takes over from H/2 (Eq. 7)", corners[0].Description);
    }

    [Fact]
    public void The_strut_reaches_its_cap_where_its_force_yields_the_tube()
    {
        // fc b sqrt(Dc² − b²) = As Fy, with t = 5 mm and b = (590 − 300)/2.
        var expected = Math.PI * 5 * 595 * 350 / (145 * Math.Sqrt((590 * 590) - (145 * 145)));

        var changes = Sweep(Tube.With("t", "5 mm").With("a", "150 mm"), Strut, "fc=20..80 MPa").Changes;

        Assert.Equal(expected, changes.Single(change => change.Id == "Vstrut").At.Value, 1e-7);
        Assert.Equal(
            expected,
            changes.Single(change => change is { Id: "Vs", Kind: SweepChangeKind.Branch }).At.Value,
            1e-7
        );
    }

    [Fact]
    public void The_branches_of_Kc_are_found_with_only_two_points()
    {
        var sweep = SweepResult.Of(
            BuiltIn.Library,
            Tube,
            new SweepRequest("a/D=0.1..3") { Rules = [Aisc], Points = 2 }
        );

        var branches = sweep.Changes.Where(change => change.Id == "Kc").ToList();
        Assert.Equal([0.5, 0.7], branches.Select(change => change.At.Value));
        Assert.Contains("a/D ≥ 0.7", branches[1].Description);
        Assert.Equal(
            [(0.1, 0), (0.5, -1), (0.5, 1), (0.7, -1), (0.7, 1), (3, 0)],
            sweep.Points.Select(point => (point.X.Value, point.Side))
        );
    }

    [Fact]
    public void Compactness_is_a_jump_and_slenderness_ends_the_scope()
    {
        var sweep = Sweep(Tube, Aisc, "D/t=20..200 by t");

        var jump = sweep.Changes.Single(change => change.Id == "Kc");
        Assert.Equal(0.09 * 200000 / 350, jump.At.Value, 1e-7);
        Assert.Contains("jumps", jump.Description);
        var sides = sweep
            .Points.Where(point => point.X == jump.At)
            .Select(point => point.Results[0].Nominal!.Value.Value)
            .ToList();
        var core = Math.PI / 4 * Math.Pow(600 - (2 * 600 / jump.At.Value), 2);
        Assert.Equal(0.06 * (9 - 1) * core * Math.Sqrt(35 * Unit.Ksi), sides[0] - sides[1], 0.01);

        var scope = sweep.Changes.Single(change => change.Kind == SweepChangeKind.Scope);
        Assert.Equal(0.31 * 200000 / 350, scope.At.Value, 1e-7);
        Assert.All(sweep.Points.Where(point => point.X.Value > scope.At.Value), point =>
            Assert.False(point.Results[0].Governs)
        );
    }

    [Fact]
    public void Governing_and_the_verdicts_change_where_the_lines_cross()
    {
        var library = MadeUpRule.Library("x / 3").WithRule("falling", "5 - x");

        var changes = SweepResult
            .Of(library, MadeUpRule.Member, new SweepRequest("x=1..4.5") { Rules = ["made-up", "falling"] })
            .Changes;

        Assert.Equal(
            [
                (3, SweepChangeKind.Verdict, "made-up@1"),
                (3.75, SweepChangeKind.Governing, "falling@1"),
                (4, SweepChangeKind.Verdict, "falling@1"),
            ],
            changes.Select(change => (change.At.Value, change.Kind, change.RuleSet.Id))
        );
    }

    [Fact]
    public void A_rule_set_that_governs_only_between_two_points_of_the_grid_is_found()
    {
        var library = MadeUpRule.Library("3").WithRule("dip", "3 + (x - 4.321)^2 - 0.000001");

        var changes = SweepResult
            .Of(library, MadeUpRule.Member, new SweepRequest("x=1..9") { Rules = ["made-up", "dip"] })
            .Changes;

        Assert.Equal(["dip@1", "made-up@1"], changes.Select(change => change.RuleSet.Id));
        Assert.Equal(4.320, changes[0].At.Value, 1e-8);
        Assert.Equal(4.322, changes[1].At.Value, 1e-8);
    }

    [Fact]
    public void Rule_sets_that_differ_only_by_rounding_do_not_take_turns()
    {
        var library = MadeUpRule.Library("x * 0.1 * 30").WithRule("same", "x * 3");

        Assert.Empty(
            SweepResult
                .Of(library, MadeUpRule.Member, new SweepRequest("x=1..9") { Rules = ["made-up", "same"] })
                .Changes
        );
    }

    [Fact]
    public void A_change_at_zero_is_at_zero() =>
        Assert.Equal(
            0,
            Sweep(Tube, Strut, "P=-333 kN..1000 kN")
                .Changes.Single(change => change.Kind == SweepChangeKind.Scope)
                .At.Value
        );

    [Fact]
    public void A_whole_number_takes_only_whole_values()
    {
        var sweep = SweepResult.Of(
            MadeUpRule.Library("min(n + 2, 7.5)"),
            MadeUpRule.Member,
            new SweepRequest("n=0..8") { Rules = ["made-up"] }
        );

        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7, 8], sweep.Points.Select(point => point.X.Value));
        Assert.Equal(6, Assert.Single(sweep.Changes).At.Value);
    }

    [Fact]
    public void Where_the_member_is_impossible_there_is_no_strength()
    {
        var sweep = Sweep(Tube, Aisc, "D=10 mm..100 mm");

        Assert.Contains(sweep.Changes, change =>
            change.At.Value == 30 && change.Description.StartsWith("Impossible below", StringComparison.Ordinal)
        );
        Assert.All(sweep.Points.Where(point => point.X.Value < 30), point =>
            Assert.Equal((Status.Invalid, null), (point.Results[0].Status, point.Results[0].Nominal))
        );
    }

    [Fact]
    public void Every_point_of_a_map_is_what_a_check_gives()
    {
        var member = Tube.With("Vu", "2500 kN").With("phi", "0.9");
        string[] rules = [Aisc, "en-1994-shear@2004", Strut];

        var map = SweepResult.Of(
            BuiltIn.Library,
            member,
            new SweepRequest("a/D=0.2..1", "D=600..2400 mm") { Rules = rules, Points = 5 }
        );

        Assert.Equal(25, map.Points.Count);
        Assert.All(map.Points, point =>
        {
            var check = BuiltIn.Library.Check(
                member
                    .With("D", FormattableString.Invariant($"{point.Y!.Value.Value} mm"))
                    .With("a", FormattableString.Invariant($"{point.X.Value * point.Y.Value.Value} mm")),
                rules
            );
            Assert.Equal(
                check.Governing["shear"].Result.RuleSet,
                point.Results.Single(result => result.Governs).RuleSet
            );
            Assert.All(check.Results.Zip(point.Results), pair =>
                Assert.Equal(pair.First.Nominal!.Value.Value, pair.Second.Nominal!.Value.Value, 1e-3)
            );
        });
        Assert.Equal(2, map.Points.Select(point => point.Governing("shear")!.RuleSet).Distinct().Count());
    }

    [Fact]
    public void A_map_names_the_branch_at_each_point()
    {
        var map = SweepResult.Of(
            MadeUpRule.Library("min(x, n + 0.5)"),
            MadeUpRule.Member,
            new SweepRequest("x=1..3", "n=1..3") { Rules = ["made-up"], Points = 3 }
        );

        Assert.All(map.Points, point =>
            Assert.Equal(
                point.X.Value <= point.Y!.Value.Value,
                !point.Results[0].Branches.Contains("0.5", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void The_design_method_can_be_the_list()
    {
        var last = Sweep(Tube, Aisc, "method", "a=100..200 mm")
            .Points.GroupBy(point => point.Case)
            .ToDictionary(curve => curve.Key!, curve => curve.Last().Results[0].Design!.Value.Value);

        Assert.Equal(0.9 * 1.67, last["lrfd"] / last["asd"], 1e-12);
    }

    [Fact]
    public void A_rule_set_with_no_strength_says_what_it_needs() =>
        Assert.Contains(Sweep(Tube.Without("a"), Strut, "t=5..20 mm").Warnings, warning =>
            warning.Contains("no strength anywhere: It needs a", StringComparison.Ordinal)
        );

    [Fact]
    public void Warnings_name_a_rule_set_by_id_for_scripts_and_by_title_for_readers()
    {
        var sweep = Sweep(Tube.Without("a"), Strut, "t=5..20 mm");
        var title = sweep.Varied.RuleSets[0].ShortTitle;

        Assert.Contains(sweep.Warnings, warning => warning.StartsWith(Strut, StringComparison.Ordinal));
        Assert.Equal(
            sweep.Warnings.Select(warning => warning.Replace(Strut, title, StringComparison.Ordinal)),
            sweep.WarningsByTitle
        );
    }

    [Fact]
    public void Too_many_changes_are_refused() =>
        Assert.Contains(
            "more than 2000",
            Assert
                .Throws<InputException>(() =>
                    SweepResult.Of(
                        MadeUpRule.Library("ceil(1000 * x)"),
                        MadeUpRule.Member,
                        new SweepRequest("x=1..9") { Rules = ["made-up"] }
                    )
                )
                .Message
        );

    [Fact]
    public void A_sweep_can_be_stopped() =>
        Assert.Throws<OperationCanceledException>(() =>
            SweepResult.Of(BuiltIn.Library, Tube, new SweepRequest("a=100..200 mm"), new CancellationToken(true))
        );

    /// <summary>The expected values are from a separate calculation, which integrates Eq. 18 numerically.</summary>
    [Theory]
    [InlineData(0.25, 2.164863, 2.117104, 4.614308)]
    [InlineData(0.50, 1.261785, 1.143804, 2.307154)]
    [InlineData(0.75, 1.261785, 1.043098, 1.538103)]
    public void The_strut_study_has_the_curves_of_Fig_15(double span, double neglected, double included, double flexure)
    {
        var request = new SweepRequest("a/D=0.25..1", "bending")
        {
            Show = ["Vflexure"],
            RelativeTo = "aashto-lrfd-shear@2014",
            Points = 4,
        };

        var sweep = SweepResult.Of(
            BuiltIn.Library,
            Member.Load(Repository.PathOf("reports/strut-study.yaml")),
            request
        );

        var points = sweep.Points.Where(point => point.X.Value == span).ToList();
        Assert.Equal(neglected, points[0].Results[0].Nominal!.Value.Value / points[0].Reference, 1e-6);
        Assert.Equal(included, points[1].Results[0].Nominal!.Value.Value / points[1].Reference, 1e-6);
        Assert.Equal(flexure, points[0].Results[0].Shown[0]!.Value.Value / points[0].Reference, 1e-6);
        Assert.Equal(0.4591954434, sweep.Changes.First(change => change.Id == "Vconc").At.Value, 1e-9);
        Assert.Equal(0.9142418053, sweep.Changes.First(change => change.Id == "flexure").At.Value, 1e-9);
    }

    [Fact]
    public void Flexure_takes_over_in_an_FRP_tube_where_the_shear_criticality_is_one()
    {
        var request = new SweepRequest("a/D=0.5..1.5") { Rules = ["ahmad-cfft-shear@2005"], Show = ["criticality"] };

        var sweep = SweepResult.Of(BuiltIn.Library, Member.Load(Repository.PathOf("reports/frp-beam.yaml")), request);

        var critical = sweep.Changes.Single(change => change.Id == "Vn").At;
        Assert.All(sweep.Points.Where(point => point.X == critical), point =>
            Assert.Equal(1, point.Results[0].Shown[0]!.Value.Value, 1e-7)
        );
        Assert.All(sweep.Points.Where(point => point.X != critical), point =>
            Assert.Equal(point.X.Value < critical.Value, point.Results[0].Shown[0]!.Value.Value < 1)
        );
    }

    private static SweepResult Sweep(Member member, string ruleSet, params string[] vary) =>
        SweepResult.Of(BuiltIn.Library, member, new SweepRequest(vary) { Rules = [ruleSet] });
}
