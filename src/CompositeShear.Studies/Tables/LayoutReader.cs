using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Works out from a table's first rows how it is to be read, or lists all that is wrong with its header and options.</summary>
internal sealed class LayoutReader
{
    private readonly TableInputs _inputs;
    private readonly TableOptions _options;
    private readonly HeaderNames _names;
    private readonly ColumnMap _map;
    private readonly HeaderFinder _finder;
    private readonly ProblemList _problems = new();

    public LayoutReader(TableInputs inputs, TableOptions options)
    {
        _inputs = inputs;
        _options = options;
        string[] labels = options.HoldsLoads
            ? [HeaderNames.Id, HeaderNames.Case, HeaderNames.Station]
            : [HeaderNames.Id];
        var aliases = options.Role == TableRole.Specimens ? [] : LoadNames.Aliases;
        _names = new HeaderNames([.. inputs.Declared.Keys, .. labels, .. options.Labels], aliases);
        _map = new ColumnMap(options, _names);
        _finder = new HeaderFinder(inputs, _names, _map, options);
    }

    /// <summary>How much some rows look like the table that is wanted.</summary>
    public int Score(RowBlock block) => _finder.Score(block);

    /// <exception cref="InputException">The file is no such table, or its header is ambiguous.</exception>
    public TableLayout Read(RowSource source, string file)
    {
        var block = new RowBlock(TableLimits.SampleRows);
        source.Fill(block);
        return Read(block, source, file);
    }

    /// <summary>The same for first rows that have been read already.</summary>
    /// <exception cref="InputException">The file is no such table, or its header is ambiguous.</exception>
    public TableLayout Read(RowBlock block, RowSource source, string file)
    {
        block.First = 0;
        RefuseUnknownNames();
        var rows = FindHeader(block, file);
        var (_, header, sample) = Preview(block, rows, source, file);
        var fields = new FieldFinder(header, sample, _options, _problems).Find(Wanted());
        RefuseStrayNames(header);
        if (_options.Role != TableRole.Specimens)
        {
            new UnreadLoads(header, sample, _inputs, _options).Refuse(_problems);
        }

        if (!sample.Rows.Any())
        {
            _problems.Add(
                new Location(file),
                $"The table has a header, but no {(_options.HoldsLoads ? "loads" : "members")} under it."
            );
        }

        _problems.ThrowIfAny();
        var style =
            _options.Decimal == DecimalMark.Unknown
                ? NumberStyle.Learn(sample, header.Columns.Count, fields)
                : new NumberStyle(_options.Decimal);
        return new TableLayout(_inputs, _options, sample, header, fields, style);
    }

    /// <summary>The likeliest header, even if it names no input.</summary>
    /// <exception cref="InputException">The table is empty.</exception>
    public TablePreview Preview(RowSource source, string file)
    {
        var block = new RowBlock(TableLimits.SampleRows);
        var rows = source.Fill(block)
            ? new HeaderRows(block, _finder.Find(block).Row, _finder)
            : FindHeader(block, file);
        return Preview(block, rows, source, file);
    }

    private TablePreview Preview(RowBlock block, HeaderRows rows, RowSource source, string file)
    {
        block.First = rows.End;
        var sample = new TableSample(file, block, rows.End, source.Delimiter);
        var columns = new ColumnReader(sample, rows, _inputs, _names, _map, _options);
        return new TablePreview(_inputs, new TableHeader(sample, rows, columns, _options.Role), sample);
    }

    /// <summary>The load cases of a member file keep all their inputs, and the check itself holds each to its bounds.</summary>
    private IEnumerable<TableField> Wanted() =>
        _options.Role == TableRole.LoadCases
            ? _inputs.Declared.Values.Select(field => field with { Input = field.Input with { Bounds = Bounds.None } })
            : _inputs.Used;

    private HeaderRows FindHeader(RowBlock block, string file)
    {
        var (row, score) = _finder.Find(block);
        _finder.RefuseOtherLayouts(block, row, score, file);
        if (score == 0)
        {
            var examples = _options.HoldsLoads ? "case, P, Vu, Mu" : string.Join(", ", _inputs.PlainNames.Take(12));
            _problems.Add(
                new Location(file),
                block.Count == 0
                    ? $"The table is empty. Give it a header, and a row for each {(_options.HoldsLoads ? "load case" : "member")}."
                    : $"No column header matches an input of {_inputs.Kind}. One of the first {TableLimits.HeaderRows} rows must have names such as {examples}, each in a cell of its own. For other names, give --map."
            );
            _problems.ThrowIfAny();
        }

        return new HeaderRows(block, row, _finder);
    }

    private void RefuseUnknownNames()
    {
        foreach (var (key, value) in _options.Map.Except(_options.MapOfLoads))
        {
            if (value.Value.Length > 0 && _names.Read(value.Value) is null)
            {
                var target = HeaderNames.Split(value.Value).Name;
                _problems.Add(
                    key.At,
                    target is HeaderNames.Case or HeaderNames.Station
                        ? $"A {target} can be read only from a load table, and there is no load table with a column '{Spelling.Shorten(key.Value)}'. Give the forces with --loads."
                        : $"These rule sets have no input '{Spelling.Shorten(target)}'. Write the column first, as in \"OD=D\". {Spelling.Suggest(target, _inputs.PlainNames)}"
                );
            }
        }

        foreach (
            var key in _options.Set.Select(entry => entry.Key).Where(key => !_inputs.Declared.ContainsKey(key.Value))
        )
        {
            _problems.Add(
                key.At,
                _inputs.FaultOfScope(key.Value)
                    ?? $"These rule sets have no input '{Spelling.Shorten(key.Value)}' that a table can give. {Spelling.Suggest(key.Value, _inputs.PlainNames)}"
            );
        }
    }

    /// <summary>An entry of --map that the forces do not use may be meant for their schedule, which is read next.</summary>
    private void RefuseStrayNames(TableHeader header)
    {
        var used = header
            .Columns.Select(column => column.Mapping)
            .OfType<Setting>()
            .Concat(_options.MapOfLoads)
            .Select(entry => entry.Key.Value)
            .ToList();
        var headers = header.Columns.Where(column => column.HasHeader).Select(column => column.Header).ToList();
        foreach (
            var key in _options
                .Map.Select(entry => entry.Key)
                .Where(key => _options.Role != TableRole.Forces && !used.Contains(key.Value))
        )
        {
            var subject = _options.Role == TableRole.Schedule ? "Neither table has a" : "The table has no";
            _problems.Add(
                key.At,
                $"{subject} column '{Spelling.Shorten(key.Value)}'. {Spelling.Suggest(key.Value, headers)}"
            );
        }

        foreach (var column in header.Columns.Where(column => column is { Meaning: null, Mapping: null }))
        {
            if (_inputs.FaultOfScope(column.Name) is { } fault)
            {
                _problems.Add(
                    header.At,
                    $"The column '{Spelling.Shorten(column.Header)}': {fault} To leave it out, give {header.MapOption(column)}."
                );
            }
        }
    }
}
