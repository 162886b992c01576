using System.Runtime.CompilerServices;
using GasStandards.Model.Graphs;
using GasStandards.Model.Steps;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations.Interpretation;

/// <summary>A table's equation as written: with its steps, a leaf for every number, and no guards.</summary>
internal sealed class OpenProgram
{
    private static readonly ConditionalWeakTable<Table, OpenProgram> Built = new();

    private readonly Edition _edition;

    private OpenProgram(Table table)
    {
        Formulas = new Formulas(table.Numbers, isOpen: true);
        table.Equation.Build(Formulas);
        Excess = Formulas.DensityRoot?.Mismatch;
        Basics = new Schedule([Formulas.Graph.One, Formulas.Pressure, Formulas.Temperature]);
        _edition = table.Edition;
        ResultNodes = new Schedule(table.Edition.Properties.Select(rules => Formulas[rules.Property])).Nodes;
    }

    public Formulas Formulas { get; }

    /// <summary>In the order of computing.</summary>
    public IReadOnlyList<StepNodes> Steps => field ??= StepNodes.Of(Formulas, _edition);

    /// <summary>The mismatch of the pressure at the root's node; null for an equation that has none.</summary>
    public Expr? Excess { get; }

    /// <summary>Whether it can be evaluated at given densities.</summary>
    public bool CanBePinned => Excess is not null;

    /// <summary>Every node that a result depends on.</summary>
    public IReadOnlyList<Expr> ResultNodes { get; }

    /// <summary>The leaves that a trial writes or copies, whether or not a result needs them.</summary>
    public Schedule Basics { get; }

    public static OpenProgram Of(Table table) => Built.GetValue(table, key => new OpenProgram(key));
}
