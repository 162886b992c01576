namespace GasStandards.Model.Graphs;

// A machine as a spreadsheet: after a few nodes have changed, it computes only what depends on them.
internal sealed partial class Machine
{
    // Looking whether a node is stale costs about as much as computing this many lanes of it.
    private const int LanesPerLook = 8;

    // By column.
    private bool[] Stale => field ??= [.. _memory.Select(_ => true)];

    private Instruction[] Due => field ??= new Instruction[_memory.Length / _width];

    /// <summary>Says that a node's lanes were written.</summary>
    public void Touch(Expr node) => Stale[_columnOf[node.Id]] = true;

    /// <summary>Makes a node a copy of another, or with null, what it was. The other must be computed before.</summary>
    public void Replace(Schedule schedule, Expr node, Expr? source)
    {
        int to = _columnOf[node.Id];
        int from = source is null ? 0 : _columnOf[source.Id];
        Patch(
            Compiled(schedule),
            source is null ? InstructionFor(node) : new Instruction(Op.And, to, from, from, from, null)
        );
        Touch(node);
    }

    /// <summary>Computes what is stale. At first everything is.</summary>
    public void Update(Schedule schedule, int lanes)
    {
        var program = Compiled(schedule);
        bool[] stale = Stale;
        var due = Due;
        int count = 0;
        foreach (ref readonly var instruction in program.AsSpan())
        {
            if (IsStale(in instruction, stale))
            {
                stale[instruction.To] = true;
                instruction.Iteration?.Loop.Variables.ForEach(Touch);
                due[count++] = instruction;
            }
        }

        Work += (long)program.Length * LanesPerLook;
        Run(due.AsSpan(0, count), lanes);
    }

    /// <summary>Says that every schedule has been updated.</summary>
    public void Settle() => Array.Clear(Stale, 0, Stale.Length);

    private static void Patch(Instruction[] program, Instruction patch)
    {
        for (int index = 0; index < program.Length; index++)
        {
            if (program[index].Iteration is { } iteration)
            {
                Patch(iteration.Body, patch);
            }
            else if (program[index].To == patch.To)
            {
                program[index] = patch;
            }
        }
    }

    private bool IsStale(in Instruction instruction, bool[] stale) =>
        instruction.Iteration is { } iteration
            ? IsStale(iteration, stale)
            : stale[instruction.To] | stale[instruction.A] | stale[instruction.B] | stale[instruction.C];

    // A loop runs whole or not at all.
    private bool IsStale(Iteration iteration, bool[] stale) =>
        iteration.Loop.Entry.Concat(iteration.Loop.Update).Any(node => stale[_columnOf[node.Id]])
        || Array.Exists(iteration.Body, instruction => IsStale(in instruction, stale));
}
