using GasStandards.Generator.Plan;
using GasStandards.Kernels;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>Where the statements of one method find and leave the values that outlive it.</summary>
/// <param name="Read">Fetches a leaf, or a node that was computed elsewhere.</param>
/// <param name="PlaceOf">Where a node must be stored once it is computed; null if nowhere.</param>
internal sealed record Storage(Func<Expr, Code> Read, Func<Expr, string?> PlaceOf);

/// <summary>
/// Writes nodes as the statements of one method. A node gets a variable when it has a name, is used twice, or must stay
/// outside a loop; the others are written where they are used, so that a formula stays in one piece.
/// </summary>
internal sealed class Statements
{
    private const int LongestOperand = 100;
    private const int Nearby = 3;

    private readonly CodeWriter _code;
    private readonly Dialect _dialect;
    private readonly Flow _flow;
    private readonly NodeNames _nodeNames;
    private readonly Storage _storage;
    private readonly List<Expr> _nodes;
    private readonly ILookup<Expr, Expr> _users;
    private readonly HashSet<Expr> _tail;
    private readonly HashSet<Expr> _inline = [];
    private readonly Dictionary<Expr, string> _variables = [];
    private readonly NameTable _names;

    /// <param name="code">The writer.</param>
    /// <param name="dialect">The spelling.</param>
    /// <param name="flow">The flow that the nodes are part of.</param>
    /// <param name="names">Their names.</param>
    /// <param name="storage">What outlives the method.</param>
    /// <param name="nodes">The nodes, without the bodies of their loops.</param>
    /// <param name="tail">What the caller reads once they are written.</param>
    public Statements(
        CodeWriter code,
        Dialect dialect,
        Flow flow,
        NodeNames names,
        Storage storage,
        List<Expr> nodes,
        IEnumerable<Expr> tail
    )
    {
        _code = code;
        _dialect = dialect;
        _flow = flow;
        _nodeNames = names;
        _storage = storage;
        _nodes = nodes;
        _tail = [.. tail];
        _names = new NameTable(dialect.Reserved.Split(' '));
        code.EndSection();

        // The loops of vector code are not in its passes.
        var all = IsVector ? nodes.Where(node => node.Op != Op.LoopResult) : nodes.SelectMany(flow.WithBody);
        _users = all.SelectMany(user => flow.Reads(user).Select(read => (read, user)))
            .ToLookup(use => use.read, use => use.user);
    }

    private bool IsVector => _dialect is VectorDialect;

    /// <summary>Says that a node is a parameter of the method.</summary>
    public void Parameter(Expr node) => _variables[node] = _names.Take(node.Name!);

    public string Value(Expr node) => Operand(node).Text;

    public void Write() => Write(_nodes);

    public void Section(string text) => _code.Section(text);

    private void Write(List<Expr> nodes)
    {
        foreach (var run in _flow.Runs(nodes))
        {
            var condition = _flow.ConditionOf(run[0]);
            HashSet<Expr> inRun = [.. run];
            _inline.UnionWith(run.Where((node, index) => CanInline(node, inRun) && IsUsedSoon(run, index)));
            run.RemoveAll(node => _inline.Contains(node) || _variables.ContainsKey(node));
            if (condition is null)
            {
                WriteRun(run);
            }
            else
            {
                WriteUnder(condition, run, inRun);
            }
        }
    }

    private bool CanInline(Expr node, HashSet<Expr> run)
    {
        bool showsName = _dialect.ShowsNames && NodeNames.HasName(node);
        if (
            showsName
            || node.Args.Length == 0
            || node.Op == Op.When
            || GoesSideBySide(node)
            || _tail.Contains(node)
            || _users[node].Count() != 1
        )
        {
            return false;
        }

        var user = _users[node].First();
        return run.Contains(user) && user.Op != Op.LoopResult && _storage.PlaceOf(node) is null;
    }

    // Sums that grow side by side share their terms. Put off until its use, one would keep them all in registers.
    private bool IsUsedSoon(List<Expr> run, int index)
    {
        var node = run[index];
        bool isSum = node.Op is Op.Add or Op.Subtract && _dialect.MultiplyAdd is not null;
        return !isSum || run.Skip(index + 1).Take(Nearby).Contains(_users[node].First());
    }

    private bool GoesSideBySide(Expr node) =>
        _dialect.MultiplyAdd is not null && !IsVector && node.Op is Op.Exp or Op.Log or Op.Cbrt;

    // A variable that was declared before its test cannot be declared again in a group.
    private bool CanJoinGroup(Expr node) => GoesSideBySide(node) && !_variables.ContainsKey(node);

    private void WriteRun(List<Expr> run)
    {
        HashSet<Expr> unwritten = [.. run];
        IReadOnlyList<Expr> Awaited(Expr node) =>
            new Schedule(node.Args, each => !unwritten.Contains(each) && !_inline.Contains(each)).Nodes;
        bool AwaitsOnlyArithmetic(Expr node) =>
            !Awaited(node).Any(each => GoesSideBySide(each) || each.Op == Op.LoopResult);

        foreach (var node in run.Where(unwritten.Contains))
        {
            var alike = run.Where(each => each.Op == node.Op && unwritten.Contains(each) && CanJoinGroup(each));
            List<Expr> group = CanJoinGroup(node) ? [.. alike.Where(AwaitsOnlyArithmetic).Take(SideBySide.Width)] : [];
            if (group.Count < 2)
            {
                WriteStatement(node);
                unwritten.Remove(node);
                continue;
            }

            HashSet<Expr> awaited = [.. group.SelectMany(Awaited)];
            run.FindAll(awaited.Contains).ForEach(WriteStatement);
            WriteSideBySide(group);
            unwritten.ExceptWith([.. awaited, .. group]);
        }
    }

    private void WriteSideBySide(List<Expr> functions)
    {
        Section(functions[0].Section);
        functions.ForEach(node => _variables[node] = NewName(node));
        var idle = Enumerable.Range(0, SideBySide.Width - functions.Count);
        string names = string.Join(", ", functions.Select(Value).Concat(idle.Select(_ => "_")));
        Code[] operands = [.. functions.Select(node => Operand(node.Args[0])), .. idle.Select(_ => new Code("1.0"))];
        Assign($"var ({names})", Dialect.Call($"sideBySide.{functions[0].Op}", operands).Text);
        functions.ForEach(Store);
    }

    private string NewName(Expr node) =>
        _names.Take(_dialect.Spell(_dialect.ShowsNames ? _nodeNames.Of(node) : NodeNames.Brief(node)));

    private void WriteUnder(Expr condition, List<Expr> run, HashSet<Expr> inRun)
    {
        Section(run[0].Section);
        string test = _dialect.Test(Operand(condition));
        foreach (var node in run.Where(node => node.Op == Op.When || !_users[node].All(inRun.Contains)))
        {
            _variables[node] = Declare(node, _dialect.Skipped(node), changes: true);
        }

        _code.Block(_dialect.If(test), () => WriteRun(run));
        run.FindAll(node => node.Op == Op.When).ForEach(Store);
    }

    private void WriteStatement(Expr node)
    {
        if (_variables.TryGetValue(node, out string? declared))
        {
            // A loop's later results are its variables, and a value that may be skipped is declared before its test.
            if (node.Op != Op.LoopResult)
            {
                Assign(declared, Formula(node).Text);
            }
        }
        else if (!IsVector && Schedule.LoopAt(node) is { } loop)
        {
            Write(loop);
        }
        else
        {
            Section(node.Args.Length == 0 ? "" : node.Section);
            var value = node.Args.Length == 0 ? _storage.Read(node) : Formula(node);
            _variables[node] = Declare(node, value.Text);
        }

        if (node.Op != Op.When || _flow.ConditionOf(node) is null)
        {
            Store(node);
        }
    }

    private void Store(Expr node)
    {
        if (_storage.PlaceOf(node) is { } place)
        {
            Assign(place, _variables[node]);
        }
    }

    private void Assign(string place, string value) => _code.Line(_dialect.Statement($"{place} = {value}"));

    private string Declare(Expr node, string value, bool changes = false)
    {
        string name = NewName(node);
        Assign(_dialect.Declarator(node, changes) + name, value);
        return name;
    }

    private void Write(Loop loop)
    {
        Section(loop.Section);
        for (int index = 0; index < loop.Variables.Count; index++)
        {
            string variable = Declare(loop.Variables[index], Value(loop.Start[index]), changes: true);
            _variables[loop.Variables[index]] = variable;
            _variables[loop.Results[index]] = variable;
        }

        string steps = _names.Take("steps");
        void Repeat() => _code.Block(_dialect.Repeat(steps), () => WriteStep(loop, steps));
        if (loop.OnlyIf is null)
        {
            Repeat();
        }
        else
        {
            _code.Block(_dialect.If(Value(loop.OnlyIf)), Repeat);
        }

        _code.EndSection();
    }

    private void WriteStep(Loop loop, string steps)
    {
        Write(_dialect.MultiplyAdd is null ? _flow.In(loop) : Ordering.Arrange(_flow.In(loop), _flow));
        _code.Blank();

        // A next value that is itself a variable of the loop is copied before that is overwritten.
        var next = loop.Next.ConvertAll(node => node.Op == Op.LoopVariable ? Declare(node, Value(node)) : Value(node));
        var variables = loop.Variables.ConvertAll(Value);
        for (int index = 0; index < variables.Count; index++)
        {
            Assign(variables[index], next[index]);
        }

        string leave = _dialect.Statement("break");
        _code.Block(_dialect.If(_dialect.Apply(Op.Not, [Operand(loop.Again)]).Text), () => _code.Line(leave));
        _code.Block(_dialect.If($"{steps} >= {Literals.Whole(Loop.MostSteps)}"), () =>
        {
            variables.ForEach(variable => Assign(variable, _dialect.Number(double.NaN)));
            _code.Line(leave);
        });
    }

    public Code Operand(Expr node)
    {
        if (_variables.TryGetValue(node, out string? variable))
        {
            return new(variable);
        }

        if (!_inline.Contains(node))
        {
            return _storage.Read(node);
        }

        var formula = Formula(node);
        return formula.Text.Length > LongestOperand ? new(Declare(node, formula.Text)) : formula;
    }

    private Code Formula(Expr node)
    {
        if (node.Op == Op.When && _flow.ConditionOf(node) is not null)
        {
            return _dialect.Tested(Operand(node.Args[0]), Operand(node.Args[1]));
        }

        if (node.Op is Op.Add or Op.Subtract && _dialect.MultiplyAdd is { } multiplyAdd)
        {
            var (left, right) = (node.Args[0], node.Args[1]);
            if (IsInlineProduct(right))
            {
                var addend = Operand(left);
                return Dialect.Call(multiplyAdd, Signed(node, right.Args[0]), Operand(right.Args[1]), addend);
            }

            if (IsInlineProduct(left))
            {
                return Dialect.Call(multiplyAdd, Operand(left.Args[0]), Operand(left.Args[1]), Signed(node, right));
            }
        }

        return _dialect.Apply(node.Op, [.. node.Args.Select(Operand)]);
    }

    private bool IsInlineProduct(Expr node) => node.Op == Op.Multiply && _inline.Contains(node);

    private Code Signed(Expr sum, Expr operand) =>
        sum.Op == Op.Subtract ? Dialect.Prefix("-", Operand(operand)) : Operand(operand);
}
