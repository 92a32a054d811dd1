using System.Collections.Concurrent;

namespace CompositeShear.Rules;

/// <summary>
/// Rule sets, codes, member kinds and hooks. A library never changes, and threads may share one. Files are checked when first used.
/// </summary>
public sealed class RuleLibrary
{
    private readonly Dictionary<string, RuleFile> _files;
    private readonly ConcurrentDictionary<string, RuleSet> _ruleSets = [];
    private readonly ConcurrentDictionary<string, DesignCode> _codes = [];
    private readonly ConcurrentDictionary<string, MemberKind> _kinds = [];

    /// <summary>The library as its built-in files see it, where a user's file has taken the id of one of them.</summary>
    private RuleLibrary? _forBuiltIn;

    private RuleLibrary(
        Dictionary<string, RuleFile> files,
        Dictionary<string, Hook> hooks,
        IReadOnlyList<RuleFile> displaced
    )
    {
        Displaced = displaced;
        _files = files;
        Hooks = hooks;
    }

    /// <summary>A library with nothing in it.</summary>
    public static RuleLibrary Empty { get; } = new([], [], []);

    /// <summary>Every rule set, ordered by family and then by edition.</summary>
    /// <exception cref="InputException">A rule file has faults.</exception>
    public IReadOnlyList<RuleSet> RuleSets
    {
        get
        {
            var problems = new ProblemList();
            var all = RuleIds.Select(id => problems.Try(default, () => Find(id))).OfType<RuleSet>().ToList();
            problems.ThrowIfAny();
            return all;
        }
    }

    /// <summary>Every code, ordered by name and then by edition.</summary>
    /// <exception cref="InputException">A code's file has faults.</exception>
    public IReadOnlyList<DesignCode> Codes =>
        [.. Ids(FileRole.Code).Order(Comparer<string>.Create(RuleId.Compare)).Select(FindCode)];

    /// <summary>The names of the member kinds.</summary>
    public IReadOnlyList<string> MemberKinds => [.. Ids(FileRole.MemberKind).Order(StringComparer.Ordinal)];

    internal IReadOnlyDictionary<string, Hook> Hooks { get; }

    internal IEnumerable<RuleFile> Files => _files.Values;

    /// <summary>The built-in files whose ids the user's files have taken. Other built-in files go on using them.</summary>
    internal IReadOnlyList<RuleFile> Displaced { get; }

    /// <summary>A warning for each of <see cref="Displaced"/>.</summary>
    internal IEnumerable<string> Warnings =>
        Displaced.Select(file =>
            $"{File(file.Role, file.Id).Name} has the same id as the built-in {file.Role.Phrase()} {file.Id}. "
            + "Your own files that name this id get your version, while the built-in codes and rule sets keep the built-in one. Give yours a different id."
        );

    private IEnumerable<string> RuleIds => Ids(FileRole.RuleSet).Order(Comparer<string>.Create(RuleId.Compare));

    /// <summary>This library and the rule files in a folder and below it.</summary>
    /// <exception cref="InputException">The folder cannot be read, or a file takes an id that is in use.</exception>
    public RuleLibrary WithDirectory(string path) => With(RuleFolder.Read(path));

    /// <summary>This library and one more rule set, code, member kind or part.</summary>
    /// <param name="yaml">The text of the rule file.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text is no rule file, or takes an id that is in use.</exception>
    public RuleLibrary WithText(string yaml, string name = "rule") =>
        With([
            RuleFile.FromText(name, yaml)
                ?? throw new InputException(
                    "This is not a rule file. Give it 'family' or 'code' with 'edition', or 'member_kind'.",
                    new Location(name)
                ),
        ]);

    /// <summary>This library and one more hook.</summary>
    /// <exception cref="ArgumentException">There is already a hook of that name.</exception>
    public RuleLibrary WithHook(Hook hook) =>
        Hooks.ContainsKey(hook.Name)
            ? throw new ArgumentException($"There is already a hook named '{hook.Name}'.", nameof(hook))
            : new RuleLibrary(_files, new Dictionary<string, Hook>(Hooks) { [hook.Name] = hook }, Displaced);

    /// <summary>The rule set "family@edition". A bare family means its newest edition.</summary>
    /// <exception cref="InputException">There is none, or its file has faults.</exception>
    public RuleSet Find(string id) => Find(id, []);

    /// <summary>The code "name@edition". A bare name means its newest edition.</summary>
    /// <exception cref="InputException">There is none, or its file has faults.</exception>
    public DesignCode FindCode(string id) => FindCode(id, []);

    /// <summary>Checks a member against the codes and rule sets given here, or else against those that it names.</summary>
    /// <exception cref="InputException">The member or a rule file has faults. All of them are listed.</exception>
    public MemberCheck Check(Member member, params IEnumerable<string> rules)
    {
        var problems = new ProblemList();
        return MemberChecker.Check(this, member, Choose(Located.Unplaced(rules), member, problems), problems);
    }

    /// <summary>The rule sets that are named here, or else those that the member names. It is a problem if there are none.</summary>
    internal List<RuleSet> Choose(IReadOnlyList<Located> named, Member member, ProblemList problems) =>
        FindAll(named.Count > 0 ? named : member.RequireRules(problems), problems, member.Kind);

    /// <summary>Finds rule sets that give one verdict together. It is a problem if an amendment of one does not reach another.</summary>
    internal List<RuleSet> FindAll(IEnumerable<Located> ids, ProblemList problems, string? kind = null)
    {
        var ruleSets = FindEach(ids, problems, kind);
        foreach (var gap in kind is null ? [] : AmendmentGaps.Among(ruleSets, kind))
        {
            problems.Add(gap.At, gap.Message);
        }

        return ruleSets;
    }

    /// <summary>
    /// Finds each rule set once, putting a fault down to where the id was written. A code stands for those of its rule sets
    /// that suit the member kind, or for all of them if no kind is given.
    /// </summary>
    internal List<RuleSet> FindEach(IEnumerable<Located> ids, ProblemList problems, string? kind)
    {
        var found = new OrderedDictionary<string, RuleSet>();
        foreach (var ruleSet in ids.SelectMany(id => problems.Try(id.At, () => Expand(id.Value, kind)) ?? []))
        {
            // A rule set that is named by itself is always checked, even if a code names it too.
            if (!found.TryAdd(ruleSet.Id, ruleSet) && !ruleSet.IsOptional)
            {
                found[ruleSet.Id] = ruleSet;
            }
        }

        return [.. found.Values];
    }

    /// <summary>True if the id is that of a code, and of no rule set.</summary>
    internal bool IsCode(string id) => Newest(FileRole.RuleSet, id) is null && Newest(FileRole.Code, id) is not null;

    /// <summary>Every rule set for a member kind.</summary>
    internal List<RuleSet> For(string kind) => [.. RuleSets.Where(ruleSet => ruleSet.AppliesTo.Contains(kind))];

    internal RuleSet Find(string id, IReadOnlyList<string> extenders)
    {
        id = id.Trim();
        if (Newest(FileRole.RuleSet, id) is { } file)
        {
            return _ruleSets.GetOrAdd(file.Id, _ => new RuleSet(SeenBy(file), file, extenders));
        }

        throw new InputException(
            IsCode(id)
                ? $"{id} is a code, and one rule set is needed here. Name one of its rule sets: 'cshear rules list' shows them."
                : $"There is no rule set '{Spelling.Shorten(id)}'. {RuleId.Suggest(id, [.. RuleIds, .. Ids(FileRole.Code).Order(StringComparer.Ordinal)])}"
        );
    }

    internal DesignCode FindCode(string id, IReadOnlyList<string> extenders)
    {
        var file = Newest(FileRole.Code, id)
            ?? throw new InputException(
                $"There is no code '{Spelling.Shorten(id)}'. {RuleId.Suggest(id, [.. Ids(FileRole.Code).Order(StringComparer.Ordinal)])}"
            );
        return _codes.GetOrAdd(file.Id, _ => new DesignCode(SeenBy(file), file, extenders));
    }

    /// <exception cref="InputException">There is none, or its file has faults.</exception>
    internal MemberKind Kind(string name)
    {
        var file = File(FileRole.MemberKind, name);
        return _kinds.GetOrAdd(name, _ => new MemberKind(SeenBy(file), file));
    }

    /// <exception cref="InputException">There is none.</exception>
    internal RuleFile File(FileRole role, string id) =>
        _files.GetValueOrDefault(Key(role, id))
        ?? throw new InputException(
            $"There is no {role.Phrase()} '{Spelling.Shorten(id)}'. {Spelling.Suggest(id, Ids(role))}"
        );

    /// <summary>This library and more files. One that takes an id in use is refused, unless it is the same text or <paramref name="replace"/> is set.</summary>
    internal RuleLibrary With(IEnumerable<RuleFile> files, bool replace = false)
    {
        var all = new Dictionary<string, RuleFile>(_files);
        var displaced = Displaced.ToList();
        var problems = new ProblemList();
        foreach (var file in files)
        {
            var key = Key(file.Role, file.Id);
            if (replace || !all.TryGetValue(key, out var old))
            {
                all[key] = file;
            }
            else if (old.GivesUpId && old.Text != file.Text)
            {
                displaced.Add(old);
                all[key] = file;
            }
            else if (old.Text != file.Text)
            {
                problems.Add(
                    new Location(file.Name),
                    $"{file.Id} is already defined by {(old.IsBuiltIn ? "a built-in file" : old.Name)}, with different content. "
                        + "Give this one a different id. To change an existing rule set, write an amendment with 'extend'."
                );
            }
        }

        problems.ThrowIfAny();
        return new RuleLibrary(all, new Dictionary<string, Hook>(Hooks), displaced);
    }

    private static string Key(FileRole role, string id) => (char)('0' + role) + id;

    private RuleLibrary SeenBy(RuleFile file) =>
        file.IsBuiltIn && Displaced.Count > 0
            ? _forBuiltIn ??= new RuleLibrary(_files, new Dictionary<string, Hook>(Hooks), []).With(
                Displaced,
                replace: true
            )
            : this;

    private IReadOnlyList<RuleSet> Expand(string id, string? kind) => IsCode(id) ? FindCode(id).For(kind) : [Find(id)];

    /// <summary>The file of an id, or of the newest edition if the id names none.</summary>
    private RuleFile? Newest(FileRole role, string id)
    {
        id = id.Trim();
        var full = id.Contains('@', StringComparison.Ordinal)
            ? id
            : Ids(role).Where(known => RuleId.Family(known) == id).Max(Comparer<string>.Create(RuleId.Compare));
        return full is null ? null : _files.GetValueOrDefault(Key(role, full));
    }

    private IEnumerable<string> Ids(FileRole role) =>
        _files.Values.Where(file => file.Role == role).Select(file => file.Id);
}
