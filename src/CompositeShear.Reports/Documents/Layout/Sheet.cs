namespace CompositeShear.Reports.Documents;

/// <summary>What the printed formats have in common. Lengths are in points.</summary>
internal static class Sheet
{
    public const double SideMargin = 51;

    /// <summary>The width between the margins of A4, the narrower paper. What fits here fits on both.</summary>
    public const double Width = 493;

    /// <summary>The margin that holds a step's clause, with the gap after it.</summary>
    public const double ClauseWidth = 82;

    /// <summary>The gap between two runs of blocks that stand side by side.</summary>
    public const double Gutter = 16;

    public const double TextSize = 9.5;

    public const double MathSize = 11;

    /// <summary>The room in a page's header for the title and for the title block. It agrees with report.css.</summary>
    private const double TitleEms = 25;
    private const double FieldsEms = 37;
    private const double FooterEms = 53;
    private const string FieldSeparator = " | ";

    private const double TallestUnbroken = 240;
    private const double RoomForWarnings = 110;
    private const double NarrowestLeft = 3.2;
    private const double WidestLeft = 11;

    /// <summary>The title as it heads each page.</summary>
    public static string RunningTitle(Document document) => TextWidth.Fit(document.Title, TitleEms);

    /// <summary>The footer as it foots each page.</summary>
    public static string RunningFooter(Document document) => TextWidth.Fit(document.Footer, 2 * FooterEms);

    /// <summary>As much of the title block as fits on one line at the head of each page.</summary>
    public static string RunningFields(Document document) => string.Join(FieldSeparator, SplitFields(document).Head);

    /// <summary>The rest of the title block, which stands at the foot of each page.</summary>
    public static string OtherFields(Document document) =>
        TextWidth.Fit(string.Join(FieldSeparator, SplitFields(document).Foot), FooterEms);

    /// <summary>A step's lines, with any left side that is too wide to align moved to a line of its own.</summary>
    public static List<WorkingLine> AlignedLines(Working working)
    {
        var lines = new List<WorkingLine>();
        foreach (var line in working.Lines)
        {
            if (line.Left is { } left && line.IsStatement)
            {
                lines.Add(line with { Left = null, Right = new MathRow([left, line.Right]) });
            }
            else if (line.Left is { } wide && MathWidth.Of(wide) > WidestLeft)
            {
                lines.Add(new(null, wide) { IsStatement = true });
                lines.Add(line with { Left = null });
            }
            else
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    /// <summary>The width in ems of the column to the left of the equals signs.</summary>
    public static double LeftWidth(List<WorkingLine> lines)
    {
        var width = NarrowestLeft;
        foreach (var line in lines)
        {
            width = Math.Max(width, line.Left is null ? 0 : MathWidth.Of(line.Left));
        }

        return width;
    }

    /// <summary>Whether a step is so tall that it may run over a page break, between its lines. Word cuts off what can neither fit nor break.</summary>
    public static bool IsTall(Working working, double width)
    {
        var height = Height(working.Notes, width);
        foreach (var line in working.Lines)
        {
            height += 2 * MathSize * Math.Ceiling(Length(line.Right) / width);
        }

        return height > TallestUnbroken;
    }

    /// <summary>Whether paragraphs are so tall together that they may run over a page break.</summary>
    public static bool IsTall(IReadOnlyList<Prose> paragraphs, double width) =>
        Height(paragraphs, width) > TallestUnbroken;

    /// <summary>Whether warnings are short enough to leave room under them, on a first page, for what was not checked.</summary>
    public static bool LeavesRoom(IReadOnlyList<Prose> warnings) => Height(warnings, Width) <= RoomForWarnings;

    /// <summary>Whether a callout may run over a page break. A long list starts on the page that it belongs on.</summary>
    public static bool MayBreak(Callout callout, double width) =>
        callout.Items.Count > 2 || IsTall(callout.Items, width);

    /// <summary>Whether a run of blocks that stands beside another may run over a page break.</summary>
    public static bool MayBreak(IReadOnlyList<Block> blocks, double width) =>
        blocks.Any(block =>
            block switch
            {
                Figure => false,
                Working working => IsTall(working, width),
                Verdict verdict => IsTall(verdict.Lines, width),
                Paragraph paragraph => IsTall([paragraph.Text], width),
                _ => true,
            }
        );

    /// <summary>The width of the left of two runs of blocks. A run that is only a figure takes what the figure needs, up to half.</summary>
    public static double LeftShare(SideBySide pair, double width)
    {
        var half = (width - Gutter) / 2;
        return pair switch
        {
            { Right: [Figure figure] } => width - Gutter - Math.Clamp(figure.Picture.Width, half / 2, half),
            { Left: [Figure figure] } => Math.Clamp(figure.Picture.Width, half / 2, half),
            _ => half,
        };
    }

    private static (List<string> Head, List<string> Foot) SplitFields(Document document)
    {
        var head = new List<string>();
        var foot = new List<string>();
        foreach (var field in document.TitleBlock.Where(field => field.Value.Length > 0))
        {
            var text = $"{TextWidth.Fit(field.Label, 12)}:\u00A0{TextWidth.Fit(field.Value, 24)}";
            var fits = TextWidth.Sans(string.Join(FieldSeparator, head.Append(text))) <= FieldsEms;
            (fits ? head : foot).Add(text);
        }

        return (head, foot);
    }

    private static double Height(IReadOnlyList<Prose> paragraphs, double width)
    {
        var lines = 0.0;
        foreach (var paragraph in paragraphs)
        {
            var length = 0.0;
            foreach (var run in paragraph.Runs)
            {
                length += run is MathRun math ? Length(math.Math) : TextSize * TextWidth.Sans(((TextRun)run).Text);
            }

            lines += Math.Ceiling(length / width);
        }

        return 1.4 * TextSize * lines;
    }

    private static double Length(MathNode math) => MathSize * MathWidth.Of(math);
}
