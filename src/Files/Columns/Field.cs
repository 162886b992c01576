namespace GasStandards.Files;

/// <summary>Something that a column or an argument can hold, and its units.</summary>
/// <param name="name">The documented name.</param>
/// <param name="units">Its units, the library's own first.</param>
internal sealed class Field(string name, IReadOnlyList<Unit> units)
{
    public static Field AtmosphericPressure { get; } = new("atmospheric_pressure", Unit.Pressures);

    /// <summary>The density at 0 °C and 101.325 kPa, which may stand in for the relative density.</summary>
    public static Field NormalDensity { get; } = new("normal_density", Unit.Like("kg/m3"));

    /// <summary>What flowed in one interval, at its own pressure and temperature.</summary>
    public static Field Volume { get; } = new("volume", Unit.Volumes);

    /// <summary>A date, a time of day or both.</summary>
    public static Field Time { get; } = new("time", [Unit.One]);

    public static Field Reference { get; } = new("reference_conditions", [Unit.One]);

    /// <summary>The Russian name that means z in some standards and K in others.</summary>
    public static Field ZOrRatio { get; } = new("z_or_ratio", [Unit.One]);

    public static IReadOnlyDictionary<string, Field> All { get; } = Catalogue();

    public string Name => name;

    public IReadOnlyList<Unit> Units => units;

    /// <summary>The input that it is, if it is one.</summary>
    public Input? Input { get; private init; }

    /// <summary>
    /// The result that it is, if it is one. A calorific value is one method's input and another's result.
    /// </summary>
    public GasProperty? Property { get; private init; }

    public bool IsComponent => Input is Component;

    /// <summary>Whether it belongs to an analysis, and not to a reading or a result.</summary>
    public bool DescribesGas => Input is { DescribesGas: true } || this == NormalDensity;

    /// <summary>Pressures, temperatures and volumes have no usual unit, so none is assumed.</summary>
    public bool NeedsUnit => Units == Unit.Pressures || Units == Unit.Temperatures || Units == Unit.Volumes;

    public bool IsOnlyResult => Input is null && (Property is not null || this == ZOrRatio);

    public string UnitNames => string.Join(", ", Units.Select(unit => unit == Unit.One ? "none" : unit.Name));

    public static Field Of(Input input) => All[input.Name];

    public override string ToString() => Name;

    private static Dictionary<string, Field> Catalogue()
    {
        Field[] own = [AtmosphericPressure, NormalDensity, Volume, Time, Reference, ZOrRatio];
        var inputs = GasStandards.Input.All.Select(input => new Field(
            input.Name,
            input is Component ? Unit.Fractions : Unit.Like(input.Unit)
        )
        {
            Input = input,
            Property = GasProperty.Find(input.Name),
        });
        var results = GasProperty.All.Select(result => new Field(result.Name, Unit.Like(result.Unit))
        {
            Property = result,
        });
        return inputs.Concat(results).Concat(own).DistinctBy(field => field.Name).ToDictionary(field => field.Name);
    }
}
