using GasStandards.Model;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the public face of a table's type: its identity, its factories and its typed results.</summary>
internal static class ApiEmitter
{
    private const string State = $"{Runtime}Pressure pressure, {Runtime}Temperature temperature";
    private const string States =
        $"global::System.ReadOnlySpan<{Runtime}Pressure> pressures, global::System.ReadOnlySpan<{Runtime}Temperature> temperatures, global::System.Span<Result> results";

    public static SourceFile Emit(Table table) => CodeWriter.File(table, "", [], code =>
        {
            var edition = table.Edition;
            code.Summary(
                $"{edition.Designation}: {edition.Title}. An instance is one prepared gas; it is immutable and thread-safe."
            );
            code.Block($"public sealed partial class {table.TypeName} : {Runtime}PreparedGas", () =>
            {
                WriteConstructor(code, table.TypeName);
                code.Summary("The id of the table that this type was generated from.");
                code.Line($"public static string EditionId => {Literals.Text(edition.Id)};");
                code.Summary(
                    "A hash of that table with all that it inherits. Comments and formatting do not change it."
                );
                code.Line($"public static string Fingerprint => {Literals.Text(edition.Fingerprint)};");
                code.Summary(
                    "The edition with its ranges, uncertainties and errata, for code that handles any method."
                );
                code.Line(
                    $"public static {Runtime}Method Method {{ get; }} = new(Describe(), (in {Runtime}Kernels.Preparation preparation, in {Runtime}GasAnalysis inputs) => new {table.TypeName}(in preparation, in inputs));"
                );

                foreach (
                    var (quantity, index) in edition
                        .GasQuantities.Select((quantity, index) => (quantity, index))
                        .Where(pair => pair.quantity.Kind == QuantityKind.Characteristic)
                )
                {
                    code.Summary($"The {quantity.Description.Replace('_', ' ')}{InUnit(quantity.Unit)}.");
                    code.Line($"public double {Names.Pascal(quantity.Name)} => GasQuantity({Literals.Whole(index)});");
                }

                FactoryEmitter.Write(code, table);
                WriteEvaluation(code, edition);
                WriteOverrides(code);
                WriteSingleUse(code, edition);
                WriteResult(code, edition);
            });
        });

    private static string InUnit(string unit) => unit.Length == 0 ? "" : ", in " + unit;

    private static string Values(Edition edition) =>
        $"global::System.Span<double> values = stackalloc double[{Literals.Whole(edition.Properties.Count + edition.StateQuantities.Count)}];";

    private static void WriteConstructor(CodeWriter code, string type)
    {
        code.Line("private readonly Equation _equation;");
        code.Blank();
        code.Line($"private {type}(in {Runtime}Kernels.Preparation preparation, in {Runtime}GasAnalysis inputs)");
        code.Block("    : base(in preparation)", () =>
            code.Lines(["_equation = new Equation(in inputs, out var severity);", "SetSeverity(severity);"])
        );
    }

    private static void WriteOverrides(CodeWriter code)
    {
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Line("protected override double GasQuantity(int index) => _equation.GasQuantity(index);");
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Line(
            $"protected override {Runtime}Severity Solve(double pressure, double temperature, global::System.Span<double> values) =>"
        );
        code.Line("    _equation.Solve(pressure, temperature, values);");
    }

    private static void WriteSingleUse(CodeWriter code, Edition edition)
    {
        code.Blank();
        code.Comment(
            "A gas that serves one state stays on the stack, unless there is something to convert, extrapolate or refuse."
        );
        code.Block(
            $"private static Result SingleUse({Runtime}GasAnalysis analysis, {State}, {Runtime}GasOptions? options, bool throws)",
            () =>
            {
                code.Line(Values(edition));
                code.Block("if (NeedsNoPreparation(Method, ref analysis, options))", () =>
                {
                    code.Line("var equation = new Equation(in analysis, out var ofGas);");
                    code.Line("var ofState = equation.Solve(pressure.Megapascals, temperature.Kelvin, values);");
                    code.Block($"if ((ofGas | ofState) <= {Runtime}Severity.Warning)", () =>
                        code.Line(
                            $"return new Result(values, (ofGas | ofState) == {Runtime}Severity.None ? {Runtime}Status.Ok : {Runtime}Status.Warning);"
                        )
                    );
                });
                code.Blank();
                code.Line("var gas = Method.Prepare(analysis, options);");
                code.Line(
                    $"var status = gas.Compute(pressure, temperature, values.Slice(0, {Literals.Whole(edition.Properties.Count)}));"
                );
                code.Line(
                    $"return throws && status == {Runtime}Status.Refused ? throw new {Runtime}RefusedException(gas.Explain(pressure, temperature)) : new Result(values, status);"
                );
            }
        );
    }

    private static void WriteEvaluation(CodeWriter code, Edition edition)
    {
        code.Summary("Computes every property at one state. Explain gives the reasons for a warning.");
        FactoryEmitter.DocumentState(code, edition);
        code.Doc("exception", "The method refuses the state.", $"cref=\"{Runtime}RefusedException\"");
        code.Line($"public Result At({State}) =>");
        code.Line(
            $"    TryAt(pressure, temperature, out var result) ? result : throw new {Runtime}RefusedException(Explain(pressure, temperature));"
        );

        code.Summary(
            "Computes every property at one state. Returns false where the method refuses it; Explain gives the reasons."
        );
        FactoryEmitter.DocumentState(code, edition);
        code.Doc("param", "The properties; NaN if the state is refused.", "name=\"result\"");
        code.Block($"public bool TryAt({State}, out Result result)", () =>
        {
            code.Line(Values(edition));
            code.Line("var status = SolveOne(pressure, temperature, values);");
            code.Line("result = new Result(values, status);");
            code.Line($"return status != {Runtime}Status.Refused;");
        });

        foreach (
            var (suffix, summary) in new[]
            {
                ("", "Computes many states with SIMD, without allocating."),
                ("InParallel", "Computes a large batch with SIMD on all cores."),
            }
        )
        {
            code.Summary(summary + " A bad point gets NaN and its status; it never throws.");
            code.Doc("exception", "The spans differ in length.", "cref=\"global::System.ArgumentException\"");
            code.Line($"public void Evaluate{suffix}({States}) =>");
            code.Line($"    EvaluateResults{suffix}(pressures, temperatures, results);");
        }
    }

    private static void WriteResult(CodeWriter code, Edition edition)
    {
        code.Summary($"The properties that {edition.Designation} defines, at one state.");
        code.Line(
            "[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Sequential)]"
        );
        code.Block("public readonly struct Result", () =>
        {
            code.Block($"internal Result(global::System.ReadOnlySpan<double> values, {Runtime}Status status)", () =>
            {
                code.Lines(
                    edition.Properties.Select(
                        (rules, index) => $"{Names.Pascal(rules.Property.Name)} = values[{Literals.Whole(index)}];"
                    )
                );
                code.Line("_status = (int)status;");
            });
            foreach (var rules in edition.Properties)
            {
                code.Summary($"The {rules.Property.Description}{InUnit(rules.Property.Unit)}: {rules.Clause}.");
                code.Line($"public double {Names.Pascal(rules.Property.Name)} {{ get; }}");
            }

            code.Summary(
                "Whether the values stand, come with a warning, or were refused and are NaN. A result that was never computed counts as refused."
            );
            code.Line(
                $"public {Runtime}Status Status => Z == 0 ? {Runtime}Status.Refused : ({Runtime}Status)(int)_status;"
            );
            code.Blank();
            code.Line("/// <inheritdoc/>");
            string shown = string.Concat(
                edition.Properties.Select(rules => $"{rules.Property}={{{Names.Pascal(rules.Property.Name)}:G7}} ")
            );
            code.Line(
                $"public override string ToString() => global::System.FormattableString.Invariant($\"{shown}status={{Status}}\");"
            );
            code.Blank();
            code.Comment("A double, and last, since a batch fills results as rows of doubles.");
            code.Line("private readonly double _status;");
        });
    }
}
