using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Tries the ordinary causes of a difference, singly and in pairs, for those that reproduce every claim.</summary>
internal sealed class CauseSearch(
    RuleLibrary library,
    Member member,
    IReadOnlyList<Claim> claims,
    CancellationToken cancellation
)
{
    private readonly Trial _right = new(member);
    private readonly List<ClaimTarget> _targets = [.. claims.Select(claim => claim.Target).Distinct()];

    /// <summary>How many causes and pairs have been tried.</summary>
    public int Tried { get; private set; }

    /// <summary>The single causes that fit, and then the pairs of which neither fits alone.</summary>
    /// <param name="inPairs">False to try single causes only.</param>
    /// <param name="about">The claim whose rule set an explanation names.</param>
    public List<Explanation> Find(bool inPairs, Claim about)
    {
        var usedRuleSets = _targets.Select(target => target.RuleSet).Distinct().ToList();
        var substitutions = RuleSetCauses.Of(library, member.Kind, usedRuleSets).ToList();
        var others = CausesIn(_right);
        var rightValues = _right.ValuesOf(claims);
        var singles = substitutions.Concat(others).Select(cause => Try([cause])).ToList();
        var found = singles.FindAll(single => single.Fits && !AreSame(single.Values, rightValues));
        if (inPairs)
        {
            // A choice, or a limit that is ignored, may matter only together with another cause.
            var usable = singles
                .Where(single =>
                    !single.Fits
                    && (
                        !AreSame(single.Values, rightValues)
                        || single.Causes[0].Kind is CauseKind.OtherChoice or CauseKind.ScopeIgnored
                    )
                )
                .Select(single => single.Causes[0])
                .ToList();
            var fitting = found.Select(single => single.Causes[0].Phrase).ToHashSet();
            var pairs = WithSubstitution(usable.Intersect(substitutions), fitting)
                .Concat(Pairs([.. usable.Except(substitutions)]));
            found.AddRange(pairs.Select(Try).Where(pair => pair.Fits));
        }

        var simplestFirst = found
            .OrderBy(each => each.Causes.Length)
            .ThenBy(each => each.Causes.Sum(cause => (int)cause.Kind));
        return [.. simplestFirst.Select(each => Explain(each, about))];
    }

    /// <summary>True if two lists of values are equal but for noise, and lack the same ones.</summary>
    public static bool AreSame(double[] first, double[] second) =>
        first.Zip(second).All(pair => pair.First.Equals(pair.Second) || Arithmetic.Equal(pair.First, pair.Second) == 1);

    private static IEnumerable<Cause[]> Pairs(List<Cause> causes)
    {
        foreach (var (place, first) in causes.Index())
        {
            foreach (var second in causes.Skip(place + 1))
            {
                if (first.Subject != second.Subject && !(first.IsFarFetched && second.IsFarFetched))
                {
                    yield return [first, second];
                }
            }
        }
    }

    /// <summary>Another rule set has choices and formulas of its own, so its causes are derived afresh.</summary>
    private IEnumerable<Cause[]> WithSubstitution(IEnumerable<Cause> substitutions, HashSet<string> fitAlone) =>
        substitutions.SelectMany(first =>
            CausesIn(first.Apply(_right))
                .Where(second =>
                    !fitAlone.Contains(second.Phrase) && (first.Kind == CauseKind.OtherEdition || !second.IsFarFetched)
                )
                .Select(second => new[] { first, second })
        );

    /// <summary>Every cause that keeps a trial's rule sets.</summary>
    private List<Cause> CausesIn(Trial trial)
    {
        List<Cause> causes =
        [
            new(CauseKind.ScopeIgnored, "the scope", "a limit ignored", each => each with { IgnoresScope = true }),
            Mixing(ClaimRole.Nominal, "the nominal strength given as the design strength"),
            Mixing(ClaimRole.Design, "the design strength given as the nominal strength"),
        ];
        foreach (var target in _targets)
        {
            if (trial.Run(target) is { } run)
            {
                causes.AddRange(new InputCauses(member, target.Load, run.RuleSet, run.Values).All());
                causes.AddRange(new FactorCauses(run).All());
                causes.AddRange(new FormulaCauses(run).All());
            }
        }

        foreach (var label in claims.Select(claim => claim.Value.Typed.Unit).Distinct())
        {
            causes.AddRange(UnitSlips.From(label).Select(unit => Mislabelling(label, unit)));
        }

        return [.. causes.GroupBy(cause => cause.Phrase).Select(InEveryRuleSet)];

        static Cause Mixing(ClaimRole strength, string phrase) =>
            new(CauseKind.StrengthsMixedUp, "the strengths", phrase, each => each with { BothStrengthsAre = strength });

        static Cause Mislabelling(Unit label, Unit unit) =>
            new(CauseKind.Units, "the label", $"a unit error: a value in {unit.Pretty} labelled {label.Pretty}", each =>
                each with
                {
                    TrueUnit = unit,
                }
            );

        // Rule sets that share a step would all have misread it.
        static Cause InEveryRuleSet(IEnumerable<Cause> alike) =>
            alike.First() with
            {
                Apply = start => alike.Aggregate(start, (each, cause) => cause.Apply(each)),
            };
    }

    private Attempt Try(Cause[] causes)
    {
        cancellation.ThrowIfCancellationRequested();
        Tried++;
        var trial = causes.Aggregate(_right, (changed, cause) => cause.Apply(changed));
        var values = trial.ValuesOf(claims);
        return new Attempt(causes, trial, values, claims.Zip(values).All(pair => pair.First.Value.Admits(pair.Second)));
    }

    private Explanation Explain(Attempt attempt, Claim about)
    {
        var set = new OrderedDictionary<string, string>();
        foreach (var cause in attempt.Causes.Where(cause => cause.Value is not null))
        {
            set[cause.Subject] = cause.Value!;
        }

        var phrases = attempt.Causes.Select(cause =>
            cause.Kind == CauseKind.ScopeIgnored ? LimitsIgnored(attempt.Trial) : cause.Phrase
        );
        return new Explanation(attempt.Trial.RuleSetFor(about.Target), [.. phrases], set, attempt.Values);
    }

    private string LimitsIgnored(Trial trial)
    {
        var limits = _targets.SelectMany(target => trial.Run(target)?.UnmetScope ?? []);
        var reasons = limits.Select(limit => ((LimitDefinition)limit.Definition).Sentence().TrimEnd('.')).Distinct();
        return $"a scope limit ignored: {string.Join("; ", reasons)}";
    }

    private sealed record Attempt(Cause[] Causes, Trial Trial, double[] Values, bool Fits);
}
