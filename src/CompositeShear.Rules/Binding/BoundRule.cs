namespace CompositeShear.Rules;

/// <summary>A rule set made ready for one member kind: every name and dimension checked, and everything in dependency order.</summary>
internal sealed class BoundRule
{
    private Dictionary<string, InputDefinition>? _declared;

    public BoundRule(string kind, IReadOnlyList<Definition> definitions, Slot[] slots, IReadOnlyDictionary<string, Binding> names, ResultSlots result, Slot[] required)
    {
        (Kind, Definitions, Slots, Names, Result, Required) = (kind, definitions, slots, names, result, required);
        Inputs = Array.FindAll(slots, slot => slot.Definition is InputDefinition);
        Limits = Array.FindAll(slots, slot => slot.Definition is LimitDefinition);
        (Impossible, Inapplicable, Scope) = (LimitsOf(Consequence.Invalid), LimitsOf(Consequence.NotApplicable), LimitsOf(Consequence.OutOfScope));

        int[] LimitsOf(Consequence consequence) => Slot.Indices(Array.FindAll(Limits, s => ((LimitDefinition)s.Definition).Else == consequence));
    }

    public string Kind { get; }

    /// <summary>Everything that the layers define, used or not.</summary>
    public IReadOnlyList<Definition> Definitions { get; }

    /// <summary>What the rule set can use. Each slot depends only on those before it.</summary>
    public Slot[] Slots { get; }

    public IReadOnlyDictionary<string, Binding> Names { get; }

    public ResultSlots Result { get; }

    /// <summary>The slots that must have a value unless they are skipped: the rule set's own steps, its results and its limits.</summary>
    public Slot[] Required { get; }

    public Slot[] Inputs { get; }

    public Slot[] Limits { get; }

    public int[] Impossible { get; }

    public int[] Inapplicable { get; }

    public int[] Scope { get; }

    /// <summary>The input, step or hook output of that name, if the rule set can use it.</summary>
    public Slot? Find(string name) => Names.TryGetValue(name, out var binding) ? Slots[binding.Slot] : null;

    /// <summary>The input of that name, whether or not the rule set uses it.</summary>
    public InputDefinition? Declared(string name) => (_declared ??= Definitions.OfType<InputDefinition>().ToDictionary(input => input.Id)).GetValueOrDefault(name);
}

/// <summary>Where the results are; -1 for one that the rule set does not have.</summary>
internal sealed record ResultSlots(int Nominal, int Design, int Demand, IReadOnlyList<ShareSlot> Shares)
{
    public bool IsResult(int slot) => slot == Nominal || slot == Design || slot == Demand;
}

internal sealed record ShareSlot(string Name, int Slot);
