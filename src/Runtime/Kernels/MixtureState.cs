namespace GasStandards.Kernels;

/// <summary>One phase of a mixture at a given temperature and molar density.</summary>
/// <param name="Pressure">In MPa.</param>
/// <param name="PressureSlope">∂p/∂ρ, in MPa per kmol/m³.</param>
/// <param name="ResidualHelmholtz">The residual Helmholtz energy over RT.</param>
/// <param name="ReducingDensity">In kmol/m³; for a pure component, its critical density.</param>
/// <param name="ReducingTemperature">In K; for a pure component, its critical temperature.</param>
public readonly record struct MixtureState(
    double Pressure,
    double PressureSlope,
    double ResidualHelmholtz,
    double ReducingDensity,
    double ReducingTemperature
);
