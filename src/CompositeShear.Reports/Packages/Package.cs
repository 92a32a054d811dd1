using System.Text.Json;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats;
using CompositeShear.Reports.Formats.Excel;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Packages;

/// <summary>The report of one member or of several, with all that it takes to verify it.</summary>
internal sealed class Package
{
    public const int MostMembers = 100;

    /// <summary>The most load cases, over all members, that a report works one by one.</summary>
    public const int MostWorkedCases = 1000;

    /// <summary>A report of one member has contents if it works at least so many checks.</summary>
    private const int FewestChecksForContents = 3;

    private readonly IReadOnlyList<Chapter> _chapters;
    private readonly CheckDetail _detail;

    /// <summary>Null for one member.</summary>
    private readonly PackageCover? _cover;

    private Package(IReadOnlyList<Chapter> chapters, CheckDetail detail)
    {
        _chapters = chapters;
        _detail = detail;
        _cover = chapters.Count == 1 ? null : new PackageCover(chapters);
    }

    private Chapter First => _chapters[0];

    private List<MemberCheck> Checks => [.. _chapters.Select(chapter => chapter.Check)];

    /// <summary>The calculations that the pages show. A comparison leaves out the limit states that have no load.</summary>
    private List<MemberCheck> Printed => [.. _chapters.Select(chapter => chapter.Worked)];

    private string Kind => _cover?.Kind ?? First.Kind;

    private string Title => _cover?.Title ?? First.Check.Member.Title;

    private Project Project => _cover?.Project ?? First.Check.Member.Project;

    /// <exception cref="InputException">There are no members, or too many members or load cases.</exception>
    public static Report Of(IReadOnlyList<Chapter> chapters, CheckDetail detail = CheckDetail.GoverningCase)
    {
        RequireCount(chapters.Count);
        var package = new Package(chapters, detail);
        var content = new ReportContent(package.Document, package.Write)
        {
            Summary = package.ForTerminal,
            Csv = () => ResultColumns.Csv(package.Checks, detail == CheckDetail.EachCase),
            Xlsx = (stream, paper) =>
                CheckWorkbook.Write(
                    stream,
                    [.. chapters.Select(chapter => new ReportedMember(chapter.Check, chapter.Comparison))],
                    package.Title,
                    package.Project,
                    paper
                ),
            IsPackage = true,
        };
        return new Report(content, package.First.Check.Units);
    }

    /// <exception cref="InputException">There are no members, or too many.</exception>
    public static void RequireCount(int members)
    {
        if (members is 0 or > MostMembers)
        {
            throw new InputException(
                $"A package holds 1 to {MostMembers} members, not {members}. For more, make several packages, or use 'cshear batch'."
            );
        }
    }

    private Document Document()
    {
        var isSummary = _detail == CheckDetail.Summary;
        return SignedDocument.Of(
            isSummary ? $"{Kind}: summary" : Kind,
            Title,
            Project,
            isSummary ? Summary() : Whole()
        );
    }

    private List<Block> Whole()
    {
        RequireFewEnoughCases();
        if (_cover is not null)
        {
            var chapters = _cover.Chapters(chapter => [.. chapter.Answers(2), .. chapter.Rest(2), .. Body(chapter, 2)]);
            return [.. _cover.Summary(), new Contents(), .. chapters, .. Appendix.Of(Printed, 1)];
        }

        var checks = First.Check.Results.Count(result => result.Outcome.HasValue);
        Block[] contents = First.Comparison is null && checks >= FewestChecksForContents ? [new Contents()] : [];
        return [.. First.Answers(1), .. First.Rest(1), .. contents, .. Body(First, 1), .. Appendix.Of(Printed, 1)];
    }

    private List<Block> Body(Chapter chapter, int level) =>
        new CalculationBlocks(chapter.Worked, level, _detail == CheckDetail.EachCase).Body();

    /// <summary>A package's cover, or a member's first page with its load cases and inputs.</summary>
    private List<Block> Summary()
    {
        var end = new Paragraph(Prose.Muted("This is a summary. The full report has every step, and the sources."));
        return _cover is null
            ?
            [
                .. First.Answers(1),
                .. First.Rest(1),
                .. new CalculationBlocks(First.Worked, 1).Inputs().InBrief(),
                Appendix.InBrief(Printed),
                end,
            ]
            : [.. _cover.Summary(), Appendix.InBrief(Printed), end];
    }

    /// <summary>Each member's own warnings follow the cover, so the cover leaves them out.</summary>
    private Document ForTerminal()
    {
        List<Block> blocks = _cover is null
            ? [.. First.Answers(1), .. First.ForTerminal()]
            : [.. _cover.Results(), .. _cover.Chapters(chapter => [.. chapter.Answers(2), .. chapter.ForTerminal()])];
        return new Document(Kind, Title, [.. blocks, Appendix.InBrief(Printed)]);
    }

    private void Write(Utf8JsonWriter json)
    {
        if (_cover is null)
        {
            First.Json(json);
        }
        else
        {
            _cover.Write(json);
        }

        PackageJson.Write(json, _chapters, _detail);
    }

    private void RequireFewEnoughCases()
    {
        var cases = Checks.Sum(check => check.Member.Combinations);
        if (_detail == CheckDetail.EachCase && cases > MostWorkedCases)
        {
            throw new InputException(
                $"A report works at most {MostWorkedCases} load cases one by one, not {cases}. Leave out --each-case: the table of load cases has every result."
            );
        }
    }
}
