namespace CompositeShear.Rules;

/// <summary>Looks back over a run: which items counted, which inputs were lacking, and why there is no value if there is none.</summary>
internal sealed class Diagnosis
{
    private readonly RuleValues _run;
    private readonly RuleItem[] _items;
    private readonly List<int>[] _uses;

    /// <summary>By item: it has no value for want of an input.</summary>
    private readonly bool[] _lacks;

    public Diagnosis(RuleValues run)
    {
        _run = run;
        _items = run.Rule.Items;
        _uses = new List<int>[_items.Length];
        _lacks = new bool[_items.Length];
        foreach (var item in _items)
        {
            var uses = _uses[item.Index] = Uses(item);
            var ungiven = item.Definition is InputDefinition && item.Formula is null && run.Presence(item.Index) == 0;
            _lacks[item.Index] = IsNaN(item.Index) && (ungiven || uses.Exists(use => _lacks[use]));
        }

        var result = run.Rule.Result;
        var roots = run.Rule.Required.Where(root => root.Index == result.Main || !IsLeftOut(root));
        Reached = Reach(
            RuleItem.Indices([
                .. roots,
                .. result.Shares.Where(share => !IsNaN(share.Index)).Select(share => _items[share.Index]),
            ])
        );
        Missing = Array.FindAll(run.Rule.Inputs, input => Reached[input.Index] && _lacks[input.Index]);

        // An input whose default needs only what is missing anyway would come with those.
        var named = Missing;
        Missing = Array.FindAll(named, input => input.Formula is null || !Wanted(input).All(named.Contains));
    }

    /// <summary>By item: it counted, on the paths that were taken.</summary>
    public bool[] Reached { get; }

    public RuleItem[] Missing { get; }

    /// <summary>Why a run gave no sound value.</summary>
    public Findings Cause =>
        Impossible() is not null ? Findings.Impossible
        : Missing.Length > 0 ? Findings.InputMissing
        : Findings.NoValue;

    /// <summary>By item: it counted towards one of the roots.</summary>
    public bool[] Reach(int[] roots)
    {
        var reached = new bool[_items.Length];
        foreach (var root in roots)
        {
            reached[root] = true;
        }

        for (var i = _items.Length - 1; i >= 0; i--)
        {
            if (reached[i] && !(_lacks[i] && _items[i].Definition is InputDefinition))
            {
                _uses[i].ForEach(use => reached[use] = true);
            }
        }

        return reached;
    }

    /// <summary>Why the run has the status it has, or null if that needs no reason.</summary>
    public string? Reason(Status status, UnitSystem units) =>
        status switch
        {
            Status.Invalid => _run.Unmet(Consequence.Invalid, units).FirstOrDefault()
                ?? ((InputDefinition)Impossible()!.Definition).Violation(_run.Input(Impossible()!.Index), units),
            Status.MissingInput => $"It needs {Spelling.List(Missing.Select(Ask))}.",
            Status.NotApplicable => _run.Unmet(Consequence.NotApplicable, units).FirstOrDefault() ?? Failure(units),
            Status.OutOfScope => string.Join(
                ' ',
                [.. _run.Unmet(Consequence.OutOfScope, units), .. _run.Unmet(Consequence.NoPass, units)]
            ),
            Status.Fail when _run.Unmet(Consequence.Fail, units).ToList() is [_, ..] failed => string.Join(' ', failed),
            Status.NotRequired => NoDemand(units),
            _ => null,
        };

    private bool IsNaN(int item) => double.IsNaN(_run[item]);

    /// <summary>True for an input that was not given, or a step that would stand for one.</summary>
    private bool IsLeftOut(RuleItem item) =>
        _lacks[item.Index]
        && (item.Definition is InputDefinition || (item.StandsFor >= 0 && _run.Presence(item.Index) == 0));

    private string NoDemand(UnitSystem units)
    {
        var facts = _run.Rule.Result.RequiredWhen is { } condition
            ? new Explainer(_run, units).Because(_run.Fill(condition))
            : "";
        return facts.Length == 0 ? "There is no demand." : $"There is no demand: {facts}.";
    }

    private RuleItem? Impossible() =>
        Array.Find(_run.Rule.Inputs, input => IsNaN(input.Index) && _run.Presence(input.Index) == 1);

    private IEnumerable<RuleItem> Wanted(RuleItem input) =>
        _uses[input.Index].Where(use => _lacks[use]).Select(_run.Rule.AsGiven).Distinct();

    private string Ask(RuleItem input)
    {
        var instead = Wanted(input).Any() ? $"or {Spelling.List(Wanted(input).Select(_run.NameInFile))}" : "";
        var title = Spelling.InSentence(input.Definition.Title);
        var about = string.Join(", ", new[] { title, instead }.Where(text => text.Length > 0));
        var name = _run.NameInFile(input);
        return about.Length == 0 ? name : $"{name} ({about})";
    }

    private string Failure(UnitSystem units)
    {
        var result = _run.Rule.Result;
        foreach (
            var item in _items.Where(s =>
                Reached[s.Index] && IsNaN(s.Index) && (_run.Presence(s.Index) != 0 || s.Definition is InputDefinition)
            )
        )
        {
            var name = item.Definition is LimitDefinition ? $"The limit {item.Id}" : item.Id;
            if (_uses[item.Index].FindIndex(IsNaN) is >= 0 and var skipped)
            {
                return $"{name} needs {_items[_uses[item.Index][skipped]].Id}, which does not apply to this member.";
            }

            // A hook that was not called may still hold an earlier member's failure.
            return (_run.Presence(item.Index) == 1 ? _run.HookFailure(item.Index) : null)
                ?? (
                    item.Definition is InputDefinition
                        ? $"{name} was not given, and its default, {FormulaText.Write(item.Formula!)}, gives no valid value for this member. Give {name}."
                        : $"{name} cannot be calculated for this member: its formula divides by zero, gives too large a number, or uses a function outside its range, such as the root of a negative number."
                );
        }

        if (result.IsLimitsAlone)
        {
            return "None of its limits applies to this member.";
        }

        if (IsNaN(result.Main))
        {
            return $"{_items[result.Main].Id} does not apply to this member.";
        }

        return Array.Find(_items, IsUnsoundResult) is { } odd
            ? $"{odd.Id} comes to {odd.Type.Describe(_run[odd.Index], units)}. A strength must be above zero, and a demand cannot be negative."
            : "The design strength is too small to compare with the demand.";
    }

    private bool IsUnsoundResult(RuleItem item)
    {
        var result = _run.Rule.Result;
        var mayBeZero = item.Index == result.Demand || item.Index == result.Ratio;
        return result.IsResult(item.Index) && (mayBeZero ? _run[item.Index] < 0 : _run[item.Index] <= 0);
    }

    /// <summary>The items that one item read.</summary>
    private List<int> Uses(RuleItem item)
    {
        var uses = item.Owner >= 0 ? new List<int> { item.Owner } : [];
        var presence = _run.Presence(item.Index);
        var whole = item.Definition is InputDefinition ? presence == 0 : presence != 0;
        foreach (var formula in item.Formulas.Where(formula => whole || ReferenceEquals(formula, item.When)))
        {
            Visit(formula, false);
        }

        if (double.IsNaN(presence) && item.When is not null)
        {
            // It is not known whether the item applies. An input that it applies only if given is still not needed.
            var optional = item.When.Walk().OfType<Given>().Select(given => given.Target.Index).ToList();
            uses.RemoveAll(use => optional.Contains(use) && _run.Presence(use) == 0 && IsNaN(use));
        }

        if (item.StandsFor >= 0)
        {
            // Where the input stands for itself, the defaults that show this are of no interest.
            if (_run.Evaluate(((Branch)item.Formula!).Condition) == 0)
            {
                uses.RemoveAll(use => _items[use].Definition is not InputDefinition || _run.Presence(use) == 0);
            }

            if (!_run.IsStandingIn(item))
            {
                uses.Add(item.StandsFor);
            }
        }

        return uses;

        void Visit(Expr node, bool inSum)
        {
            if (node is Reference reference)
            {
                uses.Add(reference.Index);
            }
            else if (node is Given given && _run.Presence(given.Target.Index) != 0)
            {
                uses.Add(given.Target.Index);
            }

            foreach (var part in inSum ? node.Parts : _run.Taken(node))
            {
                Visit(part, inSum || node is Sum);
            }
        }
    }
}
