using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A user's table of tests. Its columns of test loads show which limit states it has tests of.</summary>
internal sealed class OwnTests(RuleLibrary library, string path, string kind, ValidationRequest request)
{
    public const int MostBytes = 32 << 20;

    /// <summary>The table once for each limit state.</summary>
    /// <exception cref="InputException">The table has faults, or lacks the test load of a rule set that was named.</exception>
    public List<TableValidation> Validate()
    {
        var ruleSets = request.RuleSets(library, kind);
        var bytes = TextFile.ReadBytes(path, MostBytes);
        var wanted = RuleGroup.Of(ruleSets, kind);
        var known =
            request.Rules.Count > 0 ? wanted : RuleGroup.Of(library.For(kind).OrderBy(ruleSet => ruleSet.Kind), kind);
        if (known.Count == 0)
        {
            throw new InputException(
                $"No rule set here gives {kind} members a strength or a ratio, so there is nothing to compare with tests."
            );
        }

        var loads = known.SelectMany(group => group.Load.Columns).DistinctBy(column => column.Name);
        var options = request.Table with { Extras = [.. loads.Select(column => column.AsInput())] };
        var columns = ColumnsGiven(bytes, known, options);
        var groups = Choose(wanted, known, columns);

        // The options were checked against all the rule sets, and one group may not know every input that they name.
        var declared = groups.SelectMany(group => group.RuleSets).SelectMany(ruleSet => ruleSet.Bind(kind).Inputs);
        var shared =
            groups.Count == 1
                ? []
                : declared.Select(input => (InputDefinition)input.Definition).DistinctBy(input => input.Id);
        var reading = options with { Extras = [.. options.Extras, .. shared] };
        var tables = new List<LabTable>();
        foreach (var group in groups)
        {
            var set = Settings(group, columns);
            var source = Source(group, groups.Count) with { Set = set };
            tables.Add(LabTable.Read(source, bytes, group, request with { Table = reading with { Set = set } }));
        }

        var tested = tables.FindAll(table =>
            IsNamed(table.Group) || table.Specimens.Any(specimen => specimen.Load is not null)
        );
        return (tested.Count > 0 ? tested : tables).ConvertAll(table => new TableValidation(table, request.Where));
    }

    private static string Needs(IEnumerable<RuleGroup> groups) =>
        Spelling.List(groups.Select(group => $"{group.Load.Description} for {group.Load.LimitState}"), "or");

    /// <summary>True if the user named one of its rule sets, and not merely a code that has it.</summary>
    private bool IsNamed(RuleGroup group) =>
        request.Rules.Count > 0 && group.RuleSets.Any(ruleSet => ruleSet.Code is null);

    private HashSet<string> ColumnsGiven(byte[] bytes, List<RuleGroup> groups, TableOptions options)
    {
        using var table = LabTable.Open(path, bytes, groups.SelectMany(group => group.RuleSets), kind, options);
        return [.. table.Fields.Where(field => field.Column >= 0).Select(field => field.Input.Id)];
    }

    /// <summary>Those that are wanted and that the table has loads for; failing that, any other that it has loads for.</summary>
    private List<RuleGroup> Choose(List<RuleGroup> wanted, List<RuleGroup> known, HashSet<string> columns)
    {
        bool IsInTable(RuleGroup group) => group.Load.IsIn(columns, IsNamed(group));
        var found = wanted.Exists(IsInTable) ? wanted.FindAll(IsInTable) : known.FindAll(IsInTable);
        if (found.Count == 0)
        {
            var example = known.SelectMany(group => group.Load.Columns).FirstOrDefault()?.Name;
            throw new InputException(
                $"The table has no column of test loads. Add one, with its unit in the header: {Needs(known)}. "
                    + $"To read a column of another name, give --map \"COLUMN={example}\".",
                new Location(path)
            );
        }

        if (wanted.Find(group => IsNamed(group) && !IsInTable(group)) is { } lacking)
        {
            throw new InputException(
                $"{lacking.RuleSets[0].Id} checks {lacking.Load.LimitState}, and this table has no {lacking.Load.Description}. Leave that rule set out.",
                request.Rules[0].At
            );
        }

        return found;
    }

    /// <summary>The user's settings, after the laboratory's values of the inputs that the user leaves open.</summary>
    private List<Setting> Settings(RuleGroup group, HashSet<string> columns)
    {
        bool IsOpen(string input) =>
            !columns.Contains(input)
            && !request.Table.IsSet(input)
            && group.RuleSets.Any(ruleSet => ruleSet.Bind(kind).Find(input) is { Definition: InputDefinition });
        return [.. Evidence.Settings.Where(setting => IsOpen(setting.Key.Value)), .. request.Table.Set];
    }

    private TableSource Source(RuleGroup group, int groups)
    {
        var state = group.Load.LimitState;
        var name = Path.GetFileName(path);
        return new TableSource(path, groups == 1 ? name : $"{name}: {state}", kind, state);
    }
}
