using GasStandards.Metering;

namespace GasStandards.Tests.Cli;

/// <summary>What the library does that calc does not reach.</summary>
public class MeterTests
{
    private static readonly DateTime Six = new(2026, 1, 1, 6, 0, 0);
    private static readonly GasAnalysis Methane = default(GasAnalysis).With(Component.Methane, 1);
    private static readonly GasAnalysis Richer = Methane.With(Component.Methane, 0.9).With(Component.Ethane, 0.1);
    private static readonly Meter Meter = new(Gost30319Part2.Method, BaseConditions.Standard);
    private static readonly Pressure Line = Pressure.FromBar(40);
    private static readonly Temperature Cool = Temperature.FromCelsius(8);

    [Fact]
    public void A_history_gives_the_latest_analysis_and_refuses_before_the_first()
    {
        var history = new GasHistory(Meter, [(Six.AddHours(2), Richer), (Six, Methane), (Six, Methane)]);
        var tooEarly = history.At(Six.AddTicks(-1));

        Assert.Equal(Methane, history.At(Six.AddHours(1)).Given);
        Assert.Equal(Richer, history.At(Six.AddHours(2)).Given);
        Assert.Equal(ConvertedVolume.Refused(5), tooEarly.Convert(Line, Cool, 5));
        Assert.Equal("no_analysis", tooEarly.Explain(Line, Cool).Single().Cause);
        Assert.Throws<ArgumentException>(() => new GasHistory(Meter, [(Six, Methane), (Six, Richer)]));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_bad_volume_is_refused_with_its_reason(double volume)
    {
        var gas = Meter.Prepare(Richer);

        Assert.Equal(Status.Refused, gas.Convert(Line, Cool, volume).Status);
        Assert.Equal("volume", gas.Explain(Line, Cool, volume).Single().Cause);
    }

    [Fact]
    public void A_meter_without_base_conditions_converts_nothing() =>
        Assert.Throws<InvalidOperationException>(() =>
            new Meter(Gost30319Part2.Method).Prepare(Richer).Convert(Line, Cool, 1)
        );
}
