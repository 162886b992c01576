using GasStandards.Generator.Plan;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the equation in doubles, for one gas and one state.</summary>
internal sealed class ScalarEmitter(Layout layout, ConstantsEmitter constants)
{
    private const string Severity = Runtime + "Severity";

    private readonly EquationProgram _program = layout.Program;

    // A long equation has been regrouped beyond reading anyway, so it takes the quicker spelling.
    private Dialect Dialect =>
        _program.State.Nodes.Count > ScalarMethod.MostNodesInWhole
            ? Dialect.FusedScalar with
            {
                ShowsNames = true,
            }
            : Dialect.Scalar;

    public static IReadOnlyList<string> Usings { get; } =
    [
        $"CubeRoot = {Runtime}Kernels.CubeRoot",
        $"sideBySide = {Runtime}Kernels.SideBySide",
        $"Slots = {Runtime}Kernels.Slots",
        $"static {Runtime}Limit",
        // The JIT inlines only so many calls into a method, so on .NET 10 the multiply-add goes without its wrapper.
        "#if NET10_0_OR_GREATER",
        "static global::System.Double",
        "#else",
        "static global::System.Math",
        $"static {Runtime}Kernels.Fused",
        "#endif",
    ];

    public SourceFile Emit() => EquationFile(layout.Table, "Equation", Usings, code =>
        {
            code.Comment("The work that depends on the gas alone.");
            WritePrepare(code);
            code.Blank();
            code.Comment("The work at each state, in MPa and K.");
            WriteSolve(code);
            code.Blank();
            WriteGasQuantity(code);
            code.Blank();
            code.Comment("What a gas keeps, so that no state computes it again: a double of each, or a vector.");
            code.Lines(layout.Mixing.IsUsed ? ["#pragma warning disable CS0649 // MixingRules fills its fields."] : []);
            code.Block("public struct Kept<T>", () => code.Lines(layout.Fields.Select(field => $"public T {field};")));
            code.Blank();
            InputCode.WriteSlots(code, layout.Table.Edition.Inputs);
        });

    /// <summary>A value that a prepared gas keeps, or a constant.</summary>
    public Code ReadPrepared(Expr node) => PlaceOf(node) is { } place ? new(place) : constants.Read(node);

    private string? PlaceOf(Expr node) => layout.FieldOf(node) is { } field ? "gas." + field : null;

    private void WritePrepare(CodeWriter code)
    {
        Code Read(Expr node) =>
            layout.Inputs.TryGetValue(node, out var input) ? new(InputCode.Read(input)) : constants.Read(node);

        Code ReadMixed(Expr node) => layout.Mixed.Contains(node) ? ReadPrepared(node) : Read(node);

        string[] parameters = [$"in {Runtime}GasAnalysis inputs", "ref Kept<double> gas"];
        var prepare = new ScalarMethod(
            layout.Mixing.IsUsed ? "PrepareMixed" : "Prepare",
            Severity,
            parameters,
            layout.AfterMixing([.. layout.Kept, _program.GasSeverity]),
            [_program.GasSeverity],
            new Storage(ReadMixed, PlaceOf),
            body => code.Line($"return ({Severity})(int){body.Value(_program.GasSeverity)};")
        )
        {
            Dialect = Dialect,
        };
        if (layout.Mixing.IsUsed)
        {
            void Mix(Statements body)
            {
                code.Line($"MixingRules.Sum(ref gas.{layout.Fields[0]});");
                code.Line($"return {prepare.Name}(in inputs, ref gas);");
            }

            new ScalarMethod("Prepare", Severity, parameters, layout.BeforeMixing, [], new(Read, PlaceOf), Mix).Write(
                code,
                layout.Names
            );
            code.Blank();
        }

        prepare.Write(code, layout.Names);
    }

    private void WriteSolve(CodeWriter code)
    {
        List<Expr> values = [.. _program.Properties, .. _program.StateQuantities];
        void Finish(Statements body)
        {
            body.Section("The properties, then what the limits check");
            code.Lines(values.Select((node, index) => $"values[{Literals.Whole(index)}] = {body.Value(node)};"));
            code.Line($"return ({Severity})(int){body.Value(_program.Severity)};");
        }

        var method = new ScalarMethod(
            "Solve",
            Severity,
            ["in Kept<double> gas", "double pressure", "double temperature", "global::System.Span<double> values"],
            _program.State,
            [.. values, _program.Severity],
            new Storage(ReadPrepared, _ => null),
            Finish
        )
        {
            Dialect = Dialect,
            ParameterNodes = [_program.Formulas.Pressure, _program.Formulas.Temperature],
        };
        method.Write(code, layout.Names);
    }

    private void WriteGasQuantity(CodeWriter code)
    {
        var cases = _program.GasQuantities.Select(
            (node, index) => $"{Literals.Whole(index)} => {ReadPrepared(node).Text},"
        );
        code.Block(
            "public static double GasQuantity(in Kept<double> gas, int index) => index switch",
            () => code.Lines([.. cases, "_ => double.NaN,"]),
            close: "};"
        );
    }
}
