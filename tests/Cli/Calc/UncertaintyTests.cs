using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class UncertaintyTests
{
    // At 1 kPa the gas is ideal, so density has just the relative error of pressure or temperature.
    private const string DensityInputs = "density_u_inputs [%]";

    [Theory]
    [InlineData("u_pressure=0.25%", 0.25)]
    [InlineData("u_p=0,25 %", 0.25)]
    [InlineData("u_pressure=5Pa", 0.5)]
    [InlineData("u_pressure=0.1%of10kPa", 1.0)]
    [InlineData("u_temperature=0.15K", 0.05)]
    [InlineData("u_temperature=0.15C", 0.05)]
    [InlineData("u_temperature=0.27F", 0.05)]
    [InlineData("u_temperature=0.15%of100C", 0.05)]
    public void An_error_is_relative_absolute_or_reduced(string error, double percent) =>
        Assert.Equal(percent, Gas1At("p=1kPa", "T=300K", error).Row().Number(DensityInputs), 1e-4);

    [Fact]
    public void Parts_add_in_quadrature_and_shares_sum_to_the_whole()
    {
        var row = Gas1At("p=1kPa", "T=300K", "u_pressure=0.3%", "u_temperature=1.2K").Row();

        Assert.Equal(0.5, row.Number(DensityInputs), 1e-4);
        Assert.Equal(36, row.Number("density_share_pressure [%]"), 0.02);
        Assert.Equal(64, row.Number("density_share_temperature [%]"), 0.02);
        Assert.Equal(0.1, row.Number("z_u_method [%]")); // 4.5.1
        Assert.Equal(0.1, row.Number("z_u_combined [%]"), 1e-4);
    }

    [Fact]
    public void A_missing_figure_is_said_and_not_invented()
    {
        var row = Gas1At("p=6MPa", "T=255K", "--uncertainty").Row();

        Assert.Empty(row["z_u_method [%]"] + row["z_u_combined [%]"]);
        Assert.Contains("No figure", row["uncertainty_basis"]);
        Assert.Contains("no figure", Gas1At("p=6MPa", "T=255K", "--uncertainty", "--format", "text").Output);
    }

    [Fact]
    public void Errors_come_from_columns_too()
    {
        const string File = "p [kPa],T [K],u_pressure [%],u_temperature\n1,300,0.3,1.2K\n1,300,0.2,\n1,300,0.2,1.2";

        var rows = Gas1On(File, "--uncertainty").Rows();

        Assert.Equal(0.5, rows[0].Number(DensityInputs), 1e-4);
        Assert.Equal(0.2, rows[1].Number(DensityInputs), 1e-4);
        Assert.Contains("column D (u_temperature): '1.2' is not an error", rows[2]["message"]);
    }

    [Fact]
    public void A_relative_error_of_a_gauge_is_of_its_own_reading()
    {
        // 1 % of 30 kPa and 400 Pa are 500 Pa together, of 100 kPa, where the gas is ideal to 0.2 %.
        string[] errors = ["u_pressure=1%", "u_atmospheric_pressure=400Pa"];
        var row = Gas1At(["p=30kPag", "atmospheric_pressure=70kPa", "T=300K", .. errors]).Row();

        Assert.Equal(0.5, row.Number(DensityInputs), 1e-3);
    }

    [Fact]
    public void The_typical_errors_are_those_of_table_2_and_yield_to_given_ones()
    {
        string[] state = ["p=6MPa", "T=280K", "u_temperature=1K"];
        string[] table =
        [
            "u_pressure=0.02MPa",
            "u_CO2=0.2mol%",
            "u_hydrogen=0.005",
            "u_relative_density=0.0013",
            "u_Hs=0.06MJ/m3",
        ];

        Assert.Equal(
            Gas1At([.. state, .. table]).Row().Number("z_u_inputs [%]"),
            Gas1At([.. state, "--typical-errors"]).Row().Number("z_u_inputs [%]"),
            1e-10
        );
    }

    [Fact]
    public void Json_gives_each_inputs_part()
    {
        var density = Gas1At("p=1kPa", "T=300K", "u_pressure=0.3%", "--format", "json")
            .Json.GetProperty("uncertainty")
            .GetProperty("density");

        Assert.Equal(0.3, density.GetProperty("inputs_percent").GetDouble(), 1e-4);
        Assert.Equal("pressure", density.GetProperty("inputs")[0].GetProperty("input").GetString());
    }
}
