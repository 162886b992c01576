namespace GasStandards.Metering;

/// <summary>Judges whether components that count as zero could matter, were each at its stated bound.</summary>
internal sealed class DetectionLimits
{
    private readonly PreparedGas _gas;
    private readonly List<(Component Component, double Bound, PreparedGas Gas)> _atBounds = [];
    private readonly double _leastUncertainty;

    public DetectionLimits(
        Meter meter,
        PreparedGas gas,
        GasAnalysis given,
        IReadOnlyDictionary<Component, double> limits
    )
    {
        _gas = gas;
        foreach (var limit in limits.Where(limit => limit.Value > 0))
        {
            _atBounds.Add((limit.Key, limit.Value, meter.PastLimits(given.With(limit.Key, limit.Value))));
        }

        var figures = gas.Edition.UncertaintyBands.SelectMany(band => band.Figures);
        _leastUncertainty = figures.Min(figure => figure.Percent) ?? double.PositiveInfinity;
    }

    public Finding? At(Pressure pressure, Temperature temperature)
    {
        double z = _gas.ValueAt(GasProperty.Z, pressure, temperature);
        double percent = 0;
        foreach (var (_, bound, gas) in _atBounds)
        {
            // Where the method has no place for the component, its amount is the best guess of its effect.
            double shift = Math.Abs((gas.ValueAt(GasProperty.Z, pressure, temperature) / z) - 1);
            percent += 100 * (double.IsNaN(shift) ? bound : shift);
        }

        if (double.IsNaN(z) || percent <= _leastUncertainty)
        {
            return null;
        }

        double allowed = _gas.UncertaintyAt(pressure, temperature).MethodPercentOfZ() ?? _leastUncertainty;
        return percent > allowed
            ? Remarks.LargeBound(_atBounds.Select(limit => limit.Component), percent, allowed)
            : null;
    }
}
