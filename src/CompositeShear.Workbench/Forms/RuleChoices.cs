using CompositeShear.Rules;

namespace CompositeShear.Workbench.Forms;

internal enum RuleGroup
{
    Code,
    Provision,
    Research,
}

/// <summary>A code or a rule set that a member may be checked against.</summary>
/// <param name="Id">What a member file names.</param>
/// <param name="Title">The name that engineers know it by.</param>
/// <param name="Detail">Its full title.</param>
/// <param name="Group">Whether it is a whole code, one provision of a code, or a research equation.</param>
internal sealed record RuleChoice(string Id, string Title, string Detail, RuleGroup Group)
{
    public string? LimitState { get; init; }

    /// <summary>The name without an edition, if that means this one.</summary>
    public string? BareName { get; init; }
}

/// <summary>What a library offers a member kind. A rule file with faults is left out until a member names it.</summary>
internal static class RuleChoices
{
    public static List<RuleChoice> For(RuleLibrary library, string kind)
    {
        var unheard = new ProblemList();
        var codes = IdsOf(library, FileRole.Code)
            .Select(id => unheard.Try(default, () => library.FindCode(id)))
            .OfType<DesignCode>()
            .Where(code => code.RuleSets.Any(ruleSet => ruleSet.AppliesTo.Contains(kind)))
            .Select(code => new RuleChoice(code.Id, code.ShortTitle, code.Title, RuleGroup.Code));
        var choices = codes.Concat(RuleSetsFor(library, kind).Select(Of));
        return [.. choices.Select(choice => choice with { BareName = BareNameOf(choice, library) })];
    }

    public static List<RuleSet> RuleSetsFor(RuleLibrary library, string kind)
    {
        var unheard = new ProblemList();
        return
        [
            .. IdsOf(library, FileRole.RuleSet)
                .Select(id => unheard.Try(default, () => library.Find(id)))
                .OfType<RuleSet>()
                .Where(ruleSet => ruleSet.AppliesTo.Contains(kind)),
        ];
    }

    private static RuleChoice Of(RuleSet ruleSet) =>
        new(
            ruleSet.Id,
            ruleSet.ShortTitle,
            ruleSet.Title,
            ruleSet.Kind == RuleKind.Code ? RuleGroup.Provision : RuleGroup.Research
        )
        {
            LimitState = ruleSet.LimitState,
        };

    private static string? BareNameOf(RuleChoice choice, RuleLibrary library)
    {
        var name = RuleId.Family(choice.Id);
        var role = library.IsCode(name) ? FileRole.Code : FileRole.RuleSet;
        var newest = IdsOf(library, role).LastOrDefault(id => RuleId.Family(id) == name);
        return newest == choice.Id ? name : null;
    }

    private static IEnumerable<string> IdsOf(RuleLibrary library, FileRole role) =>
        library
            .Files.Where(file => file.Role == role)
            .Select(file => file.Id)
            .Order(Comparer<string>.Create(RuleId.Compare));
}
