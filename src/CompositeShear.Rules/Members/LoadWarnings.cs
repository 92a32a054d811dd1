namespace CompositeShear.Rules;

/// <summary>Names the loads that a member with load cases is checked without.</summary>
internal static class LoadWarnings
{
    /// <param name="member">The member.</param>
    /// <param name="usedAs">What a given input is to the rule sets; null if none can use it.</param>
    public static IEnumerable<string> OfOverridden(Member member, Func<GivenInput, InputDefinition?> usedAs)
    {
        var overridden = member
            .Inputs.Where(input => CaseOverrides.IsHidden(member, input.Name) && usedAs(input) is { IsLoad: true })
            .Select(input => $"{input.Name} = {input.Brief}")
            .ToList();
        if (overridden.Count > 0)
        {
            var verb = overridden.Count == 1 ? "is" : "are";
            var them = overridden.Count == 1 ? "it" : "them";
            yield return $"The member's {Spelling.List(overridden)} {verb} not checked, because every load case gives its own. "
                + $"To check {them}, add a load case with {them}.";
        }
    }

    /// <summary>A table of moments along a member often has no axial load, though the member has one.</summary>
    public static IEnumerable<string> OfAssumedZero(Member member, IReadOnlyList<RuleModel> rules)
    {
        var bent = member.Loads.Where(load => load.Inputs.Any(IsMoment)).ToList();
        foreach (var force in ForcesThatDefaultToZero(rules).Where(force => !Gives(member.Inputs, force)))
        {
            var lacking = bent.Where(load => !Gives(load.Inputs, force))
                .Select(load => Spelling.Shorten(load.Name))
                .Distinct()
                .ToList();
            if (lacking.Count == 0)
            {
                continue;
            }

            var where = member.Loads.Any(load => Gives(load.Inputs, force))
                ? CaseOverrides.ListOf(lacking)
                : "every load case";
            yield return AssumedZero(force, where);
        }

        bool IsMoment(GivenInput given) =>
            rules.Any(rule => rule.Declared(given.Id)?.Type.Dimension == Dimension.Moment);
    }

    /// <summary>The member kind's forces that the rules use, and take as zero where they are not given.</summary>
    public static IEnumerable<InputDefinition> ForcesThatDefaultToZero(IEnumerable<RuleModel> rules) =>
        rules
            .SelectMany(rule => rule.Inputs)
            .Select(item => (InputDefinition)item.Definition)
            .Where(input => input is { Origin: Origin.MemberKind, Default: 0 })
            .Where(input => input.Type.Dimension == Dimension.Force)
            .DistinctBy(input => input.Id);

    public static string AssumedZero(InputDefinition force, string where)
    {
        var title = force.Title.Length == 0 ? "" : $" ({force.Title})";
        return $"{force.Id}{title} is not given with the moments, so it was taken as zero in {where}. "
            + $"Give {force.Id} for the member or in the load cases, even if it is 0.";
    }

    private static bool Gives(IEnumerable<GivenInput> inputs, InputDefinition input) =>
        inputs.Any(given => given.Id == input.Id);
}
