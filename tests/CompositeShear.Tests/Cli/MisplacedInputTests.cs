namespace CompositeShear.Tests.Cli;

/// <summary>Inputs that are given in a place, or under a name, that changes what they mean.</summary>
public sealed class MisplacedInputTests : IDisposable
{
    private const string Shaft = "D: 48 in, t: 1 in, Fy: 50 ksi, fc: 4 ksi, Lc: 30 ft";
    private const string ShaftTable = "id,D [in],t [in],Fy [ksi],fc [ksi],Lc [ft]\nA,48,1,50,4,30\n";
    private const string Extreme = "aashto_limit_state: extreme-event";

    /// <summary>A rule file of release 1.0.0, whose member kinds had no input named corrosion.</summary>
    private const string OlderRule = """
        family: office
        edition: "1"
        title: Office
        kind: code
        applies_to: [circular-cfst]
        limit_state: shear
        source: {citation: Memo, provenance: source}
        inputs:
          corrosion: {title: Exposure, choices: [mild, severe]}
        steps:
          - {id: Vn, dimension: force, formula: "if(corrosion == 'severe', 0.2, 0.3) * Fy * As"}
          - {id: Vr, dimension: force, formula: 0.9 * Vn}
        result: {nominal: Vn, design: Vr, demand: Vu}
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(Extreme, "[{name: Strength I, P: 4000 kip}, {name: Quake, P: 4000 kip}]", 2)]
    [InlineData(
        "aashto_limit_state: strength",
        $"[{{name: Strength I, P: 4000 kip}}, {{name: Quake, P: 4000 kip, {Extreme}}}]",
        0
    )]
    [InlineData(Extreme, "[{name: Quake, station: top, P: 4000 kip}, {name: Quake, station: base, P: 4000 kip}]", 0)]
    public void An_extreme_event_is_not_for_every_load_case(string input, string loads, int exitCode)
    {
        var run = Cshear.Run("check", Member("aashto-lrfd@2024", $"{Shaft}, {input}", loads));

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(
            exitCode == 2,
            run.Error.Contains("pier.yaml:3: aashto_limit_state is given for the whole member")
        );
    }

    [Fact]
    public void Nor_is_it_in_a_batch()
    {
        var members = _scratch.Write("shafts.csv", ShaftTable);
        var forces = _scratch.Write("forces.csv", "id,case,P [kip]\nA,Strength I,4000\nA,Quake,4000\n");

        var run = Batch(members, "aashto-lrfd@2024", "--loads", forces, "--set", "aashto_limit_state=extreme-event");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Use a column of the load table", run.Error);
    }

    [Fact]
    public void A_maximum_of_the_stations_cannot_be_typed()
    {
        var inputs = $"{Shaft}, P: 8500 kip, Mu: 500 kip-ft, Mu_max: 9000 kip-ft, Mu_stations: 9000 kip-ft";
        var table = _scratch.Write("shafts.csv", ShaftTable);

        var check = Cshear.Run("check", Member("aisc-360@2022", inputs, "[]"));
        var batch = Batch(table, "aisc-360@2022", "--set", "Mu_stations=9000 kip-ft");

        Assert.All([check, batch], run => Assert.Contains("Mu_stations is worked out from the stations", run.Error));
        Assert.DoesNotContain("Mu_stations", Cshear.Run("new", "circular-cfst").Output);
    }

    [Fact]
    public void A_setting_that_no_load_case_would_take_is_refused()
    {
        var member = Member("aisc-360@2022", $"{Shaft}, P: 100 kip", "[{name: Wind, P: 1000 kip}]");

        var run = Cshear.Run("check", member, "--set", "P=20000 kip");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(
            "Setting P would change nothing, because every load case gives its own: Wind (1000 kip)",
            run.Error
        );
    }

    [Fact]
    public void An_older_rule_file_keeps_its_own_meaning_for_a_name_that_the_member_kind_has_gained()
    {
        const string Rules = "office,aashto-lrfd-shear@2014";
        Directory.CreateDirectory(_scratch.PathOf("rules"));
        _scratch.Write("rules/office.yaml", OlderRule);
        string[] options = ["--rules-dir", _scratch.PathOf("rules"), "--format", "csv"];
        var member = Member(Rules, "D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu: 100 kip, corrosion: severe", "[]");
        var table = _scratch.Write(
            "t.csv",
            "id,D [in],t [in],Fy [ksi],fc [ksi],Vu [kip],corrosion\nA,24,0.5,50,4,100,severe\n"
        );

        var check = Cshear.Run(["check", member, .. options]);
        var batch = Batch(table, Rules, options);
        var size = Cshear.Run(["size", member, "--find", "t", .. options]);

        // As = π × 0.5 × 23.5 = 36.914 in², so 0.2 Fy As = 369.1 kip, and the whole wall gives 0.29 Fy As = 535.2 kip.
        Assert.All([check, batch], run => Assert.Contains("office@1,pass,369.1", run.Output));
        Assert.All([check, batch], run => Assert.Contains("aashto-lrfd-shear@2014,pass,535.2", run.Output));
        Assert.Equal(0, size.ExitCode);
    }

    private static Cshear Batch(string table, string rules, params string[] options) =>
        Cshear.Run(["batch", table, "--member", "circular-cfst", "--rules", rules, .. options]);

    private string Member(string rules, string inputs, string loads) =>
        _scratch.Write(
            "pier.yaml",
            $"member: circular-cfst\nrules: [{rules}]\ninputs: {{{inputs}}}\n"
                + (loads == "[]" ? "" : $"loads: {loads}\n")
        );
}
