using System.Globalization;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The results of one limit state of a comparison, side by side.</summary>
internal sealed class LimitStateBlocks(ComparisonView view, string state)
{
    private readonly List<Calculation> _results =
    [
        .. view.Shown.ResultsFor(state).OrderBy(result => result.RuleSet.Kind),
    ];

    private UnitSystem Units => view.Shown.Units;

    /// <summary>That of all the strengths; null if there are none, or they are of several.</summary>
    private Dimension? CommonDimension =>
        _results.Where(result => result.Nominal is not null).Select(result => result.Dimension).Distinct().ToList()
            is [var only]
            ? only
            : null;

    public List<Block> Blocks(int level) =>
        [
            new Heading(level, Wording.Capital(state)),
            new LowestBlocks(view).Ranked(state),
            Table(),
            .. Chart(),
            .. InteractionDiagram.Blocks(view.Shown.Narrowed(_results.Contains, _ => true)),
        ];

    /// <summary>The branches, minima and maxima that led to the result which governs, or else to the lowest.</summary>
    public Block[] Decisions(WorkedSteps shown)
    {
        var lead = view.Comparison.Leads.GetValueOrDefault(state) ?? view.Comparison.Lowest.GetValueOrDefault(state);
        return lead is null
            ? []
            : DecisionTable.Of($"{Wording.Capital(state)}: {view.Name(lead.Result)}", lead.Result, shown);
    }

    /// <summary>The shares, or none if they do not make up the nominal strength, as when an amendment replaces only their sum.</summary>
    private static List<Share> Shares(Calculation result)
    {
        var error = Math.Abs(result.Shares.Sum(share => share.Value.Value) - result.Outcome.Nominal);
        return error <= 1e-6 * result.Outcome.Nominal ? [.. result.Shares.Where(share => share.Value.Value != 0)] : [];
    }

    private static string ShareOf(Calculation result, string name) =>
        Shares(result).Find(share => share.Name == name) is { } found
            ? (100 * found.Value.Value / result.Outcome.Nominal).ToString("F0", CultureInfo.InvariantCulture) + "%"
            : Wording.Absent;

    private Table Table()
    {
        var hasStrengths = _results.Exists(result => result.Nominal is not null);
        var hasLoads = view.Shown.Member.Loads.Count > 0;
        string Amount(Quantity? value) =>
            CommonDimension is null ? Wording.Force(value, Units) : Wording.Number(value, Units);
        string LoadCase(Calculation result) => result.Outcome.HasValue ? result.Load!.Label : Wording.Absent;

        List<(Column Column, Func<Calculation, string> Cell)> columns =
        [
            (new("Provision"), view.Name),
            (new("Provenance"), result => result.Provenance.Word()),
        ];
        if (hasLoads)
        {
            columns.Add((new("Load case"), LoadCase));
        }

        if (hasStrengths)
        {
            columns.Add((new("Nominal", true), result => Amount(result.Nominal)));
            foreach (
                var name in _results.SelectMany(Shares).Select(share => share.Name).Distinct().Where(_ => !hasLoads)
            )
            {
                columns.Add((new(Wording.Capital(name), true), result => ShareOf(result, name)));
            }

            columns.Add((new(Wording.Design(view.Shown.Member), true), result => Amount(result.Design)));
        }

        columns.Add((new("Utilization", true), Wording.Utilization));
        columns.Add((new("Result"), Wording.Status));
        var rows = _results.Select(result => new TableRow(
            [.. columns.Select(column => (Prose)column.Cell(result))],
            view.HasProfile ? view.Shown.Governs(result) : view.IsLowest(result)
        ));
        return new Table([.. columns.Select(column => column.Column)], [.. rows])
        {
            Caption = CommonDimension is { } dimension ? Wording.WithUnit("Strengths", dimension, Units) : null,
        };
    }

    /// <summary>Only strengths that split into shares are drawn here. The demand is not: it is compared with design strengths.</summary>
    private IEnumerable<Block> Chart()
    {
        if (CommonDimension is not { } dimension || !_results.Exists(result => Shares(result).Count > 0))
        {
            return [];
        }

        var bars = _results.Where(result => result.Nominal is not null).Select(BarOf);
        var chart = new BarChart(Wording.WithUnit("Nominal strength", dimension, Units), [.. bars]) { Pitch = 16 };
        return [new Figure(Charts.Bars(chart), "Nominal strengths, before any resistance factor")];
    }

    private Bar BarOf(Calculation result)
    {
        var parts = Shares(result)
            .Select(share => new BarPart(share.Name, share.Value.In(Units)))
            .DefaultIfEmpty(new BarPart("not split", result.Nominal!.Value.In(Units)));
        var remark = result.Status == Status.OutOfScope ? ", out of scope" : "";
        return new Bar(view.Name(result), [.. parts], Wording.Number(result.Nominal, Units) + remark);
    }
}
