using System.Globalization;

namespace GasStandards.Oracle;

/// <summary>GOST 30319.3-96, as first issued and with Amendment 1.</summary>
public sealed class PlainVnic : PlainMethod
{
    private readonly (int K, int L, double A, double B)[] _terms;
    private readonly (double Factor, double Pitzer, double Density, double Temperature)[] _viscosity;
    private readonly Main[] _main;
    private readonly Dictionary<string, Part> _parts;
    private readonly double[,] _pairTemperature,
        _pairVolume;
    private readonly double _gasConstant,
        _criticalZ,
        _criticalZSlope,
        _standardTemperature,
        _standardPressure,
        _isobutaneBelow,
        _butanesAtMost,
        _tolerance;
    private readonly bool _convertsByDensity;

    public PlainVnic(PlainTable table)
    {
        PlainTable coefficients = table["coefficients"],
            settings = table["settings"];
        _terms =
        [
            .. coefficients["terms"]
                .Rows.Select(row =>
                    (
                        Whole(row.Key.Split('_')[0][1..]),
                        Whole(row.Key.Split('_')[1][1..]),
                        row.Cells["a"].Number,
                        row.Cells["b"].Number
                    )
                ),
        ];
        _viscosity =
        [
            .. coefficients["viscosity"]
                .Rows.Select(row =>
                    (
                        row.Cells["factor"].Number,
                        row.Cells["pitzer"].Number,
                        row.Cells["density"].Number,
                        row.Cells["temperature"].Number
                    )
                ),
        ];

        var components = coefficients["components"].Rows.ToDictionary();
        _main =
        [
            .. coefficients["main_components"]
                .Rows.Select(row => new Main(
                    row.Key,
                    components[row.Key]["molar_mass"].Number,
                    row.Cells["critical_temperature"].Number,
                    row.Cells["critical_density"].Number,
                    row.Cells["pitzer_factor"].Number,
                    row.Cells["standard_density"].Number,
                    row.Cells["heat_capacity_temperature"].Number,
                    [
                        .. coefficients["heat_capacity"]
                            .Rows.Where(term => term.Key.StartsWith(row.Key + "_", StringComparison.Ordinal))
                            .Select(term =>
                                (
                                    Whole(term.Key[(row.Key.Length + 1)..]),
                                    term.Cells["alpha"].NumberOrZero(),
                                    term.Cells["beta"].NumberOrZero()
                                )
                            ),
                    ]
                )),
        ];
        _parts = settings["standard_state"]
            .Rows.ToDictionary(
                row => row.Key,
                row => new Part(
                    components[row.Key]["molar_mass"].Number,
                    IndexOf(components[row.Key]["joins"].Text),
                    row.Cells["ideal_density"].Number,
                    row.Cells["z"].Number,
                    row.Cells["summation_factor"].Number,
                    row.Cells["calorific_value"].NumberOrZero()
                )
            );
        _pairTemperature = Pairs.Matrix(coefficients["pairs"], "temperature", _main.Length, IndexOf, unlisted: 0);
        _pairVolume = Pairs.Matrix(coefficients["pairs"], "volume", _main.Length, IndexOf, unlisted: 0);

        var constant = coefficients["constants"].Value;
        (_gasConstant, _criticalZ, _criticalZSlope) = (
            constant("gas_constant"),
            constant("critical_z"),
            constant("critical_z_slope")
        );
        (_standardTemperature, _standardPressure) = (
            settings["reference_state"].Value("temperature"),
            settings["reference_state"].Value("pressure")
        );
        (_isobutaneBelow, _butanesAtMost) = (
            settings["isobutane"].Value("alone_below"),
            settings["isobutane"].Value("together_at_most")
        );
        _tolerance = settings["iteration"].Value("density_tolerance");
        _convertsByDensity = table["inputs"]["volume_fractions"].Text == "by_density";

        static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) =>
        new(this, inputs, Lumped(inputs, byVolume: false), standardDensity: null);

    /// <summary>4.1.3. A measured standard density counts only as first issued; without one, (16) of GOST 30319.1-96 gives it.</summary>
    public Gas PrepareByVolume(IReadOnlyDictionary<string, double> volumeFractions, double? standardDensity = null)
    {
        // (12) of GOST 30319.1-96
        double total = volumeFractions.Sum(part => part.Value / _parts[part.Key].Z);
        var moleFractions = volumeFractions.ToDictionary(
            part => part.Key,
            part => part.Value / _parts[part.Key].Z / total
        );
        if (!_convertsByDensity)
        {
            return Prepare(moleFractions);
        }

        // Annex A lumps the volumes, and then goes by way of mass fractions.
        double[] moles =
        [
            .. Lumped(volumeFractions, byVolume: true)
                .Select((volume, i) => volume * _main[i].StandardDensity / _main[i].MolarMass),
        ];
        return new Gas(this, moleFractions, moles, standardDensity ?? StandardDensityOf(moleFractions));
    }

    private int IndexOf(string name) => Array.FindIndex(_main, main => main.Name == name);

    // (16) to (18) of GOST 30319.1-96
    private double StandardDensityOf(IReadOnlyDictionary<string, double> fractions) =>
        fractions.Sum(part => part.Value * _parts[part.Key].IdealDensity)
        / (1 - Math.Pow(fractions.Sum(part => part.Value * _parts[part.Key].SummationFactor), 2));

    // Annex A, COMPON
    private double[] Lumped(IReadOnlyDictionary<string, double> fractions, bool byVolume)
    {
        double[] lumped = new double[_main.Length];
        foreach (var (name, fraction) in fractions)
        {
            lumped[_parts[name].Joins] += fraction;
        }

        int normal = IndexOf("n_butane"),
            iso = IndexOf("isobutane");
        double butanes = lumped[normal] + lumped[iso];
        if (lumped[iso] < _isobutaneBelow && (byVolume ? butanes < _butanesAtMost : butanes <= _butanesAtMost))
        {
            (lumped[normal], lumped[iso]) = (butanes, 0);
        }

        return lumped;
    }

    public sealed class Gas : PlainGas
    {
        private readonly PlainVnic _m;
        private readonly double[] _x,
            _c;
        private readonly double _criticalPressure;

        internal Gas(
            PlainVnic method,
            IReadOnlyDictionary<string, double> fractions,
            double[] lumped,
            double? standardDensity
        )
        {
            _m = method;
            double sum = lumped.Sum(),
                volume = 0,
                pitzer = 0,
                temperatureSquared = 0;
            _x = [.. lumped.Select(fraction => fraction / sum)];

            // Annex A, PARMIX
            for (int i = 0; i < _x.Length; i++)
            {
                for (int j = 0; j < _x.Length; j++)
                {
                    Main one = _m._main[i],
                        other = _m._main[j];
                    double weight =
                        _x[i]
                        * _x[j]
                        * (1 - _m._pairVolume[i, j])
                        * Math.Pow((Math.Cbrt(one.CriticalVolume) + Math.Cbrt(other.CriticalVolume)) / 2, 3);
                    volume += weight;
                    pitzer +=
                        weight
                        * ((one.CriticalVolume * one.Pitzer) + (other.CriticalVolume * other.Pitzer))
                        / (one.CriticalVolume + other.CriticalVolume);
                    temperatureSquared +=
                        weight
                        * Math.Pow(1 - _m._pairTemperature[i, j], 2)
                        * one.CriticalTemperature
                        * other.CriticalTemperature;
                }
            }

            (CriticalDensity, PitzerFactor, CriticalTemperature) = (
                1 / volume,
                pitzer / volume,
                Math.Sqrt(temperatureSquared / volume)
            );
            _criticalPressure =
                1e-3
                * _m._gasConstant
                * (_m._criticalZ + (_m._criticalZSlope * PitzerFactor))
                * CriticalDensity
                * CriticalTemperature; // (18)
            _c = [.. _m._terms.Select(term => term.A + (term.B * PitzerFactor))];

            double standardMolarDensity = Solve(_m._standardPressure, _m._standardTemperature);
            StandardZ =
                1
                + ComplexesAt(standardMolarDensity / CriticalDensity, _m._standardTemperature / CriticalTemperature).A0;
            MolarMass =
                standardDensity / standardMolarDensity
                ?? fractions.Sum(part => part.Value * _m._parts[part.Key].MolarMass); // (4), (3)
            StandardDensity = standardDensity ?? _m.StandardDensityOf(fractions);
            CalorificValue = fractions.Sum(part => part.Value * _m._parts[part.Key].CalorificValue);
        }

        public double CriticalDensity { get; }

        public double CriticalTemperature { get; }

        public double PitzerFactor { get; }

        public double MolarMass { get; }

        public double StandardZ { get; }

        public double StandardDensity { get; }

        public double CalorificValue { get; }

        /// <summary>The fraction of one of the eight main components, with those that join it.</summary>
        public double LumpedFraction(string name) => _x[_m.IndexOf(name)];

        /// <summary>(1), (6), (9) and (10).</summary>
        public Complexes ComplexesAt(double reducedDensity, double reducedTemperature)
        {
            double a0 = 0,
                a1 = 0,
                a2 = 0,
                a3 = 0;
            for (int n = 0; n < _c.Length; n++)
            {
                var (k, l, _, _) = _m._terms[n];
                double term = _c[n] * Math.Pow(reducedDensity, k) / Math.Pow(reducedTemperature, l);
                a0 += term;
                a1 += (k + 1) * term;
                a2 -= (l - 1) * term;
                a3 -= l * (l - 1.0) / k * term;
            }

            return new Complexes(a0, a1, a2, a3);
        }

        public override double PressureAt(double molarDensity, double temperature) =>
            1e-3
            * _m._gasConstant
            * temperature
            * molarDensity
            * (1 + ComplexesAt(molarDensity / CriticalDensity, temperature / CriticalTemperature).A0);

        // Newton's method with the stop criterion of annex A. Its start diverges on heavy gases, so this starts at the ideal gas
        // and keeps its steps short.
        protected override double Solve(double pressure, double temperature)
        {
            double ideal = 1e3 * pressure / (_m._gasConstant * temperature * CriticalDensity),
                density = ideal;
            for (int step = 0; step < MostSteps && density > 0; step++)
            {
                var a = ComplexesAt(density, temperature / CriticalTemperature);
                double change = Math.Clamp((ideal - ((1 + a.A0) * density)) / (1 + a.A1), -density / 2, density / 2);
                density += change;
                if (Math.Abs(change / density) <= _m._tolerance)
                {
                    return density * CriticalDensity;
                }
            }

            return double.NaN;
        }

        protected override PlainState StateAt(double pressure, double temperature, double molarDensity)
        {
            double reducedDensity = molarDensity / CriticalDensity,
                reducedTemperature = temperature / CriticalTemperature;
            var a = ComplexesAt(reducedDensity, reducedTemperature);
            double z = 1 + a.A0;
            double cv = IdealHeatCapacity(temperature) - 1 + a.A3,
                cp = cv + (Math.Pow(1 + a.A2, 2) / (1 + a.A1)); // (7), (8), (11), over R
            double speed = Math.Sqrt(1e3 * _m._gasConstant * temperature * cp * (1 + a.A1) / (cv * MolarMass)); // (14)

            double viscosity = 0; // (16)
            foreach (var term in _m._viscosity)
            {
                viscosity +=
                    term.Factor
                    * Math.Pow(PitzerFactor, term.Pitzer)
                    * Math.Pow(reducedDensity, term.Density)
                    / Math.Pow(reducedTemperature, term.Temperature);
            }

            double xi =
                Math.Pow(CriticalTemperature, 1.0 / 6) / (Math.Sqrt(MolarMass) * Math.Pow(_criticalPressure, 2.0 / 3)); // (17)
            return new PlainState(
                z,
                z / StandardZ,
                molarDensity * MolarMass,
                molarDensity,
                speed,
                cp * (1 + a.A1) / (cv * z),
                viscosity / (10 * xi)
            );
        }

        // (12), (13), over R
        private double IdealHeatCapacity(double temperature)
        {
            double sum = 0;
            for (int i = 0; i < _x.Length; i++)
            {
                double theta = temperature / _m._main[i].HeatCapacityTemperature;
                foreach (var (j, alpha, beta) in _x[i] == 0 ? [] : _m._main[i].HeatCapacity)
                {
                    sum += _x[i] * ((alpha * Math.Pow(theta, j)) + (beta * Math.Pow(theta, -j)));
                }
            }

            return sum;
        }
    }

    private sealed record Main(
        string Name,
        double MolarMass,
        double CriticalTemperature,
        double CriticalDensity,
        double Pitzer,
        double StandardDensity,
        double HeatCapacityTemperature,
        (int J, double Alpha, double Beta)[] HeatCapacity
    )
    {
        public double CriticalVolume => MolarMass / CriticalDensity;
    }

    private sealed record Part(
        double MolarMass,
        int Joins,
        double IdealDensity,
        double Z,
        double SummationFactor,
        double CalorificValue
    );
}
