using CompositeShear.Reports.Content;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Packages.Verifying;

/// <summary>Compares the rules that a package carries with those that are installed.</summary>
internal sealed class RuleCheck(IReadOnlyList<RuleFile> carried, RuleLibrary installed)
{
    /// <summary>The files that the package calls built-in, but that are not the built-in ones of this release.</summary>
    public IEnumerable<RuleFile> NotBuiltInNow =>
        carried.Where(file => file.IsBuiltIn && !(Installed(file) is { IsBuiltIn: true } own && own.Text == file.Text));

    /// <summary>Those of them that no earlier release had either.</summary>
    public IEnumerable<RuleFile> NeverBuiltIn => NotBuiltInNow.Where(file => Release.FirstWith(file.Sha256) is null);

    public IEnumerable<Finding> Differences()
    {
        foreach (var file in carried)
        {
            if (Difference(file) is { } message)
            {
                yield return new Finding(file.Name, message);
            }
        }
    }

    /// <summary>The results that come out otherwise under the installed rules.</summary>
    public IEnumerable<Finding> Effects(IReadOnlyList<MemberCheck> checks)
    {
        foreach (var (index, check) in checks.Index())
        {
            var member = checks.Count == 1 ? "" : $"member {index + 1}, ";
            foreach (var result in check.Results.Where(result => IsRevised(result.RuleSet, check.Kind)))
            {
                if (Change(check.Member, result) is { } change)
                {
                    yield return new Finding(member + result.RuleSet.Id, change);
                }
            }
        }
    }

    private static string FirstDifference(RuleFile file, RuleFile own)
    {
        var theirs = file.Text.Split('\n');
        var ours = own.Text.Split('\n');
        var line = theirs.Zip(ours).TakeWhile(pair => pair.First == pair.Second).Count();
        string Quote(string[] lines) =>
            line < lines.Length ? $"\"{SafeText.Shorten(lines[line].Trim(), 160)}\"" : "nothing";
        return $"They first differ at line {line + 1}: the package has {Quote(theirs)}, and the installed file {Quote(ours)}.";
    }

    private static string Describe(Calculation result) =>
        $"{result.Status.Word()} (nominal {Wording.Force(result.Nominal, result.Units)}, design {Wording.Force(result.Design, result.Units)}, utilization {Wording.Utilization(result)})";

    private static bool IsSame(Outcome then, Outcome now)
    {
        static bool Same(double a, double b) => a.Equals(b) || Numerals.Agree(a, b);
        return then.Status == now.Status
            && Same(then.Nominal, now.Nominal)
            && Same(then.Design, now.Design)
            && Same(then.Demand, now.Demand)
            && Same(then.Utilization, now.Utilization);
    }

    private string? Difference(RuleFile file) =>
        Installed(file) switch
        {
            { } own when own.Text == file.Text && (own.IsBuiltIn || !file.IsBuiltIn) => null,
            { IsBuiltIn: true } when Release.FirstWith(file.Sha256) is { } release =>
                $"It is the built-in file of release {release}, which has since been revised.",
            { IsBuiltIn: true } own => $"IT HAS A BUILT-IN ID, BUT OTHER CONTENT. {FirstDifference(file, own)}",
            _ when file.IsBuiltIn && Release.FirstWith(file.Sha256) is { } release =>
                $"It is a built-in file of release {release}, which this release no longer has.",
            _ when file.IsBuiltIn => "IT CLAIMS TO BE BUILT IN, but this release has no such built-in file.",
            { } own => $"It differs from {own.Name}. {FirstDifference(file, own)}",
            null =>
                "It is not built in, and is not installed. Read its text in the package, or give --rules-dir to compare it with your own.",
        };

    private bool IsRevised(RuleSet ruleSet, MemberKind kind) =>
        Installed(ruleSet.File) is not null
        && ruleSet.Files.Concat(kind.Files).Any(file => Installed(file)?.Text != file.Text);

    private string? Change(Member member, Calculation before)
    {
        var problems = new ProblemList();
        if (problems.Try(default, () => UnderInstalledRules(member, before.RuleSet)) is not { } after)
        {
            return $"The package has {Describe(before)}. The installed rules refuse the member: {problems.All[0].Message}";
        }

        if (!IsSame(before.Outcome, after.Outcome))
        {
            return $"The package has {Describe(before)}. The installed rules give {Describe(after)}.";
        }

        return
            after.Warnings.Count > before.Warnings.Count
            && after.Warnings.Except(before.Warnings).FirstOrDefault() is { } warning
            ? $"The strengths are the same, but the installed rules warn: {warning}"
            : null;
    }

    private Calculation UnderInstalledRules(Member member, RuleSet carriedRuleSet)
    {
        var ruleSet = installed.Find(carriedRuleSet.Id);
        if (carriedRuleSet.IsOptional)
        {
            ruleSet = ruleSet.WhereRequired();
        }

        return MemberChecker.Check(installed, member, [ruleSet], new ProblemList(), refusesUnknown: false).Results[0];
    }

    /// <summary>Where a user's file has taken the id of a built-in one, each is compared with its own counterpart.</summary>
    private RuleFile? Installed(RuleFile file)
    {
        bool HasSameId(RuleFile other) => other.Role == file.Role && other.Id == file.Id;

        var own = installed.Files.FirstOrDefault(HasSameId);
        if (file.IsBuiltIn)
        {
            return installed.Displaced.FirstOrDefault(HasSameId) ?? own;
        }

        var isBesideBuiltIn = own is { GivesUpId: true } && carried.Any(other => other.IsBuiltIn && HasSameId(other));
        return isBesideBuiltIn ? null : own;
    }
}
