namespace CompositeShear.Rules;

/// <summary>A rule file's 'result': the ids of the steps and inputs that are its answers.</summary>
internal sealed record ResultNames
{
    public YamlText? Nominal { get; init; }

    public YamlText? Design { get; init; }

    public YamlText? Demand { get; init; }

    public YamlText? Ratio { get; init; }

    public IReadOnlyList<YamlEntry> Shares { get; init; } = [];

    public YamlText? Axial { get; init; }

    public IReadOnlyList<YamlText> Moments { get; init; } = [];

    public YamlText? ImpliedMoment { get; init; }

    public IReadOnlyList<YamlText> Factors { get; init; } = [];

    public Formula? RequiredWhen { get; init; }

    /// <param name="file">The rule file's top-level keys.</param>
    /// <param name="inherited">The result of the rule set that it amends, if any.</param>
    public static ResultNames Read(Fields file, ResultNames? inherited)
    {
        inherited ??= new ResultNames();
        if (file.Node("result") is not { } node)
        {
            return inherited;
        }

        var fields = new Fields(node, "'result'", Keys.Result, file.Problems);
        var requiredWhen = Formula.From(fields.Scalar("required_when")) ?? inherited.RequiredWhen;
        var hasStrength = Array.Exists(["nominal", "design", "demand", "shares"], key => fields.Node(key) is not null);
        if (fields.Scalar("ratio") is { } ratio)
        {
            if (hasStrength)
            {
                file.Problems.Add(
                    ratio.At,
                    "A result is either a 'ratio', or strengths and a demand. Keep one of the two."
                );
            }

            return new ResultNames
            {
                Ratio = ratio,
                RequiredWhen = requiredWhen,
                Axial = fields.Scalar("axial") ?? inherited.Axial,
                Moments = fields.Node("moments") is null ? inherited.Moments : [.. fields.Scalars("moments")],
                ImpliedMoment = fields.Scalar("implied_moment") ?? inherited.ImpliedMoment,
                Factors = fields.Node("factors") is null ? inherited.Factors : [.. fields.Scalars("factors")],
            };
        }

        if (
            Array.Find(["axial", "moments", "implied_moment", "factors"], key => fields.Node(key) is not null) is
            { } stray
        )
        {
            file.Problems.Add(
                fields.PlaceOf(stray),
                $"'{stray}' is used only for an interaction equation. Add 'ratio' to the result, or remove '{stray}'."
            );
        }

        if (!hasStrength && (inherited.Ratio is not null || fields.Node("required_when") is not null))
        {
            return inherited with { RequiredWhen = requiredWhen };
        }

        fields.Require(inherited.Nominal is null ? ["nominal"] : []);
        return new ResultNames
        {
            Nominal = fields.Scalar("nominal") ?? inherited.Nominal,
            Design = fields.Scalar("design") ?? inherited.Design,
            Demand = fields.Scalar("demand") ?? inherited.Demand,
            Shares = fields.Node("shares") is null
                ? inherited.Shares
                :
                [
                    .. fields
                        .Entries("shares")
                        .Where(share => fields.AsScalar(share.Value, share.Key.Value) is not null),
                ],
            RequiredWhen = requiredWhen,
        };
    }

    /// <summary>The inputs and steps that it names.</summary>
    public IEnumerable<string> Names(ProblemList problems)
    {
        YamlNode?[] answers =
        [
            Nominal,
            Design,
            Demand,
            Ratio,
            Axial,
            .. Moments,
            ImpliedMoment,
            .. Factors,
            .. Shares.Select(share => share.Value),
        ];
        var inCondition = RequiredWhen is null
            ? null
            : problems.Try(RequiredWhen.At, () => RequiredWhen.Names.ToList());
        return answers.OfType<YamlText>().Select(name => name.Value.Split('.')[0]).Concat(inCondition ?? []);
    }
}
