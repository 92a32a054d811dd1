using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Curves over one range, or a map over two.</summary>
public sealed class SweepResult
{
    internal SweepResult(VariedMember varied, IReadOnlyList<SweepPoint> points)
    {
        Varied = varied;
        Points = points;
    }

    /// <summary>In order of the list's value, then of the second range, then of the first. Curves have a point on each side of every change.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>Where something changes along the curves, in the same order. A map has none.</summary>
    public IReadOnlyList<SweepChange> Changes { get; internal init; } = [];

    /// <summary>What a reader must know, including why a rule set gives no strength.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The same warnings for a person to read: rule sets go by their short titles, where <see cref="Warnings"/> has ids.</summary>
    internal IReadOnlyList<string> WarningsByTitle { get; init; } = [];

    /// <summary>The member and its ranges; with a list, at the list's first value.</summary>
    internal VariedMember Varied { get; }

    /// <summary>The list whose values each have their own curves.</summary>
    internal Variation? List { get; init; }

    internal IReadOnlyList<ShownStep> Shown { get; init; } = [];

    internal RuleSet? Reference { get; init; }

    /// <summary>The nominal strength of <see cref="Reference"/> at a point.</summary>
    internal Quantity? ReferenceAt(SweepPoint point) =>
        double.IsNaN(point.Reference) ? null : new Quantity(point.Reference, Reference!.Dimension);

    internal bool IsMap => Varied.Ranges.Count == 2;

    internal IEnumerable<string> LimitStates => Varied.RuleSets.Select(ruleSet => ruleSet.LimitState).Distinct();

    /// <summary>The values of the list, or one null.</summary>
    internal IReadOnlyList<string?> Cases => List is null ? [null] : [.. List.Values];

    /// <summary>Gives curves over one range, with every change located, or a map over two.</summary>
    /// <exception cref="InputException">The member, the request or a rule file has faults.</exception>
    public static SweepResult Of(
        RuleLibrary library,
        Member member,
        SweepRequest request,
        CancellationToken cancellation = default
    ) => Sweeper.Run(library, member, Located.Unplaced(request.Rules), request, new ProblemList(), cancellation);
}

internal sealed record ShownStep(string Id, Definition Definition, Dimension Dimension);
