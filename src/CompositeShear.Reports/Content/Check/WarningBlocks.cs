using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A sentence for whoever signs, and the checks that it is about.</summary>
/// <param name="About">Empty if it is about the member as a whole.</param>
/// <param name="Text">The sentence.</param>
internal sealed record Notice(string About, string Text)
{
    public Prose Prose => About.Length == 0 ? Prose.Lines(Text) : Prose.Strong($"{About}: ") + Prose.Lines(Text);

    public override string ToString() => About.Length == 0 ? Text : $"{About}: {Text}";
}

/// <summary>Why checks have no verdict, the limits that fail, and every warning in full.</summary>
internal static class WarningBlocks
{
    public const string Title = "Warnings";

    /// <summary>The resistance factor that is the engineer's choice, where a source gives none.</summary>
    private const string Factor = "phi";

    /// <summary>The most load cases of one check whose reasons are given. The matrix has them all.</summary>
    private const int MostReasons = 5;

    public static List<Block> Of(MemberCheck check) =>
        [
            .. Callout.IfAny(Tone.Fail, "Limits not met", FailedLimits(check).Select(notice => notice.Prose)),
            .. Callout.IfAny(Tone.Warning, "No verdict", WithoutVerdict(check).Select(notice => notice.Prose)),
            .. Callout.IfAny(Tone.Warning, Title, Warnings(check).Select(notice => notice.Prose)),
        ];

    public static List<Notice> FailedLimits(MemberCheck check) => Merge(check, result => Reasons(result, IsFailure));

    public static List<Notice> WithoutVerdict(MemberCheck check) =>
        Merge(check, result => Reasons(result, IsUndecided));

    public static List<Notice> Warnings(MemberCheck check)
    {
        var ofMember = check
            .Warnings.Except(NotChecked.LeftOutByCodes(check))
            .Concat(SharedFactor(check))
            .Concat(UnusedInputs(check))
            .Concat(UncheckedCases(check));
        return [.. ofMember.Select(text => new Notice("", text)), .. Merge(check, result => result.Warnings)];
    }

    /// <summary>A plain phi reaches every rule set that lacks a factor, which is seldom meant for more than one limit state.</summary>
    public static IEnumerable<string> SharedFactor(MemberCheck check)
    {
        var reached = check.Results.Where(result => TakesPlainFactor(check.Member, result)).ToList();
        if (reached.DistinctBy(result => result.RuleSet.LimitState).Count() > 1)
        {
            var names = reached.Select(result => $"{result.RuleSet.ShortTitle} ({result.RuleSet.LimitState})");
            yield return $"One {Factor} is the resistance factor for several limit states: {Spelling.List(names)}. "
                + $"To give one of them its own, write {reached[^1].RuleSet.Family}.{Factor}.";
        }
    }

    private static IEnumerable<string> UnusedInputs(MemberCheck check)
    {
        if (check.UnusedInputs.Count > 0)
        {
            var them = check.UnusedInputs.Count == 1 ? "it" : "them";
            yield return $"Given but not used: {Spelling.List(check.UnusedInputs)}. No result here depends on {them}.";
        }
    }

    private static IEnumerable<string> UncheckedCases(MemberCheck check)
    {
        var names = check
            .Results.SelectMany(result => result.Cases)
            .GroupBy(each => each.Name)
            .Where(same => same.All(each => each.Status == Status.NotRequired))
            .Select(same => same.Key)
            .ToList();
        if (names.Count > 0)
        {
            var first = names.Take(MostReasons).ToList();
            var more = names.Count > first.Count ? $", and {names.Count - first.Count} more" : "";
            yield return $"Load cases that were not checked, since none of these checks applies to their loads: {string.Join(", ", first)}{more}.";
        }
    }

    private static bool TakesPlainFactor(Member member, Calculation result)
    {
        if (result.Status == Status.NotRequired || result.Values?.Rule.Find(Factor)?.Definition is not InputDefinition)
        {
            return false;
        }

        var cases = member.Loads.Select(load => load.Inputs).DefaultIfEmpty([]);
        return cases.Any(inputs =>
        {
            var factors = member
                .Inputs.Concat(inputs)
                .Where(input => input.Id == Factor && input.Reaches(result.RuleSet))
                .ToList();
            return factors.Count > 0 && factors.TrueForAll(input => input.Scope is null);
        });
    }

    private static bool IsFailure(Outcome outcome) => outcome.Status == Status.Fail;

    private static bool IsUndecided(Outcome outcome) => !outcome.HasVerdict && outcome.Status != Status.NotRequired;

    /// <summary>The reasons of the governing calculation and of other load cases, each with the cases that it holds for.</summary>
    private static List<string> Reasons(Calculation result, Func<Outcome, bool> isWanted)
    {
        if (result.Cases.Count == 0)
        {
            return isWanted(result.Outcome) && result.Reason is { } only ? [only] : [];
        }

        var wanted = result.Cases.Where(each => isWanted(each.Outcome)).ToList();
        var traced = wanted.OrderBy(each => each.Name != result.LoadCase).Take(MostReasons).ToList();
        var reasons = traced
            .GroupBy(each => each.Calculation.Reason, each => each.Load.Label)
            .Where(same => same.Key is not null)
            .ToList();
        if (reasons is [var alike] && wanted.Count == result.Cases.Count && alike.Count() == wanted.Count)
        {
            return [alike.Key!];
        }

        var told = reasons.ConvertAll(same =>
            $"{same.Key} Load case{(same.Count() > 1 ? "s" : "")}: {Spelling.List(same)}."
        );
        return told.Count > 0 && wanted.Count > traced.Count
            ? [.. told, $"The table of load cases shows {wanted.Count - traced.Count} more with this result."]
            : told;
    }

    /// <summary>A sentence that several checks share stands once, after their names. A member with one check needs no name.</summary>
    private static List<Notice> Merge(MemberCheck check, Func<Calculation, IEnumerable<string>> sentences)
    {
        var names = new CheckNames(check);
        var required = check.Results.Count(result => result.Status != Status.NotRequired);
        var all = required == 1 ? "" : "Every check";
        var notices = new List<Notice>();
        var uses = check.Results.SelectMany(result =>
            sentences(result).Distinct().Select(text => (Text: text, Result: result))
        );
        foreach (var same in uses.GroupBy(use => use.Text, use => use.Result))
        {
            var about = same.Select((result, index) => index == 0 ? names.Of(result) : names.InText(result));
            notices.Add(new Notice(same.Count() == required ? all : string.Join(", ", about), same.Key));
        }

        return notices;
    }
}
