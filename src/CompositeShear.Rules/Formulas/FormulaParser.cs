using System.Globalization;
using NCalc;

namespace CompositeShear.Rules;

/// <summary>Has NCalc parse a formula, and turns its nodes into our own tree, which carries units and positions.</summary>
internal sealed class FormulaParser
{
    private static readonly string[] FunctionNames = Keyword.All<Function>();
    private readonly FormulaLexer _lexer;

    private FormulaParser(FormulaLexer lexer) => _lexer = lexer;

    /// <summary>The words that a formula gives a meaning, and that so cannot name an input or a step.</summary>
    public static string[] ReservedWords { get; } = ["and", "or", "not", "pi"];

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Expr Parse(string text)
    {
        var lexer = new FormulaLexer(text);
        try
        {
            var options = new LogicalExpressionParserOptions();
            var parsed = LogicalExpressionParser.Parse(lexer.Prepared, options, CultureInfo.InvariantCulture);
            return new FormulaParser(lexer).Convert(parsed);
        }
        catch (Exception exception) when (exception is NCalc.Exceptions.NCalcException or NotSupportedException)
        {
            throw new FormulaException(
                "The formula cannot be read. Add parentheses to show what is meant.",
                0,
                text.Length
            );
        }
    }

    private static Operator OperatorOf(BinaryExpressionType type) =>
        type switch
        {
            BinaryExpressionType.Or => Operator.Or,
            BinaryExpressionType.And => Operator.And,
            BinaryExpressionType.Equal => Operator.Equal,
            BinaryExpressionType.NotEqual => Operator.NotEqual,
            BinaryExpressionType.Lesser => Operator.Less,
            BinaryExpressionType.LesserOrEqual => Operator.LessOrEqual,
            BinaryExpressionType.Greater => Operator.Greater,
            BinaryExpressionType.GreaterOrEqual => Operator.GreaterOrEqual,
            BinaryExpressionType.Plus => Operator.Add,
            BinaryExpressionType.Minus => Operator.Subtract,
            BinaryExpressionType.Times => Operator.Multiply,
            BinaryExpressionType.Div => Operator.Divide,
            BinaryExpressionType.Exponentiation => Operator.Power,
            _ => throw new NotSupportedException(),
        };

    private static Expr CallOf(Reference name, Expr[] arguments)
    {
        var word = name.Name.ToLowerInvariant();
        return (word, arguments) switch
        {
            ("if", [var condition, var then, var otherwise]) => new Branch(condition, then, otherwise),
            ("if", _) => throw Fault("if takes three arguments: if(condition, then, otherwise)."),
            ("given", [Reference target]) => new Given(target),
            ("given", _) => throw Fault("given takes the name of one input or step: given(Vu)."),
            ("sum", [var body]) => new Sum(body),
            ("sum", _) => throw Fault("sum takes one formula that uses the fields of a list: sum(layers.t)."),
            ("log", _) => throw Fault("'log' could mean the natural or the base-10 logarithm. Write ln or log10."),
            _ => MathCallOf(name, word, arguments),
        };

        FormulaException Fault(string message) => new(message, name);
    }

    private static Call MathCallOf(Reference name, string word, Expr[] arguments)
    {
        var index = Array.IndexOf(FunctionNames, word);
        if (index < 0)
        {
            var suggestion = Spelling.Suggest(word, [.. FunctionNames, "if", "given", "sum"]);
            throw new FormulaException(
                $"Unknown function '{name.Name}'. For a product, write {name.Name} * (…). {suggestion}",
                name
            );
        }

        var function = (Function)index;
        var takesSeveral = function is Function.Min or Function.Max;
        if (takesSeveral && arguments.Length == 1)
        {
            throw new FormulaException($"{word} takes two or more arguments.", name);
        }

        if (!takesSeveral && arguments.Length > 1)
        {
            throw new FormulaException($"{word} takes one argument. Write decimals with a point.", name);
        }

        return new Call(function, arguments);
    }

    private Expr Convert(LogicalExpression node) =>
        node switch
        {
            Identifier placeholder => _lexer.LeafOf(placeholder.Name),
            UnaryExpression { Type: UnaryExpressionType.Negate } unary => ConvertUnary(Operator.Negate, unary),
            UnaryExpression { Type: UnaryExpressionType.Not } unary => ConvertUnary(Operator.Not, unary),
            BinaryExpression binary => ConvertBinary(binary),
            NCalc.Function call => ConvertCall(call),
            _ => throw new NotSupportedException(),
        };

    private Unary ConvertUnary(Operator op, UnaryExpression node)
    {
        var operand = Convert(node.Expression);
        return new Unary(op, operand) { Start = operand.Start, End = operand.End };
    }

    private Binary ConvertBinary(BinaryExpression node)
    {
        var left = Convert(node.LeftExpression);
        var right = Convert(node.RightExpression);
        return new Binary(OperatorOf(node.Type), left, right) { Start = left.Start, End = right.End };
    }

    private Expr ConvertCall(NCalc.Function node)
    {
        var name = (Reference)Convert(node.Identifier);
        Expr[] arguments = [.. node.Parameters.Select(Convert)];
        return CallOf(name, arguments) with { Start = name.Start, End = arguments[^1].End + 1 };
    }
}
