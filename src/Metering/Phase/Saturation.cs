namespace GasStandards.Metering;

/// <summary>
/// The equations of a saturation line, where the first trace of a new phase just touches the feed's tangent plane. The
/// unknowns are logarithms: of each component's density in the new phase over that in the feed, then of the temperature
/// and of the feed's density. In these no density needs solving for, and a pure fluid is no special case.
/// </summary>
internal sealed class Saturation(Mixture mixture)
{
    private const double Nudge = 1e-7;
    private const double Tolerance = 1e-5;
    private const double LongestCorrection = 1;
    private const int MostCorrections = 8;

    // The slopes, and with them the line's direction, serve until the unknowns have moved this far. Near the
    // critical point that shrinks with the difference between the phases.
    private const double SlopesServeWithin = 0.01;

    // The feed is always in equilibrium with itself, which is no point of the line.
    private const double LeastContrast = 1e-3;

    private const double StartTolerance = 3e-3;
    private const int MostStartSteps = 100;

    private readonly int _count = mixture.Count;
    private readonly Side _feed = new(mixture.Count);
    private readonly Side _new = new(mixture.Count);
    private readonly Side _nudged = new(mixture.Count);
    private readonly double[] _fractions = new double[mixture.Count];
    private readonly double[] _logPressureSlopes = new double[mixture.Count + 2];
    private readonly LinearSystem _slopes = new(mixture.Count + 2);

    private int TemperatureAt => _count;

    private int DensityAt => _count + 1;

    /// <summary>The equation after those of equilibrium, which says where along the line a point lies.</summary>
    private int HeadingRow => _count + 1;

    /// <summary>
    /// A liquid's pressure hangs on the last digits of its density, so the line's is that of this phase.
    /// </summary>
    private Side Thinner => _feed.Fluid.ReducedDensity < _new.Fluid.ReducedDensity ? _feed : _new;

    /// <summary>
    /// The dew or bubble point at a temperature so low that the vapour is nearly ideal, by successive substitution from
    /// Raoult's law. It heads towards higher temperatures. Null when there is none.
    /// </summary>
    public SaturationPoint? Start(double temperature, bool isDew)
    {
        const double FirstPressure = 1e-3;
        double pressure = FirstPressure;
        double[] fractions = mixture.ByRaoult(temperature, isLiquid: isDew);
        double[] unknowns = new double[_count + 2];
        double[] heading = new double[_count + 2];
        unknowns[TemperatureAt] = Math.Log(temperature);
        heading[TemperatureAt] = 1;
        for (int step = 0; step < MostStartSteps && pressure < Mixture.HighestPressure; step++)
        {
            var feed = mixture.Root(mixture.Feed, temperature, pressure, isLiquid: !isDew, _feed.Values);
            var fresh = mixture.Root(fractions, temperature, pressure, isLiquid: isDew, _new.Values);
            if (feed is null || fresh is null)
            {
                return null;
            }

            unknowns[DensityAt] = Math.Log(feed.Value.Density);
            for (int component = 0; component < _count; component++)
            {
                unknowns[component] = _feed.Values[component] - _new.Values[component];
                _fractions[component] = mixture.Feed[component] * Math.Exp(unknowns[component]);
            }

            // Above 1 the new phase would grow.
            double saturation = Mixture.Normalise(_fractions) * feed.Value.Density / fresh.Value.Density;
            double fractionsMoved = _fractions.Zip(fractions, (next, last) => Math.Abs(next - last)).Max();
            if (Math.Max(Math.Abs(saturation - 1), fractionsMoved) < StartTolerance)
            {
                return Solve(unknowns, heading);
            }

            _fractions.CopyTo(fractions, 0);
            pressure = isDew ? pressure / saturation : pressure * saturation;
        }

        return null;
    }

    /// <summary>Newton's method from a guess to the line, at right angles to a heading; null when it fails.</summary>
    public SaturationPoint? Solve(double[] guess, double[] heading)
    {
        double[] unknowns = [.. guess];
        double movedSinceSlopes = double.PositiveInfinity;
        for (int step = 0; step < MostCorrections; step++)
        {
            EvaluateFeed(unknowns, _feed);
            EvaluateNew(unknowns, _new);
            double densityContrast = Math.Abs(Math.Log(_new.Fluid.Density / _feed.Fluid.Density));
            if (!(movedSinceSlopes <= SlopesServeWithin * Math.Min(1, densityContrast)))
            {
                FindSlopes(unknowns, heading);
                movedSinceSlopes = 0;
            }

            double[] correction = [.. _feed.Values.Zip(_new.Values, (feed, fresh) => feed - fresh), 0];
            _slopes.Solve(correction);
            double size = correction.Max(Math.Abs);
            if (!(size < LongestCorrection))
            {
                return null;
            }

            if (size < Tolerance)
            {
                return Accepted(unknowns);
            }

            movedSinceSlopes += size;
            unknowns = [.. unknowns.Zip(correction, (value, change) => value + change)];
        }

        return null;
    }

    private SaturationPoint? Accepted(double[] unknowns)
    {
        double[] direction = new double[unknowns.Length];
        direction[HeadingRow] = 1;
        _slopes.Solve(direction);
        double length = Math.Sqrt(direction.Sum(part => part * part));
        double[] tangent = Array.ConvertAll(direction, part => part / length);
        double logPressureSlope = tangent.Zip(_logPressureSlopes, (part, slope) => part * slope).Sum();
        var point = new SaturationPoint(unknowns, tangent, Thinner.Fluid.Pressure, logPressureSlope);
        bool canExist = _feed.Fluid.CanExist && _new.Fluid.CanExist && point.Pressure > 0;
        return canExist && point.Contrast > LeastContrast ? point : null;
    }

    /// <summary>By differences. They steer the iteration and give the tangent, and do not move a solution.</summary>
    private void FindSlopes(double[] unknowns, double[] heading)
    {
        _slopes.Clear();
        for (int column = 0; column < unknowns.Length; column++)
        {
            double unnudged = unknowns[column];
            unknowns[column] += Nudge;
            _logPressureSlopes[column] = 0;
            _slopes[HeadingRow, column] = heading[column];
            EvaluateNew(unknowns, _nudged);
            AddSlopes(column, _new, sign: 1);
            if (column == TemperatureAt || column == DensityAt)
            {
                EvaluateFeed(unknowns, _nudged);
                AddSlopes(column, _feed, sign: -1);
            }

            unknowns[column] = unnudged;
        }

        _slopes.Factor();
    }

    private void AddSlopes(int column, Side side, int sign)
    {
        for (int row = 0; row < HeadingRow; row++)
        {
            _slopes[row, column] += sign * (_nudged.Values[row] - side.Values[row]) / Nudge;
        }

        if (side == Thinner)
        {
            _logPressureSlopes[column] = ((_nudged.Fluid.Pressure / side.Fluid.Pressure) - 1) / Nudge;
        }
    }

    private void EvaluateFeed(double[] unknowns, Side side) =>
        Evaluate(mixture.Feed, unknowns, Math.Exp(unknowns[DensityAt]), side);

    private void EvaluateNew(double[] unknowns, Side side)
    {
        for (int component = 0; component < _count; component++)
        {
            _fractions[component] = mixture.Feed[component] * Math.Exp(unknowns[component]);
        }

        double densityRatio = Mixture.Normalise(_fractions);
        Evaluate(_fractions, unknowns, densityRatio * Math.Exp(unknowns[DensityAt]), side);
        for (int component = 0; component < _count; component++)
        {
            side.Values[component] += unknowns[component];
        }
    }

    private void Evaluate(double[] fractions, double[] unknowns, double density, Side side)
    {
        side.Fluid = mixture.At(fractions, Math.Exp(unknowns[TemperatureAt]), density, side.Values);
        side.Values[_count] = side.Fluid.Pressure;
    }

    /// <summary>One phase, with what must be equal in both: each chemical potential, then the pressure.</summary>
    private sealed class Side(int count)
    {
        public double[] Values { get; } = new double[count + 1];

        public Fluid Fluid { get; set; }
    }
}
