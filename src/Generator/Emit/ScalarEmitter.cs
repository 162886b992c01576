using GasStandards.Model.Equations;
using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the equation in doubles: the file to follow beside the standard.</summary>
internal sealed class ScalarEmitter(CodeWriter code, EquationProgram program, Members members)
{
    /// <summary>A struct, so that a gas which serves one state can live on the stack.</summary>
    public const string EquationHeader = "private readonly partial struct Equation";

    public static IReadOnlyList<string> Usings { get; } =
    [
        $"CubeRoot = {Runtime}Kernels.CubeRoot",
        $"Slots = {Runtime}Kernels.Slots",
        $"static {Runtime}Limit",
        "static global::System.Math",
    ];

    public static SourceFile Emit(Table table, Members members) =>
        CodeWriter.File(table, "Equation", Usings, code => code.Block($"partial class {table.TypeName}", () =>
            {
                var emitter = new ScalarEmitter(code, table.Program, members);
                code.Block(EquationHeader, emitter.WriteEquation);
                emitter.WriteConstants();
            }));

    private void WriteEquation()
    {
        code.Comment("What a gas keeps, so that no state computes it again.");
        code.Lines(
            members.Fields.Select(node => $"private readonly {Dialect.Scalar.TypeOf(node)} {members.FieldOf(node)};")
        );

        code.Blank();
        code.Comment("The work that depends on the gas alone.");
        code.Block($"public Equation(in {Runtime}GasAnalysis inputs, out {Runtime}Severity worst)", () =>
        {
            var body = new Statements(
                code,
                Dialect.Scalar,
                members,
                program.Gas,
                [.. members.Fields, program.GasSeverity]
            )
            {
                Stage = Stage.Gas,
                KeepsFields = true,
            };
            body.Write();
            code.Line($"worst = ({Runtime}Severity)(int){body.Value(program.GasSeverity)};");
        });

        code.Blank();
        code.Comment("The work at each state, in MPa and K.");
        code.Block(
            $"public {Runtime}Severity Solve(double pressure, double temperature, global::System.Span<double> values)",
            WriteState
        );

        code.Blank();
        code.Block(
            "public double GasQuantity(int index) => index switch",
            () =>
            {
                code.Lines(
                    program.GasQuantities.Select(
                        (node, index) => $"{Literals.Whole(index)} => {members.Read(node).Text},"
                    )
                );
                code.Line("_ => double.NaN,");
            },
            close: "};"
        );
    }

    private void WriteState()
    {
        List<Expr> values = [.. program.Properties, .. program.StateQuantities];
        var body = new Statements(code, Dialect.Scalar, members, program.State, [.. values, program.Severity])
        {
            Stage = Stage.State,
        };
        body.Parameter(program.Formulas.Pressure);
        body.Parameter(program.Formulas.Temperature);
        body.Write();
        body.Section("The properties, then what the limits check");
        code.Lines(values.Select((node, index) => $"values[{Literals.Whole(index)}] = {body.Value(node)};"));
        code.Line($"return ({Runtime}Severity)(int){body.Value(program.Severity)};");
    }

    private void WriteConstants()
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
