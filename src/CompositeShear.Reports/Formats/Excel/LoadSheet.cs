using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The sheet of a member's load cases: a row for each, and a column for each input that any of them gives.</summary>
internal sealed class LoadSheet
{
    private const double NameWidth = 30;
    private const int CheckColumn = 2;
    private const int FirstInputColumn = 3;

    /// <summary>So many rows below the table, and columns beside it, must stay empty.</summary>
    private const int Margin = 20;

    private readonly InputRules _rules;
    private readonly List<Term> _checks = [];
    private readonly List<Term> _renamings = [];

    /// <summary>By the name of a load case, the cells of its first row.</summary>
    private readonly Dictionary<string, List<Term>> _firstStations = [];

    private LoadSheet(Worksheet sheet, InputRules rules)
    {
        Sheet = sheet;
        _rules = rules;
    }

    public Worksheet Sheet { get; }

    /// <summary>The column that says whether a row has an impossible or an unusual value.</summary>
    public CellRange Checks => CellRange.Of(_checks).On(Sheet);

    /// <summary>Whether a row or a column was added, or a load case renamed. No formula would follow that, so every verdict is then withheld.</summary>
    public Term IsRearranged { get; private set; } = Term.False;

    public Dictionary<InputKey, InputCell> Cells { get; } = [];

    /// <param name="name">The sheet's name.</param>
    /// <param name="rules">The rules of the inputs.</param>
    /// <param name="rows">For each load case, an entry for each column.</param>
    public static LoadSheet Write(string name, InputRules rules, IReadOnlyList<List<InputEntry>> rows)
    {
        double[] table = [NameWidth, 14, 13, .. rows[0].Select(entry => Math.Max(16.0, entry.Key.Name.Length + 4))];
        var sheet = new Worksheet(name, [.. table, .. Enumerable.Repeat(13.0, Margin), NameWidth, 13])
        {
            Printed = table.Length,
        };
        var loads = new LoadSheet(sheet, rules);
        sheet.Say($"Load cases: {rules.Check.Member.Title}", Look.Title);
        sheet.Say(
            "Change the shaded cells. A blank cell takes the member's own value. To add or rename a load case, or add an input, run cshear again."
        );
        var warningRow = sheet.Add();
        var titles = rows[0]
            .Select(entry => ">" + Wording.WithUnit(entry.Key.Name, entry.Input.Type.Dimension, rules.Check.Units));
        var header = sheet.Add(Worksheet.Headers(["Load case", "Station", "Check", .. titles]));
        foreach (var (load, entries) in rules.Check.Member.Loads.Zip(rows))
        {
            loads.WriteRow(load, entries);
        }

        var isChanged = Term.Any(
            Extension(header, sheet.Next - 1, sheet.Printed - 1),
            CellRange.Of(loads._renamings).Contains(SheetWords.Changed)
        );
        var warning = sheet.Put(CheckColumn, warningRow, Term.If(isChanged, SheetWords.Changed, ""), Look.Plain);
        loads.IsRearranged = sheet.FromOutside(warning).Is(SheetWords.Changed);
        return loads;
    }

    private void WriteRow(LoadCase load, List<InputEntry> entries)
    {
        var row = Sheet.Add(load.Name, load.Station ?? "");
        WatchName(load.Name, row);
        var cells = entries.Select((entry, index) => WriteCell(entry, FirstInputColumn + index, row)).ToList();
        var checks = entries.Zip(cells, (entry, cell) =>
            _rules.CheckOf(entry.Input, entry.Given, cell).UnlessBlank(cell)
        );
        var word = Sheet.Put(CheckColumn, row, CellCheck.OfAll([.. checks, CheckOfGaps(load, cells)]).Word, Look.Words);
        _checks.Add(word);
        var isImpossible = Sheet.FromOutside(word).Is(SheetWords.Impossible);
        foreach (var (entry, cell) in entries.Zip(cells))
        {
            Cells[entry.Key] = new InputCell(cell, cell.IsBlank, isImpossible);
        }
    }

    /// <summary>The stations of a load case must all give the same inputs, as in a member file.</summary>
    private CellCheck CheckOfGaps(LoadCase load, List<Term> cells)
    {
        if (_firstStations.TryAdd(load.Name, cells))
        {
            return new CellCheck(Term.True, Term.False);
        }

        var areAlike = cells.Zip(_firstStations[load.Name], (cell, first) =>
            Term.If(cell.IsBlank, first.IsBlank, first.IsBlank.Not)
        );
        return new CellCheck(Term.All(areAlike), Term.False);
    }

    /// <summary>Rows of one name share their greatest moment and shear, and the formulas were written for the names as they were.</summary>
    private void WatchName(string name, int row)
    {
        var column = Sheet.Printed + Margin;
        var original = Sheet.Put(column, row, new Cell(name, Look.Muted));
        var isSame = new Term($"EXACT({Worksheet.Cell(0, row)},{original})", true);
        _renamings.Add(Sheet.Put(column + 1, row, Term.If(isSame, "", SheetWords.Changed), Look.Words));
    }

    private Term WriteCell(InputEntry entry, int column, int row)
    {
        var value = _rules.Typed(entry.Input.Type, entry.Value);
        Sheet.Put(column, row, new Cell(value, Look.Input) { Choices = entry.Input.Type.Choices });
        Sheet.GlobalNames[entry.Name] = Sheet.Address(column, row);
        return new Term(entry.Name, value);
    }

    /// <summary>An inserted row or column stretches the table's range, and an added one fills the margin.</summary>
    private static Term Extension(int header, int lastRow, int lastColumn)
    {
        string Area(int beyond) =>
            $"{Worksheet.Cell(0, header)}:{Worksheet.Cell(lastColumn + beyond, lastRow + beyond)}";
        return Term.Any(
            new Term($"ROWS({Area(0)})<>{Term.Digits(lastRow - header + 1)}", false),
            new Term($"COLUMNS({Area(0)})<>{Term.Digits(lastColumn + 1)}", false),
            new Term($"COUNTA({Area(Margin)})>COUNTA({Area(0)})", false)
        );
    }
}
