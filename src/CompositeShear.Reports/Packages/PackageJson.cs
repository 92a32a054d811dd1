using System.Text.Json;
using CompositeShear.Reports.Formats.Json;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Packages;

/// <summary>The property "package": what the results were calculated from. <see cref="Verifying.PackageSource"/> reads it.</summary>
internal static class PackageJson
{
    /// <exception cref="InputException">Members come from libraries that give one id to different rules.</exception>
    public static void Write(Utf8JsonWriter json, IReadOnlyList<Chapter> chapters, CheckDetail detail)
    {
        json.WriteStartObject("package");
        json.WriteString("command", chapters[0].Comparison is null ? "check" : "compare");
        json.WriteString("detail", detail.Word());
        json.Objects("members", chapters, chapter => WriteMember(json, chapter));
        var files = chapters.SelectMany(chapter => Files(chapter.Check));

        // A built-in file and the user's file that has taken its id may both be in use.
        json.Objects("files", files.GroupBy(file => (file.Role, file.Id, file.GivesUpId)), copies =>
            WriteFile(json, copies)
        );
        json.WriteEndObject();
    }

    private static void WriteMember(Utf8JsonWriter json, Chapter chapter)
    {
        var ruleSets = chapter.Check.Results.Select(result => result.RuleSet).ToList();
        json.WriteString("file", MemberFile.Write(chapter.Check.Member));
        if (chapter.Check.Member.Warnings is [_, ..] warnings)
        {
            json.Strings("input_warnings", warnings);
        }

        if (chapter.Check.LibraryWarnings is [_, ..] ofLibrary)
        {
            json.Strings("library_warnings", ofLibrary);
        }

        json.Strings("rule_sets", ruleSets.Select(ruleSet => ruleSet.Id));
        json.Objects("where_required", ruleSets.Where(ruleSet => ruleSet.IsOptional), ruleSet =>
        {
            json.WriteString("rule_set", ruleSet.Id);
            json.WriteString("code", ruleSet.Code?.Id);
        });
        json.WriteString("selection", chapter.Check.Selection);
        json.Objects("left_out", chapter.Comparison?.ForOtherKinds ?? [], other =>
        {
            json.WriteString("rule_set", other.Id);
            json.Strings("applies_to", other.AppliesTo);
        });
        json.Object("comparison", chapter.Comparison?.Scope, scope => WriteScope(json, scope));
    }

    private static void WriteScope(Utf8JsonWriter json, ComparisonScope scope)
    {
        json.Objects("codes", scope.Codes, code =>
        {
            json.WriteString("name", code.Name);
            json.Strings("rule_sets", code.RuleSets);
        });
        json.Objects("superseded", scope.SupersededBy, each =>
        {
            json.WriteString("rule_set", each.Key);
            json.WriteString("by", each.Value);
        });
        if (scope.Adopted is { } adopted)
        {
            json.Strings("adopted", adopted);
        }
    }

    private static void WriteFile(Utf8JsonWriter json, IEnumerable<RuleFile> copies)
    {
        var file = copies.First();
        if (copies.Any(other => other.Text != file.Text))
        {
            throw new InputException(
                $"The members were checked with different texts of {file.Id}. Check them all with one library."
            );
        }

        json.WriteString("role", file.Role.Word());
        json.WriteString("id", file.Id);
        json.WriteBoolean("built_in", file.IsBuiltIn);
        json.WriteString("sha256", file.Sha256);
        json.WriteString("text", file.Text);
    }

    private static IEnumerable<RuleFile> Files(MemberCheck check) =>
        [
            .. check.Results.SelectMany(result => Files(result.RuleSet)),
            .. check.Kind.Files,
            .. check.Codes.SelectMany(Files),
        ];

    /// <summary>What it takes to load a code: its own file and all its rule sets, and the same of the code that it amends.</summary>
    private static IEnumerable<RuleFile> Files(DesignCode? code) =>
        code is null ? [] : [code.File, .. code.RuleSets.SelectMany(Files), .. Files(code.Base)];

    /// <summary>What it takes to load a rule set: its own files, and every member kind that it or its base names.</summary>
    private static IEnumerable<RuleFile> Files(RuleSet? ruleSet) =>
        ruleSet is null
            ? []
            :
            [
                .. ruleSet.Files,
                .. Files(ruleSet.Base),
                .. ruleSet.AppliesTo.SelectMany(kind => Files(ruleSet.Library, kind)),
            ];

    private static IEnumerable<RuleFile> Files(RuleLibrary library, string kind) =>
        new ProblemList().Try(default, () => library.Kind(kind))?.Files ?? [library.File(FileRole.MemberKind, kind)];
}
