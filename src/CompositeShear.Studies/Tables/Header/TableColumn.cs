using System.Buffers;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A column, as its header and its first rows show it.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Header">Its header as written, or "column 8" for values with none. Empty if it has neither.</param>
/// <param name="UnitBelow">What the row of units has for it.</param>
/// <param name="Group">What stands above its header.</param>
internal sealed record TableColumn(int Index, string Header, string UnitBelow, string Group)
{
    private const int LongestKey = 60;

    /// <summary>What no shell gives a meaning to between double quotes.</summary>
    private static readonly SearchValues<char> SafeSigns = SearchValues.Create(" _-.,()[]/*^·'’@:²");

    /// <summary>The header with the unit from the row under it.</summary>
    public string Title { get; } =
        HeaderNames.IsUnit(UnitBelow) && HeaderNames.Split(Header).Unit.Length == 0
            ? $"{Header} [{UnitBelow}]"
            : Header;

    /// <summary>The header without its unit.</summary>
    public string Name { get; } = HeaderNames.SplitAnyhow(Header).Name;

    /// <summary>The unit of its header, of the row of units, or of its first value; null if there is none.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Null if it names no input or label.</summary>
    public HeaderMeaning? Meaning { get; init; }

    /// <summary>The entry of --map that names it.</summary>
    public Setting? Mapping { get; init; }

    /// <summary>It names an input, but is known to be of no use in this table.</summary>
    public bool IsSetAside { get; init; }

    public bool IsLeftOut => Mapping is { Value.Value.Length: 0 };

    public bool HasHeader => Header.Length > 0 && Header != ColumnMap.NumberedName(Index);

    public bool Gives(string name) => Meaning is { HoldsUnits: false } && Meaning.Names.Contains(name);

    /// <summary>The shortest name that --map can be given for it, and that is safe in a command.</summary>
    public string KeyAmong(IReadOnlyList<TableColumn> columns)
    {
        var others = columns.Where(other => other.Index != Index).ToList();
        var key =
            !others.Exists(other => HeaderNames.Plain(other.Name) == HeaderNames.Plain(Name)) ? Name
            : Title != Name && !others.Exists(other => other.Title == Title) ? Title
            : "";
        var isSafe =
            key is [not '-' and not '@', ..]
            && key.Length <= LongestKey
            && key.All(sign => char.IsLetterOrDigit(sign) || SafeSigns.Contains(sign));
        return isSafe ? key : ColumnMap.NumberedName(Index);
    }
}
