namespace CompositeShear.Rules;

/// <summary>
/// What a quantity measures, as powers of force, length and angle. Angle counts as a dimension so that degrees are never
/// taken for radians. The default value is a pure number.
/// </summary>
public readonly record struct Dimension
{
    internal Dimension(Rational force, Rational length, Rational angle)
    {
        ForcePower = force;
        LengthPower = length;
        AnglePower = angle;
    }

    /// <summary>A pure number.</summary>
    public static Dimension Number => default;

    /// <summary>A length, held in mm.</summary>
    public static Dimension Length => new(0, 1, 0);

    /// <summary>An area, held in mm².</summary>
    public static Dimension Area => new(0, 2, 0);

    /// <summary>A force, held in N.</summary>
    public static Dimension Force => new(1, 0, 0);

    /// <summary>A stress or modulus, held in MPa.</summary>
    public static Dimension Stress => new(1, -2, 0);

    /// <summary>A moment, held in N·mm.</summary>
    public static Dimension Moment => new(1, 1, 0);

    /// <summary>True for a force or a moment.</summary>
    internal bool IsLoad => this == Force || this == Moment;

    /// <summary>An angle, held in radians.</summary>
    public static Dimension Angle => new(0, 0, 1);

    /// <summary>The names that rule files use.</summary>
    internal static NamedDimension[] Named { get; } =
    [
        new("number", Number),
        new("length", Length),
        new("area", Area),
        new("volume", new(0, 3, 0)),
        new("inertia", new(0, 4, 0)),
        new("force", Force),
        new("stress", Stress),
        new("moment", Moment),
        new("angle", Angle),
    ];

    internal Rational ForcePower { get; }

    internal Rational LengthPower { get; }

    internal Rational AnglePower { get; }

    /// <summary>The dimension of a product.</summary>
    public static Dimension operator *(Dimension left, Dimension right) =>
        new(
            left.ForcePower + right.ForcePower,
            left.LengthPower + right.LengthPower,
            left.AnglePower + right.AnglePower
        );

    /// <summary>The dimension of a quotient.</summary>
    public static Dimension operator /(Dimension left, Dimension right) => left * right.Power(-1);

    /// <inheritdoc/>
    public bool Equals(Dimension other) =>
        ForcePower == other.ForcePower && LengthPower == other.LengthPower && AnglePower == other.AnglePower;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(ForcePower, LengthPower, AnglePower);

    /// <summary>The dimension's name, such as "stress", or its make-up, such as "force/length".</summary>
    public override string ToString()
    {
        foreach (var (name, dimension) in Named)
        {
            if (dimension == this)
            {
                return name;
            }
        }

        return Spell("force", "length", "angle");
    }

    internal Dimension Power(Rational exponent) =>
        new(ForcePower * exponent, LengthPower * exponent, AnglePower * exponent);

    /// <summary>Writes the dimension as a product of the given names, such as "kN/mm^2".</summary>
    internal string Spell(string force, string length, string angle)
    {
        List<string> above = [];
        List<string> below = [];
        Add(force, ForcePower);
        Add(length, LengthPower);
        Add(angle, AnglePower);
        below.Insert(0, above.Count == 0 ? "1" : string.Join('*', above));
        return string.Join('/', below);

        void Add(string name, Rational power)
        {
            if (power != 0)
            {
                var size = power.Numerator < 0 ? power * -1 : power;
                (power.Numerator < 0 ? below : above).Add(size == 1 ? name : name + "^" + size);
            }
        }
    }
}

internal sealed record NamedDimension(string Name, Dimension Dimension);
