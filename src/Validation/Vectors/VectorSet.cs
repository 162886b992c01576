using GasStandards.Model.Tables;

namespace GasStandards.Validation.Vectors;

/// <summary>Shares a number of test vectors between examples, limits, attestation mixtures and the sample.</summary>
internal sealed class VectorSet(Table table, Method method, int seed, IReadOnlyCollection<Component>? components = null)
{
    private const int GasesPerFamily = 2;
    private const int MostDrawsEach = 20;

    // Converting a unit leaves noise in the decimals after these.
    private const int SoundDecimals = 12;

    private readonly Sampler _sampler = new(table, method, seed, components: components);

    /// <summary>The inputs of the gas that every point has.</summary>
    public List<Input> Inputs => field ??= [.. _sampler.Inputs];

    public bool HasConditions => _sampler.HasConditions;

    /// <summary>At most so many items, evenly spaced.</summary>
    public static IEnumerable<T> Spread<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? items
            : Enumerable.Range(0, most).Select(index => items[(int)((index + 0.5) * items.Count / most)]);

    public IEnumerable<TestVector> Take(int count)
    {
        // However few are asked for, about half are left for the sample, which alone reaches every coefficient.
        var examples = Spread([.. Solved(VectorKind.Example, Printed())], count / 3);
        var limits = Solved(VectorKind.Limit, Corners()).Take(count / 6);
        var mixtures = Solved(VectorKind.Mixture, Mixtures(count / 4));
        int mostDraws = int.CreateSaturating((long)MostDrawsEach * count);
        var sample = Solved(VectorKind.Sample, _sampler.Points().Take(mostDraws));
        return examples.Concat(limits).Concat(mixtures).Concat(sample).Take(count);
    }

    public IEnumerable<TestVector> TakeIsotherms(int count)
    {
        var gases = _sampler
            .Points()
            .Take(int.CreateSaturating((long)MostDrawsEach * count))
            .Select(point => point.Gas);
        return IsothermsOf(gases).Take(count);
    }

    public IEnumerable<TestVector> IsothermsOf(IEnumerable<GasAnalysis> gases) =>
        Solved(VectorKind.Isotherm, gases.SelectMany(gas => Isotherms.Of(_sampler, gas)));

    private IEnumerable<TestVector> Solved(VectorKind kind, IEnumerable<TestPoint> points)
    {
        var properties = method.Edition.Properties.Select(rules => rules.Property);
        double[] values = new double[method.Edition.Properties.Count];
        foreach (var point in points)
        {
            var status = method.Prepare(point.Gas).Compute(point.Pressure, point.Temperature, values);
            if (
                status != Status.Refused
                && values[method.Edition.IndexOf(GasProperty.Z)] >= table.Equation.Sampling.LeastZ
            )
            {
                yield return new TestVector(kind, point, properties.Zip(values).ToDictionary());
            }
        }
    }

    // All points have the same inputs, so that they fit one sheet.
    private TestPoint Uniform(TestPoint point)
    {
        double Tidy(Input input) => Math.Round(point.ValueOf(input), SoundDecimals);
        var gas = Inputs.Aggregate(
            new GasAnalysis { ReferenceConditions = point.Gas.ReferenceConditions },
            (part, input) => part.With(input, Tidy(input))
        );
        return new(
            gas,
            Pressure.FromMegapascals(Tidy(Input.Pressure)),
            Temperature.FromKelvin(Tidy(Input.Temperature))
        );
    }

    private IEnumerable<TestPoint> Printed() =>
        table
            .Examples.Where(example =>
                example.IsPrinted && !example.Gas.IsByVolume && example.Gas.Given.All(Inputs.Contains)
            )
            .Where(example => (example.Gas.ReferenceConditions is not null) == _sampler.HasConditions)
            .Select(example => Uniform(TestPoint.Of(example)))
            .Distinct();

    // Every gas gets one corner before any gets a second, so a short set still has every limit.
    private IEnumerable<TestPoint> Corners()
    {
        var corners = _sampler.Corners.Distinct().ToArray();
        var gases = _sampler.GasesOnLimits().ToList();
        for (int round = 0; round < corners.Length; round++)
        {
            foreach (var (order, gas) in gases.Index())
            {
                var (pressure, temperature) = corners[(round + order) % corners.Length];
                yield return new TestPoint(gas, pressure, temperature);
            }
        }
    }

    private IEnumerable<TestPoint> Mixtures(int most)
    {
        var drawn = table.TestMixtures.SelectMany(family => _sampler.GasesOf(family).Take(GasesPerFamily));
        var gases = Spread([.. drawn], most).ToList();
        int each = most / Math.Max(1, gases.Count);
        return gases.SelectMany((gas, order) => _sampler.StatesOf(gas).Skip(order * each).Take(each)).Select(Uniform);
    }
}
