namespace CompositeShear.Rules;

/// <summary>
/// One rule set on one member under all its load cases, with any inputs varied. The inputs are read once. A member with no
/// load cases counts as having one. Not for use by two threads at once.
/// </summary>
internal sealed class MemberEvaluator
{
    private readonly RuleSet? _ruleSet;

    /// <summary>By load case, its inputs in rising precedence: the member's, the case's, and then those of each for this family.</summary>
    private readonly MemberInputs[][] _inputs;

    /// <summary>By load case, the places of all the stations of its combination.</summary>
    private readonly int[][] _stations;

    private readonly Dictionary<int, double> _varied = [];

    /// <summary>By varied input, the load cases that keep their own value of it.</summary>
    private readonly Dictionary<int, bool[]> _keptByCase = [];

    /// <summary>The inputs that the member gives for this family alone. A plain name that is varied does not reach them.</summary>
    private readonly HashSet<string> _ownInputs;

    /// <summary>By the first station of a combination, its maxima. Varying an input empties it.</summary>
    private readonly Dictionary<int, double[]> _maxima = [];

    /// <exception cref="InputException">The rule set has faults. Those of the inputs go to <paramref name="problems"/>.</exception>
    public MemberEvaluator(Member member, RuleSet ruleSet, ProblemList problems, List<string>? warnings = null)
        : this(member, ruleSet.Bind(member.Kind), ruleSet, problems, warnings) { }

    /// <param name="member">The member.</param>
    /// <param name="rule">The rule model.</param>
    /// <param name="ruleSet">Its rule set; null for a member kind on its own.</param>
    /// <param name="problems">Where the faults of inputs go.</param>
    /// <param name="warnings">Where warnings of implausible values go.</param>
    public MemberEvaluator(
        Member member,
        RuleModel rule,
        RuleSet? ruleSet,
        ProblemList problems,
        List<string>? warnings = null
    )
    {
        _ruleSet = ruleSet;
        Loads = member.Loads;
        Evaluator = new RuleEvaluator(rule)
        {
            IsOptional = ruleSet is not null && RuleEvaluator.IsOptionalFor(ruleSet, rule, Loads.Count > 0),
        };
        _ownInputs = [.. member.Inputs.Where(IsOwn).Select(input => input.Id)];

        var plain = Plain(member.Inputs);
        var own = Own(member.Inputs);
        _inputs =
            Loads.Count == 0
                ?
                [
                    [plain, own],
                ]
                : [.. Loads.Select(load => new[] { plain, Plain(load.Inputs), own, Own(load.Inputs) })];
        Combinations =
        [
            .. Enumerable.Range(0, Count).GroupBy(place => LoadAt(place)?.Name).Select(group => group.ToArray()),
        ];
        _stations = new int[Count][];
        foreach (var stations in Combinations)
        {
            Array.ForEach(stations, place => _stations[place] = stations);
        }

        bool IsOwn(GivenInput input) => input.Scope is not null && input.Reaches(ruleSet);

        MemberInputs Plain(IEnumerable<GivenInput> inputs) =>
            new(inputs.Where(input => input.Scope is null), rule, problems, warnings);

        // One for this edition goes after one for the whole family.
        MemberInputs Own(IEnumerable<GivenInput> inputs) =>
            new(inputs.Where(IsOwn).OrderBy(input => input.Name.Length), rule, problems, warnings);
    }

    public RuleModel Rule => Evaluator.Rule;

    /// <summary>It holds the inputs of the load case that was last loaded.</summary>
    public RuleEvaluator Evaluator { get; }

    /// <summary>The values of the last evaluation, under the load case and in the plane that governed.</summary>
    public RuleValues Values => Evaluator.Values;

    public IReadOnlyList<LoadCase> Loads { get; }

    /// <summary>The number of load cases, counting each station.</summary>
    public int Count => _inputs.Length;

    /// <summary>For each load combination, the places of its stations.</summary>
    public IReadOnlyList<int[]> Combinations { get; }

    /// <summary>The place of the load case that governed the last evaluation.</summary>
    public int Governing { get; private set; }

    /// <summary>The load case in a place; null if the member has none.</summary>
    public LoadCase? LoadAt(int place) => Loads.Count == 0 ? null : Loads[place];

    /// <summary>What a given input is to this rule set; null if it cannot use it.</summary>
    public InputDefinition? UsedAs(GivenInput given) =>
        given.Reaches(_ruleSet) && (given.Id == DesignMethod.Input || Rule.Find(given.Id) is not null)
            ? Rule.Declared(given.Id)
            : null;

    /// <summary>From now on, varying an input changes only the member's value, and not that of a load case which overrides it.</summary>
    public void KeepCaseValues(string name)
    {
        var id = name[(name.LastIndexOf('.') + 1)..];
        bool Overrides(GivenInput given) =>
            given.Id == id && given.Reaches(_ruleSet) && (given.Scope is not null || name == id);

        if (Loads.Count > 0 && Rule.Find(id) is { } input)
        {
            _keptByCase[input.Index] = [.. Loads.Select(load => load.Inputs.Any(Overrides))];
        }
    }

    /// <summary>Gives an input one value in every load case, in N, mm and MPa. NaN takes its value away.</summary>
    /// <param name="name">As in a member file: "phi", or "roeder-shear.phi". One that does not reach this rule set is passed over.</param>
    /// <param name="value">The value.</param>
    public void Vary(string name, double value)
    {
        var dot = name.LastIndexOf('.');
        var reaches =
            dot < 0 ? !_ownInputs.Contains(name) : name[..dot] == _ruleSet?.Family || name[..dot] == _ruleSet?.Id;
        if (reaches && Rule.Find(name[(dot + 1)..]) is { Definition: InputDefinition } input)
        {
            _varied[input.Index] = value;
            _maxima.Clear();
        }
    }

    /// <summary>Gives <see cref="Evaluator"/> the inputs of one load case.</summary>
    public void Load(int place)
    {
        var maxima = MaximaOf(_stations[place]);
        LoadStation(place);
        Evaluator.SetMaxima(maxima);
    }

    /// <summary>The outcome of one load case.</summary>
    public Outcome Evaluate(int place)
    {
        Load(place);
        Governing = place;
        return Evaluator.Evaluate();
    }

    /// <summary>The outcome that governs over all the load cases.</summary>
    public Outcome Evaluate() => Evaluate(Enumerable.Range(0, Count));

    /// <summary>The outcome that governs over some of the load cases, such as the stations of one combination.</summary>
    public Outcome Evaluate(IEnumerable<int> places)
    {
        var worst = default(Outcome);
        var worstPlace = -1;
        foreach (var place in places)
        {
            var outcome = Evaluate(place);
            if (worstPlace < 0 || Envelope.IsWorse(outcome, worst))
            {
                worst = outcome;
                worstPlace = place;
            }
        }

        return worstPlace == Governing ? worst : Evaluate(worstPlace);
    }

    /// <summary>Every step of one load case.</summary>
    public Calculation Trace(int place, UnitSystem units)
    {
        Load(place);
        Governing = place;
        var calculation = Evaluator.Trace(_ruleSet!, units);
        calculation.Load = LoadAt(place);
        calculation.OtherPlane?.Load = LoadAt(place);
        return calculation;
    }

    private void LoadStation(int place)
    {
        Evaluator.Clear();
        Evaluator.WantsAsd = false;
        foreach (var inputs in _inputs[place])
        {
            inputs.ApplyTo(Evaluator);
        }

        foreach (var (item, value) in _varied)
        {
            if (!_keptByCase.TryGetValue(item, out var isKept) || !isKept[place])
            {
                Evaluator.Set(item, value);
            }
        }
    }

    private double[] MaximaOf(int[] stations)
    {
        if (stations.Length == 1 || Rule.Maxima.Length == 0)
        {
            return [];
        }

        if (!_maxima.TryGetValue(stations[0], out var maxima))
        {
            maxima = Array.ConvertAll(Rule.Maxima, _ => double.NaN);
            foreach (var place in stations)
            {
                LoadStation(place);
                Evaluator.MeasureStation(maxima);
            }

            _maxima[stations[0]] = maxima;
        }

        return maxima;
    }
}
