namespace GasStandards.Model.Graphs;

/// <summary>
/// An iteration: its variables take <see cref="Start"/>, then <see cref="Next"/> at least once and for as long as
/// <see cref="Again"/> holds. After <see cref="MostSteps"/> they become NaN, so an unconverged value never gets out.
/// </summary>
internal sealed class Loop
{
    public const int MostSteps = 60;

    private readonly Graph _graph;
    private readonly Stage _stage;

    /// <summary>
    /// Opens a loop. Declare its variables, build a step from them, and end with <see cref="RepeatWhile"/>.
    /// </summary>
    public Loop(Graph graph, Stage stage, string clause, Expr? onlyIf = null)
    {
        _graph = graph;
        _stage = stage == Stage.Constant ? Stage.Setup : stage;
        Parent = graph.OpenLoop;
        Depth = (Parent?.Depth ?? 0) + 1;
        Section = clause;
        OnlyIf = onlyIf;
        graph.OpenLoop = this;
        graph.Heading(clause);
    }

    public Loop? Parent { get; }

    public int Depth { get; }

    public string Section { get; }

    /// <summary>When this is false the loop is skipped, and its results are its start.</summary>
    public Expr? OnlyIf { get; }

    public List<Expr> Start { get; } = [];

    public List<Expr> Variables { get; } = [];

    public List<Expr> Next { get; } = [];

    public Expr Again { get; private set; } = null!;

    public List<Expr> Results { get; } = [];

    /// <summary>What the loop reads before it starts.</summary>
    public IEnumerable<Expr> Entry => OnlyIf is null ? Start : Start.Append(OnlyIf);

    /// <summary>What the loop reads at the end of a step.</summary>
    public IEnumerable<Expr> Update => Next.Append(Again);

    public Expr Variable(string name, Expr start)
    {
        var variable = _graph.Leaf(Op.LoopVariable, _stage, this, (this, Variables.Count)).Named(name);
        Start.Add(start);
        Variables.Add(variable);
        Next.Add(variable);
        return variable;
    }

    /// <summary>Sets what a variable becomes at the end of a step.</summary>
    public void Set(Expr variable, Expr next) => Next[Variables.IndexOf(variable)] = next;

    /// <summary>
    /// Closes the loop. Write the condition so that NaN makes it false: a hopeless point then leaves at once.
    /// </summary>
    public void RepeatWhile(Expr again)
    {
        Again = again;
        _graph.OpenLoop = Parent;
        _graph.Heading(Section);
        foreach (var variable in Variables)
        {
            Results.Add(_graph.Leaf(Op.LoopResult, _stage, Parent, variable.Variable).Named(variable.Name!));
        }
    }

    /// <summary>A variable's value after the loop.</summary>
    public Expr Last(Expr variable) => Results[Variables.IndexOf(variable)];
}
