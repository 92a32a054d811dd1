namespace CompositeShear.Studies;

/// <summary>The sorts of cause, from the likeliest to the least likely.</summary>
internal enum CauseKind
{
    ScopeIgnored,
    OtherEdition,
    StrengthsMixedUp,
    OtherInput,
    OtherChoice,
    OtherRuleSet,
    OtherFactor,
    OtherBranch,
    Units,
}

/// <summary>One thing that might have been done differently.</summary>
/// <param name="Kind">Its sort.</param>
/// <param name="Subject">What it changes. Two causes with one subject exclude each other.</param>
/// <param name="Phrase">Completes "consistent with".</param>
/// <param name="Apply">Makes the change.</param>
internal sealed record Cause(CauseKind Kind, string Subject, string Phrase, Func<Trial, Trial> Apply)
{
    /// <summary>The value that it gives the input <see cref="Subject"/>, if that is what it does.</summary>
    public string? Value { get; init; }

    /// <summary>There are so many such causes that two of them together would often fit by chance.</summary>
    public bool IsFarFetched => Kind is CauseKind.OtherFactor or CauseKind.OtherBranch or CauseKind.Units;

    public static Cause Setting(CauseKind kind, string input, string value, string phrase) =>
        new(kind, input, phrase, trial => trial with { Member = trial.Member.Without(input).With(input, value) })
        {
            Value = value,
        };
}
