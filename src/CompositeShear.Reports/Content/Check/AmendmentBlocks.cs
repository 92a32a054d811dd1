using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What amendments did to a rule set. The calculation alone cannot show what was removed, or what this member does not reach.</summary>
internal static class AmendmentBlocks
{
    /// <summary>The amendments behind a calculation, the earliest first.</summary>
    public static List<RuleDiff> Behind(Calculation result) =>
        result.Values is null ? [] : RuleDiff.Amendments(result.RuleSet, result.Values.Rule.Kind, result.Units);

    /// <summary>For the first page, a sentence for each amendment.</summary>
    public static Block[] Summary(MemberCheck check)
    {
        var amendments = check
            .Results.SelectMany(Behind)
            .DistinctBy(diff => diff.After)
            .Select(diff =>
            {
                var sorts = diff
                    .Changes.Where(change => change.AltersMeaning)
                    .GroupBy(ChangeBlocks.Verb)
                    .Select(sort => $" {Wording.Capital(sort.Key)}: {Spelling.List(sort.Select(ChangeBlocks.Name))}.");
                return Prose.Strong(diff.After.Id)
                    + $" is {diff.Before.Id} as amended by {diff.After.AmendedBy}.{string.Concat(sorts)}";
            })
            .ToList();
        return Callout.IfAny(Tone.Neutral, "Amendments", amendments);
    }

    /// <summary>The inherited notes that speak of something that an amendment changes. Nothing unless the diff is that of an amendment.</summary>
    public static Block[] InheritedNotesOf(RuleDiff diff)
    {
        var notes = diff.After.Base?.Id == diff.Before.Id ? InheritedNotes.Of(diff) : [];
        var items = notes
            .GroupBy(note => note.Text)
            .Select(same =>
                Prose.Strong($"{Spelling.List(same.Select(note => note.Changed.Id))}, in {same.First().Name}: ")
                + Prose.Lines(same.Key)
            );
        return Callout.IfAny(Tone.Warning, "Inherited notes on what was amended: confirm that they still hold", items);
    }

    /// <summary>After a calculation, each amendment's changes, with the provisions that it replaced or removed.</summary>
    public static IEnumerable<Block> Of(Calculation result, int level) =>
        Behind(result)
            .Where(diff => diff.Changes.Count > 0)
            .SelectMany(diff =>
            {
                var changes = new ChangeBlocks(diff);
                return (IEnumerable<Block>)
                    [
                        new Heading(level, $"Amendment of {diff.Before.Id} by {diff.After.AmendedBy}"),
                        ChangeList.Of(diff),
                        .. changes.InFull(ChangeKind.Changed),
                        .. changes.InFull(ChangeKind.Removed),
                        .. InheritedNotesOf(diff),
                    ];
            });
}
