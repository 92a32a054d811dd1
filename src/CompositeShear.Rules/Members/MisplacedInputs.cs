namespace CompositeShear.Rules;

/// <summary>Refuses an input that is given where its 'given_by' does not allow.</summary>
internal static class MisplacedInputs
{
    public static void Refuse(Member member, Func<GivenInput, InputDefinition?> usedAs, ProblemList problems)
    {
        var hasSeveralCases = member.Combinations > 1;
        foreach (var given in member.Inputs.Where(given => hasSeveralCases && IsByCase(given, usedAs(given))))
        {
            problems.Add(given.At, ForEveryCase(given.Name));
        }

        foreach (var given in member.AllInputs.Where(given => usedAs(given)?.GivenBy == GivenBy.Stations))
        {
            problems.Add(given.At, NotTyped(given.Name));
        }
    }

    public static string ForEveryCase(string name) =>
        $"{name} is given for the whole member, so it would apply to every load case. Give it only in the load cases that it is meant for.";

    public static string NotTyped(string name) =>
        $"{name} is worked out from the stations of a load case, and cannot be given. Take it out.";

    /// <summary>The default may stand for the whole member.</summary>
    private static bool IsByCase(GivenInput given, InputDefinition? input) =>
        input?.GivenBy == GivenBy.LoadCase && MemberInputs.ValueOf(given, input) != input.Default;
}
