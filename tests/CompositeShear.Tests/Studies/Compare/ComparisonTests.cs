using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Tests.ToyRules;

namespace CompositeShear.Tests.Studies;

public class ComparisonTests
{
    private static readonly string Shaft = Repository.PathOf("reports/drilled-shaft.yaml");

    /// <summary>Design strengths in kN: toy and twin 630, strong 700, paper 350, narrow 70 but out of scope, and none for bare.</summary>
    private static readonly RuleLibrary Rivals = new[]
    {
        Edit("twin@1"),
        Edit("strong@1", "0.9", "1.0"),
        Edit("paper@1", "0.9", "0.5", "kind: code", "kind: research"),
        Edit("narrow@1", "0.9", "0.1", "<= 50", "<= 30"),
        Edit("bare@1", "design: Vr, ", "", "default: 0.5", "default: 0.1"),
        Edit("needy@1", ", default: 0.5", ""),
        Amendment("steps: [{id: Vn, formula: 0.5 * (Vs + Vc)}]"),
    }.Aggregate(Library, (library, text) => library.WithText(text));

    private static Comparison Compare(string rules, Member member = null) =>
        Comparison.Of(Rivals, member ?? Tube, rules.Split(' '));

    private static string Text(Comparison comparison) => comparison.ToReport().ToString().Flat();

    [Fact]
    public void NamesTheLowestItsTiesAndItsMargin()
    {
        var comparison = Compare("strong paper narrow bare toy twin");
        var lead = comparison.Leads["shear"];
        Assert.Equal(
            ("toy@1", Basis.Utilization, "twin@1", "strong@1"),
            (lead.Result.RuleSet.Id, lead.Basis, Assert.Single(lead.Ties).RuleSet.Id, lead.Next.RuleSet.Id)
        );
        Assert.Equal((700.0 / 630) - 1, lead.Margin.Value, 12);
        var text = Text(comparison);
        Assert.Contains(
            "The lowest strength in shear is by toy@1: utilization 0.95. It ties with twin@1. The next, strong@1, is 11.1% stronger (utilization 0.86).",
            text
        );
        Assert.Contains("Not ranked: narrow@1, out of scope; bare@1, no design strength.", text);
        Assert.Contains("2.2 Core 100 kN 100 kN governs, as the least of ", text);
    }

    [Fact]
    public void ResearchIsSetApartAndNeverGivesTheVerdictOfACode()
    {
        var text = Text(Compare("paper toy"));
        Assert.Contains("[ LOWEST ] The lowest strength in shear is by toy@1: utilization 0.95.", text);
        Assert.Contains(
            "Among research equations, the lowest strength is by paper@1: utilization 1.71, which fails. It is not a code check.",
            text
        );
        Assert.Matches(
            @"toy@1 source 700 86% 14% 630 0.95 pass paper@1 \(research\) source 700 86% 14% 350 1.71 FAIL",
            text
        );
    }

    [Fact]
    public void ResearchDoesNotStandInForACodeThatIsOutOfScope()
    {
        var comparison = Compare("paper narrow");
        Assert.Empty(comparison.Leads);
        Assert.Contains(
            "[ NO RESULT ] Shear: no code gives a result within its scope. Among research equations, the lowest strength is by paper@1: utilization 1.71, which fails.",
            Text(comparison)
        );
        Assert.Contains("It is not a code check.", Text(comparison));
    }

    [Theory]
    [InlineData("strong toy bare", "toy@1", Basis.DesignStrength)]
    [InlineData("bare narrow", "bare@1", Basis.NominalStrength)]
    public void WithNoDemandItRanksStrengthsOfOneSort(string rules, string governs, Basis basis)
    {
        var lead = Compare(rules, Tube.Without("Vu")).Leads["shear"];
        Assert.Equal((governs, basis), (lead.Result.RuleSet.Id, lead.Basis));
        Assert.Equal(
            basis == Basis.DesignStrength ? 0.111111 : null,
            lead.Margin is { } margin ? Math.Round(margin, 6) : default(double?)
        );
    }

    [Fact]
    public void ADemandOfZeroHasNoMargin() =>
        Assert.Null(Compare("strong toy", Tube.With("Vu", "0 kN")).Leads["shear"].Margin);

    [Fact]
    public void GivesTheReasonOfEachThatDoesNotApply()
    {
        var text = Text(Compare("toy narrow needy ahmad-cfft-shear"));
        Assert.Contains("narrow@1: The wall is too slender (D/t = 40 > 30, 1.1).", text);
        Assert.Contains("needy@1: It needs k", text);
        Assert.Contains(": It applies to cfft", text);
    }

    [Fact]
    public void SharesThatDoNotMakeUpTheStrengthAreNotShown()
    {
        var report = Compare("toy state").ToReport();
        Assert.Contains("as amended by The State source 350 – – 315", report.ToString().Flat());
        Assert.Contains(">not split<", Encoding.UTF8.GetString(report.Render(ReportFormat.Html)));
    }

    [Fact]
    public void TheCommandAppliesEveryRuleSetForTheKindAndOnlyInforms()
    {
        var run = Cshear.Run("compare", Shaft, "--set", "Vu=90000 kip", "--format", "json");
        var results = run.Json.GetProperty("results").EnumerateArray().ToList();
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            BuiltIn
                .Library.For("circular-cfst")
                .Where(ruleSet => ruleSet.LimitState is "shear" or "bond")
                .Select(ruleSet => ruleSet.Id)
                .Order(),
            results.Select(result => result.GetProperty("rule_set").GetString()).Order()
        );
        Assert.Contains(results, result => result.GetProperty("status").GetString() == "fail");
        Assert.Contains(
            "ahmad-cfft-shear@2005",
            run.Json.GetProperty("for_other_members").EnumerateArray().Select(id => id.GetString())
        );
    }

    // 0.9 × 4983.35 kip under 2016, against 9345.08 kip under 2022.
    [Fact]
    public void TheCommandNarrowsToTheRuleSetsNamed()
    {
        var json = Cshear
            .Run("compare", Shaft, "--rules", "aisc-360-shear@2022,aisc-360-shear@2016", "--format", "json")
            .Json;
        Assert.Equal("aisc-360-shear@2016", json.GetProperty("governing").GetProperty("shear").GetString());
        Assert.Equal((9345.08 / 4485.02) - 1, json.GetProperty("leads")[0].GetProperty("margin").GetDouble(), 4);
    }

    [Fact]
    public void TheCommandListsEveryFault()
    {
        var run = Cshear.Run("compare", Shaft, "--rules", "roder-shear", "--set", "t=1");
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("roeder-shear", run.Error);
        Assert.Contains("t has no unit", run.Error);
    }

    [Fact]
    public void AKindWithNoRuleSetIsRefused()
    {
        var library = RuleLibrary.Empty.WithText("member_kind: rod\ninputs: {D: {dimension: length}}");
        Assert.Contains(
            "No rule set applies to rod",
            Assert.Throws<InputException>(() => Comparison.Of(library, new Member("rod"))).Message
        );
    }

    [BrowserFact]
    public async Task ThePageHasAChartAndEveryCalculationAndNothingIsClipped()
    {
        var comparison = Comparison.Of(
            BuiltIn.Library,
            Member.Load(Shaft),
            "aisc-360-shear",
            "roeder-shear",
            "aisc-360-bond"
        );
        var page = Encoding.UTF8.GetString(comparison.ToReport().Render(ReportFormat.Html));
        Assert.Contains("<figcaption>Nominal strengths", page);
        Assert.All(comparison.Check.Results.Where(result => result.Nominal is not null), result =>
            Assert.Contains($": {result.RuleSet.ShortTitle}</h2>", page)
        );
        Assert.Empty((await PageInspector.Inspect(page)).Faults);
    }
}
