using System.Text.Json;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Packages;

/// <summary>What holds several members together: one title block, one verdict, a table of them all, and their warnings.</summary>
internal sealed class PackageCover(IReadOnlyList<Chapter> chapters)
{
    private readonly List<Entry> _members =
    [
        .. chapters.Select((chapter, index) => new Entry(index + 1, chapter.Check, chapter.Headline)),
    ];

    public string Kind => $"{chapters[0].Kind} package";

    public string Title => Project.Name ?? $"{chapters.Count} members";

    /// <summary>What all the members' title blocks agree on.</summary>
    public Project Project =>
        new()
        {
            Name = Shared(project => project.Name),
            Number = Shared(project => project.Number),
            PreparedBy = Shared(project => project.PreparedBy),
            CheckedBy = Shared(project => project.CheckedBy),
            Date = Shared(project => project.Date),
            Revision = Shared(project => project.Revision),
            Firm = Shared(project => project.Firm),
            Logo = Shared(project => project.Logo),
        };

    private bool NamesLowest => chapters[0].NamesLowest;

    private Conclusion Conclusion =>
        Headline.Combine(_members.Select(member => member.Headline.Conclusion).Select(Counted));

    /// <summary>The results, what was not checked, and every warning.</summary>
    public List<Block> Summary() =>
        [
            .. Results(),
            .. AnswerBlocks.WeaklySourced(_members.SelectMany(member => member.Check.Results)),
            new Callout(Tone.Neutral, NotChecked.Title, [.. Omissions()]),
            .. Callout.IfAny(Tone.Fail, "Limits not met", Merge(WarningBlocks.FailedLimits)),
            .. Callout.IfAny(Tone.Warning, "No verdict", Merge(WarningBlocks.WithoutVerdict)),
            .. Callout.IfAny(Tone.Warning, "Warnings", Merge(WarningBlocks.Warnings)),
        ];

    /// <summary>The verdict, and a row for each member.</summary>
    public List<Block> Results() => [Verdict(), Table()];

    /// <summary>Each member from a new page, with whatever of its title block the cover does not have.</summary>
    public IEnumerable<Block> Chapters(Func<Chapter, List<Block>> body)
    {
        var shared = Wording.TitleBlock(Project);
        foreach (var (member, chapter) in _members.Zip(chapters))
        {
            yield return new Heading(1, member.Name) { StartsPage = true };
            var own = Wording.TitleBlock(member.Check.Member.Project).Except(shared).ToList();
            if (own.Count > 0)
            {
                yield return new Paragraph(
                    Prose.Muted(string.Join(" | ", own.Select(field => $"{field.Label}: {field.Value}")))
                );
            }

            foreach (var block in body(chapter))
            {
                yield return block;
            }
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("title", Title);
        json.WriteString("verdict", Conclusion.Word());
        var lines = _members.SelectMany(member =>
            member.Check.LimitStates.Select(state => (Member: member, State: state))
        );
        json.Objects("summary", lines, line =>
        {
            var result = line.Member.Check.Governing.GetValueOrDefault(line.State)?.Result;
            json.WriteNumber("number", line.Member.Number);
            json.WriteString("title", line.Member.Check.Member.Title);
            json.WriteString("limit_state", line.State);
            json.WriteString("rule_set", result?.RuleSet.Id);
            json.WriteString("load_case", result?.LoadCase);
            json.WriteString("status", result?.Status.Word());
            json.Number("utilization", result?.Utilization);
        });
        json.Objects("members", chapters, chapter => chapter.Json(json));
    }

    /// <summary>A member with no load at all is one with no verdict, which a package cannot pass over.</summary>
    private static Conclusion Counted(Conclusion conclusion) =>
        conclusion == Conclusion.NotRequired ? Conclusion.NoVerdict : conclusion;

    /// <summary>"1 to 4, 7 and 9".</summary>
    private static string Numbers(List<int> numbers)
    {
        var runs = numbers.Index().GroupBy(each => each.Item - each.Index, each => each.Item);
        return Spelling.List(
            runs.SelectMany(run =>
                run.Count() > 2 ? [$"{run.First()} to {run.Last()}"] : run.Select(number => $"{number}")
            )
        );
    }

    private Verdict Verdict()
    {
        var tally = _members
            .GroupBy(member => Counted(member.Headline.Conclusion))
            .OrderByDescending(same => same.Key)
            .Select(same =>
                $"{Wording.Capital(same.Key.Phrase())}: {Members([.. same.Select(member => member.Number)])}."
            );
        List<Prose> lines = [string.Join(' ', tally)];
        var worst = _members
            .Where(member => member.Headline.Governing?.Utilization is not null)
            .MaxBy(member => member.Headline.Governing!.Utilization);
        if (worst?.Headline.Governing is { } result)
        {
            var where = $", for {result.RuleSet.LimitState} in member {worst.Number}{Wording.Where(result)}.";
            lines.Add(
                (Prose)$"The highest {(NamesLowest ? "" : "governing ")}utilization is "
                    + Prose.Strong(Wording.Utilization(result))
                    + where
            );
        }

        if (
            _members.Exists(member =>
                member.Check.Governing.Values.Any(each => each.Result.RuleSet.Kind == RuleKind.Research)
            )
        )
        {
            lines.Add("Where a research equation governs, it is not a code check.");
        }

        if (NamesLowest)
        {
            lines.Add(
                "Each member is counted by the lowest of the codes compared, which need not be the one that governs."
            );
        }

        var tones = _members.Select(member => member.Headline.Tone).Distinct().ToList();
        var tone =
            tones.Contains(Tone.Fail) ? Tone.Fail
            : tones is [var only] ? only
            : Tone.Warning;
        return new Verdict(tone, $"Package: {Headline.WordFor(Conclusion)}", lines);
    }

    private string Members(List<int> numbers) =>
        numbers.Count == _members.Count
            ? $"all {numbers.Count} members"
            : $"member{(numbers.Count > 1 ? "s" : "")} {Numbers(numbers)}";

    private Table Table()
    {
        var hasLoads = _members.Exists(member => member.Check.Member.Loads.Count > 0);
        Column[] loadCase = hasLoads ? [new("Load case")] : [];
        var rows = _members.Select(member =>
        {
            var result = member.Headline.Governing;
            Prose[] load = hasLoads ? [result?.Load?.Label ?? Wording.Absent] : [];
            return new TableRow(
                [
                    member.Name,
                    result is null ? Wording.Absent : Wording.Capital(result.RuleSet.LimitState),
                    result is null ? Wording.Absent : Wording.Provision(result),
                    .. load,
                    result is null ? Wording.Absent : Wording.Utilization(result),
                    member.Headline.Word,
                ],
                member.Headline.Conclusion == Conclusion.Fail
            );
        });
        return new Table(
            [
                new("Member"),
                new(NamesLowest ? "Limit state" : "Governs"),
                new(NamesLowest ? "Lowest" : "Provision"),
                .. loadCase,
                new("Utilization", true),
                new("Verdict"),
            ],
            [.. rows]
        );
    }

    /// <summary>Each notice once, after the members that it is about unless it is about them all.</summary>
    private IEnumerable<Prose> Merge(Func<MemberCheck, List<Notice>> notices) =>
        _members
            .SelectMany(member => notices(member.Check).Select(notice => (Notice: notice, member.Number)))
            .GroupBy(each => each.Notice, each => each.Number)
            .Select(same => Lead([.. same.Distinct()]) + same.Key.Prose);

    /// <summary>A paragraph for each group of members. Their own first pages have the clauses.</summary>
    private IEnumerable<Prose> Omissions() =>
        _members
            .SelectMany(member => NotChecked.Of(member.Check).Select(omission => (omission.Subject, member.Number)))
            .GroupBy(each => each.Subject, each => each.Number)
            .GroupBy(subject => string.Join(' ', subject))
            .OrderByDescending(same => same.First().Count())
            .Select(same =>
                Prose.Strong($"{Wording.Capital(Members([.. same.First()]))}. ")
                + string.Join(' ', same.Select(subject => $"{subject.Key}."))
            );

    private Prose Lead(List<int> numbers) =>
        numbers.Count == _members.Count ? "" : Prose.Strong($"{Wording.Capital(Members(numbers))}. ");

    private T? Shared<T>(Func<Project, T?> part)
        where T : class =>
        chapters.Select(chapter => part(chapter.Check.Member.Project)).Distinct().ToList() is [var only] ? only : null;

    private sealed record Entry(int Number, MemberCheck Check, Headline Headline)
    {
        public string Name => $"{Number}. {Check.Member.Title}";
    }
}
