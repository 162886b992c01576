namespace GasStandards.Cli.Calc.Phases;

/// <summary>A reading as the plot shows it.</summary>
internal readonly record struct PhasePoint(Pressure Pressure, Temperature Temperature, Phase Phase);

/// <summary>How many kelvins the reading in a line of the file is above its dew point, with its gas.</summary>
internal sealed record Margin(long Line, double Kelvin, Pressure Pressure, Condensate SetBy, PhaseEnvelope Envelope);

/// <summary>What the phase check found over all readings, refused ones included, in bounded memory.</summary>
internal sealed class PhaseSurvey(bool keepsPoints)
{
    public const int MostEnvelopes = 12;

    // Finer than a plot can show, to begin with. The grid is made coarser whenever it has too many points.
    private const int MostPoints = 3000;
    private const double FinestKelvin = 0.02;
    private const double FinestMegapascals = 0.001;

    private readonly long[] _byPhase = new long[Enum.GetValues<Phase>().Length];
    private Dictionary<(long, long, Phase), PhasePoint> _points = [];
    private double _coarseness = 1;

    /// <summary>The envelopes of the first gases.</summary>
    public HashSet<PhaseEnvelope> Envelopes { get; } = [];

    /// <summary>One reading for each cell of a grid.</summary>
    public IEnumerable<PhasePoint> Points => _points.Values;

    /// <summary>The reading that is least above its dew point, or most below it. Liquids are left out.</summary>
    public Margin? Least { get; private set; }

    /// <summary>The readings whose dew point is that of water.</summary>
    public long SetByWater { get; private set; }

    public long this[Phase phase] => _byPhase[(int)phase];

    public void Add(ReadingBlock readings, int row, PhaseResult result, PhaseEnvelope envelope)
    {
        var pressure = readings.Pressures[row];
        var temperature = readings.Temperatures[row];
        _byPhase[(int)result.Phase]++;
        SetByWater += result.Condensate == Condensate.Water ? 1 : 0;
        double? margin = result.Phase == Phase.Liquid ? null : temperature.Kelvin - result.DewPoint?.Kelvin;
        if (margin < (Least?.Kelvin ?? double.PositiveInfinity))
        {
            Least = new Margin(readings.Rows.Line(row), margin.Value, pressure, result.Condensate, envelope);
        }

        if (keepsPoints && result.Phase != Phase.Unknown)
        {
            AddPoint(new PhasePoint(pressure, temperature, result.Phase));
        }

        if (Envelopes.Count < MostEnvelopes)
        {
            Envelopes.Add(envelope);
        }
    }

    private void AddPoint(PhasePoint point)
    {
        _points.TryAdd(CellOf(point), point);
        while (_points.Count > MostPoints)
        {
            _coarseness *= 1.25;
            _points = _points.Values.DistinctBy(CellOf).ToDictionary(CellOf);
        }
    }

    private (long, long, Phase) CellOf(PhasePoint point) =>
        (
            (long)(point.Pressure.Megapascals / (FinestMegapascals * _coarseness)),
            (long)(point.Temperature.Kelvin / (FinestKelvin * _coarseness)),
            point.Phase
        );
}
