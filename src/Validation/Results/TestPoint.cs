using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>One gas at one state.</summary>
/// <param name="Gas">The gas, in the units of each <see cref="Input"/>.</param>
/// <param name="Pressure">The absolute pressure.</param>
/// <param name="Temperature">The temperature.</param>
public sealed record TestPoint(GasAnalysis Gas, Pressure Pressure, Temperature Temperature)
{
    internal static TestPoint Of(Example example) => new(example.Gas, example.Pressure, example.Temperature);

    internal TrialPoint ForTrial(Table table) => TrialPoint.Of(table, Gas, Pressure, Temperature);

    /// <summary>Any input, of the gas or of the state, in its own unit.</summary>
    internal double ValueOf(Input input)
    {
        if (input.DescribesGas)
        {
            return Gas[input];
        }

        return input == Input.Pressure ? Pressure.Megapascals : Temperature.Kelvin;
    }
}

/// <summary>Why a point is among the test vectors.</summary>
public enum VectorKind
{
    /// <summary>The standard prints results for it.</summary>
    Example,

    /// <summary>It lies on a limit of the gas, at a corner of the range of pressure and temperature.</summary>
    Limit,

    /// <summary>Its gas is one of the standard's mixtures for attesting other methods.</summary>
    Mixture,

    /// <summary>It belongs to the space-filling sample.</summary>
    Sample,

    /// <summary>It is one of several pressures of a gas at one temperature.</summary>
    Isotherm,
}

/// <summary>A test point with the standard's results.</summary>
/// <param name="Kind">Why it was chosen.</param>
/// <param name="Point">The gas and the state.</param>
/// <param name="Results">The value of each property that the edition defines.</param>
public sealed record TestVector(VectorKind Kind, TestPoint Point, IReadOnlyDictionary<GasProperty, double> Results);
