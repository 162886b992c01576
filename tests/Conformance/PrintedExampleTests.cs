namespace GasStandards.Tests.Conformance;

public class PrintedExampleTests
{
    private const string Scalar = "scalar";
    private const string Batch = "batch";
    private const string Interpreter = "interpreter";
    private const string InterpretedBatch = "interpreted batch";
    private const string Oracle = "oracle";

    public static IEnumerable<object[]> EditionsAndPaths =>
        from id in Ids
        from path in new[] { Scalar, Batch, Interpreter, InterpretedBatch, Oracle }
        select new object[] { id, path };

    [Fact]
    public void Every_table_is_a_built_in_method() =>
        Assert.Equal(PlainTable.Ids.Order(), BuiltInMethods.All.Select(method => method.Edition.Id).Order());

    [Theory]
    [InlineData("sgerg88", Sgerg)]
    [InlineData("gerg91", Gerg91)]
    [InlineData("vnic", Amended)]
    [InlineData("lng", Lng)]
    [InlineData("detail", Detail)]
    [InlineData("gerg2008", Gerg08)]
    public void An_alias_names_one_edition(string alias, string id)
    {
        Assert.Equal(id, Generated(alias).Edition.Id);
        Assert.Single(BuiltInMethods.All, method => method.Edition.Alias == alias);
    }

    [Theory]
    [InlineData(Sgerg, "gas_", 60, 0, 0)]
    [InlineData(Chinese, "gas_", 60, 0, 0)]
    [InlineData(Gerg91, "mixture_", 120, 7, 0)]
    [InlineData(Vnic, "annex_b", 8, 0, 0)]
    [InlineData(Amended, "annex_b", 8, 0, 0)]
    [InlineData(Lng, "mixture_", 143, 0, 1)]
    public void A_table_holds_every_printed_value(string id, string group, int printed, int loose, int lost)
    {
        var examples = Examples(id).Where(example => example.Group.StartsWith(group, StringComparison.Ordinal));
        var values = examples.SelectMany(example => example.Values).ToList();
        var widened = values.Select(value => value.Within).Where(within => within != 0.5);

        Assert.Equal(printed, values.Count(value => !double.IsNaN(value.Value)));
        Assert.Equal(lost, values.Count(value => double.IsNaN(value.Value)));
        Assert.Equal(Enumerable.Repeat(0.55, loose), widened);
    }

    [Theory]
    [MemberData(nameof(EditionsAndPaths))]
    public void Every_printed_value_is_reproduced(string id, string path)
    {
        foreach (var group in Examples(id).GroupBy(example => example.Group))
        {
            foreach (var (example, result) in group.Zip(Run(id, path, [.. group])))
            {
                string place = $"{group.Key} at {example.Pressure} MPa and {example.Temperature} K";
                foreach (
                    var (property, value, lastDigit, within) in example.Values.Where(cell => !double.IsNaN(cell.Value))
                )
                {
                    Expect.Within(value, result(property), within * lastDigit, $"{property} of {place}");
                }
            }
        }
    }

    [Fact]
    public void The_lost_speed_of_sound_fits_its_own_row()
    {
        var row = Assert.Single(Examples(Lng), example => example.Values.Any(value => double.IsNaN(value.Value)));
        var printed = row.Values.ToDictionary(value => value.Property, value => value.Value);

        // (17) and (18) give u² = k p / ρ.
        double fromRow = Math.Sqrt(printed["isentropic_exponent"] * row.Pressure * 1e6 / printed["density"]);

        Expect.Within(fromRow, Run(Lng, Scalar, [row]).Single()("speed_of_sound"), 0.05);
        Assert.Contains(Generated(Lng).Edition.Errata, erratum =>
            erratum.Place.StartsWith("examples.mixture_1", StringComparison.Ordinal)
        );
    }

    private static IReadOnlyList<PrintedExample> Examples(string id) => PrintedExample.Of(PlainTable.BuiltIn(id));

    private static IEnumerable<Func<string, double>> Run(string id, string path, PrintedExample[] rows)
    {
        if (path == Oracle)
        {
            var plain = Plain(id).Prepare(rows[0].Gas);
            return rows.Select(row => plain.At(row.Pressure, row.Temperature))
                .Select<PlainState, Func<string, double>>(state => name => state[name]);
        }

        var method = path is Scalar or Batch ? Generated(id) : Interpreted(id);
        var gas = method.Prepare(rows[0].Gas.ToAnalysis(), new GasOptions { Extrapolate = rows[0].Extrapolate });
        var outcomes = path is Scalar or Interpreter
            ? rows.Select(row => gas.Scalar(row.Pressure, row.Temperature))
            : gas.Batch([.. rows.Select(row => (row.Pressure, row.Temperature))]);
        return outcomes.Select<Outcome, Func<string, double>>(outcome => name => outcome[name]);
    }
}
