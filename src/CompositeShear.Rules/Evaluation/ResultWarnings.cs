namespace CompositeShear.Rules;

/// <summary>What whoever signs must know of a result.</summary>
internal static class ResultWarnings
{
    public const string AboveNominal =
        "The design strength is above the nominal strength. Check the rule set's factors.";

    /// <summary>The warnings of one run, with its numbers.</summary>
    public static IEnumerable<string> Of(RuleValues run, Outcome outcome, UnitSystem units)
    {
        string[] design = OfDesign(run, outcome) is { } warning ? [warning] : [];
        return design.Concat(Limits(run, outcome).Select(limit => run.Message(limit, units)));
    }

    /// <summary>The unmet limits that are told as warnings: those meant as such, and any that the status does not show.</summary>
    public static IEnumerable<RuleItem> Limits(RuleValues run, Outcome outcome) =>
        run.Rule.Limits.Where(limit =>
            run[limit.Index] == 0
            && ((LimitDefinition)limit.Definition).Else switch
            {
                Consequence.Warning => true,
                Consequence.NoPass => outcome.Status != Status.OutOfScope,
                Consequence.Fail => outcome.Status != Status.Fail,
                _ => false,
            }
        );

    /// <summary>What is amiss with the design strength of a run, if anything.</summary>
    public static string? OfDesign(RuleValues run, in Outcome outcome) =>
        run.WithholdsDesign && !run.Rule.Result.IsLimitsAlone ? DesignMethod.NoAsdForm
        : Arithmetic.Less(outcome.Nominal, outcome.Design) == 1 ? AboveNominal
        : null;

    /// <summary>A sentence for whatever is inferred or unverified, and for a formula that may be misread.</summary>
    public static IEnumerable<string> OfSources(RuleSet ruleSet, List<Definition> used, string whole = "calculation")
    {
        if (ruleSet.Provenance >= Provenance.Inferred)
        {
            yield return $"This rule set is {Meaning(ruleSet.Provenance)}. {ruleSet.SourceNote}".TrimEnd();
        }

        foreach (var provenance in new[] { Provenance.Inferred, Provenance.Unverified })
        {
            var names = used.Where(definition => definition.Provenance == provenance)
                .Select(NameOf)
                .Distinct()
                .ToList();
            if (names.Count > 0 && provenance > ruleSet.Provenance)
            {
                yield return $"Part of this {whole} is {Meaning(provenance)}. This applies to {Spelling.List(names)}.";
            }
        }

        foreach (var warning in DecimalCommas.In(used).Select(found => found.Message).Distinct())
        {
            yield return warning;
        }
    }

    private static string NameOf(Definition definition) =>
        definition switch
        {
            LimitDefinition => "the limits",
            InputDefinition => $"the input {definition.Id}",
            _ => Symbols.Plain(definition.Symbol),
        };

    private static string Meaning(Provenance provenance) =>
        provenance == Provenance.Inferred
            ? "inferred: the source does not state it explicitly"
            : "unverified: it was not checked against its source";
}
