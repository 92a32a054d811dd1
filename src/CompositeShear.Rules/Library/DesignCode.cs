namespace CompositeShear.Rules;

/// <summary>One edition of a code: a named list of rule sets, which are applied together.</summary>
public sealed class DesignCode
{
    internal DesignCode(RuleLibrary library, RuleFile file, IReadOnlyList<string> extenders)
    {
        var problems = new ProblemList();
        var fields = file.Open(problems);
        File = file;
        Base = FindBase(library, fields, extenders);
        fields.Require(Base is null ? ["rule_sets"] : ["amended_by"]);
        AmendedBy = Base is null ? null : fields.Text("amended_by");
        Revision = fields.Whole("revision") ?? 1;
        Title = fields.Text("title") ?? AsAmended(Base?.Title);
        ShortTitle = fields.Text("short_title") ?? AsAmended(Base?.ShortTitle);
        Notes = fields.Texts("notes") ?? Base?.Notes ?? [];
        Covers = problems.Try(fields.At, () => Cover.Read(fields)) is [_, ..] covers ? covers : Base?.Covers ?? [];
        RuleSets = [.. ReadRuleSets(library, fields).Select(ruleSet => ruleSet.WhereRequired(this))];
        if (RuleSets.Count == 0 && problems.All.Count == 0)
        {
            problems.Add(fields.PlaceOf("rule_sets"), "The code has no rule set. Name one under 'rule_sets'.");
        }

        problems.ThrowIfAny();
        foreach (var kind in RuleSets.SelectMany(ruleSet => ruleSet.AppliesTo).Distinct())
        {
            AmendmentGaps.Among(RuleSets, kind).ForEach(gap => problems.Add(gap.At, gap.Message));
        }

        problems.ThrowIfAny();
    }

    /// <summary>"name@edition".</summary>
    public string Id => File.Id;

    /// <summary>The name that all editions share.</summary>
    public string Family => RuleId.Family(Id);

    /// <summary>The edition, usually a year.</summary>
    public string Edition => RuleId.Edition(Id);

    /// <summary>Rises whenever its own file changes.</summary>
    public int Revision { get; }

    /// <summary>What it is, in words.</summary>
    public string Title { get; }

    /// <summary>The name that engineers know it by, such as "AISC 360-22"; the id if its file gives none.</summary>
    public string ShortTitle { get; }

    /// <summary>Its rule sets, for every member kind.</summary>
    public IReadOnlyList<RuleSet> RuleSets { get; }

    /// <summary>What every report under this code must say.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The SHA-256 of the hashes of its own files and of all its rule sets' files, one to a line.</summary>
    public string Sha256 => RuleFile.Hash([.. Files.Union(RuleSets.SelectMany(ruleSet => ruleSet.Files))]);

    internal RuleFile File { get; }

    internal DesignCode? Base { get; }

    internal string? AmendedBy { get; }

    /// <summary>The clauses that it does and does not check, beyond those that its rule sets list.</summary>
    internal IReadOnlyList<Cover> Covers { get; }

    /// <summary>Its own file, and those of the codes that it amends.</summary>
    internal IReadOnlyList<RuleFile> Files => [File, .. Base?.Files ?? []];

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>Those of its rule sets that suit a member kind, or all of them for null.</summary>
    /// <exception cref="InputException">None suits it.</exception>
    internal IReadOnlyList<RuleSet> For(string? kind)
    {
        var suited = RuleSets.Where(ruleSet => kind is null || ruleSet.AppliesTo.Contains(kind)).ToList();
        var kinds = RuleSets.SelectMany(ruleSet => ruleSet.AppliesTo).Distinct();
        return suited.Count > 0
            ? suited
            : throw new InputException(
                $"{Id} has no rule set for {Spelling.Shorten(kind!)}. It checks {Spelling.List(kinds)}. Choose another from 'cshear rules list'."
            );
    }

    /// <summary>The limit states that it checks for other member kinds, but not for this one.</summary>
    internal List<string> LimitStatesLeftOut(string kind) =>
        [.. RuleSets.Select(ruleSet => ruleSet.LimitState).Except(For(kind).Select(ruleSet => ruleSet.LimitState))];

    /// <summary>Its notes, and what it leaves unchecked for a member kind.</summary>
    internal IEnumerable<string> WarningsFor(string kind) =>
        LimitStatesLeftOut(kind) is [_, ..] leftOut
            ? Notes.Append(
                $"Not checked under {ShortTitle}: {Spelling.List(leftOut)}. Its rule sets for these do not apply to {kind}."
            )
            : Notes;

    private static string WithEdition(YamlText id) =>
        id.Value.Contains('@', StringComparison.Ordinal)
            ? id.Value
            : throw new InputException(
                $"'{Spelling.Shorten(id.Value)}' needs an edition, so that a later edition cannot change this code. Write name@edition.",
                id.At
            );

    private string AsAmended(string? title) => title is null ? Id : $"{title}, as amended by {AmendedBy}";

    private DesignCode? FindBase(RuleLibrary library, Fields fields, IReadOnlyList<string> extenders)
    {
        if (fields.Scalar("extend") is not { } name)
        {
            return null;
        }

        if (extenders.Contains(Id) || extenders.Count >= SizeLimits.ExtendDepth)
        {
            throw new InputException(
                $"Codes extend each other in a cycle, or more than {SizeLimits.ExtendDepth} deep: {string.Join(" → ", [.. extenders, Id])}. Change an 'extend' so that the chain ends sooner.",
                name.At
            );
        }

        var found = fields.Problems.Try(name.At, () => library.FindCode(WithEdition(name), [.. extenders, Id]));
        fields.Problems.ThrowIfAny();
        return found;
    }

    /// <summary>Those of the base, less what is removed. One that amends a rule set of the base, or is another edition of it, takes its place.</summary>
    private List<RuleSet> ReadRuleSets(RuleLibrary library, Fields fields)
    {
        var ruleSets = Base?.RuleSets.ToList() ?? [];
        foreach (var id in fields.Scalars("remove"))
        {
            if (ruleSets.RemoveAll(ruleSet => ruleSet.Id == id.Value || ruleSet.Family == id.Value) == 0)
            {
                var remedy = Base is null
                    ? "Add 'extend', or take 'remove' out."
                    : Spelling.Suggest(id.Value, ruleSets.Select(ruleSet => ruleSet.Id));
                fields.Problems.Add(id.At, $"There is no rule set '{Spelling.Shorten(id.Value)}' to remove. {remedy}");
            }
        }

        foreach (var id in fields.Scalars("rule_sets"))
        {
            if (fields.Problems.Try(id.At, () => library.Find(WithEdition(id))) is not { } added)
            {
                continue;
            }

            var place = ruleSets.FindIndex(old => old.Id == added.Id || (old.Code is not null && Replaces(added, old)));
            if (place < 0)
            {
                ruleSets.Add(added);
            }
            else
            {
                ruleSets[place] = added;
            }
        }

        return ruleSets;
    }

    /// <summary>One that covers fewer member kinds stands beside the old one, so that no kind loses a check unnoticed.</summary>
    private static bool Replaces(RuleSet added, RuleSet old) =>
        (added.IsOrAmends(old.Id) || added.Family == old.Family) && old.AppliesTo.All(added.AppliesTo.Contains);
}
