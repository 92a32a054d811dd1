using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Every change between two rule sets, a row for each.</summary>
internal static class ChangeList
{
    public static Table Of(RuleDiff diff)
    {
        bool IsForSomeKinds(RuleChange change) => change.MemberKinds.Count < diff.MemberKinds.Count;
        Column[] members = diff.Changes.Any(IsForSomeKinds) ? [new("Members")] : [];
        var rows = diff.Changes.Select(change => new TableRow([
            $"{Wording.Capital(change.Subject.Word())} {ChangeBlocks.Verb(change)}",
            change.Either?.Definition.Clause ?? "",
            Name(change) + Detail(change),
            IsForSomeKinds(change) ? string.Join(", ", change.MemberKinds) : "all",
        ]));
        return new Table([new("Change"), new("Clause"), new("Provision"), .. members], [.. rows]);
    }

    private static Prose Name(RuleChange change)
    {
        if (change.Either?.Definition is not { } definition)
        {
            return ChangeBlocks.Name(change) + ".";
        }

        if (definition is LimitDefinition limit)
        {
            return Prose.Muted(Aspects.HasId(limit) ? $"{limit.Id}: " : "") + $"“{limit.Why.Trim()}”";
        }

        return definition.Title.Length == 0
            ? $"{definition.Id}."
            : definition.Title + Prose.Muted($" ({definition.Id}).");
    }

    private static Prose Detail(RuleChange change)
    {
        if (change.Kind is not (ChangeKind.Added or ChangeKind.Removed))
        {
            return string.Concat(change.Differences.Select(difference => " " + Sentence(change, difference)));
        }

        return change switch
        {
            { Subject: ChangeSubject.Factor, Either.Formula: { } value } => $" Value: {FormulaText.Plain(value)}.",
            { Subject: ChangeSubject.Limit, Either.Formula: { } limit } =>
                $" Requires {StepLines.Text(Typesetter.Symbolic.Set(limit))}.",
            _ => "",
        };
    }

    /// <summary>"Value: 0.9 becomes 0.85." Formulas and sentences are too long to quote here.</summary>
    private static string Sentence(RuleChange change, Difference difference)
    {
        var aspect = difference.Aspect switch
        {
            Aspects.Formula when change.Subject == ChangeSubject.Factor => "value",
            Aspects.When => "condition",
            "why" => "message",
            "else" => "consequence",
            var other => other,
        };
        var isQuoted =
            difference.Before != difference.After
            && aspect is not (Aspects.Formula or "condition" or "message" or "text" or "note" or "erratum");
        return isQuoted
            ? $"{Wording.Capital(aspect)}: {difference.Before ?? "none"} becomes {difference.After ?? "none"}."
            : $"The {aspect} differs.";
    }
}
