using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>An input's name as a member file writes it, and the place of its load case, or null for the member itself.</summary>
internal readonly record struct InputKey(string Name, int? Load);

/// <summary>An input that has a cell.</summary>
/// <param name="Key">Which input it is.</param>
/// <param name="Name">The name of its cell.</param>
/// <param name="Input">Its definition.</param>
/// <param name="Given">As it was given. For a blank cell of a load case, as another case gives it.</param>
/// <param name="Value">In N, mm and MPa; NaN for a blank cell.</param>
internal sealed record InputEntry(InputKey Key, string Name, InputDefinition Input, GivenInput? Given, double Value)
{
    public double[][]? Rows => Given is null ? null : MemberInputs.RowsOf(Given, Input);
}

/// <summary>The cells of one member that are there to be changed: those of its inputs, and of its load cases.</summary>
internal sealed class MemberCells
{
    private readonly InputSheet _inputs;
    private readonly LoadSheet? _loads;

    private MemberCells(InputSheet inputs, LoadSheet? loads)
    {
        _inputs = inputs;
        _loads = loads;
    }

    public List<Worksheet> Sheets => _loads is null ? [_inputs.Sheet] : [_inputs.Sheet, _loads.Sheet];

    public Term AnyImpossible => AnyIs(SheetWords.Impossible);

    public Term AnyUnusual => AnyIs(SheetWords.Unusual);

    /// <summary>Whether a load case was added or renamed, or a column added, on the sheet of load cases.</summary>
    public Term HasRearrangedLoads => _loads?.IsRearranged ?? Term.False;

    public static MemberCells Write(MemberCheck check, MemberNames names)
    {
        var rules = new InputRules(check);
        var loads = check.Member.Loads;
        var lists = loads.SelectMany((load, place) => Lists(rules, load, place, names));
        var inputs = InputSheet.Write(names.Sheet("Inputs"), rules, [.. OwnEntries(rules, names), .. lists]);
        if (loads.Count == 0)
        {
            return new MemberCells(inputs, null);
        }

        var columns = loads
            .SelectMany(load => load.Inputs)
            .DistinctBy(given => given.Name)
            .Where(given => Definition(rules, given) is { Type.Kind: not DataKind.List })
            .ToList();
        var rows = loads.Select(
            (load, place) => columns.ConvertAll(column => Entry(rules, names, column, load, place))
        );
        return new MemberCells(inputs, LoadSheet.Write(names.Sheet("Load cases"), rules, [.. rows]));
    }

    /// <summary>What a rule set is given for an input. As in the engine, its own value counts before a plain one, and a case's before the member's.</summary>
    public InputCell For(string id, RuleSet ruleSet, int load)
    {
        var family = $"{ruleSet.Family}.{id}";
        var edition = $"{ruleSet.Id}.{id}";
        InputKey[] rising =
        [
            new(id, null),
            new(id, load),
            new(family, null),
            new(edition, null),
            new(family, load),
            new(edition, load),
        ];
        return rising.Select(Find).OfType<InputCell>().Aggregate((lower, higher) => higher.Over(lower));
    }

    private static InputDefinition? Definition(InputRules rules, GivenInput given) =>
        rules.Users(given.Id, given).FirstOrDefault();

    /// <summary>Those that the member gives, in its order, and then the others.</summary>
    private static IEnumerable<InputEntry> OwnEntries(InputRules rules, MemberNames names)
    {
        var member = rules.Check.Member;
        foreach (var given in member.Inputs.Where(given => Definition(rules, given) is not null))
        {
            yield return Entry(rules, names, given, null, null);
        }

        foreach (var input in rules.Used.Where(input => member.Input(input.Id) is null))
        {
            var key = new InputKey(input.Id, null);
            yield return new InputEntry(key, names.Input(key), input, null, double.NaN);
        }
    }

    private static IEnumerable<InputEntry> Lists(InputRules rules, LoadCase load, int place, MemberNames names) =>
        load
            .Inputs.Where(given => Definition(rules, given) is { Type.Kind: DataKind.List })
            .Select(given => Entry(rules, names, given, load, place));

    private static InputEntry Entry(InputRules rules, MemberNames names, GivenInput column, LoadCase? load, int? place)
    {
        var key = new InputKey(column.Name, place);
        var input = Definition(rules, column)!;
        var given = load is null ? column : load.Input(column.Name);
        var value = given is null ? double.NaN : MemberInputs.ValueOf(given, input);
        return new InputEntry(key, names.Input(key), input, given ?? column, value);
    }

    private InputCell? Find(InputKey key) =>
        _inputs.Cells.GetValueOrDefault(key) ?? _loads?.Cells.GetValueOrDefault(key);

    private Term AnyIs(string word) =>
        Term.Any(_inputs.Checks.Contains(word), _loads?.Checks.Contains(word) ?? Term.False);
}
