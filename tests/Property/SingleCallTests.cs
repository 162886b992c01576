using System.Reflection;
using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

/// <summary>
/// The calls that take a gas and a state together have their own code, and must say what a prepared gas says.
/// </summary>
public class SingleCallTests
{
    private delegate (Status Status, double Z) Call(GasAnalysis gas, Pressure pressure, Temperature temperature);

    private delegate bool TryCalculate<T>(Pressure p, Temperature t, GasAnalysis gas, out T result, GasOptions? how);

    private delegate T Getter<TResult, out T>(ref TResult result);

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void They_give_the_oracles_z_and_the_status_of_a_prepared_gas(string id)
    {
        var calls = Calls(id);
        double tolerance = id is Sgerg or Chinese ? 1e-7 : 1e-9;
        Ranges
            .Points(id)
            .ForAll(300, point =>
            {
                double expected = Plain(id).Prepare(point.Gas).ExactlyAt(point.Pressure, point.Temperature).Z;
                foreach (var (status, z) in Results(id, calls, point).Where(result => result.Status != Status.Refused))
                {
                    Expect.Close(expected, z, tolerance, $"z with status {status}");
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_double_in_any_input_gives_a_finite_z_or_a_refusal(string id)
    {
        var calls = Calls(id);
        Spoilt(id)
            .ForAll(1000, point =>
            {
                foreach (var (status, z) in Results(id, calls, point))
                {
                    Assert.Equal(status != Status.Refused, double.IsFinite(z));
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void They_allocate_nothing(string id)
    {
        var analysis = Inputs.Analysis(Typical(id).Gas);
        var pressure = Pressure.FromMegapascals(Typical(id).Pressure);
        var temperature = Temperature.FromKelvin(Typical(id).Temperature);

        Assert.All(Calls(id), call => Expect.NoAllocation(() => call(analysis, pressure, temperature)));
    }

    [Fact]
    public void The_throwing_form_gives_the_printed_example_or_the_reason()
    {
        static GostR8769.Result At(double bar, GasOptions? options = null) =>
            GostR8769.Calculate(
                Pressure.FromBar(bar),
                Temperature.FromCelsius(-3.15),
                CalorificValue.FromMegajoulesPerCubicMetre(40.66),
                0.581,
                MoleFraction.FromPercent(0.6),
                options: options
            );

        Expect.Within(0.84084, At(60).Z, 0.5e-5);
        Expect.Finding(Assert.Throws<RefusedException>(() => At(121)).Findings, "pressure", Status.Refused);
        Assert.Equal(Status.Warning, At(121, Extrapolating).Status);
    }

    private static Gen<Point> Spoilt(string id) =>
        from point in Ranges.Points(id)
        from name in Gen.Elements<string>([.. point.Gas.Keys, "pressure", "temperature"])
        from value in Ranges.AnyDouble
        select name switch
        {
            "pressure" => point with { Pressure = value },
            "temperature" => point with { Temperature = value },
            _ => point with { Gas = point.Gas.With(name, value) },
        };

    private static List<(Status Status, double Z)> Results(string id, Call[] calls, Point point)
    {
        var pressure = Pressure.FromMegapascals(point.Pressure);
        var temperature = Temperature.FromKelvin(point.Temperature);
        var results = calls.Select(call => call(point.Gas.ToAnalysis(), pressure, temperature)).ToList();
        var prepared = point.By(Generated(id));
        Assert.All(results, result => Assert.Equal(prepared.Status, result.Status));
        return results;
    }

    private static Call[] Calls(string id)
    {
        var edition = Prepare(id, Typical(id).Gas).GetType();
        var tryCalculate = edition.GetMethod(nameof(Gerg2008.TryCalculateFrom))!;
        var adapter = typeof(SingleCallTests).GetMethod(nameof(Adapt), BindingFlags.NonPublic | BindingFlags.Static)!;
        var result = edition.GetNestedType(nameof(Gerg2008.Result))!;
        var general = (Call)adapter.MakeGenericMethod(result).Invoke(null, [tryCalculate])!;
        return id switch
        {
            Sgerg => [general, SgergZ],
            Chinese => [general, ChineseZ],
            Gerg91 => [general, Gerg91Z],
            _ => [general],
        };
    }

    // Each edition has its own type of result, and boxing one would count as an allocation.
    private static Call Adapt<TResult>(MethodInfo method)
        where TResult : struct
    {
        static Getter<TResult, T> GetterOf<T>(string name) =>
            typeof(TResult).GetProperty(name)!.GetMethod!.CreateDelegate<Getter<TResult, T>>();

        var tryCalculate = method.CreateDelegate<TryCalculate<TResult>>();
        var statusOf = GetterOf<Status>(nameof(Gerg2008.Result.Status));
        var zOf = GetterOf<double>(nameof(Gerg2008.Result.Z));
        return (gas, pressure, temperature) =>
        {
            bool succeeded = tryCalculate(pressure, temperature, gas, out var result, null);
            Assert.True(succeeded == (statusOf(ref result) != Status.Refused));
            return (statusOf(ref result), zOf(ref result));
        };
    }

    private static (Status, double) SgergZ(GasAnalysis gas, Pressure p, Temperature t)
    {
        double density = gas[Input.RelativeDensity];
        var dioxide = Part(gas, Component.CarbonDioxide);
        var hydrogen = Part(gas, Component.Hydrogen);
        var status = GostR8769.CalculateZ(p, t, Heat(gas), density, dioxide, out double z, hydrogen);
        return (status, z);
    }

    private static (Status, double) ChineseZ(GasAnalysis gas, Pressure p, Temperature t)
    {
        double density = gas[Input.RelativeDensity];
        var dioxide = Part(gas, Component.CarbonDioxide);
        var hydrogen = Part(gas, Component.Hydrogen);
        var status = GbT17747Part3.CalculateZ(p, t, Heat(gas), density, dioxide, out double z, hydrogen);
        return (status, z);
    }

    private static (Status, double) Gerg91Z(GasAnalysis gas, Pressure pressure, Temperature temperature)
    {
        var density = Density.FromKilogramsPerCubicMetre(gas[Input.StandardDensity]);
        var nitrogen = Part(gas, Component.Nitrogen);
        var dioxide = Part(gas, Component.CarbonDioxide);
        var status = Gost30319Part2.CalculateZ(pressure, temperature, density, nitrogen, dioxide, out double z);
        return (status, z);
    }

    private static CalorificValue Heat(in GasAnalysis gas) =>
        CalorificValue.FromMegajoulesPerCubicMetre(gas[Input.CalorificValue]);

    private static MoleFraction Part(in GasAnalysis gas, Component component) =>
        MoleFraction.FromFraction(gas[component]);
}
