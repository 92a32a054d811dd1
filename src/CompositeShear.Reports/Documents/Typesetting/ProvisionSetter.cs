using CompositeShear.Rules;

namespace CompositeShear.Reports.Documents;

/// <summary>Typesets a provision with no numbers in it, as a code prints it: √f′c without its unit, and conditions in words.</summary>
/// <param name="items">The items of the rule set, from which conditions take their titles.</param>
internal sealed class ProvisionSetter(IEnumerable<RuleItem> items) : Typesetter
{
    /// <summary>Words in an equation do not wrap, and a provision may stand in half the width of a page.</summary>
    private const int LongestTitle = 42;

    private readonly List<string> _unitNotes = [];

    /// <summary>A sentence for each root that has been set without its unit.</summary>
    public IEnumerable<Prose> UnitNotes => _unitNotes.Distinct().Select(note => (Prose)note);

    protected override (MathNode Math, int Precedence)? Leaf(Expr node)
    {
        if (EmpiricalTerms.UnderRoot(node) is var (quantity, unit) && !node.Walk().Skip(1).Any(IsMarked))
        {
            _unitNotes.Add($"{Symbols.Plain(quantity.Symbol)} and its square root are in {unit.UnitText}.");
            return (new MathRoot(Set(quantity)), Operator.Power.Precedence());
        }

        return TitleOf(node) is { } title ? (new MathText(title), Operator.Add.Precedence()) : base.Leaf(node);
    }

    private string? TitleOf(Expr node)
    {
        if (node is not Reference { Type.Kind: DataKind.Condition } condition)
        {
            return null;
        }

        var title = items.FirstOrDefault(item => item.Id == condition.Name)?.Definition.Title;
        return title is { Length: > 0 and <= LongestTitle } ? Spelling.InSentence(title) : null;
    }
}
