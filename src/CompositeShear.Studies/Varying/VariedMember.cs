using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>
/// A member with one or two inputs free to move, ready to run under each of its rule sets. A run gives the load case that
/// governs. Not for two threads at once.
/// </summary>
internal sealed class VariedMember
{
    /// <summary>How many values of each range are tried, to find a member that is possible.</summary>
    private const int Trials = 33;

    private readonly Ranges _ranges;
    private readonly CancellationToken _cancellation;
    private readonly List<string> _warnings = [];

    private VariedMember(Member member, IReadOnlyList<RuleSet> ruleSets, Ranges ranges, CancellationToken cancellation)
    {
        Member = member;
        RuleSets = ruleSets;
        _ranges = ranges;
        _cancellation = cancellation;
    }

    /// <summary>The member without the inputs that move, and without any that cannot be given with them. A load case may keep its own.</summary>
    public Member Member { get; private set; }

    public IReadOnlyList<RuleSet> RuleSets { get; }

    /// <summary>By rule set. Each keeps the values of its last run.</summary>
    public IReadOnlyList<MemberEvaluator> Evaluators { get; private set; } = [];

    public IReadOnlyList<Variation> Ranges => _ranges.All;

    public UnitSystem Units => Member.Units!.Value;

    /// <summary>A sentence for each input of the member that was set aside.</summary>
    public List<string> SetAside { get; } = [];

    /// <summary>Warnings of implausible inputs, the ends of the ranges among them.</summary>
    public IEnumerable<string> Warnings => _warnings.Distinct();

    /// <summary>If there is one range, and no strength, demand or scope depends on it, a sentence or two that say so.</summary>
    public string? NoEffect { get; private set; }

    /// <param name="library">The library.</param>
    /// <param name="member">The member.</param>
    /// <param name="ruleSets">Rule sets that apply to it.</param>
    /// <param name="variations">What varies. The member already has its value from any list among them.</param>
    /// <param name="cancellation">Stops any later run.</param>
    /// <exception cref="InputException">The member has faults, or is impossible everywhere.</exception>
    public static VariedMember Prepare(
        RuleLibrary library,
        Member member,
        IReadOnlyList<RuleSet> ruleSets,
        IReadOnlyList<Variation> variations,
        CancellationToken cancellation
    )
    {
        var ranges = new Ranges(variations, member);
        var varied = new VariedMember(member with { Units = member.ReportUnits }, ruleSets, ranges, cancellation);
        var problems = new ProblemList();
        varied.TakeOutMovingInputs();

        // Only now: with a family's name in front, the file's value of a moving input would stay and override the varied one.
        varied.Member = OwnNames.Apply(varied.Member, library.Kind(member.Kind), ruleSets);
        varied.ReadInputs(problems);
        foreach (var variation in variations)
        {
            varied.SetAsideAlternatives(variation);
        }

        varied.SetAside.AddRange(varied.Member.Warnings.Except(member.Warnings));
        varied._warnings.AddRange(ranges.CheckEnds(varied.Units, problems));
        problems.ThrowIfAny();
        varied.CheckAtPossiblePoint(library);
        return varied;
    }

    /// <summary>What reports call a rule set: with its limit state, where there are several.</summary>
    public string NameOf(RuleSet ruleSet) =>
        RuleSets.All(other => other.LimitState == ruleSet.LimitState)
            ? ruleSet.ShortTitle
            : $"{ruleSet.ShortTitle} ({ruleSet.LimitState})";

    /// <summary>Runs every rule set.</summary>
    public Outcome[] Run(double x, double y = 0) => [.. Evaluators.Select((_, rule) => Run(rule, x, y))];

    public Outcome Run(int rule, double x, double y = 0)
    {
        _cancellation.ThrowIfCancellationRequested();
        foreach (var (range, value) in Ranges.Zip(_ranges.InputsAt(x, y)))
        {
            Evaluators[rule].Vary(range.InputName, value);
        }

        return Evaluators[rule].Evaluate();
    }

    /// <summary>Every place along the first range where one rule set goes another way.</summary>
    /// <exception cref="InputException">There are too many.</exception>
    public List<Edge> Edges(int rule) => Locator.Find(Ranges[0], x => Route.Of(Evaluators[rule], Run(rule, x)), []);

    private static bool Reads(RuleValues values, string name)
    {
        var rule = values.Rule;
        int[] roots = [.. rule.Result.All, .. rule.DecidingLimits.Select(limit => limit.Index).Except(rule.Impossible)];
        return rule.Find(name) is { } item && new Diagnosis(values).Reach(roots)[item.Index];
    }

    /// <summary>The inputs that an unmet limit forbids to be given together with one, as t_nominal is with t.</summary>
    private static IEnumerable<string> AlternativesTo(string name, RuleValues values)
    {
        foreach (var limit in values.Rule.Impossible.Where(limit => values[limit] == 0))
        {
            var nodes = values.Rule.Items[limit].Formulas.SelectMany(formula => formula.Walk()).ToList();
            var names = nodes.OfType<Given>().Select(given => given.Target.Name).ToList();
            if (names.Contains(name) && !nodes.Exists(node => node is Reference))
            {
                foreach (var other in names.Where(other => other != name))
                {
                    yield return other;
                }
            }
        }
    }

    private void TakeOutMovingInputs()
    {
        foreach (var name in Ranges.Select(range => range.InputName))
        {
            Member = CaseOverrides.Release(Member, name);
        }
    }

    private void ReadInputs(ProblemList problems)
    {
        Evaluators = [.. RuleSets.Select(ruleSet => new MemberEvaluator(Member, ruleSet, problems))];
        foreach (var range in Ranges)
        {
            foreach (var evaluator in Evaluators)
            {
                evaluator.KeepCaseValues(range.InputName);
            }
        }
    }

    private void SetAsideAlternatives(Variation variation)
    {
        var name = variation.Input.Id;
        Run(Ranges[0].Low, Ranges[^1].Low);
        var alternatives = Evaluators.SelectMany(evaluator => AlternativesTo(name, evaluator.Values)).Distinct();
        foreach (var other in alternatives.Where(other => Member.Input(other) is not null).ToList())
        {
            Member = CaseOverrides.Remove(Member, other);
            ReadInputs(new ProblemList());
            SetAside.Add(
                $"The member's {other} is ignored, because {other} and {name} cannot both be given. The values shown are of {name}, not {other}. {variation.Input.Note}".TrimEnd()
            );
        }
    }

    /// <summary>A full check finds the faults and warnings that do not depend on the point, such as an unknown input.</summary>
    private void CheckAtPossiblePoint(RuleLibrary library)
    {
        var points = _ranges.Grid(Trials);
        var (x, y) = points.FirstOrDefault(point => IsPossible(point.X, point.Y), points[0]);
        var check = MemberChecker.Check(library, _ranges.Place(Member, x, y), RuleSets, new ProblemList());
        NoEffect = Ranges is [var only] ? WhyNoEffect(only.Input.Id, x) : null;
        _warnings.AddRange(check.Warnings.Where(warning => !Ranges.Any(range => IsAbout(warning, range))));

        static bool IsAbout(string warning, Variation range) =>
            warning.StartsWith(range.Input.Id + " =", StringComparison.Ordinal);
    }

    private bool IsPossible(double x, double y) =>
        Array.TrueForAll(Run(x, y), outcome => outcome.Status != Status.Invalid);

    /// <summary>One value settles it: an input that a run never reads cannot send another run another way.</summary>
    private string? WhyNoEffect(string name, double x)
    {
        Run(x);
        foreach (var evaluator in Evaluators)
        {
            for (var place = 0; place < evaluator.Count; place++)
            {
                var outcome = evaluator.Evaluate(place);
                var hasNoValue = !outcome.HasValue && outcome.Status != Status.NotRequired;
                if (hasNoValue || evaluator.Evaluator.Planes().Any(values => MayRead(values, name)))
                {
                    return null;
                }
            }
        }

        var follower = Evaluators
            .SelectMany(evaluator => evaluator.Rule.Inputs)
            .FirstOrDefault(input => Member.Input(input.Id) is not null && DefaultUses(input, name));
        var remedy = follower is null
            ? ""
            : $" For {follower.Id} to be calculated from {name}, take {follower.Id} out of the member file.";
        return $"No strength or verdict here depends on {name}.{remedy}";

        static bool MayRead(RuleValues values, string name) =>
            Reads(values, name) || values.Rule.Plane?.Partners.ContainsKey(values.Rule.Find(name)?.Index ?? -1) == true;

        static bool DefaultUses(RuleItem input, string name) =>
            input.Formula?.Walk().OfType<Reference>().Any(reference => reference.Name == name) == true;
    }
}
