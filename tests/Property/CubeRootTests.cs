using System.Numerics;
using System.Runtime.Intrinsics;
using FsCheck.Fluent;
using GasStandards.Kernels;

namespace GasStandards.Tests.Properties;

public class CubeRootTests
{
    private const double FewUnitsInTheLastPlace = 1e-15;

    [Fact]
    public void Every_width_agrees_with_the_library() => Ranges.AnyDouble.Where(double.IsNormal).ArrayOf(8).ForAll(1000, values =>
    {
        var wide = CubeRoot.Of(Vector512.Create(values));
        var narrow = CubeRoot.Of(new Vector<double>(values));
        for (int lane = 0; lane < values.Length; lane++)
        {
            Expect.Close(Math.Cbrt(values[lane]), CubeRoot.Of(values[lane]), FewUnitsInTheLastPlace);
            Expect.Close(Math.Cbrt(values[lane]), wide[lane], FewUnitsInTheLastPlace);
            Expect.Close(Math.Cbrt(values[lane % Vector<double>.Count]), narrow[lane % Vector<double>.Count], FewUnitsInTheLastPlace);
        }
    });

    [Fact]
    public void A_NaN_stays_one() =>
        Assert.All([CubeRoot.Of(double.NaN), CubeRoot.Of(Vector512.Create(double.NaN))[0], CubeRoot.Of(new Vector<double>(double.NaN))[0]], root => Assert.Equal(double.NaN, root));
}
