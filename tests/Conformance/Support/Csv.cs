using System.Globalization;

namespace GasStandards.Tests;

/// <summary>Plain files of numbers, in the repository or in the folder of outside data.</summary>
internal static class Csv
{
    /// <summary>The folder of outside data, or null.</summary>
    public static string? DataFolder { get; } = Environment.GetEnvironmentVariable("GASSTD_DATA");

    public static List<Dictionary<string, double>> ReadData(string file) => Read(Path.Combine(DataFolder!, file));

    /// <summary>Each row by its columns' names, without their units. Percent becomes parts of one.</summary>
    public static List<Dictionary<string, double>> Read(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells, Cell).ToDictionary())];
    }

    /// <summary>The cells of a row that describe the gas.</summary>
    public static GasAnalysis Gas(this Dictionary<string, double> row) =>
        row.Where(cell => Input.Find(cell.Key) is not null).ToDictionary().ToAnalysis();

    private static (string Name, double Value) Cell(string header, string text)
    {
        double whole = header.EndsWith("[%]", StringComparison.Ordinal) ? 100 : 1;
        return (header.Split(' ')[0], double.Parse(text, CultureInfo.InvariantCulture) / whole);
    }
}

/// <summary>A theory that is skipped without the outside data.</summary>
internal sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() =>
        Skip = string.IsNullOrEmpty(Csv.DataFolder) ? "GASSTD_DATA names no folder of reference data." : null;
}

/// <summary>A fact that is skipped without the outside data.</summary>
internal sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = new DataTheoryAttribute().Skip;
}
