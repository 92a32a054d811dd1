using System.Globalization;
using System.Text;
using System.Text.Json;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

public class LaboratoryRecordTests
{
    private const string Kenarangi = "kenarangi-bruneau-shear@2019";

    [Fact]
    public void The_record_is_current()
    {
        var lines = BuiltInEvidenceTests.Whole.Tables.SelectMany(
            table => table.Results.Where(result => (result.All.InScope ?? result.All.OutOfScope) is not null),
            Line
        );
        var (text, path) = (string.Concat(lines.Select(line => line + "\n")), Repository.PathOf(LaboratoryRecord.File));
        if (Environment.GetEnvironmentVariable("CSHEAR_UPDATE") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(
            Generated.AreAlike(text, File.ReadAllText(path)),
            $"{LaboratoryRecord.File} is out of date. Run: CSHEAR_UPDATE=1 dotnet test --filter The_record_is_current"
        );
    }

    [Fact]
    public void A_tested_specimen_is_within_the_range()
    {
        var record = Quote(Members.Sh4, Kenarangi);

        Assert.Equal(
            "Over 135 tests, the measured strength averages 1.73 times the calculated one, with a COV of 0.29. 4 specimens failed below the calculated strength. This member is within the tested range of a/D, P/P0, D, D/t, Fy and fc.",
            record.GetProperty("text").GetString()
        );
        Assert.Equal(1.73, record.GetProperty("mean").GetDouble(), 0.005);
        Assert.True(record.GetProperty("within_tested_range").GetBoolean());
    }

    [Fact]
    public void Every_specimen_is_within_the_range_that_it_helps_to_set() =>
        Assert.All(Specimen.Table("circular-pushout-tests"), specimen =>
        {
            var check = BuiltIn.Library.Check(specimen.As("circular-cfst"), "somma-vit-bond");
            Assert.All(LaboratoryRecord.For(check, check.Results[0])!.Ranges, each => Assert.True(each.IsInside));
        });

    [Theory]
    [InlineData("D", "510 mm", "D = 510 mm (tested: 119 mm to 508 mm)")]
    [InlineData("D", "508.02 mm", "D = 508.02 mm (tested: 119 mm to 508 mm)")]
    [InlineData("fc", "12 MPa", "fc = 12 MPa (tested: ")]
    public void A_member_outside_the_range_is_told_where(string input, string value, string words)
    {
        var record = Quote(Members.Sh4.With("t", "8 mm").With(input, value), Kenarangi);

        Assert.Contains("This member is outside the tested range: " + words, record.GetProperty("text").GetString());
        Assert.False(record.GetProperty("within_tested_range").GetBoolean());
        Assert.Equal([input], record.GetProperty("outside").EnumerateArray().Select(name => name.GetString()));
    }

    [Fact]
    public void Another_choice_than_the_tests_had_is_named() =>
        Assert.Contains(
            "the tests were calculated with bending = neglected",
            Quote(Members.Sh4.With("bending", "included"), Kenarangi).GetProperty("text").GetString()
        );

    [Theory]
    [InlineData("encased-pier.yaml", "yang-encased-shear", "no independent validation")]
    [InlineData("wrapped-joint.yaml", "wang-cfrp-shear", "Over 6 tests, all outside its scope")]
    [InlineData("frp-beam.yaml", "ahmad-cfft-shear", "no laboratory tests of this check for this kind of member.")]
    [InlineData(
        "rectangular-column.yaml",
        "aisc-360-shear",
        "no laboratory tests of this check for this kind of member."
    )]
    public void Weak_evidence_is_called_so(string file, string ruleSet, string words) =>
        Assert.Contains(
            words,
            Quote(Member.Load(Repository.PathOf($"reports/{file}")), ruleSet).GetProperty("text").GetString()
        );

    [Fact]
    public void An_amendment_does_not_inherit_the_record()
    {
        var library = BuiltIn.Library.WithText(
            $"{{format: 1, family: ours, edition: '1', extend: {Kenarangi}, amended_by: Example DOT}}"
        );

        var record = Quote(Members.Sh4, "ours", library);

        Assert.StartsWith("No test is on record for this amended rule set.", record.GetProperty("text").GetString());
        Assert.Equal(
            (0, JsonValueKind.Null),
            (record.GetProperty("tests").GetInt32(), record.GetProperty("within_tested_range").ValueKind)
        );
    }

    [Theory]
    [InlineData("{id: Vr, formula: 0.75 * Vn}", true)]
    [InlineData("{id: beta, formula: 3}", false)]
    public void The_tests_support_an_amendment_only_if_it_keeps_the_nominal_strength(string step, bool isSupported)
    {
        var library = BuiltIn.Library.WithText(
            $"{{family: ours, edition: '1', extend: {Kenarangi}, amended_by: Example DOT, steps: [{step}]}}"
        );

        var check = library.Check(Members.Sh4, "ours");

        Assert.Equal(isSupported, LaboratoryRecord.Supports(check, check.Results[0].RuleSet));
    }

    [Fact]
    public void A_check_and_a_comparison_both_print_it()
    {
        Report[] reports =
        [
            BuiltIn.Library.Check(Members.Sh4, Kenarangi).ToReport(),
            Comparison.Of(BuiltIn.Library, Members.Sh4).ToReport(),
        ];

        Assert.All(reports, report =>
            Assert.Contains(
                "Over 135 tests, the measured strength averages 1.73",
                Encoding.UTF8.GetString(report.Render(ReportFormat.Html))
            )
        );
    }

    private static JsonElement Quote(Member member, string ruleSet, RuleLibrary? library = null) =>
        JsonDocument
            .Parse((library ?? BuiltIn.Library).Check(member, ruleSet).ToReport().Render(ReportFormat.Json))
            .RootElement.GetProperty("results")[0]
            .GetProperty("laboratory_record");

    /// <summary>A line as <see cref="LaboratoryRecord.For"/> reads it.</summary>
    private static string Line(TableValidation table, RuleValidation result)
    {
        var (agreement, status) = result.All.InScope is { } inScope
            ? (inScope, Status.Computed)
            : (result.All.OutOfScope!, Status.OutOfScope);
        var counted = result.All.Predictions.Where(each => each.Status == status && each.Ratio is not null).ToList();
        var choices = counted
            .SelectMany(each => each.Choices)
            .Distinct()
            .GroupBy(choice => choice.Id)
            .Where(same => same.Count() == 1)
            .Select(same => $"{same.Key}={same.Single().Word}");
        static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);
        return string.Join(
            '\t',
            (string[])
                [
                    result.RuleSet.Id,
                    table.Source.Kind,
                    result.RuleSet.Sha256,
                    result.Table,
                    status == Status.Computed ? "in-scope" : "out-of-scope",
                    Number(agreement.Count),
                    Number(agreement.Mean),
                    Number(agreement.Cov!.Value),
                    Number(agreement.Overestimated),
                    Number(result.All.Predictions.Count(each => each.Test is not null) - agreement.Count),
                    table.Source.Caution ?? "",
                    string.Join(' ', choices),
                    .. table
                        .Measures.Where(measure => measure.Definition.IsQuoted)
                        .Select(measure => measure.Range(counted.Select(each => each.Specimen)))
                        .OfType<TestedRange>()
                        .Select(range => $"{range.Name}|{range.Formula.Text}|{Number(range.Low)}|{Number(range.High)}"),
                ]
        );
    }
}
