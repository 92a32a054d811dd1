using ClosedXML.Excel;
using CompositeShear.Mechanics;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Reports.Formats.Excel;

public class CheckWorkbookTests
{
    private const string Research = "kenarangi-bruneau-shear@2019";
    private const string Code = "aashto-lrfd-shear@2014";

    private static readonly Member Shaft = Members.Sh4.With("Vu", "300 kN").With("phi", "0.9");

    [Fact]
    public void The_verdict_and_what_governs_follow_the_inputs()
    {
        string[] ids = [Research, Code, "aisc-360-shear@2022", "aisc-360-shear@2010"];
        using var book = Open(Shaft, ids);
        foreach (var (demand, verdict) in new[] { (300, "PASS"), (5000, "FAIL"), (0, "STRENGTH ONLY") })
        {
            book.Type("Vu", demand == 0 ? Blank.Value : demand);
            var expected = BuiltIn.Library.Check(
                demand == 0 ? Shaft.Without("Vu") : Shaft.With("Vu", $"{demand} kN"),
                ids
            );

            Assert.Equal(verdict, book.Named("verdict_shear").Value);
            Assert.Equal(
                expected.Governing["shear"].Result.RuleSet.Id,
                book.Named("verdict_shear").WorksheetRow().Cell("A").Value
            );
        }
    }

    [Fact]
    public void A_stale_value_withholds_only_a_verdict_that_rests_on_it()
    {
        var library = BuiltIn.Library.WithText(
            $"{{family: unguarded, edition: '1', extend: {Research}, amended_by: Example DOT, remove: [above-Mp]}}"
        );
        using var book = new Book(Book.Bytes(library.Check(Shaft, "unguarded")));
        Assert.Equal(["fixed", "skipped"], [book.State("Mp"), book.State("VsM")]);

        book.Type("bending", "included");
        Assert.Equal("pass", book["status"]);
        Assert.Empty(book.Differences(library.Check(Shaft.With("bending", "included"), "unguarded").Results[0]));

        book.Type("Fy", 350);
        Assert.Equal(
            ["stale", "stale", "stale", "stale"],
            [book.State("VsM"), book.State("Vn"), book["nominal"].GetText(), book["status"].GetText()]
        );
        Assert.Equal("WITHHELD", book.Named("verdict_shear").Value);

        book.Type("bending", Blank.Value);
        Assert.Equal(
            ["stale", "stale", "pass"],
            [book.State("Mp"), book.State("limit_flexure"), book["status"].GetText()]
        );
        Assert.Contains(
            "A warning rests on a stale value",
            book.Named("verdict_shear").CellAbove().CellRight().GetString()
        );

        Assert.Equal("fixed", book.Type("Fy", 399.9).State("Mp"));
    }

    [Fact]
    public void A_limit_that_can_withhold_a_pass_does_so_when_it_is_stale()
    {
        using var book = Open(Shaft, Research);
        Assert.Equal("MEETS THE EQUATION", book.Named("verdict").Value);

        Assert.Equal("WITHHELD", book.Type("Fy", 350).Named("verdict").Value);
    }

    [Fact]
    public void So_does_a_limit_on_a_step_that_a_stale_value_may_have_skipped()
    {
        var library = BuiltIn.Library.WithText(
            """
            family: office
            edition: "1"
            kind: code
            applies_to: [circular-cfst]
            limit_state: shear
            source: {citation: Memo, provenance: source}
            steps:
              - {id: Mp, dimension: moment, hook: circular-plastic-moment, with: {D: D, t: t, Fy: Fy, fc: fc}}
              - {id: excess, dimension: moment, when: Mu > Mp, formula: Mu - Mp}
              - {id: Vn, dimension: force, formula: 0.3 * Fy * As}
            limits:
              - {when: given(excess), require: Mu < 0, else: no-pass, why: The section fails in bending.}
            result: {nominal: Vn, design: Vn, demand: Vu}
            """
        );
        var member = Members.Of(
            "circular-cfst",
            "D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu: 50 kip, Mu: 1000 kip-ft"
        );
        using var book = new Book(Book.Bytes(library.Check(member, "office")));
        Assert.Equal("PASS", book.Named("verdict").Value);

        // Half the wall carries about 720 kip-ft.
        Assert.Equal("WITHHELD", book.Type("t", 0.25).Named("verdict").Value);
    }

    [Fact]
    public void Changing_a_ply_makes_the_laminate_stale()
    {
        using var book = Open(Member.Load(Repository.PathOf("reports/frp-beam.yaml")), "seible-cfft-shear@1996");
        Assert.NotEqual("stale", book["status"]);

        book.Workbook.Worksheet("Inputs").Column("G").CellsUsed().Last().Value = 45;

        Assert.Equal("stale", book["status"]);
    }

    [Theory]
    [InlineData("t", 200.0)]
    [InlineData("t", -1.0)]
    [InlineData("Vu", "300 kN")]
    [InlineData("Vu", " ")]
    [InlineData("Vu", true)]
    [InlineData("method", "wsd")]
    [InlineData("phi", 1.5)]
    public void What_cshear_would_refuse_is_never_a_pass(string input, object typed)
    {
        using var book = Open(Shaft, Code, Research);
        Assert.Equal("PASS", book.Named("verdict_shear").Value);

        book.Type(input, XLCellValue.FromObject(typed, System.Globalization.CultureInfo.InvariantCulture));

        Assert.Equal("invalid", book["status"]);
        Assert.Equal("INVALID", book.Named("verdict_shear").Value);
    }

    [Fact]
    public void A_verdict_that_rounding_would_decide_is_withheld()
    {
        using var book = Open(Shaft, Code);
        var design = book["design"].GetNumber();

        Assert.Equal("borderline", book.Type("Vu", design * (1 + 1e-15))["status"]);
        Assert.Equal("fail", book.Type("Vu", design * (1 + 1e-11))["status"]);
        Assert.Equal("pass", book.Type("Vu", design * (1 - 1e-11))["status"]);
    }

    [Fact]
    public void The_summary_has_the_letterhead_the_notes_and_what_was_not_checked()
    {
        const string Pixel =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
        var logo = Logo.Read(new Located(default, "data:image/png;base64," + Pixel));
        var member = Shaft with
        {
            Project = new Project { Firm = "Example Engineers", Logo = logo },
            Assumptions = ["The tube is sound."],
        };
        var file = Book.Bytes(BuiltIn.Library.Check(member, Code));
        using var book = new Book(file);
        var summary = book.Workbook.Worksheet("Summary");

        Assert.Empty(OpenXml.XlsxErrors(file));
        Assert.Equal(Pixel, Convert.ToBase64String(Assert.Single(summary.Pictures).ImageStream.ToArray()));
        Assert.Superset(
            new HashSet<string>
            {
                "Firm: Example Engineers",
                "The tube is sound.",
                "Any limit state other than shear.",
            },
            summary.Column("A").CellsUsed().Select(cell => cell.GetString()).ToHashSet()
        );
    }

    [Fact]
    public void Text_stays_text_and_the_bytes_repeat()
    {
        const string Title = "=1+1 <b>&\" _x0041_";
        var check = BuiltIn.Library.Check(
            Shaft with
            {
                Title = Title,
                Project = new Project { Name = "@SUM(1)\u0001" },
            },
            Code,
            "seible-cfft-shear"
        );
        var file = Book.Bytes(check);
        using var book = new Book(file);
        var cell = book.Workbook.Worksheet("Summary").Cell("A1");

        Assert.Empty(OpenXml.XlsxErrors(file));
        Assert.False(cell.HasFormula);
        Assert.Equal(Title, System.Xml.XmlConvert.DecodeName(cell.GetText()));
        Assert.Equal(file, Book.Bytes(check));
    }

    private static Book Open(Member member, params string[] ids) => new(Book.Bytes(BuiltIn.Library.Check(member, ids)));
}
