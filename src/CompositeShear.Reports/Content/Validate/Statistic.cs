using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>One statistic: its key in JSON and in the index of the evidence, and its header in a table.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Header">Its header.</param>
/// <param name="Value">Its value, in base units.</param>
/// <param name="Power">The power of the test load's dimension that it has.</param>
internal sealed record Statistic(string Key, string Header, Func<Agreement, double?> Value, int Power = 0)
{
    /// <summary>Two points fit any line, so R² means nothing below this many tests.</summary>
    private const int FewestForRSquared = 3;

    /// <summary>What the columns of a report's tables mean.</summary>
    public static Bullets Legend { get; } =
        new([
            Prose.Strong("Mean, COV and Minimum ")
                + "describe the ratio of test load to calculated nominal strength. COV is the coefficient of variation.",
            Prose.Strong("Unconservative ")
                + "is the percentage of tests with a ratio below 1, where the calculated strength exceeds the test load.",
            Prose.Strong("Mean error ") + "is the average of |test − calculated|/test.",
            Prose.Strong("R² ")
                + "is the coefficient of determination. It is omitted if negative, or if there are fewer than three tests.",
        ]);

    /// <summary>Those of the JSON, and of the papers.</summary>
    public static Statistic[] All { get; } =
    [
        new("count", "n", each => each.Count),
        new("mean", "Mean", each => each.Mean),
        new("sd", "SD", each => each.StandardDeviation),
        new("cov", "COV", each => each.Cov),
        new("overestimated_share", "Unconservative", each => each.OverestimatedShare),
        new("r2", "R²", each => each.RSquared),
        new("mse", "MSE", each => each.MeanSquareError.Value, Power: 2),
        new("rmse", "RMSE", each => each.RootMeanSquareError.Value, Power: 1),
        new("mae", "MAE", each => each.MeanAbsoluteError.Value, Power: 1),
        new("mape", "MAPE", each => each.Mape),
        new("weighted_mape", "wMAPE", each => each.WeightedMape),
    ];

    /// <summary>The columns of a report's tables. A single series has too narrow a range of loads for the last two.</summary>
    private static (string Header, Func<Agreement, string> Write)[] Shown { get; } =
    [
        ("Tests", each => $"{each.Count}"),
        ("Mean", each => Ratio(each.Mean)),
        ("COV", each => Ratio(each.Cov)),
        ("Minimum", each => Ratio(each.Minimum)),
        ("Unconservative", each => Percent(each.OverestimatedShare)),
        ("Mean error", each => Percent(each.Mape)),
        ("R²", each => Ratio(each.RSquared >= 0 && each.Count >= FewestForRSquared ? each.RSquared : null)),
    ];

    /// <summary>Two decimals, or a dash for no value.</summary>
    public static string Ratio(double? value) =>
        value is { } known && double.IsFinite(known) ? Decimals.Two(known) : Wording.Absent;

    /// <summary>A row for each rule set that has statistics; no table if none has.</summary>
    public static Table[] ByRuleSet(string caption, IEnumerable<AgreementRow> rows) =>
        Table("Provision", caption, rows, Shown);

    public static Table[] BySeries(string caption, IEnumerable<AgreementRow> rows) =>
        Table("Series", caption, rows, Shown[..^2]);

    public Dimension DimensionFor(Agreement agreement) => agreement.MeanAbsoluteError.Dimension.Power(Power);

    public double? In(Agreement agreement, UnitSystem units) =>
        Value(agreement) / Unit.For(DimensionFor(agreement), units).Factor;

    private static Table[] Table(
        string first,
        string caption,
        IEnumerable<AgreementRow> rows,
        (string Header, Func<Agreement, string> Write)[] shown
    )
    {
        List<TableRow> filled =
        [
            .. from row in rows
            where row.Agreement is not null
            select new TableRow([row.Name, .. shown.Select(column => (Prose)column.Write(row.Agreement!))], row.Strong),
        ];
        Column[] columns = [new(first), .. shown.Select(column => new Column(column.Header, true))];
        return filled.Count == 0 ? [] : [new Table(columns, filled) { Caption = caption }];
    }

    /// <summary>A share that is not nothing never reads as nothing, nor one short of all as all.</summary>
    private static string Percent(double fraction) =>
        fraction switch
        {
            > 0 and < 0.005 => "<1%",
            >= 0.995 and < 1 => ">99%",
            _ => Decimals.Fixed(100 * fraction, 0) + "%",
        };
}

internal sealed record AgreementRow(string Name, Agreement? Agreement, bool Strong = false);
