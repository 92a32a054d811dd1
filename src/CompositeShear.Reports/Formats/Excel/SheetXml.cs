using System.Text;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static System.FormattableString;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The XML of a sheet: what comes before its rows, each row, and what follows them.</summary>
internal static class SheetXml
{
    public const string Namespaces =
        $"xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\" xmlns:r=\"{OfficeFile.Relationships}\"";

    private const int LongestFormula = 8192;
    private const int DeepestNesting = 64;
    private const int LongestChoices = 255;

    private const string PlainView = "<sheetView showGridLines=\"0\" workbookViewId=\"0\"/>";
    private const string TableView =
        "<sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView>";

    public static string Start(Worksheet sheet)
    {
        var columns = sheet.Widths.Select(
            (width, i) => Invariant($"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{width}\" customWidth=\"1\"/>")
        );
        return $"<worksheet {Namespaces}><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>"
            + $"<sheetViews>{(sheet.IsTable ? TableView : PlainView)}</sheetViews><cols>{string.Concat(columns)}</cols><sheetData>";
    }

    /// <exception cref="InputException">A formula is more than Excel can hold.</exception>
    public static string Row(Worksheet sheet, int number, IReadOnlyList<Cell> cells)
    {
        // The rows that follow a table's header have no numbers, and some readers take either all or none.
        var place = sheet.IsTable ? "" : Invariant($" r=\"{number}\"");
        var row = new StringBuilder(Invariant($"<row{place} ht=\"{RowHeight.Of(sheet, cells)}\" customHeight=\"1\">"));
        foreach (var (column, cell) in cells.Index())
        {
            if (cell.Formula is { } formula && !Fits(formula))
            {
                throw new InputException(
                    $"On the sheet '{sheet.Name}', {cells[0].Value ?? "a row"} needs a formula beyond Excel's limits of "
                        + $"{LongestFormula} characters and {DeepestNesting} levels. Split the step, shorten the list, or write another format."
                );
            }

            row.Append(ReferenceEquals(cell, Cell.None) ? "" : CellXml(cell, Worksheet.Cell(column, number)));
        }

        return row.Append("</row>").ToString();
    }

    public static string End(Worksheet sheet, int lastRow, PaperSize paper)
    {
        var filter = $"<autoFilter ref=\"A1:{Worksheet.Cell(sheet.LastPrinted, lastRow)}\"/>";
        var extras = sheet.IsTable
            ? filter + Colours(sheet, lastRow)
            : List("mergeCells", Merges(sheet)) + Colours(sheet, lastRow) + List("dataValidations", DropDowns(sheet));
        return $"</sheetData>{extras}"
            + "<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.6\" bottom=\"0.7\" header=\"0.3\" footer=\"0.35\"/>"
            + $"<pageSetup paperSize=\"{(paper == PaperSize.A4 ? "9" : "1")}\" fitToHeight=\"0\" orientation=\"landscape\"/>"
            + "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>"
            + (sheet.Logo is null ? "" : $"<drawing r:id=\"{SheetLogo.Drawing.Id}\"/>")
            + "</worksheet>";
    }

    public static string Escape(string text) => SheetText.Escape(SafeText.Markup(text));

    /// <summary>Excel refuses a list with no items.</summary>
    private static string List(string tag, IEnumerable<string> items) =>
        string.Concat(items) is { Length: > 0 } content ? $"<{tag}>{content}</{tag}>" : "";

    private static IEnumerable<string> Merges(Worksheet sheet) =>
        sheet
            .Rows.Where(row => Worksheet.Spans(row.Value))
            .Select(row => Invariant($"<mergeCell ref=\"A{row.Key}:{sheet.LastPrinted}{row.Key}\"/>"));

    private static IEnumerable<string> DropDowns(Worksheet sheet)
    {
        foreach (var (number, cells) in sheet.Rows)
        {
            foreach (var (column, cell) in cells.Index())
            {
                var choices = string.Join(',', cell.Choices);
                if (choices.Length is > 0 and <= LongestChoices && !cell.Choices.Any(choice => choice.Contains(',')))
                {
                    var address = Worksheet.Cell(Worksheet.Letter(column), number);
                    yield return $"<dataValidation type=\"list\" allowBlank=\"1\" showErrorMessage=\"1\" sqref=\"{address}\">"
                        + $"<formula1>{Escape(((Term)choices).Text)}</formula1></dataValidation>";
                }
            }
        }
    }

    /// <summary>The conditions are in the order of the conditional formats of excel-styles.xml.</summary>
    private static string Colours(Worksheet sheet, int lastRow)
    {
        var first = Worksheet.Cell(sheet.FirstColoured, 1);
        string AnyOf(IEnumerable<string> words) =>
            $"OR({string.Join(',', words.Select(word => $"{first}=\"{word}\""))})";
        string[] conditions =
        [
            $"ISERROR({first})",
            AnyOf(SheetWords.Good),
            AnyOf(SheetWords.Bad),
            AnyOf(SheetWords.Doubtful),
        ];
        var rules = conditions.Select(
            (condition, i) =>
                Invariant(
                    $"<cfRule type=\"expression\" dxfId=\"{i}\" priority=\"{i + 1}\"><formula>{Escape(condition)}</formula></cfRule>"
                )
        );
        var corner = Worksheet.Cell(sheet.Widths.Count - 1, lastRow);
        return $"<conditionalFormatting sqref=\"{first}:{corner}\">{string.Concat(rules)}</conditionalFormatting>";
    }

    private static string CellXml(Cell cell, string address)
    {
        var (type, value) = cell.Value switch
        {
            null => ("n", ""),
            string text when cell.Formula is null => ("inlineStr", InlineText(text)),
            string text => ("str", $"<v>{Escape(text)}</v>"),
            bool truth => ("b", truth ? "<v>1</v>" : "<v>0</v>"),
            double number when double.IsFinite(number) => ("n", Invariant($"<v>{number + 0.0:R}</v>")),
            _ => ("e", "<v>#N/A</v>"),
        };
        var formula = cell.Formula is null ? "" : $"<f>{Escape(cell.Formula)}</f>";
        return Invariant($"<c r=\"{address}\" s=\"{(int)LookOf(cell)}\" t=\"{type}\">{formula}{value}</c>");
    }

    /// <summary>LibreOffice gives a format of its own to a truth that has none, and version 7.4 can then crash in printing.</summary>
    private static Look LookOf(Cell cell) =>
        cell switch
        {
            { Value: bool, Look: Look.Muted } => Look.MutedTruth,
            { Value: bool } => Look.Truth,
            _ => cell.Look,
        };

    private static string InlineText(string text) =>
        $"<is><t xml:space=\"preserve\">{Escape(SafeText.Shorten(text, SheetText.Longest))}</t></is>";

    private static bool Fits(string formula)
    {
        var depth = 0;
        var isQuoted = false;
        foreach (var c in formula)
        {
            isQuoted ^= c == '"';
            if (!isQuoted && c is '(' or ')')
            {
                depth += c == '(' ? 1 : -1;
            }

            if (depth > DeepestNesting)
            {
                return false;
            }
        }

        return formula.Length <= LongestFormula;
    }
}
