using System.Text;

namespace CompositeShear.Rules;

/// <summary>Work on a text's characters, without the LINQ over <see cref="char"/> that would have to be compiled at each start.</summary>
internal static class Characters
{
    /// <summary>The characters from a place on, up to the first that does not belong.</summary>
    public static string Run(this string text, int start, Func<char, bool> belongs)
    {
        var end = start;
        while (end < text.Length && belongs(text[end]))
        {
            end++;
        }

        return text[start..end];
    }

    /// <summary>The text with other text in place of each character for which there is some.</summary>
    public static string Swap(this string text, Func<char, string?> replacement)
    {
        var swapped = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            _ = replacement(c) is { } other ? swapped.Append(other) : swapped.Append(c);
        }

        return swapped.ToString();
    }
}
