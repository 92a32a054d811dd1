using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What to validate, with the place of each option for messages.</summary>
internal sealed record ValidationRequest(
    IReadOnlyList<Located> Rules,
    Formula? Where,
    TableOptions Table,
    UnitSystem? Units = null
)
{
    /// <summary>A built-in table is run with the choices that its paper made, and not with the defaults of the rule sets.</summary>
    public bool FollowsPapers { get; init; } = true;

    public static ValidationRequest From(ValidationOptions options) =>
        new(
            Located.Unplaced(options.Rules),
            options.Where is null ? null : new Formula(Text(options.Where)),
            new TableOptions { Set = [.. options.Set.Select(pair => new Setting(Text(pair.Key), Text(pair.Value)))] }
        );

    /// <summary>Those that are named, or else all, codes first. With a member kind, only those for it.</summary>
    /// <exception cref="InputException">One does not exist, has faults, or is for another kind.</exception>
    public List<RuleSet> RuleSets(RuleLibrary library, string? kind)
    {
        var problems = new ProblemList();
        var wanted = kind is null ? null : library.Kind(kind).Name;
        var found =
            Rules.Count > 0
                ? library.FindEach(Rules, problems, wanted)
                :
                [
                    .. UsualRules
                        .Among(wanted is null ? library.RuleSets : library.For(wanted))
                        .OrderBy(ruleSet => ruleSet.Kind),
                ];
        foreach (var other in found.Where(ruleSet => wanted is not null && !ruleSet.AppliesTo.Contains(wanted)))
        {
            problems.Add(
                Rules[0].At,
                $"{other.Id} applies to {Spelling.List(other.AppliesTo)}, and these specimens are {wanted}. Leave it out."
            );
        }

        problems.ThrowIfAny();
        return found;
    }

    private static Located Text(string value) => new(default, value);
}
