using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Tests.Rules;

namespace CompositeShear.Tests.Studies;

/// <summary>A schedule with its forces, under the made-up code of <see cref="Anchors"/>.</summary>
public class BatchLoadsTests
{
    private const string Pins = "id,d [mm],s [mm]\nA,10,40\nB,10,40\n";

    private const string Forces = """
        id,case,station,V [kN],T [kN],M [N*m]
        B,Wind,top,2,0,10
        A,Dead,top,4,0,50
        B,Dead,top,1,0,150
        A,Wind,top,6,5,20
        A,Dead,foot,7,0,10

        """;

    [Fact]
    public void Each_check_has_its_own_governing_case_and_station()
    {
        var result = Run(Pins, Forces);

        Assert.Equal(
            ["Pass 0.875 Dead foot", "Pass 0.25 Wind top", "Pass 0.5 Dead top", "Pass 0.85 Wind top", "Pass  Wind top"],
            result
                .Rows.Where(row => row.Id == "A")
                .Select(row => $"{row.Status} {row.Utilization:0.###} {row.LoadCase} {row.Station}")
        );
        Assert.Equal(
            [Status.Pass, Status.NotRequired, Status.Fail],
            result.Rows.Where(row => row.Id == "B").Take(3).Select(row => row.Status)
        );
        Assert.Equal((1, 1), (result.Count(Status.Pass), result.Count(Status.Fail)));
    }

    [Fact]
    public void Each_case_can_have_a_row()
    {
        var shear = Run(Pins, Forces, eachCase: true)
            .Rows.Where(row => row is { Id: "A", RuleSet.LimitState: "shear" });

        Assert.Equal(
            [("Wind", 0.75, false), ("Dead", 0.875, true)],
            shear.Select(row => (row.LoadCase, row.Utilization.Value, row.Governs))
        );
    }

    [Fact]
    public void A_case_with_no_verdict_is_not_hidden_by_one_that_passes()
    {
        // The second case pulls the pin apart, so its shear cannot pass.
        var result = Run("id,d [mm]\nA,10", "id,case,V [kN],T [kN]\nA,Dead,7,0\nA,Uplift,1,30", rules: "pin-shear");

        Assert.Equal((Status.OutOfScope, "Uplift"), (result.Rows[0].Status, result.Rows[0].LoadCase));
        Assert.Equal(0, result.Count(Status.Pass));
    }

    [Fact]
    public void A_failed_limit_fails_the_member_with_no_load_table_too()
    {
        var result = Anchors.Library.Batch(
            new BatchRequest(TableFile.FromText("d [mm],s [mm],V [kN]\n10,20,1", "pins"), "pin")
            {
                Rules = ["anchors@1"],
            }
        );

        Assert.Equal(1, result.Count(Status.Fail));
        Assert.Equal(["Too close."], result.Rows[^1].Notes);
        Assert.Contains("1 FAILS", result.ToReport().ToString());
        Assert.Contains("Any limit state other than shear and spacing.", result.ToReport().ToString());
    }

    [Fact]
    public void A_value_for_one_family_goes_before_a_plain_one_and_a_case_before_the_member()
    {
        const string Members = "id,d [mm],phi,pin-shear.phi\nA,10,0.5,0.6\n";
        const string Loads = "id,case,V [kN],T [kN],phi,pin-shear@1.phi\nA,1,1,1,,\nA,2,1,1,0.7,\nA,3,1,1,,0.9";
        var rows = Run(Members, Loads, eachCase: true).Rows.Take(6);

        Assert.Equal(
            [0.6, 0.6, 0.9, 0.5, 0.7, 0.5],
            rows.Select(row => Math.Round(row.Design.Value.Value / row.Nominal.Value.Value, 9))
        );
    }

    [Fact]
    public void Members_without_forces_and_forces_without_members_are_named()
    {
        var result = Run(Pins + "C,10,40\n", Forces + "X9,Dead,top,1,0,0\n");

        Assert.Equal(
            [
                "pins.csv:4: C has no forces in forces.csv",
                "forces.csv:7: The load table has forces for members that are not in pins.csv, so these were not checked: X9 (row 7)",
            ],
            result.Errors.Select(error => error.ToString().Split(". ")[0])
        );
        Assert.DoesNotContain("ALL PASS", Run("id,d [mm]\nA,10", Forces).ToReport().ToString());
    }

    [Fact]
    public void A_bad_row_of_forces_spoils_its_member()
    {
        var result = Run(Pins, Forces + "A,Crane,top,n/a,0,0\n");

        Assert.All(result.Rows.Where(row => row.Id == "A"), row =>
            Assert.StartsWith("Row 7 of forces.csv: V: 'n/a'", row.Notes.Single())
        );
        Assert.Equal((1, 1), (result.Count(Status.Invalid), result.Count(Status.Fail)));
    }

    [Theory]
    [InlineData(Pins + "a,12,40", Forces, "pins.csv:4: a is also the name of the member in row 2")]
    [InlineData(Pins, Forces + ",Dead,top,1,0,0", "forces.csv:7: This row names no member")]
    [InlineData(Pins, Forces + "A,,top,1,0,0", "forces.csv:7: This row names no load case")]
    [InlineData(Pins, "Bolt,V [kN]\nA,1", "--map \"Bolt=id\"")]
    [InlineData(Pins, "id,Event,station,V [kN]\nA,1,top,1\nA,2,top,1", "forces.csv:3: This station appears twice")]
    public void Forces_that_cannot_be_placed_are_refused(string members, string forces, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(members, forces)).Message);

    [Fact]
    public void Names_past_the_limit_are_refused()
    {
        var rows = Enumerable.Range(0, 60).Select(i => $"A,{i}{new string('x', 90_000)},1\n");

        Assert.Contains(
            "exceed the limit",
            Assert.Throws<InputException>(() => Run(Pins, $"id,case,V [kN]\n{string.Concat(rows)}")).Message
        );
    }

    [Fact]
    public void A_member_with_too_many_rows_is_refused()
    {
        var rows = string.Concat(Enumerable.Repeat("A,Dead,1\n", TableLimits.ForceRowsOfAMember + 1));

        Assert.Contains(
            "A has more than the limit",
            Assert.Throws<InputException>(() => Run(Pins, $"id,case,V [kN]\n{rows}")).Message
        );
    }

    [Fact]
    public void A_schedule_and_its_forces_may_share_a_workbook()
    {
        var book = WorkbookRowsTests.Book(
            (
                "Forces",
                [
                    ["id", "case", "V [kN]"],
                    ["A", "Dead", 4],
                ]
            ),
            (
                "Pins",
                [
                    ["id", "d [mm]", "s [mm]"],
                    ["A", 10, 40],
                ]
            )
        );
        var file = TableFile.FromBytes(book, "job.xlsx");

        Assert.Equal(
            0.5,
            Anchors
                .Library.Batch(new BatchRequest(file, "pin") { Rules = ["pin-shear"], Loads = file })
                .Rows[0]
                .Utilization
        );
    }

    [Fact]
    public void Moments_and_ratios_have_their_own_columns_in_every_format()
    {
        var report = Run(Pins, Forces).ToReport();
        var csv = Encoding.UTF8.GetString(report.Render(ReportFormat.Csv)).Split('\n');
        var bending = JsonDocument.Parse(report.Render(ReportFormat.Json)).RootElement.GetProperty("results")[2];
        using var book = new XLWorkbook(new MemoryStream(report.Render(ReportFormat.Xlsx)));

        Assert.Equal(
            "id,rule_set,status,nominal [kN],design [kN],utilization,governs,load_case,station,nominal [kN*m],design [kN*m],notes",
            csv[0]
        );
        Assert.Equal(
            ["A,pin-bending@1,pass,,,0.5,yes,Dead,top,0.1,0.1,", "A,pin-combined@1,pass,,,0.85,yes,Wind,top,,,"],
            csv[3..5]
        );
        Assert.Equal("kN*m", bending.GetProperty("demand").GetProperty("unit").GetString());
        Assert.Equal(
            [0.2, 0.5],
            bending.GetProperty("cases").EnumerateArray().Select(each => each.GetProperty("utilization").GetDouble())
        );
        Assert.Equal(0.1, book.Worksheet(1).Cell("K4").GetDouble());
        Assert.Matches(@"B .*Dead at top .*0\.15.*kN·m .*1\.50", report.ToString());
    }

    [Theory]
    [InlineData("circular-cfst", "D [mm]", "600")]
    [InlineData("rectangular-cfst", "B [mm],H [mm]", "400,600")]
    public void A_batch_agrees_with_the_check_of_each_member(string kind, string sizes, string values)
    {
        var random = new Random(15);
        string Loads() =>
            string.Join(',', Enumerable.Range(0, 5).Select(_ => random.Next(5) == 0 ? 0 : random.Next(-900, 1500)));
        var members = Enumerable.Range(0, 4).Select(i => $"M{i},{values},{10 + i},350,35,6,{(i == 3 ? "asd" : "")}\n");
        var forces = Enumerable.Range(0, 48).Select(i => $"M{i % 4},Case {random.Next(3)},{i},{Loads()}\n");
        var request = new BatchRequest(
            TableFile.FromText(
                $"id,{sizes},t [mm],Fy [MPa],fc [MPa],L [m],method\n{string.Concat(members)}",
                "members"
            ),
            kind
        )
        {
            Rules = ["aisc-360@2022", "en-1994@2004"],
            Loads = TableFile.FromText(
                $"id,case,station,P [kN],Vu [kN],Mu [kN*m],Vu_lateral [kN],Mu_lateral [kN*m]\n{string.Concat(forces)}",
                "forces"
            ),
            Set = SampleTableTests.Pairs("Lc=6 m"),
        };
        var result = BuiltIn.Library.Batch(request);

        Assert.Contains(result.Rows, row => row.Utilization > 0);
        foreach (var rows in result.Rows.GroupBy(row => row.Row))
        {
            var check = BuiltIn.Library.Check(result.MemberAt(rows.Key));
            Assert.Equal(
                check.Results.Select(each => (each.RuleSet.Id, each.Status, each.Utilization)),
                rows.Select(row => (row.RuleSet.Id, row.Status, row.Utilization))
            );
        }
    }

    [Fact]
    public void A_mangled_load_table_is_read_or_refused()
    {
        var random = new Random(13);
        bool IsRead(string forces)
        {
            try
            {
                return Run(Pins, forces, rules: "pin-shear").Members == 2;
            }
            catch (InputException)
            {
                return false;
            }
        }

        Assert.InRange(Enumerable.Range(0, 200).Count(_ => IsRead(TableFuzzTests.Mangle(Forces, random))), 50, 199);
    }

    private static BatchResult Run(string members, string forces, bool eachCase = false, string rules = "anchors@1") =>
        Anchors.Library.Batch(
            new BatchRequest(TableFile.FromText(members, "pins.csv"), "pin")
            {
                Rules = [rules],
                Loads = TableFile.FromText(forces, "forces.csv"),
                EachCase = eachCase,
            }
        );
}
