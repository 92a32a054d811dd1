using System.Text.RegularExpressions;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What a column's name says that it holds.</summary>
internal enum LoadKind
{
    None,
    Axial,
    Shear,
    Moment,
    Torsion,

    /// <summary>A load, of a kind that the name does not tell.</summary>
    Other,
}

/// <summary>Knows the names that engineers, codes and analysis programs give to loads.</summary>
internal static partial class LoadNames
{
    public const string Axial = "P";
    public const string Shear = "Vu";
    public const string Moment = "Mu";
    public const string LateralShear = "Vu_lateral";
    public const string LateralMoment = "Mu_lateral";

    /// <summary>Words of a name that is not that of a load, whatever else it says.</summary>
    private static readonly HashSet<string> NoLoadWords = Words(
        "ratio span capacity resistance test exp measured observed calc calculated pred predicted nominal allowable "
            + "rd rk pl phi stress stiffness modulus area inertia check dcr utilization utilisation"
    );

    private static readonly HashSet<string> DemandWords = Words("required factored applied demand");

    private static readonly (HashSet<string> Words, LoadKind Kind)[] Kinds =
    [
        (Words("torsion torque torsional"), LoadKind.Torsion),
        (Words("moment moments bending"), LoadKind.Moment),
        (Words("shear"), LoadKind.Shear),
        (Words("axial thrust compression tension uplift"), LoadKind.Axial),
        (Words("force forces load loads demand demands reaction reactions"), LoadKind.Other),
    ];

    /// <summary>Names that can mean only one thing, and are read as it. Vr, say, is a demand in one code and a resistance in another.</summary>
    public static Dictionary<string, string> Aliases { get; } =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["Pu"] = Axial,
            ["VEd"] = Shear,
            ["MEd"] = Moment,
        };

    /// <summary>The inputs that can take a kind of load, the main plane first.</summary>
    public static string[] InputsFor(LoadKind kind) =>
        kind switch
        {
            LoadKind.Axial => [Axial],
            LoadKind.Shear => [Shear, LateralShear],
            LoadKind.Moment => [Moment, LateralMoment],
            _ => [],
        };

    public static bool IsLoad(Dimension? dimension) => dimension is { IsLoad: true };

    /// <summary>True for a symbol such as V2, Mz or NEd, with nothing after it.</summary>
    public static bool IsSymbol(string name) =>
        Symbol().IsMatch(HeaderNames.Plain(name)) && !HeaderNames.IsAnyOf(name, "max");

    /// <summary>True for a name such as Tu or "Uplift", whose values are likely to be positive in tension.</summary>
    public static bool IsTension(string name) =>
        WordsOf(name) is [var first, ..] words
        && (
            OfSymbol(first, hasUnit: true) == LoadKind.Torsion
            || words.Exists(word => HeaderNames.IsAnyOf(word, "tension", "uplift"))
        );

    /// <summary>True for a load in words, such as "Bending".</summary>
    public static bool IsInWords(string name) => OfWords(WordsOf(name)) != LoadKind.None;

    /// <summary>True for a name such as V_test, "Shear capacity" or Mn.</summary>
    public static bool IsStrength(string name)
    {
        var words = WordsOf(name);
        var isStrength =
            words.Exists(word => NoLoadWords.Contains(word) || IsStrengthWord(word))
            || Strength().IsMatch(HeaderNames.Plain(name));
        return isStrength || HeaderNames.IsAnyOf(name, "design");
    }

    /// <summary>The kind of load that a header names, with the unit that it has if any.</summary>
    public static LoadKind Of(string header)
    {
        var (name, unit) = HeaderNames.SplitAnyhow(header);
        return Of(name, HeaderNames.UnitOf(unit));
    }

    /// <param name="name">A header without its unit.</param>
    /// <param name="unit">The unit of the column, if it is known.</param>
    public static LoadKind Of(string name, Unit? unit)
    {
        var dimension = unit is { Text.Length: > 0 } ? unit.Dimension : (Dimension?)null;
        var words = WordsOf(name);
        var isQuotient = dimension is null && name.Contains('/', StringComparison.Ordinal);
        if (
            (dimension is not null && !IsLoad(dimension))
            || isQuotient
            || words.Count == 0
            || words.Exists(NoLoadWords.Contains)
        )
        {
            return LoadKind.None;
        }

        var kind = OfSymbol(words[0], hasUnit: dimension is not null);
        kind = kind == LoadKind.None ? OfWords(words) : kind;
        return kind switch
        {
            LoadKind.Other when dimension is null => LoadKind.None,
            LoadKind.Other or LoadKind.Axial or LoadKind.Shear when dimension == Dimension.Moment => LoadKind.Moment,
            LoadKind.Torsion when dimension == Dimension.Force && IsTension(name) => LoadKind.Axial,
            LoadKind.Torsion or LoadKind.Moment when dimension == Dimension.Force => LoadKind.Other,
            _ => kind,
        };
    }

    /// <summary>With no unit, only the plainest symbols count: "n", "Nr" and "tf" are mostly something else.</summary>
    private static LoadKind OfSymbol(string word, bool hasUnit)
    {
        if (!IsSymbol(word))
        {
            return LoadKind.None;
        }

        var isPlain = hasUnit || word.Length > 1 || char.IsUpper(word[0]);
        return char.ToUpperInvariant(word[0]) switch
        {
            'P' when isPlain => LoadKind.Axial,
            'V' when isPlain => LoadKind.Shear,
            'M' when isPlain => LoadKind.Moment,
            'N' when hasUnit || HeaderNames.IsAnyOf(word, "Nu", "NEd", "Nsd") => LoadKind.Axial,
            'Q' when hasUnit => LoadKind.Shear,
            'T' when hasUnit => LoadKind.Torsion,
            'F' when hasUnit => LoadKind.Other,
            _ => LoadKind.None,
        };
    }

    private static LoadKind OfWords(List<string> words) =>
        words.Exists(IsStrengthWord) && !words.Exists(DemandWords.Contains)
            ? LoadKind.None
            : Array.Find(Kinds, each => words.Exists(each.Words.Contains)).Kind;

    private static bool IsStrengthWord(string word) => word.Equals("strength", StringComparison.OrdinalIgnoreCase);

    private static HashSet<string> Words(string text) => new(text.Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>"Vu,max" is two words, and so is "ShearY".</summary>
    private static List<string> WordsOf(string name) => [.. WordBreak().Split(name).Where(word => word.Length > 0)];

    [GeneratedRegex(@"[^\p{L}\p{N}*]+|(?<=\p{Ll}{3})(?=[\p{Lu}\p{N}])")]
    private static partial Regex WordBreak();

    [GeneratedRegex(
        @"^[PNVQMTF](u|r|a|f|d|ed|sd|req|\*)?([xyz]{1,2}|\d{1,2})?(u|ed|sd|\*)?(max|min|top|bot)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Symbol();

    [GeneratedRegex(
        @"^(phi|φ|ϕ)|^[PNVM](n|p|c|s|o|0|no|cr|e|t|rd|rk|exp|test|calc|pred)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Strength();
}
