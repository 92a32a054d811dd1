using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Repo;

/// <summary>Generates docs/rules from the rule files: a page for each rule set, the catalogue, the member kinds and the table of clauses.</summary>
public class RuleDocsTests
{
    private static readonly RuleLibrary Library = BuiltIn.Library;

    [Fact]
    public void The_rule_pages_are_current()
    {
        var pages = Library.RuleSets.ToDictionary(Page, ruleSet =>
            Encoding.UTF8.GetString(CatalogueReport.Of(ruleSet, UnitSystem.SI).Render(ReportFormat.Markdown))
        );
        pages["README.md"] = Catalogue();
        pages["clauses.md"] = Clauses();
        pages["members.md"] = Kinds();

        Assert.All(pages, page => Generated.AssertCurrent($"docs/rules/{page.Key}", page.Value));
        Assert.Equal(
            pages.Keys.Order(),
            Directory.GetFiles(Repository.PathOf("docs/rules")).Select(Path.GetFileName).Order()
        );
    }

    private static string Page(RuleSet ruleSet) => $"{ruleSet.Family}-{ruleSet.Edition}.md";

    private static string Link(RuleSet ruleSet) => $"[`{ruleSet.Id}`]({Page(ruleSet)})";

    private static string Table(string header, IEnumerable<string[]> rows) =>
        $"| {header} |\n|{string.Concat(header.Split('|').Select(_ => "---|"))}\n"
        + string.Concat(
            rows.Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|")))} |\n")
        );

    private static string Catalogue() =>
        "# Rule sets\n\nThe pages in this folder are generated from the files in [rules/](../../rules). See also the [member kinds](members.md) and the\n"
        + "[clauses that are and are not covered](clauses.md). Provenance is `source` (checked against the publication), `restated` (from a work that\n"
        + "restates it), `inferred` (the source does not state it explicitly) or `unverified`. Single steps may be less well sourced than their rule set.\n"
        + "\n## Codes\n\n"
        + Table(
            "Code | Name | Rule sets",
            Library.Codes.Select(code =>
                new[] { $"`{code.Id}`", code.ShortTitle, string.Join(", ", code.RuleSets.Select(Link)) }
            )
        )
        + string.Concat(
            Library
                .RuleSets.GroupBy(r => (r.LimitState, r.Kind))
                .OrderByDescending(g => g.Key.LimitState)
                .ThenBy(g => g.Key.Kind)
                .Select(group =>
                    $"\n## {(group.Key.Kind == RuleKind.Code ? "Code provisions" : "Research equations")} for {group.Key.LimitState}\n\n"
                    + Table(
                        "Rule set | Title | Members | Provenance",
                        group.Select(r =>
                            new[] { Link(r), r.Title, string.Join(", ", r.AppliesTo), r.Provenance.Word() }
                        )
                    )
                )
        );

    private static string Clauses() =>
        "# Clauses that are and are not covered\n\nA clause that is not listed is not checked.\n"
        + string.Concat(
            Library
                .RuleSets.Where(r => r.Kind == RuleKind.Code)
                .Select(r =>
                    $"\n## {Link(r)}\n\n"
                    + Table(
                        "Clause | Subject | Covered",
                        Cover.Of(r) is [_, ..] covers
                            ? covers.Select(c => new[] { c.Clause, c.Subject, c.IsCovered ? "yes" : "**no**" })
                            : throw new InvalidOperationException($"{r.Id} has no 'covers'.")
                    )
                )
        );

    private static string Kinds() =>
        "# Member kinds\n\nA rule set asks only for the inputs that it uses, and its page lists those that it adds. Any unit of the right dimension will do.\n"
        + string.Concat(
            Library
                .MemberKinds.Select(Library.Kind)
                .Select(kind =>
                    $"\n## `{kind.Name}`\n\n{kind.Title}.{(kind.Note is null ? "" : " " + kind.Note)}\n\n"
                    + Table(
                        "Input | Meaning | Takes | Default",
                        kind.Bound.Definitions.OfType<InputDefinition>()
                            .Where(input => input.Id != DesignMethod.Input)
                            .Select(input =>
                                new[]
                                {
                                    $"`{input.Id}`",
                                    input.Title + (input.Note is null ? "" : $". {input.Note}"),
                                    InputWords.Takes(input, UnitSystem.SI),
                                    InputWords.Default(input, UnitSystem.SI) is { } value ? $"`{value}`" : "",
                                }
                            )
                    )
                )
        );
}
