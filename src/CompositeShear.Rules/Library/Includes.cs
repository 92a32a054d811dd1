namespace CompositeShear.Rules;

/// <summary>Gathers the layers of a file and of the parts that it includes, parts first.</summary>
internal sealed class Includes(RuleLibrary library, ProblemList problems)
{
    public List<Layer> Layers { get; } = [];

    /// <summary>The file and its parts, in the order they were met.</summary>
    public List<RuleFile> Files { get; } = [];

    public void Add(RuleFile file, Layer layer) => Add(file, layer, []);

    private void Add(RuleFile file, Layer layer, IReadOnlyList<string> path)
    {
        if (!Files.Contains(file))
        {
            Files.Add(file);
        }

        foreach (var item in layer.Fields.Items("include"))
        {
            var entry = item is YamlText ? null : new Fields(item, "an entry of 'include'", Keys.Include, problems);
            entry?.Require("part");
            if (
                (item as YamlText ?? entry?.Scalar("part")) is not { } name
                || problems.Try(name.At, () => library.File(FileRole.Part, name.Value)) is not { } part
            )
            {
                continue;
            }

            if (path.Contains(part.Id) || path.Count >= SizeLimits.ExtendDepth || Layers.Count >= SizeLimits.Includes)
            {
                throw new InputException(
                    $"Parts include each other in a cycle, more than {SizeLimits.ExtendDepth} deep, or more than {SizeLimits.Includes} times: "
                        + $"{string.Join(" → ", path.Append(part.Id))}. Take an 'include' out.",
                    name.At
                );
            }

            var kinds = entry?.Texts("for");
            var origin = layer.Origin == Origin.MemberKind ? Origin.MemberKind : Origin.Part;
            var fields = part.Open(problems);
            var included = new Layer(fields, origin)
            {
                Yields = fields.Flag("yields") ?? false,
                Part = part,
                For = kinds is null || layer.For is null ? kinds ?? layer.For : [.. kinds.Intersect(layer.For)],
                AmendedBy = layer.AmendedBy,
            };
            if (!Layers.Exists(other => other.Part == part && other.For is null))
            {
                Add(part, included, [.. path, part.Id]);
            }
        }

        Layers.Add(layer with { IsBuiltIn = file.IsBuiltIn });
    }
}
