using CompositeShear.Rules;

namespace CompositeShear.Tests.Rules.Reading;

public class YamlReaderTests
{
    [Theory]
    [InlineData("when: ! given(a)", 1, "write 'not' for !")]
    [InlineData("title: *Check this", 1, "quotes")]
    [InlineData("title: Pier #3", 1, "starts a comment")]
    [InlineData(
        "project: {date: March 2, 2026}",
        1,
        "'date: March 2, 2026' ends the value, because it is inside { }. Put quotes"
    )]
    [InlineData(
        "step: {formula: max(a, 2)}",
        1,
        "'formula: max(a, 2)' ends the value, because it is inside { }. Put quotes"
    )]
    [InlineData(
        "inputs: {Vu: 1,500 kip}",
        1,
        "'Vu: 1,500 kip' ends the value, because it is inside { }. Write the number"
    )]
    [InlineData("a: 1\ntitle: Pier 3: north\nb: 2", 2, "contains a colon")]
    [InlineData("a: 1\ntitle: [Draft] pier\nb: 2", 2, "read as a list")]
    [InlineData("a: 1\ntitle: \"Big\" pier\nb: 2", 2, "Text follows the closing quote")]
    [InlineData("a: 1\ntitle: \"Big pier\nb: 2", 2, "never closed")]
    [InlineData("a: 1\ntitle: @north\nb: 2", 2, "cannot start with @")]
    [InlineData("a: 1\nlogo: \"C:\\images\\firm.png\"", 2, "Use single quotes")]
    [InlineData("inputs:\n  D: 2 in\n  t:1 in\n  Fy: 5 ksi", 3, "a colon and a space after 't'")]
    [InlineData("inputs:\n  D = 2 in\n  t: 1 in", 2, "a colon and a space after 'D'")]
    [InlineData("inputs:\n  D: 2 in\n\tt: 1 in", 3, "spaces, not tabs")]
    [InlineData("inputs:\n  D: 2 in\n   t: 1 in", 3, "line up")]
    [InlineData("inputs:\n    D: 2 in\n  t: 1 in", 3, "line up")]
    public void A_slip_is_named_with_its_line(string yaml, int line, string cause)
    {
        var problem = Assert.Single(ProblemsOf(yaml));

        Assert.Contains(cause, problem.Message);
        Assert.Equal(line, problem.Line);
    }

    [Theory]
    [InlineData("title: !Check this", "!Check this")]
    [InlineData("title: !Draft", "!Draft")]
    [InlineData("title: &Sons bridge", "&Sons bridge")]
    [InlineData("title: \"!Check this\"", "!Check this")]
    [InlineData("title: !!str 2024", "2024")]
    [InlineData("title: &name Pier 3\nproject: *name", "Pier 3")]
    [InlineData("checked_by: JS, PE #41234\r\nnumber: 1", "JS, PE #41234")]
    [InlineData("checked_by: JS # to be confirmed", "JS")]
    [InlineData("D: &spare 24 in", "24 in")]
    public void Text_keeps_every_word_that_was_meant(string yaml, string text)
    {
        var problems = new ProblemList();

        var map = (YamlMap)YamlReader.Read(yaml, "file.yaml", problems);

        Assert.Empty(problems.All);
        Assert.Equal(text, ((YamlText)map.Entries[0].Value).Value);
    }

    [Fact]
    public void A_package_keeps_the_text_that_its_release_accepted() =>
        Assert.Empty(PackagedText.Read(() => ProblemsOf("when: ! given(a)")));

    private static IReadOnlyList<Problem> ProblemsOf(string yaml)
    {
        var problems = new ProblemList();
        problems.Try(default, () => YamlReader.Read(yaml, "file.yaml", problems));
        return problems.All;
    }
}
