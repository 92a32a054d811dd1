namespace CompositeShear.Rules;

/// <summary>Checks a member against rule sets, after finding everything that is wrong with it.</summary>
internal static class MemberChecker
{
    /// <summary>The most load cases of one member, counting each station.</summary>
    public const int MostLoadCases = 10_000;

    /// <exception cref="InputException">There are problems, whether found here or already in the list.</exception>
    public static MemberCheck Check(
        RuleLibrary library,
        Member member,
        IReadOnlyList<RuleSet> ruleSets,
        ProblemList problems,
        bool refusesUnknown = true,
        bool isExample = false,
        IReadOnlyList<string>? libraryWarnings = null
    )
    {
        var kind = problems.Try(member.KindAt, () => library.Kind(member.Kind));
        if (kind is null || !HasFewEnoughLoads(member, problems))
        {
            problems.ThrowIfAny();
            throw new InvalidOperationException();
        }

        member = OwnNames.Apply(member, kind, ruleSets);
        libraryWarnings ??= [.. library.Warnings];
        var warnings = libraryWarnings.ToList();
        var section = new MemberEvaluator(member, kind.Bound, null, problems, warnings);
        var evaluators = ruleSets
            .Select(ruleSet =>
                ruleSet.AppliesTo.Contains(kind.Name)
                    ? problems.Try(default, () => new MemberEvaluator(member, ruleSet, problems, warnings))
                    : null
            )
            .ToList();
        List<MemberEvaluator> all = [section, .. evaluators.OfType<MemberEvaluator>()];
        if (refusesUnknown)
        {
            new UnknownInputs(library, member, [.. all.Select(evaluator => evaluator.Rule)]).Refuse(problems);
        }

        RefuseRepeatedLoads(member, problems);
        StationGaps.Refuse(member, UsedAs, problems);
        if (!isExample)
        {
            MisplacedInputs.Refuse(member, UsedAs, problems);
        }

        all.ForEach(evaluator => RefuseImpossible(member, evaluator, problems));
        problems.ThrowIfAny();
        warnings.AddRange(member.Warnings);
        warnings.AddRange(LoadWarnings.OfOverridden(member, given => UsedAs(given) ?? kind.Bound.Declared(given.Id)));
        warnings.AddRange(LoadWarnings.OfAssumedZero(member, [.. all.Skip(1).Select(evaluator => evaluator.Rule)]));
        var check = Trace(member, kind, ruleSets, evaluators, warnings);
        check.LibraryWarnings = libraryWarnings;
        return check;

        InputDefinition? UsedAs(GivenInput given) =>
            evaluators.Select(evaluator => evaluator?.UsedAs(given)).FirstOrDefault(input => input is not null);
    }

    private static MemberCheck Trace(
        Member member,
        MemberKind kind,
        IReadOnlyList<RuleSet> ruleSets,
        List<MemberEvaluator?> evaluators,
        List<string> warnings
    )
    {
        var units = member.ReportUnits;
        var results = new List<Calculation>();
        var unused = member
            .AllInputs.DistinctBy(input => input.Name)
            .Where(input => input.Name != DesignMethod.Input)
            .ToList();
        foreach (var (ruleSet, evaluator) in ruleSets.Zip(evaluators))
        {
            if (evaluator is null)
            {
                results.Add(ForAnotherKind(ruleSet, kind, units));
                continue;
            }

            var tracer = new EnvelopeTracer(evaluator, units);
            results.Add(tracer.Trace());
            var own = member
                .Inputs.Where(input => input.Scope is not null && input.Reaches(ruleSet))
                .Select(input => input.Id)
                .ToList();
            unused.RemoveAll(input =>
                input.Reaches(ruleSet) && tracer.UsedInputs.Contains(input.Id) && !own.Contains(input.Name)
            );
        }

        var codes = ruleSets.Select(ruleSet => ruleSet.Code).OfType<DesignCode>().Distinct();
        return new MemberCheck(member, kind, results)
        {
            Warnings = [.. warnings.Distinct(), .. codes.SelectMany(code => code.WarningsFor(kind.Name))],
            UnusedInputs = [.. unused.Select(input => input.Name)],
        };
    }

    private static Calculation ForAnotherKind(RuleSet ruleSet, MemberKind kind, UnitSystem units) =>
        new(ruleSet, new Outcome(Status.NotApplicable), units)
        {
            Reason = $"It applies to {Spelling.List(ruleSet.AppliesTo)}, and this member is {kind.Name}.",
            Provenance = ruleSet.Provenance,
        };

    private static bool HasFewEnoughLoads(Member member, ProblemList problems)
    {
        if (member.Loads.Count > MostLoadCases)
        {
            problems.Add(
                member.Loads[MostLoadCases].At,
                $"A member can have at most {MostLoadCases} load cases, counting each station. Leave some out, or use 'cshear batch --loads'."
            );
        }

        return member.Loads.Count <= MostLoadCases;
    }

    /// <summary>Load cases of one name share their greatest moment and shear, which must not happen by a slip.</summary>
    private static void RefuseRepeatedLoads(Member member, ProblemList problems)
    {
        var names = new HashSet<string>();
        foreach (var load in member.Loads.Where(load => load.Station is null && !names.Add(load.Name)))
        {
            problems.Add(
                load.At,
                $"There are two load cases named '{Spelling.Shorten(load.Name)}'. Rename one or, if they are places along the member, give each a 'station'."
            );
        }
    }

    private static void RefuseImpossible(Member member, MemberEvaluator evaluator, ProblemList problems)
    {
        var rule = evaluator.Rule;
        for (var place = 0; place < evaluator.Count && rule.Impossible.Length > 0 && !problems.IsFull; place++)
        {
            evaluator.Load(place);
            var values = evaluator.Evaluator.Planes().First();
            var load = evaluator.LoadAt(place);
            foreach (var limit in rule.Impossible.Where(limit => values[limit] == 0).Select(limit => rule.Items[limit]))
            {
                var culprit = limit
                    .Definition.Formulas.Reverse()
                    .SelectMany(formula => formula?.Names ?? [])
                    .Select(name => load?.Input(name) ?? member.Input(name))
                    .FirstOrDefault(input => input is not null);
                problems.Add(culprit?.At ?? member.KindAt, values.Message(limit, member.ReportUnits));
            }
        }
    }
}
