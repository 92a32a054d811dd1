using ClosedXML.Excel;
using CompositeShear.Reports.Packages.Verifying;
using CompositeShear.Tests.Reports.Formats.Excel;

namespace CompositeShear.Tests.Reports.Packages;

public sealed class PackageCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("check", 1)]
    [InlineData("compare", 0)]
    public void Several_members_make_one_package_in_every_format(string command, int exitCode)
    {
        string[] names = ["p.html", "p.json", "p.md", "p.docx", "p.xlsx", "p.csv"];
        var run = Cshear.Run([
            command,
            Pier("A", 300),
            Pier("B", 3000),
            "--rules",
            "aashto-lrfd-shear",
            .. names.SelectMany(name => new[] { "--out", _scratch.PathOf(name) }),
        ]);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.All([run.Output, Read("p.html"), Read("p.md")], text =>
            Assert.All(
                ["Viaduct", "Package: FAIL", "Fail: member 2. Pass: member 1.", "Pier A", "Pier B", "Number: B"],
                part => Assert.Contains(part, text)
            )
        );
        Assert.All(["p.html", "p.md"], name => Assert.Contains("Contents", Read(name)));
        Assert.Equal(
            ["pass", "fail"],
            System
                .Text.Json.JsonElement.Parse(Read("p.json"))
                .GetProperty("summary")
                .EnumerateArray()
                .Select(line => line.GetProperty("status").GetString())
        );
        Assert.Contains("\nPier B,aashto-lrfd-shear@2014,fail,", Read("p.csv"));
        Assert.Empty(OpenXml.DocxErrors(File.ReadAllBytes(_scratch.PathOf("p.docx"))));
        Assert.Empty(OpenXml.XlsxErrors(File.ReadAllBytes(_scratch.PathOf("p.xlsx"))));
        Assert.All(names[..2], name => Assert.Equal(0, Cshear.Run("verify", _scratch.PathOf(name)).ExitCode));

        using var book = new Book(File.ReadAllBytes(_scratch.PathOf("p.xlsx")));
        string[] Verdicts() =>
            [.. book.Workbook.Worksheet("Cover").Column("F").CellsUsed().Skip(1).Select(cell => cell.GetText())];
        Assert.Equal(["PASS", "FAIL"], Verdicts());
        book.Named("in2_Vu").Value = 100;
        Assert.Equal(["PASS", "PASS"], Verdicts());
    }

    [Fact]
    public void The_faults_of_every_file_are_listed_and_nothing_is_written()
    {
        Pier("A", 300, wall: -1);
        Pier("B", 300, wall: -2);

        var run = Cshear.Run(
            "check",
            _scratch.PathOf("*.yaml"),
            _scratch.PathOf("absent.yaml"),
            "--out",
            _scratch.PathOf("p.html")
        );

        Assert.Equal(2, run.ExitCode);
        Assert.All(["A.yaml:5", "B.yaml:5", "absent.yaml: There is no such file"], part =>
            Assert.Contains(part, run.Error)
        );
        Assert.False(File.Exists(_scratch.PathOf("p.html")));
        Assert.Contains(
            "1 to 100 members, not 101",
            Cshear.Run(["check", .. Enumerable.Range(0, 101).Select(i => $"{i}.yaml")]).Error
        );
    }

    [Fact]
    public void Verify_names_the_place_and_can_write_the_calculation_afresh()
    {
        var (good, bad) = (
            _scratch.Write("good.html", Forge.Html.ReplaceLineEndings("\r\n")),
            _scratch.Write("bad.html", Forge.Html.Edit("<td>pass</td>", "<td>fail</td>"))
        );

        var (passed, failed) = (
            Cshear.Run("verify", good),
            Cshear.Run("verify", bad, "--format", "json", "--rewrite", _scratch.PathOf("fresh.html"))
        );

        Assert.Equal((0, 1), (passed.ExitCode, failed.ExitCode));
        Assert.Contains("A hash is not a signature", passed.Output);
        Assert.Equal(
            $"page, line {Array.FindIndex(Forge.Html.Split('\n'), line => line.Contains("<td>pass</td>")) + 1} (first page)",
            failed.Json.GetProperty("edits").EnumerateArray().Single().GetProperty("place").GetString()
        );
        Assert.Equal(Forge.Html, Read("fresh.html"));
        Assert.Contains("will not be overwritten", Cshear.Run("verify", bad, "--rewrite", bad).Error);
    }

    [Theory]
    [InlineData("letter", XLPaperSize.LetterPaper, "size: letter;")]
    [InlineData("a4", XLPaperSize.A4Paper, "size: A4;")]
    public void The_paper_that_is_asked_for_holds_for_a_workbook_and_for_a_rewritten_page(
        string paper,
        XLPaperSize size,
        string css
    )
    {
        Cshear.Run(
            "check",
            Pier("A", 300),
            "--rules",
            "aashto-lrfd-shear",
            "--paper",
            paper,
            "--out",
            _scratch.PathOf("p.xlsx"),
            "--out",
            _scratch.PathOf("p.json")
        );
        Cshear.Run("verify", _scratch.PathOf("p.json"), "--paper", paper, "--rewrite", _scratch.PathOf("fresh.html"));

        using var book = new Book(File.ReadAllBytes(_scratch.PathOf("p.xlsx")));
        Assert.All(book.Workbook.Worksheets, sheet => Assert.Equal(size, sheet.PageSetup.PaperSize));
        Assert.Contains(css, Read("fresh.html"));
    }

    [Theory]
    [InlineData("", "not a package")]
    [InlineData("%PDF-1.7", "not a package")]
    [InlineData("{\"format\": 1}", "not a package")]
    [InlineData("{\"format\": 1,\n\"package\": ", "p.json:2: The package's record is not valid JSON")]
    [InlineData("{\"seal\": 1, \"seal\": 2}", "gives a property twice")]
    [InlineData("{\"format\": 2}", "Install a newer cshear")]
    public void What_is_no_package_is_bad_input(string text, string message)
    {
        var run = Cshear.Run("verify", _scratch.Write("p.json", text));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_file_over_the_limit_is_refused()
    {
        using (var file = File.Create(_scratch.PathOf("p.html")))
        {
            file.SetLength(PackageFile.MostBytes + 1L);
        }

        Assert.Contains("limit of 1024 MB", Cshear.Run("verify", _scratch.PathOf("p.html")).Error);
    }

    private string Read(string name) => File.ReadAllText(_scratch.PathOf(name));

    private string Pier(string name, int demand, int wall = 6) =>
        _scratch.Write(
            $"{name}.yaml",
            $$"""
            title: Pier {{name}}
            project: {name: Viaduct, number: {{name}}}
            member: circular-cfst
            rules: [aashto-lrfd-shear]
            inputs: {D: 324 mm, t: {{wall}} mm, a: 127 mm, fc: 31 MPa, Fy: 400 MPa, Vu: {{demand}} kN}
            """
        );
}
