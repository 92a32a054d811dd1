namespace CompositeShear.Rules;

/// <summary>What a name in a formula stands for.</summary>
internal sealed record Binding(int Index, DataType Type, string Symbol);

/// <summary>Checks a formula's names and dimensions, and returns it with every node typed and every name bound.</summary>
/// <param name="names">What each name stands for.</param>
/// <param name="others">Names that exist but are not bound yet, to suggest for a mistyped one.</param>
internal sealed class FormulaChecker(IReadOnlyDictionary<string, Binding> names, IReadOnlyList<string>? others = null)
{
    private bool _inSum;
    private int _summedList;

    /// <summary>Checks a formula that must give <paramref name="expected"/>, or anything but a list if that is null.</summary>
    /// <exception cref="FormulaException">A name is unknown, or dimensions do not agree.</exception>
    public Expr Check(Expr formula, DataType? expected, string what = "This")
    {
        _inSum = false;
        try
        {
            var typed = Visit(formula, expected);
            return expected is null || typed.Type.Matches(expected)
                ? typed
                : throw new FormulaException(
                    $"{what} must be {Describe(expected)}, but the formula gives {Describe(typed.Type)}.{Hint(typed)}",
                    typed
                );
        }
        catch (OverflowException)
        {
            throw new FormulaException("The units of this formula have too high a power. Simplify it.", formula);
        }
    }

    private static string Describe(DataType type) =>
        type.Kind == DataKind.Quantity && type.Dimension != Dimension.Number
            ? $"{type} ({Unit.For(type.Dimension, UnitSystem.SI).Pretty})"
            : $"a {type}";

    private static string Hint(Expr typed) =>
        typed.Type.Dimension.ForcePower.Denominator == 1
            ? " Write a constant with its unit, as in [2 ksi]."
            : " Write an empirical root with its unit, as in sqrt(fc * [1 ksi]).";

    /// <summary>A bare 0 and a choice have no type of their own: they take that of what they meet.</summary>
    private static bool Adapts(Expr node) =>
        node is Word or Constant { Value: 0, UnitText: "" } || (node is Branch b && Adapts(b.Then) && Adapts(b.Else));

    private static Word Choose(Word word, DataType? expected)
    {
        if (expected?.Kind != DataKind.Choice)
        {
            throw new FormulaException(
                $"'{word.Text}' is text. Compare it with an input that has choices, or give this step 'choices'.",
                word
            );
        }

        var index = expected.Choices.ToList().IndexOf(word.Text);
        return index >= 0
            ? word with
            {
                Index = index,
                Type = expected,
            }
            : throw new FormulaException(
                $"'{word.Text}' is not one of the choices. {Spelling.Suggest(word.Text, expected.Choices)}",
                word
            );
    }

    private static Dimension Raise(Expr power, Dimension dimension, Expr exponent)
    {
        if (dimension == Dimension.Number)
        {
            return dimension;
        }

        return
            exponent.Walk().TrueForAll(node => node is not (Reference or Given or Sum))
            && Rational.From(Evaluator.OfTrace.Evaluate(exponent)) is { } fraction
            ? dimension.Power(fraction)
            : throw new FormulaException(
                $"A {dimension} can be raised only to a constant fraction or whole number. Divide it by its unit first, as in (D / [1 mm])^n.",
                power
            );
    }

    private Expr Visit(Expr node, DataType? expected) =>
        node switch
        {
            Constant when Adapts(node) && expected?.Kind == DataKind.Quantity => node with { Type = expected },
            Word word => Choose(word, expected),
            Reference reference => Resolve(reference),
            Given given => given with { Target = Bind(given.Target), Type = DataType.Condition },
            Unary { Operator: Operator.Not } not => not with
            {
                Operand = Condition(not.Operand, "'not' applies only to the value after it, so write not (a > b)."),
                Type = DataType.Condition,
            },
            Unary negation when Quantity(negation.Operand) is var operand => negation with
            {
                Operand = operand,
                Type = operand.Type,
            },
            Binary binary => VisitBinary(binary),
            Branch branch
                when Alike([branch.Then, branch.Else], "The results of an if or of cases", expected) is var outcomes =>
                branch with
                {
                    Condition = Condition(branch.Condition),
                    Then = outcomes[0],
                    Else = outcomes[1],
                    Type = outcomes[0].Type,
                },
            Call call => VisitCall(call),
            Sum sum => VisitSum(sum),
            _ => node,
        };

    private Reference Bind(Reference reference) =>
        names.TryGetValue(reference.Name, out var binding)
            ? reference with
            {
                Index = binding.Index,
                Type = binding.Type,
                Symbol = binding.Symbol,
            }
            : throw new FormulaException(
                $"Unknown name '{reference.Name}'. {Spelling.Suggest(reference.Name, names.Keys.Concat(others ?? []))}",
                reference
            );

    private Reference Resolve(Reference reference)
    {
        var pieces = reference.Name.Split('.', 2);
        if (!names.TryGetValue(pieces[0], out var list) || list.Type.Kind != DataKind.List)
        {
            return Bind(reference);
        }

        var fields = list.Type.Fields;
        if (pieces.Length == 1 || !_inSum || (_summedList >= 0 && _summedList != list.Index))
        {
            throw new FormulaException(
                $"{pieces[0]} is a list. Use its fields inside a sum over that list alone: sum({pieces[0]}.{fields[0].Name}).",
                reference
            );
        }

        var column = fields.ToList().FindIndex(field => field.Name == pieces[1]);
        _summedList = list.Index;
        return column >= 0
            ? reference with
            {
                Index = list.Index,
                Column = column,
                Type = fields[column].Type,
                Symbol = fields[column].Symbol,
            }
            : throw new FormulaException(
                $"{pieces[0]} has no field '{pieces[1]}'. {Spelling.Suggest(pieces[1], fields.Select(f => f.Name))}",
                reference
            );
    }

    private Sum VisitSum(Sum sum)
    {
        if (_inSum)
        {
            throw new FormulaException(
                "A sum cannot be inside another sum. Put the inner sum in a step of its own.",
                sum
            );
        }

        _inSum = true;
        _summedList = -1;
        var body = Quantity(sum.Body);
        _inSum = false;
        return _summedList >= 0
            ? sum with
            {
                Body = body,
                ListIndex = _summedList,
                Type = body.Type,
            }
            : throw new FormulaException(
                "sum adds up a column of a list, as in sum(layers.t). To add other values, use +.",
                sum
            );
    }

    private Binary VisitBinary(Binary binary)
    {
        var op = binary.Operator;
        if (op is Operator.And or Operator.Or)
        {
            return binary with
            {
                Left = Condition(binary.Left),
                Right = Condition(binary.Right),
                Type = DataType.Condition,
            };
        }

        if (op is Operator.Multiply or Operator.Divide or Operator.Power)
        {
            return VisitProduct(binary);
        }

        if (op.IsComparison() && binary.Parts.Any(side => side is Binary inner && inner.Operator.IsComparison()))
        {
            throw new FormulaException("Comparisons cannot be chained. Write a < b and b < c.", binary);
        }

        var sides = Alike(binary.Parts, $"The two sides of {op.Text()}", null);
        if (!(op is Operator.Equal or Operator.NotEqual && sides[0].Type.Kind == DataKind.Choice))
        {
            RequireQuantity(sides[0]);
        }

        return binary with
        {
            Left = sides[0],
            Right = sides[1],
            Type = op.IsComparison() ? DataType.Condition : sides[0].Type,
        };
    }

    private Binary VisitProduct(Binary binary)
    {
        var left = Quantity(binary.Left);
        var isPower = binary.Operator == Operator.Power;
        var right = isPower ? Quantity(binary.Right, Dimension.Number, "An exponent") : Quantity(binary.Right);
        var dimension = binary.Operator switch
        {
            Operator.Multiply => left.Type.Dimension * right.Type.Dimension,
            Operator.Divide => left.Type.Dimension / right.Type.Dimension,
            _ => Raise(binary, left.Type.Dimension, right),
        };
        return binary with { Left = left, Right = right, Type = DataType.Of(dimension) };
    }

    private Call VisitCall(Call call)
    {
        var what = $"The argument of {call.Function.Word()}";
        Expr[] arguments = call.Function switch
        {
            Function.Min or Function.Max => Alike(call.Arguments, $"The arguments of {call.Function.Word()}", null),
            Function.Sqrt or Function.Abs => [Quantity(call.Arguments[0])],
            Function.Sin or Function.Cos or Function.Tan => [Quantity(call.Arguments[0], Dimension.Angle, what)],
            _ => [Quantity(call.Arguments[0], Dimension.Number, what)],
        };
        var dimension = RequireQuantity(arguments[0]).Type.Dimension;
        return call with
        {
            Arguments = arguments,
            Type = DataType.Of(
                call.Function switch
                {
                    Function.Min or Function.Max or Function.Abs => dimension,
                    Function.Sqrt => dimension.Power(new Rational(1, 2)),
                    Function.Asin or Function.Acos or Function.Atan => Dimension.Angle,
                    _ => Dimension.Number,
                }
            ),
        };
    }

    /// <summary>Checks nodes that must all have one type.</summary>
    private Expr[] Alike(IReadOnlyList<Expr> nodes, string what, DataType? expected)
    {
        var leader = Math.Max(0, nodes.ToList().FindIndex(node => !Adapts(node)));
        var first = Visit(nodes[leader], expected);
        var typed = nodes.Select((node, index) => index == leader ? first : Visit(node, first.Type)).ToArray();
        return Array.Find(typed, node => !node.Type.Matches(first.Type)) is { } odd
            ? throw new FormulaException(
                $"{what} must have the same dimension or type, but one is {Describe(first.Type)} and this is {Describe(odd.Type)}.{Hint(odd)}",
                odd
            )
            : typed;
    }

    private Expr Condition(Expr node, string remedy = "Write a comparison, such as P > 0.")
    {
        var typed = Visit(node, DataType.Condition);
        return typed.Type.Kind == DataKind.Condition
            ? typed
            : throw new FormulaException($"A condition is needed here, not {Describe(typed.Type)}. {remedy}", typed);
    }

    private Expr Quantity(Expr node) => RequireQuantity(Visit(node, null));

    private Expr Quantity(Expr node, Dimension dimension, string what)
    {
        var typed = Quantity(node);
        var remedy =
            dimension == Dimension.Angle
                ? "Write [45 deg], or x * [1 rad]."
                : "Divide it by its unit, as in fc / [1 MPa].";
        return typed.Type.Dimension == dimension
            ? typed
            : throw new FormulaException(
                $"{what} must be {Describe(DataType.Of(dimension))}, not {Describe(typed.Type)}. {remedy}",
                typed
            );
    }

    private static Expr RequireQuantity(Expr typed) =>
        typed.Type.Kind == DataKind.Quantity
            ? typed
            : throw new FormulaException(
                $"A number or quantity is needed here, not {Describe(typed.Type)}. Use if(…) to turn it into one.",
                typed
            );
}
