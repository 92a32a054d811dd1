using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A step, written out.</summary>
/// <param name="Item">The step, with the written-out formula and the clause that it comes from.</param>
/// <param name="Conditions">What was taken to be so in choosing among formulas, as in "Lv is not given".</param>
/// <param name="Substituted">The ids of the steps whose formulas it now holds.</param>
internal sealed record EquationLine(RuleItem Item, List<string> Conditions, HashSet<string> Substituted)
{
    /// <summary>The steps that it is only another name for.</summary>
    public IReadOnlyList<int> Aliases { get; init; } = [];
}

/// <summary>
/// Writes a rule set's steps as a code prints them. A short step is substituted in a formula of its own dimension, so
/// Vn = Vs + Vc becomes the whole equation. Cases that compare numbers are kept. Any other choice goes as it did for one member.
/// </summary>
internal sealed class Substitution(RuleValues member)
{
    /// <summary>The most names, numbers and operations of a formula that is substituted.</summary>
    private const int LargestTerm = 15;

    private readonly Dictionary<int, EquationLine> _lines = [];

    public RuleModel Rule => member.Rule;

    /// <summary>True for a step of the rule set itself, and false for an input or a section property.</summary>
    public static bool IsProvision(RuleItem item) =>
        item is { Definition: StepDefinition step, StandsFor: < 0, Owner: < 0 }
        && (step.Origin != Origin.MemberKind || step.AmendedBy is not null);

    public EquationLine Of(int index)
    {
        if (!_lines.TryGetValue(index, out var line))
        {
            line = WriteOut(Rule.Items[index]);
            _lines[index] = line;
        }

        return line;
    }

    /// <summary>The steps of the rule set that a line still names.</summary>
    public IEnumerable<int> StepsIn(EquationLine line) =>
        line
            .Item.Formulas.SelectMany(RuleModel.ItemsIn)
            .Select(index => Rule.Items[index].Owner >= 0 ? Rule.Items[index].Owner : index)
            .Where(index => IsProvision(Rule.Items[index]))
            .Distinct();

    private static bool ComparesNumbers(Expr condition)
    {
        var nodes = condition.Walk();
        return nodes.Exists(node => node is Binary { Left.Type.Kind: DataKind.Quantity })
            && !nodes.Exists(node => node is Given);
    }

    /// <summary>Each node is a new object, so that one use of a term can be marked and another not.</summary>
    private static Expr Copy(Expr node) => node.Parts.Count == 0 ? node with { } : node.MapParts(Copy);

    private static EquationLine WithClause(EquationLine line, string? clause) =>
        string.IsNullOrEmpty(clause)
            ? line
            : line with
            {
                Item = line.Item with { Definition = line.Item.Definition with { Clause = clause } },
            };

    private EquationLine WriteOut(RuleItem item)
    {
        var line = new EquationLine(item with { When = null }, [], []);
        if (item.Formula is null || !IsProvision(item))
        {
            return line;
        }

        var formula = Choose(item.Formula, line.Conditions);
        line = WithClause(line, ClauseTaken(item.Formula));
        if (formula is Reference name && IsProvision(Rule.Items[name.Index]) && name.Index != Rule.Result.Nominal)
        {
            var same = Of(name.Index);
            Absorb(line, same);
            line = line with
            {
                Item = same.Item with { Index = item.Index, Definition = line.Item.Definition },
                Aliases = [name.Index, .. same.Aliases],
            };
            line = WithClause(line, same.Item.Definition.Clause);
            formula = same.Item.Formula;
        }
        else
        {
            formula = Substitute(formula, formula, line);
        }

        return line with
        {
            Item = line.Item with { Formula = formula is null ? null : Copy(formula) },
        };
    }

    /// <summary>The formula without the branches that the member's choices and given inputs rule out.</summary>
    private Expr Choose(Expr node, List<string> conditions)
    {
        if (node is not Branch branch || Taken(branch) is not { } taken)
        {
            return node.MapParts(part => Choose(part, conditions));
        }

        var facts = Explainer.Facts(member.Fill(branch.Condition));
        conditions.AddRange(facts.Where(fact => fact is not Given { Value: 1 }).Select(InWords));
        return Choose(taken, conditions);
    }

    /// <summary>Null for a branch that is kept.</summary>
    private Expr? Taken(Branch branch) =>
        ComparesNumbers(branch.Condition)
            ? null
            : member.Evaluate(branch.Condition) switch
            {
                1 => branch.Then,
                0 => branch.Else,
                _ => null,
            };

    private string? ClauseTaken(Expr formula)
    {
        if (formula is not Branch branch || Taken(branch) is not { } taken)
        {
            return null;
        }

        return ClauseTaken(taken) ?? (ReferenceEquals(taken, branch.Then) ? branch.ThenClause : branch.ElseClause);
    }

    private string InWords(Expr fact) =>
        fact switch
        {
            Binary { Left.Type.Kind: DataKind.Quantity } comparison =>
                $"{FormulaText.Plain(comparison.Left)} {comparison.Operator.Sign()} {FormulaText.Plain(comparison.Right)}",
            Binary { Left: Reference { Name: DesignMethod.Input } method } =>
                $"the method is {method.Type.WordFor(method.Value)!.ToUpperInvariant()}",
            Reference name when Rule.Items[name.Index].Formula is { } condition => string.Join(
                " and ",
                Explainer.Facts(member.Fill(condition)).Select(InWords).Distinct()
            ),
            _ => Explainer.InWords(fact),
        };

    private Expr Substitute(Expr node, Expr whole, EquationLine line, bool isInCondition = false)
    {
        if (node is not Reference name)
        {
            return node.MapParts(part =>
                Substitute(part, whole, line, isInCondition || part.Type.Kind == DataKind.Condition)
            );
        }

        if (!IsProvision(Rule.Items[name.Index]) || name.Index == Rule.Result.Nominal)
        {
            return node;
        }

        var term = Of(name.Index);
        var isOfItsKind = isInCondition ? name.Type.Kind == DataKind.Condition : name.Type.Matches(line.Item.Type);
        var isRepeated = RuleModel.ItemsIn(whole).Count(index => index == name.Index) > 1;
        var isWanted =
            name.Symbol.Contains('/', StringComparison.Ordinal)
            || (isOfItsKind && (!isRepeated || term.Item.Formula is Constant or Reference));
        if (
            !isWanted
            || term.Item.Formula?.Walk() is not { Count: <= LargestTerm } nodes
            || nodes.Exists(part => part is Branch)
        )
        {
            return node;
        }

        Absorb(line, term);
        return term.Item.Formula;
    }

    private static void Absorb(EquationLine line, EquationLine term)
    {
        line.Conditions.AddRange(term.Conditions);
        line.Substituted.Add(term.Item.Id);
        line.Substituted.UnionWith(term.Substituted);
    }
}
