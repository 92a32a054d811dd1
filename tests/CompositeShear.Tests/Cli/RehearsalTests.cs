using CompositeShear.Cli;

namespace CompositeShear.Tests.Cli;

public class RehearsalTests
{
    /// <summary>The command swallows a rehearsal's faults, so only this test would show that its scraps no longer fit the code.</summary>
    [Fact]
    public void It_runs_to_its_end_and_prints_nothing()
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();

        Rehearsal.Run(new(new Terminal(output, error)));

        Assert.Equal((0, ""), (output.Length, error.ToString()));
    }
}
