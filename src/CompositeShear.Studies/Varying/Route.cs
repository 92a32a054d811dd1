using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>
/// Which way a run went at each of its decisions, and how near each was to going another way. Runs that went the same ways
/// evaluated the same formulas, so their margins correspond.
/// </summary>
internal sealed class Route
{
    /// <summary>By item, the formulas that can go more than one way. Most cannot, and need no visit.</summary>
    private static readonly ConditionalWeakTable<RuleModel, Expr[][]> Forks = [];

    public List<double> Ways { get; } = [];

    /// <summary>The run was impossible, out of scope or without a value, so it neither passed nor failed.</summary>
    public bool IsVoid { get; private init; }

    /// <summary>Distances from a change, each in its own units; NaN where there is none.</summary>
    public List<double> Margins { get; } = [];

    /// <summary>
    /// The route of an evaluator's last run, under the load case and in the plane that governed. It has every single
    /// comparison, so the two sides of a window such as "x > 1 and x &lt; 1.001" differ although the condition fails on both.
    /// </summary>
    public static Route Of(MemberEvaluator evaluator, Outcome outcome)
    {
        var run = evaluator.Values;
        var forks = Forks.GetValue(run.Rule, ForksOf);
        var route = new Route { IsVoid = !outcome.Competes && outcome.Status != Status.NotRequired };
        route.Add((int)outcome.Status, outcome.Utilization - 1);
        if (outcome.Status == Status.NotRequired)
        {
            return route;
        }

        route.Ways.Add(evaluator.Governing);
        route.Ways.Add(run.IsOtherPlane ? 1 : 0);
        foreach (var item in run.Rule.Items)
        {
            var value = run[item.Index];
            var presence = run.Presence(item.Index);
            route.Ways.Add(presence);
            route.Ways.Add(item.Type.Kind == DataKind.Quantity && !double.IsNaN(value) ? 0 : value);
            var isCalculated = presence == (item.Definition is InputDefinition ? 0 : 1);
            foreach (var formula in forks[item.Index])
            {
                if (isCalculated || ReferenceEquals(formula, item.When))
                {
                    route.Visit(formula, run, run);
                }
            }
        }

        return route;
    }

    /// <summary>The argument that a min or max takes, or -1. Of several that differ only by rounding, the first.</summary>
    public static int Candidate(Call extreme, Evaluator values)
    {
        var value = values.Evaluate(extreme);
        return extreme
            .Arguments.ToList()
            .FindIndex(argument => Arithmetic.Equal(values.Evaluate(argument), value) == 1);
    }

    public void Add(double way, double margin)
    {
        Ways.Add(way);
        Margins.Add(Math.Abs(margin));
    }

    public bool Matches(Route other) =>
        CollectionsMarshal.AsSpan(Ways).SequenceEqual(CollectionsMarshal.AsSpan(other.Ways));

    private static Expr[][] ForksOf(RuleModel rule) =>
        Array.ConvertAll(rule.Items, item => item.Formulas.Where(CanFork).ToArray());

    private static bool CanFork(Expr formula) =>
        formula
            .Walk()
            .Exists(node =>
                node is Call { Function: Function.Min or Function.Max or Function.Floor or Function.Ceil }
                || (node is Binary binary && binary.Operator.IsComparison())
            );

    private void Visit(Expr node, Evaluator values, RuleValues run)
    {
        switch (node)
        {
            case Binary { Left.Type.Kind: DataKind.Quantity } comparison when comparison.Operator.IsComparison():
                var left = values.Evaluate(comparison.Left);
                var right = values.Evaluate(comparison.Right);
                Add(
                    comparison.Operator is Operator.Equal or Operator.NotEqual
                        ? Arithmetic.Greater(left, right) - Arithmetic.Less(left, right)
                        : values.Evaluate(node),
                    left - right
                );
                break;
            case Call { Function: Function.Min or Function.Max } extreme:
                var value = values.Evaluate(extreme);
                Ways.Add(Candidate(extreme, values));
                Margins.AddRange(extreme.Arguments.Select(argument => Math.Abs(values.Evaluate(argument) - value)));
                break;
            case Call { Function: Function.Floor or Function.Ceil }:
                Ways.Add(values.Evaluate(node));
                break;
            case Sum when values == run:
                ((Sum)run.Fill(node)).Terms.ToList().ForEach(term => Visit(term, Evaluator.OfTrace, run));
                return;
        }

        foreach (var part in values.Taken(node))
        {
            Visit(part, values, run);
        }
    }
}
