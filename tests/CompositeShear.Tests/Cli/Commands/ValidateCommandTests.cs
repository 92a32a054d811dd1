using System.Text.Json;

namespace CompositeShear.Tests.Cli.Commands;

public sealed class ValidateCommandTests : IDisposable
{
    private const string Kenarangi = "kenarangi-bruneau-shear@2019";

    /// <summary>Specimen SH4, whose strength is 1155.63 kN by a separate calculation.</summary>
    private const string Header = "id,D [mm],t [mm],a [mm],fc [MPa],Ec [MPa],Fy [MPa]",
        Sh4 = "323.85,5.9,127,31,23677,399.9";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Your_own_table_gives_a_row_for_each_specimen_in_any_units()
    {
        var run = Own(
            $"{Header},Vexp (kip),Axial\n=SH4,{Sh4},396,3\n",
            "--rules",
            Kenarangi,
            "--map",
            "Vexp=V_test",
            "--units",
            "us",
            "--format",
            "csv"
        );

        var rows = run.Output.Split('\n');
        var cells = rows[1].Split(',');
        Assert.Equal(0, run.ExitCode);
        Assert.Equal("table,id,series,rule_set,status,test [kip],calculated [kip],ratio,notes", rows[0]);
        Assert.Equal(["'=SH4", "", Kenarangi, "computed", "396"], cells[1..6]);
        Assert.Equal(
            396 * 4.44822 / 1155.63,
            double.Parse(cells[7], System.Globalization.CultureInfo.InvariantCulture),
            1e-4
        );
        Assert.Contains("Columns not used: Axial\n", run.Error);
        Assert.Contains("P = 0", run.Error);
    }

    [Fact]
    public void The_load_column_picks_the_limit_state()
    {
        var run = Own("D [mm],t [mm],Ec [GPa],N_test [kN]\n300,10,30,500\n", "--set", "Es=210 GPa", "--format", "json");

        var results = run
            .Json.GetProperty("results")
            .EnumerateArray()
            .ToDictionary(result => result.GetProperty("rule_set").GetString()!);
        Assert.All(results.Keys, id => Assert.Contains("bond", id));
        Assert.Equal(
            500 / 567.6,
            results["somma-vit-bond@2022"].GetProperty("in_scope").GetProperty("mean").GetDouble(),
            1e-3
        );
        Assert.Equal("row 2", results["somma-vit-bond@2022"].GetProperty("specimens")[0].GetProperty("id").GetString());
    }

    [Fact]
    public void A_bad_row_is_named_and_the_rest_are_still_compared()
    {
        var run = Own(
            $"{Header},V_test [kN]\nSH4,{Sh4},1761.5\nbad,{Sh4},-3\n",
            "--rules",
            Kenarangi,
            "--format",
            "json"
        );

        var counts = run.Json.GetProperty("results")[0].GetProperty("counts");
        Assert.Equal(
            (2, 1, 1),
            (run.ExitCode, counts.GetProperty("in_scope").GetInt32(), counts.GetProperty("invalid").GetInt32())
        );
        Assert.Contains("tests.csv:3: V_test must be above 0", run.Error);
    }

    [Fact]
    public void A_likely_slip_of_units_is_warned_of() =>
        Assert.Contains(
            "SH4: fc = 4.5 MPa is outside the usual range",
            Own($"{Header},V_test [kN]\nSH4,323.85,5.9,127,4.5,23677,399.9,1761.5\n").Output
        );

    [Theory]
    [InlineData("V [kN]", "1", "no column of test loads")]
    [InlineData("V_test", "1", "has no unit")]
    [InlineData("V_test [kN]", "1", "checks bond", "--rules", "aashto-lrfd-shear,tao-bond")]
    [InlineData("V_test [kN]", "1", "applies to encased-cfst", "--rules", "yang-encased-shear")]
    public void A_table_that_does_not_suit_is_refused(
        string columns,
        string cells,
        string message,
        params string[] more
    )
    {
        var run = Own($"{Header},{columns}\nSH4,{Sh4},{cells}\n", more);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Too_many_specimens_are_refused() =>
        Assert.Contains(
            "limit of 10000 specimens",
            Own(
                "D [mm],t [mm],N_test [kN]\n" + string.Concat(Enumerable.Repeat("300,10,500\n", 10_001)),
                "--rules",
                "tao-bond"
            ).Error
        );

    [Theory]
    [InlineData("--where: The two sides of > must have the same dimension", "--where", "D > 300")]
    [InlineData("Did you mean 'bending'", "--set", "bendin=included")]
    [InlineData("apply only to your own table", "--map", "OD=D")]
    [InlineData("There is no member kind", "--member", "round")]
    public void Bad_options_are_refused(string message, params string[] options)
    {
        var run = Cshear.Run(["validate", "--rules", Kenarangi, .. options]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_filter_passes_over_the_tables_that_it_does_not_suit_and_says_so()
    {
        var json = Cshear
            .Run("validate", "--rules", "gb-50936-shear,tao-bond", "--where", "a/D > 0.15", "--format", "json")
            .Json;

        var table = Assert.Single(json.GetProperty("tables").EnumerateArray());
        Assert.Equal(
            (135, 50),
            (table.GetProperty("specimens").GetInt32(), table.GetProperty("filtered_out").GetInt32())
        );
        Assert.Equal(
            ["circular-pushout-tests", "encased-shear-tests"],
            json.GetProperty("passed_over").EnumerateArray().Select(each => each.GetProperty("table").GetString())
        );
        Assert.Equal(0, table.GetProperty("printed").GetArrayLength());
    }

    [Fact]
    public void The_counts_add_up_to_the_specimens()
    {
        var json = Cshear
            .Run(
                "validate",
                "--rules",
                "aisc-360-shear,wang-cfrp-shear,kenarangi-bruneau-shear",
                "--set",
                "bending=included",
                "--format",
                "json"
            )
            .Json;

        static int Sum(JsonElement tally) =>
            tally.GetProperty("counts").EnumerateObject().Sum(count => count.Value.GetInt32());
        Assert.All(json.GetProperty("results").EnumerateArray(), result =>
        {
            Assert.Equal(result.GetProperty("specimens").GetArrayLength(), Sum(result));
            Assert.Equal(Sum(result), result.GetProperty("series").EnumerateArray().Sum(Sum));
        });
        Assert.Contains(json.GetProperty("results").EnumerateArray(), result =>
            result.GetProperty("counts").GetProperty("not_applicable").GetInt32() > 0
        );
    }

    [Fact]
    public void The_page_has_credits_the_papers_figures_and_five_plots()
    {
        var run = Cshear.Run("validate", "--rules", Kenarangi, "--out", _scratch.PathOf("page.html"));

        var page = File.ReadAllText(_scratch.PathOf("page.html"));
        Assert.Contains("Qian et al. (2007)", run.Output);
        Assert.Equal(5, page.Split("<svg").Length - 1);
        Assert.All(
            [
                "Nakahara and Tsumura",
                "1.59",
                "1.54",
                "Test/calculated against shear span a/D",
                "Test/calculated against axial load P/P0",
                "Test/calculated against diameter D.",
                "Test/calculated against wall slenderness D/t",
            ],
            words => Assert.Contains(words, page)
        );
    }

    [Theory]
    [InlineData("there are no built-in tests for Ahmad", "--rules", "ahmad-cfft-shear")]
    [InlineData("The filter keeps 0 and leaves out 135.", "--rules", Kenarangi, "--where", "D > [2 m]")]
    public void With_nothing_to_compare_it_says_so_in_every_format(string words, params string[] options)
    {
        var run = Cshear.Run([
            "validate",
            .. options,
            .. "html md json csv docx"
                .Split(' ')
                .SelectMany(extension => new[] { "--out", _scratch.PathOf($"empty.{extension}") }),
        ]);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(words, run.Output);
    }

    private Cshear Own(string table, params string[] more) =>
        Cshear.Run(["validate", _scratch.Write("tests.csv", table), "--member", "circular-cfst", .. more]);
}
