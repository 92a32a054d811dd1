using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Chooses the rule sets of a comparison, and finds the code and any later edition of each.</summary>
internal sealed class ComparedRules(RuleLibrary library, Member member, ProblemList problems)
{
    /// <summary>The rule sets that are named, or else the usual ones, with the adopted ones among them.</summary>
    public List<RuleSet> Choose(IReadOnlyList<Located> named, IReadOnlyList<Located> limitStates, List<RuleSet> adopted)
    {
        var ofLimitStates =
            named.Count > 0 && limitStates.Count == 0
                ? null
                : problems.Try(default, () =>
                    UsualRules.For(library, member.Kind, limitStates, member.Loads.Count > 0, problems)
                ) ?? [];
        var ruleSets =
            named.Count > 0
                ? library.FindEach(named, problems, member.Kind)
                : WithPeers(ofLimitStates!, limitStates.Count > 0 ? [] : adopted);
        ruleSets =
        [
            .. ruleSets
                .Select(ruleSet => adopted.Find(own => own.Id == ruleSet.Id) ?? ruleSet)
                .UnionBy(adopted, ruleSet => ruleSet.Id),
        ];
        if (limitStates.Count > 0)
        {
            ruleSets.RemoveAll(ruleSet => !ofLimitStates!.Exists(wanted => wanted.LimitState == ruleSet.LimitState));
        }

        return ruleSets;
    }

    /// <summary>A row for each code that was applied, then for each other code that has one of the rule sets, then for each that is left.</summary>
    /// <param name="ruleSets">Those that are compared.</param>
    /// <param name="adopted">Those of them that an agency adopted. One that it adopted by itself stands by itself.</param>
    /// <param name="named">The ids that were asked for.</param>
    public List<ComparedCode> Codes(List<RuleSet> ruleSets, List<RuleSet> adopted, IReadOnlyList<Located> named)
    {
        var applied = adopted
            .Select(ruleSet => ruleSet.Code)
            .OfType<DesignCode>()
            .Concat(named.Where(id => library.IsCode(id.Value)).Select(id => library.FindCode(id.Value)))
            .DistinctBy(code => code.Id)
            .ToList();
        var alone = ruleSets.FindAll(ruleSet => adopted.Contains(ruleSet) && ruleSet.Code is null);
        var rows = alone.ConvertAll(Alone);
        var shared = ruleSets.Except(alone).ToList();
        foreach (var code in applied.UnionBy(AllCodes().OrderBy(code => code.Base is not null), code => code.Id))
        {
            var ids = code
                .RuleSets.Select(ruleSet => ruleSet.Id)
                .Intersect(shared.Select(ruleSet => ruleSet.Id))
                .ToList();
            if (ids.Count > 0 && (applied.Contains(code) || !ids.TrueForAll(id => HasRow(rows, id))))
            {
                rows.Add(new ComparedCode(code.ShortTitle, ids));
            }
        }

        return [.. rows, .. ruleSets.Where(ruleSet => !HasRow(rows, ruleSet.Id)).Select(Alone)];
    }

    /// <summary>A rule set is superseded by a later one of its family, or by a later edition of the code whose name its family begins with.</summary>
    public Dictionary<string, string> SupersededBy(List<RuleSet> ruleSets)
    {
        var later = new Dictionary<string, string>();
        var codes = AllCodes();
        foreach (var ruleSet in ruleSets)
        {
            var newest = new ProblemList().Try(default, () => library.Find(ruleSet.Family))?.Id;
            var code = codes.LastOrDefault(each =>
                ruleSet.Family == $"{each.Family}-{ruleSet.LimitState}"
                && RuleId.Compare(each.Id, $"{each.Family}@{ruleSet.Edition}") > 0
                && !each.RuleSets.Any(own => own.Id == ruleSet.Id)
            );
            if ((newest == ruleSet.Id ? code?.Id : newest) is { } id)
            {
                later[ruleSet.Id] = id;
            }
        }

        return later;
    }

    public List<LeftOut> ForOtherKinds() =>
        [
            .. UsualRules
                .Among(library.RuleSets)
                .Where(other => !other.AppliesTo.Contains(member.Kind))
                .Select(other => new LeftOut(other.Id, other.AppliesTo)),
        ];

    private static ComparedCode Alone(RuleSet ruleSet) => new(ruleSet.ShortTitle, [ruleSet.Id]);

    private static bool HasRow(List<ComparedCode> rows, string id) => rows.Exists(row => row.RuleSets.Contains(id));

    /// <summary>A faulty code that nobody named stops no comparison.</summary>
    private IReadOnlyList<DesignCode> AllCodes() => new ProblemList().Try(default, () => library.Codes) ?? [];

    /// <summary>The usual rule sets, and those of any other limit state that the agency checks. Shear comes first, and codes before research.</summary>
    private List<RuleSet> WithPeers(List<RuleSet> usual, List<RuleSet> adopted)
    {
        var peers =
            adopted.Count == 0
                ? []
                : library
                    .For(member.Kind)
                    .Where(ruleSet => adopted.Exists(own => own.LimitState == ruleSet.LimitState));
        return
        [
            .. usual
                .Union(peers)
                .OrderBy(ruleSet => ruleSet.LimitState != UsualRules.LimitStates[0])
                .ThenBy(ruleSet => ruleSet.Kind),
        ];
    }
}
