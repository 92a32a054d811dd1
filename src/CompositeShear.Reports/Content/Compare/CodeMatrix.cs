using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Codes against limit states, as a table and as a chart.</summary>
internal sealed class CodeMatrix
{
    /// <summary>With more limit states than this, a cell has room for the utilization alone.</summary>
    private const int MostWithStrengths = 2;

    private readonly ComparisonView _view;
    private readonly List<CodeRow> _rows;

    public CodeMatrix(ComparisonView view)
    {
        _view = view;
        _rows =
        [
            .. view
                .Comparison.Scope.Codes.Select(RowOf)
                .Where(row => row.Results.Count > 0)
                .OrderBy(row => !row.IsAdopted)
                .ThenBy(row => row.Results.Min(result => result.RuleSet.Kind))
                .ThenBy(row => row.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private UnitSystem Units => _view.Shown.Units;

    private bool HasVerdicts => _view.Shown.Results.Any(result => result.Outcome.HasVerdict);

    /// <summary>A code that cannot be ranked with the others is only named under the table, unless the agency adopted it.</summary>
    private List<CodeRow> Rows =>
        _rows.FindAll(row =>
            row.IsAdopted
            || row.Results.Exists(result => HasVerdicts ? result.Outcome.HasVerdict : result.Outcome.Competes)
        );

    public IEnumerable<Block> Table()
    {
        var rows = Rows.ConvertAll(row => new TableRow(
            [row.Name, .. _view.LimitStates.Select(state => Cell(row, state))],
            row.IsAdopted
        ));
        Column[] columns =
        [
            new("Code"),
            .. _view.LimitStates.Select(state => new Column(Wording.Capital(state), true)),
        ];
        var withStrengths =
            _view.LimitStates.Count <= MostWithStrengths
            && _view.Shown.Results.Any(result => result.Design is not null);
        var strength = $"{Wording.Design(_view.Shown.Member).ToLowerInvariant()} strength";
        var subject =
            !HasVerdicts ? strength
            : withStrengths ? $"utilization, with the {strength}"
            : "utilization";
        var table = new Table(columns, rows)
        {
            Caption = $"{Wording.Capital(subject)}. An asterisk marks the lowest strength",
        };
        return rows.Count == 0 ? [] : [table];
    }

    /// <summary>The codes of the table that rest on something inferred or unverified.</summary>
    public IEnumerable<Block> WeaklySourced()
    {
        var sentences = Rows.GroupBy(row => row.Provenance, row => row.Code)
            .Where(codes => codes.Key >= Provenance.Inferred)
            .OrderByDescending(codes => codes.Key)
            .Select(codes =>
                Prose.Strong($"{Wording.Capital(codes.Key.Word())}, in whole or in part: ")
                + $"{Spelling.List(codes)}. "
            )
            .ToList();
        return sentences.Count == 0
            ? []
            : [new Paragraph(sentences.Aggregate((text, next) => text + next) + "See the warnings.")];
    }

    /// <summary>What the table leaves out.</summary>
    public IEnumerable<Block> Omissions()
    {
        var silent = _rows
            .Except(Rows)
            .Select(row =>
                $"{row.Name}, {Wording.Status(row.Results.MaxBy(result => Envelope.Severity(result.Outcome))!)}"
            )
            .ToList();
        var unloaded = _view.Comparison.Check.LimitStates.Except(_view.LimitStates).ToList();
        string[] sentences =
        [
            Rows.Exists(row => _view.LimitStates.Exists(state => row.For(state) is null))
                ? "A dash means that CompositeShear has no such check of that code, or that it was not asked for."
                : "",
            silent.Count == 0 ? "" : $"No {(HasVerdicts ? "verdict" : "result")}: {string.Join("; ", silent)}.",
            unloaded.Count == 0
                ? ""
                : $"No load is given for {Spelling.List(unloaded, "or")}, so {(unloaded.Count == 1 ? "it is" : "they are")} not shown.",
            _view.Comparison.ForOtherKinds.Count == 0 ? "" : "Rule sets for other kinds of member are left out.",
        ];
        var text = string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
        return text.Length == 0 ? [] : [new Paragraph(Prose.Muted(text))];
    }

    /// <summary>Each code's highest utilization or, with no demand, its strength in the first limit state.</summary>
    public IEnumerable<Block> Chart()
    {
        var state = _view.LimitStates[0];
        var bars = Rows.Select(row => HasVerdicts ? UtilizationBar(row) : StrengthBar(row, state))
            .OfType<Bar>()
            .ToList();
        if (bars.Count < 2)
        {
            return [];
        }

        var dimension = _view.Shown.ResultsFor(state)[0].Dimension;
        var chart = new BarChart(
            HasVerdicts ? "Utilization" : Wording.WithUnit("Nominal strength", dimension, Units),
            bars
        )
        {
            Limit = HasVerdicts ? 1 : null,
            Pitch = 13,
        };
        var caption =
            !HasVerdicts ? $"Nominal strength in {state}"
            : _view.LimitStates.Count == 1 ? $"Utilization in {state}"
            : "The highest utilization under each code, among the checks compared";
        return [new Figure(Charts.Bars(chart), caption)];
    }

    private CodeRow RowOf(ComparedCode code)
    {
        var results = _view.Shown.Results.Where(result => code.RuleSets.Contains(result.RuleSet.Id)).ToList();
        return new CodeRow(
            code.Name,
            _view.Marked(code.Name, results),
            results,
            results.TrueForAll(_view.Comparison.IsAdopted)
        );
    }

    private Prose Cell(CodeRow row, string state)
    {
        if (row.For(state) is not { } result)
        {
            return Wording.Absent;
        }

        if (!result.Outcome.Competes)
        {
            return Wording.Status(result);
        }

        var mark = _view.IsLowest(result) ? "*" : "";
        var strength = result.Design?.ToString(Units)
            ?? (result.Nominal is { } nominal ? $"nominal {nominal.ToString(Units)}" : null);
        if (!result.Outcome.HasVerdict)
        {
            return $"{mark}{(HasVerdicts && _view.LimitStates.Count > MostWithStrengths ? null : strength) ?? Wording.Status(result)}";
        }

        var utilization = mark + (result.Utilization is null ? "" : Wording.Utilization(result));
        Prose cell =
            result.Status == Status.Fail ? Prose.Strong($"{utilization} FAIL".Trim())
            : result.Utilization is null ? "pass"
            : utilization;
        return strength is null || _view.LimitStates.Count > MostWithStrengths
            ? cell
            : cell + Prose.Muted($" ({strength})");
    }

    private Bar? UtilizationBar(CodeRow row)
    {
        if (
            row.Results.Where(result => result.Utilization is not null).MaxBy(result => result.Utilization)
            is not { } worst
        )
        {
            return null;
        }

        var isFailed = row.Results.Exists(result => result.Status == Status.Fail);
        string?[] notes =
        [
            Wording.Utilization(worst),
            _view.LimitStates.Count > 1 ? worst.RuleSet.LimitState : null,
            isFailed ? "fails" : null,
            row.Results.Exists(result => result.Outcome.IsUnanswered) ? "incomplete" : null,
        ];
        return new Bar(
            row.Name,
            [new BarPart("", worst.Utilization!.Value)],
            string.Join(", ", notes.OfType<string>())
        );
    }

    private Bar? StrengthBar(CodeRow row, string state) =>
        row.For(state) is { Nominal: { } nominal, Outcome.Competes: true }
            ? new Bar(row.Name, [new BarPart("", nominal.In(Units))], Wording.Number(nominal, Units))
            : null;

    private sealed record CodeRow(string Code, string Name, List<Calculation> Results, bool IsAdopted)
    {
        /// <summary>The weakest among the results that have a value.</summary>
        public Provenance Provenance =>
            Results.Where(result => result.Outcome.HasValue).Select(result => result.Provenance).DefaultIfEmpty().Max();

        /// <summary>Of several rule sets for one limit state, the worst.</summary>
        public Calculation? For(string state) =>
            Results
                .Where(result => result.RuleSet.LimitState == state)
                .Aggregate(default(Calculation), (worst, result) =>
                    worst is null || Envelope.IsWorse(result.Outcome, worst.Outcome) ? result : worst
                );
    }
}
