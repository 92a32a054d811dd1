using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Reports.Content.DiffWords;
using static CompositeShear.Reports.Content.Sections;

namespace CompositeShear.Reports.Content;

/// <summary>What differs between two codes: a table of their checks, and then each check that changed.</summary>
internal sealed class CodeDiffBlocks(CodeDiff diff)
{
    private readonly Dictionary<CheckPair, RuleDiffBlocks> _blocks = diff
        .Checks.Where(pair => pair.Diff is not null)
        .ToDictionary(pair => pair, pair => new RuleDiffBlocks(pair.Diff!));

    public IEnumerable<RuleSet> RuleSets =>
        diff.Checks.SelectMany(pair => new[] { pair.Before, pair.After }).OfType<RuleSet>();

    public List<Block> FirstPage() =>
        diff is { CheckBefore: { } before, CheckAfter: { } after }
            ?
            [
                .. OnMember(before, after),
                .. AnswerBlocks.Cautions(Warnings(before, after, diff.Names), NotChecked.Blocks(after)),
                .. Overview(),
            ]
            : [Box(), .. Overview()];

    /// <summary>A row for each check, and what either code says of itself that the other does not.</summary>
    public List<Block> Overview()
    {
        var rows = diff.Checks.Select(pair => new TableRow([
            Wording.Capital(pair.LimitState),
            pair.Before?.ShortTitle ?? Wording.Absent,
            pair.After?.ShortTitle ?? Wording.Absent,
            _blocks.GetValueOrDefault(pair)?.WhatChanged()
                ?? (pair.Before is null ? "The check is new" : "The check was removed"),
            pair.AltersMeaning && _blocks.GetValueOrDefault(pair)?.FirstKind?.Ratios is { } ratios
                ? RatioBlocks.Range(ratios)
                : "",
        ]));
        Column[] columns =
        [
            new("Check"),
            new("Before"),
            new("After"),
            new("What changed"),
            new("New / old strength", true),
        ];
        IEnumerable<string> Only(DesignCode code, DesignCode other, string name) =>
            code.Notes.Except(other.Notes).Select(note => $"{name}: {note}");
        var notes = Only(diff.Before, diff.After, diff.Names.Before)
            .Concat(Only(diff.After, diff.Before, diff.Names.After));
        return
        [
            new Table(columns, [.. rows]) { Caption = "What changed in each check" },
            .. Callout.IfAny(Tone.Neutral, "Notes of one code only", notes),
        ];
    }

    public List<Block> Body() =>
        [
            .. _blocks
                .Where(each => each.Key.AltersMeaning)
                .SelectMany(each =>
                    Section(1, Wording.Capital(each.Key.LimitState), each.Value.Body(2, isBrief: true))
                ),
        ];

    public List<Block> EveryChange() =>
        [.. _blocks.SelectMany(each => Section(2, Wording.Capital(each.Key.LimitState), each.Value.ListOfChanges()))];

    private Verdict Box()
    {
        var changed = diff.Checks.Where(pair => pair.AltersMeaning).Select(pair => pair.LimitState).ToList();
        var same = diff.Checks.Where(pair => !pair.AltersMeaning).Select(pair => pair.LimitState).ToList();
        string[] lines =
        [
            changed.Count == 0 ? "" : $"Changed: {Spelling.List(changed)}.",
            same.Count == 0 ? "" : $"The same in meaning: {Spelling.List(same)}.",
            "Only the provisions that these rule sets cover are compared.",
        ];
        var word = changed.Count == 0 ? "SAME MEANING" : $"{changed.Count} OF {diff.Checks.Count} CHECKS CHANGED";
        return new Verdict(Tone.Neutral, word, [.. lines.Where(line => line.Length > 0).Select(line => (Prose)line)]);
    }

    private List<Block> OnMember(MemberCheck before, MemberCheck after)
    {
        var first = Headline.Of(before);
        var second = Headline.Of(after);
        var pairs = diff.Checks.Select(pair =>
            (CodeDiff.ResultOf(before, pair.Before), CodeDiff.ResultOf(after, pair.After))
        );
        return
        [
            DiffWords.Box(first, second, [Governing(diff.Names.Before, first), Governing(diff.Names.After, second)]),
            CheckPairTable.Of(pairs, diff.Names, namesRuleSets: false),
        ];
    }
}
