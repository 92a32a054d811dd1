using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The specimens of one table that a filter lets through, under each rule set.</summary>
internal sealed class TableValidation
{
    /// <exception cref="InputException">The filter has faults, or names what no specimen has.</exception>
    public TableValidation(LabTable table, Formula? where)
    {
        Table = table;
        var meets = Filter(table, where);
        Filtered = meets.Count(answer => answer == 0);
        Undecided = meets.Count(double.IsNaN);
        Specimens = [.. table.Specimens.Where((_, index) => meets[index] == 1)];
        Results =
        [
            .. table.Group.RuleSets.Zip(table.Predictions, (ruleSet, all) =>
                new RuleValidation(ruleSet, Source.Name, [.. all.Where((_, index) => meets[index] == 1)])
            ),
        ];
        Measures = [.. table.Measures.Select(measure => new TableMeasure(measure, table))];
    }

    public LabTable Table { get; }

    public TableSource Source => Table.Source;

    public IReadOnlyList<LabTest> Specimens { get; }

    /// <summary>The number of specimens that do not meet the filter.</summary>
    public int Filtered { get; }

    /// <summary>The number left out because they lack something that the filter needs.</summary>
    public int Undecided { get; }

    public IReadOnlyList<RuleValidation> Results { get; }

    public IReadOnlyList<TableMeasure> Measures { get; }

    /// <summary>How the table and the rule sets were understood, and what its compiler says of it.</summary>
    public List<string> Notes =>
        [
            .. Source.IsBuiltIn ? [.. Source.SetWhy, .. Source.Caveats] : Table.Readings,
            .. Table.Predictors.SelectMany(predictor => predictor.Readings).Distinct(),
        ];

    /// <summary>What must be known before the ratios of some rule sets are used.</summary>
    public List<string> Warnings(params IReadOnlyList<RuleValidation> results)
    {
        if (Source.IsBuiltIn)
        {
            return Source.Caution is { } caution ? [caution] : [];
        }

        return [.. Unmeasured(results), .. Table.Doubts];
    }

    /// <summary>The least and the most of each measure that the specimens have.</summary>
    public List<TestedRange> Ranges(IEnumerable<LabTest> specimens) =>
        [.. Measures.Select(measure => measure.Range(specimens)).OfType<TestedRange>()];

    /// <summary>The paper's figures, each with ours for the same specimens. As in the papers, scope plays no part.</summary>
    public List<(PrintedFigures Printed, Agreement Ours)> BesidePrinted() =>
        [
            .. from printed in Source.Printed
            let result = Results.FirstOrDefault(result => result.RuleSet.Id == printed.RuleSet)
            where result is not null
            let meets = Table.Formulas.Meets(printed.Where)
            select (
                printed,
                Agreement.Of(result.All.Predictions.Where(each => meets(each.Specimen)), printed.Inverted)!
            ),
        ];

    /// <summary>For each specimen, 1 if it is kept, 0 if not, and NaN if it lacks something that the filter needs.</summary>
    private static List<double> Filter(LabTable table, Formula? where)
    {
        var filter = where is null ? null : table.Formulas.Check(where, DataType.Condition);

        // A row that cannot be read stays, so that no filter can hide it.
        var meets = table
            .Specimens.Select(specimen =>
                filter is null || specimen.Error is not null ? 1 : table.Formulas.Evaluate(filter, specimen)
            )
            .ToList();
        var undecided = meets.Count(double.IsNaN);
        return undecided > 0 && undecided == table.Specimens.Count(specimen => specimen.Error is null)
            ? throw new InputException(
                "No specimen has all the values that the condition uses. Check the names in the condition against the table's columns.",
                where!.At
            )
            : meets;
    }

    /// <summary>A sentence for each measured quantity for which some rule set used a value of its own.</summary>
    private IEnumerable<string> Unmeasured(IReadOnlyList<RuleValidation> results)
    {
        var gaps =
            from result in results
            from prediction in result.All.Predictions
            from input in prediction.Unmeasured
            group (result.RuleSet.Id, prediction.Specimen.Row, input.Definition.Title) by input.Id;
        foreach (var gap in gaps)
        {
            var count = gap.Select(each => each.Row).Distinct().Count();
            var specimens = count == Specimens.Count ? "any specimen" : $"{count} of the {Specimens.Count} specimens";
            var ruleSets = Spelling.List(gap.Select(each => each.Id).Distinct());
            yield return $"An assumed value was used in place of a measured one. The table does not give {gap.Key} ({gap.First().Title.ToLowerInvariant()}) "
                + $"for {specimens}, so the ratios of {ruleSets} may not describe what was tested. "
                + $"Add a column {gap.Key}, or, if it has another heading, give --map \"COLUMN={gap.Key}\".";
        }
    }
}
