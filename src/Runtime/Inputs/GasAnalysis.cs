using System.Runtime.CompilerServices;

namespace GasStandards;

/// <summary>
/// What is known about a gas, for any method: plain numbers in each <see cref="Input.Unit"/>. It is a value, so
/// filling and copying it allocates nothing. The typed factories of each edition build one for you.
/// </summary>
public unsafe struct GasAnalysis : IEquatable<GasAnalysis>
{
    private fixed double _values[Input.GasInputCount];

    /// <summary>True when the components are volume fractions at 20 °C and 101.325 kPa, not mole fractions.</summary>
    public bool IsByVolume { readonly get; set; }

    /// <summary>
    /// The conditions of calorific values and densities, given or asked for; null for the method's own.
    /// </summary>
    public ReferenceConditions? ReferenceConditions { readonly get; set; }

    /// <summary>The inputs that were given, zeros included.</summary>
    public readonly IEnumerable<Input> Given
    {
        get
        {
            ulong given = GivenBits;
            return Input.All.Where(input => (given & input.Bit) != 0);
        }
    }

    internal ulong GivenBits { readonly get; private set; }

    /// <summary>The value of an input; zero when it was not given.</summary>
    /// <exception cref="ArgumentException">The input is pressure or temperature.</exception>
    public double this[Input input]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => _values[Slot(input)];
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            _values[Slot(input)] = value;
            GivenBits |= input.Bit;
        }
    }

    /// <summary>Compares inputs, values, basis and reference conditions.</summary>
    public static bool operator ==(GasAnalysis left, GasAnalysis right) => left.Equals(right);

    /// <summary>The opposite of <c>==</c>.</summary>
    public static bool operator !=(GasAnalysis left, GasAnalysis right) => !left.Equals(right);

    /// <summary>Whether the input was given, even as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(Input input) => (GivenBits & input.Bit) != 0;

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
        copy.GivenBits &= ~input.Bit;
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

    internal readonly double SumOfFractions()
    {
        double sum = 0;
        for (int slot = 0; slot < Component.Count; slot++)
        {
            sum += _values[slot];
        }

        return sum;
    }

    internal void DivideFractionsBy(double divisor)
    {
        for (int slot = 0; slot < Component.Count; slot++)
        {
            _values[slot] /= divisor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Slot(Input input) => input.DescribesGas ? input.Index : ThrowForState(input);

    private static int ThrowForState(Input input) =>
        throw new ArgumentException($"{input} belongs to a state, not to a gas analysis.", nameof(input));
}
