using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A member with the load cases of a table, and how the table was read.</summary>
public sealed class LoadedMember
{
    internal LoadedMember(Member member, IReadOnlyList<string> reading, IReadOnlyList<string> warnings)
    {
        Member = member;
        Reading = reading;
        Warnings = warnings;
    }

    /// <summary>The member. The table's load cases take the place of any that it had, and keep their inputs other than loads.</summary>
    public Member Member { get; }

    /// <summary>Lines that say which columns and rows were used, and which were not.</summary>
    public IReadOnlyList<string> Reading { get; }

    /// <summary>What the user may think is checked, and is not. A check of the member repeats them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those of the warnings that are not about the load cases which the member had.</summary>
    internal IReadOnlyList<string> WarningsOfTable { get; init; } = [];
}
