using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Csv;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of a sweep.</summary>
public static class SweepReport
{
    /// <summary>The report: the verdict and its warnings; curves and where they change, or a map; then the inputs that were held, and the sources.</summary>
    public static Report ToReport(this SweepResult sweep)
    {
        var member = sweep.Varied.Member;
        List<Block> Answer(bool isTerminal) =>
            [
                SweepWords.Introduction(sweep),
                .. VerdictRanges.Of(sweep),
                .. AnswerBlocks.Cautions(
                    [.. Callout.IfAny(Tone.Warning, WarningBlocks.Title, sweep.WarningsByTitle)],
                    VerdictRanges.Omissions(sweep)
                ),
                .. sweep.IsMap ? MapBlocks.Of(sweep, isTerminal) : CurveBlocks.Of(sweep, isTerminal),
                .. sweep.IsMap ? [] : CurveBlocks.Values(sweep),
            ];
        Document Whole() =>
            new(
                "Sweep",
                member.Title,
                [
                    .. Answer(false),
                    .. HeldInputs.Of(sweep.Varied, sweep.List),
                    new Paragraph(
                        Prose.Muted(
                            "For the full calculation at any one point, run 'cshear check' and give the value with --set."
                        )
                    ),
                    new Heading(1, "Sources"),
                    CalculationBlocks.Sources(
                        sweep.Reference is { } reference
                            ? sweep.Varied.RuleSets.Union([reference])
                            : sweep.Varied.RuleSets
                    ),
                ]
            )
            {
                TitleBlock = Wording.TitleBlock(member.Project),
                Footer = Wording.Footer,
            };
        var content = new ReportContent(Whole, json => SweepJson.Write(json, sweep))
        {
            Summary = () => new Document("Sweep", member.Title, Answer(true)),
            Csv = () => SweepCsv.Write(sweep),
        };
        return new Report(content, sweep.Varied.Units);
    }
}
