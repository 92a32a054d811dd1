using System.Globalization;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The cell formats, in the order of excel-styles.xml.</summary>
internal enum Look
{
    Plain,
    Title,
    Paragraph,
    Header,
    HeaderRight,
    Text,
    Code,
    Muted,
    Value,
    Rounded,
    Input,
    Fixed,
    Answer,
    Utilization,

    /// <summary>Text that a formula gives.</summary>
    Words,

    /// <summary>A sentence that a formula gives, with room for a longer one.</summary>
    Remark,

    /// <summary>The heading of some paragraphs.</summary>
    Subtitle,
    Truth,
    MutedTruth,

    /// <summary>A result in a table of plain values.</summary>
    ThreeDecimals,
}

/// <summary>A cell. Its value is as a <see cref="Term"/>'s; with no formula, a string is text whatever it starts with.</summary>
internal sealed record Cell(object? Value, Look Look = Look.Text, string? Formula = null)
{
    /// <summary>The words offered in a drop-down list.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>A place that has nothing in it.</summary>
    public static Cell None { get; } = new(null, Look.Plain);

    public static implicit operator Cell(string text) => new(text.Length == 0 ? null : text, Look.Text);

    public static Cell Of(Term term, Look look) =>
        term.Text == "\"\"" ? new(null, look) : new(term.Value, look, term.Text);
}

/// <summary>A sheet of a workbook. Rows count from 1 and columns are letters.</summary>
internal sealed class Worksheet(string name, params double[] widths)
{
    public string Name => name;

    public IReadOnlyList<double> Widths => widths;

    public SortedList<int, List<Cell>> Rows { get; } = [];

    /// <summary>The names that hold only on this sheet, with the addresses that they stand for.</summary>
    public OrderedDictionary<string, string> LocalNames { get; } = [];

    public OrderedDictionary<string, string> GlobalNames { get; } = [];

    /// <summary>How many columns are printed, and spanned by a title or a paragraph. The rest are the sheet's own bookkeeping.</summary>
    public int Printed { get; init; } = widths.Length;

    /// <summary>The first column in which statuses and errors are coloured.</summary>
    public int FirstColoured { get; init; } = 1;

    /// <summary>The picture at its top right. Only the first sheet may have one.</summary>
    public Logo? Logo { get; set; }

    public string LastPrinted => Letter(Printed - 1);

    /// <summary>The first row is a header that stays in view and has a filter, and the others are plain values.</summary>
    public bool IsTable { get; init; }

    /// <summary>The row after the last one that is filled.</summary>
    public int Next => Rows.Count == 0 ? 1 : Rows.Keys[^1] + 1;

    /// <summary>Whether a row is a title or a paragraph, which runs across the printed columns.</summary>
    public static bool Spans(IReadOnlyList<Cell> row) =>
        row is [{ Look: Look.Title or Look.Subtitle or Look.Paragraph }];

    public static string Letter(int column) =>
        (column < 26 ? "" : Letter((column / 26) - 1)) + (char)('A' + (column % 26));

    public static string Cell(string column, int row) => column + row.ToString(CultureInfo.InvariantCulture);

    public static string Cell(int column, int row) => Cell(Letter(column), row);

    public static string Range(string column, int first, int last) => $"{Cell(column, first)}:{Cell(column, last)}";

    public static IReadOnlyList<Cell> Headers(params string[] headers) =>
        [
            .. headers.Select(header =>
                header.StartsWith('>') ? new Cell(header[1..], Look.HeaderRight) : new Cell(header, Look.Header)
            ),
        ];

    /// <summary>A cell's address for use on any sheet.</summary>
    public string Address(string column, int row) => $"'{name}'!${Cell(column + "$", row)}";

    public string Address(int column, int row) => Address(Letter(column), row);

    /// <summary>A term that reads a cell of this sheet from another.</summary>
    public Term FromOutside(Term cell) => cell.At($"'{name}'!{cell.Text}");

    /// <summary>Adds a row, and gives its number.</summary>
    public int Add(params IReadOnlyList<Cell> cells)
    {
        var row = Next;
        Rows[row] = [.. cells];
        return row;
    }

    /// <summary>Puts a cell in a column, counted from 0, and gives its address on this sheet.</summary>
    public string Put(int column, int row, Cell cell)
    {
        Rows.TryAdd(row, []);
        var cells = Rows[row];
        cells.AddRange(Enumerable.Repeat(Excel.Cell.None, Math.Max(0, column + 1 - cells.Count)));
        cells[column] = cell;
        return Cell(column, row);
    }

    /// <summary>Puts a formula in a cell, and gives a term that reads it on this sheet.</summary>
    public Term Put(int column, int row, Term formula, Look look) =>
        formula.At(Put(column, row, Excel.Cell.Of(formula, look)));

    public void Say(string text, Look look = Look.Paragraph) => Add(new Cell(text, look));
}
