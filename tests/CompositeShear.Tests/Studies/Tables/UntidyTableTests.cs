using System.Text;
using ClosedXML.Excel;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Tests.Studies.MemberTableTests;

namespace CompositeShear.Tests.Studies;

/// <summary>Headers of several rows, merged cells, number formats, and numbers that can be read in two ways.</summary>
public class UntidyTableTests
{
    [Theory]
    [InlineData(",Geometry,,P [kN]\nid,D [mm],t [mm],\nA,600,12,900")]
    [InlineData("id,D [mm],t [mm],Loads\n,,,P [kN]\nA,600,12,900")]
    [InlineData("id,D,t,Loads\n,mm,mm,P [kN]\nA,600,12,900")]
    [InlineData(",Diameter,Wall,Loads (kN)\nid,D [mm],t [mm],P\nA,600,12,900")]
    [InlineData("id,D,t,P\nName,Diameter,Wall,Axial load\n,mm,mm,kN\nA,600,12,900")]
    public void A_header_of_two_rows_is_read(string text)
    {
        var row = Open(text).Rows().Single();

        Assert.Equal((null, 600, 12, 900e3), (row.Error, row.Value("D"), row.Value("t"), row.Value("P")));
    }

    [Theory]
    [InlineData("id,D [mm],t [mm],Vu [kN],\n,,,max,min\nA,600,12,100,-900", "'Vu min [kN]' looks like a load")]
    [InlineData(
        "id,D [mm],t [mm],Vu [kN]\nA,600,12,9000\nid,D [mm],t [mm],Vu [kN],P [kN]\nB,600,12,1,1",
        "table.csv:3: This row is a second header"
    )]
    [InlineData("id,D [mm],t [mm],Vu [kN],\n,,,max,min\nA,600,12,100,-900", "'Vu max [kN]' looks like a load")]
    [InlineData(",,,Loads (kN),\nid,D [mm],t [mm],barge,Vu [kN]\nA,600,12,9000,1", "barge [kN]' looks like a load")]
    [InlineData("id,D [mm],roder-shear.phi\nA,600,0.8", "There is no rule set 'roder-shear'")]
    [InlineData("<html><table><tr><td>D</td></tr></table></html>", "This file is really XML or a web page")]
    public void A_layout_that_would_lose_values_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Open(text)).Message);

    [Theory]
    [InlineData("id,D [mm],t [mm],Vu [kN]\nA,600,\"12,5\",15.000", "ambiguous")]
    [InlineData("id\tD [mm]\tVu [kN]\tdepth\nA\t600\t15.000\t2,5", "ambiguous")]
    [InlineData("id,D [in],t [in]\nA,24,11/2", "ambiguous")]
    [InlineData("id,D [in],P [kip]\nA,24,(250)", "may be a negative number")]
    [InlineData("id,D [in],P [kip]\nA,24,250-", "may be a negative number")]
    [InlineData("id,D (ft-in)\nA,6", "D has no unit")]
    public void A_number_with_two_readings_is_not_settled(string text, string message) =>
        Assert.Contains(message, Open(text).Rows().First().Error);

    [Theory]
    [InlineData("6'-6\"")]
    [InlineData("6-6")]
    [InlineData("78 in")]
    public void Feet_and_inches_are_read(string cell) =>
        Assert.Equal(78 * 25.4, Open($"id\tD (ft-in)\nA\t{cell}").Rows().First().Value("D"), 6);

    [Fact]
    public void Rows_above_the_header_are_named() =>
        Assert.Contains(
            ("Rows above the header, not read", "1 to 2"),
            Open("Mill Creek\nPier 2\nid,D [mm]\nA,600").DescribeColumns()
        );

    [Theory]
    [InlineData("0.0\" MN\"", 15e6)]
    [InlineData("0\\ \"kip\";-0\\ \"kip\"", 15 * Unit.Kip)]
    [InlineData("#,##0.00;[Red](#,##0.00)", 15e3)]
    [InlineData("0.00E+00", 15e3)]
    public void A_unit_in_a_number_format_counts(string format, double value) =>
        Assert.Equal(
            value,
            Sheet(sheet => sheet.Cell("C2").Style.NumberFormat.Format = format).Rows().First().Value("Vu"),
            6
        );

    [Theory]
    [InlineData("0.0,\" MN\"", "its number format shows another value")]
    [InlineData("0\" mm\"", "has a unit of length")]
    [InlineData("[$-411]ggge\"年\"m\"月\"d\"日\"", "the date or time")]
    [InlineData("[h]:mm", "the date or time")]
    public void A_format_that_changes_the_meaning_spoils_the_row(string format, string message) =>
        Assert.Contains(
            message,
            Sheet(sheet => sheet.Cell("C2").Style.NumberFormat.Format = format).Rows().First().Error
        );

    [Fact]
    public void Every_built_in_date_format_is_a_date()
    {
        int[] dates = [.. Enumerable.Range(14, 9), .. Enumerable.Range(27, 10), 45, 46, 47, .. Enumerable.Range(50, 9)];

        Assert.All(dates, id => Assert.Equal(CellKind.Date, NumberFormat.BuiltIn(id).Kind));
        Assert.All([0, 1, 2, 3, 4, 11, 37, 40, 48], id => Assert.Equal(CellKind.Number, NumberFormat.BuiltIn(id).Kind));
    }

    [Fact]
    public void A_value_under_a_merged_cell_is_not_lost()
    {
        var book = WorkbookRowsTests.Rewrite(Bytes(_ => { }), "xl/worksheets/sheet1.xml", xml =>
            [
                Encoding.UTF8.GetBytes(
                    xml.Replace(
                        "</x:sheetData>",
                        "</x:sheetData><x:mergeCells><x:mergeCell ref=\"C2:C3\"/></x:mergeCells>"
                    )
                ),
            ]
        );

        Assert.Contains("'900' is hidden under a merged cell", Open(book).Rows().Last().Error);
    }

    [Fact]
    public void A_header_merged_over_an_empty_column_is_one_column() =>
        Assert.Equal([15e3, 900e3], Sheet(sheet => sheet.Range("C1:D1").Merge()).Rows().Select(row => row.Value("Vu")));

    [Fact]
    public void Text_to_the_right_of_the_header_is_named() =>
        Assert.Contains(
            ("Columns not used", "column 5"),
            Sheet(sheet => sheet.Cell("E3").Value = "see RFI 12").DescribeColumns()
        );

    [Fact]
    public void An_OpenDocument_file_is_called_one()
    {
        using var bytes = new MemoryStream();
        using (
            var zip = new System.IO.Compression.ZipArchive(
                bytes,
                System.IO.Compression.ZipArchiveMode.Create,
                leaveOpen: true
            )
        )
        {
            zip.CreateEntry("content.xml");
        }

        Assert.Contains("OpenDocument", Assert.Throws<InputException>(() => Open(bytes.ToArray())).Message);
    }

    [Fact]
    public void A_header_of_too_many_columns_is_called_that() =>
        Assert.Contains(
            "limit of 1000 columns",
            Assert.Throws<InputException>(() => Open($"id;D [mm]{new string(';', 1000)}x\nA;600")).Message
        );

    private static MemberTable Sheet(Action<IXLWorksheet> change) => Open(Bytes(change));

    private static byte[] Bytes(Action<IXLWorksheet> change)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet();
        object[][] rows =
        [
            ["id", "D [mm]", "Vu [kN]"],
            ["A", 600, 15],
            ["B", 600, 900],
        ];
        sheet.FirstCell().InsertData(rows);
        change(sheet);
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}
