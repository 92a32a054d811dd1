using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Reads "t", "a=5 in..60 in", "a/D=0.1..1", "D/t=20..80 by t" and "fc=4 ksi,6 ksi" against the inputs of some rule sets.</summary>
internal sealed class VariationReader(IReadOnlyList<RuleModel> rules, Location at)
{
    /// <summary>Refuses rule sets that are for another kind of member, and whatever else is in <paramref name="problems"/>.</summary>
    /// <exception cref="InputException">There are problems.</exception>
    public static VariationReader For(
        RuleLibrary library,
        Member member,
        IReadOnlyList<RuleSet> ruleSets,
        Location at,
        ProblemList problems
    )
    {
        var rules = problems.Try(member.KindAt, () => library.Kind(member.Kind)) is null
            ? []
            : ruleSets
                .Select(ruleSet =>
                    problems.Try(default, () =>
                        ruleSet.AppliesTo.Contains(member.Kind)
                            ? ruleSet.Bind(member.Kind)
                            : throw new InputException(
                                $"{ruleSet.Id} applies to {Spelling.List(ruleSet.AppliesTo)}, and this member is {member.Kind}. Leave it out."
                            )
                    )
                )
                .ToList();
        problems.ThrowIfAny();
        return rules.Count > 0
            ? new VariationReader(rules!, at)
            : throw new InputException(
                $"There is no rule set for {member.Kind}. Write one, and give its folder with --rules-dir."
            );
    }

    /// <exception cref="InputException">The text has a fault.</exception>
    public Variation Read(string text)
    {
        var sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var rest = sides is [_, var right] ? right.Split(" by ", 2, StringSplitOptions.TrimEntries) : [""];
        var variation = Named(sides[0], rest is [_, var mover] ? mover : null);
        return rest[0].Split("..", StringSplitOptions.TrimEntries) switch
        {
            [""] when variation.Other is null => variation,
            [{ Length: > 0 } low, { Length: > 0 } high]
                when high[0] != '.' || !rest[0].Contains("...", StringComparison.Ordinal) => Ranged(
                variation,
                low,
                high
            ),
            [var list] when variation.Other is null => variation with
            {
                Values = [.. list.Split(',', StringSplitOptions.TrimEntries).Distinct()],
            },
            _ => throw Fault(
                $"'{Spelling.Shorten(text)}' has no range. Write {variation.Name}=LOW..HIGH, with two dots, and 0.5 rather than .5."
            ),
        };
    }

    private Variation Named(string name, string? mover)
    {
        var names = name.Split('/', 2, StringSplitOptions.TrimEntries);
        var moving = mover is null ? 0 : Array.IndexOf(names, mover);
        if (moving < 0)
        {
            throw Fault(
                $"'by {Spelling.Shorten(mover!)}' must name one of the two inputs of a ratio, as in D/t=20..80 by t."
            );
        }

        var dot = names[moving].LastIndexOf('.');
        var variation = new Variation(string.Join('/', names), Used(names[moving][(dot + 1)..]), at)
        {
            Scope = dot > 0 ? names[moving][..dot] : null,
        };
        if (names.Length == 1)
        {
            return variation;
        }

        var other = rules.Select(rule => rule.Declared(names[1 - moving])).FirstOrDefault(input => input is not null)
            ?? Used(names[1 - moving]);
        return
            other.Id != variation.Input.Id
            && other.Type.Kind == DataKind.Quantity
            && variation is { Input.Type.Kind: DataKind.Quantity, IsWhole: false }
            ? variation with
            {
                Other = other,
                Divides = moving == 1,
            }
            : throw Fault(
                $"{variation.Name} cannot vary. A ratio needs two different numeric inputs, and the one that changes cannot be a count, such as the number of bars."
            );
    }

    private InputDefinition Used(string name)
    {
        var inputs = rules.SelectMany(rule => rule.Inputs).Select(item => (InputDefinition)item.Definition).ToList();
        var others = inputs
            .Where(input => input.Type.Kind != DataKind.List)
            .Select(input => input.Id)
            .Distinct()
            .ToList();
        return inputs.Find(input => input.Id == name) switch
        {
            { Type.Kind: DataKind.List } => throw Fault(
                $"{name} is a list, so it cannot vary. Use one of: {string.Join(", ", others)}."
            ),
            { } input => input,
            _ when rules.Any(rule => rule.Declared(name) is not null) => throw Fault(
                $"None of the chosen rule sets uses {name}. Use one of: {string.Join(", ", others)}."
            ),
            _ when rules.Any(rule => rule.Find(name) is not null) => throw Fault(
                $"{name} is calculated, so it cannot vary. Use one of: {string.Join(", ", others)}."
            ),
            _ => throw Fault(
                $"The chosen rule sets have no input '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, others)}"
            ),
        };
    }

    private Variation Ranged(Variation variation, string from, string to)
    {
        if (variation.Input.Type is { Kind: not DataKind.Quantity } choice)
        {
            throw Fault(
                $"{variation.Name} is a {choice}, so it has no range. Write its name alone, or its values with commas between."
            );
        }

        // In "5..60 in" the unit serves both ends.
        var high = Value(to);
        var low =
            QuantityParser.TryParse(from, out var bare, out _) && bare.Unit.Text.Length == 0
                ? bare with
                {
                    Unit = high.Unit,
                }
                : Value(from);
        var least = low.Quantity.Value;
        var most = high.Quantity.Value;
        if (Arithmetic.Less(least, most) != 1)
        {
            throw Fault(
                $"The range of {variation.Name} must go from low to high, but it runs from {from} to {to}. Write the lower value first."
            );
        }

        if (variation.Other is null && (Violation(low) ?? Violation(high)) is { } violation)
        {
            throw Fault(violation);
        }

        return variation.Divides && least <= 0 && most >= 0
            ? throw Fault(
                $"{variation.Name} cannot reach 0, since {variation.Input.Id} would be infinite. Narrow the range."
            )
            : variation with
            {
                Low = least,
                High = most,
            };

        string? Violation(TypedQuantity end) =>
            variation.Input.Violation(end.Quantity.Value, end.Unit.System ?? UnitSystem.SI);

        TypedQuantity Value(string text) =>
            InputDefinition.TryParse(
                variation.Name,
                DataType.Of(variation.Dimension),
                text,
                DecimalMark.Unknown,
                out var value,
                out var error
            )
                ? value
                : throw Fault(error);
    }

    private InputException Fault(string message) => new(message, at);
}
