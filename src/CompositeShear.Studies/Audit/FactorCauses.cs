using System.Globalization;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The causes that take another value for a resistance factor or a safety factor.</summary>
internal sealed class FactorCauses(TrialRun run)
{
    private static readonly double[] ResistanceFactors = [0.5, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1];
    private static readonly double[] SafetyFactors = [1, 1.1, 1.25, 1.5, 1.67, 2, 3];

    private readonly RuleValues _values = run.Values;

    public IEnumerable<Cause> All()
    {
        var reached = new Diagnosis(_values).Reached;
        return Candidates().Where(item => reached[item.Index] && IsFixedNumber(item)).SelectMany(OtherValues);
    }

    private static string Written(double factor) => factor.ToString("0.00#", CultureInfo.InvariantCulture);

    /// <summary>What lies between the nominal strength and the design strength, and the factors of an interaction equation.</summary>
    private IEnumerable<RuleItem> Candidates()
    {
        var rule = _values.Rule;
        var result = rule.Result;
        return result.Design >= 0 && result.Nominal >= 0
            ? RuleModel.UsedBy(rule.Items, [result.Design]).Except(RuleModel.UsedBy(rule.Items, [result.Nominal]))
            : RuleModel.UsedBy(rule.Items, result.Interaction?.Factors ?? []);
    }

    private bool IsFixedNumber(RuleItem item) =>
        item.Type.Matches(DataType.Number)
        && _values[item.Index] > 0
        && (item.Definition is InputDefinition { Bounds.Integer: false } || Taken(item.Formula) is Constant);

    private Expr? Taken(Expr? formula) =>
        formula is Branch branch ? Taken(_values.Evaluate(branch.Condition) == 1 ? branch.Then : branch.Else) : formula;

    private IEnumerable<Cause> OtherValues(RuleItem factor)
    {
        var own = _values[factor.Index];
        var bounds = (factor.Definition as InputDefinition)?.Bounds ?? Bounds.None;
        var divides = own > 1 || !bounds.Admits(ResistanceFactors[^2]);
        foreach (var other in (divides ? SafetyFactors : ResistanceFactors).Where(bounds.Admits))
        {
            // With a factor of 1, the design strength is often the nominal one, which is a cause of its own.
            if (other != own && !(other == 1 && IsOnlyFactor(own)))
            {
                var phrase = $"{InputCauses.Named(factor)} taken as {Written(other)}, not {Written(own)}";
                yield return new Cause(CauseKind.OtherFactor, factor.Id, phrase, Taking(factor, other))
                {
                    Value = factor.Definition is InputDefinition ? Written(other) : null,
                };
            }
        }
    }

    private bool IsOnlyFactor(double factor)
    {
        var ratio = run.Outcome.Design / run.Outcome.Nominal;
        return Arithmetic.Equal(ratio, factor) == 1 || Arithmetic.Equal(ratio, 1 / factor) == 1;
    }

    private Func<Trial, Trial> Taking(RuleItem factor, double value) =>
        trial => trial.Changing(run.RuleSet, rule => rule.WithValue(factor.Index, value));
}
