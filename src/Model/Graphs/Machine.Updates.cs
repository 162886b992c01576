using System.Runtime.InteropServices;

namespace GasStandards.Model.Graphs;

// A machine as a spreadsheet: after a few nodes have changed, it computes only what depends on them.
internal sealed partial class Machine
{
    // Finding a stale instruction costs about as much as computing this many lanes of it.
    private const int LanesPerLook = 16;

    // The instructions of all schedules are numbered in one row, and each schedule has a stretch of it.
    private readonly Dictionary<Schedule, int> _firstOf = [];
    private bool[] _stale = [];

    // Both by the column's own number. A loop runs whole or not at all, so it is one reader.
    private int[][] _readers = [];
    private (Instruction[]? Program, int Index)[] _writers = [];

    /// <summary>Notes what reads what, in schedules that are to be updated. At first everything is stale.</summary>
    public void Watch(params Schedule[] schedules)
    {
        _writers = new (Instruction[]?, int)[_memory.Length / _width];
        var readers = new List<int>?[_writers.Length];
        int number = 0;
        foreach (var schedule in schedules)
        {
            _firstOf.Add(schedule, number);
            NoteWriters(Compiled(schedule));
            foreach (var instruction in Compiled(schedule))
            {
                foreach (int column in ColumnsRead(instruction))
                {
                    readers[column / _width] ??= [];
                    readers[column / _width]!.Add(number);
                }

                number++;
            }
        }

        _readers = Array.ConvertAll(readers, numbers => numbers?.ToArray() ?? []);
        _stale = [.. Enumerable.Repeat(true, number)];
    }

    /// <summary>Says that a node's lanes were written.</summary>
    public void Touch(Expr node) => Touch(Has(node) ? _columnOf[node.Id] : 0);

    /// <summary>Computes what is stale.</summary>
    public void Update(Schedule schedule, int lanes)
    {
        // What a substitute reads is not watched.
        foreach (var node in _substituted)
        {
            Touch(node.Args[0]);
        }

        var program = Compiled(schedule);
        var stale = _stale.AsSpan(_firstOf[schedule], program.Length);
        for (int index = 0; index < stale.Length; index++)
        {
            int skipped = stale[index] ? 0 : MemoryMarshal.AsBytes(stale.Slice(index)).IndexOf((byte)1);
            if (skipped < 0)
            {
                return;
            }

            index += skipped;
            Work += LanesPerLook;
            Run(program.AsSpan(index, 1), lanes);
            Touch(program[index].To);
            program[index].Iteration?.Loop.Variables.ForEach(Touch);
            stale[index] = false;
        }
    }

    private void NoteWriters(Instruction[] program)
    {
        for (int index = 0; index < program.Length; index++)
        {
            _writers[program[index].To / _width] = (program, index);
            NoteWriters(program[index].Iteration?.Body ?? []);
        }
    }

    private IEnumerable<int> ColumnsRead(Instruction instruction)
    {
        if (instruction.Iteration is not var (loop, body, _))
        {
            return [instruction.A, instruction.B, instruction.C];
        }

        var steering = loop.Entry.Concat(loop.Update).Select(node => _columnOf[node.Id]);
        return steering.Concat(body.SelectMany(ColumnsRead)).Distinct();
    }

    private void Touch(int column)
    {
        foreach (int reader in _readers[column / _width])
        {
            _stale[reader] = true;
        }
    }
}
