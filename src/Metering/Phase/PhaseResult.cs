namespace GasStandards.Metering;

/// <summary>What a fluid is at one pressure and temperature.</summary>
public enum Phase
{
    /// <summary>The test did not converge, or GERG-2008 does not cover the fluid or the state.</summary>
    Unknown,

    /// <summary>One phase, above its dew point or its critical temperature.</summary>
    Gas,

    /// <summary>One phase, below its critical temperature and above its bubble-point pressure.</summary>
    Liquid,

    /// <summary>The fluid splits.</summary>
    TwoPhase,
}

/// <summary>What condenses first when a gas is cooled at its pressure.</summary>
public enum Condensate
{
    /// <summary>The lines could not be followed to this pressure, so a dew point is not ruled out.</summary>
    Unknown,

    /// <summary>There is no dew point at this pressure.</summary>
    None,

    /// <summary>The heavy hydrocarbons, or any other components than water.</summary>
    Hydrocarbons,

    /// <summary>Liquid water.</summary>
    Water,
}

/// <summary>The phase at one state, and the dew point at its pressure.</summary>
/// <param name="Phase">What the fluid is.</param>
/// <param name="DewPoint">
/// The highest one at this pressure, to 0.01 K; null when there is none, or none is known.
/// </param>
/// <param name="Condensate">What sets the dew point.</param>
public readonly record struct PhaseResult(Phase Phase, Temperature? DewPoint, Condensate Condensate);

/// <summary>One point of the border of the two-phase region.</summary>
/// <param name="Pressure">Its absolute pressure.</param>
/// <param name="Temperature">Its temperature.</param>
/// <param name="IsDew">True where a first drop forms, false where a first bubble does.</param>
public readonly record struct EnvelopePoint(Pressure Pressure, Temperature Temperature, bool IsDew);
