using System.Globalization;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The summary of a batch: how many pass, which are used most, and how the table was read.</summary>
internal static class BatchSummary
{
    private const int LongestName = 60;

    /// <summary>The most failing members that the verdict names. The table of members has more.</summary>
    private const int MostNamed = 10;

    public static Document Full(BatchTally tally) =>
        Titled(
            tally,
            [
                .. Answer(tally),
                .. Highest(tally),
                .. UtilizationHistogram.Of(tally),
                .. Reading(tally),
                new Heading(1, "Sources"),
                CalculationBlocks.Sources(tally.Batch.RuleSets),
            ]
        );

    /// <summary>For the terminal.</summary>
    public static Document Short(BatchTally tally) => Titled(tally, [.. Answer(tally), .. Highest(tally)]);

    /// <summary>"12 members: 9 pass, 2 fail and 1 is invalid."</summary>
    public static string Sentence(this BatchTally tally)
    {
        (Status Verdict, string One, string Many)[] words =
        [
            (Status.Pass, "passes", "pass"),
            (Status.Fail, "fails", "fail"),
            (Status.Computed, "has no verdict", "have no verdict"),
            (Status.Invalid, "is invalid", "are invalid"),
        ];
        var parts = words
            .Where(word => tally.Count(word.Verdict) > 0)
            .Select(word => Spelling.Count(tally.Count(word.Verdict), word.One, word.Many));
        return $"{Spelling.Count(tally.Members, "member")}: {Spelling.List(parts)}."
            + (
                tally.OtherFailures == 0
                    ? ""
                    : $" Of those not counted as failing, {Spelling.Count(tally.OtherFailures, "fails", "fail")} a research equation, which does not govern."
            );
    }

    public static string Whole(int count) => count.ToString(CultureInfo.InvariantCulture);

    public static string Name(string id) => SafeText.Shorten(id, LongestName);

    /// <summary>The rows that were not checked, and those whose inputs are unlikely.</summary>
    public static List<Block> Suspect(BatchTally tally) =>
        [
            .. Flagged(tally, tally.Invalid, Tone.Fail, "Not checked, because of input errors"),
            .. Callout.IfAny(
                Tone.Fail,
                "Forces without a member",
                tally.StrayForces is { } strays ? [strays.Message] : Array.Empty<string>()
            ),
            .. Flagged(tally, tally.Unusual, Tone.Warning, "Unusual inputs"),
        ];

    public static List<Block> WithoutVerdict(BatchTally tally) =>
        Flagged(tally, tally.Open, Tone.Warning, "No verdict");

    public static Callout Omissions(BatchTally tally) =>
        new NotChecked(tally.Batch.Plan.Kind, tally.Batch.RuleSets, tally.Required).Box();

    public static List<Block> Reading(BatchTally tally) =>
        [
            new Heading(1, tally.Batch.Forces is null ? "How the table was read" : "How the tables were read"),
            new Table([new(""), new("")], [.. tally.Reading.Select(line => new TableRow([line.Label, line.Text]))]),
        ];

    private static Document Titled(BatchTally tally, List<Block> blocks)
    {
        var members = Path.GetFileName(tally.Batch.Table.Name);
        var title = tally.Batch.Forces is { } forces
            ? $"{members} with {Path.GetFileName(forces.Table.Name)}"
            : members;
        return new Document("Inventory", title, blocks) { Footer = Wording.Footer };
    }

    /// <summary>What is wrong, and where if that is among the member's forces.</summary>
    private static string Reason(BatchTally tally, FlaggedRow row) =>
        row.Problem.File == tally.Batch.Table.Name && row.Problem.Line == row.Row
            ? row.Problem.Message
            : $"Row {Whole(row.Problem.Line)} of {Path.GetFileName(row.Problem.File)}: {row.Problem.Message}";

    /// <summary>Rows with one reason are named together.</summary>
    private static List<Block> Flagged(BatchTally tally, FlaggedRows rows, Tone tone, string title) =>
        rows.Count == 0
            ? []
            :
            [
                new Callout(
                    tone,
                    rows.Count > rows.First.Count
                        ? $"{title}: the first {Whole(rows.First.Count)} of {Whole(rows.Count)} rows"
                        : title,
                    [
                        .. rows
                            .First.GroupBy(row => new RuleSetNames(tally.Batch.RuleSets).In(Reason(tally, row)))
                            .Select(same =>
                                (Prose)
                                    $"{Spelling.List(same.Select(row => $"{Name(row.Id)} (row {Whole(row.Row)})"))}: {same.Key}"
                            ),
                    ]
                ),
            ];

    private static (Tone Tone, string Word) Conclusion(BatchTally tally)
    {
        if (tally.Count(Status.Fail) > 0)
        {
            return (Tone.Fail, Spelling.Count(tally.Count(Status.Fail), "FAILS", "FAIL"));
        }

        if (tally.Count(Status.Pass) == tally.Members && !tally.HasErrors)
        {
            var judged = tally.Batch.RuleSets.Where((_, rule) => tally.Results[rule][(int)Status.Pass] > 0);
            var word = Headline.Qualified("ALL PASS", [.. judged.Select(ruleSet => ruleSet.LimitState).Distinct()]);
            return (tally.OtherFailures + tally.Unusual.Count == 0 ? Tone.Pass : Tone.Warning, word);
        }

        return (Tone.Warning, tally.Count(Status.Pass) == 0 ? "NO VERDICT" : "INCOMPLETE");
    }

    private static List<Block> Answer(BatchTally tally)
    {
        var batch = tally.Batch;
        var names = new RuleSetNames(batch.RuleSets);
        var (tone, word) = Conclusion(tally);
        var statuses = Array.FindAll(Enum.GetValues<Status>(), status =>
            status <= Status.Fail || tally.Results.Any(counts => counts[(int)status] > 0)
        );
        return
        [
            new Verdict(
                tone,
                word,
                [
                    tally.Sentence(),
                    .. WorstMembers(tally),
                    .. batch.RuleSets.All(ruleSet => ruleSet.Kind == RuleKind.Research)
                        ? ["These are research equations, not code checks."]
                        : Array.Empty<Prose>(),
                ]
            ),
            .. Suspect(tally),
            new Table(
                [
                    new("Provision"),
                    new("Limit state"),
                    .. statuses.Select(status => new Column(Header(status), AlignRight: true)),
                ],
                [
                    .. batch.RuleSets.Select(
                        (ruleSet, rule) =>
                            new TableRow([
                                ruleSet.ShortTitle,
                                Wording.Capital(ruleSet.LimitState),
                                .. statuses.Select(status => (Prose)Whole(tally.Results[rule][(int)status])),
                            ])
                    ),
                ]
            )
            {
                Caption = "Number of members with each result",
            },
            .. WithoutVerdict(tally),
            .. Callout.IfAny(Tone.Warning, "Warnings", tally.Warnings.Select(names.In)),
            Omissions(tally),
        ];
    }

    private static string Header(Status status) =>
        status == Status.Computed ? "Strength only" : Wording.Capital(status.Phrase());

    /// <summary>The members that fail or, if none does, the one with the highest utilization.</summary>
    private static IEnumerable<Prose> WorstMembers(BatchTally tally)
    {
        var failing = tally.Highest.Where(member => member.Outcome.Status == Status.Fail).Take(MostNamed).ToList();
        if (failing.Count > 0)
        {
            var unnamed = tally.Count(Status.Fail) - failing.Count;
            string[] more = unnamed > 0 ? [$"{Whole(unnamed)} more"] : [];
            return [Prose.Strong("Failing: ") + $"{Spelling.List([.. failing.Select(Describe), .. more])}."];
        }

        return tally.Highest is [{ Outcome.Utilization: >= 0 } highest, ..]
            ? [$"Highest utilization: {Describe(highest)}."]
            : [];

        string Describe(RankedMember member)
        {
            var utilization = member.Outcome.Utilization;
            var failsByLimit = member.Outcome.Status == Status.Fail && !(utilization > 1);
            var result = failsByLimit ? "a limit is not met" : Figures.Utilization(utilization);
            return $"{Name(member.Id)} ({tally.Batch.RuleSets[member.Rule].LimitState}, {result})";
        }
    }

    private static List<Block> Highest(BatchTally tally)
    {
        var all = tally.Bands.Sum();
        if (all == 0)
        {
            return [];
        }

        var forEveryMember = tally.Warnings.ToList();
        var notes = tally
            .Highest.GroupBy(member => Without(forEveryMember, member.Notes))
            .Where(same => same.Key.Length > 0);
        return
        [
            new Heading(
                1,
                all > tally.Highest.Count
                    ? $"The {Whole(tally.Highest.Count)} members with the highest utilization, out of {Whole(all)}"
                    : "Members by utilization"
            ),
            HighestTable(tally),
            .. Callout.IfAny(
                Tone.Warning,
                "Warnings on these results",
                notes.Select(same => $"{Spelling.List(same.Select(member => Name(member.Id)))}: {same.Key}")
            ),
        ];
    }

    private static string Without(List<string> sentences, string notes) =>
        sentences.Aggregate(notes, (rest, sentence) => rest.Replace(sentence, "", StringComparison.Ordinal).Trim());

    /// <summary>Where the results are all of one dimension its unit is in the header, and otherwise in each cell.</summary>
    private static Table HighestTable(BatchTally tally)
    {
        var batch = tally.Batch;
        var dimensions = tally
            .Highest.Where(member => !double.IsNaN(member.Outcome.Design))
            .Select(member => batch.DimensionOf(member.Rule))
            .Distinct()
            .ToList();
        string Title(string name) => dimensions is [var only] ? Wording.WithUnit(name, only, batch.Units) : name;
        string Amount(RankedMember member, double value)
        {
            Quantity? amount = double.IsNaN(value) ? null : new Quantity(value, batch.DimensionOf(member.Rule));
            return amount is { } known && dimensions.Count > 1
                ? known.ToString(batch.Units)
                : Wording.Number(amount, batch.Units);
        }

        var hasCases = batch.Forces is not null;
        (Column Column, bool IsShown, Func<RankedMember, Prose> Cell)[] columns =
        [
            (new("Member"), true, member => Name(member.Id)),
            (new("Row", true), !hasCases, member => Whole(member.Row)),
            (new("Limit state"), batch.RuleSets.DistinctBy(ruleSet => ruleSet.LimitState).Count() > 1, member =>
                Wording.Capital(batch.RuleSets[member.Rule].LimitState)
            ),
            (new("Governed by"), true, member => batch.RuleSets[member.Rule].ShortTitle),
            (new("Load case"), hasCases, member => Name(member.Load!)),
            (new(Title("Demand"), true), dimensions.Count > 0, member => Amount(member, member.Outcome.Demand)),
            (new(Title("Design"), true), dimensions.Count > 0, member => Amount(member, member.Outcome.Design)),
            (new("Utilization", true), true, member =>
                double.IsNaN(member.Outcome.Utilization)
                    ? Wording.Absent
                    : Figures.Utilization(member.Outcome.Utilization)
            ),
            (new("Result"), true, member =>
                member.Outcome.Status == Status.Fail ? "FAIL" : member.Outcome.Status.Phrase()
            ),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        var rows = tally.Highest.Select(member => new TableRow(
            [.. shown.Select(column => column.Cell(member))],
            Strong: member.Outcome.Status == Status.Fail
        ));
        return new Table([.. shown.Select(column => column.Column)], [.. rows]);
    }
}
