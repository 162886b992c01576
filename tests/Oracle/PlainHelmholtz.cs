using System.Collections.Concurrent;
using Row = System.Collections.Generic.Dictionary<string, double>;

namespace GasStandards.Oracle;

/// <summary>
/// What the two equations of AGA Report No. 8 share. Their derivatives are written out, where the product derives them.
/// </summary>
public abstract class PlainHelmholtz(PlainTable table) : PlainMethod
{
    private readonly PlainTable _table = table;
    private readonly ConcurrentDictionary<string, Dictionary<string, Row>> _blocks = new();

    public override PlainGas Prepare(IReadOnlyDictionary<string, double> inputs)
    {
        var joins = _table["coefficients"]["trace_components"].Rows.ToDictionary();
        string Main(string name) => joins.TryGetValue(name, out var trace) ? trace["joins"].Text : name;

        var fractions = inputs
            .Where(input => input.Value > 0)
            .GroupBy(input => Main(input.Key), input => input.Value)
            .ToDictionary(group => group.Key, group => group.Sum());
        return new Gas(this, fractions, Mix(fractions));
    }

    protected PlainTable Setting(string block) => _table["settings"][block];

    /// <summary>A block's numbers by row and column. Blank cells are left out.</summary>
    protected Dictionary<string, Row> Rows(string block)
    {
        static Row Numbers(PlainTable cells) =>
            cells.Entries.Where(cell => cell.Value.Exists).ToDictionary(cell => cell.Key, cell => cell.Value.Number);

        var rows = _table["coefficients"][block].Rows;
        return _blocks.GetOrAdd(block, _ => rows.ToDictionary(row => row.Key, row => Numbers(row.Cells)));
    }

    protected abstract Fluid Mix(Dictionary<string, double> x);

    /// <summary>n δ^d τ^t exp(−δ^c − η (δ − ε)² − β (δ − γ)), without δ^c where c is zero.</summary>
    public sealed record Term(double N, double D, double T, double C = 0)
    {
        public (double Eta, double Epsilon, double Beta, double Gamma) Bell { get; init; }

        /// <summary>δ^c, the whole exponent, and δ times the exponent's derivative.</summary>
        public (double Power, double Exponent, double Slope) DecayAt(double delta)
        {
            var (eta, epsilon, beta, gamma) = Bell;
            double power = C == 0 ? 0 : Math.Pow(delta, C);
            double exponent = -power - eta * Math.Pow(delta - epsilon, 2) - beta * (delta - gamma);
            return (power, exponent, -C * power - delta * (2 * eta * (delta - epsilon) + beta));
        }
    }

    /// <param name="Volume">δ is the molar density times this.</param>
    /// <param name="Temperature">τ is this over the temperature.</param>
    /// <param name="Terms">Their sum is the residual Helmholtz energy over RT.</param>
    /// <param name="HasLiquid">Whether a root on the liquid branch counts.</param>
    public sealed record Fluid(double Volume, double Temperature, IReadOnlyList<Term> Terms, bool HasLiquid)
    {
        /// <summary>For an equation without a liquid: by temperature, the pressure at which its gas ends.</summary>
        public Func<double, double> VapourPressure { get; init; } = _ => double.PositiveInfinity;
    }

    /// <summary>An energy over RT, and its derivatives times their variables: ByDeltaTwice is δ² ∂²α/∂δ².</summary>
    public struct Energy
    {
        public double Value { get; set; }
        public double ByDelta { get; set; }
        public double ByDeltaTwice { get; set; }
        public double ByTau { get; set; }
        public double ByTauTwice { get; set; }
        public double ByBoth { get; set; }
    }

    public sealed class Gas(PlainHelmholtz method, Dictionary<string, double> x, Fluid fluid) : PlainGas
    {
        private const double Kilo = 1000;
        private const double CompressedLiquid = 4;
        private const double Tolerance = 1e-12;

        private readonly double _gasConstant = method._table["coefficients"]["constants"].Value("gas_constant");

        public Fluid Fluid => fluid;

        private double MolarMass => x.Sum(part => part.Value * method.Rows("components")[part.Key]["molar_mass"]);

        public override double PressureAt(double molarDensity, double temperature) =>
            molarDensity * _gasConstant * temperature / Kilo * (1 + ResidualAt(molarDensity, temperature).ByDelta);

        public Energy ResidualAt(double molarDensity, double temperature)
        {
            double delta = molarDensity * fluid.Volume;
            double tau = fluid.Temperature / temperature;
            var sum = default(Energy);
            foreach (var term in fluid.Terms)
            {
                var (n, d, t, c) = term;
                double eta = term.Bell.Eta;
                var (decay, exponent, slopeOfExponent) = term.DecayAt(delta);
                double value = n * Math.Pow(delta, d) * Math.Pow(tau, t) * Math.Exp(exponent);
                double slope = d + slopeOfExponent;
                sum.Value += value;
                sum.ByDelta += value * slope;
                sum.ByDeltaTwice += value * (slope * slope - d - c * (c - 1) * decay - 2 * eta * delta * delta);
                sum.ByTau += value * t;
                sum.ByTauTwice += value * t * (t - 1);
                sum.ByBoth += value * t * slope;
            }

            return sum;
        }

        // At one temperature, the terms that share an exponential are a polynomial in δ times that exponential.
        protected override Func<double, double> Isotherm(double temperature)
        {
            // An amendment may give a power that is not whole.
            if (fluid.Terms.Any(term => term.D < 0 || !double.IsInteger(term.D)))
            {
                return base.Isotherm(temperature);
            }

            double tau = fluid.Temperature / temperature;
            var families = fluid.Terms.GroupBy(term => (term.C, term.Bell));
            var polynomials = families
                .Select(terms => (Shape: terms.First(), Factors: Polynomial(terms, tau)))
                .ToList();
            return density =>
            {
                double delta = density * fluid.Volume;
                double z = 1;
                foreach (var (shape, factors) in polynomials)
                {
                    var (_, exponent, slope) = shape.DecayAt(delta);
                    double sum = 0;
                    for (int d = factors.Length - 1; d >= 0; d--)
                    {
                        sum = sum * delta + factors[d] * (d + slope);
                    }

                    z += sum * Math.Exp(exponent);
                }

                return density * _gasConstant * temperature / Kilo * z;
            };
        }

        // Newton's method from the ideal gas asks no questions, so it serves only where there is one root.
        protected override double Solve(double pressure, double temperature)
        {
            if (MayBeLiquid(temperature))
            {
                return Search(pressure, temperature);
            }

            double idealSlope = _gasConstant * temperature / Kilo;
            double density = pressure / idealSlope;
            for (int count = 0; count < MostSteps && density > 0; count++)
            {
                var residual = ResidualAt(density, temperature);
                double miss = density * idealSlope * (1 + residual.ByDelta) - pressure;
                double step = miss / (idealSlope * (1 + 2 * residual.ByDelta + residual.ByDeltaTwice));
                density -= step;
                if (Math.Abs(step) < Tolerance * density)
                {
                    return density;
                }
            }

            return double.NaN;
        }

        protected override double Search(double pressure, double temperature)
        {
            double gas = Walk(pressure, temperature, from: 0);
            if (!MayBeLiquid(temperature))
            {
                return gas;
            }

            double Gibbs(double density)
            {
                var residual = ResidualAt(density, temperature);
                return Math.Log(density) + residual.Value + residual.ByDelta;
            }

            double liquid = Walk(pressure, temperature, from: CompressedLiquid / fluid.Volume);
            return double.IsNaN(gas) || Gibbs(liquid) < Gibbs(gas) ? liquid : gas;
        }

        protected override PlainState StateAt(double pressure, double temperature, double molarDensity)
        {
            var residual = ResidualAt(molarDensity, temperature);
            var ideal = IdealAt(molarDensity, temperature);
            double z = Kilo * pressure / (molarDensity * _gasConstant * temperature);
            double byDensity = 1 + 2 * residual.ByDelta + residual.ByDeltaTwice;
            double byTemperature = 1 + residual.ByDelta - residual.ByBoth;
            double difference = -(residual.ByDelta + residual.ByDeltaTwice + residual.ByBoth);
            double internalEnergy = ideal.ByTau + residual.ByTau;
            double cv = -_gasConstant * (ideal.ByTauTwice + residual.ByTauTwice);
            double cp = cv + _gasConstant * byTemperature * byTemperature / byDensity;
            double exponent = cp / cv * byDensity / z;
            double density = molarDensity * MolarMass;
            double speedOfSound = Math.Sqrt(exponent * pressure * Kilo * Kilo / density);
            return new PlainState(z, z / ReferenceZ(), density, molarDensity, speedOfSound, exponent)
            {
                IsochoricHeatCapacity = cv,
                IsobaricHeatCapacity = cp,
                JouleThomson = Kilo * difference / (byDensity * cp * molarDensity),
                Enthalpy = _gasConstant * temperature * (internalEnergy + z),
                Entropy = _gasConstant * (internalEnergy - ideal.Value - residual.Value),
            };
        }

        /// <summary>The factor of each power of δ.</summary>
        private static double[] Polynomial(IEnumerable<Term> terms, double tau)
        {
            double[] factors = new double[(int)terms.Max(term => term.D) + 1];
            foreach (var term in terms)
            {
                factors[(int)term.D] += term.N * Math.Pow(tau, term.T);
            }

            return factors;
        }

        private bool MayBeLiquid(double temperature) => fluid.HasLiquid && temperature < 1.1 * fluid.Temperature;

        private double ReferenceZ()
        {
            var reference = method.Setting("reference_state");
            double pressure = reference.Value("pressure");
            double temperature = reference.Value("temperature");
            return Kilo * pressure / (Solve(pressure, temperature) * _gasConstant * temperature);
        }

        private Energy IdealAt(double molarDensity, double temperature)
        {
            var zero = method.Setting("ideal_gas_state");
            double zeroTemperature = zero.Value("temperature");
            double zeroDensity = Kilo * zero.Value("pressure") / (_gasConstant * zeroTemperature);
            double scale = method._table["coefficients"]["constants"].Value("ideal_gas_constant") / _gasConstant;
            var sum = default(Energy);
            foreach (var (component, fraction) in x)
            {
                var n = method.Rows("ideal_gas")[component];
                double inverse = (scale * (n["n2"] + zeroTemperature) - zeroTemperature) / temperature;
                double heatCapacity = scale * (n["n3"] - 1);
                double constant = Math.Log(fraction * molarDensity / zeroDensity) + scale * n["n1"];
                sum.Value += fraction * (constant + inverse - heatCapacity * Math.Log(temperature));
                sum.ByTau += fraction * (inverse + heatCapacity);
                sum.ByTauTwice -= fraction * heatCapacity;
                foreach (var (name, theta) in method.Rows("vibrations")[component])
                {
                    bool isSine = name is "theta4" or "theta6";
                    double weight = fraction * scale * n["n" + name[^1]];
                    double y = theta / temperature;
                    double hyperbolic = isSine ? Math.Sinh(y) : Math.Cosh(y);
                    sum.Value += (isSine ? weight : -weight) * Math.Log(hyperbolic);
                    sum.ByTau += weight * (isSine ? y / Math.Tanh(y) : -y * Math.Tanh(y));
                    sum.ByTauTwice -= weight * Math.Pow(y / hyperbolic, 2);
                }
            }

            return sum;
        }
    }
}
