using System.Text;
using CompositeShear.Rules;
using Sylvan.Data.Csv;

namespace CompositeShear.Studies;

/// <summary>The rows of a CSV or TSV file, in any encoding that <see cref="TextFile"/> knows.</summary>
internal sealed class TextRows : RowSource
{
    private const string Delimiters = ",;\t|";

    private readonly Stream _stream;
    private readonly StreamReader _text;
    private readonly string _name;
    private readonly char _delimiter;
    private readonly long _length;
    private CsvDataReader? _csv;
    private int _row;

    private TextRows(Stream stream, string name, Encoding encoding, char delimiter)
    {
        stream.Position = 0;
        _stream = stream;
        _name = name;
        _delimiter = delimiter;
        _length = stream.Length;
        _text = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
    }

    public override char? Delimiter => _delimiter;

    public override string? AssumedEncoding =>
        _text.CurrentEncoding.IsSingleByte ? "Windows-1252, since it is not UTF-8" : null;

    public override double Progress => (double)_stream.Position / Math.Max(1, _length);

    /// <summary>Opens the file with the delimiter under which its first rows score best.</summary>
    public static TextRows Open(Stream stream, string name, Func<RowBlock, int> score)
    {
        var encoding = EncodingOf(stream, name);
        var block = new RowBlock(TableLimits.HeaderRows);
        var best = Delimiters.MaxBy(delimiter =>
        {
            using var trial = new TextRows(stream, name, encoding, delimiter);
            var isTooWide = trial.FillUpToFault(block);
            var cells = Enumerable.Range(0, block.Count).Sum(block.Width);
            return (score(block), isTooWide, cells);
        });
        return new TextRows(stream, name, encoding, best);
    }

    public override void Dispose()
    {
        _csv?.Dispose();
        _text.Dispose();
    }

    protected override bool ReadRow(RowBlock block)
    {
        _row++;
        try
        {
            _csv ??= CsvDataReader.Create(
                _text,
                new CsvDataReaderOptions
                {
                    HasHeaders = false,
                    Delimiter = _delimiter,
                    CsvStyle = CsvStyle.Lax,
                    Comment = '\0',
                    BufferSize = 2 * TableLimits.LineLength,
                }
            );
            if (!_csv.Read())
            {
                return false;
            }
        }
        catch (CsvFormatException exception)
        {
            throw Refusal(
                exception is CsvRecordTooLargeException
                    ? TableLimits.LongLine
                    : "This row cannot be read. Check its quotes."
            );
        }

        var raw = _csv.GetRawRecordSpan().TrimEnd("\r\n");
        var fault =
            raw.Length > TableLimits.LineLength ? TableLimits.LongLine
            : _csv.RowFieldCount > TableLimits.Columns ? TableLimits.ManyColumns
            : raw.ContainsAny('\r', '\n') && !QuotesClose(raw)
                ? "A quote opens in this row and is not closed, so the rows after it cannot be read. Close the quote, or remove it."
            : null;
        for (var column = 0; fault is null && column < _csv.RowFieldCount; column++)
        {
            block.AddCell(_csv.GetFieldSpan(column));
        }

        block.EndRow(_row);
        return fault is null ? true : throw Refusal(fault);
    }

    /// <summary>One byte that is not UTF-8, however late, makes the whole file Windows-1252.</summary>
    private static Encoding EncodingOf(Stream stream, string name)
    {
        var bytes = new byte[1 << 16];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (TextFile.MarkedEncoding(bytes.AsSpan(0, count)) is { } marked)
        {
            return marked;
        }

        if (bytes.AsSpan(0, count).Contains((byte)0))
        {
            throw new InputException("This is not a table. Save it as CSV, TSV or XLSX.", new Location(name));
        }

        var decoder = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        var chars = new char[bytes.Length + 4];
        try
        {
            for (; count > 0; count = stream.Read(bytes))
            {
                decoder.GetChars(bytes, 0, count, chars, 0, flush: false);
            }

            decoder.GetChars(bytes, 0, 0, chars, 0, flush: true);
            return Encoding.UTF8;
        }
        catch (DecoderFallbackException)
        {
            return TextFile.Windows1252;
        }
    }

    /// <summary>Reads the first rows. Under the right delimiter a fault is met again, and reported then. True if it is too many columns.</summary>
    private bool FillUpToFault(RowBlock block)
    {
        try
        {
            Fill(block);
            return false;
        }
        catch (InputException exception)
        {
            return exception.Problems[0].Message == TableLimits.ManyColumns;
        }
    }

    /// <summary>True if every quoted cell ends at a delimiter or at the end of the row.</summary>
    private bool QuotesClose(ReadOnlySpan<char> row)
    {
        var quoted = false;
        for (var at = 0; at < row.Length; at++)
        {
            if (row[at] != '"')
            {
                continue;
            }

            if (!quoted)
            {
                quoted = at == 0 || row[at - 1] == _delimiter;
            }
            else if (row[(at + 1)..] is ['"', ..])
            {
                at++;
            }
            else if (row[(at + 1)..].TrimStart(' ') is [var next, ..] && next != _delimiter)
            {
                return false;
            }
            else
            {
                quoted = false;
            }
        }

        return !quoted;
    }

    private InputException Refusal(string message) => new(message, new Location(_name, _row));
}
