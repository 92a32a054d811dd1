namespace CompositeShear.Rules;

/// <summary>
/// Finds where an amendment stops short. Rule sets that share a part each have their own copy of it, so a factor that is
/// amended in one stays as it was in the others.
/// </summary>
internal sealed class AmendmentGaps(string kind)
{
    /// <summary>The gaps among rule sets that are applied together to a member kind.</summary>
    public static List<AmendmentGap> Among(IEnumerable<RuleSet> ruleSets, string kind)
    {
        var applied = ruleSets.Where(ruleSet => ruleSet.AppliesTo.Contains(kind)).ToList();
        if (applied.TrueForAll(ruleSet => ruleSet.Base is null))
        {
            return [];
        }

        var finder = new AmendmentGaps(kind);
        applied.RemoveAll(ruleSet => finder.History(ruleSet).Count == 0);
        return
        [
            .. from amended in applied
            where amended.Base is not null
            from other in applied
            where other.LimitState != amended.LimitState && (MustAgree(amended) || MustAgree(other))
            let gap = finder.Between(amended, other, applied)
            where gap.Changes.Count > 0
            select gap,
        ];
    }

    /// <summary>Rule sets that the first release could apply together still go together, whatever they amend.</summary>
    private static bool MustAgree(RuleSet ruleSet) => ruleSet.Code is not null || ruleSet.IsAfterFirstRelease;

    private static List<RuleItem> InResult(RuleModel rule) => RuleModel.UsedBy(rule.Items, rule.Result.All);

    private static IEnumerable<(string Id, Location At)> PartSteps(RuleModel rule) =>
        InResult(rule)
            .Where(item => item.Definition is StepDefinition { Origin: Origin.Part })
            .Select(item => (item.Id, item.Definition.At));

    /// <summary>The definition of a name, and then any step that stands for it.</summary>
    private static List<Definition> Defining(RuleModel rule, string id) =>
        [
            .. rule.Definitions.Where(definition => definition is not LimitDefinition && definition.Id == id),
            .. rule.Definitions.OfType<StepDefinition>().Where(step => step.StandsFor?.Value == id),
        ];

    /// <summary>All that decides a name's value, without its wording. It is empty for an input that the user must give.</summary>
    private static string Meaning(RuleModel rule, string id) =>
        string.Join(
            '\n',
            Defining(rule, id)
                .SelectMany(definition =>
                    definition
                        .Formulas.Select(formula => formula?.Text)
                        .Append((definition as InputDefinition)?.DefaultText)
                        .Append((definition as StepDefinition)?.Hook?.Value)
                )
                .OfType<string>()
        );

    private static IEnumerable<(RuleModel Before, RuleModel After)> Amendments(List<RuleModel> history) =>
        history.Zip(history.Skip(1));

    /// <summary>Where an amendment last gave a name; null if it does not mention it.</summary>
    private static Location? Mention(RuleModel before, RuleModel after, string id) =>
        Defining(after, id)
            .Select(definition => definition.At)
            .Except(Defining(before, id).Select(definition => definition.At))
            .Cast<Location?>()
            .LastOrDefault();

    /// <summary>Each name whose value an amendment changes, and each result that it replaces with another step.</summary>
    private static IEnumerable<Change> Changes(RuleModel before, RuleModel after)
    {
        foreach (var old in before.Definitions.Where(definition => definition is not LimitDefinition))
        {
            if (Meaning(before, old.Id) != Meaning(after, old.Id) && Mention(before, after, old.Id) is { } at)
            {
                yield return new Change(old, Meaning(before, old.Id), at);
            }
        }

        (int Old, int New)[] results =
        [
            (before.Result.Nominal, after.Result.Nominal),
            (before.Result.Design, after.Result.Design),
            (before.Result.Demand, after.Result.Demand),
        ];
        foreach (var result in results.Where(result => result is (>= 0, >= 0)))
        {
            var old = before.AsGiven(result.Old).Definition;
            var replacement = after.AsGiven(result.New).Definition;
            if (old.Id != replacement.Id)
            {
                yield return new Change(old, Meaning(before, old.Id), replacement.At) { IsReplaced = true };
            }
        }
    }

    /// <summary>True if a rule set's result rests on an old form of a name, and its own amendments have not spoken of each change.</summary>
    private static bool Misses(List<RuleModel> history, List<Change> changes, RuleModel amended)
    {
        var id = changes[0].Old.Id;
        var rule = history[^1];
        var meaning = Meaning(rule, id);
        var isOld =
            changes.Exists(change => change.OldMeaning == meaning)
            && (meaning != Meaning(amended, id) || changes.Exists(change => change.IsReplaced));
        var mentions = Amendments(history)
            .Count(amendment => Mention(amendment.Before, amendment.After, id) is not null);
        var amendments = changes.DistinctBy(change => change.At.File).Count();
        return isOld && mentions < amendments && InResult(rule).Exists(item => item.Id == id);
    }

    /// <summary>A rule set before its first amendment, and after each. Empty if it has faults, which are reported when it is used.</summary>
    private List<RuleModel> History(RuleSet? ruleSet) =>
        ruleSet?.AppliesTo.Contains(kind) == true
        && new ProblemList().Try(default, () => ruleSet.Bind(kind)) is { } rule
            ? [.. History(ruleSet.Base), rule]
            : [];

    private AmendmentGap Between(RuleSet amended, RuleSet other, List<RuleSet> applied)
    {
        var history = History(amended);
        var theirs = History(other);
        var sharesSteps = PartSteps(history[0]).Intersect(PartSteps(theirs[0])).Any();
        var peers = applied.FindAll(peer => peer.LimitState == other.LimitState && peer.Original == other.Original);
        var missed = new List<AmendedValue>();
        var all = Amendments(history).SelectMany(amendment => Changes(amendment.Before, amendment.After));
        foreach (var changes in all.GroupBy(change => change.Old.Id).Select(same => same.ToList()))
        {
            var old = changes[0].Old;
            var isShared =
                sharesSteps
                || (old.Origin == Origin.Part && Defining(theirs[0], old.Id).Exists(own => own.At == old.At));

            // Beside its own base, an amended rule set governs wherever it is the worse.
            if (isShared && peers.TrueForAll(peer => Misses(History(peer), changes, history[^1])))
            {
                missed.Add(new AmendedValue(old.Id, old is InputDefinition, changes[^1].At));
            }
        }

        return new AmendmentGap(amended, other, missed);
    }

    private sealed record Change(Definition Old, string OldMeaning, Location At)
    {
        public bool IsReplaced { get; init; }
    }
}
