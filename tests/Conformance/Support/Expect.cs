namespace GasStandards.Tests;

/// <summary>Assertions that a NaN never passes.</summary>
internal static class Expect
{
    public static void Close(double expected, double actual, double relative, string what = "value") =>
        Within(expected, actual, relative * Math.Abs(expected), what);

    public static void Within(double expected, double actual, double tolerance, string what = "value")
    {
        bool isWithin = Math.Abs(actual - expected) <= tolerance;
        if (!isWithin)
        {
            Assert.Fail($"{what} is {actual:R}, and {expected:R} ± {tolerance:G3} was expected.");
        }
    }

    /// <summary>Runs the work twice, since the first run may load types and compile code.</summary>
    public static void NoAllocation(Action work)
    {
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    /// <summary>The one finding with this cause, which must have this status.</summary>
    public static Finding Finding(IReadOnlyList<Finding> findings, string cause, Status status)
    {
        var finding = Assert.Single(findings, finding => finding.Cause == cause);
        Assert.Equal(status, finding.Status);
        return finding;
    }

    public static Finding Refusal(PreparedGas gas, string cause) => OfGas(gas, cause, Status.Refused);

    public static Finding Warning(PreparedGas gas, string cause) => OfGas(gas, cause, Status.Warning);

    private static Finding OfGas(PreparedGas gas, string cause, Status status)
    {
        var finding = Finding(gas.Findings, cause, status);
        Assert.Equal(status, gas.Status);
        return finding;
    }
}
