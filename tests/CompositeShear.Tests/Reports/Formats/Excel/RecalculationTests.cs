using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Tests.RuleSets;

namespace CompositeShear.Tests.Reports.Formats.Excel;

public class RecalculationTests
{
    public static TheoryData<string> Ids => EmbeddedExampleTests.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_workbook_is_valid_and_holds_the_values_that_its_formulas_give(string id)
    {
        foreach (var members in Examples(id))
        {
            var check = Check(members[^1], id, UnitSystem.US);
            var file = Book.Bytes(check);
            using var cached = new Book(file, recalculates: false);

            Assert.Empty(OpenXml.XlsxErrors(file));
            Assert.Equal(check.Results[0].Status.Word(), cached["status"].GetText());
            Assert.Empty(Book.UntrueValues(file));
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Typing_other_inputs_gives_what_cshear_gives_for_them(string id)
    {
        var compared = 0;
        foreach (
            var (members, units) in Examples(id)
                .Select(members => (members, UnitSystem.SI))
                .Append((Examples(id).First(), UnitSystem.US))
        )
        {
            // The comparison reads one column of values. Sheets with both planes are in LoadCaseWorkbookTests.
            var start = units == UnitSystem.SI ? members[0] : members.Last(member => HasOnePlane(member, id));
            using var book = new Book(Book.Bytes(Check(start, id, units)));
            foreach (
                var expected in Variations(start, members)
                    .Select(member => TryCheck(member, id, units))
                    .OfType<Calculation>()
            )
            {
                book.Retype(expected);
                Assert.Empty(book.Differences(expected));
                compared += book["status"].Equals("stale") ? 0 : 1;
            }
        }

        Assert.True(compared >= 6, $"Only {compared} members had a status to compare.");
    }

    [LibreOfficeFact]
    public void LibreOffice_recalculates_every_rule_set_to_what_cshear_gives()
    {
        var cases = BuiltIn
            .Library.RuleSets.Select(ruleSet => (ruleSet.Id, Members: Examples(ruleSet.Id).First()))
            .Select(
                (item, i) =>
                {
                    var (start, units) = (item.Members[0], i % 2 == 0 ? UnitSystem.SI : UnitSystem.US);
                    var expected = Variations(start, item.Members)
                        .Skip(1)
                        .Select(member => TryCheck(member, item.Id, units))
                        .First(result => result?.Outcome.HasValue == true);
                    using var book = new Book(Book.Bytes(Check(start, item.Id, units)));
                    book.Retype(expected);
                    return (Expected: expected, File: book.Save());
                }
            )
            .ToList();
        var quirks = ExcelDifferenceTests.Check(ExcelDifferenceTests.Member);
        cases.Add((quirks.Results[0], Book.WithoutValues(Book.Bytes(quirks))));

        var files = LibreOffice.Convert([.. cases.Select(item => item.File)], "xlsx", "xlsx");

        Assert.All(cases.Zip(files), item =>
        {
            using var book = new Book(item.Second, recalculates: false);
            Assert.Empty(
                book.Differences(item.First.Expected)
                    .Select(difference => $"{item.First.Expected.RuleSet.Id}: {difference}")
            );
        });
    }

    private static IEnumerable<List<Member>> Examples(string id) =>
        Example
            .Of(BuiltIn.Library.Find(id))
            .Select(example => example.Member)
            .GroupBy(member => member.Kind)
            .Select(members => members.ToList());

    private static MemberCheck Check(Member member, string id, UnitSystem units) =>
        BuiltIn.Library.Check(member with { Units = units }, id);

    private static bool HasOnePlane(Member member, string id)
    {
        var check = Check(member, id, UnitSystem.SI);
        return CompositeShear.Reports.Formats.Excel.RuleSheet.CountRuns(check, check.Results[0]) == 1;
    }

    private static Calculation TryCheck(Member member, string id, UnitSystem units) =>
        new ProblemList().Try(default, () => Check(member, id, units))?.Results[0];

    /// <summary>The other examples, which reach every branch; then the first with a light and a heavy demand, under ASD, and short of each input.</summary>
    private static IEnumerable<Member> Variations(Member start, List<Member> members) =>
        [
            .. members.Where(member =>
                member
                    .Inputs.Concat(start.Inputs)
                    .All(input =>
                        input.Text is not null
                        || member.Input(input.Key.Value)?.Flow() == start.Input(input.Key.Value)?.Flow()
                    )
            ),
            .. new[] { "1 kN", "90000 kN" }.SelectMany(force =>
                new[]
                {
                    start.With("Vu", force),
                    start.With("Vu", force).With("phi", "0.8"),
                    start.With("N", force).With("phi", "0.8"),
                }
            ),
            start.With("Vu", "1 kN").With("method", "asd"),
            .. start
                .Inputs.Where(input => input.Text is not null)
                .Take(4)
                .Select(input => start.Without(input.Key.Value)),
        ];
}
