using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The governing equations of two rule sets, side by side.</summary>
internal static class EquationBlocks
{
    public static List<Block> Of(Equations equations, EditionNames names)
    {
        if (equations.Before.Results.Count + equations.After.Results.Count == 0)
        {
            return [];
        }

        var before = Side(equations, equations.Before, names.Before);
        var after = Side(equations, equations.After, names.After);
        return [new SideBySide([before], [after]), new Paragraph(Key(equations))];
    }

    private static Working Side(Equations equations, Equation equation, string name)
    {
        var formulas = equation.Lines.Select(line => line.Item.Formula).ToHashSet(ReferenceEqualityComparer.Instance);

        // A formula that is new as a whole is not marked.
        var setter = new ProvisionSetter(equation.Rule.Items)
        {
            IsMarked = node => equations.IsChanged(node) && (node is Constant || !formulas.Contains(node)),
        };
        var lines = equation.Results.SelectMany(line => Lines(equations, line, setter)).ToList();
        if (equation.Terms.Count > 0)
        {
            lines.Add(new WorkingLine(null, new MathText("where")) { IsStatement = true });
            lines.AddRange(equation.Terms.SelectMany(line => Lines(equations, line, setter)));
        }

        var conditions = equation.Lines.SelectMany(line => line.Conditions).Distinct().ToList();
        Prose[] notes =
            equation.Results.Count == 0 ? ["This rule set has limits alone, and no equation."]
            : conditions.Count == 0 ? []
            : [$"Shown for this case: {string.Join("; ", conditions)}."];
        var clause = equation.Results.FirstOrDefault()?.Item.Definition.Clause ?? "";
        var title = name.Contains(clause, StringComparison.Ordinal) ? name : $"{name}, {clause}";
        return new Working(title, "", lines) { Notes = [.. setter.UnitNotes, .. notes] };
    }

    /// <summary>A line for each case of a step.</summary>
    private static List<WorkingLine> Lines(Equations equations, EquationLine line, Typesetter setter)
    {
        var item = line.Item;
        var symbol = SymbolSetter.Set(item.Definition.Symbol);
        if (item.Formula is null)
        {
            MathNode[] arguments =
            [
                .. item.Arguments.Where(part => part.Walk().Exists(equations.IsChanged)).Select(setter.Set),
                new MathText("…"),
            ];
            var call = Typesetter.Row(new MathText(item.Hook!.Name), new MathFence(Typesetter.Join(arguments, ",")));
            return [new WorkingLine(symbol, call) { Remark = "by a routine" }];
        }

        if (item.Formula is not Branch)
        {
            var isSymbol = StepLines.ReadAlike(symbol, Typesetter.Symbolic.Set(item.Formula));
            return [new WorkingLine(isSymbol ? new MathText(item.Id) : symbol, setter.Set(item.Formula))];
        }

        var lines = new List<WorkingLine>();
        var rest = item.Formula;
        string? lastClause = null;
        while (rest is Branch branch)
        {
            var value = Typesetter.Row(setter.Set(branch.Then), new MathOperator("if"), setter.Set(branch.Condition));
            lines.Add(new WorkingLine(symbol, value) { Remark = branch.ThenClause });
            lastClause = branch.ElseClause;
            rest = branch.Else;
        }

        var otherwise = lastClause is null ? "otherwise" : $"otherwise, {lastClause}";
        return [.. lines, new WorkingLine(symbol, setter.Set(rest)) { Remark = otherwise }];
    }

    /// <summary>What each symbol stands for.</summary>
    private static Prose Key(Equations equations)
    {
        Equation[] sides = [equations.After, equations.Before];
        var definitions = sides
            .SelectMany(Definitions)
            .Where(definition => definition.Title.Length > 0)
            .DistinctBy(definition => definition.Symbol);
        var hasCases = sides.SelectMany(side => side.Lines).Any(line => line.Item.Formula is Branch);
        var key = Prose.Muted(
            (equations.Differ ? "" : "The equations are the same. ")
                + (hasCases ? "Where a term has several cases, use the first that holds. " : "")
        );
        foreach (var (index, definition) in definitions.Index())
        {
            key += Prose.Muted(index == 0 ? "Symbols: " : "; ");
            key += SymbolSetter.Set(definition.Symbol);
            key += Prose.Muted($" {Spelling.InSentence(definition.Title)}");
        }

        return key + Prose.Muted(".");
    }

    private static IEnumerable<Definition> Definitions(Equation equation) =>
        equation
            .Lines.SelectMany(line => line.Item.Formulas.SelectMany(RuleModel.ItemsIn).Prepend(line.Item.Index))
            .Select(index => equation.Rule.AsGiven(index))
            .Where(item => item.Type.Kind == DataKind.Quantity)
            .Select(item => item.Definition);
}
