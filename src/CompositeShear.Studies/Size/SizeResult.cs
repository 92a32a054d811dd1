using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The least value of an input that passes, or why there is none.</summary>
public sealed class SizeResult
{
    internal SizeResult(VariedMember varied) => Varied = varied;

    /// <summary>The answer, rounded to the safe side and checked; null if there is none.</summary>
    public Quantity? Value { get; internal init; }

    /// <summary>The full check of the member with <see cref="Value"/>, which passes every rule set that is required, in every load case.</summary>
    public MemberCheck? Check { get; internal init; }

    /// <summary>Every stretch of the range that passes all the rule sets, unrounded and in rising order.</summary>
    public IReadOnlyList<SizeWindow> Windows { get; internal init; } = [];

    /// <summary>What keeps the answer from being lower, or why there is none. Empty if the lowest value searched passes.</summary>
    public IReadOnlyList<SizeControl> Controls { get; internal init; } = [];

    /// <summary>What a reader must know, such as that larger values fail again. <see cref="Check"/> has warnings of its own.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal VariedMember Varied { get; }

    /// <summary>The answer as it was checked, ready for a member file.</summary>
    internal string? Typed { get; init; }

    /// <summary>Set where the answer could be mistaken for an input that the member gives in its place.</summary>
    internal SourceSize? Source { get; init; }

    /// <summary>What the answer had to be a multiple of, as typed.</summary>
    internal string? Step { get; init; }

    /// <summary>The window that holds the answer.</summary>
    internal SizeWindow? Chosen { get; init; }

    /// <summary>For each rule set, the stretches that pass it.</summary>
    internal IReadOnlyList<IReadOnlyList<SizeWindow>> WindowsByRule { get; init; } = [];

    /// <summary>The rule sets of a code for which the member has no demand at any value.</summary>
    internal IReadOnlyList<RuleSet> NeverRequired { get; init; } = [];

    /// <summary>Makes curves around the answer, or around the nearest miss.</summary>
    internal Func<SweepResult> Curves { get; init; } = null!;

    /// <summary>Finds the least value that passes, rounds it to the safe side, and checks the member with it.</summary>
    /// <exception cref="InputException">The member, the request or a rule file has faults, or a rule set can give no verdict whatever the value.</exception>
    public static SizeResult Of(
        RuleLibrary library,
        Member member,
        SizeRequest request,
        CancellationToken cancellation = default
    ) => Sizer.Run(library, member, Located.Unplaced(request.Rules), request, new ProblemList(), cancellation);
}

/// <summary>A stretch of values that pass. An end may itself fail, where the rule has a strict inequality.</summary>
public sealed record SizeWindow
{
    internal SizeWindow(Quantity from, Quantity to)
    {
        From = from;
        To = to;
    }

    /// <summary>Its lower end, to ten significant figures.</summary>
    public Quantity From { get; }

    /// <summary>Its upper end.</summary>
    public Quantity To { get; }
}

/// <summary>A rule set that stands in the way, and how.</summary>
public sealed record SizeControl
{
    internal SizeControl(RuleSet ruleSet, string reason)
    {
        RuleSet = ruleSet;
        Reason = reason;
    }

    /// <summary>The rule set.</summary>
    public RuleSet RuleSet { get; }

    /// <summary>What happens, in words.</summary>
    public string Reason { get; }
}
