using System.Collections.Concurrent;

namespace CompositeShear.Rules;

/// <summary>One edition of a provision or a research equation.</summary>
public sealed class RuleSet
{
    private readonly ConcurrentDictionary<string, RuleModel> _bound = [];
    private readonly ResultNames _result;
    private string? _sha256;

    internal RuleSet(RuleLibrary library, RuleFile file, IReadOnlyList<string> extenders)
    {
        var problems = new ProblemList();
        var fields = file.Open(problems);
        Library = library;
        File = file;
        Id = file.Id;
        Fields = fields;
        Base = FindBase(fields, extenders);
        fields.Require(Base is null ? ["kind", "applies_to", "limit_state", "source"] : ["amended_by"]);
        AmendedBy = Base is null ? null : fields.Text("amended_by");
        Revision = fields.Whole("revision") ?? 1;
        Title = fields.Text("title") ?? (Base is null ? Id : $"{Base.Title}, as amended by {AmendedBy}");
        ShortTitle = fields.Text("short_title")
            ?? (Base is null ? Id : $"{Base.ShortTitle}, as amended by {AmendedBy}");
        CoversBothPlanes = fields.Flag("both_planes") ?? Base?.CoversBothPlanes ?? false;
        Kind = fields.Word<RuleKind>("kind") ?? Base?.Kind ?? RuleKind.Research;
        AppliesTo = fields.Texts("applies_to") ?? Base?.AppliesTo ?? [];
        var appliesAt = fields.PlaceOf("applies_to");
        LimitState = fields.Text("limit_state") ?? Base?.LimitState ?? "";

        var source = fields.Node("source") is { } node ? new Fields(node, "'source'", Keys.Source, problems) : null;
        source?.Require("citation", "provenance");
        Citation = source?.Text("citation") ?? Base?.Citation ?? "";
        Doi = source is null ? Base?.Doi : source.Text("doi");
        SourceNote = source?.Text("note") ?? Base?.SourceNote;
        Erratum = source?.Text("erratum") ?? Base?.Erratum;
        Provenance = (Provenance)
            Math.Max((int)(source?.Word<Provenance>("provenance") ?? default), (int)(Base?.Provenance ?? default));
        ReleasedNames = Base is null ? fields.Texts("released_names") : Base.ReleasedNames;
        _result = ResultNames.Read(fields, Base?._result);

        var includes = new Includes(library, problems);
        includes.Add(
            file,
            new Layer(fields, Base is null ? Origin.RuleSet : Origin.Amendment) { AmendedBy = AmendedBy }
        );
        Layers = [.. Base?.Layers ?? [], .. includes.Layers];
        Files = [.. includes.Files.Union(Base?.Files ?? [])];
        if (Base is null && !Layers.Any(HasFailingLimit))
        {
            fields.Require("result");
        }

        foreach (var kind in fields.Scalars("applies_to"))
        {
            problems.Try(kind.At, () => library.File(FileRole.MemberKind, kind.Value));
        }

        if (fields.Node("applies_to") is YamlList { Items.Count: 0 })
        {
            problems.Add(appliesAt, "'applies_to' is empty. Name a member kind.");
        }

        // With faults already, go on to the formulas so that the author sees everything at once.
        if (problems.All.Count > 0 && AppliesTo.Count > 0)
        {
            problems.Try(appliesAt, () => Bind(AppliesTo[0]));
        }

        problems.ThrowIfAny();
    }

    /// <summary>"family@edition".</summary>
    public string Id { get; }

    /// <summary>The name that all editions share.</summary>
    public string Family => RuleId.Family(Id);

    /// <summary>The edition, usually a year.</summary>
    public string Edition => RuleId.Edition(Id);

    /// <summary>Rises whenever a result can change.</summary>
    public int Revision { get; }

    /// <summary>What it is, in words.</summary>
    public string Title { get; }

    /// <summary>The name that engineers know it by, such as "AISC 360-22 §I4.2"; the id if its file gives none.</summary>
    public string ShortTitle { get; }

    /// <summary>The code that applied it, or null if it was named by itself.</summary>
    public DesignCode? Code { get; private set; }

    /// <summary>Whether it is a code or research.</summary>
    public RuleKind Kind { get; }

    /// <summary>The member kinds that it can check.</summary>
    public IReadOnlyList<string> AppliesTo { get; }

    /// <summary>What it checks, such as "shear" or "bond".</summary>
    public string LimitState { get; }

    /// <summary>The publication.</summary>
    public string Citation { get; }

    /// <summary>How well it is sourced. An amendment is no better sourced than its base.</summary>
    public Provenance Provenance { get; }

    /// <summary>
    /// The SHA-256 of its file, with LF line ends. If it includes parts or extends a rule set, the SHA-256 of all those
    /// files' hashes, one to a line.
    /// </summary>
    public string Sha256 => _sha256 ??= RuleFile.Hash(Files);

    /// <summary>It is checked only where the member has a demand for it, as the rule sets of a code are.</summary>
    internal bool IsOptional { get; private set; }

    internal bool CoversBothPlanes { get; }

    /// <summary>The dimension of its strengths and its demand; a pure number for a ratio, and for limits alone.</summary>
    internal Dimension Dimension => Bind(AppliesTo[0]).Result.Dimension;

    internal RuleLibrary Library { get; }

    internal RuleFile File { get; }

    /// <summary>Its own file's top-level keys. Read them through <see cref="Fields.Reporting"/>.</summary>
    internal Fields Fields { get; }

    /// <summary>Its own file, its parts, and those of its base.</summary>
    internal IReadOnlyList<RuleFile> Files { get; }

    internal RuleSet? Base { get; }

    /// <summary>The file at the start of its chain of amendments; its own if it amends nothing.</summary>
    internal RuleFile Original => Base?.Original ?? File;

    /// <summary>It is, or amends, a built-in rule set that the first release lacked, so no file of that release names it.</summary>
    internal bool IsAfterFirstRelease => Original.GivesUpId;

    internal string? AmendedBy { get; }

    internal string? Doi { get; }

    internal string? SourceNote { get; }

    /// <summary>The misprints of its source.</summary>
    internal string? Erratum { get; }

    private IReadOnlyList<Layer> Layers { get; }

    /// <summary>The inputs and steps that the rule set at the start of its chain had when first released; null if it does not say.</summary>
    private IReadOnlyList<string>? ReleasedNames { get; }

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>The rule set, checked and ready for one of the kinds that it applies to.</summary>
    /// <exception cref="InputException">Its files have faults.</exception>
    internal RuleModel Bind(string kind) => _bound.GetOrAdd(kind, BindAnew);

    /// <summary>The same rule set, to be checked only where it is required.</summary>
    /// <param name="code">The code that applies it, if one does.</param>
    internal RuleSet WhereRequired(DesignCode? code = null)
    {
        var copy = (RuleSet)MemberwiseClone();
        copy.IsOptional = true;
        copy.Code = code;
        return copy;
    }

    /// <summary>True if it is the rule set of that id, or an amendment of it.</summary>
    internal bool IsOrAmends(string id) => Id == id || Base?.IsOrAmends(id) == true;

    private static bool HasFailingLimit(Layer layer) =>
        layer
            .Fields.Items("limits")
            .Select(limit => new Fields(limit, "a limit", Keys.Limit, new ProblemList()))
            .Any(limit => limit.Word<Consequence>("else") == Consequence.Fail);

    private RuleModel BindAnew(string kind)
    {
        List<Layer> layers = [.. Library.Kind(kind).Layers, .. Layers];
        var taken = IsAfterFirstRelease
            ? TakenNames.None
            : TakenNames.Find(layers.FindAll(layer => layer.For?.Contains(kind) != false), ReleasedNames);
        var plane = CoversBothPlanes ? null : Library.Kind(kind).OtherPlane;
        return Binder.Bind(kind, [.. KindsOfAllLayers], layers, _result, plane, taken, Library.Hooks);
    }

    private RuleSet? FindBase(Fields fields, IReadOnlyList<string> extenders)
    {
        if (fields.Scalar("extend") is not { } name)
        {
            return null;
        }

        if (!name.Value.Contains('@', StringComparison.Ordinal))
        {
            throw new InputException(
                "'extend' needs an edition, so that a later edition cannot change what you amended. Write family@edition.",
                name.At
            );
        }

        var found =
            extenders.Contains(Id) || extenders.Count >= SizeLimits.ExtendDepth
                ? null
                : fields.Problems.Try(name.At, () => Library.Find(name.Value, [.. extenders, Id]));
        fields.Problems.ThrowIfAny();
        return found is not null && found.Depth < SizeLimits.ExtendDepth
            ? found
            : throw new InputException(
                $"Rule sets extend each other in a cycle, or more than {SizeLimits.ExtendDepth} deep: {string.Join(" → ", [.. extenders, Id, name.Value])}. Change an 'extend' so that the chain ends sooner.",
                name.At
            );
    }

    /// <summary>An amendment may apply to fewer kinds than the files under it speak of.</summary>
    private IEnumerable<string> KindsOfAllLayers => AppliesTo.Concat(Base?.KindsOfAllLayers ?? []);

    private int Depth => Base is null ? 0 : Base.Depth + 1;
}
