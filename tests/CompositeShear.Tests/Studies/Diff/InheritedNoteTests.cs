using System.Text;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Tests.ToyRules;

namespace CompositeShear.Tests.Studies;

public class InheritedNoteTests
{
    private const string NewCore = "steps: [{id: Vc, formula: '[50 kN]'}]";

    private static readonly string Noted = Edit(
        "noted@1",
        "default: 0.5}",
        "default: 0.5, note: Half the wall is counted.}",
        "notes:",
        "notes:\n  - {id: capped, text: The cap on Vc is from tests.}\n  - {id: small, when: Vc < Vs, text: The tube does most.}"
    );

    private static RuleLibrary Amended(string body) =>
        Library.WithText(Noted).WithText(Amendment(body, extend: "noted@1"));

    private static IEnumerable<string> Owners(string body) =>
        InheritedNotes
            .Of(RuleDiff.Of(Amended(body).Find("noted@1"), Amended(body).Find("state@1")))
            .Select(note => note.Owner.Id)
            .Order();

    [Fact]
    public void A_note_speaks_of_a_step_that_it_names_or_depends_on() =>
        Assert.Equal(["capped", "small"], Owners(NewCore));

    [Fact]
    public void An_input_keeps_its_own_note_when_its_default_changes() =>
        Assert.Equal(["k"], Owners("inputs: {k: {default: 0.4}}"));

    [Fact]
    public void A_change_elsewhere_concerns_no_note() => Assert.Empty(Owners("steps: [{id: phi_v, formula: 0.8}]"));

    [Fact]
    public void A_note_that_is_removed_or_repeated_is_settled() =>
        Assert.Empty(
            Owners(
                "steps: [{id: Vc, formula: '[50 kN]'}]\nremove: [capped]\nnotes: [{id: small, text: The tube does most.}]"
            )
        );

    [Fact]
    public void Lint_and_the_report_quote_the_note()
    {
        using var scratch = new Scratch();
        scratch.Write("noted.yaml", Noted);
        scratch.Write("state.yaml", Amendment(NewCore, extend: "noted@1"));
        var lint = Cshear.Run("rules", "lint", scratch.Folder);
        var page = Encoding.UTF8.GetString(
            Amended(NewCore).Check(Tube, "state@1").ToReport().Render(ReportFormat.Html)
        );

        Assert.Matches(
            "state.yaml:5.*Vc is amended, but the note capped still has its original wording: \"The cap on Vc",
            lint.Output
        );
        Assert.Matches("(?s)Amendment of noted@1.*Inherited notes.*Vc, in the note capped", page);
    }
}
