using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CompositeShear.Workbench.Drafts;

namespace CompositeShear.Tests.Workbench;

public class SavingTests
{
    private const string Removed = "";

    private const string Commented = """
        # Heading
        member: circular-cfst # the kind
        project: Bridge 12
        rules: a, b
        inputs:
          # Section
          D: 72 in     # as built
          t: "1.5 in"  # corroded

          Fy: 50 ksi
        loads:
          # From the model
          - {name: A, P: 1 kip}  # first
          - name: B              # second
            P: 2 kip
        # The end

        """;

    private const string InBraces = """
        member: circular-cfst
        inputs:
          {D: 72 in, t: 1.5 in,  # the tube, as built
           Asr: 3 in2, Fyr: 60 ksi}   # the bars
        loads: [{name: A, P: 1 kip}, {name: B, P: 2 kip}]

        """;

    private const string Anchored = """
        member: cfft
        inputs:
          D: &size 300 mm # outside
          a: *size
          plies:
          - &glass {angle: 0 deg, t: 2 mm,  # glass
                    E1: 39 GPa}
          - {<<: *glass, angle: 45 deg} # helical
          - <<: *glass
            angle: 90 deg
        title: |
          Two
          lines

        """;

    [Theory]
    [InlineData(Commented, "inputs/D", "80 in", "D: 72 in ", "D: 80 in ")]
    [InlineData(Commented, "inputs/t", Removed, "t: \"1.5 in\"  # corroded", "# corroded")]
    [InlineData(Commented, "inputs/fc", "4 ksi", "Fy: 50 ksi\n", "Fy: 50 ksi\n  fc: 4 ksi\n")]
    [InlineData(
        Commented,
        "title",
        "Pier #3: \"north\"",
        "# the kind\n",
        "# the kind\ntitle: \"Pier #3: \\\"north\\\"\"\n"
    )]
    [InlineData(Commented, "project/number", "7", "Bridge 12", "{name: Bridge 12, number: 7}")]
    [InlineData(Commented, "loads/0", Removed, "- {name: A, P: 1 kip}  # first", "# first")]
    [InlineData(Commented, "loads/0/Vu", "1,200 kip", "P: 1 kip}", "P: 1 kip, Vu: \"1,200 kip\"}")]
    [InlineData(Commented, "loads/1/name", "C", "name: B", "name: C")]
    [InlineData(InBraces, "inputs/D", Removed, "D: 72 in, ", "")]
    [InlineData(InBraces, "inputs/Fyr", Removed, ", Fyr: 60 ksi", "")]
    [InlineData(InBraces, "inputs/fc", "4 ksi", "60 ksi}", "60 ksi, fc: 4 ksi}")]
    [InlineData(InBraces, "loads/0", Removed, "{name: A, P: 1 kip}, ", "")]
    [InlineData(Anchored, "inputs/a", "450 mm", "*size", "450 mm")]
    [InlineData(
        Anchored,
        "inputs/plies/1/t",
        "1 mm",
        "{<<: *glass, angle: 45 deg}",
        "{<<: *glass, t: 1 mm, angle: 45 deg}"
    )]
    public void A_change_touches_only_its_own_text(
        string original,
        string path,
        string value,
        string before,
        string after
    )
    {
        var content = MemberText.ContentOf(original, "m.yaml");
        var parts = path.Split('/');
        var holder = parts[..^1]
            .Aggregate(content, (node, part) => int.TryParse(part, out var index) ? node[index] : node[part]);
        if (holder is JsonArray rows)
        {
            rows.RemoveAt(int.Parse(parts[^1], null));
        }
        else if (value == Removed)
        {
            holder.AsObject().Remove(parts[^1]);
        }
        else
        {
            holder[parts[^1]] = value;
        }

        Assert.Equal(original.Replace(before, after), Write(content, original));
    }

    [Fact]
    public void An_example_that_is_saved_unchanged_keeps_every_byte() =>
        Assert.All(
            Sample.Examples.Values.Where(text => text.Contains("\nmember:")).Concat([Commented, InBraces, Anchored]),
            text => Assert.Equal(text, Write(MemberText.ContentOf(text, "m.yaml"), text))
        );

    [Fact]
    public void Any_changes_read_back_as_made_with_every_comment_and_the_layout_kept()
    {
        string[] texts = ["5 in", "-1 kip", "a: b", "x #y", "[1]", "*a", "é\U0001F600", "null", "'", "- 1", "a\tb"];
        var random = new Random(19);
        for (var run = 0; run < 300 * Seeded.Scale; run++)
        {
            var original = new[] { Commented, InBraces, Anchored }[run % 3];
            var content = MemberText.ContentOf(original, "m.yaml");
            for (var change = random.Next(1, 6); change > 0; change--)
            {
                var holders = Holders(content).Skip(1).ToList();
                Change(holders[random.Next(holders.Count)], random, texts[random.Next(texts.Length)]);
            }

            var text = Write(content, original);

            Assert.True(JsonNode.DeepEquals(content, MemberText.ContentOf(text, "m.yaml")), text);
            Assert.All(Regex.Matches(original, "# .*"), comment => Assert.Contains(comment.Value, text));
            Assert.True(
                text.Split('\n')[0] == original.Split('\n')[0]
                    && !text.StartsWith("# Heading\n#", StringComparison.Ordinal),
                text
            );
        }
    }

    [Fact]
    public async Task Windows_line_ends_and_the_byte_order_mark_are_kept()
    {
        await using var served = await Served.Start();
        var original = "\uFEFF" + Served.Pier.Replace("\n", "\r\n");
        served.Write("pier.yaml", original);
        var draft = await served.Open();
        draft["content"]["inputs"]["D"] = "30 in";

        await served.Ask("save", RequestFor(draft));

        Assert.Equal(
            Encoding.UTF8.GetBytes(original.Replace("24 in", "30 in")),
            File.ReadAllBytes(served.PathOf("pier.yaml"))
        );
    }

    [Fact]
    public async Task A_file_that_changed_on_disk_is_not_written_over()
    {
        await using var served = await Served.Start();
        var draft = await served.Open();
        var theirs = Served.Pier.Replace("24 in", "26 in");
        served.Write("pier.yaml", theirs);

        Assert.Contains("has changed on disk", await served.Refusal("save", RequestFor(draft)));
        Assert.Contains("already a file", await served.Refusal("save", new { draft, original = "" }));
        Assert.Equal(theirs, served.Read("pier.yaml"));
        Assert.Equal([served.PathOf("pier.yaml")], Directory.GetFiles(served.Folder));
    }

    [Fact]
    public async Task Of_two_saves_from_one_version_only_one_is_written()
    {
        await using var served = await Served.Start();
        var drafts = await Task.WhenAll(served.Open(), served.Open());
        drafts[0]["content"]["title"] = "First";
        drafts[1]["content"]["title"] = "Second";

        var responses = await Task.WhenAll(drafts.Select(draft => served.Send("save", RequestFor(draft))));

        Assert.Single(responses, response => response.IsSuccessStatusCode);
        Assert.Contains(responses[0].IsSuccessStatusCode ? "First" : "Second", served.Read("pier.yaml"));
    }

    [Theory]
    [InlineData("", "The file is empty")]
    [InlineData("title: x", "not a member file")]
    [InlineData("member: a\ninputs: [1]", "pier.yaml:2: 'inputs' must be")]
    [InlineData("member: a\ninputs: {D: 1 in, D: 2 in}", "pier.yaml:2: ")]
    public async Task A_file_that_no_form_can_hold_is_refused_with_its_line(string text, string message)
    {
        await using var served = await Served.Start();
        served.Write("pier.yaml", text);

        Assert.Contains(message, await served.Refusal("open", new { name = "pier.yaml" }));
    }

    private static object RequestFor(JsonNode draft) =>
        new
        {
            draft,
            original = draft["original"],
            version = draft["version"],
        };

    private static string Write(JsonNode content, string original) =>
        new Draft("m.yaml", JsonSerializer.SerializeToElement(content)).Write(original);

    private static IEnumerable<JsonNode> Holders(JsonNode node) =>
        node switch
        {
            JsonObject map => map.SelectMany(entry => Holders(entry.Value)).Prepend(node),
            JsonArray { Count: > 0 } list when list[0] is JsonObject => list.SelectMany(Holders).Prepend(node),
            _ => [],
        };

    /// <summary>Adds, changes or removes one entry, but never the last.</summary>
    private static void Change(JsonNode holder, Random random, string text)
    {
        if (holder is JsonArray rows)
        {
            if (rows.Count > 1 && random.Next(2) == 0)
            {
                rows.RemoveAt(random.Next(rows.Count));
            }
            else
            {
                rows.Insert(random.Next(rows.Count + 1), new JsonObject { ["name"] = text });
            }

            return;
        }

        var map = holder.AsObject();
        var key = random.Next(3) == 0 ? $"x{random.Next(3)}" : map.GetAt(random.Next(map.Count)).Key;
        if (map.Count > 1 && random.Next(2) == 0)
        {
            map.Remove(key);
        }
        else if (map[key] is not JsonArray)
        {
            map[key] = text;
        }
    }
}
