using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>The sorts of YAML file that users write.</summary>
internal enum FileSort
{
    Rule,
    Member,
    Profile,
    Statistics,
}

/// <summary>JSON Schemas, for completion in an editor. They check keys and shapes; units and formulas are checked by the tool.</summary>
internal sealed class Schemas(RuleLibrary library)
{
    private readonly JsonObject _definitions = [];

    /// <summary>The schema of one sort of file, or with none named, of any of them.</summary>
    public static string Write(RuleLibrary library, FileSort? sort)
    {
        var schemas = new Schemas(library);
        var shapes = sort switch
        {
            FileSort.Rule => "rule_set|code|part|member_kind",
            null => "rule_set|code|part|member_kind|member|profile|statistics",
            _ => sort.Value.Word(),
        };
        var root = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"CompositeShear {sort?.Word() ?? "rule, member, profile or statistics"} file",
            ["anyOf"] = new JsonArray([.. shapes.Split('|').Select(schemas.Shape)]),
            ["definitions"] = schemas._definitions,
        };
        return root.ToJsonString(
                new JsonSerializerOptions
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }

    private static JsonArray Words(IEnumerable<string> words) => new([.. words.Select(word => JsonValue.Create(word))]);

    private static JsonObject Closed(IEnumerable<(string Key, JsonObject Schema)> properties) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                properties.Select(property => KeyValuePair.Create(property.Key, (JsonNode?)property.Schema))
            ),
            ["additionalProperties"] = false,
        };

    private static JsonObject Described(JsonObject schema, string description)
    {
        // A $ref hides the keys beside it.
        schema = schema.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(schema) } : schema;
        schema["description"] = description;
        return schema;
    }

    private JsonObject Shape(string shape) =>
        shape.Split(':', 2) switch
        {
            ["list", var item] => new()
            {
                ["anyOf"] = new JsonArray(
                    new JsonObject { ["type"] = Words(["array", "null"]), ["items"] = Shape(item) },
                    Shape(item)
                ),
            },
            ["map", var value] => new()
            {
                ["type"] = Words(["object", "null"]),
                ["additionalProperties"] = Shape(value),
            },
            ["words", var words] => new() { ["enum"] = Words(words.Split(',')) },
            _ when shape.Split('|', 2) is [var one, var other] => new()
            {
                ["anyOf"] = new JsonArray(Shape(one), Shape(other)),
            },
            ["text"] => new() { ["type"] = Words(["string", "number", "boolean", "null"]) },
            ["whole"] => new() { ["type"] = "integer", ["minimum"] = 1 },
            ["number"] => new() { ["type"] = "number" },
            ["flag"] => new() { ["type"] = "boolean" },
            _ => Mapping(shape),
        };

    private JsonObject Mapping(string name)
    {
        if (_definitions.TryAdd(name, null))
        {
            var (_, keys, required) = Array.Find(SchemaKeys.Mappings, mapping => mapping.Name == name);
            var schema = Closed(
                keys.Select(key =>
                    (key, Described(Shape(SchemaKeys.Of(name, key).Shape), SchemaKeys.Of(name, key).Description))
                )
            );
            schema["required"] = Words(required);
            if (name == "member")
            {
                schema["anyOf"] = new JsonArray([.. library.MemberKinds.Select(Kind)]);
            }

            _definitions[name] = schema;
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    /// <summary>What a member file of one kind may give: the inputs of the kind and of its rule sets.</summary>
    private JsonObject Kind(string kind)
    {
        var ruleSets = library.For(kind);
        var codes = library.Codes.Where(code => code.RuleSets.Any(ruleSet => ruleSet.AppliesTo.Contains(kind)));
        var inputs = ruleSets
            .Select(ruleSet => ruleSet.Bind(kind))
            .Prepend(library.Kind(kind).Bound)
            .SelectMany(rule => rule.Definitions.OfType<InputDefinition>());
        return new JsonObject
        {
            ["properties"] = new JsonObject
            {
                ["member"] = new JsonObject { ["enum"] = Words([kind]) },
                ["rules"] = new JsonObject
                {
                    ["items"] = new JsonObject
                    {
                        ["examples"] = Words(
                            codes.Select(code => code.Id).Concat(ruleSets.Select(ruleSet => ruleSet.Id))
                        ),
                    },
                },
                ["inputs"] = MemberInputs(inputs),
                ["loads"] = new JsonObject { ["items"] = LoadCase(inputs) },
            },
        };
    }

    private static JsonObject ForOneFamily() =>
        new() { [@"^.+\.[^.]+$"] = new JsonObject { ["description"] = "An input for one family of rule sets." } };

    private JsonObject MemberInputs(IEnumerable<InputDefinition> inputs)
    {
        var schema = Inputs(inputs);
        schema["patternProperties"] = ForOneFamily();
        return schema;
    }

    private JsonObject LoadCase(IEnumerable<InputDefinition> inputs)
    {
        var schema = MemberInputs(inputs);
        schema["properties"]!["name"] = Described(Shape("text"), "What reports call the load case.");
        schema["properties"]!["station"] = Described(Shape("text"), "Where along the member it acts.");
        schema["required"] = Words(["name"]);
        return schema;
    }

    private JsonObject Inputs(IEnumerable<InputDefinition> inputs) =>
        Closed(
            inputs
                .GroupBy(input => input.Id)
                .Select(same =>
                {
                    var input = same.First();
                    var schema = input.Type.Kind switch
                    {
                        DataKind.Choice => new JsonObject
                        {
                            ["enum"] = Words(same.SelectMany(each => each.Type.Choices).Distinct()),
                        },
                        DataKind.List => new JsonObject { ["type"] = "array", ["items"] = Inputs(input.Items) },
                        _ => Shape("text"),
                    };
                    return (input.Id, Described(schema, InputWords.About(input, UnitSystem.SI)));
                })
        );
}
