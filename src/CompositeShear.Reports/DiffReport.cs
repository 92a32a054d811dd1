using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Csv;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Rules;
using CompositeShear.Studies;
using static CompositeShear.Reports.Content.DiffWords;
using static CompositeShear.Reports.Content.Sections;

namespace CompositeShear.Reports;

/// <summary>The report of what differs between two rule sets, two codes, or two revisions of a member.</summary>
public static class DiffReport
{
    internal const string Kind = "Differences";

    /// <summary>The report: the effect on the member if there is one, the governing equations, the changed factors and limits, and plots.</summary>
    public static Report ToReport(this RuleDiff diff) => ToReport(diff, null);

    /// <summary>The report, under a title of your own.</summary>
    public static Report ToReport(this RuleDiff diff, string? title)
    {
        var member = diff.Check?.Member;
        title ??= TitleOf(diff.Names, member);
        var content = new ReportContent(
            () => Whole(title, member, [.. Lead(diff), .. Appendices(diff)]),
            json => DiffJson.Write(json, diff)
        )
        {
            Summary = () => new Document(Kind, title, [.. Lead(diff), .. PointToAppendix(diff.Changes.Count)]),
            Csv = () => DiffCsv.Write(diff),
        };
        return new Report(content, diff.Units);
    }

    /// <summary>The report: a table of the checks of both codes, and then each check that changed.</summary>
    public static Report ToReport(this CodeDiff diff) => ToReport(diff, null);

    /// <summary>The report, under a title of your own.</summary>
    public static Report ToReport(this CodeDiff diff, string? title)
    {
        var member = diff.CheckAfter?.Member;
        title ??= TitleOf(diff.Names, member);
        var content = new ReportContent(() => Whole(title, member, Blocks()), json => DiffJson.Write(json, diff))
        {
            Summary = () => new Document(Kind, title, [.. new CodeDiffBlocks(diff).FirstPage(), PointToReport()]),
            Csv = () => DiffCsv.Write(diff),
        };
        return new Report(content, diff.Units);

        List<Block> Blocks()
        {
            var blocks = new CodeDiffBlocks(diff);
            return
            [
                .. blocks.FirstPage(),
                .. blocks.Body(),
                .. Section(1, "Appendix: every change", blocks.EveryChange()),
                .. Inputs(diff.CheckAfter),
                .. Sources(blocks.RuleSets),
            ];
        }
    }

    /// <summary>The report: what changed in the member file, what that did to each check, and the steps that differ.</summary>
    public static Report ToReport(this MemberDiff diff) => ToReport(diff, null);

    /// <summary>The report, under a title of your own.</summary>
    public static Report ToReport(this MemberDiff diff, string? title)
    {
        var blocks = new MemberDiffBlocks(diff);
        title ??= blocks.Title;
        var ruleSets = diff.After.Results.Concat(diff.Before.Results).Select(result => result.RuleSet);
        var content = new ReportContent(
            () => Whole(title, diff.After.Member, Blocks()),
            json => DiffJson.Write(json, diff)
        )
        {
            Summary = () => new Document(Kind, title, blocks.FirstPage()),
            Csv = () => DiffCsv.Write(diff),
        };
        return new Report(content, diff.After.Units);

        List<Block> Blocks() =>
            [
                .. blocks.FirstPage(),
                .. Section(1, "Appendix: steps that differ", blocks.Steps()),
                .. Inputs(diff.After),
                .. Sources(ruleSets),
            ];
    }

    internal static Document Whole(string title, Member? member, List<Block> blocks) =>
        new(Kind, title, blocks)
        {
            TitleBlock = member is null ? [] : Wording.TitleBlock(member.Project),
            Footer = Wording.Footer,
        };

    private static string TitleOf(EditionNames names, Member? member) =>
        member?.Title is [_, ..] title ? $"{names}: {title}" : $"{names}";

    private static List<Block> Lead(RuleDiff diff)
    {
        var blocks = new RuleDiffBlocks(diff);
        if (diff is not { Effect: { } effect, Check: { } check })
        {
            return [blocks.Box(), .. blocks.Body(1)];
        }

        var onMember = new EffectBlocks(effect, diff.Names);
        var underSecond = check.Narrowed(result => result == check.Results[^1], _ => true);
        return
        [
            onMember.Box(check.Member),
            onMember.Results(check.Member),
            .. onMember.Cases(),
            .. AnswerBlocks.Cautions(WarningBlocks.Of(check), NotChecked.Blocks(underSecond)),
            .. blocks.Body(1),
        ];
    }

    private static List<Block> Appendices(RuleDiff diff)
    {
        var steps = diff.Effect is null ? [] : new EffectBlocks(diff.Effect, diff.Names).Steps();
        return
        [
            .. Section(1, "Appendix: the two calculations, step by step", steps),
            .. Section(1, "Appendix: every change", new RuleDiffBlocks(diff).EveryChange(2)),
            .. Inputs(diff.Check),
            .. Sources([diff.Before, diff.After]),
        ];
    }

    private static List<Block> Inputs(MemberCheck? check) =>
        check is null ? [] : Section(1, "Appendix: inputs", new CalculationBlocks(check, 1).Inputs().Tables());

    private static Block[] PointToAppendix(int changes) => changes == 0 ? [] : [PointToReport()];

    private static Paragraph PointToReport() =>
        new(Prose.Muted("For the plots and every change, step by step, write the report: --out changes.html"));
}
