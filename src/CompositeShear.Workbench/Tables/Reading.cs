using System.Text.RegularExpressions;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Workbench.Tables;

/// <summary>What the user says of a table, as the options of the same names would.</summary>
internal sealed partial record Reading(
    IReadOnlyDictionary<string, string?> Map,
    AxialSign? Axial = null,
    DecimalMark? Decimal = null,
    string? Sheet = null
)
{
    /// <summary>By column, the header to read in its place, or "" to leave it out.</summary>
    public Dictionary<string, string> Headers => Map.ToDictionary(entry => entry.Key, entry => entry.Value ?? "");

    public bool? HasDecimalComma => Decimal is null or DecimalMark.Unknown ? null : Decimal == DecimalMark.Comma;

    public TableOptions Options => TableOptions.Of(Headers, Axial, HasDecimalComma);

    public IEnumerable<string> Arguments =>
        [
            .. Headers.SelectMany(entry => CommandLine.Option("--map", $"{entry.Key}={entry.Value}")),
            .. CommandLine.Option("--axial", Axial?.Word()),
            .. CommandLine.Option("--decimal", HasDecimalComma is null ? null : Decimal?.Word()),
            .. CommandLine.Option("--sheet", Sheet),
        ];

    /// <summary>The problems of a table, with the sentences that offer options of the command replaced by what to do on the page.</summary>
    public static List<Problem> ForPage(IEnumerable<Problem> problems) =>
        [
            .. problems.Select(problem => new Problem(
                problem.File is ['-', ..] ? null : problem.File,
                problem.Line,
                ForPage(problem.Message)
            )),
        ];

    private static string ForPage(string message)
    {
        var remedy = Option().Match(message).Value switch
        {
            "--map" => "Under “Read as”, choose an input and a unit, or “Leave it out”.",
            "--axial" => "Look at the sign of P in a gravity load case, then choose under “Sign of the axial load”.",
            "--decimal" => "Choose the decimal mark.",
            "--sheet" => "Choose the sheet.",
            "--id" => "Copy the rows of one member only.",
            _ => null,
        };
        var sentences = SentenceEnd().Split(message);
        var causes = sentences.TakeWhile(sentence => !Option().IsMatch(sentence)).ToList();
        var cautions = sentences
            .Skip(causes.Count)
            .Where(sentence => sentence.StartsWith("Check ", StringComparison.Ordinal) && !Option().IsMatch(sentence));
        return remedy is null || causes.Count == 0 ? message : string.Join(' ', [.. causes, remedy, .. cautions]);
    }

    [GeneratedRegex(@"--(map|axial|decimal|sheet|id)\b")]
    private static partial Regex Option();

    [GeneratedRegex(@"(?<=\.) (?=[A-Z])")]
    private static partial Regex SentenceEnd();
}
