using System.Diagnostics.CodeAnalysis;

namespace CompositeShear.Rules;

/// <summary>An input: its type, its default, and the values that are possible and plausible.</summary>
internal sealed record InputDefinition(string Id, Location At, DataType Type) : Definition(Id, At)
{
    /// <summary>A constant default, or NaN.</summary>
    public double Default { get; init; } = double.NaN;

    /// <summary>The constant default as the file has it.</summary>
    public string? DefaultText { get; init; }

    public Formula? DefaultFormula { get; init; }

    public Bounds Bounds { get; init; } = Bounds.None;

    public (double Low, double High)? Plausible { get; init; }

    /// <summary>The columns of a list.</summary>
    public IReadOnlyList<InputDefinition> Items { get; init; } = [];

    public ValueNames Names { get; init; } = ValueNames.None;

    /// <summary>The input whose greatest magnitude over the stations of a load combination is given to this one.</summary>
    public string? GreatestOf { get; init; }

    public GivenBy GivenBy { get; init; }

    /// <summary>True for a force or a moment.</summary>
    public bool IsLoad => Type.Dimension.IsLoad;

    public override IEnumerable<Formula?> Formulas => [DefaultFormula];

    /// <summary>Reads a quantity or a choice as a user typed it, without regard to its bounds.</summary>
    public static bool TryParse(
        string id,
        DataType type,
        string text,
        DecimalMark mark,
        out TypedQuantity value,
        [NotNullWhen(false)] out string? error
    )
    {
        if (type.Kind != DataKind.Quantity)
        {
            var choices = type.Kind == DataKind.Condition ? ["no", "yes"] : type.Choices;
            var index = choices
                .ToList()
                .FindIndex(choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
            value = new TypedQuantity(index, Unit.None);
            error =
                index >= 0 ? null : $"{id} cannot be '{Spelling.Shorten(text)}'. Write {Spelling.List(choices, "or")}.";
            return error is null;
        }

        if (!QuantityParser.TryParse(text, out value, out error, mark, type.Dimension))
        {
            error = $"{id}: {error}";
            return false;
        }

        if (value.Unit.Dimension != type.Dimension)
        {
            var units = UnitHints.UnitsOf(type.Dimension);
            error =
                value.Unit.Text.Length == 0
                    ? $"{id} has no unit. Write {text.Trim()} followed by a unit of {type}, such as {units}."
                : type.Dimension == Dimension.Number
                    ? $"{id} is a pure number, but '{text.Trim()}' has a unit. Leave the unit out."
                : $"{id} needs a unit of {type}, such as {units}, but '{text.Trim()}' has a unit of {value.Unit.Dimension}.";
        }

        return error is null;
    }

    /// <summary>Reads a value as a user typed it, and refuses one that is physically impossible.</summary>
    public bool TryRead(string text, DecimalMark mark, out TypedQuantity value, [NotNullWhen(false)] out string? error)
    {
        var named = Names.ValueOf(text);
        if (TryParse(Id, Type, named ?? text, named is null ? mark : DecimalMark.Unknown, out value, out error))
        {
            error = Violation(value.Quantity.Value, value.Unit.System ?? UnitSystem.SI);
        }
        else if (Names.Entries.Count > 0)
        {
            error = NoSuchValue(text);
        }

        return error is null;
    }

    /// <summary>What is said of a text that is neither a quantity nor one of <see cref="Names"/>.</summary>
    public string NoSuchValue(string text) =>
        $"{Id} cannot be '{Spelling.Shorten(text)}'. Give a {Type} with its unit, or one of {Names.Listed}.";

    /// <summary>Why a value is impossible, or null if it is possible.</summary>
    public string? Violation(double value, UnitSystem units) =>
        Bounds.Admits(value)
            ? null
            : $"{Id} must be {Bounds.Describe(bound => Type.Describe(bound, units))}, but it is {Type.Describe(value, units, 6)}. Correct it.";

    /// <summary>A warning about a value that is possible but unlikely, or null.</summary>
    public string? Doubt(double value, UnitSystem units, string? typed = null) =>
        IsImplausible(value) ? $"{Id} = {typed ?? Type.Describe(value, units)} {Unusual(units)}" : null;

    public bool IsImplausible(double value) =>
        Plausible is var (low, high) && (Arithmetic.Less(value, low) == 1 || Arithmetic.Greater(value, high) == 1);

    /// <summary>What is said of an implausible value, after its name.</summary>
    public string Unusual(UnitSystem units) =>
        Plausible is not var (low, high)
            ? ""
            : $"is outside the usual range of {Type.Describe(low, units, 3)} to {Type.Describe(high, units, 3)}. {(Type.Dimension == Dimension.Number ? "Is it right?" : "Is the unit right?")}";
}
