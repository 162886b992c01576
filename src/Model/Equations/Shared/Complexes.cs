using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations;

/// <summary>The dimensionless complexes: z − 1; ∂(ρz)/∂ρ − 1; ∂(Tz)/∂T − 1; and the residual cv/R.</summary>
internal sealed record Complexes(Expr A0, Expr A1, Expr A2, Expr A3)
{
    /// <summary>
    /// Sets the speed of sound and the isentropic exponent: GOST R 56851-2016 (17) and (18), which are GOST 30319.3-96
    /// (5), (7), (8) and (14) put together.
    /// </summary>
    /// <param name="formulas">Where z is set already.</param>
    /// <param name="reducedCv">cv/R.</param>
    /// <param name="gasConstant">In J/(mol·K).</param>
    /// <param name="molarMass">In kg/kmol.</param>
    public void SetAcoustics(Formulas formulas, Expr reducedCv, Expr gasConstant, Expr molarMass)
    {
        var stiffness = 1 + A1 + Pow(1 + A2, 2) / reducedCv;
        var specificGasConstant = Units.Kilo * gasConstant / molarMass;
        Label([reducedCv, stiffness, specificGasConstant]);
        formulas[GasProperty.SpeedOfSound] = Sqrt(specificGasConstant * formulas.Temperature * stiffness);
        formulas[GasProperty.IsentropicExponent] = stiffness / formulas[GasProperty.Z];
        formulas.Complexes = this;
    }
}
