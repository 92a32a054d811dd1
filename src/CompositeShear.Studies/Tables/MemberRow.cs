using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>One row of a table at a time, read into values. Each thread has its own.</summary>
internal sealed class MemberRow
{
    private readonly MemberTable _table;
    private readonly TableHeader _header;
    private readonly TableField[] _fields;

    /// <summary>One for each field that has a column.</summary>
    private readonly CellReader[] _readers;
    private readonly int _leastWidth;
    private readonly bool _isText;
    private readonly int _headers;

    /// <summary>The columns that had neither a header nor a value in the first rows.</summary>
    private readonly int[] _blankColumns;
    private RuleEvaluator[]? _evaluators;
    private RowBlock _block = new(1);
    private int _row;

    public MemberRow(MemberTable table)
    {
        _table = table;
        _header = table.Header;
        _fields = table.Fields;
        _readers = [.. _fields.Where(field => field.Column >= 0).Select(field => new CellReader(field, table.Style))];
        _leastWidth = _fields.Select(field => Math.Max(field.Column, field.UnitColumn) + 1).DefaultIfEmpty().Max();
        _isText = table.Source.Delimiter is not null;
        _headers = _header.Columns.Count;
        _blankColumns = [.. _header.Columns.Where(column => column.Header.Length == 0).Select(column => column.Index)];
        Values = Array.ConvertAll(_fields, field => field.Fixed.Value);
    }

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Number => _block.Number(_row);

    /// <summary>The member's name; empty if it has none.</summary>
    public ReadOnlySpan<char> Id => Cell(_header.IdColumn);

    /// <summary>Why the row cannot be read, or null. With an error, its values must not be used.</summary>
    public string? Error { get; private set; }

    /// <summary>By field of the table, the value in N, mm and MPa; NaN where the cell is blank.</summary>
    public double[] Values { get; }

    /// <summary>The text of any column; empty for -1.</summary>
    public ReadOnlySpan<char> Cell(int column) => _block.Cell(_row, column);

    public CellKind Kind(int column) => _block.Kind(_row, column);

    /// <summary>The value of an input or an extra; NaN if the row has none.</summary>
    public double Value(string name) =>
        Array.FindIndex(_fields, field => field.Name == name) is >= 0 and var index ? Values[index] : double.NaN;

    /// <summary>The unit that a field's cell was in; null for a choice.</summary>
    public Unit? UnitOf(int field) => _readers[field].Unit;

    /// <summary>By rule set, an evaluator that is given this row's inputs.</summary>
    public RuleEvaluator[] Evaluators()
    {
        _evaluators ??= Array.ConvertAll(_table.Compiled, rule => rule.NewEvaluator());
        foreach (var (rule, evaluator) in _table.Compiled.Zip(_evaluators))
        {
            rule.SetMember(evaluator, Values);
            rule.SetStation(evaluator, Values);
        }

        return _evaluators;
    }

    /// <exception cref="InputException">The row is a second header.</exception>
    public void Read(RowBlock block, int row)
    {
        _block = block;
        _row = row;
        Error = IsTotal(Id)
            ? "It is a row of totals, not a member. Take it out, or give the member another name."
            : Misshapen();
        if (Error is not null)
        {
            return;
        }

        for (var i = 0; i < _readers.Length; i++)
        {
            if (
                _readers[i].Read(block, row, out Values[i]) is { } error
                && Error?.Contains(error, StringComparison.Ordinal) != true
            )
            {
                Error = Error is null ? error : $"{Error} {error}";
            }
        }

        Error = Error is null ? null : RepeatedHeader() ?? Error;
    }

    private static bool IsTotal(ReadOnlySpan<char> id) =>
        id.TrimEnd(':')
            is "Total"
                or "total"
                or "TOTAL"
                or "Totals"
                or "TOTALS"
                or "Grand Total"
                or "Subtotal"
                or "Sum"
                or "SUM"
                or "Average"
                or "Mean";

    /// <summary>Tables that were joined end to end have a header, or a row of units, among their rows.</summary>
    /// <exception cref="InputException">It is not the same as the first, so the rows under it would be misread.</exception>
    private string? RepeatedHeader()
    {
        var labels = _fields
            .Where(field => field.Column >= 0 && field.Input.Type.Kind == DataKind.Quantity)
            .Select(field => (field.Column, Text: Cell(field.Column).ToString()))
            .Where(cell => IsHeading(cell.Text))
            .Distinct()
            .ToList();
        if (labels.Count < Math.Clamp(_readers.Length, 1, 2))
        {
            return null;
        }

        return labels.TrueForAll(label => _header.Repeats(label.Column, label.Text))
            ? "It repeats the header. Take it out."
            : throw new InputException(
                "This row is a second header, with other columns or units than the first. Put the rows under it in a table of their own.",
                new Location(_table.Name, Number)
            );
    }

    private bool IsHeading(string text) =>
        HeaderNames.IsUnit(text)
        || _fields.Any(field =>
            field.Column >= 0
            && HeaderNames.IsAnyOf(HeaderNames.SplitAnyhow(text).Name, field.Name, _header.Columns[field.Column].Name)
        );

    /// <summary>A cell too many or too few puts values under the wrong headers, and a value with no header may be a load.</summary>
    private string? Misshapen()
    {
        var width = _block.Width(_row);
        var stray = FirstStrayColumn(width);
        if (_isText && (width > _header.Width || stray >= _headers))
        {
            return $"It has {width} cells, and the header has {_headers}. Give every column a header, and put quotes around a cell that contains the column separator, such as \"1,250\".";
        }

        if (stray >= 0)
        {
            return $"It has a value in column {stray + 1}, which has no header. Give the column one.";
        }

        return _isText && width < _leastWidth
            ? $"It has {Spelling.Count(width, "cell")}, and the header has {_headers}. Give every column a cell, even if it is empty."
            : null;
    }

    private int FirstStrayColumn(int width)
    {
        for (var column = _headers; column < width; column++)
        {
            if (!Cell(column).IsEmpty)
            {
                return column;
            }
        }

        foreach (var column in _blankColumns)
        {
            if (!Cell(column).IsEmpty && _block.Origin(_row, column) != CellOrigin.MergedFromLeft)
            {
                return column;
            }
        }

        return -1;
    }
}
