namespace GasStandards.Files.Notation;

/// <summary>Something that a column or an argument can hold, and its units.</summary>
/// <remarks>The library's own unit is the first.</remarks>
internal sealed class Field(string name, IReadOnlyList<Unit> units, Input? input = null)
{
    private const int CarbonsOfButane = 4;

    // The normal alkanes in their order, from butane on.
    private static readonly Input[] Alkanes =
    [
        .. Input.All.Where(each => each.Name.StartsWith("n_", StringComparison.Ordinal)),
    ];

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

    public static Field Pressure { get; } = Of(Input.Pressure);

    public static Field Temperature { get; } = Of(Input.Temperature);

    public string Name => name;

    public IReadOnlyList<Unit> Units => units;

    /// <summary>The input that it is, if it is one.</summary>
    public Input? Input => input;

    /// <summary>The result that it is, if any. A calorific value is one method's input and another's result.</summary>
    public GasProperty? Property { get; } = GasProperty.Find(name);

    public bool IsComponent => Input is Component;

    /// <summary>True for C6+ to C10+. The <see cref="Input"/> of all but the first is their lightest member.</summary>
    public bool IsHeavyEnd => name.EndsWith("s_plus", StringComparison.Ordinal);

    /// <summary>The atoms of carbon in a normal alkane or in a heavy end's lightest member; else three.</summary>
    public int Carbons =>
        CarbonsOfButane + Array.IndexOf(Alkanes, input == Component.HexanesPlus ? Component.NHexane : input);

    /// <summary>Whether it belongs to an analysis, and not to a reading or a result.</summary>
    public bool DescribesGas => Input is { DescribesGas: true } || this == NormalDensity;

    /// <summary>Pressures, temperatures and volumes have no usual unit, so none is assumed.</summary>
    public bool NeedsUnit => Units == Unit.Pressures || Units == Unit.Temperatures || Units == Unit.Volumes;

    public bool IsOnlyResult => Input is null && (Property is not null || this == ZOrRatio);

    public string UnitNames => string.Join(", ", Units.Select(unit => unit == Unit.One ? "none" : unit.Name));

    public static Field Of(Input input) => All[input.Name];

    public bool IsUnit(string text) => new Meaning(this).With(text)?.Unit is not null;

    public override string ToString() => Name;

    private static Dictionary<string, Field> Catalogue()
    {
        static Field HeavyEnd(Input alkane) => new($"{alkane.Name[2..]}s_plus", Unit.Fractions, alkane);
        static Field OfInput(Input input) =>
            new(input.Name, input is Component ? Unit.Fractions : Unit.Like(input.Unit), input);

        Input[] lightest = [Component.NHeptane, Component.NOctane, Component.NNonane, Component.NDecane];
        Field[] own = [AtmosphericPressure, NormalDensity, Volume, Time, Reference, ZOrRatio];
        var results = GasProperty.All.Select(result => new Field(result.Name, Unit.Like(result.Unit)));
        Field[] all = [.. Input.All.Select(OfInput), .. lightest.Select(HeavyEnd), .. results, .. own];
        return all.DistinctBy(field => field.Name).ToDictionary(field => field.Name);
    }
}
