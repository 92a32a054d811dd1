using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Cli;

/// <summary>What the tables of a batch give is checked, refused or named among the warnings.</summary>
public sealed class DroppedColumnTests : IDisposable
{
    private const string Code = "aisc-360@2022";

    /// <summary>The shaft carries this load over 30 or 35 ft, and not over 100 ft.</summary>
    private const string Scour = "id,case,P [kip],Lc [ft]\nS1,Strength I,8000,\nS1,Scour,8000,100\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("", 2)]
    [InlineData("0", 0)]
    public void A_blank_at_one_station_makes_its_member_invalid(string axial, int exitCode)
    {
        var forces = $"id,case,station [ft],P [kip],Mu [kip-ft]\nS1,A,0,8000,100\nS1,B,0,,50\nS1,A,10,{axial},6000\n";

        var run = RunWithLoads(Shaft("Lc [ft]", "30"), forces);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(exitCode == 2, run.Error.Contains("forces.csv:4: P is blank for A at 10 ft"));
    }

    [Theory]
    [InlineData("Lc [ft]", "", 1, "keep their own, where the load table has one: Scour.")]
    [InlineData("Span [ft]", "", 1, "keep their own, where the load table has one: Scour.")]
    [InlineData("Lc [ft]", "30", 1, "keep their own, where the load table has one: Strength I and Scour.")]
    [InlineData("Span [ft]", "30", 0, "the values in the load table's column 'Lc [ft]' are not checked")]
    public void A_set_value_replaces_the_cases_only_if_all_have_one_and_the_members_have_none(
        string header,
        string length,
        int code,
        string warning
    )
    {
        var forces = $"id,case,P [kip],Lc [ft]\nS1,Strength I,8000,{length}\nS1,Scour,8000,100\n";

        var run = RunWithLoads(Shaft(header, "30"), forces, "--set", "Lc=35 ft");

        Assert.Equal(code, run.ExitCode);
        Assert.Contains(warning, run.Error);
    }

    [Fact]
    public void A_case_with_no_value_counts_however_far_down_it_is()
    {
        var rows = Enumerable.Range(0, TableLimits.SampleRows).Select(row => $"S1,C{row},8000,100\n");
        var forces = $"id,case,P [kip],Lc [ft]\n{string.Concat(rows)}S1,Last,8000,\n";

        Assert.Equal(1, RunWithLoads(Shaft("Span [ft]", "30"), forces, "--set", "Lc=35 ft").ExitCode);
    }

    [Fact]
    public void Names_of_load_cases_that_differ_only_in_letter_case_are_refused()
    {
        var forces = "id,case,station [ft],P [kip],Mu [kip-ft]\nS1,Wind,0,8000,100\nS1,WIND,10,,6000\n";

        var run = RunWithLoads(Shaft("Lc [ft]", "30"), forces);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("forces.csv:3: The load cases 'Wind' and 'WIND' differ only", run.Error);
    }

    [Fact]
    public void A_member_that_is_taken_from_a_batch_keeps_the_same_values()
    {
        var request = new BatchRequest(TableFile.FromText(Shaft("Lc [ft]", "30"), "shafts"), "circular-cfst")
        {
            Rules = [Code],
            Loads = TableFile.FromText(Scour, "forces"),
            Set = new Dictionary<string, string> { ["Lc"] = "35 ft" },
        };

        var check = BuiltIn.Library.Check(BuiltIn.Library.Batch(request).MemberAt(2));

        Assert.Equal(Status.Fail, check.Governing["compression"].Result.Status);
        Assert.Contains(check.Warnings, warning => warning.Contains("Scour"));
    }

    [Theory]
    [InlineData("1000", "S1 (P = 9000 kip, Mu = 9000 kip-ft)")]
    [InlineData("", "S1 (Mu = 9000 kip-ft)")]
    public void A_members_load_that_every_case_overrides_is_named_in_the_summary(string axial, string named)
    {
        var summary = _scratch.PathOf("summary.md");

        var run = RunWithLoads(
            Shaft("Lc [ft],P [kip],Mu [kip-ft]", "30,9000,9000"),
            $"id,case,P [kip],Mu [kip-ft]\nS1,Wind,{axial},40\n",
            "--out",
            summary
        );

        Assert.Contains(named, run.Error);
        Assert.Contains("own loads are not checked", File.ReadAllText(summary));
    }

    [Theory]
    [InlineData("Lc [ft]", "30", true)]
    [InlineData("Lc [ft],P [kip]", "30,100", false)]
    public void Moments_with_no_axial_load_get_a_warning(string headers, string cells, bool warns)
    {
        var run = RunWithLoads(Shaft(headers, cells), "id,case,Mu [kip-ft]\nS1,A,400\n");

        Assert.Equal(warns, run.Error.Contains("taken as zero"));
    }

    [Theory]
    [InlineData("Corrosion allowance [in]", "0.25", "--map \"Corrosion allowance=corrosion\"")]
    [InlineData("\"Corrosion allowance, lost from the outside [in]\"", "0.25", "=corrosion\"")]
    [InlineData("t_corr [in]", "0.25", "--map \"t_corr=corrosion\"")]
    [InlineData("DESIGN METHOD", "ASD", "--map \"DESIGN METHOD=method\"")]
    public void A_column_with_an_inputs_title_or_symbol_stops_the_run(string header, string cell, string offer)
    {
        var run = Run(Shaft($"Lc [ft],P [kip],{header}", $"30,4000,{cell}"), "--rules", Code);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("shafts.csv:1: The column", run.Error);
        Assert.Contains(offer, run.Error);
    }

    [Theory]
    [InlineData("Remarks", "corroded")]
    [InlineData("Design method", "LRFD")]
    [InlineData("Corrosion allowance [in]", "0")]
    [InlineData("Corrosion allowance [in]", "")]
    [InlineData("Outside diameter [in]", "48")]
    [InlineData("Nominal wall thickness [in]", "1")]
    [InlineData("Cube strength of the concrete [ksi]", "5")]
    [InlineData("Corrosion allowance [in]", "0.25", "--map", "Corrosion allowance=")]
    [InlineData("Corrosion allowance [in]", "0.25", "--map", "Corrosion allowance=corrosion")]
    public void A_column_that_can_change_nothing_or_is_mapped_does_not(string header, string cell, params string[] map)
    {
        var run = Run(Shaft($"Lc [ft],P [kip],{header}", $"30,4000,{cell}"), ["--rules", Code, .. map]);

        Assert.Equal(0, run.ExitCode);
    }

    [Fact]
    public void Such_a_column_stops_a_load_table_too()
    {
        var forces = "id,case,P [kip],Effective length for buckling [ft]\nS1,Scour,8000,100\n";

        var run = RunWithLoads(Shaft("Lc [ft]", "30"), forces);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("--map \"Effective length for buckling=Lc\"", run.Error);
    }

    [Fact]
    public void With_no_rule_set_named_the_batch_says_what_it_left_unchecked()
    {
        var run = Run(Shaft("Lc [ft],P [kip],Mu [kip-ft],Vu [kip]", "30,8000,6000,300"), "--format", "json");

        Assert.Equal(0, run.ExitCode);
        Assert.All([run.Error, run.Json.GetProperty("warnings")[0].GetString()], text =>
        {
            Assert.Contains("Only shear and bond were checked. P, Mu and Lc are given, but compression, flexure", text);
            Assert.Contains("--limit-states all", text);
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false, "--limit-states", "shear")]
    [InlineData(false, "--rules", "aisc-360-shear")]
    public void Only_a_batch_that_chose_nothing_says_so(bool says, params string[] options)
    {
        var run = Run(Shaft("a [ft],Vu [kip]", "4,300"), options);

        Assert.Equal(says, run.Error.Contains("Only shear"));
        Assert.DoesNotContain("--limit-states", run.Error);
    }

    private static string Shaft(string headers, string cells) =>
        $"id,D [in],t [in],Fy [ksi],fc [ksi],{headers}\nS1,48,1,50,4,{cells}\n";

    private Cshear Run(string members, params string[] options) =>
        Cshear.Run(["batch", _scratch.Write("shafts.csv", members), "--member", "circular-cfst", .. options]);

    private Cshear RunWithLoads(string members, string forces, params string[] options) =>
        Run(members, ["--rules", Code, "--loads", _scratch.Write("forces.csv", forces), .. options]);
}
