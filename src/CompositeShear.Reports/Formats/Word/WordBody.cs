using System.Text;
using CompositeShear.Reports.Documents;
using static CompositeShear.Reports.Formats.Word.Wml;

namespace CompositeShear.Reports.Formats.Word;

/// <summary>Writes the body of a Word document. Widths are in points.</summary>
internal sealed class WordBody(Document document)
{
    private readonly WordDrawing _drawing = new();
    private int _headings;

    /// <summary>The body in pieces, each made when it is asked for.</summary>
    public IEnumerable<string> Write(double width)
    {
        yield return document.Letterhead is { } letterhead
            ? WordLetterhead.Write(letterhead, Titles, width)
            : Titles(width);
        foreach (var piece in Blocks(document.Blocks, width))
        {
            yield return piece;
        }
    }

    private string Titles(double width) =>
        Para("Subtitle", Run(document.Kind))
        + Para("Title", Run(document.Title))
        + WordBoxes.TitleBlock(document.UnderTitle, width);

    private IEnumerable<string> Blocks(IReadOnlyList<Block> blocks, double width) =>
        blocks.SelectMany(block => block is Table table ? WordTable.Write(table, width) : [Write(block, width)]);

    private string Write(Block block, double width) =>
        block switch
        {
            Heading heading => Bookmarked(heading),
            Paragraph paragraph => Para("Normal", Runs(paragraph.Text, width)),
            Bullets bullets => WordBoxes.Bullets(bullets.Items, width),
            Verdict verdict => WordBoxes.Verdict(verdict, width),
            Callout callout => WordBoxes.Callout(callout, width),
            Working working => WordBoxes.Working(working, width),
            Figure figure => Captioned(figure, width),
            SideBySide pair => Columns(pair, width),
            Contents => ContentsList(width),
            SignOff signOff => WordBoxes.SignOff(signOff, width),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private string Bookmarked(Heading heading)
    {
        var id = Whole(++_headings);
        return Para(
            "Heading" + Whole(Math.Clamp(heading.Level, 1, 3)),
            $"<w:bookmarkStart w:id=\"{id}\" w:name=\"_Toc{id}\"/>{Run(heading.Text)}<w:bookmarkEnd w:id=\"{id}\"/>",
            heading.StartsPage ? "<w:pageBreakBefore/>" : ""
        );
    }

    /// <summary>In a table of one cell, the only place where LibreOffice turns the lettering of a drawing.</summary>
    private string Captioned(Figure figure, double width) =>
        Grid(
            "Columns",
            [width],
            [Row([Cell(width, Para("Figure", _drawing.Write(figure, width)) + Para("Caption", Run(figure.Caption)))])]
        );

    private string Columns(SideBySide pair, double width)
    {
        var left = Sheet.LeftShare(pair, width);
        var right = width - Sheet.Gutter - left;
        string[] cells =
        [
            Cell(left, string.Concat(Blocks(pair.Left, left))),
            Cell(Sheet.Gutter, ""),
            Cell(right, string.Concat(Blocks(pair.Right, right))),
        ];

        // LibreOffice cuts off a figure in a row that breaks over a page.
        var isTall = Sheet.MayBreak(pair.Left, left) || Sheet.MayBreak(pair.Right, right);
        return Grid("Columns", [left, Sheet.Gutter, right], [Row(cells, isTall: isTall)]);
    }

    /// <summary>
    /// Links to the headings, each with a field for its page, which is blank until the pages are laid out. They are not put in a
    /// TOC field, since LibreOffice leaves the page numbers in one as it finds them.
    /// </summary>
    private string ContentsList(double width)
    {
        var entries = Outline.Entries(document, _headings);
        var leader = $"<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{Twips(width)}\"/></w:tabs>";
        var contents = new StringBuilder(Para("TOCHeading", Run("Contents")));
        foreach (var entry in entries)
        {
            var bookmark = "_Toc" + Whole(entry.Number);
            var page = FieldStart($"PAGEREF {bookmark} \\h") + Run(" ") + FieldEnd;
            var link =
                $"<w:hyperlink w:anchor=\"{bookmark}\">{Run(entry.Heading.Text)}<w:r><w:tab/></w:r>{page}</w:hyperlink>";
            contents.Append(Para("TOC" + Whole(entry.Heading.Level), link, leader));
        }

        return contents.ToString();
    }
}
