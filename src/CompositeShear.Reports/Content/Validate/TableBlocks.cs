using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What a report says of one table of tests as a whole.</summary>
internal static class TableBlocks
{
    /// <summary>The statistics of each rule set, and where every specimen went. A built-in table's caution is always given.</summary>
    public static List<Block> Overview(TableValidation table, bool withWarnings)
    {
        var names = Names(table);
        var inScope = table.Results.Select(result => new AgreementRow(names.Of(result.RuleSet), result.All.InScope));
        var outside = table.Results.Select(result => new AgreementRow(names.Of(result.RuleSet), result.All.OutOfScope));
        return
        [
            new Heading(1, table.Source.Title),
            new Paragraph(Census(table)),
            .. Callout.IfAny(Tone.Warning, "Warnings", withWarnings || table.Source.IsBuiltIn ? Warnings(table) : []),
            .. Statistic.ByRuleSet("Tests within the scope of each provision", inScope),
            .. Statistic.ByRuleSet("Tests outside the scope, not included above", outside),
            .. WithoutRatio(table),
        ];
    }

    public static RuleSetNames Names(TableValidation table) => new(table.Table.Group.RuleSets);

    public static IEnumerable<string> Warnings(TableValidation table) =>
        table.Warnings(table.Results).Select(Names(table).In);

    /// <summary>"circular concrete-filled steel tube".</summary>
    public static string Kind(TableValidation table) =>
        Spelling.InSentence(SubjectNames.OfKind(table.Table.Group.RuleSets[0], table.Source.Kind));

    /// <summary>Who ran the tests, what some of them cover, and what a reader must know of the table.</summary>
    public static List<Block> Background(TableValidation table, IEnumerable<LabTest> specimens)
    {
        var source = table.Source;
        (string Label, string? Text)[] lines =
        [
            ("Tested by", source.TestedBy),
            ("Compiled by", source.CompiledBy),
            ("Tested range", Range(table, specimens)),
            .. source.IsBuiltIn ? [] : table.Table.Columns,
        ];
        var labelled = lines
            .Where(line => line.Text?.Length > 0)
            .Select(line => Prose.Strong(line.Label + ": ") + line.Text!);
        return [new Bullets([.. labelled, .. table.Notes])];
    }

    /// <summary>"a/D = 0.102 to 1; D = 119 mm to 508 mm".</summary>
    public static string Range(TableValidation table, IEnumerable<LabTest> specimens) =>
        string.Join(
            "; ",
            table.Ranges(specimens).Select(range => $"{range.Name} = {range.Describe(table.Table.Units, 3)}")
        );

    public static string Census(TableValidation table)
    {
        var source = table.Source;
        var all = table.Table.Specimens.Count;
        var kept = table.Specimens.Count;
        var undecided = table.Undecided == 0 ? "" : $", of which {table.Undecided} lack a value that the filter needs";
        var filter = kept == all ? "" : $" The filter keeps {kept} and leaves out {all - kept}{undecided}.";
        return $"{Spelling.Count(all, "specimen")} tested in {source.LimitState}.{filter} Member type: {Kind(table)}.{Settings(source)}";
    }

    /// <summary>" All are calculated with bending = included.", or nothing.</summary>
    public static string Settings(TableSource source)
    {
        var set = source
            .Set.GroupBy(setting => setting.Key.Value)
            .Select(same => $"{same.Key} = {same.Last().Value.Value}")
            .ToList();
        return set.Count == 0 ? "" : $" All are calculated with {Spelling.List(set)}.";
    }

    /// <summary>The specimens that are in neither table of statistics. Rule sets with the same account share a row.</summary>
    private static Table[] WithoutRatio(TableValidation table)
    {
        var accounts =
            from result in table.Results
            from same in RuleBlocks.Apart(result).GroupBy(apart => apart.Status)
            where same.Key != Status.OutOfScope.Phrase()
            let count = same.SelectMany(apart => apart.Specimens).Distinct().Count()
            let why = same.Count() == 1 ? same.First().Cause : $"{same.First().Cause} Other reasons apply to some."
            group Names(table).Of(result.RuleSet) by (Status: same.Key, Count: count, Why: why);
        List<TableRow> rows =
        [
            .. from names in accounts
            let isAll = names.Count() > 1 && names.Count() == table.Results.Count
            select new TableRow([
                isAll ? "all" : string.Join(", ", names),
                names.Key.Status,
                $"{names.Key.Count}",
                names.Key.Why,
            ]),
        ];
        Column[] columns = [new("Provision"), new("Status"), new("Specimens", true), new("Reason")];
        return rows.Count == 0
            ? []
            : [new Table(columns, rows) { Caption = "Specimens with no result, excluded from the statistics" }];
    }
}
