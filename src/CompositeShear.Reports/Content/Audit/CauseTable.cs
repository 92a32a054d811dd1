using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The causes that fit a submittal. Options of one input that give the same value share a row.</summary>
internal static class CauseTable
{
    /// <param name="audit">The audit.</param>
    /// <param name="explanations">The causes, the simplest first.</param>
    /// <param name="shown">The claim whose value is given for each cause.</param>
    public static Table Of(AuditResult audit, IReadOnlyList<Explanation> explanations, ClaimResult shown)
    {
        var place = audit.Claims.ToList().IndexOf(shown);
        var rows = explanations
            .GroupBy(explanation =>
                (Subject: SubjectOf(explanation), Value: ClaimTable.Written(shown.Claim, explanation.Values[place]))
            )
            .Select((alike, index) => new TableRow([$"{index + 1}", Describe(audit, [.. alike]), alike.Key.Value]));
        return new Table([new("No.", true), new("Cause"), new($"Resulting {shown.Id}", true)], [.. rows]);
    }

    /// <summary>One explanation, or several that differ only in the option of one input, as a phrase.</summary>
    public static string Describe(AuditResult audit, IReadOnlyList<Explanation> alike)
    {
        var first = alike[0];
        return string.Join(", together with ", first.Causes.Select(WithTitle));

        string WithTitle(string cause)
        {
            if (InputOf(cause, first) is not { } name || InputBlocks.Declared(audit.Check, name) is not { } input)
            {
                return cause;
            }

            var options = Spelling.List(alike.Select(explanation => explanation.Set[name]), "or");
            var rest = cause[Opening(name, first).Length..];
            return $"{SubjectNames.Named(input)} taken as {options}{rest}";
        }
    }

    /// <summary>The input, if another option of it is the whole explanation; otherwise the explanation itself.</summary>
    private static string SubjectOf(Explanation explanation) =>
        explanation.Causes is [var only] && InputOf(only, explanation) is { } name ? name : explanation.Description;

    /// <summary>The input of a cause such as "tube_type: a1085 in place of hss"; null for any other cause.</summary>
    private static string? InputOf(string cause, Explanation explanation) =>
        explanation.Set.Keys.FirstOrDefault(name =>
            cause.StartsWith(Opening(name, explanation), StringComparison.Ordinal)
        );

    private static string Opening(string name, Explanation explanation) => $"{name}: {explanation.Set[name]}";
}
