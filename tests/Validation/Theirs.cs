using GasStandards.Campaign;
using GasStandards.Model.Tables;
using GasStandards.Validation;
using Implementation = System.Func<
    GasStandards.Validation.TestPoint,
    System.Collections.Generic.IReadOnlyDictionary<GasStandards.GasProperty, double>
>;

namespace GasStandards.Tests.Validation;

/// <summary>Other people's programs, right and wrong, made from the oracle.</summary>
internal static class Theirs
{
    public static TheoryData<string> Methods => ["sgerg88", "gerg91", "vnic", "lng"];

    public static TheoryData<string> AllMethods =>
        [.. BuiltInMethods.All.Select(method => method.Edition.Alias).OfType<string>()];

    public static Coefficient CoefficientOf(string method, string path) =>
        BuiltInTables.Find(method)!.Coefficients.Single(coefficient => coefficient.Path == path);

    public static Implementation Program(string method, int digits = 8, params (string Path, string Text)[] slips)
    {
        var program = OtherProgram.With(
            BuiltInTables.Find(method)!,
            [.. slips.Select(slip => (CoefficientOf(method, slip.Path), slip.Text))]
        );
        return point => OtherProgram.Rounded(program.At(point), digits);
    }

    public static Func<TestPoint, double> Z(string method)
    {
        var program = Program(method, 17);
        return point => program(point)[GasProperty.Z];
    }
}
