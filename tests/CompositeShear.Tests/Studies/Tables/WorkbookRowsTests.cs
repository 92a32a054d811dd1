using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using CompositeShear.Rules;
using static CompositeShear.Tests.Studies.MemberTableTests;

namespace CompositeShear.Tests.Studies;

public class WorkbookRowsTests
{
    private static readonly XLCellValue[] Header = ["id", "D [mm]", "t [mm]", "fc [MPa]", "built"];

    internal static byte[] Book(params (string Name, XLCellValue[][] Rows)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = book.AddWorksheet(name);
            foreach (var (row, cells) in rows.Index())
            {
                cells.Index().ToList().ForEach(cell => sheet.Cell(row + 1, cell.Index + 2).Value = cell.Item);
            }
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>A workbook with one of its parts changed.</summary>
    internal static byte[] Rewrite(byte[] book, string part, Func<string, IEnumerable<byte[]>> change)
    {
        using var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var stream = zip.GetEntry(part)!.Open();
            var xml = new StreamReader(stream).ReadToEnd();
            stream.SetLength(0);
            change(xml).ToList().ForEach(piece => stream.Write(piece));
        }

        return bytes.ToArray();
    }

    [Fact]
    public void The_sheet_with_members_is_found_under_a_title()
    {
        using var table = Open(
            Book(
                (
                    "Read me",
                    [
                        ["D", "outside diameter"],
                    ]
                ),
                (
                    "Shafts",
                    [
                        ["As built"],
                        [],
                        Header,
                        ["Süd", 1250, "12,5", 30],
                    ]
                )
            )
        );
        Assert.Equal("Shafts", table.Source.Sheet);
        AssertIsShaft(table);
    }

    [Fact]
    public void Of_two_sheets_with_members_one_must_be_chosen()
    {
        var book = Book(("North", [Header, ["Nord", 600, 10, 40]]), ("South", [Header, ["Süd", 1250, 12.5, 30]]));
        Assert.Contains(
            "'North' and 'South'. Choose one with --sheet",
            Assert.Throws<InputException>(() => Open(book)).Message
        );
        Assert.Contains(
            "Did you mean 'South'?",
            Assert.Throws<InputException>(() => Open(book, new() { Sheet = "Suoth" })).Message
        );
        AssertIsShaft(Open(book, new() { Sheet = "south" }));
        AssertIsShaft(Open(book, new() { Sheet = "2" }));
    }

    [Fact]
    public void A_number_cell_is_that_number_whatever_mark_the_text_cells_have() =>
        Assert.Equal(1.125, Open(Book(("S", [Header, ["A", "600,5", 1.125, 30]]))).Rows().First().Value("t"));

    [Fact]
    public void Dates_are_dates_and_never_dimensions()
    {
        var day = new DateTime(2026, 3, 4);
        using var table = Open(Book(("S", [Header, ["A", 600, day, 30, day]])));
        var row = table.Rows().First();
        Assert.Contains("the cell is the date or time 2026-03-04", row.Error);
        Assert.Equal("2026-03-04", row.Cell(table.Column("built")).ToString());
    }

    [Fact]
    public void A_cell_that_shows_a_percentage_is_not_divided_again()
    {
        using var book = new XLWorkbook(
            new MemoryStream(
                Book(
                    (
                        "S",
                        [
                            ["D [mm]", "phi [%]"],
                            [600, 0.75],
                            [600, 75],
                        ]
                    )
                )
            )
        );
        book.Worksheet(1).Cell("C2").Style.NumberFormat.Format = "0.0%";
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        Assert.Equal([0.75, 0.75], Open(bytes.ToArray()).Rows().Select(row => row.Value("phi")));
    }

    [Fact]
    public void An_error_cell_does_not_take_the_default() =>
        Assert.Contains(
            "P: '#REF!'",
            Open(
                    Book(
                        (
                            "S",
                            [
                                ["id", "D [mm]", "P [kN]"],
                                ["A", 600, XLError.CellReference],
                            ]
                        )
                    )
                )
                .Rows()
                .First()
                .Error
        );

    [Fact]
    public void A_formula_that_was_never_calculated_does_not_take_the_default()
    {
        var book = Rewrite(
            Book(
                (
                    "S",
                    [
                        ["id", "D [mm]", "P [kN]"],
                        ["A", 600, 777],
                    ]
                )
            ),
            "xl/worksheets/sheet1.xml",
            xml => [Encoding.UTF8.GetBytes(xml.Replace("<x:v>777</x:v>", "<x:f>1+1</x:f>"))]
        );
        Assert.Contains("P: the cell is a formula that was never calculated", Open(book).Rows().First().Error);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        var book = Rewrite(Book(("S", [Header])), "xl/sharedStrings.xml", _ =>
            Enumerable.Repeat(new byte[1 << 20], 65)
        );
        Assert.Contains("exceeds the limit", Assert.Throws<InputException>(() => Open(book)).Message);
    }

    [Theory]
    [InlineData("", "<a>", 100)]
    [InlineData("<a b='", "12345", 1_000_000)]
    public void Markup_that_would_fill_the_memory_is_refused(string start, string piece, int count)
    {
        var rest = start.Length > 0 ? "'/>" : string.Concat(Enumerable.Repeat("</a>", count));
        var book = Rewrite(Book(("S", [Header])), "xl/worksheets/sheet1.xml", _ =>
            [Encoding.UTF8.GetBytes(start + string.Concat(Enumerable.Repeat(piece, count)) + rest)]
        );
        Assert.Contains("or it is damaged", Assert.Throws<InputException>(() => Open(book)).Message);
    }

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Assert.Contains(
            "or it is damaged",
            Assert.Throws<InputException>(() => Open(Book(("S", [Header]))[..900])).Message
        );
}
