using System.Text.RegularExpressions;

namespace CompositeShear.Rules;

/// <summary>
/// The names that a user's rule file defines for itself, and that its member kind or the rule set that it amends has gained
/// since. The built-in definition takes a prefix, so that each file's formulas keep their own meaning.
/// </summary>
internal sealed partial class TakenNames
{
    public const string Prefix = "builtin_";

    private static readonly string[] FormulaKeys =
    [
        "formula",
        "when",
        "require",
        "default_formula",
        "stands_for",
        "greatest_of",
        "cases",
        "with",
    ];

    private readonly HashSet<string> _names;

    private TakenNames(IEnumerable<string> ofKind, IReadOnlyList<string> ofRuleSet)
    {
        _names = [.. ofKind, .. ofRuleSet];
        OfRuleSet = ofRuleSet;
    }

    public static TakenNames None { get; } = new([], []);

    /// <summary>Those of the amended rule set, which the author might have meant to amend.</summary>
    public IReadOnlyList<string> OfRuleSet { get; }

    /// <param name="layers">The layers that count for one member kind.</param>
    /// <param name="released">The names that the amended rule set had when it was first released; null if it does not say.</param>
    public static TakenNames Find(IReadOnlyList<Layer> layers, IReadOnlyList<string>? released)
    {
        var own = layers.Where(layer => !IsBuiltIn(layer)).ToList();
        if (own.Count == 0)
        {
            return None;
        }

        var definitions = own.SelectMany(DefinitionsIn).ToList();
        var yielding = NamesIn(layers.Where(layer => layer is { Origin: Origin.MemberKind, Yields: true }));
        var ofKind = definitions.Where(each => yielding.Contains(each.Name) && (each.IsStep || each.IsWhole));

        // To amend a step, a file need not use it. One that describes a step anew and then uses it means one of its own.
        var gained = NamesIn(layers.Where(layer => layer.IsBuiltIn && layer.Origin != Origin.MemberKind));
        gained.ExceptWith(NamesIn(layers.Where(layer => layer.Origin == Origin.MemberKind)));
        gained.RemoveWhere(name => released?.Contains(name) != false);
        var used = own.SelectMany(WordsIn).ToHashSet();
        var ofRuleSet = definitions.Where(each =>
            gained.Contains(each.Name) && each.IsWhole && used.Contains(each.Name)
        );
        return new TakenNames(ofKind.Select(each => each.Name), [.. ofRuleSet.Select(each => each.Name).Distinct()]);
    }

    /// <summary>True for a layer that the user's rule set stands on: a built-in file, or any member kind.</summary>
    public static bool IsBuiltIn(Layer layer) => layer.IsBuiltIn || layer.Origin == Origin.MemberKind;

    /// <summary>A name as the built-in layers now know it.</summary>
    public string Rename(string name) => _names.Contains(name) ? Prefix + name : name;

    /// <summary>A name or a formula of a built-in layer.</summary>
    public YamlText Rename(YamlText text) =>
        _names.Count == 0 ? text : text with { Value = Token().Replace(text.Value, token => Rename(token.Value)) };

    /// <summary>A definition of a built-in layer. One that is renamed keeps the symbol that its name gave it.</summary>
    public YamlNode Rename(YamlText name, YamlNode definition)
    {
        if (_names.Count == 0 || definition is not YamlMap map)
        {
            return definition;
        }

        var entries = map
            .Entries.Select(entry => IsFormula(entry) ? entry with { Value = RenameAll(entry) } : entry)
            .ToList();
        if (_names.Contains(name.Value) && Describes(map) && !Has(map, "symbol"))
        {
            entries.Add(new YamlEntry(name with { Value = "symbol" }, name with { Value = Symbols.For(name.Value) }));
        }

        return map with
        {
            Entries = entries,
        };
    }

    public OtherPlane? Rename(OtherPlane? plane) =>
        plane is null
            ? null
            : plane with
            {
                Loads = [.. plane.Loads.Select(Rename)],
                Swaps = [.. plane.Swaps.Select(pair => (Rename(pair.A), Rename(pair.B)))],
            };

    private static bool IsFormula(YamlEntry entry) => FormulaKeys.Contains(entry.Key.Value);

    private static bool Has(YamlNode node, params string[] keys) =>
        node is YamlMap map && map.Entries.Any(entry => keys.Contains(entry.Key.Value));

    /// <summary>True for an input or a step, as against a limit or a note.</summary>
    private static bool Describes(YamlMap map) => Has(map, "dimension", "choices", "formula", "cases", "hook");

    private static HashSet<string> NamesIn(IEnumerable<Layer> layers) =>
        [.. layers.SelectMany(DefinitionsIn).Select(each => each.Name)];

    private static IEnumerable<(string Name, bool IsStep, bool IsWhole)> DefinitionsIn(Layer layer)
    {
        // Faults are reported when the layers are merged.
        var fields = layer.Fields.Reporting(new ProblemList());
        foreach (var (name, node) in fields.Entries("inputs"))
        {
            yield return (name.Value, false, Has(node, "dimension", "choices", "items"));
        }

        foreach (var step in fields.Items("steps").OfType<YamlMap>())
        {
            if (step.Entries.FirstOrDefault(entry => entry.Key.Value == "id")?.Value is YamlText id)
            {
                yield return (id.Value, true, Has(step, "dimension", "choices", "title"));
            }
        }
    }

    /// <summary>The words of a layer's formulas and of its result.</summary>
    private static IEnumerable<string> WordsIn(Layer layer)
    {
        var fields = layer.Fields.Reporting(new ProblemList());
        var definitions = fields
            .Entries("inputs")
            .Select(entry => entry.Value)
            .Concat([.. fields.Items("steps"), .. fields.Items("limits"), .. fields.Items("notes")]);
        var formulas = definitions
            .OfType<YamlMap>()
            .SelectMany(map => map.Entries.Where(IsFormula))
            .Select(entry => entry.Value);
        return formulas
            .Append(fields.Node("result"))
            .SelectMany(TextsIn)
            .SelectMany(text => Token().Matches(text).Select(token => token.Value));
    }

    private static IEnumerable<string> TextsIn(YamlNode? node) =>
        node switch
        {
            YamlText text => [text.Value],
            YamlList list => list.Items.SelectMany(TextsIn),
            YamlMap map => map
                .Entries.Where(entry => entry.Key.Value != "clause")
                .SelectMany(entry => TextsIn(entry.Value)),
            _ => [],
        };

    /// <summary>A quoted word, a quantity or a name. A function and a hook's output after its dot are none.</summary>
    [GeneratedRegex(@"'[^']*'|\[[^\]]*\]|(?<![\w.])\w+\b(?!\()")]
    private static partial Regex Token();

    private YamlNode RenameAll(YamlEntry entry) => entry.Key.Value == "clause" ? entry.Value : RenameAll(entry.Value);

    private YamlNode RenameAll(YamlNode node) =>
        node switch
        {
            YamlText text => Rename(text),
            YamlList list => list with { Items = [.. list.Items.Select(RenameAll)] },
            YamlMap map => map with
            {
                Entries = [.. map.Entries.Select(entry => entry with { Value = RenameAll(entry) })],
            },
            _ => node,
        };
}
