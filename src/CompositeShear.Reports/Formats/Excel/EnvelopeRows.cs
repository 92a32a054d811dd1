using CompositeShear.Rules;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>The rows that find which of a rule set's runs governs, in each load case and over them all, as <see cref="Envelope"/> does.</summary>
internal sealed class EnvelopeRows
{
    public const int Count = 6;

    private readonly RuleSheet _sheet;
    private readonly IReadOnlyList<ResultCells> _runs;
    private readonly CellRange _severities;
    private readonly CellRange _scores;
    private readonly int _caseRow;

    /// <summary>By run, the place of the run that governs its load case.</summary>
    private readonly SortedList<int, Term> _caseLeaders = [];

    /// <summary>Writes the rows.</summary>
    /// <param name="sheet">The rule set's sheet.</param>
    /// <param name="runs">The results of each run.</param>
    /// <param name="notices">What each run's remark must tell of.</param>
    public EnvelopeRows(RuleSheet sheet, IReadOnlyList<ResultCells> runs, IReadOnlyList<Term> notices)
    {
        _sheet = sheet;
        _runs = runs;
        var row = sheet.Layout.Row(ResultRow.Utilization) + 1;
        Notices = WriteRow(row, "Notice", notices);
        _severities = WriteRow(row + 1, "Severity: the highest governs", [.. runs.Select(Severity)]);
        _scores = WriteRow(row + 2, "Rank among equals: the lowest governs", [.. runs.Select(Score)]);
        _caseRow = row + 3;
        sheet.WriteTitle(_caseRow, "", "Column that governs its load case so far");
        sheet.WriteTitle(row + 4, "", "Column that governs so far");
        Governing = WriteLeaders(row + 4, Enumerable.Range(0, runs.Count));
    }

    public CellRange Notices { get; }

    /// <summary>The place of the run that governs, from 1.</summary>
    public Term Governing { get; }

    /// <summary>The place of the run that governs among those of one load case.</summary>
    public Term WriteCase(IEnumerable<int> runs)
    {
        var leader = WriteLeaders(_caseRow, runs);
        foreach (var run in runs)
        {
            _caseLeaders[run] = leader;
        }

        return leader;
    }

    /// <summary>For another sheet, once every load case is written. A case has no verdict if one of its stations or planes lacks one.</summary>
    public Term HasCaseWithVerdict()
    {
        var formulas = _caseLeaders.Values.Select(leader => Range(ResultRow.Status)[leader]);
        var statuses = WriteRow(_caseRow + 2, "Status of its load case", [.. formulas]).On(_sheet.Sheet);
        return Term.Any(statuses.Contains(Status.Pass.Word()), statuses.Contains(Status.Fail.Word()));
    }

    /// <summary>The results of the run in a place.</summary>
    public ResultCells At(Term place) => _runs[0].Select((row, _) => Range(row)[place]);

    public CellRange Range(ResultRow row) => CellRange.Of(_runs.Select(run => run.Rows[(int)row]));

    /// <summary>A stale run might be anything but impossible, and a borderline one is no pass.</summary>
    private static Term Severity(ResultCells run)
    {
        Term Of(Status status)
        {
            var answered = Envelope.Severity(new Outcome(status, Nominal: 1));
            var unanswered = Envelope.Severity(new Outcome(status));
            return Term.If(
                answered == unanswered ? Term.True : run.IsUnanswered,
                Term.Of(unanswered),
                Term.Of(answered)
            );
        }

        var justAboveFailure = Term.Of(Envelope.Severity(new Outcome(Status.Fail)) + 0.5);
        var justBelowFailure = Term.Of(Envelope.Severity(new Outcome(Status.Fail)) - 0.5);
        var cases = Enum.GetValues<Status>().Select(status => (run.Status.Is(status), Of(status)));
        return Term.First([.. cases, (run.Status.Is(SheetWords.Borderline), justBelowFailure)], justAboveFailure);
    }

    private static Term Score(ResultCells run) =>
        Term.First(
            [(run.HasVerdict, run.Score(Basis.Utilization)), (run.Design.IsNumber, run.Design)],
            run.Score(Basis.NominalStrength)
        );

    private CellRange WriteRow(int row, string title, IReadOnlyList<Term> formulas)
    {
        _sheet.WriteTitle(row, "", title);
        return CellRange.Of(formulas.Select((formula, run) => Put(run, row, formula)));
    }

    private Term Put(int run, int row, Term formula) =>
        _sheet.Sheet.Put(RuleLayout.ValueColumn(run), row, formula, Look.Muted);

    /// <summary>Each cell holds the place of the run that governs up to its own. A tie goes to the earlier.</summary>
    private Term WriteLeaders(int row, IEnumerable<int> runs)
    {
        Term? leader = null;
        foreach (var run in runs)
        {
            var place = Term.Of(run + 1);
            leader = Put(run, row, leader is null ? place : Term.If(IsWorse(run, leader), place, leader));
        }

        return leader!;
    }

    private Term IsWorse(int run, Term leader)
    {
        var severity = _severities.Cells[run];
        var score = _scores.Cells[run];
        var ranksLower = Term.If(
            Term.All(score.IsNumber, _scores[leader].IsNumber),
            Term.Greater(_scores[leader], score),
            Term.False
        );
        return Term.First(
            [
                (Term.Greater(severity, _severities[leader]), Term.True),
                (Term.Greater(_severities[leader], severity), Term.False),
            ],
            ranksLower
        );
    }
}
