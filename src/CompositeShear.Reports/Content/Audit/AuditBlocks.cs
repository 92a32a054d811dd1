using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The findings of an audit: the conclusion, the claims beside the calculation, and the explanations.</summary>
internal static class AuditBlocks
{
    public static List<Block> Comparison(AuditResult audit) =>
        [
            new Heading(1, "Submitted and calculated values"),
            .. ClaimTable.Of(audit),
            .. audit.Agrees ? NotRuledOut(audit) : Explanations(audit),
        ];

    public static Verdict Conclusion(AuditResult audit)
    {
        var differing = audit.Claims.Count(claim => !claim.Agrees);
        var isUnsafe = audit.Claims.Any(claim => claim.Side == ErrorSide.Unsafe) || audit.Verdicts.Any(IsFalsePass);
        var allPass = audit.Check.Results.All(result => result.Status is Status.Pass or Status.NotRequired);
        var word = (audit.Claims.Count, differing) switch
        {
            (1, 0) => "The submitted value agrees",
            (1, _) => "The submitted value does not agree",
            (var all, 0) => $"All {all} submitted values agree",
            (var all, 1) => $"1 of {all} submitted values does not agree",
            (var all, _) => $"{differing} of {all} submitted values do not agree",
        };
        var tone =
            isUnsafe ? Tone.Fail
            : differing == 0 && allPass ? Tone.Neutral
            : Tone.Warning;
        return new Verdict(tone, word, [.. Findings(audit, allPass)]);
    }

    private static bool IsFalsePass(ClaimedVerdict verdict) => verdict is { Claimed: Status.Pass, Survives: false };

    private static IEnumerable<Prose> Findings(AuditResult audit, bool allPass)
    {
        if (audit.FirstDifference is { } first)
        {
            yield return FirstDifference(first);
        }

        foreach (var verdict in audit.Verdicts)
        {
            yield return EffectOnResult(verdict);
        }

        if (!audit.Agrees)
        {
            yield return audit.Explanations is [var simplest, ..]
                ? $"Possible cause: {CauseTable.Describe(audit, [simplest])}."
                    + (
                        audit.HasTooFewDigits
                            ? " The submitted values have too few digits to rule out other causes."
                            : ""
                    )
                : "None of the common errors reproduces the submitted values.";
        }
        else if (!allPass)
        {
            yield return Prose.Strong("Agreement is not a pass.")
                + " The member does not pass every provision in the independent check.";
        }
    }

    private static Prose FirstDifference(ClaimResult claim)
    {
        var what =
            claim.IsOutOfScope
                ? $"the submittal gives {claim.Claim.Value.Text}, but the member is outside the scope of {claim.RuleSet.ShortTitle}."
            : double.IsNaN(claim.Raw)
                ? $"the submittal gives {claim.Claim.Value.Text}, but this step does not apply to the member."
            : $"submitted {claim.Claim.Value.Text}, calculated {ClaimTable.Written(claim.Claim, claim.Raw)}.";
        var side = claim.Side switch
        {
            ErrorSide.Unsafe => Prose.Strong(" The error is on the unsafe side."),
            ErrorSide.Safe => " The error is on the safe side.",
            _ => " It does not change the result.",
        };
        var step =
            claim.Claim.Title.Length == 0 || claim.Claim.Item is null
                ? claim.Id
                : $"the {Spelling.InSentence(claim.Claim.Title)} ({claim.Id})";
        return (Prose)"The first difference is in " + Prose.Strong(step) + $": {what}" + side;
    }

    private static Prose EffectOnResult(ClaimedVerdict verdict)
    {
        var under = verdict.LoadCase is null ? "" : $", {verdict.LoadCase}";
        var subject = $"{Wording.Capital(verdict.RuleSet.LimitState)} by {verdict.RuleSet.ShortTitle}{under}: ";
        var calculated = Said(verdict.CalculatedOutcome);
        return verdict.Survives switch
        {
            null =>
                $"{subject}the submitted values give no pass or fail. In the independent check, the member {calculated}.",
            true when verdict.ClaimedOutcome == verdict.CalculatedOutcome => $"{subject}the member {calculated}.",
            true =>
                $"{subject}the result is unchanged. With the submitted values the member {Said(verdict.ClaimedOutcome)}, and in the independent check it {calculated}.",
            false => (Prose)subject
                + Prose.Strong("the result changes.")
                + $" With the submitted values the member {Said(verdict.ClaimedOutcome)}, but in the independent check it {calculated}.",
        };
    }

    private static string Said(Outcome outcome)
    {
        var at = double.IsNaN(outcome.Utilization) ? "" : $" (utilization {Figures.Utilization(outcome.Utilization)})";
        return outcome.Status switch
        {
            Status.Pass => $"passes{at}",
            Status.Fail => $"fails{at}",
            Status.OutOfScope => "is outside the scope of the provision",
            Status.NotRequired => "does not need this check",
            _ => "has no verdict",
        };
    }

    private static List<Block> Explanations(AuditResult audit)
    {
        var heading = new Heading(1, "Possible causes of the difference");
        var tried =
            $"{audit.Tried} causes and pairs of causes were tried: other editions, provisions, options, design methods and resistance factors, "
            + "nominal values used as design values, ignored limits and unit errors.";
        if (audit.Explanations.Count == 0)
        {
            return
            [
                heading,
                new Paragraph(
                    $"No cause was found. {tried} Check the inputs against the submittal, and compare more of its intermediate values to find the step that differs."
                ),
            ];
        }

        var digits = audit.HasTooFewDigits
            ? " The submitted values have too few digits to tell the causes apart. Ask for more digits, or compare more steps."
            : "";
        return
        [
            heading,
            new Paragraph(
                audit.Explanations.Count == 1
                    ? $"This cause reproduces every submitted value.{digits}"
                    : $"Each of these causes reproduces every submitted value. The simplest is listed first.{digits}"
            ),
            CauseTable.Of(audit, audit.Explanations, audit.FirstDifference!),
            new Paragraph(Prose.Muted($"A match does not prove what the designer did. {tried}")),
        ];
    }

    private static List<Block> NotRuledOut(AuditResult audit) =>
        audit.NotRuledOut.Count == 0
            ? []
            :
            [
                new Heading(1, "Errors that cannot be ruled out"),
                new Paragraph("The submitted values have too few digits to show whether any of these errors was made."),
                CauseTable.Of(audit, audit.NotRuledOut, audit.Claims[^1]),
            ];
}
