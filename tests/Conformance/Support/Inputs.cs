using System.Globalization;

namespace GasStandards.Tests;

/// <summary>Inputs by column name, the one form that the product and the oracle can both be given.</summary>
internal static class Inputs
{
    /// <summary>Reads text such as "methane=0.9 ethane=0.1". Of two values for one name, the later counts.</summary>
    public static Dictionary<string, double> Parse(string text)
    {
        Dictionary<string, double> inputs = [];
        foreach (string entry in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] pair = entry.Split('=');
            inputs[pair[0]] = double.Parse(pair[1], CultureInfo.InvariantCulture);
        }

        return inputs;
    }

    public static GasAnalysis Analysis(string text, string? conditions = null)
    {
        var analysis = Parse(text).ToAnalysis();
        analysis.ReferenceConditions = conditions is null ? null : ReferenceConditions.Parse(conditions);
        return analysis;
    }

    public static string Show(this IReadOnlyDictionary<string, double> inputs) =>
        string.Join(' ', inputs.Select(input => FormattableString.Invariant($"{input.Key}={input.Value:R}")));

    public static Dictionary<string, double> With(
        this IReadOnlyDictionary<string, double> inputs,
        string name,
        double value
    ) => new(inputs) { [name] = value };

    public static Dictionary<string, double> WithMethaneAsBalance(this IReadOnlyDictionary<string, double> inputs) =>
        inputs.With("methane", 1 - inputs.Where(input => input.Key != "methane").Sum(input => input.Value));

    /// <summary>The inputs that describe the gas; a pressure or a temperature among them is left out.</summary>
    public static GasAnalysis ToAnalysis(this IReadOnlyDictionary<string, double> inputs) =>
        inputs
            .Where(input => Input.Find(input.Key)!.DescribesGas)
            .Aggregate(new GasAnalysis(), (analysis, input) => analysis.With(Input.Find(input.Key)!, input.Value));
}
