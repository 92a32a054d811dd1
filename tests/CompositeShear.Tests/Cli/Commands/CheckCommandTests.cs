using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CompositeShear.Tests.Cli.Commands;

public sealed class CheckCommandTests : IDisposable
{
    /// <summary>Specimen SH4, whose AASHTO design strength with the concrete is 747.05 kN by a separate calculation.</summary>
    private const string Sh4 = """
        title: Prüfling SH4
        member: circular-cfst
        rules: [aashto-lrfd-shear]
        inputs:
          D: 323.85 mm
          t: 5.9 mm
          Fy: 399.9 MPa
          fc: 31 MPa
          a: 127 mm
          Vu: 700 kN
          concrete: included

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void JSON_has_the_fields_of_the_contract()
    {
        var json = Check(Sh4, "--format", "json").Json;
        var result = json.GetProperty("results")[0];
        var step = result.GetProperty("steps").EnumerateArray().Single(s => s.GetProperty("id").GetString() == "Vs");

        Assert.Equal(
            (1, "aashto-lrfd-shear@2014"),
            (json.GetProperty("format").GetInt32(), json.GetProperty("governing").GetProperty("shear").GetString())
        );
        Assert.Equal(
            ["aashto-lrfd-shear@2014", "shear", "pass"],
            new[] { "rule_set", "limit_state", "status" }.Select(key => result.GetProperty(key).GetString())
        );
        Assert.Matches("^[0-9a-f]{64}$", result.GetProperty("sha256").GetString());
        Assert.Equal(747.0525272, result.GetProperty("design").GetProperty("value").GetDouble(), 1e-6);
        Assert.Equal(700 / 747.0525272, result.GetProperty("utilization").GetDouble(), 1e-9);
        Assert.Equal(
            ("Eq. 6.12.1.2.3c-1", "kN"),
            (step.GetProperty("clause").GetString(), step.GetProperty("unit").GetString())
        );
    }

    [Fact]
    public void JSON_gives_an_input_back_as_it_was_typed()
    {
        var inputs = Check(Sh4, "--set", "D=24 in", "--units", "us", "--format", "json")
            .Json.GetProperty("results")[0]
            .GetProperty("inputs");

        Assert.Equal(
            "24",
            inputs
                .EnumerateArray()
                .Single(input => input.GetProperty("id").GetString() == "D")
                .GetProperty("value")
                .GetRawText()
        );
    }

    [Theory]
    [InlineData("p=100 kN", "It is calculated, so it cannot be given. Did you mean 'P'?\n")]
    [InlineData("As=100 mm2", "It is calculated, so it cannot be given.\n")]
    [InlineData(
        "Vu=100 kg",
        "'kg' has a mass where a force (kgf) is needed. Use a unit of force, such as kN, kip, lbf or tf.\n"
    )]
    public void A_slip_is_not_mended_into_something_else(string setting, string end) =>
        Assert.EndsWith(end, Check(Sh4, "--rules", "aisc-360-bond", "--set", setting).Error.ReplaceLineEndings("\n"));

    [Fact]
    public void Absent_values_are_null_and_US_output_is_in_kips()
    {
        var result = Check(Sh4, "--rules", "wsdot-bdm-shear", "--units", "us", "--format", "json")
            .Json.GetProperty("results")[0];

        Assert.Equal(
            (JsonValueKind.Null, JsonValueKind.Null),
            (result.GetProperty("design").ValueKind, result.GetProperty("utilization").ValueKind)
        );
        Assert.Equal("kip", result.GetProperty("nominal").GetProperty("unit").GetString());
        Assert.Equal(1520.0 / 4.44822, result.GetProperty("nominal").GetProperty("value").GetDouble(), 0.02);
    }

    [Theory]
    [InlineData(0, "Shear: PASS", "--set", "Vu=747 kN")]
    [InlineData(1, "Utilization 1.0001", "--set", "Vu=747.1 kN")]
    [InlineData(3, "Shear: NO VERDICT", "--rules", "wsdot-bdm-shear")]
    [InlineData(3, "[ Shear: INCOMPLETE ]", "--rules", "aashto-lrfd-shear,wsdot-bdm-shear")]
    [InlineData(1, "Shear: FAIL", "--rules", "aashto-lrfd-shear,wsdot-bdm-shear", "--set", "Vu=800 kN")]
    [InlineData(3, "no ASD form", "--set", "method=asd")]
    [InlineData(3, "It applies to cfft", "--rules", "seible-cfft-shear")]
    [InlineData(3, "out of scope", "--rules", "roeder-shear", "--set", "P=-1 kN", "--set", "phi=0.9")]
    [InlineData(0, "Is the unit right?", "--set", "Fy=345 ksi", "--set", "concrete=neglected")]
    [InlineData(1, "fc = 4 psi is outside", "--set", "fc=4 psi")]
    [InlineData(0, "Given but not used: strut_area", "--set", "strut_area=exact")]
    public void The_exit_code_and_the_summary_say_what_happened(int code, string text, params string[] options)
    {
        var run = Check(Sh4, options);

        Assert.Equal((code, ""), (run.ExitCode, run.Error));
        Assert.Contains(text, run.Output);
    }

    [Fact]
    public void Bad_input_gives_every_problem_at_once_with_file_line_and_remedy()
    {
        var run = Check(
            """
            titel: Shaft
            member: circular-cfst
            rules: [aashto-lrfd-sheer@2014, kenarangi-bruneau-shear]
            inputs:
              D: 72 in
              t: 36 in
              Fy: -50 ksi
              fc: 4
              a: 30 kip
              a: 31 in
              strut_aera: exact
              bending: include
            """
        );

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(
            [
                "1: Unknown key 'titel' in a member file. Did you mean 'title'?",
                "3: There is no rule set 'aashto-lrfd-sheer@2014'. Did you mean 'aashto-lrfd-shear@2014'?",
                "6: The wall leaves no core. Make t less than half of D, and check the units of both (t = 36 in ≥ D/2 = 36 in).",
                "7: Fy must be above 0 ksi, but it is -50 ksi. Correct it.",
                "8: fc has no unit. Write 4 followed by a unit of stress, such as MPa, ksi, psi or kgf/cm2.",
                "9: a needs a unit of length, such as mm, m, in or ft, but '30 kip' has a unit of force.",
                "10: Duplicate key 'a': it is on line 9 too. Keep one of the two.",
                "11: circular-cfst has no input 'strut_aera'. Did you mean 'strut_area'?",
                "12: bending cannot be 'include'. Write neglected or included.",
            ],
            run.Error.Replace($"error: {_scratch.PathOf("member.yaml")}:", "").TrimEnd().Split('\n')
        );
    }

    [Theory]
    [InlineData("--set: circular-cfst has no input 'p'", "--set", "p=100 kN")]
    [InlineData("must be written as name=value", "--set", "P")]
    [InlineData("Write si or us", "--units", "metric")]
    [InlineData("Did you mean '--rules'?", "--rule", "x")]
    [InlineData("For other formats, write a file", "--format", "pdf")]
    [InlineData("The extension picks the format", "--out", "report.doc")]
    [InlineData("There is no such folder", "--rules-dir", "no-such-folder")]
    [InlineData("The wall is given twice", "--set", "t_nominal=6 mm")]
    public void A_bad_option_is_named(string message, params string[] options)
    {
        var run = Check(Sh4, options);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("bom")]
    [InlineData("utf-16")]
    [InlineData("utf-16be")]
    [InlineData("windows-1252")]
    [InlineData("typed")]
    public void A_file_as_people_save_it_reads_as_the_clean_one(string form)
    {
        var clean = Check(Sh4, "--format", "md").Output;
        var text = Sh4.Replace("\n", "\r\n");
        File.WriteAllBytes(
            _scratch.PathOf("member.yaml"),
            form switch
            {
                "bom" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
                "utf-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
                "utf-16be" => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
                "windows-1252" => Encoding.Latin1.GetBytes(text),
                _ => Encoding.UTF8.GetBytes(
                    text.Replace("5.9 mm", "5,9\u00A0mm").Replace("127 mm", "127mm").Replace("31 MPa", "“31 N/mm²”")
                ),
            }
        );

        var run = Cshear.Run("check", _scratch.PathOf("member.yaml"), "--format", "md");

        Assert.Equal(clean, run.Output);
        Assert.Equal(form == "windows-1252", run.Error.Contains("read as Windows-1252"));
    }

    [Theory]
    [InlineData("SH4", "#4", ":1: ", "The # in 'title' starts a comment")]
    [InlineData("member:", "project:\r\n  name: Brücke 🌉\r\n  number: #12\r\nmember:", ":4: ", "The # in 'number'")]
    [InlineData("  D:", "\tD:", ":5: ", "Indent with spaces")]
    [InlineData("title:", "```yaml\ntitle:", ":1: ", "backticks")]
    public void What_pasting_does_to_YAML_is_named_at_its_line(
        string old,
        string changed,
        string line,
        string remedy
    ) => Assert.All([line, remedy], text => Assert.Contains(text, Check(Sh4.Replace(old, changed)).Error));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Output_is_the_same_in_every_culture(string culture)
    {
        string[] All() =>
            [
                .. new[] { "text", "json", "md" }.Select(format =>
                    Check(
                        Sh4,
                        "--rules",
                        "kenarangi-bruneau-shear,aisc-360-shear,somma-vit-bond",
                        "--set",
                        "bending=INCLUDED",
                        "--set",
                        "N=500 kN",
                        "--set",
                        "P=-5 KIP",
                        "--units",
                        "SI",
                        "--format",
                        format
                    ).Output
                ),
            ];
        var (before, expected) = (CultureInfo.CurrentCulture, All());
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, All());
            Assert.All(expected, Assert.NotEmpty);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("text")]
    [InlineData("md")]
    [InlineData("html")]
    [InlineData("json")]
    public Task The_layout_of_each_format_is_as_it_was(string format)
    {
        var file = _scratch.PathOf($"report.{(format == "text" ? "txt" : format)}");
        Check(Sh4, "--out", file);

        // The style sheet, the font, the rule files, the seals and the last digits are not layout.
        var text = System.Text.RegularExpressions.Regex.Replace(
            File.ReadAllText(file),
            @"(?s)<style.*?</style>|<script.*?</script>|base64,[^)]*|(?<=cshear seal )[0-9a-f ]*|[0-9a-f]{64}|(?<=\.\d{6})\d+|(?<=""text"": "")[^\n]*",
            "…"
        );
        return Verifier.Verify(text).UseDirectory("../Snapshots").UseFileName($"check-{format}");
    }

    private Cshear Check(string member, params string[] options) =>
        Cshear.Run(["check", _scratch.Write("member.yaml", member), .. options]);
}
