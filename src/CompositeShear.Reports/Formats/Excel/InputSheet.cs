using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The sheet of a member's own inputs, and of every list. A blank cell is an input that is not given.</summary>
internal sealed class InputSheet
{
    private const int ValueColumn = 2;
    private const int CheckColumn = 4;
    private const int ChangeColumn = 5;
    private const int FirstFieldColumn = 6;

    private readonly InputRules _rules;
    private readonly List<Term> _checks = [];

    private InputSheet(Worksheet sheet, InputRules rules)
    {
        Sheet = sheet;
        _rules = rules;
    }

    public Worksheet Sheet { get; }

    /// <summary>The column that says whether each value is impossible or unusual.</summary>
    public CellRange Checks => CellRange.Of(_checks).On(Sheet);

    public Dictionary<InputKey, InputCell> Cells { get; } = [];

    private MemberCheck Check => _rules.Check;

    public static InputSheet Write(string name, InputRules rules, IReadOnlyList<InputEntry> entries)
    {
        var fields = entries.Max(entry => entry.Given is null ? 0 : entry.Input.Items.Count);
        var sheet = new Worksheet(name, [24, 52, 14, 10, 13, 46, .. Enumerable.Repeat(13.0, fields)]);
        var inputs = new InputSheet(sheet, rules);
        inputs.WriteHeading();

        // The tables of lists go below all the inputs.
        var rows = entries.Select(_ => sheet.Add()).ToList();
        var tables = entries.Select((entry, index) => inputs.WriteEntry(entry, rows[index])).ToList();
        foreach (var (entry, cell) in entries.Zip(tables))
        {
            inputs.Cells[entry.Key] = entry.Rows is { } values ? inputs.WriteTable(entry, cell, values) : cell;
        }

        return inputs;
    }

    private void WriteHeading()
    {
        var loads =
            Check.Member.Loads.Count == 0 ? "" : " A value on the sheet of load cases takes the place of the one here.";
        Sheet.Say($"Inputs: {Check.Member.Title}", Look.Title);
        Sheet.Say(
            $"{Check.Kind.Title}. Change the shaded cells, in the units shown. A blank cell is an input that is not given.{loads}"
        );
        Sheet.Add(Worksheet.Headers("Name", "Input", ">Value", "Unit", "Check", "If it is blank"));
    }

    private InputCell WriteEntry(InputEntry entry, int row)
    {
        var input = entry.Input;
        var isList = input.Type.Kind == DataKind.List;
        var given = new Term(entry.Name, _rules.Typed(input.Type, entry.Value));
        var check = isList ? CheckOfCount(entry, given) : _rules.CheckOfMember(input, entry.Given, given).Word;
        Sheet.Rows[row] =
        [
            new(entry.Name, Look.Code),
            About(entry),
            new(given.Value, isList ? Look.Value : Look.Input) { Choices = input.Type.Choices },
            Unit.For(input.Type.Dimension, Check.Units).Pretty,
            "",
            entry.Given?.Scope is null ? Defaults(entry) : "the value for all rule sets",
        ];
        Sheet.GlobalNames[entry.Name] = Sheet.Address(ValueColumn, row);

        // A list that is blanked would still be summed.
        var word = Sheet.Put(
            CheckColumn,
            row,
            entry.Rows is null ? Term.If(given.IsBlank, "", check) : check,
            Look.Words
        );
        _checks.Add(word);
        return new InputCell(given, given.IsBlank, Sheet.FromOutside(word).Is(SheetWords.Impossible));
    }

    private static Term CheckOfCount(InputEntry list, Term count) =>
        list.Rows is null
            ? SheetWords.Impossible
            : Term.If(
                new Term($"{count.Text}={Term.Digits(list.Value)}", true).Or(Term.False),
                "",
                SheetWords.Impossible
            );

    private string About(InputEntry entry)
    {
        var scope = entry.Given?.Scope is { } family ? $", for {family} alone" : "";
        var load = entry.Key.Load is { } place ? $", in {Check.Member.Loads[place].Label}" : "";
        var list = entry.Rows is null ? ". A list is given in the member file." : ": the number of rows below";
        return entry.Input.Title + scope + load + (entry.Input.Type.Kind == DataKind.List ? list : "");
    }

    private string Defaults(InputEntry entry)
    {
        string Default(InputDefinition input) =>
            input.DefaultFormula?.Text
            ?? (double.IsNaN(input.Default) ? "no default" : input.Type.Describe(input.Default, Check.Units));
        return string.Join("; or ", _rules.Users(entry.Input.Id, entry.Given).Select(Default).Distinct());
    }

    private InputCell WriteTable(InputEntry list, InputCell count, double[][] values)
    {
        var fields = list.Input.Items;
        var titles = fields.Select(field => ">" + Wording.WithUnit(field.Id, field.Type.Dimension, Check.Units));
        string[] lead =
        [
            list.Key.Name,
            "Rows can be changed, but not added",
            "",
            "",
            "Check",
            "Against the member file",
        ];
        Sheet.Add();
        Sheet.Add(Worksheet.Headers([.. lead, .. titles]));
        var rows = new List<Dictionary<string, Term>>();
        var changes = new List<Term>();
        foreach (var (index, rowValues) in values.Index())
        {
            var row = Sheet.Add("", $"Row {index + 1}", "", "");
            var cells = fields
                .Select((field, i) => WriteField(field, rowValues[i], FirstFieldColumn + i, row))
                .ToList();
            var check = CellCheck.OfAll([.. fields.Zip(cells, _rules.CheckOfField)]);
            _checks.Add(Sheet.Put(CheckColumn, row, check.Word, Look.Words));
            changes.Add(
                Sheet.Put(
                    ChangeColumn,
                    row,
                    Term.If(Term.All(cells.Select(IsAsWritten)), "", SheetWords.Changed),
                    Look.Words
                )
            );
            rows.Add(fields.Zip(cells).ToDictionary(pair => pair.First.Id, pair => Sheet.FromOutside(pair.Second)));
        }

        return count with
        {
            Rows = rows,
            IsChanged = CellRange.Of(changes).On(Sheet).Contains(SheetWords.Changed),
        };
    }

    private Term WriteField(InputDefinition field, double raw, int column, int row)
    {
        var cell = new Cell(_rules.Typed(field.Type, raw), Look.Input) { Choices = field.Type.Choices };
        return new Term(Sheet.Put(column, row, cell), cell.Value);
    }

    private static Term IsAsWritten(Term cell) =>
        cell.Value is string word ? cell.AsText().Is(word) : new Term($"{cell.Text}={Term.Digits(cell.Number)}", true);
}
