using System.Text.RegularExpressions;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Reads the cells of one input. A plain number, with or without a unit that it has met before, takes no allocation.</summary>
internal sealed partial class CellReader(TableField field, NumberStyle style)
{
    private const int MostUnits = 64;

    private readonly InputDefinition _input = field.Input;
    private readonly string[] _choices =
        field.Input.Type.Kind == DataKind.Condition ? ["no", "yes"] : [.. field.Input.Type.Choices];
    private readonly Dictionary<string, Unit?> _units = [];

    /// <summary>The unit of the last quantity that was read.</summary>
    public Unit? Unit { get; private set; }

    /// <summary>Null if the cell was read, and otherwise why it cannot be. A blank cell is NaN.</summary>
    public string? Read(RowBlock block, int row, out double value)
    {
        var cell = block.Cell(row, field.Column);
        var kind = block.Kind(row, field.Column);
        value = double.NaN;
        if (cell.IsEmpty)
        {
            return null;
        }

        if (kind > CellKind.NumberWithUnit)
        {
            return $"{field.Name}: {WhyNotRead(kind, Spelling.Shorten(cell.ToString()))}";
        }

        if (_choices.Length > 0)
        {
            return Choose(cell, out value);
        }

        var unit = field.Unit;
        if (field.UnitColumn >= 0 && ReadUnit(block.Cell(row, field.UnitColumn), ref unit) is { } fault)
        {
            return fault;
        }

        var cellStyle = kind == CellKind.Text ? style : new NumberStyle(DecimalMark.Point);
        var length = cellStyle.ReadPlain(cell, out var number);
        Unit =
            length == cell.Length ? unit
            : length > 0 ? UnitAfter(cell[length..].TrimStart())
            : null;
        value = Signed(number) * Unit?.Factor ?? double.NaN;
        return _input.Bounds.Admits(value) ? null : ReadInFull(cell.ToString(), unit, cellStyle, out value);
    }

    private static string WhyNotRead(CellKind kind, string text) =>
        kind switch
        {
            CellKind.Date => $"the cell is the date or time {text}. Format it as a number, and type its value again.",
            CellKind.Error => $"'{text}' is a spreadsheet error. Correct the formula in that cell.",
            CellKind.NotCalculated =>
                "the cell is a formula that was never calculated, or whose result is out of date. Open the workbook in Excel, and save it.",
            CellKind.Covered => $"'{text}' is hidden under a merged cell that shows another value. Unmerge the cells.",
            _ =>
                $"the cell holds {text}, and its number format shows another value or unit. Give it a plain number format.",
        };

    [GeneratedRegex(@"^(\d+)\s*[-– ]\s*(\d[\d.,/ ]*)$")]
    private static partial Regex FeetAndInches();

    private double Signed(double number) => field.IsNegated ? 0 - number : number;

    private string? Choose(ReadOnlySpan<char> cell, out double value)
    {
        for (value = 0; value < _choices.Length; value++)
        {
            if (cell.Equals(_choices[(int)value], StringComparison.OrdinalIgnoreCase))
            {
                return null;
            }
        }

        var isRead = _input.TryRead(cell.ToString(), style.Mark, out var choice, out var error);
        value = isRead ? choice.Number : double.NaN;
        return error;
    }

    /// <summary>Reads the cell of a column of units. Null if it is blank or suits the input, and otherwise the fault.</summary>
    private string? ReadUnit(ReadOnlySpan<char> cell, ref Unit? unit)
    {
        if (cell.IsEmpty)
        {
            return null;
        }

        unit = Known(cell);
        if (unit is null)
        {
            return $"{field.Name}: '{Spelling.Shorten(cell.ToString())}' is not a unit of {_input.Type}. Write {UnitHints.UnitsOf(_input.Type.Dimension)}.";
        }

        return field.Unit is not null && unit.Factor != field.Unit.Factor
            ? $"{field.Name} has two different units: '{field.Unit.Text}' in its header, and '{unit.Text}' in its column of units. Remove the wrong one."
            : null;
    }

    private string? ReadInFull(string text, Unit? unit, NumberStyle cellStyle, out double value)
    {
        value = double.NaN;
        if (_input.Names.ValueOf(text) is { } named)
        {
            return ReadInFull(named, null, new NumberStyle(DecimalMark.Point), out value);
        }

        text = field.IsInFeetAndInches ? FeetAndInches().Replace(text, "$1'-$2\"") : text;
        var quoted = $"{field.Name}: '{Spelling.Shorten(text)}'";
        var digits = NumberStyle.Digits(text);
        if (cellStyle.IsAmbiguous(digits))
        {
            return $"{quoted} is ambiguous: its {(digits.Contains(',') ? "comma" : "point")} may separate thousands or decimals, "
                + "and the other numbers in the table do not show which. Give --decimal point or --decimal comma.";
        }

        var isParsed = QuantityParser.TryParse(text, out var typed, out _, cellStyle.Mark);
        if (isParsed && typed.Unit.Text.Length == 0 && unit is not null)
        {
            typed = typed with { Unit = unit };
        }
        else if (!InputDefinition.TryParse(field.Name, _input.Type, text, cellStyle.Mark, out typed, out var error))
        {
            return _input.Names.Entries.Count > 0 ? _input.NoSuchValue(text)
                : isParsed ? error
                : WhyNoNumber(quoted, text, unit, cellStyle) ?? error;
        }

        Unit = typed.Unit;
        value = Signed(typed.Number) * typed.Unit.Factor;
        return _input.Violation(value, typed.Unit.System ?? UnitSystem.SI);
    }

    private static string? WhyNoNumber(string quoted, string text, Unit? unit, NumberStyle cellStyle)
    {
        if (cellStyle.Mark != DecimalMark.Unknown && QuantityParser.TryParse(text, out _, out _))
        {
            return $"{quoted} does not use a decimal {cellStyle.Mark.Word()}, as the rest of the table does. Use the same decimal mark throughout.";
        }

        if (text is ['(', >= '0' and <= '9', .., ')'] or [>= '0' and <= '9', .., '-'])
        {
            return $"{quoted} may be a negative number. If it is, write it with a minus sign in front.";
        }

        var inUnit = unit is { Text.Length: > 0 } ? $" in {unit.Text}" : "";
        return unit is not null && QuantityParser.NumberOf(text).Length == 0
            ? $"{quoted} is not a number. Write its value{inUnit}, or leave the cell blank if there is none."
            : null;
    }

    /// <summary>The unit after a number. What may be more of the number, as in "1 1/2 in" or "5-7 mm", or is in brackets, is left to the full parser.</summary>
    private Unit? UnitAfter(ReadOnlySpan<char> rest) =>
        rest is [] or [(>= '0' and <= '9') or '(' or '[' or '-' or '_' or '–' or '—', ..] ? null : Known(rest);

    /// <summary>The unit, if the text is one that suits the input.</summary>
    private Unit? Known(ReadOnlySpan<char> text)
    {
        var lookup = _units.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!lookup.TryGetValue(text, out var unit))
        {
            unit =
                HeaderNames.UnitOf(text.ToString()) is { } found && found.Dimension == _input.Type.Dimension
                    ? found
                    : null;
            if (_units.Count < MostUnits)
            {
                lookup[text] = unit;
            }
        }

        return unit;
    }
}
