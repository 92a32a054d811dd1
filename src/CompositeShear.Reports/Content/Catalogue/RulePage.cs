using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A rule set with no member: its source, inputs, equations, limits and examples.</summary>
internal static class RulePage
{
    /// <summary>A step with no numbers: a line for each of its cases.</summary>
    public static Working Working(RuleItem item, ProvisionSetter setter)
    {
        var step = item.Definition;
        var lines = new List<WorkingLine>();
        void Say(string lead, Expr condition) =>
            lines.Add(new WorkingLine(null, Typesetter.Led(lead, setter.Set(condition))) { IsStatement = true });
        if (item.When is { } when)
        {
            Say("only if", when);
        }

        WorkingLine Line(Expr outcome) =>
            item.Type.Kind == DataKind.Condition
                ? new WorkingLine(null, Typesetter.Led("true when", setter.Set(outcome))) { IsStatement = true }
                : new WorkingLine(Left(step, outcome), setter.Set(outcome));

        var formula = item.Formula;
        var last = default(Branch);
        while (formula is Branch branch)
        {
            Say(last is null ? "if" : "else if", branch.Condition);
            lines.Add(Line(branch.Then) with { Remark = branch.ThenClause });
            formula = branch.Else;
            last = branch;
        }

        var line = formula is null ? new WorkingLine(Left(step, null), HookCall(item, setter)) : Line(formula);
        var otherwise = last?.ElseClause is { } clause ? $"otherwise, {clause}" : "otherwise";
        lines.Add(line with { Remark = last is null ? null : otherwise });
        return new Working(step.Title.Length > 0 ? $"{step.Title} ({step.Id})" : step.Id, step.Clause, lines)
        {
            Tags = Wording.Tags(step),
            Notes = [.. setter.UnitNotes, .. new[] { step.Note, step.Erratum }.OfType<string>().Select(Prose.Lines)],
        };
    }

    private static MathRow HookCall(RuleItem item, Typesetter setter) =>
        Typesetter.Row(
            new MathText(item.Hook!.Name),
            new MathFence(Typesetter.Join(item.Arguments.Select(setter.Set), ","))
        );

    /// <summary>A step's symbol, or its name where the symbol is its formula, as φVn is.</summary>
    private static MathNode Left(Definition step, Expr? formula)
    {
        var symbol = SymbolSetter.Set(step.Symbol);
        var isFormula = formula is not null && StepLines.ReadAlike(symbol, Typesetter.Symbolic.Set(formula));
        return isFormula ? new MathText(step.Id) : symbol;
    }

    public static List<Block> Blocks(RuleSet ruleSet, List<Entry> entries, UnitSystem units)
    {
        var own = entries.FindAll(entry => entry.Item.Definition.Origin != Origin.MemberKind);
        IEnumerable<Entry> Limits(bool required) =>
            own.Where(entry =>
                entry.Item.Definition is LimitDefinition && (entry.Item.Formula is not null) == required
            );
        return
        [
            new Paragraph(
                $"{ruleSet.Title}. {Wording.Capital(Wording.Explain(ruleSet.Kind))} for {ruleSet.LimitState} in {Spelling.List(ruleSet.AppliesTo)} members."
            ),
            CalculationBlocks.Sources([ruleSet]),
            .. Section(
                "Inputs",
                [new("Input"), new("Meaning"), new("Takes"), new("Default")],
                entries.Where(entry => entry.Item.Definition is InputDefinition).Select(entry => Input(entry, units))
            ),
            new Heading(1, "Steps"),
            .. entries
                .Where(entry => entry.Item.Definition is StepDefinition)
                .Select(entry =>
                    Working(entry.Item, new ProvisionSetter(entries.Select(each => each.Item))) with
                    {
                        Tags = [.. entry.Kinds, .. Wording.Tags(entry.Item.Definition)],
                    }
                ),
            .. Section("Limits", [new("Requirement"), new("Otherwise"), new("Clause")], Limits(true).Select(Limit)),
            .. Section(
                "Notes",
                [new("Note"), new("When")],
                Limits(false)
                    .Select(entry => new TableRow([
                        ((LimitDefinition)entry.Item.Definition).Why + entry.Only,
                        When(entry.Item, "") ?? "always",
                    ]))
            ),
            .. Section(
                "Clauses",
                [new("Clause"), new("Subject"), new("Covered")],
                Cover
                    .Of(ruleSet)
                    .Select(cover => new TableRow([cover.Clause, cover.Subject, cover.IsCovered ? "yes" : "no"]))
            ),
            .. Section(
                "Examples",
                [new("Example"), new("Expected values from")],
                Example.Of(ruleSet).Select(example => new TableRow([example.Name, example.From]))
            ),
        ];
    }

    private static Block[] Section(string title, Column[] columns, IEnumerable<TableRow> rows) =>
        rows.ToList() is [_, ..] all ? [new Heading(1, title), new Table(columns, all)] : [];

    private static Prose? When(RuleItem item, string lead) =>
        item.When is null ? null : (Prose)lead + Typesetter.Symbolic.Set(item.When);

    private static TableRow Input(Entry entry, UnitSystem units)
    {
        var input = (InputDefinition)entry.Item.Definition;
        var about =
            string.Join(". ", new[] { input.Title + entry.Only, input.Note }.OfType<string>())
            + string.Concat(Wording.Tags(input).Select(tag => $" ({tag})"));
        return new TableRow([
            Prose.Code(input.Id),
            about,
            InputWords.Takes(input, units),
            InputWords.Default(input, units) ?? "",
        ]);
    }

    private static TableRow Limit(Entry entry)
    {
        var limit = (LimitDefinition)entry.Item.Definition;
        return new TableRow([
            (Prose)Typesetter.Symbolic.Set(entry.Item.Formula!) + (When(entry.Item, ", if ") ?? "") + entry.Only,
            $"{Wording.Capital(limit.Else.Phrase())}: {limit.Why}",
            Wording.ClauseAndTags(limit.Clause, limit),
        ]);
    }
}
