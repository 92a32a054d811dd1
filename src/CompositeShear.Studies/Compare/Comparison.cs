using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>One member under many rule sets: which is the lowest in each limit state and, given a profile, which governs.</summary>
public sealed class Comparison
{
    internal Comparison(MemberCheck check, ComparisonScope scope)
    {
        Scope = scope;
        Check = check.Narrowed(_ => true, MayGovern);
        Adopted = scope.Adopted is null ? null : check.Narrowed(MayGovern, MayGovern);
        Lowest = LeadsOf(check);
        Leads = Adopted is null ? Lowest : LeadsOf(Adopted);
    }

    /// <summary>Every calculation.</summary>
    public MemberCheck Check { get; }

    /// <summary>The calculations of the rule sets that the agency adopted; null without a profile.</summary>
    public MemberCheck? Adopted { get; }

    /// <summary>By limit state, the most critical of all the rule sets. A limit state with no strength in scope has no entry.</summary>
    public IReadOnlyDictionary<string, Lead> Lowest { get; }

    /// <summary>By limit state, the most critical of the adopted rule sets. Without a profile, it is <see cref="Lowest"/>.</summary>
    public IReadOnlyDictionary<string, Lead> Leads { get; }

    /// <summary>By the id of each superseded rule set, that of the rule set or code which takes its place.</summary>
    public IReadOnlyDictionary<string, string> SupersededBy => Scope.SupersededBy;

    internal ComparisonScope Scope { get; }

    internal IReadOnlyList<LeftOut> ForOtherKinds => Scope.ForOtherKinds;

    /// <summary>Compares the codes and rule sets given here, or else the usual ones for the member's kind. Those that the member names play no part.</summary>
    /// <exception cref="InputException">The member or a rule file has faults, or no rule set is for the member's kind.</exception>
    public static Comparison Of(RuleLibrary library, Member member, params IEnumerable<string> rules) =>
        For(library, member, new ComparisonRequest { Rules = [.. rules] });

    /// <summary>The same for chosen limit states, or under an agency's profile.</summary>
    /// <exception cref="InputException">The member, the request or a rule file has faults, or no rule set is for the member's kind.</exception>
    public static Comparison For(RuleLibrary library, Member member, ComparisonRequest request)
    {
        if (request.Profile is null != request.AsOf is null)
        {
            throw new InputException("A profile needs a date. Give both Profile and AsOf, or neither.");
        }

        var profile = request.Profile is null ? null : new DatedProfile(request.Profile, request.AsOf!.Value);
        return Of(
            library,
            member,
            Located.Unplaced(request.Rules),
            Located.Unplaced(request.LimitStates),
            profile,
            new ProblemList()
        );
    }

    internal static Comparison Of(
        RuleLibrary library,
        Member member,
        IReadOnlyList<Located> named,
        IReadOnlyList<Located> limitStates,
        DatedProfile? profile,
        ProblemList problems
    )
    {
        var rules = new ComparedRules(library, member, problems);
        var adopted = profile?.Profile.InForce(library, member, profile.AsOf, problems) ?? [];
        var ruleSets = rules.Choose(named, limitStates, adopted);
        var check = MemberChecker.Check(library, member, ruleSets, problems);
        if (ruleSets.Count == 0)
        {
            throw new InputException(
                named.Count > 0
                    ? $"None of the chosen rule sets checks {Spelling.List(limitStates.Select(state => state.Value), "or")}. Name others, or leave out --limit-states."
                    : $"No rule set applies to {member.Kind} members. Give --rules-dir a folder that has one.",
                member.KindAt
            );
        }

        check.Selection = profile?.Profile.Why(library, member with { RuleIds = [] }, profile.AsOf);
        var scope = new ComparisonScope
        {
            ForOtherKinds = named.Count > 0 ? [] : rules.ForOtherKinds(),
            Codes = rules.Codes(ruleSets, adopted, named),
            SupersededBy = rules.SupersededBy(ruleSets),
            Adopted = profile is null ? null : [.. adopted.Intersect(ruleSets).Select(ruleSet => ruleSet.Id)],
        };
        return new Comparison(check, scope);
    }

    internal bool IsAdopted(Calculation result) => Scope.Adopted?.Contains(result.RuleSet.Id) == true;

    internal bool IsSuperseded(Calculation result) => SupersededBy.ContainsKey(result.RuleSet.Id);

    private static OrderedDictionary<string, Lead> LeadsOf(MemberCheck check) =>
        new(check.Governing.Keys.Select(state => KeyValuePair.Create(state, Lead.Among(check.ResultsFor(state))!)));

    private bool MayGovern(Calculation result) => Scope.Adopted is null || IsAdopted(result);
}
