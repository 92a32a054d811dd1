namespace CompositeShear.Rules;

/// <summary>Runs a rule and records it as a <see cref="Calculation"/>.</summary>
internal static class Tracer
{
    public const string NoAsd = "This rule set has no ASD form, so it gives no allowable strength and no verdict.";

    public const string AboveNominal = "The design strength is above the nominal strength. Check the rule set's factors.";

    /// <param name="ruleSet">The rule set.</param>
    /// <param name="runner">Its runner, with the inputs set. The calculation keeps it, so do not run it again.</param>
    /// <param name="units">The units of numbers in sentences.</param>
    public static Calculation Trace(RuleSet ruleSet, Runner runner, UnitSystem units)
    {
        var outcome = runner.Interpret(traced: true);
        var (rule, diagnosis) = (runner.Rule, new Diagnosis(runner));
        var steps = rule.Slots.Where(slot => diagnosis.Reached[slot.Owner < 0 ? slot.Index : slot.Owner] && !double.IsNaN(runner.Values[slot.Index]))
            .Where(slot => slot.Definition is InputDefinition || runner.Presence(slot.Index) == 1).Select(slot => Record(runner, slot)).ToList();
        var hasValue = !double.IsNaN(outcome.Nominal);
        var deciding = diagnosis.Reach(!hasValue ? [] : double.IsNaN(outcome.Design) ? [rule.Result.Nominal] : [rule.Result.Nominal, rule.Result.Design]);
        var explainer = new Explainer(runner, units);
        return new Calculation(ruleSet, outcome, units)
        {
            Runner = runner,
            Reason = diagnosis.Reason(outcome.Status, units),
            MissingInputs = outcome.Status == Status.MissingInput ? Array.ConvertAll(diagnosis.Missing, input => input.Id) : [],
            Inputs = steps.FindAll(step => step.Definition is InputDefinition),
            Steps = steps.FindAll(step => step.Definition is StepDefinition),
            Limits = steps.FindAll(step => step.Definition is LimitDefinition { Require: not null, Else: not Consequence.Invalid }),
            Warnings = !hasValue ? [] :
            [
                .. DesignWarning(runner, outcome) is { } warning ? [warning] : Array.Empty<string>(),
                .. runner.Unmet(Consequence.Warning, units),
                .. Doubts(ruleSet, steps.FindAll(step => !step.IsOutput).ConvertAll(step => step.Definition)),
            ],
            Notes = [.. runner.Unmet(Consequence.Note, units)],
            Decisions = [.. steps.Where(s => s.Definition is StepDefinition { Origin: not Origin.MemberKind } && deciding[rule.Names[s.Id].Slot]).Select(explainer.Decision).OfType<string>()],
            Shares = [.. rule.Result.Shares.Where(s => hasValue && !double.IsNaN(runner.Values[s.Slot])).Select(s => new Share(s.Name, new Quantity(runner.Values[s.Slot], Dimension.Force)))],
            Provenance = Weakest(ruleSet.Provenance, steps),
        };
    }

    /// <summary>What is amiss with the design strength of a run, if anything.</summary>
    public static string? DesignWarning(Runner runner, in Outcome outcome) =>
        runner.WithholdsDesign ? NoAsd : Arithmetic.Less(outcome.Nominal, outcome.Design) == 1 ? AboveNominal : null;

    private static Provenance Weakest(Provenance worst, List<Step> steps)
    {
        foreach (var step in steps)
        {
            worst = step.Definition.Provenance > worst ? step.Definition.Provenance.Value : worst;
        }

        return worst;
    }

    private static Step Record(Runner runner, Slot slot)
    {
        var isInput = slot.Definition is InputDefinition;
        var assumed = isInput && runner.Presence(slot.Index) == 0;
        var call = runner.Calls[slot.Index];
        return new Step(slot.Definition, slot.Type, runner.Values[slot.Index])
        {
            IsAssumed = assumed,
            Formula = slot.Formula is not null && (assumed || !isInput) ? runner.Fill(slot.Formula) : null,
            When = slot.When is null ? null : runner.Fill(slot.When),
            Hook = slot.Hook,
            Arguments = [.. slot.Arguments.Select((argument, i) =>
                new Step(new StepDefinition(slot.Hook!.Inputs[i].Name, default) { Symbol = slot.Hook.Inputs[i].Symbol }, argument.Type, call!.Arguments[i]) { Formula = runner.Fill(argument) })],
            Details = call?.Trace?.Details ?? [],
            IsOutput = slot.Owner >= 0,
            Rows = runner.Lists[slot.Index] ?? [],
        };
    }

    /// <summary>A sentence for whatever is inferred or unverified.</summary>
    public static IEnumerable<string> Doubts(RuleSet ruleSet, List<Definition> steps, string whole = "calculation")
    {
        if (ruleSet.Provenance >= Provenance.Inferred)
        {
            yield return $"This rule set is {Meaning(ruleSet.Provenance)}. {ruleSet.SourceNote}".TrimEnd();
        }

        foreach (var provenance in new[] { Provenance.Inferred, Provenance.Unverified })
        {
            var ids = steps.Where(step => step.Provenance == provenance)
                .Select(step => step switch { LimitDefinition => "the limits", InputDefinition => step.Id, _ => Symbols.Plain(step.Symbol) }).Distinct().ToList();
            if (ids.Count > 0 && provenance > ruleSet.Provenance)
            {
                yield return $"Part of this {whole} is {Meaning(provenance)}. See {Spelling.List(ids)}.";
            }
        }
    }

    private static string Meaning(Provenance provenance) =>
        provenance == Provenance.Inferred ? "inferred: the source is silent or illegible" : "unverified: it was not checked against its source";
}
