namespace CompositeShear.Tests.Cli;

/// <summary>Inputs and loads that a member file gives are checked, refused or named on the first page.</summary>
public sealed class DroppedInputTests : IDisposable
{
    private const string Section = "D: 48 in, t: 1 in, Fy: 50 ksi, fc: 4 ksi";

    /// <summary>The shaft carries these loads over 30 or 35 ft, and not over 100 ft.</summary>
    private const string Scour =
        "{name: Strength I, P: 8000 kip, Mu: 1000 kip-ft}, {name: Scour, P: 8000 kip, Mu: 1000 kip-ft, Lc: 100 ft}";

    private const string ScourTable = "case,P [kip],Mu [kip-ft]\nStrength I,8000,1000\nscour,8000,1000\n";

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Commands { get; } =
    [
        "check",
        "compare",
        "size|--find|t",
        "sweep|--vary|t=0.9 in..1.1 in",
        "audit|--claim|aisc-360-compression.design=9000 kip",
        "diff|aisc-360@2016|aisc-360@2022|--on",
    ];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_load_that_is_blank_at_one_station_is_refused(string command)
    {
        var table = Table("case,station [ft],P [kip],Mu [kip-ft]\nStrength I,0,8000,100\nStrength I,10,,6000\n");

        var run = Run(command, Shaft("Lc: 30 ft"), "--loads", table);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("forces.csv:3: P is blank for Strength I at 10 ft", run.Error);
        Assert.Contains("with 0 where there is none", run.Error);
    }

    [Theory]
    [InlineData("Mu: 6000 kip-ft", 2)]
    [InlineData("Vu: 100 kip", 2)]
    [InlineData("Lc: 100 ft", 2)]
    [InlineData("method: asd", 2)]
    [InlineData("creep: 1", 0)]
    public void So_is_any_other_input_that_the_rule_sets_use(string input, int exitCode)
    {
        var loads = $"{{name: A, station: top, P: 100 kip, {input}}}, {{name: A, station: foot, P: 0 kip}}";

        Assert.Equal(exitCode, Run("check", Shaft("Lc: 30 ft", loads)).ExitCode);
    }

    [Fact]
    public void The_members_own_load_does_not_fill_a_blank_station()
    {
        var loads = "{name: A, station: top, P: 8000 kip}, {name: A, station: foot, Mu: 6000 kip-ft}";

        Assert.Contains("P is blank for A at foot", Run("check", Shaft("Lc: 30 ft, P: 10 kip", loads)).Error);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_case_keeps_its_own_value_when_the_members_is_set(string command)
    {
        var run = Run(command, Shaft("Lc: 30 ft", Scour), "--set", "Lc=35 ft");

        Assert.Contains("These load cases keep their own: Scour (100 ft).", Flat(run.Output));
    }

    [Fact]
    public void Setting_the_members_value_does_not_hide_the_case_that_fails()
    {
        Assert.Equal(1, Run("check", Shaft("Lc: 30 ft", Scour), "--set", "Lc=35 ft").ExitCode);
    }

    [Fact]
    public void A_case_keeps_its_own_value_when_the_member_has_none_and_another_case_takes_the_one_set()
    {
        var run = Run("check", Shaft("Es: 29000 ksi", Scour), "--set", "Lc=35 ft");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("These load cases keep their own: Scour (100 ft).", Flat(run.Output));
    }

    [Fact]
    public void Nor_does_a_sweep_or_a_size_take_it_away()
    {
        var member = Shaft("Lc: 30 ft", "{name: New, P: 4000 kip}, {name: Worn, P: 10000 kip, corrosion: 0.5 in}");
        var sweep = Run("sweep|--vary|corrosion=0 in..0.01 in", member, "--points", "3", "--format", "json");
        var weak = _scratch.Write(
            "weak.yaml",
            "member: circular-cfst\nrules: [aisc-360@2022]\ninputs: {D: 48 in, Fy: 50 ksi, fc: 4 ksi, Lc: 30 ft}\n"
                + "loads: [{name: New, P: 4000 kip}, {name: Worn, P: 12000 kip, t: 0.5 in}]"
        );
        var size = Run("size|--find|t=0.5 in..3 in", weak);

        Assert.Contains("keep their own: Worn (0.5 in)", sweep.Output);
        Assert.Contains("\"fail\"", sweep.Output);
        Assert.Contains("keep their own: Worn (0.5 in)", Flat(size.Output));
        Assert.Equal(1, size.ExitCode);
    }

    [Fact]
    public void A_value_that_every_case_gives_and_the_member_does_not_is_replaced_and_named()
    {
        var run = Run("check", Shaft("Es: 29000 ksi", "{name: Scour, P: 8000 kip, Lc: 100 ft}"), "--set", "Lc=35 ft");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("these values of it are not checked: Scour (100 ft).", Flat(run.Output));
    }

    [Fact]
    public void Names_of_load_cases_that_differ_only_in_letter_case_are_refused()
    {
        const string Message = "The load cases 'Wind' and 'wind' differ only in capital and small letters.";
        var table = Table("case,station [ft],P [kip],Mu [kip-ft]\nWind,0,8000,100\nwind,10,,6000\n");
        var loads = "{name: Wind, station: top, P: 8000 kip}, {name: wind, station: foot, Mu: 6000 kip-ft}";

        var ofTable = Run("check", Shaft("Lc: 30 ft"), "--loads", table);
        var ofFile = Run("check", Shaft("Lc: 30 ft", loads));

        Assert.Equal((2, 2), (ofTable.ExitCode, ofFile.ExitCode));
        Assert.Contains($"forces.csv:3: {Message}", ofTable.Error);
        Assert.Contains($"shaft.yaml:4: {Message}", ofFile.Error);
    }

    [Theory]
    [InlineData("Vu: 33 kip, Vu_max_lateral: 865 kip")]
    [InlineData("Vu: 33 kip, Vu_lateral: 0 kip, Vu_max_lateral: 865 kip")]
    [InlineData("Vu_lateral: 33 kip, Vu_max: 1200 kip")]
    [InlineData("Vu_lateral: 33 kip, Vu: 0 kip, Vu_max: 1200 kip")]
    public void A_box_has_no_shear_pass_while_its_greatest_shear_in_the_other_plane_is_too_much(string loads)
    {
        var box = _scratch.Write(
            "box.yaml",
            "member: rectangular-cfst\n"
                + "inputs: {B: 18 in, H: 24 in, t: 0.646 in, Fy: 50 ksi, fc: 5 ksi, corners: square, Lc: 20 ft, "
                + $"a: 2 ft, a_lateral: 2 ft, {loads}}}"
        );
        var rules = "en-1994@2004,aisc-360-shear@2010,aisc-360-shear@2016,aisc-360-shear@2022";

        var results = Run("check", box, "--rules", rules, "--format", "json").Json.GetProperty("results");

        var statuses = results
            .EnumerateArray()
            .Where(result => result.GetProperty("limit_state").GetString() == "shear")
            .Select(result => result.GetProperty("status").GetString());
        Assert.Equal(Enumerable.Repeat("out-of-scope", 4), statuses);
    }

    [Theory]
    [InlineData("Lc=20 ft..40 ft")]
    [InlineData("Lc=20 ft,40 ft", "--vary", "fc=4 ksi..4.1 ksi")]
    public void A_sweep_leaves_a_case_its_own_value(params string[] varied)
    {
        var run = Run("sweep", Shaft("Lc: 30 ft", Scour), ["--vary", .. varied, "--points", "3", "--format", "json"]);

        Assert.Contains("keep their own: Scour (100 ft)", run.Output);
        Assert.Contains("\"fail\"", run.Output);
    }

    [Fact]
    public void A_size_does_not_pass_by_dropping_a_cases_value()
    {
        var loads = "{name: New, P: 4000 kip}, {name: Worn, P: 12000 kip, t: 0.5 in}";

        var run = Run("size|--find|t", Shaft("Lc: 30 ft", loads));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("keep their own: Worn (0.5 in)", Flat(run.Output));
    }

    [Fact]
    public void A_load_that_every_case_gives_is_still_varied_and_the_lost_values_are_named()
    {
        var run = Run("sweep|--vary|P=100 kip..30000 kip", Shaft("Lc: 30 ft, P: 1 kip", "{name: A, P: 500 kip}"));

        Assert.Contains("Not checked: A (500 kip).", Flat(run.Output));
        Assert.Contains("fails", run.Output, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_tables_case_takes_the_other_inputs_of_the_files_case_and_the_package_says_so()
    {
        var package = _scratch.PathOf("shaft.html");

        var run = Run("check", Shaft("Lc: 30 ft", Scour), "--loads", Table(ScourTable), "--out", package);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("the file's loads for these are not checked: Strength I and Scour.", Flat(run.Output));
        Assert.Contains("where the load table gives none: Lc in Scour (100 ft).", Flat(run.Output));
        Assert.Contains("The load table replaces the load cases", File.ReadAllText(package));
        Assert.Equal(0, Cshear.Run("verify", package).ExitCode);
    }

    [Fact]
    public void A_tables_own_value_goes_before_that_of_the_files_case()
    {
        var table = Table("case,P [kip],Lc [ft]\nScour,8000,35\n");

        var run = Run("check", Shaft("Lc: 30 ft", Scour), "--loads", table);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("of the member file are not checked: Lc in Scour (100 ft).", Flat(run.Output));
    }

    [Theory]
    [InlineData(Scour, "shaft.yaml:4: Lc = 100 ft in the load case 'Scour' would be lost")]
    [InlineData(
        "{name: Flood, station: top, t: 1 in}, {name: Flood, station: foot, t: 0.8 in}",
        "shaft.yaml:4: t differs between the stations"
    )]
    public void An_input_that_cannot_be_carried_to_the_table_is_refused(string loads, string message)
    {
        var run = Run("check", Shaft("Lc: 30 ft", loads), "--loads", Table("case,P [kip]\nFlood,100\n"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_members_load_that_every_case_overrides_is_named(string command)
    {
        var member = Shaft("Lc: 30 ft, P: 9000 kip, Mu: 9000 kip-ft", "{name: Wind, P: 1000 kip, Mu: 4000 kip-ft}");

        Assert.Contains("P = 9000 kip and Mu = 9000 kip-ft are not checked", Flat(Run(command, member).Output));
    }

    [Fact]
    public void A_members_load_that_a_case_takes_is_not_named()
    {
        var member = Shaft("Lc: 30 ft, P: 900 kip", "{name: Wind, P: 100 kip}, {name: Dead, Mu: 400 kip-ft}");

        Assert.DoesNotContain("P = 900", Warnings(Run("check", member, "--format", "json")));
    }

    [Theory]
    [InlineData("case,Mu [kip-ft]\nA,400", "taken as zero in every load case.")]
    [InlineData("case,P [kip],Mu [kip-ft]\nA,100,400\nB,,400", "taken as zero in B.")]
    [InlineData("case,Mu [kip-ft]\nA,400", "", "--set", "P=0 kip")]
    [InlineData("case,Vu [kip]\nA,400", "")]
    public void Moments_with_no_axial_load_get_a_warning(string table, string warning, params string[] options)
    {
        var run = Run("check", Shaft("Lc: 30 ft"), ["--loads", Table(table), "--format", "json", .. options]);

        Assert.Contains(warning, Warnings(run));
        Assert.Equal(warning.Length > 0, Warnings(run).Contains("taken as zero"));
    }

    [Fact]
    public void A_load_column_that_was_left_out_is_named_in_the_report()
    {
        var table = Table("case,P [kip],Torsion [kip-ft]\nA,100,400");

        var run = Run("check", Shaft("Lc: 30 ft"), "--loads", table, "--map", "Torsion=", "--format", "json");

        Assert.Contains("are not checked: Torsion [kip-ft]", Warnings(run));
    }

    [Fact]
    public void The_help_says_that_a_strength_with_no_load_exits_with_0()
    {
        var member = Shaft("a: 4 ft, Vu: 100 kip");

        var run = Run("check", member, "--rules", "aashto-lrfd-shear,aisc-360-bond");

        Assert.Contains("INCOMPLETE", run.Output);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("exits with 0, even if the verdict is then INCOMPLETE", Flat(Cshear.Run("--help").Output));
    }

    private static string Flat(string text) =>
        string.Join(' ', text.Split([' ', '\n', '\r', '\u00A0'], StringSplitOptions.RemoveEmptyEntries));

    private static string Warnings(Cshear run) =>
        string.Join(' ', run.Json.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()));

    private static Cshear Run(string command, string member, params string[] options) =>
        Cshear.Run([.. command.Split('|'), member, .. options]);

    private string Table(string text) => _scratch.Write("forces.csv", text);

    private string Shaft(string inputs, string loads = "") =>
        _scratch.Write(
            "shaft.yaml",
            $"member: circular-cfst\nrules: [aisc-360@2022]\ninputs: {{{Section}, {inputs}}}\n"
                + (loads.Length == 0 ? "" : $"loads: [{loads}]\n")
        );
}
