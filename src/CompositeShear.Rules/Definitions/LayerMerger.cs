namespace CompositeShear.Rules;

/// <summary>Lays layers over each other, key by key, into the definitions that hold for one member kind.</summary>
internal sealed class LayerMerger(string kind, IReadOnlyList<string> kinds, TakenNames taken, ProblemList problems)
{
    /// <summary>Keys that stand or fall together: a new formula leaves nothing of the old cases, nor of the note that explained them.</summary>
    private static readonly (string[] Given, string[] Dropped)[] Groups =
    [
        (["formula", "cases", "hook"], ["formula", "cases", "hook", "with", "note", "provenance"]),
        (["default", "default_formula"], ["default", "default_formula"]),
        (["min", "above"], ["min", "above"]),
        (["max", "below"], ["max", "below"]),
    ];

    private readonly OrderedDictionary<Key, Entry> _entries = [];

    /// <summary>The names that a rule set has taken over from a part with 'yields: true'.</summary>
    private readonly HashSet<string> _givenUp = [];

    public List<Definition> Merge(IEnumerable<Layer> layers)
    {
        // A part counts where it is first included. Laid again, it would undo what was changed since.
        var parts = new HashSet<RuleFile>();
        foreach (
            var layer in layers.Where(layer =>
                layer.For?.Contains(kind) != false && (layer.Part is null || parts.Add(layer.Part))
            )
        )
        {
            var fields = layer.Fields.Reporting(problems);
            foreach (var id in fields.Scalars("remove"))
            {
                Remove(id);
            }

            foreach (var (name, node) in fields.Entries("inputs"))
            {
                Add(layer, "inputs", name, node);
            }

            foreach (var (section, idKey) in new[] { ("steps", "id"), ("limits", "require"), ("notes", "text") })
            {
                foreach (var item in fields.Items(section))
                {
                    var node =
                        section == "notes" && item is YamlText
                            ? new YamlMap(item.At, [new YamlEntry(new YamlText(item.At, "text"), item)])
                            : item;
                    var keys = new Fields(
                        node,
                        $"an entry of '{section}'",
                        section == "steps" ? Keys.Step
                            : section == "limits" ? Keys.Limit
                            : Keys.Note,
                        problems
                    );
                    if ((keys.Scalar("id") ?? keys.Scalar(idKey)) is { } name)
                    {
                        // An id that is merged in from an anchor above names this entry, on its own line.
                        Add(layer, section, name.At.Line < item.At.Line ? name with { At = item.At } : name, node);
                    }
                    else
                    {
                        keys.Require(idKey);
                    }
                }
            }
        }

        foreach (var name in taken.OfRuleSet)
        {
            WarnOfOwn(name);
        }

        return ReadAll();
    }

    private static bool Yields(Entry entry) => entry.Origin == Origin.MemberKind && entry.Layer.Yields;

    /// <summary>True if a definition stands by itself, and does not merely change some keys of an earlier one.</summary>
    private static bool IsWhole(string section, YamlNode node) =>
        section != "inputs"
        || (node is YamlMap map && map.Entries.Any(entry => entry.Key.Value is "dimension" or "choices" or "items"));

    private static YamlNode Overlay(YamlNode under, YamlNode over)
    {
        if (under is not YamlMap old || over is not YamlMap changes)
        {
            return over;
        }

        var keys = changes.Entries.Select(entry => entry.Key.Value).ToHashSet();
        keys.UnionWith([.. Groups.Where(group => keys.Overlaps(group.Given)).SelectMany(group => group.Dropped)]);
        return changes with
        {
            Entries = [.. old.Entries.Where(entry => !keys.Contains(entry.Key.Value)), .. changes.Entries],
        };
    }

    /// <summary>The definitions, less the steps and limits of yielding parts that rest on a name which was given up.</summary>
    private List<Definition> ReadAll()
    {
        var definitions = _entries.Values.Select(Read).ToList();
        var yielding = definitions
            .Where((definition, place) => definition is not InputDefinition && Yields(_entries.GetAt(place).Value))
            .ToList();
        while (_givenUp.Count > 0 && yielding.Find(UsesNameGivenUp) is { } dropped)
        {
            yielding.Remove(dropped);
            definitions.Remove(dropped);
            _givenUp.Add(dropped.Id);
        }

        return definitions;
    }

    /// <summary>The author may have meant to amend the built-in definition, so every calculation says that this did not happen.</summary>
    private void WarnOfOwn(string name)
    {
        if (
            !_entries.TryGetValue(new Key(false, name), out var own)
            || !_entries.ContainsKey(new Key(false, taken.Rename(name)))
        )
        {
            return;
        }

        YamlText Text(string value) => own.Name with { Value = value };
        var text =
            $"The amendment defines a {name} of its own. The rule set that it amends keeps its {name}, under the name {taken.Rename(name)}. "
            + "To amend that one, use that name.";
        var note = new YamlMap(own.Name.At, [new(Text("text"), Text(text)), new(Text("warn"), Text("true"))]);
        Add(own.Layer, "notes", Text($"own-{name}"), note);
    }

    private bool UsesNameGivenUp(Definition definition) =>
        definition.Formulas.OfType<Formula>().SelectMany(formula => formula.Names).Any(_givenUp.Contains);

    private Definition Read(Entry entry)
    {
        Definition definition = entry.Section switch
        {
            "inputs" => DefinitionReader.Input(entry.Name, entry.Node, problems),
            "steps" => DefinitionReader.Step(entry.Name, entry.Node, problems),
            "limits" => DefinitionReader.Limit(entry.Name, entry.Node, problems),
            _ => DefinitionReader.Note(entry.Name, entry.Node, problems),
        };
        return definition with { Origin = entry.Origin, AmendedBy = entry.Layer.AmendedBy };
    }

    private void Remove(YamlText id)
    {
        var key = new Key(_entries.ContainsKey(new Key(true, id.Value)), id.Value);
        if (_entries.TryGetValue(key, out var entry) && entry.Origin == Origin.MemberKind)
        {
            problems.Add(id.At, $"{id.Value} belongs to the member kind {kind}, so a rule set cannot remove it.");
        }
        else if (!_entries.Remove(key))
        {
            problems.Add(
                id.At,
                $"There is no '{Spelling.Shorten(id.Value)}' to remove for {kind}. {Spelling.Suggest(id.Value, _entries.Keys.Select(k => k.Id))}"
            );
        }
    }

    private bool IsForKind(Layer layer, YamlNode node)
    {
        var wanted =
            node is YamlMap map && map.Entries.FirstOrDefault(entry => entry.Key.Value == "for") is { } found
                ? new Fields(map with { Entries = [found] }, "this", ["for"], problems).Scalars("for")
                : null;
        foreach (
            var stray in wanted?.Where(name => layer.Origin == Origin.RuleSet && !kinds.Contains(name.Value)) ?? []
        )
        {
            problems.Add(
                stray.At,
                $"'{Spelling.Shorten(stray.Value)}' is not in this rule set's 'applies_to'. {Spelling.Suggest(stray.Value, kinds)}"
            );
        }

        return wanted?.Any(name => name.Value == kind) != false;
    }

    private void Add(Layer layer, string section, YamlText name, YamlNode node)
    {
        var isLimit = section is "limits" or "notes";
        if (TakenNames.IsBuiltIn(layer))
        {
            node = taken.Rename(name, node);
            name = isLimit ? name : taken.Rename(name);
        }

        var key = new Key(isLimit, name.Value);
        if (!IsForKind(layer, node))
        {
            return;
        }

        if (!_entries.TryGetValue(key, out var old))
        {
            _entries[key] = new Entry(section, name, node, layer, layer.Origin);
        }
        else if (Yields(old) && layer.Origin != Origin.MemberKind && IsWhole(section, node))
        {
            _entries[key] = new Entry(section, name, node, layer, layer.Origin);
            _givenUp.UnionWith(key.IsLimit ? [] : [name.Value]);
        }
        else if (
            old.Section != section
            || ReferenceEquals(old.Layer, layer)
            || (old.Origin == Origin.MemberKind && section != "inputs")
        )
        {
            problems.Add(
                name.At,
                $"'{Spelling.Shorten(name.Value)}' is already defined for {kind}, at {old.Name.At.File}:{old.Name.At.Line}. Give this one another id."
            );
        }
        else
        {
            _entries[key] = new Entry(section, name, Overlay(old.Node, node), layer, old.Origin);
        }
    }

    private sealed record Key(bool IsLimit, string Id);

    private sealed record Entry(string Section, YamlText Name, YamlNode Node, Layer Layer, Origin Origin);
}
