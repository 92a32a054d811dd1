using System.Globalization;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>One member at a time, checked against every rule set of a batch. One that has a strength takes no allocation, whatever its notes.</summary>
internal sealed class CheckedRow
{
    private const string NoDemand = "No demand is given.";

    private readonly Batch _batch;
    private readonly LimitStateRules[] _states;
    private readonly MemberLoads _loads;
    private readonly char[] _number = new char[11];

    /// <summary>By rule set, a second check, for a load case that does not govern.</summary>
    private readonly RuleCheck[] _otherCases;

    public CheckedRow(Batch batch)
    {
        _batch = batch;
        Member = new MemberRow(batch.Table);
        Checks = [.. batch.RuleSets.Select((_, rule) => new RuleCheck(batch, rule))];
        _otherCases = batch.ListsEachCase ? [.. Checks.Select(check => new RuleCheck(batch, check.Rule))] : [];
        _loads = new MemberLoads(batch.Table.Fields.Length, batch.Forces?.Fields.Length ?? 0);
        _states =
        [
            .. Checks
                .GroupBy(check => batch.RuleSets[check.Rule].LimitState)
                .Select(state => new LimitStateRules(batch, [.. state])),
        ];
    }

    public MemberRow Member { get; }

    /// <summary>The member's name, or else the number of its row.</summary>
    public ReadOnlySpan<char> Id =>
        Member.Id.IsEmpty && Member.Number.TryFormat(_number, out var length, default, CultureInfo.InvariantCulture)
            ? _number.AsSpan(0, length)
            : Member.Id;

    /// <summary>By rule set.</summary>
    public RuleCheck[] Checks { get; }

    /// <summary>Null without a load table, and for a member that is not in it.</summary>
    public MemberForces? Forces { get; private set; }

    /// <summary>Why the member cannot be read or is impossible, at its own row or at a row of its forces; or null.</summary>
    public Problem? Error { get; private set; }

    /// <summary>Fail if a governing result fails; Pass if one passes and no limit state leaves a demand unanswered; Invalid; or else Computed.</summary>
    public Status Verdict { get; private set; }

    /// <summary>The result with the highest utilization among those that govern, if any has a verdict.</summary>
    public RuleCheck? Worst { get; private set; }

    public bool HasUnusualInputs => Array.Exists(Checks, static check => check.Notes.HasUnusualInputs);

    /// <summary>The utilization by which a result is ranked: a failed limit stands just above 1.</summary>
    public static double RankOf(RuleCheck check) => -Ranking.Score(check.Outcome, Basis.Utilization);

    public string UnusualInputs() => string.Join(' ', Checks.SelectMany(check => check.Notes.UnusualInputs).Distinct());

    /// <summary>Why rule sets give no verdict.</summary>
    public string WhyOpen()
    {
        var reasons = Checks
            .Where(check => check.Outcome.IsUnanswered)
            .GroupBy(ReasonOf, check => _batch.RuleSets[check.Rule].Id);
        var hasNoDemand = Checks.All(check => double.IsNaN(check.Outcome.Demand) && !check.Outcome.HasVerdict);
        return hasNoDemand && _batch.Forces is null && Checks.Any(check => check.Outcome.Competes)
            ? NoDemand
            : string.Join(' ', reasons.Select(same => $"{Spelling.List(same)}: {same.Key}").DefaultIfEmpty(NoDemand));
    }

    /// <summary>The row of forces at which a load case is worst.</summary>
    public LoadPlace PlaceOf(in CaseOutcome outcome) => _loads.PlaceOf(outcome.Station);

    /// <summary>How many rows of results a rule set has: one, or one for each load case.</summary>
    public int CountResults(RuleCheck check) => _batch.ListsEachCase ? Math.Max(1, check.Cases.Count) : 1;

    /// <summary>One of those results. The next call may change it.</summary>
    public RuleCheck Result(RuleCheck check, int index)
    {
        if (CountResults(check) == 1 || index == check.GoverningCase)
        {
            return check;
        }

        var other = _otherCases[check.Rule];
        other.CheckAgain(_loads, index, check.Cases[index].Station);
        return other;
    }

    /// <exception cref="InputException">The row is a second header.</exception>
    public void Check(RowBlock block, int index)
    {
        Member.Read(block, index);
        Forces = _batch.Forces?.Of(Member.Id);
        Error = Member.Error is { } error ? AtOwnRow(error) : FaultOfForces() ?? CheckAll();
        if (Error is null)
        {
            Rank();
            return;
        }

        Verdict = Status.Invalid;
        Worst = null;
        var table = Error.File == _batch.Table.Name ? "" : $" of {Path.GetFileName(Error.File)}";
        var sentence = string.Create(CultureInfo.InvariantCulture, $"Row {Error.Line}{table}: {Error.Message}");
        foreach (var check in Checks)
        {
            check.Invalidate(sentence);
        }
    }

    public Problem AtOwnRow(string message) => new(_batch.Table.Name, Member.Number, message);

    private string ReasonOf(RuleCheck check)
    {
        var reason =
            check.Outcome.Status == Status.Computed
                ? "There is no design strength."
                : string.Join(' ', check.Notes.Reasons);
        return check.Place is { } place ? $"{reason} (Load case {_batch.Forces!.Rows.CaseName(place)}.)" : reason;
    }

    private Problem? FaultOfForces()
    {
        if (_batch.Forces is not { } table)
        {
            return null;
        }

        if (Forces is null)
        {
            return AtOwnRow(
                Member.Id.IsEmpty
                    ? "The member has no name, so its forces cannot be found. Give it one."
                    : $"{Spelling.Shorten(Member.Id.ToString())} has no forces in {Path.GetFileName(table.Table.Name)}. Add them, or take the member out."
            );
        }

        return Forces.Fault is var (row, reason) ? new Problem(table.Table.Name, row, reason) : null;
    }

    private Problem? GapAtStation(ForceTable table)
    {
        for (var field = 0; field < table.Fields.Length; field++)
        {
            if (table.Blanks[field] > 0 && _loads.FirstGap(field) is >= 0 and var station)
            {
                var place = _loads.PlaceOf(station);
                var blank = table.Fields[field];
                var message = StationGaps.Message(blank.Name, blank.Input, table.Rows.Label(place));
                return new Problem(table.Table.Name, place.Row, message);
            }
        }

        return null;
    }

    /// <summary>Null unless a station lacks an input, or a rule set finds the inputs impossible.</summary>
    private Problem? CheckAll()
    {
        if (Forces is not null)
        {
            _loads.Start(Member.Values, Forces);
            if (GapAtStation(_batch.Forces!) is { } gap)
            {
                return gap;
            }
        }

        foreach (var check in Checks)
        {
            if (Forces is null)
            {
                check.Check(Member.Values);
            }
            else
            {
                check.Check(_loads);
            }

            if (check.Outcome.Status == Status.Invalid)
            {
                var where =
                    check.Place is { } place && check.Cases.Exists(each => each.Outcome.Status != Status.Invalid)
                        ? $" This is under the forces in row {place.Row} of {Path.GetFileName(_batch.Forces!.Table.Name)}."
                        : "";
                return AtOwnRow(check.WhyInvalid(_batch.Units) + where);
            }
        }

        return null;
    }

    private void Rank()
    {
        var isOpen = false;
        Worst = null;
        foreach (var state in _states)
        {
            if (state.Rank() is { } governing && (Worst is null || RankOf(governing) > RankOf(Worst)))
            {
                Worst = governing;
            }

            isOpen |= state.IsOpen;
        }

        var status = Worst?.Outcome.Status ?? Status.Computed;
        Verdict = isOpen && status == Status.Pass ? Status.Computed : status;
    }
}
