using GasStandards.Generator.Plan;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>
/// Writes one method in doubles. The JIT keeps only so many variables of a method in registers, so a long one is
/// written as parts, which hand values on in a struct.
/// </summary>
/// <param name="Name">The method's name.</param>
/// <param name="Returns">Its type.</param>
/// <param name="Parameters">Each parameter as it is declared.</param>
/// <param name="Schedule">What it computes.</param>
/// <param name="Results">What <paramref name="Finish"/> reads.</param>
/// <param name="Storage">Where it finds what it does not compute, and what it must store.</param>
/// <param name="Finish">Writes its last statements.</param>
internal sealed record ScalarMethod(
    string Name,
    string Returns,
    string[] Parameters,
    Schedule Schedule,
    IReadOnlyList<Expr> Results,
    Storage Storage,
    Action<Statements> Finish
)
{
    public const int MostNodesInWhole = 1200;

    private const int MostNodesInPart = 300;

    public Dialect Dialect { get; init; } = Dialect.Scalar;

    /// <summary>The leaves that are parameters under their own names.</summary>
    public IReadOnlyList<Expr> ParameterNodes { get; init; } = [];

    public void Write(CodeWriter code, NodeNames names)
    {
        var flow = new Flow(Schedule, Results.Concat(Schedule.Nodes.Where(node => Storage.PlaceOf(node) is not null)));
        var nodes = Dialect.MultiplyAdd is null ? flow.In(null) : Ordering.Arrange(flow.In(null), flow);
        var parts = Schedule.Nodes.Count > MostNodesInWhole ? Split(nodes, flow) : [nodes];
        var shared = SharedFields(flow, parts, names);
        string? PlaceOf(Expr node) =>
            Storage.PlaceOf(node) ?? (shared.TryGetValue(node, out string? field) ? "shared." + field : null);

        void WritePart(List<Expr> part)
        {
            bool isLast = part == parts[parts.Count - 1];
            HashSet<Expr> own = [.. part];
            Code Read(Expr node) => !own.Contains(node) && PlaceOf(node) is { } place ? new(place) : Storage.Read(node);

            var body = new Statements(code, Dialect, flow, names, new(Read, PlaceOf), part, isLast ? Results : []);
            foreach (var node in ParameterNodes)
            {
                body.Parameter(node);
            }

            body.Write();
            if (isLast)
            {
                Finish(body);
            }
        }

        string header = $"public static {Returns} {Name}({string.Join(", ", Parameters)})";
        if (parts.Count == 1)
        {
            code.Block(header, () => WritePart(parts[0]));
            return;
        }

        code.Block(header, () => WriteCalls(code, parts.Count));
        for (int number = 1; number <= parts.Count; number++)
        {
            string returns = number == parts.Count ? Returns : "void";
            string parameters = $"{string.Join(", ", Parameters)}, ref {Name}Values shared";
            code.Blank();
            code.Block($"private static {returns} {PartName(number)}({parameters})", () =>
                WritePart(parts[number - 1])
            );
        }

        code.Blank();
        code.Block($"private struct {Name}Values", () =>
            code.Lines(shared.Select(field => $"public {Dialect.TypeOf(field.Key)} {field.Value};"))
        );
    }

    private static List<List<Expr>> Split(List<Expr> nodes, Flow flow)
    {
        List<List<Expr>> parts =
        [
            [],
        ];
        int size = 0;
        Expr? lastCondition = null;
        foreach (var node in nodes)
        {
            // A loop's results stay with it, and what one test skips stays together if it can.
            var condition = flow.ConditionOf(node);
            int room = condition is not null && condition == lastCondition ? 2 * MostNodesInPart : MostNodesInPart;
            bool isLaterResult = node.Op == Op.LoopResult && Schedule.LoopAt(node) is null;
            int added = flow.WithBody(node).Count();
            if (size + added > room && size > 0 && !isLaterResult)
            {
                parts.Add([]);
                size = 0;
            }

            parts[parts.Count - 1].Add(node);
            size += added;
            lastCondition = condition;
        }

        return parts;
    }

    private string PartName(int number) => $"{Name}Part{Literals.Whole(number)}";

    private Dictionary<Expr, string> SharedFields(Flow flow, List<List<Expr>> parts, NodeNames names)
    {
        Dictionary<Expr, string> shared = [];
        var fieldNames = new NameTable();
        HashSet<Expr> earlier = [];
        foreach (var part in parts)
        {
            var read = part.SelectMany(flow.WithBody).SelectMany(flow.Reads);
            read = part == parts[parts.Count - 1] ? read.Concat(Results) : read;
            foreach (var node in read.Where(earlier.Contains).Except(ParameterNodes))
            {
                if (Storage.PlaceOf(node) is null && !shared.ContainsKey(node))
                {
                    shared.Add(node, fieldNames.Take(Dialect.ShowsNames ? names.Of(node) : NodeNames.Brief(node)));
                }
            }

            earlier.UnionWith(part);
        }

        return shared;
    }

    private void WriteCalls(CodeWriter code, int parts)
    {
        // From "in Kept<double> gas" to "in gas".
        static string Argument(string[] words) => (words.Length > 2 ? words[0] + " " : "") + words[words.Length - 1];

        string arguments = string.Join(", ", Parameters.Select(parameter => Argument(parameter.Split(' '))));
        code.Line($"ref var shared = ref {CodeWriter.Runtime}Kernels.Scratch.Of<{Name}Values>();");
        for (int number = 1; number <= parts; number++)
        {
            code.Line($"{(number == parts ? "return " : "")}{PartName(number)}({arguments}, ref shared);");
        }
    }
}
