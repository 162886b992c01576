using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

/// <summary>A composition is found wherever it stands, and in whichever words.</summary>
public class ArrangementTests
{
    private const string Iso6976 = "calc iso6976 - --reference 15C/15C";
    private const string Hs = "calorific_value [MJ/m3]";

    // 95 % methane, 3 % ethane and 2 % nitrogen; and 92 %, 5 % and 3 %.
    private const double Lean = 37.8791;
    private const double Rich = 38.0720;

    [Theory]
    [InlineData("suffix-isomers.csv", " --percent", 40.1846, 40.1846)]
    [InlineData("c7plus.csv", "", 38.9614)]
    [InlineData("named-cases.csv", "", Lean, 37.9791)]
    [InlineData("tab-comma.tsv", "", Lean)]
    [InlineData("retention-time.csv", "", Lean)]
    [InlineData("stacked.csv", "", Lean, Rich)]
    [InlineData("spanish.csv", "", 39.1773)]
    public void A_file_gives_its_calorific_values(string name, string options, params double[] values) =>
        Assert.Equal(values, ValuesOf(Kind(name), options));

    [Theory]
    [InlineData("named-cases.csv", "Run 1", "Run 2")]
    [InlineData("stacked.csv", "A", "B")]
    public void A_sample_is_named_by_its_heading(string name, params string[] samples) =>
        Assert.Equal(samples, Tool.Call(Iso6976, Kind(name)).Rows().Select(row => row["sample"]));

    [Theory]
    [InlineData("Well 1\nCH4,95\nC2H6,3\nN2,2\nTotal,100\nWell 2\nCH4,92\nN2,3\nC2H6,5\nHe,0\nTotal,100")]
    [InlineData("1,CH4,95\n2,C2H6,3\n3,N2,2\n\n1,CH4,92\n2,C2H6,5\n3,N2,3")]
    [InlineData("Name,%,Name,%\nCH4,95,N2,3\nC2H6,3,CH4,92\nN2,2,C2H6,5")]
    [InlineData(",,,,,,,,,,,Name,A,B\n,,,,,,,,,,,CH4,95,92\n,,,,,,,,,,,C2H6,3,5\n,,,,,,,,,,,N2,2,3")]
    [InlineData("Sample no,17,18\nFlow,400,400\nCH4,95,92\nC2H6,3,5\nN2,2,3")]
    [InlineData("Case,Line AR,Line AT\nCH4,95,92\nC2H6,3,5\nN2,2,3")]
    [InlineData(",A,B,,Table of units\nCH4,95,92,,flow\nC2H6,3,5,,head\nN2,2,3")]
    [InlineData("flow,,Name,A,B\n30,,CH4,95,92\n31,,C2H6,3,5\n32,,N2,2,3\n33\n34\n35\n36")]
    public void Two_samples_are_two_rows_however_they_lie(string file) => Assert.Equal([Lean, Rich], ValuesOf(file));

    [Fact]
    public void A_column_in_a_fraction_s_unit_wins_over_one_that_sums_to_about_100() =>
        Assert.Equal([Lean], ValuesOf("Name,Height,mol%\nN2,12,2\nC1,15,95\nC2,73,3"));

    [Fact]
    public void The_lines_of_a_state_belong_to_their_sample()
    {
        const string Stacked =
            "Case A\nPressure,60,bara\nT,10,C\nCH4,95\nC2H6,3\nN2,2\n"
            + "Case B\nPressure,80,bara\nT,20,C\nCH4,90\nC2H6,6\nN2,4";

        Assert.All([Kind("state-lines.csv"), Stacked], file =>
            Assert.Equal(
                [0.873917, 0.852024],
                Tool.Call("calc gerg2008 - --format json", file).Column("z").Select(z => Math.Round(z, 6))
            )
        );
        Assert.Equal([7, 7], Tool.Call("calc gerg2008 - p=7MPa --format json", Stacked).Column("pressure"));
        Assert.Contains(
            "Column B from line 9, line 11 (C2H6 [%]): '6x'",
            Tool.Call("calc gerg2008 -", Stacked.Replace("H6,6", "H6,6x")).Rows()[1]["message"]
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData(",,,,C2,0\n,,,,C3,0\n")]
    public void An_analysis_beside_the_readings_holds_for_them(string moreLines)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("both.csv", Kind("side-by-side.csv") + moreLines);
        var alone = Tool.Call("calc gerg2008 - N2=1% CO2=2% C1=97% T=350K", "p [MPa]\n10\n20\n30").Rows();

        var result = Tool.Run("calc", "gerg2008", path, "--gas", path, "--format", "json");

        Assert.Equal(0, result.ExitCode);
        Assert.Equal(alone.Select(row => row.Number("z")), result.Column("z").Take(3));
        Tool.Run("calc", "gerg2008", path).AssertStopped("--gas");
    }

    [Theory]
    [InlineData("butane_i", "isobutane")]
    [InlineData("Butane (iso)", "isobutane")]
    [InlineData("C4i", "isobutane")]
    [InlineData("Бутан-изо", "isobutane")]
    [InlineData("iso-Pentano", "isopentane")]
    [InlineData("Pentane, neo", "neopentane")]
    [InlineData("C5_n", "n_pentane")]
    [InlineData("Hexane normal", "n_hexane")]
    [InlineData("C4H10", "n_butane")]
    [InlineData("i-Butane, C4H10", "isobutane")]
    [InlineData("C5H12 (neopentane)", "neopentane")]
    [InlineData("Carbon dioxid, CO2 [%]", "carbon_dioxide [%]")]
    [InlineData("Heptanes Plus", "heptanes_plus")]
    [InlineData("C10+ [mol%]", "decanes_plus [%]")]
    [InlineData("Me\u0301thane (% molaire)", "methane [%]")]
    [InlineData("Dioxyde de carbone", "carbon_dioxide")]
    [InlineData("Nitrogênio", "nitrogen")]
    [InlineData("Pressão manométrica (kPa)", "pressure [kPa], gauge")]
    [InlineData("CH4 (V%)", "methane [%], by volume")]
    [InlineData("volume [Mcf]", "volume [Mcf]")]
    public void A_name_is_known_in_its_usual_spellings(string header, string meaning) =>
        Assert.Equal(meaning, Meaning.Parse(header)?.ToString());

    [Fact]
    public void Every_unit_of_pressure_has_a_gauge_form() =>
        Assert.All(Unit.Pressures, unit =>
            Assert.Equal(new Meaning(Field.Pressure, unit, Traits.Gauge), Meaning.Parse($"p [{unit.Name}g]"))
        );

    [Fact]
    public void Gauge_millibars_and_percent_by_volume_are_read()
    {
        const string Call = "calc sgerg88 - Hs=11.2kWh/m3 d=0.6 CO2=1% atmospheric_pressure=1013.25mbar --base 0C";
        var row = Tool.Call(Call, Kind("mbarg.csv")).Row();

        Assert.Equal(2830.07, row.Number("base_volume [m3]"), 0.005);
        Assert.Equal("ok", row["status"]);
        Assert.Equal(
            0.893468,
            Tool.Call("calc vnic - p=5MPa T=10C --format json", Kind("v-percent.csv")).Column("z")[0],
            5e-7
        );
    }

    [Theory]
    [InlineData("60F/60F/14.73psia", "60F/60F/101.56kPa")]
    [InlineData("60F/60F/30inHg", "60F/60F/101.592kPa")]
    [InlineData("298.15K/0/1.01325bar", "25C/0C")]
    public void The_reference_takes_every_pressure_that_the_base_does(string given, string same) =>
        Assert.Equal(
            Gas1At("p=6MPa", "T=280K", "--reference", same).Row()["z"],
            Gas1At("p=6MPa", "T=280K", "--reference", given).Row()["z"]
        );

    private static IEnumerable<double> ValuesOf(string file, string options = "") =>
        Tool.Call($"{Iso6976}{options} --format json", file)
            .Column(Hs.Split(' ')[0])
            .Select(value => Math.Round(value, 4));
}
