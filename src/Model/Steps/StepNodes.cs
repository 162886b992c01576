using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;

namespace GasStandards.Model.Steps;

/// <summary>What a value depends on.</summary>
[Flags]
internal enum Dependence
{
    None = 0,
    Gas = 1,
    Temperature = 2,
    Pressure = 4,
}

/// <summary>One step in the graph of an equation as written.</summary>
internal sealed class StepNodes
{
    // More values than these are a table of their own, and no lines of a worked calculation.
    private const int MostListed = 8;

    private readonly Formulas _formulas;
    private readonly Lazy<(Formula Formula, Expr[] Steps)> _written;

    private StepNodes(Formulas formulas, Notation notation, Expr[] all, Func<Expr, Dependence> dependenceOf)
    {
        _formulas = formulas;
        Notation = notation;

        // A formula may serve the reference state and an iteration too. The point's own value comes last.
        var byMember = all.GroupBy(node => node.Step!.Member);
        Own = [.. byMember.Select(same => same.OrderBy(node => node.Scope is null).ThenBy(node => node.Stage).Last())];
        Dependence = Own.Select(dependenceOf).Aggregate((some, others) => some | others);
        Others = Dependence.HasFlag(Dependence.Pressure) ? [] : [.. all.Except(Own)];
        _written = new(() => Formula.Of(Own, Others));
    }

    public Notation Notation { get; }

    public Dependence Dependence { get; }

    /// <summary>Its node at the point's own state, or one for each component, pair or term.</summary>
    public Expr[] Own { get; }

    /// <summary>Its nodes at other states, unless it depends on the pressure.</summary>
    public Expr[] Others { get; }

    /// <summary>Whether a worked calculation shows its values.</summary>
    public bool IsListed => Own.Length <= MostListed && Dependence != Dependence.None;

    public Formula Formula => _written.Value.Formula;

    /// <summary>The nodes that <see cref="Formula"/> computes, in its order.</summary>
    public Expr[] OfFormula => _written.Value.Steps;

    public FormulaText Text => field ??= new(Formula, _formulas.Numbers);

    /// <summary>Whether its value comes out of an iteration, so that it has no formula of its own.</summary>
    public bool IsIterated => Contents.Any(node => node.Op == Op.LoopResult);

    public StepDefinition Step => field ??= new(Notation.Name, Symbol, Notation.Unit, Notation.Clause, Definition);

    /// <summary>Every node of its formula. A derivative counts as its step.</summary>
    private HashSet<Expr> Contents => field ??= [.. Formula.Places.SelectMany(place => place.Nodes).Select(Origin)];

    private string Symbol => Notation.Symbol + (Own.Length > 1 ? FormulaText.IndexOf(Own[0].Step!.Member) : "");

    private string Definition
    {
        get
        {
            if (_formulas.DensityRoot is { } density && Own.Contains(density.Root))
            {
                var excess = Formula.Of([Expr.Loose(Op.Step, density.Mismatch)], []).Formula;
                return $"the root of {new FormulaText(excess, _formulas.Numbers).Of(excess)}";
            }

            string state = IsAtReferenceState ? ", at the reference state" : "";
            return IsIterated ? "by iteration" : Text.Of(Formula) + state;
        }
    }

    /// <summary>Whether it depends on the gas alone, and yet reads a step that each point has.</summary>
    private bool IsAtReferenceState
    {
        get
        {
            var ofPoints = _formulas
                .Graph.Steps.Where(node => node.Stage == Stage.Point)
                .Select(node => node.Step!.Notation);
            return Own[0].Stage < Stage.Point && ofPoints.Intersect(Contents.Select(node => node.Step?.Notation)).Any();
        }
    }

    /// <summary>The steps of a built equation, in the order of computing.</summary>
    public static List<StepNodes> Of(Formulas formulas, Edition edition)
    {
        Dictionary<Expr, Dependence> known = new()
        {
            [formulas.Pressure] = Dependence.Pressure,
            [formulas.Temperature] = Dependence.Temperature,
        };
        Dependence DependenceOf(Expr node)
        {
            if (node.Stage < Stage.Point)
            {
                return node.Stage == Stage.Setup ? Dependence.Gas : Dependence.None;
            }

            if (!known.TryGetValue(node, out var dependence))
            {
                // A leaf that is no input belongs to the density's iteration.
                var ofRoot = Dependence.Gas | Dependence.Temperature | Dependence.Pressure;
                dependence = node
                    .Args.Select(DependenceOf)
                    .DefaultIfEmpty(ofRoot)
                    .Aggregate((some, others) => some | others);
                known.Add(node, dependence);
            }

            return dependence;
        }

        Notation WithClause(Notation step) =>
            edition.Properties.FirstOrDefault(rules => rules.Property.Name == step.Name) is { } result
                ? step with
                {
                    Clause = result.Clause,
                }
                : step;

        var byName = formulas.Graph.Steps.GroupBy(node => node.Step!.Notation);
        var steps = byName.Select(same => new StepNodes(formulas, WithClause(same.Key), [.. same], DependenceOf));
        return [.. steps.OrderBy(step => step.Own.Max(node => node.Id))];
    }

    /// <summary>The step that a derivative was taken of; any other node itself.</summary>
    public static Expr Origin(Expr node) => node.DerivativeOf is { } derivative ? Origin(derivative.Function) : node;

    public bool Reads(StepNodes other) => other.Own.Any(Contents.Contains);

    public bool Differentiates(StepNodes other) =>
        Formula
            .Places.Select(place => place.Nodes[0])
            .Any(node => node.DerivativeOf is not null && other.Own.Contains(Origin(node)));

    /// <summary>Whether changing a node changes its formula, and not just a step that it reads.</summary>
    public bool HasInFormula(Expr node) => node.Step is null ? Contents.Contains(node) : Own.Contains(node);
}
