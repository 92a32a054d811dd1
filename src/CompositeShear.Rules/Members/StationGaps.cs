namespace CompositeShear.Rules;

/// <summary>
/// Refuses an input that some stations of a load combination give and others do not. A spreadsheet often has such a value in
/// the first row alone, and the other rows would be checked without it.
/// </summary>
internal static class StationGaps
{
    public static void Refuse(Member member, Func<GivenInput, InputDefinition?> usedAs, ProblemList problems)
    {
        RefuseOtherSpellings(member, problems);
        foreach (var stations in member.Loads.GroupBy(load => load.Name).Where(stations => stations.Count() > 1))
        {
            foreach (var given in stations.SelectMany(load => load.Inputs).DistinctBy(input => input.Name))
            {
                if (usedAs(given) is not { } input)
                {
                    continue;
                }

                foreach (var blank in stations.Where(load => load.Input(given.Name) is null))
                {
                    problems.Add(blank.At, Message(given.Name, input, blank.Label));
                }
            }
        }
    }

    /// <param name="name">The input's name as it was written.</param>
    /// <param name="input">The input.</param>
    /// <param name="label">The load case and station that lack it.</param>
    public static string Message(string name, InputDefinition input, string label) =>
        $"{name} is blank for {Spelling.Shorten(label)}, but another station of that load case has a value. "
        + $"A value is not carried from one station to the next. Write {name} at every station{(input.IsLoad ? ", with 0 where there is none" : "")}.";

    /// <summary>What is said of a load case whose name differs from an earlier one only in letter case.</summary>
    public static string OtherSpelling(string name, string earlier) =>
        $"The load cases '{Spelling.Shorten(earlier)}' and '{Spelling.Shorten(name)}' differ only in capital and small letters. "
        + "If they are one load case, spell them alike. If they are two, rename one.";

    /// <summary>Such a slip would split the stations of one combination, and hide a blank among them.</summary>
    private static void RefuseOtherSpellings(Member member, ProblemList problems)
    {
        var spellings = member.Loads.DistinctBy(load => load.Name);
        foreach (var alike in spellings.GroupBy(load => load.Name, StringComparer.OrdinalIgnoreCase))
        {
            foreach (var load in alike.Skip(1))
            {
                problems.Add(load.At, OtherSpelling(load.Name, alike.Key));
            }
        }
    }
}
