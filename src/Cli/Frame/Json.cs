using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using GasStandards.Model.Steps;

namespace GasStandards.Cli.Frame;

/// <summary>The option <c>--format text|json</c>.</summary>
internal sealed class FormatOption : Option<string>
{
    public FormatOption()
        : base("--format")
    {
        Description = "The form of the result.";
        DefaultValueFactory = _ => "text";
        AcceptOnlyFromAmong("text", "json");
    }

    public bool IsJson(ParseResult call) => call.GetValue(this) == "json";
}

/// <summary>
/// JSON as every command writes it: readable in any script, with null for a number that is not finite.
/// </summary>
internal static class Json
{
    public static JsonWriterOptions Options { get; } =
        new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    public static void Write(Stream output, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(output, Options))
        {
            write(json);
        }

        output.Write("\n"u8);
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>Writes an array with one object for each item.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeMembers
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes what names a step into an open object.</summary>
    public static void WriteStep(this Utf8JsonWriter json, StepDefinition step)
    {
        json.WriteString("name", step.Name);
        json.WriteString("symbol", step.Symbol);
        json.WriteString("clause", step.Clause);
        json.WriteString("unit", step.Unit);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
