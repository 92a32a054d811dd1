using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Studies;

/// <summary>Tables as engineers bring them, under AISC 360-22. Each could lose a load or give it the wrong size.</summary>
public class SampleTableTests
{
    /// <summary>24 × 0.5 in with a strut: 0.9 (0.6 × 50 × 23.5 + 0.06 × 9 × 415.48 × √4) kip.</summary>
    private const double Pile = 1038.34;

    /// <summary>500 × 10 mm with no strut: 0.9 (0.6 × 350 × 9800 + 0.15755 × 180,956 × √40) N, in kN.</summary>
    private const double Tube = 2014.48;

    [Theory]
    [InlineData("merged-Vu.xlsx", "P2", Status.Fail, 1500 / Pile)]
    [InlineData("number-format-unit-MN.xlsx", "P1", Status.Fail, 15_000 / 4.448222 / Pile)]
    [InlineData("Fy-and-fy-refused.csv", "1", Status.Pass, 410 / Pile)]
    [InlineData("header-unit-ft-in.csv", "P1", Status.Pass, 3500 / (9 * Pile))]
    [InlineData("signed-shear.csv", "end-j", Status.Fail, 2500 / Tube)]
    [InlineData("zero-shear-or-moment.csv", "no-shear", Status.Pass, 0)]
    [InlineData("zero-shear-or-moment.csv", "pinned-end", Status.Pass, 400 / Tube)]
    public void The_demand_is_read_as_it_is_meant(string file, string id, Status status, double utilization)
    {
        var row = Run(Request(file)).Rows.Single(row => row.Id == id);

        Assert.Equal(status, row.Status);
        Assert.Equal(utilization, row.Utilization.Value, 4);
    }

    [Theory]
    [InlineData("two-row-header-last-column-P.xlsx", "9000 kip")]
    [InlineData("Pu-column-unread.csv", "100000 kips")]
    public void An_axial_load_that_crushes_the_member_is_read(string file, string load)
    {
        var result = Run(Request(file));

        Assert.Equal(Status.OutOfScope, result.Rows.Single().Status);
        Assert.Equal(load, result.MemberAt(result.Rows[0].Row).Input("P").Text);
    }

    [Theory]
    [InlineData("formula-never-calculated.xlsx", "Vu: the cell is a formula that was never calculated")]
    [InlineData("east-asian-date.xlsx", "Vu: the cell is the date or time 2026-03-08")]
    [InlineData("message-suggests-mm-for-force.csv", "Vu: 'n/a' is not a number. Write its value in kip")]
    [InlineData("unit-hints.csv", "Fy: 'tsi' may be in short tons")]
    public void A_cell_that_is_no_value_spoils_its_row(string file, string message)
    {
        var result = Run(Request(file) with { Set = Pairs("a=12 in") });

        Assert.StartsWith(message, result.Errors.Single().Message);
        Assert.Equal(1, result.Count(Status.Invalid));
    }

    [Theory]
    [InlineData("column-past-header-second-Vu.xlsx", "'Vu [kip]' appears in columns 7 and 8")]
    [InlineData("Vu-max-column-exit-0.csv", "--map \"Vu max=Vu\"")]
    [InlineData("lowercase-d-taken-as-D.csv", "It is ambiguous whether 'OD [in]' or 'd [in]' is D")]
    [InlineData("members-in-columns.xlsx", "the members seem to be in columns")]
    [InlineData("tonf-unit-row.csv", "--map \"V2=Vu\"")]
    public void A_table_that_would_lose_a_load_is_refused(string file, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(Request(file))).Message);

    [Theory]
    [InlineData("Vu-max-column-exit-0.csv", "Vu max=Vu", 4100 / Pile)]
    [InlineData("lowercase-d-taken-as-D.csv", "OD=D", 410 / Pile)]
    [InlineData("tonf-unit-row.csv", "V2=Vu", 50 * 9.80665 / Tube)]
    public void The_map_that_is_offered_works(string file, string map, double utilization) =>
        Assert.Equal(utilization, Run(Request(file) with { Map = Pairs(map) }).Rows.Single().Utilization.Value, 4);

    [Fact]
    public void A_hidden_sheet_is_named() =>
        Assert.Contains(
            "The hidden sheet 'Pier 2' holds a table too",
            Run(Request("hidden-sheet-skipped.xlsx")).Warnings[0]
        );

    [Fact]
    public void A_stress_in_kilograms_force_is_read()
    {
        var rows = Run(Request("unit-hints.csv") with { Set = Pairs("a=2 m") }).Rows;

        // 3500 kgf/cm² is 343.23 MPa, and the concrete's share is 180.31 kN.
        Assert.All([rows[0], rows[2]], row =>
            Assert.Equal((0.6 * 343.233 * 9.8) + 180.31, row.Nominal.Value.Value / 1000, 1)
        );
    }

    [Fact]
    public void The_uplift_of_an_export_is_tension()
    {
        var request = Request("tension-positive-export.csv") with { Map = Pairs("V2=Vu", "M3=Mu") };

        Assert.Contains("--axial tension-positive", Assert.Throws<InputException>(() => Run(request)).Message);
        Assert.Equal(
            [Status.OutOfScope, Status.Pass],
            Run(request with { Axial = AxialSign.TensionPositive }).Rows.Select(row => row.Status)
        );
    }

    [Fact]
    public void A_station_alone_warns_of_its_span_and_with_the_others_it_fails()
    {
        var alone = Run(Request("forces-by-station.csv")).Rows[0];
        var text = File.ReadAllText(PathOf("forces-by-station.csv"));
        var together = Request("forces-by-station.csv") with
        {
            Members = TableFile.FromText("id,D [mm]\nPile,500", "piles.csv"),
            Loads = TableFile.FromText(
                text.Replace("head", "Pile").Replace("below", "Pile").Replace("deeper", "Pile"),
                "forces.csv"
            ),
        };
        var pile = Run(together).Rows.Single();

        Assert.Contains(alone.Notes, note => note.Contains("alone"));
        Assert.Equal((Status.Fail, "0 m"), (pile.Status, pile.Station));
        Assert.Equal(2300 / Tube, pile.Utilization.Value, 4);
    }

    internal static Dictionary<string, string> Pairs(params string[] pairs) =>
        pairs.Select(pair => pair.Split('=')).ToDictionary(parts => parts[0], parts => parts[1]);

    private static string PathOf(string file) =>
        Repository.PathOf($"tests/CompositeShear.Tests/Studies/Tables/Samples/{file}");

    private static BatchRequest Request(string file) =>
        new(TableFile.Load(PathOf(file)), "circular-cfst") { Rules = ["aisc-360-shear@2022"] };

    private static BatchResult Run(BatchRequest request) => BuiltIn.Library.Batch(request);
}
