using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A load table, held in memory by member, since its rows may come in any order.</summary>
internal sealed class ForceTable
{
    private readonly List<MemberForces> _members = [];
    private readonly Dictionary<string, string> _doubts = [];

    private ForceTable(MemberTable table)
    {
        Table = table;
        Rows = new LoadRows(table);
        Fields = Array.FindAll(table.Fields, field => field.Column >= 0);
        Blanks = new int[Fields.Length];
    }

    /// <summary>It has been read to its end, and is closed.</summary>
    public MemberTable Table { get; }

    public LoadRows Rows { get; }

    /// <summary>The inputs that have a column.</summary>
    public TableField[] Fields { get; }

    public int Count { get; private set; }

    /// <summary>By field, the rows in which it is blank.</summary>
    public int[] Blanks { get; }

    public int MostRowsOfAMember => _members.Max(member => member.Places.Count);

    public bool HasStations => Table.Header.Labels.Station >= 0;

    public IEnumerable<string> Warnings => [.. Table.Warnings(), .. Rows.Warnings, .. _doubts.Values];

    /// <summary>Once the schedule is read: the members that it does not have, each with its first row of forces.</summary>
    public IEnumerable<(string Id, int Row)> Strays =>
        _members
            .Index()
            .Where(each => each.Item.ScheduleRow == 0)
            .Select(each => (Rows.Members[each.Index], each.Item.Places[0].Row));

    /// <exception cref="InputException">The table does not say whose its rows are, is damaged, or passes a limit.</exception>
    public static ForceTable Read(MemberTable table, CancellationToken cancellation)
    {
        RequireIds(table);
        var forces = new ForceTable(table);
        foreach (var (row, place) in forces.Rows.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            forces.Add(row, place);
        }

        return forces;
    }

    /// <exception cref="InputException">No column names the members.</exception>
    public static void RequireIds(MemberTable table)
    {
        if (table.Header.IdColumn < 0)
        {
            var example = table.Unused is [var first, ..]
                ? table.Header.MapOption(table.Header.Columns[first], HeaderNames.Id)
                : "--map \"Pier=id\"";
            throw new InputException(
                $"No column names the members, so the forces cannot be matched to them. Add a column 'id', or say which column has the names, as in {example}.",
                table.Header.At
            );
        }
    }

    /// <summary>Null for a member that has none.</summary>
    public MemberForces? Of(ReadOnlySpan<char> id) =>
        Rows.Members.Find(id) is >= 0 and var number ? _members[number] : null;

    /// <summary>True if none of a member's rows leaves an input blank.</summary>
    public bool IsInEveryRow(MemberForces member, string name)
    {
        var field = Array.FindIndex(Fields, each => each.Name == name);
        return Enumerable.Range(0, member.Places.Count).All(place => HasValue(member, place, field));
    }

    /// <summary>The names of the load cases that have a value in a field, for any member.</summary>
    public List<string> CasesThatGive(int field) =>
        [
            .. _members
                .SelectMany(member => member.Places.Where((_, place) => HasValue(member, place, field)))
                .Select(place => Spelling.Shorten(Rows.CaseName(place)))
                .Distinct(),
        ];

    private bool HasValue(MemberForces member, int place, int field) =>
        !double.IsNaN(member.Values[(place * Fields.Length) + field]);

    private void Add(MemberRow row, in LoadPlace place)
    {
        if (place.Member == _members.Count)
        {
            _members.Add(new MemberForces());
        }

        Count++;
        if (
            Count > TableLimits.ForceRows
            || (long)Count * Fields.Length > TableLimits.ForceValues
            || _members.Count > TableLimits.LoadedMembers
        )
        {
            throw new InputException(
                $"A load table can have at most {TableLimits.ForceRows} rows, {TableLimits.ForceValues} values and {TableLimits.LoadedMembers} members. Split it by member.",
                new Location(Table.Name, row.Number)
            );
        }

        var member = _members[place.Member];
        if (member.Places.Count == TableLimits.ForceRowsOfAMember)
        {
            throw new InputException(
                $"{Spelling.Shorten(Rows.Members[place.Member])} has more than the limit of {TableLimits.ForceRowsOfAMember} rows of forces. Split them by load case.",
                new Location(Table.Name, row.Number)
            );
        }

        member.Places.Add(place);
        member.Values.AddRange(row.Values.AsSpan(0, Fields.Length));
        if (row.Error is not null)
        {
            member.Fault ??= (row.Number, row.Error);
            return;
        }

        for (var field = 0; field < Fields.Length; field++)
        {
            var input = Fields[field].Input;
            Blanks[field] += double.IsNaN(row.Values[field]) ? 1 : 0;
            if (input.IsImplausible(row.Values[field]) && !_doubts.ContainsKey(input.Id))
            {
                _doubts[input.Id] = new Problem(
                    Table.Name,
                    row.Number,
                    input.Doubt(row.Values[field], Table.Units)!
                ).ToString();
            }
        }
    }
}
