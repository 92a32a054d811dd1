using System.Text.Json;
using CompositeShear.Rules;
using CompositeShear.Workbench.Files;

namespace CompositeShear.Workbench.Drafts;

/// <summary>
/// A member as the page holds it: the keys and texts of its file, as JSON. Each value is located at its field, as in
/// "field:inputs/D" or "field:loads/2/P", so that a problem can be shown beside that field.
/// </summary>
/// <param name="Name">The file that it is saved in, or would be.</param>
/// <param name="Content">What the file says.</param>
internal sealed record Draft(string Name, JsonElement Content)
{
    private const string FieldPrefix = "field:";

    /// <summary>The keys that a file leaves out when they have nothing in them.</summary>
    private static readonly string[] LeftOutIfEmpty = ["project", "rules", "loads", "assumptions", "notes"];

    public static Location At(string field) => new(FieldPrefix + field);

    /// <summary>The field at a location; null if it is elsewhere, such as in a rule file.</summary>
    public static string? FieldAt(Location at) =>
        at.File?.StartsWith(FieldPrefix, StringComparison.Ordinal) == true ? at.File[FieldPrefix.Length..] : null;

    /// <summary>The member, read as a file would be. What can be read is, and the rest goes to <paramref name="problems"/>.</summary>
    /// <exception cref="InputException">It names no member kind.</exception>
    public Member Read(WorkFolder folder, ProblemList problems)
    {
        var file = ToYaml();
        var entries = file.Entries.Select(entry =>
            entry.Key.Value == "project" ? entry with { Value = WithLogo(entry.Value, folder, problems) } : entry
        );
        return MemberFile.Read(file with { Entries = [.. entries] }, Name, problems);
    }

    /// <summary>The file's keys in their usual order, without the rows that the user has left empty.</summary>
    /// <exception cref="InputException">It is not a mapping.</exception>
    public YamlMap ToYaml()
    {
        if (Tree() is not YamlMap file)
        {
            throw new InputException("The page sent a member that cannot be read. Reload the page.");
        }

        var entries = file
            .Entries.Where(entry => !(IsEmpty(entry.Value) && LeftOutIfEmpty.Contains(entry.Key.Value)))
            .OrderBy(entry => Array.IndexOf(Keys.Member, entry.Key.Value));
        return file with { Entries = [.. entries] };
    }

    /// <summary>The text of its file, made by changing the text that it was opened from.</summary>
    /// <exception cref="InputException">That text is no member file, or the new one would pass a limit.</exception>
    public string Write(string original)
    {
        var old = original.Length == 0 ? [] : MemberText.Read(original, Name).Entries;
        var file = ToYaml();
        return YamlEditor.Rewrite(original, file with { Entries = [.. file.Entries.Select(AsWritten)] });

        // A short form stays for as long as it says the same.
        YamlEntry AsWritten(YamlEntry entry) =>
            old.FirstOrDefault(was =>
                was.Key.Value == entry.Key.Value && PlainYaml.AreSame(MemberText.InFull(was).Value, entry.Value)
            ) ?? entry;
    }

    private static bool IsEmpty(YamlNode node) =>
        node is YamlMap { Entries: [] } or YamlList { Items: [] } or YamlText { Value: "" };

    private static YamlNode ToYaml(JsonElement element, string field)
    {
        var at = At(field);
        var prefix = field.Length == 0 ? "" : field + "/";
        return element.ValueKind switch
        {
            JsonValueKind.Object => new YamlMap(at, [.. element.EnumerateObject().Select(Entry)]),
            JsonValueKind.Array => new YamlList(
                at,
                [.. element.EnumerateArray().Select(Item).Where(item => !IsEmpty(item))]
            ),
            _ => new YamlText(at, element.ToString().Trim()),
        };

        YamlEntry Entry(JsonProperty property) =>
            new(
                new YamlText(At(prefix + property.Name), property.Name.Trim()),
                ToYaml(property.Value, prefix + property.Name)
            );

        YamlNode Item(JsonElement item, int index) => ToYaml(item, $"{prefix}{index}");
    }

    private YamlNode Tree()
    {
        try
        {
            return ToYaml(Content, "");
        }
        catch (InvalidOperationException)
        {
            throw new InputException(
                "Some text contains a broken character, such as part of an emoji. Delete that text and type it again."
            );
        }
    }

    /// <summary>The logo is read here, and not by the engine, so that it too must be inside the folder.</summary>
    private YamlNode WithLogo(YamlNode project, WorkFolder folder, ProblemList problems)
    {
        if (
            project is not YamlMap map
            || map.Find("logo") is not YamlText { Value: [_, ..] } logo
            || logo.Value.StartsWith("data:", StringComparison.Ordinal)
        )
        {
            return project;
        }

        var name = Name[..(Name.LastIndexOf('/') + 1)] + logo.Value.Replace('\\', '/');
        var bytes = problems.Try(logo.At, () => folder.ReadPicture(name));
        var others = map.Entries.Where(entry => entry.Key.Value != "logo");
        YamlEntry[] inline = bytes is null
            ? []
            :
            [
                new(
                    logo with
                    {
                        Value = "logo",
                    },
                    logo with
                    {
                        Value = $"data:;base64,{Convert.ToBase64String(bytes)}",
                    }
                ),
            ];
        return map with { Entries = [.. others, .. inline] };
    }
}
