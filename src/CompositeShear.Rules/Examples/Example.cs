namespace CompositeShear.Rules;

/// <summary>A worked example in a rule file: a member, and what the rule set must say of it.</summary>
internal sealed class Example
{
    private const double DefaultTolerance = 0.001;

    private readonly IReadOnlyList<YamlEntry> _expect;
    private readonly IReadOnlyList<YamlText> _violates;
    private readonly Status? _status;
    private readonly double _tolerance = DefaultTolerance;

    private Example(RuleSet ruleSet, Fields fields)
    {
        fields.Require("name", "from", "inputs");
        RuleSet = ruleSet;
        At = fields.At;
        Name = fields.Text("name") ?? "";
        From = fields.Text("from") ?? "";
        Member = new Member(fields.Text("member") ?? ruleSet.AppliesTo[0])
        {
            Title = Name,
            KindAt = fields.PlaceOf("member"),
            Inputs = GivenInput.Read(fields.Entries("inputs")),
        };
        _expect = fields.Entries("expect");
        _violates = fields.Scalars("violates");
        _status = fields.Word<Status>("status");
        if (_expect.Count == 0 && _violates.Count == 0 && _status is null)
        {
            fields.Problems.Add(At, "The example tests nothing. Give it 'expect', 'status' or 'violates'.");
        }

        if (fields.Scalar("tolerance") is { } text)
        {
            if (
                !text.Value.EndsWith('%')
                || !NumberParser.TryParse(text.Value.TrimEnd('%', ' '), DecimalMark.Unknown, out _tolerance, out _)
                || _tolerance < 0
            )
            {
                fields.Problems.Add(text.At, "'tolerance' is a percentage, as in 0.5%.");
            }

            _tolerance /= 100;
        }
    }

    public RuleSet RuleSet { get; }

    public Location At { get; }

    public string Name { get; }

    /// <summary>Where the expected values come from.</summary>
    public string From { get; }

    public Member Member { get; }

    /// <summary>The examples in a rule set's own file. Those of its base are not inherited: an amendment changes their answers.</summary>
    /// <exception cref="InputException">An example is not written as one.</exception>
    public static List<Example> Of(RuleSet ruleSet)
    {
        var problems = new ProblemList();
        var examples = ruleSet
            .Fields.Items("examples")
            .Select(item => new Example(ruleSet, new Fields(item, "an example", Keys.Example, problems)))
            .ToList();
        problems.ThrowIfAny();
        return examples;
    }

    /// <summary>Runs the example, and lists where it differs from what is expected.</summary>
    /// <exception cref="InputException">The example's inputs or the rule file have faults.</exception>
    public (Calculation Calculation, List<string> Failures) Run()
    {
        var ruleSet = _status == Status.NotRequired ? RuleSet.WhereRequired() : RuleSet;
        var result = MemberChecker
            .Check(RuleSet.Library, Member, [ruleSet], new ProblemList(), isExample: true)
            .Results[0];
        var failures = new List<string>();
        if (_status is { } status ? result.Status != status : !result.Outcome.Competes)
        {
            failures.Add(
                $"The status is {result.Status.Word()}, {(_status is { } wanted ? "not " + wanted.Word() : "but the example has no 'status' that expects this")}. {result.Reason}".TrimEnd()
            );
        }

        var unmet = result
            .Values?.Rule.Limits.Where(limit => result.Values[limit.Index] == 0)
            .Select(limit => limit.Id)
            .ToList()
            ?? [];
        failures.AddRange(
            _violates
                .Where(id => !unmet.Contains(id.Value))
                .Select(id => $"The limit '{id.Value}' is not violated, but the example lists it under 'violates'.")
        );
        failures.AddRange(_expect.Select(entry => Compare(result, entry)).OfType<string>());
        return (result, failures);
    }

    private string? Compare(Calculation result, YamlEntry entry)
    {
        var id = entry.Key.Value;
        var text = (entry.Value as YamlText)?.Value ?? "";
        if (result.Find(id) is not { } step)
        {
            return $"{id} was not calculated. {(result.Values?.Rule.Find(id) is null ? Spelling.Suggest(id, result.Steps.Select(s => s.Id)) : "")}".TrimEnd();
        }

        if (!InputDefinition.TryParse(id, step.Type, text, DecimalMark.Unknown, out var expected, out var error))
        {
            throw new InputException(error, entry.Value.At);
        }

        var allowed =
            step.Type.Kind == DataKind.Quantity
                ? Math.Max(_tolerance, Arithmetic.Tolerance) * Math.Abs(expected.Quantity.Value)
                : 0;
        return Math.Abs(step.Raw - expected.Quantity.Value) <= allowed
            ? null
            : $"{id} is {step.Choice ?? $"{Figures.Write(step.Raw / expected.Unit.Factor, 6)} {expected.Unit.Pretty}".TrimEnd()}, not {text}.";
    }
}
