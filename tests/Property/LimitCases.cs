namespace GasStandards.Tests.Properties;

/// <summary>
/// A case for each limit: a line through the inputs, with ? for the one that moves. The bounds are typed from the
/// standards.
/// </summary>
internal static class LimitCases
{
    private const string Sgergs = Sgerg + " " + Chinese;
    private const string Vnics = Vnic + " " + Amended;
    private const string Aga8 = Detail + " " + Gerg08;
    private const Status Refused = Status.Refused;
    private const Status Warning = Status.Warning;
    private const int Least = -1;
    private const int Most = 1;

    public static readonly Stated[] StatedLimits =
    [
        new(Sgergs, "nitrogen", "relative_density=0.8 carbon_dioxide=0 nitrogen=?", Most, 0.5),
        new(Sgergs, "inerts", "relative_density=0.87 carbon_dioxide=0.1 nitrogen=?", Most, 0.4),
        new(Sgergs, "pipeline_nitrogen", "relative_density=0.68 carbon_dioxide=0 nitrogen=?", Most, 0.20, Warning),
        new(Sgergs, "pressure", $"{SgergGas} pressure=?", Most, 12),
        new(Sgergs, "temperature", $"{SgergGas} temperature=?", Most, 338),
        new(Sgerg, "temperature", $"{SgergGas} temperature=?", Least, 250),
        new(Chinese, "temperature", $"{SgergGas} temperature=?", Least, 263),
        new(Sgergs, "carbon_dioxide", SetA("29.5", "0.88", "?"), Most, 0.30),
        new(Sgergs, "hydrogen", SetA("34.16", "0.599", "0.016") + " hydrogen=?", Most, 0.10),
        new(Sgergs, "calorific_value", SetA("?", "0.74", "0") + " hydrogen=0.1", Least, 20),
        new(Sgergs, "calorific_value", SetA("?", "0.70", "0"), Most, 48),
        new(Sgergs, "relative_density", SetA("38.5", "?", "0") + " hydrogen=0.1", Least, 0.55),
        new(Sgergs, "relative_density", SetA("33", "?", "0.25"), Most, 0.90),
        new(Sgergs, "methane", $"{SgergGas} methane=?", Least, 0.5),
        .. Maxima(Sgergs, SgergGas, "ethane=0.20 propane=0.05 n_hexane=0.001 n_heptane=0.0005"),
        .. Maxima(Sgergs, SgergGas, "carbon_monoxide=0.03 helium=0.005 water=0.00015"),
        new(Sgergs, "butanes", $"{SgergGas} n_butane=0.005 isobutane=?", Most, 0.01),
        new(Sgergs, "pentanes", $"{SgergGas} n_pentane=0.002 isopentane=0.002 neopentane=?", Most, 0.001),
        new(Sgergs, "octanes_plus", $"{SgergGas} n_octane=0.0002 n_nonane=0.0002 n_decane=?", Most, 0.0001),
        new(Sgerg, "pipeline_temperature", $"{SgergGas} temperature=?", Least, 263, Warning),
        new(Sgergs, "pipeline_carbon_dioxide", SetA("33", "0.79", "?"), Most, 0.20, Warning),
        new(Sgergs, "pipeline_calorific_value", SetA("?", "0.72", "0.08"), Least, 30, Warning),
        new(Sgergs, "pipeline_calorific_value", SetA("?", "0.67", "0"), Most, 45, Warning),
        new(Sgergs, "pipeline_relative_density", SetA("36", "?", "0.15"), Most, 0.80, Warning),
        new(Sgergs, "pipeline_methane", $"{SgergGas} methane=?", Least, 0.7, Warning),
        new(Sgergs, "pipeline_ethane", $"{SgergGas} ethane=?", Most, 0.10, Warning),
        new(Sgergs, "pipeline_propane", $"{SgergGas} propane=?", Most, 0.035, Warning),
        new(Gerg91, "pressure", $"{Gerg91Gas} pressure=?", Least, 0.1),
        new(Gerg91, "pressure", $"{Gerg91Gas} pressure=?", Most, 7.5),
        new(Gerg91, "temperature", $"{Gerg91Gas} temperature=?", Least, 250),
        new(Gerg91, "temperature", $"{Gerg91Gas} temperature=?", Most, 350),
        new(Gerg91, "standard_density", "standard_density=? nitrogen=0 carbon_dioxide=0", Least, 0.66),
        new(Gerg91, "standard_density", "standard_density=? nitrogen=0.1 carbon_dioxide=0.15", Most, 1.05),
        .. Maxima(
            Gerg91,
            "standard_density=0.95 nitrogen=0.05 carbon_dioxide=0.05",
            "nitrogen=0.20 carbon_dioxide=0.20"
        ),
        new(Vnics, "pressure", $"{VnicGas} pressure=?", Most, 12),
        new(Vnics, "temperature", $"{VnicGas} temperature=?", Least, 240),
        new(Vnics, "temperature", $"{VnicGas} temperature=?", Most, 480),
        new(Vnics, "methane", "methane=? nitrogen=0.29 ethane=0.19 carbon_dioxide=0.02", Least, 0.5),
        .. Maxima(Vnics, "", "ethane=0.20 propane=0.05 n_butane=0.03 isobutane=0.03"),
        .. Maxima(Vnics, "", "nitrogen=0.30 carbon_dioxide=0.30 hydrogen_sulfide=0.30"),
        new(Vnics, "n_butane", "n_butane=0.025 n_pentane=?", Most, 0.005),
        new(Vnics, "other_components", "ethylene=0.004 n_hexane=0.002 helium=?", Most, 0.004),
        new(Vnics, "unlisted_components", "water=?", Most, 0, Warning),
        new(Lng, "pressure", $"{LngGas} temperature=100 pressure=?", Least, 0.1),
        new(Lng, "pressure", $"{LngGas} pressure=?", Most, 5),
        new(Lng, "temperature", $"{LngGas} temperature=?", Least, 100),
        new(Lng, "temperature", $"{LngGas} temperature=?", Most, 140),
        new(Lng, "methane", "methane=? ethane=0.065 nitrogen=0.045", Least, 0.89),
        .. Maxima(Lng, "", "ethane=0.07 propane=0.02 nitrogen=0.05 carbon_dioxide=0.0003"),
        new(Lng, "butanes", "n_butane=0.005 isobutane=?", Most, 0.004),
        new(Lng, "pentanes_plus", "n_pentane=0.001 isopentane=0.001 n_octane=0.0005 hexanes_plus=?", Most, 0.001),
        new(Lng, "nitrogen", "nitrogen=0.04 oxygen=?", Most, 0.01),
        new(Lng, "other_components", "helium=0.0005 argon=?", Most, 0.0005),
        new(Lng, "unlisted_components", "ethane=0.01 helium=?", Most, 0, Warning),
        new(Aga8, "pressure", "pressure=?", Most, 70),
        new(Aga8, "high_pressure", "pressure=?", Most, 35, Warning),
        new(Aga8, "temperature", "temperature=?", Most, 700),
        new(Aga8, "trace_components", "benzene=?", Most, 0, Warning),
        new(Detail, "temperature", "pressure=1 temperature=?", Least, 200),
        new(Detail, "usual_temperature", "temperature=?", Least, 250, Warning),
        new(Detail, "usual_temperature", "temperature=?", Most, 450, Warning),
        new(Detail, "natural_gas", "methane=? nitrogen=0.5", Least, 0.5, Warning),
        new(Gerg08, "temperature", "nitrogen=1 temperature=?", Least, 60),
        new(Gerg08, "normal_temperature", "temperature=?", Least, 90, Warning),
        new(Gerg08, "normal_temperature", "temperature=?", Most, 450, Warning),
    ];

    // The oracle says how far inside a point is; the edge lies between the two given values of the moving input.
    public static readonly Derived[] DerivedLimits =
    [
        new(Sgergs, "nitrogen", SetA("?", "0.62", "0"), 43, 46, (gas, _) => Nitrogen(gas) + 0.01),
        new(Sgergs, "nitrogen", SetA("?", "0.85", "0"), 28, 21, (gas, _) => 0.5 - Nitrogen(gas)),
        new(Sgergs, "inerts", SetA("?", "0.88", "0.1"), 27, 20.5, (gas, _) => 0.4 - Nitrogen(gas)),
        new(Sgergs, "consistent_inputs", SetA("35.8", "?", "0.1"), 0.66, 0.64, (_, x) =>
            x["relative_density"] - 0.55 - (0.97 * 0.1)
        ),
        new(Sgergs, "consistent_nitrogen", SetA("33", "?", "0.02") + " hydrogen=0.02", 0.66, 0.58, (gas, x) =>
            x["relative_density"] - (0.55 + (0.4 * Nitrogen(gas)) + (0.97 * 0.02) - (0.45 * 0.02))
        ),
        new(Sgergs, "pipeline_nitrogen", SetA("?", "0.68", "0"), 38, 31, (gas, _) => 0.2 - Nitrogen(gas), Warning),
        new(
            Sgergs,
            "nitrogen_agreement",
            $"{SgergGas} nitrogen=?",
            0.005,
            0.05,
            (gas, x) => 0.01 - (x["nitrogen"] - Nitrogen(gas)),
            Warning
        ),
        new(Gerg91, "calorific_value", "standard_density=? nitrogen=0 carbon_dioxide=0", 0.8, 1.0, (gas, _) =>
            48 - ((PlainGerg91.Gas)gas).CalorificValue
        ),
        new(Gerg91, "calorific_value", "standard_density=? nitrogen=0.2 carbon_dioxide=0.2", 1.05, 0.9, (gas, _) =>
            ((PlainGerg91.Gas)gas).CalorificValue - 20
        ),
        new(
            Gerg91,
            "light_hydrocarbon",
            "standard_density=? nitrogen=0.1 carbon_dioxide=0",
            0.75,
            0.68,
            (gas, _) => ((PlainGerg91.Gas)gas).HydrocarbonMolarMass - 15.7,
            Warning
        ),
        new(Amended, "standard_density", "nitrogen=0.1 carbon_dioxide=?", 0.2, 0.3, (gas, _) =>
            1.05 - ((PlainVnic.Gas)gas).StandardDensity
        ),
        new(Amended, "calorific_value", "ethane=? propane=0.05 n_butane=0.03 isobutane=0.03", 0.05, 0.2, (gas, _) =>
            48 - ((PlainVnic.Gas)gas).CalorificValue
        ),
        new(Amended, "calorific_value", "nitrogen=0.29 carbon_dioxide=?", 0.1, 0.2, (gas, _) =>
            ((PlainVnic.Gas)gas).CalorificValue - 20
        ),
        new(Vnics, "reduced_temperature", "hydrogen_sulfide=0.3 ethane=0.1 temperature=?", 300, 240, (gas, x) =>
            x["temperature"] - (1.05 * ((PlainVnic.Gas)gas).CriticalTemperature)
        ),
    ];

    // These mark where an equation has no value, or have no number of their own. The conformance tests cover them.
    public static readonly string[] TestedByExample =
    [
        "hydrocarbon_third_virial",
        "discriminant",
        "reduced_density",
        "equivalent_hydrocarbon",
        "reduced_temperature",
        "boiling",
        "virial_series",
        "pure_methane",
        "negative_carbon_dioxide",
        "density_agreement",
        "density_conflict",
        "near_critical",
        "low_heat_capacity",
        "unstable",
        "liquid",
        "liquid_reference",
        "vacuum",
        "reference_z",
    ];

    /// <summary>SGERG-88's inputs in the order of the standard: Hs, d and carbon dioxide.</summary>
    private static string SetA(string calorificValue, string relativeDensity, string carbonDioxide) =>
        $"calorific_value={calorificValue} relative_density={relativeDensity} carbon_dioxide={carbonDioxide}";

    private static double Nitrogen(PlainGas gas) => ((PlainSgerg88.Gas)gas).Nitrogen;

    private static IEnumerable<Stated> Maxima(string editions, string gas, string bounds) =>
        Inputs
            .Parse(bounds)
            .Select(bound => new Stated(editions, bound.Key, $"{gas} {bound.Key}=?", Most, bound.Value));

    public abstract record Line(string EditionIds, string Cause, string Template, Status Beyond)
    {
        public bool IsOf(string id) => EditionIds.Split(' ').Contains(id);

        public Point At(string id, double value)
        {
            var (_, pressure, temperature) = Typical(id);
            var gas = Inputs.Parse(Template.Replace("?", FormattableString.Invariant($"{value:R}")));
            pressure = gas.Remove("pressure", out double given) ? given : pressure;
            temperature = gas.Remove("temperature", out given) ? given : temperature;
            bool needsBalance = Generated(id).Edition.Composition is not null && !gas.ContainsKey("methane");
            return new Point(needsBalance ? gas.WithMethaneAsBalance() : gas, pressure, temperature);
        }
    }

    public sealed record Stated(
        string EditionIds,
        string Cause,
        string Template,
        int Side,
        double Bound,
        Status Beyond = Refused
    ) : Line(EditionIds, Cause, Template, Beyond);

    public sealed record Derived(
        string EditionIds,
        string Cause,
        string Template,
        double Inside,
        double Outside,
        Func<PlainGas, Dictionary<string, double>, double> Margin,
        Status Beyond = Refused
    ) : Line(EditionIds, Cause, Template, Beyond);
}
