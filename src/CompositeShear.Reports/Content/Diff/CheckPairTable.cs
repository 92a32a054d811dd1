using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Every check of a member, before and after.</summary>
internal static class CheckPairTable
{
    public static Table Of(
        IEnumerable<(Calculation? Before, Calculation? After)> pairs,
        EditionNames names,
        bool namesRuleSets
    ) =>
        new(
            [new("Check"), new(names.Before), new(names.After), new("Strength", true), new("Utilization", true)],
            [.. pairs.Select(pair => Row(pair.Before, pair.After, namesRuleSets))]
        )
        {
            Caption = "Utilization and design strength under the governing load case, and the change in each",
        };

    private static TableRow Row(Calculation? before, Calculation? after, bool namesRuleSets)
    {
        var ruleSet = (after ?? before)!.RuleSet;
        var isOneRuleSet = before?.RuleSet.Id == after?.RuleSet.Id;
        var areComparable = before is not null && after is not null && before.Dimension == after.Dimension;
        return new TableRow(
            [
                Prose.Lines(
                    $"{Wording.Capital(ruleSet.LimitState)}\n{(namesRuleSets && isOneRuleSet ? ruleSet.ShortTitle : "")}"
                ),
                Cell(before, namesRuleSets && !isOneRuleSet),
                Cell(after, namesRuleSets && !isOneRuleSet),
                DiffWords.Change(
                    areComparable ? StepPair.Relative(before!.Outcome.Design, after!.Outcome.Design) : null
                ),
                DiffWords.Change(
                    areComparable ? StepPair.Relative(before!.Outcome.Utilization, after!.Outcome.Utilization) : null
                ),
            ],
            after?.Status == Status.Fail
        );
    }

    private static Prose Cell(Calculation? result, bool namesRuleSet)
    {
        if (result is null || result.Status == Status.NotRequired)
        {
            return DiffWords.Result(result);
        }

        string?[] details =
        [
            result.Design?.ToString(result.Units),
            result.Load?.Label,
            namesRuleSet ? result.RuleSet.ShortTitle : null,
        ];
        return Prose.Lines($"{DiffWords.Result(result)}\n{string.Join(", ", details.OfType<string>())}");
    }
}
