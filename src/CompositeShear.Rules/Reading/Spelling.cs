namespace CompositeShear.Rules;

/// <summary>Helps a message name what the user probably meant.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;

    /// <summary>A title within a sentence. An ordinary first word loses its capital, and "Eq. I5-1" and "ACI" keep theirs.</summary>
    public static string InSentence(string title)
    {
        var word = title.Split(' ', ',', '-')[0];
        var isOrdinary = word.Length > 1 && word[1..].All(char.IsLower);
        return isOrdinary ? char.ToLowerInvariant(title[0]) + title[1..] : title;
    }

    /// <summary>"Did you mean 'x'?" if a candidate is near, and otherwise the list of candidates.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates)
    {
        var known = candidates.Distinct().ToList();
        if (Nearest(typed, known) is { } near)
        {
            return $"Did you mean '{near}'?";
        }

        return known.Count == 0
            ? "There are none to choose from."
            : $"Use one of: {string.Join(", ", known.Take(40))}.";
    }

    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        string? nearest = null;
        var mostEdits = typed.Length switch
        {
            <= 2 => 1,
            <= 6 => 2,
            _ => 3,
        };
        var least = mostEdits + 0.9;
        foreach (var candidate in typed.Length > LongestQuote ? [] : candidates)
        {
            if (Math.Abs(candidate.Length - typed.Length) > least)
            {
                continue;
            }

            // Letter case only breaks ties, and a candidate with no letter in common is no suggestion.
            var edits = Distance(typed.ToUpperInvariant(), candidate.ToUpperInvariant());
            var distance = edits + (0.01 * Distance(typed, candidate));
            if (distance < least && 2 * edits <= Math.Max(typed.Length, candidate.Length))
            {
                nearest = candidate;
                least = distance;
            }
        }

        return nearest;
    }

    /// <summary>The user's text, short enough to quote.</summary>
    public static string Shorten(string text) => text.Length <= LongestQuote ? text : text[..LongestQuote] + "…";

    /// <summary>"1 file", "2 files".</summary>
    public static string Count(int count, string noun) => Count(count, noun, noun + "s");

    /// <summary>"1 passes", "2 pass".</summary>
    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count <= 1 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"a, b and 3 more".</summary>
    public static string ListOfFirst(IReadOnlyList<string> items, int most) =>
        List(items.Count > most ? [.. items.Take(most), $"{items.Count - most} more"] : items);

    /// <summary>Edits between two words, counting a swap of neighbours as one.</summary>
    private static int Distance(string a, string b)
    {
        var table = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                table[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(table[i - 1, j], table[i, j - 1]) + 1,
                            table[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    table[i, j] = Math.Min(table[i, j], table[i - 2, j - 2] + 1);
                }
            }
        }

        return table[a.Length, b.Length];
    }
}
