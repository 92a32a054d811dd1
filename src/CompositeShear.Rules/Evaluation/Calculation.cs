namespace CompositeShear.Rules;

/// <summary>What one rule set says of one member, with every step. Among load cases, it is that of the case which governs.</summary>
public sealed class Calculation
{
    internal Calculation(RuleSet ruleSet, Outcome outcome, UnitSystem units)
    {
        RuleSet = ruleSet;
        Outcome = outcome;
        Units = units;
    }

    /// <summary>The rule set that was applied.</summary>
    public RuleSet RuleSet { get; }

    /// <summary>The verdict, or why there is none.</summary>
    public Status Status => Outcome.Status;

    /// <summary>The nominal strength, if there is one.</summary>
    public Quantity? Nominal => Measure(Outcome.Nominal);

    /// <summary>The design strength, or the allowable strength for ASD. Null where there is no resistance factor.</summary>
    public Quantity? Design => Measure(Outcome.Design);

    /// <summary>What the design strength is compared with, if it was given.</summary>
    public Quantity? Demand => Measure(Outcome.Demand);

    /// <summary>Demand over design strength, or the ratio of an interaction. Null with no verdict, or one of limits alone.</summary>
    public double? Utilization => double.IsNaN(Outcome.Utilization) ? null : Outcome.Utilization;

    /// <summary>The name of the load case, or null if the member has none.</summary>
    public string? LoadCase => Load?.Name;

    /// <summary>The station of that load case, if it names one.</summary>
    public string? Station => Load?.Station;

    /// <summary>The result under each load case, in the member's order. Empty if it has none, and in a case's own calculation.</summary>
    public IReadOnlyList<CaseResult> Cases { get; internal set; } = [];

    /// <summary>True if this is the lateral plane, in which the member's paired inputs have changed places.</summary>
    public bool IsOtherPlane => Values?.IsOtherPlane == true;

    /// <summary>Where both planes were checked, the calculation of the one that does not govern.</summary>
    public Calculation? OtherPlane { get; internal set; }

    /// <summary>Why there is no verdict, or which limit failed; otherwise null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The inputs that the rule set needs and was not given.</summary>
    public IReadOnlyList<string> MissingInputs { get; internal init; } = [];

    /// <summary>What whoever signs must know, including any provision that is inferred or unverified.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => MoreWarnings.Count == 0 ? field : [.. field, .. MoreWarnings];
        internal init;
    } = [];

    /// <summary>The inputs that were used, given or assumed.</summary>
    public IReadOnlyList<Step> Inputs { get; internal init; } = [];

    /// <summary>The steps that were calculated, each after those that it uses.</summary>
    public IReadOnlyList<Step> Steps { get; internal init; } = [];

    /// <summary>A sentence for each branch, minimum and maximum that led to the strength.</summary>
    public IReadOnlyList<string> Decisions { get; internal init; } = [];

    /// <summary>The steps that <see cref="Decisions"/> speak of.</summary>
    internal IReadOnlyList<Step> DecidedSteps { get; init; } = [];

    internal Outcome Outcome { get; }

    internal UnitSystem Units { get; }

    internal LoadCase? Load { get; set; }

    /// <summary>The warnings that only other load cases, or the other plane, gave rise to.</summary>
    internal IReadOnlyList<string> MoreWarnings { get; set; } = [];

    /// <summary>That of the strengths and the demand; a pure number for a ratio, and for limits alone.</summary>
    internal Dimension Dimension => Values?.Rule.Result.Dimension ?? RuleSet.Dimension;

    internal bool IsRatio => Values?.Rule.Result.Ratio >= 0;

    /// <summary>The run that this was traced from; null if the rule set is for another member kind.</summary>
    internal RuleValues? Values { get; init; }

    /// <summary>The rule set's limits that applied, met or not.</summary>
    internal IReadOnlyList<Step> Limits { get; init; } = [];

    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The parts of the nominal strength, such as steel and concrete.</summary>
    internal IReadOnlyList<Share> Shares { get; init; } = [];

    /// <summary>The weakest provenance among the rule set and the steps that were used.</summary>
    internal Provenance Provenance { get; init; }

    /// <summary>The value of a step or an input.</summary>
    /// <exception cref="KeyNotFoundException">The calculation has no such quantity.</exception>
    public Quantity this[string id] =>
        Find(id)?.Value
        ?? throw new KeyNotFoundException(
            $"{RuleSet.Id} calculated no quantity '{id}'. {Reason ?? Spelling.Suggest(id, Steps.Concat(Inputs).Select(step => step.Id))}"
        );

    /// <summary>The step or input of that id, or null if the calculation did not use one.</summary>
    public Step? Find(string id) => Steps.Concat(Inputs).FirstOrDefault(step => step.Id == id);

    /// <summary>The step or input in one of <see cref="RuleModel.Result"/>'s items.</summary>
    internal Step? At(int item) =>
        item < 0 ? null : Find(Values!.Rule.Items[item].Id) ?? Find(Values.Rule.AsGiven(item).Id);

    /// <summary>A strength or a demand of this rule set; null for NaN.</summary>
    internal Quantity? Measure(double value) => double.IsNaN(value) ? null : new Quantity(value, Dimension);
}

internal sealed record Share(string Name, Quantity Value);
