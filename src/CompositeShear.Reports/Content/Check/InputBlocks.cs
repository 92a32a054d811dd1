using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The inputs of a check, each marked as given, derived or assumed.</summary>
internal sealed class InputBlocks
{
    /// <summary>The most figures that anyone types.</summary>
    private const int Typed = 9;

    private readonly MemberCheck _check;
    private readonly LoadBlocks _loads;

    /// <summary>Each input with the calculations that used it. It stands twice if they used different values.</summary>
    private readonly List<(Step Input, List<Calculation> Users)> _inputs;

    public InputBlocks(MemberCheck check, LoadBlocks loads, IEnumerable<Calculation> calculations)
    {
        _check = check;
        _loads = loads;
        var order = check.Member.Inputs.Select(input => input.Id).ToList();
        var uses = calculations
            .Where(calculation => !calculation.IsOtherPlane)
            .SelectMany(calculation => calculation.Inputs.Select(input => (Input: input, User: calculation)))
            .Where(use => !loads.Varies(use.User, use.Input));
        _inputs =
        [
            .. uses.GroupBy(use => (use.Input.Id, use.Input.Raw, use.Input.IsAssumed))
                .OrderBy(same => order.IndexOf(same.Key.Id) is >= 0 and var place ? place : int.MaxValue)
                .Select(same =>
                    (same.First().Input, same.Select(use => use.User).DistinctBy(user => user.RuleSet).ToList())
                ),
        ];
    }

    /// <summary>The inputs, and the section properties that follow from them, under headings of the given level.</summary>
    public static List<Block> Of(MemberCheck check, int level) =>
        new CalculationBlocks(check, level).InputsAndSection();

    /// <summary>The definition of an input, by the member kind or by any of the rule sets.</summary>
    public static InputDefinition? Declared(MemberCheck check, string id) =>
        check.Kind.Bound.Declared(id)
        ?? check.Results.Select(result => result.Values?.Rule.Declared(id)).FirstOrDefault(input => input is not null);

    /// <summary>A value that was typed in the report's units keeps all its figures.</summary>
    public static string Digits(double shown) => Figures.Write(shown, FiguresOf(shown));

    public List<Block> Tables()
    {
        var rows = _inputs.Select(each => Row(each.Input, each.Users)).Concat(UsedElsewhere().Select(Row)).ToList();
        var lists = _inputs.Select(each => each.Input).Where(input => input.Type.Kind == DataKind.List);
        var conversions =
            _check.Units == UnitSystem.SI
                ? "1 MPa × 1 mm² = 0.001 kN, and 1 kN·m = 1000 kN·mm"
                : "1 ksi × 1 in² = 1 kip, and 1 kip·ft = 12 kip·in";
        var key =
            "A derived value is calculated from other inputs. An assumed value is a default: confirm it. "
            + $"In the calculation, {conversions}. Steps use unrounded values.";
        return
        [
            new Table([new("Input"), new("Name"), new("Symbol"), new("Value", true), new("Source")], rows),
            .. Notes(),
            .. lists.Select(Rows),
            .. _loads.Tables(),
            new Paragraph(Prose.Muted(key)),
        ];
    }

    /// <summary>The loads if they are few, and a paragraph each for what was given, derived and assumed.</summary>
    public IEnumerable<Block> InBrief()
    {
        var others = UsedElsewhere().Select(input => (Source: "given", Text: $"{input.Name} = {input.Text}"));
        var paragraphs = _inputs
            .Select(each =>
                (
                    Source: SourceOf(each.Input),
                    Text: $"{each.Input.Id} = {StepLines.Text(Value(each.Input))}{OnlyFor(each.Input, each.Users)}"
                )
            )
            .Concat(others)
            .GroupBy(each => each.Source, each => each.Text)
            .Select(same => new Paragraph(
                Prose.Strong($"{Wording.Capital(same.Key)}: ") + $"{string.Join("; ", same)}."
            ));
        return _check.Member.Loads.Count <= CaseMatrix.MostInBrief ? _loads.Tables().Concat(paragraphs) : paragraphs;
    }

    private static int FiguresOf(double shown) =>
        Arithmetic.Equal(Figures.Round(shown, Typed), shown) == 1 ? Typed : Figures.Usual;

    private static bool IsDesignation(string? typed) => typed is ['#', ..];

    private static string SourceOf(Step input) =>
        !input.IsAssumed ? "given"
        : input.Formula is null ? "assumed"
        : "derived";

    /// <summary>What was given and counts, but only in the lateral plane or in some load cases.</summary>
    private IEnumerable<GivenInput> UsedElsewhere() =>
        _check.Member.Inputs.Where(given =>
            given.Text is not null
            && !_check.UnusedInputs.Contains(given.Name)
            && !_inputs.Exists(each => each.Input.Id == given.Id)
            && !_check.Member.Loads.Any(load => load.Input(given.Name) is not null)
        );

    private TableRow Row(GivenInput given)
    {
        var definition = Declared(_check, given.Id);
        var isQuantity = definition?.Type.Kind == DataKind.Quantity;
        var value =
            isQuantity && QuantityParser.TryParse(given.Text!, out var typed, out _)
                ? Value(new Step(definition!, definition!.Type, typed.Quantity.Value))
                : new MathText(given.Text!);
        Prose symbol = isQuantity ? SymbolSetter.Set(definition!.Symbol) : "";
        return new TableRow([
            definition?.Title ?? "",
            Prose.Code(given.Name),
            symbol,
            StepLines.InCell(value),
            "given",
        ]);
    }

    private TableRow Row(Step input, List<Calculation> users)
    {
        var source = SourceOf(input);
        var tags = string.Concat(Wording.Tags(input.Definition).Select(tag => $", {tag}"));
        return new TableRow([
            input.Title,
            Prose.Code(input.Id),
            input.Type.Kind == DataKind.Quantity ? StepLines.Symbol(input) : "",
            StepLines.InCell(Value(input)),
            (source == "assumed" ? Prose.Strong(source) : source)
                + (AsTyped(input, users[0].RuleSet) + tags + OnlyFor(input, users)),
        ]);
    }

    /// <summary>The note of a derived input stands under its step.</summary>
    private Block[] Notes()
    {
        var notes = _inputs
            .Select(each => each.Input.Definition)
            .Where(input => input is InputDefinition { DefaultFormula: null, Note: not null })
            .GroupBy(input => input.Note!, input => input.Id)
            .Select(same => Prose.Code(string.Join(", ", same.Distinct())) + ": " + Prose.Lines(same.Key));
        return Callout.IfAny(Tone.Neutral, "Notes on the inputs", notes);
    }

    private string OnlyFor(Step input, List<Calculation> users) =>
        _inputs.Count(other => other.Input.Id == input.Id) > 1
            ? $" for {Spelling.List(users.Select(new CheckNames(_check).InText))}"
            : "";

    private MathNode Value(Step input)
    {
        if (input.Type.Kind == DataKind.List)
        {
            return new MathText(Spelling.Count(input.Rows.Count, "row"));
        }

        if (input.Id == DesignMethod.Input)
        {
            return new MathText(input.Choice!.ToUpperInvariant());
        }

        var shown = new Quantity(input.Raw, input.Type.Dimension).In(_check.Units);
        var figures = IsDesignation(_check.Member.Input(input.Id)?.Text) ? Figures.Usual : FiguresOf(shown);
        return NumberSetter.Value(input.Type, input.Raw, _check.Units, figures);
    }

    /// <summary>What was typed, if the report's units differ or it is a designation such as #11.</summary>
    private string AsTyped(Step input, RuleSet user)
    {
        var given = _check
            .Member.Inputs.Where(each => each.Id == input.Id && each.Reaches(user))
            .MaxBy(each => each.Name.Length);
        var text = given?.Text ?? ((InputDefinition)input.Definition).DefaultText;
        var isConverted =
            text is not null
            && QuantityParser.TryParse(text, out var typed, out _)
            && typed.Number != 0
            && Arithmetic.Equal(typed.Unit.Factor, Unit.For(input.Type.Dimension, _check.Units).Factor) == 0;
        return isConverted || IsDesignation(text) ? $" as {text}" : "";
    }

    private Table Rows(Step list)
    {
        var columns = ((InputDefinition)list.Definition).Items.Select(item => new HookParameter(
            item.Id,
            item.Type.Dimension
        )
        {
            Title = item.Id,
            Choices = item.Type.Kind == DataKind.Choice ? item.Type.Choices : null,
        });
        return StepBlocks.Table(new TableDetail(list.Title, [.. columns], list.Rows), _check.Units);
    }
}
