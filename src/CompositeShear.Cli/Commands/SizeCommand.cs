using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class SizeCommand()
    : Verb(
        "size",
        "Find the smallest value of an input, such as the wall thickness, that passes every check. The exit code is 1 if no value passes.",
        [File, Find, Step, Shared.Rules, Shared.Set, .. TableArguments.ForMember, Shared.Units, .. Shared.Reporting]
    )
{
    private static readonly Argument<string> File = new("MEMBER.yaml")
    {
        Description = "A member file with loads. It may leave out the input to be found.",
    };

    private static readonly Option<string> Find = new("--find")
    {
        HelpName = "name",
        Required = true,
        Description =
            "The input to find, as in --find t. To set the range of the search, write --find \"t=0.25 in..2 in\".",
    };

    private static readonly Option<string> Step = new("--step")
    {
        HelpName = "SIZE",
        Description = "Round up to a multiple of this, as in --step \"1/16 in\". Default: four significant figures.",
    };

    public override int Run(Invocation call)
    {
        var member = call.ReadMember(call.Get(File));
        var result = Sizer.Run(
            call.Library,
            member,
            call.RuleIds,
            new SizeRequest(call.Get(Find)!) { Step = call.Get(Step) },
            call.Problems,
            call.Terminal.Cancellation
        );
        call.Emit(result.ToReport());
        return result.Value is null ? ExitCode.Failed : ExitCode.Done;
    }
}
