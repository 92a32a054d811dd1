using CompositeShear.Reports.Content;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>A rule set's answers, as other sheets read them.</summary>
/// <param name="Governing">The results of the load case and plane that govern.</param>
/// <param name="Remark">What the reader must know of them.</param>
internal sealed record RuleAnswers(ResultCells Governing, Term Remark)
{
    /// <summary>Which load case and plane that is.</summary>
    public Term Where { get; init; } = "";

    /// <summary>Whether any load case has a verdict.</summary>
    public Term HasAnyVerdict { get; init; } = Term.False;

    /// <summary>The results of each load case, in the member's order.</summary>
    public IReadOnlyList<ResultCells> Cases { get; init; } = [];
}

/// <summary>The results at the top of a rule set's sheet: those of each run and, where there are several, those that govern.</summary>
internal sealed class RuleResults(RuleSheet sheet)
{
    public const string LoadCaseName = "load_case";

    private static readonly string[] Titles =
    [
        "Status",
        "Nominal strength",
        "Design strength, or allowable strength for ASD",
        "Demand",
        "Utilization",
    ];

    /// <summary>The names of the cells, in the order of <see cref="ResultRow"/>.</summary>
    public static string[] Names { get; } = ["status", "nominal", "design", "demand", "utilization"];

    private Worksheet Sheet => sheet.Sheet;

    private RuleLayout Layout => sheet.Layout;

    /// <param name="runs">Each run with its status.</param>
    public RuleAnswers Write(IReadOnlyList<(RunColumn Run, RunStatus Status)> runs)
    {
        var results = runs.Select(each => WriteRun(each.Run.Number, each.Status)).ToList();
        WriteTitles(Layout.RunHeader, isNamed: runs.Count == 1);
        sheet.WriteHeader(Layout.RunHeader, "Result", hasLedgers: false);
        if (runs.Count > 1)
        {
            var envelope = new EnvelopeRows(sheet, results, [.. runs.Select(each => each.Status.Notice)]);
            return WriteGoverning(envelope, [.. runs.Select(each => each.Run)]);
        }

        var notice = runs[0].Status.Notice;
        var noticeCell = runs[0].Run.Note(Ledger.Aside, Layout.Row(ResultRow.Status), notice);
        var remark = Sheet.Put(
            Layout.SourceColumn,
            Layout.Row(ResultRow.Status),
            Remark(results[0].Status, word => noticeCell.Is(word)),
            Look.Remark
        );
        var only = Outside(results[0]);
        return new RuleAnswers(only, Sheet.FromOutside(remark)) { Where = sheet.Label(runs[0].Run), Cases = [only] };
    }

    private static Look LookOf(ResultRow row) =>
        row switch
        {
            ResultRow.Status => Look.Answer,
            ResultRow.Utilization => Look.Utilization,
            _ => Look.Rounded,
        };

    private ResultCells Outside(ResultCells cells) => cells.Select((_, cell) => Sheet.FromOutside(cell));

    private ResultCells WriteRun(int run, RunStatus status)
    {
        var column = RuleLayout.ValueColumn(run);
        var formulas = status.Results(Worksheet.Cell(column, Layout.Row(ResultRow.Status)));
        return formulas.Select((row, formula) => Sheet.Put(column, Layout.Row(row), formula, LookOf(row)));
    }

    private void WriteTitles(int header, bool isNamed)
    {
        var unit = Unit.For(sheet.Rule.Result.Dimension, sheet.Units).Pretty;
        foreach (var result in Enum.GetValues<ResultRow>())
        {
            var index = (int)result;
            var row = header + 1 + index;
            sheet.WriteTitle(row, isNamed ? Names[index] : "", Titles[index]);
            Sheet.Put(
                header == Layout.RunHeader ? Layout.UnitColumn : RuleLayout.ValueColumn(1),
                row,
                LookOf(result) == Look.Rounded ? unit : ""
            );
            if (isNamed)
            {
                Sheet.LocalNames[Names[index]] = Sheet.Address(RuleLayout.FirstValueColumn, row);
            }
        }
    }

    private RuleAnswers WriteGoverning(EnvelopeRows envelope, List<RunColumn> runs)
    {
        const int Column = RuleLayout.FirstValueColumn;
        const int First = RuleLayout.Top + 1;
        Sheet.Rows[RuleLayout.Top] = [.. Worksheet.Headers("Name", "Result that governs", "", ">Value", "Unit")];
        WriteTitles(RuleLayout.Top, isNamed: true);
        var governing = envelope
            .At(envelope.Governing)
            .Select((row, formula) => Sheet.Put(Column, First + (int)row, formula, LookOf(row)));

        var whereRow = First + Names.Length;
        var labels = runs.Select(run => new Term(
            Worksheet.Cell(RuleLayout.ValueColumn(run.Number), Layout.RunHeader),
            sheet.Label(run)
        ));
        var label = Term.If(
            governing.Status.Is(Status.NotRequired),
            Wording.Absent,
            CellRange.Of(labels)[envelope.Governing]
        );
        sheet.WriteTitle(whereRow, LoadCaseName, "Where it governs");
        Sheet.LocalNames[LoadCaseName] = Sheet.Address(Column, whereRow);
        var where = Sheet.Put(Column, whereRow, label, Look.Words);
        var remark = Sheet.Put(
            Layout.SourceColumn,
            First,
            Remark(governing.Status, envelope.Notices.Contains),
            Look.Remark
        );

        var cases = runs.GroupBy(run => sheet.Check.Member.Loads.ElementAtOrDefault(run.Load)?.Name, run => run.Number)
            .Select(each => CaseFromOutside(envelope, each))
            .ToList();
        return new RuleAnswers(Outside(governing), Sheet.FromOutside(remark))
        {
            Where = Sheet.FromOutside(where),
            HasAnyVerdict = envelope.HasCaseWithVerdict(),
            Cases = cases,
        };
    }

    private ResultCells CaseFromOutside(EnvelopeRows envelope, IEnumerable<int> runs)
    {
        var place = Sheet.FromOutside(envelope.WriteCase(runs));
        return envelope.At(place).Select((row, _) => envelope.Range(row).On(Sheet)[place]);
    }

    /// <param name="status">The status that governs.</param>
    /// <param name="hasNotice">Whether any run has a notice of that word.</param>
    private Term Remark(Term status, Func<string, Term> hasNotice)
    {
        var provenance = sheet.Result.Provenance;
        var doubt = provenance >= Provenance.Inferred ? $"Some or all of it is {provenance.Word()}." : "";
        var hasNoVerdict = status.Is(Status.NotApplicable, Status.MissingInput, Status.OutOfScope);
        return Term.First(
            [
                (status.Is(Status.Invalid), "An input is impossible, alone or with another."),
                (
                    sheet.Cells.HasRearrangedLoads,
                    "A load case was added or renamed, or an input added. Run cshear with the change."
                ),
                (status.Is(SheetWords.Stale), "This workbook cannot follow the new inputs. Run cshear with them."),
                (
                    status.Is(SheetWords.Borderline),
                    "Demand and strength agree to 12 figures. Run cshear for the verdict."
                ),
                (status.Is(Status.NotRequired), "There is no demand."),
                (hasNoVerdict, "The State column of its sheet says why."),
                (
                    hasNotice(SheetWords.Unchecked),
                    "A warning rests on a stale value, and is not checked. Run cshear with the new inputs."
                ),
                (sheet.Cells.AnyUnusual, "An input is outside its usual range. Is its unit right?"),
                (hasNotice(DesignMethod.Asd), DesignMethod.NoAsdForm),
                (hasNotice(Consequence.Warning.Word()), $"Read the warnings among its limits. {doubt}".TrimEnd()),
            ],
            doubt
        );
    }
}
