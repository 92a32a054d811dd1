using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>One thing that differs across an edge.</summary>
internal sealed record EdgeFact(SweepChangeKind Kind, string? Id, string Text);

/// <summary>Says what differs between the two sides of an edge. It speaks in symbols, since at an edge the numbers are equal.</summary>
internal sealed class ChangeNamer(Snapshot below, Snapshot above, UnitSystem units)
{
    /// <summary>A strength that changes by more than this fraction across an edge has jumped.</summary>
    private const double Jump = 1e-4;

    public static ChangeNamer At(VariedMember varied, int rule, Edge edge, IReadOnlyList<string> shown)
    {
        return new ChangeNamer(Side(edge.Below), Side(edge.Above), varied.Units);

        Snapshot Side(double x) => new(varied.Evaluators[rule], varied.Run(rule, x), shown, varied.Units);
    }

    /// <summary>A limit's reason, with its clause.</summary>
    public static string Why(LimitDefinition limit, IEnumerable<string> facts) =>
        Sentence(limit.Why.TrimEnd().TrimEnd('.'), [.. facts, limit.Clause]);

    /// <param name="smooth">The edge has no width, so a difference in strength across it is a jump.</param>
    public List<EdgeFact> Facts(bool smooth)
    {
        var isSameCase = below.Load == above.Load && below.IsOtherPlane == above.IsOtherPlane;
        var facts = isSameCase ? Branches().ToList() : [];
        var before = below.Outcome.Nominal;
        var after = above.Outcome.Nominal;
        if (smooth && facts.Count > 0 && Math.Abs(after - before) > Jump * before)
        {
            var jump = $"The nominal strength jumps from {Strength(before)} to {Strength(after)}.";
            facts[^1] = facts[^1] with { Text = $"{facts[^1].Text} {jump}" };
        }

        facts.AddRange(Limits());
        if (below.HasValue != above.HasValue && !facts.Exists(fact => fact.Kind == SweepChangeKind.Scope))
        {
            facts.Add(NoValue());
        }

        if (!isSameCase && below.HasValue && above.HasValue)
        {
            facts.Add(
                new(
                    SweepChangeKind.LoadCase,
                    null,
                    $"Above this value, {Place(above)} governs, in place of {Place(below)}."
                )
            );
        }

        if (below.Outcome.HasVerdict && above.Outcome.HasVerdict && below.Outcome.Status != above.Outcome.Status)
        {
            var passesAbove = above.Outcome.Status == Status.Pass;
            var text = passesAbove
                ? "Fails below this value, and passes above."
                : "Passes below this value, and fails above.";
            facts.Add(new(SweepChangeKind.Verdict, null, text));
        }

        return facts;
    }

    private static string Place(Snapshot side) =>
        side.Load is not { } load ? (side.IsOtherPlane ? "the lateral plane" : "the main plane")
        : side.IsOtherPlane ? $"{load.Label} in the lateral plane"
        : load.Label;

    private static string Sentence(string text, IEnumerable<string> asides) =>
        string.Join(", ", asides.Where(aside => aside.Length > 0).Distinct()) is { Length: > 0 } aside
            ? $"{text} ({aside})."
            : text + ".";

    private static double Value(Expr node) => Evaluator.OfTrace.Evaluate(node);

    /// <summary>The outermost decisions of one formula that went different ways in two runs.</summary>
    private static IEnumerable<(Expr Before, Expr After)> Parted(Expr before, Expr after)
    {
        if (Snapshot.Taken(before) is { } first && Snapshot.Taken(after) is { } second)
        {
            return before
                .Parts.Zip(after.Parts)
                .Any(pair => ReferenceEquals(pair.First, first) && ReferenceEquals(pair.Second, second))
                ? Parted(first, second)
                : [(before, after)];
        }

        return before is Call { Function: Function.Floor or Function.Ceil }
                ? (Value(before) != Value(after) ? [(before, after)] : [])
            : before is Sum ? []
            : before.Parts.Zip(after.Parts).SelectMany(pair => Parted(pair.First, pair.Second));
    }

    private string Strength(double value) => new Quantity(value, below.Rule.Result.Dimension).ToString(units);

    private EdgeFact NoValue()
    {
        var without = above.HasValue ? below : above;
        var what = without.Outcome.Status == Status.NotRequired ? "Not required" : "No strength";
        return new(
            SweepChangeKind.Scope,
            null,
            $"{what} {(above.HasValue ? "below" : "above")} this value: {without.Reason}"
        );
    }

    private IEnumerable<EdgeFact> Branches()
    {
        foreach (
            var item in below
                .Deciding.Intersect(above.Deciding)
                .Where(item => below.Decision(item) != above.Decision(item))
        )
        {
            var definition = item.Definition;
            var symbol = Symbols.Plain(definition.Symbol);
            var subject =
                definition.Title.Length == 0 ? symbol
                : item.Type.Kind == DataKind.Choice ? definition.Title
                : $"{definition.Title}, {symbol}";
            var step = new Step(definition, item.Type, above.Values[item.Index])
            {
                Formula = above.Formulas[item.Index],
            };
            if (item.Type.Kind == DataKind.Choice)
            {
                yield return new(
                    SweepChangeKind.Branch,
                    item.Id,
                    Sentence($"{subject}: {above.Decision(item)} takes over from {below.Decision(item)}", [step.Clause])
                );
                continue;
            }

            foreach (var (before, after) in Parted(below.Formulas[item.Index]!, above.Formulas[item.Index]!))
            {
                var facts =
                    before is Branch first && after is Branch second
                        ? Flipped(first.Condition, second.Condition, above, below)
                        : [];
                var text =
                    $"{subject}: {Spelling.Shorten(Snapshot.Resolved(after))} takes over from {Spelling.Shorten(Snapshot.Resolved(before))}";
                yield return new(
                    before is Call { Function: Function.Min or Function.Max }
                        ? SweepChangeKind.Candidate
                        : SweepChangeKind.Branch,
                    item.Id,
                    Sentence(text, [.. facts, step.Clause])
                );
            }
        }
    }

    private IEnumerable<EdgeFact> Limits()
    {
        foreach (
            var item in below.Rule.Limits.Where(item =>
                (below.Values[item.Index] == 0) != (above.Values[item.Index] == 0)
            )
        )
        {
            var limit = (LimitDefinition)item.Definition;
            var unmet = above.Values[item.Index] == 0 ? above : below;
            var met = unmet == above ? below : above;
            var what = limit.Else switch
            {
                Consequence.Invalid when met.Outcome.Status != Status.Invalid => "Impossible",
                Consequence.NotApplicable when met.HasValue => "No strength",
                Consequence.OutOfScope when met.HasValue && unmet.HasValue => "Out of scope",
                Consequence.NoPass when unmet.Outcome.Status == Status.OutOfScope => "No verdict",
                Consequence.Fail when met.HasValue && unmet.HasValue => "A limit fails",
                Consequence.Warning when met.Load == unmet.Load && met.HasValue && unmet.HasValue => "Warning",
                _ => null,
            };
            if (what is not null)
            {
                var facts =
                    met.Formulas[item.Index] is { } holds && unmet.Formulas[item.Index] is { } fails
                        ? Flipped(holds, fails, unmet, met)
                        : [];
                var kind = limit.Else switch
                {
                    Consequence.Warning => SweepChangeKind.Warning,
                    Consequence.Fail => SweepChangeKind.Limit,
                    _ => SweepChangeKind.Scope,
                };
                yield return new(
                    kind,
                    item.Id,
                    $"{what} {(unmet == above ? "above" : "below")} this value: {Why(limit, facts)}"
                );
            }
        }
    }

    /// <summary>The comparisons of a condition that came out differently, as they hold on one side.</summary>
    private static IEnumerable<string> Flipped(Expr there, Expr here, Snapshot side, Snapshot other)
    {
        if (Math.Abs(Value(there) - Value(here)) != 1)
        {
            return [];
        }

        return here switch
        {
            Binary { Left.Type.Kind: DataKind.Quantity } comparison =>
            [
                $"{FormulaText.Plain(comparison.Left)} {(Value(here) == 1 ? comparison.Operator : comparison.Operator.Opposite()).Sign()} {FormulaText.Plain(comparison.Right)}",
            ],
            Reference name => other.Formulas[name.Index] is { } first && side.Formulas[name.Index] is { } second
                ? Flipped(first, second, side, other)
                : [],
            _ => there
                .Parts.Zip(here.Parts)
                .Where(pair => pair.First.Type.Kind == DataKind.Condition)
                .SelectMany(pair => Flipped(pair.First, pair.Second, side, other)),
        };
    }
}
