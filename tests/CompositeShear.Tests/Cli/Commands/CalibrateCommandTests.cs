using CompositeShear.Tests.Studies;

namespace CompositeShear.Tests.Cli.Commands;

public sealed class CalibrateCommandTests : IDisposable
{
    private const string Kenarangi = "kenarangi-bruneau-shear@2019";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_JSON_has_the_factor_and_its_range()
    {
        var run = Calibrate("--method", "sampling", "--format", "json");

        var result = run.Json.GetProperty("results")[0];
        var phi = result.GetProperty("phi").GetDouble();
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(Kenarangi, result.GetProperty("rule_set").GetString());
        Assert.Equal(135, result.GetProperty("count").GetInt32());
        Assert.Equal(1.728, result.GetProperty("bias").GetDouble(), 0.002);
        Assert.Equal(0.292, result.GetProperty("cov").GetDouble(), 0.002);
        Assert.Equal("sampling", result.GetProperty("method").GetString());
        Assert.Equal(3.5, result.GetProperty("target_beta").GetDouble());
        Assert.Equal(0.783, phi, 0.002);
        Assert.InRange(
            phi,
            result.GetProperty("phi_range")[0].GetDouble(),
            result.GetProperty("phi_range")[1].GetDouble()
        );
        Assert.InRange(result.GetProperty("standard_error").GetDouble(), 1e-5, 0.001);
        Assert.NotEmpty(result.GetProperty("warnings").EnumerateArray());
        Assert.Equal(run.Output, Calibrate("--method", "sampling", "--format", "json").Output);
    }

    [Fact]
    public void The_report_opens_with_the_conclusion_and_has_its_working_and_six_plots()
    {
        string[] files = ["phi.html", "phi.md", "phi.docx", "phi.csv", "phi.txt"];

        var run = Calibrate([.. files.SelectMany(file => new[] { "--out", _scratch.PathOf(file) })]);

        var page = File.ReadAllText(_scratch.PathOf("phi.html"));
        string[] inOrder =
        [
            "φ = 0.78",
            "117 of the 135",
            "Method and statistics",
            "Sensitivity to the load",
            "φ if omitted",
            "Lognormal probability plot",
        ];
        var places = inOrder.Select(words => page.IndexOf(words, StringComparison.Ordinal)).ToList();
        Assert.Equal(0, run.ExitCode);
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.Equal(6, page.Split("<svg").Length - 1);
        Assert.All(files[..2].Concat(files[3..]), file =>
            Assert.Contains("0.78", File.ReadAllText(_scratch.PathOf(file)))
        );
        Assert.Empty(OpenXml.DocxErrors(File.ReadAllBytes(_scratch.PathOf("phi.docx"))));
    }

    [Theory]
    [InlineData("first-order", "AISC 360-22, Commentary B3.1")]
    [InlineData("sampling", "standard error")]
    [InlineData("aisi", "Correction for the number of tests")]
    [InlineData("en1990", "Table D2")]
    public void Each_method_shows_its_own_working(string method, string words) =>
        Assert.Contains(words, Calibrate("--method", method, "--where", "P == 0", "--format", "md").Output);

    [Fact]
    public void Your_own_statistics_stay_text()
    {
        var path = _scratch.Write(
            "ours.yaml",
            StatisticsFileTests.Own.Replace("Dead", "<script>x</script>", StringComparison.Ordinal)
        );

        var run = Cshear.Run(
            "calibrate",
            "--rules",
            Kenarangi,
            "--statistics",
            path,
            "--out",
            _scratch.PathOf("phi.html")
        );

        Assert.Contains("β of 3.00", run.Output.ReplaceLineEndings(" "));
        Assert.DoesNotContain("<script>x", File.ReadAllText(_scratch.PathOf("phi.html")));
    }

    [Theory]
    [InlineData("give --statistics", "--rules", Kenarangi)]
    [InlineData("neither a file nor a built-in set", "--rules", Kenarangi, "--statistics", "bridges")]
    [InlineData("Name the rule sets", "--statistics", "bridge")]
    [InlineData("no built-in tests for ahmad-cfft-shear@2005", "--rules", "ahmad-cfft-shear", "--statistics", "bridge")]
    public void What_is_missing_is_asked_for(string words, params string[] options) =>
        AssertRefused(Cshear.Run(["calibrate", .. options]), words);

    [Theory]
    [InlineData("from 1 to 6", "--beta", "35")]
    [InlineData("decimal point", "--beta", "3,5")]
    [InlineData("--match and --beta both set the target", "--beta", "3", "--match", "aisc-360-shear")]
    [InlineData("There is no rule set", "--match", "aisk")]
    [InlineData("first-order", "--method", "sorm")]
    [InlineData("method=asd", "--set", "method=asd")]
    [InlineData("Add --amendment", "--amended-by", "Example DOT")]
    [InlineData("End its name in .yaml", "--amendment", "rule.txt")]
    [InlineData("holds one factor", "--amendment", "rule.yaml", "--rules", "roeder-shear")]
    public void Bad_options_are_refused(string words, params string[] options) =>
        AssertRefused(Calibrate(options), words);

    [Fact]
    public void With_no_factor_at_all_the_report_says_why_and_the_exit_code_is_2()
    {
        var run = Cshear.Run(
            "calibrate",
            "--rules",
            "yang-encased-shear",
            "--statistics",
            "building",
            "--out",
            _scratch.PathOf("phi.html")
        );

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("NO FACTOR", run.Output);
        Assert.Contains("were fitted", run.Error);
    }

    [Fact]
    public void An_amendment_is_written_with_the_report_or_not_at_all_and_never_changes()
    {
        var path = _scratch.PathOf("rule.yaml");

        var failed = Calibrate("--amendment", path, "--out", _scratch.PathOf("phi.unknown"));
        var existsAfterFailure = File.Exists(path);
        var first = Calibrate("--amendment", path);
        var same = Calibrate("--amendment", path);
        var other = Calibrate("--amendment", path, "--beta", "2.5");

        Assert.Equal([2, 0, 0, 2], new[] { failed, first, same, other }.Select(run => run.ExitCode));
        Assert.False(existsAfterFailure);
        Assert.Contains("formula: 0.75", File.ReadAllText(path));
    }

    private static Cshear Calibrate(params string[] options) =>
        Cshear.Run(["calibrate", "--rules", Kenarangi, "--statistics", "bridge", .. options]);

    private static void AssertRefused(Cshear run, string words)
    {
        Assert.Equal(2, run.ExitCode);
        Assert.Empty(run.Output);
        Assert.Contains(words, run.Error);
    }
}
