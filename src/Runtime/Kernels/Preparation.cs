using System.ComponentModel;

namespace GasStandards.Kernels;

/// <summary>
/// Builds an edition's gas from inputs that are finite, complete and at the edition's reference conditions.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate PreparedGas GasFactory(in Preparation preparation, in GasAnalysis inputs);

/// <summary>What a generated constructor passes on to <see cref="PreparedGas"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Preparation
{
    internal readonly GasAnalysis Analysis;

    internal Preparation(Method method, in GasAnalysis analysis, GasOptions options, Finding? finding)
    {
        Method = method;
        Analysis = analysis;
        Options = options;
        Finding = finding;
    }

    internal Method Method { get; }

    internal GasOptions Options { get; }

    internal Finding? Finding { get; }
}
