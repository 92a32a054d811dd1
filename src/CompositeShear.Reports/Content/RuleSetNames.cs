using System.Text.RegularExpressions;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The names that engineers know some rule sets by. An id appears only where nothing else tells two apart.</summary>
internal sealed class RuleSetNames(IEnumerable<RuleSet> ruleSets)
{
    private readonly List<RuleSet> _ruleSets = [.. ruleSets.DistinctBy(ruleSet => ruleSet.Id)];

    public string Of(RuleSet ruleSet)
    {
        var namesakes = _ruleSets.FindAll(other => other.Id != ruleSet.Id && other.ShortTitle == ruleSet.ShortTitle);
        if (namesakes.Count == 0)
        {
            return ruleSet.ShortTitle;
        }

        var sharesLimitState = namesakes.Exists(other => other.LimitState == ruleSet.LimitState);
        return $"{ruleSet.ShortTitle} ({(sharesLimitState ? ruleSet.Id : ruleSet.LimitState)})";
    }

    /// <summary>A message that was written for JSON or the terminal, with a name in place of each id.</summary>
    public string In(string message) =>
        Regex.Replace(message, @"[\w-]+@[\w-]+(\.[\w-]+)*", id =>
            _ruleSets.Find(ruleSet => ruleSet.Id == id.Value) is { } known ? Of(known) : id.Value
        );
}
