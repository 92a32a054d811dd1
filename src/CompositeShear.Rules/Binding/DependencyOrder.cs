namespace CompositeShear.Rules;

/// <summary>Orders definitions so that each follows what it uses, and otherwise as the files have them.</summary>
internal sealed class DependencyOrder
{
    private readonly IReadOnlyList<Definition> _definitions;
    private readonly ProblemList _problems;
    private readonly Dictionary<string, int> _places = [];
    private readonly Dictionary<string, int> _standIns = [];
    private readonly List<int>?[] _uses;
    private readonly List<int> _path = [];
    private readonly bool[] _open;
    private readonly bool[] _done;
    private readonly List<Definition> _order = [];

    private DependencyOrder(IReadOnlyList<Definition> definitions, ProblemList problems)
    {
        _definitions = definitions;
        _problems = problems;
        _uses = new List<int>?[definitions.Count];
        _open = new bool[definitions.Count];
        _done = new bool[definitions.Count];
        for (var i = 0; i < definitions.Count; i++)
        {
            if (definitions[i] is not LimitDefinition)
            {
                _places[definitions[i].Id] = i;
            }

            if (definitions[i] is StepDefinition { StandsFor: { } input })
            {
                _standIns[input.Value] = i;
            }
        }
    }

    /// <summary>The roots and all that they use. The member kind's inputs and section properties come first.</summary>
    public static List<Definition> Of(
        IReadOnlyList<Definition> definitions,
        IEnumerable<Definition> roots,
        ProblemList problems
    )
    {
        var sorter = new DependencyOrder(definitions, problems);
        var places = new Dictionary<Definition, int>(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < definitions.Count; i++)
        {
            places[definitions[i]] = i;
        }

        var starts = roots.ToList();
        void Visit(Definition start) => sorter.Visit(places[start]);
        starts.ForEach(Visit);
        starts.InsertRange(
            0,
            definitions.Where(d =>
                sorter._done[places[d]] && d is InputDefinition or StepDefinition { Origin: Origin.MemberKind }
            )
        );
        Array.Clear(sorter._done);
        sorter._order.Clear();
        starts.ForEach(Visit);
        return sorter._order;
    }

    private List<int> Uses(Definition definition)
    {
        var names = new List<string>();
        foreach (var formula in definition.Formulas.OfType<Formula>())
        {
            names.AddRange(_problems.Try(formula.At, () => formula.Names.ToList()) ?? []);
        }

        if (definition is InputDefinition { GreatestOf: { } measured })
        {
            names.Add(measured);
        }

        // A step that stands for an input reads the inputs as they were given. Everything else reads what stands for them.
        var uses = new List<int>();
        if (definition is StepDefinition { StandsFor: { } input })
        {
            names.Add(input.Value);
        }
        else
        {
            uses.AddRange(names.Where(_standIns.ContainsKey).Select(name => _standIns[name]));
        }

        uses.AddRange(names.Where(_places.ContainsKey).Select(name => _places[name]));
        uses.Sort();
        return uses;
    }

    private void Visit(int place)
    {
        var definition = _definitions[place];
        if (_open[place])
        {
            var cycle = _path[_path.IndexOf(place)..].Append(place).Select(i => _definitions[i].Id);
            _problems.Add(
                definition.At,
                $"These formulas depend on each other in a cycle: {string.Join(" → ", cycle)}. Rewrite one so that it does not need the next. A calculation that must iterate needs a hook."
            );
        }
        else if (!_done[place])
        {
            _open[place] = true;
            _path.Add(place);
            (_uses[place] ??= Uses(definition)).ForEach(Visit);
            _path.RemoveAt(_path.Count - 1);
            _open[place] = false;
            _done[place] = true;
            _order.Add(definition);
        }
    }
}
