using CompositeShear.Reports;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class ValidateCommand()
    : Verb(
        "validate",
        "Compare calculated strengths with laboratory tests, and report the ratio of test to calculated strength for each rule set. Uses the built-in tests, or a table of your own.",
        [.. TestArguments.All, .. Shared.Reporting]
    )
{
    private const int MostRowsNamed = 10;

    public override int Run(Invocation call)
    {
        var request = call.Tests();
        call.Problems.ThrowIfAny();
        if (call.TestTable() is not { } path)
        {
            call.Emit(Validation.Of(call.Library, call.Get(TableArguments.Member), request).ToReport());
            return ExitCode.Done;
        }

        var validation = Validation.OfTable(call.Library, path, call.MemberKind(), request);
        call.SayReading(validation);
        call.Emit(validation.ToReport());

        var invalid = validation.InvalidRows();
        foreach (var problem in invalid.Take(MostRowsNamed))
        {
            call.Terminal.Say($"error: {problem}");
        }

        if (invalid.Count > MostRowsNamed)
        {
            call.Terminal.Say(
                $"error: {invalid.Count} rows are invalid in all. Add --format csv to see the reason for each."
            );
        }

        return invalid.Count > 0 ? ExitCode.BadInput : ExitCode.Done;
    }
}
