using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Finds the least value of an input that passes every rule set, although strength may fall or jump as the input rises.</summary>
internal static class Sizer
{
    /// <summary>Where an input has no plausible range and no bound, the search ends at this many report units.</summary>
    private const double Farthest = 1e6;

    /// <summary>Where an input must be above a bound, the search starts this many report units from it.</summary>
    private const double Nearest = 1e-3;

    private static readonly Location FindAt = new("--find");

    /// <summary>Sizes under the rule sets of <paramref name="named"/> or, if there are none, under those that the member names.</summary>
    /// <exception cref="InputException">There are problems, whether found here or already in the list.</exception>
    public static SizeResult Run(
        RuleLibrary library,
        Member member,
        IReadOnlyList<Located> named,
        SizeRequest request,
        ProblemList problems,
        CancellationToken cancellation
    )
    {
        var ruleSets = library.Choose(named, member, problems);
        member = member with { Units = member.ReportUnits };
        var range = Ranged(VariationReader.For(library, member, ruleSets, FindAt, problems).Read(request.Find), member);
        var rounding = new Rounding(range, member.ReportUnits, request.Step);
        var varied = VariedMember.Prepare(library, member, ruleSets, [range], cancellation);
        var survey = new Survey(varied);
        var stretches = survey.Passing(survey.Rules);
        if (varied.NoEffect is { } idle && stretches.Count > 0)
        {
            throw new InputException(
                $"{range.Name} cannot be sized, because it does not affect the result. Choose another input for --find. {idle}",
                FindAt
            );
        }

        var answer = FirstAnswer(library, survey, stretches, rounding);
        var chosen = answer?.Stretch;
        var value = answer is null ? (Quantity?)null : Quantity.Parse(answer.Typed);
        var source =
            answer is null || SourceOf(varied, member) is not { } input ? null : new SourceSize(input, LeastOf(input));
        List<string> misreading = source is null ? [] : [source.Warning(range.Input)];
        return new SizeResult(varied)
        {
            Value = value,
            Typed = answer?.Typed,
            Source = source,
            Step = request.Step,
            Check = answer?.Check,
            Chosen = chosen is null ? null : survey.Window(chosen),
            Windows = [.. stretches.Select(survey.Window)],
            WindowsByRule = [.. survey.Rules.Select(rule => survey.Passing([rule]).ConvertAll(survey.Window))],
            NeverRequired = [.. ruleSets.Where((_, rule) => !survey.IsEverRequired(rule))],
            Controls = chosen is null ? survey.Hopeless() : survey.Obstacles(chosen.Start, failsBelow: true),
            Warnings = [.. misreading, .. varied.SetAside, .. Cautions(survey, stretches, chosen, rounding)],
            Curves = () =>
            {
                var near = VariedMember.Prepare(
                    library,
                    member,
                    ruleSets,
                    [Around(range, value?.Value ?? survey.NearestMiss())],
                    cancellation
                );
                return new SweepResult(
                    near,
                    CurveMaker.Make(new Sampler(near, [], new Cautions()), Sweeper.CurvePoints, [])
                );
            },
        };

        string? LeastOf(InputDefinition other)
        {
            var again = new SizeRequest(other.Id) { Step = request.Step };
            return new ProblemList()
                .Try(default, () => Run(library, member, named, again, new ProblemList(), cancellation))
                ?.Typed;
        }
    }

    /// <summary>An input of the member that was set aside, and from which the one being found would have been calculated.</summary>
    private static InputDefinition? SourceOf(VariedMember varied, Member member)
    {
        var found = varied.Ranges[0].Input;
        return (found.DefaultFormula?.Names ?? [])
            .Where(name => Gives(member, name) && !Gives(varied.Member, name))
            .SelectMany(name => varied.Evaluators.Select(evaluator => evaluator.Rule.Declared(name)))
            .FirstOrDefault(input => input?.Type.Matches(found.Type) == true);

        static bool Gives(Member member, string name) => member.Input(name) is not null;
    }

    /// <summary>The lowest rounded value with which a full check passes.</summary>
    private static Answer? FirstAnswer(RuleLibrary library, Survey survey, List<Stretch> stretches, Rounding rounding)
    {
        var varied = survey.Varied;
        foreach (var stretch in stretches)
        {
            foreach (var typed in rounding.Candidates(survey.Window(stretch)))
            {
                // An end of a window may be impossible, which is no fault of the user's.
                var member = varied.Member.WithOwn(
                    GivenInput.Of(varied.Ranges[0].InputName, new Located(default, typed))
                );
                var check = new ProblemList().Try(default, () =>
                    MemberChecker.Check(library, member, varied.RuleSets, new ProblemList())
                );
                if (check is not null && check.Results.All(result => Survey.IsAcceptable(result.Outcome)))
                {
                    return new Answer(stretch, typed, check);
                }
            }
        }

        return null;
    }

    /// <summary>The range that was asked for; or else the plausible one, widened to the member's own value; or else all that is possible.</summary>
    private static Variation Ranged(Variation variation, Member member)
    {
        if (variation.Other is not null || variation.Values.Count > 0 || variation.Input.Type.Kind != DataKind.Quantity)
        {
            throw new InputException(
                "Name one numeric input, as in --find t, or one with a range, as in --find \"t=0.25 in..2 in\".",
                FindAt
            );
        }

        if (variation.IsRange)
        {
            return variation;
        }

        var input = variation.Input;
        var bounds = input.Bounds;
        var unit = Unit.For(variation.Dimension, member.ReportUnits).Factor;
        var inside = bounds.Integer ? 1 : Nearest * unit;
        var least = double.IsFinite(bounds.Low) ? bounds.Low + (bounds.ExcludesLow ? inside : 0) : -Farthest * unit;
        var most = double.IsFinite(bounds.High) ? bounds.High - (bounds.ExcludesHigh ? inside : 0) : Farthest * unit;
        var (low, high) = input.Plausible is var (from, to)
            ? (bounds.Admits(from) ? from : least, bounds.Admits(to) ? to : most)
            : (least, most);
        if (
            member.Input(variation.InputName)?.Text is { } text
            && input.TryRead(text, DecimalMark.Unknown, out var own, out _)
        )
        {
            low = Math.Min(low, own.Quantity.Value);
            high = Math.Max(high, own.Quantity.Value);
        }

        return low < high
            ? variation with
            {
                Low = low,
                High = high,
            }
            : throw new InputException($"Give the range to search, as \"{input.Id}=LOW..HIGH\".", FindAt);
    }

    /// <summary>The part of a range from half a value to twice it; the whole, if there is no such part.</summary>
    private static Variation Around(Variation range, double x) =>
        x > 0 && !range.IsWhole
            ? range with
            {
                Low = Math.Max(range.Low, x / 2),
                High = Math.Min(range.High, x * 2),
            }
            : range;

    private static IEnumerable<string> Cautions(
        Survey survey,
        List<Stretch> stretches,
        Stretch? chosen,
        Rounding rounding
    )
    {
        var range = survey.Varied.Ranges[0];
        var units = survey.Varied.Units;
        foreach (var skipped in stretches.TakeWhile(stretch => stretch != chosen))
        {
            yield return $"{range.Name} also passes {survey.Window(skipped).Describe(units)}, but {rounding.Lack}.";
        }

        if (
            chosen is { Start: null }
            && range.Input.Bounds.Admits(range.IsWhole ? range.Low - 1 : Math.BitDecrement(range.Low))
        )
        {
            yield return $"The lowest value searched passes, so a lower one may pass too. To search lower, give a range: --find \"{range.Name}=LOW..HIGH\".";
        }

        if (chosen?.End is { } end && !survey.IsImpossible(end.Above))
        {
            var obstacles = survey.Obstacles(end, failsBelow: false);
            var again = stretches
                .SkipWhile(stretch => stretch != chosen)
                .Skip(1)
                .Select(stretch => survey.Window(stretch).Describe(units))
                .ToList();
            yield return $"A larger {range.Name} is not always safe: just above {survey.Window(chosen).DescribeTo(units)} it no longer passes. "
                + string.Concat(
                    obstacles
                        .GroupBy(obstacle => obstacle.Reason, obstacle => survey.Varied.NameOf(obstacle.RuleSet))
                        .Select(same => $"{string.Join(", ", same)}: {same.Key} ")
                )
                + (
                    again.Count > 0
                        ? $"It passes again {Spelling.List(again)}."
                        : "No larger value that was searched passes."
                );
        }
    }

    private sealed record Answer(Stretch Stretch, string Typed, MemberCheck Check);
}
