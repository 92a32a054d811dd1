using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Reports.Content.Sections;

namespace CompositeShear.Reports.Content;

/// <summary>What differs between two rule sets, in the order that a committee reads it.</summary>
internal sealed class RuleDiffBlocks(RuleDiff diff)
{
    private readonly ClauseTable _clauses = new(diff);

    /// <summary>The member kind that comes first: one whose equation changes, if any does.</summary>
    public KindDiff? FirstKind => diff.ByKind.Find(kind => kind.Equations.Differ) ?? diff.ByKind.FirstOrDefault();

    private bool AltersMeaning => diff.Changes.Any(change => change.AltersMeaning);

    private List<string> KindsWithNewEquation =>
        [.. diff.ByKind.Where(kind => kind.Equations.Differ).Select(kind => kind.Equations.Kind)];

    /// <summary>"The equation, 2 factors and 1 limit."</summary>
    public string WhatChanged()
    {
        if (!AltersMeaning)
        {
            return diff.Changes.Count == 0 ? "Nothing" : "Only clause numbers or wording";
        }

        string[] parts = [KindsWithNewEquation.Count > 0 ? "the equation" : "", _clauses.Count];
        var listed = string.Join("; ", parts.Where(part => part.Length > 0));
        return listed.Length > 0 ? Wording.Capital(listed) : "Other provisions, which the appendix lists";
    }

    /// <summary>The box for a diff with no member.</summary>
    public Verdict Box()
    {
        var word =
            !AltersMeaning ? "SAME MEANING"
            : KindsWithNewEquation.Count > 0 ? "EQUATION CHANGED"
            : "PROVISIONS CHANGED";
        return new Verdict(Tone.Neutral, word, [.. Summary()]);
    }

    /// <summary>The equations, the changes by clause and the plots, and then the same for any other member kinds.</summary>
    /// <param name="level">The level of the headings.</param>
    /// <param name="isBrief">Equations and strengths that do not change are left out.</param>
    public List<Block> Body(int level, bool isBrief = false)
    {
        var isAlike =
            KindsWithNewEquation.Count == 0 && FirstKind?.Ratios is null or { Least: > 1 - 1e-9, Most: < 1 + 1e-9 };
        if (FirstKind is not { } first || (isBrief && isAlike))
        {
            return Clauses(level);
        }

        var others = diff.ByKind.Where(kind => kind != first && kind.Equations.Differ);
        var kindName = diff.MemberKinds.Count > 1 ? $": {KindName(first.Equations.Kind)}" : "";
        return
        [
            .. Section(level, $"Governing equation{kindName}", EquationBlocks.Of(first.Equations, diff.Names)),
            .. Clauses(level),
            .. Section(level, $"Ratio of the new strength to the old{kindName}", Ratios(first)),
            .. others.SelectMany(kind => OtherKind(kind, first, level)),
            .. AmendmentBlocks.InheritedNotesOf(diff),
        ];
    }

    public List<Block> ListOfChanges() => diff.Changes.Count == 0 ? [] : [ChangeList.Of(diff)];

    /// <summary>Every change as the rule files have it.</summary>
    public List<Block> EveryChange(int level)
    {
        var changes = new ChangeBlocks(diff);
        return diff.Changes.Count == 0
            ? []
            :
            [
                ChangeList.Of(diff),
                .. Section(level, "Changed, with the terms that differ marked", changes.InFull(ChangeKind.Changed)),
                .. Section(level, "Added", changes.InFull(ChangeKind.Added)),
                .. Section(level, "Removed", changes.InFull(ChangeKind.Removed)),
                .. Section(level, "Reworded", changes.InFull(ChangeKind.Reworded)),
            ];
    }

    private IEnumerable<Prose> Summary()
    {
        var kinds = KindsWithNewEquation;
        if (kinds.Count > 0)
        {
            yield return $"The governing equation changes for: {KindNames(kinds)}.";
        }

        if (FirstKind is { Ratios: { } ratios } first && AltersMeaning)
        {
            yield return $"For a sample {KindName(first.Equations.Kind)} with its inputs varied, {RatioBlocks.Sentence(ratios)}.";
        }

        if (AltersMeaning && _clauses.Count.Length > 0)
        {
            yield return $"{Wording.Capital(_clauses.Count)} {(_clauses.Changes.DistinctBy(change => change.Id).Count() == 1 ? "differs" : "differ")}.";
        }
        else if (kinds.Count == 0)
        {
            yield return diff.Changes.Count == 0
                ? "No input, step or limit differs."
                : $"What differs: {WhatChanged().ToLowerInvariant()}.";
        }

        yield return diff.MemberKinds.Count == 0
            ? "The two rule sets have no kind of member in common."
            : $"Members compared: {KindNames(diff.MemberKinds)}.";
    }

    private string KindName(string kind) => Spelling.InSentence(SubjectNames.OfKind(diff.After, kind));

    private string KindNames(IEnumerable<string> kinds) => string.Join("; ", kinds.Select(KindName));

    private List<Block> Clauses(int level) => Section(level, "Factors and limits that changed", _clauses.Blocks());

    private List<Block> Ratios(KindDiff kind) =>
        AltersMeaning ? RatioBlocks.Of(kind, isSample: diff.Check?.Member.Kind != kind.Member.Kind, diff.Units) : [];

    private List<Block> OtherKind(KindDiff kind, KindDiff first, int level)
    {
        List<Block> equations =
            kind.Equations.Key == first.Equations.Key
                ? [new Paragraph($"The equations are those of the {KindName(first.Equations.Kind)}, above.")]
                : EquationBlocks.Of(kind.Equations, diff.Names);
        return Section(level, SubjectNames.OfKind(diff.After, kind.Equations.Kind), [.. equations, .. Ratios(kind)]);
    }
}
