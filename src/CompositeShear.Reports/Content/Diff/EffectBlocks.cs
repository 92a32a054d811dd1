using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What a change does to one check of one member.</summary>
internal sealed class EffectBlocks(MemberEffect effect, EditionNames names)
{
    /// <summary>The most load cases in a table. JSON has them all.</summary>
    private const int MostCases = 40;

    private UnitSystem Units => effect.After.Units;

    public Verdict Box(Member member)
    {
        var before = effect.Before;
        var after = effect.After;
        var tone =
            after.Status == Status.Fail ? Tone.Fail
            : after.Status == Status.Pass ? Tone.Pass
            : after.Outcome.IsUnanswered || before.Status != after.Status ? Tone.Warning
            : Tone.Neutral;
        var word = $"{Wording.Status(before)} → {Wording.Status(after)}".ToUpperInvariant();
        return new Verdict(tone, word, [MainChange(member), .. FirstDifference()]);
    }

    /// <summary>The results under each, with a row for whatever either has.</summary>
    public Table Results(Member member)
    {
        TableRow Row(string title, Func<Calculation, string> cell, double? change = null) =>
            new([title, cell(effect.Before), cell(effect.After), change is null ? "" : DiffWords.Change(change)]);
        string Amount(Quantity? value) => Wording.Force(value, Units);
        bool Has(Func<Calculation, object?> value) => (value(effect.Before) ?? value(effect.After)) is not null;

        (bool IsShown, TableRow Row)[] rows =
        [
            (Has(result => result.Load), Row("Governing load case", result => result.Load?.Label ?? Wording.Absent)),
            (Has(result => result.OtherPlane), Row("Governing plane", Wording.Plane)),
            (
                Has(result => result.Nominal),
                Row("Nominal strength", result => Amount(result.Nominal), effect.NominalChange)
            ),
            (
                Has(result => result.Design),
                Row($"{Wording.Design(member)} strength", result => Amount(result.Design), effect.DesignChange)
            ),
            (Has(result => result.Demand), Row("Demand", result => Amount(result.Demand))),
            (Has(result => result.Utilization), Row("Utilization", Wording.Utilization, effect.UtilizationChange)),
            (true, Row("Result", Wording.Status)),
        ];
        return new Table(
            [new(""), new(names.Before, true), new(names.After, true), new("Change", true)],
            [.. rows.Where(row => row.IsShown).Select(row => row.Row)]
        );
    }

    /// <summary>Each load case under both. Of very many, those whose status changes come first, and then the most critical.</summary>
    public IEnumerable<Block> Cases()
    {
        var pairs = effect
            .Before.Cases.Zip(effect.After.Cases, (before, after) => (Before: before, After: after))
            .ToList();
        var shown =
            pairs.Count <= MostCases
                ? pairs
                : pairs
                    .OrderBy(pair => pair.Before.Status == pair.After.Status)
                    .ThenByDescending(pair => Envelope.Severity(pair.After.Outcome))
                    .ThenByDescending(pair => pair.After.Utilization)
                    .Take(MostCases);
        var rows = shown.Select(pair => new TableRow(
            [pair.After.Name, Result(pair.Before), Result(pair.After)],
            pair.After.Name == effect.After.LoadCase
        ));
        var table = new Table([new("Load case"), new(names.Before, true), new(names.After, true)], [.. rows])
        {
            Caption =
                pairs.Count <= MostCases
                    ? "Utilization by load case"
                    : $"Utilization in {MostCases} of {pairs.Count} load cases",
        };
        return pairs.Count > 1 ? [table] : [];
    }

    /// <summary>Both values of every step, or only of those that differ.</summary>
    public IEnumerable<Block> Steps(bool onlyDiffering = false)
    {
        var pairs = effect.Steps.Where(pair => pair.Differs || !onlyDiffering).ToList();
        var rows = pairs.ConvertAll(Row);
        Column[] formula = pairs.Exists(HasNewFormula) ? [new("Formula")] : [];
        Column[] columns =
        [
            new("Step"),
            new(names.Before, true),
            new(names.After, true),
            new("Change", true),
            .. formula,
        ];
        var caption = Wording.Where(effect.After) is { Length: > 0 } where ? $"Both calculations are{where}" : null;
        return rows.Count == 0 ? [] : [new Table(columns, rows) { Caption = caption }];
    }

    private static string Result(CaseResult result) =>
        result.Utilization is { } value
            ? $"{Figures.Utilization(value)}{(result.Status == Status.Fail ? ", FAIL" : "")}"
            : result.Status.Phrase();

    private static bool HasNewFormula(StepPair pair) => pair is { IsInBoth: true, IsRedefined: true };

    private static string Id(StepPair pair) =>
        pair.IsLimit ? $"limit {ChangeBlocks.Label(pair.Either.Definition)}"
        : pair.Before is { } old && old.Id != pair.Either.Id ? $"{old.Id} → {pair.Either.Id}"
        : pair.Either.Id;

    private TableRow Row(StepPair pair)
    {
        var title = pair.Either.Definition.Title;
        return new TableRow(
            [
                title.Length > 0 ? title + Prose.Muted($" ({Id(pair)})") : Id(pair),
                Value(pair, pair.Before),
                Value(pair, pair.After),
                pair.Change is null or 0 ? "" : DiffWords.Change(pair.Change),
                HasNewFormula(pair) ? "changed" : "",
            ],
            pair == effect.FirstDifference
        );
    }

    /// <summary>Strengths under two load cases say little of each other, so the utilization then comes first.</summary>
    private Prose MainChange(Member member)
    {
        (string Name, double? Change)[] measures =
        [
            ($"{Wording.Design(member).ToLowerInvariant()} strength", effect.DesignChange),
            ("nominal strength", effect.NominalChange),
            ("utilization", effect.UtilizationChange),
        ];
        var isSameCase = effect.Before.LoadCase == effect.After.LoadCase;
        var (name, change) = measures
            .OrderBy(measure => isSameCase || measure.Name != "utilization")
            .FirstOrDefault(measure => measure.Change is not null);
        return change switch
        {
            null => "The strengths cannot be compared, since at least one of the two gives none.",
            0 => $"The {name} stays the same.",
            _ => (Prose)$"The {name} changes by " + Prose.Strong(DiffWords.Change(change)) + ".",
        };
    }

    private IEnumerable<Prose> FirstDifference()
    {
        if (effect.FirstDifference is not { } pair)
        {
            var areAlike = effect.Steps.Count > 0 && effect.Before.Status == effect.After.Status;
            return areAlike ? [$"Every step that both calculate{Wording.Where(effect.After)} has the same value."] : [];
        }

        var title = pair.Either.Definition.Title;
        var lead =
            (Prose)"The first difference is in " + Prose.Strong(Id(pair)) + (title.Length > 0 ? $" ({title})" : "");
        var user = pair.After is null ? names.Before : names.After;
        return pair.IsInBoth
            ? [lead + ": " + Value(pair, pair.Before) + " becomes " + Value(pair, pair.After) + "."]
            : [lead + $", which only {user} uses here: " + Value(pair, pair.Either) + "."];
    }

    /// <summary>With figures enough for two different values not to read alike.</summary>
    private Prose Value(StepPair pair, Step? step)
    {
        string Text(Step side, int figures) => side.Type.Describe(side.Raw, Units, figures);
        var figures = Figures.Usual;
        while (
            pair.Change is not (null or 0)
            && figures < Figures.Most
            && Text(pair.Before!, figures) == Text(pair.After!, figures)
        )
        {
            figures++;
        }

        return step is null ? Wording.Absent
            : pair.IsLimit ? (step.Raw == 1 ? "met" : "not met")
            : StepLines.InCell(NumberSetter.Value(step.Type, step.Raw, Units, figures));
    }
}
