namespace CompositeShear.Rules;

/// <summary>A piece of a formula's text.</summary>
internal abstract record Token;

/// <summary>A number, a quantity, a name or a choice.</summary>
internal sealed record ValueToken(Expr Value) : Token;

internal sealed record OperatorToken(Operator Operator) : Token;

/// <summary>A parenthesis or a comma.</summary>
internal sealed record MarkToken(char Mark) : Token;
