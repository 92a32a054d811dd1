using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Reports.Content.DiffWords;
using static CompositeShear.Reports.Content.Sections;

namespace CompositeShear.Reports.Content;

/// <summary>What changed between two revisions of a member, and what that did.</summary>
internal sealed class MemberDiffBlocks(MemberDiff diff)
{
    /// <summary>The most changes in a document. CSV and JSON have them all.</summary>
    private const int MostListed = 200;

    private readonly EditionNames _names = NamesOf(diff.Before.Member, diff.After.Member);

    public string Title =>
        diff.Before.Member.Title == diff.After.Member.Title
            ? diff.After.Member.Title
            : $"{diff.Before.Member.Title} to {diff.After.Member.Title}";

    public List<Block> FirstPage()
    {
        var before = Headline.Of(diff.Before);
        var after = Headline.Of(diff.After);
        Prose[] lines = [WhatChanged(), Governing(_names.Before, before), Governing(_names.After, after), .. Dropped()];
        return
        [
            Box(before, after, lines),
            .. Section(1, "What changed", Changes()),
            .. Section(
                1,
                "Effect on the checks",
                [
                    CheckPairTable.Of(diff.Pairs, _names, namesRuleSets: true),
                    .. AnswerBlocks.Cautions(Warnings(diff.Before, diff.After, _names), NotChecked.Blocks(diff.After)),
                ]
            ),
        ];
    }

    /// <summary>For each check, the steps whose values differ.</summary>
    public List<Block> Steps() =>
        [
            .. diff
                .Effects.Where(effect => effect.After.Status != Status.NotRequired)
                .SelectMany(effect =>
                    Section(
                        2,
                        $"{Wording.Capital(effect.After.RuleSet.LimitState)}: {effect.After.RuleSet.ShortTitle}",
                        new EffectBlocks(effect, _names).Steps(onlyDiffering: true)
                    )
                ),
        ];

    private static EditionNames NamesOf(Member before, Member after) =>
        before.Project.Revision is { } first && after.Project.Revision is { } second && first != second
            ? new EditionNames($"Revision {first}", $"Revision {second}")
            : new EditionNames("Before", "After");

    private static string Describe(MemberChange change) =>
        change.LoadCase is null ? change.Name
        : change.Name == "loads" ? $"load case {change.LoadCase}"
        : $"{change.Name} in {change.LoadCase}";

    private Prose WhatChanged()
    {
        const int MostNamed = 6;
        var names = diff.Changes.Where(change => change.CanAlterResults).Select(Describe).ToList();
        return names.Count == 0
            ? "No input, load case or rule differs."
            : $"Changed: {Spelling.ListOfFirst(names, MostNamed)}.";
    }

    /// <summary>A revision can pass only because a check or a load case was taken out.</summary>
    private IEnumerable<Prose> Dropped()
    {
        var checks = diff
            .Pairs.Where(pair => pair.Before is { Status: not Status.NotRequired })
            .Where(pair => pair.After is null or { Status: Status.NotRequired })
            .Select(pair => $"{pair.Before!.RuleSet.LimitState} by {pair.Before.RuleSet.ShortTitle}");
        var cases = diff
            .Before.Member.Loads.Select(load => load.Name)
            .Except(diff.After.Member.Loads.Select(load => load.Name));
        var dropped = checks.Concat(cases.Take(10).Select(name => $"load case {name}")).ToList();
        return dropped.Count == 0 ? [] : [Prose.Strong("No longer checked: ") + $"{Spelling.List(dropped)}."];
    }

    private List<Block> Changes()
    {
        if (diff.Changes.Count == 0)
        {
            return [];
        }

        var wereTried = diff.Changes.Any(change => change.UtilizationAlone is not null);
        Column[] alone = wereTried ? [new("Utilization with this change alone", true)] : [];
        var rows = diff
            .Changes.Take(MostListed)
            .Select(change => new TableRow([
                Name(change),
                Prose.Lines(change.Before ?? "not given"),
                Prose.Lines(change.After ?? "not given"),
                change.UtilizationAlone is { } value ? Figures.Utilization(value)
                : change.CanAlterResults ? Wording.Absent
                : "",
            ]));
        List<Block> blocks = [new Table([new("Item"), new(_names.Before), new(_names.After), .. alone], [.. rows])];
        if (wereTried)
        {
            var start = MemberDiff.HighestUtilization(diff.Before) is { } highest
                ? $", which was {Figures.Utilization(highest)}"
                : "";
            blocks.Add(
                new Paragraph(
                    Prose.Muted(
                        $"Each change was also made alone to the first revision. The column gives the highest utilization{start}."
                    )
                )
            );
        }

        if (diff.Changes.Count > MostListed)
        {
            blocks.Add(
                new Paragraph(
                    $"These are the first {MostListed} of {diff.Changes.Count} changes. CSV and JSON list them all."
                )
            );
        }

        return blocks;
    }

    private Prose Name(MemberChange change)
    {
        var id = change.Name[(change.Name.LastIndexOf('.') + 1)..];
        var title = change.CanAlterResults
            ? (InputBlocks.Declared(diff.After, id) ?? InputBlocks.Declared(diff.Before, id))?.Title
            : null;
        return string.IsNullOrEmpty(title) ? Describe(change) : title + Prose.Muted($" ({Describe(change)})");
    }
}
