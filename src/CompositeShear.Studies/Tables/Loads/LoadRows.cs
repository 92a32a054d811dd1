using System.Buffers;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Where a row of loads belongs: its row in the table, and the numbers of its member, load case and station. -1 for one that it lacks.</summary>
internal readonly record struct LoadPlace(int Row, int Member, int Case, int Station);

/// <summary>Reads a load table from top to bottom, and tells for each row whose it is.</summary>
internal sealed class LoadRows
{
    private readonly MemberTable _table;
    private readonly LabelColumns _labels;
    private readonly NameList _cases = new(StringComparer.OrdinalIgnoreCase);
    private readonly NameList _stations = new(StringComparer.Ordinal);
    private readonly ArrayBufferWriter<char> _caseName = new();

    /// <summary>STAAD names a member or a load case in its first row alone.</summary>
    private readonly bool _fillsDown;

    /// <summary>The field of an axial load that changes sign between the two ends of a member; -1 in most tables.</summary>
    private readonly int _endForce;

    /// <exception cref="InputException">The table has several load cases, and no column that names them.</exception>
    public LoadRows(MemberTable table)
    {
        _table = table;
        _labels = table.Header.Labels;
        _fillsDown = table.Header.Export is { IsStaad: true };
        _endForce = EndForces.AxialField(table);
        RefuseUnnamedCases();
    }

    /// <summary>Names of members that differ only in letter case are one name.</summary>
    public NameList Members { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Once the table is read: false if all its rows are stations of one load case.</summary>
    public bool HasSeveralCases => _cases.Count != 1;

    /// <summary>What the user should know of the loads, once they are read.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (_endForce >= 0)
            {
                yield return "The table lists member end forces in pairs, so the sign of P was reversed in the second row of each pair.";
            }

            var sample = _table.Layout.Sample;
            var steps = _table.Header.Columns.FirstOrDefault(column => HeaderNames.IsAnyOf(column.Name, "step type"));
            if (steps is not null && sample.Rows.Any(row => sample.Block.Cell(row, steps.Index) is "Max" or "Min"))
            {
                yield return $"Rows whose {steps.Name} is Max or Min are envelopes. Their forces are not concurrent, so a more critical combination may be missed. Export each load combination separately.";
            }
        }
    }

    /// <summary>Every row in turn. The <see cref="MemberRow"/> is the same object each time.</summary>
    /// <exception cref="InputException">A row does not say whose it is, or the table is damaged or passes a limit.</exception>
    public IEnumerable<(MemberRow Row, LoadPlace Place)> Read()
    {
        var place = new LoadPlace(0, -1, -1, -1);
        var isFarEnd = false;
        foreach (var row in _table.Rows())
        {
            var before = place;
            place = new LoadPlace(row.Number, MemberOf(row, before), CaseOf(row, before), StationOf(row));
            if (Members.Characters + _cases.Characters + _stations.Characters > TableLimits.ForceNameCharacters)
            {
                throw Refusal(
                    row,
                    $"The names of the members, load cases and stations together exceed the limit of {TableLimits.ForceNameCharacters} characters. Split the table."
                );
            }

            isFarEnd = _endForce >= 0 && !isFarEnd && place.Member == before.Member && place.Case == before.Case;
            if (isFarEnd)
            {
                row.Values[_endForce] = 0 - row.Values[_endForce];
            }

            yield return (row, place);
        }
    }

    /// <summary>With no column for it, stations are one load case that is named after the table, and any other row is one of its own.</summary>
    public string CaseName(in LoadPlace place) => place.Case < 0 ? $"row {place.Row}" : _cases[place.Case];

    /// <summary>"1.5 m"; null if the row has no station.</summary>
    public string? StationName(in LoadPlace place)
    {
        if (place.Station < 0)
        {
            return null;
        }

        var name = _stations[place.Station];
        var isBare = NumberStyle.Digits(name).Length == name.TrimStart('-').Length;
        return isBare && _table.Header.Columns[_labels.Station].Unit is { } unit ? $"{name} {unit.Text}" : name;
    }

    /// <summary>"Strength I", or "Strength I at 12 ft".</summary>
    public string Label(in LoadPlace place) => new LoadCase(CaseName(place)) { Station = StationName(place) }.Label;

    private int MemberOf(MemberRow row, in LoadPlace before) =>
        _labels.Id < 0 ? -1
        : _fillsDown && row.Id.IsEmpty && before.Member >= 0 ? before.Member
        : Members.Add(NameIn(row, _labels.Id, "member"));

    private int StationOf(MemberRow row) =>
        row.Cell(_labels.Station) is { IsEmpty: false } cell ? _stations.Add(cell) : -1;

    private int CaseOf(MemberRow row, in LoadPlace before)
    {
        if (_labels.Case < 0)
        {
            return _labels.Station < 0 ? -1 : _cases.Add(Path.GetFileNameWithoutExtension(_table.Name.AsSpan()));
        }

        if (_fillsDown && row.Cell(_labels.Case).IsEmpty && before.Case >= 0)
        {
            return before.Case;
        }

        _caseName.ResetWrittenCount();
        _caseName.Write(NameIn(row, _labels.Case, "load case"));
        foreach (var column in _labels.Subcases)
        {
            _caseName.Write(row.Cell(column).IsEmpty ? "" : ", ");
            _caseName.Write(row.Cell(column));
        }

        var name = _caseName.WrittenSpan;
        var number = _cases.Add(name);
        return name.SequenceEqual(_cases[number])
            ? number
            : throw Refusal(row, StationGaps.OtherSpelling(name.ToString(), _cases[number]));
    }

    private ReadOnlySpan<char> NameIn(MemberRow row, int column, string what)
    {
        if (row.Kind(column) is CellKind.NotCalculated or CellKind.Error or CellKind.Covered)
        {
            throw Refusal(
                row,
                $"The name of the {what} is a formula with no current result, or is hidden under a merged cell. Type the name."
            );
        }

        return row.Cell(column) is { IsEmpty: false } cell
            ? cell
            : throw Refusal(
                row,
                $"This row names no {what} under '{_table.Header.Titles[column]}'. Fill the name in on every row, or take the row out."
            );
    }

    private void RefuseUnnamedCases()
    {
        if (_labels.Case >= 0 || _labels.Station < 0)
        {
            return;
        }

        var sample = _table.Layout.Sample;
        var places = new HashSet<(string Member, string Station)>();
        foreach (
            var row in sample.Rows.Where(row =>
                !places.Add((sample.Text(row, _labels.Id), sample.Text(row, _labels.Station)))
            )
        )
        {
            throw new InputException(
                "This station appears twice, and no column names the load case. Add a column 'case', or say which column has the load cases, as in --map \"Combo=case\".",
                new Location(_table.Name, sample.Block.Number(row))
            );
        }
    }

    private InputException Refusal(MemberRow row, string message) =>
        new(message, new Location(_table.Name, row.Number));
}
