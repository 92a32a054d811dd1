namespace CompositeShear.Rules;

/// <summary>
/// Inputs that an older rule file defines in its own way, under a name that the member kind has gained since, such as a choice
/// named corrosion. A value given under that name is meant for that rule set alone.
/// </summary>
internal static class OwnNames
{
    /// <summary>True if the input is the member kind's, and a rule gives its name to an input of another type.</summary>
    public static bool IsTakenBy(RuleModel rule, InputDefinition input) =>
        input.Origin == Origin.MemberKind
        && rule.Declared(input.Id) is { Origin: not Origin.MemberKind } own
        && !own.Type.Matches(input.Type);

    /// <summary>The member, with the family's name in front of each such input.</summary>
    public static Member Apply(Member member, MemberKind kind, IReadOnlyList<RuleSet> ruleSets)
    {
        var rules = ruleSets
            .Where(ruleSet => !ruleSet.File.IsBuiltIn && ruleSet.AppliesTo.Contains(kind.Name))
            .Select(ruleSet => (ruleSet.Family, Rule: new ProblemList().Try(default, () => ruleSet.Bind(kind.Name))))
            .Where(each => each.Rule is not null)
            .ToList();
        return rules.Count == 0 ? member : member with { Inputs = [.. member.Inputs.SelectMany(Scoped)] };

        IEnumerable<GivenInput> Scoped(GivenInput given)
        {
            var ofKind = given.Scope is null ? kind.Bound.Declared(given.Id) : null;
            var families = rules
                .Where(each => ofKind is not null && IsTakenBy(each.Rule!, ofKind))
                .Select(each => each.Family);
            return families.Distinct().Select(given.For).DefaultIfEmpty(given);
        }
    }
}
