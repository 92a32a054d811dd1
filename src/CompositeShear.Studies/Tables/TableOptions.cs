using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What the user says of a table, beyond what is in it.</summary>
internal sealed record TableOptions
{
    public TableRole Role { get; init; }

    /// <summary>Inputs that have one value for every row. One replaces a column of its name.</summary>
    public IReadOnlyList<Setting> Set { get; init; } = [];

    public bool IsSet(string input) => Set.Any(entry => entry.Key.Value == input);

    /// <summary>A column's name, and the header to read in its place: "D", "D [in]", "id", or nothing to leave it unread.</summary>
    public IReadOnlyList<Setting> Map { get; init; } = [];

    /// <summary>The entries of the map that the load table has used. They need no column here, and take none from an input.</summary>
    public IReadOnlyList<Setting> MapOfLoads { get; init; } = [];

    /// <summary>The name or number of a workbook's sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>The decimal mark, where the table is not left to show it.</summary>
    public DecimalMark Decimal { get; init; }

    /// <summary>Null if the user has not said. Compression is then positive, unless the table is an export.</summary>
    public AxialSign? Axial { get; init; }

    /// <summary>Quantities to read like inputs though no rule has them, such as a measured strength.</summary>
    public IReadOnlyList<InputDefinition> Extras { get; init; } = [];

    /// <summary>Columns of text that the caller reads for itself and that --map can name, such as "series".</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    public bool HoldsLoads => Role is TableRole.Forces or TableRole.LoadCases;

    /// <summary>The options of a library call.</summary>
    public static TableOptions Of(IReadOnlyDictionary<string, string> map, AxialSign? axial, bool? hasDecimalComma) =>
        new()
        {
            Map = Settings(map, "--map"),
            Axial = axial,
            Decimal = hasDecimalComma switch
            {
                null => DecimalMark.Unknown,
                true => DecimalMark.Comma,
                false => DecimalMark.Point,
            },
        };

    public static List<Setting> Settings(IReadOnlyDictionary<string, string> pairs, string option)
    {
        var at = new Location(option);
        return
        [
            .. pairs.Select(pair => new Setting(new Located(at, pair.Key.Trim()), new Located(at, pair.Value.Trim()))),
        ];
    }
}
