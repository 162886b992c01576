namespace GasStandards.Metering;

/// <summary>
/// The dew point of water at each pressure: where pure liquid water touches the feed's tangent plane. The drop is kept
/// pure, since GERG-2008 would dissolve the heavy alkanes in cold water far beyond what is real.
/// </summary>
internal sealed class WaterLine
{
    /// <summary>In K. GERG-2008 has no liquid water much below it.</summary>
    public const double Coldest = 235;

    // The line is solved on a grid of ln p, fine enough for straight pieces to be within some hundredths of a kelvin.
    private const double LowestPressure = 1e-4;
    private const int GridPoints = 80;

    // Water's heat of vaporisation over R, in K: the slope of the distance from the plane over 1/T. It only steers.
    private const double RoughHeatOfVaporisation = 5300;
    private const double Tolerance = 0.005;
    private const int MostSteps = 30;

    private static readonly double GridStart = Math.Log(LowestPressure);
    private static readonly double GridStep = Math.Log(Mixture.HighestPressure / LowestPressure) / (GridPoints - 1);
    private static readonly Gerg2008 PureWater = Gerg2008.GasFrom(new GasAnalysis { [Component.Water] = 1 });

    // In K. Below Coldest they are only estimates, and NaN is a point that was not found.
    private readonly double[] _dewPoints = new double[GridPoints];

    public WaterLine(Gerg2008 feed)
    {
        double start = Coldest;
        for (int index = 0; index < GridPoints; index++)
        {
            _dewPoints[index] = Solve(feed, PressureAt(index), start);
            double last = _dewPoints[index];
            double next = (2 * last) - _dewPoints[Math.Max(0, index - 1)];
            start = next > Coldest ? next : Coldest;
        }
    }

    public IEnumerable<EnvelopePoint> Points =>
        _dewPoints
            .Select(
                (dewPoint, index) => new EnvelopePoint(PressureAt(index), Temperature.FromKelvin(dewPoint), IsDew: true)
            )
            .Where(point => point.Temperature.Kelvin >= Coldest);

    /// <summary>In K; zero when there is none above <see cref="Coldest"/>, and NaN when it was not found.</summary>
    public double DewPointAt(double logPressure)
    {
        double place = (logPressure - GridStart) / GridStep;
        if (place < 0)
        {
            return 0;
        }

        int below = Math.Min((int)place, GridPoints - 2);
        double dewPoint = _dewPoints[below] + ((place - below) * (_dewPoints[below + 1] - _dewPoints[below]));
        return dewPoint < Coldest ? 0 : dewPoint;
    }

    private static Pressure PressureAt(int index) =>
        Pressure.FromMegapascals(Math.Min(Mixture.HighestPressure, Math.Exp(GridStart + (index * GridStep))));

    // Newton's method in 1/T with a rough slope, and bisection where the feed's own change of phase defeats it.
    private static double Solve(Gerg2008 feed, Pressure pressure, double temperature)
    {
        double tooCold = 0;
        double tooWarm = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            double distance = LogFugacity(PureWater, pressure, temperature) - LogFugacity(feed, pressure, temperature);
            double next = 1 / ((1 / temperature) + (distance / RoughHeatOfVaporisation));
            bool isBelowColdest = temperature == Coldest && distance > 0;
            if (isBelowColdest || double.IsNaN(next) || Math.Abs(next - temperature) < Tolerance)
            {
                return next;
            }

            (tooCold, tooWarm) = distance < 0 ? (temperature, tooWarm) : (tooCold, temperature);
            if (tooWarm - tooCold < Tolerance)
            {
                return temperature;
            }

            bool isBracketed = next > tooCold && next < tooWarm;
            temperature = Math.Max(Coldest, isBracketed ? next : (tooCold + tooWarm) / 2);
        }

        return double.NaN;
    }

    /// <summary>The logarithm of water's fugacity over RT; NaN where the fluid has no root.</summary>
    private static double LogFugacity(Gerg2008 fluid, Pressure pressure, double temperature)
    {
        Span<double> fractions = stackalloc double[Mixture.Width];
        Span<double> potentials = stackalloc double[Mixture.Width];
        fluid.MixtureFractions(fractions);
        fluid.TryAt(pressure, Temperature.FromKelvin(temperature), out var state);
        Gerg2008.Potentials(fractions, temperature, state.MolarDensity, potentials);
        return Math.Log(fractions[Mixture.WaterPlace] * state.MolarDensity) + potentials[Mixture.WaterPlace];
    }
}
