using CompositeShear.Rules;
using static CompositeShear.Reports.Documents.Typesetter;

namespace CompositeShear.Reports.Documents;

/// <summary>The lines of one step: the conditions that chose its formula, the formula in symbols, the same in numbers, and the result.</summary>
internal static class StepLines
{
    /// <summary>The width, in ems, up to which symbols, numbers and result share a line.</summary>
    private const double OneLine = 28;

    private static Evaluator Values => Evaluator.OfTrace;

    public static MathNode Symbol(Step step) => SymbolSetter.Set(step.Symbol);

    public static MathNode Value(Step step, UnitSystem units) => NumberSetter.Value(step.Type, step.Raw, units);

    /// <summary>"Vn = 967.3 kN".</summary>
    public static MathNode Equation(Step step, UnitSystem units) => Join([Symbol(step), Value(step, units)], "=");

    /// <summary>Mathematics on one line, with one kind of minus sign.</summary>
    public static string Text(MathNode math) => LinearMath.Write(math).Replace('-', '−');

    /// <summary>As text where that will do, since a word processor sets an equation larger than its cell.</summary>
    public static Prose InCell(MathNode value) =>
        value is MathText || (value is MathNumber number && Notation.Parts(number).Exponent is null)
            ? LinearMath.Write(value)
            : value;

    /// <summary>True if a reader would see the same thing twice.</summary>
    public static bool ReadAlike(MathNode a, MathNode b) => Text(a).Replace(" ", "") == Text(b).Replace(" ", "");

    /// <param name="step">The step.</param>
    /// <param name="units">The units of its numbers.</param>
    /// <param name="isResult">Its value is boxed.</param>
    /// <param name="sources">The calculations, from which conditions take their titles.</param>
    public static List<WorkingLine> Of(
        Step step,
        UnitSystem units,
        bool isResult = false,
        IReadOnlyList<Calculation>? sources = null
    )
    {
        if (step.Formula is { Type.Kind: DataKind.Condition } condition)
        {
            return Statements(
                step.Raw == 1 ? "Yes, since" : "No, since",
                new FactSetter(units, sources ?? []).Each(condition)
            );
        }

        var lines = Statements("Since", Reasons(step, units, sources ?? [], withMethod: true));
        var sides = new List<Side>();
        if (step.Formula is { Type.Kind: DataKind.Quantity } formula)
        {
            var empirical = new EmpiricalTerms(units);
            var taken = step.Definition is InputDefinition ? empirical.InJobUnit(Taken(formula)) : Taken(formula);
            sides = Sides(empirical.Replace(taken), units);
            lines.AddRange(empirical.Lines);
        }

        var symbol = Symbol(step);
        var value = Value(step, units);
        sides.RemoveAll(side => ReadAlike(side.Math, value) || ReadAlike(side.Math, symbol));
        sides.Add(new Side(isResult ? new MathMark(value) : value));
        var whole = Join(sides.Select(side => side.Math), "=");
        if (sides.TrueForAll(side => side.Remark is null) && MathWidth.Of(whole) <= OneLine)
        {
            sides = [new Side(whole)];
        }

        foreach (var (index, side) in sides.Index())
        {
            lines.Add(new WorkingLine(index == 0 ? symbol : null, side.Math) { Remark = side.Remark });
        }

        return lines;
    }

    /// <summary>The facts that chose a step's formula among its cases.</summary>
    /// <param name="step">The step.</param>
    /// <param name="units">The units of its numbers.</param>
    /// <param name="sources">The calculations, from which conditions take their titles.</param>
    /// <param name="withMethod">The choice between LRFD and ASD counts as a reason.</param>
    public static IEnumerable<MathNode> Reasons(
        Step step,
        UnitSystem units,
        IReadOnlyList<Calculation> sources,
        bool withMethod
    )
    {
        var branches = step.Formula is null ? [] : Explainer.Choices(step.Formula).OfType<Branch>();
        var conditions = branches
            .Where(branch => !IsFallback(branch))
            .Select(branch => branch.Condition)
            .Where(condition => withMethod || condition is not Binary { Left: Reference { Name: DesignMethod.Input } });
        return new FactSetter(units, sources).Each(conditions);
    }

    /// <summary>What settles a filled condition, with its numbers. It is always a true statement.</summary>
    public static MathNode Facts(Expr condition, UnitSystem units, IReadOnlyList<Calculation>? sources = null) =>
        Join(new FactSetter(units, sources ?? []).Each(condition), "and");

    /// <summary>The formula with each branch replaced by the outcome that was taken. A term that a branch makes nothing is left out.</summary>
    public static Expr Taken(Expr node) =>
        node switch
        {
            Branch branch => Taken(Values.Taken(branch)[1]),
            Binary { Operator: Operator.Add or Operator.Subtract, Right: Branch term } sum
                when Taken(term) is Constant { Value: 0 } => Taken(sum.Left),
            Sum sum => sum with { Terms = [.. sum.Terms.Select(Taken)] },
            _ => node.MapParts(Taken),
        };

    /// <summary>Facts after some opening words, as many to a line as fit.</summary>
    private static List<WorkingLine> Statements(string lead, IEnumerable<MathNode> facts)
    {
        var lines = new List<MathNode>();
        foreach (var fact in facts.DistinctBy(Text))
        {
            if (lines.Count > 0 && MathWidth.Of(lines[^1]) + MathWidth.Of(fact) <= OneLine)
            {
                lines[^1] = Join([lines[^1], fact], "and");
            }
            else
            {
                lines.Add(Led(lines.Count == 0 ? lead : "and", fact));
            }
        }

        return lines.ConvertAll(line => new WorkingLine(null, line) { IsStatement = true });
    }

    /// <summary>True for a branch that only uses a value if there is one. The formula that was taken shows as much.</summary>
    private static bool IsFallback(Branch branch) =>
        (branch.Condition is Unary negated ? negated.Operand : branch.Condition) is Given given
        && branch
            .Then.Walk()
            .Concat(branch.Else.Walk())
            .Any(node => node is Reference name && name.Index == given.Target.Index);

    private static bool IsExtreme(Expr node) => node is Call { Function: Function.Min or Function.Max };

    private static List<Side> Sides(Expr formula, UnitSystem units)
    {
        if (formula is Constant { UnitText: "" })
        {
            return [];
        }

        List<Side> sides = [new(Symbolic.Set(formula))];
        if (formula is Reference or Constant)
        {
            return sides;
        }

        sides.Add(new Side(NumberSetter.For(formula, units).Set(formula)));
        var extremes = Explainer.Choices(formula).OfType<Call>().ToList();
        if (extremes.Count > 0)
        {
            var compared = Compared(formula, extremes, units);
            sides.RemoveAll(side => Text(side.Math) == Text(compared.Math));
            sides.Add(compared);
        }

        return [.. sides.DistinctBy(side => Text(side.Math))];
    }

    /// <summary>The formula with each term of its minima and maxima worked out, and those that govern marked.</summary>
    private static Side Compared(Expr formula, List<Call> extremes, UnitSystem units)
    {
        var taken = extremes.ConvertAll(call => call.Arguments[Values.Controlling(call)]);
        var governing = taken.Where(term => !IsExtreme(term)).ToHashSet(ReferenceEqualityComparer.Instance);
        var terms = extremes
            .SelectMany(call => call.Arguments)
            .Where(term => !term.Walk().Exists(IsExtreme))
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var setter = new NumberSetter(units, Figures.Usual)
        {
            IsCollapsed = terms.Contains,
            IsMarked = governing.Contains,
        };
        var winner = taken[0] is Reference name
            ? Symbols.Plain(name.Symbol)
            : LinearMath.Write(NumberSetter.Value(taken[0].Type, Values.Evaluate(taken[0]), units));
        return new Side(setter.Set(formula), $"{winner} governs");
    }

    /// <summary>One side of a chain of equalities.</summary>
    private sealed record Side(MathNode Math, string? Remark = null);
}
