using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Claimed values beside the calculated ones, and what would explain a difference.</summary>
public sealed class AuditResult
{
    internal AuditResult(MemberCheck check, IReadOnlyList<ClaimResult> claims)
    {
        Check = check;
        Claims = claims;
    }

    /// <summary>The member's own check, which the claims play no part in.</summary>
    public MemberCheck Check { get; }

    /// <summary>The claims, in the order of calculation.</summary>
    public IReadOnlyList<ClaimResult> Claims { get; }

    /// <summary>True if every claim agrees. That does not mean that the member passes: see <see cref="Check"/>.</summary>
    public bool Agrees => Claims.All(claim => claim.Agrees);

    /// <summary>The earliest claim in the calculation that does not agree.</summary>
    public ClaimResult? FirstDifference => Claims.FirstOrDefault(claim => !claim.Agrees);

    /// <summary>For each rule set and load case with a claim, the verdict that the claims lead to.</summary>
    public IReadOnlyList<ClaimedVerdict> Verdicts { get; internal init; } = [];

    /// <summary>The causes that reproduce every claim, the simplest first. Empty if all agree, or if nothing fits.</summary>
    public IReadOnlyList<Explanation> Explanations { get; internal init; } = [];

    /// <summary>Where all claims agree: causes that would change a claimed value, but by less than its digits show.</summary>
    public IReadOnlyList<Explanation> NotRuledOut { get; internal init; } = [];

    /// <summary>True if the claims have too few digits to tell one cause from another, or from none.</summary>
    public bool HasTooFewDigits { get; internal init; }

    /// <summary>How many causes and pairs of causes were tried.</summary>
    public int Tried { get; internal init; }

    /// <summary>Checks the member, compares the claims with the calculation, and searches for the cause of any difference.</summary>
    /// <exception cref="InputException">The member, a claim or a rule file has faults, or there is no claim.</exception>
    public static AuditResult Of(
        RuleLibrary library,
        Member member,
        AuditRequest request,
        CancellationToken cancellation = default
    )
    {
        var check = request switch
        {
            { Profile: null } => library.Check(member, request.Rules),
            { AsOf: { } day, Rules.Count: 0 } => request.Profile.Check(library, member, day),
            _ => throw new InputException(
                "A profile needs a date, and chooses the rule sets itself. Set AsOf, and leave Rules empty."
            ),
        };
        var tolerance = request.Tolerance is null ? null : new Located(default, request.Tolerance);
        return Auditor.Run(library, check, Located.Unplaced(request.Claims), tolerance, cancellation);
    }
}

/// <summary>Which way an error moves the result.</summary>
public enum ErrorSide
{
    /// <summary>The claim agrees, or the result does not depend on it.</summary>
    None,

    /// <summary>It understates the strength, or overstates the demand.</summary>
    Safe,

    /// <summary>It overstates the strength, or understates the demand.</summary>
    Unsafe,
}

/// <summary>One claimed value, beside the calculated one.</summary>
public sealed class ClaimResult
{
    internal ClaimResult(Claim claim, double calculated)
    {
        Claim = claim;
        Raw = calculated;
    }

    /// <summary>The step or input, without any family or load case.</summary>
    public string Id => Claim.Id;

    /// <summary>The rule set that it was compared with.</summary>
    public RuleSet RuleSet => Claim.Target.RuleSet;

    /// <summary>The load case; null if the member has none.</summary>
    public string? LoadCase => Claim.Target.Load?.Name;

    /// <summary>The claimed value; null for a choice or a condition.</summary>
    public Quantity? Claimed => Measure(Claim.Value.Raw);

    /// <summary>The calculated value; null for a choice or a condition, or if the step does not apply.</summary>
    public Quantity? Calculated => Measure(Raw);

    /// <summary>True if the values agree. A strength or a utilization never does where the rule set is out of its scope.</summary>
    public bool Agrees => !IsOutOfScope && Claim.Value.Admits(Raw);

    /// <summary>Which way the difference moves the result.</summary>
    public ErrorSide Side { get; internal init; }

    internal Claim Claim { get; }

    /// <summary>The calculated value in N, mm and MPa, or the place of a choice; NaN if there is none.</summary>
    internal double Raw { get; }

    /// <summary>It is a result of a rule set that gives none for this member.</summary>
    internal bool IsOutOfScope { get; init; }

    private Quantity? Measure(double value) =>
        Claim.Type.Kind == DataKind.Quantity && !double.IsNaN(value) ? new Quantity(value, Claim.Type.Dimension) : null;
}

/// <summary>The verdict that follows from the claimed values, beside the calculated one.</summary>
public sealed class ClaimedVerdict
{
    internal ClaimedVerdict(ClaimTarget target, Outcome claimed, Outcome calculated)
    {
        Target = target;
        ClaimedOutcome = claimed;
        CalculatedOutcome = calculated;
    }

    /// <summary>The rule set.</summary>
    public RuleSet RuleSet => Target.RuleSet;

    /// <summary>The load case; null if the member has none.</summary>
    public string? LoadCase => Target.Load?.Name;

    /// <summary>The status with each claimed value in place of the calculated one, and the limits of scope set aside.</summary>
    public Status Claimed => ClaimedOutcome.Status;

    /// <summary>The calculated status.</summary>
    public Status Calculated => CalculatedOutcome.Status;

    /// <summary>True if the two are the same verdict; null if the claims lead to none.</summary>
    public bool? Survives => ClaimedOutcome.HasVerdict ? Claimed == Calculated : null;

    internal ClaimTarget Target { get; }

    internal Outcome ClaimedOutcome { get; }

    internal Outcome CalculatedOutcome { get; }
}

/// <summary>One cause, or two together, with which the calculation gives every claimed value. It is no proof of what was done.</summary>
public sealed class Explanation
{
    internal Explanation(
        RuleSet ruleSet,
        IReadOnlyList<string> causes,
        IReadOnlyDictionary<string, string> set,
        double[] values
    )
    {
        RuleSet = ruleSet;
        Causes = causes;
        Set = set;
        Values = values;
    }

    /// <summary>The rule set that then gives the first claim which differed.</summary>
    public RuleSet RuleSet { get; }

    /// <summary>The inputs that are changed, as --set takes them. Some causes change none.</summary>
    public IReadOnlyDictionary<string, string> Set { get; }

    /// <summary>Each cause, as a phrase.</summary>
    public IReadOnlyList<string> Causes { get; }

    /// <summary>The explanation as a sentence.</summary>
    public string Description => $"The submittal is consistent with {string.Join(", together with ", Causes)}.";

    /// <summary>By claim, the value that it gives.</summary>
    internal double[] Values { get; }
}
