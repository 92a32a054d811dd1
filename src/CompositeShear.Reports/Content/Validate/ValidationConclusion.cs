using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The first page of a validation: what each table of tests shows, in a few sentences.</summary>
internal static class ValidationConclusion
{
    public const string GapsTitle = "Not validated";

    /// <summary>A rule set is named as unsafe if it overestimates more than this share of its tests.</summary>
    private const double ManyOverestimated = 0.1;

    private const int MostNamed = 8;

    public static List<Block> Of(Validation validation)
    {
        var warnings = validation.Tables.Where(table => !table.Source.IsBuiltIn).SelectMany(TableBlocks.Warnings);
        return
        [
            new Heading(1, "Conclusion"),
            .. Callout.IfAny(Tone.Warning, "Warnings", warnings.Distinct()),
            .. validation.Tables.Count == 0 ? [] : Findings(validation),
            .. Callout.IfAny(Tone.Warning, GapsTitle, Gaps(validation)),
        ];
    }

    public static Block[] Filter(Validation validation) =>
        validation.Request.Where is { } where ? [new Paragraph(Prose.Strong("Filter: ") + Prose.Code(where.Text))] : [];

    /// <summary>The tables that were passed over, and the rule sets that have no tests.</summary>
    public static List<Prose> Gaps(Validation validation) =>
        [
            .. validation.PassedOver.Select(each =>
                Prose.Strong($"{each.Source.Title}: ") + $"the filter cannot be applied to this table. {each.Why}"
            ),
            .. validation.Unvalidated.GroupBy(each => each.Kind, each => each.RuleSet).Select(Untested),
        ];

    private static Prose Untested(IGrouping<string, RuleSet> ofKind)
    {
        var names = ofKind.Select(new RuleSetNames(ofKind).Of);
        return Prose.Strong($"{SubjectNames.OfKind(ofKind.First(), ofKind.Key)}: ")
            + $"there are no built-in tests for {Spelling.List(names, "or")}.";
    }

    private static Block[] Findings(Validation validation) =>
        [
            .. Filter(validation),
            .. validation.Tables.Select(table => new Paragraph(
                Prose.Strong($"{table.Source.Title}. ") + Finding(table)
            )),
            new Paragraph(
                "Each ratio is the test load divided by the nominal strength, without resistance factors. A ratio below 1 is unconservative. "
                    + "The results apply only to members similar to the specimens. They do not give a resistance factor: use 'cshear calibrate' for that."
                    + (
                        validation.IsBuiltIn
                            ? $" The built-in tests cover only {Spelling.List(Evidence.Tables.Select(table => table.LimitState).Distinct())}."
                            : ""
                    )
            ),
        ];

    private static string Finding(TableValidation table)
    {
        var inScope = table.Results.Where(result => result.All.InScope is not null).ToList();
        var tested = table.Results.SelectMany(result => result.All.Predictions).Where(each => each.Ratio is not null);
        string?[] sentences =
        [
            SizeEvidence.Of(table, tested.DistinctBy(each => each.Specimen.Row))?.Census,
            table.Source.Caution,
            inScope.Count == 0
                ? "No test is within the scope of any provision."
                : Closest(inScope, TableBlocks.Names(table)),
            inScope.Count == 0 ? null : Overestimates(inScope, TableBlocks.Names(table)),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>The least scatter. A rule set that takes in few of the tests could have it by chance, and does not compete.</summary>
    private static string Closest(List<RuleValidation> results, RuleSetNames names)
    {
        var most = results.Max(result => result.All.InScope!.Count);
        var best = results
            .Where(result => 2 * result.All.InScope!.Count > most)
            .MinBy(result => result.All.InScope!.Cov)!;
        var agreement = best.All.InScope!;
        var scatter = agreement.Cov is null ? "" : $" and a COV of {Statistic.Ratio(agreement.Cov)}";
        var lead =
            results.Count == 1 || agreement.Cov is null
                ? $"{names.Of(best.RuleSet)} has"
                : $"Of the {results.Count} provisions, {names.Of(best.RuleSet)} has the least scatter, with";
        return $"{lead} a mean test/calculated ratio of {Statistic.Ratio(agreement.Mean)}{scatter} over {Spelling.Count(agreement.Count, "test")}.";
    }

    private static string Overestimates(List<RuleValidation> results, RuleSetNames names)
    {
        static string Share(Agreement agreement) => $"{agreement.Overestimated} of {agreement.Count}";
        if (results is [var only])
        {
            return RuleBlocks.Unconservative(only.All.InScope!);
        }

        var worst = results
            .Where(result => result.All.InScope!.OverestimatedShare > ManyOverestimated)
            .OrderByDescending(result => result.All.InScope!.OverestimatedShare)
            .Select(result => $"{names.Of(result.RuleSet)}, {Share(result.All.InScope!)}")
            .ToList();
        var named = worst.Count > MostNamed ? [.. worst.Take(MostNamed), $"{worst.Count - MostNamed} more"] : worst;
        return worst.Count == 0
            ? "No provision is unconservative for more than 10% of its tests."
            : $"These are unconservative for more than 10% of their tests: {string.Join("; ", named)}.";
    }
}
