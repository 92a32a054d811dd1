using System.Text;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The name or number of a workbook's sheet, if the user gives one, and the option that gives it.</summary>
internal readonly record struct SheetChoice(string? Name, string Option);

/// <summary>The rows of a file, whatever its format.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>What separates the cells of a text file; null for a workbook.</summary>
    public virtual char? Delimiter => null;

    /// <summary>The name of the sheet, if a workbook has several.</summary>
    public virtual string? Sheet => null;

    /// <summary>The sheets of a workbook that are not read.</summary>
    public virtual IReadOnlyList<string> OtherSheets => [];

    /// <summary>What the user may think was read, and was not.</summary>
    public virtual IReadOnlyList<string> Warnings => [];

    /// <summary>The encoding of a text file, if it had to be assumed.</summary>
    public virtual string? AssumedEncoding => null;

    /// <summary>How much has been read, from 0 to 1.</summary>
    public abstract double Progress { get; }

    /// <summary>Opens a file by its content, whatever its extension.</summary>
    /// <param name="stream">The file. It can seek, and stays the caller's.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="sheet">The sheet of a workbook.</param>
    /// <param name="score">How much the first rows look like the table wanted; it picks the delimiter or the sheet.</param>
    public static RowSource Open(Stream stream, string name, SheetChoice sheet, Func<RowBlock, int> score)
    {
        Span<byte> start = stackalloc byte[16];
        stream.Position = 0;
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return WorkbookRows.OpenSheet(stream, name, sheet, score);
        }

        var refusal = WhyNotText(start);
        if (refusal is null && sheet.Name is not null)
        {
            refusal = $"This is a text file, which has no sheets. Leave {sheet.Option} out.";
        }

        return refusal is null
            ? TextRows.Open(stream, name, score)
            : throw new InputException(refusal, new Location(name));
    }

    /// <summary>Replaces the block's rows with the next ones. False at the end.</summary>
    /// <exception cref="InputException">The file is damaged, or passes a limit.</exception>
    public bool Fill(RowBlock block)
    {
        block.Clear();
        while (!block.IsFull && ReadRow(block)) { }

        return block.Count > 0;
    }

    public abstract void Dispose();

    protected abstract bool ReadRow(RowBlock block);

    private static string? WhyNotText(ReadOnlySpan<byte> start)
    {
        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return "This workbook has a password, or is in the old XLS format. Save it as XLSX with no password, or as CSV.";
        }

        var text = Encoding.UTF8.GetString(start).TrimStart('\uFEFF');
        string[] markup = ["<?xml", "<html", "<!DOCTYPE", "<table"];
        return markup.Any(tag => text.StartsWith(tag, StringComparison.OrdinalIgnoreCase))
            ? "This file is really XML or a web page, despite its extension. Open it in Excel, and save it as XLSX or CSV."
            : null;
    }
}
