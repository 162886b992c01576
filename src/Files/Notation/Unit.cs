namespace GasStandards.Files.Notation;

/// <summary>A unit that a column may have.</summary>
/// <param name="Name">Its name in the vocabulary and in messages.</param>
/// <param name="Convert">To the unit in which the library takes or gives the quantity.</param>
internal sealed record Unit(string Name, Func<double, double> Convert)
{
    // Exact by definition. The Btu is the International Table's, and 760 mm of mercury are one atmosphere.
    private const double Foot = 0.3048;
    private const double MillimetresPerInch = 25.4;
    private const double CubicFoot = Foot * Foot * Foot;
    private const double Pound = 0.45359237;
    private const double PascalsPerMillimetreOfWater = 9.80665;
    private const double KilojoulesPerKilogramPerBtuPerPound = 2.326;
    private const double MegajoulesPerBtu = KilojoulesPerKilogramPerBtuPerPound * Pound / 1000;

    public static Unit One { get; } = Times("1", 1);

    public static Unit Percent { get; } = new("%", value => MoleFraction.FromPercent(value).Fraction);

    public static IReadOnlyList<Unit> Fractions { get; } = [One, Percent, new("ppm", value => value / 1e6)];

    public static IReadOnlyList<Unit> Pressures { get; } =
    [
        Times("MPa", 1),
        new("kPa", value => Pressure.FromKilopascals(value).Megapascals),
        new("Pa", value => Pressure.FromPascals(value).Megapascals),
        new("hPa", value => Pressure.FromPascals(100 * value).Megapascals),
        new("bar", value => Pressure.FromBar(value).Megapascals),
        new("atm", value => Pressure.FromAtmospheres(value).Megapascals),
        new("kgf/cm2", value => Pressure.FromKilogramsForcePerSquareCentimetre(value).Megapascals),
        new("mmHg", value => Pressure.FromMillimetresOfMercury(value).Megapascals),
        new("inHg", value => Pressure.FromMillimetresOfMercury(MillimetresPerInch * value).Megapascals),
        new("mmH2O", value => Pressure.FromPascals(PascalsPerMillimetreOfWater * value).Megapascals),
        new("psi", value => Pressure.FromPsi(value).Megapascals),
    ];

    public static IReadOnlyList<Unit> Temperatures { get; } =
    [
        Times("K", 1),
        new("C", value => Temperature.FromCelsius(value).Kelvin),
        new("F", value => Temperature.FromFahrenheit(value).Kelvin),
        new("R", value => Temperature.FromRankine(value).Kelvin),
    ];

    public static IReadOnlyList<Unit> Volumes { get; } =
    [
        Times("m3", 1),
        Times("1000 m3", 1000),
        Times("ft3", CubicFoot),
        Times("Mcf", 1e3 * CubicFoot),
        Times("MMcf", 1e6 * CubicFoot),
    ];

    // Each kind starts with the library's own unit.
    private static IReadOnlyList<Unit>[] Kinds { get; } =
    [
        Pressures,
        Temperatures,
        Volumes,
        [
            Times("MJ/m3", 1),
            new("kJ/m3", value => value / 1000),
            new("kWh/m3", value => CalorificValue.FromKilowattHoursPerCubicMetre(value).MegajoulesPerCubicMetre),
            new("kcal/m3", value => CalorificValue.FromKilocaloriesPerCubicMetre(value).MegajoulesPerCubicMetre),
            new("Btu/ft3", value => CalorificValue.FromBtuPerCubicFoot(value).MegajoulesPerCubicMetre),
        ],
        [Times("kg/m3", 1), Times("g/cm3", 1000), new("lb/ft3", value => value * Pound / CubicFoot)],
        [Times("kmol/m3", 1), new("mol/m3", value => value / 1000)],
        [Times("m/s", 1), Times("ft/s", Foot)],
        [Times("uPa*s", 1), Times("mPa*s", 1e3), Times("Pa*s", 1e6)],
        [Times("K/MPa", 1), Times("K/bar", 10), Times("K/kPa", 1000)],
        [Times("J/mol", 1), Times("kJ/mol", 1000)],
        [Times("MJ/kg", 1), Times("kWh/kg", 3.6), Times("Btu/lb", MegajoulesPerBtu / Pound)],
        [Times("kg", 1), Times("tonne", 1000), Times("lb", Pound)],
        [
            Times("MJ", 1),
            Times("GJ", 1000),
            Times("kWh", 3.6),
            Times("MWh", 3600),
            Times("Gcal", 4186.8),
            Times("Btu", MegajoulesPerBtu),
            Times("therm", 1e5 * MegajoulesPerBtu),
            Times("MMBtu", 1e6 * MegajoulesPerBtu),
        ],
    ];

    public static IEnumerable<Unit> OfResults => Kinds.SelectMany(kind => kind);

    /// <summary>The library's own unit of a quantity, and then the others of its kind.</summary>
    public static IReadOnlyList<Unit> Like(string own) =>
        own.Length == 0 ? [One] : Array.Find(Kinds, kind => kind[0].Name == own) ?? [Times(own, 1)];

    /// <summary>Converts a difference, for which the zero of a temperature scale does not count.</summary>
    public double ConvertDifference(double value) => Convert(value) - Convert(0);

    /// <summary>The reverse of <see cref="Convert"/>. A wide step gives the unit's size to the last digit.</summary>
    public double Express(double value) => (value - Convert(0)) / (ConvertDifference(1 << 20) / (1 << 20));

    private static Unit Times(string name, double factor) => new(name, value => value * factor);
}
