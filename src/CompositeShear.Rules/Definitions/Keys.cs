namespace CompositeShear.Rules;

/// <summary>Every key that each sort of mapping may have. The readers and the JSON Schemas both use these.</summary>
internal static class Keys
{
    public static string[] RuleSet { get; } =
    [
        "format",
        "family",
        "edition",
        "revision",
        "title",
        "released_names",
        "short_title",
        "both_planes",
        "kind",
        "applies_to",
        "limit_state",
        "source",
        "extend",
        "amended_by",
        "remove",
        "include",
        "inputs",
        "limits",
        "steps",
        "notes",
        "result",
        "examples",
        "covers",
    ];

    public static string[] Part { get; } =
    ["format", "part", "title", "yields", "include", "inputs", "limits", "steps", "notes"];

    public static string[] MemberKind { get; } =
    [
        "format",
        "member_kind",
        "revision",
        "title",
        "note",
        "include",
        "inputs",
        "limits",
        "steps",
        "other_plane",
        "drawing",
        "sample",
    ];

    public static string[] OtherPlane { get; } = ["loads", "swap", "note"];

    public static string[] Code { get; } =
    [
        "format",
        "code",
        "edition",
        "revision",
        "title",
        "short_title",
        "extend",
        "amended_by",
        "remove",
        "rule_sets",
        "notes",
        "covers",
    ];

    public static string[] Source { get; } = ["citation", "doi", "provenance", "note", "erratum"];

    public static string[] Include { get; } = ["part", "for"];

    public static string[] Input { get; } =
    [
        "title",
        "symbol",
        "clause",
        "dimension",
        "choices",
        "items",
        "default",
        "default_formula",
        "min",
        "max",
        "above",
        "below",
        "integer",
        "plausible",
        "names",
        "greatest_of",
        "given_by",
        "note",
        "provenance",
        "erratum",
        "for",
    ];

    public static string[] Step { get; } =
    [
        "id",
        "title",
        "clause",
        "symbol",
        "dimension",
        "choices",
        "when",
        "formula",
        "cases",
        "hook",
        "with",
        "informative",
        "stands_for",
        "note",
        "provenance",
        "erratum",
        "for",
    ];

    public static string[] Case { get; } = ["when", "formula", "clause"];

    public static string[] Limit { get; } = ["id", "require", "else", "why", "clause", "when", "provenance", "for"];

    public static string[] Note { get; } = ["id", "text", "warn", "clause", "when", "for"];

    public static string[] Result { get; } =
    [
        "nominal",
        "design",
        "demand",
        "shares",
        "ratio",
        "required_when",
        "axial",
        "moments",
        "implied_moment",
        "factors",
    ];

    public static string[] Example { get; } =
    ["name", "from", "member", "inputs", "expect", "status", "violates", "tolerance"];

    public static string[] Cover { get; } = ["clause", "subject", "covered", "limit_state", "for"];

    public static string[] Shape { get; } =
    [
        "shape",
        "when",
        "at",
        "from",
        "to",
        "count",
        "diameter",
        "width",
        "height",
        "radius",
        "fill",
        "side",
        "show",
        "label",
    ];

    public static string[] Sample { get; } = ["rules", "inputs"];

    public static string[] Member { get; } =
    [
        "format",
        "title",
        "project",
        "member",
        "rules",
        "units",
        "method",
        "inputs",
        "loads",
        "claims",
        "assumptions",
        "notes",
    ];

    public static string[] Project { get; } =
    ["name", "number", "prepared_by", "checked_by", "date", "revision", "firm", "logo"];

    public static string[] Profile { get; } = ["format", "profile", "periods"];

    public static string[] Period { get; } = ["from", "until", "authority", "rules"];

    public static string[] Pin { get; } = ["id", "sha256"];
}
