namespace CompositeShear.Rules;

/// <summary>Reads and writes member files.</summary>
internal static class MemberFile
{
    /// <summary>Reads as much as can be read, so that the faults of the inputs can be reported with those of the file.</summary>
    /// <exception cref="InputException">The text is not YAML, or names no member kind.</exception>
    public static Member Read(string text, string file, ProblemList problems) =>
        Read(YamlReader.Read(text, file, problems), file, problems);

    /// <summary>The same for a file that has been parsed, or was never text.</summary>
    /// <exception cref="InputException">It names no member kind.</exception>
    public static Member Read(YamlNode root, string file, ProblemList problems)
    {
        var fields = new Fields(root, "a member file", Keys.Member, problems);
        fields.CheckFormat();
        fields.Require("member", "inputs");
        var kind = fields.Scalar("member");
        if (kind is null)
        {
            problems.ThrowIfAny();
        }

        var member = new Member(kind!.Value)
        {
            KindAt = kind.At,
            Title = fields.Text("title") ?? Path.GetFileNameWithoutExtension(file),
            Project = ReadProject(fields.Node("project"), problems),
            Units = fields.Word<UnitSystem>("units"),
            RuleIds =
            [
                .. fields
                    .Scalars("rules")
                    .SelectMany(ids =>
                        ids.Value.Split(',', StringSplitOptions.TrimEntries).Select(id => new Located(ids.At, id))
                    ),
            ],
            Inputs = GivenInput.Read(fields.Entries("inputs")),
            Loads = LoadCase.Read(fields),
            Claims = fields.Settings("claims"),
            Assumptions = fields.Texts("assumptions") ?? [],
            Notes = fields.Texts("notes") ?? [],
        };
        DecimalMarks.RefuseAmbiguous(member, problems);
        if (fields.Scalar("method") is not { } method)
        {
            return member;
        }

        if (member.Input(DesignMethod.Input) is { } twice)
        {
            problems.Add(twice.At, "'method' is given twice. Remove the one under 'inputs'.");
        }

        return member with
        {
            Inputs = GivenInput.Set(member.Inputs, GivenInput.Of(DesignMethod.Input, method)),
        };
    }

    /// <summary>A member file that reads back as the same member.</summary>
    public static string Write(Member member)
    {
        var project = member.Project;
        var block = Keys
            .Project.Zip(
                [
                    project.Name,
                    project.Number,
                    project.PreparedBy,
                    project.CheckedBy,
                    project.Date,
                    project.Revision,
                    project.Firm,
                    project.Logo?.DataUri,
                ],
                (key, value) => value is null ? null : $"{key}: {Quote(value)}"
            )
            .OfType<string>()
            .ToList();
        string?[] lines =
        [
            $"format: {Fields.NewestFormat}",
            $"title: {Quote(member.Title)}",
            block.Count == 0 ? null : $"project: {{{string.Join(", ", block)}}}",
            $"member: {Quote(member.Kind)}",
            member.RuleIds.Count == 0 ? null : $"rules: [{string.Join(", ", member.Rules.Select(Quote))}]",
            member.Units is { } units ? $"units: {units.Word()}" : null,
            "inputs:",
            .. member.Inputs.Select(input => $"  {input.Flow()}"),
            member.Loads.Count == 0 ? null : "loads:",
            .. member.Loads.Select(load => $"  - {load.Flow()}"),
            member.Assumptions.Count == 0
                ? null
                : $"assumptions: [{string.Join(", ", member.Assumptions.Select(Quote))}]",
            member.Notes.Count == 0 ? null : $"notes: [{string.Join(", ", member.Notes.Select(Quote))}]",
        ];
        return string.Join('\n', lines.OfType<string>()) + "\n";
    }

    private static Project ReadProject(YamlNode? node, ProblemList problems)
    {
        if (node is null or YamlText)
        {
            return new Project { Name = (node as YamlText)?.Value };
        }

        var fields = new Fields(node, "'project'", Keys.Project, problems);
        return new Project
        {
            Name = fields.Text("name"),
            Number = fields.Text("number"),
            PreparedBy = fields.Text("prepared_by"),
            CheckedBy = fields.Text("checked_by"),
            Date = fields.Text("date"),
            Revision = fields.Text("revision"),
            Firm = fields.Text("firm"),
            Logo = fields.Scalar("logo") is { } logo ? problems.Try(logo.At, () => Logo.Read(logo)) : null,
        };
    }

    /// <summary>Text as a YAML scalar that reads back the same.</summary>
    public static string Quote(string text) => new YamlText(default, text).Flow();
}
