using System.Text.RegularExpressions;

namespace CompositeShear.Rules;

/// <summary>Explains broken YAML by what the user wrote. The parser's own words are quoted only when no usual slip is found.</summary>
internal static partial class YamlSyntaxError
{
    private const int LongestLine = 1000;

    /// <param name="parserMessage">What the parser said.</param>
    /// <param name="text">The whole file.</param>
    /// <param name="at">Where the parser stopped.</param>
    public static InputException Explain(string parserMessage, string text, Location at)
    {
        var lines = text.Split('\n');

        // The parser puts a tab down to the start of the mapping that it breaks.
        var tabbed = Array.FindIndex(lines, line => line.TrimStart(' ').StartsWith('\t'));
        if (tabbed >= 0 && parserMessage.Contains("tab", StringComparison.Ordinal))
        {
            at = at with { Line = tabbed + 1 };
        }

        // It notices some slips only on the next line.
        foreach (var number in new[] { at.Line, at.Line - 1 })
        {
            if (
                lines.ElementAtOrDefault(number - 1) is { Length: < LongestLine } line
                && Slip(line, parserMessage) is { } slip
            )
            {
                return new InputException($"This is not valid YAML. {slip}", at with { Line = number });
            }
        }

        // A comment inside { } swallows the closing bracket, which is missed only further down.
        var lostName = Array.FindIndex(lines, line => line.Length < LongestLine && NumberSignInBraces().IsMatch(line));
        if (lostName >= 0 && lostName < at.Line)
        {
            return new InputException(
                "This is not valid YAML. A # starts a comment, so put quotes around a value that has one, as in \"#11\".",
                at with
                {
                    Line = lostName + 1,
                }
            );
        }

        var hasBracket = lines.ElementAtOrDefault(at.Line - 1)?.Contains('[', StringComparison.Ordinal) ?? false;
        var remedy = hasBracket
            ? "Check that each [ is closed. Put quotes around a formula that starts with [, or that has [ or a comma and is inside { }."
            : "Check the indentation, brackets and quotes here and on the lines above. Keys of one level must line up.";
        return new InputException(
            $"This is not valid YAML. {remedy} (Technical detail: {parserMessage.TrimEnd('.')}.)",
            at
        );
    }

    private static string? Slip(string line, string parserMessage)
    {
        if (line.TrimStart(' ').StartsWith('\t'))
        {
            return "Indent with spaces, not tabs.";
        }

        if (line.StartsWith("```", StringComparison.Ordinal))
        {
            return "Remove the lines of backticks: they are not part of the file.";
        }

        if (parserMessage.Contains("escape", StringComparison.Ordinal) && line.Contains('\\', StringComparison.Ordinal))
        {
            return "Inside double quotes, \\ starts a special character. Use single quotes, or write / in a path.";
        }

        if (KeyWithoutSpace().Match(line) is { Success: true } tight)
        {
            return $"Write a colon and a space after '{Spelling.Shorten(tight.Groups["key"].Value)}'.";
        }

        return KeyAndValue().Match(line) is { Success: true } entry
            ? SlipInValue(entry.Groups["value"].Value.TrimEnd())
            : null;
    }

    private static string? SlipInValue(string value) =>
        value switch
        {
            ['{' or '&' or '#', ..] or ['>' or '|'] or ['>' or '|', '-' or '+'] => null,
            ['[', ..] => TextAfterBracket().IsMatch(value)
                ? "A value that starts with [ is read as a list. Put quotes around the whole text or formula."
                : null,
            ['"' or '\'', ..] when value.AsSpan().Count(value[0]) == 1 =>
                $"The quote is never closed. Add {value[0]} at its end.",
            ['"' or '\'', ..] => TextAfterQuote().IsMatch(value)
                ? "Text follows the closing quote. Put single quotes around a value that contains double quotes, or the reverse."
                : null,
            ['@' or '`' or '%' or '>' or '|' or '!' or '*', ..] or ['-' or '?', ' ', ..] =>
                $"A value cannot start with {value[0]} unless it has quotes around it.",
            _ => SecondColon().IsMatch(value)
                ? "The value contains a colon. Put quotes around the text, or give each key its own line."
                : null,
        };

    /// <summary>"D:72 in" and "D = 72 in".</summary>
    [GeneratedRegex(@"^ *(?<key>[A-Za-z_][\w.-]*)(:[^\s/\\]| *=|：)")]
    private static partial Regex KeyWithoutSpace();

    [GeneratedRegex(@"^ *(- +)?[A-Za-z_][\w.-]*: +(?<value>\S.*)")]
    private static partial Regex KeyAndValue();

    [GeneratedRegex(@"^\[[^\[\]]*\] *[^\s#,}]")]
    private static partial Regex TextAfterBracket();

    [GeneratedRegex(@"^(""[^""]*""|'[^']*') *[^\s#,}]")]
    private static partial Regex TextAfterQuote();

    /// <summary>"{bar_size: #11}".</summary>
    [GeneratedRegex(@"^[^#]*[{,] *[\w.-]+: +#\d")]
    private static partial Regex NumberSignInBraces();

    [GeneratedRegex(@"^[^#,]*:( |$)")]
    private static partial Regex SecondColon();
}
