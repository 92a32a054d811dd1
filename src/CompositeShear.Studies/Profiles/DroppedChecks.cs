using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Refuses a member whose loads call for checks that an agency adopted only for other member kinds.</summary>
internal static class DroppedChecks
{
    /// <param name="member">The member.</param>
    /// <param name="id">What the period names, which has no rule set for the member's kind.</param>
    /// <param name="dropped">Its rule sets.</param>
    /// <param name="applied">The rule sets that are in force for the member.</param>
    /// <param name="problems">Where the refusal goes.</param>
    public static void Refuse(
        Member member,
        Located id,
        IReadOnlyList<RuleSet> dropped,
        List<RuleSet> applied,
        ProblemList problems
    )
    {
        // Profiles of the first release list rule sets for several kinds side by side, and go on working.
        var left = dropped
            .Where(ruleSet => ruleSet.Code is not null || ruleSet.IsAfterFirstRelease)
            .Where(ruleSet => !applied.Exists(other => other.LimitState == ruleSet.LimitState))
            .Select(ruleSet => (ruleSet.LimitState, Loads: LoadsOn(member, ruleSet)))
            .Where(check => check.Loads.Count > 0)
            .ToList();
        if (left.Count == 0)
        {
            return;
        }

        var loads = Spelling.List(left.SelectMany(check => check.Loads).Distinct());
        var limitStates = Spelling.List(left.Select(check => check.LimitState).Distinct());
        problems.Add(
            id.At,
            $"{id.Value} has no rule set for {member.Kind}, and nothing else in this period checks {limitStates}, although the member has {loads}. "
                + $"Add a code that covers {member.Kind} to the period, or check without the profile."
        );
    }

    /// <summary>The member's loads that a rule set would have checked.</summary>
    private static List<string> LoadsOn(Member member, RuleSet ruleSet)
    {
        var checkedLoads = ruleSet.AppliesTo.SelectMany(kind => LoadsOf(ruleSet.Bind(kind))).ToHashSet();
        return
        [
            .. member
                .AllInputs.Where(input => checkedLoads.Contains(input.Id) && !IsZero(input))
                .Select(input => input.Id)
                .Distinct(),
        ];
    }

    /// <summary>The inputs that a demand is made of. A shear that only implies a moment is left to the check for shear.</summary>
    private static IEnumerable<string> LoadsOf(RuleModel rule)
    {
        var result = rule.Result;
        int[] demands =
            result.Interaction is { } interaction ? [interaction.Axial, .. interaction.Moments]
            : result.Demand >= 0 ? [result.Demand]
            : [result.Ratio, .. rule.Failing];
        foreach (var demand in demands.Where(item => item >= 0).Select(item => rule.AsRead(rule.Items[item])))
        {
            var inputs = RuleModel
                .UsedBy(rule.Items, [demand.Index])
                .FindAll(item => item.Definition is InputDefinition);
            var loads = IsLoad(demand)
                ? inputs.FindAll(input => input.Type.Matches(demand.Type))
                : inputs.FindAll(input => IsLoad(input) || input == demand);
            foreach (var load in loads.Count > 0 ? loads : inputs)
            {
                yield return load.Id;
            }
        }
    }

    private static bool IsLoad(RuleItem item) => item.Type.Kind == DataKind.Quantity && item.Type.Dimension.IsLoad;

    private static bool IsZero(GivenInput input) =>
        input.Text is { } text && QuantityParser.TryParse(text, out var typed, out _) && typed.Number == 0;
}
