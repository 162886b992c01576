namespace GasStandards.Oracle;

/// <summary>GOST 30319.2-2015, sections 4 to 7.</summary>
public sealed class PlainGerg91 : PlainMethod
{
    private readonly VirialTable _second;
    private readonly VirialTable _third;
    private readonly Interaction _y;
    private readonly double[] _hydrocarbon;
    private readonly double[] _standardZ;
    private readonly double[] _exponent;
    private readonly double[] _viscosity;
    private readonly double[] _criticalPressure;
    private readonly double[] _criticalTemperature;
    private readonly double[] _heat;
    private readonly double _thirdOfGasConstant;
    private readonly double _gasConstant;
    private readonly double _soundFactor;

    public PlainGerg91(PlainTable table)
    {
        var coefficients = table["coefficients"];
        _second = new VirialTable(coefficients["second_virial"], "22", "23", "33");
        _third = new VirialTable(coefficients["third_virial"], "222", "333", "223", "233");
        _y = new Interaction(coefficients["interaction"]);
        _hydrocarbon = Values(
            coefficients["hydrocarbon"],
            "calorific_value_intercept calorific_value_slope "
                + "ideal_molar_volume nitrogen_molar_mass carbon_dioxide_molar_mass"
        );
        _standardZ = Values(coefficients["standard_z"], "density constant nitrogen carbon_dioxide");
        _exponent = Values(coefficients["isentropic_exponent"], "a1 a2 a3 a4 a5 n1 a6 n2 a7");
        _viscosity = Values(coefficients["viscosity"], "a1 a2 a3 n a4 a5 a6");
        _criticalPressure = Values(coefficients["pseudo_critical_pressure"], "factor constant density nitrogen");
        _criticalTemperature = Values(coefficients["pseudo_critical_temperature"], "factor constant density nitrogen");
        _heat = Values(table["settings"]["calorific_value"], "factor constant density nitrogen");
        _thirdOfGasConstant = coefficients["constants"].Value("third_of_gas_constant");
        _gasConstant = coefficients["constants"].Value("gas_constant");
        _soundFactor = coefficients["constants"].Value("speed_of_sound_factor");

        static double[] Values(PlainTable block, string names) => [.. names.Split(' ').Select(block.Value)];
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) =>
        Prepare(inputs["standard_density"], inputs["nitrogen"], inputs["carbon_dioxide"]);

    public Gas Prepare(double standardDensity, double nitrogen, double carbonDioxide) =>
        new(this, standardDensity, nitrogen, carbonDioxide);

    public sealed class Gas : PlainGas
    {
        private readonly PlainGerg91 _m;
        private readonly double _rho;
        private readonly double _xe;
        private readonly double _xa;
        private readonly double _xy;
        private readonly double _hydrocarbonHeat;
        private readonly double _criticalPressure;
        private readonly double _criticalTemperature;

        internal Gas(PlainGerg91 method, double standardDensity, double nitrogen, double carbonDioxide)
        {
            _m = method;
            _rho = standardDensity;
            _xa = nitrogen;
            _xy = carbonDioxide;
            double[] s = _m._standardZ;
            double[] h = _m._hydrocarbon;
            _xe = 1 - _xa - _xy; // (4)
            StandardZ = 1 - Math.Pow((s[0] * _rho) + s[1] + (s[2] * _xa) + (s[3] * _xy), 2); // (18)
            MolarMass = h[2] * StandardZ * _rho; // (27)
            HydrocarbonMolarMass = (MolarMass - (h[3] * _xa) - (h[4] * _xy)) / _xe; // (17)
            _hydrocarbonHeat = h[0] + (h[1] * HydrocarbonMolarMass); // (16)
            _criticalPressure = Linear(_m._criticalPressure, _xy); // (37)
            _criticalTemperature = Linear(_m._criticalTemperature, -_xy); // (38)
            CalorificValue = Linear(_m._heat, -_xy); // table 1, note 2

            double Linear(double[] a, double last) => a[0] * (a[1] + (a[2] * _rho) + (a[3] * _xa) + last);
        }

        public double StandardZ { get; }

        public double MolarMass { get; }

        public double HydrocarbonMolarMass { get; }

        public double CalorificValue { get; }

        /// <summary>Bm, by (2).</summary>
        public double SecondVirial(double temperature)
        {
            var b = _m._second.Others(temperature, stackalloc double[3]);
            double b1 = _m._second.Hydrocarbon(temperature, _hydrocarbonHeat);
            double b2 = b[0];
            double b23 = b[1];
            double b3 = b[2];
            return (_xe * _xe * b1)
                + (_xe * _xa * _m._y.B12(temperature) * (b1 + b2))
                + (_m._y.B13 * _xe * _xy * Math.Sqrt(b1 * b3))
                + (_xa * _xa * b2)
                + (2 * _xa * _xy * b23)
                + (_xy * _xy * b3);
        }

        /// <summary>Cm, by (3).</summary>
        public double ThirdVirial(double temperature)
        {
            var c = _m._third.Others(temperature, stackalloc double[4]);
            double c1 = _m._third.Hydrocarbon(temperature, _hydrocarbonHeat);
            double c2 = c[0];
            double c3 = c[1];
            double c223 = c[2];
            double c233 = c[3];
            double star = _m._y.C112(temperature);
            return (_xe * _xe * _xe * c1)
                + (3 * _xe * _xe * _xa * star * Interaction.Mean(c1, c1, c2))
                + (_m._y.C113 * _xe * _xe * _xy * Interaction.Mean(c1, c1, c3))
                + (3 * _xe * _xa * _xa * star * Interaction.Mean(c1, c2, c2))
                + (_m._y.C123 * _xe * _xa * _xy * Interaction.Mean(c1, c2, c3))
                + (_m._y.C113 * _xe * _xy * _xy * Interaction.Mean(c1, c3, c3))
                + (_xa * _xa * _xa * c2)
                + (3 * _xa * _xa * _xy * c223)
                + (3 * _xa * _xy * _xy * c233)
                + (_xy * _xy * _xy * c3);
        }

        // (1). The gas constant in (25) has one digit fewer than that in (26), so the two molar densities differ a
        // little.
        public override double PressureAt(double molarDensity, double temperature)
        {
            double density = molarDensity * _m._gasConstant / (3 * _m._thirdOfGasConstant);
            double z = 1 + (SecondVirial(temperature) * density) + (ThirdVirial(temperature) * density * density);
            return 1e-3 * _m._gasConstant * temperature * molarDensity * z;
        }

        // (19) to (25)
        protected override double Solve(double pressure, double temperature)
        {
            double b = 1e3 * pressure / (_m._thirdOfGasConstant * temperature);
            double b0 = b * SecondVirial(temperature);
            double c0 = b * b * ThirdVirial(temperature);
            double a0 = 1 + (1.5 * (b0 + c0));
            double a1 = 1 + b0;
            double a2 = Math.Cbrt(a0 - Math.Sqrt((a0 * a0) - Math.Pow(a1, 3)));
            double z = (1 + a2 + (a1 / a2)) / 3;
            return 1e3 * pressure / (_m._gasConstant * temperature * z);
        }

        protected override PlainState StateAt(double pressure, double temperature, double molarDensity)
        {
            double[] e = _m._exponent;
            double[] v = _m._viscosity;
            double z = 1e3 * pressure / (_m._gasConstant * temperature * molarDensity);
            double ratio = pressure / temperature;
            double exponent =
                (e[0] * (1 + (e[1] * _xa)))
                - (e[2] * temperature * (1 - (e[3] * _xa)))
                - (e[4] * _rho)
                + (Math.Pow(ratio, e[5]) * ((e[6] * (1 - _xa) * Math.Pow(ratio, e[7])) + (e[8] * _xa))); // (30)
            double speed = _m._soundFactor * Math.Sqrt(temperature * exponent * z / (StandardZ * _rho)); // (32)

            // (34) to (36)
            double ofTemperature = Math.Sqrt(temperature) + v[1] - (v[2] * Math.Pow(_rho, v[3]));
            double ofGas = Math.Sqrt(_rho) + v[4] - (v[5] * (_xa + _xy));
            double excess =
                Math.Pow(pressure / _criticalPressure, 2) / (v[6] * ((temperature / _criticalTemperature) - 1));
            double viscosity = v[0] * ofTemperature / ofGas * (1 + excess);
            return new PlainState(z, z / StandardZ, MolarMass * molarDensity, molarDensity, speed, exponent, viscosity);
        }
    }
}
