using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Varies the inputs of a member, to show what governs where.</summary>
internal static class Sweeper
{
    public const int CurvePoints = 101;
    public const int MostCurvePoints = 2001;
    public const int MapPoints = 61;
    public const int MostMapPoints = 201;
    private const int MostCases = 12;

    private static readonly Location VaryAt = new("--vary");
    private static readonly Location RelativeAt = new("--relative-to");

    /// <summary>Sweeps under the rule sets of <paramref name="named"/>, or else those that the member names, or else all for its kind.</summary>
    /// <exception cref="InputException">There are problems, whether found here or already in the list.</exception>
    public static SweepResult Run(
        RuleLibrary library,
        Member member,
        IReadOnlyList<Located> named,
        SweepRequest request,
        ProblemList problems,
        CancellationToken cancellation
    )
    {
        var ruleSets =
            named.Count + member.RuleIds.Count > 0
                ? library.Choose(named, member, problems)
                : UsualRules.For(library, member.Kind);
        member = member with { Units = member.ReportUnits };
        var reference = request.RelativeTo is { } id ? problems.Try(RelativeAt, () => library.Find(id)) : null;
        var reader = VariationReader.For(library, member, ruleSets, VaryAt, problems);
        var variations = request
            .Vary.Select(text => problems.Try(VaryAt, () => WithChoices(reader.Read(text))))
            .OfType<Variation>()
            .ToList();
        var shown = request
            .Show.Distinct()
            .Select(step =>
                problems.Try(new Location("--show"), () =>
                    Shown(step, [.. ruleSets.Select(ruleSet => ruleSet.Bind(member.Kind))])
                )
            )
            .OfType<ShownStep>()
            .ToList();
        if (
            reference is not null
            && !(
                reference.AppliesTo.Contains(member.Kind)
                && ruleSets.All(ruleSet => ruleSet.LimitState == reference.LimitState)
            )
        )
        {
            problems.Add(
                RelativeAt,
                $"{reference.Id} cannot be the reference. Choose a rule set that applies to {member.Kind} and checks the same limit state as all the rule sets in the sweep."
            );
        }

        problems.ThrowIfAny();
        RefuseOddShape(variations);
        var isMap = variations.Count(variation => variation.IsRange) == 2;
        var list = variations.Find(variation => !variation.IsRange);
        var count = request.Points ?? (isMap ? MapPoints : CurvePoints);
        var most = isMap ? MostMapPoints : MostCurvePoints;
        if (count < 2 || count > most)
        {
            throw new InputException(
                $"{(isMap ? "Each side of a map" : "A curve")} can have 2 to {most} points, not {count}.",
                new Location("--points")
            );
        }

        var cautions = new Cautions();
        var samplers = (list?.Values.ToArray<string?>() ?? [null])
            .Select(value =>
            {
                var one = value is null ? member : WithListed(member, list!.InputName, value);
                return new Sampler(
                    VariedMember.Prepare(library, one, ruleSets, variations, cancellation),
                    shown,
                    cautions
                )
                {
                    Case = value,
                    Reference = reference is null
                        ? null
                        : VariedMember.Prepare(library, one, [reference], variations, cancellation),
                };
            })
            .ToList();
        var changes = new List<SweepChange>();
        var points = isMap
            ? MapMaker.Make(samplers[0], count)
            : samplers.SelectMany(sampler => CurveMaker.Make(sampler, count, changes)).ToList();
        if (reference is not null && points.TrueForAll(point => double.IsNaN(point.Reference)))
        {
            throw new InputException(
                $"{reference.Id} gives this member no strength to divide by. To see why, run 'cshear check' with --rules {reference.Id}.",
                RelativeAt
            );
        }

        List<string> memberWarnings =
        [
            .. Unused(samplers.ConvertAll(sampler => sampler.Varied)),
            .. samplers.SelectMany(sampler => sampler.Varied.SetAside.Concat(sampler.Varied.Warnings)).Distinct(),
        ];
        return new SweepResult(samplers[0].Varied, points)
        {
            Changes = changes,
            List = list,
            Shown = shown,
            Reference = reference,
            Warnings = [.. memberWarnings, .. cautions.Sentences(ruleSet => ruleSet.Id)],
            WarningsByTitle = [.. memberWarnings, .. cautions.Sentences(samplers[0].Varied.NameOf)],
        };
    }

    private static Member WithListed(Member member, string name, string value) =>
        CaseOverrides.Release(member, name).WithOwn(GivenInput.Of(name, new Located(VaryAt, value)));

    /// <summary>Says so if the range changes nothing, and names the inputs that no rule set can use.</summary>
    private static IEnumerable<string> Unused(List<VariedMember> cases)
    {
        if (cases.TrueForAll(varied => varied.NoEffect is not null))
        {
            yield return cases[0].NoEffect!;
        }

        var unused = cases[0]
            .Member.AllInputs.Select(input => input.Id)
            .Distinct()
            .Where(name =>
                name != DesignMethod.Input && cases[0].Evaluators.All(evaluator => evaluator.Rule.Find(name) is null)
            )
            .ToList();
        if (unused.Count > 0)
        {
            yield return $"Given but not used: {Spelling.List(unused)}.";
        }
    }

    /// <summary>The name of a choice, alone, means all of its values.</summary>
    private static Variation WithChoices(Variation variation) =>
        variation switch
        {
            { IsRange: true } or { Values.Count: > 0 and <= MostCases } => variation,
            { Values.Count: > 0 } => throw new InputException(
                $"A list can have at most {MostCases} values. For more, give a range, as {variation.Name}=LOW..HIGH."
            ),
            { Input.Type.Kind: DataKind.Quantity } => throw new InputException(
                $"{variation.Name} needs a range. Write \"{variation.Name}=LOW..HIGH\", with units and in quotes."
            ),
            _ => variation with
            {
                Values = variation.Input.Type.Kind == DataKind.Choice ? variation.Input.Type.Choices : ["no", "yes"],
            },
        };

    private static void RefuseOddShape(List<Variation> variations)
    {
        var fault = variations switch
        {
            { Count: > 2 } =>
                "At most two things can vary: two ranges, or a range and a list. Give the others a single value with --set.",
            _ when !variations.Exists(variation => variation.IsRange) =>
                "A sweep needs a range, such as \"a=5 in..60 in\" or a/D=0.1..1.",
            [var first, var second] when first.InputName == second.InputName =>
                $"{first.Input.Id} is varied twice. Vary another input, or say which input of the ratio changes, as in D/t=20..80 by t.",
            [var first, var second] when first.Other?.Id == second.Input.Id && second.Other?.Id == first.Input.Id =>
                $"{first.Name} and {second.Name} cannot both vary, because each determines the other. Replace one of the ratios with a single input.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault, VaryAt);
        }
    }

    private static ShownStep Shown(string id, List<RuleModel> rules)
    {
        var items = rules.Select(rule => rule.Find(id)).OfType<RuleItem>().ToList();
        return items switch
        {
            [] => throw new InputException(
                $"The chosen rule sets have no step '{Spelling.Shorten(id)}'. "
                    + Spelling.Suggest(
                        id,
                        rules
                            .SelectMany(rule => rule.Items)
                            .Where(item => item is { Definition: StepDefinition, Type.Kind: DataKind.Quantity })
                            .Select(item => item.Id)
                    )
            ),
            _ when items.Exists(item => item.Type.Kind != DataKind.Quantity) => throw new InputException(
                $"{id} is not a number, so it has no curve. Leave it out."
            ),
            _ when items.Exists(item => item.Type.Dimension != items[0].Type.Dimension) => throw new InputException(
                $"{id} measures different things in these rule sets. Sweep them one at a time."
            ),
            _ => new ShownStep(id, items[0].Definition, items[0].Type.Dimension),
        };
    }
}
