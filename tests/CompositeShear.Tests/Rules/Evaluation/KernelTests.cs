using CompositeShear.Rules;

namespace CompositeShear.Tests.Rules.Evaluation;

/// <summary>Compiled code against the interpreter, on random rules whose steps divide by zero, overflow and read what is not there.</summary>
public class KernelTests
{
    private static readonly double[] Ordinary = [1, 2, 3, 0.5, 2.5, 1 + 1e-13],
        Odd = [double.NaN, double.NaN, 0, -0.0, -1, 1e308, -1e308, 1e-320, 1e200, double.PositiveInfinity];
    private static readonly RuleLibrary Library = Toy.Library.WithHook(new Fussy());

    [Fact]
    public void Any_rule_gives_the_same_values_compiled_and_interpreted()
    {
        var (random, runs, compiled) = (new Random(2026), 0, 0);
        for (var i = 0; i < 300 * Seeded.Scale; i++)
        {
            // A rule set's own steps must all have a value. Those of a part need none unless they are used.
            var writer = new RandomRule(random);
            var (part, own) = (writer.Part(), writer.RuleSet());
            var rule = Library
                .WithText(part, "part.yaml")
                .WithText(Toy.Header + own, "toy.yaml")
                .Find("toy")
                .Bind("bar");
            var kernel = new Kernel(rule, rule.Inputs.Where(_ => random.Next(5) > 0));
            var runner = kernel.NewRunner();
            for (var member = 0; member < 40; member++, runs++)
            {
                foreach (var modelItem in kernel.Open)
                {
                    double[][] rows =
                    [
                        .. Enumerable.Range(0, random.Next(1, 3)).Select(_ => random.GetItems(Ordinary, 1)),
                    ];
                    runner.Lists[modelItem.Index] = rows;
                    runner.Inputs[modelItem.Index] =
                        modelItem.Type.Kind == DataKind.Quantity
                            ? random.GetItems(random.Next(5) > 0 ? Ordinary : Odd, 1)[0]
                        : random.Next(8) == 0 ? double.NaN
                        : modelItem.Type.Kind == DataKind.List ? rows.Length
                        : random.Next(2);
                }

                runner.SetAsd(random.Next(10) == 0);
                compiled += KernelAssert.Agrees(kernel, runner, $"{part}\n{own}") ? 1 : 0;
            }
        }

        // Both the compiled code and its giving up must have been put to work.
        Assert.InRange((double)compiled / runs, 0.1, 0.9);
    }

    [Fact]
    public void A_member_is_not_given_the_reason_of_the_one_before()
    {
        var rule = Library
            .WithText(
                Toy.Header
                    + """
                    steps:
                      - {id: twice, when: 1 / (x + 2) > 0, hook: fussy, with: {value: x}}
                      - {id: Vn, formula: "twice * [1 N]"}
                    result: {nominal: Vn}
                    """,
                "toy.yaml"
            )
            .Find("toy")
            .Bind("bar");
        var kernel = new Kernel(rule, rule.Inputs);
        var runner = kernel.NewRunner();

        Assert.Equal("It is negative.", Reason(-1));
        Assert.StartsWith("twice cannot be calculated for this member: its formula divides by zero", Reason(-2));

        string Reason(double x)
        {
            runner.Inputs[rule.Find("x").Index] = x;
            var status = kernel.Run(runner).Status;
            return new Diagnosis(runner).Reason(status, UnitSystem.SI);
        }
    }

    private sealed class RandomRule(Random random)
    {
        private readonly List<string> _numbers = ["x", "y", "z", "n"],
            _truths = [];

        public string Part() =>
            $$"""
                part: spare
                inputs:
                  y: {dimension: number, default: 2, min: -5}
                  z: {dimension: number, default_formula: "{{Pick("3", "y + 1", "1 / y", "min(x, y)", "-y * 0")}}"}
                  n: {dimension: number, integer: true, default: 1}
                  way: {choices: [up, down], default: up}
                  rows: {items: {w: {dimension: number} } }
                steps:
                {{string.Join('\n', Enumerable.Range(0, random.Next(1, 4)).Select(Step))}}
                """;

        public string RuleSet() =>
            $$"""
                include: [spare]
                steps:
                {{string.Join('\n', Enumerable.Range(4, random.Next(0, 4)).Select(Step))}}
                  - {id: Vn, formula: "{{Number(1)}} * [1 N]"}
                  - {id: Vr, {{When()}}formula: "Vn * {{Number(0)}}"}
                limits:
                  - {id: only, {{When()}}require: "{{Truth(2)}}", else: {{Pick(
                    "warning",
                    "out-of-scope",
                    "not-applicable",
                    "invalid"
                )}}, why: Not met.}
                result: {nominal: Vn, design: Vr, demand: Vu}
                """;

        private string Step(int index)
        {
            var (id, kind) = ($"s{index}", random.Next(8));
            var body =
                When()
                + kind switch
                {
                    0 => $"hook: fussy, with: {{value: \"{Number(1)}\"}}",
                    1 => $"formula: \"{Truth(2)}\"",
                    2 => $"formula: \"sum(rows.w * {Number(1)})\"",
                    _ => $"formula: \"{Number(3)}\"",
                };
            (kind == 1 ? _truths : _numbers).AddRange(kind == 0 ? [id, $"{id}.other"] : [id, id]);
            return $"  - {{id: {id}, {body}}}";
        }

        private string When() => random.Next(4) == 0 ? $"when: \"{Truth(1)}\", " : "";

        private string Number(int depth) =>
            (depth == 0 ? random.Next(2) : random.Next(9)) switch
            {
                0 when random.Next(2) == 0 => Pick("0", "1", "2", "0.5", "1e300"),
                0 or 1 => Pick([.. _numbers]),
                2 or 3 or 4 => $"({Number(depth - 1)} {Pick("+", "-", "*", "/")} {Number(depth - 1)})",
                5 => $"{Pick("min", "max")}({Number(depth - 1)}, {Number(depth - 1)})",
                6 => $"{Pick("sqrt", "abs", "exp", "ln", "floor", "ceil", "-")}({Number(depth - 1)})",
                7 => $"(({Number(depth - 1)})^{Pick("2", "0", "0.5", "(-1)", "y")})",
                _ => $"if({Truth(depth - 1)}, {Number(depth - 1)}, {Number(depth - 1)})",
            };

        private string Truth(int depth) =>
            (depth == 0 ? random.Next(4) : random.Next(8)) switch
            {
                0 => Pick("given(x)", "given(y)", "given(rows)", "way == 'up'", "way != 'up'"),
                1 when _truths.Count > 0 => Pick([.. _truths]),
                < 4 => $"{Number(depth)} {Pick("<", "<=", ">", ">=", "==", "!=")} {Number(depth)}",
                4 or 5 => $"({Truth(depth - 1)} {Pick("and", "or")} {Truth(depth - 1)})",
                6 => $"(not ({Truth(depth - 1)}))",
                _ => $"if({Truth(depth - 1)}, {Truth(depth - 1)}, {Truth(depth - 1)})",
            };

        private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }

    /// <summary>Fails, throws, forgets an output or overflows, by its input.</summary>
    private sealed class Fussy()
        : Hook(
            "fussy",
            [new("value", Dimension.Number)],
            [new("twice", Dimension.Number), new("other", Dimension.Number)]
        )
    {
        public override void Run(HookCall context)
        {
            var value = context.Inputs[0];
            context.Outputs[0] = value == 3 ? throw new InvalidOperationException("Three.") : 2 * value;
            if (value < 0)
            {
                context.Fail("It is negative.");
            }
            else if (value != 0.5)
            {
                context.Outputs[1] = 1 / value;
            }
        }
    }
}
