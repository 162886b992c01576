using System.Globalization;

namespace GasStandards.Oracle;

/// <summary>GOST 30319.3-96, as first issued and with Amendment 1.</summary>
public sealed class PlainVnic : PlainMethod
{
    private readonly Term[] _terms;
    private readonly ViscosityTerm[] _viscosity;
    private readonly Main[] _main;
    private readonly Dictionary<string, Part> _parts;
    private readonly double[,] _pairTemperature;
    private readonly double[,] _pairVolume;
    private readonly double _gasConstant;
    private readonly double _criticalZ;
    private readonly double _criticalZSlope;
    private readonly double _standardTemperature;
    private readonly double _standardPressure;
    private readonly double _isobutaneBelow;
    private readonly double _butanesAtMost;
    private readonly double _tolerance;
    private readonly bool _convertsByDensity;

    public PlainVnic(PlainTable table)
    {
        PlainTable coefficients = table["coefficients"];
        PlainTable settings = table["settings"];
        var components = coefficients["components"].Rows.ToDictionary();
        _terms = [.. coefficients["terms"].Rows.Select(row => new Term(row.Key, row.Cells))];
        _viscosity = [.. coefficients["viscosity"].Rows.Select(row => new ViscosityTerm(row.Cells))];
        _main = [.. coefficients["main_components"].Rows.Select(row => MainOf(row.Key, row.Cells))];
        _parts = settings["standard_state"].Rows.ToDictionary(row => row.Key, row => PartOf(row.Key, row.Cells));
        _pairTemperature = Pairs.Matrix(coefficients["pairs"], "temperature", _main.Length, IndexOf, unlisted: 0);
        _pairVolume = Pairs.Matrix(coefficients["pairs"], "volume", _main.Length, IndexOf, unlisted: 0);

        _gasConstant = coefficients["constants"].Value("gas_constant");
        _criticalZ = coefficients["constants"].Value("critical_z");
        _criticalZSlope = coefficients["constants"].Value("critical_z_slope");
        _standardTemperature = settings["reference_state"].Value("temperature");
        _standardPressure = settings["reference_state"].Value("pressure");
        _isobutaneBelow = settings["isobutane"].Value("alone_below");
        _butanesAtMost = settings["isobutane"].Value("together_at_most");
        _tolerance = settings["iteration"].Value("density_tolerance");
        _convertsByDensity = table["inputs"]["volume_fractions"].Text == "by_density";

        Main MainOf(string name, PlainTable cells) =>
            new(
                name,
                components[name]["molar_mass"].Number,
                cells["critical_temperature"].Number,
                cells["critical_density"].Number,
                cells["pitzer_factor"].Number,
                cells["standard_density"].Number,
                cells["heat_capacity_temperature"].Number,
                [.. HeatCapacityOf(name + "_")]
            );

        IEnumerable<(int, double, double)> HeatCapacityOf(string prefix) =>
            from row in coefficients["heat_capacity"].Rows
            where row.Key.StartsWith(prefix, StringComparison.Ordinal)
            let power = Whole(row.Key[prefix.Length..])
            select (power, row.Cells["alpha"].NumberOrZero(), row.Cells["beta"].NumberOrZero());

        Part PartOf(string name, PlainTable cells) =>
            new(
                components[name]["molar_mass"].Number,
                IndexOf(components[name]["joins"].Text),
                cells["ideal_density"].Number,
                cells["z"].Number,
                cells["summation_factor"].Number,
                cells["calorific_value"].NumberOrZero()
            );
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) =>
        new(this, inputs, Lumped(inputs, byVolume: false), standardDensity: null);

    /// <summary>
    /// 4.1.3. A measured standard density counts only as first issued; without one, (16) of GOST 30319.1-96 gives it.
    /// </summary>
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
        double[] volumes = Lumped(volumeFractions, byVolume: true);
        double[] moles = [.. volumes.Zip(_main, (volume, main) => volume * main.StandardDensity / main.MolarMass)];
        return new Gas(this, moleFractions, moles, standardDensity ?? StandardDensityOf(moleFractions));
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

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

        int normal = IndexOf("n_butane");
        int iso = IndexOf("isobutane");
        double butanes = lumped[normal] + lumped[iso];
        bool areFew = byVolume ? butanes < _butanesAtMost : butanes <= _butanesAtMost;
        if (lumped[iso] < _isobutaneBelow && areFew)
        {
            lumped[normal] = butanes;
            lumped[iso] = 0;
        }

        return lumped;
    }

    public sealed class Gas : PlainGas
    {
        private readonly PlainVnic _m;
        private readonly double[] _x;
        private readonly double[] _c;
        private readonly double _criticalPressure;

        internal Gas(
            PlainVnic method,
            IReadOnlyDictionary<string, double> fractions,
            double[] lumped,
            double? standardDensity
        )
        {
            _m = method;
            double sum = lumped.Sum();
            double volume = 0;
            double pitzer = 0;
            double temperatureSquared = 0;
            _x = [.. lumped.Select(fraction => fraction / sum)];

            // Annex A, PARMIX
            for (int i = 0; i < _x.Length; i++)
            {
                for (int j = 0; j < _x.Length; j++)
                {
                    Main one = _m._main[i];
                    Main other = _m._main[j];
                    double meanSize = (Math.Cbrt(one.CriticalVolume) + Math.Cbrt(other.CriticalVolume)) / 2;
                    double weight = _x[i] * _x[j] * (1 - _m._pairVolume[i, j]) * Math.Pow(meanSize, 3);
                    volume += weight;
                    double pitzerByVolume = (one.CriticalVolume * one.Pitzer) + (other.CriticalVolume * other.Pitzer);
                    pitzer += weight * pitzerByVolume / (one.CriticalVolume + other.CriticalVolume);
                    double binary = Math.Pow(1 - _m._pairTemperature[i, j], 2);
                    temperatureSquared += weight * binary * one.CriticalTemperature * other.CriticalTemperature;
                }
            }

            CriticalDensity = 1 / volume;
            PitzerFactor = pitzer / volume;
            CriticalTemperature = Math.Sqrt(temperatureSquared / volume);
            double criticalZ = _m._criticalZ + (_m._criticalZSlope * PitzerFactor);
            _criticalPressure = 1e-3 * _m._gasConstant * criticalZ * CriticalDensity * CriticalTemperature; // (18)
            _c = [.. _m._terms.Select(term => term.A + (term.B * PitzerFactor))];

            double standardMolarDensity = Solve(_m._standardPressure, _m._standardTemperature);
            StandardZ = Z(standardMolarDensity, _m._standardTemperature);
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
            double a0 = 0;
            double a1 = 0;
            double a2 = 0;
            double a3 = 0;
            for (int n = 0; n < _c.Length; n++)
            {
                int k = _m._terms[n].K;
                int l = _m._terms[n].L;
                double term = _c[n] * Math.Pow(reducedDensity, k) / Math.Pow(reducedTemperature, l);
                a0 += term;
                a1 += (k + 1) * term;
                a2 -= (l - 1) * term;
                a3 -= l * (l - 1.0) / k * term;
            }

            return new Complexes(a0, a1, a2, a3);
        }

        public override double PressureAt(double molarDensity, double temperature) =>
            1e-3 * _m._gasConstant * temperature * molarDensity * Z(molarDensity, temperature);

        // Newton's method with the stop criterion of annex A. Its start diverges on heavy gases, so this starts at the
        // ideal gas and keeps its steps short.
        protected override double Solve(double pressure, double temperature)
        {
            double ideal = 1e3 * pressure / (_m._gasConstant * temperature * CriticalDensity);
            double density = ideal;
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
            double reducedDensity = molarDensity / CriticalDensity;
            double reducedTemperature = temperature / CriticalTemperature;
            var a = ComplexesAt(reducedDensity, reducedTemperature);
            double z = 1 + a.A0;
            double cv = IdealHeatCapacity(temperature) - 1 + a.A3;
            double cp = cv + (Math.Pow(1 + a.A2, 2) / (1 + a.A1)); // (7), (8), (11), over R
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

            // (17)
            double xi =
                Math.Pow(CriticalTemperature, 1.0 / 6) / (Math.Sqrt(MolarMass) * Math.Pow(_criticalPressure, 2.0 / 3));
            double exponent = cp * (1 + a.A1) / (cv * z);
            double density = molarDensity * MolarMass;
            return new PlainState(z, z / StandardZ, density, molarDensity, speed, exponent, viscosity / (10 * xi));
        }

        private double Z(double molarDensity, double temperature) =>
            1 + ComplexesAt(molarDensity / CriticalDensity, temperature / CriticalTemperature).A0;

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

    /// <summary>A row with a key like k1_l0.</summary>
    private sealed class Term(string key, PlainTable cells)
    {
        public readonly int K = Whole(key.Split('_')[0][1..]);
        public readonly int L = Whole(key.Split('_')[1][1..]);
        public readonly double A = cells["a"].Number;
        public readonly double B = cells["b"].Number;
    }

    private sealed class ViscosityTerm(PlainTable cells)
    {
        public readonly double Factor = cells["factor"].Number;
        public readonly double Pitzer = cells["pitzer"].Number;
        public readonly double Density = cells["density"].Number;
        public readonly double Temperature = cells["temperature"].Number;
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
