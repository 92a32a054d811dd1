using System.Globalization;
using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using CompositeShear.Mechanics;
using Sylvan.Data.Csv;

namespace CompositeShear.Tests.Cli.Commands;

public sealed class BatchCommandTests : IDisposable
{
    private const string Header = "id,D [in],t [in],Fy [ksi],fc [ksi],a [in],Vu [kip]";

    /// <summary>By AISC 360-16, G5, the tube alone: 0.6 Fy Ag / 2 with Ag = π × 0.5 × 23.5 in², and φ = 0.9.</summary>
    private const double Nominal = 553.7057,
        Design = 498.3351;

    private const string Pile = "24,0.5,50,4,12",
        Aisc = "aisc-360-shear@2016";

    private const string LikeEscapes = "span_x000D_b _x0041_ _x00G1_ _x0041";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_columns_are_those_of_the_contract()
    {
        var run = Batch(
            $"{Header},Bent,notes\nA,{Pile},400,007,mine\n",
            "--rules",
            $"{Aisc},kenarangi-bruneau-shear",
            "--show",
            "Vstrut,strut_area"
        );
        Assert.StartsWith(
            "id,rule_set,status,nominal [kip],design [kip],utilization,governs,Vstrut [kip],strut_area,notes,Bent,notes (input)\n",
            run.Output
        );
        var rows = Read(run.Output);
        Assert.Equal(
            ["A", Aisc, "pass", "yes", "", "", "007", "mine"],
            [.. rows[0][..3], .. rows[0][6..9], .. rows[0][10..]]
        );
        Assert.Equal(Nominal, Number(rows[0][3]), 3);
        Assert.Equal(400 / Design, Number(rows[0][5]), 5);
        Assert.Equal(
            ["computed", "", "", "no", "0", "approximate", "The tube is larger than any that was tested."],
            [rows[1][2], .. rows[1][4..10]]
        );
        Assert.Contains("Columns not used: Bent, notes\n", run.Error);
        Assert.Contains("P = 0 kip", run.Error);
    }

    [Theory]
    [InlineData(0, Aisc, "A," + Pile + ",400", "B," + Pile + ",")]
    [InlineData(1, Aisc + ",kenarangi-bruneau-shear", "A," + Pile + ",500")]
    [InlineData(2, Aisc, "A," + Pile + ",500", "B,24,13,50,4,12,1")]
    [InlineData(3, "kenarangi-bruneau-shear", "A," + Pile + ",400")]
    [InlineData(3, Aisc, "A,24,0.5,,4,12,400")]
    public void The_exit_code_is_the_gravest(int code, string rules, params string[] rows) =>
        Assert.Equal(code, Batch(string.Join('\n', [Header, .. rows]), "--rules", rules).ExitCode);

    [Fact]
    public void A_bad_row_is_invalid_and_the_rest_are_checked()
    {
        var run = Batch(
            $"{Header},P [kip]\nA,{Pile},400,\nB,24,thin,50,4,12,400,0\n,24,13,50,4,12,400,0\nD,{Pile},600,5\n",
            "--rules",
            "kenarangi-bruneau-shear",
            "--set",
            "phi=0.75"
        );
        var rows = Read(run.Output);
        Assert.Equal(["A pass", "B invalid", "4 invalid", "D fail"], rows.Select(row => $"{row[0]} {row[2]}"));
        Assert.StartsWith("Row 3: t: 'thin' is not a number", rows[1][7]);
        Assert.StartsWith("Row 4: The wall leaves no core", rows[2][7]);
        Assert.Contains("table.csv:3: t: 'thin'", run.Error);
        Assert.Contains("Assumed for blank cells: P = 0 kip in 1 row\n", run.Error);
    }

    [Theory]
    [InlineData("id,D [in],t [in],Fy [ksi],fc [ksi],a [in],Vu [MN]")]
    [InlineData("id,D [in],t [in],Fy [ksi],a [in],fc [ksi],Vu [kip]")]
    [InlineData(",mm,mm,MPa,MPa,mm,kN")]
    public void Rows_under_a_second_header_are_never_read_by_the_first(string second)
    {
        var run = Batch($"{Header}\nA,{Pile},400\n{second}\nB,{Pile},400\n", "--rules", Aisc);
        Assert.Equal(2, run.ExitCode);
        Assert.DoesNotContain("\nB,", run.Output);
        Assert.Contains("table.csv:3: This row is a second header", run.Error);
    }

    [Fact]
    public void A_repeat_of_the_header_costs_only_its_own_row()
    {
        var rows = Read(Batch($"{Header}\nA,{Pile},400\n{Header}\nB,{Pile},400\n", "--rules", Aisc).Output);
        Assert.Equal(["pass", "invalid", "pass"], rows.Select(row => row[2]));
        Assert.StartsWith("Row 3: It repeats the header", rows[1][7]);
    }

    [Fact]
    public void A_member_that_fails_only_research_is_counted_once() =>
        Assert.Contains(
            "1 member: 1 passes. Of those not counted as failing, 1 fails a research equation",
            Batch($"{Header}\nA,{Pile},400\n", "--rules", $"{Aisc},kenarangi-bruneau-shear", "--set", "phi=0.1").Error
        );

    [Fact]
    public void The_summary_names_the_members_that_a_ranking_would_hide()
    {
        var run = Batch(
            $"{Header}\nA,24,0.5,50,4000,12,400\nB,{Pile},\nC,24,0.5,,4,12,400\nD,{Pile},400\n",
            "--rules",
            "aashto-lrfd-shear@2014",
            "--format",
            "text"
        );
        var text = string.Join(' ', run.Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains("A (row 2): fc is outside the usual range", text);
        Assert.Contains("B (row 3): No demand is given.", text);
        Assert.Contains("C (row 4): AASHTO LRFD (2014) §6.12.1.2.3c: It needs Fy", text);
        Assert.Contains("table.csv:2: fc is outside the usual range", run.Error);
    }

    [Fact]
    public void A_service_load_never_meets_a_factored_strength()
    {
        var rows = Read(
            Batch(
                $"{Header},method\nA,{Pile},400,ASD\nB,{Pile},400,\n",
                "--rules",
                $"{Aisc},aashto-lrfd-shear@2014"
            ).Output
        );
        Assert.Equal(["fail", "computed", "pass", "pass"], rows.Select(row => row[2]));
        Assert.Equal(Nominal / 1.67, Number(rows[0][4]), 3);
        Assert.Contains("no ASD form", rows[1][7]);
    }

    [Fact]
    public void A_row_gives_what_compare_gives_for_every_kind()
    {
        foreach (var kind in BuiltIn.Library.MemberKinds)
        {
            var file = _scratch.Write("member.yaml", Cshear.Run("new", kind).Output);
            var inputs = CompositeShear.Rules.Member.Load(file).Inputs.Where(input => input.Text is not null).ToList();
            var table = _scratch.Write(
                "row.csv",
                $"{string.Join(',', inputs.Select(input => input.Key.Value))}\n{string.Join(',', inputs.Select(input => input.Text))}\n"
            );
            var (one, many) = (
                Cshear.Run("compare", file, "--format", "csv").Output,
                Cshear.Run("batch", table, "--member", kind).Output
            );
            Assert.Equal(
                Read(one).Select(row => string.Join(',', row[1..7])).Order(),
                Read(many).Select(row => string.Join(',', row[1..7])).Order()
            );
            Assert.StartsWith(one.Split('\n')[0], many);
        }
    }

    [Fact]
    public void Text_stays_text_in_every_format()
    {
        string[] names = ["=1+1", "+A", "-3", "@SUM(A1)", "<b>&\"x\", y"];
        var table =
            $"{Header},offset,link\n"
            + string.Concat(names.Select(name => $"\"{name.Replace("\"", "\"\"")}\",{Pile},400,-1.5,-2+3\n"));
        var run = Batch(
            table,
            "--rules",
            Aisc,
            "--format",
            "csv",
            "--out",
            _scratch.PathOf("r.xlsx"),
            "--out",
            _scratch.PathOf("r.json"),
            "--out",
            _scratch.PathOf("r.html")
        );
        Assert.Equal(["'=1+1", "'+A", "'-3", "'@SUM(A1)", names[4]], Read(run.Output).Select(row => row[0]));
        Assert.Equal(["-1.5", "'-2+3"], Read(run.Output)[0][^2..]);

        Assert.Empty(OpenXml.XlsxErrors(File.ReadAllBytes(_scratch.PathOf("r.xlsx"))));
        using var book = new XLWorkbook(new MemoryStream(File.ReadAllBytes(_scratch.PathOf("r.xlsx"))));
        var sheet = book.Worksheet(1);
        Assert.Equal(names, sheet.Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.Equal(Design, sheet.Cell("E2").GetDouble(), 3);
        Assert.Equal(-1.5, sheet.Cell("I2").Value.GetNumber());

        var results = JsonDocument
            .Parse(File.ReadAllText(_scratch.PathOf("r.json")))
            .RootElement.GetProperty("results");
        Assert.Equal(names, results.EnumerateArray().Select(result => result.GetProperty("id").GetString()));
        Assert.Equal(Design, results[4].GetProperty("design").GetProperty("value").GetDouble(), 3);

        var html = File.ReadAllText(_scratch.PathOf("r.html"));
        Assert.Contains("5 members: 5 pass.", html);
        Assert.Contains("&lt;b&gt;&amp;", html);
    }

    [LibreOfficeFact]
    public void A_name_that_looks_like_an_escape_of_Excel_is_written_as_it_is()
    {
        Batch($"{Header}\n{LikeEscapes},{Pile},400\n", "--rules", Aisc, "--out", _scratch.PathOf("r.xlsx"));

        Assert.Equal(
            LikeEscapes,
            Read(
                Encoding.Latin1.GetString(
                    LibreOffice.Convert(File.ReadAllBytes(_scratch.PathOf("r.xlsx")), "xlsx", "csv")
                )
            )[0][0]
        );
    }

    [Fact]
    public void A_name_that_looks_like_an_escape_of_Excel_is_read_as_it_is()
    {
        var members = Studies.WorkbookRowsTests.Book(
            (
                "S",
                [
                    [.. Header.Split(',').Select(title => (XLCellValue)title)],
                    [LikeEscapes, 24, 0.5, 50, 4, 12, 400],
                ]
            )
        );
        File.WriteAllBytes(_scratch.PathOf("members.xlsx"), members);

        Assert.Equal(
            LikeEscapes,
            Read(
                Cshear
                    .Run("batch", _scratch.PathOf("members.xlsx"), "--member", "circular-cfst", "--rules", Aisc)
                    .Output
            )[0][0]
        );
    }

    [Fact]
    public void A_table_that_fails_late_changes_no_file()
    {
        var old = _scratch.Write("r.csv", "old");
        var run = Batch(
            $"{Header}\n{string.Concat(Enumerable.Repeat($"A,{Pile},400\n", 12_000))}\"B,{Pile},1\nC,{Pile},1\n",
            "--rules",
            Aisc,
            "--out",
            old,
            "--out",
            _scratch.PathOf("r.xlsx")
        );
        Assert.Equal((2, "old", 2), (run.ExitCode, File.ReadAllText(old), Directory.GetFiles(_scratch.Folder).Length));
        Assert.Contains("table.csv:12002: A quote opens", run.Error);
    }

    [Theory]
    [InlineData("no step 'Vx'", "--show", "Vx")]
    [InlineData("no input 'Fyy' that a table can give. Did you mean", "--set", "Fyy=50 ksi")]
    [InlineData("has no unit", "--set", "P=50")]
    [InlineData("The table has no column 'OD'", "--map", "OD=D")]
    [InlineData("applies to cfft", "--rules", "seible-cfft-shear")]
    [InlineData("has no sheets", "--sheet", "1")]
    public void Bad_options_are_refused_before_any_row(string message, params string[] options)
    {
        var run = Batch($"{Header}\nA,{Pile},400\n", options);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void The_table_is_never_written_over() =>
        Assert.Contains(
            "is one of the input files",
            Batch($"{Header}\nA,{Pile},400\n", "--out", _scratch.PathOf("table.csv")).Error
        );

    [Fact]
    public void Diff_lists_the_members_whose_verdict_changes()
    {
        // Three quarters of a diameter leaves the 2022 edition no strut: 0.6 Fy (2 Ag / π) + 0.06 Ac √fc = 705 + 49.857 kip.
        var table = _scratch.Write(
            "table.csv",
            $"{Header}\nA,24,0.5,50,4,18,400\nB,24,0.5,50,4,18,600\nC,24,0.5,50,4,18,700\n"
        );
        string[] diff = ["diff", Aisc, "aisc-360-shear@2022", "--on", table, "--member", "circular-cfst"];
        var run = Cshear.Run([.. diff, "--format", "json"]);
        var effect = run.Json.GetProperty("table");
        var change = effect.GetProperty("changes").EnumerateArray().Single();
        Assert.Equal(
            (0, "B", "pass"),
            (
                run.ExitCode,
                change.GetProperty("id").GetString(),
                change.GetProperty("after").GetProperty("status").GetString()
            )
        );
        Assert.Equal(
            (754.857 / Nominal) - 1,
            effect.GetProperty("nominal_change").GetProperty("median").GetDouble(),
            4
        );
        Assert.Contains("From fail to pass: 1.", Cshear.Run(diff).Output);
        Assert.Equal(["B", "3", "fail"], Read(Cshear.Run([.. diff, "--format", "csv"]).Output).Single()[..3]);
        Assert.Contains("--member", Cshear.Run(diff[..^2]).Error);
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static List<string[]> Read(string csv)
    {
        using var reader = CsvDataReader.Create(new StringReader(csv), new CsvDataReaderOptions { Delimiter = ',' });
        var rows = new List<string[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)]);
        }

        return rows;
    }

    private Cshear Batch(string table, params string[] options) =>
        Cshear.Run(["batch", _scratch.Write("table.csv", table), "--member", "circular-cfst", .. options]);
}
