using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Tests.Validation.Amendments;

public class DiffTests
{
    private static readonly Table Gerg = BuiltInTables.Find("gerg91")!;

    [Fact]
    public void A_table_does_not_differ_from_itself()
    {
        var diff = TableDiff.Between(Gerg, Gerg);
        var results = Assert.Single(diff.Results);
        Assert.Empty(diff.Entries);
        Assert.Empty(results.Properties);
        Assert.Empty(results.Statuses);
        Assert.True(results.Compared >= 2000);
    }

    [Fact]
    public void Each_changed_cell_limit_and_example_is_listed()
    {
        var changed = Amended.Of(
            "gerg91",
            """
            drop: [limits.light_hydrocarbon]
            waive: {regression: a test}
            coefficients: {second_virial: {rows: {H0: [-0.425468, 0.002865, -4.620730001e-6]}}}
            limits: {nitrogen: {max: 0.2}, carbon_dioxide: {max: 0.1}}
            examples:
              earlier_edition:
                clause: annex Г of GOST 30319.2-96, for the same equation
                gas: {standard_density: 0.6799, nitrogen: 0.008858, carbon_dioxide: 0.000668}
                extrapolate: true
                columns: [pressure, temperature, compressibility_ratio]
                rows: [[2.001, 270, 0.952], [3.997, 290, 0.9262], [7.503, 330, 0.9244]]
            """
        );
        var entries = TableDiff.Between(Gerg, changed).Entries.Where(change => change.Path.Contains('.')).ToList();
        Assert.Equal(
            [
                new("coefficients.second_virial.H0.b2", "-4.62073e-6", "-4.620730001e-6"),
                new("limits.carbon_dioxide.max", "0.20", "0.1"),
                new TableChange("examples.earlier_edition.row_1.compressibility_ratio", "0.9521", "0.952"),
            ],
            entries.Where(change => change.New is not null)
        );
        Assert.Equal(
            ["limits.light_hydrocarbon", "regression.rich_in_inerts"],
            entries.Where(change => change.New is null).Select(change => change.Path)
        );
    }

    [Fact]
    public void A_factor_of_the_viscosity_moves_that_property_alone_and_in_proportion()
    {
        var results = TableDiff
            .Between(Gerg, Amended.Of("gerg91", "waive: a test\ncoefficients: {viscosity: {values: {a1: 3.2076}}}"))
            .Results[0];
        var change = Assert.Single(results.Properties);
        Assert.Equal(GasProperty.Viscosity, change.Property);
        Assert.Equal(0.01, change.Typical, 1e-12);
        Assert.Equal(-0.01, change.Largest, 1e-12);
    }

    [Fact]
    public void The_largest_change_is_found_where_it_must_be()
    {
        // The last bracket of (34) grows with the pressure and towards the pseudo-critical temperature.
        var change = TableDiff
            .Between(Gerg, Amended.Of("gerg91", "waive: a test\ncoefficients: {viscosity: {values: {a6: 29}}}"))
            .Results[0]
            .Properties[0];
        Assert.InRange(change.Where.Pressure.Megapascals, 7, 7.5);
        Assert.InRange(change.Where.Temperature.Kelvin, 250, 260);
        Assert.InRange(change.Typical, 1e-4, change.Largest / 2);
    }

    [Theory]
    [InlineData("{temperature: {min: 250.001}}", Transition.BecameInvalid, "temperature")]
    [InlineData("{nitrogen: {max: 0.1999}}", Transition.BecameInvalid, "nitrogen")]
    [InlineData("{temperature: {max: 350.5}}\ndrop: [uncertainty]", Transition.BecameValid, "temperature")]
    [InlineData(
        "{hot: {of: temperature, max: 340, unit: K, outside: warn, clause: new}}",
        Transition.GainedWarning,
        "hot"
    )]
    public void The_smallest_move_of_a_limit_shows(string limits, Transition transition, string cause)
    {
        var change = Assert.Single(
            TableDiff.Between(Gerg, Amended.Of("gerg91", "waive: a test\nlimits: " + limits)).Results[0].Statuses
        );
        Assert.Equal((transition, cause), (change.Transition, change.Reason.Cause));
    }

    [Fact]
    public void Amendment_1_narrows_the_range_and_changes_results_from_volume_fractions_only()
    {
        var diff = TableDiff.Between(BuiltInTables.Find("gost-30319.3-96")!, BuiltInTables.Find("vnic")!);
        var (byMole, byVolume) = (diff.Results[0], diff.Results[1]);
        Assert.Empty(byMole.Properties);
        Assert.Equal("standard_density", byMole.Statuses[0].Reason.Cause);
        Assert.All(byMole.Statuses, change => Assert.Equal(Transition.BecameInvalid, change.Transition));
        Assert.True(byVolume.IsByVolume);
        Assert.Equal(GasProperty.All.Take(7), byVolume.Properties.Select(change => change.Property));
    }

    [Theory]
    [InlineData("lng", "drop: [limits, uncertainty]\nlimits: {}")]
    [InlineData("gerg91", "limits: {standard_density: {min: 1.049}, nitrogen: {max: 0}, carbon_dioxide: {max: 0}}")]
    public void A_table_with_no_limits_or_no_room_is_still_compared(string id, string lines) =>
        Assert.NotEqual(
            0,
            TableDiff.Between(BuiltInTables.Find(id)!, Amended.Of(id, "waive: a test\n" + lines)).Results[0].Sampled
        );

    [Fact]
    public void Tables_of_different_equations_are_refused() =>
        Assert.Throws<ArgumentException>(() => TableDiff.Between(Gerg, BuiltInTables.Find("lng")!));
}
