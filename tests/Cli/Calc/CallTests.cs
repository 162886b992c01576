using System.Globalization;
using System.Text.RegularExpressions;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class CallTests
{
    [Fact]
    public void Every_command_has_help_with_an_example()
    {
        string list = Tool.Run("--help").Output.Split("Commands:")[1].Split("Examples:")[0];
        var commands = Regex.Matches(list, @"\n  (\w+)").Select(match => match.Groups[1].Value).ToList();

        Assert.Contains("calc", commands);
        Assert.All(commands, command =>
            Assert.Matches($@"Examples?:\s+gasstd {command}\b", Tool.Run(command, "--help").Output)
        );
    }

    [Fact]
    public void A_file_of_gases_that_leaves_nothing_to_the_call_is_not_passed_over_in_silence() =>
        Tool.Call("calc iso6976 --gas -", "CH4,reference_conditions\n1,15C/15C").AssertStopped("without --gas");

    [Theory]
    [InlineData("", "Usage")]
    [InlineData("clac", "Did you mean 'calc'?")]
    [InlineData("calc", "gasstd calc --help")]
    [InlineData("calc sgerg8 p=1bar", "Did you mean 'sgerg88'?")]
    [InlineData("calc sgerg88 --extrapolte", "Did you mean '--extrapolate'?")]
    [InlineData("calc sgerg88 missing.csv", "There is no file 'missing.csv'")]
    [InlineData("calc sgerg88 pressure=60 bar temperature=5 C", "without spaces")]
    [InlineData("calc sgerg88 presure=60bar", "Did you mean 'pressure'?")]
    [InlineData("calc sgerg88 pressure=60 temperature=5C", "has no unit")]
    [InlineData("calc sgerg88 pressure=60K", "units of pressure")]
    [InlineData("calc sgerg88 pressure=1,234MPa", "--decimal comma")]
    [InlineData("calc sgerg88 pressure=60bar p=6MPa", "are both pressure")]
    [InlineData("calc sgerg88 pressure=60bar temperature=5C Hs=40 d=0.6", "no value for carbon_dioxide")]
    [InlineData("calc sgerg88 p=60barg t=5C Hs=40 d=0.6 CO2=0", "atmospheric_pressure=101.325kPa")]
    [InlineData("calc sgerg88 p=60barg t=5C Hs=40 d=0.6 CO2=0 patm=760kPa", "no atmospheric pressure")]
    [InlineData("calc sgerg88 p=60bar t=5C patm=1bar", "the pressure is absolute")]
    [InlineData("calc sgerg88 p=60bar t=5C standard_density=0.7", "not an input of GOST R 8.769-2011")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=40 d=0.6 CO2=0 --reference russia", "25C/0C and 25C/20C")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=40 d=0.6 CO2=0 --reference 20C/20C", "names no reference conditions")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=40 d=0.6 CO2=0 u_p=0.1", "0.1%of10MPa")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=40 d=0.6 CO2=0 u_p=-1%", "is not an error")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=1036Btu/scf d=0.6 CO2=0", "--reference")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=38МДж/ст.м3 d=0.6 CO2=0", "--reference")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=40 d=0.6 CO2=1 --percent u_CO2=0.02", "0.02mol%")]
    [InlineData("calc sgerg88 p=60bar t=5C Hs=11kWh/m3 d=0.6 CO2=0 u_Hs=0.02", "a clear unit")]
    [InlineData("calc lng p=1MPa T=110K CH4=1 --typical-errors", "gives no typical errors")]
    [InlineData("calc lng p=1MPa T=110K CH4=1 --normalise --methane-balance", "not both")]
    [InlineData("calc vnic p=1MPa T=300K CH4=90mol% C2H6=10vol%", "all one way")]
    [InlineData("methods --format xml", "json")]
    public void A_wrong_call_says_how_to_mend_it(string call, string advice)
    {
        var result = Tool.Run(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        result.AssertStopped(advice);
        Assert.DoesNotContain("Exception", result.Error);
    }

    // The factors are those of GOST R 8.769-2011 tables D.2 and D.3, or exact by definition.
    [Theory]
    [InlineData("pressure=6000kPa", 6)]
    [InlineData("P=6e6Pa", 6)]
    [InlineData("pressure[bar]=60", 6)]
    [InlineData("p=6 000 кПа", 6)]
    [InlineData("давление=6,5МПа", 6.5)]
    [InlineData("压力=6.125MPa", 6.125)]
    [InlineData("p=10atm", 1.01325)]
    [InlineData("p=1000psia", 6.894757293168)]
    [InlineData("p=10kgf/cm²", 0.980665)]
    [InlineData("p=985.3041psig|patm=14.6959psi", 6.894757293168)]
    [InlineData("p=10ати|patm=760мм рт. ст.", 1.08199)]
    [InlineData("p=1,250MPa|--decimal|comma", 1.25)]
    [InlineData("p=1,250kPa|--decimal|point", 1.25)]
    public void A_pressure_comes_in_any_unit(string arguments, double megapascals) =>
        Assert.Equal(
            megapascals,
            Gas1At([.. arguments.Split('|'), "T=300K", "--format", "json"]).Json.GetProperty("pressure").GetDouble(),
            1e-12
        );

    [Theory]
    [InlineData("t=−3,15°С")]
    [InlineData("t=-3.15℃")]
    [InlineData("T=26.33F")]
    [InlineData("T=486°R")]
    [InlineData("T=270К")]
    public void A_temperature_comes_in_any_unit_under_any_locale(string temperature)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat =
                {
                    NumberDecimalSeparator = ",",
                    NumberGroupSeparator = ".",
                    NegativeSign = "−",
                },
            };
            var row = Gas1At("p=60bar", temperature).Row();

            Assert.StartsWith("0.8408", row["z"], StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("kWh/m3", 40.66 / 3.6)]
    [InlineData("Btu/ft³", 40.66 / 0.03725894580783128)]
    [InlineData("ккал/м3", 40660 / 4.1868)]
    public void A_calorific_value_comes_in_any_unit(string unit, double value)
    {
        string call = FormattableString.Invariant($"calc sgerg88 p=60bar t=270K d=0.581 CO2=0.6% Hs={value}{unit}");

        Assert.Equal(Gas1Z, Tool.Call(call).Row().Number("z"), Tolerance);
    }

    [Fact]
    public void The_list_of_commands_shows_optional_arguments_as_such()
    {
        string help = Tool.Run("--help").Output;

        Assert.Contains("methods [<METHOD>]", help);
        Assert.Contains("calc <METHOD> [<FILE NAME=VALUE>...]", help);
    }

    [Fact]
    public void Methods_lists_every_edition() =>
        Assert.Equal(
            [
                "aga8-detail-2017",
                "gb-t-17747.3-2011",
                "gerg-2008",
                "gost-30319.2-2015",
                "gost-30319.3-96",
                "gost-30319.3-96-amd1",
                "gost-r-56851-2016",
                "gost-r-8.769-2011",
                "iso-6976-2016",
            ],
            Tool.Run("methods", "--format", "json")
                .Json.GetProperty("methods")
                .EnumerateArray()
                .Select(method => method.GetProperty("id").GetString())
                .Order(StringComparer.Ordinal)
        );

    [Fact]
    public void Methods_shows_one_editions_inputs_ranges_uncertainties_and_errata()
    {
        string text = Tool.Run("methods", "sgerg88").Output;
        var pressure = Tool.Run("methods", "sgerg88", "--format", "json")
            .Json.GetProperty("limits")
            .EnumerateArray()
            .First(limit => limit.GetProperty("id").GetString() == "pressure");

        Assert.Contains("set A: ", text);
        Assert.Matches(@"pressure +0 to 12 MPa +4\.4\.2", text);
        Assert.Contains("z 0.1 % (4.5.1)", text);
        Assert.Contains("the copy has no decimal commas", text);
        Assert.Equal(12, pressure.GetProperty("max").GetDouble());
    }
}
