using CompositeShear.Rules;

namespace CompositeShear.Mechanics.StrutAndTie;

/// <summary>Loads the truss of one shear span until an element fails. Its sizes and strengths all come from the rule file.</summary>
internal sealed class StrutAndTieHook()
    : Hook(
        "strut-and-tie",
        [
            Length("a"),
            Length("z"),
            Length("b"),
            Length("Le"),
            new("n"),
            new("fce", Dimension.Stress),
            new("Tf", Dimension.Force),
            new("qj", Dimension.Force / Dimension.Length),
            Length("lA"),
            Length("hA"),
            new("fA", Dimension.Stress),
            Length("lB"),
            Length("hB"),
            new("fB", Dimension.Stress),
            new("split") { Choices = ["strongest", "given"] },
            new("k_given"),
        ],
        [
            TrussWorking.ShearCapacity,
            TrussWorking.BearingCapacity,
            TrussWorking.TubeShare,
            new("element") { Title = "What fails first", Choices = Elements },
        ]
    )
{
    private const int MostStrips = 20;

    private static readonly string[] Elements =
    [
        "struts",
        "tube",
        "struts-and-tube",
        "tie",
        "support-node",
        "load-node",
    ];

    /// <summary>The beam that the inputs describe.</summary>
    public static DeepBeam Beam(ReadOnlySpan<double> x) =>
        new()
        {
            Span = x[0],
            LeverArm = x[1],
            Width = x[2],
            EffectiveLength = x[3],
            Strips = (int)x[4],
            StrutStrength = x[5],
            TieStrength = x[6],
            TubeStrength = x[7],
            Support = new NodalZone(x[8], x[9], x[10]),
            Load = new NodalZone(x[11], x[12], x[13]),
            TubeShare = x[14] == 0 ? null : x[15],
        };

    public override void Run(HookCall context)
    {
        var x = context.Inputs;
        var beam = Beam(x);
        if (x[..3].ToArray().Concat(x[5..14].ToArray()).Any(value => value <= 0))
        {
            context.Fail("Every dimension and strength of the strut-and-tie model must be above zero.");
        }
        else if (
            beam.Strips != x[4]
            || beam.Strips is < 0 or > MostStrips
            || beam.TubeShare is < 0 or > 1
            || (beam.Strips > 0 && (beam.EffectiveLength <= 0 || beam.EffectiveLength > beam.Span))
        )
        {
            context.Fail(
                $"The fan struts cannot be laid out. The number of strips must be a whole number up to {MostStrips}, the effective length must fit in the span, and the tube's share of the shear must be from 0 to 1."
            );
        }
        else
        {
            var result = TrussAnalysis.Of(beam);
            context.Outputs[0] = result.Capacity(BeamFailureMode.Shear);
            context.Outputs[1] = result.Capacity(BeamFailureMode.Bearing);
            context.Outputs[2] = result.TubeShare;
            context.Outputs[3] = Array.IndexOf(Elements, Element(result));
            if (context.Trace is { } trace)
            {
                new TrussWorking(trace, beam, result).Show();
            }
        }
    }

    private static HookParameter Length(string name) => new(name, Dimension.Length);

    private static string Element(TrussAnalysis result) =>
        result.Mode switch
        {
            BeamFailureMode.Flexure => "tie",
            BeamFailureMode.Bearing => result.Failing[0].Node == result.Truss.Support ? "support-node" : "load-node",
            _ when !result.Failing.Any(check => check.Member is { Kind: BarKind.TubeStrip }) => "struts",
            _ => result.Failing.Any(check => check.Member is { IsStrut: true }) ? "struts-and-tube" : "tube",
        };
}
