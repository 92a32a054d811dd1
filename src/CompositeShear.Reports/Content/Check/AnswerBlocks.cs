using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The first page of a check: the verdict, the section, each limit state, every warning, and what was not checked.</summary>
internal static class AnswerBlocks
{
    public static List<Block> Of(MemberCheck check) =>
        [
            .. BesideSection(check, [Headline.Of(check).Box(), .. Selection(check)]),
            ResultTable.Of(check),
            .. Cautions(WarningBlocks.Of(check), NotChecked.Blocks(check)),
            .. AmendmentBlocks.Summary(check),
            .. EngineersWords(check.Member),
        ];

    /// <summary>The warnings, and then what was not checked. Warnings that would push that off the first page follow it instead.</summary>
    public static List<Block> Cautions(List<Block> warnings, Block[] notChecked)
    {
        var items = warnings.OfType<Callout>().SelectMany(callout => callout.Items).ToList();
        if (warnings is not [.. var reasons, Callout { Title: WarningBlocks.Title } last] || Sheet.LeavesRoom(items))
        {
            return [.. warnings, .. notChecked];
        }

        return [.. reasons, .. notChecked, last];
    }

    /// <summary>The section to scale; null if the member has no drawing.</summary>
    public static Figure? Section(MemberCheck check) =>
        check.Draw() is { } sketch
            ? new Figure(SketchPainter.Paint(sketch, check.Units, 100, 90), "Section, to scale")
            : null;

    /// <summary>Blocks with the drawing of the section beside them, if there is one.</summary>
    public static List<Block> BesideSection(MemberCheck check, List<Block> blocks) =>
        Section(check) is { } figure ? [new SideBySide(blocks, [figure])] : blocks;

    public static List<Block> EngineersWords(Member member) =>
        [
            .. Callout.IfAny(Tone.Neutral, "Engineer's assumptions", member.Assumptions),
            .. Callout.IfAny(Tone.Neutral, "Engineer's notes", member.Notes),
        ];

    /// <summary>The demand against the design strength, or else the strength and why there is no verdict.</summary>
    public static Prose Answer(Calculation result)
    {
        if (!result.Outcome.HasValue)
        {
            return $"There is no result. {result.Reason}";
        }

        if (!result.Outcome.HasVerdict)
        {
            return WithoutVerdict(result);
        }

        var failedLimit =
            result.Status == Status.Fail && result.Reason is not null ? $"A limit is not met. {result.Reason}" : null;
        if (result.Utilization is null)
        {
            return failedLimit ?? "Every limit is met.";
        }

        var utilization = (Prose)"Utilization " + Prose.Strong(Wording.Utilization(result));
        var answer = result.IsRatio
            ? utilization + (Exceeds(result) ? " > 1" : " ≤ 1")
            : utilization + ": " + DemandAgainstStrength(result);
        return failedLimit is null ? answer : answer + $". {failedLimit}";
    }

    /// <summary>True if the utilization is above 1. A check can also fail by a limit.</summary>
    public static bool Exceeds(Calculation result) => result.Status == Status.Fail && result.Utilization > 1;

    /// <summary>The rule sets that rest on something inferred or unverified, for a first page that has no room for the warnings.</summary>
    public static IEnumerable<Block> WeaklySourced(IEnumerable<Calculation> results) =>
        results
            .Where(result => result.Outcome.HasValue && result.Provenance >= Provenance.Inferred)
            .GroupBy(result => result.Provenance, result => result.RuleSet.ShortTitle)
            .OrderByDescending(names => names.Key)
            .Select(names => new Paragraph(
                Prose.Strong($"{Wording.Capital(names.Key.Word())}, in whole or in part: ")
                    + $"{Spelling.List(names.Distinct())}. See the warnings."
            ));

    private static Block[] Selection(MemberCheck check) => check.Selection is { } why ? [new Paragraph(why)] : [];

    /// <summary>With figures enough for a failure not to show two equal numbers.</summary>
    private static MathRow DemandAgainstStrength(Calculation result)
    {
        const int MostFigures = 17;
        var items = result.Values!.Rule.Result;
        var figures = Figures.Usual;
        while (
            Exceeds(result)
            && figures < MostFigures
            && result.Demand?.ToString(result.Units, figures) == result.Design?.ToString(result.Units, figures)
        )
        {
            figures++;
        }

        return Typesetter.Join([Side(items.Demand), Side(items.Design)], Exceeds(result) ? ">" : "≤");

        MathNode Side(int item)
        {
            var step = result.At(item)!;
            return Typesetter.Join(
                [StepLines.Symbol(step), NumberSetter.Value(step.Type, step.Raw, result.Units, figures)],
                "="
            );
        }
    }

    private static Prose WithoutVerdict(Calculation result)
    {
        var items = result.Values!.Rule.Result;
        var why =
            result.Status == Status.OutOfScope ? "The member is out of scope"
            : result.Design is null ? "There is no resistance factor to apply"
            : "No demand is given";
        if (
            result.Nominal is null
            || result.At(result.Design is null ? items.Nominal : items.Design) is not { } strength
        )
        {
            return $"{why}, so there is no verdict.";
        }

        return (Prose)(result.Design is null ? "Nominal strength " : "Design strength ")
            + StepLines.Equation(strength, result.Units)
            + $". {why}, so there is no verdict.";
    }
}
