namespace CompositeShear.Reports.Documents;

/// <summary>Running text with inline mathematics. The text is never markup: each writer escapes it.</summary>
internal sealed record Prose(IReadOnlyList<Inline> Runs)
{
    public static implicit operator Prose(string text) => new([new TextRun(text)]);

    public static implicit operator Prose(MathNode math) => new([new MathRun(math)]);

    public static Prose operator +(Prose left, Prose right) => new([.. left.Runs, .. right.Runs]);

    public static Prose Strong(string text) => new([new TextRun(text, TextStyle.Strong)]);

    public static Prose Muted(string text) => new([new TextRun(text, TextStyle.Muted)]);

    /// <summary>Text that keeps its line breaks, such as a note with a list in it.</summary>
    public static Prose Lines(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new([.. lines.Select((line, index) => new TextRun(line) { StartsLine = index > 0 })]);
    }

    public static Prose OnNewLine(string text) => new([new TextRun(text.Trim()) { StartsLine = true }]);

    public static Prose Code(string text) => new([new TextRun(text, TextStyle.Code)]);
}

internal abstract record Inline;

internal sealed record TextRun(string Text, TextStyle Style = TextStyle.Plain) : Inline
{
    public bool StartsLine { get; init; }
}

internal sealed record MathRun(MathNode Math) : Inline;

internal enum TextStyle
{
    Plain,
    Strong,
    Muted,

    /// <summary>Ids, hashes and file names, in a fixed-width face.</summary>
    Code,
}
