using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the equation in doubles: the file to follow beside the standard.</summary>
internal static class ScalarEmitter
{
    public static IReadOnlyList<string> KernelUsings { get; } = [$"CubeRoot = {Runtime}Kernels.CubeRoot", $"static {Runtime}Limit"];

    public static SourceFile Emit(Table table, Members members) => CodeWriter.File(table, "Equation", [.. KernelUsings, "static global::System.Math"], code =>
        code.Block($"partial class {table.TypeName}", () =>
        {
            code.Comment("What a gas keeps, so that no state computes it again.");
            code.Lines(members.Fields.Select(node => $"private readonly {Dialect.Scalar.TypeOf(node)} {members.FieldOf(node)};"));
            WriteGas(code, table, members);
            WriteState(code, table, members);
            WriteQuantities(code, table, members);
            WriteConstants(code, members);
        }));

    private static void WriteGas(CodeWriter code, Table table, Members members)
    {
        var program = table.Program;
        code.Blank();
        code.Comment("The work that depends on the gas alone.");
        code.Line($"private {table.TypeName}(in {Runtime}Kernels.Preparation preparation, in {Runtime}GasAnalysis inputs)");
        code.Block("    : base(in preparation)", () =>
        {
            var body = new Statements(code, Dialect.Scalar, members, program.Gas, [.. members.Fields, program.GasSeverity]) { Stage = Stage.Gas };
            body.Write();
            code.Line($"SetSeverity(({Runtime}Severity)(int)({body.Value(program.GasSeverity)}));");
        });
    }

    private static void WriteState(CodeWriter code, Table table, Members members)
    {
        var program = table.Program;
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Block($"protected override {Runtime}Severity Solve(double pressure, double temperature, global::System.Span<double> values)", () =>
        {
            List<Expr> values = [.. program.Properties, .. program.StateQuantities];
            var body = new Statements(code, Dialect.Scalar, members, program.State, [.. values, program.Severity]) { Stage = Stage.State };
            body.Parameter(program.Formulas.Pressure);
            body.Parameter(program.Formulas.Temperature);
            body.Write();
            body.Section("The properties, then what the limits check");
            code.Lines(values.Select((node, index) => $"values[{Literals.Whole(index)}] = {body.Value(node)};"));
            code.Line($"return ({Runtime}Severity)(int)({body.Value(program.Severity)});");
        });
    }

    private static void WriteQuantities(CodeWriter code, Table table, Members members)
    {
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Block("protected override double GasQuantity(int index) => index switch", () =>
        {
            code.Lines(table.Program.GasQuantities.Select((node, index) => $"{Literals.Whole(index)} => {members.Read(node).Text},"));
            code.Line("_ => double.NaN,");
        }, close: "};");
    }

    private static void WriteConstants(CodeWriter code, Members members)
    {
        code.Blank();
        code.Comment("What follows from the table's numbers alone.");
        code.Block($"private static class {Members.ConstantsClass}", () =>
        {
            string? section = null;
            foreach (var constant in members.Constants)
            {
                if (constant.Section != section)
                {
                    code.Blank();
                    code.Comment(section = constant.Section);
                }

                code.Line(members.Declaration(constant));
            }
        });
    }
}
