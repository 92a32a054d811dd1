namespace CompositeShear.Rules;

/// <summary>Records what one rule set says of a member: the governing load case in full, and what the others add to it.</summary>
/// <param name="evaluator">The rule set on the member. The calculation keeps it, so do not use it again.</param>
/// <param name="units">The units of numbers in sentences.</param>
internal sealed class EnvelopeTracer(MemberEvaluator evaluator, UnitSystem units)
{
    /// <summary>The most load cases that a warning names.</summary>
    private const int MostNamed = 5;

    private readonly Lock _gate = new();

    /// <summary>The inputs that any load case used, by the names that formulas use.</summary>
    public HashSet<string> UsedInputs { get; } = [];

    public Calculation Trace()
    {
        var cases = evaluator.Loads.Count == 0 ? [] : evaluator.Combinations.Select(ResultOf).ToList();
        evaluator.Evaluate();
        var calculation = evaluator.Trace(evaluator.Governing, units);
        calculation.Cases = cases;
        calculation.MoreWarnings = [.. WithoutVerdict(calculation), .. OtherWarnings(calculation)];
        return calculation;
    }

    /// <summary>A failure hides no load case that lacks a verdict.</summary>
    private static IEnumerable<string> WithoutVerdict(Calculation governing)
    {
        var names = governing
            .Cases.Where(each => each.Outcome.IsUnanswered && each.Name != governing.LoadCase)
            .Select(each => each.Name)
            .ToList();
        if (names.Count > 0)
        {
            yield return $"There is no verdict for {Spelling.ListOfFirst(names, MostNamed)}.";
        }
    }

    private CaseResult ResultOf(int[] stations)
    {
        var outcome = evaluator.Evaluate(stations);
        var place = evaluator.Governing;
        return new CaseResult(evaluator.Loads[place], outcome, evaluator.Rule.Result.Dimension, () =>
            TraceLater(place)
        );
    }

    /// <summary>Threads may share a finished check.</summary>
    private Calculation TraceLater(int place)
    {
        lock (_gate)
        {
            return evaluator.Trace(place, units);
        }
    }

    /// <summary>Each warning that the governing calculation lacks, once, from the first load case or plane that raises it.</summary>
    private List<string> OtherWarnings(Calculation governing)
    {
        var warnings = new List<string>();
        var told = governing.Outcome.HasValue
            ? ResultWarnings.Limits(governing.Values!, governing.Outcome).ToHashSet()
            : [];
        var sources = governing.Warnings.ToHashSet();
        var paths = new HashSet<string>();
        NoteInputs(governing);
        NoteInputs(governing.OtherPlane);
        for (
            var place = 0;
            place < evaluator.Count && (evaluator.Count > 1 || governing.OtherPlane is not null);
            place++
        )
        {
            // Load cases that took the same path have the same warnings and inputs, so only the first is traced.
            if (!paths.Add(PathOf(place)))
            {
                continue;
            }

            var calculation = evaluator.Trace(place, units);
            foreach (var plane in new[] { calculation, calculation.OtherPlane }.OfType<Calculation>())
            {
                NoteInputs(plane);
                warnings.AddRange(NewWarnings(plane, told, sources).Select(warning => Placed(plane, warning)));
            }
        }

        return warnings;
    }

    private IEnumerable<string> NewWarnings(Calculation plane, HashSet<RuleItem> told, HashSet<string> sources)
    {
        if (!plane.Outcome.HasValue)
        {
            return [];
        }

        var limits = ResultWarnings.Limits(plane.Values!, plane.Outcome).ToList();
        var others = plane.Warnings.Except(limits.Select(limit => plane.Values!.Message(limit, units)));
        return
        [
            .. limits.Where(told.Add).Select(limit => plane.Values!.Message(limit, units)),
            .. others.Where(sources.Add),
        ];
    }

    /// <summary>A warning with its load case and plane, unless it is one that the rule set always gives.</summary>
    private static string Placed(Calculation plane, string warning)
    {
        var limits = plane.Values!.Rule.Limits.Select(limit => (LimitDefinition)limit.Definition);
        if (limits.Any(limit => limit is { When: null, Require: null } && limit.Sentence() == warning))
        {
            return warning;
        }

        string?[] places =
        [
            plane.Load?.Label,
            plane.IsOtherPlane ? "the lateral plane"
            : plane.Load is null ? "the main plane"
            : null,
        ];
        return $"In {string.Join(", in ", places.OfType<string>())}: {warning}";
    }

    /// <summary>A load case's status, and in each plane what was given, what applied, and which limits and conditions held.</summary>
    private string PathOf(int place)
    {
        var path = new System.Text.StringBuilder().Append(evaluator.Evaluate(place).Status);
        foreach (var values in evaluator.Evaluator.Planes())
        {
            foreach (var item in values.Rule.Items)
            {
                var decision = item.Type.Kind == DataKind.Quantity ? 0 : values[item.Index];
                path.Append(values.Presence(item.Index) == 1 ? '+' : '-')
                    .Append(double.IsNaN(decision) ? '?' : (char)('0' + decision));
            }
        }

        return path.ToString();
    }

    private void NoteInputs(Calculation? calculation)
    {
        if (calculation?.Values is { } values)
        {
            UsedInputs.UnionWith(calculation.Inputs.Select(input => values.NameInFile(values.Rule.Find(input.Id)!)));
        }
    }
}
