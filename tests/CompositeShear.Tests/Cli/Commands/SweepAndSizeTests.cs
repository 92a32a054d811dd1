using System.Globalization;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Cli.Commands;

public class SweepAndSizeTests
{
    private static readonly string Shaft = Repository.PathOf("reports/drilled-shaft.yaml");

    public static TheoryData<string> Kinds => [.. BuiltIn.Library.MemberKinds];

    [Fact]
    public void The_JSON_of_a_sweep_has_the_changes_in_report_units()
    {
        var run = Cshear.Run(
            "sweep",
            Shaft,
            "--rules",
            "aisc-360-shear@2022",
            "--vary",
            "a=5 in..5 ft",
            "--show",
            "Kc",
            "--points",
            "12",
            "--format",
            "json"
        );

        Assert.Equal((0, "in"), (run.ExitCode, run.Json.GetProperty("x").GetProperty("unit").GetString()));
        var branches = run
            .Json.GetProperty("changes")
            .EnumerateArray()
            .Where(change => change.GetProperty("kind").GetString() == "branch");
        Assert.Equal([36, 50.4], branches.Select(change => change.GetProperty("x").GetDouble()));
        var point = run
            .Json.GetProperty("points")
            .EnumerateArray()
            .Single(each => each.GetProperty("x").GetDouble() == 45);
        Assert.Equal(
            1 + (8 * (0.7 - (45 / 72.0)) / 0.2),
            point.GetProperty("results")[0].GetProperty("shown").GetProperty("Kc").GetDouble(),
            1e-9
        );
    }

    [Fact]
    public void The_CSV_has_a_row_for_each_point_and_rule_set_and_names_the_changes()
    {
        var rows = Cshear
            .Run(
                "sweep",
                Shaft,
                "--vary",
                "a=10..20 in",
                "--vary",
                "fc=4 ksi,5 ksi",
                "--show",
                "b",
                "--points",
                "2",
                "--format",
                "csv"
            )
            .Output.TrimEnd()
            .Split('\n');

        Assert.Equal(
            "a [in],fc,rule_set,status,nominal [kip],design [kip],utilization,governs,b [in],side,changes",
            rows[0]
        );
        Assert.Equal(1 + (2 * 4 * 2), rows.Length);
        Assert.StartsWith("17.25,4 ksi,kenarangi-bruneau-shear@2019,pass,", rows[6]);
        Assert.Contains(",above,\"Width that the strut takes up, b:", rows[6]);
        Assert.Equal(
            0.29 * 50 * Math.PI * 1.5 * 70.5,
            double.Parse(rows[1].Split(',')[4], CultureInfo.InvariantCulture),
            1e-6
        );
    }

    [Fact]
    public void A_map_is_drawn_in_letters_on_a_terminal()
    {
        var run = Cshear.Run(
            "sweep",
            Shaft,
            "--rules",
            "aisc-360-shear@2022",
            "--vary",
            "a/D=0.2..1",
            "--vary",
            "D/t=40..200 by t",
            "--points",
            "5"
        );

        var rows = run.Output.Split('\n').Select(line => line.Trim()).ToList();
        Assert.Contains("40  AABCC", rows);
        Assert.Contains("160  ccccc", rows);
        Assert.Contains("200  .....", rows);
    }

    [Fact]
    public void A_sweep_says_how_to_let_a_derived_input_follow()
    {
        var member = Repository.PathOf("reports/strut-study.yaml");

        var run = Cshear.Run("sweep", member, "--rules", "somma-vit-bond", "--vary", "fc=20..40 MPa");

        Assert.Contains(
            "No strength or verdict here depends on fc. For Ec to be calculated from fc, take Ec out of the member file.",
            string.Join(' ', run.Output.Split('\n', StringSplitOptions.TrimEntries))
        );
    }

    [Theory]
    [InlineData("Vu=1000..9000 kip", "Given but not used: phi.")]
    public void A_sweep_names_the_inputs_that_change_nothing(string range, params string[] expected)
    {
        var run = Cshear.Run(
            "sweep",
            Shaft,
            "--rules",
            "aisc-360-shear@2022",
            "--set",
            "phi=0.5",
            "--vary",
            range,
            "--format",
            "json"
        );

        Assert.Equal(
            expected,
            run.Json.GetProperty("warnings")
                .EnumerateArray()
                .Select(warning => warning.GetString()!)
                .Where(text => !text.StartsWith("aisc", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("t", 0, "1.125,\"Shaft")]
    [InlineData("t=0.2..0.5 in", 1, null)]
    public void The_CSV_of_a_sizing_is_the_check_after_the_answer(string find, int code, string? start)
    {
        var run = Cshear.Run(
            "size",
            Shaft,
            "--rules",
            "aashto-lrfd-shear@2014",
            "--find",
            find,
            "--step",
            "1/8 in",
            "--format",
            "csv"
        );

        var rows = run.Output.TrimEnd().Split('\n');
        Assert.Equal(
            (code, "t [in],id,rule_set,status,nominal [kip],design [kip],utilization,governs,notes"),
            (run.ExitCode, rows[0])
        );
        Assert.Equal(start is null ? [] : [start], rows[1..].Select(row => row[..start!.Length]));
    }

    [Fact]
    public void Size_gives_its_answer_with_the_check_of_it()
    {
        var run = Cshear.Run("size", Shaft, "--find", "t", "--step", "1/8 in", "--format", "json");

        Assert.Equal((0, 1.125), (run.ExitCode, run.Json.GetProperty("value").GetDouble()));
        Assert.Equal("aashto-lrfd-shear@2014", run.Json.GetProperty("controls")[0].GetProperty("rule_set").GetString());
        Assert.All(run.Json.GetProperty("check").GetProperty("results").EnumerateArray(), result =>
            Assert.Equal("pass", result.GetProperty("status").GetString())
        );
    }

    [Fact]
    public void Size_exits_with_1_when_nothing_passes_and_still_writes_its_report()
    {
        using var scratch = new Scratch();

        var run = Cshear.Run("size", Shaft, "--find", "t=0.2..0.5 in", "--out", scratch.PathOf("size.html"));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("No value of t passes", run.Output);
        Assert.Contains("<svg", File.ReadAllText(scratch.PathOf("size.html")));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_can_be_swept_and_sized_in_every_format(string kind)
    {
        var member = Member.Parse(Cshear.Run("new", kind).Output);
        member = member.Input("Vu") is null ? member.With("Vu", "100 kN").With("phi", "0.75") : member;

        var size = SizeResult.Of(BuiltIn.Library, member, new SizeRequest("t"));
        var curves = SweepResult.Of(
            BuiltIn.Library,
            member with
            {
                RuleIds = [],
            },
            new SweepRequest("t=2..20 mm") { Points = 5 }
        );
        var map = SweepResult.Of(
            BuiltIn.Library,
            member with
            {
                RuleIds = [],
            },
            new SweepRequest("t=2..20 mm", "Vu=100..5000 kN") { Points = 5 }
        );

        Assert.All(size.Check!.Results, result => Assert.Equal(Status.Pass, result.Status));
        foreach (var report in new[] { size.ToReport(), curves.ToReport(), map.ToReport() })
        {
            Assert.Contains("<svg", System.Text.Encoding.UTF8.GetString(report.Render(ReportFormat.Html)));
            Assert.Empty(OpenXml.DocxErrors(report.Render(ReportFormat.Docx)));
            Assert.StartsWith(
                "t [",
                System.Text.Encoding.UTF8.GetString(report.Render(ReportFormat.Csv)).TrimStart('\uFEFF')
            );
            foreach (var format in new[] { ReportFormat.Text, ReportFormat.Markdown, ReportFormat.Json })
            {
                Assert.DoesNotMatch(
                    @"\bNaN\b|∞|Infinity",
                    System.Text.Encoding.UTF8.GetString(report.Render(format)).Split("base64")[0]
                );
            }
        }
    }

    [Theory]
    [InlineData("sweep", "A sweep needs a range")]
    [InlineData("sweep --vary bending", "A sweep needs a range")]
    [InlineData("sweep --vary a", "a needs a range")]
    [InlineData("sweep --vary a=5..60", "a has no unit")]
    [InlineData("sweep --vary a=5in..60kip", "needs a unit of length")]
    [InlineData("sweep --vary a=60in..5in", "must go from low to high")]
    [InlineData("sweep --vary a=5in...60in", "with two dots")]
    [InlineData("sweep --vary a=0in..5in", "a must be above 0")]
    [InlineData("sweep --vary a/D=0..1", "a must be above 0")]
    [InlineData("sweep --vary a/L=0.1..1", "needs a value of L")]
    [InlineData("sweep --vary a/a=1..2", "two different numeric inputs")]
    [InlineData("sweep --vary Fc=3..5ksi", "Did you mean 'fc'?")]
    [InlineData("sweep --vary As=3..5in^2", "As is calculated")]
    [InlineData("sweep --vary N=3..5kip", "None of the chosen rule sets uses N")]
    [InlineData("sweep --vary bending=1..2", "has no range")]
    [InlineData("sweep --vary t=40..50in", "leaves no core")]
    [InlineData("sweep --vary a=5..9in --vary bending=maybe", "cannot be 'maybe'")]
    [InlineData("sweep --vary a=5..9in --vary a/D=1..2", "a is varied twice")]
    [InlineData("sweep --vary a/D=1..2 --vary D/a=1..2", "each determines the other")]
    [InlineData("sweep --vary a=5..9in --vary t=1..2in --vary bending", "At most two")]
    [InlineData("sweep --vary a=5..9in --vary phi=.1,.2,.3,.4,.5,.6,.7,.8,.9,1,.15,.25,.35", "at most 12 values")]
    [InlineData("sweep --vary a=5..9in --points 2002", "2 to 2001 points")]
    [InlineData("sweep --vary a=5..9in --vary t=1..2in --points 202", "2 to 201 points")]
    [InlineData("sweep --vary a=5..9in --points many", "whole number")]
    [InlineData("sweep --vary a=5..9in --show Vstrutt", "Did you mean 'Vstrut'?")]
    [InlineData("sweep --vary a=5..9in --show bending", "not a number")]
    [InlineData("sweep --vary a=5..9in --set Fy=50", "Fy has no unit")]
    [InlineData("sweep --vary a=5..9in --set Fyy=50ksi", "no input 'Fyy'")]
    [InlineData("sweep --vary a=5..9in --rules wang-cfrp-shear", "applies to cfrp-cfst")]
    [InlineData("sweep --vary a=5..9in --relative-to aisc-360-bond", "same limit state")]
    [InlineData("size", "--find")]
    [InlineData("size --find bending", "one numeric input")]
    [InlineData("size --find t=1in", "one numeric input")]
    [InlineData("size --find t --step 0in", "above zero")]
    [InlineData("size --find t --step 1", "has no unit")]
    [InlineData("size --find t --set method=asd", "no ASD form")]
    [InlineData(
        "size --find t --rules aisc-360-bond@2022",
        "cannot be used for sizing. It has no demand: give N, or leave this rule set out."
    )]
    [InlineData("size --find Fyv --rules aisc-360-shear@2016", "No strength or verdict here depends on Fyv.")]
    public void Bad_input_is_refused_with_its_cause(string line, string cause)
    {
        var words = line.Split(' ');

        var run = Cshear.Run([words[0], Shaft, .. words[1..]]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }
}
