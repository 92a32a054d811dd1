using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Matches claims, written [family.]step[ in LOAD CASE], with the calculations of a check.</summary>
/// <param name="check">The check.</param>
/// <param name="tolerance">The tolerance of claims that state none.</param>
internal sealed class ClaimReader(MemberCheck check, Located? tolerance)
{
    public const int MostClaims = 200;

    private static readonly ClaimRole[] Results =
    [
        ClaimRole.Design,
        ClaimRole.Nominal,
        ClaimRole.Demand,
        ClaimRole.Utilization,
    ];

    /// <summary>The member's claims and the given ones, which replace any of their name, in the order of calculation.</summary>
    /// <exception cref="InputException">There is none, or some have faults.</exception>
    public List<Claim> Read(IEnumerable<Located> given)
    {
        var problems = new ProblemList();
        var added = given.Select(text => problems.Try(text.At, () => Split(text))).OfType<Setting>().ToList();
        var all = check
            .Member.Claims.Where(own => !added.Exists(other => other.Key.Value == own.Key.Value))
            .Concat(added)
            .ToList();
        problems.ThrowIfAny();
        if (all.Count is 0 or > MostClaims)
        {
            throw new InputException(
                all.Count == 0
                    ? "There is no number to check. Give one from the submittal, as in --claim \"Vr=3464 kip\", or add 'claims' to the member file."
                    : $"An audit can have at most {MostClaims} claims. Split them between several runs."
            );
        }

        var claims = all.Select(claim => problems.Try(claim.Key.At, () => Match(claim))).OfType<Claim>().ToList();
        problems.ThrowIfAny();
        var ruleSets = check.Results.Select(result => result.RuleSet).ToList();
        return
        [
            .. claims
                .OrderBy(claim => ruleSets.IndexOf(claim.Target.RuleSet))
                .ThenBy(claim => claim.Target.Place)
                .ThenBy(claim => claim.Item?.Index ?? int.MaxValue),
        ];
    }

    private static Setting Split(Located text) =>
        text.Value.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } value]
            ? new Setting(text with { Value = name }, text with { Value = value })
            : throw new InputException(
                $"'{Spelling.Shorten(text.Value)}' is not a claim. Write the step's name, = and its value, all in quotes, as in \"Vr=3464 kip\"."
            );

    /// <summary>What a name means in one calculation, or null if it has no such step.</summary>
    private static Candidate? Find(Calculation result, string name)
    {
        var scope = new[] { result.RuleSet.Id, result.RuleSet.Family }.FirstOrDefault(id =>
            name.StartsWith(id + ".", StringComparison.Ordinal)
        );
        var id = scope is null ? name : name[(scope.Length + 1)..];
        var rule = result.Values!.Rule;
        if (rule.Find(id) is { Type.Kind: not DataKind.List } item)
        {
            var role = Array.Find(Results, each => Claim.ItemOf(each, rule.Result) == rule.AsRead(item).Index);
            return new Candidate(result, id, role == ClaimRole.Demand ? rule.AsRead(item) : item, role);
        }

        var named = Keyword.Parse<ClaimRole>(id) ?? ClaimRole.Step;
        var index = Claim.ItemOf(named, rule.Result);
        var isUtilization = named == ClaimRole.Utilization && rule.Result.Design >= 0;
        return index >= 0 || isUtilization
            ? new Candidate(result, id, index < 0 ? null : rule.Items[index], named)
            : null;
    }

    private static Calculation UnderCase(Calculation result, string? name)
    {
        if (name is null)
        {
            return result;
        }

        var remedy =
            result.Cases.Count == 0
                ? "The member has none."
                : Spelling.Suggest(name, result.Cases.Select(each => each.Name));
        return result.Cases.FirstOrDefault(each => each.Name == name)?.Calculation
            ?? throw new InputException($"There is no load case '{Spelling.Shorten(name)}'. {remedy}");
    }

    /// <summary>Of several rule sets with that step, one that calculated it is taken, a code before research, and then the most critical.</summary>
    private Claim Match(Setting claim)
    {
        var parts = claim.Key.Value.Split(" in ", 2, StringSplitOptions.TrimEntries);
        var results = check
            .Results.Where(result => result.Values is not null)
            .Select(result => UnderCase(result, parts.ElementAtOrDefault(1)))
            .ToList();
        var candidates = results
            .Select(result => Find(result, parts[0]))
            .OfType<Candidate>()
            .OrderBy(each => double.IsNaN(each.Value))
            .ThenBy(each => each.Result.RuleSet.Kind != RuleKind.Code)
            .ThenBy(each => each.Role == ClaimRole.Step)
            .ThenByDescending(each => each.Result.Utilization ?? 0)
            .ToList();
        if (candidates is not [var taken, ..])
        {
            var steps = results
                .SelectMany(result => result.Steps)
                .Select(step => step.Id)
                .Append("utilization")
                .Distinct();
            throw new InputException(
                $"These rule sets have no step '{Spelling.Shorten(parts[0])}'. {Spelling.Suggest(parts[0], steps)}"
            );
        }

        var load = taken.Result.Load;
        var place = load is null ? 0 : check.Member.Loads.ToList().FindIndex(each => ReferenceEquals(each, load));
        var value = ClaimedValue.Read(taken.Id, taken.Item?.Type ?? DataType.Number, claim.Value, tolerance);
        var others = candidates.Where(each =>
            !double.IsNaN(each.Value) && Arithmetic.Equal(each.Value, taken.Value) == 0
        );
        return new Claim(taken.Id, new ClaimTarget(taken.Result.RuleSet, load, place), taken.Item, taken.Role, value)
        {
            AlsoIn = [.. others.Select(each => each.Result.RuleSet)],
        };
    }

    private sealed record Candidate(Calculation Result, string Id, RuleItem? Item, ClaimRole Role)
    {
        public double Value =>
            Result.Status == Status.NotRequired ? double.NaN
            : Item is null ? Result.Outcome.Demand / Result.Outcome.Design
            : Result.Values![Item.Index];
    }
}
