using Row = System.Collections.Generic.Dictionary<string, double>;

namespace GasStandards.Oracle;

/// <summary>GERG-2008: its reducing functions, and the terms of the pure fluids and of their pairs.</summary>
public sealed class PlainGerg2008(PlainTable table) : PlainHelmholtz(table)
{
    protected override Fluid Mix(Dictionary<string, double> x)
    {
        var components = Rows("components");
        double Volume(string i) => 1 / components[i]["critical_density"];
        double Temperature(string i) => components[i]["critical_temperature"];

        double volume = x.Sum(part => part.Value * part.Value * Volume(part.Key));
        double temperature = x.Sum(part => part.Value * part.Value * Temperature(part.Key));
        foreach (var (i, j, row) in PairsOf("reducing", x))
        {
            double Weight(string of)
            {
                double beta = row["beta_" + of];
                return 2 * x[i] * x[j] * beta * row["gamma_" + of] * (x[i] + x[j]) / (beta * beta * x[i] + x[j]);
            }

            volume += Weight("v") * Math.Pow(Math.Cbrt(Volume(i)) + Math.Cbrt(Volume(j)), 3) / 8;
            temperature += Weight("t") * Math.Sqrt(Temperature(i) * Temperature(j));
        }

        var pure = x.SelectMany(part => PureTerms(part.Key, part.Value));
        var departures = PairsOf("departure_weights", x)
            .SelectMany(pair => Departure($"{pair.I}+{pair.J}", x[pair.I] * x[pair.J] * pair.Row["f"]));
        return new Fluid(volume, temperature, [.. pure, .. departures], HasLiquid: true);
    }

    private IEnumerable<(string I, string J, Row Row)> PairsOf(string block, Dictionary<string, double> x) =>
        from row in Rows(block)
        let names = row.Key.Split('+')
        where names.All(x.ContainsKey)
        select (names[0], names[1], row.Value);

    /// <summary>The rows owner_1, owner_2 and so on, each with its number.</summary>
    private IEnumerable<(string Number, Row Row)> RowsOf(string block, string owner) =>
        from row in Rows(block)
        let last = row.Key.LastIndexOf('_')
        where row.Key[..last] == owner
        select (row.Key[(last + 1)..], row.Value);

    private IEnumerable<Term> PureTerms(string component, double fraction)
    {
        Term With(Row row, Row form) => new(fraction * row["n"], form["d"], form["t"], form["c"]);

        var longForm = Rows("long_form");
        var shortForm = Rows("short_form");
        return
        [
            .. RowsOf("long_terms", component).Select(term => With(term.Row, longForm[term.Number])),
            .. RowsOf("short_terms", component).Select(term => With(term.Row, shortForm[term.Number])),
            .. RowsOf("own_terms", component).Select(term => With(term.Row, term.Row)),
        ];
    }

    private IEnumerable<Term> Departure(string pair, double weight)
    {
        string owner = RowsOf("departure_terms", pair).Any() ? pair : "generalised";
        return from term in RowsOf("departure_terms", owner)
            let row = term.Row
            select new Term(weight * row["n"], row["d"], row["t"])
            {
                Bell = (row["eta"], row["epsilon"], row["beta"], row["gamma"]),
            };
    }
}
