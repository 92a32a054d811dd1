using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The causes that misread one formula: another of its cases, a cap left out, or an empirical term in other units.</summary>
internal sealed class FormulaCauses(TrialRun run)
{
    private readonly RuleValues _values = run.Values;

    public IEnumerable<Cause> All()
    {
        var reached = new Diagnosis(_values).Reached;
        var steps = _values.Rule.Items.Where(item =>
            reached[item.Index]
            && item is { Definition: StepDefinition, Formula: not null, Type.Kind: DataKind.Quantity }
        );
        return steps.SelectMany(step => step.StandsFor >= 0 ? LeftOut(step) : In(step, step.Formula!));
    }

    private static Expr Replace(Expr formula, Expr node, Expr other) =>
        ReferenceEquals(formula, node) ? other : formula.MapParts(part => Replace(part, node, other));

    private static string Written(Expr node) => Spelling.Shorten(FormulaText.Plain(node));

    /// <summary>Every outcome of a chain of cases.</summary>
    private static IEnumerable<Expr> Outcomes(Expr node) =>
        node is Branch branch ? Outcomes(branch.Then).Concat(Outcomes(branch.Else)) : [node];

    /// <summary>A step such as a corroded wall or a resultant shear was skipped, and its input used as given.</summary>
    private IEnumerable<Cause> LeftOut(RuleItem step) =>
        _values.IsStandingIn(step)
            ?
            [
                Misreading(
                    CauseKind.OtherInput,
                    step,
                    ((Branch)step.Formula!).Else,
                    $"{_values.Rule.Items[step.StandsFor].Id} as given, in place of {InputCauses.Named(step)}"
                ),
            ]
            : [];

    private IEnumerable<Cause> In(RuleItem step, Expr node)
    {
        var own = node switch
        {
            Branch branch when IsDecidedByNumbers(branch.Condition) => OtherCases(step, branch),
            Call { Function: Function.Min or Function.Max } extreme => OtherCandidates(step, extreme),
            Constant { Digits: "1", UnitText.Length: > 0 } unit => OtherUnits(step, unit),
            _ => [],
        };
        return own.Concat(node is Sum ? [] : _values.Taken(node).SelectMany(part => In(step, part)));
    }

    /// <summary>A branch on a choice is reached by changing the choice.</summary>
    private bool IsDecidedByNumbers(Expr condition) =>
        condition
            .Walk()
            .OfType<Reference>()
            .Any(name =>
                name.Type.Kind != DataKind.Choice || _values.Rule.Items[name.Index].Definition is StepDefinition
            );

    private IEnumerable<Cause> OtherCases(RuleItem step, Branch branch)
    {
        var notTaken = _values.Evaluate(branch.Condition) == 1 ? branch.Else : branch.Then;
        return Outcomes(notTaken)
            .Select(other =>
                Misreading(
                    CauseKind.OtherBranch,
                    step,
                    Replace(step.Formula!, branch, other),
                    $"{InputCauses.Named(step)} calculated with {Written(other)}, a case that does not apply"
                )
            );
    }

    private IEnumerable<Cause> OtherCandidates(RuleItem step, Call extreme)
    {
        var taken = Route.Candidate(extreme, _values);
        return extreme
            .Arguments.Where((_, place) => taken >= 0 && place != taken)
            .Select(other =>
                Misreading(
                    CauseKind.OtherBranch,
                    step,
                    Replace(step.Formula!, extreme, other),
                    $"{InputCauses.Named(step)} calculated with {Written(other)}, where {Written(extreme.Arguments[taken])} controls"
                )
            );
    }

    private IEnumerable<Cause> OtherUnits(RuleItem step, Constant unit) =>
        UnitSlips
            .From(new Unit(unit.UnitText, unit.Value, unit.Type.Dimension))
            .Select(other =>
                Misreading(
                    CauseKind.Units,
                    step,
                    Replace(step.Formula!, unit, unit with { Value = other.Factor }),
                    $"a unit error: {InputCauses.Named(step)} calculated in {other.Pretty}, where its formula is for {unit.UnitText}"
                )
            );

    private Cause Misreading(CauseKind kind, RuleItem step, Expr formula, string phrase) =>
        new(kind, step.Id, phrase, trial => trial.Changing(run.RuleSet, rule => rule.WithFormula(step.Index, formula)));
}
