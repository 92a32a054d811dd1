using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A code: its rule sets, its notes, and the clauses that it does and does not check.</summary>
internal static class CodePage
{
    public static List<Block> Blocks(DesignCode code)
    {
        var covered = code.Covers.Concat(code.RuleSets.SelectMany(Cover.Of)).Where(cover => cover.IsCovered);
        var open = code
            .Covers.Where(cover => Coverage.IsOpen(cover, code.RuleSets))
            .Concat(code.RuleSets.SelectMany(ruleSet => Coverage.LeftOpen(ruleSet, code.RuleSets)));
        return
        [
            new Paragraph($"{code.Title}. Revision {code.Revision}, SHA-256 {code.Sha256}."),
            .. Callout.IfAny(Tone.Warning, "Notes", code.Notes),
            new Heading(1, "Rule sets"),
            RuleList.Table(code.RuleSets),
            new Paragraph(
                "Each is applied if it suits the member, and is not required where the member has no demand for it."
            ),
            .. Clauses("What it checks", covered),
            .. Clauses("What it does not check", open.DistinctBy(cover => cover.Subject)),
        ];
    }

    private static Block[] Clauses(string heading, IEnumerable<Cover> covers)
    {
        var rows = covers
            .DistinctBy(cover => (cover.Clause, cover.Subject))
            .Select(cover => new TableRow([cover.Clause, cover.Subject]))
            .ToList();
        return rows.Count == 0 ? [] : [new Heading(1, heading), new Table([new("Clause"), new("Subject")], rows)];
    }
}
