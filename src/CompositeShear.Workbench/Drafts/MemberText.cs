using System.Text.Json.Nodes;
using CompositeShear.Rules;

namespace CompositeShear.Workbench.Drafts;

/// <summary>Turns the text of a member file into what the page edits. Its values may be wrong, but a form must be able to hold them.</summary>
internal static class MemberText
{
    /// <exception cref="InputException">The text is no member file.</exception>
    public static JsonNode ContentOf(string text, string name)
    {
        var content = ToJson(InFull(Read(text, name)));
        content["inputs"] ??= new JsonObject();
        return content;
    }

    /// <summary>The same member with no comments, and no more quotes than it needs.</summary>
    public static string Tidy(string text) => PlainYaml.File(InFull(Read(text, "member")));

    /// <summary>The top-level keys and their single values, as far as the text can be read.</summary>
    public static Dictionary<string, string> TopLevel(string text) =>
        YamlReader.TopLevel(text).DistinctBy(entry => entry.Key).ToDictionary();

    /// <exception cref="InputException">The text is no member file.</exception>
    public static YamlMap Read(string text, string name)
    {
        var problems = new ProblemList();
        if (YamlReader.Read(text, name, problems) is not YamlMap file || file.Find("member") is null)
        {
            throw new InputException(
                "This is not a member file: it has no line such as 'member: circular-cfst'.",
                new Location(name)
            );
        }

        foreach (var entry in file.Entries.Select(InFull))
        {
            if (ShapeWanted(entry) is { } shape)
            {
                problems.Add(entry.Key.At, $"'{entry.Key.Value}' must be {shape}. Correct the file in a text editor.");
            }
        }

        problems.ThrowIfAny();
        return file;
    }

    /// <summary>A short form written out: a project that is only a name, rules that are written "a, b", or a key with nothing under it.</summary>
    public static YamlEntry InFull(YamlEntry entry)
    {
        var at = entry.Value.At;
        var value = (entry.Key.Value, entry.Value) switch
        {
            ("project" or "inputs", YamlText { Value: "" }) => new YamlMap(at, []),
            ("loads", YamlText { Value: "" }) => new YamlList(at, []),
            ("project", YamlText name) => new YamlMap(at, [new YamlEntry(new YamlText(at, "name"), name)]),
            ("rules", YamlText ids) => IdsOf([ids]),
            ("rules", YamlList list) when list.Items.All(item => item is YamlText) => IdsOf(
                list.Items.Cast<YamlText>()
            ),
            _ => entry.Value,
        };
        return entry with { Value = value };

        YamlList IdsOf(IEnumerable<YamlText> texts)
        {
            var options = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
            return new YamlList(
                at,
                [.. texts.SelectMany(text => text.Value.Split(',', options)).Select(id => new YamlText(at, id))]
            );
        }
    }

    private static YamlMap InFull(YamlMap file) => file with { Entries = [.. file.Entries.Select(InFull)] };

    /// <summary>What a key takes, if it has something else; otherwise null.</summary>
    private static string? ShapeWanted(YamlEntry entry) =>
        entry.Key.Value switch
        {
            "member" or "title" or "units" or "method" when entry.Value is not YamlText => "a single value",
            "project" when !IsMapOf(entry.Value, value => value is YamlText) => "a set of 'name: value' pairs",
            "rules" when !IsListOf(entry.Value, item => item is YamlText) => "a list of ids, as in [aisc-360@2022]",
            "inputs" when !IsMapOf(entry.Value, value => value is YamlText || IsRows(value)) =>
                "a set of 'name: value' pairs, where each value is a single value or a list of rows",
            "loads" when !IsRows(entry.Value) => "a list of load cases, each written - {name: Strength I, P: 4200 kip}",
            _ => null,
        };

    private static bool IsRows(YamlNode node) => IsListOf(node, row => row is YamlMap);

    private static bool IsListOf(YamlNode node, Func<YamlNode, bool> suits) =>
        node is YamlList list && list.Items.All(suits);

    private static bool IsMapOf(YamlNode node, Func<YamlNode, bool> suits) =>
        node is YamlMap map && map.Entries.All(entry => suits(entry.Value));

    private static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, (JsonNode?)ToJson(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            _ => JsonValue.Create(((YamlText)node).Value),
        };
}
