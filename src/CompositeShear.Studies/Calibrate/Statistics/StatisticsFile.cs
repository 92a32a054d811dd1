using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Reads a file of load, material and fabrication statistics.</summary>
internal static class StatisticsFile
{
    public const int MostLoads = 20;

    public static readonly string[] FileKeys =
    [
        "format",
        "statistics",
        "title",
        "target",
        "material",
        "fabrication",
        "loads",
        "warnings",
        "notes",
    ];

    private static readonly string[] SourceKeys = ["source", "provenance"];
    public static readonly string[] TargetKeys = ["beta", .. SourceKeys];
    public static readonly string[] VariableKeys = ["bias", "cov", .. SourceKeys];
    public static readonly string[] LoadKeys = ["name", "nominal", "factor", .. VariableKeys];

    /// <exception cref="InputException">The text has faults. All of them are listed.</exception>
    public static DesignStatistics Read(string yaml, string name, bool isBuiltIn)
    {
        yaml = TextFile.UnifyLineEnds(yaml);
        var problems = new ProblemList();
        var file = new Fields(YamlReader.Read(yaml, name, problems), "a statistics file", FileKeys, problems);
        file.CheckFormat();
        file.Require("statistics", "material", "fabrication", "loads");
        var id = file.Text("statistics") ?? "";
        if (!isBuiltIn && DesignStatistics.Names.Contains(id, StringComparer.OrdinalIgnoreCase))
        {
            problems.Add(file.PlaceOf("statistics"), $"'{id}' is the name of a built-in set. Give yours another name.");
        }

        var statistics = new DesignStatistics
        {
            Name = id,
            Title = file.Text("title") ?? id,
            Sha256 = RuleFile.Hash(yaml),
            IsBuiltIn = isBuiltIn,
            Target = ReadTarget(file),
            Material = ReadProperty(file, "material", "Material strength")!,
            Fabrication = ReadProperty(file, "fabrication", "Fabrication")!,
            Loads = ReadLoads(file),
            Warnings = file.Texts("warnings") ?? [],
            Notes = file.Texts("notes") ?? [],
        };
        problems.ThrowIfAny();
        return statistics;
    }

    private static TargetIndex? ReadTarget(Fields file) =>
        file.Section("target", TargetKeys) is { } target
            ? new TargetIndex(target.Number("beta", NumberRange.Beta), ReadSource(target))
            : null;

    private static BiasAndCov? ReadProperty(Fields file, string key, string name) =>
        file.Section(key, VariableKeys) is { } property ? ReadVariable(property, name) : null;

    private static List<LoadStatistics> ReadLoads(Fields file)
    {
        var items = file.Items("loads");
        if (file.Node("loads") is not null && items.Count is 0 or > MostLoads)
        {
            file.Problems.Add(
                file.PlaceOf("loads"),
                $"'loads' has {items.Count} entries. Give from 1 to {MostLoads}: the loads of one combination."
            );
            return [];
        }

        return [.. items.Select(item => ReadLoad(new Fields(item, "a load", LoadKeys, file.Problems)))];
    }

    private static LoadStatistics ReadLoad(Fields load)
    {
        load.Require("name");
        var nominal = load.Number("nominal", NumberRange.NominalLoad);
        var factor = load.Number("factor", NumberRange.LoadFactor);
        return new LoadStatistics(nominal, factor, ReadVariable(load, load.Text("name") ?? ""));
    }

    private static BiasAndCov ReadVariable(Fields fields, string name) =>
        new(name, fields.Number("bias", NumberRange.Bias), fields.Number("cov", NumberRange.Cov), ReadSource(fields));

    /// <summary>A figure with no source is unverified, whatever the file says of it.</summary>
    private static FigureSource ReadSource(Fields fields)
    {
        var provenance = fields.Word<Provenance>("provenance") ?? Provenance.Unverified;
        return fields.Text("source") is { } citation
            ? new FigureSource(citation, provenance)
            : new FigureSource("No source is given.", Provenance.Unverified);
    }

    private static Fields? Section(this Fields parent, string key, string[] keys) =>
        parent.Node(key) is { } node ? new Fields(node, $"'{key}'", keys, parent.Problems) : null;

    private static double Number(this Fields fields, string key, NumberRange range)
    {
        fields.Require(key);
        return fields.Scalar(key) is { } text ? range.Read(key, text.Value, text.At, fields.Problems) : double.NaN;
    }
}
