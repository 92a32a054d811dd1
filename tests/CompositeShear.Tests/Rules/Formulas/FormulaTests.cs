using System.Globalization;
using CompositeShear.Rules;
using CsCheck;

namespace CompositeShear.Tests.Rules.Formulas;

public class FormulaTests
{
    [Theory]
    [InlineData("D^2", 372100)] // NCalc's ^ is XOR, which gives 608.
    [InlineData("2 * D^2 + 1", 744201)] // XOR binds more loosely than + and *.
    [InlineData("-D^2", -372100)]
    [InlineData("D**2", 372100)]
    [InlineData("2^(-x) * 8", 1)]
    [InlineData("2^x^2", 512)]
    [InlineData("200000*20000", 4e9)] // Overflows Int32.
    [InlineData("7 / 2", 3.5)]
    [InlineData("8 / 4 / 2", 1)]
    [InlineData("8 - 4 - 2", 2)]
    [InlineData("min(4, x, 5, 6)", 3)]
    [InlineData("Max(1, 2, x)", 3)]
    [InlineData("if(not (x > 5), 1, 2)", 1)]
    [InlineData("if(x > 5 and x > 6 or x < 4, 1, 2)", 1)]
    [InlineData("sin([30 deg])", 0.5)]
    [InlineData("[75 ksi] / [75000 psi]", 1)]
    [InlineData("if([75000 psi] <= [75 ksi] and [75 ksi] <= [75000 psi], 1, 2)", 1)]
    public void A_formula_means_what_an_engineer_means(string formula, double expected) =>
        Assert.Equal(expected, Toy.Value(formula, ("D", 610), ("x", 3)), 1e-12 * Math.Abs(expected));

    [Theory]
    [InlineData("1 < 5 < 3", "cannot be chained")]
    [InlineData("1 = 5 < 3", "cannot be chained")] // NCalc binds = more loosely than <.
    [InlineData("not x > 1", "not (a > b)")]
    [InlineData("2**-x", "x^(-2)")]
    [InlineData("log(x)", "ln or log10")]
    [InlineData("sqr(x)", "Did you mean 'sqrt'?")]
    [InlineData("min(x)", "two or more")]
    [InlineData("X + 1", "Did you mean 'x'?")]
    [InlineData("[1 mm] + [1 kN]", "length (mm) and this is force (kN)")]
    [InlineData("[2 mm]^x", "constant fraction")]
    [InlineData("sin(x)", "[45 deg]")]
    [InlineData("ln([2 MPa])", "Divide it by its unit")]
    [InlineData("if(x, 1, 2)", "A condition is needed")]
    [InlineData("(x > 1) + 1", "must have the same dimension or type")]
    public void What_would_be_a_wrong_answer_is_refused_with_a_remedy(string formula, string message) =>
        Assert.Contains(message, Assert.Throws<FormulaException>(() => Toy.Formula(formula, ("x", 3))).Message);

    [Theory]
    [InlineData("")]
    [InlineData("x +")]
    [InlineData("(x")]
    [InlineData("2 x")]
    [InlineData("x % 2")]
    [InlineData("x << 2")]
    [InlineData("x > 1 ? 1 : 2")]
    [InlineData("#2026/01/01#")]
    [InlineData("x!")]
    [InlineData("1e999")]
    [InlineData("System.IO.File.ReadAllText('a')")]
    public void Only_arithmetic_is_accepted(string formula) =>
        Assert.Throws<FormulaException>(() => Toy.Formula(formula, ("x", 3)));

    [Theory]
    [InlineData("sqrt(-1) > 0")]
    [InlineData("not (sqrt(-1) > 0)")]
    [InlineData("if(sqrt(-1) > 0, 1, 2)")]
    [InlineData("min(1, sqrt(-1))")]
    [InlineData("min(1, 1 / 0)")]
    [InlineData("1 / (1 / 0)")]
    [InlineData("sqrt(-1)^0")]
    [InlineData("atan(1 / 0)")]
    public void What_has_no_value_never_becomes_a_number_or_a_truth(string formula) =>
        Assert.True(double.IsNaN(Toy.Value(formula)));

    [Fact]
    public void A_sum_of_50000_terms_and_deep_nesting_are_refused_before_they_overflow_the_stack()
    {
        Assert.Contains(
            "2000",
            Assert.Throws<FormulaException>(() => Toy.Formula(string.Join('+', Enumerable.Repeat("1", 50_000)))).Message
        );
        Assert.Contains(
            "40",
            Assert
                .Throws<FormulaException>(() => Toy.Formula(new string('(', 900) + "1" + new string(')', 900)))
                .Message
        );
        Assert.Equal(200, Toy.Value(string.Join('+', Enumerable.Repeat("1", 200))));
    }

    [Theory]
    [InlineData("max(1,5, x)", "'1,5' is read as two numbers, 1 and 5.")]
    [InlineData("min(x, 1,000.5)", "'1,000.5' is read as two numbers, 1 and 000.5.")]
    [InlineData("max(1, 5, x)", "")]
    [InlineData("max(x1,5)", "")]
    [InlineData("max([12,5 mm], x)", "")]
    public void A_comma_between_digits_is_warned_of(string formula, string warning) =>
        Assert.Equal(warning, DecimalCommas.Warning(formula)?.Split(" If ")[0] ?? "");

    [Fact]
    public void An_error_points_into_the_formula()
    {
        const string Text = "x * (1 + [2 ksi])";

        var lines = Assert.Throws<FormulaException>(() => Toy.Formula(Text, ("x", 3))).PointInto(Text).Split('\n');

        Assert.Equal(["    " + Text, "             ^^^^^^^"], lines[1..]);
    }

    [Fact]
    public void Random_formulas_evaluate_as_NCalc_evaluates_them()
    {
        var compared = 0;
        foreach (var text in Formulas(4).Take(1500))
        {
            var theirs = new NCalc.Expression(text, CultureInfo.InvariantCulture)
            {
                Parameters =
                {
                    ["a"] = 1.75,
                    ["b"] = -0.4,
                    ["c"] = 12.5,
                },
            };
            var ours = Toy.Value(text, ("a", 1.75), ("b", -0.4), ("c", 12.5));
            if (double.IsFinite(ours))
            {
                Assert.Equal(
                    Convert.ToDouble(theirs.Evaluate(), CultureInfo.InvariantCulture),
                    ours,
                    1e-9 * Math.Abs(ours)
                );
                compared++;
            }
        }

        Assert.InRange(compared, 1200, 1500);
    }

    [Fact]
    public void A_formula_written_back_reads_as_the_same_formula()
    {
        (string, double)[] numbers = [("a", 1.75), ("b", -0.4), ("c", 12.5)];
        Assert.All(Formulas(4).Take(500), text =>
            Assert.Equal(Toy.Value(text, numbers), Toy.Value(FormulaText.Write(Toy.Formula(text, numbers)), numbers))
        );
    }

    /// <summary>Formulas in the part of the language that NCalc reads as we do, with precedence left to the parser.</summary>
    private static Gen<string> Formulas(int depth)
    {
        var leaf = Seeded.OneOf("a", "b", "c", "2.5", "0.3", "7.0");
        if (depth == 0)
        {
            return leaf;
        }

        var part = Formulas(depth - 1);
        return Gen.Frequency((1, leaf), (7, Gen.Select(Gen.Int[0, 11], part, part, (form, x, y) => form switch
                    {
                        < 4 => $"{x} {"+-*/"[form]} {y}",
                        4 => $"({x})",
                        5 => $"(-({x}))",
                        6 => $"(Abs({x})**1.5)",
                        7 => $"Sqrt(Abs({x}))",
                        8 => $"Min({x}, {y})",
                        9 => $"Max({x}, {y})",
                        10 => $"if({x} < 1.2345 and b < a, {y}, c)",
                        _ => $"if({x} > 1.2345 or not (b < a), c, {y})",
                    })));
    }
}
