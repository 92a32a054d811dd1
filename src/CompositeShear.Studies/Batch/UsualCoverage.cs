using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Says how little a batch checks when it names no rule set and has no load table.</summary>
internal sealed class UsualCoverage
{
    /// <summary>The inputs that show that the members are columns or beams.</summary>
    private static readonly string[] ColumnInputs = [LoadNames.Axial, LoadNames.Moment, LoadNames.LateralMoment, "Lc"];

    private readonly List<string> _checked;
    private readonly List<string> _leftOut;
    private readonly List<string> _given;

    public UsualCoverage(BatchPlan plan, MemberTable table)
    {
        var checkedStates = plan.RuleSets.Select(ruleSet => ruleSet.LimitState).ToList();
        var allStates = plan.RuleSets[0].Library.For(plan.Kind).Select(ruleSet => ruleSet.LimitState);
        _checked = [.. UsualRules.LimitStates.Intersect(checkedStates).Union(checkedStates)];
        _leftOut = [.. allStates.Except(checkedStates).Order(StringComparer.Ordinal)];
        _given =
        [
            .. ColumnInputs.Where(name =>
                table.Header.Columns.Any(column => column.Gives(name)) || plan.Options.IsSet(name)
            ),
        ];
    }

    /// <summary>"Only shear and bond were checked."</summary>
    public string Sentence => $"Only {Spelling.List(_checked)} {Was(_checked)} checked.";

    /// <summary>The same, and what was not checked if the table gives its inputs.</summary>
    public string Warning
    {
        get
        {
            if (_leftOut.Count == 0 || _given.Count == 0)
            {
                return Sentence;
            }

            return $"{Sentence} {Spelling.List(_given)} {(_given.Count == 1 ? "is" : "are")} given, but {Spelling.List(_leftOut)} {Was(_leftOut)} not checked. "
                + "To check the members fully, name a code with --rules, or add --limit-states all.";
        }
    }

    private static string Was(List<string> limitStates) => limitStates.Count == 1 ? "was" : "were";
}
