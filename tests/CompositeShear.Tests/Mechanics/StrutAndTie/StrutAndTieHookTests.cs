using CompositeShear.Mechanics.StrutAndTie;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Mechanics.StrutAndTie;

public class StrutAndTieHookTests
{
    public static TheoryData<double> Spans => [0.5, 0.75, 1, 1.4];

    [Theory]
    [MemberData(nameof(Spans))]
    public void A_checker_who_follows_the_tables_finds_the_same_thicknesses_and_capacities(double ratio)
    {
        var result = new TubeBeam(ratio).Calculation;
        var tables = result.Find("Vshear")!.Details.OfType<TableDetail>().ToList();
        var (b, fce) = (result["b"].Value, result["fce"].Value);

        foreach (var (node, l, h) in new[] { ("at A", 100, result["h_support"].Value), ("at B", 75, 90) })
        {
            var rows = tables[0]
                .Rows.Where((_, i) => tables[0].RowNames![i].EndsWith(node, StringComparison.Ordinal))
                .ToList();
            Assert.Equal(result["Vn"].Value, rows.Sum(row => row[1] * Math.Sin(row[0])), 1e-3);
            Assert.All(rows, row => Assert.Equal(l * Math.Sin(row[0]) + h * Math.Cos(row[0]), row[2], 1e-9));
            Assert.All(rows, row => Assert.Equal(row[2] * row[3] / rows.Sum(other => other[3]), row[4], 1e-9));
        }

        Assert.All(tables[1].Rows, row => Assert.Equal(fce * b * row[1], row[3], 1e-3));
        Assert.Equal(1, tables.Skip(1).SelectMany(table => table.Rows).Max(row => row[^1]));
        Assert.Single(tables, table => table.Marked >= 0);
    }

    [Theory]
    [MemberData(nameof(Spans))]
    public void The_formulas_in_the_trace_agree_with_the_truss(double ratio)
    {
        var beam = new TubeBeam(ratio);
        var (result, members) = (beam.Calculation, beam.Analyse().Truss.Members);
        var shown = result
            .Find("Vshear")!
            .Details.OfType<StepDetail>()
            .ToDictionary(detail => detail.Step.Id, detail => detail.Step.Raw);

        Assert.Equal(result["Vn"].Value, shown["V"], 1e-3);
        Assert.Equal(result["Vshear"].Value, shown["shear"], 1e-3);
        Assert.Equal(result["Vbearing"].Value, shown["bearing"], 1e-3);
        Assert.Equal(members.Max(member => member.Force), shown["T"], 1e-3);
        Assert.Equal(
            -members.LastOrDefault(member => member.Kind == BarKind.TopChord)?.Force ?? 0,
            shown.GetValueOrDefault("Cfh"),
            1e-3
        );
        Assert.Equal(
            members.FirstOrDefault(member => member.Kind == BarKind.TubeStrip)?.From.X ?? 0,
            shown.GetValueOrDefault("x1"),
            1e-9
        );
    }

    [Fact]
    public void The_drawing_names_every_node_and_is_a_free_body_in_equilibrium()
    {
        var shapes = Assert
            .Single(new TubeBeam().Calculation.Find("Vshear")!.Details.OfType<SketchDetail>())
            .Sketch.Shapes;
        var loads = shapes
            .OfType<SketchLine>()
            .Where(line => line.Stroke == Stroke.Arrow)
            .Select(line =>
                (
                    At: line.To,
                    X: Math.Sign(line.To.X - line.From.X),
                    Y: Math.Sign(line.To.Y - line.From.Y),
                    Size: line.Label!.Value!.Value.Value
                )
            )
            .ToList();

        Assert.Equal(
            ["A", "B", "C", "L1", "L2", "U1", "U2"],
            shapes.OfType<SketchJoint>().Select(joint => joint.Name).Order()
        );
        Assert.Equal(4, loads.Count);
        Assert.Equal(0, loads.Sum(load => load.X * load.Size), 1e-6);
        Assert.Equal(0, loads.Sum(load => load.Y * load.Size), 1e-6);
        Assert.Equal(0, loads.Sum(load => (load.At.X * load.Y - load.At.Y * load.X) * load.Size), 1e-3);
    }

    [Fact]
    public void A_crushed_load_node_is_named() =>
        Assert.Equal(
            "load-node",
            new TubeBeam(1, Axial: 900, SupportPlate: 250, LoadPlate: 500).Calculation.Find("Vshear.element")!.Choice
        );

    [Theory]
    [InlineData(1.41, Status.Computed)]
    [InlineData(1.43, Status.OutOfScope)]
    public void The_scope_ends_where_the_direct_strut_lies_at_25_degrees(double ratio, Status status) =>
        Assert.Equal(status, new TubeBeam(ratio).Calculation.Status);

    [Fact]
    public void Every_result_says_that_no_test_validates_it() =>
        Assert.Contains(new TubeBeam().Calculation.Warnings, warning => warning.Contains("no test validates"));

    [Theory]
    [InlineData(2, -1, "above zero")]
    [InlineData(4, 1.5, "whole number")]
    [InlineData(4, 1e9, "whole number")]
    [InlineData(3, 400, "fit in the span")]
    public void A_rule_file_that_describes_no_truss_gets_a_reason(int input, double value, string reason)
    {
        var call = new HookCall(new StrutAndTieHook());
        new TubeBeam()
            .Calculation.Find("Vshear")!
            .Arguments.Select(argument => argument.Raw)
            .ToArray()
            .CopyTo(call.Arguments, 0);
        call.Arguments[input] = value;

        call.Invoke(traced: false);

        Assert.Contains(reason, call.Failure);
    }
}
