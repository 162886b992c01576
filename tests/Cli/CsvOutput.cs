using System.Globalization;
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

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column].Replace(',', '.'), CultureInfo.InvariantCulture);

    /// <summary>One member of every row of a JSON result; NaN where it is null.</summary>
    public static double[] Column(this ToolResult result, string name)
    {
        Assert.True(result.ExitCode is 0 or 1, result.Error);
        return
        [
            .. result
                .Json.GetProperty("rows")
                .EnumerateArray()
                .Select(row => row.GetProperty(name))
                .Select(value =>
                    value.ValueKind == System.Text.Json.JsonValueKind.Null ? double.NaN : value.GetDouble()
                ),
        ];
    }

    /// <summary>Asserts that the run stopped as a wrong call, wrote no result, and said each of these things.</summary>
    public static void AssertStopped(this ToolResult result, params string[] words)
    {
        Assert.True(result.ExitCode == 2, $"Exit code {result.ExitCode}. {result.Error}");
        Assert.Empty(result.Output);
        Assert.All(words, word => Assert.Contains(word, result.Error));
    }
}

/// <summary>Inputs of the standards' printed examples.</summary>
internal static class Printed
{
    /// <summary>Gas 1 of GOST R 8.769-2011 table C.1.</summary>
    public static readonly string[] Gas1 = ["calorific_value=40.66", "relative_density=0.581", "carbon_dioxide=0.006"];

    /// <summary>Table C.2, at 60 bar and -3.15 °C.</summary>
    public const double Gas1Z = 0.84084;

    /// <summary>Half a unit of that table's last digit.</summary>
    public const double Tolerance = 5e-6;

    public static string Sample(string name) => Path.Combine(Tool.RepositoryRoot, "samples", "data", name);

    /// <summary>Runs SGERG-88 for gas 1 on a piped file of states.</summary>
    public static ToolResult Gas1On(string file, params string[] options) =>
        Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1, .. options]);

    public static ToolResult Gas1At(params string[] arguments) => Tool.Run(["calc", "sgerg88", .. Gas1, .. arguments]);
}
