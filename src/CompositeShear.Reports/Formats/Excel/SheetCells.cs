using System.Globalization;
using System.Text;
using CompositeShear.Reports.Documents;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The rows of an XLSX sheet. Text is written as text, so nothing in it can be a formula.</summary>
/// <param name="pointIsDecimal">Whether a cell of the user's such as 1.25 is surely that number.</param>
internal sealed class SheetCells(bool pointIsDecimal) : CellWriter
{
    private static readonly byte[] RoundedCell = Encoding.UTF8.GetBytes($"<c s=\"{(int)Look.ThreeDecimals}\"><v>");

    private bool _inRow;

    public override void Text(ReadOnlySpan<char> text)
    {
        Start(text.IsEmpty ? "<c/>"u8 : "<c t=\"inlineStr\"><is><t>"u8);
        if (!text.IsEmpty)
        {
            var isPlain =
                text.Length <= SheetText.Longest
                && !text.ContainsAnyExceptInRange(' ', '~')
                && !text.ContainsAny('<', '>', '&')
                && !text.Contains(SheetText.Start, StringComparison.Ordinal);
            Append(isPlain ? text : Escape(text[..Math.Min(text.Length, SheetText.Longest)].ToString()));
            Append("</t></is></c>"u8);
        }
    }

    /// <summary>The cell holds every digit. It shows three decimals, unless that would hide a small value or a utilization above 1.</summary>
    public override void Number(double value)
    {
        var size = Math.Abs(value);
        var isRounded = size >= 0.01 && size is not (> 1 and < 1.001) && !double.IsInteger(value);
        Number(value, isRounded ? RoundedCell : "<c><v>"u8);
    }

    /// <summary>Only a number that reads back as it was written is one, so "007" keeps its zeros.</summary>
    public override void Copy(ReadOnlySpan<char> cell)
    {
        Span<char> again = stackalloc char[32];
        if (
            cell.Length <= 15
            && (pointIsDecimal || !cell.Contains('.'))
            && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            && value.TryFormat(again, out var count, default, CultureInfo.InvariantCulture)
            && cell.SequenceEqual(again[..count])
        )
        {
            Number(value, "<c><v>"u8);
        }
        else
        {
            Text(cell);
        }
    }

    public override void EndRow()
    {
        Append("</row>"u8);
        _inRow = false;
    }

    /// <summary>Line breaks stay.</summary>
    private static string Escape(string text) =>
        SheetText.Escape(string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(SafeText.Markup)));

    private void Number(double value, ReadOnlySpan<byte> cell)
    {
        Start(double.IsFinite(value) ? cell : "<c/>"u8);
        if (double.IsFinite(value))
        {
            Append(value);
            Append("</v></c>"u8);
        }
    }

    private void Start(ReadOnlySpan<byte> cell)
    {
        Append(_inRow ? default : "<row>"u8);
        Append(cell);
        _inRow = true;
    }
}
