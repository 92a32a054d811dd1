using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Studies;
using static CompositeShear.Tests.ToyRules;

namespace CompositeShear.Tests.Reports.Content.Diff;

public class DiffReportTests
{
    private static readonly string Shaft = Repository.PathOf("reports/drilled-shaft.yaml");

    private static string Text(params string[] edits) =>
        RuleDiff
            .On(Library.Find("toy@1"), Library.WithText(Edit("toy@2", edits)).Find("toy@2"), Tube)
            .ToReport()
            .ToString()
            .Flat();

    [Fact]
    public void LeadsWithTheVerdictAndMarksTheChangedTerm()
    {
        var text = Text("[100 kN]", "[30 kN]");
        Assert.Contains(
            "[ PASS → FAIL ] The design strength changes by −10.0%. The first difference is in Vc (Core): 100 kN becomes 30 kN.",
            text
        );
        Assert.Contains("«100 kN»", text);
        Assert.Contains("«30 kN»", text);
    }

    [Fact]
    public void LeadsWithTheEquationsAndLeavesTheStepsToAnAppendix()
    {
        var diff = RuleDiff.Of(Library.Find("aisc-360-shear@2016"), Library.Find("aisc-360-shear@2022"));
        var page = Encoding.UTF8.GetString(diff.ToReport("For the committee").Render(ReportFormat.Html));

        Assert.Matches(
            "(?s)For the committee.*EQUATION CHANGED.*Governing equation.*Factors and limits.*Ratio of the new strength to the old.*<svg.*Appendix: every change",
            page
        );
        Assert.DoesNotContain("Vn_a", page[..page.IndexOf("Appendix: every change", StringComparison.Ordinal)]);
    }

    [Fact]
    public void GroupsFactorsAndLimitsByClause() =>
        Assert.Matches(
            @"1\.1 Limit with the message “The wall .*≤ 50; if not, .*≤ 60; if not, .* 2\.4 Factor, φ_v 0\.9 0\.8",
            Text("0.9", "0.8", "<= 50", "<= 60")
        );

    [Fact]
    public void CsvListsTheDifferencesOrTheStepsOfAMember()
    {
        string[] diff = ["diff", "aisc-360-shear@2016", "aisc-360-shear@2022", "--format", "csv"];
        var (changes, steps) = (
            Cshear.Run(diff).Output.Split('\n'),
            Cshear.Run([.. diff, "--on", Shaft]).Output.Split('\n')
        );

        Assert.Equal(
            (
                "change,subject,id,member_kinds,aspect,before,after",
                "id,before,unit_before,after,unit_after,differs,redefined"
            ),
            (changes[0], steps[0])
        );
        Assert.Contains("changed,step,Vs,circular-cfst rectangular-cfst,clause,I4.1,Eq. I4-1", changes);
        Assert.Contains("added,input,compactness,circular-cfst rectangular-cfst,default,,both", changes);
        Assert.Equal(
            ["option,a,,,,yes,no", "phi_v,0.9,,0.9,,no,no"],
            steps.Where(row => row.Split(',')[0] is "option" or "phi_v")
        );
    }

    [Fact]
    public void ASmallChangeNeverReadsAsNone() =>
        Assert.Contains(
            "changes by −0.0011%. The first difference is in phi_v (Factor): 0.9 becomes 0.89999.",
            Text("0.9", "0.89999")
        );

    [Fact]
    public void SaysWhenAChangeLeavesTheMemberAlone() =>
        Assert.Contains(
            "The design strength stays the same. Every step that both calculate has the same value.",
            Text("/ 32", "/ 16")
        );

    // 2016: 0.9 × 0.3 Fy As = 4485.0 kip. 2022: 0.9 × (6345 + 0.06 × 9 × 3739.3 × 2) = 9345.1 kip.
    [Fact]
    public void TheCommandGivesBothValuesAndTheChange()
    {
        var run = Cshear.Run(
            "diff",
            "aisc-360-shear@2016",
            "aisc-360-shear@2022",
            "--on",
            Shaft,
            "--set",
            "Vu=5000 kip",
            "--format",
            "json"
        );
        var effect = run.Json.GetProperty("effect");
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            ["fail", "pass"],
            effect.GetProperty("results").EnumerateArray().Select(result => result.GetProperty("status").GetString())
        );
        Assert.Equal((9345.08 / 4485.02) - 1, effect.GetProperty("design_change").GetDouble(), 4);
        var first = effect
            .GetProperty("steps")
            .EnumerateArray()
            .Single(step => step.GetProperty("id").GetString() == effect.GetProperty("first_difference").GetString());
        Assert.Equal(4983.35, first.GetProperty("before").GetProperty("value").GetDouble(), 2);
        Assert.Equal(6345, first.GetProperty("after").GetProperty("value").GetDouble(), 2);
    }

    [Fact]
    public void TheCommandComparesTwoTextsOfOneRuleSet()
    {
        using var scratch = new Scratch();
        var run = Cshear.Run(
            "diff",
            scratch.Write("old.yaml", Code),
            scratch.Write("new.yaml", Edit("toy@1", "0.9", "0.8"))
        );
        Assert.Contains("toy@1 (first) to toy@1 (second)", run.Output);
        Assert.Contains("2.4 Factor, φ_v 0.9 0.8", run.Output.Flat());
    }

    [Theory]
    [InlineData("aisc-360-shear@2015 aisc-360-shear@2021", "'aisc-360-shear@2021'")]
    [InlineData("aisc-360-shear ahmad-cfft-shear", "share a member kind")]
    [InlineData("aisc-360-shear MEMBER", "give it with --on")]
    [InlineData("aisc-360-shear aisc-360@2022", "aisc-360@2022 is a code")]
    [InlineData("aisc-360-shear roeder-shear --all-members", "applies only to a table of members")]
    [InlineData("aisc-360-shear roeder-shear --rules roeder-shear", "only when comparing two member files")]
    [InlineData("aisc-360-shear roeder-shear --set t=1in", "Add --on with a member file")]
    [InlineData("aisc-360-shear roeder-shear --on MEMBER --set t=1", "t has no unit")]
    [InlineData("aisc-360-shear roeder-shear --on nowhere.yaml", "nowhere.yaml")]
    public void TheCommandRefusesBadUsage(string arguments, string cause)
    {
        var run = Cshear.Run(["diff", .. arguments.Split(' ').Select(word => word == "MEMBER" ? Shaft : word)]);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void AnyTwoRuleSetsDifferInMeaningAndCanBeWritten()
    {
        var library = BuiltIn.Library;
        foreach (
            var (before, after) in library
                .MemberKinds.Select(library.For)
                .SelectMany(all => all.Zip(all.Skip(1)))
                .Distinct()
        )
        {
            var (forward, back) = (RuleDiff.Of(before, after), RuleDiff.Of(after, before));
            Assert.Equal(
                forward.Changes.Any(change => change.AltersMeaning),
                back.Changes.Any(change => change.AltersMeaning)
            );
            Assert.True(before.Family == after.Family || forward.Changes.Any(change => change.AltersMeaning));
            Assert.Contains(after.Sha256, Encoding.UTF8.GetString(forward.ToReport().Render(ReportFormat.Markdown)));
        }
    }

    [BrowserFact]
    public async Task NothingIsClippedSideBySide()
    {
        string Page(string before, string after) =>
            Encoding.UTF8.GetString(
                RuleDiff.Of(Library.Find(before), Library.Find(after)).ToReport().Render(ReportFormat.Html)
            );
        var findings = await PageInspector.Inspect([
            Page("aisc-360-shear@2016", "aisc-360-shear@2022"),
            Page("roeder-shear", "kenarangi-bruneau-shear"),
        ]);
        Assert.Empty(findings.SelectMany(page => page.Faults));
    }
}
