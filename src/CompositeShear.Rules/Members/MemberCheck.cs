namespace CompositeShear.Rules;

/// <summary>A member checked against one or more rule sets.</summary>
public sealed class MemberCheck
{
    internal MemberCheck(
        Member member,
        MemberKind kind,
        IReadOnlyList<Calculation> results,
        Predicate<Calculation>? mayGovern = null
    )
    {
        Member = member;
        Kind = kind;
        Results = results;
        Units = member.ReportUnits;
        var governing = new OrderedDictionary<string, Governing>();
        foreach (var state in LimitStates)
        {
            if (Rules.Governing.Among(ResultsFor(state).FindAll(mayGovern ?? (_ => true))) is { } found)
            {
                governing[state] = found;
            }
        }

        Governing = governing;
    }

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>The units of its reports and messages.</summary>
    public UnitSystem Units { get; }

    /// <summary>A calculation for each rule set, in the order asked for. Among load cases, it is that of the case which governs.</summary>
    public IReadOnlyList<Calculation> Results { get; }

    /// <summary>By limit state, the result that governs. A limit state with no strength in scope has no entry.</summary>
    public IReadOnlyDictionary<string, Governing> Governing { get; }

    /// <summary>Warnings about implausible inputs, about values that were set aside, and about what a code leaves unchecked. Each calculation has warnings of its own.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The inputs that were given, but that no calculation used.</summary>
    public IReadOnlyList<string> UnusedInputs { get; internal init; } = [];

    /// <summary>The codes that were applied.</summary>
    public IReadOnlyList<DesignCode> Codes =>
        [.. Results.Select(result => result.RuleSet.Code).OfType<DesignCode>().Distinct()];

    internal MemberKind Kind { get; }

    /// <summary>Those of <see cref="Warnings"/> that are about the user's rule files, and not about the member.</summary>
    internal IReadOnlyList<string> LibraryWarnings { get; set; } = [];

    /// <summary>Why these rule sets were used, where a profile chose them.</summary>
    internal string? Selection { get; set; }

    /// <summary>The limit states, in the order of the results.</summary>
    internal IEnumerable<string> LimitStates => Results.Select(result => result.RuleSet.LimitState).Distinct();

    internal List<Calculation> ResultsFor(string limitState) =>
        [.. Results.Where(result => result.RuleSet.LimitState == limitState)];

    /// <summary>The same check with only some of its results, or with only some of them able to govern.</summary>
    internal MemberCheck Narrowed(Func<Calculation, bool> isKept, Predicate<Calculation> mayGovern) =>
        new(Member, Kind, [.. Results.Where(isKept)], mayGovern)
        {
            Warnings = Warnings,
            UnusedInputs = UnusedInputs,
            Selection = Selection,
        };

    internal bool Governs(Calculation result) =>
        Governing.GetValueOrDefault(result.RuleSet.LimitState)?.Result == result;

    /// <summary>The values of one rule set under each load case, counting each station. A member with no load cases has one.</summary>
    internal IEnumerable<PlaneValues> ValuesByLoad(RuleSet ruleSet)
    {
        var member = new MemberEvaluator(Member, ruleSet, new ProblemList());
        for (var place = 0; place < member.Count; place++)
        {
            member.Load(place);
            yield return member.Evaluator.BothPlanes();
        }
    }

    /// <summary>The section, to scale; null if the kind has no drawing or the inputs do not fix one.</summary>
    internal Sketch? Draw() => Kind.Drawing.Draw(Section());

    /// <summary>The member's inputs and section properties, with no rule set, under its first load case if it has any.</summary>
    internal RuleValues Section()
    {
        var section = new MemberEvaluator(Member, Kind.Bound, null, new ProblemList());
        section.Load(0);
        section.Evaluator.Evaluate();
        return section.Evaluator.Values;
    }
}
