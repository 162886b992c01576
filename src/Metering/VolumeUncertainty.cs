namespace GasStandards.Metering;

/// <summary>The uncertainty of a volume at base conditions, in percent of its value.</summary>
/// <param name="MethodPercent">That of the compressibility ratio, of z or of the density; null for no figure.</param>
/// <param name="InputsPercent">The part of the measured inputs, the volume's own error included.</param>
public sealed record VolumeUncertainty(double? MethodPercent, double InputsPercent)
{
    /// <summary>Method and inputs together; null when the method's part is unknown.</summary>
    public double? CombinedPercent =>
        MethodPercent is { } method ? Math.Sqrt((method * method) + (InputsPercent * InputsPercent)) : null;
}

/// <summary>
/// Moves one input at a time by half its error each way, as for any property. An error in the gas moves z at both
/// states, so the conversion is repeated as a whole.
/// </summary>
internal sealed class VolumePropagation(Meter meter, GasAnalysis analysis, Pressure pressure, Temperature temperature)
{
    public VolumeUncertainty Run(
        IReadOnlyList<PropertyUncertainty> ofProperties,
        InputErrors errors,
        double volumePercent
    )
    {
        var measured = ofProperties[0].Contributions.Select(contribution => contribution.Input);
        var percents = errors
            .Entries.Where(entry => measured.Contains(entry.Input))
            .Select(entry => Percent(entry.Input, entry.Error));
        double inputs = Math.Sqrt(percents.Append(volumePercent).Sum(percent => percent * percent));
        return new(ofProperties.MethodPercentOfZ(), inputs);
    }

    private double Percent(Input input, MeasurementError error)
    {
        double value = ValueOf(input);
        double width = error.AbsoluteAt(value);
        double low = Math.Max(0, value - (width / 2));
        double high = low + width;

        // Where one end has no result, the other half of the interval gives the slope.
        low = double.IsNaN(Factor(input, low)) ? value : low;
        high = double.IsNaN(Factor(input, high)) ? value : high;
        double slope = width == 0 ? 0 : (Factor(input, high) - Factor(input, low)) / (high - low);
        return 100 * slope * width / Factor(input, value);
    }

    private double ValueOf(Input input)
    {
        if (input.DescribesGas)
        {
            return analysis[input];
        }

        return input == Input.Pressure ? pressure.Megapascals : temperature.Kelvin;
    }

    // The base volume of one cubic metre.
    private double Factor(Input input, double value)
    {
        var gas = meter.PastLimits(input.DescribesGas ? analysis.With(input, value) : analysis);
        var p = input == Input.Pressure ? Pressure.FromMegapascals(value) : pressure;
        var t = input == Input.Temperature ? Temperature.FromKelvin(value) : temperature;
        return PreparedGasExtensions.Amount(p, t, gas.ValueAt(GasProperty.Z, p, t))
            / gas.AmountAt(meter.BaseConditions!);
    }
}
