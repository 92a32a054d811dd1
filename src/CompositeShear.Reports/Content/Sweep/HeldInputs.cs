using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The inputs that stay as they are while others vary.</summary>
internal static class HeldInputs
{
    private enum Source
    {
        Given,
        Derived,
        Assumed,
    }

    public static List<Block> Of(VariedMember varied, Variation? list)
    {
        var moving = varied.Ranges.Append(list).Select(variation => variation?.InputName);
        var byCase = varied.Member.Loads.SelectMany(load => load.Inputs).Select(input => input.Id);
        var elsewhere = moving.Concat(byCase).ToHashSet();
        var inputs = varied
            .Evaluators.Zip(varied.RuleSets)
            .SelectMany(each =>
                Rows(each.First, elsewhere, varied.Units).Select(input => (Input: input, RuleSet: each.Second))
            )
            .GroupBy(use => use.Input, use => use.RuleSet)
            .OrderBy(users => users.Key.Source)
            .ToList();
        return
        [
            new Heading(1, "Other inputs"),
            new Table([new("Input"), new("Name"), new("Value", true), new("Source")], [.. inputs.Select(RowOf)]),
            new Paragraph(
                Prose.Muted(
                    "A derived value is calculated from other inputs. An assumed value is a default: confirm it."
                )
            ),
            .. LoadCases(varied.Member.Loads),
        ];

        TableRow RowOf(IGrouping<HeldInput, RuleSet> users)
        {
            var input = users.Key;
            var differsByRuleSet = inputs.Count(other => other.Key.Id == input.Id) > 1;
            var onlyFor = differsByRuleSet ? $" for {Spelling.List(users.Select(varied.NameOf))}" : "";
            var source = input.Source switch
            {
                Source.Given => "given",
                Source.Derived => "derived",
                _ => Prose.Strong("assumed"),
            };
            return new TableRow([input.Title, Prose.Code(input.Id), input.Value, source + onlyFor]);
        }
    }

    private static IEnumerable<Block> LoadCases(IReadOnlyList<LoadCase> loads)
    {
        if (loads.Count == 0)
        {
            yield break;
        }

        var rows = loads.Select(load => new TableRow([load.Label, string.Join(", ", load.Inputs.Select(Typed))]));
        yield return new Paragraph(
            "Each check is made for all of these load cases, and the governing result is reported."
        );
        yield return new Table([new("Load case"), new("Inputs")], [.. rows]);

        static string Typed(GivenInput input) =>
            $"{input.Name} = {input.Text ?? Spelling.Count(input.Rows.Count, "row")}";
    }

    private static IEnumerable<HeldInput> Rows(
        MemberEvaluator evaluator,
        HashSet<string?> elsewhere,
        UnitSystem units
    ) =>
        evaluator
            .Rule.Inputs.Where(item => !elsewhere.Contains(item.Id))
            .Select(item => Row(item, evaluator, elsewhere, units))
            .OfType<HeldInput>();

    /// <summary>Null for an input that has no value.</summary>
    private static HeldInput? Row(
        RuleItem item,
        MemberEvaluator evaluator,
        HashSet<string?> elsewhere,
        UnitSystem units
    )
    {
        var input = (InputDefinition)item.Definition;
        var given = evaluator.Evaluator.Input(item.Index);
        if (!double.IsNaN(given))
        {
            return new HeldInput(input.Title, input.Id, Written(input, given, units), Source.Given);
        }

        if (!double.IsNaN(input.Default))
        {
            return new HeldInput(input.Title, input.Id, Written(input, input.Default, units), Source.Assumed);
        }

        var lastRun = evaluator.Values;
        if (item.Formula is null || double.IsNaN(lastRun[item.Index]))
        {
            return null;
        }

        var movers = RuleModel
            .UsedBy(evaluator.Rule.Items, [item.Index])
            .Select(used => used.Id)
            .Where(elsewhere.Contains)
            .Distinct()
            .ToList();
        var value =
            movers.Count > 0 ? $"varies with {Spelling.List(movers)}"
            : lastRun.IsOtherPlane ? "calculated for each plane"
            : Written(input, lastRun[item.Index], units);
        return new HeldInput(input.Title, input.Id, value, Source.Derived);
    }

    /// <summary>With the figures that the report of a check gives it.</summary>
    private static string Written(InputDefinition input, double value, UnitSystem units)
    {
        var unit = Unit.For(input.Type.Dimension, units);
        return input.Type.Kind switch
        {
            DataKind.List => Spelling.Count((int)value, "row"),
            DataKind.Quantity => $"{InputBlocks.Digits(value / unit.Factor)} {unit.Pretty}".TrimEnd(),
            _ when input.Id == DesignMethod.Input => input.Type.WordFor(value)!.ToUpperInvariant(),
            _ => input.Type.Describe(value, units, Figures.Usual),
        };
    }

    private sealed record HeldInput(string Title, string Id, string Value, Source Source);
}
