using CompositeShear.Reports.Content;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Reports.Packages;
using CompositeShear.Rules;

namespace CompositeShear.Reports;

/// <summary>The calculation report of a check.</summary>
public static class CheckReport
{
    /// <summary>The second page of a summary holds the P–M diagram and the tables of so many load cases.</summary>
    private const int MostCasesBesideDiagram = 5;

    /// <summary>The report: the answer on its first page, then the inputs, every step, and the sources.</summary>
    public static Report ToReport(this MemberCheck check) => ToReport([check]);

    /// <summary>The report with every load case worked, or as a summary.</summary>
    public static Report ToReport(this MemberCheck check, CheckDetail detail) => ToReport([check], detail);

    /// <summary>Several members as one package, with a cover, a summary table and contents. One member gives its own report.</summary>
    /// <exception cref="InputException">There are no members, or more than 100.</exception>
    public static Report ToReport(this IEnumerable<MemberCheck> checks) => ToReport(checks, CheckDetail.GoverningCase);

    /// <summary>The package with every load case worked, or as a summary.</summary>
    /// <exception cref="InputException">There are no members, or more than 100, or too many load cases to work each.</exception>
    public static Report ToReport(this IEnumerable<MemberCheck> checks, CheckDetail detail) =>
        Package.Of([.. checks.Select(check => Chapter(check, detail))], detail);

    private static Chapter Chapter(MemberCheck check, CheckDetail detail)
    {
        var matrix = new CaseMatrix(check);
        var isSummary = detail == CheckDetail.Summary;
        var hasRoomForDiagram = !isSummary || check.Member.Loads.Count <= MostCasesBesideDiagram;
        return new Chapter(
            check,
            _ => AnswerBlocks.Of(check),
            _ => [.. matrix.Blocks(isBrief: isSummary), .. hasRoomForDiagram ? InteractionDiagram.Blocks(check) : []],
            json => CheckJson.Write(json, check)
        )
        {
            ForTerminal = () => matrix.Blocks(isBrief: true),
        };
    }
}
