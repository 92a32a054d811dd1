using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Which tests count towards a factor, and whether they are enough to give one.</summary>
internal sealed class TestSelection
{
    private readonly TableValidation _table;
    private readonly RuleSet? _match;
    private readonly RuleValidation? _matchResult;
    private readonly List<CountedTest> _inScope = [];
    private readonly List<CountedTest> _outOfScope = [];
    private readonly List<Prediction> _matched = [];

    public TestSelection(TableValidation table, RuleValidation result, RuleSet? match)
    {
        _table = table;
        _match = match;
        _matchResult = table.Results.FirstOrDefault(each => each.RuleSet.Id == match?.Id);
        foreach (var (index, prediction) in result.All.Predictions.Index())
        {
            if (prediction.Ratio is not null)
            {
                Add(prediction, _matchResult?.All.Predictions[index]);
            }
        }

        Sums = TestSums.Total(_inScope);
    }

    /// <summary>The tests that count.</summary>
    public IReadOnlyList<CountedTest> InScope => _inScope;

    /// <summary>The tests that have a ratio, but lie outside the scope of the rule set or of the matched provision.</summary>
    public IReadOnlyList<CountedTest> OutOfScope => _outOfScope;

    /// <summary>What the matched provision says of each test that counts.</summary>
    public IReadOnlyList<Prediction> Matched => _matched;

    public TestSums Sums { get; }

    /// <summary>Why these tests give no factor, or null if they give one.</summary>
    public string? Refusal(FactorSolver solver)
    {
        var method = solver.Method;
        if (_table.Source.Caution is { } caution)
        {
            return $"{caution} A factor needs tests whose inputs were measured.";
        }

        if (MatchFault() is { } fault)
        {
            return fault;
        }

        if (_inScope.Count < method.FewestTests)
        {
            return TooFew(method);
        }

        if (Sums.Nominal.Cov < method.LeastCov)
        {
            return $"The tests have almost no scatter: the COV of test/calculated is {Decimals.Fixed(Sums.Nominal.Cov, 3)}. "
                + "Real tests scatter more. Check that the loads were measured, and not calculated or copied.";
        }

        return double.IsNaN(solver.Phi(Sums))
            ? $"There is no solution by {method.Name} for these tests. Check the units of the test loads."
            : null;
    }

    private void Add(Prediction prediction, Prediction? matched)
    {
        if (_match is not null && (matched is null || double.IsNaN(matched.Design)))
        {
            return;
        }

        var test = CountedTest.Of(prediction, matched);
        if (prediction.Status == Status.OutOfScope || matched?.Status == Status.OutOfScope)
        {
            _outOfScope.Add(test);
            return;
        }

        _inScope.Add(test);
        if (matched is not null)
        {
            _matched.Add(matched);
        }
    }

    private string? MatchFault()
    {
        if (_match is null)
        {
            return null;
        }

        if (_matchResult is null)
        {
            return $"{_match.Id} cannot be matched: it does not check {_table.Source.Kind} members in {_table.Source.LimitState}.";
        }

        var calculated = _matchResult.All.Predictions.Where(each => each.Ratio is not null).ToList();
        return calculated.Count > 0 && calculated.TrueForAll(each => double.IsNaN(each.Design))
            ? $"{_match.Id} cannot be matched: it has no resistance factor of its own. Match a code's provision, or give --beta."
            : null;
    }

    private string TooFew(ReliabilityMethod method)
    {
        var scope = _match is null ? "the rule set's scope" : $"the rule set's scope and that of {_match.Id}";
        var count = _inScope.Count switch
        {
            0 => "No test is",
            1 => "Only 1 test is",
            var several => $"Only {several} tests are",
        };
        var outside =
            _outOfScope.Count == 0
                ? ""
                : $" The {Spelling.Count(_outOfScope.Count, "test")} outside the scope cannot be used.";
        var advice =
            method.AllowsForFewTests || _inScope.Count < AisiMethod.Fewest
                ? ""
                : " The methods aisi and en1990 allow for a small number of tests.";
        return $"{count} within {scope}, and {method.Name} needs at least {method.FewestTests}.{outside}{advice}";
    }
}
