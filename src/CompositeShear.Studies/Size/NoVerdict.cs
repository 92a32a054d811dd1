using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Finds a load case for which a rule set gives no verdict whatever the value, and says why.</summary>
/// <param name="varied">The member.</param>
/// <param name="rule">The place of the rule set.</param>
/// <param name="values">The values that were searched, in rising order.</param>
internal sealed class NoVerdict(VariedMember varied, int rule, IReadOnlyList<double> values)
{
    private readonly MemberEvaluator _evaluator = varied.Evaluators[rule];

    /// <summary>Null if every load case has a verdict somewhere.</summary>
    public string? OfOneLoadCase()
    {
        var unanswered = Enumerable.Range(0, _evaluator.Count).ToList();
        foreach (var x in values.TakeWhile(_ => unanswered.Count > 0))
        {
            varied.Run(rule, x);
            unanswered.RemoveAll(place => IsAnswered(_evaluator.Evaluate(place)));
        }

        return unanswered.Count == 0 ? null : Describe(unanswered[0]);
    }

    /// <summary>For when every load case has a verdict somewhere, but never all of them together.</summary>
    public string OfAllLoadCases() => Describe(null);

    private static bool IsAnswered(Outcome outcome) => outcome.HasVerdict || outcome.Status == Status.NotRequired;

    private string Describe(int? place)
    {
        // The ends of a stretch are often absurd, such as a wall that corrosion all but takes, so its middle is quoted.
        var grid = Locator.Grid(varied.Ranges[0]).ToHashSet();
        var nearest = values
            .GroupBy(x => (Distance: DistanceFromVerdict(x, place), IsEdge: !grid.Contains(x)))
            .MinBy(same => same.Key)!
            .ToList();
        var middle = nearest[nearest.Count / 2];
        var isConstant = nearest.Count > 1 && Reason(nearest[0], place) == Reason(nearest[^1], place);
        var range = varied.Ranges[0];
        var with = isConstant ? "" : $"With {range.Name} = {range.Describe(middle, varied.Units)}: ";
        var under = place is { } one && _evaluator.LoadAt(one) is { } load ? $" under {load.Label}" : "";
        return $"It gives no verdict for any value{under}. {with}{Reason(middle, place)}";
    }

    private Status Run(double x, int? place)
    {
        var governing = varied.Run(rule, x);
        return (place is { } one ? _evaluator.Evaluate(one) : governing).Status;
    }

    private (bool IsImpossible, int Unmet, Status Status) DistanceFromVerdict(double x, int? place)
    {
        var status = Run(x, place);
        var run = _evaluator.Values;
        var unmet = run.Rule.Scope.Concat(run.Rule.Inapplicable).Count(limit => run[limit] == 0);
        return (status == Status.Invalid, unmet, status);
    }

    private string? Reason(double x, int? place)
    {
        var status = Run(x, place);
        return new Diagnosis(_evaluator.Values).Reason(status, varied.Units);
    }
}
