using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

public class MemberTableTests
{
    internal static MemberTable Open(byte[] bytes, TableOptions? options = null) =>
        MemberTable.Open(
            TableFile.FromBytes(bytes, "table.csv"),
            "circular-cfst",
            [BuiltIn.Library.Find("kenarangi-bruneau-shear@2019")],
            options ?? new() { Role = TableRole.Members }
        );

    internal static MemberTable Open(string text, TableOptions? options = null) =>
        Open(Encoding.UTF8.GetBytes(text), options);

    internal static void AssertIsShaft(MemberTable table)
    {
        var rows = table
            .Rows()
            .Select(row =>
                (Id: row.Id.ToString(), row.Error, D: row.Value("D"), t: row.Value("t"), fc: row.Value("fc"))
            )
            .ToList();
        Assert.Equal([("Süd", null, 1250, 12.5, 30)], rows);
    }

    private static Setting[] Pairs(params string[] pairs) =>
        [
            .. pairs
                .Select(pair => pair.Split('='))
                .Select(parts => new Setting(new Located(default, parts[0]), new Located(default, parts[1]))),
        ];

    [Theory]
    [InlineData("id,D [mm],t [mm],fc [MPa]\nSüd,1250,12.5,30\n")]
    [InlineData("ID,d (m),T (cm),F'C (N/mm²)\r\nSüd,1.25,1.25,30")]
    [InlineData("Name,D_mm,t_mm,f’c_MPa\rSüd,1250,12.5,30\r")]
    [InlineData("id,D mm,\"t, mm\",f_c/MPa\nSüd,1.25e3,12 1/2,+30\n")]
    [InlineData("id,D,t,fc\n,mm,[mm],(MPa)\nSüd,1250,12.5,30\n")]
    [InlineData("id,D,D_units,t,t unit,fc,fc_units\nSüd,1.25,m,12.5,mm,30,MPa\n")]
    [InlineData("id,D,t [in],fc\nSüd,1.25 m,12.5mm,30 MPa\n")]
    [InlineData("id;D [mm];t [mm];fc [MPa]\nSüd;1.250;12,5;30\n")]
    [InlineData("sep=;\nid;D [mm];t [mm];fc [MPa]\nSüd;1\u00A0250,0;12,5;30\n")]
    [InlineData("id\tD [mm]\tt [mm]\tfc [MPa]\nSüd\t1,250\t12.5\t30\n")]
    [InlineData("id,D [mm],t [mm],fc [MPa]\nSüd,\"1,250\",12.5,30,\n")]
    [InlineData(
        "Shafts, as built; 2024\n\n,,,\n id , D [mm] , t [mm] ,\"fc\n[MPa]\"\n\n Süd , 1250 ,\u00A012.5, 30 \n,,,\n\n"
    )]
    [InlineData(
        "# made by a script\nid,D [mm],t [mm],fc [MPa],remark\nSüd,1250,12.5,30,\"two\nlines, \"\"quoted\"\"\"\n"
    )]
    public void A_table_reads_the_same_however_it_is_laid_out(string text) => AssertIsShaft(Open(text));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void A_table_reads_the_same_in_any_encoding(int codePage, bool marked)
    {
        var encoding = codePage == 1252 ? TextFile.Windows1252 : Encoding.GetEncoding(codePage);
        AssertIsShaft(
            Open([
                .. marked ? encoding.Preamble : [],
                .. encoding.GetBytes("id,D [mm],t [mm],f’c [N/mm²]\r\nSüd,1250,12.5,30\r\n"),
            ])
        );
    }

    [Fact]
    public void Windows_1252_is_found_however_late_it_shows() =>
        Assert.Equal(
            "Süd",
            Open(
                    TextFile.Windows1252.GetBytes(
                        $"id,D [mm]\n{string.Concat(Enumerable.Repeat("North,1250\n", 12_000))}Süd,1250"
                    )
                )
                .Rows()
                .Select(row => row.Id.ToString())
                .Last()
        );

    [Theory]
    [InlineData("Pier,OD (mm),Wall,d", "Pier=id", "od=D", "Wall=t [mm]", "d=")]
    [InlineData("id,OD_mm,t (design),remark", "OD_mm=D", "t (design)=t [mm]")]
    public void Map_names_columns_and_set_fills_in_for_them(string header, params string[] map) =>
        AssertIsShaft(Open($"{header}\nSüd,1250,12.5,7\n", new() { Map = Pairs(map), Set = Pairs("fc=30 MPa") }));

    [Theory]
    [InlineData("id,D [mm],D [in]\nA,1,2", "table.csv:1: The columns 'D [mm]' and 'D [in]' give the same input, D.")]
    [InlineData("id,D\nA,600", "The column 'D' has no unit.")]
    [InlineData("id,D [kN]\nA,600", "has a unit of force, but D is a length")]
    [InlineData("id,D [mn2x]\nA,600", "'mn2x' is not a known unit")]
    [InlineData("id,D [mm]\n,in\nA,600", "two different units: 'mm' in its header, and 'in' in the row under it")]
    [InlineData("one,two\n1,2", "No column header matches an input of circular-cfst")]
    [InlineData("", "The table is empty")]
    [InlineData("id,D [mm]\n\n", "no members under it")]
    [InlineData("id,D [mm]\n\"A,600\nB,700\n\"C\",800\n", "table.csv:2: A quote opens in this row and is not closed")]
    [InlineData("%PDF-1.7\n\0\0\u0001", "This is not a table")]
    public void What_cannot_be_settled_refuses_the_table(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Open(text)).Message);

    [Theory]
    [InlineData("id,D [mm]\nA,\"1,250\"", "its comma may separate thousands or decimals")]
    [InlineData("id;D [mm]\nA;1.250", "its point may separate thousands or decimals")]
    [InlineData("id;D [mm];t [mm];a [mm]\nA;1.250;12.5;300,5", "is ambiguous")]
    [InlineData("id,D [mm],t [mm]\nA,1,250,12\nB,600,12", "It has 4 cells, and the header has 3")]
    [InlineData("id,D [mm],P [kN],a [mm]\nA,600,1,250,\nB,600,0,", "It has 5 cells")]
    [InlineData("id,D [mm],P [kN]\nA,600", "It has 2 cells")]
    [InlineData("id,D [mm],P [kN]\nA,600,n/a", "P: 'n/a' is not a number. Write its value in kN")]
    [InlineData("id,D [mm]\nTotal,1800", "a row of totals")]
    [InlineData("id,D [mm]\nA,-600", "D must be above 0 mm")]
    [InlineData("id,D [mm]\nA,600 kN", "D needs a unit of length")]
    [InlineData("id,D,D_units\nA,600,", "D has no unit")]
    [InlineData(
        "id,D [mm],D_units\nA,24,in",
        "two different units: 'mm' in its header, and 'in' in its column of units"
    )]
    [InlineData("id,D [mm],strut_area\nA,600,rough", "Write approximate or exact")]
    public void What_cannot_be_read_spoils_only_its_row(string text, string message) =>
        Assert.Contains(message, Open(text).Rows().First().Error);

    [Fact]
    public void The_decimal_mark_can_be_given()
    {
        const string Text = "id;D [m]\nA;1,250";
        Assert.Equal(1250, Open(Text, new() { Decimal = DecimalMark.Comma }).Rows().First().Value("D"));
        Assert.Equal(1_250_000, Open(Text, new() { Decimal = DecimalMark.Point }).Rows().First().Value("D"));
    }

    [Fact]
    public void Rows_are_numbered_as_in_a_spreadsheet() =>
        Assert.Equal(
            [4, 6, 7],
            Open("Title\n\nid,D [mm]\nA,600\n\n\"B\nC\",600\nD,600\n").Rows().Select(row => row.Number)
        );

    [Fact]
    public void Other_columns_are_there_as_quantities_or_as_text()
    {
        var measured = new InputDefinition("V_test", default, DataType.Of(Dimension.Force));
        using var table = Open("id,Series,D [mm],V_test [kN]\nA,First,600,1200\n", new() { Extras = [measured] });
        var row = table.Rows().First();
        Assert.Equal((1.2e6, "First"), (row.Value("V_test"), row.Cell(table.Column("series")).ToString()));
    }
}
