using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

/// <summary>Sweep and size under load cases, with moments, ratios and limits that fail.</summary>
public class EnvelopeTests
{
    private static readonly Member Pin = Anchors.Pin(
        "d: 10 mm, s: 75 mm",
        "name: A, V: 18 kN",
        "name: B, V: 16 kN, T: 18 kN, M: 100 N*m"
    );

    [Fact]
    public void Size_finds_the_value_that_passes_every_case()
    {
        var size = SizeResult.Of(Anchors.Library, Pin, new SizeRequest("d=5 mm..40 mm"));

        // B's ratio is (160 + 90) mm² / d², which needs more than A's shear, at d = 15 mm. The spacing allows 25 mm.
        Assert.Equal(Math.Sqrt(250), size.Windows[0].From.In("mm"), 1e-7);
        Assert.Equal(25, size.Windows[0].To.In("mm"), 1e-7);
        Assert.Equal("The utilization in combined is then 1.00 under B.", Assert.Single(size.Controls).Reason);
        Assert.Contains(size.Warnings, warning => warning.Contains("Too close"));
    }

    [Fact]
    public void Size_passes_over_checks_that_are_not_required() =>
        Assert.Equal(
            "15 mm",
            SizeResult.Of(Anchors.Library, Anchors.Pin("V: 18 kN"), new SizeRequest("d=5 mm..40 mm")).Typed
        );

    [Fact]
    public void Size_refuses_a_member_with_no_demand() =>
        Assert.Contains(
            "no load to size it for",
            Assert
                .Throws<InputException>(() =>
                    SizeResult.Of(Anchors.Library, Anchors.Pin("phi: 1"), new SizeRequest("d=5 mm..40 mm"))
                )
                .Message
        );

    [Fact]
    public void A_sweep_follows_the_case_that_governs()
    {
        var member = Anchors.Pin(
            "d: 10 mm",
            "name: Own factor, V: 6 kN, pin-shear.phi: 1.0",
            "name: Usual, V: 4 kN, d: 10 mm",
            "name: Thick, V: 9 kN, d: 20 mm"
        );
        var byShear = Anchors.Pin(
            "V: 1 kN",
            "name: Thin, d: 10 mm, M: 50 N*m",
            "name: Thick, d: 20 mm, M: 100 N*m",
            "name: Free"
        );

        var flat = SweepResult.Of(Anchors.Library, member, new SweepRequest("s=20 mm..80 mm"));
        var setAside = SweepResult.Of(
            Anchors.Library,
            byShear,
            new SweepRequest("d=5 mm..15 mm") { Rules = ["pin-shear"] }
        );

        Assert.All(flat.Points, point => Assert.Equal("Own factor", point.Results[0].LoadCase));
        Assert.Equal(60, flat.Changes.Single(change => change.Kind == SweepChangeKind.Verdict).At.In("mm"), 1e-7);
        Assert.Contains(setAside.Warnings, warning =>
            warning.Contains("keep their own: Thin (10 mm) and Thick (20 mm)")
        );
    }

    [Fact]
    public void The_summary_says_where_the_member_fails()
    {
        var text = Sweep().Render(ReportFormat.Markdown);

        var summary = System.Text.Encoding.UTF8.GetString(text);
        Assert.Contains("Fails in part of the range", summary);

        // The boundary is √250 = 15.811 mm, and each stretch is rounded inwards.
        Assert.Contains("from 15 mm to 15.81 mm: **the member fails in combined**", summary);
        Assert.Contains("from 15.82 mm to 25 mm: the member passes", summary);
    }

    [Fact]
    public void Csv_keeps_forces_and_moments_in_columns_of_their_own()
    {
        var rows = System
            .Text.Encoding.UTF8.GetString(Sweep().Render(ReportFormat.Csv))
            .Split('\n')
            .Select(row => row.Trim('\r', '\uFEFF'));

        Assert.StartsWith(
            "d [mm],rule_set,status,nominal [kN],design [kN],utilization,governs,nominal [kN*m],design [kN*m],load_case,",
            rows.First()
        );
        Assert.Contains(rows, row =>
            row.StartsWith("10,pin-bending@1,pass,,,1,yes,0.1,0.1,B", StringComparison.Ordinal)
        );
    }

    private static Report Sweep() =>
        SweepResult.Of(Anchors.Library, Pin, new SweepRequest("d=10 mm..28 mm")).ToReport();
}
