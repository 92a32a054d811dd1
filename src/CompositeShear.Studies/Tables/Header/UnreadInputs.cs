using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>
/// Finds an unread column whose header is an input's title or symbol, as reports print them. It is not simply read, because a
/// symbol such as r may stand for something else.
/// </summary>
internal sealed class UnreadInputs(TableHeader header, TableSample sample, TableInputs inputs, TableOptions options)
{
    private readonly List<InputDefinition> _used =
    [
        .. inputs
            .Used.Select(field => field.Input)
            .DistinctBy(input => (input.Id, input.Title, input.Symbol, input.Default)),
    ];

    /// <summary>Why the run must stop at an unread column; null if it is harmless.</summary>
    public string? FaultOf(TableColumn column)
    {
        var names = _used
            .Where(input => IsNamedBy(column, input) && HasUnitOf(column, input))
            .Where(input => !Namesakes.IsOtherThing(sample, column, input))
            .Where(input => !IsGiven(input.Id) && !HasAlternative(input.Id) && MayDiffer(column, input))
            .Select(input => input.Id)
            .Distinct()
            .ToList();
        if (names.Count == 0)
        {
            return null;
        }

        var offers = names.Select(name => header.MapOption(column, name));
        return $"The column '{Spelling.Shorten(column.Title)}' looks like the input {Spelling.List(names, "or")}, but is not read under that header. "
            + $"Read it with {Spelling.List(offers, "or")}, or leave it out with {header.MapOption(column)}.";
    }

    /// <summary>A title counts up to its first comma too. The letter case of a symbol of one letter matters.</summary>
    private static bool IsNamedBy(TableColumn column, InputDefinition input)
    {
        string[] written = [Letters(column.Header), Letters(column.Name)];
        string[] titles = [Letters(input.Title), Letters(input.Title.Split(',', ':')[0])];
        var symbol = Letters(input.Symbol);
        var comparison = symbol.Length == 1 ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return written.Any(name =>
            name.Length > 0
            && (titles.Contains(name, StringComparer.OrdinalIgnoreCase) || name.Equals(symbol, comparison))
        );
    }

    private static string Letters(string text) =>
        HeaderNames.Plain(text).Replace(",", "", StringComparison.Ordinal).Replace('ϕ', 'φ');

    private static bool HasUnitOf(TableColumn column, InputDefinition input) =>
        column.Unit is null || column.Unit.Dimension == input.Type.Dimension;

    private bool IsGiven(string name) => header.Columns.Any(column => column.Gives(name)) || options.IsSet(name);

    /// <summary>True if the table gives an input that must not be given together with this one, as t is to t_nominal.</summary>
    private bool HasAlternative(string name) =>
        inputs
            .Rules.SelectMany(rule => rule.Impossible.Select(limit => rule.Items[limit].Formula))
            .Any(requirement =>
                requirement
                    is Unary
                    {
                        Operator: Operator.Not,
                        Operand: Binary { Operator: Operator.And, Left: Given first, Right: Given second },
                    }
                && (
                    (first.Target.Name == name && IsGiven(second.Target.Name))
                    || (second.Target.Name == name && IsGiven(first.Target.Name))
                )
            );

    /// <summary>False for a column that is seen to be blank throughout or, with no other source, to hold only the default.</summary>
    private bool MayDiffer(TableColumn column, InputDefinition input)
    {
        bool IsDefault(int row) =>
            input.Type.Kind == DataKind.Quantity
                ? sample.Quantity(row, column.Index)?.Number == input.Default
                    && (input.Default == 0 || input.Type.Dimension == Dimension.Number)
                : sample
                    .Text(row, column.Index)
                    .Equals(input.Type.WordFor(input.Default), StringComparison.OrdinalIgnoreCase);

        // In a load table, even the default would override the member's own value.
        var mayBeDefault = !options.HoldsLoads && !double.IsNaN(input.Default);
        return !sample.IsWhole || sample.Filled(column.Index).Any(row => !(mayBeDefault && IsDefault(row)));
    }
}
