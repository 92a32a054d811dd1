using System.Text.Json;
using CompositeShear.Reports.Content;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Packages.Verifying;

/// <summary>A rule file as a package carries it.</summary>
internal sealed record CarriedFile(RuleFile File, string Sha256);

/// <summary>A package's results, calculated again from nothing but its own members and rules.</summary>
internal sealed record Recalculation(IReadOnlyList<ReportedMember> Members, Report Report, ReadOnlyMemory<byte> Record)
{
    public List<MemberCheck> Checks => [.. Members.Select(member => member.Check)];
}

/// <summary>Reads what <see cref="PackageJson"/> writes.</summary>
internal sealed class PackageSource
{
    private readonly JsonElement _package;

    /// <exception cref="InputException">A part is missing, or is not what it should be.</exception>
    public PackageSource(JsonElement record)
    {
        _package = Part(record, "package", JsonValueKind.Object);
        var entries = Items(_package, "files").Take(SizeLimits.RuleFiles).ToList();
        var usersIds = entries.Where(entry => !IsBuiltIn(entry)).Select(IdOf).ToHashSet();
        Files = [.. entries.Select(entry => Read(entry, usersIds))];
    }

    public IReadOnlyList<CarriedFile> Files { get; }

    private CheckDetail Detail => Keyword.Parse<CheckDetail>(_package.TextOf("detail") ?? "") ?? default;

    /// <summary>Calculates with the package's rules, and the hooks of the installed library.</summary>
    /// <exception cref="InputException">The package's members or rules have faults.</exception>
    public Recalculation Recalculate(RuleLibrary installed) =>
        PackagedText.Read(() =>
        {
            var hooks = installed.Hooks.Values.Aggregate(RuleLibrary.Empty, (library, hook) => library.WithHook(hook));
            var library = hooks.With(Files.Select(carried => carried.File).OrderByDescending(file => file.GivesUpId));
            var entries = Items(_package, "members").ToList();
            Package.RequireCount(entries.Count);
            var checks = entries.Select((entry, index) => Check(library, entry, index + 1)).ToList();
            var comparisons = Text(_package, "command") switch
            {
                "check" => null,
                "compare" => checks.Zip(entries, Compared).ToList(),
                _ => throw Damaged("command"),
            };
            var report = comparisons?.ToReport(Detail) ?? Checked(checks);
            var members = checks.Select((check, index) => new ReportedMember(check, comparisons?[index]));
            return new Recalculation([.. members], report, report.Record(isIndented: false));
        });

    private static MemberCheck Check(RuleLibrary library, JsonElement entry, int number)
    {
        var text = Text(entry, "file");
        var problems = new ProblemList();
        var member = MemberFile.Read(text, $"member {number}", problems);
        if (text.Contains("\ntitle: \"\"\n", StringComparison.Ordinal))
        {
            member = member with { Title = "" };
        }

        if (entry.Has("input_warnings"))
        {
            member = member with { Warnings = [.. Strings(entry, "input_warnings")] };
        }

        var ruleSets = Strings(entry, "rule_sets").Distinct().Select(id => Applied(library, entry, id)).ToList();

        // They name the user's files, which the package need not carry and knows by id alone.
        List<string> ofLibrary = entry.Has("library_warnings") ? [.. Strings(entry, "library_warnings")] : [];

        // An unused input may belong to a rule set that the package had no need to carry.
        var check = MemberChecker.Check(
            library,
            member,
            ruleSets,
            problems,
            refusesUnknown: false,
            libraryWarnings: ofLibrary
        );
        check.Selection = entry.TextOf("selection");
        return check;
    }

    /// <summary>A rule set as it was applied: always, or only where it is required, as those of a code are.</summary>
    private static RuleSet Applied(RuleLibrary library, JsonElement entry, string id)
    {
        var optional = entry.ItemsOf("where_required").Find(item => item.TextOf("rule_set") == id);
        if (optional.TextOf("code") is { } code)
        {
            return library.FindCode(code).RuleSets.FirstOrDefault(ruleSet => ruleSet.Id == id) ?? throw Damaged("code");
        }

        return optional.Has("rule_set") ? library.Find(id).WhereRequired() : library.Find(id);
    }

    /// <summary>A check under a code has all of it, unless a profile chose among its rule sets.</summary>
    private static void RequireWholeCodes(MemberCheck check)
    {
        foreach (var code in check.Selection is null ? check.Codes : [])
        {
            var ids = code.For(check.Kind.Name).Select(ruleSet => ruleSet.Id);
            if (ids.Except(check.Results.Select(result => result.RuleSet.Id)).FirstOrDefault() is { } missing)
            {
                throw new InputException($"The record's 'rule_sets' lacks {missing}, which is part of {code.Id}.");
            }
        }
    }

    private Report Checked(List<MemberCheck> checks)
    {
        checks.ForEach(RequireWholeCodes);
        return checks.ToReport(Detail);
    }

    private static Comparison Compared(MemberCheck check, JsonElement entry)
    {
        var leftOut = Items(entry, "left_out")
            .Select(other => new LeftOut(Text(other, "rule_set"), [.. Strings(other, "applies_to")]));
        var recorded = entry.Part("comparison");
        var codes = recorded
            .ItemsOf("codes")
            .Select(code => new ComparedCode(Text(code, "name"), [.. Strings(code, "rule_sets")]));
        var scope = new ComparisonScope
        {
            ForOtherKinds = [.. leftOut],
            Codes = [.. codes],
            SupersededBy = recorded
                .ItemsOf("superseded")
                .DistinctBy(each => Text(each, "rule_set"))
                .ToDictionary(each => Text(each, "rule_set"), each => Text(each, "by")),
            Adopted = recorded.Has("adopted") ? [.. Strings(recorded, "adopted")] : null,
        };
        return new Comparison(check, scope);
    }

    private static bool IsBuiltIn(JsonElement entry) => entry.Part("built_in").ValueKind == JsonValueKind.True;

    private static (string Role, string Id) IdOf(JsonElement entry) => (Text(entry, "role"), Text(entry, "id"));

    private static CarriedFile Read(JsonElement entry, HashSet<(string Role, string Id)> usersIds)
    {
        var role = Keyword.Parse<FileRole>(Text(entry, "role")) ?? throw Damaged("role");
        var id = Text(entry, "id");
        var text = Text(entry, "text");
        if (text.Length > SizeLimits.YamlBytes)
        {
            throw Damaged("text");
        }

        var file = new RuleFile(role, id, $"{role.Phrase()} {Spelling.Shorten(id)}", () => text)
        {
            IsBuiltIn = IsBuiltIn(entry),
            GivesUpId = IsBuiltIn(entry) && usersIds.Contains(IdOf(entry)),
        };
        return new CarriedFile(file, Text(entry, "sha256"));
    }

    private static InputException Damaged(string name) =>
        new($"The record's '{name}' is missing, or is not what cshear writes.");

    private static JsonElement Part(JsonElement parent, string name, JsonValueKind kind) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var part) && part.ValueKind == kind
            ? part
            : throw Damaged(name);

    private static string Text(JsonElement parent, string name) =>
        Part(parent, name, JsonValueKind.String).GetString()!;

    private static JsonElement.ArrayEnumerator Items(JsonElement parent, string name) =>
        Part(parent, name, JsonValueKind.Array).EnumerateArray();

    private static IEnumerable<string> Strings(JsonElement parent, string name) =>
        Items(parent, name)
            .Select(item => item.ValueKind == JsonValueKind.String ? item.GetString()! : throw Damaged(name));
}
