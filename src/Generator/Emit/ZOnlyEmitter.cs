using GasStandards.Kernels;
using GasStandards.Model;
using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>
/// Writes z alone, for a gas and a state together, as one method. With so few inputs the call is one long chain of
/// dependent operations, so it leaves out all that z does not need and lets the compiler fold the absent inputs away.
/// </summary>
internal static class ZOnlyEmitter
{
    public static SourceFile Emit(Table table, Members members) =>
        CodeWriter.File(table, "Z", [.. ScalarEmitter.Usings, $"static {Runtime}Kernels.Fused"], code =>
            code.Block($"partial class {table.TypeName}", () =>
            {
                var program = table.Program;
                var z = program.Formulas[GasProperty.Z];
                List<Input> inputs = [.. table.Edition.InputSets[0].Required, .. table.Equation.OptionalInputs];

                // What needs no gas goes first, and is done while the gas's own chain runs.
                var schedule = new Schedule(
                    [z, program.ZSeverity],
                    node => node.Stage == Stage.Constant,
                    first: node => !node.ReadsGas
                );
                string parameters = string.Join(", ", inputs.Select(input => "double " + Names.Camel(input.Name)));
                code.Block(
                    $"private static {Runtime}Status SolveZ(double pressure, double temperature, {parameters}, out double result)",
                    () =>
                    {
                        var body = new Statements(code, Dialect.FusedScalar, members, schedule, [z, program.ZSeverity])
                        {
                            Stage = Stage.Gas,
                            Load = node => node.Op == Op.Input ? "0.0" : Literals.Flag(inputs.Contains(node.Input!)),
                        };
                        foreach (var input in inputs.Append(Input.Pressure).Append(Input.Temperature))
                        {
                            body.Parameter(program.Formulas.Graph.Input(input));
                        }

                        body.Write();
                        body.Section("The status");
                        string possible = string.Concat(
                            inputs.Select(input =>
                                $" && Slots.IsPossible({Literals.Whole(Slots.Of(input))}, {Names.Camel(input.Name)})"
                            )
                        );
                        code.Line(
                            $"bool stands = {body.Value(program.ZSeverity)} <= (int){Runtime}Severity.Warning{possible};"
                        );
                        code.Line($"result = stands ? {body.Value(z)} : double.NaN;");
                        code.Line(
                            $"return !stands ? {Runtime}Status.Refused : {body.Value(program.ZSeverity)} == 0 ? {Runtime}Status.Ok : {Runtime}Status.Warning;"
                        );
                    }
                );
            })
        );
}
