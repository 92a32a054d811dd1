namespace CompositeShear.Rules;

/// <summary>
/// A member to check: its kind and its inputs, as text with units. The inputs are read when it is checked, since rule sets
/// add inputs of their own.
/// </summary>
public sealed record Member
{
    /// <summary>Makes a member with no inputs yet: add them with <see cref="With(string, string)"/>.</summary>
    /// <param name="kind">The member kind, such as "circular-cfst".</param>
    public Member(string kind) => Kind = kind;

    /// <summary>The member kind.</summary>
    public string Kind { get; }

    /// <summary>What reports call it.</summary>
    public string Title { get; init; } = "";

    /// <summary>What the title block says.</summary>
    public Project Project { get; init; } = new();

    /// <summary>The units of reports; null for the system that most inputs are in.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The codes and rule sets that it names.</summary>
    public IReadOnlyList<string> Rules => [.. RuleIds.Select(id => id.Value)];

    /// <summary>Its load cases. With none, it is checked once, under its own inputs.</summary>
    public IReadOnlyList<LoadCase> Loads { get; init; } = [];

    /// <summary>The engineer's own assumptions, which reports print as written.</summary>
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>The engineer's own notes, which reports print as written.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Someone else's values of steps, for an audit. A check does not read them.</summary>
    internal IReadOnlyList<Setting> Claims { get; init; } = [];

    /// <summary>What was set aside or kept since it was read, as when a table replaced its load cases. Every check of it says so.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    internal IReadOnlyList<Located> RuleIds { get; init; } = [];

    /// <summary>The inputs as typed, the design method among them.</summary>
    internal IReadOnlyList<GivenInput> Inputs { get; init; } = [];

    /// <summary>Its own inputs, and those of every load case.</summary>
    internal IEnumerable<GivenInput> AllInputs => Inputs.Concat(Loads.SelectMany(load => load.Inputs));

    /// <summary>The number of its load cases, with the stations of each counted as one.</summary>
    internal int Combinations => Loads.DistinctBy(load => load.Name).Count();

    internal Location KindAt { get; init; }

    internal bool WantsAsd => DesignMethod.IsAsd(Input(DesignMethod.Input)?.Text);

    /// <summary>The units of reports: those asked for, or else those that most inputs are in.</summary>
    internal UnitSystem ReportUnits =>
        Units
        ?? (Inputs.Concat(Loads is [var first, ..] ? first.Inputs : []).Sum(Vote) > 0 ? UnitSystem.US : UnitSystem.SI);

    /// <summary>Reads a member file.</summary>
    /// <exception cref="InputException">The file cannot be read, or has faults.</exception>
    public static Member Load(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads the text of a member file.</summary>
    /// <param name="yaml">The text.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text has faults.</exception>
    public static Member Parse(string yaml, string name = "member")
    {
        var problems = new ProblemList();
        var member = MemberFile.Read(yaml, name, problems);
        problems.ThrowIfAny();
        return member;
    }

    /// <summary>
    /// A copy with one input set, as in With("t", "3/4 in") or With("method", "asd"). With a family's name in front, as in
    /// "roeder-shear.phi", it holds for that family of rule sets alone. A load case that has the input keeps its own value,
    /// unless every load case has it and the member does not: then theirs are replaced. A check warns of either.
    /// </summary>
    public Member With(string name, string value) => With(name, new Located(default, value));

    /// <summary>A copy with one more load case.</summary>
    public Member WithLoad(LoadCase load) => this with { Loads = [.. Loads, load] };

    internal Member With(string name, Located value) => With(GivenInput.Of(name, value));

    internal Member With(GivenInput input) => CaseOverrides.Set(this, input);

    /// <summary>A copy with one of its own inputs set, and its load cases as they are.</summary>
    internal Member WithOwn(GivenInput input) => this with { Inputs = GivenInput.Set(Inputs, input) };

    internal Member WithWarning(string warning) => this with { Warnings = [.. Warnings, warning] };

    internal Member Without(string name) =>
        this with
        {
            Inputs = [.. Inputs.Where(input => input.Name != name)],
            Loads = [.. Loads.Select(load => load.Without(name))],
        };

    /// <summary>One of its own inputs, by the name that it was given under.</summary>
    internal GivenInput? Input(string name) => Inputs.FirstOrDefault(input => input.Name == name);

    /// <summary>The rule sets that it names. It is a problem if there are none.</summary>
    internal IReadOnlyList<Located> RequireRules(ProblemList problems)
    {
        if (RuleIds.Count == 0)
        {
            problems.Add(
                KindAt with
                {
                    Line = 0,
                },
                "No rule set is named, so there is nothing to check against. Add 'rules: [...]' to the member file, or give --rules or --profile. 'cshear rules list' shows the choices, and 'cshear compare' shows them side by side."
            );
        }

        return RuleIds;
    }

    /// <summary>1 for an input in US units, -1 for one in SI, and 0 for any other.</summary>
    private static int Vote(GivenInput input) =>
        input.Text is { } text && QuantityParser.TryParse(text, out var typed, out _)
            ? typed.Unit.System switch
            {
                UnitSystem.US => 1,
                UnitSystem.SI => -1,
                _ => 0,
            }
            : 0;
}
