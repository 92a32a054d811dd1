using CompositeShear.Rules;
using static CompositeShear.Reports.Documents.Typesetter;

namespace CompositeShear.Reports.Documents;

/// <summary>Typesets the facts that settle a filled condition. Each is a true statement.</summary>
/// <param name="units">The units of its numbers.</param>
/// <param name="sources">The calculations from which conditions take their titles.</param>
internal sealed class FactSetter(UnitSystem units, IReadOnlyList<Calculation> sources)
{
    /// <summary>Words in an equation do not wrap, so a longer title gives way to the condition's name.</summary>
    private const int LongestTitle = 64;

    public IEnumerable<MathNode> Each(Expr condition) => Each([condition]);

    /// <summary>The facts of conditions that hold together. "P ≠ 0" is left out beside "P > 0".</summary>
    public IEnumerable<MathNode> Each(IEnumerable<Expr> conditions)
    {
        var facts = conditions.SelectMany(Facts).ToList();
        if (!facts.TrueForAll(IsSkippedStep))
        {
            facts.RemoveAll(IsSkippedStep);
        }

        return facts.Where(fact => !facts.Exists(other => Implies(other, fact))).Select(Set).DistinctBy(StepLines.Text);
    }

    private static bool Implies(Expr stronger, Expr weaker) =>
        stronger is Binary { Operator: Operator.Less or Operator.Greater } ordered
        && weaker is Binary { Operator: Operator.NotEqual } unequal
        && FormulaText.Write(ordered.Left) == FormulaText.Write(unequal.Left)
        && FormulaText.Write(ordered.Right) == FormulaText.Write(unequal.Right);

    /// <summary>A title says what holds, so a named condition that does not hold gives way to the facts against it.</summary>
    private IEnumerable<Expr> Facts(Expr condition) =>
        Explainer
            .Facts(condition)
            .SelectMany(fact =>
                fact is Reference { Value: 0 } name && Find(name.Name)?.Formula is { } formula ? Facts(formula) : [fact]
            );

    /// <summary>True for the fact that a step does not apply. The step is not printed, so its name would tell a reader nothing.</summary>
    private bool IsSkippedStep(Expr fact) =>
        fact is Given { Value: 0 } given && StepNamed(given.Target.Name) is not null;

    private StepDefinition? StepNamed(string id) =>
        sources.Select(source => source.Values?.Rule.Find(id)?.Definition).OfType<StepDefinition>().FirstOrDefault();

    private MathNode Set(Expr fact) =>
        fact switch
        {
            Given given when IsSkippedStep(given) => Row(
                Symbolic.Set(given.Target),
                new MathText("\u00A0does not apply to this member")
            ),
            Binary { Left.Type.Kind: DataKind.Quantity } comparison => Comparison(comparison),
            Binary { Left: Reference { Name: DesignMethod.Input } method } => new MathText(
                $"the method is {method.Type.WordFor(method.Value)!.ToUpperInvariant()}"
            ),
            Binary { Left: Reference { Type.Kind: DataKind.Choice } choice } => Join(
                [Symbolic.Set(choice), new MathText(choice.Type.WordFor(choice.Value)!)],
                "="
            ),
            Given given when Find(given.Target.Name) is { Definition: StepDefinition } => Row(
                Symbolic.Set(given.Target),
                new MathText("\u00A0is known")
            ),
            Reference { Value: 1 } name
                when Find(name.Name)?.Definition.Title is { Length: > 0 and <= LongestTitle } title => new MathText(
                Spelling.InSentence(title)
            ),
            _ => new MathText(Explainer.InWords(fact)),
        };

    private Step? Find(string id) => sources.Select(source => source.Find(id)).FirstOrDefault(step => step is not null);

    /// <summary>A bound such as 69 MPa in a report in ksi is also shown as its source gives it.</summary>
    private bool IsInOtherUnits(Constant bound) =>
        bound.Value != 0
        && QuantityParser.TryParse($"1 {bound.UnitText}", out var typed, out _)
        && typed.Unit.System is { } system
        && system != units;

    /// <summary>A value that is nothing is not also compared with nothing: "Asr = 0", not "Asr = 0 ≤ 0".</summary>
    private MathNode Comparison(Binary comparison)
    {
        var figures = Explainer.FiguresToTell(comparison, units, Figures.Usual);
        if (comparison is { Left: Reference { Value: 0 }, Right: Constant { Value: 0 } })
        {
            return Side(comparison.Left, figures);
        }

        return Join([Side(comparison.Left, figures), Side(comparison.Right, figures)], comparison.Operator.Sign());
    }

    /// <summary>A side in symbols, in numbers, and as its value. A side that is only a number stands once.</summary>
    private MathNode Side(Expr filled, int figures)
    {
        var side = StepLines.Taken(filled);
        var value = NumberSetter.Value(side.Type, Evaluator.OfTrace.Evaluate(side), units, figures);
        if (side is Constant { UnitText.Length: > 0 } bound && IsInOtherUnits(bound))
        {
            return Row(value, new MathText($"({StepLines.Text(Symbolic.Set(bound))})"));
        }

        if (side is Constant or Unary { Operand: Constant })
        {
            return value;
        }

        MathNode[] forms =
            side is Reference
                ? [Symbolic.Set(side), value]
                : [Symbolic.Set(side), NumberSetter.For(side, units).Set(side), value];
        return Join(forms.DistinctBy(StepLines.Text), "=");
    }
}
