using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CompositeShear.Rules;

/// <summary>Turns YamlDotNet's events into nodes, within the size limits, and reports every duplicate key.</summary>
internal sealed class YamlReader
{
    private readonly Parser _parser;
    private readonly LostText _lostText;
    private readonly string _file;
    private readonly ProblemList _problems;
    private readonly Dictionary<string, Anchored> _anchors = [];
    private int _nodes;
    private int _deepest;

    private YamlReader(string text, string file, ProblemList problems)
    {
        _parser = new Parser(new StringReader(text));
        _file = file;
        _problems = problems;
        _lostText = new LostText(text, problems);
    }

    /// <summary>Reads one document. Broken syntax throws; duplicate keys go to <paramref name="problems"/>.</summary>
    public static YamlNode Read(string text, string file, ProblemList problems)
    {
        if (text.Length > SizeLimits.YamlBytes)
        {
            throw new InputException(
                $"The text is longer than the limit of {SizeLimits.YamlBytes >> 20} MB. Shorten it.",
                new Location(file)
            );
        }

        text = WithPlainSpaces(text);
        var reader = new YamlReader(text, file, problems);
        try
        {
            return reader.Document();
        }
        catch (Exception exception) when (IsSyntaxError(exception))
        {
            var line = (int)((exception as YamlException)?.Start.Line ?? reader._parser.Current?.End.Line ?? 1);
            throw YamlSyntaxError.Explain(exception.Message, text, new Location(file, line));
        }
    }

    /// <summary>
    /// Each top-level key with its value, or with "" if that is no single value. The text is parsed only as far as the caller
    /// reads, and the list ends at a fault, which <see cref="Read"/> would report.
    /// </summary>
    public static IEnumerable<(string Key, string Value)> TopLevel(string text)
    {
        var parser = new Parser(new StringReader(WithPlainSpaces(text)));
        var depth = 0;
        string? key = null;
        while (depth <= SizeLimits.YamlDepth && NextEvent(parser) is { } next and not DocumentEnd)
        {
            if (depth == 0 && next is SequenceStart)
            {
                yield break;
            }

            if (depth == 1 && next is NodeEvent or AnchorAlias)
            {
                var word = next is Scalar scalar ? WithoutCurlyQuotes(scalar.Value).Trim() : "";
                if (key is not null)
                {
                    yield return (key, word);
                }

                key = key is null ? word : null;
            }

            depth += next is StreamStart or DocumentStart ? 0 : next.NestingIncrease;
        }
    }

    private static ParsingEvent? NextEvent(Parser parser)
    {
        try
        {
            return parser.MoveNext() ? parser.Current : null;
        }
        catch (Exception exception) when (IsSyntaxError(exception))
        {
            return null;
        }
    }

    private static bool IsSyntaxError(Exception exception) =>
        exception is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException;

    /// <summary>Text pasted from a document has no-break spaces, which YAML does not take for spaces.</summary>
    private static string WithPlainSpaces(string text) =>
        text.Replace('\u00A0', ' ')
            .Replace('\u202F', ' ')
            .Replace('\u2007', ' ')
            .Replace("\u200B", "", StringComparison.Ordinal)
            .TrimEnd('\u001A');

    private static string WithoutCurlyQuotes(string value) =>
        value is ['“' or '„', .., '”' or '“'] or ['‘', .., '’'] && value.IndexOf(value[^1], 1) == value.Length - 1
            ? value[1..^1]
            : value;

    private YamlNode Document()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException("The file is empty. Check that it was saved.", new Location(_file, 1));
        }

        var root = Node(0);
        _parser.Consume<DocumentEnd>();
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            if (Node(0) is var extra and not YamlText { Value: "" })
            {
                throw new InputException(
                    "A second YAML document starts here, after a line of ---. Remove that line, or put the rest in a separate file.",
                    extra.At
                );
            }

            _parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlNode Node(int depth, string? key = null)
    {
        var start = _parser.Consume<ParsingEvent>();
        var at = new Location(_file, (int)start.Start.Line);
        if (start is AnchorAlias alias)
        {
            if (!_anchors.TryGetValue(alias.Value.Value, out var anchored))
            {
                throw new InputException(
                    $"YAML reads a word that starts with * as a reference, and no &{Spelling.Shorten(alias.Value.Value)} is defined above. Put quotes around the text.",
                    at
                );
            }

            Count(anchored.Size, depth + anchored.Height, at);
            return anchored.Node;
        }

        var nodesBefore = _nodes;
        var deepestBefore = _deepest;
        _deepest = depth;
        Count(1, depth, at);
        YamlNode node = start switch
        {
            Scalar scalar => new YamlText(at, TextOf(scalar, key, at)),
            SequenceStart => List(at, depth),
            _ => Map(at, depth, start is MappingStart { Style: MappingStyle.Flow }),
        };

        // A long text counts as several values, so that aliases cannot multiply it without limit.
        _nodes += node is YamlText text ? text.Value.Length / 16 : 0;
        if (start is NodeEvent { Anchor.IsEmpty: false } named)
        {
            _anchors[named.Anchor.Value] = new Anchored(node, _nodes - nodesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private void Count(int nodes, int depth, Location at)
    {
        _nodes += nodes;
        _deepest = Math.Max(_deepest, depth);
        if (depth > SizeLimits.YamlDepth)
        {
            throw new InputException(
                $"The YAML is nested deeper than the limit of {SizeLimits.YamlDepth} levels. Use fewer levels.",
                at
            );
        }

        if (_nodes > SizeLimits.YamlNodes)
        {
            throw new InputException(
                $"The YAML has more than the limit of {SizeLimits.YamlNodes} values, counting each repeat made with *name. Shorten it.",
                at
            );
        }
    }

    private string TextOf(Scalar scalar, string? key, Location at)
    {
        var isQuoted = scalar.Style != ScalarStyle.Plain;
        var text = isQuoted ? scalar.Value : WithoutCurlyQuotes(_lostText.Restore(key, scalar, at));
        return text.Trim();
    }

    private YamlList List(Location at, int depth)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return new YamlList(at, items);
    }

    private YamlMap Map(Location at, int depth, bool isInBraces)
    {
        var entries = new List<YamlEntry>();
        var lines = new Dictionary<string, int>();
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var key = Node(depth + 1);
            var value = Node(depth + 1, (key as YamlText)?.Value);
            if (key is not YamlText name)
            {
                _problems.Add(key.At, "A key must be a plain word. Put quotes around text that starts with [ or {.");
            }
            else if (isInBraces && LostText.CutAtComma(entries.LastOrDefault(), name, value) is { } message)
            {
                _problems.Add(key.At, message);
                entries.RemoveAt(entries.Count - 1);
            }
            else if (lines.TryAdd(name.Value, key.At.Line))
            {
                entries.Add(new YamlEntry(name, value));
            }
            else
            {
                _problems.Add(
                    key.At,
                    $"Duplicate key '{Spelling.Shorten(name.Value)}': it is on line {lines[name.Value]} too. Keep one of the two."
                );
            }
        }

        return new YamlMap(at, WithMerged(entries));
    }

    /// <summary>YAML's merge key, "&lt;&lt;: *anchor", brings in the entries that a mapping does not give itself.</summary>
    private static List<YamlEntry> WithMerged(List<YamlEntry> entries)
    {
        if (entries.Find(entry => entry.Key.Value == "<<") is not { Value: YamlMap merged } merge)
        {
            return entries;
        }

        var ownKeys = entries.Select(entry => entry.Key.Value).ToHashSet();
        var inherited = merged.Entries.Where(entry => !ownKeys.Contains(entry.Key.Value));
        return [.. inherited, .. entries.Where(entry => !ReferenceEquals(entry, merge))];
    }

    private sealed record Anchored(YamlNode Node, int Size, int Height);
}
