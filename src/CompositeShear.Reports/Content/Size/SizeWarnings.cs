using System.Text.RegularExpressions;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The warnings about a sizing. Where one goes on to give reasons by provision, each reason is an item of its own.</summary>
internal static class SizeWarnings
{
    public static Block[] Of(SizeResult size)
    {
        var ruleSets = size.Varied.RuleSets;
        var name = string.Join('|', ruleSets.Select(ruleSet => Regex.Escape(size.Varied.NameOf(ruleSet))));
        var provisions = new Regex($@"(?<=\.) ((?:{name})(?:, (?:{name}))*): ");
        return Callout.IfAny(Tone.Warning, "Warnings on the size", size.Warnings.SelectMany(Items));

        IEnumerable<Prose> Items(string warning)
        {
            var parts = provisions.Split(warning);
            var reasons = parts.Skip(1).Chunk(2).Select(pair => Prose.Strong($"{Shortest(pair[0])}: ") + pair[1]);
            return reasons.Prepend(Prose.Lines(parts[0]));
        }

        // Where each limit state has one provision, the limit states say the same in fewer words.
        string Shortest(string names)
        {
            if (ruleSets.Count == 1 || ruleSets.DistinctBy(ruleSet => ruleSet.LimitState).Count() < ruleSets.Count)
            {
                return names;
            }

            var named = ruleSets.Where(ruleSet =>
                names.Contains(size.Varied.NameOf(ruleSet), StringComparison.Ordinal)
            );
            return Wording.Capital(Spelling.List(named.Select(ruleSet => ruleSet.LimitState)));
        }
    }
}
