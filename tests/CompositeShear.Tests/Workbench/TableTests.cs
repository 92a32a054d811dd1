using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using CompositeShear.Mechanics;
using CompositeShear.Workbench.Files;
using CompositeShear.Workbench.Tables;

namespace CompositeShear.Tests.Workbench;

public class TableTests
{
    private const string Schedule = "id,Casing,t [in],fc [ksi]\nP10,24,0.5,4\nP9,30,0.5,4\n";
    private const string Forces = "id,case,Vu [kip]\nP10,Str1,100\nP10,Str2,600\nP9,Str1,100\n";

    private static readonly object ByMember = new
    {
        by = "member",
        isDescending = false,
        page = 0,
    };

    [Fact]
    public async Task The_command_that_is_shown_writes_the_table_that_is_downloaded()
    {
        await using var served = await Served.Start();
        var table = await ScheduleAndForces(served);

        var results = await served.Ask("table/check", new { table, order = ByMember });
        using var download = await served.Send("table/download", new { table, format = "csv" });
        var run = Cshear.Run([
            .. StudyTests.ArgumentsOf((string)results["command"], served),
            "--out",
            served.PathOf("results.csv"),
        ]);

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(File.ReadAllBytes(served.PathOf("results.csv")), await download.Content.ReadAsByteArrayAsync());
        Assert.Equal(
            ["P9 Str1 pass", "P10 Str2 fail"],
            results["rows"].AsArray().Select(row => $"{row["member"]} {row["load"]} {row["score"]["status"]}")
        );
    }

    [Fact]
    public async Task A_row_opens_with_its_load_cases_and_what_was_set()
    {
        await using var served = await Served.Start();

        var member = (await served.Ask("table/member", new { table = await ScheduleAndForces(served), row = 2 }))[
            "content"
        ];

        Assert.Equal("50 ksi", (string)member["inputs"]["Fy"]);
        Assert.Equal(["100 kip", "600 kip"], member["loads"].AsArray().Select(load => (string)load["Vu"]));
    }

    [Fact]
    public async Task A_workbook_offers_its_sheets_and_the_kind_that_its_columns_suit()
    {
        await using var served = await Served.Start();
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        book.AddWorksheet("Notes").Cell(1, 1).Value = "Nothing";
        book.AddWorksheet("Boxes")
            .Cell(1, 1)
            .InsertData(new[] { new object[] { "B [in]", "H [in]", "t [in]" }, [10, 12, 0.5] });
        book.SaveAs(bytes);
        using var content = new ByteArrayContent(bytes.ToArray());

        var dropped = await served.Ask("table/upload?name=boxes.xlsx", content);
        var setup = await served.Ask("table/columns", Request(dropped, new { }));

        Assert.Equal("rectangular-cfst", (string)dropped["kind"]);
        Assert.Equal(["Notes", "Boxes"], setup["table"]["sheets"].AsArray().Select(sheet => (string)sheet));
    }

    [Fact]
    public async Task A_long_table_tells_its_progress_and_can_be_left_and_asked_for_again()
    {
        await using var served = await Served.Start();
        var rows = string.Concat(Enumerable.Repeat("24,0.5,50,4,100\n", 20_000));
        var table = Request(
            await Upload(served, "long.csv", "D [in],t [in],Fy [ksi],fc [ksi],Vu [kip]\n" + rows),
            new { }
        );
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/table/check")
        {
            Content = System.Net.Http.Json.JsonContent.Create(new { table, order = ByMember }),
        };

        using (var response = await served.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead))
        using (var lines = new StreamReader(await response.Content.ReadAsStreamAsync()))
        {
            Assert.InRange((double)JsonNode.Parse(await lines.ReadLineAsync())["progress"]["fraction"], 0, 1);
        }

        Assert.Equal(20_000, (int)(await served.Ask("table/check", new { table, order = ByMember }))["count"]);
    }

    [Fact]
    public void A_cancelled_table_stops_before_its_end()
    {
        var rules = FolderRules.Of(BuiltIn.Library, []);
        var tables = new DroppedTables();
        var text = "D [in],t [in],Fy [ksi],fc [ksi]\n" + string.Concat(Enumerable.Repeat("24,0.5,50,4\n", 200_000));
        var (id, kind) = tables.Add("long.csv", Encoding.UTF8.GetBytes(text), rules.Library);
        var request = new TableRequest(
            id,
            kind,
            ["aashto-lrfd-shear@2014"],
            "",
            new Reading(new Dictionary<string, string>())
        );
        using var cancel = new CancellationTokenSource();
        var done = 0;

        Assert.ThrowsAny<OperationCanceledException>(() => tables.Check(request, rules, CancelAtOnce, cancel.Token));
        Assert.InRange(done, 1, 100_000);

        void CancelAtOnce(int members, double fraction)
        {
            done = members;
            cancel.Cancel();
        }
    }

    [Theory]
    [InlineData("Case\tVu [kip]\tTorsion [kip-ft]\nA\t1\t5", "Torsion")]
    [InlineData("Case\tVu\nA\t1", "unit")]
    [InlineData("id\tCase\tVu [kip]\nPier 3\tA\t1\nPier 4\tA\t2", "Copy the rows of one member only.")]
    [InlineData(
        "Frame\tStation\tOutputCase\tP\nText\tft\tText\tKip\n1\t0\tA\t-5",
        "choose under “Sign of the axial load”"
    )]
    public async Task A_paste_that_would_lose_or_misread_a_load_is_not_used(string text, string message)
    {
        await using var served = await Served.Start();

        var pasted = await served.Ask(
            "paste",
            new
            {
                draft = await served.Open(),
                text,
                reading = new { map = new { } },
            }
        );

        var faults = string.Join('\n', pasted["faults"].AsArray().Select(fault => (string)fault["message"]));
        Assert.Null(pasted["loads"]);
        Assert.Contains(message, faults);
        Assert.DoesNotContain("--", faults);
        Assert.NotEmpty(pasted["table"]["columns"].AsArray());
    }

    private static async Task<object> ScheduleAndForces(Served served)
    {
        var forces = await Upload(served, "forces.csv", Forces);
        return Request(
            await Upload(served, "piers.csv", Schedule),
            new Dictionary<string, string> { ["Casing"] = "D [in]" },
            "Fy=50 ksi; a=12 in",
            (string)forces["id"]
        );
    }

    private static object Request(JsonNode dropped, object map, string set = "", string loadsId = null) =>
        new
        {
            id = dropped["id"],
            kind = dropped["kind"],
            rules = new List<string> { "aisc-360-shear@2016" },
            set,
            reading = new { map },
            loadsId,
        };

    private static async Task<JsonNode> Upload(Served served, string name, string text)
    {
        served.Write(name, text);
        using var content = new StringContent(text);
        return await served.Ask($"table/upload?name={name}", content);
    }
}
