using System.Globalization;
using System.Reflection;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>Words and phrases that every report puts the same way.</summary>
internal static class Wording
{
    public const string Absent = "–";

    public static string Version { get; } =
        typeof(Wording).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string Footer { get; } =
        $"CompositeShear {Version}. The engineer of record must confirm each provision against the code itself.";

    public static string Force(Quantity? value, UnitSystem units) => value?.ToString(units) ?? Absent;

    /// <summary>A result's status, as a table of results puts it.</summary>
    public static string Status(Calculation result) =>
        result.Status switch
        {
            Rules.Status.Pass when result.RuleSet.Kind == RuleKind.Research => "meets the equation",
            Rules.Status.Fail => "FAIL",
            Rules.Status.Computed => result.Design is null && !result.IsRatio ? "no design strength" : "no demand",
            var status => status.Phrase(),
        };

    /// <summary>The name that engineers know a rule set by, and the equation that gave its result: "AISC 360-22 §H1.1, Eq. H1-1a".</summary>
    public static string Provision(Calculation result)
    {
        var name = result.RuleSet.ShortTitle;
        var clause = result.Outcome.HasValue ? Equation(result, result.At(result.Values!.Rule.Result.Main)) : null;
        return clause is null || name.Contains(clause, StringComparison.Ordinal) ? name : $"{name}, {clause}";
    }

    public static string Plane(Calculation result) => result.IsOtherPlane ? "lateral plane" : "main plane";

    /// <summary>" under Strength I, in the lateral plane", or as much of that as applies.</summary>
    public static string Where(Calculation result) =>
        (result.Load is { } load ? $" under {load.Label}" : "") + (result.IsOtherPlane ? " in the lateral plane" : "");

    /// <summary>" (1.12 under Strength I)", or as much of that as applies.</summary>
    public static string Aside(Calculation result) =>
        $"{(result.Utilization is null ? "" : Utilization(result))}{Where(result)}".Trim() is { Length: > 0 } aside
            ? $" ({aside})"
            : "";

    /// <summary>A value without its unit, for a column that gives it.</summary>
    public static string Number(Quantity? value, UnitSystem units, int figures = Figures.Usual) =>
        value is { } known ? Figures.Write(known.In(units), figures) : Absent;

    /// <summary>What the factored strength is called under the member's design method.</summary>
    public static string Design(Member member) => member.WantsAsd ? "Allowable" : "Design";

    public static string Utilization(Calculation result) =>
        result.Utilization is { } value ? Figures.Utilization(value) : Absent;

    /// <summary>"12.3%". A fraction too small for one decimal gets two figures, so that it never reads as nothing.</summary>
    public static string Percent(double fraction) =>
        (
            Math.Abs(fraction) < 0.001
                ? Figures.Write(100 * fraction, 2)
                : (100 * fraction).ToString("F1", CultureInfo.InvariantCulture)
        ) + "%";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A title with its unit, for a column or an axis: "Design (kN)".</summary>
    public static string WithUnit(string title, Dimension dimension, UnitSystem units) =>
        dimension == Dimension.Number ? title : $"{title} ({Unit.For(dimension, units).Pretty})";

    /// <summary>"code, restated".</summary>
    public static string Standing(Calculation result) => $"{result.RuleSet.Kind.Word()}, {result.Provenance.Word()}";

    public static string Explain(RuleKind kind) => kind == RuleKind.Code ? "a code provision" : "a research equation";

    public static string Explain(Basis basis) =>
        basis switch
        {
            Basis.Utilization => "the highest utilization",
            Basis.DesignStrength => "the lowest design strength",
            _ => "the lowest nominal strength",
        };

    public static string Explain(Provenance provenance) =>
        provenance switch
        {
            Provenance.Source => "checked against the publication",
            Provenance.Restated => "taken from a work that restates the publication",
            Provenance.Inferred => "an interpretation, where the source does not settle the point",
            _ => "not checked against its source",
        };

    /// <summary>The labels beside a step: a provenance of its own, and who amended it.</summary>
    public static List<string> Tags(Definition definition) =>
        [
            .. new[]
            {
                definition is StepDefinition { IsInformative: true } ? "for information" : null,
                definition.Provenance?.Word(),
                definition.AmendedBy is { } by ? $"amended by {by}" : null,
            }.OfType<string>(),
        ];

    /// <summary>True for a clause, an equation or a table of a source; false for words such as "Geometry" or "Other standards".</summary>
    public static bool IsCitation(string clause) =>
        clause.Any(char.IsDigit) || clause.StartsWith("Chapter", StringComparison.Ordinal);

    /// <summary>A clause, if there is one, and then the labels of what it defines.</summary>
    public static string ClauseAndTags(string clause, Definition definition) =>
        string.Join(", ", Tags(definition).Prepend(clause).Where(text => text.Length > 0));

    public static List<Field> TitleBlock(Project project) =>
        [
            .. new[]
            {
                ("Firm", project.Firm),
                ("Project", project.Name),
                ("Number", project.Number),
                ("Revision", project.Revision),
                ("Prepared by", project.PreparedBy),
                ("Checked by", project.CheckedBy),
                ("Date", project.Date),
            }
                .Where(field => field.Item2 is not null)
                .Select(field => new Field(field.Item1, field.Item2!)),
        ];

    public static SignOff SignOff(Project project) =>
        new([new Field("Prepared by", project.PreparedBy ?? ""), new Field("Checked by", project.CheckedBy ?? "")]);

    /// <summary>The numbered equation of a step, or of the step whose value it takes; null if there is none.</summary>
    private static string? Equation(Calculation result, Step? step) =>
        step?.Clause.StartsWith("Eq. ", StringComparison.Ordinal) == true ? step.Clause
        : step?.Formula is { } formula && StepLines.Taken(formula) is Reference taken
            ? Equation(result, result.Find(taken.Name))
        : null;
}
