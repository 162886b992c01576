using static System.Math;

namespace GasStandards.Oracle;

/// <summary>AGA8 DETAIL: its mixing rules, and its 58 terms in D = K³ρ and 1/T.</summary>
public sealed class PlainDetail(PlainTable table) : PlainHelmholtz(table)
{
    private readonly double _gasConstant = table["coefficients"]["constants"].Value("gas_constant");

    protected override Fluid Mix(Dictionary<string, double> x)
    {
        var components = Rows("components");
        var pairs = Rows("pairs");
        double Own(string i, string column) => components[i][column];
        double Product(string i, string j, string column) => Own(i, column) * Own(j, column);
        double Binary(string i, string j, string column) =>
            (pairs.GetValueOrDefault($"{i}+{j}") ?? pairs.GetValueOrDefault($"{j}+{i}"))?[column] ?? 1;
        double MeanOrientation(string i, string j) => (Own(i, "orientation") + Own(j, "orientation")) / 2;
        double Sum(Func<string, double> value) => x.Sum(part => part.Value * value(part.Key));
        double DoubleSum(Func<string, string, double> value) => Sum(i => Sum(j => value(i, j)));

        double size = Pow(DoubleSum((i, j) => Pow(Binary(i, j, "size"), 5) * Pow(Product(i, j, "size"), 2.5)), 0.2);
        double energyToFifth = DoubleSum(
            (i, j) => Pow(Binary(i, j, "conformal_energy"), 5) * Pow(Product(i, j, "energy"), 2.5)
        );
        double orientation = DoubleSum((i, j) => Binary(i, j, "orientation") * MeanOrientation(i, j));
        double quadrupole = Sum(i => Own(i, "quadrupole"));
        double highTemperature = Sum(i => x[i] * Own(i, "high_temperature"));
        double volume = Pow(size, 3);

        Pair PairOf(string i, string j) =>
            new(
                Weight: x[i] * x[j] * Pow(Product(i, j, "size"), 1.5),
                Energy: Binary(i, j, "energy") * Sqrt(Product(i, j, "energy")),
                G: Binary(i, j, "orientation") * MeanOrientation(i, j),
                Q: Product(i, j, "quadrupole"),
                F: Product(i, j, "high_temperature"),
                S: Product(i, j, "dipole"),
                W: Product(i, j, "association")
            );
        Pair[] virialPairs = [.. x.Keys.SelectMany(_ => x.Keys, PairOf)];

        List<Term> terms = [];
        foreach (var (key, row) in Rows("terms"))
        {
            double Factor(string column, double parameter) => Pow(parameter + 1 - row[column], row[column]);

            int number = int.Parse(key, System.Globalization.CultureInfo.InvariantCulture);
            double a = row["a"];
            double u = row["u"];
            bool isVirial = number <= Setting("term_ranges").Value("last_virial");
            if (isVirial)
            {
                double virial = virialPairs.Sum(pair =>
                    pair.Weight
                    * Pow(pair.Energy, u)
                    * Factor("g", pair.G)
                    * Factor("q", pair.Q)
                    * Factor("f", pair.F)
                    * Factor("s", pair.S)
                    * Factor("w", pair.W)
                );
                terms.Add(new Term(a * virial / volume, D: 1, T: u));
            }

            if (number >= Setting("term_ranges").Value("first_of_series"))
            {
                double shape =
                    Factor("g", orientation) * Factor("q", Pow(quadrupole, 2)) * Factor("f", highTemperature);
                double weight = a * shape * Pow(energyToFifth, u / 5);
                terms.Add(new Term(weight, row["b"], u, row["k"]));
                terms.Add(new Term(isVirial ? -weight : 0, D: 1, T: u));
            }
        }

        var wilson = Setting("vapour_pressure");
        double criticalTemperature = Pow(energyToFifth, 0.2) / wilson.Value("critical_tau");
        double criticalPressure = wilson.Value("critical_z") * _gasConstant / 1000 * criticalTemperature / volume;
        double steepness = wilson.Value("wilson") * (1 + Sum(i => Own(i, "orientation")));
        return new Fluid(volume, Temperature: 1, terms.FindAll(term => term.N != 0), HasLiquid: false)
        {
            VapourPressure = temperature =>
                temperature < criticalTemperature
                    ? criticalPressure * Exp(steepness * (1 - criticalTemperature / temperature))
                    : double.PositiveInfinity,
        };
    }

    /// <summary>What the second virial coefficient takes from a pair, looked up once for all its terms.</summary>
    private sealed record Pair(double Weight, double Energy, double G, double Q, double F, double S, double W);
}
