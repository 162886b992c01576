using GasStandards.Generator.Plan;
using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>
/// Writes a gas and a state together as one method, for the first input set of a method without a composition. With so
/// few inputs a call is one long chain of dependent operations, so it fuses them, keeps nothing, and lets the compiler
/// fold the absent inputs away.
/// </summary>
internal sealed class SingleCallEmitter(Layout layout)
{
    private readonly EquationProgram _program = layout.Program;
    private readonly ConstantsEmitter _constants = new(layout, "SingleCallDerived");

    private readonly List<Input> _inputs =
    [
        Input.Pressure,
        Input.Temperature,
        .. layout.Table.Edition.InputSets[0].Required,
        .. layout.Table.Equation.OptionalInputs,
    ];

    public SourceFile Emit() => EquationFile(layout.Table, "SingleCall", ScalarEmitter.Usings, code =>
        {
            var z = _program.Formulas[GasProperty.Z];
            code.Comment("Leaves out all that z does not need.");
            Write(code, "SolveZ", "out double result", [z], [_program.ZSeverity], body =>
                code.Line($"result = stands ? {body.Value(z)} : double.NaN;")
            );

            code.Blank();
            code.Comment("Gives every property. They count for nothing where it refuses.");
            var all = _program.Properties;
            Write(
                code,
                "SolveAll",
                "global::System.Span<double> values",
                all,
                [_program.GasSeverity, _program.Severity],
                body =>
                    code.Lines(all.Select((node, index) => $"values[{Literals.Whole(index)}] = {body.Value(node)};"))
            );
            _constants.WriteDerived(code);
        });

    private void Write(
        CodeWriter code,
        string name,
        string output,
        IReadOnlyList<Expr> values,
        List<Expr> severities,
        Action<Statements> writeValues
    )
    {
        void Finish(Statements body)
        {
            var possible = _inputs
                .Where(input => input.DescribesGas)
                .Select(input => $" && Slots.IsPossible({InputCode.SlotOf(input)}, {Names.Camel(input.Name)})");
            body.Section("The status");
            code.Line($"int worstOfAll = {string.Join(" | ", severities.Select(node => "(int)" + body.Value(node)))};");
            code.Line($"bool stands = worstOfAll <= (int){Runtime}Severity.Warning{string.Concat(possible)};");
            writeValues(body);
            code.Line($"return stands ? ({Runtime}Status)worstOfAll : {Runtime}Status.Refused;");
        }

        var method = new ScalarMethod(
            name,
            Runtime + "Status",
            [.. _inputs.Select(input => "double " + Names.Camel(input.Name)), output],
            new Schedule([.. values, .. severities], Layout.IsConstant),
            [.. values, .. severities],
            new Storage(Read, _ => null),
            Finish
        )
        {
            Dialect = Dialect.FusedScalar,
            ParameterNodes = [.. _inputs.Select(_program.Formulas.Input)],
        };
        method.Write(code, layout.Names);
    }

    private Code Read(Expr node)
    {
        if (!layout.Inputs.TryGetValue(node, out var input))
        {
            return _constants.Read(node);
        }

        return new(input.IsFlag ? Literals.Flag(_inputs.Contains(input.Input!)) : "0.0");
    }
}
