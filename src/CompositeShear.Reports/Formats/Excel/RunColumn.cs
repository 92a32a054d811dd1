using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>One run of a rule set, under one load case and in one plane: a formula for each of its inputs, steps and limits.</summary>
internal sealed class RunColumn : IRuleCells
{
    private readonly RuleSheet _sheet;
    private readonly Dictionary<int, InputCell> _given = [];

    public RunColumn(RuleSheet sheet, int number, int load, RuleValues values)
    {
        _sheet = sheet;
        Number = number;
        Load = load;
        Values = values;
        Formulas = new ExcelFormula(values, sheet.Units, this);
        Lacks = new Dependence(Formulas, this);
        Stale = new Dependence(Formulas, this) { DoubtsSkippedSteps = true };
        MayFail = new Dependence(Formulas, this);
    }

    /// <summary>Its place among the runs of the sheet, from 0.</summary>
    public int Number { get; }

    /// <summary>The place of its load case.</summary>
    public int Load { get; }

    public RuleValues Values { get; }

    public RuleModel Rule => Values.Rule;

    public ExcelFormula Formulas { get; }

    /// <summary>Which items have no value for want of an input.</summary>
    public Dependence Lacks { get; }

    /// <summary>Which rest on a hook whose arguments have changed.</summary>
    public Dependence Stale { get; }

    /// <summary>Which are stale, and from a hook that might find no answer for the new inputs, which would void the whole result.</summary>
    public Dependence MayFail { get; }

    private RuleLayout Layout => _sheet.Layout;

    private Worksheet Sheet => _sheet.Sheet;

    private int Column => RuleLayout.ValueColumn(Number);

    /// <summary>The first run's cells have names.</summary>
    public string Name(int item) => Number == 0 ? _sheet.Names[item] : Worksheet.Cell(Column, Layout.Row(item));

    /// <summary>An item's cell; an error for -1.</summary>
    public Term Value(int item) =>
        item < 0 ? Term.Error : new(Name(item), ExcelFormula.InCell(Rule.Items[item].Type, Values[item], _sheet.Units));

    public InputCell Given(int item) => _given[item];

    public Term Presence(int item) =>
        Rule.Items[item] switch
        {
            { Definition: InputDefinition } => _given[item].IsBlank.Not,
            { Owner: >= 0 and var owner } => Presence(owner),
            { When: null } => Term.True,
            _ => new Term(
                Worksheet.Cell(Layout.Column(Number, Ledger.Aside), Layout.Row(item)),
                ExcelFormula.InCell(DataType.Condition, Values.Presence(item), _sheet.Units)
            ),
        };

    public string Field(Reference field, int row)
    {
        var name = Rule.Items[field.Index].Type.Fields[field.Column].Name;
        return Read(_given[field.Index].Rows[row][name], field.Type).Text;
    }

    /// <summary>Says where an input comes from. Every input needs this before <see cref="Write()"/>.</summary>
    public void Give(int item, InputCell cell)
    {
        if (!cell.IsDerived)
        {
            _given[item] = cell;
            return;
        }

        var value = Note(Ledger.Given, Layout.Row(item), Term.If(cell.IsBlank, "", cell.Value));
        _given[item] = cell with { Value = value, IsBlank = value.Is(""), IsDerived = false };
    }

    /// <summary>Puts a formula in one of the run's own columns, and gives a term that reads it. A constant truth takes no cell.</summary>
    public Term Note(Ledger ledger, int row, Term formula) =>
        formula == Term.False ? formula : Sheet.Put(Layout.Column(Number, ledger), row, formula, Look.Muted);

    public void Write() => Array.ForEach(Rule.Items, Write);

    private static Term Read(Term typed, DataType type) => type.Kind == DataKind.Choice ? typed.AsText() : typed;

    private static bool IsFixed(RuleItem item) => item.Hook is not null || item.Owner >= 0;

    /// <summary>Three decimals where they give four figures and a long number would otherwise show.</summary>
    private static Look LookOf(Term value) =>
        Math.Abs(value.Number) >= 1 && Math.Round(value.Number, 6) != value.Number ? Look.Rounded : Look.Value;

    private void Write(RuleItem item)
    {
        var row = Layout.Row(item.Index);
        var value = Value(item.Index);
        var aside = item.Definition is InputDefinition ? item.Formula : item.When;
        if (aside is not null)
        {
            Note(Ledger.Aside, row, Formulas.Of(aside));
        }

        var look = IsFixed(item) ? Look.Fixed : LookOf(value);
        var isNote = item.Definition is LimitDefinition { Require: null };
        Sheet.Put(Column, row, Formula(item) with { Value = value.Value }, isNote ? Look.Muted : look);
        WriteFlags(item, row);
        Sheet.Put(Layout.StateColumn(Number), row, State(item), Look.Words);
    }

    private Term Formula(RuleItem item)
    {
        var applies = Presence(item.Index);
        return item.Definition switch
        {
            InputDefinition input => InputFormula(item, input),
            LimitDefinition => Term.If(
                applies,
                item.Formula is null ? Term.False : Formulas.Of(item.Formula),
                Term.True
            ),
            _ => Term.If(applies, IsFixed(item) ? FixedValue(item) : Formulas.Of(item.Formula!), Term.Error),
        };
    }

    private Term InputFormula(RuleItem item, InputDefinition input)
    {
        var given = _given[item.Index];
        var fallback = Literal(input.Type, input.Default);
        if (item.Formula is not null)
        {
            var aside = Worksheet.Cell(Layout.Column(Number, Ledger.Aside), Layout.Row(item.Index));
            var derived = Formulas.Of(item.Formula).At(aside);
            fallback = Term.If(input.Bounds.Hold(derived, input.Type, _sheet.Units), derived, Term.Error);
        }

        return Term.First([(given.IsBlank, fallback), (given.IsImpossible, Term.Error)], Read(given.Value, input.Type));
    }

    private void WriteFlags(RuleItem item, int row)
    {
        var index = item.Index;
        var changed = item.Hook is null ? Term.False : Term.All(Presence(index).Or(Term.False), WriteArguments(item));
        Lacks.Set(index, Note(Ledger.LacksInput, row, Term.All(Value(index).IsError, WantsInput(item))));
        Stale.Set(index, Note(Ledger.Stale, row, Term.Any(Stale.Inherited(item), changed)));
        var mayFail = item.Hook is { AlwaysAnswers: false } ? Stale[index] : MayFail.Inherited(item);
        MayFail.Set(index, Note(Ledger.MayFail, row, mayFail));
    }

    /// <summary>Whether an item is an input that is not given, or reads one.</summary>
    private Term WantsInput(RuleItem item)
    {
        if (item is { Definition: InputDefinition input, Formula: null })
        {
            return double.IsNaN(input.Default) ? Presence(item.Index).Not : Term.False;
        }

        // A step that stands for an input is skipped when that input is not given.
        var isSkipped = Presence(item.Index).Not.Or(Term.False);
        return Term.Any(Lacks.Inherited(item), Term.All(Lacks[item.StandsFor], isSkipped));
    }

    private Term State(RuleItem item)
    {
        var value = Value(item.Index);
        var presence = Presence(item.Index);
        var stale = (Stale[item.Index], (Term)SheetWords.Stale);
        var noValue = (value.IsError, (Term)SheetWords.NoValue);
        if (item.Definition is InputDefinition)
        {
            return Term.First([stale, (Lacks[item.Index], "not given"), noValue, (presence, "given")], "assumed");
        }

        var lacks = (Lacks[item.Index], (Term)"lacks an input");
        var isSkipped = presence.Not.Or(Term.False);
        return item.Definition is LimitDefinition limit
            ? Term.First([stale, lacks, (isSkipped, "does not apply"), noValue, (value, "met")], limit.Else.Word())
            : Term.First([stale, lacks, (isSkipped, "skipped"), noValue], IsFixed(item) ? "fixed" : "");
    }

    private Term Literal(DataType type, double raw) =>
        ExcelFormula.InCell(type, raw, _sheet.Units) switch
        {
            string word => word,
            var number => Term.Of((double)number),
        };

    private Term Argument(RuleItem hook, int argument) =>
        Formulas.Of(hook.Arguments[argument]).At(Worksheet.Cell(Column, Layout.ArgumentRow(hook, argument)));

    private Term LacksArgument(RuleItem hook) => Term.Any(hook.Arguments.Select((_, i) => Argument(hook, i).IsError));

    /// <summary>A hook's output for the present arguments, even if its step is skipped, so that a change of choice can bring it in.</summary>
    private Term FixedValue(RuleItem item)
    {
        var hook = item.Owner < 0 ? item : Rule.Items[item.Owner];
        return Term.If(LacksArgument(hook), Term.Error, Literal(item.Type, Values.HookOutput(item)));
    }

    /// <summary>Writes a hook's arguments, and tells whether they all have values, which are not those that it was run with.</summary>
    private Term WriteArguments(RuleItem hook)
    {
        var changes = new List<Term>();
        foreach (var (index, argument) in hook.Arguments.Index())
        {
            var row = Layout.ArgumentRow(hook, index);
            var formula = Formulas.Of(argument);
            var now = Sheet.Put(Column, row, formula, LookOf(formula));
            var then = Sheet.Put(Layout.Column(Number, Ledger.Aside), row, new Cell(now.Value, Look.Muted));
            var changed = Note(Ledger.Stale, row, HasChanged(argument, now, then));
            Sheet.Put(Layout.StateColumn(Number), row, Term.If(changed, SheetWords.Changed, ""), Look.Words);
            changes.Add(changed);
        }

        return Term.All(Term.Any(changes), LacksArgument(hook).Not);
    }

    private Term HasChanged(Expr argument, Term now, string then)
    {
        var comparison =
            argument.Type.Kind == DataKind.Quantity
                ? $"ABS({now.Text}-{then})>{ExcelFormula.Tolerance}*ABS({then})"
                : $"{now.Text}<>{then}";
        var differs = new Term(comparison, now.Value is double.NaN ? double.NaN : false);
        var rowsDiffer = argument is Reference { Type.Kind: DataKind.List } list
            ? _given[list.Index].IsChanged
            : Term.False;
        return Term.Any(differs.Or(now.IsError.Not), rowsDiffer);
    }
}
