using System.Text.Json.Nodes;

namespace CompositeShear.Tests.Workbench;

public class PastedLoadsTests
{
    [Fact]
    public async Task A_pasted_case_keeps_the_other_inputs_of_the_case_that_it_replaces()
    {
        var answer = await Paste("Case\tVu [kip]\nWorn\t200");

        Assert.Equal("0.4 in", (string)answer["loads"][0]["t"]);
        Assert.Equal("200 kip", (string)answer["loads"][0]["Vu"]);
        Assert.Empty(answer["faults"].AsArray());
    }

    [Fact]
    public async Task A_paste_that_would_lose_such_an_input_is_refused()
    {
        var answer = await Paste("Case\tVu [kip]\nOther\t200");

        Assert.Null(answer["loads"]);
        Assert.Contains("t = 0.4 in in the load case 'Worn' would be lost", (string)answer["faults"][0]["message"]);
    }

    private static async Task<JsonNode> Paste(string text)
    {
        await using var served = await Served.Start();
        File.WriteAllText(served.PathOf("worn.yaml"), Served.Pier + "loads: [{name: Worn, Vu: 100 kip, t: 0.4 in}]\n");
        var draft = await served.Open("worn.yaml");
        var reading = new { map = new { } };
        return await served.Ask(
            "paste",
            new
            {
                draft,
                text,
                reading,
            }
        );
    }
}
