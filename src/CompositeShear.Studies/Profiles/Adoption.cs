using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A rule set or a code that a period names, and the hash that it must have, if one is pinned.</summary>
internal sealed record Adoption(Located Id, Located? Sha256)
{
    private const int HashLength = 64;

    /// <summary>An id alone, or a mapping of 'id' and 'sha256'.</summary>
    public static Adoption? Read(YamlNode node, ProblemList problems)
    {
        // In the long form the hash is required, so that one left blank cannot pass for a pin.
        var fields = node is YamlText ? null : new Fields(node, "a pinned rule set", Keys.Pin, problems);
        fields?.Require(Keys.Pin);
        var hash = fields?.Scalar("sha256");
        if (hash is not null && (hash.Value.Length != HashLength || !hash.Value.All(char.IsAsciiHexDigit)))
        {
            problems.Add(
                hash.At,
                $"'sha256' must be {HashLength} hexadecimal digits. Copy them from 'cshear rules show'."
            );
        }

        var id = node as YamlText ?? fields?.Scalar("id");
        if (id?.Value.Contains('@', StringComparison.Ordinal) == false)
        {
            problems.Add(
                id.At,
                $"'{Spelling.Shorten(id.Value)}' needs an edition, so that a later edition cannot change what was adopted. Write family@edition."
            );
        }

        return id is null ? null : new Adoption(id, hash);
    }

    /// <summary>Its rule sets, for every member kind; null if there is no such id, or it is not the text that was pinned.</summary>
    public IReadOnlyList<RuleSet>? Find(RuleLibrary library, ProblemList problems)
    {
        if (library.IsCode(Id.Value))
        {
            var code = problems.Try(Id.At, () => library.FindCode(Id.Value));
            return code is not null && MatchesPin(code.Sha256, code.Revision, problems) ? code.RuleSets : null;
        }

        var ruleSet = problems.Try(Id.At, () => library.Find(Id.Value));
        return ruleSet is not null && MatchesPin(ruleSet.Sha256, ruleSet.Revision, problems) ? [ruleSet] : null;
    }

    private bool MatchesPin(string hash, int revision, ProblemList problems)
    {
        if (Sha256 is null || Sha256.Value.Equals(hash, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        problems.Add(
            Sha256.At,
            $"{Id.Value} differs from the version that the profile adopted: its SHA-256 is {hash} (revision {revision}), "
                + $"but the profile has {Sha256.Value}. Use the rule files that were adopted, or have the agency review the changed files and update 'sha256' in the profile."
        );
        return false;
    }
}
