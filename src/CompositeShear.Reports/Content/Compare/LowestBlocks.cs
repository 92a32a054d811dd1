using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What governs a comparison, if a profile says so, and what is lowest.</summary>
internal sealed class LowestBlocks(ComparisonView view)
{
    /// <summary>The most limit states that the box speaks of. Of more, it takes the most critical.</summary>
    private const int MostInBox = 2;

    private Comparison Comparison => view.Comparison;

    /// <summary>Under a profile, the verdict of the adopted rule sets. Otherwise there is no verdict, only a lowest.</summary>
    public Verdict Box()
    {
        var leads = view.LimitStates.Select(Comparison.Lowest.GetValueOrDefault).OfType<Lead>().ToList();
        var named =
            leads.Count <= MostInBox
                ? leads
                : [leads.MinBy(lead => (lead.Basis, Ranking.Score(lead.Result.Outcome, Basis.Utilization)))!];
        if (Comparison.Adopted is { Results.Count: 0 })
        {
            return new Verdict(
                Tone.Warning,
                "NO VERDICT",
                ["The agency adopted no rule set for these limit states.", .. named.Select(Lowest)]
            );
        }

        if (Comparison.Adopted is not null)
        {
            var box = Headline.Of(Comparison).Box();
            return box with
            {
                Lines = [.. box.Lines, .. named.Where(lead => !IsAdopted(lead)).Select(Lowest), .. NotAdopted()],
            };
        }

        var unanswered = view.LimitStates.Where(state => !Comparison.Lowest.ContainsKey(state)).ToList();
        var fails = leads.Exists(lead => lead.Result.Status == Status.Fail);
        Prose[] lines =
        [
            .. named.SelectMany(lead =>
                Others(lead.Result.RuleSet.LimitState, onlyFailingResearch: true).Prepend(Lowest(lead))
            ),
            .. unanswered.SelectMany(state =>
                Others(state, onlyFailingResearch: true)
                    .Prepend($"{Wording.Capital(state)}: no code gives a result within its scope.")
            ),
            .. OtherLimitStates(),
            "This is not a verdict. The code that your agency has adopted governs: name the agency's profile with --profile.",
        ];
        if (fails)
        {
            return new Verdict(Tone.Fail, "LOWEST FAILS", lines);
        }

        return new Verdict(
            unanswered.Count > 0 ? Tone.Warning : Tone.Neutral,
            leads.Count == 0 ? "NO RESULT" : "LOWEST",
            lines
        );
    }

    /// <summary>For one limit state: what governs, what is lowest and by what margin, and what could not be ranked.</summary>
    public Bullets Ranked(string state)
    {
        List<Prose> lines = [];
        if (view.HasProfile && Comparison.Leads.GetValueOrDefault(state) is { } adopted)
        {
            lines.Add(
                (Prose)"Governed by "
                    + Prose.Strong(view.Name(adopted.Result))
                    + $": {ComparisonView.Measure(adopted.Result, adopted.Basis)}."
            );
        }

        var lead = Comparison.Lowest.GetValueOrDefault(state);
        lines.Add(
            lead is null ? "No code gives a result for this member within its scope." : Lowest(lead) + Margin(lead)
        );
        lines.AddRange(Others(state, onlyFailingResearch: false));
        var unranked = Comparison
            .Check.ResultsFor(state)
            .Where(result => result.RuleSet.Kind == RuleKind.Code && lead is not null)
            .Where(result => !result.Outcome.Competes || double.IsNaN(Ranking.Score(result.Outcome, lead!.Basis)))
            .Select(result => $"{view.Name(result)}, {Wording.Status(result)}")
            .ToList();
        return new Bullets(unranked.Count == 0 ? lines : [.. lines, $"Not ranked: {string.Join("; ", unranked)}."]);
    }

    private bool IsAdopted(Lead lead) => lead.Ties.Prepend(lead.Result).Any(Comparison.IsAdopted);

    /// <summary>A member with no load cases is compared in the usual limit states only, whatever its loads.</summary>
    private IEnumerable<Prose> OtherLimitStates()
    {
        var wereNamed = Comparison.ForOtherKinds.Count == 0;
        var areUsual = !Comparison.Check.LimitStates.Except(UsualRules.LimitStates).Any();
        if (!wereNamed && areUsual)
        {
            yield return Prose.Strong(
                $"Only {Spelling.List(view.LimitStates)} {(view.LimitStates.Count == 1 ? "is" : "are")} compared. "
            ) + "For any other limit state, add --limit-states all.";
        }
    }

    private IEnumerable<Prose> NotAdopted()
    {
        var states = view.LimitStates.Except(Comparison.Adopted!.LimitStates).ToList();
        return states.Count == 0 ? [] : [$"The agency adopted no rule set for {Spelling.List(states, "or")}."];
    }

    /// <summary>Of editions that tie, a current one is named first.</summary>
    private Prose Lowest(Lead lead)
    {
        var tied = lead.Ties.Prepend(lead.Result).OrderBy(Comparison.IsSuperseded).ToList();
        var result = tied[0];
        var ties = tied.Count == 1 ? "" : $" It ties with {Spelling.List(tied.Skip(1).Select(view.Name))}.";
        return (Prose)$"The lowest strength in {result.RuleSet.LimitState} is by "
            + Prose.Strong(view.Name(result))
            + $": {ComparisonView.Measure(result, lead.Basis)}{(result.Load is { } load ? $" ({load.Label})" : "")}.{ties}";
    }

    private string Margin(Lead lead) =>
        lead is { Next: { } next, Margin: { } margin }
            ? $" The next, {view.Name(next)}, is {Wording.Percent(margin)} stronger ({ComparisonView.Measure(next, lead.Basis)})."
            : "";

    /// <summary>The lowest current code if the lowest of all is none, and the lowest research equation if the lowest of all is none.</summary>
    private IEnumerable<Prose> Others(string state, bool onlyFailingResearch)
    {
        var results = Comparison.Check.ResultsFor(state);
        var current = results.FindAll(result =>
            result.RuleSet.Kind == RuleKind.Code && !Comparison.IsSuperseded(result)
        );
        if (!current.Exists(view.IsLowest) && Governing.Among(current) is { } code)
        {
            yield return $"Among current codes, the lowest strength is by {view.Name(code.Result)}: {ComparisonView.Measure(code.Result, code.Basis)}.";
        }

        var research = results.FindAll(result => result.RuleSet.Kind == RuleKind.Research);
        if (
            !research.Exists(view.IsLowest)
            && Governing.Among(research) is { } paper
            && (!onlyFailingResearch || paper.Result.Status == Status.Fail)
        )
        {
            yield return $"Among research equations, the lowest strength is by {paper.Result.RuleSet.ShortTitle}: {ComparisonView.Measure(paper.Result, paper.Basis)}. It is not a code check.";
        }
    }
}
