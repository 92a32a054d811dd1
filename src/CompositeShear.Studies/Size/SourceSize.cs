using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>
/// The answer in the member file's own terms, where the input that was found is calculated from one that the file gives, as a
/// design wall is from a nominal one.
/// </summary>
/// <param name="Input">The input that the file gives.</param>
/// <param name="Typed">Its least value that passes; null if none was found.</param>
internal sealed record SourceSize(InputDefinition Input, string? Typed)
{
    /// <summary>"nominal wall thickness t_nominal = 1.125 in".</summary>
    public string Answer => Typed is null ? $"not the {Named(Input)}" : $"{Named(Input)} = {Unit.Prettify(Typed)}";

    /// <summary>"design wall thickness t".</summary>
    public static string Named(InputDefinition input) => $"{Spelling.InSentence(input.Title)} {input.Id}".TrimStart();

    public string Warning(InputDefinition found) =>
        $"The answer is the {Named(found)}. Do not use it as {Input.Id}. "
        + (
            Typed is null
                ? $"To size {Input.Id}, use --find {Input.Id}."
                : $"The least {Input.Id} that passes is {Unit.Prettify(Typed)}."
        );
}
