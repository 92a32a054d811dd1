using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Gathers, over the points of a sweep, the warnings and limits that a check at any of them would print.</summary>
internal sealed class Cautions
{
    private readonly OrderedDictionary<RuleSet, Tally> _tallies = [];

    /// <summary>Takes note of an evaluator's last run.</summary>
    public void Observe(RuleSet ruleSet, MemberEvaluator evaluator, Outcome outcome, UnitSystem units)
    {
        var tally = _tallies.GetValueOrDefault(ruleSet) ?? (_tallies[ruleSet] = new Tally());
        if (outcome.Status is Status.Invalid or Status.NotRequired)
        {
            return;
        }

        var run = evaluator.Values;
        if (!outcome.HasValue)
        {
            tally.Reason ??= new Diagnosis(run).Reason(outcome.Status, units);
            return;
        }

        tally.With++;
        var warned = ResultWarnings.Limits(run, outcome).ToList();
        foreach (var item in run.Rule.Limits.Where(item => run[item.Index] == 0))
        {
            var limit = (LimitDefinition)item.Definition;
            if (limit.Else is Consequence.Warning or Consequence.OutOfScope or Consequence.NoPass or Consequence.Fail)
            {
                tally.Unmet[limit] = tally.Unmet.GetValueOrDefault(limit) + 1;
            }
        }

        // The warnings that no limit gives, such as provenance, depend only on which steps were taken.
        if (tally.Traced.Add(StepsTaken(run)))
        {
            var ofLimits = warned.ConvertAll(limit => run.Message(limit, units));
            tally.Standing.AddRange(evaluator.Trace(evaluator.Governing, units).Warnings.Except(ofLimits));
        }
    }

    /// <summary>A sentence for each, after the names of the rule sets that it concerns.</summary>
    public IEnumerable<string> Sentences(Func<RuleSet, string> nameOf) =>
        _tallies
            .SelectMany(each => Of(each.Value).Select(caution => (Caution: caution, Name: nameOf(each.Key))))
            .GroupBy(each => each.Caution, each => each.Name)
            .Select(same => $"{string.Join(", ", same)}{same.Key.Where}: {same.Key.Text}");

    /// <summary>A hash of which inputs were given and which steps applied.</summary>
    private static long StepsTaken(RuleValues run)
    {
        var hash = run.WantsAsd ? 1L : 0;
        foreach (var item in run.Rule.Items)
        {
            hash = unchecked((hash * 31) + (run.Presence(item.Index) == 1 ? 1 : 0));
        }

        return hash;
    }

    private static IEnumerable<(string Where, string Text)> Of(Tally tally)
    {
        if (tally.Reason is not null)
        {
            yield return (
                tally.With == 0 ? ", no strength anywhere" : ", no strength in part of the range",
                tally.Reason
            );
        }

        foreach (var (limit, count) in tally.Unmet)
        {
            var what = limit.Else switch
            {
                Consequence.OutOfScope => "out of scope ",
                Consequence.NoPass => "no pass ",
                Consequence.Fail => "fails ",
                _ => "",
            };
            var where = count == tally.With ? "throughout" : "in part of the range";
            yield return ($", {what}{where}", ChangeNamer.Why(limit, []));
        }

        foreach (var text in tally.Standing.Distinct())
        {
            yield return ("", text);
        }
    }

    private sealed class Tally
    {
        /// <summary>How many points had a strength.</summary>
        public int With { get; set; }

        /// <summary>Why the first point with no strength had none.</summary>
        public string? Reason { get; set; }

        public OrderedDictionary<LimitDefinition, int> Unmet { get; } = [];

        public HashSet<long> Traced { get; } = [];

        public List<string> Standing { get; } = [];
    }
}
