using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GasStandards.Model.Equations;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Tests.Generator;

/// <summary>Writes <c>table.schema.json</c> from the validator's own shapes.</summary>
internal sealed class JsonSchemaWriter
{
    // A schema this long or longer stands once, under "definitions".
    private const int LongestInline = 120;

    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Dictionary<string, string> _names = [];

    public static string Write()
    {
        var writer = new JsonSchemaWriter();
        var equations = Equation.All.Select(writer.Of).ToList();
        return $$"""
            {
              "$schema": "http://json-schema.org/draft-07/schema#",
              "title": "GasStandards table, format {{TableReader.FormatVersion}}",
              "description": "Written from the validator, which checks more: see docs/reference/table-format.md.",
              "anyOf": {{new JsonArray([.. equations]).ToJsonString()}},
              "definitions": {
            {{string.Join(",\n", writer._names.Select(pair => $"    \"{pair.Value}\": {pair.Key}"))}}
              }
            }

            """;
    }

    private static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];

    private static JsonObject Type(params string[] types) =>
        new() { ["type"] = types.Length == 1 ? types[0] : Words(types) };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonObject Closed(string kind, IEnumerable<(string Key, JsonNode Schema)> entries) =>
        new()
        {
            ["type"] = "object",
            [kind] = new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Schema))),
            ["additionalProperties"] = false,
        };

    // An amendment holds only what differs, so no key is required below the top.
    private JsonObject Of(Equation equation)
    {
        var shape = TableShape.For(equation);
        var ownName = TableShape.EquationName with { Words = [equation.Name] };
        var fields = shape.Fields.Select(known => known.Name == "equation" ? known with { Shape = ownName } : known);
        var required = shape.Fields.Where(known => known.WhenMissing is not null).Select(known => known.Name);
        var schema = Of(shape with { Fields = [.. fields] }, "");
        schema["required"] = Words(["format", "id"]);
        schema["anyOf"] = new JsonArray(
            new JsonObject { ["required"] = Words(["extends"]) },
            new JsonObject { ["required"] = Words(required) }
        );
        return Shared(schema, equation.Name);
    }

    private JsonObject Of(Shape shape, string name) =>
        shape switch
        {
            { MayBeBlank: true } => AnyOf(Of(shape with { MayBeBlank = false }, name), Type("null")),
            NumberShape { MayBeNegative: true } => Type("number"),
            NumberShape number => new()
            {
                ["type"] = number.IsWhole ? "integer" : "number",
                [number.MayBeZero ? "minimum" : "exclusiveMinimum"] = 0,
            },
            TextShape { Pattern: null } => Type("string", "number"),
            TextShape text => new() { ["type"] = "string", ["pattern"] = text.Pattern },
            ChoiceShape { Words: ["true", "false"] } => Type("boolean"),
            ChoiceShape choice => new() { ["enum"] = Words(choice.Words) },
            NumberOrQuantityShape either => AnyOf(Of(either.Number, name), Part(either.Quantity, "quantity")),
            EitherShape either => AnyOf(Part(either.First, name), Part(either.Second, name)),
            AnyRowShape => Type("array"),
            ListShape list => new()
            {
                ["type"] = "array",
                ["items"] = Part(list.Item, name + "_item"),
                ["minItems"] = 1,
            },
            RowShape row => new()
            {
                ["type"] = "array",
                ["items"] =
                    row.Cells.Distinct().Count() == 1
                        ? Part(row.Cells[0], name + "_cell")
                        : new JsonArray([.. row.Cells.Select(cell => Part(cell, name + "_cell"))]),
                ["minItems"] = row.Cells.Count,
                ["maxItems"] = row.Cells.Count,
            },
            RecordShape record => Closed(
                "properties",
                record.Fields.Select(known => (known.Name, (JsonNode)Described(known, name)))
            ),
            DictionaryShape { Key: ChoiceShape keys } map => Closed(
                "properties",
                keys.Words.Select(key => (key, (JsonNode)Part(map.Value, name + "_entry")))
            ),
            DictionaryShape { Key: TextShape keys } map => Closed(
                "patternProperties",
                [(keys.Pattern ?? ".", Part(map.Value, name + "_entry"))]
            ),
            _ => throw new NotSupportedException($"The JSON schema has no form for {shape.GetType().Name}."),
        };

    private JsonObject Described(Field known, string parent)
    {
        string name = known.Name is "rows" or "values" or "columns" ? $"{parent}_{known.Name}" : known.Name;
        var schema = Of(known.Shape, name);
        schema["description"] = known.Description;
        return Shared(schema, name);
    }

    private JsonObject Part(Shape shape, string name) => Shared(Of(shape, name), name);

    private JsonObject Shared(JsonObject schema, string wanted)
    {
        string text = schema.ToJsonString(Plain);
        if (text.Length < LongestInline)
        {
            return schema;
        }

        if (!_names.TryGetValue(text, out string? name))
        {
            var candidates = Enumerable.Range(2, _names.Count).Select(count => $"{wanted}_{count}").Prepend(wanted);
            name = candidates.First(free => !_names.ContainsValue(free));
            _names[text] = name;
        }

        return new() { ["$ref"] = "#/definitions/" + name };
    }
}
