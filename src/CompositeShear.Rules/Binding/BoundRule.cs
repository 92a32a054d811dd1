namespace CompositeShear.Rules;

/// <summary>A rule set made ready for one member kind: every name and dimension checked, and everything in dependency order.</summary>
internal sealed class BoundRule
{
    private Kernel? _kernel;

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

    /// <summary>The required slots, less those whose lack of a value would show in another of them.</summary>
    public Slot[] Telling => field ??= [.. Slot.Indices(Required).Except(Required.Where(slot => slot is { When: null, Definition: not InputDefinition }).SelectMany(slot => slot.Formulas).SelectMany(AlwaysRead)).Select(index => Slots[index])];

    public Slot[] Inputs { get; }

    public Slot[] Limits { get; }

    public int[] Impossible { get; }

    public int[] Inapplicable { get; }

    public int[] Scope { get; }

    /// <summary>The slots as compiled code. Compiling takes some tens of milliseconds, so one member is interpreted.</summary>
    public Kernel Kernel => _kernel ??= KernelCompiler.Compile(this);

    /// <summary>The input, step or hook output of that name, if the rule set can use it.</summary>
    public Slot? Find(string name) => Names.TryGetValue(name, out var binding) ? Slots[binding.Slot] : null;

    /// <summary>The input of that name, whether or not the rule set uses it.</summary>
    public InputDefinition? Declared(string name) => Definitions.OfType<InputDefinition>().FirstOrDefault(input => input.Id == name);

    private static IEnumerable<int> AlwaysRead(Expr node) => node switch
    {
        Reference name => [name.Slot],
        Branch or Binary { Operator: Operator.And or Operator.Or } => AlwaysRead(node.Parts[0]),
        _ => node is Sum ? [] : node.Parts.SelectMany(AlwaysRead),
    };
}

/// <summary>Where the results are; -1 for one that the rule set does not have.</summary>
internal sealed record ResultSlots(int Nominal, int Design, int Demand, IReadOnlyList<ShareSlot> Shares)
{
    public bool IsResult(int slot) => slot == Nominal || slot == Design || slot == Demand;
}

internal sealed record ShareSlot(string Name, int Slot);
