using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The verdict that heads a report. It never says more than the results show.</summary>
internal sealed class Headline
{
    private readonly MemberCheck _check;
    private readonly List<Calculation> _required;
    private readonly Dictionary<string, Conclusion> _byState;

    private Headline(MemberCheck check, IEnumerable<Calculation> results)
    {
        _check = check;
        _required = [.. results.Where(result => result.Status != Status.NotRequired)];
        _byState = _required.GroupBy(StateOf).ToDictionary(state => state.Key, state => OfLimitState([.. state]));
        Conclusion = Combine(_byState.Values);
    }

    public Conclusion Conclusion { get; }

    public string Word => WordFor(Conclusion);

    /// <summary>The calculation with a verdict that is the most critical of all limit states; null if none has a verdict.</summary>
    public Calculation? Governing =>
        _required
            .Where(result => _check.Governs(result) || _byState[StateOf(result)] >= Conclusion.Incomplete)
            .Select(WorstVerdict)
            .OfType<Calculation>()
            .MinBy(result => (Precedence(result), Ranking.Score(result.Outcome, Basis.Utilization)));

    /// <summary>Green is for a pass with nothing to doubt in the rule sets behind it.</summary>
    public Tone Tone =>
        Conclusion switch
        {
            Conclusion.Fail => Tone.Fail,
            Conclusion.StrengthOnly => Tone.Neutral,
            Conclusion.Pass or Conclusion.MeetsTheEquation when !HasLeftOut && !Doubts().Any() => Tone.Pass,
            _ => Tone.Warning,
        };

    /// <summary>Rule sets that nobody named gave no verdict, and are not counted.</summary>
    private bool HasLeftOut { get; init; }

    public static Headline Of(MemberCheck check) => new(check, check.Results);

    public static Headline Of(MemberCheck check, string state) => new(check, check.ResultsFor(state));

    /// <summary>Under a profile, only the adopted rule sets count. A comparison of every rule set there is does not need a verdict from each.</summary>
    public static Headline Of(Comparison comparison, string? state = null)
    {
        var check = comparison.Adopted ?? comparison.Check;
        var results = state is null ? [.. check.Results] : check.ResultsFor(state);
        var wereNamed = comparison.ForOtherKinds.Count == 0 || comparison.Adopted is not null;
        var counted = results.FindAll(result =>
            wereNamed
            || result.Outcome.HasVerdict
            || check.Governs(result)
            || !check.Governing.ContainsKey(StateOf(result))
        );
        return new Headline(check, counted)
        {
            HasLeftOut = results.Except(counted).Any(result => result.Outcome.IsUnanswered),
        };
    }

    /// <summary>The result or, if a load case with no verdict governs it, the worst case that has one; null if none has.</summary>
    public static Calculation? WorstVerdict(Calculation result) =>
        result.Outcome.HasVerdict
            ? result
            : result
                .Cases.Where(each => each.Outcome.HasVerdict)
                .MinBy(each => Ranking.Score(each.Outcome, Basis.Utilization))
                ?.Calculation;

    public static Conclusion Combine(IEnumerable<Conclusion> conclusions)
    {
        var all = conclusions.ToList();
        var worst = all.DefaultIfEmpty().Max();
        var hasPass = all.Exists(each =>
            each is Conclusion.Pass or Conclusion.MeetsTheEquation or Conclusion.PassByCodeOnly
        );
        return hasPass && worst is Conclusion.StrengthOnly or Conclusion.NoVerdict ? Conclusion.Incomplete : worst;
    }

    public static string WordFor(Conclusion conclusion) =>
        (conclusion == Conclusion.NotRequired ? Conclusion.NoVerdict : conclusion).Phrase().ToUpperInvariant();

    /// <summary>"Shear: PASS". A verdict names the limit states that it is true of, if there are only one or two.</summary>
    public static string Qualified(string word, List<string> limitStates) =>
        limitStates.Count is 1 or 2 ? $"{Wording.Capital(Spelling.List(limitStates))}: {word}" : word;

    /// <summary>The box: the word, what governs, and whatever keeps it from being a plain pass.</summary>
    public Verdict Box() => new(Tone, Qualified(Word, Subjects()), [.. Answer(), .. Reservations(), .. Doubts()]);

    private static string StateOf(Calculation result) => result.RuleSet.LimitState;

    private static bool IsCode(Calculation result) => result.RuleSet.Kind == RuleKind.Code;

    private static Conclusion OfLimitState(List<Calculation> results)
    {
        var codePasses = results.Exists(result => IsCode(result) && result.Status == Status.Pass);
        var failures = results.FindAll(result => result.Status == Status.Fail);
        if (failures.Exists(result => IsCode(result) || !codePasses))
        {
            return Conclusion.Fail;
        }

        if (results.TrueForAll(result => result.Outcome.HasVerdict))
        {
            return failures.Count > 0 ? Conclusion.PassByCodeOnly
                : codePasses ? Conclusion.Pass
                : Conclusion.MeetsTheEquation;
        }

        if (results.Exists(result => result.Outcome.HasVerdict || result.Cases.Any(each => each.Outcome.HasVerdict)))
        {
            return Conclusion.Incomplete;
        }

        var onlyLackDemand = results.TrueForAll(result =>
            result.Status == Status.Computed && !result.Outcome.IsUnanswered
        );
        return onlyLackDemand ? Conclusion.StrengthOnly : Conclusion.NoVerdict;
    }

    /// <summary>A failure comes before a pass, and research gives way to a code of the same limit state.</summary>
    private int Precedence(Calculation result)
    {
        var givesWay = !IsCode(result) && _required.Exists(other => IsCode(other) && StateOf(other) == StateOf(result));
        return (result.Status == Status.Fail ? 0 : 2) + (givesWay ? 1 : 0);
    }

    /// <summary>The limit states that the word is true of.</summary>
    private List<string> Subjects() =>
        [
            .. _byState
                .Where(state =>
                    state.Value == Conclusion
                    || (
                        Conclusion is Conclusion.Incomplete or Conclusion.NoVerdict
                        && state.Value >= Conclusion.StrengthOnly
                    )
                )
                .Select(state => state.Key),
        ];

    private IEnumerable<Prose> Answer()
    {
        if (Governing is { } result)
        {
            var state = StateOf(result);
            var isPartial = Conclusion == Conclusion.Incomplete;
            var where = Wording.Where(result);
            var lead =
                isPartial ? $"Of the results with a verdict, {state} governs{where}, by "
                : _byState.Count > 1 ? $"{Wording.Capital(state)} governs{where}, by "
                : $"Governed{where} by ";
            return [(Prose)lead + Prose.Strong(Wording.Provision(result)) + ".", AnswerBlocks.Answer(result)];
        }

        var strengths = _required.Where(_check.Governs).Take(2);
        return _required.Count == 0
            ? ["No load is given that any of these checks applies to."]
            : strengths.Select(each => Prose.Strong($"{each.RuleSet.ShortTitle}. ") + AnswerBlocks.Answer(each));
    }

    private IEnumerable<Prose> Reservations()
    {
        var names = new CheckNames(_check);
        var governing = Governing;
        var otherFailures = _required.FindAll(result => result.Status == Status.Fail && result != governing);
        if (otherFailures.FindAll(IsCode) is [_, ..] codes)
        {
            yield return $"Also fails: {Spelling.List(codes.Select(result => names.InText(result) + Wording.Aside(result)))}.";
        }

        foreach (var result in otherFailures.Where(result => !IsCode(result)))
        {
            yield return $"The research equation {result.RuleSet.ShortTitle} fails the member{Wording.Aside(result)}.";
        }

        var undecided = _required.FindAll(result =>
            !result.Outcome.HasVerdict || result.Cases.Any(each => each.Outcome.IsUnanswered)
        );
        if (undecided.Count > 0 && Conclusion != Conclusion.StrengthOnly)
        {
            var each = undecided.Select(result => $"{names.InText(result)} ({WhyUndecided(result)})");
            yield return Prose.Strong("The check is incomplete. ") + $"No verdict for {Spelling.List(each)}.";
        }

        var byResearch = _byState.Keys.Where(state => _byState[state] == Conclusion.MeetsTheEquation).ToList();
        if (byResearch.Count > 0)
        {
            yield return Prose.Strong(
                $"{Wording.Capital(Spelling.List(byResearch))}: meets the equation; not a code check."
            );
        }
        else if (governing is not null && !IsCode(governing))
        {
            yield return "This is a research equation, not a code check.";
        }
    }

    private static string WhyUndecided(Calculation result) =>
        result.Outcome.HasVerdict ? "some load cases"
        : result.Cases.Count > 1 ? $"{result.LoadCase}: {Wording.Status(result)}"
        : Wording.Status(result);

    /// <summary>What is doubtful in the rule sets that a pass rests on.</summary>
    private IEnumerable<Prose> Doubts()
    {
        var passing = _required.FindAll(result => result.Status == Status.Pass && _check.Governs(result));
        foreach (var result in Conclusion == Conclusion.Fail ? [] : passing)
        {
            if (!IsCode(result) && !LaboratoryRecord.Supports(_check, result.RuleSet))
            {
                yield return $"No laboratory test on record validates {result.RuleSet.ShortTitle}.";
            }
            else if (result.RuleSet.Provenance == Provenance.Unverified)
            {
                yield return $"{result.RuleSet.ShortTitle} is unverified: it was not checked against its source.";
            }
        }
    }
}
