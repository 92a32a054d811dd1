using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Studies;
using UglyToad.PdfPig;
using static CompositeShear.Tests.Reports.Content.StudyReports;

namespace CompositeShear.Tests.Reports.Content;

/// <summary>What checks, comparisons and diffs say first, and the words that they say it in.</summary>
public sealed class FirstPageTests : IDisposable
{
    private readonly Scratch _scratch = Scratch.OfExamples();

    public void Dispose() => _scratch.Dispose();

    [BrowserTheory]
    [InlineData("check cased-shaft.yaml --rules en-1994@2004 --summary", "Warnings")]
    [InlineData("compare cased-shaft.yaml --rules aisc-360@2022,en-1994@2004 --summary", "Warnings")]
    public void A_summary_takes_two_pages_and_the_first_says_what_was_not_checked(string command, string word)
    {
        var args = command.Split(' ');

        Cshear.Run([args[0], _scratch.PathOf(args[1]), .. args[2..], "--out", _scratch.PathOf("summary.pdf")]);

        using var pdf = PdfDocument.Open(_scratch.PathOf("summary.pdf"));
        Assert.Equal(2, pdf.NumberOfPages);
        Assert.Contains("Whatwasnotchecked", PrintedPages.Text(pdf.GetPage(1)));
        Assert.Contains(word, PrintedPages.Text(pdf.GetPage(1)));
        Assert.Contains("Axialload,compressionpositive(kip)", PrintedPages.Text(pdf.GetPage(2)));
    }

    [LibreOfficeFact]
    public void Word_loses_nothing_of_an_equation_at_the_foot_of_a_page()
    {
        var docx = EditionsOnTheShaft().Render(ReportFormat.Docx);

        using var pdf = PdfDocument.Open(LibreOffice.Convert(docx, "docx", "pdf"));

        var text = string.Concat(pdf.GetPages().Take(3).Select(PrintedPages.Text));
        Assert.Contains("Shownforthiscase:optionisa", text);
        Assert.Contains("compactnessisboth", text);
    }

    [Fact]
    public void A_diff_prints_a_root_as_the_code_does_and_says_what_the_new_edition_leaves_unchecked()
    {
        var text = EditionsOnTheShaft().ToString().Flat();

        Assert.Contains("f'c and its square root are in ksi.", text);
        Assert.DoesNotContain("× 1 ksi", text);
        Assert.Contains("Filled members of high-strength materials (Appendix 2).", text);
        Assert.DoesNotContain("Anchorage and detailing of any ties", text);
    }

    [Fact]
    public void A_comparison_of_shear_alone_says_so_and_gives_its_reasons_by_clause()
    {
        var text = Comparison.Of(BuiltIn.Library, Example("drilled-shaft")).ToReport().ToString().Flat();

        Assert.Contains("Only shear is compared. For any other limit state, add --limit-states all.", text);
        Assert.Contains("I4.1(a) Option used a Asv is not given", text);
    }

    [Fact]
    public void A_condition_is_stated_once_and_never_as_false()
    {
        var report = Comparison.Of(BuiltIn.Library, Example("drilled-shaft")).ToReport();

        var text = Encoding.UTF8.GetString(report.Render(ReportFormat.Markdown));

        Assert.DoesNotContain("is false", text);
        Assert.DoesNotContain(@"\ne", text);
        Assert.Contains("Asv is not given", text);
    }

    [Fact]
    public void The_page_of_a_code_does_not_disown_the_limit_states_that_it_checks()
    {
        var page = Cshear.Run("rules", "show", "aisc-360@2022").Output;

        var omitted = page[page.IndexOf("What it does not check", StringComparison.Ordinal)..];
        Assert.Contains("Torsion", omitted);
        Assert.DoesNotContain("Shear strength", omitted);
        Assert.DoesNotContain("flexure and their interaction", omitted);
        Assert.DoesNotContain("Load transfer between the steel and the concrete", omitted);
    }

    [Fact]
    public void An_inventory_that_lacks_an_input_is_not_said_to_be_unchanged()
    {
        var table = _scratch.Write(
            "piles.csv",
            "id,D [in],Fy [ksi],fc [ksi],Lc [ft],P [kip],Vu [kip]\nA,24,50,4,20,500,90\n"
        );

        var run = Cshear.Run("diff", "aisc-360@2016", "aisc-360@2022", "--on", table, "--member", "circular-cfst");

        Assert.Contains("[ NOTHING COMPARED ]", run.Output);
        Assert.Contains("It needs t (design wall thickness", run.Output.Flat());
        Assert.DoesNotContain("Vu_max", run.Output);
    }

    [Fact]
    public void A_batch_that_checks_only_shear_says_so_in_its_verdict()
    {
        var table = _scratch.Write("piles.csv", "id,D [in],t [in],Fy [ksi],fc [ksi],Vu [kip]\nA,24,0.5,50,4,90\n");

        Cshear.Run(
            "batch",
            table,
            "--member",
            "circular-cfst",
            "--rules",
            "aashto-lrfd-shear@2014",
            "--out",
            _scratch.PathOf("piles.txt")
        );

        Assert.Contains("[ Shear: ALL PASS ]", File.ReadAllText(_scratch.PathOf("piles.txt")));
    }

    [Fact]
    public void A_batch_warns_of_no_check_that_no_member_needs()
    {
        var table = _scratch.Write(
            "piles.csv",
            "id,D [in],t [in],Fy [ksi],fc [ksi],Lc [ft],Mu [kip-ft]\nA,24,0.5,50,4,20,90\n"
        );

        var path = _scratch.PathOf("piles.txt");

        Cshear.Run("batch", table, "--member", "circular-cfst", "--rules", "aisc-360@2022", "--out", path);

        Assert.Contains("second-order effects", File.ReadAllText(path));
        Assert.DoesNotContain("Bond may not be relied on", File.ReadAllText(path));
    }

    private static Report EditionsOnTheShaft() =>
        RuleDiff
            .On(
                BuiltIn.Library.Find("aisc-360-shear@2016"),
                BuiltIn.Library.Find("aisc-360-shear@2022"),
                Example("drilled-shaft")
            )
            .ToReport();
}
