using System.Text;
using System.Text.Json;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using static CompositeShear.Tests.ToyRules;

namespace CompositeShear.Tests.Rules.Library;

public class AmendmentTests
{
    private static MemberCheck Check(string body, Member member = null) =>
        ToyRules.Library.WithText(Amendment(body), "state.yaml").Check(member ?? Tube, "state@1");

    private static string Page(MemberCheck check) =>
        Encoding.UTF8.GetString(check.ToReport().Render(ReportFormat.Html));

    private static string[] Amended(MemberCheck check) =>
        [
            .. check
                .Results[0]
                .Inputs.Concat(check.Results[0].Steps)
                .Concat(check.Results[0].Limits)
                .Where(step => step.Definition.AmendedBy is not null)
                .Select(step => step.Id),
        ];

    [Theory]
    [InlineData("", 630, "")]
    [InlineData("steps: [{id: phi_v, formula: 0.8}]", 560, "phi_v")]
    [InlineData("steps: [{id: Vc, formula: 0}]", 540, "Vc")]
    [InlineData("steps: [{id: Vc, cases: [{when: 'D > [1 m]', formula: 0}, {formula: Vs / 2}]}]", 810, "Vc")]
    [InlineData(
        "steps: [{id: Vn, formula: size * (Vs + Vc)}, {id: size, dimension: number, formula: 0.5}]",
        315,
        "size Vn"
    )]
    [InlineData("inputs: {k: {default: 0.25}}", 360, "k")]
    [InlineData("inputs: {k: {default_formula: 10 * t / D}}", 360, "k")]
    [InlineData("steps: [{id: Vn, formula: Vs}]\nremove: [Vc]\nresult: {shares: {steel: Vs}}", 540, "Vn")]
    [InlineData("result: {design: Vs}", 600, "")]
    public void ReplacesOnlyWhatItNames(string body, double design, string amended)
    {
        var check = Check(body);
        Assert.Equal(design, check.Results[0].Design.Value.In("kN"), 9);
        Assert.Equal(amended, string.Join(' ', Amended(check)));
    }

    [Fact]
    public void LeavesItsBaseAsItWas()
    {
        var results = ToyRules
            .Library.WithText(Amendment("steps: [{id: phi_v, formula: 0.8}]\nremove: [fire]"))
            .Check(Tube, "state@1", "toy@1")
            .Results;
        Assert.Equal([Status.Fail, Status.Pass], results.Select(result => result.Status));
        Assert.Equal([0, 1], results.Select(result => result.Warnings.Count));
        Assert.Equal(("Factor", "2.4"), (results[0].Find("phi_v").Title, results[0].Find("phi_v").Clause));
    }

    [Fact]
    public void AGivenInputWinsOverAnAmendedDefault() =>
        Assert.Equal(1300, Check("inputs: {k: {default: 0.25}}", Tube.With("k", "1")).Results[0].KiloNewtons(), 9);

    [Fact]
    public void CanChangeTheDefaultAndTheBoundsOfTheMembersOwnInput()
    {
        const string Body = "inputs: {Fy: {default: 200 MPa, max: 250 MPa}}";
        Assert.Equal(500, Check(Body, Tube.Without("Fy")).Results[0].KiloNewtons(), 9);
        Assert.Contains("at most 250 MPa", Assert.Throws<InputException>(() => Check(Body)).Message);
    }

    [Theory]
    [InlineData("", "5 mm", Status.OutOfScope)]
    [InlineData("remove: [wall]", "5 mm", Status.Fail)]
    [InlineData("limits: [{id: wall, require: D / t <= 100}]", "5 mm", Status.Fail)]
    [InlineData("limits: [{id: wall, else: warning}]", "5 mm", Status.Fail)]
    [InlineData("limits: [{id: wall, require: D / t <= 30}]", "10 mm", Status.OutOfScope)]
    [InlineData(
        "limits: [{id: size, require: 'D >= [1 m]', else: not-applicable, why: Too small.}]",
        "10 mm",
        Status.NotApplicable
    )]
    public void LimitsCanBeChangedAddedAndRemoved(string body, string wall, Status status) =>
        Assert.Equal(status, Check(body, Tube.With("t", wall)).Results[0].Status);

    [Theory]
    [InlineData("steps: [{id: Vc, formula: 0}]", "Changed: step Vc.", true)]
    [InlineData("steps: [{id: phi_v, formula: 0.8}]", "Changed: factor phi_v.", true)]
    [InlineData("inputs: {k: {default: 0.25}}", "Changed: input k.", true)]
    [InlineData("limits: [{id: wall, require: D / t <= 100}]", "Changed: limit wall.", true)]
    [InlineData("limits: [{id: wall, when: 'D > [1 m]'}]", "Changed: limit wall.", false)]
    [InlineData("remove: [wall, fire]", "Removed: limit wall and note fire.", false)]
    [InlineData(
        "steps: [{id: Vn, formula: Vs}]\nremove: [Vc]\nresult: {shares: {steel: Vs}}",
        "No longer used: input fc. Removed: step Vc.",
        true
    )]
    [InlineData("steps: [{id: Vs, formula: Fy * D * t}]\nremove: [k]", "Removed: input k.", true)]
    [InlineData("result: {design: Vn}", "Changed: result (design).", false)]
    public void TheReportShowsWhatWasAmendedEvenWhereTheCalculationCannot(string body, string sentence, bool isTagged)
    {
        var check = Check(body);
        var (summary, page) = (check.ToReport().ToString().Flat(), Page(check));
        Assert.Contains("state@1 is toy@1 as amended by The State.", summary);
        Assert.Contains(sentence, summary);
        Assert.Contains("Amendment of toy@1 by The State", page);
        Assert.Equal(
            isTagged,
            page.Contains("\"tag\">amended by The State<") || page.Contains(", amended by The State</td>")
        );
    }

    [Fact]
    public void TheReportQuotesARemovedLimit()
    {
        var check = Check("remove: [wall]");
        Assert.Contains("“The wall is too slender.” Requires D/t ≤ 50.", Page(check));
        var amendment = JsonDocument
            .Parse(check.ToReport().Render(ReportFormat.Json))
            .RootElement.GetProperty("results")[0]
            .GetProperty("amendments")[0];
        var change = amendment.GetProperty("changes")[0];
        Assert.Equal(
            "The State removed limit wall",
            $"{amendment.GetProperty("amended_by")} {change.GetProperty("change")} {change.GetProperty("subject")} {change.GetProperty("id")}"
        );
    }

    [Fact]
    public void ARuleSetThatIsNotAmendedSaysNothingOfAmendments() =>
        Assert.DoesNotContain("Amendment", Page(ToyRules.Library.Check(Tube, "toy@1")));

    [Fact]
    public void InAChainTheLastWinsAndEachIsCredited()
    {
        var check = ToyRules
            .Library.WithText(Amendment("steps: [{id: phi_v, formula: 0.8}, {id: Vc, formula: 0}]"))
            .WithText(
                Amendment("steps: [{id: phi_v, formula: 0.5}]\nremove: [wall]", "county", "state@1", "The County")
            )
            .Check(Tube, "county@1");
        var result = check.Results[0];
        Assert.Equal(300, result.Design.Value.In("kN"), 9);
        Assert.Equal(
            [null, "The State", "The County"],
            new[] { "Vs", "Vc", "phi_v" }.Select(id => result.Find(id).Definition.AmendedBy)
        );
        Assert.Contains(
            "state@1 is toy@1 as amended by The State. Changed: factor phi_v and step Vc. No longer used: input fc. - county@1 is state@1 as amended by The County. Changed: factor phi_v. Removed: limit wall.",
            check.ToReport().ToString().Flat()
        );
    }

    [Fact]
    public void ItsHashCoversItsBase()
    {
        string Hash(string code) => BuiltIn.Library.WithText(code).WithText(Amendment("")).Find("state@1").Sha256;
        Assert.NotEqual(Hash(Code), Hash(Edit("toy@1", "0.9", "1.0")));
    }

    [Fact]
    public void ItIsNoBetterSourcedThanItsBase() =>
        Assert.Equal(
            Provenance.Restated,
            BuiltIn
                .Library.WithText(Edit("toy@1", "provenance: source", "provenance: restated"))
                .WithText(Amendment("source: {citation: A memo, provenance: source}"))
                .Find("state@1")
                .Provenance
        );

    [Theory]
    [InlineData("steps: [{id: phi_V, formula: 0.8}]", "has no step with that id", "phi_v")]
    [InlineData("remove: [wal]", "There is no 'wal' to remove", "wall")]
    [InlineData("remove: [Vc]", "Vc", "")]
    [InlineData("remove: [As]", "belongs to the member kind", "")]
    [InlineData("steps: [{id: As, formula: D * t}]", "already defined", "")]
    [InlineData("steps: [{id: Vs, formula: Fy * D}]", "force", "")]
    [InlineData("steps: [{id: Vs, formula: Vn / 2}]", "cycle", "Vs → Vn → Vs")]
    [InlineData("inputs: {K: {default: 0.25}}", "needs a 'dimension'", "")]
    [InlineData("limits: [{id: wal, require: D / t <= 100}]", "'else' is missing", "")]
    public void AFaultIsRefused(string body, string cause, string hint)
    {
        var message = Assert.Throws<InputException>(() => Check(body)).Message;
        Assert.Contains(cause, message);
        Assert.Contains(hint, message);
    }

    [Fact]
    public void AStepThatOneKindLacksIsToldToNameTheOthers()
    {
        var library = BuiltIn.Library.WithText(
            Amendment("steps: [{id: Kc_max, formula: 5}]", extend: "aisc-360-shear@2022")
        );

        var message = Assert.Throws<InputException>(() => library.Find("state@1").Bind("encased-cfst")).Message;

        Assert.Contains("would change nothing for encased-cfst", message);
        Assert.Contains("add for: [circular-cfst, rectangular-cfst] to it", message);
    }

    [Fact]
    public void ADefaultThatGivenWouldHideIsRefusedUntilTheConditionIsAmended()
    {
        const string Factor = "inputs: {phi: {default: 0.8}}";
        Calculation Run(string body) =>
            BuiltIn
                .Library.WithText(Amendment(body, extend: "wsdot-bdm-shear@2018"), "state.yaml")
                .Check(Tube, "state@1")
                .Results[0];

        Assert.StartsWith(
            "state.yaml:5: The default of phi would have no effect on Vr",
            Assert.Throws<InputException>(() => Run(Factor)).Message
        );
        var result = Run(Factor + "\nsteps: [{id: Vr, when: phi > 0}]");
        Assert.Equal(0.8, result.Design!.Value.Value / result.Nominal!.Value.Value, 1e-12);
    }

    [Theory]
    [InlineData("9", true)]
    [InlineData("1", false)]
    public void ADesignStrengthAboveTheNominalIsWarnedOfInACheckAndInATable(string factor, bool warns)
    {
        using var scratch = new Scratch();
        var body = $"steps: [{{id: phi_v, formula: {factor}}}]";
        scratch.Write("toy.yaml", Code);
        scratch.Write("state.yaml", Amendment(body));
        var table = scratch.Write("table.csv", "D [mm],t [mm],Fy [MPa],fc [MPa]\n400,10,300,40\n");

        var batch = Cshear.Run(
            "batch",
            table,
            "--member",
            "circular-cfst",
            "--rules",
            "state",
            "--rules-dir",
            Path.GetDirectoryName(table)
        );

        Assert.Equal(
            (0, warns, warns),
            (
                batch.ExitCode,
                batch.Output.Contains(ResultWarnings.AboveNominal),
                Check(body).Results[0].Warnings.Contains(ResultWarnings.AboveNominal)
            )
        );
    }

    [Theory]
    [InlineData("toy", "needs an edition")]
    [InlineData("toy@2", "Did you mean 'toy@1'?")]
    [InlineData("state@1", "in a cycle")]
    [InlineData("other@1", "state@1 → other@1 → state@1")]
    public void ABadBaseIsRefused(string extend, string cause)
    {
        var library = ToyRules
            .Library.WithText(Amendment("", extend: extend), "state.yaml")
            .WithText(Amendment("", "other", "state@1"), "other.yaml");
        var problem = Assert.Single(Assert.Throws<InputException>(() => library.Find("state@1")).Problems);
        Assert.Contains(cause, problem.Message);
        Assert.Equal(3, problem.Line);
    }

    [Fact]
    public void ItMustSayWhoAmended() =>
        Assert.Contains(
            "'amended_by' is missing",
            Assert
                .Throws<InputException>(() =>
                    ToyRules.Library.WithText("family: a\nedition: '1'\nextend: toy@1").Find("a@1")
                )
                .Message
        );

    [Fact]
    public void AChainHasALimit()
    {
        var library = Enumerable
            .Range(1, SizeLimits.ExtendDepth + 1)
            .Aggregate(ToyRules.Library, (all, i) =>
                all.WithText(Amendment("", $"a{i}", i == 1 ? "toy@1" : $"a{i - 1}@1"))
            );
        Assert.Equal(700, library.Check(Tube, $"a{SizeLimits.ExtendDepth}@1").Results[0].KiloNewtons(), 9);
        Assert.Contains(
            "deep",
            Assert.Throws<InputException>(() => library.Find($"a{SizeLimits.ExtendDepth + 1}@1")).Message
        );
    }

    [Fact]
    public void IncludingAPartThatTheBaseHasDoesNotUndoTheBase()
    {
        // The 2010 edition takes its clauses and one limit from the part, and then changes them.
        var library = BuiltIn.Library.WithText(
            Amendment("include: [aisc-shear-options]", extend: "aisc-360-shear@2010")
        );
        var check = library.Check(Members.Sh4, "state@1");
        Assert.Equal("Eq. G6-1", check.Results[0].Find("Vn_a").Clause);
        Assert.Empty(Amended(check));
    }
}
