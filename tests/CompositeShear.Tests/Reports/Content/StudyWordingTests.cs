using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Reports.Documents;
using CompositeShear.Studies;
using CompositeShear.Tests.Reports.Content.Check;

namespace CompositeShear.Tests.Reports.Content;

public class StudyWordingTests
{
    private const string Id = @"@\d{4}|-cfst|-cfft";

    [Fact]
    public void A_sweep_names_what_varies_by_its_title()
    {
        var text = StudyReports.Sweep("a=5 in..60 in").Whole();

        Assert.Contains("The shear span (a) is varied from 5 in to 60 in.", text);
        Assert.Contains("Shear span a from 5 in to 60 in: the member passes.", text);
        Assert.Contains("Changes as the shear span (a) increases", text);
    }

    [Fact]
    public void The_ends_of_a_passing_and_a_failing_range_are_rounded_into_it()
    {
        var request = new SweepRequest("t=1..2 in") { Points = 3 };

        var text = SweepResult.Of(BuiltIn.Library, StudyReports.Example("cased-shaft"), request).ToReport().Terminal();

        Assert.Contains("from 1 in to 1.106 in: the member fails in interaction.", text);
        Assert.Contains("from 1.107 in to 2 in: the member passes.", text);
    }

    [Fact]
    public void A_sweep_gives_a_derived_input_its_value_or_says_what_it_varies_with()
    {
        var held = StudyReports.Sweep("a=5 in..60 in").Whole();
        var moving = StudyReports.Sweep("fc=4 ksi..6 ksi").Whole();

        // 4700 √(27.58 MPa) = 24,682 MPa, and 200 GPa = 29,008 ksi.
        Assert.Contains("Ec 3580 ksi derived", held);
        Assert.Contains("Es 29010 ksi assumed", held);
        Assert.DoesNotContain("Lc_lateral", held);
        Assert.Contains("Ec varies with fc derived", moving);
    }

    [Fact]
    public void A_map_draws_its_failing_region_as_a_failure()
    {
        var maps = StudyReports.Sweep("a/D=0.1..1", "D/t=30..200 by t").Document().Blocks.OfType<Figure>();

        var showsFailure = maps.Select(map =>
            map.Picture.Shapes.Any(shape => shape is PathShape { Fill: AreaLook.FailureFill })
        );
        Assert.Equal([true, false], showsFailure);
    }

    [Theory]
    [InlineData("1/16 in")]
    [InlineData(null)]
    public void A_sizing_gives_the_unrounded_minimum_as_its_table_does(string? step)
    {
        var text = StudyReports.Size(step).Terminal();

        Assert.Contains("(interaction) at t = 1.107 in.", text);
        Assert.Contains("(interaction) from 1.107 in to", text);
    }

    [Fact]
    public void The_reason_that_a_larger_size_fails_is_an_item_of_its_own()
    {
        var warnings = StudyReports.Size("1/16 in").Document().Blocks.OfType<Callout>().First();

        Assert.Equal(2, warnings.Items.Count);
        Assert.Equal(
            new TextRun("Compression, tension, flexure and interaction: ", TextStyle.Strong),
            warnings.Items[1].Runs[0]
        );
    }

    [Fact]
    public void An_audit_names_an_input_by_its_title_and_lists_its_options_once()
    {
        var text = StudyReports.Audit().Whole();

        Assert.Contains("the type of tube (tube_type) taken as a1085, a1065 or welded-box", text);
        Assert.DoesNotContain("tube_type:", text);
    }

    [Fact]
    public void The_independent_check_of_a_review_memo_starts_a_page() =>
        Assert.Contains(
            new Heading(1, "Independent check") { StartsPage = true },
            StudyReports.Audit().Document().Blocks
        );

    [Fact]
    public void A_batch_names_its_failing_members_in_the_verdict_and_counts_the_rest()
    {
        using var scratch = new Scratch();
        var rows = Enumerable.Range(1, 12).Select(number => $"P{number},24,0.5,50,4,24,{5000 - number}");
        var table = scratch.Write(
            "piles.csv",
            $"id,D [in],t [in],Fy [ksi],fc [ksi],a [in],Vu [kip]\n{string.Join('\n', rows)}\n"
        );

        var run = Cshear.Run("batch", table, "--member", "circular-cfst", "--rules", "aisc-360@2022", "--format", "md");

        Assert.Matches(@"Failing:\W+P1 \(\w+, [\d.]+\), P2 .* P10 \(\w+, [\d.]+\) and 2 more\.", run.Output);
        Assert.DoesNotContain("Other standards", run.Output);
        Assert.DoesNotMatch(Id, run.Output.Split("# Sources")[0]);
    }

    [Fact]
    public void A_validation_has_ids_only_under_its_sources()
    {
        var text = Validation.Of(BuiltIn.Library).ToReport().Whole();

        Assert.Contains("135 specimens tested in shear. Member type: circular concrete-filled steel tube.", text);
        Assert.DoesNotMatch(Id, text[..text.LastIndexOf(" Sources ", StringComparison.Ordinal)]);
    }

    [Fact]
    public void A_calibration_names_its_statistics_and_its_member_type_by_title()
    {
        var run = Cshear.Run(
            "calibrate",
            "--rules",
            "kenarangi-bruneau-shear",
            "--statistics",
            "bridge",
            "--format",
            "md"
        );

        var body = run.Output.Split("# Sources")[0];
        Assert.Contains("Statistics: highway bridges under dead and live load.", body);
        Assert.DoesNotMatch(Id, body);
    }
}
