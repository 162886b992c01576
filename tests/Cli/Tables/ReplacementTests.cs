namespace GasStandards.Tests.Cli;

public class ReplacementTests
{
    [Theory]
    [InlineData("gost-30319.3-96")]
    [InlineData("vnic")]
    public void Methods_says_that_GOST_30319_3_96_was_replaced_and_calc_is_as_before(string method)
    {
        var replaced = Tool.Run("methods", method, "--format", "json").Json.GetProperty("replaced");
        var calc = Tool.Run("calc", method, "p=5MPa", "T=300K", "methane=1", "--format", "json");

        Assert.Equal("detail", replaced.GetProperty("nearest").GetString());
        Assert.Contains("replaced by GOST 30319.3-2015 on 2017-01-01", Tool.Run("methods", method).Output);
        Assert.Contains("replaced by GOST 30319.3-2015 on 2017-01-01", Tool.Run("methods").Output);
        Assert.Equal(0, calc.ExitCode);
        Assert.DoesNotContain("replaced", calc.Output + calc.Error);
    }
}
