namespace CompositeShear.Rules;

/// <summary>
/// Changes an input that load cases may give too. A case that differs from the member is often the worst, as a longer length
/// under scour is, so it never loses its value without a warning.
/// </summary>
internal static class CaseOverrides
{
    /// <summary>The most load cases that a warning names.</summary>
    private const int MostNamed = 10;

    /// <summary>Changes the member's value. If every load case gives the input and the member does not, it replaces theirs.</summary>
    public static Member Set(Member member, GivenInput input)
    {
        var name = input.Name;
        var changed = member.WithOwn(input);
        if (input.Scope is { } scope && IsInCases(member, input.Id))
        {
            changed = changed.WithWarning(
                $"For {scope}, the {name} that was set takes the place of {input.Id} in these load cases: {ValuesOf(member.Loads, input.Id)}."
            );
        }

        if (!IsInCases(member, name))
        {
            return changed;
        }

        if (member.Input(name) is not null || IsLackedByACase(member, name))
        {
            return changed.WithWarning(Kept(member, name));
        }

        var replaced = changed.Without(name).WithOwn(input);
        return replaced.WithWarning(
            $"{name} was set for every load case, so these values of it are not checked: {ValuesOf(member.Loads, name)}."
        );
    }

    /// <summary>
    /// Takes out an input that is to be varied. Load cases keep their own as long as another case takes the member's value,
    /// since varying it would otherwise change nothing.
    /// </summary>
    public static Member Release(Member member, string name)
    {
        if (!IsInCases(member, name))
        {
            return member.Without(name);
        }

        if (IsLackedByACase(member, name))
        {
            var released = member with { Inputs = [.. member.Inputs.Where(input => input.Name != name)] };
            return released.WithWarning(Kept(member, name));
        }

        return Remove(member, name);
    }

    /// <summary>Takes an input out of the member and all its load cases, to make way for a value that is varied.</summary>
    public static Member Remove(Member member, string name)
    {
        var removed = member.Without(name);
        return IsInCases(member, name)
            ? removed.WithWarning(
                $"The values of {name} in the load cases are ignored, and every load case uses the value being varied. Not checked: {ValuesOf(member.Loads, name)}."
            )
            : removed;
    }

    /// <summary>True if the member gives an input and every load case overrides it, so that setting it would change nothing.</summary>
    public static bool IsHidden(Member member, string name) =>
        member.Input(name) is not null
        && member.Loads.Count > 0
        && member.Loads.All(load => load.Input(name) is not null);

    /// <summary>"Scour (100 ft) and Flood (60 ft)", of those load cases that give an input.</summary>
    public static string ValuesOf(IEnumerable<LoadCase> loads, string name)
    {
        var cases = loads.Where(load => load.Input(name) is not null).GroupBy(load => load.Name);
        return ListOf([.. cases.Select(stations => $"{Spelling.Shorten(stations.Key)} ({ValueOf(stations, name)})")]);
    }

    /// <summary>The first of some load cases or members, and how many more there are.</summary>
    public static string ListOf(IReadOnlyList<string> names) => Spelling.ListOfFirst(names, MostNamed);

    private static bool IsInCases(Member member, string name) => member.Loads.Any(load => load.Input(name) is not null);

    private static bool IsLackedByACase(Member member, string name) =>
        member.Loads.Any(load => load.Input(name) is null);

    private static string Kept(Member member, string name)
    {
        var values = ValuesOf(member.Loads, name);
        return IsHidden(member, name)
            ? $"The new value of {name} is not checked, because every load case keeps its own: {values}."
            : $"Only the member's {name} is changed. These load cases keep their own: {values}.";
    }

    private static string ValueOf(IEnumerable<LoadCase> stations, string name)
    {
        var values = stations.Select(station => station.Input(name)!.Brief).Distinct().ToList();
        return values is [var only] ? only : "differs by station";
    }
}
