namespace GasStandards.Oracle;

/// <summary>GOST R 56851-2016, sections 4 and 5.</summary>
public sealed class PlainLng : PlainMethod
{
    private readonly Term[] _terms;
    private readonly Main[] _main;
    private readonly Dictionary<string, (double MolarMass, int Joins)> _parts;
    private readonly double[,] _alpha;
    private readonly double[,] _beta;
    private readonly double[] _delta;
    private readonly double _gasConstant;
    private readonly double _criticalZ;
    private readonly double _criticalZSlope;
    private readonly double _firstDensity;
    private readonly double _tolerance;

    public PlainLng(PlainTable table)
    {
        var coefficients = table["coefficients"];
        var terms = coefficients["terms"].Rows.Concat(coefficients["gaussian_terms"].Rows);
        _terms = [.. terms.Select(row => new Term(name => row.Cells[name].NumberOrZero()))];
        _main = [.. coefficients["main_components"].Rows.Select(row => MainOf(row.Key, row.Cells))];
        _parts = _main.ToDictionary(main => main.Name, main => (main.MolarMass, IndexOf(main.Name)));
        foreach (var (name, cells) in coefficients["components"].Rows)
        {
            _parts.Add(name, (cells["molar_mass"].Number, IndexOf(cells["joins"].Text)));
        }

        _alpha = Pairs.Matrix(coefficients["pairs"], "alpha", _main.Length, IndexOf, unlisted: 1);
        _beta = Pairs.Matrix(coefficients["pairs"], "beta", _main.Length, IndexOf, unlisted: 1);
        _delta = Row("shape_factors", "delta");

        _gasConstant = coefficients["constants"].Value("gas_constant");
        _criticalZ = coefficients["constants"].Value("critical_z");
        _criticalZSlope = coefficients["constants"].Value("critical_z_slope");
        _firstDensity = table["settings"]["iteration"].Value("first_density");
        _tolerance = table["settings"]["iteration"].Value("density_tolerance");

        Main MainOf(string name, PlainTable cells) =>
            new(
                name,
                cells["molar_mass"].Number,
                cells["critical_temperature"].Number,
                cells["critical_density"].Number,
                cells["pitzer_factor"].Number,
                Row("shape_factors", name),
                Row("heat_capacity", name)
            );

        double[] Row(string block, string key) =>
            [.. coefficients[block]["rows"][key].Items.Select(cell => cell.Number)];
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) => new(this, inputs);

    private int IndexOf(string name) => Array.FindIndex(_main, main => main.Name == name);

    public sealed class Gas : PlainGas
    {
        private readonly PlainLng _m;
        private readonly double[] _x;
        private readonly double[] _psi;

        internal Gas(PlainLng method, IReadOnlyDictionary<string, double> fractions)
        {
            _m = method;
            _x = new double[method._main.Length];
            _psi = [.. method._delta];
            foreach (var (name, fraction) in fractions)
            {
                _x[_m._parts[name].Joins] += fraction;
                MolarMass += fraction * _m._parts[name].MolarMass; // (2)
            }

            double volume = 0;
            double temperature = 0;
            for (int i = 0; i < _x.Length; i++)
            {
                var one = _m._main[i];
                PitzerFactor += _x[i] * one.Pitzer; // (11)
                for (int n = 0; n < _psi.Length; n++)
                {
                    _psi[n] += _x[i] * one.Shape[n]; // (15)
                }

                for (int j = 0; j < _x.Length; j++)
                {
                    var other = _m._main[j];
                    double sizes = Math.Cbrt(one.CriticalVolume) + Math.Cbrt(other.CriticalVolume);
                    double weight = _x[i] * _x[j] * _m._alpha[i, j] * Math.Pow(sizes, 3);
                    volume += weight;
                    temperature +=
                        weight * _m._beta[i, j] * Math.Sqrt(one.CriticalTemperature * other.CriticalTemperature);
                }
            }

            CriticalDensity = 8 / volume; // (9)
            CriticalTemperature = 0.125 * CriticalDensity * temperature; // (10)
        }

        public double MolarMass { get; }

        public double PitzerFactor { get; }

        public double CriticalDensity { get; }

        public double CriticalTemperature { get; }

        protected override double Search(double pressure, double temperature) =>
            Walk(pressure, temperature, from: _m._firstDensity * CriticalDensity);

        private double CriticalZ => _m._criticalZ + (_m._criticalZSlope * PitzerFactor); // (7)

        // (8)
        private double CriticalPressure => 1e-3 * _m._gasConstant * CriticalDensity * CriticalTemperature * CriticalZ;

        /// <summary>(12) to (14) and (19) to (25), with D = ψ1 ω^ψ2 τ^ψ3 and Θ = ψ4 ω^ψ5 τ^ψ6.</summary>
        public Complexes ComplexesAt(double reducedDensity, double reducedTemperature)
        {
            double psi2 = _psi[1];
            double psi3 = _psi[2];
            double psi5 = _psi[4];
            double psi6 = _psi[5];
            double d = _psi[0] * Math.Pow(reducedDensity, psi2) * Math.Pow(reducedTemperature, psi3);
            double theta = _psi[3] * Math.Pow(reducedDensity, psi5) * Math.Pow(reducedTemperature, psi6);
            double a0 = 0;
            double a1 = 0;
            double a2 = 0;
            double a3 = 0;
            foreach (var n in _m._terms)
            {
                // A term has either g or α and β, so one expression serves n ≤ 36 and n ≥ 37.
                double decay = n.G * Math.Pow(d, n.L);
                double offDensity = d - n.Epsilon;
                double offTemperature = (1 / theta) - n.Gamma;
                double bell = (n.Alpha * offDensity * offDensity) + (n.Beta * offTemperature * offTemperature);
                double phi = Math.Pow(d, n.R) * Math.Pow(theta, -n.T) * Math.Exp(decay + bell);

                // The first and second derivatives of ln φ by ln D and by ln Θ.
                double byD = n.R + (n.L * decay) + (2 * n.Alpha * offDensity * d);
                double byTheta = -n.T - (2 * n.Beta * offTemperature / theta);
                double byD2 = (n.L * n.L * decay) + (2 * n.Alpha * ((2 * d) - n.Epsilon) * d);
                double byTheta2 = 2 * n.Beta * ((2 / theta) - n.Gamma) / theta;

                double x = (psi2 * byD) + (psi5 * byTheta);
                double y = (psi3 * byD) + (psi6 * byTheta);
                a0 += n.B * phi * x;
                a1 += n.B * phi * ((x * (x + 1)) + (psi2 * psi2 * byD2) + (psi5 * psi5 * byTheta2));
                a2 += n.B * phi * ((x * (y + 1)) + (psi2 * psi3 * byD2) + (psi5 * psi6 * byTheta2));
                a3 -= n.B * phi * ((y * (y + 1)) + (psi3 * psi3 * byD2) + (psi6 * psi6 * byTheta2));
            }

            return new Complexes(a0, a1, a2, a3);
        }

        // (3) to (6)
        public override double PressureAt(double molarDensity, double temperature)
        {
            double omega = molarDensity / CriticalDensity;
            double tau = temperature / CriticalTemperature;
            return CriticalPressure * omega * tau * (1 + ComplexesAt(omega, tau).A0) / CriticalZ;
        }

        // (30), (31)
        protected override double Solve(double pressure, double temperature)
        {
            double tau = temperature / CriticalTemperature;
            double omega = _m._firstDensity;
            for (int step = 0; step < MostSteps && omega > 0; step++)
            {
                var a = ComplexesAt(omega, tau);
                double change = ((pressure / CriticalPressure * CriticalZ / tau) - ((1 + a.A0) * omega)) / (1 + a.A1);
                omega += change;
                if (Math.Abs(change / omega) < _m._tolerance)
                {
                    return omega * CriticalDensity;
                }
            }

            return double.NaN;
        }

        protected override PlainState StateAt(double pressure, double temperature, double molarDensity)
        {
            double heatCapacity = 0; // (26), (27)
            for (int i = 0; i < _x.Length; i++)
            {
                var main = _m._main[i];
                for (int n = 0; n < main.HeatCapacity.Length; n++)
                {
                    heatCapacity += _x[i] * main.HeatCapacity[n] * Math.Pow(temperature / main.CriticalTemperature, n);
                }
            }

            var a = ComplexesAt(molarDensity / CriticalDensity, temperature / CriticalTemperature);
            double z = 1 + a.A0;
            double stiffness = 1 + a.A1 + (Math.Pow(1 + a.A2, 2) / (heatCapacity - 1 + a.A3)); // (16) to (18)
            double speed = Math.Sqrt(1e3 * _m._gasConstant * temperature / MolarMass * stiffness);
            return new PlainState(z, double.NaN, MolarMass * molarDensity, molarDensity, speed, stiffness / z);
        }
    }

    private sealed class Term(Func<string, double> cell)
    {
        public readonly double B = cell("b");
        public readonly double R = cell("r");
        public readonly double T = cell("t");
        public readonly double G = cell("g");
        public readonly double L = cell("l");
        public readonly double Alpha = cell("alpha");
        public readonly double Beta = cell("beta");
        public readonly double Epsilon = cell("epsilon");
        public readonly double Gamma = cell("gamma");
    }

    private sealed record Main(
        string Name,
        double MolarMass,
        double CriticalTemperature,
        double CriticalDensity,
        double Pitzer,
        double[] Shape,
        double[] HeatCapacity
    )
    {
        public double CriticalVolume => MolarMass / CriticalDensity;
    }
}
