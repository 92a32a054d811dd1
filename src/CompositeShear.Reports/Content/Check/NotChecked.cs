using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>Something that was not checked, and its clause if it has one.</summary>
internal sealed record Omission(string Subject, string? Clause = null)
{
    public override string ToString() => Clause is null ? $"{Subject}." : $"{Subject} ({Clause}).";
}

/// <summary>What a check or a study leaves to the engineer, from what its codes and rule sets say that they do not cover.</summary>
/// <param name="kind">The member kind.</param>
/// <param name="ruleSets">Every rule set that was asked for.</param>
/// <param name="required">Those that were required, at least once.</param>
internal sealed class NotChecked(string kind, IReadOnlyList<RuleSet> ruleSets, IReadOnlyList<RuleSet> required)
{
    public const string Title = "What was not checked";

    private readonly List<RuleSet> _applied = [.. ruleSets.Where(ruleSet => ruleSet.AppliesTo.Contains(kind))];
    private readonly List<DesignCode> _codes =
    [
        .. ruleSets.Select(ruleSet => ruleSet.Code).OfType<DesignCode>().Distinct(),
    ];

    public static Block[] Blocks(MemberCheck check) => [For(check).Box()];

    public static List<Omission> Of(MemberCheck check) => For(check).Omissions();

    /// <summary>The limit states that a code checks for other member kinds, but not for this one.</summary>
    public static IEnumerable<string> LeftOutByCodes(MemberCheck check) => For(check).LeftOutByCodes();

    public Callout Box() =>
        new(Tone.Neutral, Title, [.. Omissions().Select(omission => (Prose)omission.ToString())])
        {
            IsInColumns = true,
        };

    private static NotChecked For(MemberCheck check)
    {
        var required = check.Results.Where(result => result.Status != Status.NotRequired);
        return new NotChecked(
            check.Kind.Name,
            [.. check.Results.Select(result => result.RuleSet)],
            [.. required.Select(result => result.RuleSet)]
        );
    }

    /// <summary>The publication, without the clause that names the rule set.</summary>
    private static string SourceOf(RuleSet ruleSet) => ruleSet.Code?.ShortTitle ?? ruleSet.ShortTitle.Split(" §")[0];

    private List<Omission> Omissions()
    {
        var sentences = LeftOutByCodes().Prepend(OtherLimitStates());
        return [.. sentences.Select(text => new Omission(text.TrimEnd('.'))), .. Clauses()];
    }

    private IEnumerable<string> LeftOutByCodes() =>
        _codes.SelectMany(code => code.WarningsFor(kind).Except(code.Notes));

    private string OtherLimitStates()
    {
        var states = required.Select(ruleSet => ruleSet.LimitState).Distinct().ToList();
        var unloaded = ruleSets.Select(ruleSet => ruleSet.LimitState).Except(states).ToList();
        var others = states.Count == 0 ? "Every limit state." : $"Any limit state other than {Spelling.List(states)}.";
        return unloaded.Count == 0 ? others : $"{others} No load is given for {Spelling.List(unloaded, "or")}.";
    }

    /// <summary>The clauses that a code or a rule set names, and that nothing here covers.</summary>
    private IEnumerable<Omission> Clauses()
    {
        var ofCodes =
            from code in _codes
            from cover in code.Covers
            where Coverage.IsOpen(cover, _applied)
            select (Source: code.ShortTitle, Cover: cover);
        var ofRuleSets =
            from ruleSet in required.Intersect(_applied)
            from cover in Coverage.LeftOpen(ruleSet, _applied)
            select (Source: SourceOf(ruleSet), Cover: cover);
        return ofCodes
            .Concat(ofRuleSets)
            .Where(entry => entry.Cover.Kinds?.Contains(kind) != false)
            .DistinctBy(entry => entry.Cover.Subject)
            .Select(entry => new Omission(
                entry.Cover.Subject.TrimEnd('.'),
                Citation(entry.Source, entry.Cover.Clause)
            ));
    }

    private string? Citation(string source, string clause)
    {
        if (!Wording.IsCitation(clause))
        {
            return null;
        }

        return _applied.DistinctBy(SourceOf).Count() == 1 ? clause : $"{source}: {clause}";
    }
}
