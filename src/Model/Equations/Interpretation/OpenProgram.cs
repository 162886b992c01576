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
        Excess = Formulas.DensityRoot is { } root ? root.Mismatch * root.MolarDensityPerRoot : null;
        Basics = new Schedule([Formulas.Graph.One, Formulas.Pressure, Formulas.Temperature]);
        _edition = table.Edition;
        ResultNodes = new Schedule(table.Edition.Properties.Select(rules => Formulas[rules.Property])).Nodes;
    }

    public Formulas Formulas { get; }

    /// <summary>In the order of computing.</summary>
    public IReadOnlyList<StepNodes> Steps => field ??= StepNodes.Of(Formulas, _edition);

    /// <summary>
    /// The mismatch of the pressure at the root's node; null for an equation that has none. It is a molar density,
    /// since a fit could make a reduced one vanish by shrinking its scale.
    /// </summary>
    public Expr? Excess { get; }

    /// <summary>Whether it can be evaluated at given densities.</summary>
    public bool CanBePinned => Excess is not null;

    /// <summary>Every node that a result depends on.</summary>
    public IReadOnlyList<Expr> ResultNodes { get; }

    /// <summary>The leaves that a trial writes or copies, whether or not a result needs them.</summary>
    public Schedule Basics { get; }

    private Dictionary<StepNodes, HashSet<StepNodes>> Before => field ??= Steps.ToDictionary(step => step, StepsBefore);

    private ILookup<Expr, Expr> Derivatives =>
        field ??= Formulas
            .Graph.Derivatives.Values.Where(node => node.DerivativeOf is not null)
            .Distinct()
            .ToLookup(StepNodes.Origin);

    /// <summary>The derivatives that were taken of one of a step's nodes, of any order.</summary>
    public IEnumerable<Expr> DerivativesOf(Expr own) => Derivatives[own];

    /// <summary>Whether one step reads another, directly or through others.</summary>
    public bool Follows(StepNodes later, StepNodes earlier) => Before[later].Contains(earlier);

    /// <summary>Whether the results read derivatives of a step.</summary>
    public bool IsDifferentiated(StepNodes step) => step.Own.Any(Derivatives.Contains);

    /// <summary>How much there is to write in a step, for a program that derives by hand.</summary>
    public int SizeOf(StepNodes step) => step.Formula.Places.Count() + Steps.Where(step.Differentiates).Sum(SizeOf);

    public static OpenProgram Of(Table table) => Built.GetValue(table, key => new OpenProgram(key));

    private HashSet<StepNodes> StepsBefore(StepNodes step)
    {
        HashSet<StepNodes> before = [];
        var pending = new Stack<StepNodes>([step]);
        while (pending.Count > 0)
        {
            foreach (var read in Steps.Where(pending.Pop().Reads).Where(before.Add))
            {
                pending.Push(read);
            }
        }

        return before;
    }
}
