using GasStandards.Model.Tables;

namespace GasStandards.Tests.Conformance;

public class Iso6976Tests
{
    private const string Id = "iso-6976-2016";

    private static readonly PlainTable Table = PlainTable.BuiltIn(Id);
    private static readonly ReferenceConditions Fifteen = ReferenceConditions.Parse("15C/15C");

    private static readonly Composition Example1 = Composition.FromMoleFractions(
        (Component.Methane, 0.933212),
        (Component.Ethane, 0.025656),
        (Component.Propane, 0.015368),
        (Component.Nitrogen, 0.010350),
        (Component.CarbonDioxide, 0.015414)
    );

    [Fact]
    public void The_typed_API_gives_example_1_with_its_uncertainty()
    {
        var errors = InputErrors
            .None.With(Component.Methane, MeasurementError.Absolute(0.000346))
            .With(Component.Ethane, MeasurementError.Absolute(0.000243))
            .With(Component.Propane, MeasurementError.Absolute(0.000148))
            .With(Component.Nitrogen, MeasurementError.Absolute(0.000195))
            .With(Component.CarbonDioxide, MeasurementError.Absolute(0.000111));
        var gas = Iso6976.Gas(Example1, Fifteen);
        var result = gas.Properties;
        var uncertainty = gas.Uncertainty(errors).Single(entry => entry.Property == GasProperty.CalorificValue);

        Assert.Equal(Status.Ok, result.Status);
        Expect.Within(17.388430, result.MolarMass, 5e-7);
        Expect.Within(0.99776224, result.Z, 5e-9);
        Expect.Within(906.179959, result.MolarCalorificValue, 5e-7);
        Expect.Within(52.113961, result.MassCalorificValue, 5e-7);
        Expect.Within(38.410611, result.CalorificValue, 5e-7);
        Expect.Within(0.026267, result.CalorificValue * uncertainty.CombinedPercent!.Value / 100, 5e-7);
        Assert.Equal(result, Iso6976.Calculate(Example1, Fifteen));
    }

    [Fact]
    public void Generated_code_gives_all_of_annex_D()
    {
        var printed = BuiltInTables.Find(Id)!.Examples.Where(example => example.IsPrinted).ToList();

        Assert.Equal(22, printed.Sum(example => example.Values.Count));
        Assert.All(printed, example =>
        {
            var outcome = Iso6976.Method.Prepare(example.Gas).Scalar(0, 0);
            Assert.All(example.Values, value => Assert.True(value.Accepts(outcome[value.Property.Name]), value.Text));
        });
    }

    [Fact]
    public void A_slip_in_an_uncertainty_stops_the_build()
    {
        var source = BuiltInTables.Source(Id)!;
        string slipped = source.Text.Replace("890.58,  0.19", "890.58,  0.18");
        var faults = TableReader.Read(source with { Text = slipped }).Diagnostics;

        Assert.Contains("an uncertainty of molar_calorific_value of 0.615610", faults[0].Message);
    }

    [Fact]
    public void Random_gases_agree_with_the_plain_version_in_values_and_uncertainties()
    {
        string[] temperatures = ["0C", "15C", "60F", "20C", "25C"];
        string[] components = [.. Table["coefficients"]["molecules"].Rows.Select(row => row.Key)];
        var plain = new PlainIso6976(Table);
        var random = new Random(6976);
        for (int draw = 0; draw < 200; draw++)
        {
            var drawn = random.GetItems(components, 12).Distinct();
            var gas = drawn.ToDictionary(name => name, _ => 0.02 * random.NextDouble()).WithMethaneAsBalance();
            string combustion = temperatures[random.Next(5)];
            string metering = temperatures[random.Next(4)];
            int pressure = random.Next(90, 111);
            var analysis = Inputs.Analysis(gas.Show(), $"{combustion}/{metering}/{pressure}kPa");
            var expected = plain.At(gas, combustion, metering, pressure);

            AssertAgrees(expected, Generated(Id).Prepare(analysis));
            AssertAgrees(expected, Interpreted(Id).Prepare(analysis));
        }
    }

    [Fact]
    public void A_batch_of_gases_gives_each_its_own_conditions_and_status()
    {
        GasAnalysis[] gases =
        [
            Inputs.Analysis("methane=0.9 ethane=0.1", "15C/15C"),
            Inputs.Analysis("methane=0.9 ethane=0.1", "25C/0C"),
            Inputs.Analysis("methane=1", "25C/25C"),
            Inputs.Analysis("methane=0.9 cyclohexane=0.1", "25C/0C"),
            Inputs.Analysis("methane=1"),
        ];

        var outcomes = Iso6976.Method.Batch(gases, new (double, double)[gases.Length]);

        Status[] statuses = [Status.Ok, Status.Ok, Status.Refused, Status.Ok, Status.Refused];
        Assert.Equal(statuses, outcomes.Select(outcome => outcome.Status));
        foreach (var (gas, outcome) in gases.Zip(outcomes))
        {
            outcome.AssertAgrees(Iso6976.Method.Prepare(gas).Scalar(0, 0), 1e-12);
        }
    }

    [Fact]
    public void Every_molar_mass_is_the_sum_of_its_atoms()
    {
        var weights = Inputs.Parse("C=12.0107 H=1.00794 N=14.0067 O=15.9994 S=32.065 He=4.002602 Ne=20.1797 Ar=39.948");
        var molecules = Table["coefficients"]["molecules"].Rows.ToList();

        Assert.Equal(60, molecules.Count);
        foreach (var (name, cells) in molecules)
        {
            double sum = weights.Sum(atom => atom.Value * cells[atom.Key].Number);
            Expect.Within(sum, cells["molar_mass"].Number, 1e-9, name);
        }
    }

    [Theory]
    [InlineData("25C/25C", "methane=1", "metering_mismatch")]
    [InlineData("10C/0C", "methane=1", "combustion_mismatch")]
    [InlineData("15C/15C/89.9kPa", "methane=1", "metering_pressure")]
    [InlineData("15C/15C/110.1kPa", "methane=1", "metering_pressure")]
    [InlineData("15C/15C", "n_heptane=1", "z")]
    [InlineData("15C/15C", "methane=0.9 neon=0.05", "sum")]
    [InlineData("15C/15C", "methane=1 neon=-0.0001", "impossible_neon")]
    public void What_the_standard_does_not_cover_is_refused(string conditions, string gas, string cause) =>
        Expect.Refusal(PrepareAt(Id, conditions, gas), cause);

    [Fact]
    public void No_reference_conditions_are_assumed()
    {
        Expect.Refusal(Iso6976.Method.Prepare(Example1.Analysis), "reference_conditions");
        Assert.False(Iso6976.TryCalculateFrom(Example1.Analysis, out _));
    }

    [Fact]
    public void A_gas_that_does_not_burn_has_a_density_and_no_calorific_value()
    {
        var gas = Iso6976.GasFrom(Inputs.Analysis("nitrogen=1", "15C/15C"));

        Assert.Equal((Status.Ok, 0.0), (gas.Properties.Status, gas.Properties.WobbeIndex));
        Expect.Close(1.185, gas.Properties.Density, 1e-3);
        Assert.All(gas.Uncertainty(), entry => Assert.InRange(entry.CombinedPercent!.Value, 0, 0.01));
    }

    [Fact]
    public void A_rare_component_is_normalised_with_the_others()
    {
        var rounded = Iso6976.CalculateFrom(Inputs.Analysis("methane=0.90045 neon=0.10005", "15C/15C"));

        Assert.Equal(Status.Warning, rounded.Status);
        Expect.Close((0.9 * 16.04246) + (0.1 * 20.1797), rounded.MolarMass, 1e-12);
    }

    [Fact]
    public void A_single_call_with_usual_components_allocates_nothing() =>
        Expect.NoAllocation(() => Iso6976.Calculate(Example1, Fifteen));

    private static void AssertAgrees(Dictionary<string, PlainResult> expected, PreparedGas gas)
    {
        var outcome = gas.Batch([(0, 0)])[0];
        Assert.Equal(Status.Ok, outcome.Status);
        foreach (var uncertainty in gas.UncertaintyAt(default, default))
        {
            string name = uncertainty.Property.Name;
            Expect.Close(expected[name].Value, outcome[name], 1e-13, name);
            Expect.Close(expected[name].UncertaintyPercent, uncertainty.MethodPercent!.Value, 1e-11, name);
        }
    }
}
