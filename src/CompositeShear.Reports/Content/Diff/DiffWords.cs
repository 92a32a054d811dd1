using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Words and small blocks that every sort of diff puts the same way.</summary>
internal static class DiffWords
{
    /// <summary>"+12.3%", "−0.5%" or "none".</summary>
    public static string Change(double? fraction) =>
        fraction switch
        {
            null or double.NaN => Wording.Absent,
            0 => "none",
            _ => (fraction > 0 ? "+" : "−") + Wording.Percent(Math.Abs(fraction.Value)),
        };

    /// <summary>A utilization and its verdict, or why there is none.</summary>
    public static string Result(Calculation? result) =>
        result is null ? "not checked"
        : result.Utilization is null ? Wording.Status(result)
        : $"{Wording.Utilization(result)}, {Wording.Status(result)}";

    /// <summary>What follows when a limit is not met.</summary>
    public static string Consequence(LimitDefinition limit) =>
        limit.Else switch
        {
            Rules.Consequence.Fail => "the check fails",
            Rules.Consequence.NoPass => "the check cannot pass",
            Rules.Consequence.Warning => "there is a warning",
            Rules.Consequence.Note => "there is a note",
            Rules.Consequence.NotApplicable => "the check does not apply",
            var other => $"the member is {other.Phrase()}",
        };

    /// <summary>"PASS → FAIL", in the tone of the second.</summary>
    public static Verdict Box(Headline before, Headline after, IReadOnlyList<Prose> lines) =>
        new(after.Tone, $"{before.Word} → {after.Word}", lines);

    /// <summary>The check that governs a member, or else why there is none.</summary>
    public static Prose Governing(string side, Headline headline)
    {
        var sentence = headline.Governing is { } result
            ? $"{Wording.Capital(result.RuleSet.LimitState)} governs{Wording.Aside(result)}."
            : "No check gives a verdict.";
        var isPartial = headline.Conclusion == Conclusion.Incomplete;
        return Prose.Strong($"{side}: ") + sentence + (isPartial ? " Another check gives no verdict." : "");
    }

    public static List<Block> Sources(IEnumerable<RuleSet> ruleSets) =>
        [new Heading(1, "Appendix: sources"), Appendix.Sources(ruleSets.DistinctBy(ruleSet => ruleSet.Sha256))];

    /// <summary>The failed limits, reasons and warnings of two checks of a member. What both have stands once.</summary>
    public static List<Block> Warnings(MemberCheck before, MemberCheck after, EditionNames names)
    {
        IEnumerable<Prose> Merged(Func<MemberCheck, List<Notice>> notices)
        {
            var first = notices(before);
            var second = notices(after);
            return
            [
                .. second.Except(first).Select(notice => Prose.Strong($"{names.After} only. ") + notice.Prose),
                .. first.Except(second).Select(notice => Prose.Strong($"{names.Before} only. ") + notice.Prose),
                .. second.Intersect(first).Select(notice => notice.Prose),
            ];
        }

        return
        [
            .. Callout.IfAny(Tone.Fail, "Limits not met", Merged(WarningBlocks.FailedLimits)),
            .. Callout.IfAny(Tone.Warning, "No verdict", Merged(WarningBlocks.WithoutVerdict)),
            .. Callout.IfAny(Tone.Warning, WarningBlocks.Title, Merged(WarningBlocks.Warnings)),
        ];
    }
}
