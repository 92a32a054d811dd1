namespace CompositeShear.Rules;

/// <summary>An amendment changes something that a rule set of another limit state still calculates with in its old form.</summary>
/// <param name="Amended">The amendment.</param>
/// <param name="Other">The rule set that it does not reach.</param>
/// <param name="Changes">What it changes, each where the amendment gives it.</param>
internal sealed record AmendmentGap(RuleSet Amended, RuleSet Other, IReadOnlyList<AmendedValue> Changes)
{
    public Location At => Changes[0].At;

    public string Message
    {
        get
        {
            var ids = Spelling.List(Changes.Select(change => change.Id));
            var first = Changes[0];
            var keeping = first.IsInput
                ? $"inputs: {{{first.Id}: {{note: Not amended for this check.}}}}"
                : $"steps: [{{id: {first.Id}, note: Not amended for this check.}}]";
            return $"{Amended.Id} changes {ids}, but {Other.Id} still calculates with the old {ids}. "
                + "Applied together, they could pass a member that fails under the amendment. "
                + $"Write a second amendment, with 'extend: {Other.Id}' and the same change to {ids}, and list it beside the first. "
                + $"If that check is meant to keep the old value, have the second amendment say so instead, as in '{keeping}'.";
        }
    }
}

/// <summary>An input or a step that an amendment changes, or replaces as a result.</summary>
internal sealed record AmendedValue(string Id, bool IsInput, Location At);
