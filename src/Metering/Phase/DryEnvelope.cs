namespace GasStandards.Metering;

/// <summary>
/// The two-phase region of a fluid without its water, as two lines that approach its critical region from either side.
/// One line will not do: a lean gas with heavy traces has three phases there, and its two lines never meet. The cold
/// line is traced when a state first needs it.
/// </summary>
internal sealed class DryEnvelope
{
    // In units of the pseudo-critical temperature. Above it, no third phase cuts the dew line short.
    private const double ThreePhasesBelow = 1.1;

    // In K. A gas whose envelope reaches higher has heavy ends, which condense before carbon dioxide does.
    private const double OtherDropsBelow = 220;

    // In MPa: about where the warm line starts.
    private const double LowPressure = 0.02;

    // In units of the pseudo-critical temperature. Helium, hydrogen or carbon dioxide may leave no bubble point at the
    // colder ones.
    private static readonly double[] BubbleLineStarts = [0.45, 0.6, 0.7, 0.8, 0.9];

    // In units of the temperature where Raoult's law would start. A first drop may be too cold for the equation.
    private static readonly double[] DewLineStarts = [1, 1.1, 1.2, 1.3, 1.4];

    private readonly double[] _amounts;
    private readonly double _pseudoCriticalTemperature;
    private readonly SaturationLine _warm;
    private readonly Lazy<SaturationLine> _cold;

    // From this temperature up, the warm line is the whole border.
    private readonly double _warmFrom;

    // The warm line ended before the critical region, so either line may have the highest dew point.
    private readonly bool _needsBothLines;

    // Above this temperature no pressure splits the fluid. Infinite when that is not known.
    private readonly double _gasFrom;
    private readonly bool _areLinesDoubtful;

    /// <param name="amounts">Of each of <see cref="Gerg2008.MixtureComponents"/>.</param>
    public DryEnvelope(double[] amounts)
    {
        _amounts = amounts;
        var mixture = new Mixture(amounts);
        _pseudoCriticalTemperature = mixture.PseudoCriticalTemperature();
        double threePhasesBelow = ThreePhasesBelow * _pseudoCriticalTemperature;
        _warm = TraceWarm(mixture, threePhasesBelow);
        _cold = new Lazy<SaturationLine>(() => TraceCold(mixture));
        _needsBothLines = _warm.HighestTemperature < threePhasesBelow && _warm.CriticalPoint is null;
        _warmFrom = TrustedDownTo(_warm, threePhasesBelow);
        _gasFrom = Cricondentherm();
        _areLinesDoubtful = MissesOtherDrop();
    }

    public IEnumerable<SaturationLine> Lines => [_warm, _cold.Value];

    public EnvelopePoint? CriticalPoint => _warm.CriticalPoint ?? _cold.Value.CriticalPoint;

    /// <summary>The highest dew point, in K; zero when there is none, and NaN when the lines do not tell.</summary>
    public double DewPointAt(double logPressure)
    {
        if (_areLinesDoubtful)
        {
            return double.NaN;
        }

        double dewPoint = Math.Max(_warm.DewPointAt(logPressure), _warm.DewPointBelowStart(logPressure));
        bool hasEveryPressure = _warm.HasPressureMaximum || _warm.LeavesRange;
        if (_needsBothLines)
        {
            dewPoint = Math.Max(dewPoint, _cold.Value.DewPointAt(logPressure));
            hasEveryPressure |= _cold.Value.HasTemperatureMaximum;
        }

        return dewPoint > 0 || hasEveryPressure ? dewPoint : double.NaN;
    }

    /// <summary>The phase as far as the lines tell it, given what <see cref="DewPointAt"/> has found.</summary>
    public Phase ByLines(double logPressure, double temperature, double dewPoint)
    {
        var phase = _areLinesDoubtful ? Phase.Unknown : AsLinesHaveIt(logPressure, temperature, dewPoint);

        // Cold hydrogen drops its heavy traces again, at pressures above both lines.
        bool isColdAndDense = temperature < OtherDropsBelow && temperature <= _gasFrom && dewPoint == 0;
        return phase == Phase.Gas && isColdAndDense ? Phase.Unknown : phase;
    }

    /// <summary>The phase by a test of this one state, which takes a thousand times as long as a look-up.</summary>
    public Phase ByTangentPlane(double pressure, double temperature)
    {
        var plane = new TangentPlane(new Mixture(_amounts), pressure, temperature);
        return plane.Splits() switch
        {
            null => Phase.Unknown,
            true => Phase.TwoPhase,
            false => plane.Feed?.ReducedDensity > 1 ? Dense(temperature) : Phase.Gas,
        };
    }

    private static SaturationLine TraceWarm(Mixture mixture, double end)
    {
        var equations = new Saturation(mixture);
        double cold = mixture.RoughLowDewPoint();
        var start = DewLineStarts
            .Select(factor => equations.Start(factor * cold, isDew: true))
            .FirstOrDefault(point => point is not null);
        var traced = Tracer.Follow(equations, start, point => point.IsDescending && point.Temperature < end);
        return new SaturationLine(traced, startsAsDew: true);
    }

    private static double TrustedDownTo(SaturationLine warm, double threePhasesBelow)
    {
        if (warm.LeavesRange)
        {
            return threePhasesBelow;
        }

        if (!warm.HasTemperatureMaximum)
        {
            return double.PositiveInfinity;
        }

        double end = warm.Points[warm.Points.Count - 1].Temperature.Kelvin;
        return warm.CriticalPoint is null ? Math.Max(end, threePhasesBelow) : end;
    }

    private SaturationLine TraceCold(Mixture mixture)
    {
        var equations = new Saturation(mixture);
        var start = BubbleLineStarts
            .Select(reduced => Math.Max(Mixture.LowestTemperature, reduced * _pseudoCriticalTemperature))
            .Select(cold => equations.Start(cold, isDew: false))
            .FirstOrDefault(point => point is not null);
        double end = _needsBothLines ? double.PositiveInfinity : _warmFrom;
        bool HasComeDown(SaturationPoint point) => point.IsDescending && point.Pressure < LowPressure;
        var traced = Tracer.Follow(equations, start, point => point.Temperature > end || HasComeDown(point));
        return new SaturationLine(traced, startsAsDew: false);
    }

    private double Cricondentherm()
    {
        bool coldHasTurned = _needsBothLines && _cold.Value.HasTemperatureMaximum;
        if (!_warm.HasTemperatureMaximum && !coldHasTurned)
        {
            return double.PositiveInfinity;
        }

        return Math.Max(_warm.HighestTemperature, _needsBothLines ? _cold.Value.HighestTemperature : 0);
    }

    // A line follows one kind of drop. In a gas without heavy ends, another may form outside it.
    private bool MissesOtherDrop()
    {
        double[] probedPressures = [2, 5, 12];
        double justBeyond = _gasFrom + 1;
        return _gasFrom < OtherDropsBelow
            && probedPressures.Any(pressure =>
                new TangentPlane(new Mixture(_amounts), pressure, justBeyond).Splits() != false
            );
    }

    private Phase AsLinesHaveIt(double logPressure, double temperature, double dewPoint)
    {
        if (temperature > _gasFrom)
        {
            return Phase.Gas;
        }

        bool isAboveDewPoint = dewPoint > 0 && temperature > dewPoint;
        if (temperature < _warmFrom)
        {
            return ByColdLine(logPressure, temperature, isAboveDewPoint, hasDewPoint: dewPoint > 0);
        }

        if (_warm.Encloses(logPressure, temperature))
        {
            return Phase.TwoPhase;
        }

        bool isSubcritical = temperature < _warm.CriticalPoint?.Temperature.Kelvin;
        return isSubcritical && !isAboveDewPoint ? Phase.Liquid : Phase.Gas;
    }

    private Phase ByColdLine(double logPressure, double temperature, bool isAboveDewPoint, bool hasDewPoint)
    {
        double? upperBorder = _cold.Value.FirstLogPressureAt(temperature);
        if (logPressure > upperBorder)
        {
            return Dense(temperature);
        }

        if (upperBorder is null || !hasDewPoint || !_warm.HasTemperatureMaximum)
        {
            return Phase.Unknown;
        }

        return isAboveDewPoint ? Phase.Gas : Phase.TwoPhase;
    }

    /// <summary>What one dense phase is called.</summary>
    private Phase Dense(double temperature)
    {
        double critical = CriticalPoint?.Temperature.Kelvin ?? _pseudoCriticalTemperature;
        return temperature < critical ? Phase.Liquid : Phase.Gas;
    }
}
