using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>Follows a flag, such as "is stale", from the items that have it to those that use them, along the branches that are taken.</summary>
internal sealed class Dependence(ExcelFormula formulas, IRuleCells cells)
{
    private readonly Dictionary<int, Term> _flags = [];

    /// <summary>The steps whose 'when' may have the flag.</summary>
    private readonly HashSet<int> _withFlaggedCondition = [];

    /// <summary>A step that is skipped passes the flag on to given(), if its 'when' may have it.</summary>
    public bool DoubtsSkippedSteps { get; init; }

    public Term this[int item] => _flags.GetValueOrDefault(item, Term.False);

    public void Set(int item, Term flag) => _flags[item] = flag;

    /// <summary>Whether anything that the item reads has the flag.</summary>
    public Term Inherited(RuleItem item)
    {
        var presence = cells.Presence(item.Index);
        var counts = item.Definition is InputDefinition ? presence.Not : presence.Or(Term.True);
        var own = Term.Any(item.Formulas.Where(formula => !ReferenceEquals(formula, item.When)).Select(Of));
        var ofCondition = item.When is null ? Term.False : Of(item.When);
        if (DoubtsSkippedSteps && ofCondition != Term.False)
        {
            _withFlaggedCondition.Add(item.Index);
        }

        return Term.Any(this[item.Owner], ofCondition, Term.All(counts, own));
    }

    /// <summary>Whether anything that a formula reads has the flag.</summary>
    public Term Of(Expr node) =>
        node switch
        {
            Reference reference => this[reference.Index],
            Given given when _withFlaggedCondition.Contains(given.Target.Index) => this[given.Target.Index],
            Given given => Term.All(cells.Presence(given.Target.Index).Or(Term.True), this[given.Target.Index]),
            Branch branch => Term.Any(
                Of(branch.Condition),
                Taken(branch.Condition, true, branch.Then),
                Taken(branch.Condition, false, branch.Else)
            ),
            Binary { Operator: Operator.And or Operator.Or } logic => Term.Any(
                Of(logic.Left),
                Taken(logic.Left, logic.Operator == Operator.And, logic.Right)
            ),
            Sum => Term.Any(node.Walk().OfType<Reference>().Select(Of)),
            _ => Term.Any(node.Parts.Select(Of)),
        };

    /// <summary>A part counts if its condition leads to it, or has no value.</summary>
    private Term Taken(Expr condition, bool when, Expr part) =>
        Term.All((when ? formulas.Of(condition) : formulas.Of(condition).Not).Or(Term.True), Of(part));
}
