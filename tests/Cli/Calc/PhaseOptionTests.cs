using System.Xml.Linq;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class PhaseOptionTests
{
    private const string Rich = "CH4=95% C2H6=4.85% nC6=0.1% nC7=0.05%";
    private const string ColdAndWarm = "p [MPa],T [K]\n4,255\n4,300";

    [Theory]
    [InlineData("vnic")]
    [InlineData("gerg91")]
    [InlineData("detail")]
    public void A_row_below_its_dew_point_is_a_warning_without_a_method_uncertainty(string method)
    {
        var result = Tool.Call($"calc {method} - {Rich} --phase --uncertainty", ColdAndWarm);
        var rows = result.Rows();

        Assert.Equal(["two_phase", "gas"], rows.Select(row => row["phase"]));
        Assert.Equal(["warning", "ok"], result.Statuses());
        Assert.Equal([true, false], rows.Select(row => row["z_u_method [%]"] + row["density_u_method [%]"] == ""));
        Assert.All(rows, row => Assert.InRange(row.Number("dew_point [K]"), 255, 300));
        Assert.Contains("Line 2 has the least margin", result.Error);
        Assert.Contains("how C6+ is split", result.Error);
    }

    [Fact]
    public void Water_is_named_where_it_sets_the_dew_point()
    {
        // At 283.15 K water's vapour pressure is 1228 Pa, and at 100 kPa the gas is nearly ideal.
        var json = Tool.Call("calc gerg2008 p=100kPa T=300K CH4=0.98772 H2O=0.01228 --phase --format json").Json;

        Assert.Equal(283.15, json.GetProperty("dew_point").GetDouble(), 0.5);
        Assert.Equal("water", json.GetProperty("condensate").GetString());
    }

    [Fact]
    public void Above_its_envelope_a_gas_has_no_dew_point() =>
        Assert.Empty(Tool.Call("calc vnic p=11MPa T=300K CH4=98% N2=2% --phase").Row()["dew_point [K]"]);

    [Fact]
    public void The_report_has_the_envelope_and_the_readings()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("phase.html");

        Tool.Pipe(ColdAndWarm, [.. $"calc vnic - {Rich} --phase --report".Split(' '), path]);

        string html = File.ReadAllText(path);
        var svg = XElement.Parse(
            html[
                html.IndexOf("<svg", StringComparison.Ordinal)..(
                    html.IndexOf("</svg>", StringComparison.Ordinal) + "</svg>".Length
                )
            ]
        );
        var labels = svg.Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value.Trim());
        Assert.Superset(new HashSet<string> { "dew line", "gas", "two phases", "temperature [K]" }, labels.ToHashSet());
        Assert.Contains("1 gas, 1 two_phase", html);
    }

    [Fact]
    public void What_the_check_needs_is_asked_for()
    {
        Gas1At("p=6MPa", "T=280K", "--phase").AssertStopped("whole composition");
        Tool.Call($"calc vnic p=6MPa T=280K {Rich} --report x.html").AssertStopped("needs --phase");
        Tool.Call($"calc vnic {Rich} --phase --report x.html -o x.html").AssertStopped("would replace");
    }
}
