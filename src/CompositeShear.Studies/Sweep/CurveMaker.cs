using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Makes the curves over one range, and names every change along them.</summary>
internal static class CurveMaker
{
    /// <summary>The evenly spaced points, and one on each side of every change.</summary>
    /// <param name="sampler">The member.</param>
    /// <param name="count">How many points are evenly spaced.</param>
    /// <param name="changes">Where the changes go.</param>
    public static List<SweepPoint> Make(Sampler sampler, int count, List<SweepChange> changes)
    {
        var varied = sampler.Varied;
        var range = varied.Ranges[0];
        var own = varied.RuleSets.Select((_, rule) => varied.Edges(rule)).ToList();
        var governing =
            varied.RuleSets.Count == 1
                ? []
                : Locator.Find(range, x => LeadRoute(sampler, x), own.SelectMany(edges => edges));
        var points = range.Even(count).Select(x => sampler.At(x)).ToList();
        foreach (var edge in Locator.Merge(range, own.SelectMany(edges => edges).Concat(governing)))
        {
            bool IsIn(List<Edge> edges) => edges.Exists(part => part.Below >= edge.Below && part.Above <= edge.Above);
            var facts = varied
                .RuleSets.Index()
                .Where(each => IsIn(own[each.Index]))
                .SelectMany(each =>
                    ChangeNamer
                        .At(varied, each.Index, edge, sampler.ShownIds)
                        .Facts(!range.IsWhole)
                        .Select(fact => (RuleSet: each.Item, Fact: fact))
                )
                .Concat(IsIn(governing) ? Handovers(sampler, edge) : [])
                .ToList();
            changes.AddRange(
                facts.Select(each => new SweepChange(
                    range.Tidy(edge.At, varied.Units),
                    sampler.Case,
                    each.RuleSet,
                    each.Fact
                ))
            );
            if (facts.Count > 0)
            {
                points.AddRange(
                    range.IsWhole
                        ? [sampler.At(edge.Below), sampler.At(edge.Above)]
                        : [sampler.At(edge.Below, 0, edge.At, -1), sampler.At(edge.Above, 0, edge.At, 1)]
                );
            }
        }

        return
        [
            .. points
                .DistinctBy(point => (point.X, point.Side))
                .OrderBy(point => point.X.Value)
                .ThenBy(point => point.Side),
        ];
    }

    private static Route LeadRoute(Sampler sampler, double x)
    {
        var route = new Route();
        Array.ForEach(sampler.Leads(sampler.Varied.Run(x)), lead => route.Add(lead.Rule, lead.Margin));
        return route;
    }

    private static IEnumerable<(RuleSet RuleSet, EdgeFact Fact)> Handovers(Sampler sampler, Edge edge)
    {
        var ruleSets = sampler.Varied.RuleSets;
        foreach (
            var (before, after) in sampler
                .Leads(sampler.Varied.Run(edge.Below))
                .Zip(sampler.Leads(sampler.Varied.Run(edge.Above)))
                .Where(pair => pair.First.Rule != pair.Second.Rule)
        )
        {
            var ruleSet = ruleSets[after.Rule < 0 ? before.Rule : after.Rule];
            var text =
                after.Rule < 0 ? $"Governs {ruleSet.LimitState} below this value. No rule set governs above it."
                : before.Rule < 0 ? $"Governs {ruleSet.LimitState} above this value. No rule set governs below it."
                : $"Governs {ruleSet.LimitState} above this value, taking over from {ruleSets[before.Rule].ShortTitle}.";
            yield return (ruleSet, new EdgeFact(SweepChangeKind.Governing, null, text));
        }
    }
}
