using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The clauses that stay unchecked when several rule sets are applied together.</summary>
internal static class Coverage
{
    /// <summary>The clauses that a rule set says it does not cover, and that none of those applied with it makes up for.</summary>
    public static IEnumerable<Cover> LeftOpen(RuleSet ruleSet, IReadOnlyList<RuleSet> applied)
    {
        var covers = CoversOf(ruleSet);
        var ofSameCode = applied.Where(other => other.Code is not null && other.Code == ruleSet.Code);
        var supplied = ofSameCode.SelectMany(other => WhollyCovered(CoversOf(other))).ToHashSet();

        // Where this rule set covers a clause in part, the number does not show which part another one covers.
        supplied.ExceptWith(covers.Where(cover => cover.IsCovered).Select(cover => cover.Clause));
        return covers.Where(cover => IsOpen(cover, applied) && !supplied.Contains(cover.Clause));
    }

    /// <summary>True for a clause that is not covered, unless it belongs to a limit state that one of these rule sets checks.</summary>
    public static bool IsOpen(Cover cover, IReadOnlyList<RuleSet> applied) =>
        !cover.IsCovered && !applied.Any(ruleSet => ruleSet.LimitState == cover.LimitState);

    /// <summary>A faulty entry is for the linter to report. It stops no check.</summary>
    private static List<Cover> CoversOf(RuleSet ruleSet) =>
        new ProblemList().Try(default, () => Cover.Of(ruleSet)) ?? [];

    private static IEnumerable<string> WhollyCovered(List<Cover> covers) =>
        covers
            .GroupBy(cover => cover.Clause)
            .Where(same => same.All(cover => cover.IsCovered))
            .Select(same => same.Key);
}
