using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The cases, minima and maxima of a code's clauses that led to a result, each with its reason.</summary>
internal static class DecisionTable
{
    /// <param name="caption">The name of the check.</param>
    /// <param name="result">Its calculation.</param>
    /// <param name="shown">The decisions of earlier tables, which are not repeated.</param>
    public static Block[] Of(string caption, Calculation result, WorkedSteps shown)
    {
        var rows = result
            .DecidedSteps.Where(step => step.Clause.Length == 0 || Wording.IsCitation(step.Clause))
            .Select(step => (Step: step, Reasons: Reasons(step, result)))
            .Where(decision => decision.Reasons.Count > 0 && shown.Earlier(decision.Step, caption) is null)
            .Select(decision => Row(decision.Step, decision.Reasons, result.Units))
            .ToList();
        Column[] columns = [new("Clause"), new("Step"), new("Value"), new("Because")];
        return rows.Count == 0 ? [] : [new Table(columns, rows) { Caption = caption }];
    }

    private static TableRow Row(Step step, List<Prose> reasons, UnitSystem units)
    {
        var value = StepLines.InCell(StepLines.Value(step, units));
        return new TableRow([step.Clause, step.Title, value, reasons.Aggregate((all, next) => all + "; " + next)]);
    }

    private static List<Prose> Reasons(Step step, Calculation result)
    {
        var facts = StepLines.Reasons(step, result.Units, [result], withMethod: false).Select(StepLines.InCell);
        var extremes = step.Formula is null ? [] : Explainer.Choices(step.Formula).OfType<Call>().Take(1);
        var outcomes = step.Details.OfType<ConditionDetail>().Select(detail => (Prose)detail.Outcome);
        return [.. facts, .. extremes.Select(call => Governing(call, result.Units)), .. outcomes];
    }

    /// <summary>"0.6 Fy governs, as the least of 30 ksi and 569.1 ksi".</summary>
    private static Prose Governing(Call extreme, UnitSystem units)
    {
        var taken = Evaluator.OfTrace.Controlling(extreme);
        var values = extreme.Arguments.Select(term => term.Type.Describe(Evaluator.OfTrace.Evaluate(term), units));
        var term = Typesetter.Symbolic.Set(StepLines.Taken(extreme.Arguments[taken]));
        var which = extreme.Function == Function.Min ? "least" : "greatest";
        return (Prose)term + $" governs, as the {which} of {Spelling.List(values)}";
    }
}
