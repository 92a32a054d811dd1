using CompositeShear.Reports.Content;
using CompositeShear.Rules;
using CompositeShear.Workbench.Drafts;

namespace CompositeShear.Workbench.Forms;

/// <summary>The form of one member: the inputs that its chosen rules can use, and any others that it gives.</summary>
internal sealed class MemberForm
{
    private readonly Member _member;
    private readonly IReadOnlyList<Calculation> _results;
    private readonly LoadBlocks? _loads;
    private readonly HashSet<string> _sample;

    private MemberForm(Member member, MemberKind kind, MemberCheck? check)
    {
        _member = member;
        _results = check?.Results ?? [];
        _loads = check is null ? null : new LoadBlocks(check);
        _sample = Sample.InputsOf(kind);
    }

    /// <param name="member">The member.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="ruleSets">The rule sets that it names.</param>
    /// <param name="check">Its results; null if the member has faults.</param>
    public static List<FormField> FieldsOf(
        Member member,
        MemberKind kind,
        IReadOnlyList<RuleSet> ruleSets,
        MemberCheck? check
    )
    {
        var form = new MemberForm(member, kind, check);
        var uses = UsesOf(kind, ruleSets).ToLookup(use => use.Input.Id);
        var ofKind = kind.Bound.Definitions.OfType<InputDefinition>().ToDictionary(input => input.Id);

        // Those of the sample lead, since its author put them in the order in which an engineer thinks of them.
        // Loads keep the kind's own order.
        var leaders = form._sample.Where(id =>
            !ofKind.TryGetValue(id, out var input) || FormField.GroupOf(input) != FieldGroup.Loads
        );
        var ids = leaders.Concat(ofKind.Keys).Concat(uses.Select(use => use.Key)).Distinct();
        var fields = ids.Where(uses.Contains).SelectMany(id => form.FieldsOf([.. uses[id]])).ToList();
        var others = member
            .AllInputs.DistinctBy(input => input.Name)
            .Where(input => !fields.Exists(field => field.Name == input.Name));
        return
        [
            .. fields,
            .. others.Select(input => form.OtherField(input, uses[input.Id], ofKind.GetValueOrDefault(input.Id))),
        ];
    }

    private static IEnumerable<Use> UsesOf(MemberKind kind, IReadOnlyList<RuleSet> ruleSets)
    {
        var unheard = new ProblemList();
        var uses = ruleSets
            .Where(ruleSet => ruleSet.AppliesTo.Contains(kind.Name))
            .SelectMany(ruleSet => InputsOf(unheard.Try(default, () => ruleSet.Bind(kind.Name)), ruleSet))
            .ToList();
        return uses.Count > 0 ? uses : InputsOf(kind.Bound, null);

        static IEnumerable<Use> InputsOf(RuleModel? rule, RuleSet? ruleSet) =>
            (rule?.Inputs ?? [])
                .Select(input => new Use((InputDefinition)input.Definition, ruleSet))
                .Where(use => use.Input.GivenBy != GivenBy.Stations);
    }

    /// <summary>The input's field. A factor that several families read, such as phi, has a field for each of them too.</summary>
    private IEnumerable<FormField> FieldsOf(List<Use> uses)
    {
        var input = uses[0].Input;
        var families = uses.Where(use => use.RuleSet is not null).DistinctBy(use => use.RuleSet!.Family).ToList();
        var isFactor =
            input.Origin != Origin.MemberKind && input.Type == DataType.Number && double.IsNaN(input.Default);
        var field = FormField.Of(input, _member.ReportUnits);
        var neededBy = _results
            .Where(result => result.MissingInputs.Contains(input.Id))
            .Select(result => result.RuleSet.ShortTitle)
            .ToList();
        var assumed = Assumed(input.Id);
        var isWanted =
            isFactor
            && _results.Any(result =>
                result.Status == Status.Computed && uses.Exists(use => use.RuleSet?.Id == result.RuleSet.Id)
            );
        yield return field with
        {
            Group = input.Id == DesignMethod.Input ? FieldGroup.Design : field.Group,
            Choices =
                field.Choices.Count == 0
                    ? []
                    : [.. field.Choices.Union(uses.SelectMany(use => use.Input.Type.Choices))],
            IfBlank = assumed ?? field.IfBlank,
            IsProminent =
                _sample.Contains(input.Id)
                || neededBy.Count > 0
                || assumed is not null
                || isWanted
                || IsDemand(input.Id),
            NeededBy = neededBy,
            Warning = DoubtOf(input, input.Id),
        };
        foreach (var use in isFactor && families.Count > 1 ? families : [])
        {
            yield return Scoped(use, $"{use.RuleSet!.Family}.{input.Id}");
        }
    }

    private FormField Scoped(Use use, string name)
    {
        var field = FormField.Of(use.Input, _member.ReportUnits);
        return field with
        {
            Name = name,
            Title = $"{field.Title}, for {use.RuleSet!.ShortTitle} only",
            Warning = DoubtOf(use.Input, name),
        };
    }

    private FormField OtherField(GivenInput given, IEnumerable<Use> uses, InputDefinition? ofKind)
    {
        if (uses.FirstOrDefault(use => use.RuleSet is not null && given.Reaches(use.RuleSet)) is { } use)
        {
            return Scoped(use, given.Name);
        }

        var field = ofKind is null ? new FormField(given.Name, given.Name) : FormField.Of(ofKind, _member.ReportUnits);
        return field with
        {
            Name = given.Name,
            Group = given.Name == DesignMethod.Input ? FieldGroup.Design : FieldGroup.Unused,
            IfBlank = null,
        };
    }

    /// <summary>The value that the calculations took for an input that is not given; null if none took one.</summary>
    private string? Assumed(string id)
    {
        var uses = _results
            .Select(result => result.IsOtherPlane ? result.OtherPlane : result)
            .OfType<Calculation>()
            .SelectMany(
                result => result.Inputs.Where(step => step.Id == id && step.IsAssumed),
                (result, step) => (Result: result, Step: step)
            )
            .ToList();
        if (uses.Count == 0)
        {
            return null;
        }

        var isDerived = uses[0].Step.Formula is not null;
        var values = uses.Select(use => use.Step.Type.Describe(use.Step.Raw, _member.ReportUnits)).Distinct();
        var differsByCase =
            isDerived && _member.Loads.Count > 1 && uses.Exists(use => _loads!.Varies(use.Result, use.Step));
        return differsByCase
            ? "derived for each case"
            : $"{(isDerived ? "derived" : "assumed")} {string.Join(" or ", values)}";
    }

    /// <summary>True if a check is not required, or has no verdict, for want of this load.</summary>
    private bool IsDemand(string id) =>
        _results.Any(result =>
            result.Values?.Rule is { Result.Demand: >= 0 and var demand } rule && rule.AsGiven(demand).Id == id
        );

    private string? DoubtOf(InputDefinition input, string name) =>
        _member.Input(name)?.Text is { } text
        && input.Type.Kind == DataKind.Quantity
        && input.TryRead(text, DecimalMark.Unknown, out var typed, out _)
            ? input.Doubt(typed.Quantity.Value, typed.Unit.System ?? UnitSystem.SI, text)
            : null;

    /// <summary>An input as one rule set defines it, or as the member kind does if no rule set is chosen.</summary>
    private sealed record Use(InputDefinition Input, RuleSet? RuleSet);
}
