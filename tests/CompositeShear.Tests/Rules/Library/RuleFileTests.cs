using System.Security.Cryptography;
using System.Text;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Rules.Library;

public class RuleFileTests
{
    private const string Body = "steps: [{id: Vn, formula: f * A}]\nresult: {nominal: Vn}\n";

    [Fact]
    public void Every_fault_is_reported_at_once_with_its_line()
    {
        var problems = Toy.Refusal(
            """
            steps:
              - {id: V1, dimension: force, formula: sqrt(f) * A}
              - {id: V2, dimension: force, formula: f * AA}
              - {id: V3, dimension: force, fromula: f * A}
              - {id: V4, dimension: forse, formula: f * A}
              - {id: V1, formula: f * A}
            result: {nominal: V2}
            """
        );

        Assert.All(problems, problem => Assert.Equal("toy.yaml", problem.File));
        (int Line, string Text)[] expected =
        [
            (8, "sqrt(fc * [1 ksi])"),
            (9, "Did you mean 'A'?"),
            (10, "Did you mean 'formula'?"),
            (11, "Did you mean 'force'?"),
            (12, "already defined"),
        ];
        Assert.All(expected, fault =>
            Assert.Contains(problems, problem => problem.Line == fault.Line && problem.Message.Contains(fault.Text))
        );
    }

    [Theory]
    [InlineData(
        "steps:\n  - {id: Vn, formula: 2 * V2}\n  - {id: V2, formula: Vn}\nresult: {nominal: Vn}",
        "Vn → V2 → Vn"
    )]
    [InlineData("steps:\n  - id: Vn\n    formula: [2 ksi] * A\nresult: {nominal: Vn}", "quotes")]
    [InlineData("steps:\n  - {id: Vn, formula: min(f * A, Vu)}\nresult: {nominal: Vn}", "quotes")]
    [InlineData("steps: [{id: Vn, formula: f > 0}]\nresult: {nominal: Vn}", "must be a quantity")]
    [InlineData("steps: [{id: A, formula: d * d}, {id: Vn, formula: f * A}]\nresult: {nominal: Vn}", "already defined")]
    [InlineData("steps: [{id: Vn, formula: f * A, for: [rod]}]\nresult: {nominal: Vn}", "applies_to")]
    [InlineData(
        "steps: [{id: Vn, cases: [{when: x > 1, formula: f * A}]}]\nresult: {nominal: Vn}",
        "The last must have none"
    )]
    [InlineData(Body + "include: [../secret]", "no part")]
    [InlineData(Body + "notes: [{a: b}\0", "not valid YAML")]
    [InlineData(Body + "format: 2", "Update CompositeShear")]
    [InlineData(Body + "kind: research", "Duplicate key")]
    [InlineData(Body + "inputs: {y: {dimension: length, default: 5}}", "no unit")]
    [InlineData(Body + "inputs: {y: {dimension: number, default: 5, max: 1}}", "at most 1")]
    public void A_faulty_rule_is_refused_with_the_cause(string body, string message) =>
        Assert.Contains(Toy.Refusal(body), problem => problem.Message.Contains(message));

    [Fact]
    public void A_part_is_shared_changed_key_by_key_and_calculated_only_where_used()
    {
        var library = Toy.Library.WithText(
            "part: shared\nsteps:\n  - {id: k, title: Factor, formula: 2}\n  - {id: V0, formula: k * f * A}\n  - {id: idle, formula: x}"
        );

        var result = Toy.Run(
            "include: [shared]\nsteps: [{id: k, formula: 3}]\nresult: {nominal: V0}",
            library: library
        );

        Assert.Equal((30, "Factor"), (result.KiloNewtons(), result.Find("k").Title));
        Assert.Null(result.Find("idle"));
    }

    [Fact]
    public void Parts_that_include_each_other_are_refused()
    {
        var library = Toy.Library.WithText("part: one\ninclude: [two]").WithText("part: two\ninclude: [one]");

        Assert.Contains(
            "one → two → one",
            Assert.Single(Toy.Refusal(Body + "include: [one]", library: library)).Message
        );
    }

    [Fact]
    public void The_hash_is_that_of_the_file_whatever_its_line_ends_and_covers_its_parts()
    {
        static string Hash(string part, string text) =>
            Toy.Library.WithText($"part: shared\ntitle: {part}").WithText(text).Find("toy").Sha256;
        const string Text = Toy.Header + Body;

        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text))),
            Hash("a", Text.Replace("\n", "\r\n"))
        );
        Assert.NotEqual(Hash("a", Text + "include: [shared]"), Hash("b", Text + "include: [shared]"));
    }

    [Fact]
    public void A_bare_family_is_its_newest_edition_and_an_id_is_never_taken_twice()
    {
        var library = Toy
            .Library.WithText(Toy.Header.Replace("\"1\"", "10") + Body)
            .WithText(Toy.Header.Replace("\"1\"", "9") + Body);

        Assert.Equal("toy@10", library.Find("toy").Id);
        Assert.Contains("'toy@9' or 'toy@10'", Assert.Throws<InputException>(() => library.Find("toy@11")).Message);
        Assert.Contains(
            "already defined",
            Assert
                .Throws<InputException>(() =>
                    library.WithText(Toy.Header.Replace("\"1\"", "9") + Body + "title: Other")
                )
                .Message
        );
    }

    [Fact]
    public void The_longest_chain_of_steps_is_evaluated_and_one_more_is_refused()
    {
        static string Chain(int count) =>
            "steps:\n"
            + string.Concat(
                Enumerable
                    .Range(0, count)
                    .Select(i => $"  - {{id: s{i}, formula: {(i == count - 1 ? "f * A" : $"s{i + 1} + f * A")}}}\n")
            )
            + "result: {nominal: s0}";

        Assert.Equal(19_950, Toy.Run(Chain(1995)).KiloNewtons());
        Assert.Contains("at most 2000", Assert.Single(Toy.Refusal(Chain(1996))).Message);
    }

    [Theory]
    [InlineData("aliases", "limit of 200000")]
    [InlineData("depth", "limit of 32")]
    [InlineData("size", "limit of 1 MB")]
    public void Oversized_YAML_is_refused(string fault, string message)
    {
        var text = fault switch
        {
            "aliases" => "a0: &a0 [x, x]\n"
                + string.Concat(Enumerable.Range(1, 25).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")),
            "depth" => "a: " + new string('[', 100) + new string(']', 100),
            _ => "# " + new string('x', 1 << 20),
        };

        Assert.Contains(message, Assert.Throws<InputException>(() => Member.Parse(text)).Message);
    }
}
