using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Csv;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of an audit.</summary>
public static class AuditReport
{
    private const string Title = "Review memo";

    /// <summary>The review memo: whether the claims agree, what would explain them, and then the independent calculation.</summary>
    public static Report ToReport(this AuditResult audit)
    {
        var check = audit.Check;
        var content = new ReportContent(
            () => SignedDocument.Of(Title, check.Member, Memo(audit)),
            json => AuditJson.Write(json, audit)
        )
        {
            Summary = () => new Document(Title, check.Member.Title, Summary(audit)),
            Csv = () => AuditCsv.Write(audit),
        };
        return new Report(content, check.Units);
    }

    private static List<Block> Summary(AuditResult audit) =>
        [
            AuditBlocks.Conclusion(audit),
            .. AuditBlocks.Comparison(audit),
            .. OwnCheck(audit, AnswerBlocks.Of(audit.Check), startsPage: false),
        ];

    /// <summary>The warnings of the independent check, and what it leaves out, follow the conclusion on the first page.</summary>
    private static List<Block> Memo(AuditResult audit)
    {
        var answer = AnswerBlocks.Of(audit.Check);
        var boxes = answer.FindAll(block => block is Callout);
        return
        [
            AuditBlocks.Conclusion(audit),
            .. boxes,
            .. AuditBlocks.Comparison(audit),
            .. OwnCheck(audit, answer.Except(boxes), startsPage: true),
            .. CalculationBlocks.Of(audit.Check, 1),
        ];
    }

    private static List<Block> OwnCheck(AuditResult audit, IEnumerable<Block> answer, bool startsPage) =>
        [
            new Heading(1, "Independent check") { StartsPage = startsPage },
            .. answer,
            .. new CaseMatrix(audit.Check).Blocks(isBrief: true),
        ];
}
