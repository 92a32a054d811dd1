namespace CompositeShear.Tests.Cli;

/// <summary>Tables and rule files of the first release go on working, though later inputs and parts have taken their names.</summary>
public sealed class NamesakeTests : IDisposable
{
    private const string Shear = "aisc-360-shear";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("Corrosion", "moderate")]
    [InlineData("Corrosion allowance", "none")]
    [InlineData("LC", "Strength I")]
    [InlineData("LC", "3")]
    [InlineData("Bar size", "#11")]
    [InlineData("n_bars", "12")]
    [InlineData("D_cage [in]", "18")]
    public void An_everyday_column_changes_nothing_and_is_listed_as_not_used(string header, string cell)
    {
        var without = Batch("Remarks", "none", Shear);

        var run = Batch(header, cell, Shear);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains($"Columns not used: {header}", run.Error);
        Assert.Equal(Utilization(without), Utilization(run));
    }

    [Theory]
    [InlineData("Corrosion", "2", Shear, "has no unit")]
    [InlineData("Corrosion [in]", "moderate", Shear, "is not a number")]
    [InlineData("P", "heavy", Shear, "has no unit")]
    [InlineData("LC", "30 ft", Shear, "--map \"LC=Lc\"")]
    [InlineData("n_bars", "12", "aisc-360@2022", "Give bar_size")]
    [InlineData("n_bars,Bar size,D_cage [in]", "12,#11,30", Shear, "does not fit")]
    [InlineData("n_bars,Bar size", "12,11", Shear, "has no unit")]
    [InlineData("Bars", "12", Shear, "Give bar_size", "--map", "Bars=n_bars")]
    public void What_may_be_an_input_is_still_refused(
        string headers,
        string cells,
        string rules,
        string message,
        params string[] options
    )
    {
        var run = Batch(headers, cells, rules, options);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error + run.Output);
    }

    [Fact]
    public void A_bar_size_by_name_needs_no_unit()
    {
        var byArea = Batch("Fyr [ksi],Asr [in2],Mu [kip-ft]", "60,18.72,600", "aisc-360-flexure");

        var byName = Batch("Fyr [ksi],n_bars,Bar size,Mu [kip-ft]", "60,12,#11,600", "aisc-360-flexure");

        Assert.Contains("Bar size as bar_size", byName.Error);
        Assert.Equal(Utilization(byArea), Utilization(byName), 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData("inputs: {n_bars: {dimension: number}}")]
    public void A_users_rule_set_that_counts_the_bars_gets_their_column(string inputs)
    {
        using var rules = new Scratch();
        var file = rules.Write(
            "own.yaml",
            $"family: own\nedition: '2025'\nextend: {Shear}@2022\namended_by: Office\n{inputs}\n"
                + "limits: [{id: few, when: given(n_bars), require: n_bars < 10, else: fail, why: Too many bars.}]"
        );

        var run = Batch("n_bars", "12", "own", "--rules-dir", Path.GetDirectoryName(file)!);

        Assert.DoesNotContain("Columns not used", run.Error);
        Assert.Equal(inputs.Length == 0 ? 2 : 1, run.ExitCode);
    }

    [Fact]
    public void LC_names_the_cases_of_a_load_table()
    {
        var forces = _scratch.Write("forces.csv", "id,LC,P [kip]\nA,1,100\nA,2,200\n");

        var run = Batch("Lc [ft]", "20", Shear, "--loads", forces);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("LC as case", run.Error);
    }

    [Theory]
    [InlineData("corrosion", "html")]
    [InlineData("corrosion", "json")]
    [InlineData("aisc-tension", "html")]
    public void A_package_with_a_users_part_of_a_built_in_name_verifies(string part, string extension)
    {
        var folder = Path.GetDirectoryName(
            _scratch.Write("part.yaml", $"part: {part}\nsteps: [{{id: k, formula: 0.25}}]")
        )!;
        _scratch.Write(
            "own.yaml",
            $$"""
            family: own
            edition: "2025"
            kind: code
            applies_to: [circular-cfst]
            limit_state: shear
            source: {citation: Memo, provenance: source}
            include: [{{part}}]
            steps: [{id: Vn, formula: k * Fy * As}]
            result: {nominal: Vn, design: Vn, demand: Vu}
            """
        );
        using var other = new Scratch();
        var member = other.Write(
            "pile.yaml",
            "member: circular-cfst\nrules: [own]\ninputs: {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu: 100 kip}"
        );
        var package = other.PathOf($"pile.{extension}");

        var run = Cshear.Run("check", member, "--rules-dir", folder, "--out", package);
        var alone = Cshear.Run("verify", package);
        var withRules = Cshear.Run("verify", package, "--rules-dir", folder);

        Assert.Equal((0, 0, 0), (run.ExitCode, alone.ExitCode, withRules.ExitCode));
        Assert.Contains("has the same id as the built-in part", File.ReadAllText(package));
        Assert.DoesNotContain("BUILT", withRules.Output);
    }

    private static double Utilization(Cshear run) =>
        run.Json.GetProperty("results")[0].GetProperty("utilization").GetDouble();

    private Cshear Batch(string headers, string cells, string rules, params string[] options)
    {
        var table = _scratch.Write(
            "piles.csv",
            $"id,D [in],t [in],Fy [ksi],fc [ksi],a [in],Vu [kip],{headers}\nA,24,0.5,50,4,24,300,{cells}\n"
        );
        return Cshear.Run([
            "batch",
            table,
            "--member",
            "circular-cfst",
            "--rules",
            rules,
            "--format",
            "json",
            .. options,
        ]);
    }
}
