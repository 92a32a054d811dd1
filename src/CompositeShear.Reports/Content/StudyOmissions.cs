using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>What was not checked in a study of many members or many values, which has no single check to ask.</summary>
/// <param name="kind">The member kind.</param>
/// <param name="ruleSets">Every rule set that was run.</param>
/// <param name="required">Those that were required at least once.</param>
internal sealed class StudyOmissions(string kind, IReadOnlyList<RuleSet> ruleSets, IReadOnlyList<RuleSet> required)
{
    public Callout Box() =>
        new(Tone.Neutral, NotChecked.Title, [LimitStates(), .. Clauses().Select(text => (Prose)text)])
        {
            IsInColumns = true,
        };

    /// <summary>The publication, without the rule set's own section, since another clause is cited after it.</summary>
    private static string SourceOf(RuleSet ruleSet) => ruleSet.Code?.ShortTitle ?? ruleSet.ShortTitle.Split(" §")[0];

    private string LimitStates()
    {
        var states = required.Select(ruleSet => ruleSet.LimitState).Distinct().ToList();
        var unloaded = ruleSets.Select(ruleSet => ruleSet.LimitState).Except(states).ToList();
        var others = states.Count == 0 ? "Every limit state." : $"Any limit state other than {Spelling.List(states)}.";
        return unloaded.Count == 0 ? others : $"{others} No load is given for {Spelling.List(unloaded, "or")}.";
    }

    private IEnumerable<string> Clauses()
    {
        var applied = ruleSets.ToList();
        var ofCodes =
            from code in ruleSets.Select(ruleSet => ruleSet.Code).OfType<DesignCode>().Distinct()
            from cover in code.Covers
            where Coverage.IsOpen(cover, applied)
            select (Source: code.ShortTitle, Cover: cover);
        var ofRuleSets =
            from ruleSet in required
            from cover in Coverage.LeftOpen(ruleSet, applied)
            select (Source: SourceOf(ruleSet), Cover: cover);
        return ofCodes
            .Concat(ofRuleSets)
            .Where(entry => entry.Cover.Kinds?.Contains(kind) != false)
            .DistinctBy(entry => entry.Cover.Subject)
            .Select(entry => $"{entry.Cover.Subject.TrimEnd('.')}{Citation(entry.Source, entry.Cover.Clause)}.");
    }

    /// <summary>Nothing where words such as "Other standards" stand in place of a clause.</summary>
    private string Citation(string source, string clause)
    {
        if (!Wording.IsCitation(clause))
        {
            return "";
        }

        return ruleSets.DistinctBy(SourceOf).Count() == 1 ? $" ({clause})" : $" ({source}: {clause})";
    }
}
