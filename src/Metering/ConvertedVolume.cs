namespace GasStandards.Metering;

/// <summary>What one reading amounts to. When it is refused, all but its own volume are NaN.</summary>
/// <param name="Volume">The volume at line conditions, in m³.</param>
/// <param name="BaseVolume">The volume at the base conditions, in m³.</param>
/// <param name="Mass">In kg.</param>
/// <param name="Energy">In MJ, by the superior calorific value; NaN where that is not known.</param>
/// <param name="Status">How far it can be trusted. <see cref="MeteredGas.Explain"/> gives the reasons.</param>
public readonly record struct ConvertedVolume(
    double Volume,
    double BaseVolume,
    double Mass,
    double Energy,
    Status Status
)
{
    /// <summary>A reading that could not be converted.</summary>
    public static ConvertedVolume Refused(double volume) =>
        new(volume, double.NaN, double.NaN, double.NaN, Status.Refused);
}

/// <summary>The sums over an archive, and what they leave out.</summary>
public sealed class VolumeTotals
{
    /// <summary>The readings that are in the sums.</summary>
    public long Count { get; private set; }

    /// <summary>Their volume at line conditions, in m³.</summary>
    public double Volume { get; private set; }

    /// <summary>Their volume at the base conditions, in m³.</summary>
    public double BaseVolume { get; private set; }

    /// <summary>Their mass, in kg.</summary>
    public double Mass { get; private set; }

    /// <summary>The energy of those that have one, in MJ.</summary>
    public double Energy { get; private set; }

    /// <summary>How many of them have no energy.</summary>
    public long CountWithoutEnergy { get; private set; }

    /// <summary>The refused readings, which are in none of the sums.</summary>
    public long LeftOutCount { get; private set; }

    /// <summary>Their volume at line conditions, in m³, as far as it is known.</summary>
    public double LeftOutVolume { get; private set; }

    /// <summary>How many of them have no known volume.</summary>
    public long LeftOutCountWithoutVolume { get; private set; }

    /// <summary>Adds one reading.</summary>
    public void Add(in ConvertedVolume reading)
    {
        if (reading.Status == Status.Refused)
        {
            bool isKnown = reading.Volume is >= 0 and <= double.MaxValue;
            LeftOutCount++;
            LeftOutVolume += isKnown ? reading.Volume : 0;
            LeftOutCountWithoutVolume += isKnown ? 0 : 1;
            return;
        }

        bool hasEnergy = !double.IsNaN(reading.Energy);
        Count++;
        Volume += reading.Volume;
        BaseVolume += reading.BaseVolume;
        Mass += reading.Mass;
        Energy += hasEnergy ? reading.Energy : 0;
        CountWithoutEnergy += hasEnergy ? 0 : 1;
    }
}
