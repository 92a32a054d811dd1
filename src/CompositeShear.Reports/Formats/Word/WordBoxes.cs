using CompositeShear.Reports.Documents;
using static CompositeShear.Reports.Formats.Word.Wml;

namespace CompositeShear.Reports.Formats.Word;

/// <summary>The blocks that Word sets as tables. Widths are in points.</summary>
internal static class WordBoxes
{
    private const double CellMargins = 12;
    private const double VerdictWordWidth = 100;
    private const string Centred = "<w:vAlign w:val=\"center\"/>";

    public static string TitleBlock(IReadOnlyList<Field> fields, double width) =>
        string.Concat(
            fields
                .Chunk(6)
                .Select(row =>
                {
                    var needs = Array.ConvertAll(row, field =>
                        Math.Clamp(Math.Max(TextWidth.Sans(field.Label), TextWidth.Sans(field.Value)), 4, 16) + 2
                    );
                    var widths = Array.ConvertAll(needs, need => need * width / needs.Sum());
                    return Grid("Boxes", widths, [Row(row.Select((field, i) => Cell(widths[i], Labelled(field))))]);
                })
        );

    public static string Verdict(Verdict verdict, double width)
    {
        var (ink, wash) = Colours(verdict.Tone);
        var (text, ground) = verdict.Tone == Tone.Fail ? ("FFFFFF", ink) : (ink, wash);
        double[] widths = [Math.Min(VerdictWordWidth, width / 2), width - Math.Min(VerdictWordWidth, width / 2)];
        var word = Cell(
            widths[0],
            Para("Verdict", Run(verdict.Word, $"<w:color w:val=\"{text}\"/>")),
            Shade(ground) + Centred
        );
        var lines = string.Concat(verdict.Lines.Select(line => Para("TableText", Runs(line, widths[1] - CellMargins))));
        return Grid(
            "Panel",
            widths,
            [Row([word, Cell(widths[1], lines, Centred)], isTall: Sheet.IsTall(verdict.Lines, widths[1]))],
            Frame(ink, 1.5, 1.5)
        );
    }

    public static string Callout(Callout callout, double width)
    {
        var (ink, wash) = Colours(callout.Tone);
        var inside = width - CellMargins;
        var columns = callout.IsInColumns
            ? callout.Items.Chunk(Math.Max(1, (callout.Items.Count + 1) / 2)).ToList()
            : [];
        var list = columns is [var left, var right]
            ? Grid(
                "Columns",
                [inside / 2, inside / 2],
                [
                    Row(
                        [Cell(inside / 2, Small(left, inside / 2)), Cell(inside / 2, Small(right, inside / 2))],
                        isTall: true
                    ),
                ]
            )
            : Small(callout.Items, inside);
        var content = Para("StepTitle", Run(callout.Title)) + list;
        return Grid(
            "Panel",
            [width],
            [Row([Cell(width, content, Shade(wash))], isTall: Sheet.MayBreak(callout, width))],
            Frame(ink, 0.75, 4)
        );
    }

    public static string Bullets(IReadOnlyList<Prose> items, double width) =>
        string.Concat(items.Select(item => Para("ListBullet", Runs(item, width - 14))));

    public static string SignOff(SignOff signOff, double width)
    {
        double[] widths = [0.35 * width, 0.45 * width, 0.2 * width];
        var blank = Para("TableText", "", "<w:spacing w:after=\"80\"/>");
        return signOff.Signers.Count == 0
            ? ""
            : Grid(
                "Boxes",
                widths,
                signOff.Signers.Select(signer =>
                    Row([
                        Cell(widths[0], Labelled(signer)),
                        Cell(widths[1], Para("Label", Run("Signature")) + blank),
                        Cell(widths[2], Para("Label", Run("Date")) + blank),
                    ])
                )
            );
    }

    /// <summary>A step, with its clause in the margin or, in a narrow column, above it.</summary>
    public static string Working(Working working, double width)
    {
        var narrow = width < Sheet.Width;
        var room = narrow ? width : width - Sheet.ClauseWidth;
        var tags = working.Tags.Select(tag =>
            Run("  ") + Run($"\u00A0{tag}\u00A0", "<w:rStyle w:val=\"Tag\"/><w:b w:val=\"0\"/>")
        );
        var lines = Sheet.AlignedLines(working);
        var left = Sheet.LeftWidth(lines);
        var content =
            Para("StepTitle", Run(working.Title) + string.Concat(tags))
            + string.Concat(lines.Select(line => Equations(line, left, room / MathEm)))
            + string.Concat(working.Notes.Select(note => Para("Note", Runs(note, room))));
        var clause = Para("Note", Run(working.Clause), "<w:ind w:right=\"160\"/>");
        if (narrow)
        {
            // It is in a cell already, and LibreOffice cuts off a table within a table at a page break.
            return clause + content + Spacer;
        }

        string[] cells = [Cell(Sheet.ClauseWidth, clause), Cell(room, content)];
        return Grid("Step", [Sheet.ClauseWidth, room], [Row(cells, isTall: Sheet.IsTall(working, room))]);
    }

    /// <summary>An equation for each printed line, indented so that the equals signs stand one under another.</summary>
    private static string Equations(WorkingLine line, double left, double ems)
    {
        const double EqualsWidth = 1.3;
        var indent = line.IsStatement ? 1 : left + EqualsWidth;
        var parts = MathBreaker.Lines(line.Right, ems - indent);
        if (line.Remark is { } words)
        {
            var remark = new MathText($"\u2003({words})");
            var fits = MathWidth.Of(parts[^1]) + MathWidth.Of(remark) < ems - indent;
            parts = fits ? [.. parts[..^1], new MathRow([parts[^1], remark])] : [.. parts, remark];
        }

        var first = indent;
        if (!line.IsStatement)
        {
            parts[0] = new MathRow([line.Left ?? Notation.Continuation, new MathOperator("="), parts[0]]);
            first = left - (line.Left is null ? 0 : MathWidth.Of(line.Left));
        }

        return string.Concat(
            parts.Select(
                (part, i) =>
                    Para(
                        "Equation",
                        Omml.Display(part),
                        $"<w:ind w:left=\"{Twips((i == 0 ? first : indent) * Sheet.MathSize)}\"/>"
                    )
            )
        );
    }

    private static string Small(IEnumerable<Prose> items, double width) =>
        string.Concat(
            items.Select(item => Para("ListBullet", Runs(item, width - 14, Size(8.5)), "<w:spacing w:after=\"20\"/>"))
        );

    private static string Labelled(Field field) =>
        Para("Label", Run(field.Label)) + Para("TableText", Run(field.Value));

    private static string Frame(string ink, double width, double left) =>
        $"<w:tblBorders>{Border("top", width, ink)}{Border("left", left, ink)}{Border("bottom", width, ink)}{Border("right", width, ink)}</w:tblBorders>";

    private static (string Ink, string Wash) Colours(Tone tone) =>
        tone switch
        {
            Tone.Pass => ("1C5C35", "EEF6F0"),
            Tone.Fail => ("9C1C1C", "FBEEEE"),
            Tone.Warning => ("7D5200", "FDF6E6"),
            _ => ("4D5560", "F3F4F6"),
        };
}
