using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>What comes last: the errata of the sources, their citations, and the ids and hashes of the rules.</summary>
internal static class Appendix
{
    /// <param name="checks">The calculations that the report prints.</param>
    /// <param name="level">The level of the headings.</param>
    public static List<Block> Of(IReadOnlyList<MemberCheck> checks, int level)
    {
        var results = checks.SelectMany(check => check.Results).ToList();
        var ruleSets = Sources(results.Select(result => result.RuleSet).DistinctBy(ruleSet => ruleSet.Id));
        var codes = checks.SelectMany(check => check.Codes).DistinctBy(code => code.Id);
        var kinds = checks.Select(check => check.Kind).DistinctBy(kind => kind.Name);
        TableRow[] rows =
        [
            .. codes.Select(code => Row($"{code.Id}\nrevision {code.Revision}", $"Code: {code.Title}.", code.Sha256)),
            .. ruleSets.Rows,
            .. kinds.Select(kind =>
                Row($"{kind.Name}\nrevision {kind.Revision}", $"Member kind: {kind.Title}.", kind.Sha256)
            ),
        ];
        return
        [
            .. Errata(results, level),
            new Heading(level, "Appendix: sources"),
            new Table([new("Name"), new("Source")], rows),
            new Paragraph(
                Prose.Muted(
                    "Each SHA-256 hash identifies the exact text of the rule file that was used. It is not a signature."
                )
            ),
        ];
    }

    /// <summary>The ids alone, for a summary.</summary>
    public static Paragraph InBrief(IEnumerable<MemberCheck> checks)
    {
        var ids = checks.SelectMany(check => check.Results).Select(result => result.RuleSet.Id).Distinct();
        return new Paragraph(Prose.Muted($"Rule sets: {string.Join(", ", ids)}."));
    }

    /// <summary>Each rule set's citation, provenance and hash.</summary>
    public static Table Sources(IEnumerable<RuleSet> ruleSets) =>
        new([new("Rule set"), new("Source")], [.. ruleSets.Select(Source)]);

    private static TableRow Row(string name, string source, string sha256) =>
        new([Prose.Lines(name), Prose.Lines($"{source}\nSHA-256") + " " + Prose.Code(sha256)]);

    private static TableRow Source(RuleSet ruleSet)
    {
        string?[] sentences =
        [
            ruleSet.Citation,
            ruleSet.Doi is null ? null : $"doi:{ruleSet.Doi}.",
            ruleSet.Base is null ? null : $"Extends {ruleSet.Base.Id}, amended by {ruleSet.AmendedBy}.",
            $"Provenance: {ruleSet.Provenance.Word()} ({Wording.Explain(ruleSet.Provenance)}).",
            ruleSet.SourceNote,
            ruleSet.File.IsBuiltIn ? null : "It is not one of the built-in rule sets.",
        ];
        var name = ruleSet.ShortTitle == ruleSet.Id ? "" : ruleSet.ShortTitle;
        return Row(
            $"{name}\n{ruleSet.Id}\nrevision {ruleSet.Revision}",
            string.Join(' ', sentences.OfType<string>()),
            ruleSet.Sha256
        );
    }

    private static Block[] Errata(List<Calculation> results, int level)
    {
        var rows = results
            .Where(result => result.Outcome.HasValue)
            .SelectMany(ErrataOf)
            .DistinctBy(erratum => erratum.Text)
            .Select(erratum => new TableRow([erratum.About, Prose.Lines(erratum.Text)]))
            .ToList();
        return rows.Count == 0
            ? []
            : [new Heading(level, "Appendix: errata in the sources"), new Table([new("Where"), new("Erratum")], rows)];
    }

    private static IEnumerable<Notice> ErrataOf(Calculation result)
    {
        var name = result.RuleSet.ShortTitle;
        if (result.RuleSet.Erratum is { } ofSource)
        {
            yield return new Notice(name, ofSource);
        }

        foreach (var step in result.Inputs.Concat(result.Steps).Where(step => step.Definition.Erratum is not null))
        {
            yield return new Notice($"{name}: {step.Title}", step.Definition.Erratum!);
        }
    }
}
