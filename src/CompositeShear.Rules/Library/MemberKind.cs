namespace CompositeShear.Rules;

/// <summary>A kind of member: its inputs, its section properties, what is impossible for it, and its drawing.</summary>
internal sealed class MemberKind
{
    /// <exception cref="InputException">The file has faults.</exception>
    public MemberKind(RuleLibrary library, RuleFile file)
    {
        var problems = new ProblemList();
        File = file;
        Fields = file.Open(problems);
        Title = Fields.Text("title") ?? Name;
        Note = Fields.Text("note");
        Revision = Fields.Whole("revision") ?? 1;
        Fields.Require("inputs");
        var includes = new Includes(library, problems);
        includes.Add(file, new Layer(Fields, Origin.MemberKind));
        Layers = includes.Layers;
        Files = includes.Files;
        var bound = problems.Try(Fields.At, () =>
            Binder.Bind(Name, [Name], Layers, null, null, TakenNames.None, library.Hooks)
        );
        foreach (
            var limit in bound?.Definitions.OfType<LimitDefinition>().Where(limit => limit.Else != Consequence.Invalid)
                ?? []
        )
        {
            problems.Add(
                limit.At,
                "A limit in a member kind can only reject an impossible member, so it must have 'else: invalid'. Any other limit belongs in a rule set."
            );
        }

        OtherPlane = bound is null ? null : OtherPlane.Read(Fields, bound);
        Drawing = new Drawing(
            bound is null ? [] : Fields.Items("drawing"),
            new FormulaChecker(bound?.Names ?? new Dictionary<string, Binding>()),
            problems
        );
        problems.ThrowIfAny();
        Bound = bound!;
    }

    public string Name => File.Id;

    public string Title { get; }

    public string? Note { get; }

    public int Revision { get; }

    public string Sha256 => RuleFile.Hash(Files);

    public RuleFile File { get; }

    /// <summary>Its own file's top-level keys. Read them through <see cref="Fields.Reporting"/>.</summary>
    public Fields Fields { get; }

    /// <summary>Its own file and its parts.</summary>
    public IReadOnlyList<RuleFile> Files { get; }

    public IReadOnlyList<Layer> Layers { get; }

    /// <summary>All of its inputs, steps and limits, with no rule set.</summary>
    public RuleModel Bound { get; }

    /// <summary>How it is turned to be checked under lateral loads; null if it never is.</summary>
    public OtherPlane? OtherPlane { get; }

    public Drawing Drawing { get; }

    /// <summary>The member that a new member file starts from; one with no inputs if the kind gives none.</summary>
    /// <exception cref="InputException">The file's 'sample' has faults.</exception>
    public Member Sample()
    {
        var problems = new ProblemList();
        var fields = Fields.Node("sample") is { } node ? new Fields(node, "'sample'", Keys.Sample, problems) : null;
        var sample = new Member(Name)
        {
            Inputs = GivenInput.Read(fields?.Entries("inputs") ?? []),
            RuleIds = Located.Unplaced(fields?.Texts("rules") ?? []),
        };
        problems.ThrowIfAny();
        return sample;
    }
}
