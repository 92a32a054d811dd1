using System.Globalization;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

public class AuditTests
{
    private const string Aisc = "aisc-360-shear@2022";

    /// <summary>A long span, so that Kc = 1 and Eq. I4-1 is easily worked by hand.</summary>
    private static readonly Member Pile = Members.Of(
        "circular-cfst",
        "D: 24 in, t: 0.465 in, Fy: 50 ksi, fc: 4 ksi, a: 24 in, Vu: 650 kip"
    );

    private static readonly Member Pin = Anchors.Pin(
        "d: 10 mm",
        "name: A, V: 6 kN, T: 2 kN",
        "name: B, V: 4 kN, T: 10 kN"
    );

    [Theory]
    [InlineData("7910 kN", 7914.9, true)]
    [InlineData("7910 kN", 7915.1, false)]
    [InlineData("7913 kN", 7913.6, false)]
    [InlineData("7,913.0 kN", 7913.06, false)]
    [InlineData("8000 kN", 7996, true)]
    [InlineData("8000 kN", 7900, false)]
    [InlineData("7.9 MN", 7949, true)]
    [InlineData("7.90 MN", 7949, false)]
    [InlineData("8e3 kN", 7600, true)]
    [InlineData("0.050 kN", 0.0506, false)]
    [InlineData("8000 kN ± 2%", 7850, true)]
    [InlineData("8000 kN +- 0.1 MN", 7850, false)]
    public void A_claim_agrees_within_its_own_digits_or_its_tolerance(string claim, double kiloNewtons, bool agrees) =>
        Assert.Equal(
            agrees,
            ClaimedValue
                .Read("V", DataType.Of(Dimension.Force), new Located(default, claim), null)
                .Admits(kiloNewtons * 1000)
        );

    [Theory]
    [InlineData("lrfd", 0.75, "(phi_v) taken as 0.75, not 0.90")]
    [InlineData("asd", 1 / 2.0, "(Omega_v) taken as 2.00, not 1.67")]
    public void A_wrong_factor_is_found(string method, double factor, string cause)
    {
        var nominal = Nominal(0.465);

        var audit = Audit(Pile.With("method", method), Claim("nominal", nominal), Claim("design", factor * nominal));

        Assert.Contains(cause, audit.Explanations[0].Description);
    }

    // Pno = 50 × 34.38 + 0.95 × 4 × 418.0 = 3307.5 kip, and so short a column does not buckle: 0.90 Pno = 2977 kip.
    // With next to no moment, Eq. H1-1a gives 2000/2977 = 0.672.
    [Theory]
    [InlineData("aisc-360-compression.design=2977 kip")]
    [InlineData("aisc-360-interaction.utilization=0.672")]
    public void The_factor_for_flexure_is_found_in_a_check_of_compression(string claim)
    {
        var column = Pile.Without("Vu").With("Lc", "1 in").With("P", "2000 kip").With("Mu", "0.001 kip-ft");

        var audit = AuditResult.Of(BuiltIn.Library, column, new AuditRequest(claim) { Rules = ["aisc-360@2022"] });

        Assert.Contains(
            "(phi_c) taken as 0.90, not 0.75",
            string.Concat(audit.Explanations.Select(each => each.Description))
        );
    }

    [Fact]
    public void Right_claims_agree_and_need_no_explanation()
    {
        var audit = Audit(Pile, Claim("Vr", 0.9 * Nominal(0.465)), "Kc=1", "As=34.38 in2");

        Assert.True(audit.Agrees);
        Assert.Equal(["As", "Kc", "Vr"], audit.Claims.Select(claim => claim.Id));
        Assert.Empty(audit.Explanations);
    }

    [Fact]
    public void The_nominal_strength_given_as_the_design_one_is_unsafe_and_overturns_the_verdict()
    {
        var audit = Audit(Pile, "As=34.38 in2", Claim("Vr", Nominal(0.465)));

        Assert.Equal(("Vr", ErrorSide.Unsafe), (audit.FirstDifference!.Id, audit.FirstDifference.Side));
        Assert.Equal(
            (Status.Pass, Status.Fail, false),
            (audit.Verdicts[0].Claimed, audit.Verdicts[0].Calculated, audit.Verdicts[0].Survives)
        );
        Assert.Equal(["the nominal strength given as the design strength"], audit.Explanations[0].Causes);
    }

    [Fact]
    public void Asd_for_lrfd_is_on_the_safe_side()
    {
        var audit = Audit(Pile, Claim("Vr", Nominal(0.465) / 1.67));

        Assert.Equal(ErrorSide.Safe, audit.Claims[0].Side);
        Assert.Equal("asd", audit.Explanations[0].Set["method"]);
        Assert.True(audit.Verdicts[0].Survives);
    }

    [Fact]
    public void An_earlier_edition_is_found()
    {
        // AISC 360-16 counts the tube alone: 0.6 Fy As / 2.
        var explanation = Audit(Pile, Claim("Vr", 0.9 * 0.6 * 50 * Math.PI * 0.465 * 23.535 / 2)).Explanations[0];

        Assert.Equal("aisc-360-shear@2016", explanation.RuleSet.Id);
        Assert.Empty(explanation.Set);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_nominal_wall_is_found_whichever_wall_is_given(bool givesNominal)
    {
        var member = givesNominal ? Pile.Without("t").With("t_nominal", "0.5 in").With("tube_type", "hss") : Pile;

        var audit = Audit(member, Claim("Vr", 0.9 * Nominal(0.5)));

        Assert.Equal("0.5 in", audit.Explanations[0].Set["t"]);
        Assert.Contains("nominal wall", audit.Explanations[0].Description);
    }

    [Fact]
    public void Two_causes_are_found_together()
    {
        var audit = Audit(Pile, "As=36.914 in2", Claim("Vr", Nominal(0.5) / 1.67));

        Assert.Equal("As", audit.FirstDifference!.Id);
        Assert.Equal(["0.5 in", "asd"], audit.Explanations[0].Set.Values.Order());
    }

    [Fact]
    public void A_slip_of_units_is_found_in_a_result_and_under_a_root()
    {
        var inKiloNewtons = Audit(Pile, Claim("Vr", 0.9 * Nominal(0.465) * 4.448222));
        var inPsi = Audit(Pile, Claim("Vc", 0.06 * Math.PI * 23.07 * 23.07 / 4 * Math.Sqrt(4000) / 1000));

        Assert.Contains("a value in kN labelled kip", inKiloNewtons.Explanations[0].Description);
        Assert.Contains(inPsi.Explanations, explanation => explanation.Description.Contains("psi"));
    }

    [Fact]
    public void A_strength_outside_the_scope_does_not_agree_although_its_arithmetic_is_right()
    {
        var audit = AuditResult.Of(Anchors.Library, Anchors.Pin("d: 40 mm, V: 100 kN"), new AuditRequest("Vr=128 kN"));

        Assert.False(audit.Agrees);
        Assert.False(audit.Verdicts[0].Survives);
        Assert.Contains("a scope limit ignored: Too large", audit.Explanations[0].Description);
    }

    [Fact]
    public void A_case_that_does_not_apply_is_found() =>
        Assert.Contains(
            "a case that does not apply",
            Audit(Pile, "Kc=9", Claim("Vn", Nominal(0.465, strut: 9))).Explanations[0].Description
        );

    [Fact]
    public void It_says_so_when_nothing_fits()
    {
        var audit = Audit(Pile, "As=41.111 in2", "Vr=123.456 kip");

        Assert.Empty(audit.Explanations);
        Assert.Contains("No cause was found", audit.ToReport().ToString());
    }

    [Fact]
    public void It_says_so_when_the_digits_are_too_few() => Assert.True(Audit(Pile, "Vr=7e2 kip").HasTooFewDigits);

    [Fact]
    public void A_claim_is_for_the_governing_load_case_unless_it_names_another()
    {
        var audit = AuditResult.Of(
            Anchors.Library,
            Pin,
            new AuditRequest("U=0.90", "U in A=0.70", "pin-shear.utilization in B=0.50")
        );

        Assert.True(audit.Agrees);
        Assert.Equal(["B", "A", "B"], audit.Claims.Select(claim => claim.LoadCase));
    }

    [Theory]
    [InlineData("Vrr=1 kip", "Did you mean")]
    [InlineData("Vr", "is not a claim")]
    [InlineData("Vr=100", "has no unit")]
    [InlineData("Vr=100 kip ± a bit", "is not a tolerance")]
    [InlineData("Vr in Wind=100 kip", "no load case 'Wind'")]
    public void A_faulty_claim_is_refused(string claim, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Audit(Pile, claim)).Message);

    [Fact]
    public void No_text_of_a_claim_causes_a_fault()
    {
        var random = new Random(17);
        string[] pieces =
        [
            "Vr",
            "Kc",
            "short",
            "method",
            ".",
            " in ",
            "=",
            "=",
            "0",
            "-3",
            "1e400",
            "1/2",
            "3,5",
            " kip",
            "±",
            "%",
            "yes",
            Aisc,
        ];
        for (var trial = 0; trial < 150; trial++)
        {
            var claim = string.Concat(random.GetItems(pieces, random.Next(1, 6)));

            var fault = Record.Exception(() => Audit(Pile, claim).ToReport().ToString());

            Assert.True(fault is null or InputException, $"{claim}: {fault}");
        }
    }

    [Fact]
    public void The_command_reads_claims_from_the_file_and_exits_with_1_if_one_differs()
    {
        using var scratch = new Scratch();
        var file = scratch.Write(
            "pile.yaml",
            MemberFile.Write(Pile) + $"rules: [{Aisc}]\nclaims: {{Kc: 1, Vr: 600 kip}}\n"
        );

        var strict = Cshear.Run("audit", file, "--format", "json");
        var lenient = Cshear.Run("audit", file, "--tolerance", "7%");

        var claim = strict.Json.GetProperty("claims")[1];
        Assert.Equal((1, 0), (strict.ExitCode, lenient.ExitCode));
        Assert.False(claim.GetProperty("agrees").GetBoolean());
        Assert.Equal(0.9 * Nominal(0.465), claim.GetProperty("calculated").GetProperty("value").GetDouble(), 1e-6);
        Assert.Contains("Agreement is not a pass", lenient.Output);
    }

    /// <summary>Eq. I4-1 in kips, for a 24 in tube with Fy = 50 ksi and f'c = 4 ksi.</summary>
    private static double Nominal(double wall, double strut = 1) =>
        (0.6 * 2 * wall * (24 - wall) * 50) + (0.06 * strut * Math.PI * Math.Pow(24 - (2 * wall), 2) / 4 * 2);

    private static string Claim(string id, double kips) =>
        $"{id}={kips.ToString("G5", CultureInfo.InvariantCulture)} kip";

    private static AuditResult Audit(Member member, params string[] claims) =>
        AuditResult.Of(BuiltIn.Library, member, new AuditRequest(claims) { Rules = [Aisc] });
}
