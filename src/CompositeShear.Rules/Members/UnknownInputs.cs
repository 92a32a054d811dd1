namespace CompositeShear.Rules;

/// <summary>Refuses the inputs that belong neither to the member kind nor to any of its rule sets, chosen or not.</summary>
/// <param name="library">The library.</param>
/// <param name="member">The member.</param>
/// <param name="chosen">The member kind on its own, and the rule sets that were chosen.</param>
internal sealed class UnknownInputs(RuleLibrary library, Member member, List<RuleModel> chosen)
{
    /// <summary>A fault in a rule set that was not asked for must not stop this check.</summary>
    private readonly ProblemList _unheard = new();

    private List<string>? _known;

    /// <summary>The inputs of every rule set for the kind. They are read only if the chosen ones do not have a name.</summary>
    private List<string> Known => _known ??= InputsOf(chosen.Concat(Models(_ => true)));

    public void Refuse(ProblemList problems)
    {
        foreach (var input in member.AllInputs.DistinctBy(input => input.Name).TakeWhile(_ => !problems.IsFull))
        {
            if ((input.Scope is { } scope ? FaultOfScoped(input, scope) : FaultOfPlain(input)) is { } fault)
            {
                problems.Add(input.Key.At, fault);
            }
        }
    }

    private static List<string> InputsOf(IEnumerable<RuleModel> rules) =>
        [.. rules.SelectMany(rule => rule.Definitions.OfType<InputDefinition>()).Select(input => input.Id).Distinct()];

    private static bool IsPartOfNumber(GivenInput input) => input is { Text: "", Name: [>= '0' and <= '9', ..] };

    private string? FaultOfPlain(GivenInput input)
    {
        var name = input.Name;
        var isKnown =
            chosen.Exists(rule => rule.Declared(name) is not null)
            || (_known?.Contains(name) ?? Models(_ => true).Any(rule => rule.Declared(name) is not null));
        return isKnown ? null : $"{member.Kind} has no input '{Spelling.Shorten(name)}'. {Remedy(input)}";
    }

    private string? FaultOfScoped(GivenInput input, string scope)
    {
        if (IsPartOfNumber(input))
        {
            return FaultOfPlain(input);
        }

        var inputs = InputsOf(Models(id => id == scope || RuleId.Family(id) == scope));
        if (inputs.Count == 0)
        {
            var ids = library
                .Files.Where(file => file.Role == FileRole.RuleSet)
                .Select(file => file.Id)
                .Order(StringComparer.Ordinal);
            var remedy = ids.Any(id => id == scope || RuleId.Family(id) == scope)
                ? "Take it out."
                : RuleId.Suggest(scope, [.. ids]);
            return $"'{Spelling.Shorten(input.Name)}' sets an input for the rule set '{Spelling.Shorten(scope)}' only, but {member.Kind} has no rule set of that name. {remedy}";
        }

        return inputs.Contains(input.Id)
            ? null
            : $"{scope} has no input '{Spelling.Shorten(input.Id)}'. {Spelling.Suggest(input.Id, inputs)}";
    }

    private string Remedy(GivenInput input)
    {
        if (IsPartOfNumber(input))
        {
            return "Inside { }, a comma ends a value, so a number with a comma is split in two. Put quotes around the number.";
        }

        if (!chosen.Exists(rule => rule.Find(input.Name) is not null))
        {
            return Spelling.Suggest(input.Name, Known);
        }

        var alike = Known.Find(name => name.Equals(input.Name, StringComparison.OrdinalIgnoreCase));
        return "It is calculated, so it cannot be given." + (alike is null ? "" : $" Did you mean '{alike}'?");
    }

    /// <summary>The models for this member kind of the rule sets whose ids are wanted, each read when it is reached.</summary>
    private IEnumerable<RuleModel> Models(Func<string, bool> isWanted) =>
        library
            .Files.Where(file => file.Role == FileRole.RuleSet && isWanted(file.Id))
            .Select(file => _unheard.Try(default, () => library.Find(file.Id)))
            .Where(ruleSet => ruleSet?.AppliesTo.Contains(member.Kind) == true)
            .Select(ruleSet => _unheard.Try(default, () => ruleSet!.Bind(member.Kind)))
            .OfType<RuleModel>();
}
