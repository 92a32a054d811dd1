namespace CompositeShear.Rules;

/// <summary>Runs a rule and records it as a <see cref="Calculation"/>.</summary>
internal static class Tracer
{
    /// <param name="ruleSet">The rule set.</param>
    /// <param name="runner">Its runner, with the inputs set. The calculation keeps it, so do not run it again.</param>
    /// <param name="units">The units of numbers in sentences.</param>
    public static Calculation Trace(RuleSet ruleSet, Runner runner, UnitSystem units)
    {
        var outcome = runner.Interpret(traced: true);
        var diagnosis = new Diagnosis(runner);
        var steps = runner
            .Rule.Items.Where(item => IsShown(runner, diagnosis.Reached, item))
            .Select(item => Record(runner, item))
            .ToList();
        var used = steps.Where(step => !step.IsOutput).Select(step => step.Definition);
        var decisions = outcome.HasValue ? Decisions(runner, diagnosis, outcome, steps, units) : [];
        return new Calculation(ruleSet, outcome, units)
        {
            Values = runner,
            Reason = ReasonOf(runner, diagnosis.Reason(outcome.Status, units)),
            MissingInputs =
                outcome.Status == Status.MissingInput ? [.. diagnosis.Missing.Select(runner.NameInFile)] : [],
            Inputs = steps.FindAll(step => step.Definition is InputDefinition),
            Steps = steps.FindAll(step => step.Definition is StepDefinition),
            Limits = steps.FindAll(step =>
                step.Definition is LimitDefinition { Require: not null, Else: not Consequence.Invalid }
            ),
            Warnings = outcome.HasValue
                ? [.. ResultWarnings.Of(runner, outcome, units), .. ResultWarnings.OfSources(ruleSet, [.. used])]
                : [],
            Notes = [.. runner.Unmet(Consequence.Note, units)],
            Decisions = decisions.ConvertAll(decision => decision.Sentence),
            DecidedSteps = decisions.ConvertAll(decision => decision.Step),
            Shares = outcome.HasValue ? Shares(runner) : [],
            Provenance = steps.Select(step => step.Definition.Provenance ?? default).Append(ruleSet.Provenance).Max(),
        };
    }

    /// <summary>The record of a check that the member has no demand for: only the inputs that show this.</summary>
    public static Calculation NotRequired(RuleSet ruleSet, Runner runner, UnitSystem units)
    {
        runner.Compute(runner.Rule.Items);
        var diagnosis = new Diagnosis(runner);
        var reached = diagnosis.Reach([.. RuleModel.ItemsIn(runner.Rule.Result.RequiredWhen!)]);
        var given = runner.Rule.Inputs.Where(input =>
            IsShown(runner, reached, input) && runner.Presence(input.Index) == 1
        );
        return new Calculation(ruleSet, new Outcome(Status.NotRequired), units)
        {
            Values = runner,
            Reason = diagnosis.Reason(Status.NotRequired, units),
            Inputs = [.. given.Select(input => Record(runner, input))],
            Provenance = ruleSet.Provenance,
        };
    }

    private static string? ReasonOf(Runner runner, string? reason) =>
        reason is not null && runner.IsOtherPlane ? $"In the lateral plane: {reason}" : reason;

    private static bool IsShown(Runner runner, bool[] reached, RuleItem item) =>
        reached[item.Owner < 0 ? item.Index : item.Owner]
        && !double.IsNaN(runner[item.Index])
        && (item.Definition is InputDefinition || runner.Presence(item.Index) == 1)
        && (item.StandsFor < 0 || runner.IsStandingIn(item));

    private static List<(Step Step, string Sentence)> Decisions(
        Runner runner,
        Diagnosis diagnosis,
        Outcome outcome,
        List<Step> steps,
        UnitSystem units
    )
    {
        var result = runner.Rule.Result;
        int[] roots = [result.Main, double.IsNaN(outcome.Design) ? -1 : result.Design];
        var deciding = diagnosis.Reach(Array.FindAll(roots, root => root >= 0));
        var explainer = new Explainer(runner, units);
        return
        [
            .. steps
                .Where(step => step.Definition is StepDefinition { Origin: not Origin.MemberKind })
                .Where(step => deciding[runner.Rule.Names[step.Id].Index])
                .Select(step => (Step: step, Sentence: explainer.Decision(step) ?? ""))
                .Where(decision => decision.Sentence.Length > 0),
        ];
    }

    private static List<Share> Shares(Runner runner) =>
        [
            .. runner
                .Rule.Result.Shares.Where(share => !double.IsNaN(runner[share.Index]))
                .Select(share => new Share(
                    share.Name,
                    new Quantity(runner[share.Index], runner.Rule.Result.Dimension)
                )),
        ];

    private static Step Record(Runner runner, RuleItem item)
    {
        var isInput = item.Definition is InputDefinition;
        var isAssumed = isInput && runner.Presence(item.Index) == 0;
        var standIn = item.StandsFor < 0 ? null : (Branch)item.Formula!;
        var formula = standIn?.Then ?? item.Formula;
        var when = standIn?.Condition ?? item.When;
        return new Step(item.Definition, item.Type, runner[item.Index])
        {
            IsAssumed = isAssumed,
            Formula = formula is not null && (isAssumed || !isInput) ? runner.Fill(formula) : null,
            When = when is null ? null : runner.Fill(when),
            Hook = item.Hook,
            Arguments = [.. item.Arguments.Select((_, place) => Argument(runner, item, place))],
            Details = runner.Calls[item.Index]?.Trace?.Details ?? [],
            IsOutput = item.Owner >= 0,
            Rows = runner.Rows(item.Index) ?? [],
        };
    }

    private static Step Argument(Runner runner, RuleItem item, int place)
    {
        var parameter = item.Hook!.Inputs[place];
        var definition = new StepDefinition(parameter.Name, default) { Symbol = parameter.Symbol };
        var formula = item.Arguments[place];
        return new Step(definition, formula.Type, runner.Calls[item.Index]!.Arguments[place])
        {
            Formula = runner.Fill(formula),
        };
    }
}
