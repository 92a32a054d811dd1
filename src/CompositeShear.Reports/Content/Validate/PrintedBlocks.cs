using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>A paper's own statistics beside ours, and why they differ.</summary>
internal static class PrintedBlocks
{
    public static Block[] Of(TableValidation table)
    {
        var claims = table.BesidePrinted();
        var statistics = Array.FindAll(Statistic.All, statistic =>
            claims.Exists(claim => claim.Printed.Figures.Any(figure => figure.Key == statistic.Key))
        );
        IEnumerable<TableRow> Rows((PrintedFigures Printed, Agreement Ours) claim)
        {
            var figures = Figures(claim.Printed, claim.Ours).ToDictionary(figure => figure.Statistic);
            IEnumerable<Prose> Cells(Func<string, double, string> write) =>
                statistics.Select(statistic =>
                    (Prose)(
                        figures.TryGetValue(statistic, out var figure)
                            ? write(figure.Printed, figure.Ours)
                            : Wording.Absent
                    )
                );
            yield return new TableRow([Name(table, claim.Printed), "Published", .. Cells((printed, _) => printed)]);
            yield return new TableRow(["", $"CompositeShear,\u00A0n\u00A0=\u00A0{claim.Ours.Count}", .. Cells(Like)]);
        }

        return claims.Count == 0
            ? []
            :
            [
                new Heading(2, "Comparison with the published statistics"),
                new Paragraph(
                    "As in the paper, these statistics include tests outside the scope of the provision."
                        + (
                            Array.Exists(statistics, statistic => statistic.Power > 0)
                                ? " Forces are in kN, and wMAPE is a fraction."
                                : ""
                        )
                ),
                new Table(
                    [
                        new("Provision"),
                        new("Source"),
                        .. statistics.Select(statistic => new Column(statistic.Header, true)),
                    ],
                    [.. claims.SelectMany(Rows)]
                ),
                new Bullets([
                    .. claims.Select(claim => Prose.Strong(Name(table, claim.Printed) + ": ") + claim.Printed.Why),
                ]),
            ];
    }

    /// <summary>The papers print forces in kN.</summary>
    public static IEnumerable<(Statistic Statistic, string Printed, double Ours)> Figures(
        PrintedFigures printed,
        Agreement ours
    ) =>
        from figure in printed.Figures
        let statistic = Statistic.All.Single(known => known.Key == figure.Key)
        select (statistic, figure.Text, statistic.In(ours, UnitSystem.SI)!.Value);

    private static string Name(TableValidation table, PrintedFigures printed) =>
        $"{TableBlocks.Names(table).In(printed.RuleSet)}, {printed.From}{(printed.Inverted ? ", as calculated/test" : "")}";

    /// <summary>A value with as many decimals as the paper gives.</summary>
    private static string Like(string printed, double value) =>
        Decimals.Fixed(value, printed.Split('.') is [_, var decimals] ? decimals.Length : 0);
}
