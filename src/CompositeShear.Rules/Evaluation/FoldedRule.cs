namespace CompositeShear.Rules;

/// <summary>What is left of a rule once everything that no open input can change is replaced by its value.</summary>
internal sealed class FoldedRule
{
    private readonly double[] _values;

    /// <summary>Laid out as <see cref="Runner.Values"/> is.</summary>
    private readonly bool[] _isFixed;

    /// <param name="blank">A run with no input given. It is only read.</param>
    /// <param name="isOpen">By slot, whether members may give the input.</param>
    public FoldedRule(Runner blank, bool[] isOpen)
    {
        (Rule, _values, _isFixed) = (blank.Rule, blank.Values, new bool[blank.Values.Length]);
        foreach (var whole in Rule.Slots)
        {
            var slot = whole with { When = FoldAny(whole.When), Formula = FoldAny(whole.Formula), Arguments = [.. whole.Arguments.Select(Fold)] };
            var presence = PresenceOf(slot.Index);
            _isFixed[presence] = slot.Owner >= 0 ? _isFixed[PresenceOf(slot.Owner)] : !isOpen[slot.Index] && slot.When is null or Constant;
            var isSkipped = slot.Definition is not InputDefinition && _values[presence] != 1;
            _isFixed[slot.Index] = _isFixed[presence] && (isSkipped || slot is { Hook: null, Owner: < 0, Formula: null or Constant });
            if (!_isFixed[slot.Index])
            {
                Slots.Add(slot.When is Constant ? slot with { When = null } : slot);
            }
        }

        Needed = [.. Slot.Indices(Array.FindAll(Rule.Required, slot => slot.Definition is not InputDefinition))];
        foreach (var slot in Enumerable.Reverse(Slots).Where(slot => Needed.Contains(slot.Index) && slot.Definition is not InputDefinition))
        {
            Needed.UnionWith(slot.Owner >= 0 ? [slot.Owner] : slot.When is null ? slot.Formulas.SelectMany(AlwaysRead) : AlwaysRead(slot.When));
        }

        Needed.UnionWith(Slots.FindAll(slot => Needed.Contains(slot.Owner)).Select(output => output.Index));
        foreach (var slot in Slots.Where(slot => slot is { When: null, Definition: not InputDefinition } && slot.Formula?.Walk().TrueForAll(IsSure) == true))
        {
            Needed.Add(slot.Index);
        }
    }

    public BoundRule Rule { get; }

    /// <summary>The slots that may differ between members, in order.</summary>
    public List<Slot> Slots { get; } = [];

    /// <summary>
    /// The slots without whose value a member has no result, and plain arithmetic on those alone. Any other may lack a value
    /// in an ordinary member, as one that reads a blank input does.
    /// </summary>
    public HashSet<int> Needed { get; }

    /// <summary>Where a slot's presence is among a run's values.</summary>
    public int PresenceOf(int slot) => Rule.Slots.Length + slot;

    /// <summary>One of a run's values, if it is the same for every member.</summary>
    public double? Fixed(int index) => _isFixed[index] ? _values[index] : null;

    private static Constant Of(double value, Expr node) => new(value, "") { Type = node.Type };

    private static IEnumerable<int> AlwaysRead(Expr node) => node switch
    {
        Reference name => [name.Slot],
        Branch or Binary { Operator: Operator.And or Operator.Or } => AlwaysRead(node.Parts[0]),
        _ => node is Sum ? [] : node.Parts.SelectMany(AlwaysRead),
    };

    /// <summary>True if only an overflow can deny this node a value, where its parts and the needed slots have theirs.</summary>
    private bool IsSure(Expr node) => node switch
    {
        Reference name => Needed.Contains(name.Slot) && Rule.Slots[name.Slot] is { When: null, Owner: < 0 },
        Binary { Operator: Operator.Divide } ratio => ratio.Right is Constant { Value: not 0 },
        Binary { Operator: Operator.Power } power => power.Right is Constant { Value: 2 or 3 or 4 },
        _ => node is not (Call or Sum or Constant { Value: double.NaN }),
    };

    private Expr? FoldAny(Expr? node) => node is null ? null : Fold(node);

    private Expr Fold(Expr whole) => whole.MapParts(Fold) switch
    {
        Word word => Of(word.Index, word),
        Reference { Column: < 0, Type.Kind: not DataKind.List } name when Fixed(name.Slot) is { } value => Of(value, name),
        Given given when Fixed(PresenceOf(given.Target.Slot)) is { } value => Of(value, given),
        Branch { Condition: Constant test } branch => test.Value switch { 1 => branch.Then, 0 => branch.Else, _ => Of(double.NaN, branch) },
        Binary { Operator: Operator.And or Operator.Or, Left: Constant left } logic => left.Value == (logic.Operator == Operator.And ? 1 : 0) ? logic.Right : left,
        Binary { Operator: Operator.And or Operator.Or } logic => logic,
        (Unary or Binary or Call) and var node when node.Parts.Any(part => part is Constant { Value: double.NaN }) => Of(double.NaN, node),
        (Unary or Binary or Call) and var node when node.Parts.All(part => part is Constant) => Of(Evaluator.OfTrace.Evaluate(node), node),
        var node => node,
    };
}
