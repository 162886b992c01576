using System.Text.Json.Nodes;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;
using NJsonSchema;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class JsonSchemaTests
{
    private static readonly Task<JsonSchema> Schema = JsonSchema.FromJsonAsync(JsonSchemaWriter.Write());

    [Fact]
    public void The_committed_schema_is_the_validators()
    {
        string path = Repository.PathOf("data/coefficients/table.schema.json");
        if (Accepts)
        {
            File.WriteAllText(path, JsonSchemaWriter.Write());
        }

        Assert.True(
            JsonSchemaWriter.Write() == File.ReadAllText(path),
            "The table format has changed. Run these tests once with GASSTD_ACCEPT=1."
        );
    }

    [Theory]
    [MemberData(nameof(Ids), MemberType = typeof(Samples))]
    public async Task Each_built_in_table_fits_it(string id) =>
        Assert.Empty((await Schema).Validate(ToJson(BuiltIn(id))));

    [Theory]
    [InlineData("limits: {nitrogen: {max: 0.15}}", true)]
    [InlineData(
        "drop: [limits.nitrogen]\nwaive: a draft\ncoefficients: {second_virial: {rows: {H0: [1, 2, 3]}}}",
        true
    )]
    [InlineData("limts: {}", false)]
    [InlineData("limits: {nitrogen: {max: '0,15'}}", false)]
    [InlineData("limits: {nitrogen: {outside: ignore}}", false)]
    [InlineData("coefficients: {second_virial: {rows: {H0: [1, 2]}}}", false)]
    [InlineData("coefficients: {second_virial: {unit: cm3/mol}}", false)]
    [InlineData("properties: {z: {decimals: -1}}", false)]
    [InlineData("type: lower", false)]
    public async Task It_judges_an_amendment_as_the_validator_does(string lines, bool isValid)
    {
        var table = Amendment(Gerg, lines);
        Assert.Equal(isValid, TableReader.Read(table).Table is not null);
        Assert.Equal(isValid, (await Schema).Validate(ToJson(table)).Count == 0);
    }

    [Fact]
    public async Task A_table_without_a_base_must_be_whole() =>
        Assert.NotEmpty((await Schema).Validate(ToJson(new TableSource("t.yaml", "format: 1\nid: t\nequation: lng"))));

    private static string ToJson(TableSource source) => ToJson(YamlTree.Parse(source, new Faults())!)!.ToJsonString();

    private static JsonNode? ToJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Name, ToJson(entry.Value)))
            ),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            { IsBlank: true } => null,
            ScalarNode { Number: { } number } => number,
            ScalarNode { Text: "true" or "false" } flag => flag.Text == "true",
            _ => ((ScalarNode)node).Text,
        };
}
