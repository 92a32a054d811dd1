using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Reports.Content.BatchSummary;
using static CompositeShear.Reports.Content.DiffWords;
using static CompositeShear.Reports.Content.Sections;

namespace CompositeShear.Reports.Content;

/// <summary>What a change of edition does to a table of members.</summary>
internal sealed class InventoryBlocks(InventoryDiff diff)
{
    private const int MostRows = 200;

    /// <summary>The warnings of the members that are named. A row gives their places in this list.</summary>
    private readonly List<string> _warnings = [];

    private InventoryEffect Effect => diff.Effect;

    public List<Block> Blocks()
    {
        _warnings.Clear();
        var names = new RuleSetNames(diff.Tally.Batch.RuleSets);
        return
        [
            Box(),
            .. Suspect(diff.Tally),
            Counts(),
            .. WithoutVerdict(diff.Tally),
            .. Callout.IfAny(Tone.Warning, "Warnings for every member", diff.Tally.Warnings.Select(names.In)),
            Omissions(diff.Tally),
            .. Chart(),
            .. Section(1, "Members whose result changes", Changes()),
            .. Section(
                1,
                "Greatest gains and losses",
                [
                    .. Greatest(Effect.Losses, "Losses", "loses"),
                    .. Greatest(Effect.Gains, "Gains", "gains"),
                    .. Spreads(),
                ]
            ),
            .. Section(1, "Key to the warnings", KeyToWarnings()),
        ];
    }

    /// <summary>With one decimal, so that a column of them lines up.</summary>
    private static string Percent(double change) => Math.Abs(change) < 1e-9 ? "0.0%" : Change(change);

    private static string StatusWord(Status status) => status == Status.Computed ? "no verdict" : status.Phrase();

    private static TableRow SpreadRow(string name, Spread spread)
    {
        double[] changes = [spread.Least, spread.Fifth, spread.Median, spread.Mean, spread.NinetyFifth, spread.Most];
        return new TableRow([name, Whole(spread.Count), .. changes.Select(change => (Prose)Percent(change))]);
    }

    private static int WithoutStrength(SortedDictionary<Status, int> counts) =>
        counts.GetValueOrDefault(Status.MissingInput) + counts.GetValueOrDefault(Status.NotApplicable);

    private Verdict Box()
    {
        var skipped = Math.Max(WithoutStrength(Effect.CountsBefore), WithoutStrength(Effect.CountsAfter));
        var readable = diff.Members - diff.Tally.Count(Status.Invalid);
        var tone =
            Effect.Moves.Keys.Any(move => move.After == Status.Fail) ? Tone.Fail
            : Effect.Changed + skipped > 0 ? Tone.Warning
            : Tone.Neutral;
        var word =
            Effect.Changed > 0 ? Spelling.Count(Effect.Changed, "RESULT CHANGES", "RESULTS CHANGE")
            : skipped == readable ? "NOTHING COMPARED"
            : "NO RESULT CHANGES";
        var members = Spelling.Count(readable, "member was", "members were");
        Prose[] gaps =
            skipped == 0
                ? []
                :
                [
                    Prose.Strong($"{Spelling.Count(skipped, "member")} could not be checked, ")
                        + "for the reasons below.",
                ];
        var moves = Effect.Moves.Select(move =>
            (Prose)$"From {StatusWord(move.Key.Before)} to {StatusWord(move.Key.After)}: {Whole(move.Value.Members)}."
            + (
                move.Key.After == Status.Pass && move.Value.WithWarnings > 0
                    ? Prose.Strong(
                        $" {Spelling.Count(move.Value.WithWarnings, "of these passes has", "of these passes have")} a warning."
                    )
                    : ""
            )
        );
        return new Verdict(
            tone,
            word,
            [$"{members} run under {diff.Names.Before} and {diff.Names.After}.", .. gaps, .. moves]
        );
    }

    private Table Counts()
    {
        var statuses = Effect
            .CountsBefore.Keys.Union(Effect.CountsAfter.Keys)
            .Union([Status.Pass, Status.Fail])
            .Order()
            .ToList();
        TableRow Row(string name, SortedDictionary<Status, int> counts) =>
            new([name, .. statuses.Select(status => (Prose)Whole(counts.GetValueOrDefault(status)))]);
        return new Table(
            [new("Members"), .. statuses.Select(status => new Column(Wording.Capital(StatusWord(status)), true))],
            [
                Row($"Before: {diff.Names.Before}", Effect.CountsBefore),
                Row($"After: {diff.Names.After}", Effect.CountsAfter),
            ]
        );
    }

    private IEnumerable<Block> Chart()
    {
        if (Effect.Points.Count == 0)
        {
            return [];
        }

        string[] names = ["Passes both", "Fail to pass", "Pass to fail", "Fails both"];
        var series = Effect
            .Points.GroupBy(point => (point.FailsBefore ? 1 : 0) + (point.FailsAfter ? 2 : 0))
            .OrderBy(group => group.Key)
            .Select(group => new ChartSeries(
                names[group.Key],
                [.. group.Select(point => new Point(point.Before, point.After))]
            )
            {
                Look = group.Key,
            });
        var chart = new XyChart(
            new ChartAxis("Utilization before", 0),
            new ChartAxis("Utilization after", 0),
            [.. series]
        )
        {
            Guides = [new DiagonalGuide("no change"), new HorizontalGuide(1), new VerticalGuide(1)],
            Height = 250,
        };
        var isCapped = Effect.Points.Exists(point =>
            Math.Max(point.Before, point.After) >= InventoryEffect.HighestPlotted
        );
        var caption =
            "Utilization of the members with a verdict under both. A point below the diagonal is a gain."
            + (
                isCapped
                    ? $" Values above {Figures.Write(InventoryEffect.HighestPlotted)} are drawn at that value."
                    : ""
            );
        return [new Figure(Charts.Scatter(chart), caption)];
    }

    /// <summary>New failures come first, so that a long list cannot cut them off.</summary>
    private IEnumerable<Block> Changes()
    {
        var members = Effect
            .Changes.OrderByDescending(member => Envelope.Severity(member.After.Outcome))
            .Take(MostRows)
            .ToList();
        var caption =
            Effect.Changed > MostRows
                ? $"{Whole(MostRows)} of {Whole(Effect.Changed)}. An .xlsx file has every member"
                : null;
        return Members(members, caption);
    }

    private IEnumerable<Block> Greatest(List<ComparedMember> members, string caption, string verb) =>
        members.Count == 0
            ? [new Paragraph($"No member {verb} strength, among those that both editions apply to.")]
            : Members(members, caption);

    private IEnumerable<Block> Members(List<ComparedMember> members, string? caption)
    {
        var rows = members.ConvertAll(member => new TableRow(
            [
                Name(member.Id),
                Whole(member.Row),
                Result(member.Before),
                Result(member.After),
                double.IsNaN(member.StrengthChange) ? Wording.Absent : Percent(member.StrengthChange),
                WarningKeys(member),
            ],
            member.After.Outcome.Status == Status.Fail
        ));
        Column[] columns =
        [
            new("Member"),
            new("Row", true),
            new("Before"),
            new("After"),
            new("Strength change", true),
            new("Warnings"),
        ];
        return rows.Count == 0 ? [] : [new Table(columns, rows) { Caption = caption }];
    }

    private string Result(EditionResult result)
    {
        var outcome = result.Outcome;
        string?[] parts =
        [
            outcome.Status == Status.Fail ? "FAIL" : StatusWord(outcome.Status),
            double.IsNaN(outcome.Utilization) ? null : Figures.Utilization(outcome.Utilization),
            diff.Codes is null || outcome.Status == Status.NotRequired ? null : result.RuleSet.LimitState,
            result.LoadCase is null ? null : Name(result.LoadCase),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private string WarningKeys(ComparedMember member)
    {
        var after = member.After.Warnings.Select(KeyOf).ToList();
        var before = member.Before.Warnings.Except(member.After.Warnings).Select(text => $"{KeyOf(text)} before");
        return string.Join(", ", after.Concat(before));
    }

    private string KeyOf(string warning)
    {
        if (!_warnings.Contains(warning))
        {
            _warnings.Add(warning);
        }

        return $"W{Whole(_warnings.IndexOf(warning) + 1)}";
    }

    private IEnumerable<Block> KeyToWarnings() =>
        _warnings.Count == 0
            ? []
            :
            [
                new Table(
                    [new(""), new("")],
                    [.. _warnings.Select(text => new TableRow([Prose.Strong(KeyOf(text)), Prose.Lines(text)]))]
                ),
            ];

    private IEnumerable<Block> Spreads()
    {
        (string Name, Spread? Spread)[] spreads =
        [
            ("Nominal", Spread.Of(Effect.NominalChanges)),
            ("Design", Spread.Of(Effect.DesignChanges)),
        ];
        var rows = spreads
            .Where(each => each.Spread is not null)
            .Select(each => SpreadRow(each.Name, each.Spread!))
            .ToList();
        string[] headers = ["Members", "Least", "5th percentile", "Median", "Mean", "95th percentile", "Greatest"];
        var table = new Table([new("Strength"), .. headers.Select(header => new Column(header, true))], rows)
        {
            Caption = "Change in strength, among the members that both editions apply to",
        };
        if (rows.Count > 0)
        {
            return [table];
        }

        return Effect.Points.Count > 0
            ? []
            :
            [
                new Paragraph(
                    "No member has a strength within the scope of both. An .xlsx file gives the reason for each."
                ),
            ];
    }
}
