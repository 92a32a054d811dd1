using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The codes and rule sets that an agency adopted, and the dates on which they were in force.</summary>
public sealed class AgencyProfile
{
    private readonly List<Period> _periods;
    private readonly Location _file;

    private AgencyProfile(string name, List<Period> periods, Location file)
    {
        Name = name;
        _periods = periods;
        _file = file;
    }

    /// <summary>Whose profile it is.</summary>
    public string Name { get; }

    /// <summary>Reads a profile file.</summary>
    /// <exception cref="InputException">The file cannot be read, or has faults.</exception>
    public static AgencyProfile Load(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads the text of a profile file.</summary>
    /// <param name="yaml">The text.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text has faults, such as periods that overlap.</exception>
    public static AgencyProfile Parse(string yaml, string name = "profile")
    {
        var problems = new ProblemList();
        var fields = new Fields(YamlReader.Read(yaml, name, problems), "a profile", Keys.Profile, problems);
        fields.CheckFormat();
        fields.Require("profile", "periods");
        if (fields.Node("periods") is YamlList { Items.Count: 0 } empty)
        {
            problems.Add(empty.At, "'periods' is empty. Add one, with 'from' and 'rules'.");
        }

        var periods = fields
            .Items("periods")
            .Select(item => Period.Read(item, problems))
            .OfType<Period>()
            .OrderBy(period => period.From)
            .ToList();
        foreach (var (earlier, later) in periods.Zip(periods.Skip(1)).Where(pair => pair.First.Holds(pair.Second.From)))
        {
            problems.Add(
                later.At,
                $"The period {later.Dates} overlaps the period {earlier.Dates} at line {earlier.At.Line}. "
                    + "'until' is the last day in force: end one before the other starts. Rule sets that are in force together belong in one period."
            );
        }

        var agency = fields.Text("profile");
        problems.ThrowIfAny();
        return new AgencyProfile(agency!, periods, new Location(name));
    }

    /// <summary>Checks a member against the rule sets for its kind that were in force on a day, in place of any that it names. The report says why they were used.</summary>
    /// <exception cref="InputException">No rule set for the member was in force, its loads call for a code that does not cover its kind, one does not match its pinned hash, or the member has faults.</exception>
    public MemberCheck Check(RuleLibrary library, Member member, DateOnly asOf) =>
        Check(library, member, asOf, new ProblemList());

    internal MemberCheck Check(RuleLibrary library, Member member, DateOnly asOf, ProblemList problems)
    {
        var check = MemberChecker.Check(library, member, InForce(library, member, asOf, problems), problems);
        check.Selection = Why(library, member, asOf);
        return check;
    }

    /// <summary>The rule sets for a member's kind that were in force on a day, with each code's in place of the code.</summary>
    internal List<RuleSet> InForce(RuleLibrary library, Member member, DateOnly asOf, ProblemList problems)
    {
        if (_periods.Find(each => each.Holds(asOf)) is { } period)
        {
            var used = AdoptedFor(library, member.Kind, period, asOf, problems);
            var applied = library.FindAll(used, problems, member.Kind);
            foreach (var adoption in period.Rules.Where(rule => applied.Count > 0 && !used.Contains(rule.Id)))
            {
                DroppedChecks.Refuse(member, adoption.Id, adoption.Find(library, problems) ?? [], applied, problems);
            }

            return applied;
        }

        problems.Add(_file, Gap(asOf));
        return [];
    }

    /// <summary>What a report says of the rule sets that <see cref="InForce"/> gave.</summary>
    internal string Why(RuleLibrary library, Member member, DateOnly asOf)
    {
        var period = _periods.First(each => each.Holds(asOf));
        var used = AdoptedFor(library, member.Kind, period, asOf, new ProblemList());
        return Why(period, asOf, member, used.ConvertAll(id => id.Value));
    }

    /// <summary>The ids of a period's rule sets and codes that check a member kind.</summary>
    private static List<Located> AdoptedFor(
        RuleLibrary library,
        string kind,
        Period period,
        DateOnly asOf,
        ProblemList problems
    )
    {
        var used = new List<Located>();
        var allFound = true;
        foreach (var adoption in period.Rules)
        {
            var ruleSets = adoption.Find(library, problems);
            allFound &= ruleSets is not null;
            if (ruleSets?.Any(ruleSet => ruleSet.AppliesTo.Contains(kind)) == true)
            {
                used.Add(adoption.Id);
            }
        }

        if (used.Count == 0 && allFound && library.MemberKinds.Contains(kind))
        {
            problems.Add(
                period.At,
                $"No rule set in force on {Period.Write(asOf)} is for {kind} members. The period is {period}. Add one to it, or check without the profile."
            );
        }

        return used;
    }

    private string Gap(DateOnly date)
    {
        var before = _periods.FindLast(period => period.From < date);
        var after = _periods.Find(period => period.From > date);
        var neighbours =
            before is null ? $"The first period is {after}"
            : after is null ? $"The last period is {before}"
            : $"The period before is {before}, and the period after is {after}";
        return $"No rule set was in force on {Period.Write(date)}. {neighbours}. Check the date, or add a period for it.";
    }

    private string Why(Period period, DateOnly date, Member member, List<string> used)
    {
        static string? Say(IEnumerable<string> ids, Func<string, string> sentence) =>
            ids.Any() ? sentence(Spelling.List(ids)) : null;
        string?[] sentences =
        [
            $"As of {Period.Write(date)}, the profile of {Name} requires {Spelling.List(used)}: in force {period.Dates}{(period.Authority is null ? "" : $", by {period.Authority.TrimEnd('.')}")}.",
            Say(
                period.Rules.Where(rule => rule.Sha256 is not null).Select(rule => rule.Id.Value).Intersect(used),
                ids => $"The pinned hash matches for {ids}."
            ),
            Say(period.Rules.Select(rule => rule.Id.Value).Except(used), ids =>
                $"Also in force, but for other member kinds: {ids}."
            ),
            Say(member.Rules.Except(used), ids => $"The profile takes the place of {ids} in the member file."),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
