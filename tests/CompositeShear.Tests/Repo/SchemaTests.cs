using System.Globalization;
using System.Text.Json.Nodes;
using CompositeShear.Rules;
using NJsonSchema;

namespace CompositeShear.Tests.Repo;

public class SchemaTests
{
    private const string Statistics =
        "statistics: mine\nmaterial: {bias: 1.1, cov: 0.1}\nfabrication: {bias: 1, cov: 0.05}\n";

    [Fact]
    public async Task Every_shipped_file_is_valid_under_the_schema_of_its_sort_and_under_no_other()
    {
        var schemas = new Dictionary<string, JsonSchema>();
        foreach (var sort in new[] { "rule", "member", "profile", "statistics" })
        {
            schemas[sort] = await JsonSchema.FromJsonAsync(Cshear.Run("rules", "schema", sort).Output);
        }

        var any = await JsonSchema.FromJsonAsync(Cshear.Run("rules", "schema").Output);
        var files = new[] { "rules", "reports" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.yaml", SearchOption.AllDirectories))
            .Where(file => Path.GetFileName(Path.GetDirectoryName(file)) is not "evidence")
            .Where(file => file != Path.Combine(Repository.PathOf("rules"), "statistics", "methods.yaml"))
            .ToList();

        Assert.True(files.Count > 50);
        Assert.All(files, file =>
        {
            var json = Json(File.ReadAllText(file));
            var sort =
                json["member"] is not null ? "member"
                : json["profile"] is not null ? "profile"
                : json["statistics"] is not null ? "statistics"
                : "rule";
            Assert.Equal(
                [sort],
                schemas
                    .Where(schema => schema.Value.Validate(json.ToJsonString()).Count == 0)
                    .Select(schema => schema.Key)
            );
            Assert.Empty(any.Validate(json.ToJsonString()));
        });
    }

    [Theory]
    [InlineData(true, "member: circular-cfst\ninputs: {D: 1 m, bending: included}")]
    [InlineData(false, "member: circular-cfst\ninputs: {B: 1 m}")]
    [InlineData(false, "member: circular-cfst\ninputs: {bending: include}")]
    [InlineData(true, "family: a\nedition: 1\nsteps: [{id: x, formula: 1}]")]
    [InlineData(false, "family: a\nedition: 1\nsteps: [{id: x, fromula: 1}]")]
    [InlineData(true, Statistics + "loads: [{name: Dead, nominal: 2, factor: 1.25, bias: 1.05, cov: 0.1}]")]
    [InlineData(false, Statistics + "loads: [{name: Dead, nominal: 2, factor: 1.25, bias: 1.05, cov: 10%}]")]
    [InlineData(false, Statistics + "loads: [{name: Dead, nominal: 2, bias: 1.05, cov: 0.1}]")]
    public async Task A_mistyped_key_or_choice_is_invalid(bool valid, string yaml) =>
        Assert.Equal(
            valid,
            (await JsonSchema.FromJsonAsync(Cshear.Run("rules", "schema").Output))
                .Validate(Json(yaml).ToJsonString())
                .Count == 0
        );

    /// <summary>The file as an editor sees it, with numbers, flags and nulls typed.</summary>
    private static JsonNode Json(string yaml)
    {
        return Convert(YamlReader.Read(yaml, "file", new ProblemList()));

        static JsonNode Convert(YamlNode node) =>
            node switch
            {
                YamlMap map => new JsonObject(
                    map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, Convert(entry.Value)))
                ),
                YamlList list => new JsonArray([.. list.Items.Select(Convert)]),
                YamlText { Value: var text } => text == "" ? null
                : bool.TryParse(text, out var flag) ? flag
                : int.TryParse(text, out var whole) ? whole
                : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number)
                    ? number
                : (JsonNode)text,
                _ => null,
            };
    }
}
