using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Validation;
using GasStandards.Validation.Proofreading;

namespace GasStandards.Tests.Validation;

public class VectorTests
{
    [Theory]
    [MemberData(nameof(Theirs.Methods), MemberType = typeof(Theirs))]
    public void A_seed_fixes_the_points_and_another_gives_others(string method)
    {
        List<TestPoint> Points(int seed) =>
            [.. new CrossCheck(method).Vectors(120, seed).Select(vector => vector.Point)];

        Assert.Equal(Points(1), Points(1));
        Assert.Equal(120, Points(1).Distinct().Count());
        Assert.InRange(Points(1).Except(Points(2)).Count(), 60, 120);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1000)]
    public void There_are_as_many_as_were_asked_for(int count) =>
        Assert.All(BuiltInTables.Ids, id => Assert.Equal(count, new CrossCheck(id).Vectors(count).Count()));

    [Fact]
    public void They_start_with_the_printed_examples()
    {
        var examples = new CrossCheck("sgerg88")
            .Vectors()
            .TakeWhile(vector => vector.Kind == VectorKind.Example)
            .ToList();

        Assert.Equal(60, examples.Count);
        Assert.Equal((6, 270), (examples[0].Point.Pressure.Megapascals, examples[0].Point.Temperature.Kelvin));
        Assert.Equal(0.84084, examples[0].Results[GasProperty.Z], 5);
    }

    [Theory]
    [InlineData("sgerg88", 0.01, 12, 250, 338, "carbon_dioxide", 0.30)]
    [InlineData("gerg91", 0.1, 7.5, 250, 350, "standard_density", 1.05)]
    [InlineData("vnic", 0.01, 12, 240, 480, "hydrogen_sulfide", 0.30)]
    [InlineData("lng", 0.1, 5, 100, 140, "ethane", 0.07)]
    public void They_reach_the_corners_and_the_limits(
        string method,
        double lowP,
        double highP,
        double lowT,
        double highT,
        string input,
        double most
    )
    {
        var points = new CrossCheck(method)
            .Vectors()
            .Where(vector => vector.Kind == VectorKind.Limit)
            .Select(vector => vector.Point)
            .ToList();

        Assert.Equal(
            [(lowP, lowT), (lowP, highT), (highP, lowT), (highP, highT)],
            points.Select(point => (point.Pressure.Megapascals, point.Temperature.Kelvin)).Distinct().Order()
        );
        Assert.Equal(most, points.Max(point => point.Gas[Input.Find(input)!]));
    }

    [Fact]
    public void The_mixtures_of_table_3_cover_its_four_families()
    {
        var gases = new CrossCheck("vnic")
            .Vectors()
            .Where(vector => vector.Kind == VectorKind.Mixture)
            .Select(vector => vector.Point.Gas)
            .Distinct()
            .ToList();

        Assert.Equal(8, gases.Count);
        (double Least, double Most)[] methane =
        [
            (0.9040, 0.9960),
            (0.8635, 0.9850),
            (0.7350, 0.9200),
            (0.7420, 0.8153),
        ];
        Assert.All(gases.Index(), gas =>
            Assert.InRange(gas.Item[Component.Methane], methane[gas.Index / 2].Least, methane[gas.Index / 2].Most)
        );
        Assert.All(gases, gas => Assert.Equal(1, gas.Given.Sum(input => gas[input]), 12));
    }

    [Theory]
    [InlineData("sgerg88")]
    [InlineData("gerg91")]
    public void No_sampled_gas_has_a_hydrocarbon_lighter_than_methane(string method) =>
        Assert.All(new CrossCheck(method).Vectors().Where(vector => vector.Kind != VectorKind.Example), vector =>
            Assert.InRange(
                BuiltInMethods.Find(method)!.Prepare(vector.Point.Gas).Characteristic("hydrocarbon_molar_mass"),
                16.04,
                27
            )
        );

    // What is exempt has no part in the results for mole fractions, or belongs to a component that the standard lacks.
    [Theory]
    [InlineData("sgerg88", "^$")]
    [InlineData("gerg91", "^$")]
    [InlineData("vnic", @"\.standard_density$|\.(water|argon)\.")]
    [InlineData("lng", @"^gaussian_terms|^terms\.3\d\.|pitzer|critical_z|^components\.(?!n_he|n_oct|oxygen)")]
    public void Every_coefficient_moves_some_result(string method, string exempt)
    {
        var check = new CrossCheck(method);
        var effects = new Effects(check, vectorCount: CrossCheck.DefaultCount);

        var idle = check
            .Table.Coefficients.Where(coefficient => coefficient.Value != 0 && !Regex.IsMatch(coefficient.Path, exempt))
            .Where(coefficient => effects.Of(coefficient, 0.9 * coefficient.Value).Percent < 1e-6);

        Assert.Empty(idle.Select(coefficient => coefficient.Path));
    }
}
