using System.Globalization;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class NumberTests
{
    [Theory]
    [InlineData("6,5", 6.5)]
    [InlineData(" +6.5\u00A0", 6.5)]
    [InlineData("−3,15", -3.15)]
    [InlineData("–.5", -0.5)]
    [InlineData("6 000,5", 6000.5)]
    [InlineData("6\u00A0000", 6000)]
    [InlineData("6\u202F000\u202F000", 6e6)]
    [InlineData("6'000.5", 6000.5)]
    [InlineData("6,000.5", 6000.5)]
    [InlineData("6.000,5", 6000.5)]
    [InlineData("6,000,000", 6e6)]
    [InlineData("1,013 25", 1.01325)]
    [InlineData("6,00E+03", 6000)]
    [InlineData("6.5D−1", 0.65)]
    [InlineData("６．５", 6.5)]
    [InlineData("0.84084226123456789012", 0.84084226123456789012)]
    public void A_number_is_read_in_any_of_its_forms(string text, double value) =>
        Assert.Equal(value, Numeral.Scan(text).Value);

    [Theory]
    [InlineData("-")]
    [InlineData("6 5")]
    [InlineData("60 00")]
    [InlineData("0 600")]
    [InlineData("1,23,4")]
    [InlineData("1.234,567.8")]
    [InlineData("15.01.2024")]
    [InlineData("06.май")]
    [InlineData("6e")]
    [InlineData("e5")]
    [InlineData("--6")]
    [InlineData("<0,01")]
    [InlineData("0x10")]
    [InlineData("6-5")]
    [InlineData("%")]
    public void Anything_else_is_no_number(string text) => Assert.False(Numeral.Scan(text).IsNumber);

    [Theory]
    [InlineData("1,234;280\n950,5;280", 1.234)]
    [InlineData("1,234;280\n0,950;280", 1.234)]
    [InlineData("1,234;280,5", 1.234)]
    [InlineData("1,234;280\n950.5;280", 1234)]
    [InlineData("1.234;280\n950,5;280", 1234)]
    [InlineData("1.234;280", 1.234)]
    [InlineData("1,234;280", double.NaN)]
    [InlineData("1,234;280.5", double.NaN)]
    [InlineData("1.234;280,5", double.NaN)]
    [InlineData("1,234;280\n2,5;280\n2.5;280", double.NaN)]
    public void A_number_like_1234_with_a_mark_is_decided_or_refused(string rows, double kilopascals)
    {
        var result = Gas1On("p [kPa];T [K]\n" + rows, "--format", "json");

        Assert.Equal(double.IsNaN(kilopascals), result.Error.Contains("--decimal comma or --decimal point"));
        Assert.Equal(double.IsNaN(kilopascals), double.IsNaN(result.Column("z")[0]));
        Assert.Equal(kilopascals / 1000, result.Column("pressure")[0]);
    }

    [Theory]
    [InlineData("comma", 0.001234, 0.0025)]
    [InlineData("point", 1.234, double.NaN)]
    public void The_option_settles_the_mark(string mark, double first, double second) =>
        Assert.Equal(
            [first, second],
            Gas1On("p [kPa];T [K]\n1,234;280\n2,5;280", "--decimal", mark, "--format", "json").Column("pressure")
        );

    [Fact]
    public void Printing_and_reading_agree_with_the_framework()
    {
        var random = new Random(20260101);
        double[] edges = [0, -1.5, 1e-3, 0.01, 0.1, 0.5, 1, 10, 100, 1e9, 1e-300, 1e300];
        var values = Enumerable
            .Range(0, 300_000)
            .Select(_ => Math.Pow(10, (15 * random.NextDouble()) - 5))
            .Select((value, index) => index % 3 == 0 ? Math.Round(value, index % 13) : value)
            .Concat(edges.SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge) }));
        char[] text = new char[ShortestDigits.MaxLength];

        foreach (double value in values)
        {
            string printed = new(text, 0, ShortestDigits.Write(value, '.', text));
            Assert.Equal(value, double.Parse(printed, CultureInfo.InvariantCulture));
            Assert.Equal(value.ToString(CultureInfo.InvariantCulture).Length, printed.Length);
            Assert.Equal(value, Numeral.Scan(printed).Value);
        }
    }

    [Fact]
    public void A_one_with_a_footnote_refuses_only_its_row() =>
        Assert.Equal(
            ["ok", "refused", "ok"],
            Tool.Call("calc gerg91 - p=5MPa T=290K standard_density=0.7 N2=1%", "id,CO2 [%]\n1,1\n2,1*)\n3,1")
                .Statuses()
        );

    [Fact]
    public void No_text_breaks_the_readers_of_numbers_and_headers()
    {
        var random = new Random(7);
        const string Signs = "0011259 .,,-+e%'[]()/u_pTK°С\u00A0";
        for (int turn = 0; turn < 20_000; turn++)
        {
            string text = new(random.GetItems<char>(Signs, random.Next(10)));
            Assert.True(Numeral.Scan(text) is { IsNumber: false } or { Value: not double.NaN }, text);
            Assert.True(
                Meaning.Parse(text) is not { Unit: { } unit } meaning || meaning.Field.Units.Contains(unit),
                text
            );
        }
    }
}
