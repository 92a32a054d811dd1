namespace CompositeShear.Rules;

/// <summary>Reads the mapping of an input, a step, a limit or a note.</summary>
internal static class DefinitionReader
{
    private const int LongestName = 64;

    public static InputDefinition Input(YamlText name, YamlNode node, ProblemList problems, bool inList = false)
    {
        var id = Name(name, problems);
        var fields = new Fields(node, $"the input {id}", Keys.Input, problems);
        var items = inList
            ? []
            : fields.Entries("items").Select(entry => Input(entry.Key, entry.Value, problems, true)).ToList();
        var type =
            items.Count > 0
                ? DataType.ListOf([.. items.Select(item => new ListField(item.Id, item.Symbol, item.Type))])
                : TypeOf(fields);
        if (
            type is null
            || type.Kind == DataKind.Condition
            || (inList && (fields.Node("items") ?? fields.Node("default_formula")) is not null)
        )
        {
            problems.Add(
                name.At,
                inList
                    ? $"The field {id} needs a 'dimension' or 'choices', and can have neither 'items' nor 'default_formula'."
                    : $"The input {id} needs a 'dimension' (such as length or number), 'choices' or 'items'."
            );
            type = DataType.Number;
        }

        double? Value(YamlText? text)
        {
            if (text is null || (text.Value == "0" && type.Kind == DataKind.Quantity))
            {
                return text is null ? null : 0;
            }

            if (!InputDefinition.TryParse(id, type, text.Value, DecimalMark.Unknown, out var value, out var error))
            {
                problems.Add(text.At, error);
                return null;
            }

            return value.Quantity.Value;
        }

        AtMostOne(fields, "default", "default_formula");
        AtMostOne(fields, "min", "above");
        AtMostOne(fields, "max", "below");
        var min = Value(fields.Scalar("min"));
        var max = Value(fields.Scalar("max"));
        var plausible = fields.Scalars("plausible");
        var low = Value(plausible.Count > 0 ? plausible[0] : null);
        var high = Value(plausible.Count > 1 ? plausible[1] : null);
        if (plausible.Count is not (0 or 2))
        {
            problems.Add(
                fields.PlaceOf("plausible"),
                "'plausible' takes a low and a high value, as in [10 MPa, 200 MPa]."
            );
        }

        var names = new List<(string, string)>();
        foreach (var (word, value) in fields.Entries("names"))
        {
            if (fields.AsScalar(value, word.Value) is { } text && Value(text) is not null)
            {
                names.Add((word.Value, text.Value));
            }
        }

        var input = Describe(new InputDefinition(id, name.At, type), fields) with
        {
            Default = Value(fields.Scalar("default")) ?? double.NaN,
            DefaultText = fields.Text("default"),
            DefaultFormula = Formula.From(fields.Scalar("default_formula")),
            Bounds = new Bounds(
                min ?? Value(fields.Scalar("above")) ?? double.NegativeInfinity,
                min is null,
                max ?? Value(fields.Scalar("below")) ?? double.PositiveInfinity,
                max is null,
                fields.Flag("integer") ?? false
            ),
            Plausible = low is not null && high is not null ? (low.Value, high.Value) : null,
            Items = items,
            Names = new ValueNames(names),
            GreatestOf = fields.Text("greatest_of"),
            GivenBy = fields.Word<GivenBy>("given_by") ?? GivenBy.Either,
        };
        if (!double.IsNaN(input.Default) && input.Violation(input.Default, UnitSystem.SI) is { } violation)
        {
            problems.Add(fields.PlaceOf("default"), $"The default of {violation}");
        }

        return input;
    }

    public static StepDefinition Step(YamlText name, YamlNode node, ProblemList problems)
    {
        var id = Name(name, problems);
        var fields = new Fields(node, $"the step {id}", Keys.Step, problems);
        AtMostOne(fields, "formula", "cases", "hook");
        if (fields.Node("hook") is null && fields.Items("cases").Count == 0)
        {
            fields.Require("formula");
        }

        if (fields.Node("hook") is null && fields.Node("with") is { } with)
        {
            problems.Add(with.At, "'with' gives the inputs of a hook. Add 'hook', or remove it.");
        }

        return Describe(new StepDefinition(id, name.At), fields) with
        {
            Type = TypeOf(fields),
            Cases = Formula.From(fields.Scalar("formula")) is { } formula
                ? [new Case(null, formula, null)]
                : Cases(fields),
            IsInformative = fields.Flag("informative") ?? false,
            StandsFor = fields.Scalar("stands_for") is { } input ? new Located(input.At, input.Value) : null,
            Hook = fields.Scalar("hook"),
            With =
            [
                .. fields
                    .Entries("with")
                    .Where(e => fields.AsScalar(e.Value, e.Key.Value) is not null)
                    .Select(e => new HookArgument(e.Key.Value, new Formula((YamlText)e.Value))),
            ],
        };
    }

    public static LimitDefinition Limit(YamlText name, YamlNode node, ProblemList problems)
    {
        var fields = new Fields(node, "a limit", Keys.Limit, problems);
        fields.Require("require", "else", "why");
        var consequence = fields.Word<Consequence>("else") ?? Consequence.OutOfScope;
        return Describe(
            new LimitDefinition(
                name.Value,
                name.At,
                Formula.From(fields.Scalar("require")),
                consequence,
                fields.Text("why") ?? ""
            ),
            fields
        );
    }

    public static LimitDefinition Note(YamlText name, YamlNode node, ProblemList problems)
    {
        var fields = new Fields(node, "a note", Keys.Note, problems);
        fields.Require("text");
        var consequence = fields.Flag("warn") == true ? Consequence.Warning : Consequence.Note;
        return Describe(new LimitDefinition(name.Value, name.At, null, consequence, fields.Text("text") ?? ""), fields);
    }

    private static T Describe<T>(T definition, Fields fields)
        where T : Definition =>
        definition with
        {
            Title = fields.Text("title") ?? "",
            Clause = fields.Text("clause") ?? "",
            Symbol = fields.Text("symbol") ?? (definition is LimitDefinition ? "" : Symbols.For(definition.Id)),
            Note = fields.Text("note"),
            Erratum = fields.Text("erratum"),
            Provenance = fields.Word<Provenance>("provenance"),
            When = Formula.From(fields.Scalar("when")),
        };

    private static string Name(YamlText name, ProblemList problems)
    {
        var id = name.Value;
        if (
            id.Length is 0 or > LongestName
            || !char.IsLetter(id[0])
            || !id.All(c => char.IsLetterOrDigit(c) || c == '_')
            || FormulaParser.ReservedWords.Contains(id)
        )
        {
            problems.Add(
                name.At,
                $"'{Spelling.Shorten(id)}' cannot be a name. Start with a letter, use only letters, digits and _, and avoid {Spelling.List(FormulaParser.ReservedWords)}."
            );
            return "x";
        }

        return id;
    }

    private static void AtMostOne(Fields fields, params string[] keys)
    {
        if (Array.FindAll(keys, key => fields.Node(key) is not null) is [var first, var second, ..])
        {
            fields.Problems.Add(fields.PlaceOf(second), $"'{first}' and '{second}' cannot both be given. Keep one.");
        }
    }

    private static List<Case> Cases(Fields step)
    {
        var items = step.Items("cases");
        if (items.Count > SizeLimits.Cases)
        {
            step.Problems.Add(
                step.PlaceOf("cases"),
                $"A step can have at most {SizeLimits.Cases} cases. Split it into several steps."
            );
            return [];
        }

        var cases = new List<Case>();
        foreach (var item in items)
        {
            var fields = new Fields(item, "a case", Keys.Case, step.Problems);
            fields.Require("formula");
            if (ReferenceEquals(item, items[^1]) != (fields.Node("when") is null))
            {
                step.Problems.Add(
                    item.At,
                    "Every case but the last needs 'when'. The last must have none, because it applies when no other case does."
                );
            }
            else if (Formula.From(fields.Scalar("formula")) is { } formula)
            {
                cases.Add(new Case(Formula.From(fields.Scalar("when")), formula, fields.Text("clause")));
            }
        }

        return cases;
    }

    private static DataType? TypeOf(Fields fields)
    {
        AtMostOne(fields, "dimension", "choices", "items");
        if (fields.Texts("choices") is { } choices)
        {
            if (choices.Count < 2 || choices.Distinct(StringComparer.OrdinalIgnoreCase).Count() < choices.Count)
            {
                fields.Problems.Add(
                    fields.PlaceOf("choices"),
                    "'choices' takes two or more different words, as in [approximate, exact]."
                );
            }

            return DataType.OneOf(choices);
        }

        return fields.Scalar("dimension") is { } text ? ParseDimension(text, fields.Problems) : null;
    }

    /// <summary>A dimension's name, "condition", or a formula of names such as force/length.</summary>
    private static DataType ParseDimension(YamlText text, ProblemList problems)
    {
        foreach (var (name, dimension) in Dimension.Named)
        {
            if (name == text.Value)
            {
                return DataType.Of(dimension);
            }
        }

        var names = Dimension.Named.ToDictionary(
            named => named.Name,
            named => new Binding(0, DataType.Of(named.Dimension), named.Name)
        );
        return text.Value == "condition"
            ? DataType.Condition
            : problems.Try(text.At, () => new Formula(text).Check(new FormulaChecker(names), null, "This"))?.Type
                ?? DataType.Number;
    }
}
