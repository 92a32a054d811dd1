using System.Globalization;
using System.Text;

namespace CompositeShear.Reports.Json;

/// <summary>
/// Writes JSON text, and its digest as it goes. The framework's writer, and its reader for the digest, would take a sixth of a check's
/// time to load. Text is escaped where JSON requires it and where it could drive a terminal or reorder what is around it.
/// </summary>
/// <param name="text">Where the text goes.</param>
/// <param name="indented">Each value has a line of its own.</param>
/// <param name="digest">Is told of each value, if there is one.</param>
internal sealed class JsonWriter(StringBuilder text, bool indented, JsonDigest? digest = null)
{
    private int _depth;
    private bool _isEmpty;

    /// <summary>Starts an object: a property's value, or with no name an item of an array or the whole.</summary>
    public void StartObject(string? name = null) => Start(name, '{');

    public void EndObject() => End('}');

    public void StartArray(string name) => Start(name, '[');

    public void EndArray() => End(']');

    public void WriteString(string? name, string? value)
    {
        if (value is null)
        {
            WriteNull(name);
            return;
        }

        Lead(name);
        var written = Quote(value);
        digest?.String(name, written);
    }

    /// <summary>The shortest digits that read back as the value, or null if it is not finite.</summary>
    public void WriteNumber(string? name, double? value)
    {
        if (value + 0.0 is not { } number || !double.IsFinite(number))
        {
            WriteNull(name);
            return;
        }

        Lead(name);
        text.Append(number.ToString(CultureInfo.InvariantCulture));
        digest?.Number(name, number);
    }

    public void WriteBoolean(string name, bool? value) => Word(name, value is null ? "null" : value.Value ? "true" : "false");

    public void WriteNull(string? name) => Word(name, "null");

    private static string? Escape(char c) => c switch
    {
        '"' => "\\\"",
        '\\' => "\\\\",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        < ' ' or (>= '\u007F' and <= '\u00A0') or (>= '\u200B' and <= '\u200F') or (>= '\u2028' and <= '\u202F') or (>= '\u2066' and <= '\u2069') or (>= '\uD800' and <= '\uDFFF') or >= '\uFEFF' =>
            "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
        _ => null,
    };

    private void Word(string? name, string word)
    {
        Lead(name);
        text.Append(word);
        digest?.Word(name, word);
    }

    private void Start(string? name, char bracket)
    {
        Lead(name);
        text.Append(bracket);
        (_depth, _isEmpty) = (_depth + 1, true);
        digest?.Start(name, bracket);
    }

    private void End(char bracket)
    {
        _depth--;
        if (!_isEmpty)
        {
            NewLine();
        }

        text.Append(bracket);
        _isEmpty = false;
        digest?.End();
    }

    /// <summary>What comes before a value: a comma, a new line and its name, as each is needed.</summary>
    private void Lead(string? name)
    {
        if (_depth > 0)
        {
            text.Append(_isEmpty ? "" : ",");
            NewLine();
        }

        _isEmpty = false;
        if (name is not null)
        {
            Quote(name);
            text.Append(indented ? ": " : ":");
        }
    }

    private void NewLine()
    {
        for (var level = 0; indented && level <= _depth; level++)
        {
            text.Append(level == 0 ? "\n" : "  ");
        }
    }

    /// <summary>Gives the text as it will be read back: half of a surrogate pair, which readers refuse, becomes the replacement character.</summary>
    private string Quote(string value)
    {
        text.Append('"');
        var isWhole = true;
        for (var i = 0; i < value.Length; i++)
        {
            var isHalf = char.IsSurrogate(value[i]) && !char.IsSurrogatePair(value, i) && !(i > 0 && char.IsSurrogatePair(value, i - 1));
            isWhole &= !isHalf;
            _ = Escape(isHalf ? '\uFFFD' : value[i]) is { } escape ? text.Append(escape) : text.Append(value[i]);
        }

        text.Append('"');
        return isWhole ? value : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(value));
    }
}
