using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What a table can give to some rule sets for one member kind.</summary>
internal sealed class TableInputs
{
    private readonly IReadOnlyList<InputDefinition> _extras;

    /// <exception cref="InputException">A rule set has faults.</exception>
    public TableInputs(string kind, IReadOnlyList<RuleSet> ruleSets, IReadOnlyList<InputDefinition> extras)
    {
        Kind = kind;
        RuleSets = ruleSets;
        Rules = [.. ruleSets.Select(ruleSet => ruleSet.Bind(kind))];
        _extras = extras;
        foreach (var field in Fields(DeclaredBy))
        {
            Declared.TryAdd(field.Name, field);
        }
    }

    public string Kind { get; }

    public IReadOnlyList<RuleSet> RuleSets { get; }

    public IReadOnlyList<RuleModel> Rules { get; }

    /// <summary>Every input by its name, whether or not a rule set uses it.</summary>
    public OrderedDictionary<string, TableField> Declared { get; } = [];

    /// <summary>The names that need no family in front.</summary>
    public IEnumerable<string> PlainNames =>
        Declared.Values.Where(each => each.Scope is null).Select(each => each.Name);

    /// <summary>The inputs that the rule sets use, under each name that can give them.</summary>
    public IEnumerable<TableField> Used => Fields(UsedBy);

    /// <summary>The scopes that reach a rule set, in rising precedence.</summary>
    public static string?[] ScopesOf(RuleSet ruleSet) => [null, ruleSet.Family, ruleSet.Id];

    public bool Uses(string input) => Rules.Any(rule => rule.Find(input) is not null);

    /// <summary>Why a name such as "roder-shear.phi" can be meant for no rule set at all; null for any other name.</summary>
    public string? FaultOfScope(string name)
    {
        var dot = name.LastIndexOf('.');
        if (dot <= 0 || !name[..dot].Contains('-', StringComparison.Ordinal))
        {
            return null;
        }

        var scope = name[..dot];
        var input = name[(dot + 1)..];
        var ids = RuleSets[0]
            .Library.Files.Where(file => file.Role == FileRole.RuleSet)
            .Select(file => file.Id)
            .Order(StringComparer.Ordinal)
            .ToList();
        if (ids.Exists(id => id == scope || RuleId.Family(id) == scope))
        {
            var own = Declared.Values.Where(field => field.Scope == scope).Select(field => field.Input.Id).ToList();
            return own.Count == 0
                ? null
                : $"{scope} has no input '{Spelling.Shorten(input)}'. {Spelling.Suggest(input, own)}";
        }

        return Declared.ContainsKey(input)
            ? $"There is no rule set '{Spelling.Shorten(scope)}'. {RuleId.Suggest(scope, ids)}"
            : null;
    }

    private static IEnumerable<InputDefinition> DeclaredBy(RuleModel rule) =>
        rule.Definitions.OfType<InputDefinition>();

    private static IEnumerable<InputDefinition> UsedBy(RuleModel rule) =>
        rule.Inputs.Select(item => item.Definition).Append(rule.Declared(DesignMethod.Input)).OfType<InputDefinition>();

    private IEnumerable<TableField> Fields(Func<RuleModel, IEnumerable<InputDefinition>> inputsOf)
    {
        var ofRules =
            from pair in RuleSets.Zip(Rules)
            from scope in ScopesOf(pair.First)
            from input in inputsOf(pair.Second)
            where scope is not null || !OwnNames.IsTaken(input, Rules)
            select new TableField(input) { Scope = scope };
        return ofRules
            .Concat(_extras.Select(extra => new TableField(extra)))
            .Where(field => field.Input.Type.Kind != DataKind.List);
    }
}
