using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What a validation says of one rule set on one table.</summary>
internal static class RuleBlocks
{
    public const string NoLoad = "The table gives no test load.";

    private const int MostNames = 12;
    private const int MostCauses = 20;

    public static List<Block> Of(TableValidation table, RuleValidation result)
    {
        var ruleSet = result.RuleSet;
        return
        [
            new Heading(2, TableBlocks.Names(table).Of(ruleSet)),
            new Paragraph($"This is {Wording.Explain(ruleSet.Kind)}. {Extremes(result.All)}"),
            .. result.Series.Count > 1 ? Series(result, "By series") : [],
            .. ApartTable(result),
            .. new RatioPlots(table, result).All(),
        ];
    }

    public static Table[] Series(RuleValidation result, string caption)
    {
        Table[] Make(string scope, Func<Tally, Agreement?> pick)
        {
            var rows = result.Series.Select(series => new AgreementRow(Name(series.Key), pick(series.Value)));
            return Statistic.BySeries(
                $"{caption}, {scope}",
                rows.Append(new AgreementRow("All", pick(result.All), Strong: true))
            );
        }

        return [.. Make("within scope", tally => tally.InScope), .. Make("out of scope", tally => tally.OutOfScope)];
    }

    public static string Name(string series) => series.Length > 0 ? series : "no series";

    /// <summary>The specimens that are not among the tests within scope, by status and cause, the commonest first.</summary>
    public static List<ApartGroup> Apart(RuleValidation result)
    {
        var groups =
            from prediction in result.All.Predictions
            let isUntested = prediction.Status is Status.Computed or Status.OutOfScope && prediction.Test is null
            from cause in isUntested ? [NoLoad] : prediction.Causes
            group prediction by (Status: isUntested ? "untested" : prediction.Status.Phrase(), Cause: cause) into same
            select new ApartGroup(same.Key.Status, same.Key.Cause, [.. same]);
        return [.. groups.OrderByDescending(group => group.Specimens.Count)];
    }

    public static Table[] ApartTable(RuleValidation result)
    {
        var apart = Apart(result);
        var rows = apart
            .Take(MostCauses)
            .Select(group => new TableRow([
                group.Status,
                $"{group.Specimens.Count}",
                group.Cause,
                Names(group.Specimens),
            ]));
        var more =
            apart.Count > MostCauses
                ? $". The {MostCauses} most common of {apart.Count} reasons are shown, and the CSV output of validate lists them all"
                : "";
        var table = new Table([new("Status"), new("Number", true), new("Reason"), new("Specimens")], [.. rows])
        {
            Caption =
                $"Specimens excluded from the statistics within scope. A specimen may be listed more than once{more}",
        };
        return apart.Count == 0 ? [] : [table];
    }

    /// <summary>"It is unconservative for 4 of the 135 tests."</summary>
    public static string Unconservative(Agreement agreement) =>
        (agreement.Overestimated, agreement.Count) switch
        {
            (0, 1) => "It is conservative for the one test.",
            (_, 1) => "It is unconservative for the one test.",
            (0, var count) => $"It is conservative for all {count} tests.",
            var (overestimated, count) => $"It is unconservative for {overestimated} of the {count} tests.",
        };

    private static string Names(List<Prediction> specimens) =>
        string.Join(", ", specimens.Take(MostNames).Select(each => Spelling.Shorten(each.Id)))
        + (specimens.Count > MostNames ? $" and {specimens.Count - MostNames} more" : "");

    private static string Extremes(Tally tally)
    {
        if ((tally.InScope ?? tally.OutOfScope) is not { } agreement)
        {
            return "No specimen has both a test load and a calculated strength.";
        }

        static string At(Prediction each) => $"{Figures.Write(each.Ratio!.Value, 3)} ({Spelling.Shorten(each.Id)})";
        var status = tally.InScope is null ? Status.OutOfScope : Status.Computed;
        var counted = tally
            .Predictions.Where(each => each.Ratio is not null && each.Status == status)
            .OrderBy(each => each.Ratio)
            .ToList();
        var scope = tally.InScope is null ? "No test is within its scope. Outside it" : "Within its scope";
        return $"{scope}, test/calculated ranges from {At(counted[0])} to {At(counted[^1])}. "
            + Unconservative(agreement);
    }
}

/// <summary>Specimens that are left out of the statistics for one reason.</summary>
internal sealed record ApartGroup(string Status, string Cause, List<Prediction> Specimens);
