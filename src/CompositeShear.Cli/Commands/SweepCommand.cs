using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class SweepCommand()
    : Verb(
        "sweep",
        "Plot how strength changes as one input varies, or map which rule set governs as two inputs vary.",
        [
            File,
            Vary,
            Shared.Rules,
            Show,
            RelativeTo,
            Points,
            Shared.Set,
            .. TableArguments.ForMember,
            Shared.Units,
            .. Shared.Reporting,
        ]
    )
{
    private static readonly Argument<string> File = new("MEMBER.yaml")
    {
        Description = "A member file. If it names no rule set, those for shear and bond are applied.",
    };

    private static readonly Option<string[]> Vary = new("--vary")
    {
        HelpName = "name=LOW..HIGH",
        Description =
            "The input or ratio to vary, and its range: \"a=5 in..60 in\", a/D=0.1..1, or \"D/t=20..80 by t\" to change t and keep D. "
            + "A second --vary with a range gives a map. "
            + "A second --vary with a list (\"fc=4 ksi,6 ksi\"), or the name of an input that has choices, gives one curve for each value.",
    };

    private static readonly Option<string[]> Show = new("--show")
    {
        HelpName = "STEP,STEP",
        Description = "Intermediate values to include, such as Vs,Vc.",
    };
    private static readonly Option<string> RelativeTo = new("--relative-to")
    {
        HelpName = "ID",
        Description = "Divide each strength by the nominal strength of this rule set.",
    };

    private static readonly Option<int?> Points = new("--points")
    {
        HelpName = "N",
        Description =
            $"The number of points on a curve (default {Sweeper.CurvePoints}, at most {Sweeper.MostCurvePoints}) or along each side of a map (default {Sweeper.MapPoints}, at most {Sweeper.MostMapPoints}).",
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, System.Globalization.CultureInfo.InvariantCulture, out var count))
            {
                result.AddError("--points takes a whole number, such as 51.");
            }

            return count;
        },
    };

    public override int Run(Invocation call)
    {
        var member = call.ReadMember(call.Get(File));
        var request = new SweepRequest(call.All(Vary))
        {
            Show = [.. call.List(Show).Select(step => step.Value)],
            Points = call.Get(Points),
            RelativeTo = call.Get(RelativeTo),
        };
        call.Emit(
            Sweeper
                .Run(call.Library, member, call.RuleIds, request, call.Problems, call.Terminal.Cancellation)
                .ToReport()
        );
        return ExitCode.Done;
    }
}
