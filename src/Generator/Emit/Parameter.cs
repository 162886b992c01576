using GasStandards.Model;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>A parameter of a generated public method.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type, with any attribute and modifier.</param>
/// <param name="Doc">Its documentation.</param>
internal sealed record Parameter(string Name, string Type, string Doc)
{
    /// <summary>Its default value; null if it is required.</summary>
    public string? Default { get; init; }

    /// <summary>The member of its type that gives the plain number, with the dot.</summary>
    public string Member { get; init; } = "";

    /// <summary>Its value as the equation takes it.</summary>
    public string AsDouble => Name + Member;

    public static Parameter[] State(Edition edition) =>
        edition.TakesState ? [For(edition, Input.Pressure), For(edition, Input.Temperature)] : [];

    public static Parameter For(Edition edition, Input input)
    {
        var (type, member, doc) = Describe(input);
        return new(Names.Camel(input.Name), type, doc + RangeOf(edition, input)) { Member = member };
    }

    /// <summary>The declarations, with the optional ones last.</summary>
    public static string List(IEnumerable<Parameter> parameters) =>
        string.Join(", ", InOrder(parameters).Select(each => each.Declaration));

    public static void Document(CodeWriter code, IEnumerable<Parameter> parameters)
    {
        foreach (var parameter in InOrder(parameters))
        {
            code.Doc("param", parameter.Doc, $"name=\"{parameter.Name}\"");
        }
    }

    private string Declaration => Default is null ? $"{Type} {Name}" : $"{Type} {Name} = {Default}";

    private static IEnumerable<Parameter> InOrder(IEnumerable<Parameter> parameters) =>
        parameters.OrderBy(each => each.Default is not null);

    private static (string Type, string Member, string Doc) Describe(Input input)
    {
        Dictionary<Input, (string, string, string)> bulk = new()
        {
            [Input.Pressure] = (Runtime + "Pressure", ".Megapascals", "The absolute pressure."),
            [Input.Temperature] = (Runtime + "Temperature", ".Kelvin", "The temperature."),
            [Input.CalorificValue] = (
                Runtime + "CalorificValue",
                ".MegajoulesPerCubicMetre",
                "The superior calorific value."
            ),
            [Input.StandardDensity] = (
                Runtime + "Density",
                ".KilogramsPerCubicMetre",
                "The density at 20 °C and 101.325 kPa."
            ),
            [Input.RelativeDensity] = ("double", "", "The density relative to air."),
        };
        return input is Component
            ? (Runtime + "MoleFraction", ".Fraction", $"The mole fraction of {input.Name.Replace('_', ' ')}.")
            : bulk[input];
    }

    /// <summary>The range that the edition refuses an input outside of, as a sentence.</summary>
    private static string RangeOf(Edition edition, Input input)
    {
        var refusing = edition.Limits.Where(limit => limit.Severity == Severity.OutOfRange);
        var own = refusing.FirstOrDefault(limit => limit.Range.Quantity == input.Name);
        return own is null ? "" : $" Valid: {own.Range.Describe(input.Unit)} ({own.Clause}).";
    }
}
