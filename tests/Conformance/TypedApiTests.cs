using System.Runtime.InteropServices;

namespace GasStandards.Tests.Conformance;

public class TypedApiTests
{
    private static readonly CalorificValue Hs = CalorificValue.FromMegajoulesPerCubicMetre(40.66);
    private static readonly MoleFraction CarbonDioxide = MoleFraction.FromPercent(0.6);
    private static readonly Pressure SixtyBar = Pressure.FromBar(60);
    private static readonly Temperature Cold = Temperature.FromCelsius(-3.15);

    [Fact]
    public void A_composition_by_volume_carries_its_measured_standard_density()
    {
        var composition = Composition
            .FromVolumePercent((Component.Methane, 100))
            .WithStandardDensity(Density.FromKilogramsPerCubicMetre(0.67));
        var result = Gost30319Part3.Gas(composition).At(Pressure.StandardAtmosphere, Temperature.FromCelsius(20));

        Expect.Close(0.67, result.Density, 1e-9);
    }

    [Fact]
    public void A_result_that_was_never_computed_is_not_ok() =>
        Assert.Equal(Status.Refused, default(GostR56851.Result).Status);

    [Fact]
    public void Results_may_not_overwrite_their_inputs()
    {
        var gas = Prepare(Sgerg, Typical(Sgerg).Gas);
        var pressures = new Pressure[2];
        Assert.Throws<ArgumentException>(() =>
        {
            var sameMemory = MemoryMarshal.Cast<Pressure, double>(pressures.AsSpan());
            gas.Evaluate(pressures, new Temperature[2], GasProperty.Z, sameMemory, new Status[2]);
        });
    }

    [Fact]
    public void SGERG_88_gives_table_C2()
    {
        var result = GostR8769.Gas(Hs, relativeDensity: 0.581, CarbonDioxide).At(SixtyBar, Cold);
        var withHydrogen = GbT17747Part3.Gas(
            CalorificValue.FromMegajoulesPerCubicMetre(34.16),
            0.599,
            MoleFraction.FromPercent(1.6),
            hydrogen: MoleFraction.FromPercent(9.5)
        );

        Assert.Equal(Status.Ok, result.Status);
        Expect.Within(0.84084, result.Z, 0.5e-5);
        Expect.Within(0.88569, withHydrogen.At(SixtyBar, Cold).Z, 0.5e-5);
        AssertIs(PlainGasOf(Sgerg, SgergGas).ExactlyAt(6, 270), result);
    }

    [Fact]
    public void SGERG_88_has_a_factory_for_each_input_set()
    {
        var plain = (PlainSgerg88.Gas)PlainGasOf(Sgerg, SgergGas);
        var nitrogen = MoleFraction.FromFraction(plain.Nitrogen);

        GostR8769[] gases =
        [
            GostR8769.GasFromSetB(nitrogen, Hs, 0.581),
            GostR8769.GasFromSetC(nitrogen, CarbonDioxide, 0.581),
            GostR8769.GasFromSetD(nitrogen, CarbonDioxide, Hs),
        ];
        foreach (var gas in gases)
        {
            Expect.Within(0.84084, gas.At(SixtyBar, Cold).Z, 1e-5);
            Expect.Close(40.66, gas.CalorificValue, 1e-4);
            Expect.Close(0.581, gas.RelativeDensity, 1e-4);
            Expect.Within(0.006, gas.CarbonDioxide, 1e-5);
            Expect.Within(plain.Nitrogen, gas.Nitrogen, 1e-5);
            Expect.Within(plain.EquivalentHydrocarbon, gas.EquivalentHydrocarbon, 1e-5);
        }
    }

    [Fact]
    public void SGERG_88_takes_reference_conditions()
    {
        var gas = GostR8769.Gas(
            CalorificValue.FromMegajoulesPerCubicMetre(40.66 / 1.0543),
            0.581 / 1.0002,
            CarbonDioxide,
            referenceConditions: ReferenceConditions.Parse("15C/15C")
        );

        Expect.Within(0.84084, gas.At(SixtyBar, Cold).Z, 0.5e-5);
    }

    [Fact]
    public void GOST_30319_2_names_each_property()
    {
        var result = Gost30319Part2
            .Gas(Density.FromKilogramsPerCubicMetre(0.7), MoleFraction.FromPercent(0.3), CarbonDioxide)
            .At(SixtyBar, Cold);

        AssertIs(PlainGasOf(Gerg91, Gerg91Gas).ExactlyAt(6, 270), result);
    }

    [Fact]
    public void GOST_30319_3_names_each_property()
    {
        var result = Gost30319Part3Amendment1.Gas(CompositionOf(VnicGas)).At(SixtyBar, Cold);

        Assert.Equal(result.Z, Gost30319Part3.Gas(CompositionOf(VnicGas)).At(SixtyBar, Cold).Z);
        AssertIs(PlainGasOf(Amended, VnicGas).ExactlyAt(6, 270), result);
    }

    [Fact]
    public void GOST_R_56851_names_each_property()
    {
        var result = GostR56851.Gas(CompositionOf(LngGas)).At(Pressure.FromMegapascals(3), Temperature.FromKelvin(120));

        AssertIs(PlainGasOf(Lng, LngGas).ExactlyAt(3, 120), result);
    }

    [Theory]
    [InlineData(typeof(GostR8769.Result), "CompressibilityRatio Density MolarDensity Status Z")]
    [InlineData(typeof(GostR56851.Result), "Density IsentropicExponent MolarDensity SpeedOfSound Status Z")]
    public void A_result_has_only_the_properties_of_its_standard(Type result, string properties) =>
        Assert.Equal(properties.Split(' '), result.GetProperties().Select(property => property.Name).Order());

    [Fact]
    public void A_refused_gas_throws_or_returns_false()
    {
        var thrown = Assert.Throws<RefusedException>(() => GostR8769.Gas(Hs, 0.95, CarbonDioxide));

        Assert.Contains("relative_density 0.95 is above the limit 0.9 (GOST R 8.769-2011, 4.4.2)", thrown.Message);
        Assert.False(GostR8769.TryGas(Hs, 0.95, CarbonDioxide, out var gas, out var refusal));
        Assert.Null(gas);
        Assert.Equal(("relative_density", 0.95, 0.9), (refusal.Cause, refusal.Value, refusal.Bound));
        Assert.False(GostR56851.TryGas(CompositionOf("methane=0.5"), out _, out refusal));
        Assert.Equal("sum", refusal.Cause);
        Assert.True(GostR8769.TryGas(Hs, 0.581, CarbonDioxide, out gas, out _));
        Expect.Within(0.84084, gas.At(SixtyBar, Cold).Z, 0.5e-5);
    }

    [Fact]
    public void A_refused_state_throws_or_returns_false()
    {
        var gas = GostR8769.Gas(Hs, 0.581, CarbonDioxide);

        var thrown = Assert.Throws<RefusedException>(() => gas.At(Pressure.FromBar(130), Cold));
        Assert.Contains("pressure 13 MPa is above the limit 12 MPa", thrown.Message);
        Assert.False(gas.TryAt(Pressure.FromBar(130), Cold, out var result));
        Assert.Equal((Status.Refused, double.NaN), (result.Status, result.Z));
        Assert.True(gas.TryAt(SixtyBar, Temperature.FromKelvin(255), out result));
        Assert.Equal(Status.Warning, result.Status);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(67)]
    [InlineData(16 * 1024)]
    [InlineData(50_001)]
    public void A_typed_batch_on_one_core_or_on_all_equals_the_scalar_path(int count)
    {
        var gas = GostR8769.Gas(Hs, 0.581, CarbonDioxide);
        var states = Enumerable.Range(0, count).Select(index => (index % 131 * 0.1, 245.0 + (index % 97))).ToList();
        var serial = new GostR8769.Result[count];
        var parallel = new GostR8769.Result[count];

        gas.Evaluate(states.Pressures(), states.Temperatures(), serial);
        gas.EvaluateInParallel(states.Pressures(), states.Temperatures(), parallel);

        foreach (var (index, (pressure, temperature)) in states.Index())
        {
            var expected = gas.Scalar(pressure, temperature);
            AsOutcome(serial[index]).AssertAgrees(expected, 1e-11);
            AsOutcome(parallel[index]).AssertAgrees(expected, 1e-11);
        }

        Outcome AsOutcome(GostR8769.Result result)
        {
            double[] values = [result.Z, result.CompressibilityRatio, result.Density, result.MolarDensity];
            return new Outcome(gas.Edition, result.Status, values);
        }
    }

    [Fact]
    public void Spans_that_do_not_fit_are_a_wrong_call()
    {
        var gas = GostR8769.Gas(Hs, 0.581, CarbonDioxide);

        Assert.Throws<ArgumentException>(() => gas.Evaluate([SixtyBar], [Cold, Cold], new GostR8769.Result[1]));
        Assert.Throws<ArgumentException>(() => gas.EvaluateInParallel([SixtyBar], [Cold], new GostR8769.Result[2]));
        Assert.Throws<ArgumentException>(() => gas.Evaluate([SixtyBar], [Cold], new double[1], new Status[1]));
        Assert.Throws<ArgumentException>(() =>
            gas.Evaluate([SixtyBar], [Cold], GasProperty.Viscosity, new double[1], new Status[1])
        );
    }

    private static Composition CompositionOf(string inputs) =>
        Composition.FromMoleFractions([
            .. Inputs.Parse(inputs).Select(part => ((Component)Input.Find(part.Key)!, part.Value)),
        ]);

    /// <summary>A typed result has each property that the oracle gives, under the oracle's name for it.</summary>
    private static void AssertIs(PlainState expected, object result)
    {
        foreach (string column in Properties(Gerg91).Select(property => property.Name))
        {
            if (!double.IsNaN(expected[column]))
            {
                string name = string.Concat(
                    column.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..])
                );
                Expect.Close(
                    expected[column],
                    (double)result.GetType().GetProperty(name)!.GetValue(result)!,
                    1e-9,
                    name
                );
            }
        }
    }
}
