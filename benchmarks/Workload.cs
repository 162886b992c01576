namespace GasStandards.Benchmarks;

/// <summary>A typical gas of one method, and seeded random states across the method's whole range.</summary>
public sealed class Workload
{
    private const int Seed = 17;

    // Each fraction moves by up to this share of itself from one gas to the next.
    private const double Drift = 0.02;

    public Workload(string alias, int points)
    {
        Method = BuiltInMethods.Find(alias)!;
        Analysis = TypicalGas(alias);
        var random = new Random(Seed);
        Pressures = [.. Sample(Input.Pressure).Select(Pressure.FromMegapascals)];
        Temperatures = [.. Sample(Input.Temperature).Select(Temperature.FromKelvin)];

        IEnumerable<double> Sample(Input input)
        {
            var range = Method.Edition.Limits.First(limit => limit.Id == input.Name).Range;
            double most = range.Upper!.Value;
            double width = most - range.Lower!.Value;
            return Enumerable.Range(0, points).Select(_ => most - random.NextDouble() * width);
        }
    }

    public static IEnumerable<string> Aliases =>
        from method in BuiltInMethods.All
        where method.Edition.TakesState && method.Edition.Alias is not null
        select method.Edition.Alias;

    public Method Method { get; }

    public GasAnalysis Analysis { get; }

    public Pressure[] Pressures { get; }

    public Temperature[] Temperatures { get; }

    /// <summary>A slightly different analysis for each point, as in an archive that has one on every row.</summary>
    public GasAnalysis[] DriftingGases()
    {
        var random = new Random(Seed);
        return [.. Pressures.Select(_ => Drifted(random))];
    }

    private static GasAnalysis TypicalGas(string alias) =>
        alias switch
        {
            "sgerg88" => new GasAnalysis
            {
                [Input.CalorificValue] = 40.62,
                [Input.RelativeDensity] = 0.609,
                [Component.CarbonDioxide] = 0.005,
            },
            "gerg91" => new GasAnalysis
            {
                [Input.StandardDensity] = 0.7336,
                [Component.Nitrogen] = 0.031,
                [Component.CarbonDioxide] = 0.005,
            },
            "lng" => Composition
                .FromMolePercent(
                    (Component.Methane, 95.501),
                    (Component.Ethane, 2.301),
                    (Component.Propane, 0.291),
                    (Component.Isobutane, 0.038),
                    (Component.NButane, 0.063),
                    (Component.Isopentane, 0.012),
                    (Component.NPentane, 0.089),
                    (Component.Nitrogen, 1.701),
                    (Component.CarbonDioxide, 0.004)
                )
                .Analysis,
            _ => Composition
                .FromMolePercent(
                    (Component.Methane, 90.7),
                    (Component.Ethane, 4.5),
                    (Component.Propane, 0.84),
                    (Component.NButane, 0.15),
                    (Component.Isobutane, 0.1),
                    (Component.NPentane, 0.04),
                    (Component.Isopentane, 0.03),
                    (Component.NHexane, 0.04),
                    (Component.Nitrogen, 3.1),
                    (Component.CarbonDioxide, 0.5)
                )
                .Analysis,
        };

    private GasAnalysis Drifted(Random random)
    {
        var gas = Analysis;
        foreach (var component in Analysis.Given.OfType<Component>().Except([Component.Methane]))
        {
            double change = gas[component] * Drift * (2 * random.NextDouble() - 1);
            gas[component] += change;
            if (gas.Has(Component.Methane))
            {
                gas[Component.Methane] -= change;
            }
        }

        return gas;
    }
}
