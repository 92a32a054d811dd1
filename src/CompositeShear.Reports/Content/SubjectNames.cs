using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The titles of inputs and member kinds, as a sentence needs them.</summary>
internal static class SubjectNames
{
    /// <summary>An input's title without the remark that may follow a comma: "Axial load".</summary>
    public static string Short(Definition input) => input.Title.Split(", ")[0];

    /// <summary>"the shear span (a)", or the name alone if the input has no title.</summary>
    public static string Named(Definition input) =>
        input.Title.Length == 0 || input.Title == input.Id
            ? input.Id
            : $"the {Spelling.InSentence(Short(input))} ({input.Id})";

    /// <summary>"Circular concrete-filled steel tube".</summary>
    public static string OfKind(RuleSet ruleSet, string kind) => ruleSet.Library.Kind(kind).Title;
}
