namespace GasStandards.Model.Equations.Graphs;

/// <summary>
/// An iteration: its variables take <see cref="Start"/>, then <see cref="Next"/> at least once and for as long as
/// <see cref="Again"/> holds. After <see cref="MostSteps"/> they become NaN, so an unconverged value never gets out.
/// </summary>
internal sealed class Loop(Loop? parent, string section)
{
    public const int MostSteps = 60;

    public Loop? Parent { get; } = parent;

    public int Depth { get; } = parent is null ? 1 : parent.Depth + 1;

    public string Section { get; } = section;

    /// <summary>When this is false the loop is skipped, and its results are its start.</summary>
    public Expr? OnlyIf { get; set; }

    public Expr[] Start { get; set; } = [];

    public Expr[] Variables { get; set; } = [];

    public Expr[] Next { get; set; } = [];

    /// <summary>Write it so that NaN makes it false: a hopeless point then leaves at once.</summary>
    public Expr Again { get; set; } = null!;

    public Expr[] Results { get; set; } = [];

    /// <summary>What the loop reads, inside itself or before it starts.</summary>
    public IEnumerable<Expr> Operands => Start.Concat(Next).Append(Again).Concat(OnlyIf is null ? [] : [OnlyIf]);
}
