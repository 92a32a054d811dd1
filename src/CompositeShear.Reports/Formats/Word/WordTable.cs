using CompositeShear.Reports.Documents;
using static CompositeShear.Reports.Formats.Word.Wml;

namespace CompositeShear.Reports.Formats.Word;

/// <summary>Writes a table a row at a time, since it may have tens of thousands.</summary>
internal static class WordTable
{
    /// <summary>A table that runs over a page break takes at least so many rows with it.</summary>
    private const int FewestOnLastPage = 3;

    private static readonly string HeaderBorders =
        $"<w:tcBorders>{Border("top", 0.75, "14181D")}{Border("bottom", 0.75, "14181D")}</w:tcBorders>";

    public static IEnumerable<string> Write(Table table, double width)
    {
        if (table.Caption is not null)
        {
            yield return Para("TableCaption", Run(table.Caption));
        }

        var hasHeader = TableLayout.HasHeader(table);
        if (!hasHeader && table.Rows.Count == 0)
        {
            yield break;
        }

        var layout = TableLayout.Of(table, width);
        yield return GridStart("Data", layout.Widths);
        if (hasHeader)
        {
            var header = new TableRow([.. table.Columns.Select(column => (Prose)column.Header)], Strong: true);
            yield return Write(table, layout, header, isHeader: true, keepsWithNext: true);
        }

        foreach (var (index, row) in table.Rows.Index())
        {
            var rowsAfter = table.Rows.Count - index - 1;
            var keepsWithNext = rowsAfter > 0 && (index == 0 || rowsAfter < FewestOnLastPage);
            yield return Write(table, layout, row, isHeader: false, keepsWithNext);
        }

        yield return GridEnd;
    }

    private static string Write(Table table, TableLayout layout, TableRow row, bool isHeader, bool keepsWithNext)
    {
        var type = (row.Strong ? "<w:b/>" : "") + Size(layout.FontSize);
        var margin = $"w:w=\"{Twips(TableLayout.Padding * layout.FontSize)}\" w:type=\"dxa\"";
        var ground = row.Strong ? Shade("E9EDF2") : "";
        var frame = (isHeader ? HeaderBorders : ground) + $"<w:tcMar><w:left {margin}/><w:right {margin}/></w:tcMar>";
        var cells = new List<string>();
        var isTall = false;
        foreach (var (index, column) in table.Columns.Index())
        {
            var text = TableLayout.Cell(row, index);
            var alignment =
                (keepsWithNext ? "<w:keepNext/>" : "") + (column.AlignRight ? "<w:jc w:val=\"right\"/>" : "");
            var paragraph = Para("TableText", Runs(text, layout.Inside(index), type), alignment);
            cells.Add(Cell(layout.Widths[index], paragraph, frame));
            isTall |= Sheet.IsTall([text], layout.Inside(index));
        }

        return Row(cells, isHeader, isTall);
    }
}
