namespace GasStandards.Oracle;

/// <summary>ISO 6976:2016. Its uncertainties are written out by hand, where the product derives them.</summary>
public sealed class PlainIso6976(PlainTable table)
{
    private static readonly Dictionary<string, double> Celsius = new()
    {
        ["0C"] = 0,
        ["15C"] = 15,
        ["60F"] = 15 + (5.0 / 9),
        ["20C"] = 20,
    };

    private static readonly Dictionary<string, string> Elements = new()
    {
        ["C"] = "carbon",
        ["H"] = "hydrogen",
        ["N"] = "nitrogen",
        ["O"] = "oxygen",
        ["S"] = "sulfur",
        ["He"] = "helium",
        ["Ne"] = "neon",
        ["Ar"] = "argon",
    };

    private readonly Dictionary<string, PlainTable> _molecules = RowsOf(table, "molecules");
    private readonly Dictionary<string, PlainTable> _factors = RowsOf(table, "summation_factors");
    private readonly Dictionary<string, PlainTable> _heats = RowsOf(table, "calorific_values");
    private readonly PlainTable _air = table["coefficients"]["air_z"];
    private readonly PlainTable _constants = table["coefficients"]["constants"];
    private readonly PlainTable _uncertainties = table["settings"]["uncertainties"];

    /// <summary>
    /// Each result by its column's name. Temperatures are named like 15C, and the pressure is in kPa.
    /// </summary>
    public Dictionary<string, PlainResult> At(
        IReadOnlyDictionary<string, double> gas,
        string combustion,
        string metering,
        double pressure
    )
    {
        double Sum(Dictionary<string, PlainTable> rows, string column) =>
            gas.Sum(x => x.Value * rows[x.Key][column].Number);
        double Variance(Dictionary<string, PlainTable> rows) => gas.Sum(x => Square(x.Value * rows[x.Key]["u"].Number));
        double OfConstant(string name) => Square(_uncertainties.Value(name) / _constants.Value(name));

        double atmospheres = pressure / (1000 * _constants.Value("reference_pressure"));
        double s = Sum(_factors, metering);
        double z = 1 - (atmospheres * s * s);
        double airZ = 1 - (atmospheres * (1 - _air.Value(metering)));
        double mass = Sum(_molecules, "molar_mass");
        double volume = z * _constants.Value("gas_constant") * (273.15 + Celsius[metering]) / pressure;
        double relativeDensity = mass / _constants.Value("air_molar_mass") * airZ / z;
        double water = Sum(_molecules, "H") / 2;
        double gross = Sum(_heats, combustion);
        double net = gross - (water * _heats["water"][combustion].Number);

        // Relative variances, which add in a product.
        double ofZ = Square(2 * atmospheres * s / z) * Variance(_factors);
        double ofMass = Elements.Sum(element =>
            Square(Sum(_molecules, element.Key) * _uncertainties.Value(element.Value) / mass)
        );
        double ofAir = OfConstant("air_molar_mass") + Square(atmospheres * _air.Value("u") / airZ);
        double ofGasConstant = OfConstant("gas_constant");
        double ofGross = Variance(_heats) / Square(gross);
        double ofNet = (Variance(_heats) + Square(water * _heats["water"]["u"].Number)) / Square(net);

        Dictionary<string, PlainResult> results = new()
        {
            ["z"] = Result(z, ofZ),
            ["molar_mass"] = Result(mass, ofMass),
            ["density"] = Result(mass / volume, ofMass + ofZ + ofGasConstant),
            ["relative_density"] = Result(relativeDensity, ofMass + ofZ + ofAir),
        };
        foreach (var (kind, heat, ofHeat) in new[] { ("", gross, ofGross), ("net_", net, ofNet) })
        {
            double ofWobbe = ofHeat + ofGasConstant + ((ofZ + ofMass + ofAir) / 4);
            results[kind + "molar_calorific_value"] = Result(heat, ofHeat);
            results[kind + "mass_calorific_value"] = Result(heat / mass, ofHeat + ofMass);
            results[kind + "calorific_value"] = Result(heat / volume, ofHeat + ofZ + ofGasConstant);
            results[kind + "wobbe_index"] = Result(heat / volume / Math.Sqrt(relativeDensity), ofWobbe);
        }

        return results;
    }

    private static Dictionary<string, PlainTable> RowsOf(PlainTable table, string block) =>
        table["coefficients"][block].Rows.ToDictionary();

    private static PlainResult Result(double value, double relativeVariance) =>
        new(value, 100 * Math.Sqrt(relativeVariance));

    private static double Square(double value) => value * value;
}
