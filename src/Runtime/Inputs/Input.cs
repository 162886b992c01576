namespace GasStandards;

/// <summary>
/// A measured value that a method takes: the state, a bulk property of the gas, or a <see cref="Component"/>.
/// </summary>
public class Input
{
    internal const int GasInputCount = Component.Count + 3;

    private protected Input(int index, string name, string unit)
    {
        Index = index;
        Name = name;
        Unit = unit;
        Bit = IsRare ? 0 : 1UL << index;
    }

    /// <summary>The superior calorific value, Hs.</summary>
    public static Input CalorificValue { get; } = new(Component.Count, "calorific_value", "MJ/m3");

    /// <summary>The density relative to air, d.</summary>
    public static Input RelativeDensity { get; } = new(Component.Count + 1, "relative_density", "");

    /// <summary>The density at 20 °C and 101.325 kPa, ρc.</summary>
    public static Input StandardDensity { get; } = new(Component.Count + 2, "standard_density", "kg/m3");

    /// <summary>The absolute pressure.</summary>
    public static Input Pressure { get; } = new(GasInputCount, "pressure", "MPa");

    /// <summary>The temperature.</summary>
    public static Input Temperature { get; } = new(GasInputCount + 1, "temperature", "K");

    /// <summary>Every input, in the order of the documented columns.</summary>
    public static IReadOnlyList<Input> All => Catalogue.Inputs;

    /// <summary>The name in tables and in column headers, such as <c>carbon_dioxide</c>.</summary>
    public string Name { get; }

    /// <summary>The unit that a plain number for this input is in; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>False for pressure and temperature, which describe the state and not the gas.</summary>
    public bool DescribesGas => Index < GasInputCount || IsRare;

    internal int Index { get; }

    /// <summary>Its bit in a set of inputs. A rare component has none.</summary>
    internal ulong Bit { get; }

    internal bool IsRare => Index >= Component.FirstRareSlot;

    /// <summary>The input with this <see cref="Name"/>, or null.</summary>
    public static Input? Find(string name) => Catalogue.ByName.TryGetValue(name, out var input) ? input : null;

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static ulong Bits(IEnumerable<Input> inputs) => inputs.Aggregate(0UL, (bits, input) => bits | input.Bit);

    // Apart from Input's own statics, which would otherwise start Component's while they are half made.
    private static class Catalogue
    {
        public static readonly IReadOnlyList<Input> Inputs =
        [
            Pressure,
            Temperature,
            CalorificValue,
            RelativeDensity,
            StandardDensity,
            .. Component.All,
            .. Component.Rare,
        ];

        public static readonly Dictionary<string, Input> ByName = Inputs.ToDictionary(input => input.Name);
    }
}
