using System.Globalization;
using System.Text.Json;
using Microsoft.VisualBasic.FileIO;

namespace GasStandards.Tests.Cli;

/// <summary>Reads calc's output with a parser that is not the tool's.</summary>
internal static class CsvOutput
{
    public static List<Dictionary<string, string>> Rows(this ToolResult result, string delimiter = ",")
    {
        Assert.True(result.ExitCode is 0 or 1, result.Error);
        using var parser = new TextFieldParser(new StringReader(result.Output.TrimStart('\uFEFF')))
        {
            Delimiters = [delimiter],
            TrimWhiteSpace = false,
        };
        string[] header = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(header.Length, cells.Length);
            rows.Add(header.Zip(cells).ToDictionary());
        }

        return rows;
    }

    /// <summary>The only row.</summary>
    public static Dictionary<string, string> Row(this ToolResult result, string delimiter = ",") =>
        Assert.Single(result.Rows(delimiter));

    public static IEnumerable<string> Statuses(this ToolResult result, string delimiter = ",") =>
        result.Rows(delimiter).Select(row => row["status"]);

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column].Replace(',', '.'), CultureInfo.InvariantCulture);

    /// <summary>One member of every row of a JSON result; NaN where it is null.</summary>
    public static double[] Column(this ToolResult result, string name)
    {
        Assert.True(result.ExitCode is 0 or 1, result.Error);
        var values = result.Json.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty(name));
        return [.. values.Select(value => value.ValueKind == JsonValueKind.Null ? double.NaN : value.GetDouble())];
    }

    /// <summary>Asserts that the run stopped as a wrong call, wrote no result, and said each of these things.</summary>
    public static void AssertStopped(this ToolResult result, params string[] words)
    {
        Assert.True(result.ExitCode == 2, $"Exit code {result.ExitCode}. {result.Error}");
        Assert.Empty(result.Output);
        Assert.All(words, word => Assert.Contains(word, result.Error));
    }
}
