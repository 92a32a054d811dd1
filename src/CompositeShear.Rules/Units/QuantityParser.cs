using System.Diagnostics.CodeAnalysis;

namespace CompositeShear.Rules;

/// <summary>A number and the unit it was typed in.</summary>
internal readonly record struct TypedQuantity(double Number, Unit Unit)
{
    public Quantity Quantity => new(Number * Unit.Factor, Unit.Dimension);
}

/// <summary>Reads a number with its unit: "72 in", "72in", "72\"", "1-1/2 in", "6'-6\"".</summary>
internal static class QuantityParser
{
    private const int LongestQuantity = 100;

    /// <param name="text">What the user typed.</param>
    /// <param name="quantity">The number and its unit, of whatever dimension.</param>
    /// <param name="error">Why it cannot be read.</param>
    /// <param name="mark">The decimal mark, if it is known.</param>
    /// <param name="expected">The dimension that the caller needs. It only chooses the units that a message suggests.</param>
    public static bool TryParse(
        string text,
        out TypedQuantity quantity,
        [NotNullWhen(false)] out string? error,
        DecimalMark mark = DecimalMark.Unknown,
        Dimension? expected = null
    )
    {
        quantity = default;
        text = Tidy(text);
        var end = EndOfNumber(text);
        if (end == 0 || text.Length > LongestQuantity)
        {
            error = $"'{Spelling.Shorten(text)}' cannot be read as a value. {UnitHints.HowToWrite(expected)}";
            return false;
        }

        if (!NumberParser.TryParse(text[..end], mark, out var number, out error))
        {
            return false;
        }

        var rest = text[end..].Trim();
        if (InchesAfterFeet(rest) is { } inches)
        {
            return TryFeetAndInches(text, number, inches, out quantity, out error);
        }

        if (!UnitParser.TryParse(rest, out var unit, out error, expected))
        {
            return false;
        }

        quantity = new TypedQuantity(number, unit);
        error = TooLarge(text, quantity);
        return error is null;
    }

    /// <summary>The number with which a quantity starts, as typed; "" if there is none.</summary>
    public static string NumberOf(string text)
    {
        text = Tidy(text);
        return text[..EndOfNumber(text)];
    }

    private static string? TooLarge(string text, TypedQuantity quantity) =>
        double.IsFinite(quantity.Quantity.Value) ? null : $"'{text}' is too large. Check its exponent.";

    /// <summary>The 6" of 6'-6", given what follows the first number; null if no number follows a mark of feet.</summary>
    private static string? InchesAfterFeet(string rest)
    {
        var isMarked = rest.StartsWith('\'');
        if (!isMarked && !rest.StartsWith("ft", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var inches = rest[(isMarked ? 1 : 2)..].TrimStart(' ', '-');
        if (inches is not [>= '0' and <= '9', ..])
        {
            return null;
        }

        // The digit in "ft2" is a power.
        var isUnit = !isMarked && !IsInches(inches, out _) && UnitParser.TryParse(rest, out _, out _);
        return isUnit ? null : inches;
    }

    private static bool IsInches(string text, out TypedQuantity inches) =>
        TryParse(text, out inches, out _) && inches.Unit.Factor == Unit.Inch;

    private static bool TryFeetAndInches(
        string text,
        double feet,
        string inchesText,
        out TypedQuantity length,
        [NotNullWhen(false)] out string? error
    )
    {
        length = default;
        if (!double.IsInteger(feet) || !IsInches(inchesText, out var inches) || inches.Number >= 12)
        {
            error =
                $"'{text}' cannot be read as feet and inches. Write whole feet and fewer than 12 inches, as in 6'-1 1/2\".";
            return false;
        }

        var signedInches = text.StartsWith('-') ? -inches.Number : inches.Number;
        length = new TypedQuantity((feet * 12) + signedInches, Unit.For(Dimension.Length, UnitSystem.US));
        error = TooLarge(text, length);
        return error is null;
    }

    /// <summary>The place after the last digit of the number, with a point that ends it ("12.").</summary>
    private static int EndOfNumber(string text)
    {
        var end = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var followsDigit = end == at;
            if (char.IsAsciiDigit(text[at]) || (text[at] == '.' && followsDigit && at > 0))
            {
                end = at + 1;
            }
            else if (!MayBeInsideNumber(text[at], text.AsSpan(at + 1), followsDigit))
            {
                break;
            }
        }

        return end;
    }

    private static bool MayBeInsideNumber(char c, ReadOnlySpan<char> next, bool followsDigit) =>
        c switch
        {
            // In "3 1/mm", the 1 belongs to the unit.
            ' ' => !(next is ['1', '/', var letter, ..] && char.IsLetter(letter)),
            '.' or ',' or '/' or '-' or '+' => true,
            'e' or 'E' => followsDigit && next.TrimStart("+-") is [>= '0' and <= '9', ..],
            '\'' => next is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..],
            _ => false,
        };

    /// <summary>Undoes what word processors do to quotes, minus signs, spaces and fractions.</summary>
    private static string Tidy(string text) =>
        System.Text.Ascii.IsValid(text) ? text.Trim() : text.Swap(PlainForm).Trim();

    private static string? PlainForm(char c) =>
        c switch
        {
            '“' or '”' or '″' => "\"",
            '‘' or '’' or '′' => "'",
            '−' or '–' or '‑' => "-",
            '⁄' => "/",
            '¼' => " 1/4",
            '½' => " 1/2",
            '¾' => " 3/4",
            '⅛' => " 1/8",
            '⅜' => " 3/8",
            '⅝' => " 5/8",
            '⅞' => " 7/8",

            // The full-width forms of East Asian keyboards are in the order of ASCII.
            >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(),
            _ => char.IsWhiteSpace(c) ? " " : null,
        };
}
