using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The summary of a sweep: where in the range the member fails, where it passes, and where there is no verdict.</summary>
internal static class VerdictRanges
{
    /// <summary>Nothing if no point has a verdict.</summary>
    public static List<Block> Of(SweepResult sweep)
    {
        if (!HasVerdict(sweep))
        {
            return [];
        }

        var findings = sweep.Points.Select(FindingAt).ToList();
        var failing = findings.Count(finding => finding.Fails);
        var tone =
            failing > 0 ? Tone.Fail
            : findings.TrueForAll(finding => finding.Passes) ? Tone.Pass
            : Tone.Warning;
        var headline =
            failing == findings.Count ? "Fails over the whole range"
            : failing > 0 ? "Fails in part of the range"
            : tone == Tone.Pass ? "Passes over the whole range"
            : "No failure, but not a pass over the whole range";
        var lines = sweep.IsMap
            ? Shares(findings)
            : sweep.Points.GroupBy(point => point.Case).SelectMany(points => Stretches(sweep, points));
        return [new Verdict(tone, headline, [.. lines, .. HighestUtilization(sweep)])];
    }

    /// <summary>What the verdict does not cover. Nothing if no point has a verdict.</summary>
    public static Block[] Omissions(SweepResult sweep)
    {
        var ruleSets = sweep.Varied.RuleSets;
        var required = ruleSets.Where(
            (_, rule) =>
                sweep.Points.Any(point => point.Results[rule].Status is not (Status.NotRequired or Status.Invalid))
        );
        return HasVerdict(sweep) ? [new NotChecked(sweep.Varied.Member.Kind, ruleSets, [.. required]).Box()] : [];
    }

    private static bool HasVerdict(SweepResult sweep) =>
        sweep.Points.Any(point => point.Results.Any(result => result.Outcome.HasVerdict));

    private static IEnumerable<Prose> Shares(List<PointFinding> findings) =>
        findings
            .CountBy(finding => finding)
            .OrderByDescending(each => each.Key.Fails)
            .Select(each => (Prose)$"At {each.Value} of {findings.Count} points, " + each.Key.Prose + ".");

    /// <summary>Among the results that govern. Nothing if they are all of limits alone.</summary>
    private static IEnumerable<Prose> HighestUtilization(SweepResult sweep)
    {
        var rated =
            from point in sweep.Points
            from result in point.Results
            where result.Governs && result.Utilization is not null
            orderby result.Utilization descending
            select (point, result);
        foreach (var (point, result) in rated.Take(1))
        {
            var places = sweep
                .Varied.Ranges.Zip([point.X, point.Y ?? point.X])
                .Select(each => $"{each.First.Name} = {each.Second.ToString(sweep.Varied.Units)}")
                .Concat(point.Case is null ? [] : [$"{sweep.List!.Name} = {point.Case}"]);
            var under = result.LoadCase is null ? "" : $" under {result.LoadCase}";
            yield return (Prose)"The highest utilization is "
                + Prose.Strong(Figures.Utilization(result.Utilization!.Value))
                + $", at {Spelling.List(places)}, by {sweep.Varied.NameOf(result.RuleSet)}{under}.";
        }
    }

    private static IEnumerable<Prose> Stretches(SweepResult sweep, IGrouping<string?, SweepPoint> points)
    {
        var range = sweep.Varied.Ranges[0];
        var units = sweep.Varied.Units;
        var with = points.Key is null ? "" : $", with {sweep.List!.Name} = {points.Key}";
        foreach (var run in SweepWords.Runs(points, FindingAt))
        {
            // The ends are rounded inwards, so that the finding holds at every value that is named.
            var stretch = new SizeWindow(range.Tidy(run.First.X.Value, units), range.Tidy(run.Last.X.Value, units));
            yield return (Prose)$"{range.Label()} {stretch.Describe(units)}{with}: " + run.Value.Prose + ".";
        }
    }

    /// <summary>As in a check, the result that governs a limit state gives its verdict, and one without a verdict bars a pass.</summary>
    private static PointFinding FindingAt(SweepPoint point)
    {
        var governing = point.Results.Where(result => result.Governs).ToList();
        if (governing.FindAll(result => result.Status == Status.Fail) is [_, ..] failing)
        {
            return new PointFinding($"the member fails in {LimitStates(failing)}", Fails: true);
        }

        if (point.Results.Any(result => result.Status == Status.Invalid))
        {
            return new PointFinding("the inputs do not describe a possible member");
        }

        if (point.Results.Where(result => result.Outcome.IsUnanswered).ToList() is [_, ..] open)
        {
            return new PointFinding(
                $"the check is incomplete, with no verdict from {Spelling.List(open.Select(result => result.RuleSet.ShortTitle))}"
            );
        }

        var passing = governing.FindAll(result => result.Status == Status.Pass);
        var byResearch = passing.FindAll(result => result.RuleSet.Kind != RuleKind.Code);
        return passing.Count == 0 ? new PointFinding("there is no demand to check")
            : byResearch.Count > 0
                ? new PointFinding(
                    $"the member meets the research equation for {LimitStates(byResearch)}, which is not a code check"
                )
            : new PointFinding("the member passes", Passes: true);
    }

    private static string LimitStates(IEnumerable<SweepValue> results) =>
        Spelling.List(results.Select(result => result.RuleSet.LimitState));

    private sealed record PointFinding(string Text, bool Fails = false, bool Passes = false)
    {
        public Prose Prose => Fails ? Prose.Strong(Text) : Text;
    }
}
