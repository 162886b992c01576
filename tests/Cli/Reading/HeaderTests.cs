using GasStandards.Cli.Inputs;
using GasStandards.Files.Bindings;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class HeaderTests
{
    [Theory]
    [InlineData("PRESSURE (MPA)", "pressure [MPa]")]
    [InlineData("p, bar", "pressure [bar]")]
    [InlineData("P_kPa", "pressure [kPa]")]
    [InlineData("p [atm]", "pressure [atm]")]
    [InlineData("Pressure [bar(g)]", "pressure [bar], gauge")]
    [InlineData("gauge pressure, kgf/cm²", "pressure [kgf/cm2], gauge")]
    [InlineData("Избыточное давление газа Р, кгс/см2", "pressure [kgf/cm2], gauge")]
    [InlineData("Давление, МПа (изб.)", "pressure [MPa], gauge")]
    [InlineData("Рабс,\nМПа", "pressure [MPa]")]
    [InlineData("压力（表压）/kPa", "pressure [kPa], gauge")]
    [InlineData("Ратм, мм рт. ст.", "atmospheric_pressure [mmHg]")]
    [InlineData("Т, К", "temperature [K]")]
    [InlineData("t, оС", "temperature [C]")]
    [InlineData("温度/℃", "temperature [C]")]
    [InlineData("Нs, МДж/м³", "calorific_value [MJ/m3]")]
    [InlineData("高位发热量/(MJ·m⁻³)", "calorific_value [MJ/m3]")]
    [InlineData("Relative Density [-]", "relative_density")]
    [InlineData("ρс, кг/м3", "standard_density [kg/m3]")]
    [InlineData("СН4, % мол.", "methane [%]")]
    [InlineData("Метан (CH₄), об.%", "methane [%], by volume")]
    [InlineData("Молярная доля диоксида углерода", "carbon_dioxide")]
    [InlineData("CO2摩尔分数", "carbon_dioxide")]
    [InlineData("x_N2", "nitrogen")]
    [InlineData("C1", "methane")]
    [InlineData("i-C4 (mol%)", "isobutane [%]")]
    [InlineData("н-Бутан", "n_butane")]
    [InlineData("и-С5Н12", "isopentane")]
    [InlineData("neo-Pentane", "neopentane")]
    [InlineData("C6", "n_hexane")]
    [InlineData("С6+", "hexanes_plus")]
    [InlineData("H2S [ppm]", "hydrogen_sulfide [ppm]")]
    [InlineData("K", "compressibility_ratio")]
    [InlineData("k", "isentropic_exponent")]
    [InlineData("Вязкость, мкПа·с", "viscosity [uPa*s]")]
    [InlineData("u_pressure [%]", "u_pressure")]
    [InlineData("Перепад давления, кПа", null)]
    [InlineData("Δp [kPa]", null)]
    [InlineData("dP [kPa]", null)]
    [InlineData("Низшая теплота сгорания", null)]
    [InlineData("t [s]", null)]
    [InlineData("D [mm]", null)]
    [InlineData("methane number", null)]
    [InlineData("N2+O2", null)]
    [InlineData("C7+", "heptanes_plus")]
    [InlineData("C11+", null)]
    public void A_header_is_understood_or_left_alone(string header, string? meaning)
    {
        var parsed = Meaning.Parse(header);

        Assert.Equal(meaning, parsed is { HasUnknownUnit: true } ? "unknown unit" : parsed?.ToString());
    }

    [Fact]
    public void Every_documented_name_and_unit_is_known_and_no_spelling_has_two_meanings()
    {
        Assert.All(Field.All.Values, field =>
            Assert.All(field.Units, unit =>
                Assert.Equal(new Meaning(field, unit), Meaning.Parse($"{field.Name} [{unit.Name}]"))
            )
        );
        var meanings = Vocabulary
            .Spellings.Where(name => name.Term.Field is not null)
            .DistinctBy(name => (name.Key, name.Term.Field))
            .CountBy(name => name.Key);

        // A formula that isomers share is the normal one's, unless a name beside it says otherwise.
        Assert.Equal(
            ["k", "c4h10", "c5h12"],
            meanings.Where(spelling => spelling.Value > 1).Select(spelling => spelling.Key)
        );
    }

    [Theory]
    [InlineData("pressure,T [K]", "column A (pressure) has no unit")]
    [InlineData("p [bar],Температура", "--column \"B=temperature [UNIT]\"")]
    [InlineData("pressure [furlong],T [K]", "its unit is unclear")]
    [InlineData("p [bar],T [K],H2 (% mass)", "by mole or by volume")]
    [InlineData("p [bar],T [K],Давление (МПа)", "are both pressure")]
    [InlineData("p [bar],T [K],CO2", "and the argument carbon_dioxide=0.006")]
    [InlineData("p [bar],T [K],hydrogne [%]", "looks like hydrogen")]
    [InlineData("p [bar],T [K],водрод", "looks like hydrogen")]
    [InlineData("p [bar],T [K],H20", "looks like water")]
    [InlineData("inlet pressure [bar],T [K]", "--column \"inlet pressure [bar]=pressure\"")]
    [InlineData("p [barg],T [K]", "needs the atmospheric pressure")]
    [InlineData("p [bar],T [K]\nMPa,K", "its unit is unclear")]
    [InlineData("60,270", "has no header")]
    public void A_header_that_could_be_misread_stops_the_run(string header, string advice) =>
        Gas1On(header + "\n60,270,0").AssertStopped(advice);

    [Theory]
    [InlineData("Inlet=pressure [bar]", "Gas=temperature")]
    [InlineData("a=p, bar", "2=T")]
    public void Columns_can_be_named_by_hand(string first, string second)
    {
        var result = Gas1On(
            "Inlet [MPa],Gas (°C),pressure [bar]\n60,-3.15,1",
            "--column",
            first,
            "--column",
            second,
            "--column",
            "C=ignore"
        );

        Assert.Equal(Gas1Z, result.Row().Number("z"), Tolerance);
    }

    [Fact]
    public void A_header_of_tags_is_found_though_the_rows_are_fuller()
    {
        string[] mapped = ["--column", "B=pressure [bar]", "--column", "C=temperature [C]"];

        var result = Gas1On(",PIT_1,TIT_1\n2026-01-01 10:00,60,-3.15", mapped);

        Assert.Equal(Gas1Z, result.Row().Number("z"), Tolerance);
    }

    [Fact]
    public void A_column_named_by_hand_keeps_the_gauge_and_the_percent_of_its_header()
    {
        const string File = "Ризб на входе,T [K],hydrogne %\n59,270,0.05";
        string[] mapped = ["--column", "A=pressure [bar]", "--column", "C=hydrogen"];

        Gas1On(File, mapped).AssertStopped("needs the atmospheric pressure");

        // By 4.2, hydrogen under 0.1 % is none.
        Assert.Equal(Gas1Z, Gas1On(File, [.. mapped, "patm=1bar"]).Row().Number("z"), Tolerance);
    }

    [Theory]
    [InlineData(";Избыточное давление;;Объёмная доля, %;\nВремя;P, кПа;T, °С;Метан;Этан")]
    [InlineData("Время;Давление, кПа;T, °С;Метан, %;Этан, %\n;избыточное;;объёмная доля;")]
    public void Another_level_of_the_header_says_gauge_and_by_volume(string header)
    {
        string[] call = ["calc", "vnic", "-", "patm=100kPa", "--format", "json"];
        var plain = Tool.Run("calc", "vnic", "p=5MPa", "t=10C", "CH4=90vol%", "C2H6=10vol%").Row();

        Assert.Equal(plain.Number("z"), Tool.Pipe(header + "\n06:00;4900;10;90;10", call).Column("z").Single(), 1e-12);
    }

    [Theory]
    [InlineData("Station 7, all pressures are gauge readings", "A=pressure [MPa] absolute")]
    [InlineData("Note;Давление;избыточное", "A=pressure [MPa] absolute")]
    [InlineData("Состав по паспорту, % об.", "C=methane mole")]
    [InlineData(";;Массовая доля", "C=methane mole")]
    public void A_title_that_contradicts_the_header_stops_the_run_until_it_is_settled(string title, string mapping)
    {
        string file = title + "\np [MPa];T [K];CH4 [%]\n5;300;100";

        Tool.Pipe(file, "calc", "vnic").AssertStopped($"--column \"{mapping}\"");
        Assert.Equal(0, Tool.Pipe(file, "calc", "vnic", "--column", mapping).ExitCode);
        Assert.Equal(0, Tool.Pipe(file.Replace(title, "Отчёт об измерениях; volume report"), "calc", "vnic").ExitCode);
    }

    [Fact]
    public void A_letter_that_is_also_a_header_is_not_guessed_at() =>
        Gas1On("p [bar],T [K],b\n60,270,0", "--column", "B=ignore").AssertStopped("Give the number");

    [Fact]
    public void The_notes_say_how_each_column_was_taken()
    {
        string notes = Gas1On("meter,Р (бар),T [K],H2 from lab,H2S,Pатм [kPa]\n7,60,270,0,0,101").Error;

        Assert.Matches(@"B +Р \(бар\) +-> pressure \[bar\], absolute", notes);
        Assert.Contains("passed through: 'meter', 'H2 from lab'", notes);
        Assert.Contains("If it is the fraction of hydrogen", notes);
        Assert.Contains("is not used, since the pressure is absolute", notes);
    }

    [Fact]
    public void Results_are_read_with_their_unit_and_their_printed_digits()
    {
        var terminal = new Terminal(
            new MemoryStream("p [bar];T [K];Плотность, г/см3;z\n60;270;0,05020;#N/A"u8.ToArray()),
            Stream.Null,
            TextWriter.Null
        );
        using var file = InputFile.OpenWithResults(
            new ReadingSettings { Assignments = Gas1 },
            new Needs(MethodArgument.Resolve("sgerg88").Edition) { WithResults = true },
            terminal
        );
        var cells = file.Rows().Single().Results;

        Assert.Equal([GasProperty.Density, GasProperty.Z], file.Results);
        Assert.Equal(
            (50.2, 0.01, 4),
            (Math.Round(cells[0].Value, 10), Math.Round(cells[0].LastDigit, 10), cells[0].SignificantDigits)
        );
        Assert.Equal(double.NaN, cells[1].Value);
    }
}
