namespace GasStandards.Files;

/// <summary>A unit that a column may have.</summary>
/// <param name="Name">Its name in the vocabulary and in messages.</param>
/// <param name="Convert">To the unit in which the library takes or gives the quantity.</param>
internal sealed record Unit(string Name, Func<double, double> Convert)
{
    public static Unit One { get; } = new("1", value => value);

    public static Unit Percent { get; } = new("%", value => MoleFraction.FromPercent(value).Fraction);

    /// <summary>Converts a difference, for which the zero of a temperature scale does not count.</summary>
    public double ConvertDifference(double value) => Convert(value) - Convert(0);
}

/// <summary>Something that a column or an argument can hold, and its units.</summary>
/// <param name="Name">The documented name.</param>
/// <param name="Units">Its units, the library's own first.</param>
/// <param name="Input">The input that it is, if it is one.</param>
/// <param name="Property">The result that it is, if it is one.</param>
internal sealed record Field(string Name, IReadOnlyList<Unit> Units, Input? Input = null, GasProperty? Property = null)
{
    // Exact by definition.
    private const double Foot = 0.3048,
        Pound = 0.45359237;

    private static readonly Unit[] Pressures =
    [
        new("MPa", value => value),
        new("kPa", value => Pressure.FromKilopascals(value).Megapascals),
        new("Pa", value => Pressure.FromPascals(value).Megapascals),
        new("hPa", value => Pressure.FromPascals(100 * value).Megapascals),
        new("bar", value => Pressure.FromBar(value).Megapascals),
        new("atm", value => Pressure.FromAtmospheres(value).Megapascals),
        new("kgf/cm2", value => Pressure.FromKilogramsForcePerSquareCentimetre(value).Megapascals),
        new("mmHg", value => Pressure.FromMillimetresOfMercury(value).Megapascals),
        new("psi", value => Pressure.FromPsi(value).Megapascals),
    ];

    private static readonly Unit[] Temperatures =
    [
        new("K", value => value),
        new("C", value => Temperature.FromCelsius(value).Kelvin),
        new("F", value => Temperature.FromFahrenheit(value).Kelvin),
        new("R", value => Temperature.FromRankine(value).Kelvin),
    ];

    private static readonly Unit[] CalorificValues =
    [
        new("MJ/m3", value => value),
        new("kJ/m3", value => value / 1000),
        new("kWh/m3", value => CalorificValue.FromKilowattHoursPerCubicMetre(value).MegajoulesPerCubicMetre),
        new("kcal/m3", value => CalorificValue.FromKilocaloriesPerCubicMetre(value).MegajoulesPerCubicMetre),
        new("Btu/ft3", value => CalorificValue.FromBtuPerCubicFoot(value).MegajoulesPerCubicMetre),
    ];

    private static readonly Unit[] Fractions = [Unit.One, Unit.Percent, new("ppm", value => value / 1e6)];

    public static Field AtmosphericPressure { get; } = new("atmospheric_pressure", Pressures);

    public static Field Reference { get; } = new("reference_conditions", [Unit.One]);

    /// <summary>The Russian name that means z in some standards and K in others.</summary>
    public static Field ZOrRatio { get; } = new("z_or_ratio", [Unit.One]);

    public static IReadOnlyDictionary<string, Field> All { get; } =
        GasStandards
            .Input.All.Select(input => new Field(
                input.Name,
                input is Component ? Fractions : UnitsLike(input.Unit),
                Input: input
            ))
            .Concat(
                GasProperty
                    .All.Where(property => GasStandards.Input.Find(property.Name) is null)
                    .Select(property => new Field(property.Name, UnitsLike(property.Unit), Property: property))
            )
            .Concat([AtmosphericPressure, Reference, ZOrRatio])
            .ToDictionary(entry => entry.Name);

    public bool IsPressure => Units == Pressures;

    /// <summary>Pressures and temperatures have no usual unit, so none is assumed.</summary>
    public bool NeedsUnit => IsPressure || Units == Temperatures;

    public bool IsResult => Property is not null || this == ZOrRatio;

    public string UnitNames => string.Join(", ", Units.Select(unit => unit == Unit.One ? "none" : unit.Name));

    private static Unit[] UnitsLike(string own) =>
        own switch
        {
            "" => [Unit.One],
            "MPa" => Pressures,
            "K" => Temperatures,
            "MJ/m3" => CalorificValues,
            "kg/m3" =>
            [
                new(own, value => value),
                new("g/cm3", value => value * 1000),
                new("lb/ft3", value => value * Pound / (Foot * Foot * Foot)),
            ],
            "kmol/m3" => [new(own, value => value), new("mol/m3", value => value / 1000)],
            "m/s" => [new(own, value => value), new("ft/s", value => value * Foot)],
            "uPa*s" =>
            [
                new(own, value => value),
                new("mPa*s", value => value * 1e3),
                new("Pa*s", value => value * 1e6),
            ],
            _ => [new(own, value => value)],
        };
}
