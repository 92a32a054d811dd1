using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The first rows under a header, from which the table's columns are understood.</summary>
/// <param name="File">What messages call the table.</param>
/// <param name="Block">The rows, and those above them.</param>
/// <param name="Start">The first row of values.</param>
/// <param name="Delimiter">What separates the cells of a text file; null for a workbook.</param>
internal sealed record TableSample(string File, RowBlock Block, int Start, char? Delimiter)
{
    public IEnumerable<int> Rows => Enumerable.Range(Start, Block.Count - Start);

    /// <summary>True if the table has no other rows.</summary>
    public bool IsWhole => !Block.IsFull;

    /// <summary>The rows in which a column has a value.</summary>
    public IEnumerable<int> Filled(int column) => Rows.Where(row => !Block.Cell(row, column).IsEmpty);

    public string Text(int row, int column) => Block.Cell(row, column).ToString();

    /// <summary>A cell as a quantity under either decimal mark; null if it is none.</summary>
    public TypedQuantity? Quantity(int row, int column) =>
        QuantityParser.TryParse(Text(row, column), out var typed, out _, DecimalMark.Point)
        || QuantityParser.TryParse(Text(row, column), out typed, out _, DecimalMark.Comma)
            ? typed
            : null;

    /// <summary>The unit that a cell has after its number, if any.</summary>
    public Unit? OwnUnit(int row, int column) => Quantity(row, column)?.Unit is { Text.Length: > 0 } unit ? unit : null;

    /// <summary>True if a column has a number that is not zero, or a formula that may be one.</summary>
    public bool HasMagnitudes(int column) =>
        Filled(column)
            .Any(row =>
                Block.Kind(row, column) is CellKind.NotCalculated or CellKind.Error
                || (Block.Kind(row, column) != CellKind.Date && Numerals(row, column).ContainsAnyInRange('1', '9'))
            );

    /// <summary>True if a column has text, and nothing that starts like a number.</summary>
    public bool IsText(int column) =>
        Filled(column).Any() && !HasMagnitudes(column) && Filled(column).All(row => Numerals(row, column).IsEmpty);

    /// <summary>True if a column has one of the words that stand for values of an input, as #11 does.</summary>
    public bool HasNamedValue(int column, InputDefinition input) =>
        Filled(column).Any(row => input.Names.ValueOf(Text(row, column)) is not null);

    private ReadOnlySpan<char> Numerals(int row, int column) =>
        NumberStyle.Digits(Block.Cell(row, column).TrimStart("(±"));
}
