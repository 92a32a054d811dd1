using CompositeShear.Rules;
using static CompositeShear.Reports.Documents.Typesetter;

namespace CompositeShear.Reports.Documents;

/// <summary>
/// Writes the terms that hold in one unit only as codes print them. A rule file has sqrt(fc * [1 ksi]), so that its dimensions
/// can be checked. A calculation shows √f′c, and before it a line that takes the root in ksi.
/// </summary>
internal sealed class EmpiricalTerms(UnitSystem units)
{
    private readonly List<WorkingLine> _lines = [];

    /// <summary>A line for each term that was replaced.</summary>
    public IEnumerable<WorkingLine> Lines =>
        _lines.DistinctBy(line => line.Remark + StepLines.Text(line.Left ?? line.Right));

    /// <summary>The quantity and the unit of a root such as sqrt(fc * [1 ksi]); null for anything else.</summary>
    public static (Reference Name, Constant Unit)? UnderRoot(Expr node)
    {
        if (node is not Call { Function: Function.Sqrt, Arguments: [Binary { Operator: Operator.Multiply } product] })
        {
            return null;
        }

        return (product.Left, product.Right) switch
        {
            (Reference name, Constant unit) when IsUnitOf(name, unit) => (name, unit),
            (Constant unit, Reference name) when IsUnitOf(name, unit) => (name, unit),
            _ => null,
        };
    }

    /// <summary>The filled formula, with a name in place of each such term.</summary>
    public Expr Replace(Expr node) =>
        node switch
        {
            _ when UnderRoot(node) is { } root => Root(node, root.Name, root.Unit),
            Binary { Operator: Operator.Divide, Right: Constant { Digits: "1", UnitText.Length: > 0 } unit } quotient
                when InUnit(quotient.Left, unit) is { } number => number,
            _ => node.MapParts(Replace),
        };

    /// <summary>
    /// A default such as 4700 √f′c in MPa, restated for the job's unit: 1790 √f′c in ksi. Any other formula stays as it is.
    /// A code's own equation is never restated, since a checker compares it with the code.
    /// </summary>
    public Expr InJobUnit(Expr formula)
    {
        if (
            formula
                is not Binary
                {
                    Operator: Operator.Multiply,
                    Left: Constant { UnitText: "" } factor,
                    Right: Call root
                } product
            || root
                is not {
                    Function: Function.Sqrt,
                    Arguments: [Binary { Operator: Operator.Multiply, Right: Constant unit } under]
                }
            || !IsUnitOf(under.Left, unit)
            || units != UnitSystem.US
            || unit.UnitText != "MPa"
        )
        {
            return formula;
        }

        var jobUnit = Unit.For(Dimension.Stress, units);
        var restated = factor.Value * Math.Sqrt(unit.Value / jobUnit.Factor);
        var one = unit with { Value = jobUnit.Factor, UnitText = jobUnit.Text };
        return product with
        {
            Left = factor with { Value = restated, Digits = Figures.Write(restated) },
            Right = root with { Arguments = [under with { Right = one }] },
        };
    }

    private static bool IsUnitOf(Expr quantity, Constant unit) =>
        unit is { Digits: "1", UnitText.Length: > 0 } && quantity.Type.Dimension == unit.Type.Dimension;

    private static MathNode In(double raw, Constant unit) =>
        UnitSetter.Set(Figures.Write(raw / unit.Value), unit.UnitText);

    private static MathRow Equated(params MathNode[] forms) => Join(forms.DistinctBy(StepLines.Text), "=");

    private Reference Root(Expr root, Reference name, Constant unit)
    {
        var value = Evaluator.OfTrace.Evaluate(root);
        var term = new Reference(name.Name)
        {
            Symbol = "√" + name.Symbol,
            Type = root.Type,
            Value = value,
        };
        var numbers = new MathRoot(new MathNumber(Figures.Write(name.Value / unit.Value)));
        var right = Equated(numbers, In(value, unit), NumberSetter.Value(root.Type, value, units));
        var given = Equated(NumberSetter.Value(name.Type, name.Value, units), In(name.Value, unit));
        var converted = given.Items.Count > 1 ? $": {StepLines.Text(given)}" : "";
        var remark = $"with {Symbols.Plain(name.Symbol)} in {unit.UnitText}{converted}";
        _lines.Add(new WorkingLine(SymbolSetter.Set(term.Symbol), right) { Remark = remark });
        return term;
    }

    /// <summary>A product whose last factor is measured in the unit, with that factor as a pure number.</summary>
    private Expr? InUnit(Expr dividend, Constant unit)
    {
        if (dividend is Binary { Operator: Operator.Multiply } product && InUnit(product.Right, unit) is { } factor)
        {
            return product with { Right = factor, Left = Replace(product.Left), Type = DataType.Number };
        }

        if (dividend is Call { Function: Function.Asin or Function.Acos or Function.Atan } && unit.UnitText == "rad")
        {
            _lines.Add(new WorkingLine(null, new MathText("with angles in radians")) { IsStatement = true });
            return dividend.MapParts(Replace);
        }

        if (dividend is not Reference name || !IsUnitOf(name, unit))
        {
            return null;
        }

        var right = Equated(NumberSetter.Value(name.Type, name.Value, units), In(name.Value, unit));
        _lines.Add(new WorkingLine(SymbolSetter.Set(name.Symbol), right) { Remark = $"entered in {unit.UnitText}" });
        return name with { Type = DataType.Number, Value = name.Value / unit.Value };
    }
}
