using System.Text.RegularExpressions;
using GasStandards.Metering;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

/// <summary>Heavy ends, and sums that fall short.</summary>
public class FractionTests
{
    private const string Iso6976 = "calc iso6976 - --reference 15C/15C";
    private const string Hs = "calorific_value [MJ/m3]";

    [Theory]
    [InlineData("C7+", "n_heptane")]
    [InlineData("C8+", "n_octane")]
    [InlineData("C9+", "n_nonane")]
    [InlineData("C10+", "n_decane")]
    public void A_heavy_end_counts_as_its_lightest_member_and_the_notes_say_so(string end, string member)
    {
        var result = Tool.Call(Iso6976, $"CH4,{member},{end}\n0.99,0.004,0.006");

        Assert.Equal(HsOf($"CH4=0.99 {member}=0.01"), result.Row().Number(Hs), 1e-12);
        Assert.Contains($"{end} counts as {member}.", result.Error);
    }

    [Fact]
    public void A_heavy_end_that_sums_up_other_columns_is_not_counted_twice()
    {
        var result = Tool.Call(Iso6976, "CH4,C7,C8,C9+,C7+\n0.9994,0.0003,0.0002,0.0001,0.0006");

        Assert.Equal(HsOf("CH4=0.9994 C7=0.0003 C8=0.0002 C9=0.0001"), result.Row().Number(Hs), 1e-12);
        Assert.Contains("(C7+) is not used", result.Error);
    }

    [Fact]
    public void Every_normal_alkane_and_heavy_end_knows_its_carbons() => Assert.All(Enumerable.Range(6, 10), carbons =>
        {
            Assert.Equal(carbons, Meaning.Parse($"C{carbons}")!.Field.Carbons);
            Assert.Equal(carbons <= 10 ? carbons : null, Meaning.Parse($"C{carbons}+")?.Field.Carbons);
        });

    [Fact]
    public void A_split_reaches_the_properties_and_the_dew_point()
    {
        const string Call = "calc gerg2008 p=4MPa T=300K CH4=99.8% --phase";
        var split = Tool.Call($"{Call} C6+=0.2% --split 47/36/17");
        var byHand = Tool.Call($"{Call} C6=0.094% C7=0.072% C8=0.034%").Row();

        Assert.Equal(byHand.Number("z"), split.Row().Number("z"), 1e-12);
        Assert.Equal(byHand.Number("dew_point [K]"), split.Row().Number("dew_point [K]"), 1e-6);
        Assert.Contains("C6+ counts as 47 % n_hexane, 36 % n_heptane, 17 % n_octane.", split.Error);
        Assert.All(["47/36/71", "50/50", "110/-10/0"], shares =>
            Tool.Call($"{Call} C6+=0.2% --split {shares}").AssertStopped("--split")
        );
    }

    [Fact]
    public void The_library_has_heavy_ends_and_the_split()
    {
        var analysis = new GasAnalysis { [Component.Methane] = 0.98 }
            .WithHeavyEnd(6, 0.01)
            .WithHeavyEnd(7, 0.01);

        var used = new Meter(Gerg2008.Method) { Split = new(1, 2, 1) }
            .Prepare(analysis)
            .Gas.Analysis;

        Assert.Equal(
            [0.0025, 0.015, 0.0025],
            new[] { Component.NHexane, Component.NHeptane, Component.NOctane }.Select(member =>
                Math.Round(used[member], 12)
            )
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => analysis.WithHeavyEnd(11, 0.01));
        Assert.Throws<ArgumentException>(() => new HexanesPlusSplit(0, 0, 0));
    }

    [Theory]
    [InlineData("id,CH4 [%],C2H6 [%],Inerts\n7,95,3,2", false)]
    [InlineData("id,CH4 [%],C2H6 [%],Inerts\n7,95,3,2", true)]
    [InlineData("depth,CH4,C2H6,rest [ppm]\n0.001,0.95,0.03,20000", false)]
    [InlineData("CH4,95\nC2H6,3\nDew point,-5\nRemarks,none\nInerts,2", false)]
    [InlineData("CH4,95\nC2H6,3\nDew point,-5\nRemarks,none\nInerts,2", true)]
    public void A_lost_fraction_is_named_and_the_advice_leads_to_the_right_number(string file, bool isOfGas)
    {
        using var scratch = new Scratch();
        string[] call =
        [
            "calc",
            "iso6976",
            .. isOfGas ? ["--gas"] : Array.Empty<string>(),
            scratch.Write("gas.csv", file),
            "--reference",
            "15C/15C",
        ];

        var refused = Tool.Run(call);
        var advice = Regex.Match(refused.Row()["message"], "(--[a-z-]+) \"(.*)\"").Groups;
        var mended = Tool.Run([.. call, advice[1].Value, advice[2].Value.Replace("NAME", "nitrogen")]).Row();

        Assert.DoesNotContain("normalise", refused.Error + refused.Output);
        Assert.Equal(37.8791, mended.Number(Hs), 5e-5);
        Assert.Contains("What is missing may be in", Tool.Run([.. call, "--normalise"]).Row()["message"]);
    }

    [Fact]
    public void Several_lost_fractions_are_named_and_may_be_added_up()
    {
        const string File = "CH4 [%],C11+ [%],wax [%]\n99.5,0.3,0.2";

        Assert.Contains("column B (C11+ [%]) and column C (wax [%])", Tool.Call(Iso6976, File).Row()["message"]);
        Assert.Equal(
            HsOf("CH4=0.995 C10=0.005"),
            Tool.Call($"{Iso6976} --column B=decanes_plus --column C=decanes_plus", File).Row().Number(Hs),
            1e-12
        );
    }

    [Fact]
    public void A_sum_that_is_far_off_is_told_from_one_that_is_near()
    {
        string file = Kind("partial-analysis.csv");
        var normalised = Tool.Call($"{Iso6976} --percent --normalise", file);
        var bounded = Tool.Call($"{Iso6976} --percent --normalise-within 0.5%", file).Rows();

        Assert.Contains("1 warning  normalised", normalised.Error);
        Assert.Contains("1 warning  sum_far_off", normalised.Error);
        Assert.Equal(["warning", "refused"], bounded.Select(row => row["status"]));
        Assert.Equal(normalised.Rows()[0][Hs], bounded[0][Hs]);
        Assert.DoesNotContain("normalise", bounded[1]["message"]);
    }

    [Fact]
    public void The_bound_holds_where_gases_are_computed_together()
    {
        string[] gases = ["0.95,0.046", "0.95,0.044", "0.95,0.05"];
        string file = "CH4,C2H6\n" + string.Join('\n', Enumerable.Repeat(gases, 50).SelectMany(rows => rows));

        var statuses = Tool.Call("calc gerg2008 - p=5MPa T=300K --normalise-within 0.5%", file).Statuses();

        Assert.Equal(
            Enumerable.Repeat("warning refused ok", 50),
            statuses.Chunk(3).Select(three => string.Join(' ', three))
        );
    }

    [Theory]
    [InlineData("methane [%]", ",n/a")]
    [InlineData("methane [%]", "")]
    [InlineData("methane [mass %]", ",95")]
    [InlineData("methane [vol%]", ",95")]
    [InlineData("methane,CH4", ",0.95,0.95")]
    [InlineData("methane,ethnae", ",0.95,0.03")]
    public void A_composition_that_the_method_does_not_need_refuses_nothing(string header, string cells)
    {
        string file = $"p [MPa],T [K],standard_density,N2 [%],CO2 [%],{header}\n5,290,0.7,1,1{cells}";

        Assert.Equal(0.902446, Tool.Call("calc gerg91 -", file).Row().Number("z"), 5e-7);
    }

    [Fact]
    public void A_composition_that_is_needed_still_refuses_its_row()
    {
        string file = Kind("unneeded-methane.csv");

        Assert.Equal(0.902446, Tool.Call("calc gerg91 -", file).Row().Number("z"), 5e-7);
        Assert.Contains("'n/a'", Tool.Call("calc gerg91 -", file.Replace("0.7", "")).Row()["message"]);
        Assert.Contains("'n/a'", Tool.Call("calc gerg91 - --phase", file).Row()["message"]);
    }

    private static double HsOf(string gas) => Tool.Call($"calc iso6976 {gas} --reference 15C/15C").Row().Number(Hs);
}
