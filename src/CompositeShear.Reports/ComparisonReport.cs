using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Reports.Packages;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of a comparison.</summary>
public static class ComparisonReport
{
    /// <summary>The report: a page of codes against limit states, each limit state in turn, and then every calculation.</summary>
    public static Report ToReport(this Comparison comparison) => ToReport([comparison]);

    /// <summary>Several members as one package, with a cover, a summary table and contents. One member gives its own report.</summary>
    /// <exception cref="InputException">There are no members, or more than 100.</exception>
    public static Report ToReport(this IEnumerable<Comparison> comparisons) =>
        ToReport(comparisons, CheckDetail.GoverningCase);

    /// <summary>The same as a summary with no calculation, or with every load case worked.</summary>
    /// <exception cref="InputException">There are no members, or more than 100, or too many load cases to work each.</exception>
    public static Report ToReport(this IEnumerable<Comparison> comparisons, CheckDetail detail) =>
        Package.Of([.. comparisons.Select(comparison => Chapter(new ComparisonView(comparison), detail))], detail);

    private static Chapter Chapter(ComparisonView view, CheckDetail detail) =>
        new(
            view.Comparison.Check,
            _ => FirstPage(view),
            level => detail == CheckDetail.Summary ? SummaryPictures(view) : Rest(view, level),
            json => ComparisonJson.Write(json, view.Comparison)
        )
        {
            Comparison = view.Comparison,
            Worked = view.Shown,
            ForTerminal = () => [.. LimitStates(view, 2), .. view.LimitStates.Count <= 2 ? Decisions(view, 2) : []],
        };

    private static List<Block> FirstPage(ComparisonView view)
    {
        var matrix = new CodeMatrix(view);
        Block[] selection = view.Shown.Selection is { } why ? [new Paragraph(why)] : [];
        var notChecked = NotChecked.Blocks(view.Comparison.Adopted ?? view.Shown);
        return
        [
            new LowestBlocks(view).Box(),
            .. selection,
            .. matrix.Table(),
            .. matrix.WeaklySourced(),
            .. matrix.Omissions(),
            .. AnswerBlocks.Cautions(WarningBlocks.Of(view.Shown), notChecked),
            .. AmendmentBlocks.Summary(view.Shown),
            .. AnswerBlocks.EngineersWords(view.Shown.Member),
        ];
    }

    private static List<Block> Pictures(ComparisonView view) =>
        [.. new CodeMatrix(view).Chart(), .. new[] { AnswerBlocks.Section(view.Shown) }.OfType<Block>()];

    /// <summary>A summary has room for the P–M diagram, or else for the chart and the section.</summary>
    private static List<Block> SummaryPictures(ComparisonView view) =>
        InteractionDiagram.Blocks(view.Shown).ToList() is [_, ..] diagram ? diagram : Pictures(view);

    private static List<Block> Rest(ComparisonView view, int level)
    {
        Block[] contents = level == 1 ? [new Contents()] : [];
        return [.. Pictures(view), .. LimitStates(view, level), .. Decisions(view, level), .. contents];
    }

    private static List<Block> LimitStates(ComparisonView view, int level) =>
        [.. view.LimitStates.SelectMany(state => new LimitStateBlocks(view, state).Blocks(level))];

    private static List<Block> Decisions(ComparisonView view, int level)
    {
        var shown = new WorkedSteps();
        var tables = view.LimitStates.SelectMany(state => new LimitStateBlocks(view, state).Decisions(shown));
        return Sections.Section(level, "What decided the results", tables);
    }
}
