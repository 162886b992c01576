using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

/// <summary>A gas and a state of it, in MPa and K.</summary>
internal sealed record Point(Dictionary<string, double> Gas, double Pressure, double Temperature)
{
    public Outcome By(Method method) => method.Prepare(Gas.ToAnalysis()).Scalar(Pressure, Temperature);

    public override string ToString() => Gas.With("pressure", Pressure).With("temperature", Temperature).Show();
}

/// <summary>
/// Gases and states from the whole stated range of each edition, edges included. The ranges are typed from the
/// standards.
/// </summary>
internal static class Ranges
{
    private const int Grain = 1 << 30;

    private const string MostInGas =
        "ethane=0.2 propane=0.05 n_butane=0.03 isobutane=0.03 nitrogen=0.3 carbon_dioxide=0.3 hydrogen_sulfide=0.3";
    private const string MinorInGas =
        "acetylene ethylene propylene n_pentane isopentane neopentane n_hexane benzene n_heptane toluene n_octane "
        + "n_nonane n_decane helium hydrogen carbon_monoxide oxygen argon water";
    private const string MostInLng =
        "ethane=0.07 propane=0.02 n_butane=0.009 isobutane=0.009 isopentane=0.0035 n_pentane=0.0035 nitrogen=0.05 "
        + "carbon_dioxide=0.0003";

    /// <summary>Runs a property on the same cases every time.</summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property) =>
        Prop.ForAll(cases.ToArbitrary(), property)
            .Check(Config.QuickThrowOnFailure.WithMaxTest(count).WithQuietOnSuccess(true).WithReplay(30319, 8769));

    /// <summary>The same, for a property of two values.</summary>
    public static void ForAll<T1, T2>(this Gen<(T1 First, T2 Second)> pairs, int count, Action<T1, T2> property) =>
        pairs.ForAll(count, pair => property(pair.First, pair.Second));

    public static Gen<double> Between(double least, double most) =>
        Gen.Frequency(
            (1, Gen.Constant(least)),
            (1, Gen.Constant(most)),
            (6, Gen.Choose(0, Grain).Select(step => least + ((most - least) * step / Grain)))
        );

    /// <summary>Ordinary numbers of every size, special values and random bit patterns.</summary>
    public static Gen<double> AnyDouble { get; } =
        Gen.OneOf(
            Gen.Elements(
                double.NaN,
                double.PositiveInfinity,
                double.NegativeInfinity,
                0.0,
                -0.0,
                1,
                -1,
                double.Epsilon,
                double.MaxValue,
                double.MinValue,
                1e-300,
                1e300
            ),
            Between(-8, 8).Select(exponent => Math.Pow(10, exponent)),
            Between(0, 1),
            Between(0, 600),
            Gen.Choose(0, ushort.MaxValue).ArrayOf(4).Select(FromWords)
        );

    public static Gen<(double Pressure, double Temperature)> States(string id) =>
        id switch
        {
            Sgerg => Between(0, 12).Zip(Between(250, 338)),
            Chinese => Between(0, 12).Zip(Between(263, 338)),
            Gerg91 => Between(0.1, 7.5).Zip(Between(250, 350)),
            Vnic or Amended => Between(1e-6, 12).Zip(Gen.OneOf(Between(240, 300), Between(240, 480))),
            Lng => Between(0.1, 5).Zip(Between(100, 140)),
            Gerg08 => Between(1e-6, 70).Zip(Gen.OneOf(Between(100, 250), Between(250, 700))),
            _ => Between(1e-6, 70).Zip(Gen.OneOf(Between(250, 350), Between(250, 700))),
        };

    public static Gen<Dictionary<string, double>> Gases(string id) =>
        Candidates(id).Where(gas => id is Detail or Gerg08 ? gas["methane"] >= 0.5 : IsInRange(id, gas));

    public static Gen<Point> Points(string id) =>
        Gases(id).Zip(States(id), (gas, state) => new Point(gas, state.Pressure, state.Temperature));

    /// <summary>
    /// Whether a state inside the ranges has a root in the method's phase, and the standard a formula for it.
    /// </summary>
    public static bool HasResult(PlainGas gas, double pressure, double temperature) =>
        gas switch
        {
            PlainGerg91.Gas when double.IsNaN(gas.At(pressure, temperature).Z) => false,
            PlainVnic.Gas vnic when temperature < 1.05 * vnic.CriticalTemperature => false,
            PlainHelmholtz.Gas helmholtz when pressure > helmholtz.Fluid.VapourPressure(temperature) => false,
            PlainHelmholtz.Gas => gas.ExactlyAt(pressure, temperature).IsochoricHeatCapacity > 0,
            _ => double.IsFinite(gas.ExactlyAt(pressure, temperature).Z),
        };

    private static double FromWords(int[] words) =>
        BitConverter.Int64BitsToDouble(words.Aggregate(0L, (bits, word) => (bits << 16) + word));

    private static Gen<Dictionary<string, double>> Candidates(string id) =>
        id switch
        {
            Sgerg or Chinese => Box(
                ("calorific_value", 20, 48),
                ("relative_density", 0.55, 0.9),
                ("carbon_dioxide", 0, 0.3),
                ("hydrogen", 0, 0.1)
            ),
            Gerg91 => Box(("standard_density", 0.66, 1.05), ("nitrogen", 0, 0.2), ("carbon_dioxide", 0, 0.2)),
            Lng => Mixtures(MostInLng, ["n_hexane", "n_heptane", "n_octane", "oxygen"], mostOfMinor: 0.002),
            _ => Mixtures(MostInGas, MinorInGas.Split(' '), mostOfMinor: 0.005),
        };

    private static Gen<Dictionary<string, double>> Box(params (string Name, double Least, double Most)[] sides) =>
        Gen.CollectToArray(sides, side => Between(side.Least, side.Most).Select(value => (side.Name, value)))
            .Select(values => values.ToDictionary());

    private static Gen<Dictionary<string, double>> Mixtures(string mostOfMain, string[] minor, double mostOfMinor) =>
        from parts in Gen.CollectToArray(Inputs.Parse(mostOfMain), most =>
            Gen.OneOf(Between(0, most.Value), Between(0, most.Value / 4)).Select(value => (most.Key, value))
        )
        from traces in Gen.Elements(minor).Zip(Between(0, mostOfMinor)).ArrayOf(2)
        select parts
            .Concat<(string Name, double Fraction)>(traces)
            .DistinctBy(part => part.Name)
            .ToDictionary()
            .WithMethaneAsBalance();

    private static bool IsInRange(string id, Dictionary<string, double> x) =>
        Plain(id).Prepare(x) switch
        {
            PlainSgerg88.Gas gas => IsConsistent(x, gas.Nitrogen),
            PlainGerg91.Gas gas => gas.CalorificValue is >= 20 and <= 48,
            PlainVnic.Gas gas => x["methane"] >= 0.5
                && gas.LumpedFraction("ethane") <= 0.2
                && gas.LumpedFraction("propane") <= 0.05
                && gas.LumpedFraction("n_butane") <= 0.03
                && gas.LumpedFraction("nitrogen") <= 0.3
                && (id == Vnic || gas is { StandardDensity: >= 0.66 and <= 1.05, CalorificValue: >= 20 and <= 48 }),
            _ => x["methane"] >= 0.89
                && Sum(x, "n_butane", "isobutane") <= 0.009
                && Sum(x, "nitrogen", "oxygen") <= 0.05
                && Sum(x, "isopentane", "n_pentane", "n_hexane", "n_heptane", "n_octane") <= 0.0035,
        };

    // (B.44) to (B.46)
    private static bool IsConsistent(Dictionary<string, double> x, double nitrogen)
    {
        double hydrogen = x["hydrogen"] < 0.001 ? 0 : x["hydrogen"];
        double lightest = 0.55 + (0.4 * Math.Max(0, nitrogen)) + (0.97 * x["carbon_dioxide"]) - (0.45 * hydrogen);
        return nitrogen >= -0.01 && nitrogen + x["carbon_dioxide"] <= 0.5 && x["relative_density"] > lightest;
    }

    private static double Sum(Dictionary<string, double> fractions, params string[] names) =>
        names.Sum(fractions.GetValueOrDefault);
}
