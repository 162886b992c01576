using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Plan;

/// <summary>What all emitters of one table agree on: the graph, its names, and what a prepared gas keeps.</summary>
internal sealed class Layout
{
    private readonly Dictionary<Expr, string> _kept = [];

    public Layout(Table table, bool isSingleUse = false)
    {
        Table = table;
        var graph = new Graph { AllowsFitting = true, IsSingleUse = isSingleUse };
        Program = table.Build(new Formulas(table.Numbers, graph: graph));
        Potentials = Program.Formulas.BuildPotentials?.Invoke();
        PotentialsSchedule = new Schedule(Potentials?.Results ?? [], IsConstant);
        Constants = new Schedule([.. Program.Gas.Known, .. PotentialsSchedule.Known]);
        Names = new NodeNames([Constants, Program.Gas, Program.State, PotentialsSchedule]);
        Inputs = Program.Formulas.GasInputs.ToDictionary(input => input.Value, input => input.Key);

        ReadAtStates = [.. Program.State.Known.Where(node => node.Stage == Stage.Setup)];
        Kept = [.. ReadAtStates.Union(Program.KeptForCallers.Where(node => node.Stage == Stage.Setup))];
        var fieldNames = new NameTable();
        foreach (var node in Kept)
        {
            _kept.Add(node, fieldNames.Take(Names.Of(node)));
        }
    }

    public Table Table { get; }

    public EquationProgram Program { get; }

    public Potentials? Potentials { get; }

    public Schedule PotentialsSchedule { get; }

    /// <summary>What follows from the table's numbers alone.</summary>
    public Schedule Constants { get; }

    public NodeNames Names { get; }

    /// <summary>What each leaf of the gas reads from an analysis.</summary>
    public IReadOnlyDictionary<Expr, GasInput> Inputs { get; }

    /// <summary>What a prepared gas keeps. It starts with <see cref="ReadAtStates"/>.</summary>
    public IReadOnlyList<Expr> Kept { get; }

    public IReadOnlyList<Expr> ReadAtStates { get; }

    public static bool IsConstant(Expr node) => EquationProgram.IsNumberBefore(node, Stage.Setup);

    public string? FieldOf(Expr node) => _kept.TryGetValue(node, out string? name) ? name : null;
}
