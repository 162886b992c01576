using System.Runtime.CompilerServices;
using GasStandards.Kernels;

namespace GasStandards;

/// <summary>
/// What is known about a gas, for any method: plain numbers in each <see cref="Input.Unit"/>. It is a value, so
/// filling and copying it allocates nothing, unless a <see cref="Component.Rare"/> component is set. The typed
/// factories of each edition build one for you.
/// </summary>
public unsafe struct GasAnalysis : IEquatable<GasAnalysis>
{
    private fixed double _values[Input.GasInputCount];
    private uint _givenBits;

    // Null unless a rare component is given. Copies of the analysis share it, so it is replaced and never changed.
    private double?[]? _rare;

    /// <summary>True when the components are volume fractions at 20 °C and 101.325 kPa, not mole fractions.</summary>
    public bool IsByVolume { readonly get; set; }

    /// <summary>
    /// The conditions of calorific values and densities, given or asked for; null for the method's own.
    /// </summary>
    public ReferenceConditions? ReferenceConditions { readonly get; set; }

    /// <summary>The inputs that were given, zeros included.</summary>
    public readonly IEnumerable<Input> Given => Input.All.Where(Has);

    internal readonly ulong GivenBits => _givenBits;

    internal readonly bool HasRareComponents => _rare is not null;

    /// <summary>The value of an input; zero when it was not given.</summary>
    /// <exception cref="ArgumentException">The input is pressure or temperature.</exception>
    public double this[Input input]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => input.Index < Input.GasInputCount ? _values[input.Index] : RareValueAt(RareSlot(input)) ?? 0;
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (input.Index < Input.GasInputCount)
            {
                _values[input.Index] = value;
                _givenBits |= (uint)input.Bit;
            }
            else
            {
                _rare = RareWith(_rare, input, value);
            }
        }
    }

    /// <summary>Compares inputs, values, basis and reference conditions.</summary>
    public static bool operator ==(GasAnalysis left, GasAnalysis right) => left.Equals(right);

    /// <summary>The opposite of <c>==</c>.</summary>
    public static bool operator !=(GasAnalysis left, GasAnalysis right) => !left.Equals(right);

    /// <summary>Whether the input was given, even as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(Input input) =>
        (GivenBits & input.Bit) != 0 || (HasRareComponents && RareValueAt(input.Index) is not null);

    /// <summary>A copy with one input set.</summary>
    public readonly GasAnalysis With(Input input, double value)
    {
        var copy = this;
        copy[input] = value;
        return copy;
    }

    /// <summary>A copy in which the input is not given.</summary>
    public readonly GasAnalysis Without(Input input)
    {
        var copy = With(input, 0);
        copy._givenBits &= ~(uint)input.Bit;
        if (input.IsRare)
        {
            copy._rare = RareWith(_rare, input, value: null);
        }

        return copy;
    }

    /// <inheritdoc/>
    public readonly bool Equals(GasAnalysis other)
    {
        for (int slot = 0; slot < Input.GasInputCount; slot++)
        {
            if (!_values[slot].Equals(other._values[slot]))
            {
                return false;
            }
        }

        return GivenBits == other.GivenBits
            && (_rare == other._rare || (_rare ?? []).SequenceEqual(other._rare ?? []))
            && IsByVolume == other.IsByVolume
            && ReferenceConditions == other.ReferenceConditions;
    }

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is GasAnalysis other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode()
    {
        int hash = GivenBits.GetHashCode();
        for (int slot = 0; slot < Input.GasInputCount; slot++)
        {
            hash = (hash * 31) + _values[slot].GetHashCode();
        }

        return hash;
    }

    /// <inheritdoc/>
    public override readonly string ToString()
    {
        var self = this;
        string values = string.Join(" ", Given.Select(input => $"{input}={NumberText.WithUnit(self[input], "")}"));
        string basis = IsByVolume ? " by volume" : "";
        string conditions = ReferenceConditions is null ? "" : $" at {ReferenceConditions}";
        return values + basis + conditions;
    }

    internal readonly double ValueAt(int slot) => _values[slot];

    /// <summary>The fraction of a rare component; null when it was not given, and for any other slot.</summary>
    internal readonly double? RareValueAt(int slot)
    {
        int index = slot - Component.FirstRareSlot;
        return index is >= 0 and < Component.RareCount ? _rare?[index] : null;
    }

    internal readonly double SumOfFractions()
    {
        double sum = 0;
        for (int slot = 0; slot < Component.Count; slot++)
        {
            sum += _values[slot];
        }

        return _rare is null ? sum : sum + _rare.Sum().GetValueOrDefault();
    }

    internal void DivideFractionsBy(double divisor)
    {
        for (ulong unseen = GivenBits & ((1UL << Component.Count) - 1); unseen != 0; unseen &= unseen - 1)
        {
            _values[Block.LowestBit(unseen)] /= divisor;
        }

        if (_rare is not null)
        {
            _rare = Divided(_rare, divisor);
        }
    }

    private static double?[] Divided(double?[] fractions, double divisor) =>
        Array.ConvertAll(fractions, fraction => fraction / divisor);

    private static double?[]? RareWith(double?[]? rare, Input input, double? value)
    {
        double?[] copy = rare is null ? new double?[Component.RareCount] : [.. rare];
        copy[RareSlot(input) - Component.FirstRareSlot] = value;
        return Array.Exists(copy, fraction => fraction is not null) ? copy : null;
    }

    private static int RareSlot(Input input) =>
        input.IsRare
            ? input.Index
            : throw new ArgumentException($"{input} belongs to a state, not to a gas analysis.", nameof(input));
}
