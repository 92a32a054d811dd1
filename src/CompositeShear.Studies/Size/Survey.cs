using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A stretch that passes, between two edges. An edge is null at an end of the range.</summary>
internal sealed record Stretch(Edge? Start, Edge? End);

/// <summary>The verdict of every rule set over the whole of a range. Between two neighbouring edges no verdict changes.</summary>
internal sealed class Survey
{
    /// <summary>A utilization within this of 1, beside an edge, came there smoothly.</summary>
    private const double Smooth = 1e-6;

    private readonly Variation _range;
    private readonly List<Edge> _edges;
    private readonly SortedDictionary<double, Outcome[]> _samples = [];

    /// <exception cref="InputException">A rule set can give no verdict, whatever the value.</exception>
    public Survey(VariedMember varied)
    {
        Varied = varied;
        _range = varied.Ranges[0];
        Rules = [.. Enumerable.Range(0, varied.RuleSets.Count)];
        _edges = Locator.Merge(_range, Rules.SelectMany(varied.Edges));
        foreach (var x in Locator.Grid(_range).Concat(Locator.Sides(_edges)))
        {
            _samples[x] = varied.Run(x);
        }

        var problems = new ProblemList();
        Array.ForEach(Rules, rule => RefuseNoVerdict(rule, problems));
        if (!Rules.Any(IsEverRequired))
        {
            problems.Add(default, "The member has no load to size it for. Give one, such as P, Vu or Mu.");
        }

        problems.ThrowIfAny();
    }

    public VariedMember Varied { get; }

    /// <summary>The places of all the rule sets.</summary>
    public int[] Rules { get; }

    /// <summary>True for a pass, and for a check that is not required.</summary>
    public static bool IsAcceptable(in Outcome outcome) => outcome.Status is Status.Pass or Status.NotRequired;

    public bool IsEverRequired(int rule) =>
        _samples.Values.Any(outcomes => outcomes[rule].Status != Status.NotRequired);

    /// <summary>The stretches in which all of some rule sets pass. Out of scope is no pass.</summary>
    public List<Stretch> Passing(int[] rules)
    {
        bool Passes(double x) => Array.TrueForAll(rules, rule => IsAcceptable(_samples[x][rule]));
        List<Stretch> stretches = Passes(_range.Low) ? [new(null, null)] : [];
        foreach (var edge in _edges.Where(edge => Passes(edge.Below) != Passes(edge.Above)))
        {
            if (Passes(edge.Above))
            {
                stretches.Add(new Stretch(edge, null));
            }
            else if (stretches.Count > 0)
            {
                stretches[^1] = stretches[^1] with { End = edge };
            }
        }

        return stretches;
    }

    public SizeWindow Window(Stretch stretch) =>
        new(
            _range.Tidy(stretch.Start?.At ?? _range.Low, Varied.Units),
            _range.Tidy((_range.IsWhole ? stretch.End?.Below : stretch.End?.At) ?? _range.High, Varied.Units)
        );

    /// <summary>True if no such member can exist at one side of an edge.</summary>
    public bool IsImpossible(double side) => Array.Exists(_samples[side], outcome => outcome.Status == Status.Invalid);

    /// <summary>The rule sets that do not pass on one side of an edge, and why.</summary>
    public List<SizeControl> Obstacles(Edge? at, bool failsBelow)
    {
        if (at is not { } edge)
        {
            return [];
        }

        var x = failsBelow ? edge.Below : edge.Above;
        var obstacles = Rules.Where(rule => !IsAcceptable(_samples[x][rule]));
        return [.. obstacles.Select(rule => new SizeControl(Varied.RuleSets[rule], WhyNot(rule, edge, failsBelow)))];
    }

    /// <summary>Why nothing passes: each rule set that never does, or else all of them, with where each passes.</summary>
    public List<SizeControl> Hopeless()
    {
        var never = Array.FindAll(Rules, rule => Passing([rule]).Count == 0);
        return never.Length > 0
            ? [.. never.Select(rule => new SizeControl(Varied.RuleSets[rule], WhyNever(rule)))]
            :
            [
                .. Rules
                    .Where(rule => Passing([rule]) is not [{ Start: null, End: null }])
                    .Select(rule => new SizeControl(
                        Varied.RuleSets[rule],
                        $"It passes only {Spelling.List(Passing([rule]).Select(stretch => Window(stretch).Describe(Varied.Units)))}."
                    )),
            ];
    }

    /// <summary>The value with a verdict from every rule set whose highest utilization is lowest; NaN if there is none.</summary>
    public double NearestMiss() =>
        _samples
            .Where(sample => Array.TrueForAll(sample.Value, outcome => outcome.HasVerdict || IsAcceptable(outcome)))
            .OrderBy(sample => sample.Value.Max(outcome => outcome.Utilization))
            .Select(sample => sample.Key)
            .FirstOrDefault(double.NaN);

    private static string Texts(List<EdgeFact> facts, params SweepChangeKind[] kinds) =>
        string.Join(' ', facts.Where(fact => kinds.Contains(fact.Kind)).Select(fact => fact.Text));

    /// <summary>Why a rule set does not pass on one side of an edge.</summary>
    private string WhyNot(int rule, Edge edge, bool failsBelow)
    {
        var x = failsBelow ? edge.Below : edge.Above;
        var side = failsBelow ? "below" : "above";
        var facts = ChangeNamer.At(Varied, rule, edge, []).Facts(!_range.IsWhole);
        var outcome = Varied.Run(rule, x);
        var evaluator = Varied.Evaluators[rule];
        var under = evaluator.LoadAt(evaluator.Governing) is { } load ? $" under {load.Label}" : "";
        if (outcome.Status != Status.Fail)
        {
            return Texts(facts, SweepChangeKind.Scope) is { Length: > 0 } scope
                ? scope
                : $"No verdict {side} this value{under}.";
        }

        if (!(outcome.Utilization > 1))
        {
            return Texts(facts, SweepChangeKind.Limit) is { Length: > 0 } limit ? limit : Reason(rule, x)!;
        }

        var utilization = Figures.Utilization(outcome.Utilization);
        if (_range.IsWhole)
        {
            var value = _range.Describe(x, Varied.Units, Variation.ExactFigures);
            return $"It fails with {_range.Name} = {value}, at a utilization of {utilization}{under}.";
        }

        if (outcome.Utilization < 1 + Smooth)
        {
            return $"The utilization in {Varied.RuleSets[rule].LimitState} is then 1.00{under}.";
        }

        var causes = Texts(facts, SweepChangeKind.Branch, SweepChangeKind.Candidate);
        return $"Just {side}, it fails at a utilization of {utilization}{under}. {causes}".TrimEnd();
    }

    private string WhyNever(int rule)
    {
        var noVerdict = new NoVerdict(Varied, rule, [.. _samples.Keys]);
        if (noVerdict.OfOneLoadCase() is { } reason)
        {
            return reason;
        }

        var failing = _samples
            .Where(sample => sample.Value[rule].HasVerdict)
            .OrderBy(sample => sample.Value[rule].Utilization)
            .ToList();
        if (failing is not [var best, ..])
        {
            return noVerdict.OfAllLoadCases();
        }

        var lowest = best.Value[rule].Utilization;
        var value = $"{_range.Name} = {_range.Describe(best.Key, Varied.Units)}";
        if (!(lowest > 1))
        {
            return $"It never passes. With {value}: {Reason(rule, best.Key)}";
        }

        return failing[^1].Value[rule].Utilization == lowest
            ? $"It fails at a utilization of {Figures.Utilization(lowest)}, whatever the value of {_range.Name}."
            : $"It never passes. The lowest utilization found is {Figures.Utilization(lowest)}, with {value}.";
    }

    private string? Reason(int rule, double x)
    {
        var outcome = Varied.Run(rule, x);
        return new Diagnosis(Varied.Evaluators[rule].Values).Reason(outcome.Status, Varied.Units);
    }

    /// <summary>Asks for the demand, or for the inputs that it is calculated from.</summary>
    private static string Ask(RuleItem demand) =>
        (
            demand.Definition is InputDefinition
                ? [demand.Id]
                : demand.When?.Walk().OfType<Given>().Select(given => given.Target.Name).ToList()
        )
            is [_, ..] names
            ? $"give {Spelling.List(names)}, or "
            : "";

    private void RefuseNoVerdict(int rule, ProblemList problems)
    {
        if (_samples.Values.Any(outcomes => outcomes[rule].HasVerdict))
        {
            return;
        }

        var open = _samples.Keys.Where(x => _samples[x][rule].Status is Status.Computed or Status.MissingInput);
        foreach (var x in open.Take(1))
        {
            problems.Add(
                default,
                $"{Varied.RuleSets[rule].Id} gives neither a pass nor a fail, so it cannot be used for sizing. {Remedy(rule, x)}"
            );
        }
    }

    private string? Remedy(int rule, double x)
    {
        var outcome = Varied.Run(rule, x);
        if (outcome.Status == Status.MissingInput)
        {
            return Reason(rule, x);
        }

        var run = Varied.Evaluators[rule].Values;
        var ask = run.Rule.Result.Demand < 0 ? "" : Ask(run.Rule.AsGiven(run.Rule.Result.Demand));
        var demand = double.IsNaN(outcome.Demand) ? $"It has no demand: {ask}leave this rule set out. " : "";
        var design =
            !double.IsNaN(outcome.Design) ? ""
            : run.WithholdsDesign ? "It has no ASD form: leave this rule set out."
            : $"It has no design strength: {(run.Rule.Declared("phi") is null ? "" : "give phi, or ")}leave this rule set out.";
        return (demand + design).TrimEnd();
    }
}
