using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>What parts a number in a source from the one before it.</summary>
internal enum Gap
{
    None,
    LineEnd,

    /// <summary>A bracket, or a new statement.</summary>
    ListEnd,

    /// <summary>The end of an array that is assigned by its elements. Nothing goes on beyond it.</summary>
    ArrayEnd,
}

/// <summary>A number in a source.</summary>
/// <param name="Start">Where its text starts.</param>
/// <param name="Length">How long its text is.</param>
/// <param name="Figures">Its digits, with any power of ten that it is multiplied by.</param>
/// <param name="Sign">Its sign.</param>
internal readonly record struct Literal(int Start, int Length, Figures Figures, WrittenSign Sign)
{
    /// <summary>The powers of factors such as <c>/ 1000</c> on its line. Any may stand for its exponent.</summary>
    public int[] Scales { get; init; } = [];

    public Gap Gap { get; init; }

    /// <summary>True for an item of a list, whose place gives it its meaning. A formula or a name does not.</summary>
    public bool IsItem { get; init; }

    /// <summary>True for an element of an array that the source does not assign.</summary>
    public bool IsBlank => Length == 0;

    public bool IsNegative => Sign is WrittenSign.Minus or WrittenSign.Subtracted;
}
