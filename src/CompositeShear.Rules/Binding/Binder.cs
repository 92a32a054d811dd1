namespace CompositeShear.Rules;

/// <summary>Turns layers into a <see cref="RuleModel"/>: merges them, orders them, and checks every formula that can be reached.</summary>
internal sealed class Binder
{
    private readonly IReadOnlyDictionary<string, Hook> _hooks;
    private readonly ProblemList _problems;
    private readonly List<Definition> _definitions;
    private readonly Dictionary<string, Binding> _names = [];
    private readonly HashSet<string> _unbound;
    private readonly List<RuleItem> _items = [];
    private readonly FormulaChecker _checker;
    private readonly StandIns _standIns = new();
    private bool _readsInputsAsGiven;

    private Binder(List<Definition> definitions, IReadOnlyDictionary<string, Hook> hooks, ProblemList problems)
    {
        _definitions = definitions;
        _hooks = hooks;
        _problems = problems;
        _unbound = [.. definitions.Where(d => d is not LimitDefinition).Select(d => d.Id)];
        _checker = new FormulaChecker(_names, [.. _unbound]);
    }

    /// <param name="kind">The member kind.</param>
    /// <param name="kinds">Every kind that the rule set applies to.</param>
    /// <param name="layers">The files, the member kind's first.</param>
    /// <param name="result">The rule set's result, or null to bind all of a member kind on its own.</param>
    /// <param name="plane">How the member is turned to run the rule set in its other plane, or null if it is not.</param>
    /// <param name="taken">The built-in names that a user's layers define for themselves.</param>
    /// <param name="hooks">The hooks that steps may call.</param>
    /// <exception cref="InputException">The files have faults.</exception>
    public static RuleModel Bind(
        string kind,
        IReadOnlyList<string> kinds,
        IReadOnlyList<Layer> layers,
        ResultNames? result,
        OtherPlane? plane,
        TakenNames taken,
        IReadOnlyDictionary<string, Hook> hooks
    )
    {
        var problems = new ProblemList();
        var definitions = new LayerMerger(kind, kinds, taken, problems).Merge(layers);
        if (definitions.Count > SizeLimits.Steps)
        {
            throw new InputException(
                $"A rule set can have at most {SizeLimits.Steps} inputs, steps and limits together. Split it.",
                layers[^1].Fields.At
            );
        }

        if (!definitions.Exists(d => d is not LimitDefinition && d.Id == DesignMethod.Input))
        {
            definitions.Add(DesignMethod.Definition);
        }

        return new Binder(definitions, hooks, problems).Bind(kind, kinds, result, taken.Rename(plane));
    }

    private RuleModel Bind(string kind, IReadOnlyList<string> kinds, ResultNames? result, OtherPlane? plane)
    {
        var order = DependencyOrder.Of(_definitions, Roots(result), _problems);
        if (plane is not null)
        {
            var turned = Named(plane.InputsFor(order, _definitions));
            order = DependencyOrder.Of(_definitions, [.. Roots(result), .. turned], _problems);
        }

        _standIns.Survey(order, result);
        order.ForEach(Add);
        var results = new ResultBinder(_items, Check, _problems).Bind(result);
        _problems.ThrowIfAny();
        RefuseIdleAmendments(kind, kinds);
        _problems.ThrowIfAny();
        var required = _items.FindAll(item =>
            results.IsResult(item.Index)
            || item.Definition
                is StepDefinition { Origin: Origin.RuleSet }
                    or LimitDefinition { Origin: not Origin.MemberKind }
        );
        return new RuleModel(kind, _definitions, [.. _items], _names, results, [.. required], plane);
    }

    /// <summary>What must be calculated, whether or not anything else uses it.</summary>
    private List<Definition> Roots(ResultNames? result) =>
        result is null
            ? _definitions
            :
            [
                .. _definitions.Where(d => d is StepDefinition { Origin: Origin.RuleSet }),
                .. Named(result.Names(_problems)),
                .. _definitions.OfType<LimitDefinition>(),
            ];

    /// <summary>The inputs and steps of those names, and the steps that stand for them.</summary>
    private List<Definition> Named(IEnumerable<string> names) =>
        [
            .. names.SelectMany(name =>
                _definitions.Where(d =>
                    (d is not LimitDefinition && d.Id == name) || (d as StepDefinition)?.StandsFor?.Value == name
                )
            ),
        ];

    /// <summary>An amendment that would silently fail to apply is a mistake.</summary>
    private void RefuseIdleAmendments(string kind, IReadOnlyList<string> kinds)
    {
        foreach (
            var idle in _definitions.Where(d =>
                d is StepDefinition { Origin: Origin.Amendment } && _unbound.Contains(d.Id)
            )
        )
        {
            _problems.Add(
                idle.At,
                $"The step {idle.Id} would change nothing for {kind}: the rule set being amended has no step with that id, and no formula uses it. "
                    + (
                        kinds.Any(other => other != kind)
                            ? $"If it is meant for other kinds, add for: [{string.Join(", ", kinds.Except([kind]))}] to it. "
                            : ""
                    )
                    + Spelling.Suggest(idle.Id, _names.Keys)
            );
        }

        foreach (
            var input in _definitions
                .OfType<InputDefinition>()
                .Where(input => input.AmendedBy is not null && !double.IsNaN(input.Default))
        )
        {
            var guarded = _items.FindAll(item =>
                item.When?.Walk().Exists(node => node is Given given && given.Target.Name == input.Id) == true
            );
            if (guarded.Count > 0)
            {
                _problems.Add(
                    input.At,
                    $"The default of {input.Id} would have no effect on {Spelling.List(guarded.Select(item => item.Id))}, where 'when' uses given({input.Id}): that is true only if the user supplies {input.Id}. "
                        + $"Amend each 'when' too, for example to {input.Id} > 0."
                );
            }
        }
    }

    private void Refuse(Location at, string message) => _problems.Add(at, message);

    /// <summary>Checks a formula, unless it names something whose own fault has been reported.</summary>
    private Expr? Check(Formula? formula, DataType? expected, string what)
    {
        if (formula is null)
        {
            return null;
        }

        var typed = _problems.Try(formula.At, () =>
            formula.Names.Any(_unbound.Contains) ? null! : formula.Check(_checker, expected, what)
        );
        return typed is null || _readsInputsAsGiven ? typed : _standIns.Redirect(typed);
    }

    private void Add(Definition definition)
    {
        _readsInputsAsGiven = definition is StepDefinition { StandsFor: not null };
        var when = Check(definition.When, DataType.Condition, "'when'");
        switch (definition)
        {
            case InputDefinition input:
                Define(
                    new RuleItem(_items.Count, input, input.Type)
                    {
                        Formula = Check(input.DefaultFormula, input.Type, $"The default of {input.Id}"),
                    }
                );
                break;
            case LimitDefinition limit:
                _items.Add(
                    new RuleItem(_items.Count, limit, DataType.Condition)
                    {
                        When = when,
                        Formula = Check(limit.Require, DataType.Condition, "'require'"),
                    }
                );
                break;
            case StepDefinition { StandsFor: { } input } step:
                AddStandIn(step, input, when);
                break;
            case StepDefinition { Hook: { } name } step:
                AddHook(step, name, when);
                break;
            case StepDefinition step when Chain(step) is var formula && (step.Type ?? formula?.Type) is { } type:
                Define(new RuleItem(_items.Count, step, type) { When = when, Formula = formula });
                break;
        }

        _readsInputsAsGiven = false;
    }

    private void AddStandIn(StepDefinition step, Located name, Expr? when)
    {
        var input = _names.TryGetValue(name.Value, out var binding) ? _items[binding.Index] : null;
        if (input is not { Definition: InputDefinition, Type.Kind: DataKind.Quantity } || _standIns.Has(input))
        {
            Refuse(name.At, "'stands_for' must name a numeric input, and no two steps can name the same one.");
        }
        else if (step.When is null || step.Hook is not null)
        {
            Refuse(
                name.At,
                "A step with 'stands_for' needs a formula, and 'when' to say when it takes the input's place."
            );
        }
        else if (when is not null && Chain(step with { Type = input.Type }) is { } formula)
        {
            Define(_standIns.Add(new RuleItem(_items.Count, step, input.Type), input, when, formula));
        }
    }

    private void Define(RuleItem item)
    {
        _items.Add(item);
        _names[item.Id] = new Binding(item.Index, item.Type, item.Definition.Symbol);
        _unbound.Remove(item.Id);
    }

    private Expr? Chain(StepDefinition step)
    {
        var type = step.Type;
        var outcomes = new List<Arm>();
        foreach (var (when, formula, _) in step.Cases)
        {
            outcomes.Add(new(Check(when, DataType.Condition, "'when'"), Check(formula, type, $"The step {step.Id}")));
            type ??= outcomes[^1].Value?.Type;
        }

        var chain = outcomes.LastOrDefault()?.Value;
        for (var i = outcomes.Count - 2; i >= 0 && chain is not null; i--)
        {
            chain = outcomes[i] is ({ } condition, { } value)
                ? new Branch(condition, value, chain)
                {
                    Type = value.Type,
                    ThenClause = step.Cases[i].Clause,
                    ElseClause = i == outcomes.Count - 2 ? step.Cases[^1].Clause : null,
                }
                : null;
        }

        return chain;
    }

    private void AddHook(StepDefinition step, YamlText name, Expr? when)
    {
        if (!_hooks.TryGetValue(name.Value, out var hook))
        {
            Refuse(
                name.At,
                $"There is no hook '{Spelling.Shorten(name.Value)}'. {Spelling.Suggest(name.Value, _hooks.Keys)}"
            );
            return;
        }

        var wanted = hook.Inputs.Select(input => input.Name).ToList();
        foreach (var stray in step.With.Where(given => !wanted.Contains(given.Name)))
        {
            Refuse(
                stray.Formula.At,
                $"The hook {hook.Name} has no input '{Spelling.Shorten(stray.Name)}'. {Spelling.Suggest(stray.Name, wanted)}"
            );
        }

        if (wanted.Except(step.With.Select(given => given.Name)).ToList() is [_, ..] lacking)
        {
            Refuse(
                name.At,
                $"The hook {hook.Name} also needs {Spelling.List(lacking)}. Add what is missing under 'with'."
            );
        }

        if (step.Type?.Matches(hook.Outputs[0].Type) == false)
        {
            Refuse(
                name.At,
                $"The step {step.Id} is declared as {step.Type}, but the hook {hook.Name} gives {hook.Outputs[0].Type}."
            );
        }

        var owner = _items.Count;
        var arguments = hook.Inputs.Select(input =>
            Argument(input, step.With.FirstOrDefault(given => given.Name == input.Name)?.Formula)
        );
        Define(
            new RuleItem(owner, step, hook.Outputs[0].Type)
            {
                When = when,
                Hook = hook,
                Arguments = [.. arguments.OfType<Expr>()],
            }
        );
        foreach (var output in hook.Outputs.Skip(1))
        {
            var definition = step with
            {
                Id = $"{step.Id}.{output.Name}",
                Title = output.Title,
                Symbol = output.Symbol,
                Note = null,
            };
            Define(new RuleItem(_items.Count, definition, output.Type) { Owner = owner });
        }
    }

    private Expr? Argument(HookParameter input, Formula? formula)
    {
        if (input.Fields is null || formula is null)
        {
            return Check(formula, input.Type, $"The hook's input {input.Name}");
        }

        if (
            _names.GetValueOrDefault(formula.Text) is { } list
            && input.Fields.All(need => list.Type.Fields.Any(f => f.Name == need.Name && f.Type.Matches(need.Type)))
        )
        {
            return new Reference(formula.Text) { Index = list.Index, Type = list.Type };
        }

        Refuse(
            formula.At,
            $"The hook's input {input.Name} takes the name of a list with the fields {Spelling.List(input.Fields.Select(f => $"{f.Name} ({f.Type})"))}."
        );
        return null;
    }

    private sealed record Arm(Expr? When, Expr? Value);
}
