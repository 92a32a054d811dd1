using System.Globalization;
using System.Text;

namespace CompositeShear.Rules;

/// <summary>
/// Prepares a formula for NCalc's parser, which gives no positions for messages and takes ^ for exclusive or. Each number,
/// name and quantity is replaced by a placeholder (x0, x1, …) that keeps its position. Only our own operators get through,
/// in a valid order and within the size limits.
/// </summary>
internal sealed class FormulaLexer
{
    private static readonly TypedOperator[] BinaryOperators =
    [
        new("**", Operator.Power),
        new("^", Operator.Power),
        new("<=", Operator.LessOrEqual),
        new("≤", Operator.LessOrEqual),
        new(">=", Operator.GreaterOrEqual),
        new("≥", Operator.GreaterOrEqual),
        new("==", Operator.Equal),
        new("=", Operator.Equal),
        new("!=", Operator.NotEqual),
        new("<>", Operator.NotEqual),
        new("≠", Operator.NotEqual),
        new("<", Operator.Less),
        new(">", Operator.Greater),
        new("+", Operator.Add),
        new("-", Operator.Subtract),
        new("−", Operator.Subtract),
        new("–", Operator.Subtract),
        new("*", Operator.Multiply),
        new("×", Operator.Multiply),
        new("·", Operator.Multiply),
        new("/", Operator.Divide),
    ];

    private readonly string _text;
    private readonly Stack<Parenthesis> _open = new();
    private readonly StringBuilder _prepared = new();
    private readonly List<Expr> _leaves = [];
    private int _at;

    /// <summary>The operator that was just read, or null if anything else was.</summary>
    private Operator? _last;

    public FormulaLexer(string text)
    {
        _text = text;
        if (text.Length > SizeLimits.FormulaLength)
        {
            throw new FormulaException(
                $"The formula is longer than the limit of {SizeLimits.FormulaLength} characters. Split it into steps.",
                0,
                1
            );
        }

        var expectsValue = true;
        while (SkipSpace())
        {
            expectsValue = expectsValue ? ReadBeforeValue() : ReadAfterValue();
        }

        if (expectsValue)
        {
            throw Fault("The formula ends where a value should follow. Complete it.");
        }

        if (_open.TryPeek(out var open))
        {
            throw new FormulaException("This parenthesis is never closed. Add ).", open.At, open.At + 1);
        }
    }

    /// <summary>The formula in NCalc's language.</summary>
    public string Prepared => _prepared.ToString();

    /// <summary>The number, name or quantity that a placeholder stands for.</summary>
    public Expr LeafOf(string placeholder) => _leaves[int.Parse(placeholder.AsSpan(1), CultureInfo.InvariantCulture)];

    public static bool IsNameCharacter(char c) => char.IsLetter(c) || char.IsAsciiDigit(c) || c == '_';

    private bool SkipSpace()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length;
    }

    /// <summary>Reads a value or what leads up to one, and says whether a value is still to come.</summary>
    private bool ReadBeforeValue()
    {
        var start = _at;
        switch (_text[_at])
        {
            case '(':
                Open(isCall: false);
                return true;
            case '-' or '−' or '–' when _last is Operator.Power:
                throw Fault("Put a negative exponent in parentheses, as in x^(-2).");
            case '-' or '−' or '–' when _last is Operator.Negate or Operator.Not:
                throw Fault("There are two signs in a row. Remove one, or use parentheses.");
            case '-' or '−' or '–':
                PassOperator(Operator.Negate, 1);
                return true;
            case '[':
                PassLeaf(QuantityLiteral(Enclosed("]"), start), start);
                return false;
            case '\'' or '‘' or '’':
                PassLeaf(new Word(Enclosed("'‘’")), start);
                return false;
            case '"' or '“':
                PassLeaf(new Word(Enclosed("\"”")), start);
                return false;
            case (>= '0' and <= '9') or '.':
                PassLeaf(Number(), start);
                return false;
            case var c when IsNameCharacter(c):
                return ReadName();
            default:
                throw Fault($"A number or a name is expected here, not '{_text[_at]}'.");
        }
    }

    private bool ReadName()
    {
        var start = _at;
        var name = NextName();
        _at += name.Length;
        if (name == "not")
        {
            if (_last is Operator.Power or Operator.Negate or Operator.Not)
            {
                throw Fault("'not' cannot follow a sign or a power. Use parentheses.");
            }

            PassOperator(Operator.Not, 0);
            return true;
        }

        PassLeaf(name == "pi" ? new Constant(Math.PI, "pi") : new Reference(name), start);
        var isCall = SkipSpace() && _text[_at] == '(' && name != "pi";
        if (isCall)
        {
            Open(isCall: true);
        }

        return isCall;
    }

    /// <summary>Reads what may follow a value, and says whether another value must come next.</summary>
    private bool ReadAfterValue()
    {
        var c = _text[_at];
        if (c == ')')
        {
            if (!_open.TryPop(out _))
            {
                throw Fault("This ) has no matching (. Remove it, or add the missing one.");
            }

            PassMark();
            return false;
        }

        if (c == ',')
        {
            if (!_open.TryPeek(out var open) || !open.IsCall)
            {
                throw Fault("A comma only separates a function's arguments. Write decimals with a point.");
            }

            PassMark();
            return true;
        }

        var word = NextName();
        if (word is "and" or "or")
        {
            PassOperator(word == "and" ? Operator.And : Operator.Or, word.Length);
            return true;
        }

        foreach (var (typed, op) in BinaryOperators)
        {
            if (_text.AsSpan(_at).StartsWith(typed))
            {
                PassOperator(op, typed.Length);
                return true;
            }
        }

        throw Fault(
            IsNameCharacter(c) || c is '(' or '['
                ? "An operator is missing here. Write * for a product, and put a quantity in brackets, as in [2 ksi]."
                : $"'{c}' is not an operator. Use + - * / ^, a comparison, and, or, not."
        );
    }

    private string NextName()
    {
        var end = _at;
        while (end < _text.Length && (IsNameCharacter(_text[end]) || (_text[end] == '.' && end > _at)))
        {
            end++;
        }

        return _text[_at..end];
    }

    private Constant Number()
    {
        var start = _at;
        while (_at < _text.Length && ContinuesNumber())
        {
            _at++;
        }

        var digits = _text[start.._at];
        return
            double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            ? new Constant(value, digits)
            : throw new FormulaException($"'{digits}' is not a number. Write one such as 0.6 or 2e5.", start, _at);
    }

    private bool ContinuesNumber() =>
        _text[_at] switch
        {
            (>= '0' and <= '9') or '.' => true,
            'e' or 'E' => _text.AsSpan(_at + 1).TrimStart("+-") is [>= '0' and <= '9', ..],
            '+' or '-' => _text[_at - 1] is 'e' or 'E',
            _ => false,
        };

    private Constant QuantityLiteral(string text, int start) =>
        QuantityParser.TryParse(text, out var typed, out var error)
            ? new Constant(
                typed.Quantity.Value,
                typed.Number.ToString("R", CultureInfo.InvariantCulture),
                typed.Unit.Text
            )
            {
                Type = DataType.Of(typed.Unit.Dimension),
            }
            : throw new FormulaException(error, start, _at);

    private string Enclosed(string closers)
    {
        var length = _text.AsSpan(_at + 1).IndexOfAny(closers);
        var inside =
            length >= 0
                ? _text.Substring(_at + 1, length)
                : throw Fault($"This bracket or quote is never closed. Add {closers[0]}.");
        _at += length + 2;
        return inside;
    }

    private void Open(bool isCall)
    {
        _open.Push(new(_at, isCall));
        if (_open.Count > SizeLimits.FormulaNesting)
        {
            throw Fault(
                $"The formula is nested deeper than the limit of {SizeLimits.FormulaNesting} levels. Split it into steps."
            );
        }

        PassMark();
    }

    private void PassLeaf(Expr leaf, int start)
    {
        _prepared.Append('x').Append(_leaves.Count);
        _leaves.Add(leaf with { Start = start, End = _at });
        _last = null;
    }

    private void PassOperator(Operator op, int typedLength)
    {
        _prepared.Append(' ').Append(op == Operator.Power ? "**" : op.Text()).Append(' ');
        _at += typedLength;
        _last = op;
    }

    /// <summary>Passes on the parenthesis or comma that comes next.</summary>
    private void PassMark()
    {
        _prepared.Append(_text[_at]);
        _at++;
        _last = null;
    }

    private FormulaException Fault(string message) => new(message, _at, _at + 1);

    private sealed record Parenthesis(int At, bool IsCall);

    private sealed record TypedOperator(string Text, Operator Operator);
}
