namespace CompositeShear.Rules;

/// <summary>
/// Inputs that an older rule file defines in its own way, under a name that the member kind has gained since, such as a choice
/// named corrosion. A value given under that name is meant for that rule set alone.
/// </summary>
internal static class OwnNames
{
    /// <summary>
    /// True if the input is the member kind's, and a value under its name is not meant for it: some rule gives the name to an
    /// input of another type, or every rule has an input of its own by that name.
    /// </summary>
    public static bool IsTaken(InputDefinition input, IReadOnlyList<RuleModel> rules)
    {
        var own = rules.Select(rule => OwnOf(rule, input.Id)).OfType<InputDefinition>().ToList();
        var isEveryRules = own.Count > 0 && own.Count == rules.Count;
        return input.Origin == Origin.MemberKind
            && (isEveryRules || own.Exists(other => !other.Type.Matches(input.Type)));
    }

    /// <summary>The member, with the family's name in front of each such input of its own and of its load cases.</summary>
    public static Member Apply(Member member, MemberKind kind, IReadOnlyList<RuleSet> ruleSets)
    {
        if (ruleSets.All(ruleSet => ruleSet.File.IsBuiltIn))
        {
            return member;
        }

        var bound = ruleSets
            .Where(ruleSet => ruleSet.AppliesTo.Contains(kind.Name))
            .Select(ruleSet => (ruleSet.Family, Rule: new ProblemList().Try(default, () => ruleSet.Bind(kind.Name))))
            .Where(each => each.Rule is not null)
            .ToList();
        var rules = bound.ConvertAll(each => each.Rule!);

        // A family's value goes before any plain one, so the load cases' values need the name too, or they would be lost.
        var loads = member.Loads.Select(load => load with { Inputs = AllScoped(load.Inputs) });
        return member with { Inputs = AllScoped(member.Inputs), Loads = [.. loads] };

        List<GivenInput> AllScoped(IReadOnlyList<GivenInput> inputs) =>
            [.. inputs.SelectMany(given => Scoped(given, inputs))];

        IEnumerable<GivenInput> Scoped(GivenInput given, IReadOnlyList<GivenInput> beside)
        {
            if (given.Scope is not null || kind.Bound.Declared(given.Id) is not { } ofKind || !IsTaken(ofKind, rules))
            {
                return [given];
            }

            var families = bound.Where(each => OwnOf(each.Rule!, given.Id) is not null).Select(each => each.Family);

            // A value that the file gives for the family already goes before this one.
            var names = member.Inputs.Concat(beside).Select(input => input.Name);
            return families.Distinct().Select(given.For).ExceptBy(names, scoped => scoped.Name);
        }
    }

    private static InputDefinition? OwnOf(RuleModel rule, string id) =>
        rule.Declared(id) is { Origin: not Origin.MemberKind } own ? own : null;
}
