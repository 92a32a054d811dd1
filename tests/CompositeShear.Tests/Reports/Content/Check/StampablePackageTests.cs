using CompositeShear.Reports;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;
using CompositeShear.Tests.Reports.Packages;
using CompositeShear.Tests.Rules;
using UglyToad.PdfPig;

namespace CompositeShear.Tests.Reports.Content.Check;

public sealed class StampablePackageTests : IDisposable
{
    /// <summary>A PNG of one pixel.</summary>
    private static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    private static readonly RuleLibrary Library = Anchors.Library.WithText(
        """
        family: slip
        edition: "1"
        short_title: Slip code §3
        kind: code
        applies_to: [pin]
        limit_state: slip
        source: {citation: None, provenance: source, erratum: Its table is misprinted.}
        inputs:
          grip: {dimension: length, default_formula: 2 * d}
          mu: {dimension: number, default: 0.5}
        steps: [{id: Rn, formula: "mu * grip * d * [100 MPa]", erratum: It was once printed as half of this.}]
        notes: [{warn: true, text: Loads must include prying.}]
        result: {nominal: Rn, design: Rn, demand: V}
        covers:
          - {clause: "3", subject: Slip, covered: true}
          - {clause: "4", subject: Fatigue, covered: false}
          - {clause: "5", subject: Shear of the pin, covered: false, limit_state: shear}
          - {clause: "6", subject: Thread stripping, covered: false, for: [bolt]}
        """
    );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("slip", "Fatigue (4). Shear of the pin (5).")]
    [InlineData("slip pin-shear", "Fatigue (Slip code: 4).")]
    public void What_was_not_checked_comes_from_the_coverage_of_the_rule_sets(string rules, string expected)
    {
        var check = Library.Check(Anchors.Pin("d: 10 mm, V: 1 kN"), rules.Split(' '));

        Assert.Equal(expected, string.Join(" ", NotChecked.Of(check).Skip(1)));
        Assert.Contains("What was not checked - Any limit state other than slip", check.ToReport().Terminal());
    }

    [Fact]
    public void A_cover_gives_the_warnings_and_what_was_not_checked_with_their_members()
    {
        string[] rules = ["slip", "slip", "slip", "pin-shear", "slip"];
        var checks = rules.Select(rule => Library.Check(Anchors.Pin("d: 10 mm, V: 1 kN"), rule));

        var cover = checks.ToReport(CheckDetail.Summary).Whole();

        Assert.Contains("Members 1 to 3 and 5. Loads must include prying.", cover);
        Assert.Contains("Member 4. Any limit state other than shear.", cover);
    }

    [Fact]
    public void Inputs_are_given_derived_or_assumed_and_errata_are_in_the_appendix()
    {
        var text = Library.Check(Anchors.Pin("d: 10 mm, V: 1 kN"), "slip").ToReport().Whole();
        var parts = text.Split("Appendix: errata");

        Assert.All(["10 mm given", "20 mm derived", "0.5 assumed"], row => Assert.Contains(row, parts[0]));
        Assert.DoesNotContain("printed", parts[0]);
        Assert.All(["Its table is misprinted.", "once printed as half"], erratum => Assert.Contains(erratum, parts[1]));
    }

    [Fact]
    public void The_firm_its_logo_and_the_engineers_words_are_printed_as_text_and_verify()
    {
        var run = Check("logo.png", "page.html", "page.docx");
        var page = File.ReadAllText(_scratch.PathOf("page.html"));
        File.Delete(_scratch.PathOf("logo.png"));

        Assert.Equal(0, run.ExitCode);
        string[] parts =
        [
            "Example &lt;Engineers&gt;",
            "<dd>B</dd>",
            ">Seal<",
            "Scour is ignored.",
            "Confirm:<br>1. the &lt;b&gt;welds",
        ];
        Assert.All(parts, part => Assert.Contains(part, page));
        Assert.Contains($"src=\"data:image/png;base64,{Convert.ToBase64String(Png)}\"", page);
        Assert.Equal("", page.Verify().Findings());
        Assert.Empty(OpenXml.DocxErrors(File.ReadAllBytes(_scratch.PathOf("page.docx"))));
    }

    [Theory]
    [InlineData("missing.png", "There is no logo 'missing.png'")]
    [InlineData("../logo.png", "must be in the same folder")]
    [InlineData("/logo.png", "must be in the same folder")]
    [InlineData("C:logo.png", "must be in the same folder")]
    [InlineData("member.yaml", "not a PNG or JPEG")]
    [InlineData("data:image/png;base64,<b>", "not a PNG or JPEG")]
    [InlineData("large.png", "larger than the limit of 200 KB")]
    public void A_logo_that_cannot_be_used_is_refused_with_its_line(string logo, string cause)
    {
        File.WriteAllBytes(_scratch.PathOf("large.png"), [.. Png, .. new byte[Logo.MostBytes]]);

        var run = Check(logo);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("member.yaml:2:", run.Error);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_damaged_picture_has_a_size_or_is_refused()
    {
        // A JPEG's start, a comment, and a frame 40 high and 120 wide.
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xFE, 0, 3, 0, 0xFF, 0xC0, 0, 8, 8, 0, 40, 0, 120, 0];
        var random = new Random(1);

        Assert.Equal((120, 40), (Read(jpeg).Width, Read(jpeg).Height));
        for (var trial = 0; trial < 500; trial++)
        {
            var whole = trial % 2 == 0 ? jpeg : Png;
            var bytes = whole[..random.Next(1, whole.Length + 1)];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Assert.True(Read(bytes) is null or { Width: > 0, Height: > 0 });
        }

        static Logo Read(byte[] bytes) =>
            new ProblemList().Try(default, () =>
                Logo.Read(new Located(default, $"data:,{Convert.ToBase64String(bytes)}"))
            );
    }

    [BrowserFact]
    public void A_printed_summary_has_at_most_two_pages_and_the_first_can_be_stamped()
    {
        Check("logo.png", "summary.pdf");

        using var pdf = PdfDocument.Open(_scratch.PathOf("summary.pdf"));
        var first = PrintedPages.Text(pdf.GetPage(1));

        Assert.InRange(pdf.NumberOfPages, 1, 2);
        Assert.All(["Seal", "Signature", "PASS", "Whatwasnotchecked"], words => Assert.Contains(words, first));
    }

    private Cshear Check(string logo, params string[] outputs)
    {
        File.WriteAllBytes(_scratch.PathOf("logo.png"), Png);
        var member = _scratch.Write(
            "member.yaml",
            $$"""
            title: Pier 2
            project: {firm: Example <Engineers>, revision: B, logo: "{{logo}}"}
            member: circular-cfst
            rules: [aisc-360-shear@2022]
            inputs: {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, a: 24 in, Vu: 100 kip}
            assumptions: [Scour is ignored.]
            notes: |
              Confirm:
              1. the <b>welds
            """
        );
        var files = outputs.SelectMany(name => new[] { "--out", _scratch.PathOf(name) });
        return Cshear.Run(["check", member, "--summary", .. files]);
    }
}
