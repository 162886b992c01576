namespace GasStandards.Oracle;

/// <summary>GOST R 56851-2016, sections 4 and 5.</summary>
public sealed class PlainLng : PlainMethod
{
    private readonly Term[] _terms;
    private readonly Main[] _main;
    private readonly Dictionary<string, (double MolarMass, int Joins)> _parts;
    private readonly double[,] _alpha,
        _beta;
    private readonly double[] _delta;
    private readonly double _gasConstant,
        _criticalZ,
        _criticalZSlope,
        _firstDensity,
        _tolerance;

    public PlainLng(PlainTable table)
    {
        var coefficients = table["coefficients"];
        _terms =
        [
            .. coefficients["terms"]
                .Rows.Concat(coefficients["gaussian_terms"].Rows)
                .Select(row => new Term(name => row.Cells[name].NumberOrZero())),
        ];
        _main =
        [
            .. coefficients["main_components"]
                .Rows.Select(row => new Main(
                    row.Key,
                    row.Cells["molar_mass"].Number,
                    row.Cells["critical_temperature"].Number,
                    row.Cells["critical_density"].Number,
                    row.Cells["pitzer_factor"].Number,
                    Row("shape_factors", row.Key),
                    Row("heat_capacity", row.Key)
                )),
        ];
        _parts = _main
            .Select((main, index) => (main.Name, (main.MolarMass, index)))
            .Concat(
                coefficients["components"]
                    .Rows.Select(row => (row.Key, (row.Cells["molar_mass"].Number, IndexOf(row.Cells["joins"].Text))))
            )
            .ToDictionary();
        _alpha = Pairs.Matrix(coefficients["pairs"], "alpha", _main.Length, IndexOf, unlisted: 1);
        _beta = Pairs.Matrix(coefficients["pairs"], "beta", _main.Length, IndexOf, unlisted: 1);
        _delta = Row("shape_factors", "delta");

        var constant = coefficients["constants"].Value;
        (_gasConstant, _criticalZ, _criticalZSlope) = (
            constant("gas_constant"),
            constant("critical_z"),
            constant("critical_z_slope")
        );
        (_firstDensity, _tolerance) = (
            table["settings"]["iteration"].Value("first_density"),
            table["settings"]["iteration"].Value("density_tolerance")
        );

        double[] Row(string block, string key) =>
            [.. coefficients[block]["rows"][key].Items.Select(cell => cell.Number)];
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) => new(this, inputs);

    private int IndexOf(string name) => Array.FindIndex(_main, main => main.Name == name);

    public sealed class Gas : PlainGas
    {
        private readonly PlainLng _m;
        private readonly double[] _x,
            _psi;

        internal Gas(PlainLng method, IReadOnlyDictionary<string, double> fractions)
        {
            (_m, _x, _psi) = (method, new double[method._main.Length], [.. method._delta]);
            foreach (var (name, fraction) in fractions)
            {
                _x[_m._parts[name].Joins] += fraction;
                MolarMass += fraction * _m._parts[name].MolarMass; // (2)
            }

            double volume = 0,
                temperature = 0;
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
                    double weight =
                        _x[i]
                        * _x[j]
                        * _m._alpha[i, j]
                        * Math.Pow(
                            Math.Cbrt(one.MolarMass / one.CriticalDensity)
                                + Math.Cbrt(other.MolarMass / other.CriticalDensity),
                            3
                        );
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

        private double CriticalPressure => 1e-3 * _m._gasConstant * CriticalDensity * CriticalTemperature * CriticalZ; // (8)

        /// <summary>(12) to (14) and (19) to (25), with D = ψ1 ω^ψ2 τ^ψ3 and Θ = ψ4 ω^ψ5 τ^ψ6.</summary>
        public Complexes ComplexesAt(double reducedDensity, double reducedTemperature)
        {
            double psi2 = _psi[1],
                psi3 = _psi[2],
                psi5 = _psi[4],
                psi6 = _psi[5];
            double d = _psi[0] * Math.Pow(reducedDensity, psi2) * Math.Pow(reducedTemperature, psi3);
            double theta = _psi[3] * Math.Pow(reducedDensity, psi5) * Math.Pow(reducedTemperature, psi6);
            double a0 = 0,
                a1 = 0,
                a2 = 0,
                a3 = 0;
            foreach (var n in _m._terms)
            {
                // A term has either g or α and β, so one expression serves n ≤ 36 and n ≥ 37.
                double decay = n.G * Math.Pow(d, n.L);
                double phi =
                    Math.Pow(d, n.R)
                    * Math.Pow(theta, -n.T)
                    * Math.Exp(
                        decay
                            + (n.Alpha * (d - n.Epsilon) * (d - n.Epsilon))
                            + (n.Beta * ((1 / theta) - n.Gamma) * ((1 / theta) - n.Gamma))
                    );

                // The first and second derivatives of ln φ by ln D and by ln Θ.
                double byD = n.R + (n.L * decay) + (2 * n.Alpha * (d - n.Epsilon) * d);
                double byTheta = -n.T - (2 * n.Beta * ((1 / theta) - n.Gamma) / theta);
                double byD2 = (n.L * n.L * decay) + (2 * n.Alpha * ((2 * d) - n.Epsilon) * d);
                double byTheta2 = 2 * n.Beta * ((2 / theta) - n.Gamma) / theta;

                double x = (psi2 * byD) + (psi5 * byTheta),
                    y = (psi3 * byD) + (psi6 * byTheta);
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
            double omega = molarDensity / CriticalDensity,
                tau = temperature / CriticalTemperature;
            return CriticalPressure * omega * tau * (1 + ComplexesAt(omega, tau).A0) / CriticalZ;
        }

        // (30), (31)
        protected override double Solve(double pressure, double temperature)
        {
            double tau = temperature / CriticalTemperature,
                omega = _m._firstDensity;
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
                for (int n = 0; n < _m._main[i].HeatCapacity.Length; n++)
                {
                    heatCapacity +=
                        _x[i]
                        * _m._main[i].HeatCapacity[n]
                        * Math.Pow(temperature / _m._main[i].CriticalTemperature, n);
                }
            }

            var a = ComplexesAt(molarDensity / CriticalDensity, temperature / CriticalTemperature);
            double z = 1 + a.A0,
                stiffness = 1 + a.A1 + (Math.Pow(1 + a.A2, 2) / (heatCapacity - 1 + a.A3)); // (16) to (18)
            return new PlainState(
                z,
                double.NaN,
                MolarMass * molarDensity,
                molarDensity,
                Math.Sqrt(1e3 * _m._gasConstant * temperature / MolarMass * stiffness),
                stiffness / z
            );
        }
    }

    private sealed class Term(Func<string, double> cell)
    {
        public readonly double B = cell("b"),
            R = cell("r"),
            T = cell("t"),
            G = cell("g"),
            L = cell("l");
        public readonly double Alpha = cell("alpha"),
            Beta = cell("beta"),
            Epsilon = cell("epsilon"),
            Gamma = cell("gamma");
    }

    private sealed record Main(
        string Name,
        double MolarMass,
        double CriticalTemperature,
        double CriticalDensity,
        double Pitzer,
        double[] Shape,
        double[] HeatCapacity
    );
}
