using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Keeps what a member's own load cases say besides their loads, when a table's cases take their place.</summary>
/// <param name="own">The member's own load cases.</param>
/// <param name="inputs">What the table could give.</param>
internal sealed class ReplacedCases(IReadOnlyList<LoadCase> own, TableInputs inputs)
{
    private readonly ProblemList _problems = new();

    /// <summary>Which cases were replaced, and what became of their other inputs.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The table's load cases, each with the other inputs of the member's case of its name.</summary>
    /// <exception cref="InputException">An input has no load case to go to.</exception>
    public List<LoadCase> CarryTo(IReadOnlyList<LoadCase> ofTable)
    {
        var loads = ofTable.ToList();
        var places = Enumerable
            .Range(0, loads.Count)
            .ToLookup(place => loads[place].Name, StringComparer.OrdinalIgnoreCase);
        var carried = new List<string>();
        var overridden = new List<string>();
        foreach (var stations in own.GroupBy(load => load.Name, StringComparer.OrdinalIgnoreCase))
        {
            var others = stations.SelectMany(load => load.Inputs).Where(input => !IsLoad(input));
            foreach (var input in others.DistinctBy(input => input.Name))
            {
                var lacking = places[stations.Key].Where(place => loads[place].Input(input.Name) is null).ToList();
                var what = $"{input.Name} in {CaseOverrides.ValuesOf(stations, input.Name)}";
                if (!places.Contains(stations.Key))
                {
                    RefuseWithoutCase(input, stations.Key);
                }
                else if (lacking.Count == 0)
                {
                    overridden.Add(what);
                }
                else if (stations.Any(load => load.Input(input.Name)?.Flow() != input.Flow()))
                {
                    RefuseByStation(input, stations.Key);
                }
                else
                {
                    lacking.ForEach(place => loads[place] = loads[place].With(input));
                    carried.Add(what);
                }
            }
        }

        _problems.ThrowIfAny();
        Warn(
            "The load table replaces the load cases in the member file, so the file's loads for these are not checked",
            [.. own.Select(load => Spelling.Shorten(load.Name)).Distinct()]
        );
        Warn("Kept from the member file's load cases, where the load table gives none", carried);
        Warn("The load table gives its own values, so these of the member file are not checked", overridden);
        return loads;
    }

    private bool IsLoad(GivenInput input) => inputs.Declared.GetValueOrDefault(input.Name) is { Input.IsLoad: true };

    private void Warn(string start, List<string> items)
    {
        if (items.Count > 0)
        {
            Warnings.Add($"{start}: {CaseOverrides.ListOf(items)}.");
        }
    }

    private void RefuseWithoutCase(GivenInput input, string loadCase) =>
        _problems.Add(
            input.At,
            $"{input.Name} = {input.Brief} in the load case '{Spelling.Shorten(loadCase)}' would be lost: the load table replaces the member's load cases, and has none of that name. "
                + $"Give the case the name that it has in the table, or take {input.Name} out of it."
        );

    private void RefuseByStation(GivenInput input, string loadCase) =>
        _problems.Add(
            input.At,
            $"{input.Name} differs between the stations of the load case '{Spelling.Shorten(loadCase)}', so it cannot be carried to the load table's stations. "
                + $"Give the table a column for {input.Name}, with a value at every station of that case."
        );
}
