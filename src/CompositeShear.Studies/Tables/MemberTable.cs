using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A table of members or of their loads, open for one pass. Read it with <see cref="Rows"/>, or on several threads with <see cref="Next"/>.</summary>
internal sealed class MemberTable : IDisposable
{
    /// <summary>The sample is handed out in parts this small, so that threads share a short table too.</summary>
    private const int Handful = 128;

    private readonly Stream _stream;
    private readonly RowSource _source;
    private CompiledInputs[]? _compiled;

    private MemberTable(Stream stream, RowSource source, TableLayout layout)
    {
        _stream = stream;
        _source = source;
        Layout = layout;
        Unused = layout.Unused;
    }

    public TableLayout Layout { get; private set; }

    public string Name => Layout.Sample.File;

    public IReadOnlyList<RuleModel> Rules => Layout.Inputs.Rules;

    public TableHeader Header => Layout.Header;

    public TableField[] Fields => Layout.Fields;

    public NumberStyle Style => Layout.Style;

    /// <summary>The system that most inputs are in.</summary>
    public UnitSystem Units => TableLayout.UnitsOf(Fields);

    /// <summary>The columns that are neither a label nor an input of any rule.</summary>
    public int[] Unused { get; private set; }

    /// <summary>By rule set, its code for the inputs that this table alone gives.</summary>
    public CompiledInputs[] Compiled => _compiled ??= CompiledInputs.Of(Layout.Inputs, Fields, [], hasLoadCases: false);

    public RowSource Source => _source;

    /// <summary>Reads a table's header and first rows.</summary>
    /// <param name="file">The table.</param>
    /// <param name="kind">The member kind.</param>
    /// <param name="ruleSets">The rule sets whose inputs are read; at least one.</param>
    /// <param name="options">What the user says of it.</param>
    /// <exception cref="InputException">The file cannot be read, is no such table, or its header is ambiguous.</exception>
    public static MemberTable Open(TableFile file, string kind, IReadOnlyList<RuleSet> ruleSets, TableOptions options)
    {
        var reader = new LayoutReader(new TableInputs(kind, ruleSets, options.Extras), options);
        var sheet = new SheetChoice(
            file.Sheet ?? options.Sheet,
            options.Role == TableRole.Forces ? "--loads-sheet" : "--sheet"
        );
        var stream = file.Open();
        RowSource? source = null;
        try
        {
            source = RowSource.Open(stream, file.Name, sheet, reader.Score);
            return new MemberTable(stream, source, reader.Read(source, file.Name));
        }
        catch
        {
            source?.Dispose();
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Reads the columns that some entries of --set were to replace. Call it before any row is read.</summary>
    /// <exception cref="InputException">One of those columns has a faulty header.</exception>
    public void KeepColumnsOf(IEnumerable<Setting> settings)
    {
        var options = Layout.Options with { Set = [.. Layout.Options.Set.Except(settings)] };
        Layout = new LayoutReader(Layout.Inputs, options).Read(Layout.Sample.Block, _source, Name);
        Unused = Layout.Unused;
    }

    /// <summary>The column of a label, or else the first of that name in any letter case, whatever its unit; -1 if there is none.</summary>
    public int Column(string name) =>
        LabelColumns.Named(Header.Columns, name, []) is >= 0 and var labelled
        && !Layout.Inputs.Declared.ContainsKey(name)
            ? labelled
            : Header
                .Columns.FirstOrDefault(column =>
                    HeaderNames.Split(column.Header).Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                )
                ?.Index
                ?? -1;

    /// <summary>The place among the fields of the one that gives an input to every rule set; -1 if none does.</summary>
    public int FieldOf(RuleItem input) =>
        Array.FindIndex(Fields, field => field.Serves((InputDefinition)input.Definition));

    /// <summary>Notes columns that the caller reads for itself, so that they are not called unused.</summary>
    public void Use(IEnumerable<int> columns) => Unused = [.. Unused.Except(columns)];

    /// <summary>The next rows, from the sample and then in the caller's own block; null at the end. One thread at a time.</summary>
    /// <exception cref="InputException">The file is damaged, or passes a limit.</exception>
    public (RowBlock Block, int From, int To)? Next(RowBlock spare)
    {
        var sample = Layout.Sample.Block;
        if (sample.First == sample.Count)
        {
            return _source.Fill(spare) ? (spare, 0, spare.Count) : null;
        }

        var from = sample.First;
        sample.First = Math.Min(from + Math.Min(Handful, spare.MostRows), sample.Count);
        return (sample, from, sample.First);
    }

    /// <summary>Every row in turn. It is the same object each time, so copy what must be kept.</summary>
    /// <exception cref="InputException">The file is damaged, or passes a limit.</exception>
    public IEnumerable<MemberRow> Rows()
    {
        var row = new MemberRow(this);
        var spare = new RowBlock();
        while (Next(spare) is var (block, from, to))
        {
            for (var index = from; index < to; index++)
            {
                row.Read(block, index);
                yield return row;
            }
        }
    }

    public void Dispose()
    {
        _source.Dispose();
        _stream.Dispose();
    }
}
