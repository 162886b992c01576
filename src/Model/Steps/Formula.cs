using GasStandards.Model.Graphs;

namespace GasStandards.Model.Steps;

/// <summary>
/// A step's formula as it was written, down to inputs, numbers and other steps. One formula stands for all the nodes
/// that the same line of an equation made: for each component, pair or term, and for each state that it is used at.
/// </summary>
internal sealed class Formula
{
    private readonly int[] _owners;

    private Formula(Expr[] nodes, int shown, int[] owners, Dictionary<Expr, string> shapes)
    {
        Nodes = nodes;
        Shown = shown;
        _owners = owners;
        Sign = Unwrapped(nodes[0]).SeriesOf?.Sign;
        Op = Sign is null ? Read(nodes[0]).Op : Op.Add;
        Expr[][] operands = [.. nodes.Select(node => Read(node).Operands)];
        if (Sign is null)
        {
            Parts =
            [
                .. operands[0]
                    .Select((_, part) => new Formula([.. operands.Select(of => of[part])], shown, [], shapes)),
            ];
            return;
        }

        var terms = operands.SelectMany((some, owner) => some.Select(term => (Node: term, Owner: owner)));
        Parts =
        [
            .. from term in terms
            group term by ShapeOf(term.Node, shapes) into alike
            let shownTerms = alike.Count(term => term.Owner < shown)
            where shownTerms > 0
            select new Formula(
                [.. alike.Select(term => term.Node)],
                shownTerms,
                [.. alike.Select(term => term.Owner)],
                shapes
            ),
        ];
    }

    public Expr[] Nodes { get; }

    /// <summary>How many of the first nodes are those of the point's own state.</summary>
    public int Shown { get; }

    public Op Op { get; }

    /// <summary>The sign of a sum over components, pairs or terms; null for anything else.</summary>
    public string? Sign { get; }

    /// <summary>The operands. Those of a sum are its kinds of term.</summary>
    public Formula[] Parts { get; }

    public bool IsOperand => Parts.Length == 0;

    /// <summary>Itself and all that is inside it.</summary>
    public IEnumerable<Formula> Places => Parts.SelectMany(part => part.Places).Prepend(this);

    /// <summary>
    /// The same without what is inside a sum, so that all have as many nodes. A condition that only spares work is
    /// not on the page, and is left out too.
    /// </summary>
    public IEnumerable<Formula> PlacesAlongside
    {
        get
        {
            if (Op == Op.When)
            {
                return Parts[1].PlacesAlongside;
            }

            return Sign is null ? Parts.SelectMany(part => part.PlacesAlongside).Prepend(this) : [this];
        }
    }

    /// <summary>The formula that most of some steps' nodes have, and those nodes: the shown ones first.</summary>
    public static (Formula Formula, Expr[] Steps) Of(IEnumerable<Expr> shown, IEnumerable<Expr> others)
    {
        Dictionary<Expr, string> shapes = [];
        var usual = shown
            .GroupBy(step => ShapeOf(step.Args[0], shapes))
            .OrderByDescending(alike => alike.Count())
            .First();
        Expr[] steps = [.. usual, .. others.Where(step => ShapeOf(step.Args[0], shapes) == usual.Key)];
        return (new Formula([.. steps.Select(step => step.Args[0])], usual.Count(), [], shapes), steps);
    }

    /// <summary>Its nodes with something else in one place, which is given for each of that place's nodes.</summary>
    public Expr[] With(Formula place, Func<int, Expr> other)
    {
        if (this == place)
        {
            return [.. Nodes.Select((_, index) => other(index))];
        }

        Expr[][] parts = [.. Parts.Select(part => part.With(place, other))];
        if (parts.SequenceEqual(Parts.Select(part => part.Nodes)))
        {
            return Nodes;
        }

        if (Sign is null)
        {
            return [.. Nodes.Select((_, index) => Expr.Loose(Op, Array.ConvertAll(parts, part => part[index])))];
        }

        var terms = Parts.SelectMany((part, kind) => part._owners.Zip(parts[kind], (owner, term) => (owner, term)));
        var byOwner = terms.ToLookup(each => each.owner, each => each.term);
        return [.. Nodes.Select((_, index) => byOwner[index].Aggregate((sum, term) => Expr.Loose(Op.Add, sum, term)))];
    }

    private static Expr Unwrapped(Expr node) => node.Written ?? node;

    /// <summary>What was written to make a node.</summary>
    private static (Op Op, Expr[] Operands) Read(Expr made)
    {
        var node = Unwrapped(made);
        if (node.Op == Op.Step)
        {
            return (Op.Step, []);
        }

        if (node.SeriesOf is { } series)
        {
            return (Op.Add, series.Terms);
        }

        if (node.PowerOf is { } power)
        {
            return (Op.Power, [power.Base, Expr.LooseNumber(node.Graph, power.Exponent)]);
        }

        var product = node.Logarithm;
        bool isPower = product?.Op == Op.Multiply && product.Args[1].Op == Op.Log;
        return isPower ? (Op.Power, [product!.Args[1].Args[0], product.Args[0]]) : (node.Op, node.Args);
    }

    private static string ShapeOf(Expr node, Dictionary<Expr, string> known)
    {
        if (!known.TryGetValue(node, out string? shape))
        {
            var (op, operands) = Read(node);
            string Inner() => string.Concat(operands.Select(operand => ShapeOf(operand, known)));
            shape = Unwrapped(node).SeriesOf?.Sign ?? (operands.Length == 0 ? "." : $"{(int)op}({Inner()})");
            known[node] = shape;
        }

        return shape;
    }
}
