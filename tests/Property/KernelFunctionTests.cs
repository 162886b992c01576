using System.Numerics;
using System.Runtime.Intrinsics;
using FsCheck.Fluent;
using GasStandards.Kernels;

namespace GasStandards.Tests.Properties;

public class KernelFunctionTests
{
    private const double FewUnitsInTheLastPlace = 1e-15;

    private static readonly Function Cbrt = new(Math.Cbrt, Vector512Functions.Cbrt, VectorFunctions.Cbrt);
    private static readonly Function Exp = new(Math.Exp, Vector512Functions.Exp, VectorFunctions.Exp);
    private static readonly Function Log = new(Math.Log, Vector512Functions.Log, VectorFunctions.Log);

    [Fact]
    public void The_cube_root_agrees_with_the_library() =>
        Ranges
            .AnyDouble.Where(double.IsNormal)
            .ForAll(8000, value =>
            {
                Cbrt.Agrees(value);
                Expect.Close(Math.Cbrt(value), CubeRoot.Of(value), FewUnitsInTheLastPlace);
            });

    [Fact]
    public void The_exponential_agrees_with_the_library() =>
        Gen.Choose(-708_000_000, 709_000_000).ForAll(8000, millionths => Exp.Agrees(millionths * 1e-6));

    [Fact]
    public void The_logarithm_agrees_with_the_library()
    {
        Ranges.AnyDouble.Where(double.IsNormal).ForAll(4000, value => Log.Agrees(Math.Abs(value)));
        Gen.Choose(500_000, 2_000_000).ForAll(4000, millionths => Log.Agrees(millionths * 1e-6));
    }

    [Fact]
    public void Special_values_give_what_the_library_gives()
    {
        Assert.Equal(double.NaN, CubeRoot.Of(double.NaN));
        Assert.All([double.NaN, 0], Cbrt.IsExact);
        Assert.All([double.NaN, double.NegativeInfinity, -1e300, -800, 0, 800, double.PositiveInfinity], Exp.IsExact);
        Assert.All([double.NaN, -1, 0, 1], Log.IsExact);
    }

    private sealed record Function(
        Func<double, double> Library,
        Func<Vector512<double>, Vector512<double>> Wide,
        Func<Vector<double>, Vector<double>> Narrow
    )
    {
        public void Agrees(double value) =>
            Assert.All(Results(value), result => Expect.Close(Library(value), result, FewUnitsInTheLastPlace));

        public void IsExact(double value) => Assert.All(Results(value), result => Assert.Equal(Library(value), result));

        private double[] Results(double value) =>
            [Wide(Vector512.Create(value))[7], Narrow(new Vector<double>(value))[1]];
    }
}
