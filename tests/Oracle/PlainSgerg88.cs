namespace GasStandards.Oracle;

/// <summary>SGERG-88 with input set A, by annex B of GOST R 8.769-2011.</summary>
public sealed class PlainSgerg88 : PlainMethod
{
    private const double BarPerMegapascal = 10;

    private readonly VirialTable _second;
    private readonly VirialTable _third;
    private readonly Interaction _y;
    private readonly double _y114;
    private readonly double _hydrogenHeat;
    private readonly double _monoxideHeat;
    private readonly double _nitrogenMass;
    private readonly double _dioxideMass;
    private readonly double _hydrogenMass;
    private readonly double _monoxideMass;
    private readonly double _gasConstant;
    private readonly double _idealVolume;
    private readonly double _airDensity;
    private readonly double _monoxidePerHydrogen;
    private readonly double _massIntercept;
    private readonly double _massSlope;
    private readonly double _normalTemperature;
    private readonly double _normalPressure;
    private readonly double _hydrogenThreshold;
    private readonly double _firstHeat;
    private readonly double _firstVirial;
    private readonly double _heatStep;
    private readonly double _densityTolerance;
    private readonly double _heatTolerance;
    private readonly double _pressureTolerance;

    public PlainSgerg88(PlainTable table)
    {
        PlainTable coefficients = table["coefficients"];
        PlainTable settings = table["settings"];
        _second = new VirialTable(coefficients["second_virial"], "22", "33", "44", "55", "14", "15", "23", "24");
        _third = new VirialTable(coefficients["third_virial"], "222", "333", "444", "115", "223", "233");
        _y = new Interaction(coefficients["interaction"]);
        _y114 = coefficients["interaction"].Value("c114");

        var constants = coefficients["constants"];
        _hydrogenHeat = constants.Value("hydrogen_calorific_value");
        _monoxideHeat = constants.Value("carbon_monoxide_calorific_value");
        _nitrogenMass = constants.Value("nitrogen_molar_mass");
        _dioxideMass = constants.Value("carbon_dioxide_molar_mass");
        _hydrogenMass = constants.Value("hydrogen_molar_mass");
        _monoxideMass = constants.Value("carbon_monoxide_molar_mass");
        _gasConstant = constants.Value("gas_constant");
        _idealVolume = constants.Value("ideal_molar_volume");
        _airDensity = constants.Value("air_density");

        var model = coefficients["characterisation"];
        _monoxidePerHydrogen = model.Value("carbon_monoxide_per_hydrogen");
        _massIntercept = model.Value("molar_mass_intercept");
        _massSlope = model.Value("molar_mass_slope");
        _normalTemperature = settings["reference_state"].Value("temperature");
        _normalPressure = settings["reference_state"].Value("pressure");
        _hydrogenThreshold = settings["hydrogen"].Value("threshold");

        var iteration = settings["iteration"];
        _firstHeat = iteration.Value("first_hydrocarbon_calorific_value");
        _firstVirial = iteration.Value("first_second_virial");
        _heatStep = iteration.Value("secant_step");
        _densityTolerance = iteration.Value("density_tolerance");
        _heatTolerance = iteration.Value("calorific_value_tolerance");
        _pressureTolerance = iteration.Value("pressure_tolerance");
    }

    public override Gas Prepare(IReadOnlyDictionary<string, double> inputs) =>
        Prepare(
            inputs["calorific_value"],
            inputs["relative_density"],
            inputs["carbon_dioxide"],
            inputs.GetValueOrDefault("hydrogen")
        );

    public Gas Prepare(double calorificValue, double relativeDensity, double carbonDioxide, double hydrogen = 0) =>
        new(this, calorificValue, relativeDensity, carbonDioxide, hydrogen < _hydrogenThreshold ? 0 : hydrogen);

    public sealed class Gas : PlainGas
    {
        private readonly PlainSgerg88 _m;
        private readonly double _calorificValue;
        private readonly double _normalDensity;
        private readonly double _x3;
        private readonly double _x4;
        private readonly double _x5;

        internal Gas(
            PlainSgerg88 method,
            double calorificValue,
            double relativeDensity,
            double carbonDioxide,
            double hydrogen
        )
        {
            _m = method;
            _calorificValue = calorificValue;
            _x3 = carbonDioxide;
            _x4 = hydrogen;
            _normalDensity = relativeDensity * _m._airDensity; // (B.1)
            _x5 = _m._monoxidePerHydrogen * hydrogen; // (B.2)
            Characterise();
            NormalZ = Z(Solve(_m._normalPressure, _m._normalTemperature), _m._normalTemperature);
        }

        public double EquivalentHydrocarbon { get; private set; }

        public double Nitrogen { get; private set; }

        /// <summary>H_CH, in MJ/kmol.</summary>
        public double HydrocarbonCalorificValue { get; private set; }

        public double NormalZ { get; }

        /// <summary>B, by (B.12) to (B.24).</summary>
        public double SecondVirial(double temperature)
        {
            double x1 = EquivalentHydrocarbon;
            double x2 = Nitrogen;
            double x3 = _x3;
            double x4 = _x4;
            double x5 = _x5;
            var b = _m._second.Others(temperature, stackalloc double[8]);
            double b11 = _m._second.Hydrocarbon(temperature, HydrocarbonCalorificValue);
            double b22 = b[0];
            double b33 = b[1];
            double b44 = b[2];
            double b55 = b[3];
            double b14 = b[4];
            double b15 = b[5];
            double b23 = b[6];
            double b24 = b[7];
            double b12 = _m._y.B12(temperature) * (b11 + b22) / 2;
            double b13 = _m._y.B13 * Math.Sqrt(b11 * b33);
            return (x1 * x1 * b11)
                + (2 * x1 * x2 * b12)
                + (2 * x1 * x3 * b13)
                + (2 * x1 * x4 * b14)
                + (2 * x1 * x5 * b15)
                + (x2 * x2 * b22)
                + (2 * x2 * x3 * b23)
                + (2 * x2 * x4 * b24)
                + (x3 * x3 * b33)
                + (x4 * x4 * b44)
                + (x5 * x5 * b55);
        }

        /// <summary>C, by (B.28) to (B.36).</summary>
        public double ThirdVirial(double temperature)
        {
            double x1 = EquivalentHydrocarbon;
            double x2 = Nitrogen;
            double x3 = _x3;
            double x4 = _x4;
            double x5 = _x5;
            var c = _m._third.Others(temperature, stackalloc double[6]);
            double c111 = _m._third.Hydrocarbon(temperature, HydrocarbonCalorificValue);
            double c222 = c[0];
            double c333 = c[1];
            double c444 = c[2];
            double c115 = c[3];
            double c223 = c[4];
            double c233 = c[5];
            double c112 = _m._y.C112(temperature) * Interaction.Mean(c111, c111, c222);
            double c122 = _m._y.C112(temperature) * Interaction.Mean(c111, c222, c222);
            double c113 = _m._y.C113 * Interaction.Mean(c111, c111, c333);
            double c133 = _m._y.C113 * Interaction.Mean(c111, c333, c333);
            double c114 = _m._y114 * Interaction.Mean(c111, c111, c444);
            double c123 = _m._y.C123 * Interaction.Mean(c111, c222, c333);
            return (x1 * x1 * x1 * c111)
                + (3 * x1 * x1 * x2 * c112)
                + (3 * x1 * x1 * x3 * c113)
                + (3 * x1 * x1 * x4 * c114)
                + (3 * x1 * x1 * x5 * c115)
                + (3 * x1 * x2 * x2 * c122)
                + (6 * x1 * x2 * x3 * c123)
                + (3 * x1 * x3 * x3 * c133)
                + (x2 * x2 * x2 * c222)
                + (3 * x2 * x2 * x3 * c223)
                + (3 * x2 * x3 * x3 * c233)
                + (x3 * x3 * x3 * c333)
                + (x4 * x4 * x4 * c444);
        }

        // (B.39)
        public override double PressureAt(double molarDensity, double temperature) =>
            _m._gasConstant * temperature * molarDensity * Z(molarDensity, temperature) / BarPerMegapascal;

        // (B.37) to (B.40)
        protected override double Solve(double pressure, double temperature)
        {
            double b = SecondVirial(temperature);
            double c = ThirdVirial(temperature);
            double rt = _m._gasConstant * temperature;
            double bar = pressure * BarPerMegapascal;
            double density = 1 / ((rt / bar) + b);
            for (int step = 0; step < MostSteps && !double.IsNaN(density); step++)
            {
                density = 1 / (rt / bar * (1 + (b * density) + (c * density * density)));
                double z = 1 + (b * density) + (c * density * density);
                if (Math.Abs(bar - (rt * density * z)) < _m._pressureTolerance)
                {
                    return density;
                }
            }

            return double.NaN;
        }

        protected override PlainState StateAt(double pressure, double temperature, double molarDensity)
        {
            double z = Z(molarDensity, temperature);
            double idealCompression = pressure * _m._normalTemperature / (_m._normalPressure * temperature);
            double density = _normalDensity * idealCompression * NormalZ / z; // (B.42)
            double moles = pressure * BarPerMegapascal / (z * _m._gasConstant * temperature);
            return new PlainState(z, z / NormalZ, density, moles);
        }

        // (B.41)
        private double Z(double molarDensity, double temperature) =>
            1 + (SecondVirial(temperature) * molarDensity) + (ThirdVirial(temperature) * molarDensity * molarDensity);

        // B.2.1 inside B.2.2.
        private void Characterise()
        {
            double heat = _m._firstHeat;
            double molarDensity = 1 / (_m._idealVolume + _m._firstVirial); // (B.4)
            double otherHeat = (_x4 * _m._hydrogenHeat) + (_x5 * _m._monoxideHeat);
            for (int step = 0; step < MostSteps && !double.IsNaN(heat + molarDensity); step++)
            {
                double density = Trial(heat);
                bool fitsDensity = Math.Abs(_normalDensity - density) < _m._densityTolerance; // (B.9)
                if (!fitsDensity)
                {
                    double rise = Trial(heat + _m._heatStep) - density;
                    heat += _m._heatStep * (_normalDensity - density) / rise; // (B.10), (B.11)
                    continue;
                }

                HydrocarbonCalorificValue = heat;
                molarDensity = 1 / (_m._idealVolume + SecondVirial(_m._normalTemperature));
                double calorificValue = ((EquivalentHydrocarbon * heat) + otherHeat) * molarDensity; // (B.25)
                if (Math.Abs(_calorificValue - calorificValue) < _m._heatTolerance) // (B.26)
                {
                    return;
                }
            }

            EquivalentHydrocarbon = double.NaN;
            Nitrogen = double.NaN;
            HydrocarbonCalorificValue = double.NaN;

            // (B.5) to (B.8)
            double Trial(double trialHeat)
            {
                EquivalentHydrocarbon = (_calorificValue / (trialHeat * molarDensity)) - (otherHeat / trialHeat);
                Nitrogen = 1 - EquivalentHydrocarbon - _x3 - _x4 - _x5;
                double molarMass =
                    (EquivalentHydrocarbon * (_m._massIntercept + (_m._massSlope * trialHeat)))
                    + (Nitrogen * _m._nitrogenMass)
                    + (_x3 * _m._dioxideMass)
                    + (_x4 * _m._hydrogenMass)
                    + (_x5 * _m._monoxideMass);
                return molarMass * molarDensity;
            }
        }
    }
}
