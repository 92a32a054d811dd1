using System.Text.RegularExpressions;
using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Tests.Studies.SampleTableTests;

namespace CompositeShear.Tests.Studies;

public class AnalysisExportTests
{
    private const string Etabs = """
        TABLE:  Element Forces - Columns
        Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location
        ,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,
        Story1,C1,7,ULS,Combination,,0,-900,-300,40,5,60,-700,7,0,
        Story1,C1,7,ULS,Combination,,3,-880,-300,40,5,-60,200,7,3,
        """;

    private const string Sap = """
        TABLE:  Element Forces - Frames
        Frame;Station;OutputCase;CaseType;P;V2;V3;T;M2;M3;FrameElem;ElemStation
        Text;m;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m;Text;m
        C1;0;ULS;Combination;-900;-300;40;5,5;60;-700;1-1;0
        C1;3;ULS;Combination;-880;-300;40;5,5;-60;200;1-1;3
        """;

    private const string Midas = """
        Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),Moment-y (kN·m),Moment-z (kN·m)
        1,ULS,I[1],-900,40,-300,5,-700,60
        1,ULS,J[2],-880,40,-300,5,200,-60
        """;

    private const string StaadEnds = """
        Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm
        1,ULS,1,900,-300,40,5,60,-700
        ,,2,-880,-300,40,5,-60,200
        """;

    private const string StaadSections = """
        Beam,L/C,Dist m,Axial Force kN,Shear-Y kN,Shear-Z kN,Torsion kN-m,Moment-Y kN-m,Moment-Z kN-m
        1,ULS,0,900,-300,40,5,60,-700
        ,,3,880,-300,40,5,-60,200
        """;

    private const string Eurocode = """
        Member,Combination,Location [m],N [kN],Vy [kN],Vz [kN],MT [kNm],My [kNm],Mz [kNm]
        C1,ULS,0,-900,40,-300,5,-700,60
        C1,ULS,3,-880,40,-300,5,200,-60
        """;

    private const string Lpile = """
        Depth,Deflect.,Bending,Shear,Slope,Total,Bending,Soil Res.,Soil Spr.,Distrib.
        X,y,Moment,Force,S,Stress,Stiffness,p,Es*h,Lat. Load
        feet,inches,in-lbs,lbs,radians,psi*,lb-in^2,lb/inch,lb/inch,lb/inch
        -----,-----,-----,-----,-----,-----,-----,-----,-----,-----
        0.00,0.52,0.00,50000.,-0.0041,0.00,2.1E+11,0.00,0.00,0.00
        5.00,0.28,2400000.,-21000.,-0.0035,0.00,2.1E+11,-410.,8700.,0.00
        """;

    private const string Schedule = "id,D [mm],t [mm],Fy [MPa],fc [MPa],a [mm]";

    private static readonly Member Shaft = new("circular-cfst");

    [Theory]
    [InlineData(Etabs, "ETABS or SAP2000", AxialSign.TensionPositive)]
    [InlineData(Sap, "ETABS or SAP2000", AxialSign.TensionPositive)]
    [InlineData(Midas, "MIDAS", AxialSign.TensionPositive)]
    [InlineData(StaadEnds, "STAAD", AxialSign.CompressionPositive)]
    [InlineData(StaadSections, "STAAD", AxialSign.CompressionPositive)]
    [InlineData(Eurocode, "an analysis program", AxialSign.TensionPositive)]
    public void An_export_is_refused_with_the_options_that_read_it(string export, string program, AxialSign sign)
    {
        var table = new LoadTable(TableFile.FromText(export, "forces.csv"));
        var refusal = Refusal(table);
        table = table with { Map = Offered(refusal) };

        Assert.Contains($"export from {program}", refusal);
        Assert.Contains("--axial", refusal);
        Assert.Contains("--axial", Refusal(table));
        var loaded = BuiltIn.Library.WithLoads(Shaft, table with { Axial = sign });
        Assert.Equal(["ULS", "ULS"], loaded.Member.Loads.Select(load => load.Name));
        Assert.Equal([900, -300, -700, 40, 60], Forces(loaded.Member.Loads[0]));
        Assert.Equal([880, -300, 200, 40, -60], Forces(loaded.Member.Loads[1]));
        Assert.Contains(loaded.Warnings, warning => warning.Contains("Loads that were left out with --map"));
    }

    [Fact]
    public void The_depths_of_an_LPILE_table_are_the_stations_of_one_case()
    {
        var table = new LoadTable(TableFile.FromText(Lpile, "Strength I.csv"));
        var refusal = Refusal(table);
        var loads = BuiltIn.Library.WithLoads(Shaft, table with { Map = Offered(refusal) }).Member.Loads;

        Assert.Contains("export from LPILE", refusal);
        Assert.Equal(
            "{name: Strength I, station: 5.00 feet, Mu: 2400000 in-lbs, Vu: -21000 lbs}",
            loads[1].Flow().Replace("\"", "")
        );
    }

    [Fact]
    public void A_map_for_the_forces_takes_no_column_from_the_schedule()
    {
        var request = new BatchRequest(
            TableFile.FromText($"{Schedule}\n1,500,10,350,40,2000", "piles.csv"),
            "circular-cfst"
        )
        {
            Rules = ["aisc-360-shear@2016"],
            Loads = TableFile.FromText(StaadEnds, "forces.csv"),
            Axial = AxialSign.CompressionPositive,
        };
        var refusal = Assert.Throws<InputException>(() => BuiltIn.Library.Batch(request)).Message;
        var row = BuiltIn.Library.Batch(request with { Map = Offered(refusal) }).Rows.Single();

        Assert.Equal(double.Hypot(300e3, 40e3), row.Demand.Value.Value, 3);
        Assert.Equal(0.6 * 350 * Math.PI * 10 * 490 / 2, row.Nominal.Value.Value, 3);
    }

    [Fact]
    public void Leaving_out_the_torsion_leaves_the_wall_in()
    {
        var table = $"{Schedule},Vu [kN],T [kN-m]\nA,500,10,350,40,2000,100,5";

        Assert.Contains("Torsion is not checked: leave it out with --map \"T=\"", RefusalOf(table));
        Assert.Equal(Status.Pass, Batch(table, "T=").Rows.Single().Status);
    }

    [Fact]
    public void The_sign_of_a_tension_is_not_guessed()
    {
        var table = $"{Schedule},Tu [kN]\nA,500,10,350,40,2000,100";

        Assert.Contains("--map \"Tu=P\"", RefusalOf(table));
        Assert.Contains("--axial tension-positive", Assert.Throws<InputException>(() => Batch(table, "Tu=P")).Message);
    }

    [Fact]
    public void A_column_N_with_no_P_is_pointed_out() =>
        Assert.Contains(Batch($"{Schedule},N [kN]\nA,500,10,350,40,2000,100").Warnings, warning =>
            warning.Contains("--map \"N=P\"")
        );

    [Fact]
    public void Stories_and_envelopes_are_not_stations_of_one_combination()
    {
        const string Export =
            "Story,Column,Output Case,Step Type,Vu [kN]\nL1,C1,EQ,Max,1\nL1,C1,EQ,Min,-2\nL2,C1,EQ,Max,3";
        var loaded = BuiltIn.Library.WithLoads(Shaft, new LoadTable(TableFile.FromText(Export, "forces.csv")));

        Assert.Equal(["EQ, L1, Max", "EQ, L1, Min", "EQ, L2, Max"], loaded.Member.Loads.Select(load => load.Name));
        Assert.Contains("are not concurrent", loaded.Warnings.Single());
    }

    [Theory]
    [InlineData("Pr [kN]", "--map \"Pr=P\"")]
    [InlineData("NEd (kN)", "--map \"NEd=P\"")]
    [InlineData("N_Ed_kN", "--map \"N_Ed=P\"")]
    [InlineData("Axial", "--map \"Axial=P\"")]
    [InlineData("Vr [kN]", "--map \"Vr=Vu\"")]
    [InlineData("V*", "--map \"V*=Vu\"")]
    [InlineData("Required shear strength [kN]", "--map \"Required shear strength=Vu\"")]
    [InlineData("Vu (Strength I)", "The column 'Vu (Strength I)'")]
    [InlineData("Vu Strength I [kN]", "--map \"Vu Strength I=Vu\"")]
    [InlineData("Mux [kN-m]", "--map \"Mux=Mu\"")]
    [InlineData("Querkraft [kN]", "--map \"Querkraft=Vu\"")]
    [InlineData("Shear $(x) [kN]", "--map \"column 7=Vu\"")]
    public void A_column_that_looks_like_a_load_stops_the_run(string header, string offer) =>
        Assert.Contains(offer, RefusalOf($"{Schedule},{header}\nA,500,10,350,40,2000,100"));

    [Theory]
    [InlineData("Vu [kN],V3 [kN]", "--map \"V3=Vu_lateral\"")]
    [InlineData("Vu [kN],VU [kN]", "If it is another load case")]
    [InlineData("Vu [kN],Vu min [kN]", "If it is another load case")]
    [InlineData("Vu [kN],Vu max [kN]", "would not be checked")]
    [InlineData("Vu [kN],", "Column 8 has numbers and no header")]
    public void A_second_load_is_never_dropped(string headers, string message) =>
        Assert.Contains(message, RefusalOf($"{Schedule},{headers}\nA,500,10,350,40,2000,100,9000"));

    [Theory]
    [InlineData("V_test [kN]", "900")]
    [InlineData("Vn [kN]", "900")]
    [InlineData("Shear capacity [kN]", "900")]
    [InlineData("Shear span [mm]", "900")]
    [InlineData("Axial load ratio", "0.2")]
    [InlineData("P/Po", "0.2")]
    [InlineData("Pier", "3")]
    [InlineData("Nr", "3")]
    [InlineData("Shear", "OK")]
    [InlineData("Vy [kN]", "0")]
    public void Any_other_column_is_only_named(string header, string value) =>
        Assert.Contains(
            $"Columns not used: {header}",
            Batch($"{Schedule},Vu [kN],{header}\nA,500,10,350,40,2000,100,{value}").Reading
        );

    private static Dictionary<string, string> Offered(string refusal) =>
        Pairs([.. Regex.Matches(refusal, "--map \"([^\"]*)\"").Select(match => match.Groups[1].Value)]);

    private static string Refusal(LoadTable table) =>
        Assert.Throws<InputException>(() => BuiltIn.Library.WithLoads(Shaft, table)).Message;

    private static string RefusalOf(string table) => Assert.Throws<InputException>(() => Batch(table)).Message;

    private static BatchResult Batch(string table, params string[] map) =>
        BuiltIn.Library.Batch(
            new BatchRequest(TableFile.FromText(table, "piles.csv"), "circular-cfst")
            {
                Rules = ["aisc-360-shear@2016"],
                Map = Pairs(map),
            }
        );

    /// <summary>The numbers of a load case, whose units are kN and m.</summary>
    private static IEnumerable<double> Forces(LoadCase load) =>
        "P Vu Mu Vu_lateral Mu_lateral"
            .Split(' ')
            .Select(name => Quantity.Parse(load.Input(name).Text))
            .Select(force => force.Value / (force.Dimension == Dimension.Force ? 1e3 : 1e6));
}
