namespace CompositeShear.Rules;

/// <summary>
/// What to say of a unit that cannot be read. A hint goes by what the unit means or what the input measures, and never by
/// spelling: "tsi" is one letter from both "ksi" and "psi", and is neither.
/// </summary>
internal static class UnitHints
{
    private static readonly Dictionary<Dimension, string> UsualUnits = new()
    {
        [Dimension.Length] = "mm, m, in or ft",
        [Dimension.Area] = "mm2, cm2 or in2",
        [Dimension.Force] = "kN, kip, lbf or tf",
        [Dimension.Stress] = "MPa, ksi, psi or kgf/cm2",
        [Dimension.Moment] = "kN-m, kip-ft, kip-in or tf-m",
        [Dimension.Angle] = "deg or rad",
    };

    /// <summary>Units that suit a dimension, as in "kN, kip, lbf or tf".</summary>
    public static string UnitsOf(Dimension dimension) =>
        UsualUnits.GetValueOrDefault(dimension)
        ?? $"{Unit.For(dimension, UnitSystem.SI).Text} or {Unit.For(dimension, UnitSystem.US).Text}";

    /// <summary>How to write a value of a dimension, or of any if it is null.</summary>
    public static string HowToWrite(Dimension? expected) =>
        expected switch
        {
            null => "Write a number and then its unit, such as 12.5 mm or 400 kN.",
            { } number when number == Dimension.Number => "Write a number, such as 0.85.",
            { } dimension => $"Write a number and then a unit of {dimension}, such as {UnitsOf(dimension)}.",
        };

    /// <summary>Why a text is no unit, and what to write instead.</summary>
    public static string Unknown(string text, Dimension? expected)
    {
        var quoted = $"'{Spelling.Shorten(text)}'";
        if (expected == Dimension.Number)
        {
            return $"{quoted} follows the number, but this is a pure number. Leave it out.";
        }

        if (UnitParser.IsFeetAndInches(text))
        {
            return $"{quoted} does not say which part of the number is feet. Write feet and inches as 6'-6\".";
        }

        var words = text.Split(text.Where(c => !char.IsLetter(c)).ToArray());
        if (Array.Find(words, UnitSymbols.Confusable.ContainsKey) is { } confusable)
        {
            return $"{quoted} is not a known unit: capital letters change the size of a metric unit. "
                + $"If you mean {UnitSymbols.Confusable[confusable]}, write it exactly that way.";
        }

        var cause = words.Select(CauseOf).FirstOrDefault(found => found is not null) ?? "is not a known unit";
        var remedy = expected is { } dimension
            ? $"Use a unit of {dimension}, such as {UnitsOf(dimension)}."
            : "Use one such as mm, in, kN, kip, tf, MPa, ksi, kN-m or kip-ft.";
        return $"{quoted} {cause}. {remedy}";
    }

    private static string? CauseOf(string word) =>
        word.ToUpperInvariant() switch
        {
            "T" or "TON" or "TONS" or "TONF" =>
                "may be in metric tons (tf), short tons (2 kip) or long tons (2.24 kip)",
            "TSI" or "TSF" => "may be in short tons (2 kip) or long tons (2.24 kip)",
            "KG" => "has a mass where a force (kgf) is needed",
            "TONNE" or "TONNES" => "has a mass where a force (tf) is needed",
            _ => null,
        };
}
