namespace CompositeShear.Reports.Documents;

/// <summary>The titles of steps and inputs, within other text.</summary>
internal static class Titles
{
    /// <summary>A title that starts with an ordinary word loses its capital. "Eq. I5-1" and "ACI" keep theirs.</summary>
    public static string InSentence(string title)
    {
        var word = title.Split(' ', ',', '-')[0];
        var isOrdinary = word.Length > 1 && word[1..].All(char.IsLower);
        return isOrdinary ? char.ToLowerInvariant(title[0]) + title[1..] : title;
    }
}
