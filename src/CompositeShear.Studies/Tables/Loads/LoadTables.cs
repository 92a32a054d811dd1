using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Reads the load cases of one member from a table.</summary>
public static class LoadTables
{
    private const int MostNamed = 10;

    /// <summary>The member with the load cases of a table.</summary>
    /// <exception cref="InputException">The table cannot be read, has a load that would be lost, has no rows for the member, or lacks a load case that has inputs other than loads.</exception>
    public static LoadedMember WithLoads(this RuleLibrary library, Member member, LoadTable table) =>
        Read(library, member, table.File, TableOptions.Of(table.Map, table.Axial, table.HasDecimalComma), table.Id);

    internal static LoadedMember Read(
        RuleLibrary library,
        Member member,
        TableFile file,
        TableOptions options,
        string? id
    )
    {
        using var table = MemberTable.Open(
            file,
            member.Kind,
            SoundRuleSets(library, member),
            options with
            {
                Role = TableRole.LoadCases,
            }
        );
        var rows = new LoadRows(table);
        string?[] names = id is null ? [member.Title, Path.GetFileNameWithoutExtension(member.KindAt.File)] : [id];
        var (name, loads) = ReadCases(table, rows, names, takesOnlyMember: id is null);
        var reading = table.DescribeColumns().ConvertAll(line => $"{line.Label}: {line.Text}");
        reading.Add(
            $"Load cases: {loads.DistinctBy(load => load.Name).Count()}, in {Spelling.Count(loads.Count, "row")}{(name is null ? "" : $" of {name}")}"
        );
        if (rows.Members.Count > 1)
        {
            reading.Add($"Other members, not read: {Names(rows.Members, except: name)}");
        }

        var replaced = new ReplacedCases(member.Loads, table.Layout.Inputs);
        var loaded = member with { Loads = replaced.CarryTo(loads) };
        List<string> ofTable = [.. table.Warnings(), .. rows.Warnings];
        List<string> warnings = [.. ofTable, .. replaced.Warnings];
        return new LoadedMember(loaded with { Warnings = [.. member.Warnings, .. warnings] }, reading, warnings)
        {
            WarningsOfTable = ofTable,
        };
    }

    /// <summary>The load cases of the first of some members that the table has, and its name there.</summary>
    /// <param name="table">The load table.</param>
    /// <param name="rows">Its rows.</param>
    /// <param name="names">What the member may be called.</param>
    /// <param name="takesOnlyMember">A table of one member is taken whatever it calls it.</param>
    internal static (string? Name, List<LoadCase> Loads) ReadCases(
        MemberTable table,
        LoadRows rows,
        string?[] names,
        bool takesOnlyMember
    )
    {
        var candidates = new Dictionary<int, (List<LoadCase> Loads, ProblemList Problems)>();
        foreach (var (row, place) in rows.Read())
        {
            if (place.Member > 0 && !names.Contains(rows.Members[place.Member], StringComparer.OrdinalIgnoreCase))
            {
                continue;
            }

            if (!candidates.TryGetValue(place.Member, out var candidate))
            {
                candidate = ([], new ProblemList());
                candidates[place.Member] = candidate;
            }

            var at = new Location(table.Name, row.Number);
            if (row.Error is not null)
            {
                candidate.Problems.Add(at, row.Error);
            }
            else if (candidate.Loads.Count <= MemberChecker.MostLoadCases)
            {
                candidate.Loads.Add(
                    new LoadCase(rows.CaseName(place))
                    {
                        Station = rows.StationName(place),
                        Inputs = TypedInputs.Of(table, row),
                        At = at,
                    }
                );
            }
        }

        var chosen = Choose(table, rows.Members, names, takesOnlyMember);
        candidates[chosen].Problems.ThrowIfAny();
        return (chosen < 0 ? null : rows.Members[chosen], NameStations(candidates[chosen].Loads));
    }

    /// <summary>A fault in a rule set that may not be asked for must not stop the check.</summary>
    private static List<RuleSet> SoundRuleSets(RuleLibrary library, Member member)
    {
        var problems = new ProblemList();
        problems.Try(member.KindAt, () => library.Kind(member.Kind));
        problems.ThrowIfAny();
        var sound = library
            .Files.Where(file => file.Role == FileRole.RuleSet)
            .OrderBy(file => file.Id, StringComparer.Ordinal)
            .Select(file => problems.Try(default, () => library.Find(file.Id)))
            .OfType<RuleSet>()
            .Where(ruleSet =>
                ruleSet.AppliesTo.Contains(member.Kind)
                && problems.Try(default, () => ruleSet.Bind(member.Kind)) is not null
            )
            .ToList();
        if (sound.Count == 0)
        {
            problems.Add(default, $"No rule set applies to {member.Kind}. Add one with --rules-dir.");
            problems.ThrowIfAny();
        }

        return sound;
    }

    private static int Choose(MemberTable table, NameList members, string?[] names, bool takesOnlyMember)
    {
        if (members.Count == 0)
        {
            return takesOnlyMember
                ? -1
                : throw new InputException(
                    "No column names the members, so --id cannot select one. Say which column has the names, as in --map \"Pier=id\".",
                    table.Header.At
                );
        }

        var named = names.Select(name => members.Find(name)).FirstOrDefault(number => number >= 0, -1);
        if (named >= 0 || (takesOnlyMember && members.Count == 1))
        {
            return Math.Max(named, 0);
        }

        var cause = takesOnlyMember
            ? "The table has the forces of several members"
            : $"The table has no member '{Spelling.Shorten(names[0]!)}'. It has";
        throw new InputException(
            $"{cause}: {Names(members)}. Choose one with --id, or check them all with 'cshear batch --loads'.",
            new Location(table.Name)
        );
    }

    /// <summary>Rows of one load case that name no station are told apart by their numbers.</summary>
    private static List<LoadCase> NameStations(List<LoadCase> loads)
    {
        var counts = loads.CountBy(load => load.Name).ToDictionary();
        return loads.ConvertAll(load =>
            load.Station is null && counts[load.Name] > 1 ? load with { Station = $"row {load.At.Line}" } : load
        );
    }

    private static string Names(NameList members, string? except = null)
    {
        var names = Enumerable
            .Range(0, members.Count)
            .Select(number => members[number])
            .Where(name => name != except)
            .ToList();
        var more = names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "";
        return string.Join(", ", names.Take(MostNamed).Select(Spelling.Shorten)) + more;
    }
}
