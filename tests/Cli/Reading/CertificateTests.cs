using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class CertificateTests
{
    private const string AtState = "calc vnic - p=6MPa T=280K --format json";

    private static readonly double Lean = Z("CH4=95% C2H6=3% N2=2%");
    private static readonly double Rich = Z("CH4=90% C2H6=8% N2=2%");

    [Theory]
    [InlineData("certificate-en.csv")]
    [InlineData("certificate-ru.csv")]
    public void A_certificate_gives_the_result_of_its_gas(string name)
    {
        double expected = Z(
            "CH4=96.522% C2H6=1.819% C3H8=0.46% iC4=0.098% nC4=0.101% iC5=0.047% nC5=0.032% C6+=0.066% "
                + "N2=0.259% CO2=0.596%"
        );
        string[] call = ["calc", "vnic", "p=6MPa", "T=280K", "--format", "json"];

        var result = Tool.Run([.. call, Fixture(name)]);

        Assert.Equal(expected, result.Column("z").Single(), 1e-12);
        Assert.Contains("Counted as zero where below detection: oxygen.", result.Error);
        Assert.DoesNotContain("warning:", result.Error);
        Assert.Equal(expected, Tool.Run([.. call, "--gas", Fixture(name)]).Json.GetProperty("z").GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("Methane,95\nEthane,3\nNitrogen,2")]
    [InlineData("Methane,0.95\nEthane,0.03\nNitrogen,0.02\nTotal,1")]
    [InlineData("No,Name,Formula,Min,Max,Result\n1,Methane,CH4,85,99,95\n2,Ethane,C2H6,0,9,3\n3,Nitrogen,N2,0,5,2")]
    [InlineData("U,Mole %,Component,No\n0.1,95,Methane,1\n0.1,3,Ethane,2\n0.1,2,Nitrogen,3")]
    [InlineData("Метан;95,000\nЭтан;3,000\nАзот;2,000")]
    [InlineData("Component,Mass %,Mol %,Vol %\nMethane,91,95,94.9\nEthane,5.6,3,3.1\nNitrogen,3.4,2,2")]
    [InlineData("Name,Result,Unit\nMethane,95,%\nH2S,450,mg/m3\nEthane,3,%\nNitrogen,20000,ppm\nDew point,-20,°C")]
    [InlineData("Pressure,4.5,MPa\nTemperature,12,C\n\nComponent,%,\nMethane,95,0.1\nEthane,3,0.05\nNitrogen,2,0.02")]
    [InlineData("Komponente;Stoffmengenanteil;Unsicherheit\nMethan;95,0;0,1\nEthan;3,0;0,1\nStickstoff;2,0;0,1")]
    [InlineData("组分,摩尔分数/%\n甲烷,95\n乙烷,3\n氮气,2\n氧气,未检出\n合计,100")]
    [InlineData("项目,烃类%,项目,非烃类%\nCH4,95,N2,2\nC2H6,3,O2,未检出\nH2S(mg/m3),1.2,,")]
    [InlineData("No,Name,%,No,Name,%\n1,Nitrogen,2,3,Methane,95\n2,Helium,0,4,Ethane,3")]
    [InlineData("Компонент;%\nМетан;(95,00 ± 0,07)\nЭтан;3,00±0,10\nАзот;2,00 ± 0,03")]
    [InlineData(",Methane,95,Nitrogen,2\n,Ethane,3,,")]
    [InlineData("Gas,Content %,Fraction of oxygen\nMethane,95,2\nEthane,3,3.5\nNitrogen,2,0")]
    public void The_values_are_found_among_other_columns_and_lines(string certificate) =>
        Assert.Equal(Lean, Tool.Call(AtState, certificate).Column("z").Single(), 1e-12);

    [Theory]
    [InlineData("Component,Inlet,U,Outlet,U\nMethane,95,0.1,90,0.1\nEthane,3,0.1,8,0.1\nNitrogen,2,0.1,2,0.1")]
    [InlineData(",Sample 1,Sample 2\nComponent,mol %,mol %\nMethane,95,90\nEthane,3,8\nNitrogen,2,2")]
    [InlineData("Date,2026-01-01,2026-01-02\nMethane,95,90\nEthane,3,8\nNitrogen,2,2")]
    public void Each_sample_is_a_row(string certificate) =>
        Assert.Equal([Lean, Rich], Tool.Call(AtState, certificate).Column("z"), (a, b) => Math.Abs(a - b) < 1e-12);

    [Theory]
    [InlineData("Component,Measured,Normalised")]
    [InlineData("Component,%,%")]
    [InlineData("Component,,")]
    public void Two_columns_that_could_be_the_values_are_not_guessed_at(string header)
    {
        string certificate = header + "\nMethane,95,90\nEthane,3,8\nNitrogen,2,2";

        Tool.Call(AtState, certificate).AssertStopped("column B", "or C", "--values B");
        Assert.Equal(Rich, Tool.Call(AtState + " --values C", certificate).Column("z").Single(), 1e-12);
    }

    [Fact]
    public void A_sample_with_a_bad_value_or_a_wrong_sum_is_refused_in_its_place()
    {
        const string Certificate = "Name,S1,S2,S3\nMethane,95,80,95\nEthane,3,3,3x\nNitrogen,2,2,2";

        var rows = Tool.Call("calc vnic - p=6MPa T=280K", Certificate).Rows();

        Assert.Equal(["ok", "refused", "refused"], rows.Select(row => row["status"]));
        Assert.Equal("Column D, line 3 (Ethane [%]): '3x' is not a number.", rows[2]["message"]);
    }

    [Theory]
    [InlineData("Component,mass %\nMethane,95\nEthane,5", "by mass")]
    [InlineData("Component,%\nMethane,95\nEthnae,3\nNitrogen,2", "looks like ethane")]
    [InlineData("Component,%\nMethane,95\nEthane,3\nEthane,2", "are both ethane")]
    public void What_could_be_misread_stops_the_run(string certificate, string fault) =>
        Tool.Call(AtState, certificate).AssertStopped(fault);

    [Fact]
    public void A_lump_below_the_known_components_is_warned_of() =>
        Assert.Contains(
            "warning: line 4 (C11+",
            Tool.Call(AtState, "Methane,95\nEthane,4.95\nO2+Ar,0.03\nC11+,0.02").Error
        );

    [Theory]
    [InlineData("Name,Chiller,Inlet\nMethane,0,95\nEthane,0,3\nNitrogen,0,2\nR12,100,0")]
    [InlineData("Name,Chiller,Inlet\nMethane,,95\nEthane,,3\nNitrogen,,2\nR12,60,\nR22,40,")]
    [InlineData("Name,Chiller,Inlet\nMethane,20,95\nEthane,0,3\nNitrogen,5,2")]
    public void A_sample_that_is_skipped_is_warned_of(string certificate)
    {
        var result = Tool.Call(AtState, certificate);

        Assert.Equal(Lean, result.Column("z").Single(), 1e-12);
        Assert.Contains("warning: column B (Chiller) is not taken for a sample", result.Error);
    }

    [Fact]
    public void An_unknown_line_can_be_named_by_hand() =>
        Assert.Equal(
            Lean,
            Tool.Call(AtState + " --column Inerts=nitrogen", "Methane,95\nEthane,3\nInerts,2").Column("z").Single(),
            1e-12
        );

    [Fact]
    public void A_table_that_names_gases_down_a_column_is_no_certificate()
    {
        const string Table = "gas,p [MPa],T [K],CH4,N2\nmethane,6,280,1,0\nnitrogen,6,280,0.98,0.02";

        Assert.Equal(["methane", "nitrogen"], Tool.Call("calc vnic", Table).Rows().Select(row => row["gas"]));
    }

    private static double Z(string gas) => Tool.Call($"calc vnic p=6MPa T=280K {gas}").Row().Number("z");
}
