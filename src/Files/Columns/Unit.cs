namespace GasStandards.Files;

/// <summary>A unit that a column may have.</summary>
/// <param name="Name">Its name in the vocabulary and in messages.</param>
/// <param name="Convert">To the unit in which the library takes or gives the quantity.</param>
internal sealed record Unit(string Name, Func<double, double> Convert)
{
    // Exact by definition.
    private const double Foot = 0.3048;
    private const double CubicFoot = Foot * Foot * Foot;
    private const double Pound = 0.45359237;
    private const double PascalsPerMillimetreOfWater = 9.80665;

    public static Unit One { get; } = Own("1");

    public static Unit Percent { get; } = new("%", value => MoleFraction.FromPercent(value).Fraction);

    public static IReadOnlyList<Unit> Fractions { get; } = [One, Percent, new("ppm", value => value / 1e6)];

    public static IReadOnlyList<Unit> Pressures { get; } =
    [
        Own("MPa"),
        new("kPa", value => Pressure.FromKilopascals(value).Megapascals),
        new("Pa", value => Pressure.FromPascals(value).Megapascals),
        new("hPa", value => Pressure.FromPascals(100 * value).Megapascals),
        new("bar", value => Pressure.FromBar(value).Megapascals),
        new("atm", value => Pressure.FromAtmospheres(value).Megapascals),
        new("kgf/cm2", value => Pressure.FromKilogramsForcePerSquareCentimetre(value).Megapascals),
        new("mmHg", value => Pressure.FromMillimetresOfMercury(value).Megapascals),
        new("mmH2O", value => Pressure.FromPascals(PascalsPerMillimetreOfWater * value).Megapascals),
        new("psi", value => Pressure.FromPsi(value).Megapascals),
    ];

    public static IReadOnlyList<Unit> Temperatures { get; } =
    [
        Own("K"),
        new("C", value => Temperature.FromCelsius(value).Kelvin),
        new("F", value => Temperature.FromFahrenheit(value).Kelvin),
        new("R", value => Temperature.FromRankine(value).Kelvin),
    ];

    public static IReadOnlyList<Unit> Volumes { get; } =
    [Own("m3"), new("1000 m3", value => value * 1000), new("ft3", value => value * CubicFoot)];

    private static IReadOnlyList<Unit> CalorificValues { get; } =
    [
        Own("MJ/m3"),
        new("kJ/m3", value => value / 1000),
        new("kWh/m3", value => CalorificValue.FromKilowattHoursPerCubicMetre(value).MegajoulesPerCubicMetre),
        new("kcal/m3", value => CalorificValue.FromKilocaloriesPerCubicMetre(value).MegajoulesPerCubicMetre),
        new("Btu/ft3", value => CalorificValue.FromBtuPerCubicFoot(value).MegajoulesPerCubicMetre),
    ];

    /// <summary>The library's own unit of a quantity, and then the others of its kind.</summary>
    public static IReadOnlyList<Unit> Like(string own) =>
        own switch
        {
            "" => [One],
            "MPa" => Pressures,
            "K" => Temperatures,
            "MJ/m3" => CalorificValues,
            "kg/m3" =>
            [
                Own(own),
                new("g/cm3", value => value * 1000),
                new("lb/ft3", value => value * Pound / CubicFoot),
            ],
            "kmol/m3" => [Own(own), new("mol/m3", value => value / 1000)],
            "m/s" => [Own(own), new("ft/s", value => value * Foot)],
            "uPa*s" => [Own(own), new("mPa*s", value => value * 1e3), new("Pa*s", value => value * 1e6)],
            "K/MPa" => [Own(own), new("K/bar", value => value * 10), new("K/kPa", value => value * 1000)],
            _ => [Own(own)],
        };

    /// <summary>Converts a difference, for which the zero of a temperature scale does not count.</summary>
    public double ConvertDifference(double value) => Convert(value) - Convert(0);

    private static Unit Own(string name) => new(name, value => value);
}
