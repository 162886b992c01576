using System.Globalization;

namespace GasStandards.Tests;

/// <summary>Compares a method with what a release gave. It needs no test library, and runs on every platform.</summary>
internal static class ReleasedResults
{
    private const int RowsInFile = 24;

    // The order of operations may change between releases.
    private const double Rounding = 1e-10;

    /// <summary>The values that differ, for one point, a batch of one gas, or a batch of many.</summary>
    public static IEnumerable<string> Misses(Method method, string folder)
    {
        var rows = Read(Path.Combine(folder, method.Edition.Id + ".csv"));
        string[] names = [.. method.Edition.Properties.Select(rules => rules.Property.Name)];
        GasAnalysis[] gases = [.. rows.Select(AnalysisOf)];
        Pressure[] pressures = [.. rows.Select(row => Pressure.FromMegapascals(StateOf(row, "pressure")))];
        Temperature[] temperatures = [.. rows.Select(row => Temperature.FromKelvin(StateOf(row, "temperature")))];
        double[] ofManyGases = new double[rows.Count * names.Length];
        method.Evaluate(gases, pressures, temperatures, ofManyGases, new Status[rows.Count]);
        for (int point = 0; point < RowsInFile; point++)
        {
            var gas = method.Prepare(gases[point]);
            double[] alone = new double[names.Length];
            double[] ofOneGas = new double[ofManyGases.Length];
            gas.Compute(pressures[point], temperatures[point], alone);
            gas.Evaluate(pressures, temperatures, ofOneGas, new Status[rows.Count]);
            for (int index = 0; index < names.Length; index++)
            {
                double released = Number(rows[point][names[index]]);
                int place = point * names.Length + index;
                double[] found = [alone[index], ofOneGas[place], ofManyGases[place]];
                if (!found.All(value => Math.Abs(value - released) <= Rounding * Math.Abs(released)))
                {
                    yield return $"{method}, row {point + 1}: {names[index]} was {released}, "
                        + $"and is {string.Join(", ", found)}.";
                }
            }
        }
    }

    private static List<Dictionary<string, string>> Read(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        var columns = Enumerable.Range(0, lines[0].Length).ToDictionary(column => lines[0][column].Split(' ')[0]);
        return [.. lines.Skip(1).Select(cells => columns.ToDictionary(each => each.Key, each => cells[each.Value]))];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double StateOf(Dictionary<string, string> row, string name) =>
        row.TryGetValue(name, out string? text) ? Number(text) : 0;

    // ISO 6976 gives the calorific value and the relative density that other methods take.
    private static GasAnalysis AnalysisOf(Dictionary<string, string> row)
    {
        bool hasConditions = row.TryGetValue("reference_conditions", out string? conditions);
        var gas = new GasAnalysis
        {
            ReferenceConditions = hasConditions ? ReferenceConditions.Parse(conditions!) : null,
        };
        foreach (var cell in row)
        {
            if (Input.Find(cell.Key) is { DescribesGas: true } input && (input is Component || !hasConditions))
            {
                gas[input] = Number(cell.Value);
            }
        }

        return gas;
    }
}
