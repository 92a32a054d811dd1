using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of a sizing.</summary>
public static class SizeReport
{
    private const string Kind = "Sizing";

    /// <summary>The report: the least value and what controls it, then the whole calculation with that value.</summary>
    public static Report ToReport(this SizeResult size)
    {
        var member = size.Varied.Member;
        var range = size.Varied.Ranges[0];
        var content = new ReportContent(
            () => SignedDocument.Of(Kind, member, Whole(size)),
            json => SizeJson.Write(json, size)
        )
        {
            Summary = () => new Document(Kind, member.Title, Summary(size)),
            Csv = () =>
                ResultColumns.Csv(
                    size.Check is { } check ? [check] : [],
                    size.Varied.Units,
                    [(range.Name, range.Dimension, size.Value?.Value ?? double.NaN)]
                ),
        };
        return new Report(content, size.Varied.Units);
    }

    private static List<Block> Summary(SizeResult size)
    {
        List<Block> blocks = [.. SizeBlocks.Conclusion(size), .. SizeBlocks.PassingValues(size)];
        return size.Check is { } check
            ? [.. blocks, CheckHeading(size), .. AnswerBlocks.Of(check), .. new CaseMatrix(check).Blocks(isBrief: true)]
            : blocks;
    }

    /// <summary>The check's table of results and its boxes go on the first page. Its headline and section lead the calculation.</summary>
    private static List<Block> Whole(SizeResult size)
    {
        List<Block> search = [.. SizeBlocks.PassingValues(size), SizeBlocks.Chart(size)];
        if (size.Check is not { } check)
        {
            return
            [
                .. SizeBlocks.Conclusion(size),
                .. search,
                .. HeldInputs.Of(size.Varied, null),
                new Heading(1, "Sources"),
                CalculationBlocks.Sources(size.Varied.RuleSets),
            ];
        }

        var answer = AnswerBlocks.Of(check);
        var onFirstPage = answer.FindAll(block => block is Table or Callout);
        return
        [
            .. SizeBlocks.Conclusion(size),
            .. onFirstPage.Select(block =>
                block is Table { Caption: null } results
                    ? results with
                    {
                        Caption = $"Results with {SizeBlocks.Answer(size)}",
                    }
                    : block
            ),
            .. search,
            CheckHeading(size),
            .. answer.Except(onFirstPage),
            .. new CaseMatrix(check).Blocks(isBrief: true),
            .. CalculationBlocks.Of(check, 1),
        ];
    }

    private static Heading CheckHeading(SizeResult size) => new(1, $"Check with {SizeBlocks.Answer(size)}");
}
