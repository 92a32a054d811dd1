using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Settles what each column of a header means.</summary>
internal sealed class ColumnReader(
    TableSample sample,
    HeaderRows rows,
    TableInputs inputs,
    HeaderNames names,
    ColumnMap map,
    TableOptions options
)
{
    /// <summary>The columns as they are written. In a workbook, values to the right of the header make columns too.</summary>
    public List<TableColumn> ReadText()
    {
        var widest = sample.Delimiter is null ? sample.Rows.Select(sample.Block.Width).DefaultIfEmpty().Max() : 0;
        return [.. Enumerable.Range(0, Math.Max(rows.Width, widest)).Select(ReadText)];
    }

    /// <summary>The same columns, each with what it means.</summary>
    public List<TableColumn> ReadMeanings(List<TableColumn> written, AnalysisExport? export)
    {
        var entries = map.Match(written.ConvertAll(column => column.Title));
        var columns = written.ConvertAll(column =>
            entries[column.Index] is { } entry
                ? column with
                {
                    Mapping = entry,
                    Meaning = map.Read(column.Header, entry),
                }
                : column with
                {
                    Meaning = MeaningOf(column, export),
                }
        );
        columns = new Namesakes(sample, inputs, options).SetAside(columns);
        return columns.ConvertAll(column => YieldsToAnother(column, columns) ? column with { Meaning = null } : column);
    }

    /// <summary>Beside Fy, fy is something else.</summary>
    private static bool YieldsToAnother(TableColumn column, List<TableColumn> columns) =>
        column.Meaning is { IsLoose: true, Names: [var name] } meaning
        && columns.Exists(other =>
            other.Meaning is { IsLoose: false } exact
            && exact.HoldsUnits == meaning.HoldsUnits
            && exact.Names.Contains(name)
        );

    private TableColumn ReadText(int index)
    {
        var column = rows.Column(index);
        var hasOwnValues = sample
            .Filled(index)
            .Any(row => sample.Block.Origin(row, index) != CellOrigin.MergedFromLeft);
        if (
            column.Header.Length == 0
            || rows.IsUncalculated(index)
            || (rows.IsShared(index) && !hasOwnValues && column.Header == rows.Column(index - 1).Header)
        )
        {
            column = new TableColumn(
                index,
                hasOwnValues ? ColumnMap.NumberedName(index) : "",
                column.UnitBelow,
                column.Group
            );
        }

        Unit?[] units =
        [
            HeaderNames.UnitOf(HeaderNames.SplitAnyhow(column.Header).Unit),
            HeaderNames.UnitOf(column.UnitBelow),
            .. sample.Filled(index).Take(1).Select(row => sample.OwnUnit(row, index)),
        ];
        return column with { Unit = Array.Find(units, unit => unit is { Text.Length: > 0 }) };
    }

    private HeaderMeaning? MeaningOf(TableColumn column, AnalysisExport? export)
    {
        if (names.Read(column.Header) is not { } meaning)
        {
            return null;
        }

        if (meaning.HoldsUnits || !inputs.Declared.TryGetValue(meaning.Names[0], out var field))
        {
            return meaning;
        }

        // In an export, Fy may be a shear, T a torsion, N the axial load and S a slope.
        var isOtherForce =
            export?.InputFor(column) is { } input
            && input != field.Name
            && inputs.Declared.ContainsKey(LoadNames.Shear);
        var hasOtherDimension =
            column.Unit is not null && meaning.Names is [_] && column.Unit.Dimension != field.Input.Type.Dimension;
        var isDoubtful = meaning.IsLoose || (export is not null && LoadNames.IsLoad(column.Unit?.Dimension));
        var isOtherResult = export is not null && meaning.IsLoose && column.Unit is null && column.UnitBelow.Length > 0;
        return isOtherForce || isOtherResult || (hasOtherDimension && isDoubtful) ? null : meaning;
    }
}
