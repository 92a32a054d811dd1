using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Finds where each input comes from, a column or --set, and what is wrong with its header.</summary>
internal sealed class FieldFinder(TableHeader header, TableSample sample, TableOptions options, ProblemList problems)
{
    /// <summary>Other names for an input. Beside one of them, a header in the wrong letter case may well be something else.</summary>
    private static readonly Dictionary<string, string[]> OtherNames = new()
    {
        ["D"] =
        [
            "OD",
            "O.D.",
            "Do",
            "Dia",
            "Dia.",
            "Diam",
            "Diam.",
            "Diameter",
            "outside diameter",
            "outer diameter",
            "Ø",
        ],
        ["t"] = ["wall", "wall thickness", "thickness", "thk", "tw", "WT", "tdes"],
        ["B"] = ["width"],
        ["H"] = ["height", "Ht"],
        ["L"] = ["length"],
        ["a"] = ["shear span", "av"],
        ["Fy"] = ["yield", "yield stress", "yield strength", "fya", "fyt"],
    };

    /// <summary>The inputs that have a column, in the table's order, and then those that were set.</summary>
    public TableField[] Find(IEnumerable<TableField> wanted)
    {
        var fields = new List<TableField>();
        foreach (var field in wanted.Where(each => !fields.Exists(found => found.Serves(each.Input, each.Scope))))
        {
            var name = field.Name;
            if (options.Set.LastOrDefault(entry => entry.Key.Value == name) is { } setting)
            {
                fields.Add(Set(field, setting.Value));
            }
            else if (header.Columns.Where(column => column.Gives(name)).ToList() is [_, ..] columns)
            {
                fields.Add(Read(field, columns));
            }
        }

        return [.. fields.OrderBy(field => (uint)field.Column)];
    }

    private TableField Set(TableField field, Located text)
    {
        if (field.Input.TryRead(text.Value, DecimalMark.Unknown, out var value, out var error))
        {
            return field with { Fixed = (value.Quantity.Value, text.Value), System = value.Unit.System };
        }

        problems.Add(text.At, error);
        return field;
    }

    private TableField Read(TableField wanted, List<TableColumn> columns)
    {
        var column = columns[0];
        var unitColumns = header
            .Columns.Where(other => other.Meaning is { HoldsUnits: true } && other.Meaning.Names.Contains(wanted.Name))
            .ToList();
        var field = wanted with
        {
            Column = column.Index,
            UnitColumn = unitColumns.FirstOrDefault()?.Index ?? -1,
            IsNegated = wanted.Input.Id == LoadNames.Axial && options.Axial == AxialSign.TensionPositive,
        };
        var fault = Twice(field, columns) ?? Twice(field, unitColumns) ?? Ambiguity(field, column);
        if (field.Input.Type.Kind == DataKind.Quantity)
        {
            field = WithUnit(field, column);
            fault ??= UnitFault(field, column);
        }

        if (fault is not null)
        {
            problems.Add(header.At, fault);
        }

        return field;
    }

    private TableField WithUnit(TableField field, TableColumn column)
    {
        var dimension = field.Input.Type.Dimension;
        string[] written = [column.Meaning!.Unit, column.UnitBelow];
        if (dimension == Dimension.Length && written.Any(UnitParser.IsFeetAndInches))
        {
            return field with { IsInFeetAndInches = true, System = UnitSystem.US };
        }

        var ofGroup = HeaderNames.UnitOf(HeaderNames.Split(column.Group).Unit);
        var unit = written.Select(HeaderNames.UnitOf).FirstOrDefault(each => each is { Text.Length: > 0 })
            ?? (dimension == Dimension.Number ? Unit.None : null)
            ?? (ofGroup?.Dimension == dimension && field.UnitColumn < 0 ? ofGroup : null);
        return field with { Unit = unit, System = (FirstUnit(field with { Unit = unit }) ?? unit)?.System };
    }

    /// <summary>The unit of the first value that has one.</summary>
    private Unit? FirstUnit(TableField field) =>
        sample
            .Filled(field.Column)
            .Select(row =>
                sample.OwnUnit(row, field.Column)
                ?? field.Unit
                ?? HeaderNames.UnitOf(sample.Text(row, field.UnitColumn))
            )
            .FirstOrDefault(unit => field.Unit is not null || unit is { Text.Length: > 0 });

    private string? Twice(TableField field, List<TableColumn> columns)
    {
        if (columns is not [var first, var second, ..])
        {
            return null;
        }

        var which =
            first.Header == second.Header
                ? $"The header '{first.Header}' appears in columns {Spelling.List(columns.Select(column => $"{column.Index + 1}"))}, so they"
                : $"The columns {Spelling.List(columns.Select(column => $"'{column.Header}'"))}";
        return $"{which} give the same input, {field.Name}. Delete or rename one, or leave it out with {header.MapOption(second)}.";
    }

    private string? Ambiguity(TableField field, TableColumn column)
    {
        if (column.Meaning!.Names.Count > 1)
        {
            return $"The column '{column.Header}' may be {Spelling.List(column.Meaning.Names, "or")}. Rename it to exactly one of these, with the same capital and small letters.";
        }

        var otherNames = column.Meaning.IsLoose ? OtherNames.GetValueOrDefault(field.Name, []) : [];
        var other = header.Columns.FirstOrDefault(each =>
            each is { Meaning: null, Mapping: null } && HeaderNames.IsAnyOf(each.Name, otherNames)
        );
        return other is null
            ? null
            : $"It is ambiguous whether '{other.Header}' or '{column.Header}' is {field.Name}. Say which, with {header.MapOption(other, field.Name)} or {header.MapOption(column, field.Name)}.";
    }

    private string? UnitFault(TableField field, TableColumn column)
    {
        if (field.IsInFeetAndInches)
        {
            return null;
        }

        var type = field.Input.Type;
        var above = HeaderNames.UnitOf(column.Meaning!.Unit);
        var below = HeaderNames.UnitOf(column.UnitBelow);
        var leaveOut = $"If it is not {field.Name}, leave it out with {header.MapOption(column)}.";
        if (above is null || (below is null && column.Mapping?.Value.Value.EndsWith(']') != true))
        {
            _ = UnitParser.TryParse(
                above is null ? column.Meaning.Unit : column.UnitBelow,
                out _,
                out var error,
                type.Dimension
            );
            return $"The column '{column.Header}': {error} {leaveOut}";
        }

        if (
            above.Text.Length > 0
            && below is { Text.Length: > 0 }
            && (above.Factor != below.Factor || above.Dimension != below.Dimension)
        )
        {
            return $"The column '{column.Header}' has two different units: '{above.Text}' in its header, and '{below.Text}' in the row under it. Remove the wrong one.";
        }

        if (field.Unit is { } unit && unit.Dimension != type.Dimension)
        {
            return $"The column '{column.Header}' has a unit of {unit.Dimension}, but {field.Name} is a {type}. Correct the unit. {leaveOut}";
        }

        var example = $"{field.Name} [{Unit.For(type.Dimension, UnitSystem.SI).Text}]";
        var hasUnit = field.Unit is not null || field.UnitColumn >= 0 || FirstUnit(field) is not null;
        return !hasUnit && sample.Filled(column.Index).Any() && !sample.HasNamedValue(column.Index, field.Input)
            ? $"The column '{column.Header}' has no unit. Write its unit in the header, as in '{example}', or give {header.MapOption(column, example)}. {leaveOut}"
            : null;
    }
}
