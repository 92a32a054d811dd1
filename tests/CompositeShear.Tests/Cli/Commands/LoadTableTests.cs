namespace CompositeShear.Tests.Cli.Commands;

public sealed class LoadTableTests : IDisposable
{
    private const string Pile = """
        title: P2
        member: circular-cfst
        rules: [aisc-360-shear@2016]
        inputs: {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, a: 12 in}

        """;

    private const string Forces =
        "id,case,Vu [kip]\nP1,Strength I,100\nP2,Strength I,-400\nP2,Extreme,300\nP3,Strength I,n/a\n";

    /// <summary>By AISC 360-16, G5, the tube alone: 0.9 × 0.6 Fy Ag / 2, with Ag = π × 0.5 × 23.5 in².</summary>
    private const double Design = 498.3351;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(400, "Strength I")]
    [InlineData(100, "Strength I", "--id", "P1")]
    [InlineData(50, "Strength I", "--set", "Vu=50 kip")]
    public void A_member_file_takes_its_own_rows(double shear, string name, params string[] options)
    {
        var result = Run("check", Pile, Forces, [.. options, "--format", "json"]).Json.GetProperty("results")[0];

        Assert.Equal(shear / Design, result.GetProperty("utilization").GetDouble(), 5);
        Assert.Equal(name, result.GetProperty("load_case").GetString());
    }

    [Fact]
    public void A_case_that_is_named_like_an_input_is_not_taken_for_the_header()
    {
        var run = Run("check", Pile, "id,case,Vu [kip]\nP2,A,100\nP2,D,400\n", "--format", "json");

        Assert.Equal("D", run.Json.GetProperty("results")[0].GetProperty("load_case").GetString());
    }

    [Fact]
    public void What_is_not_checked_is_said()
    {
        var run = Run("check", Pile + "loads: [{name: Barge, Vu: 900 kip}]", Forces);

        Assert.Contains("Other members, not read: P1, P3", run.Error);
        Assert.Contains("loads for these are not checked: Barge", run.Error);
    }

    [Theory]
    [InlineData("forces.csv:5: Vu: 'n/a' is not a number", "--id", "P3")]
    [InlineData("no member 'P9'. It has: P1, P2, P3", "--id", "P9")]
    [InlineData("Write compression-positive or tension-positive", "--axial", "up")]
    public void A_fault_names_its_cause(string message, params string[] options)
    {
        var run = Run("check", Pile, Forces, options);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("compare")]
    [InlineData("size", "--find", "t")]
    [InlineData("sweep", "--vary", "t=0.4 in..0.6 in")]
    [InlineData("audit", "--claim", "Vn=553.7 kip")]
    [InlineData("diff aisc-360-shear@2016 aisc-360-shear@2022 --on")]
    public void Every_command_that_reads_a_member_takes_a_load_table(string command, params string[] options)
    {
        var inFile = _scratch.Write(
            "loaded.yaml",
            Pile + "loads: [{name: Strength I, Vu: -400 kip}, {name: Extreme, Vu: 300 kip}]"
        );
        var expected = Cshear.Run([.. command.Split(' '), inFile, .. options]);

        Assert.NotEqual(2, expected.ExitCode);
        Assert.Equal(expected.Output, Run(command, Pile, Forces, options).Output);
    }

    [Fact]
    public void A_package_from_a_load_table_verifies_without_the_table()
    {
        var package = _scratch.PathOf("pile.html");
        Run("check", Pile, Forces, "--out", package);
        File.Delete(_scratch.PathOf("forces.csv"));

        Assert.Equal(0, Cshear.Run("verify", package).ExitCode);
    }

    [Theory]
    [InlineData(0, "P1,1,400\nP2,1,400")]
    [InlineData(1, "P1,1,400\nP2,1,400\nP1,2,-500")]
    [InlineData(2, "P1,1,400")]
    [InlineData(2, "P1,1,400\nP2,1,400\nP3,1,400")]
    public void The_exit_code_of_a_batch_under_a_code_is_the_gravest(int code, string rows)
    {
        var piles = _scratch.Write(
            "piles.csv",
            "id,D [in],t [in],Fy [ksi],fc [ksi],a [in]\nP1,24,0.5,50,4,12\nP2,24,0.5,50,4,12"
        );
        var forces = _scratch.Write("forces.csv", $"id,case,Vu [kip]\n{rows}");

        Assert.Equal(
            code,
            Cshear
                .Run("batch", piles, "--member", "circular-cfst", "--loads", forces, "--rules", "aisc-360@2016")
                .ExitCode
        );
    }

    private Cshear Run(string command, string member, string forces, params string[] options) =>
        Cshear.Run([
            .. command.Split(' '),
            _scratch.Write("pile.yaml", member),
            "--loads",
            _scratch.Write("forces.csv", forces),
            .. options,
        ]);
}
