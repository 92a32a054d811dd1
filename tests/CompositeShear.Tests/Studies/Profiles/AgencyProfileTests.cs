using System.Security.Cryptography;
using System.Text;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Tests.ToyRules;

namespace CompositeShear.Tests.Studies;

public class AgencyProfileTests
{
    private static readonly RuleLibrary Editions = Library.WithText(Edit("toy@2", "0.9", "0.8"));
    private static readonly string Shaft = Repository.PathOf("reports/drilled-shaft.yaml");
    private static readonly string Example = Repository.PathOf("reports/example-agency.yaml");

    // Newest first, since the order in the file must not matter.
    private static readonly AgencyProfile Agency = Profile(
        "{from: 2021-01-01, until: 2029-12-31, authority: Memo 2, rules: [toy@2]}",
        "{from: 2010-01-01, until: 2019-12-31, rules: [toy@1, ahmad-cfft-shear@2005]}"
    );

    private static AgencyProfile Profile(params string[] periods) =>
        AgencyProfile.Parse(
            $"profile: Toytown\nperiods:\n{string.Concat(periods.Select(period => $"  - {period}\n"))}",
            "p.yaml"
        );

    private static MemberCheck On(AgencyProfile profile, string date, RuleLibrary library = null) =>
        profile.Check(library ?? Editions, Tube, DateOnly.ParseExact(date, "O"));

    private static MemberCheck CheckBox(string adopted, string load) =>
        Profile($"{{from: 2018-01-01, rules: [{adopted}, aisc-360-shear@2022]}}")
            .Check(
                Editions,
                Members.Of(
                    "rectangular-cfst",
                    $"B: 300 mm, H: 500 mm, t: 14 mm, Fy: 355 MPa, fc: 40 MPa, Lc: 8 m, Vu: 300 kN, {load}"
                ),
                new DateOnly(2020, 1, 1)
            );

    [Theory]
    [InlineData("2010-01-01", "toy@1", Status.Pass)]
    [InlineData("2019-12-31", "toy@1", Status.Pass)]
    [InlineData("2021-01-01", "toy@2", Status.Fail)]
    [InlineData("2029-12-31", "toy@2", Status.Fail)]
    public void BothEndsOfAPeriodCount(string date, string ruleSet, Status status)
    {
        var result = Assert.Single(On(Agency, date).Results);
        Assert.Equal((ruleSet, status), (result.RuleSet.Id, result.Status));
    }

    [Fact]
    public void SaysWhyTheRuleSetsWereUsed()
    {
        Assert.Equal(
            "As of 2022-02-03, the profile of Toytown requires toy@2: in force from 2021-01-01 to 2029-12-31, by Memo 2.",
            On(Agency, "2022-02-03").Selection
        );
        Assert.EndsWith(
            "Also in force, but for other member kinds: ahmad-cfft-shear@2005.",
            On(Agency, "2012-02-03").Selection
        );
    }

    [Theory]
    [InlineData(
        "2020-01-01",
        "before is from 2010-01-01 to 2019-12-31 (toy@1 and ahmad-cfft-shear@2005), and the period after is from 2021-01-01 to 2029-12-31 (toy@2)"
    )]
    [InlineData("2009-12-31", "The first period is from 2010-01-01")]
    [InlineData("2030-01-01", "The last period is from 2021-01-01")]
    public void AGapNamesItsNeighbours(string date, string neighbours) =>
        Assert.Contains(neighbours, Assert.Throws<InputException>(() => On(Agency, date)).Message);

    [Fact]
    public void APeriodWithNothingForTheMemberIsRefused() =>
        Assert.Contains(
            "is for circular-cfst members",
            Assert
                .Throws<InputException>(() =>
                    On(Profile("{from: 2010-01-01, rules: [ahmad-cfft-shear@2005]}"), "2020-01-01")
                )
                .Message
        );

    [Theory]
    [InlineData("aashto-lrfd@2024", "P: 7000 kN", "compression and interaction, although the member has P.")]
    [InlineData("aashto-lrfd@2024", "Mu_lateral: 80 kN*m", "checks interaction, although the member has Mu_lateral.")]
    [InlineData("aashto-lrfd-compression@2024", "P: 7000 kN", "checks compression, although")]
    public void ALoadThatOnlyACodeForAnotherKindWouldCheckIsRefused(string adopted, string load, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => CheckBox(adopted, load)).Problems);
        Assert.Equal(("p.yaml", 3), (problem.File, problem.Line));
        Assert.Contains(cause, problem.Message);
    }

    [Theory]
    [InlineData("aashto-lrfd@2024", "P: 0 kN")]
    [InlineData("aashto-lrfd@2024, en-1994@2004", "P: 700 kN")]
    [InlineData("tao-bond@2016", "N: 700 kN")]
    public void ACodeForAnotherKindIsPassedOverWhereItLeavesNoLoadUnchecked(string adopted, string load) =>
        Assert.Contains("for other member kinds", CheckBox(adopted, load).Selection);

    [Fact]
    public void AnUnknownRuleSetIsNeverPassedOver() =>
        Assert.StartsWith(
            "p.yaml:3: There is no rule set 'toy@3'",
            Assert
                .Throws<InputException>(() => On(Profile("{from: 2010-01-01, rules: [toy@1, toy@3]}"), "2020-01-01"))
                .Message
        );

    [Fact]
    public void APinHoldsARuleSetToItsText()
    {
        var hash = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Code.ReplaceLineEndings("\n"))));
        var pinned = Profile($"{{from: 2010-01-01, rules: [{{id: toy@1, sha256: {hash}}}]}}");
        Assert.Contains("The pinned hash matches for toy@1.", On(pinned, "2020-01-01").Selection);
        var edited = CompositeShear.Mechanics.BuiltIn.Library.WithText(Edit("toy@1", "0.9", "1.0"));
        var message = Assert.Throws<InputException>(() => On(pinned, "2020-01-01", edited)).Message;
        Assert.StartsWith("p.yaml:3: toy@1 differs from the version that the profile adopted", message);
        Assert.Contains(edited.Find("toy@1").Sha256, message);
    }

    [Theory]
    [InlineData("{from: 2019-12-31, rules: [toy@2]}", "overlaps the period from 2010-01-01 to 2019-12-31 at line 3")]
    [InlineData("{from: 2012-01-01, until: 2013-01-01, rules: [toy@2]}", "overlaps")]
    [InlineData("{from: 2021-01-01, until: 2020-01-01, rules: [toy@2]}", "before it starts")]
    [InlineData("{from: 03/04/2021, rules: [toy@2]}", "is not a date")]
    [InlineData("{from: 2021-02-29, rules: [toy@2]}", "is not a date")]
    [InlineData("{from: 2021-01-01, untill: 2022-01-01, rules: [toy@2]}", "Did you mean 'until'?")]
    [InlineData("{rules: [toy@2]}", "'from' is missing")]
    [InlineData("{from: 2021-01-01, rules: []}", "'rules' is empty")]
    [InlineData("{from: 2021-01-01, rules: [toy]}", "needs an edition")]
    [InlineData("{from: 2021-01-01, rules: [toy@2, toy@2]}", "is listed twice")]
    [InlineData("{from: 2021-01-01, rules: [{id: toy@2, sha256: abc}]}", "64 hexadecimal digits")]
    [InlineData("{from: 2021-01-01, rules: [{id: toy@2, sha256: ''}]}", "'sha256' is missing")]
    public void AFaultIsRefusedWithItsLine(string period, string cause)
    {
        var problem = Assert.Single(
            Assert
                .Throws<InputException>(() => Profile("{from: 2010-01-01, until: 2019-12-31, rules: [toy@1]}", period))
                .Problems
        );
        Assert.Contains(cause, problem.Message);
        Assert.Equal(("p.yaml", 4), (problem.File, problem.Line));
    }

    [Theory]
    [InlineData("format: 2\nprofile: A\nperiods: []", "format 2")]
    [InlineData("profile: A\nperiods: []", "'periods' is empty")]
    [InlineData("periods: [{from: 2010-01-01, rules: [toy@1]}]", "'profile' is missing")]
    [InlineData(
        "profile: A\nperiods: [{from: 2010-01-01, rules: [toy@1]}, {from: 2020-01-01, rules: [toy@2]}]",
        "overlaps the period from 2010-01-01 on"
    )]
    public void AFaultyFileIsRefused(string yaml, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => AgencyProfile.Parse(yaml)).Message);

    // φVn = 0.9 × 0.3 × 50 × 332.2 kip before 2024, and 0.85 × (6345 + 0.06 × 5 × 3739 × 2) kip under the amendment.
    [Theory]
    [InlineData("2015-06-01", "aisc-360-shear@2010", 4485.0)]
    [InlineData("2023-06-30", "aisc-360-shear@2016", 4485.0)]
    [InlineData("2024-01-01", "example-office-shear@2024", 7300.3)]
    public void TheCommandUsesTheExampleProfile(string date, string ruleSet, double design)
    {
        var run = Cshear.Run(
            "check",
            Shaft,
            "--profile",
            Example,
            "--as-of",
            date,
            "--rules-dir",
            Repository.PathOf("reports/rules"),
            "--format",
            "json"
        );
        var result = Assert.Single(run.Json.GetProperty("results").EnumerateArray());
        Assert.Equal((0, ruleSet), (run.ExitCode, result.GetProperty("rule_set").GetString()));
        Assert.Equal(design, result.GetProperty("design").GetProperty("value").GetDouble(), 1);
        Assert.Contains("takes the place of aashto-lrfd-shear@2014", run.Json.GetProperty("selection").GetString());
    }

    [Theory]
    [InlineData("--profile P", "Today's date is not assumed")]
    [InlineData("--as-of 2020-01-01", "Add --profile")]
    [InlineData("--profile P --as-of today", "--as-of: 'today' is not a date")]
    [InlineData("--profile P --as-of 2023-07-01", "No rule set was in force on 2023-07-01")]
    [InlineData("--profile P --as-of 2024-07-01", "--rules-dir")]
    [InlineData("--profile P --as-of 2020-01-01 --rules roeder-shear", "--profile and --rules both choose")]
    [InlineData("--profile nowhere.yaml --as-of 2020-01-01 --set t=5", "t has no unit")]
    public void TheCommandRefusesBadUsage(string options, string cause)
    {
        var run = Cshear.Run(["check", Shaft, .. options.Split(' ').Select(word => word == "P" ? Example : word)]);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }
}
