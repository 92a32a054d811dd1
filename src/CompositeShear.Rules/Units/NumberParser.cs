using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace CompositeShear.Rules;

/// <summary>What is known about the decimal mark of a file.</summary>
internal enum DecimalMark
{
    /// <summary>A point is decimal; a comma is read when it can mean only one thing.</summary>
    Unknown,
    Point,
    Comma,
}

/// <summary>Reads numbers as people type them: "1 500", "1,500.5", "12,5", "2e5", "3/4", "1-1/2".</summary>
internal static class NumberParser
{
    public static bool TryParse(string text, DecimalMark mark, out double value, [NotNullWhen(false)] out string? error)
    {
        text = text.Trim();
        var isNegative = text.StartsWith('-');
        var digits = isNegative || text.StartsWith('+') ? text[1..] : text;
        var isFraction = digits.Contains('/', StringComparison.Ordinal);
        var size = isFraction ? Fraction(digits) : Decimal(digits, mark);

        if (!double.IsFinite(size))
        {
            error = $"'{Spelling.Shorten(text)}' is not a number. Write one such as 12.5, 1500 or 3/4.";
        }
        else if (isFraction)
        {
            error = AmbiguousFraction(digits, isNegative ? "-" : "", size);
        }
        else
        {
            error = mark == DecimalMark.Unknown && MayBeThousands(digits, ',') ? AmbiguousComma(text) : null;
        }

        // Subtracting from zero keeps "-0" an ordinary zero.
        var signed = isNegative ? 0 - size : size;
        value = error is null ? signed : double.NaN;
        return error is null;
    }

    /// <summary>True for "1,250" or "1.250": one separator, after a first group and before exactly three digits.</summary>
    public static bool MayBeThousands(string digits, char separator) =>
        digits.Split(separator) is [_, _] groups && AreThousands(groups);

    private static string AmbiguousComma(string text)
    {
        var asThousands = text.Replace(",", "", StringComparison.Ordinal);
        var asDecimals = text.Replace(',', '.');
        return $"'{text}' is ambiguous: the comma may separate thousands or decimals. Write {asThousands} or {asDecimals}.";
    }

    /// <summary>1½ loses its space when it is copied from a PDF, and arrives as "11/2". Null for any other fraction.</summary>
    private static string? AmbiguousFraction(string digits, string sign, double size)
    {
        if (size < 1 || digits.Split('/') is not [var top, var bottom] || !IsWhole(top) || PackagedText.IsBeingRead)
        {
            return null;
        }

        for (var cut = 1; cut < top.Length; cut++)
        {
            if (top[cut] != '0' && Whole(top[cut..]) < Whole(bottom))
            {
                var mixed = $"{sign}{top[..cut]}-{top[cut..]}/{bottom}";
                return $"'{Spelling.Shorten(sign + digits)}' is ambiguous: it may be a whole number and a fraction with the space left out. "
                    + $"Write {mixed} or {sign}{Figures.Write(size, Figures.Most)}.";
            }
        }

        return null;
    }

    private static bool AreThousands(string[] groups) =>
        groups[0].Length is >= 1 and <= 3
        && groups[0][0] != '0'
        && Array.TrueForAll(groups, IsWhole)
        && Array.TrueForAll(groups[1..], group => group.Length == 3);

    private static bool IsWhole(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static double Whole(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);

    private static double Decimal(string text, DecimalMark mark)
    {
        var exponentAt = text.AsSpan().IndexOfAny('e', 'E');
        var body = exponentAt < 0 ? text : text[..exponentAt];
        var exponent = text[body.Length..];
        var commaIsDecimal = mark == DecimalMark.Comma || (mark == DecimalMark.Unknown && EndsWithOnlyComma(body));
        var parts = body.Split(commaIsDecimal ? ',' : '.');
        var groups = parts[0].Split(commaIsDecimal ? '.' : ',', ' ', '\'');
        if (parts.Length > 2 || (groups.Length > 1 && !AreThousands(groups)))
        {
            return double.NaN;
        }

        var plain = string.Concat(groups) + (parts.Length == 2 ? "." + parts[1] : "") + exponent;
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain, Styles, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }

    /// <summary>There is one comma, and no point after it.</summary>
    private static bool EndsWithOnlyComma(string body) =>
        body.AsSpan().Count(',') == 1 && body.LastIndexOf(',') > body.LastIndexOf('.');

    private static double Fraction(string text)
    {
        var pieces = text.Split(['-', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (text.StartsWith('-') || pieces.Length > 2)
        {
            return double.NaN;
        }

        if (pieces[^1].Split('/') is not [var top, var bottom] || !IsWhole(top) || !IsWhole(bottom))
        {
            return double.NaN;
        }

        var fraction = Whole(top) / Whole(bottom);
        if (pieces.Length == 1)
        {
            return fraction;
        }

        return IsWhole(pieces[0]) && fraction < 1 ? Whole(pieces[0]) + fraction : double.NaN;
    }
}
