using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Csv;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Studies;

namespace CompositeShear.Reports;

/// <summary>The report of a validation.</summary>
public static class ValidationReport
{
    /// <summary>A report of fewer results than this needs no table of contents.</summary>
    private const int LongReport = 4;

    /// <summary>The report: a conclusion, then each table's statistics, the paper's own figures, and each rule set's series and plots. Its CSV has a row for each specimen and rule set.</summary>
    public static Report ToReport(this Validation validation)
    {
        static Document Make(List<Block> blocks) =>
            new("Validation", "Calculated strengths against laboratory tests", blocks)
            {
                Footer = $"CompositeShear {Wording.Version}",
            };
        var content = new ReportContent(() => Make(Whole(validation)), json => ValidationJson.Write(json, validation))
        {
            Summary = () => Make(Summary(validation)),
            Csv = () => ValidationCsv.Write(validation),
        };
        return new Report(content, validation.Units);
    }

    private static List<Block> Whole(Validation validation)
    {
        var blocks = ValidationConclusion.Of(validation);
        if (validation.Tables.Count == 0)
        {
            return blocks;
        }

        var isLong = validation.Results.Count >= LongReport;
        blocks.Add(new Heading(1, "Definitions"));
        blocks.Add(Statistic.Legend);
        blocks.AddRange(isLong ? [new Contents()] : []);
        foreach (var table in validation.Tables)
        {
            blocks.AddRange(TableBlocks.Overview(table, withWarnings: false));
            blocks.AddRange(TableBlocks.Background(table, table.Specimens));
            blocks.AddRange(validation.IsAsPublished ? PrintedBlocks.Of(table) : []);
            blocks.AddRange(table.Results.SelectMany(result => RuleBlocks.Of(table, result)));
        }

        blocks.Add(new Heading(1, "Sources"));
        blocks.Add(CalculationBlocks.Sources(validation.Results.Select(result => result.RuleSet).Distinct()));
        return blocks;
    }

    /// <summary>The tables of statistics. Rule sets that were asked for by name are shown by series too.</summary>
    private static List<Block> Summary(Validation validation)
    {
        List<Block> blocks =
            validation.Tables.Count == 0 ? [] : [Statistic.Legend, .. ValidationConclusion.Filter(validation)];
        foreach (var table in validation.Tables)
        {
            blocks.AddRange(TableBlocks.Overview(table, withWarnings: true));
            blocks.AddRange(
                Callout.IfAny(Tone.Neutral, "How the table was read", table.Source.IsBuiltIn ? [] : table.Notes)
            );
            var bySeries = table.Results.Where(result => validation.Request.Rules.Count > 0 && result.Series.Count > 1);
            blocks.AddRange(
                bySeries.SelectMany(result =>
                    RuleBlocks.Series(result, $"{TableBlocks.Names(table).Of(result.RuleSet)}, by series")
                )
            );
        }

        blocks.AddRange(
            Callout.IfAny(Tone.Warning, ValidationConclusion.GapsTitle, ValidationConclusion.Gaps(validation))
        );
        return blocks;
    }
}
