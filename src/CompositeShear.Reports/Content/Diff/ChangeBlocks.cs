using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Every change between two rule sets, in full.</summary>
internal sealed class ChangeBlocks(RuleDiff diff)
{
    /// <summary>"factor phi_v".</summary>
    public static string Name(RuleChange change) =>
        change.Either is not { } item
            ? $"{change.Id} ({string.Join(", ", change.Differences.Select(difference => difference.Aspect))})"
            : $"{change.Subject.Word()} {Label(item.Definition)}";

    /// <summary>The id, or the start of the text of a limit or a note that has none.</summary>
    public static string Label(Definition definition) =>
        Aspects.HasId(definition) ? definition.Id : $"“{Spelling.Shorten(definition.Id)}”";

    public static string Verb(RuleChange change) =>
        !IsInputOfMemberKind(change) ? change.Kind.Word()
        : change.Kind == ChangeKind.Added ? "now used"
        : "no longer used";

    /// <summary>The provisions of one sort of change in full, the two versions side by side where there are two.</summary>
    public List<Block> InFull(ChangeKind kind) =>
        [
            .. diff
                .Changes.Where(change =>
                    change.Kind == kind && change.Either is not null && !IsInputOfMemberKind(change)
                )
                .Select(change =>
                    change is { Before: { } before, After: { } after }
                        ? new SideBySide(
                            [Working(change, before, diff.Names.Before)],
                            [Working(change, after, diff.Names.After)]
                        )
                        : (Block)Working(change, change.Either!, kind.Word())
                ),
        ];

    /// <summary>An input of the member kind is there for every rule set, which only uses it or not.</summary>
    private static bool IsInputOfMemberKind(RuleChange change) =>
        change is { Kind: ChangeKind.Added or ChangeKind.Removed }
        && change.Either!.Definition.Origin == Origin.MemberKind;

    private static Working Limit(RuleItem item, LimitDefinition limit, Typesetter setter)
    {
        var noun = limit.Require is null ? Wording.Capital(limit.Else.Word()) : "Limit";
        WorkingLine[] when = item.When is null ? [] : [Say("if", setter.Set(item.When))];
        WorkingLine[] require = item.Formula is null ? [] : [Say("require", setter.Set(item.Formula))];
        return new Working(Aspects.HasId(limit) ? $"{noun} ({limit.Id})" : noun, limit.Clause, [.. when, .. require])
        {
            Notes =
            [
                limit.Require is null ? limit.Why : $"If it is not met, {DiffWords.Consequence(limit)}: {limit.Why}",
            ],
        };
    }

    private static WorkingLine Say(string lead, MathNode math) =>
        new(null, Typesetter.Led(lead, math)) { IsStatement = true };

    private string? Kinds(RuleChange change) =>
        change.MemberKinds.Count < diff.MemberKinds.Count ? string.Join(", ", change.MemberKinds) : null;

    private Working Working(RuleChange change, RuleItem item, string side)
    {
        var ruleSet = ReferenceEquals(item, change.Before) ? diff.Before : diff.After;
        var setter = new ProvisionSetter(ruleSet.Bind(change.MemberKinds[0]).Items)
        {
            IsMarked = node => change.Terms?.Contains(node) == true,
        };
        var working = item.Definition switch
        {
            InputDefinition input => Input(change, item, input, setter),
            LimitDefinition limit => Limit(item, limit, setter),
            _ => RulePage.Working(item, setter),
        };
        return working with
        {
            Tags = [.. new[] { side, Kinds(change), item.Definition.Provenance?.Word() }.OfType<string>()],
        };
    }

    private Working Input(RuleChange change, RuleItem item, InputDefinition input, Typesetter setter)
    {
        var value =
            item.Formula is { } formula ? setter.Set(formula)
            : double.IsNaN(input.Default) ? null
            : NumberSetter.Value(input.Type, input.Default, diff.Units, 6);
        var isMarked =
            item.Formula is null
            && change.Terms is not null
            && change.Differences.Any(difference => difference.Aspect == "default");
        var bounds =
            input.Bounds == Bounds.None
                ? ""
                : $", {input.Bounds.Describe(bound => input.Type.Describe(bound, diff.Units, 6))}";
        return new Working(
            input.Title.Length > 0 ? $"{input.Title} ({input.Id})" : input.Id,
            input.Clause,
            value is null ? [] : [Say("by default", isMarked ? new MathMark(value) : value)]
        )
        {
            Notes = [$"An input: {InputWords.Takes(input, diff.Units)}{bounds}. {input.Note}".TrimEnd()],
        };
    }
}
