using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Studies.Authoring;

namespace CompositeShear.Tests.Rules;

public class AmendmentGapTests
{
    private const string Compression = "aisc-360-compression@2022";
    private const string Interaction = "aisc-360-interaction@2022";
    private const string LowerFactor = "steps: [{id: phi_c, clause: Memo 1, formula: 0.70}]";
    private const string KeptFactor = "steps: [{id: phi_c, note: Not amended for this check.}]";

    /// <summary>
    /// Too short to buckle: Pn = 50 × 34.38 + 0.95 × 4 × 418.0 = 3307.5 kip. With next to no moment, Eq. H1-1a gives P/φPn:
    /// 0.9675 with φ = 0.75, and 1.0366 with 0.70.
    /// </summary>
    private static readonly Member Column = Members.Of(
        "circular-cfst",
        "D: 24 in, t: 0.465 in, Fy: 50 ksi, fc: 4 ksi, Lc: 1 in, P: 2400 kip, Mu: 0.001 kip-ft"
    );

    private static readonly RuleLibrary County = Amend(BuiltIn.Library, "column", Compression, LowerFactor);

    [Theory]
    [InlineData(Compression, LowerFactor, "phi_c", Interaction)]
    [InlineData(Interaction, LowerFactor, "phi_c", Compression)]
    [InlineData("aisc-360-flexure@2022", "steps: [{id: phi_b, formula: 0.8}]", "phi_b", Interaction)]
    [InlineData(Compression, "steps: [{id: R, formula: 0.9 * Pc}]\nresult: {design: R}", "Pc", Interaction)]
    [InlineData(Compression, "inputs: {Es: {default: 190 GPa}}", "Es", Interaction)]
    [InlineData(Compression, "steps: [{id: f, stands_for: fc, when: fc > 0, formula: 0.9 * fc}]", "fc", Interaction)]
    [InlineData("en-1994-compression@2004", "inputs: {gamma_C: {default: 1.6}}", "gamma_C", "en-1994-interaction@2004")]
    [InlineData("aashto-lrfd-compression@2024", LowerFactor, "phi_c", "aashto-lrfd-interaction@2024")]
    public void An_amendment_that_does_not_reach_another_check_is_refused(
        string amended,
        string change,
        string id,
        string other
    )
    {
        var library = Amend(BuiltIn.Library, "own", amended, change);

        var problem = Refusal(() => library.Check(Column, "own", other));

        Assert.Equal(("own.yaml", 5), (problem.File, problem.Line));
        Assert.StartsWith($"own@1 changes {id}, but {other} still calculates with the old {id}.", problem.Message);
        Assert.Contains($"'extend: {other}'", problem.Message);
    }

    [Fact]
    public void A_code_a_profile_and_a_sizing_refuse_it_too()
    {
        var profile = AgencyProfile.Parse(
            "{profile: A, periods: [{from: 2020-01-01, rules: [aisc-360@2022, column@1]}]}"
        );
        var sizing = new SizeRequest("t") { Rules = ["aisc-360@2022", "column"] };
        Action[] uses =
        [
            () => WithCode(County, "column@1").FindCode("county"),
            () => profile.Check(County, Column, new DateOnly(2021, 1, 1)),
            () => SizeResult.Of(County, Column, sizing),
        ];

        Assert.All(uses, use => Assert.Contains(KeptFactor, Refusal(use).Message));
    }

    [Theory]
    [InlineData(LowerFactor, 1.0366)]
    [InlineData(KeptFactor, 0.9675)]
    public void Either_remedy_is_accepted(string remedy, double utilization)
    {
        var library = WithCode(Amend(County, "both", Interaction, remedy), "column@1, both@1");

        var interaction = library.Check(Column, "county").Governing["interaction"].Result;

        Assert.Equal(utilization, interaction.Utilization.Value, 0.0005);
        Assert.Equal(
            Status.Fail,
            library.Check(Column, "county", "aisc-360@2022").Governing["compression"].Result.Status
        );
    }

    [Fact]
    public void A_second_amendment_must_reach_the_other_check_as_the_first_did()
    {
        var state = Amend(County, "both", Interaction, LowerFactor);
        var town = Amend(state, "town", "column@1", "steps: [{id: phi_c, formula: 0.65}]");

        Assert.StartsWith(
            "town@1 changes phi_c, but both@1",
            Refusal(() => town.Check(Column, "town", "both")).Message
        );
    }

    [Theory]
    [InlineData(Compression, "steps: [{id: phi_c, clause: Memo 1}]")]
    [InlineData(Compression, "limits: [{id: thick, require: 't > [0.25 in]', else: out-of-scope, why: Thin.}]")]
    [InlineData("aisc-360-bond@2022", "steps: [{id: phi_b, formula: 0.4}]")]
    [InlineData("aisc-360-shear@2022", "steps: [{id: phi_v, formula: 0.8}]")]
    public void What_no_other_result_rests_on_may_be_amended_alone(string amended, string change) =>
        Assert.NotEmpty(WithCode(Amend(BuiltIn.Library, "own", amended, change), "own@1").FindCode("county").RuleSets);

    [Fact]
    public void An_amendment_may_stand_beside_its_base_and_be_compared_with_a_whole_code()
    {
        Assert.Equal(3, County.Check(Column, "column", Compression, "aisc-360-compression@2016").Results.Count);
        Assert.Equal(7, Comparison.Of(County, Column, "column", "aisc-360@2022").Check.Results.Count);
    }

    [Fact]
    public void Rule_sets_of_the_first_release_still_go_together()
    {
        var library = Amend(
            BuiltIn.Library,
            "own",
            "aisc-360-shear@2022",
            "steps: [{id: lambda, formula: 1.1 * D / t}]"
        );

        Assert.Equal(2, library.Check(Column, "own", "aisc-360-bond@2022").Results.Count);
    }

    [Fact]
    public void Lint_warns_of_the_amendment_and_refuses_a_code_that_has_it()
    {
        static int Count(IEnumerable<Problem> problems) =>
            problems.Count(problem => problem.Message.Contains("still calculates", StringComparison.Ordinal));
        static (int Errors, int Warnings) Lint(RuleLibrary library)
        {
            var linter = new Linter(RuleSelection.Of(library, null));
            return (Count(linter.Errors), Count(linter.Warnings));
        }

        Assert.Equal((0, 1), Lint(County));
        Assert.Equal((1, 0), Lint(WithCode(County, "column@1")));
        Assert.Equal((0, 0), Lint(Amend(County, "both", Interaction, LowerFactor)));
    }

    private static Problem Refusal(Action use) => Assert.Single(Assert.Throws<InputException>(use).Problems);

    private static RuleLibrary Amend(RuleLibrary library, string family, string amended, string change) =>
        library.WithText(
            $"family: {family}\nedition: '1'\nextend: {amended}\namended_by: County\n{change}",
            $"{family}.yaml"
        );

    private static RuleLibrary WithCode(RuleLibrary library, string ruleSets) =>
        library.WithText(
            $"code: county\nedition: '1'\nextend: aisc-360@2022\namended_by: County\nrule_sets: [{ruleSets}]"
        );
}
