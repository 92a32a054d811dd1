using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>Something that was not checked, and its clause if it has one.</summary>
internal sealed record Omission(string Subject, string? Clause = null)
{
    public override string ToString() => Clause is null ? $"{Subject}." : $"{Subject} ({Clause}).";
}

/// <summary>What a check leaves to the engineer, from what its codes and rule sets say that they do not cover.</summary>
internal static class NotChecked
{
    public const string Title = "What was not checked";

    public static Block[] Blocks(MemberCheck check) =>
        [
            new Callout(Tone.Neutral, Title, [.. Of(check).Select(omission => (Prose)omission.ToString())])
            {
                IsInColumns = true,
            },
        ];

    public static List<Omission> Of(MemberCheck check)
    {
        var sentences = OtherLimitStates(check).Concat(LeftOutByCodes(check));
        return [.. sentences.Select(text => new Omission(text.TrimEnd('.'))), .. Clauses(check)];
    }

    /// <summary>The limit states that a code checks for other member kinds, but not for this one.</summary>
    public static IEnumerable<string> LeftOutByCodes(MemberCheck check) =>
        check.Codes.SelectMany(code => code.WarningsFor(check.Kind.Name).Except(code.Notes));

    private static IEnumerable<string> OtherLimitStates(MemberCheck check)
    {
        var required = check.Results.Where(result => result.Status != Status.NotRequired);
        var states = required.Select(result => result.RuleSet.LimitState).Distinct().ToList();
        var unloaded = check.LimitStates.Except(states).ToList();
        var others = states.Count == 0 ? "Every limit state." : $"Any limit state other than {Spelling.List(states)}.";
        yield return unloaded.Count == 0 ? others : $"{others} No load is given for {Spelling.List(unloaded, "or")}.";
    }

    /// <summary>The clauses that a code or a rule set names, and that nothing here covers.</summary>
    private static IEnumerable<Omission> Clauses(MemberCheck check)
    {
        var results = check.Results.Where(result => result.Values is not null).ToList();
        var applied = results.ConvertAll(result => result.RuleSet);
        var ofCodes = check.Codes.SelectMany(code =>
            code.Covers.Select(cover => (Source: code.ShortTitle, Cover: cover))
        );
        var ofRuleSets = results
            .Where(result => result.Status != Status.NotRequired)
            .SelectMany(result =>
                Coverage
                    .LeftOpen(result.RuleSet, applied)
                    .Select(cover => (Source: SourceOf(result.RuleSet), Cover: cover))
            );
        var open = ofCodes
            .Where(entry => Coverage.IsOpen(entry.Cover, applied))
            .Concat(ofRuleSets)
            .Where(entry => entry.Cover.Kinds?.Contains(check.Kind.Name) != false);
        var isOneSource = applied.DistinctBy(SourceOf).Count() == 1;
        return open.DistinctBy(entry => entry.Cover.Subject)
            .Select(entry => new Omission(
                entry.Cover.Subject.TrimEnd('.'),
                Citation(entry.Source, entry.Cover.Clause)
            ));

        string? Citation(string source, string clause) =>
            !Wording.IsCitation(clause) ? null
            : isOneSource ? clause
            : $"{source}: {clause}";
    }

    /// <summary>The publication, without the clause that names the rule set.</summary>
    private static string SourceOf(RuleSet ruleSet) => ruleSet.Code?.ShortTitle ?? ruleSet.ShortTitle.Split(" §")[0];
}
