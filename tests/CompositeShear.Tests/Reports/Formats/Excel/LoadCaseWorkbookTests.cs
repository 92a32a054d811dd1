using ClosedXML.Excel;
using CompositeShear.Mechanics;
using CompositeShear.Reports.Formats.Excel;
using CompositeShear.Rules;
using CompositeShear.Tests.Reports.Packages;
using CompositeShear.Tests.Rules;
using static System.FormattableString;

namespace CompositeShear.Tests.Reports.Formats.Excel;

/// <summary>Workbooks with codes, load cases, stations and both planes. Other inputs are typed in, and the engine says what they give.</summary>
public class LoadCaseWorkbookTests
{
    private static readonly Member Pin = Anchors.Pin(
        "d: 10 mm, s: 40 mm, phi: 0.8, pin-shear.phi: 0.7",
        "name: A, V: 4 kN, T: 5 kN, M: 50 N*m, phi: 0.9",
        "name: B, V: 2 kN, s: 35 mm, pin-shear.phi: 1",
        "name: C, T: -3 kN"
    );

    [Fact]
    public void Moments_ratios_and_failing_limits_have_their_hand_values()
    {
        using var book = Open(Anchors.Library.Check(Anchors.Pin("d: 10 mm, V: 4 kN, T: 5 kN, M: 50 N*m, s: 40 mm")));

        Assert.Equal(0.1, book.Result("pin-bending@1", "design").GetNumber(), 12);
        Assert.Equal(0.4 + 0.25, book.Result("pin-combined@1", "utilization").GetNumber(), 12);
        Assert.Equal("PASS", book.Named("verdict").Value);
        Assert.Equal("FAIL", book.Type("s", 29).Named("verdict").Value);
        Assert.Equal("NOT REQUIRED", book.Type("s", Blank.Value).Named("verdict_spacing").Value);
        Assert.Equal("PASS", book.Named("verdict").Value);
        Assert.Equal("out-of-scope", book.Type("T", 20.5).Result("pin-shear@1", "status"));
    }

    [Fact]
    public void Every_status_of_every_load_case_follows_the_cells()
    {
        var random = new Random(15);
        using var book = Open(Anchors.Library.Check(Pin));
        var statuses = new HashSet<Status>();
        for (var trial = 0; trial < 25; trial++)
        {
            var check = Anchors.Library.Check(RandomPin(random));
            book.Retype(check);

            Assert.Empty(book.Differences(check));
            statuses.UnionWith(check.Results.SelectMany(result => result.Cases).Select(each => each.Status));
        }

        Assert.Superset(
            new HashSet<Status> { Status.Pass, Status.Fail, Status.OutOfScope, Status.NotRequired },
            statuses
        );
    }

    [Fact]
    public void Stations_and_both_planes_follow_the_cells()
    {
        var random = new Random(3);
        using var book = Open(BuiltIn.Library.Check(Box(random, isWhole: true)));
        var places = new HashSet<(string, bool)>();
        for (var trial = 0; trial < 6; trial++)
        {
            var check = BuiltIn.Library.Check(Box(random, isWhole: false));
            book.Retype(check);

            Assert.Empty(book.Differences(check));
            places.Add((check.Results[0].LoadCase, check.Results[0].IsOtherPlane));
        }

        Assert.True(places.Count >= 3);
    }

    [Fact]
    public void The_values_that_a_workbook_holds_are_those_that_its_formulas_give()
    {
        foreach (
            var check in new[] { Anchors.Library.Check(Pin), BuiltIn.Library.Check(Box(new Random(1), isWhole: false)) }
        )
        {
            var file = Book.Bytes(check);

            Assert.Empty(OpenXml.XlsxErrors(file));
            Assert.Empty(Book.UntrueValues(file));
        }
    }

    [LibreOfficeFact]
    public void LibreOffice_recalculates_a_whole_code_to_what_cshear_gives()
    {
        var column = MemberFile.Read(Forge.LoadedMember, "column.yaml", new ProblemList());
        var heavier = column with { Loads = [column.Loads[0].With("Vu", "-2500 kN"), .. column.Loads.Skip(1)] };
        (MemberCheck Written, MemberCheck Typed)[] pairs =
        [
            (BuiltIn.Library.Check(column), BuiltIn.Library.Check(heavier)),
            (Anchors.Library.Check(Pin), Anchors.Library.Check(RandomPin(new Random(2)))),
        ];
        var files = pairs.Select(pair =>
        {
            using var book = Open(pair.Written);
            book.Retype(pair.Typed);
            return book.Save();
        });

        var recalculated = LibreOffice.Convert([.. files], "xlsx", "xlsx");

        Assert.All(pairs.Zip(recalculated), each =>
        {
            using var book = new Book(each.Second, recalculates: false);
            Assert.Empty(book.Differences(each.First.Typed));
        });
    }

    [Fact]
    public void A_load_that_no_formula_reads_withholds_the_verdict()
    {
        var box = Members.Of("rectangular-cfst", "B: 300 mm, H: 500 mm, t: 12 mm, Fy: 350 MPa, fc: 35 MPa, Vu: 100 kN");
        using var onePlane = Open(BuiltIn.Library.Check(box, "aisc-360-shear@2016"));
        using var cases = Open(Anchors.Library.Check(Pin));
        Assert.Equal(["PASS", "PASS"], [onePlane.Named("verdict").GetText(), cases.Named("verdict").GetText()]);

        onePlane.Type("Vu_lateral", 9000);
        cases.Named("in_case3_V").CellBelow().Value = 900;

        Assert.Equal(["WITHHELD", "WITHHELD"], [onePlane.Named("verdict").GetText(), cases.Named("verdict").GetText()]);
    }

    [Theory]
    [InlineData("C", "PASS")]
    [InlineData("A", "WITHHELD")]
    [InlineData("c", "WITHHELD")]
    public void A_renamed_load_case_withholds_the_verdict(string name, string verdict)
    {
        using var book = Open(Anchors.Library.Check(Pin));

        book.Named("in_case3_V").WorksheetRow().Cell("A").Value = name;

        Assert.Equal(verdict, book.Named("verdict").GetText());
    }

    [Fact]
    public void An_impossible_value_in_any_load_case_is_never_a_pass()
    {
        using var book = Open(Anchors.Library.Check(Pin));

        Assert.Equal("INVALID", book.Type("case3_V", "9 kN").Named("verdict").Value);
    }

    [Theory]
    [InlineData("case2_P", "")]
    [InlineData("aashto_limit_state", "extreme-event")]
    [InlineData("Mu_stations", 900.0)]
    public void What_a_member_file_may_not_say_is_invalid_in_a_workbook(string name, object value)
    {
        var member = Member.Parse(
            """
            member: circular-cfst
            rules: [aashto-lrfd-compression@2024]
            inputs: {D: 48 in, t: 1 in, Fy: 50 ksi, fc: 4 ksi, Lc: 30 ft}
            loads:
              - {name: Strength I, station: top, P: 4000 kip}
              - {name: Strength I, station: base, P: 4100 kip}
              - {name: Quake, P: 3000 kip}
            """
        );
        using var book = Open(BuiltIn.Library.Check(member));
        Assert.Equal("PASS", book.Named("verdict").GetText());

        book.Named($"in_{name}").Value = value switch
        {
            "" => ClosedXML.Excel.Blank.Value,
            string word => word,
            _ => (double)value,
        };

        Assert.Equal("INVALID", book.Named("verdict").GetText());
    }

    [Fact]
    public void Too_many_load_cases_are_refused()
    {
        var loads = Enumerable.Range(0, CheckWorkbook.MostLoadCases + 1).Select(i => $"name: C{i}, V: 1 kN");
        var check = Anchors.Library.Check(Anchors.Pin("d: 10 mm", [.. loads]));

        Assert.Contains("at most 250 load cases", Assert.Throws<InputException>(() => Book.Bytes(check)).Message);
    }

    private static Book Open(MemberCheck check) => new(Book.Bytes(check));

    /// <summary>"name: value" for some of the inputs, each at random between its bounds.</summary>
    private static string Some(
        Random random,
        double share,
        params (string Name, double Low, double High, string Unit)[] inputs
    ) =>
        string.Concat(
            inputs
                .Where(_ => random.NextDouble() < share)
                .Select(input =>
                    Invariant(
                        $", {input.Name}: {input.Low + (random.NextDouble() * (input.High - input.Low)):F3} {input.Unit}"
                    )
                )
        );

    private static Member RandomPin(Random random)
    {
        string Load(string name) =>
            $"name: {name}"
            + Some(random, 0.6, ("V", 0, 9, "kN"), ("T", -4, 22, "kN"), ("M", 0, 110, "N*m"))
            + Some(random, 0.2, ("s", 28, 60, "mm"), ("phi", 0.5, 1, ""), ("pin-shear.phi", 0.5, 1, ""));
        var diameter = random.Next(8) == 0 ? "d: 31 mm" : "d: 10 mm";
        var own = Some(
            random,
            0.5,
            ("V", 0, 9, "kN"),
            ("s", 28, 60, "mm"),
            ("phi", 0.5, 1, ""),
            ("pin-shear.phi", 0.5, 1, "")
        );
        return Anchors.Pin(diameter + own, Load("A"), Load("B"), Load("C"));
    }

    private static Member Box(Random random, bool isWhole)
    {
        // Every station of a combination must give the same loads.
        string[] Stations(string name, params string[] stations)
        {
            var chanceOfShear = Drawn(0.85);
            var chanceOfMoment = Drawn(0.85);
            var chanceOfLateralShear = Drawn(0.6);
            var chanceOfLateralMoment = Drawn(0.6);
            return Array.ConvertAll(stations, station =>
                $"  - {{name: {name}, station: {station}"
                + Some(random, chanceOfShear, ("Vu", -1500, 1500, "kN"))
                + Some(random, chanceOfMoment, ("Mu", -300, 300, "kN*m"))
                + Some(random, chanceOfLateralShear, ("Vu_lateral", -1200, 1200, "kN"))
                + Some(random, chanceOfLateralMoment, ("Mu_lateral", -150, 150, "kN*m"))
                + "}\n"
            );
        }

        double Drawn(double chance) => isWhole || random.NextDouble() < chance ? 1 : 0;

        var wind = Stations("Wind", "top", "base");
        var quake = Stations("Quake", "top");
        return Member.Parse(
            "member: rectangular-cfst\nrules: [aisc-360-shear@2022]\n"
                + "inputs: {B: 300 mm, H: 500 mm, t: 12 mm, Fy: 350 MPa, fc: 35 MPa}\nloads:\n"
                + wind[0]
                + quake[0]
                + wind[1]
        );
    }
}
