using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Studies;
using UglyToad.PdfPig;

namespace CompositeShear.Tests.Reports.Content;

public class StudyFirstPageTests
{
    [BrowserTheory]
    [InlineData(
        "sweep drilled-shaft.yaml --rules aisc-360-shear@2022 --vary a=5in..60in",
        "Passesover Warnings Designstrengthinshear"
    )]
    [InlineData(
        "sweep drilled-shaft.yaml --rules aisc-360-shear@2022 --vary a/D=0.1..1 --vary t=0.36in..2.4in",
        "Failsin Warnings Resultinshear"
    )]
    [InlineData("size cased-shaft.yaml --find t --step 0.125in", "Seal t=1.125in second-ordereffects")]
    [InlineData("audit submittal.yaml", "Seal theresultchanges Possiblecauses")]
    public void The_first_printed_page_has_the_verdict_its_warnings_and_what_was_not_checked(
        string command,
        string words
    )
    {
        using var scratch = new Scratch();
        var args = command.Split(' ');

        Cshear.Run([
            args[0],
            Repository.PathOf($"reports/{args[1]}"),
            .. args[2..],
            "--out",
            scratch.PathOf("report.pdf"),
        ]);

        using var pdf = PdfDocument.Open(scratch.PathOf("report.pdf"));
        var page = PrintedPages.Text(pdf.GetPage(1));
        Assert.All(words.Split(' ').Append("Whatwasnotchecked"), word => Assert.Contains(word, page));
    }

    [Fact]
    public void A_sizing_and_a_review_memo_are_signed_in_the_letterhead() =>
        Assert.All([StudyReports.Size("1/16 in").Document(), StudyReports.Audit().Document()], document =>
        {
            Assert.NotNull(document.Letterhead);
            Assert.Empty(document.Blocks.OfType<SignOff>());
            Assert.Single(document.Blocks.OfType<Callout>(), box => box.Title == NotChecked.Title);
        });

    [Theory]
    [InlineData("aisc-360@2022")]
    [InlineData("aisc-360-shear@2022")]
    [InlineData("aashto-lrfd@2024")]
    public void A_sweep_lists_the_same_omissions_as_a_check(string rules)
    {
        var member = StudyReports.Example("cased-shaft");
        var request = new SweepRequest("t=1..2 in") { Rules = [rules], Points = 3 };

        var sweep = SweepResult.Of(BuiltIn.Library, member, request).ToReport().Document();

        var ofCheck = NotChecked.Blocks(BuiltIn.Library.Check(member, [rules])).OfType<Callout>().Single();
        var ofSweep = sweep.Blocks.OfType<Callout>().Single(box => box.Title == ofCheck.Title);
        Assert.Equal(Items(ofCheck), Items(ofSweep));

        static IEnumerable<string> Items(Callout box) =>
            box.Items.Select(item => string.Concat(item.Runs.OfType<TextRun>().Select(run => run.Text)));
    }
}
