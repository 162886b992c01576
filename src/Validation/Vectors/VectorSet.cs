using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>Shares a number of test vectors between examples, limits, attestation mixtures and the sample.</summary>
internal static class VectorSet
{
    private const int GasesPerFamily = 2,
        MostDrawsEach = 20;

    // Denser gases are near condensing. There SGERG-88's printed iteration gives up, and a faithful program with it.
    private const double LeastVirialZ = 0.6;

    public static IEnumerable<TestVector> Of(Table table, Method method, int count, int seed)
    {
        var sampler = new Sampler(table, method, seed);
        var inputs = sampler.Inputs.ToList();

        // All points have the same inputs, so that they fit one sheet. Converting a unit leaves noise in the last bits.
        static double Tidy(double value) => Math.Round(value, 12);
        TestPoint Uniform(TestPoint point) =>
            new(
                inputs.Aggregate(new GasAnalysis(), (gas, input) => gas.With(input, Tidy(point.Gas[input]))),
                Pressure.FromMegapascals(Tidy(point.Pressure.Megapascals)),
                Temperature.FromKelvin(Tidy(point.Temperature.Kelvin))
            );
        var printed = table
            .Examples.Where(example =>
                example.IsPrinted && !example.Gas.IsByVolume && example.Gas.Given.All(inputs.Contains)
            )
            .Select(example => Uniform(new TestPoint(example.Gas, example.Pressure, example.Temperature)));

        // However few are asked for, about half are left for the sample, which alone reaches every coefficient.
        return Spread([.. Solved(VectorKind.Example, printed.Distinct())], count / 3)
            .Concat(Solved(VectorKind.Limit, Corners(sampler)).Take(count / 6))
            .Concat(Solved(VectorKind.Mixture, Mixtures(table, sampler, count / 4).Select(Uniform)))
            .Concat(
                Solved(
                    VectorKind.Sample,
                    sampler.Points().Take((int)Math.Min(int.MaxValue, (long)MostDrawsEach * count))
                )
            )
            .Take(count);

        IEnumerable<TestVector> Solved(VectorKind kind, IEnumerable<TestPoint> points)
        {
            double[] values = new double[method.Edition.Properties.Count];
            return points
                .Where(point =>
                    method.Prepare(point.Gas).Compute(point.Pressure, point.Temperature, values) != Status.Refused
                    && (
                        method.Edition.Composition is not null
                        || values[method.Edition.IndexOf(GasProperty.Z)] >= LeastVirialZ
                    )
                )
                .Select(point => new TestVector(
                    kind,
                    point,
                    method.Edition.Properties.Zip(values).ToDictionary(pair => pair.First.Property, pair => pair.Second)
                ));
        }
    }

    /// <summary>At most so many items, evenly spaced.</summary>
    public static IEnumerable<T> Spread<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? items
            : Enumerable.Range(0, most).Select(index => items[(int)((index + 0.5) * items.Count / most)]);

    // Every gas gets one corner before any gets a second, so a short set still has every limit.
    private static IEnumerable<TestPoint> Corners(Sampler sampler)
    {
        var (p, t) = (sampler.Pressures, sampler.Temperatures);
        (double Pressure, double Temperature)[] corners =
        [
            (p.Most, t.Least),
            (p.Most, t.Most),
            (p.Least, t.Least),
            (p.Least, t.Most),
        ];
        var gases = sampler.GasesOnLimits().ToList();
        return Enumerable
            .Range(0, corners.Length)
            .SelectMany(round =>
                gases.Select(
                    (gas, order) =>
                    {
                        var corner = corners[(round + order) % corners.Length];
                        return new TestPoint(
                            gas,
                            Pressure.FromMegapascals(corner.Pressure),
                            Temperature.FromKelvin(corner.Temperature)
                        );
                    }
                )
            );
    }

    private static IEnumerable<TestPoint> Mixtures(Table table, Sampler sampler, int most)
    {
        var gases = Spread(
                [.. table.TestMixtures.SelectMany(family => sampler.GasesOf(family).Take(GasesPerFamily))],
                most
            )
            .ToList();
        return gases.SelectMany(
            (gas, order) => sampler.StatesOf(gas).Skip(order * (most / gases.Count)).Take(most / gases.Count)
        );
    }
}
