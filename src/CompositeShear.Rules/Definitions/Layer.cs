namespace CompositeShear.Rules;

/// <summary>
/// The inputs, steps, limits and notes of one file. A rule set is a stack of layers: its member kind, the rule set that it
/// extends, the parts that it includes, and itself. A later layer changes what an earlier one defined under the same id.
/// </summary>
/// <param name="Fields">The file's top-level keys.</param>
/// <param name="Origin">The sort of file.</param>
internal sealed record Layer(Fields Fields, Origin Origin)
{
    /// <summary>The member kinds for which the layer counts, or null for all.</summary>
    public IReadOnlyList<string>? For { get; init; }

    /// <summary>The file of the part, if it is one.</summary>
    public RuleFile? Part { get; init; }

    /// <summary>
    /// A member kind's part gives up any name that a rule set defines for itself. A kind can so gain inputs and steps
    /// without changing the meaning of rule files that already use those names.
    /// </summary>
    public bool Yields { get; init; }

    public bool IsBuiltIn { get; init; }

    public string? AmendedBy { get; init; }
}
