using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>What the rule sets of a check say of its inputs, as cells and as the formulas that check what is typed into them.</summary>
internal sealed class InputRules(MemberCheck check)
{
    private readonly List<Calculation> _results = [.. check.Results.Where(result => result.Values is not null)];

    public MemberCheck Check => check;

    /// <summary>The inputs that any rule set uses, and the design method, which bears on them all.</summary>
    public IEnumerable<InputDefinition> Used =>
        _results
            .SelectMany(result => result.Values!.Rule.Inputs)
            .Select(item => (InputDefinition)item.Definition)
            .Append(check.Kind.Bound.Declared(DesignMethod.Input)!)
            .DistinctBy(input => input.Id);

    /// <summary>The definitions of an input in the rule sets that use it and that it reaches.</summary>
    public List<InputDefinition> Users(string id, GivenInput? given)
    {
        var users = Reached(given).Select(rule => rule.Find(id)?.Definition).OfType<InputDefinition>().ToList();
        return users.Count == 0 && id == DesignMethod.Input ? [DesignMethod.Definition] : users;
    }

    /// <summary>A value as a user would type it into a cell; null for none.</summary>
    public object? Typed(DataType type, double raw) =>
        double.IsNaN(raw) ? null : type.WordFor(raw) ?? (object)InUnits(type, raw);

    /// <summary>Whether every rule set that knows an input accepts a cell's value, and whether any finds it unusual.</summary>
    public CellCheck CheckOf(InputDefinition input, GivenInput? given, Term cell)
    {
        var rules = given?.Scope is null ? Reached(given).Append(check.Kind.Bound) : Reached(given);
        var all = rules.Select(rule => rule.Declared(input.Id)).OfType<InputDefinition>().ToList();
        var isAlike = all.TrueForAll(other =>
            other.Type.Kind == input.Type.Kind && other.Type.Dimension == input.Type.Dimension
        );
        var possible = isAlike ? Term.All(all.Select(other => Admits(other, cell))) : Term.False;
        return new CellCheck(possible, Term.Any(all.Select(other => IsUnusual(other, cell))));
    }

    /// <summary>The same for a cell of the member's own, which some inputs may not have a value in.</summary>
    public CellCheck CheckOfMember(InputDefinition input, GivenInput? given, Term cell)
    {
        var found = CheckOf(input, given, cell);
        var hasSeveralCases = check.Member.Combinations > 1;
        var isAllowed = input.GivenBy switch
        {
            GivenBy.Stations => Term.False,
            GivenBy.LoadCase when hasSeveralCases => input.Type.WordFor(input.Default) is { } word
                ? cell.AsText().Is(word).Or(Term.False)
                : Term.False,
            _ => Term.True,
        };
        return found with { IsPossible = Term.All(found.IsPossible, isAllowed) };
    }

    /// <summary>The same for a field of a list.</summary>
    public CellCheck CheckOfField(InputDefinition field, Term cell) => new(Admits(field, cell), IsUnusual(field, cell));

    private IEnumerable<RuleModel> Reached(GivenInput? given) =>
        _results.Where(result => given?.Reaches(result.RuleSet) != false).Select(result => result.Values!.Rule);

    private double InUnits(DataType type, double raw) =>
        Figures.Round(raw / Unit.For(type.Dimension, check.Units).Factor, 15);

    private Term Admits(InputDefinition input, Term cell) =>
        input.Type.Kind == DataKind.Quantity
            ? Term.If(cell.IsNumber, input.Bounds.Hold(cell, input.Type, check.Units), Term.False)
            : Term.Any(input.Type.Choices.Select(choice => cell.AsText().Is(choice))).Or(Term.False);

    private Term IsUnusual(InputDefinition input, Term cell) =>
        input.Plausible is var (low, high)
            ? Term.Any(cell.Compare("<", InUnits(input.Type, low)), cell.Compare(">", InUnits(input.Type, high)))
            : Term.False;
}

/// <summary>What is found of a typed value.</summary>
internal sealed record CellCheck(Term IsPossible, Term IsUnusual)
{
    /// <summary>"impossible", "unusual" or nothing.</summary>
    public Term Word => Term.First([(IsPossible.Not, SheetWords.Impossible), (IsUnusual, SheetWords.Unusual)], "");

    public static CellCheck OfAll(IReadOnlyList<CellCheck> checks) =>
        new(Term.All(checks.Select(each => each.IsPossible)), Term.Any(checks.Select(each => each.IsUnusual)));

    /// <summary>The same of a cell that may be left blank.</summary>
    public CellCheck UnlessBlank(Term cell) =>
        new(
            Term.If(cell.IsBlank, Term.True, IsPossible),
            IsUnusual == Term.False ? IsUnusual : Term.If(cell.IsBlank, Term.False, IsUnusual)
        );
}
