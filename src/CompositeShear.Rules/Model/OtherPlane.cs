namespace CompositeShear.Rules;

/// <summary>A member kind's 'other_plane': how the member is turned, so that a rule set for one plane checks the lateral one too.</summary>
/// <param name="Loads">The lateral loads. Without any, the member is not turned.</param>
/// <param name="Swaps">The inputs that change places.</param>
/// <param name="Note">What a report says of a calculation in that plane.</param>
internal sealed record OtherPlane(IReadOnlyList<string> Loads, IReadOnlyList<(string A, string B)> Swaps, string Note)
{
    /// <param name="file">The member kind's top-level keys.</param>
    /// <param name="kind">The member kind, bound on its own.</param>
    public static OtherPlane? Read(Fields file, RuleModel kind)
    {
        if (file.Node("other_plane") is not { } node)
        {
            return null;
        }

        var fields = new Fields(node, "'other_plane'", Keys.OtherPlane, file.Problems);
        fields.Require("loads", "swap");
        var swaps = new List<(string A, string B)>();
        var swapped = new HashSet<string>();
        foreach (var (first, value) in fields.Entries("swap"))
        {
            var second = fields.AsScalar(value, first.Value)?.Value ?? "";
            var areAlike =
                kind.Declared(second) is { } other && kind.Declared(first.Value)?.Type.Matches(other.Type) == true;
            if (areAlike && swapped.Add(first.Value) && swapped.Add(second))
            {
                swaps.Add((first.Value, second));
            }
            else
            {
                file.Problems.Add(
                    first.At,
                    "Each entry of 'swap' must pair two inputs of the member kind that have the same dimension, as in B: H. An input can be in only one pair."
                );
            }
        }

        foreach (var load in fields.Scalars("loads").Where(load => !swapped.Contains(load.Value)))
        {
            file.Problems.Add(
                load.At,
                $"'{Spelling.Shorten(load.Value)}' is not under 'swap'. Pair it with the load of the main plane."
            );
        }

        return new OtherPlane(fields.Texts("loads") ?? [], swaps, fields.Text("note") ?? "This is the lateral plane.");
    }

    /// <summary>The inputs that a rule set must hold to be turned: the loads, and both of every pair that it uses.</summary>
    /// <param name="used">What the rule set uses.</param>
    /// <param name="all">All that its layers define.</param>
    public IEnumerable<string> InputsFor(IEnumerable<Definition> used, IEnumerable<Definition> all)
    {
        var names = used.OfType<InputDefinition>().Select(input => input.Id).Concat(Loads).ToHashSet();
        var ofKind = all.Where(IsOfKind).Select(input => input.Id).ToHashSet();
        return Swaps
            .Where(pair => names.Contains(pair.A) || names.Contains(pair.B))
            .SelectMany(pair => new[] { pair.A, pair.B })
            .Where(ofKind.Contains);
    }

    /// <summary>The same in terms of one rule set's items. An input that the rule set has redefined for itself stays in place.</summary>
    public PlaneItems For(RuleModel rule)
    {
        var partners = new Dictionary<int, int>();
        foreach (var (a, b) in Swaps)
        {
            if (
                rule.Find(a) is { } first
                && rule.Find(b) is { } second
                && IsOfKind(first.Definition)
                && IsOfKind(second.Definition)
            )
            {
                partners[first.Index] = second.Index;
                partners[second.Index] = first.Index;
            }
        }

        var loads = Loads.Select(load => rule.Find(load)?.Index ?? -1).Where(partners.ContainsKey);
        return new PlaneItems([.. loads], partners, Note);
    }

    private static bool IsOfKind(Definition definition) => definition is InputDefinition { Origin: Origin.MemberKind };
}

/// <summary>The items that turn a member into its other plane.</summary>
/// <param name="Loads">The lateral loads.</param>
/// <param name="Partners">For each input that changes places, the one whose value it takes.</param>
/// <param name="Note">What a report says of a calculation in that plane.</param>
internal sealed record PlaneItems(int[] Loads, IReadOnlyDictionary<int, int> Partners, string Note);
