using GasStandards.Kernels;

namespace GasStandards;

/// <summary>A gas whose analysis never reached the equation.</summary>
internal sealed class RefusedGas : PreparedGas
{
    public RefusedGas(in Preparation preparation)
        : base(in preparation) => SetSeverity(Severity.Impossible);

    protected override double GasQuantity(int index) => double.NaN;

    protected override Severity Solve(double pressure, double temperature, Span<double> values) => Severity.Impossible;
}
