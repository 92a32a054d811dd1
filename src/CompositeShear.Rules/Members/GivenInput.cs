namespace CompositeShear.Rules;

/// <summary>An input as the user gave it, not yet read.</summary>
internal sealed record GivenInput
{
    private GivenInput(Located key, YamlNode node)
    {
        Key = key;
        Node = node;
    }

    /// <summary>The name as written, and its place.</summary>
    public Located Key { get; }

    /// <summary>The name as written: "phi", or "roeder-shear.phi".</summary>
    public string Name => Key.Value;

    /// <summary>The name that formulas use: "phi".</summary>
    public string Id => Name[(Name.LastIndexOf('.') + 1)..];

    /// <summary>The family or rule set that it is meant for, or null if it is for all.</summary>
    public string? Scope => Name.LastIndexOf('.') is >= 0 and var dot ? Name[..dot] : null;

    /// <summary>The value as typed; null for a list.</summary>
    public string? Text => (Node as YamlText)?.Value;

    /// <summary>The value, short enough for a message.</summary>
    public string Brief => Spelling.Shorten(Text ?? Node.Flow());

    /// <summary>The rows of a list as typed, each as its fields' names and values; empty for a single value.</summary>
    public IReadOnlyList<IReadOnlyList<(string Name, string Text)>> Rows =>
        [
            .. ((Node as YamlList)?.Items ?? [])
                .OfType<YamlMap>()
                .Select(row =>
                    row.Entries.Select(cell => (cell.Key.Value, (cell.Value as YamlText)?.Value ?? "")).ToList()
                ),
        ];

    /// <summary>The place of the value.</summary>
    public Location At => Node.At;

    internal YamlNode Node { get; }

    public static GivenInput Of(string name, Located value) =>
        new(new Located(value.At, name), new YamlText(value.At, value.Value));

    /// <summary>A list, from its rows as typed.</summary>
    public static GivenInput Of(string name, IEnumerable<IEnumerable<(string Name, string Text)>> rows, Location at)
    {
        YamlEntry Cell((string Name, string Text) cell) =>
            new(new YamlText(at, cell.Name), new YamlText(at, cell.Text));
        return new GivenInput(
            new Located(at, name),
            new YamlList(at, [.. rows.Select(row => new YamlMap(at, [.. row.Select(Cell)]))])
        );
    }

    public static List<GivenInput> Read(IEnumerable<YamlEntry> entries) =>
        [.. entries.Select(entry => new GivenInput(entry.Key, entry.Value))];

    /// <summary>The inputs with one more, which takes the place of any of its name.</summary>
    public static List<GivenInput> Set(IReadOnlyList<GivenInput> inputs, GivenInput input) =>
        inputs.Any(old => old.Name == input.Name)
            ? [.. inputs.Select(old => old.Name == input.Name ? input : old)]
            : [.. inputs, input];

    /// <summary>The same value, for one family of rule sets alone.</summary>
    public GivenInput For(string family) => new(Key with { Value = $"{family}.{Id}" }, Node);

    /// <summary>True if it is meant for every rule set, or names this one or its family.</summary>
    public bool Reaches(RuleSet? ruleSet) => Scope is not { } scope || scope == ruleSet?.Family || scope == ruleSet?.Id;

    /// <summary>"name: value" on one line, in a form that reads back the same.</summary>
    public string Flow() => $"{MemberFile.Quote(Name)}: {Node.Flow()}";
}
