namespace GasStandards.Model.Equations;

/// <summary>What an equation's limits do not tell about choosing test points for other programs.</summary>
internal sealed record Sampling
{
    /// <summary>Whether a gas that the limits admit can exist.</summary>
    public Func<PreparedGas, bool> IsReal { get; init; } = _ => true;

    /// <summary>Below this z a faithful program may give up, or find another root.</summary>
    public double LeastZ { get; init; }

    /// <summary>The least of an optional input that is drawn, if any is.</summary>
    public double LeastOptional { get; init; }

    /// <summary>Components that the table takes and the standard has no data for.</summary>
    public IReadOnlyList<Component> Unlisted { get; init; } = [];

    /// <summary>The part of an input's range that test vectors keep to, where that is not all of it.</summary>
    public IReadOnlyList<(Input Input, double Least, double Most)> Spans { get; init; } = [];

    /// <summary>The reference conditions to draw from, for an equation that needs some.</summary>
    public IReadOnlyList<ReferenceConditions> Conditions { get; init; } = [];

    /// <summary>For a quantity that limits name, the component whose range it sets.</summary>
    public IReadOnlyDictionary<string, Component> StandIns { get; init; } = new Dictionary<string, Component>();
}
