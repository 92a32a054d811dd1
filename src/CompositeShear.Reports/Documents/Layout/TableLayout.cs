namespace CompositeShear.Reports.Documents;

/// <summary>The size of a table's type and the widths of its columns, all in points.</summary>
internal sealed record TableLayout(double FontSize, double[] Widths)
{
    /// <summary>The space on each side of a cell's text, in ems.</summary>
    public const double Padding = 0.5;

    /// <summary>The size of inline mathematics against the text around it.</summary>
    public const double MathScale = 1.12;

    private const double Margins = (2 * Padding) + 0.2;
    private const int LongestUnit = 6;
    private const double UsualSize = 9;
    private const double SmallestSize = 6;
    private const double LongestUnbrokenWord = 17;

    public static bool HasHeader(Table table) => table.Columns.Any(column => column.Header.Length > 0);

    /// <summary>A row's cell, which is empty where the row is short.</summary>
    public static Prose Cell(TableRow row, int column) => column < row.Cells.Count ? row.Cells[column] : "";

    /// <summary>Fills the width, with smaller type if that is the only way to keep words and numbers whole.</summary>
    public static TableLayout Of(Table table, double width)
    {
        var least = new double[table.Columns.Count];
        var most = new double[table.Columns.Count];
        for (var i = 0; i < least.Length; i++)
        {
            Measure(table.Columns[i].Header, strong: true, ref least[i], ref most[i]);
            foreach (var row in table.Rows)
            {
                Measure(Cell(row, i), row.Strong, ref least[i], ref most[i]);
            }
        }

        var size = Math.Clamp(Math.Floor(2 * width / Sum(least)) / 2, SmallestSize, UsualSize);
        var widths = Share(least, most, width / size);
        var stretch = width / Sum(widths);
        for (var i = 0; i < widths.Length; i++)
        {
            widths[i] *= stretch;
        }

        return new(size, widths);
    }

    /// <summary>
    /// Gives each column the least that it needs, then lets all grow until they have the most that they can use. Each grows with
    /// the square root of its longest text, which keeps the rows lowest.
    /// </summary>
    public static double[] Share(double[] least, double[] most, double total)
    {
        var (floor, ceiling) = Sum(least) > total ? (new double[least.Length], least) : (least, most);
        var widths = new double[least.Length];
        var low = 0.0;
        var high = total;
        for (var halving = 0; halving < 30; halving++)
        {
            var level = (low + high) / 2;
            for (var i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Clamp(level * Math.Sqrt(ceiling[i]), floor[i], ceiling[i]);
            }

            (low, high) = Sum(widths) > total ? (low, level) : (level, high);
        }

        return widths;
    }

    /// <summary>The room for text in a column, in points.</summary>
    public double Inside(int column) => Widths[column] - (2 * Padding * FontSize);

    /// <summary>The pieces of a cell that no line break may part. A number and its unit, such as "747.1 kN", are one.</summary>
    public static string[] Words(string text)
    {
        var words = text.Split(' ', '\n');
        return words is [[>= '0' and <= '9', ..], { Length: <= LongestUnit }] ? [text] : words;
    }

    private static void Measure(Prose cell, bool strong, ref double least, ref double most)
    {
        double word = 0,
            line = 0;
        foreach (var run in cell.Runs)
        {
            if (run is MathRun { Math: var math })
            {
                var width = MathWidth.Of(math) * MathScale;
                word = Math.Max(word, width);
                line = line + width;
            }
            else if (run is TextRun text)
            {
                var weight = strong || text.Style == TextStyle.Strong ? TextWidth.Bold : 1;
                most = Math.Max(most, line + Margins);
                line = (text.StartsLine ? 0 : line) + (Width(text.Text, text.Style) * weight);
                foreach (var part in Words(text.Text))
                {
                    word = Math.Max(word, Width(part, text.Style) * weight);
                }
            }
        }

        least = Math.Max(least, Math.Min(word, LongestUnbrokenWord) + Margins);
        most = Math.Max(most, line + Margins);
    }

    private static double Width(string text, TextStyle style) =>
        style == TextStyle.Code ? 0.92 * TextWidth.Monospace(text) : TextWidth.Sans(text);

    private static double Sum(double[] values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }
}
