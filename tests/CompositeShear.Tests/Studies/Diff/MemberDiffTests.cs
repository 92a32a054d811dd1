using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

public class MemberDiffTests
{
    private static MemberDiff Diff(Member before, Member after) => MemberDiff.Of(Anchors.Library, before, after);

    [Fact]
    public void A_value_in_other_units_is_no_change()
    {
        var diff = Diff(Anchors.Pin("d: 10 mm, V: 4 kN"), Anchors.Pin("V: 4000 N, d: 1 cm"));

        Assert.Empty(diff.Changes);
        Assert.Contains("No input, load case or rule differs.", diff.ToReport().ToString());
    }

    // The design shear is 80 MPa × d²: 8 kN at 10 mm, and 32 kN at 20 mm.
    [Fact]
    public void Each_change_is_listed_with_what_it_does_alone()
    {
        var diff = Diff(Anchors.Pin("d: 10 mm", "name: A, V: 4 kN"), Anchors.Pin("d: 20 mm", "name: A, V: 16 kN"));

        Assert.Equal(
            [("d", null, "10 mm", "20 mm", 0.125), ("V", "A", "4 kN", "16 kN", 2.0)],
            diff.Changes.Select(change =>
                (
                    change.Name,
                    change.LoadCase,
                    change.Before,
                    change.After,
                    Math.Round(change.UtilizationAlone.Value, 9)
                )
            )
        );
        Assert.Equal(3, diff.Effects[0].DesignChange.Value, 12);
        Assert.Equal("d", diff.Effects[0].FirstDifference.After.Id);
    }

    [Fact]
    public void A_pass_that_comes_of_dropping_a_load_case_says_so()
    {
        var before = Anchors.Pin("d: 10 mm", "name: A, V: 4 kN", "name: Uplift, T: 25 kN");
        var text = Diff(before, Anchors.Pin("d: 10 mm", "name: A, V: 4 kN")).ToReport().ToString().Flat();

        Assert.Contains("[ FAIL → PASS ]", text);
        Assert.Contains("No longer checked: tension by pin-tension@1 and load case Uplift.", text);
    }

    [Fact]
    public void The_command_compares_two_files_in_the_units_of_the_second()
    {
        const string Pile = "member: circular-cfst\nrules: [aisc-360-shear@2016]\ninputs: ";
        using var scratch = new Scratch();
        var first = scratch.Write("a.yaml", Pile + "{D: 609.6 mm, t: 12.7 mm, Fy: 50 ksi, fc: 27 MPa, a: 300 mm}");
        var second = scratch.Write("b.yaml", Pile + "{D: 24 in, t: 0.5 in, Fy: 60 ksi, fc: 27 MPa, a: 300 mm}");
        var json = Cshear.Run("diff", first, second, "--format", "json").Json;

        Assert.Equal("Fy", Assert.Single(json.GetProperty("changes").EnumerateArray()).GetProperty("name").GetString());
        Assert.Equal(0.2, json.GetProperty("effects")[0].GetProperty("design_change").GetDouble(), 9);
        Assert.Equal("us", json.GetProperty("before").GetProperty("units").GetString());
        Assert.Contains("Fy,,50 ksi,60 ksi,", Cshear.Run("diff", first, second, "--format", "csv").Output);
        Assert.Contains("not two member files", Cshear.Run("diff", first, second, "--on", first).Error);
    }
}
