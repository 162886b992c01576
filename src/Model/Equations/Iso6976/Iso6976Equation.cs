using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations.Iso6976;

/// <summary>
/// ISO 6976: calorific values, density and Wobbe indices at reference conditions, from the composition.
/// </summary>
internal sealed class Iso6976Equation : Equation<Iso6976Table>
{
    private static readonly GasProperty[] Results =
    [
        GasProperty.Z,
        GasProperty.MolarMass,
        GasProperty.Density,
        GasProperty.RelativeDensity,
        GasProperty.CalorificValue,
        GasProperty.NetCalorificValue,
        GasProperty.WobbeIndex,
        GasProperty.NetWobbeIndex,
        GasProperty.MolarCalorificValue,
        GasProperty.NetMolarCalorificValue,
        GasProperty.MassCalorificValue,
        GasProperty.NetMassCalorificValue,
    ];

    private static readonly Quantity Z = Intermediate("z", "", "z at the metering conditions");
    private static readonly Quantity MeteringPressure = Intermediate("metering_pressure", "MPa", "metering pressure");
    private static readonly Quantity MeteringMismatch = Intermediate(
        "metering_mismatch",
        "K",
        "distance of the metering temperature from a tabulated one"
    );
    private static readonly Quantity CombustionMismatch = Intermediate(
        "combustion_mismatch",
        "K",
        "distance of the combustion temperature from a tabulated one"
    );

    public override string Name => "iso6976";

    public override bool TakesComposition => true;

    public override bool TakesReferenceConditions => true;

    public override bool TakesState => false;

    public override Sampling Sampling { get; } =
        new()
        {
            Conditions =
            [
                .. from combustion in TemperatureColumns.KeysOf(typeof(ByCombustionTemperature))
                from metering in TemperatureColumns.KeysOf(typeof(ByMeteringTemperature))
                select ReferenceConditions.Parse($"{combustion}/{metering}"),
            ],
        };

    public override IReadOnlyList<GasProperty> Properties => Results;

    public override IReadOnlyList<Quantity> GasQuantities { get; } =
    [Z, MeteringPressure, MeteringMismatch, CombustionMismatch, .. Results.Select(UncertaintyOf)];

    public override IReadOnlyList<Quantity> StateQuantities => [];

    protected override void Build(Formulas formulas, Iso6976Table table)
    {
        var gas = new Mixture(Iso6976Table.Components, Mixture.MoleFractions("the analysis"), formulas.Input);
        var sums = LookUp(formulas, table, gas);
        BuildProperties(formulas, table, gas, sums);
        BuildUncertainties(formulas, table, gas, sums);
    }

    private static Quantity UncertaintyOf(GasProperty result) =>
        Intermediate(
            $"{result.Name}_uncertainty",
            "%",
            $"standard uncertainty of the {result.Description} from the tables"
        );

    private static Tabulated LookUp(Formulas formulas, Iso6976Table table, Mixture gas)
    {
        formulas.Heading("The tables' columns for the reference temperatures");
        var metering = new TemperatureColumns("metering", formulas.MeteringTemperature, typeof(ByMeteringTemperature));
        var combustion = new TemperatureColumns(
            "combustion",
            formulas.CombustionTemperature,
            typeof(ByCombustionTemperature)
        );
        formulas[MeteringMismatch] = metering.Mismatch;
        formulas[CombustionMismatch] = combustion.Mismatch;
        var airZ = metering.Choose("airZ", column => table.AirZ.Values[column]);

        // Water does not burn: its row holds its heat of vaporisation.
        var vaporisation = combustion.Choose("vaporisation", column =>
            table.CalorificValues[Component.Water].Values[column]
        );

        formulas.Heading("The sums over the components");
        var molarMass = gas.Sum(j => table.Molecules[j].MolarMass);
        var summationFactor = metering.Choose("summationFactor", column =>
            gas.Sum(j => table.SummationFactors[j].Values[column])
        );
        var gross = combustion.Choose("gross", column => gas.Sum(j => table.CalorificValues[j].Values[column]));
        return new Tabulated(
            Independent(molarMass.Is(Common.NotationOf(GasProperty.MolarMass))),
            Independent(summationFactor.Is("summation_factor", "s", "", "table 2")),
            Independent(gross.Is(Common.NotationOf(GasProperty.MolarCalorificValue))),
            Independent(vaporisation.Is("heat_of_vaporisation", "L", "kJ/mol", "table 3")),
            Independent(airZ)
        );
    }

    private static void BuildProperties(Formulas formulas, Iso6976Table table, Mixture gas, Tabulated sums)
    {
        var constants = table.Constants;
        var pressure = formulas.MeteringPressure;
        formulas[MeteringPressure] = pressure;
        formulas[GasProperty.MolarMass] = sums.MolarMass;

        formulas.Heading("The compression factors of the gas and of air, and the molar volume");
        var atmospheres = pressure / constants.ReferencePressure;
        formulas[GasProperty.Z] = 1 - atmospheres * Pow(sums.SummationFactor, 2);
        var z = formulas[GasProperty.Z];
        var zOfAir = (1 - atmospheres * (1 - sums.AirZ)).Is("z_of_air", "Zair", "", "constants");
        var volume = z * constants.GasConstant * formulas.MeteringTemperature / (Units.Kilo * pressure);
        var molarVolume = volume.Is("molar_volume", "V", Units.MolarVolume, "table 2 and constants");

        formulas.Heading("The densities");
        formulas[GasProperty.Density] = sums.MolarMass / molarVolume;
        formulas[GasProperty.RelativeDensity] = sums.MolarMass / constants.AirMolarMass * zOfAir / z;
        var relativeDensity = formulas[GasProperty.RelativeDensity];

        formulas.Heading("The calorific values by mole: the net one leaves the water formed as vapour");
        var waterFormed = (gas.Sum(j => table.Molecules[j].Hydrogen) / 2).Is("water_formed", "nw", "", "table 1");
        var gross = sums.Gross;
        formulas[GasProperty.MolarCalorificValue] = gross;
        formulas[GasProperty.NetMolarCalorificValue] = gross - sums.Vaporisation * waterFormed;
        var net = formulas[GasProperty.NetMolarCalorificValue];

        formulas.Heading("The calorific values by mass and by volume, and the Wobbe indices");
        formulas[GasProperty.MassCalorificValue] = gross / sums.MolarMass;
        formulas[GasProperty.NetMassCalorificValue] = net / sums.MolarMass;
        formulas[GasProperty.CalorificValue] = gross / molarVolume;
        formulas[GasProperty.NetCalorificValue] = net / molarVolume;
        formulas[GasProperty.WobbeIndex] = formulas[GasProperty.CalorificValue] / Sqrt(relativeDensity);
        formulas[GasProperty.NetWobbeIndex] = formulas[GasProperty.NetCalorificValue] / Sqrt(relativeDensity);
        Label([atmospheres]);
    }

    // The part of annex B that comes from the tables. The fractions' part is propagated like that of any input.
    private static void BuildUncertainties(Formulas formulas, Iso6976Table table, Mixture gas, Tabulated sums)
    {
        var graph = formulas.Graph;
        var u = table.Uncertainties;
        Expr SumOfSquares(IEnumerable<Expr> terms) => terms.Select(term => term * term).Sum(graph);

        formulas.Heading("Annex B: the variances of the sums. Molar masses are correlated through their atoms");
        var ofElements = u.AtomicWeights.Select(
            (weight, element) => weight * gas.Sum(j => table.Molecules[j].Atoms[element])
        );
        var molarMassVariance = SumOfSquares(ofElements);
        var summationVariance = SumOfSquares(
            gas.Components.Select(j => gas[j] * table.SummationFactors[j].Uncertainty)
        );
        var grossVariance = SumOfSquares(gas.Components.Select(j => gas[j] * table.CalorificValues[j].Uncertainty));
        Label([molarMassVariance, summationVariance, grossVariance]);
        (Expr Value, Expr Variance)[] sources =
        [
            (sums.MolarMass, molarMassVariance),
            (sums.SummationFactor, summationVariance),
            (sums.Gross, grossVariance),
            (sums.Vaporisation, Pow(table.CalorificValues[Component.Water].Uncertainty, 2)),
            (sums.AirZ, Pow(table.AirZ.Uncertainty, 2)),
            (table.Constants.GasConstant, Pow(u.GasConstant, 2)),
            (table.Constants.AirMolarMass, Pow(u.AirMolarMass, 2)),
        ];

        formulas.Heading("Annex B: first-order propagation to each result, in percent of it");
        foreach (var result in Results)
        {
            var value = formulas[result];
            var variance = sources
                .Select(source => Pow(Derivative(value, source.Value), 2) * source.Variance)
                .Sum(graph);

            // A gas that does not burn has no calorific value to be uncertain of.
            formulas[UncertaintyOf(result)] = Select(value > 0, Units.Percent * Sqrt(variance) / value, graph.Zero);
        }
    }

    /// <summary>
    /// What the tables give for one gas at its reference temperatures. Each has an uncertainty of its own.
    /// </summary>
    private sealed record Tabulated(Expr MolarMass, Expr SummationFactor, Expr Gross, Expr Vaporisation, Expr AirZ);
}
