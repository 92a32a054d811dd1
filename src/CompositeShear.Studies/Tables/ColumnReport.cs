using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Says how a table was read, so that no cell is passed over and no default is taken in silence.</summary>
internal static class ColumnReport
{
    /// <summary>Lines such as ("Columns not used", "Bridge, Remarks").</summary>
    /// <param name="table">The table.</param>
    /// <param name="units">The units of the assumed values.</param>
    /// <param name="loads">The inputs that a load table gives besides.</param>
    public static List<(string Label, string Text)> Describe(
        this MemberTable table,
        UnitSystem units,
        TableField[]? loads = null
    )
    {
        TableField[] all = [.. table.Fields, .. loads ?? []];
        var set = table.Fields.Where(field => field.Column < 0).Select(field => $"{field.Name} = {field.Fixed.Text}");
        var absent = table
            .Rules.SelectMany(rule => rule.Inputs)
            .Where(item => !all.Any(field => field.Name == item.Id))
            .ToList();
        var assumed = absent
            .Where(item => item.Formula is null)
            .Select(item => table.Default(item, units) is { } value ? $"{item.Id} = {value}" : null);
        var derived = absent
            .Where(item => item.Formula is not null && CanDerive(table, item, all))
            .Select(item => item.Id);
        (string Label, string Text)[] lines =
        [
            .. table.DescribeColumns(),
            ("Set for every row", string.Join(", ", set.Distinct())),
            ("Assumed values", string.Join("; ", assumed.OfType<string>().Distinct())),
            ("Derived from other inputs", string.Join(", ", derived.Distinct())),
        ];
        return [.. lines.Where(line => line.Text.Length > 0)];
    }

    /// <summary>The lines that speak of the file alone.</summary>
    public static List<(string Label, string Text)> DescribeColumns(this MemberTable table)
    {
        var header = table.Header;
        (string Label, string Text)[] lines =
        [
            ("Sheet", table.Source.Sheet ?? ""),
            ("Sheets not read", string.Join(", ", table.Source.OtherSheets)),
            ("Encoding", table.Source.AssumedEncoding ?? ""),
            ("Rows above the header, not read", header.RowsAbove),
            ("Columns used", string.Join(", ", UsedColumns(table))),
            (
                "Columns not used",
                string.Join(", ", table.Unused.Select(column => Spelling.Shorten(header.Titles[column])))
            ),
            ("Axial load", AxialSign(table)),
            (
                "Decimal mark",
                table.Style is { Mark: DecimalMark.Comma, DoubtsPoint: false } ? "comma, so a point separates thousands"
                : table.Style.Mark == DecimalMark.Comma ? "comma"
                : ""
            ),
        ];
        return [.. lines.Where(line => line.Text.Length > 0)];
    }

    /// <summary>What the user may think was checked, and was not.</summary>
    public static List<string> Warnings(this MemberTable table)
    {
        var leftOut = table
            .Header.Columns.Where(column => column.IsLeftOut && IsLoad(table, column))
            .Select(column => Spelling.Shorten(column.Title))
            .ToList();
        string[] loads =
            leftOut.Count == 0
                ? []
                : [$"Loads that were left out with --map, and are not checked: {string.Join(", ", leftOut)}."];
        return [.. table.Source.Warnings, .. loads, .. WarningOfN(table)];
    }

    /// <summary>An input's default in words, or null if it has none that a table with these fields can take.</summary>
    public static string? Default(this MemberTable table, RuleItem input, UnitSystem units, TableField[]? fields = null)
    {
        if (input.Formula is not null)
        {
            return CanDerive(table, input, fields ?? table.Fields) ? "its derived value" : null;
        }

        var value = ((InputDefinition)input.Definition).Default;
        return double.IsNaN(value) ? null : input.Type.Describe(value, units);
    }

    /// <summary>In the Eurocodes, N is the axial load itself.</summary>
    private static string[] WarningOfN(MemberTable table)
    {
        var columns = table.Header.Columns;
        var hasAxial =
            table.Fields.Any(field => field.Name == LoadNames.Axial) || table.Layout.Options.Role == TableRole.Schedule;
        var column = columns.FirstOrDefault(each => each.Gives("N") && each.Mapping is null);
        return column is not null && !hasAxial && table.Layout.Inputs.Uses(LoadNames.Axial)
            ?
            [
                $"The column N is read as the load transferred by bond, and the table has no axial load P. If N is the member's axial load, read it with {table.Header.MapOption(column, LoadNames.Axial)}.",
            ]
            : [];
    }

    private static bool IsLoad(MemberTable table, TableColumn column) =>
        (LoadNames.Of(column.Name, column.Unit) != LoadKind.None || table.Header.Export?.InputFor(column) is not null)
        && (!table.Layout.Sample.IsWhole || table.Layout.Sample.HasMagnitudes(column.Index));

    private static string AxialSign(MemberTable table) =>
        table.Layout.Options.Axial is null ? ""
        : Array.Find(table.Fields, field => field.Input.Id == LoadNames.Axial && field.Column >= 0) is not { } axial
            ? ""
        : axial.IsNegated ? "tension is positive in the table, so its sign was changed"
        : "compression is positive";

    private static IEnumerable<string> UsedColumns(MemberTable table)
    {
        var titles = table.Header.Titles;
        var labels = table.Header.Labels;
        (int Column, string Name)[] named =
        [
            (labels.Id, HeaderNames.Id),
            (labels.Case, HeaderNames.Case),
            .. labels.Subcases.Select(column => (column, "part of the case")),
            (labels.Station, HeaderNames.Station),
        ];
        var inputs = table
            .Fields.Where(field => field.Column >= 0)
            .DistinctBy(field => field.Name)
            .Select(field =>
                ReadAs(titles[field.Column], field.Name, field.Unit?.Text ?? "")
                + (field.UnitColumn < 0 ? "" : $" with {titles[field.UnitColumn]}")
            );
        return named
            .Where(label => label.Column >= 0)
            .Select(label => ReadAs(titles[label.Column], label.Name, ""))
            .Concat(inputs);
    }

    /// <summary>The title, and what it was read as if it does not say so itself.</summary>
    private static string ReadAs(string title, string name, string unit)
    {
        var written = HeaderNames.Split(title);
        return unit.Length > 0 && unit != written.Unit ? $"{title} as {name} [{unit}]"
            : written.Name == name ? title
            : $"{title} as {name}";
    }

    /// <summary>False for a default that is a formula of inputs which the table lacks. One that the formula asks about may be absent.</summary>
    private static bool CanDerive(MemberTable table, RuleItem input, TableField[] fields)
    {
        var optional = input.Formula!.Walk().OfType<Given>().Select(given => given.Target.Name).ToList();
        bool IsLacking(string name) =>
            !fields.Any(field => field.Input.Id == name)
            && table.Rules.Select(rule => rule.Declared(name)).FirstOrDefault(found => found is not null)
                is { DefaultFormula: null, Default: double.NaN };

        return !input.Definition.Formulas.SelectMany(formula => formula?.Names ?? []).Except(optional).Any(IsLacking);
    }
}
