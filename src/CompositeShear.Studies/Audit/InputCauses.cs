using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The causes that change one input: another choice, a related quantity in its place, or another unit.</summary>
/// <param name="member">The member.</param>
/// <param name="load">The load case of the run.</param>
/// <param name="ruleSet">The rule set.</param>
/// <param name="run">Its values for the member as given.</param>
internal sealed class InputCauses(Member member, LoadCase? load, RuleSet ruleSet, RuleValues run)
{
    public IEnumerable<Cause> All() =>
        run.Rule.Inputs.SelectMany(input =>
            input.Type.Kind switch
            {
                DataKind.Choice => OtherChoices(input),
                DataKind.Quantity => RelatedQuantities(input).Concat(OtherUnits(input)),
                _ => [],
            }
        );

    /// <summary>"the design wall thickness (t)".</summary>
    public static string Named(RuleItem item) =>
        item.Definition.Title is [_, ..] title ? $"the {Spelling.InSentence(title)} ({item.Id})" : item.Id;

    private IEnumerable<Cause> OtherChoices(RuleItem input)
    {
        var own = input.Type.WordFor(run[input.Index]);
        foreach (var choice in input.Type.Choices.Where(choice => choice != own))
        {
            var phrase =
                input.Id == DesignMethod.Input ? $"{choice.ToUpperInvariant()} in place of {own?.ToUpperInvariant()}"
                : double.IsNaN(run[input.Index]) ? $"{input.Id}: {choice}"
                : $"{input.Id}: {choice} in place of {own}";
            yield return Cause.Setting(CauseKind.OtherChoice, input.Id, choice, phrase);
        }
    }

    /// <summary>Where an input's default comes from a like quantity, as a design wall does from a nominal one, the two are easily mixed up.</summary>
    private IEnumerable<Cause> RelatedQuantities(RuleItem input)
    {
        var nodes = input.Formula?.Walk() ?? [];
        if (run.Presence(input.Index) == 0)
        {
            foreach (var source in nodes.Select(node => LikeInput(node, input)).OfType<RuleItem>().Distinct())
            {
                if (!double.IsNaN(run[source.Index]))
                {
                    yield return Replace(input, run[source.Index], $"{Named(source)} used for {Named(input)}");
                }
            }

            yield break;
        }

        foreach (var node in nodes)
        {
            if (
                node is Binary { Operator: Operator.Multiply, Left: Constant factor } product
                && LikeInput(product.Right, input) is { } source
            )
            {
                var value = run[input.Index];
                yield return Replace(
                    input,
                    value / factor.Value,
                    $"{Named(source)}, which is {input.Id}/{factor.Digits}, used for {Named(input)}"
                );
                yield return Replace(
                    input,
                    value * factor.Value,
                    $"{Named(input)} taken as {source.Id}, and multiplied by {factor.Digits}"
                );
            }
        }

        if (input.Formula is not null || !double.IsNaN(((InputDefinition)input.Definition).Default))
        {
            var phrase = $"the default of {input.Id} in place of the value that was given";
            yield return new Cause(CauseKind.OtherInput, input.Id, phrase, trial =>
                trial with
                {
                    Member = trial.Member.Without(input.Id),
                }
            );
        }
    }

    private IEnumerable<Cause> OtherUnits(RuleItem input)
    {
        var text = (load?.Input(input.Id) ?? member.Input(input.Id))?.Text;
        if (text is null || !QuantityParser.TryParse(text, out var typed, out _))
        {
            return [];
        }

        return UnitSlips
            .From(typed.Unit)
            .Select(unit => Variation.Typed(typed.Number, unit))
            .Select(slip =>
                Cause.Setting(
                    CauseKind.Units,
                    input.Id,
                    slip,
                    $"a unit error: {input.Id} taken as {slip}, not {text.Trim()}"
                )
            );
    }

    private RuleItem? LikeInput(Expr node, RuleItem input) =>
        node is Reference name
        && run.Rule.AsGiven(name.Index) is { Definition: InputDefinition } source
        && source.Type.Matches(input.Type)
            ? source
            : null;

    /// <summary>A limit may forbid giving both of two such inputs, so the trial fixes the value in the rule model.</summary>
    private Cause Replace(RuleItem input, double value, string phrase)
    {
        var unit = Unit.For(input.Type.Dimension, member.ReportUnits);
        return new Cause(CauseKind.OtherInput, input.Id, phrase, trial =>
            trial.Changing(ruleSet, rule => rule.WithValue(input.Index, value))
        )
        {
            Value = Variation.Typed(Figures.Round(value / unit.Factor, Variation.ExactFigures), unit),
        };
    }
}
