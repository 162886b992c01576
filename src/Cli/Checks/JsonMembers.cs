using System.Text.Json;
using GasStandards.Model.Tables;

namespace GasStandards.Cli.Checks;

/// <summary>Members that the JSON of several commands has.</summary>
internal static class JsonMembers
{
    public static string InSnakeCase(this Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    public static void WriteEdition(this Utf8JsonWriter json, Edition edition)
    {
        json.WriteString("method", edition.Id);
        json.WriteString("fingerprint", edition.Fingerprint);
    }

    public static void WritePosition(this Utf8JsonWriter json, Position position)
    {
        json.WriteString("file", position.File);
        json.WriteNumber("line", position.Line);
        json.WriteNumber("column", position.Column);
    }
}
