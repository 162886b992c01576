using System.Runtime.CompilerServices;
using GasStandards.Kernels;

namespace GasStandards.Tests.Conformance;

/// <summary>The components that only ISO 6976 lists, which an analysis keeps apart.</summary>
public class RareComponentTests
{
    private static readonly GasAnalysis WithNeon = new() { [Component.Methane] = 0.9, [Component.Neon] = 0.1 };

    [Fact]
    public void They_change_neither_the_size_of_an_analysis_nor_the_released_slots()
    {
        const int ReleasedBytes = 272;
        Input[] released = [.. Component.All, Input.CalorificValue, Input.RelativeDensity, Input.StandardDensity];

        Assert.InRange(Unsafe.SizeOf<GasAnalysis>(), 0, ReleasedBytes);
        Assert.Equal(Enumerable.Range(0, 31), released.Select(Slots.Of));
    }

    [Fact]
    public void Each_component_keeps_its_own_value()
    {
        Component[] components = [.. Component.All, .. Component.Rare];
        var analysis = new GasAnalysis();
        foreach (var (index, component) in components.Index())
        {
            analysis[component] = index;
        }

        Assert.Equal(components, analysis.Given);
        Assert.Equal(Enumerable.Range(0, 61), components.Select(component => (int)analysis[component]));
    }

    [Fact]
    public void An_analysis_with_one_is_still_a_value()
    {
        var copy = WithNeon;
        copy[Component.Neon] = 0.2;

        Assert.Equal(0.1, WithNeon[Component.Neon]);
        Assert.NotEqual(WithNeon, copy);
        Assert.Equal(WithNeon, copy.With(Component.Neon, 0.1));
        Assert.Equal(new GasAnalysis { [Component.Methane] = 0.9 }, WithNeon.Without(Component.Neon));
        Assert.False(WithNeon.Has(Component.Ammonia) || WithNeon.Has(Input.Pressure));
    }

    [Fact]
    public void A_method_that_lacks_one_refuses_it_by_every_way_in()
    {
        var pressure = Pressure.FromMegapascals(5);
        var temperature = Temperature.FromKelvin(300);
        var sumsToOneWithoutIt = WithNeon.With(Component.Methane, 1);

        Expect.Refusal(Generated(Vnic).Prepare(WithNeon), "unsupported_neon");
        Assert.False(Gost30319Part3.TryCalculateFrom(pressure, temperature, sumsToOneWithoutIt, out _));
    }
}
