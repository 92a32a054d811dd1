using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>One rule set under one load case in one plane: its loads, its steps, its utilization and its limits.</summary>
internal sealed class CheckWorking(Calculation result, WorkedSteps worked, LoadBlocks loads)
{
    private RuleModel Rule => result.Values!.Rule;

    /// <param name="place">What later checks call this one, when they take a value from it.</param>
    public List<Block> Blocks(string place)
    {
        List<Block> blocks = [new Paragraph(AnswerBlocks.Answer(result))];
        if (result.Values is null || result.Status is Status.MissingInput or Status.NotRequired)
        {
            return blocks;
        }

        var fresh = new List<Step>();
        var earlier = new List<(Step Step, string Place)>();
        string? source = null;
        foreach (var step in CalculationBlocks.Worked(result))
        {
            // A hook's further outputs follow it, and are worked where it is.
            source = step.IsOutput ? source : TakenFrom(step, place, fresh);
            if (source is null)
            {
                fresh.Add(step);
            }
            else
            {
                earlier.Add((step, source));
            }
        }

        var limits = result.Limits.Where(limit => worked.Earlier(limit, place) is null || limit.Raw == 0).ToList();
        var forResult = RuleModel.UsedBy(Rule.Items, Rule.Result.All).Select(item => item.Id).ToHashSet();
        var isMain = fresh.ToLookup(step => Rule.Result.IsLimitsAlone || forResult.Contains(step.Id.Split('.')[0]));
        var steps = new StepBlocks(result.Units)
        {
            Results = [result.At(Rule.Result.Main), result.At(Rule.Result.Design)],
            Sources = [result],
        };
        blocks.AddRange(Loads());
        blocks.AddRange(TakenOver(earlier, [.. fresh, .. limits]));
        blocks.AddRange(steps.Of([.. isMain[true]]));
        blocks.AddRange(Utilization());
        if (isMain[false].Any())
        {
            blocks.Add(new Heading(3, "Steps for the limits, and for information"));
            blocks.AddRange(steps.Of([.. isMain[false]]));
        }

        blocks.AddRange(Limits(limits));
        return blocks;
    }

    /// <summary>Where a step was worked before. Null if it is new, or follows from a step that is worked here.</summary>
    private string? TakenFrom(Step step, string place, List<Step> fresh)
    {
        var source = worked.Earlier(step, place);
        var names = step.Formula is null ? [] : StepLines.Taken(step.Formula).Walk().OfType<Reference>();
        var followsFromFresh = names.Any(name => fresh.Exists(other => other.Id == name.Name));
        return followsFromFresh && source != CalculationBlocks.SectionHeading ? null : source;
    }

    /// <summary>The inputs of this load case, and in the lateral plane those that have changed places.</summary>
    private IEnumerable<Block> Loads()
    {
        var inputs = result.Inputs.Where(input =>
            input.Formula is null && (loads.Varies(result, input) || IsTurned(input))
        );
        var lines = inputs.Where(input => input.Type.Kind != DataKind.List).Select(Line).ToList();
        if (lines.Count > 0)
        {
            var title = result.Load is { } load ? $"Load case {load.Label}" : "Inputs of the lateral plane";
            yield return new Working(title, "", lines) { Notes = result.IsOtherPlane ? [Rule.Plane!.Note] : [] };
        }

        bool IsTurned(Step input) => NameInFile(input) != input.Id;

        WorkingLine Line(Step input)
        {
            var remark = IsTurned(input) ? $"{NameInFile(input)} of the member" : input.Title;
            return new WorkingLine(StepLines.Symbol(input), StepLines.Value(input, result.Units))
            {
                Remark = input.IsAssumed ? $"{remark}, assumed" : remark,
            };
        }
    }

    private string NameInFile(Step input) => result.Values!.NameInFile(Rule.AsGiven(Rule.Names[input.Id].Index));

    /// <summary>The values from earlier checks that this one's working uses, under the name of each.</summary>
    private IEnumerable<Block> TakenOver(List<(Step Step, string Place)> earlier, List<Step> printed)
    {
        var formulas = printed
            .SelectMany(step => step.Arguments.Append(step))
            .Select(step => step.Formula)
            .OfType<Expr>();
        var used = formulas
            .SelectMany(formula => formula.Walk())
            .OfType<Reference>()
            .Select(name => name.Name)
            .ToHashSet();
        used.UnionWith(Rule.Result.All.Select(item => result.At(item)?.Id ?? ""));
        return earlier
            .Where(each => used.Contains(each.Step.Id) && each.Place != CalculationBlocks.SectionHeading)
            .GroupBy(each => each.Place, each => each.Step)
            .Select(same => new Working($"From above ({same.Key})", "", [.. same.Select(Line)]));

        WorkingLine Line(Step step) =>
            step.Type.Kind == DataKind.Condition
                ? new WorkingLine(null, new MathText(step.Choice + ":")) { IsStatement = true, Remark = step.Title }
                : new WorkingLine(StepLines.Symbol(step), StepLines.Value(step, result.Units)) { Remark = step.Title };
    }

    private IEnumerable<Block> Utilization()
    {
        if (result.Utilization is null)
        {
            yield break;
        }

        MathNode symbols;
        List<MathNode> numbers = [];
        if (result.IsRatio)
        {
            symbols = StepLines.Symbol(result.At(Rule.Result.Ratio)!);
        }
        else
        {
            var demand = result.At(Rule.Result.Demand)!;
            var design = result.At(Rule.Result.Design)!;
            symbols = new MathFraction(StepLines.Symbol(demand), StepLines.Symbol(design));
            numbers.Add(new MathFraction(StepLines.Value(demand, result.Units), StepLines.Value(design, result.Units)));
        }

        numbers.Add(new MathMark(new MathNumber(Wording.Utilization(result))));
        var exceeds = AnswerBlocks.Exceeds(result);
        var right = Typesetter.Join([Typesetter.Join(numbers, "="), new MathNumber("1")], exceeds ? ">" : "≤");
        var remark = result.Status == Status.Fail && !exceeds ? "but a limit is not met: fail" : Wording.Status(result);
        yield return new Working("Utilization", "", [new WorkingLine(symbols, right) { Remark = remark }]);
    }

    /// <summary>The limits that were not shown before, and every one that is not met.</summary>
    private IEnumerable<Block> Limits(List<Step> limits)
    {
        if (limits.Count > 0)
        {
            yield return new Table([new("This member"), new("Clause"), new("Result")], [.. limits.Select(Row)])
            {
                Caption =
                    limits.Count < result.Limits.Count
                        ? "Scope and limits, besides those met above"
                        : "Scope and limits",
            };
        }
        else if (result.Limits.Count > 0)
        {
            yield return new Paragraph(Prose.Strong("Scope and limits: ") + "all met, as shown above.");
        }
    }

    private TableRow Row(Step limit)
    {
        var definition = (LimitDefinition)limit.Definition;
        var consequence = definition.Else switch
        {
            Consequence.Fail => "the check fails",
            Consequence.NoPass => "the check cannot pass",
            var other => other.Phrase(),
        };
        var isMet = limit.Raw == 1;
        Prose facts = StepLines.Facts(limit.Formula!, result.Units, [result]);
        return new TableRow([
            isMet ? facts : facts + Prose.OnNewLine(definition.Why),
            Wording.ClauseAndTags(limit.Clause, definition),
            isMet ? "met" : Prose.Strong($"Not met: {consequence}"),
        ]);
    }
}
