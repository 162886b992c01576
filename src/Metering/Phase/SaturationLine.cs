namespace GasStandards.Metering;

/// <summary>
/// A traced line, cut into arcs along which pressure and temperature each run one way, for quick look-up.
/// </summary>
internal sealed class SaturationLine
{
    private const int PiecesPerStep = 16;

    private readonly Arc[] _arcs;
    private readonly SaturationPoint? _start;

    public SaturationLine(List<SaturationPoint> traced, bool startsAsDew)
    {
        _start = traced.FirstOrDefault();
        HasTemperatureMaximum = traced.Exists(point => point.LogTemperatureSlope < 0);
        HasPressureMaximum = traced.Exists(point => point.IsDescending);
        LeavesRange = traced.Exists(point => point.Pressure > Mixture.HighestPressure);
        List<EnvelopePoint> points = [];
        bool isDew = startsAsDew;
        foreach (var (from, to) in traced.Zip(traced.Skip(1), (from, to) => (from, to)))
        {
            bool crosses = to.IsAcrossCriticalPointFrom(from);
            double criticalShare = crosses ? from.Contrast / (from.Contrast + to.Contrast) : double.PositiveInfinity;
            for (int piece = points.Count == 0 ? 0 : 1; piece <= PiecesPerStep; piece++)
            {
                double share = (double)piece / PiecesPerStep;
                points.Add(Between(from, to, share, isDew: share <= criticalShare ? isDew : !isDew));
            }

            if (crosses)
            {
                CriticalPoint ??= Between(from, to, criticalShare, isDew);
                isDew = !isDew;
            }
        }

        Points = points.AsReadOnly();
        _arcs = [.. Arcs(points)];
        HighestTemperature = points.Select(point => point.Temperature.Kelvin).DefaultIfEmpty().Max();
    }

    public IReadOnlyList<EnvelopePoint> Points { get; }

    public EnvelopePoint? CriticalPoint { get; }

    public double HighestTemperature { get; }

    /// <summary>True when it rises past the highest pressure of the equation, as hydrogen and helium make it.</summary>
    public bool LeavesRange { get; }

    public bool HasTemperatureMaximum { get; }

    public bool HasPressureMaximum { get; }

    /// <summary>The highest dew point at a pressure, in K; zero when the line has none there.</summary>
    public double DewPointAt(double logPressure)
    {
        double highest = 0;
        foreach (var arc in _arcs)
        {
            if (arc.IsDew && arc.TemperatureAt(logPressure) is { } temperature)
            {
                highest = Math.Max(highest, temperature);
            }
        }

        return highest;
    }

    /// <summary>Below the start of a dew line, ln p is straight in 1/T. Zero at any higher pressure.</summary>
    public double DewPointBelowStart(double logPressure)
    {
        if (_arcs.Length == 0 || logPressure >= _arcs[0].FirstLogPressure)
        {
            return 0;
        }

        double drop = _arcs[0].FirstLogPressure - logPressure;
        return _start!.Temperature / (1 + (drop * _start.LogTemperatureSlope / _start.LogPressureSlope));
    }

    /// <summary>
    /// Whether a state lies inside a line that starts as a dew line, by the crossings met in heating it. The line must
    /// have been traced down to the state's temperature.
    /// </summary>
    public bool Encloses(double logPressure, double temperature)
    {
        int windings = DewPointBelowStart(logPressure) > temperature ? 1 : 0;
        foreach (var arc in _arcs)
        {
            if (arc.TemperatureAt(logPressure) > temperature)
            {
                windings += arc.PressureRises ? 1 : -1;
            }
        }

        return windings != 0;
    }

    /// <summary>
    /// The logarithm of the pressure where the line first rises to a temperature; null when it never does.
    /// </summary>
    public double? FirstLogPressureAt(double temperature)
    {
        if (temperature < _start?.Temperature)
        {
            return null;
        }

        foreach (var arc in _arcs)
        {
            if (arc.LogPressureAt(temperature) is { } logPressure)
            {
                return logPressure;
            }
        }

        return null;
    }

    // Hermite's cubic through two points with their tangents.
    private static EnvelopePoint Between(SaturationPoint from, SaturationPoint to, double share, bool isDew)
    {
        double length = from.DistanceTo(to.Unknowns);
        double Cubic(double start, double startSlope, double end, double endSlope)
        {
            double rise = end - start;
            double bulge = ((1 - share) * ((length * startSlope) - rise)) + (share * (rise - (length * endSlope)));
            return Math.Exp(start + (share * rise) + (share * (1 - share) * bulge));
        }

        double pressure = Cubic(
            Math.Log(from.Pressure),
            from.LogPressureSlope,
            Math.Log(to.Pressure),
            to.LogPressureSlope
        );
        double temperature = Cubic(
            from.LogTemperature,
            from.LogTemperatureSlope,
            to.LogTemperature,
            to.LogTemperatureSlope
        );
        return new EnvelopePoint(Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature), isDew);
    }

    private static IEnumerable<Arc> Arcs(List<EnvelopePoint> points)
    {
        (bool PressureRises, bool TemperatureRises, bool IsDew) Kind(int end) =>
            (
                points[end].Pressure.Megapascals > points[end - 1].Pressure.Megapascals,
                points[end].Temperature.Kelvin > points[end - 1].Temperature.Kelvin,
                points[end].IsDew
            );

        int first = 0;
        for (int last = 1; last < points.Count; last++)
        {
            if (last == points.Count - 1 || Kind(last + 1) != Kind(last))
            {
                yield return new Arc(points.GetRange(first, last - first + 1));
                first = last;
            }
        }
    }

    private sealed class Arc(List<EnvelopePoint> points)
    {
        private readonly double[] _logPressures = [.. points.Select(point => Math.Log(point.Pressure.Megapascals))];
        private readonly double[] _temperatures = [.. points.Select(point => point.Temperature.Kelvin)];

        public bool IsDew { get; } = points[1].IsDew;

        public bool PressureRises => _logPressures[1] > _logPressures[0];

        public double FirstLogPressure => _logPressures[0];

        public double? TemperatureAt(double logPressure) => Interpolate(_logPressures, _temperatures, logPressure);

        public double? LogPressureAt(double temperature) => Interpolate(_temperatures, _logPressures, temperature);

        private static double? Interpolate(double[] keys, double[] values, double key)
        {
            int first = 0;
            int last = keys.Length - 1;
            bool startsBelow = keys[first] <= key;
            bool IsOnFirstSide(int index) => (keys[index] <= key) == startsBelow;
            if (IsOnFirstSide(last))
            {
                return null;
            }

            while (last - first > 1)
            {
                int middle = (first + last) / 2;
                (first, last) = IsOnFirstSide(middle) ? (middle, last) : (first, middle);
            }

            double share = (key - keys[first]) / (keys[last] - keys[first]);
            return values[first] + (share * (values[last] - values[first]));
        }
    }
}
