using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Plan;

/// <summary>What all emitters of one table agree on: the graph, its names, and what a prepared gas keeps.</summary>
internal sealed class Layout
{
    private readonly Dictionary<Expr, string> _fieldOf = [];
    private readonly Machine _constants;

    public Layout(Table table, bool isSingleUse = false)
    {
        Table = table;
        var graph = new Graph { IsForGeneratedCode = true, IsSingleUse = isSingleUse };
        Program = table.Build(new Formulas(table.Numbers, graph: graph));
        Potentials = Program.Formulas.BuildPotentials?.Invoke();
        PotentialsSchedule = new Schedule(Potentials?.Results ?? [], IsConstant);
        var constants = new Schedule([graph.Zero, .. Program.Gas.Known, .. PotentialsSchedule.Known]);
        _constants = new Machine(lanes: 1, constants);
        Names = new NodeNames([constants, Program.Gas, Program.State, PotentialsSchedule]);
        Inputs = Program.Formulas.GasInputs.ToDictionary(input => input.Value, input => input.Key);

        ReadAtStates = [.. Program.State.Known.Where(node => node.Stage == Stage.Setup)];
        Kept = [.. ReadAtStates.Union(Program.KeptForCallers.Where(node => node.Stage == Stage.Setup))];
        Mixing = new MixingPlan(Program.Gas, [.. Kept, Program.GasSeverity], ValueOf);
        Mixed = [.. Mixing.Fractions, .. Mixing.Sums.OfType<Expr>()];

        var fieldNames = new NameTable();
        Expr?[] fields = [.. Mixing.Fractions, .. Mixing.Sums, .. Kept.Except(Mixed)];
        foreach (var node in fields)
        {
            Fields.Add(fieldNames.Take(node is null ? "free" : Names.Of(node)));
            if (node is not null)
            {
                _fieldOf.Add(node, Fields[Fields.Count - 1]);
            }
        }

        FieldsReadAtStates = Array.FindLastIndex(fields, node => ReadAtStates.Contains(node)) + 1;
    }

    public Table Table { get; }

    public EquationProgram Program { get; }

    public Potentials? Potentials { get; }

    public Schedule PotentialsSchedule { get; }

    public NodeNames Names { get; }

    /// <summary>What each leaf of the gas reads from an analysis.</summary>
    public IReadOnlyDictionary<Expr, GasInput> Inputs { get; }

    public IReadOnlyList<Expr> ReadAtStates { get; }

    /// <summary>What a prepared gas keeps for its states, and then for its callers.</summary>
    public IReadOnlyList<Expr> Kept { get; }

    public MixingPlan Mixing { get; }

    /// <summary>What a gas has once it is mixed: the fractions and their sums.</summary>
    public HashSet<Expr> Mixed { get; }

    /// <summary>The fields of a gas: <see cref="Mixed"/> as the mixing lays it out, then <see cref="Kept"/>.</summary>
    public List<string> Fields { get; } = [];

    /// <summary>How many of the first fields hold all that a state reads.</summary>
    public int FieldsReadAtStates { get; }

    /// <summary>The work of a gas before it is mixed.</summary>
    public Schedule BeforeMixing => new(Mixing.Fractions, IsConstant);

    public static bool IsConstant(Expr node) => EquationProgram.IsNumberBefore(node, Stage.Setup);

    /// <summary>The work of a gas after it is mixed.</summary>
    public Schedule AfterMixing(IEnumerable<Expr> results) =>
        new(results, node => IsConstant(node) || Mixed.Contains(node));

    public string? FieldOf(Expr node) => _fieldOf.TryGetValue(node, out string? name) ? name : null;

    public double ValueOf(Expr constant) => _constants.Lanes(constant)[0];
}
