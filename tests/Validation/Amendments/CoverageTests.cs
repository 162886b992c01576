using System.Globalization;
using GasStandards.Campaign;
using GasStandards.Model.Tables;
using GasStandards.Oracle;
using GasStandards.Validation;

namespace GasStandards.Tests.Validation.Amendments;

public class CoverageTests
{
    [Theory]
    [MemberData(nameof(Amended.Ids), MemberType = typeof(Amended))]
    public void Every_regression_value_is_the_oracle_s_to_its_last_digit(string id)
    {
        var table = BuiltInTables.Find(id)!;
        var program = new OtherProgram(table, PlainTable.TextOf(id));
        var points = table.Examples.Where(example => !example.IsPrinted).ToList();
        Assert.NotEmpty(points);
        foreach (var point in points)
        {
            var results = program.At(TestPoint.Of(point), isExact: true);
            Assert.All(point.Values, value =>
            {
                string decimals = "F" + value.Text.Split('.')[1].Length;
                Assert.Equal(results[value.Property].ToString(decimals, CultureInfo.InvariantCulture), value.Text);
            });
        }
    }

    [Fact]
    public void Digits_are_counted_by_what_a_change_does_to_the_examples()
    {
        // The viscosity of table Б.2 is in proportion to a1 = 3.24, and z does not depend on it. 9.47 ± 0.1 allows 1 %.
        var table = Amended.Of(
            "gerg91",
            """
            waive: a test
            examples:
              one:
                clause: table Б.2
                gas: {standard_density: 0.7, nitrogen: 0.003, carbon_dioxide: 0.006}
                columns: [temperature, pressure, viscosity]
                within: 10
                rows: [[250, 0.1, 9.47]]
            regression:
              two:
                clause: table Б.2
                gas: {standard_density: 0.7, nitrogen: 0.003, carbon_dioxide: 0.006}
                columns: [temperature, pressure, viscosity]
                rows: [[300, 0.1, 11.16]]
            """
        );
        var coverage = Coverage
            .Of(table)
            .ToDictionary(
                number => number.Coefficient.Path,
                number => (number.Digits, number.PinnedByPrinted, number.Pinned)
            );
        Assert.Equal((3, 2, 3), coverage["viscosity.a1"]);
        Assert.Equal((6, 0, 0), coverage["second_virial.H1.b0"]);
        Assert.Equal((2, 0, 0), coverage["isentropic_exponent.a3"]);
    }

    [Fact]
    public void The_validator_catches_the_last_pinned_digit_and_lets_the_next_through()
    {
        var source = BuiltInTables.Source("sgerg88")!;
        var number = Coverage
            .Of(BuiltInTables.Find("sgerg88")!)
            .Single(number => number.Coefficient.Path == "second_virial.55.b1");
        Assert.InRange(number.Pinned, 1, number.Digits - 1);

        bool IsCaught(int digit, int sign) =>
            TableReader
                .Read(
                    source with
                    {
                        Text = source.Text.Replace(
                            "6.02540e-4",
                            (6.02540e-4 + (sign * Math.Pow(10, -3 - digit))).ToString(
                                "E5",
                                CultureInfo.InvariantCulture
                            )
                        ),
                    }
                )
                .Table
                is null;
        Assert.True(IsCaught(number.Pinned, 1) && IsCaught(number.Pinned, -1));
        Assert.False(IsCaught(number.Pinned + 1, 1) && IsCaught(number.Pinned + 1, -1));
    }

    // What is left enters no result: see docs/reference/validating.md.
    [Theory]
    [InlineData("sgerg88", "^$")]
    [InlineData("gerg91", "^$")]
    [InlineData("gost-30319.3-96", "^$")]
    [InlineData("lng", @"pitzer_factor$|^constants\.critical_z|^terms\.([1-9]|1[0-3])\.l$")]
    public void Every_coefficient_that_enters_a_result_is_pinned(string id, string unused) =>
        Assert.All(Coverage.Of(BuiltInTables.Find(id)!).Where(number => number.Pinned == 0), number =>
            Assert.Matches(unused, number.Coefficient.Path)
        );
}
