using GasStandards.Model;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;
using static GasStandards.Generator.Emit.Literals;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the public face of a table's type: its identity, its factories and its typed results.</summary>
internal sealed class ApiEmitter(CodeWriter code, Table table)
{
    private const string State = $"{Runtime}Pressure pressure, {Runtime}Temperature temperature";
    private const string Preparation = $"in {Runtime}Kernels.Preparation preparation, in {Runtime}GasAnalysis inputs";
    private const string Status = Runtime + "Status";
    private const string Severity = Runtime + "Severity";
    private const string Refusal = $"new {Runtime}RefusedException";
    private const string Doubles = "global::System.Span<double>";
    private const string Interop = "global::System.Runtime.InteropServices.";

    private const string States =
        $"global::System.ReadOnlySpan<{Runtime}Pressure> pressures, "
        + $"global::System.ReadOnlySpan<{Runtime}Temperature> temperatures, global::System.Span<Result> results";

    private readonly Edition _edition = table.Edition;

    public static SourceFile Emit(Table table) => File(table, "", [], code => new ApiEmitter(code, table).WriteType());

    /// <summary>The statement that makes room for what the equation gives at one state.</summary>
    public static string Values(Edition edition) =>
        "global::System.Span<double> values = "
        + $"stackalloc double[{Whole(edition.Properties.Count + edition.StateQuantities.Count)}];";

    private static string InUnit(string unit) => unit.Length == 0 ? "" : ", in " + unit;

    private void WriteType()
    {
        code.Summary(
            $"{_edition.Designation}: {_edition.Title}. "
                + (_edition.Replacement is { } replacement ? $"{replacement} " : "")
                + "An instance is one prepared gas; it is immutable and thread-safe."
        );
        code.Block($"public sealed partial class {table.TypeName} : {Runtime}PreparedGas", () =>
        {
            WriteConstructor();
            WriteIdentity();
            WriteCharacteristics();
            new FactoryEmitter(code, table).Write();
            if (_edition.TakesState)
            {
                WriteOneState();
                WriteBatch("", "Computes many states with SIMD, without allocating.");
                WriteBatch("InParallel", "Computes a large batch with SIMD on all cores.");
            }
            else
            {
                WriteWithoutState();
            }

            WriteOverrides();
            WriteSingleUse();
            WriteResult();
        });
    }

    private void WriteConstructor()
    {
        code.Line("private readonly Equation.Kept<double> _gas;");
        code.Blank();
        code.Line($"private {table.TypeName}({Preparation})");
        code.Line("    : base(in preparation) => SetSeverity(Equation.Prepare(in inputs, ref _gas));");
    }

    private void WriteIdentity()
    {
        code.Summary("The id of the table that this type was generated from.");
        code.Line($"public static string EditionId => {Text(_edition.Id)};");
        code.Summary("A hash of that table with all that it inherits. Comments and formatting do not change it.");
        code.Line($"public static string Fingerprint => {Text(_edition.Fingerprint)};");
        code.Summary("The edition with its ranges, uncertainties and errata, for code that handles any method.");
        code.Line($"public static {Runtime}Method Method {{ get; }} =");
        code.Block(
            $"    new(Describe(), ({Preparation}) => new {table.TypeName}(in preparation, in inputs))",
            () =>
            {
                code.Line($"SortsByTemperature = {Flag(table.Equation.IsSlowWhenCold)},");
                code.Lines(["#if " + VectorDialect.AnyTarget, "GasBatch = new Equation.Gases(),", "#endif"]);
            },
            close: "};"
        );
    }

    private void WriteCharacteristics()
    {
        for (int index = 0; index < _edition.GasQuantities.Count; index++)
        {
            var quantity = _edition.GasQuantities[index];
            if (quantity.Kind == QuantityKind.Characteristic)
            {
                code.Summary($"The {quantity.Description.Replace('_', ' ')}{InUnit(quantity.Unit)}.");
                code.Line($"public double {Names.Pascal(quantity.Name)} => GasQuantity({Whole(index)});");
            }
        }
    }

    private void WriteOverrides()
    {
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Line("protected override double GasQuantity(int index) => Equation.GasQuantity(in _gas, index);");
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Line($"protected override {Severity} Solve(double pressure, double temperature, {Doubles} values) =>");
        code.Line("    Equation.Solve(in _gas, pressure, temperature, values);");
    }

    private void WriteSingleUse()
    {
        string parameters = $"{Runtime}GasAnalysis analysis, {State}, {Runtime}GasOptions? options, bool throws";
        code.Blank();
        code.Comment("A gas that serves one state needs no object, unless there is something to convert or refuse.");
        code.Block($"private static Result SingleUse({parameters})", () =>
        {
            code.Line(Values(_edition));
            code.Block("if (NeedsNoPreparation(Method, ref analysis, options))", () =>
            {
                code.Line($"ref var kept = ref {Runtime}Kernels.Scratch.Of<Equation.Kept<double>>();");
                code.Line("var worst = Equation.Prepare(in analysis, ref kept);");
                code.Line("worst |= Equation.Solve(in kept, pressure.Megapascals, temperature.Kelvin, values);");
                code.Block($"if (worst <= {Severity}.Warning)", () =>
                    code.Line($"return new Result(values, ({Status})worst);")
                );
            });
            code.Blank();
            code.Line("var gas = Method.Prepare(analysis, options);");
            code.Line(
                $"var status = gas.Compute(pressure, temperature, values.Slice(0, {Whole(_edition.Properties.Count)}));"
            );
            code.Block($"if (throws && status == {Status}.Refused)", () =>
                code.Line($"throw {Refusal}(gas.Explain(pressure, temperature));")
            );
            code.Blank();
            code.Line("return new Result(values, status);");
        });
    }

    private void WriteOneState()
    {
        code.Summary("Computes every property at one state. Explain gives the reasons for a warning.");
        Parameter.Document(code, Parameter.State(_edition));
        code.Doc("exception", "The method refuses the state.", $"cref=\"{Runtime}RefusedException\"");
        code.Line($"public Result At({State}) =>");
        code.Line(
            "    TryAt(pressure, temperature, out var result) ? result"
                + $" : throw {Refusal}(Explain(pressure, temperature));"
        );

        code.Summary(
            "Computes every property at one state. "
                + "Returns false where the method refuses it; Explain gives the reasons."
        );
        Parameter.Document(code, Parameter.State(_edition));
        code.Doc("param", "The properties; NaN if the state is refused.", "name=\"result\"");
        code.Block($"public bool TryAt({State}, out Result result)", () =>
        {
            code.Line(Values(_edition));
            code.Line("var status = SolveOne(pressure, temperature, values);");
            code.Line("result = new Result(values, status);");
            code.Line($"return status != {Status}.Refused;");
        });
    }

    private void WriteWithoutState()
    {
        code.Summary("Every property, at the reference conditions.");
        code.Block("public Result Properties", () => code.Block("get", () =>
            {
                code.Line(Values(_edition));
                code.Line("var status = SolveOne(default, default, values);");
                code.Line("return new Result(values, status);");
            }));

        string list = $"global::System.Collections.Generic.IReadOnlyList<{Runtime}PropertyUncertainty>";
        code.Summary("The uncertainty of each property: the method's own, the inputs' part, and both together.");
        code.Doc("param", "The errors of the inputs; null for the method's uncertainty alone.", "name=\"errors\"");
        code.Line($"public {list} Uncertainty({Runtime}InputErrors? errors = null) =>");
        code.Line("    UncertaintyAt(default, default, errors);");
    }

    private void WriteBatch(string suffix, string summary)
    {
        code.Summary(summary + " A bad point gets NaN and its status; it never throws.");
        code.Doc("exception", "The spans differ in length.", "cref=\"global::System.ArgumentException\"");
        code.Line($"public void Evaluate{suffix}({States}) =>");
        code.Line($"    EvaluateResults{suffix}(pressures, temperatures, results);");
    }

    private void WriteResult()
    {
        code.Summary(
            $"The properties that {_edition.Designation} defines{(_edition.TakesState ? ", at one state" : "")}."
        );
        code.Line($"[{Interop}StructLayout({Interop}LayoutKind.Sequential)]");
        code.Block("public readonly struct Result", WriteResultMembers);
    }

    private void WriteResultMembers()
    {
        static string NameOf(PropertyRules rules) => Names.Pascal(rules.Property.Name);

        code.Block($"internal Result(global::System.ReadOnlySpan<double> values, {Status} status)", () =>
        {
            code.Lines(_edition.Properties.Select((rules, index) => $"{NameOf(rules)} = values[{Whole(index)}];"));
            code.Line("_status = (int)status;");
        });
        foreach (var rules in _edition.Properties)
        {
            code.Summary($"The {rules.Property.Description}{InUnit(rules.Property.Unit)}: {rules.Clause}.");
            code.Line($"public double {NameOf(rules)} {{ get; }}");
        }

        code.Summary(
            "Whether the values stand, come with a warning, or were refused and are NaN. "
                + "A result that was never computed counts as refused."
        );
        code.Line($"public {Status} Status => Z == 0 ? {Status}.Refused : ({Status})(int)_status;");
        code.Blank();
        code.Line("/// <inheritdoc/>");
        string shown = string.Concat(_edition.Properties.Select(rules => $"{rules.Property}={{{NameOf(rules)}:G7}} "));
        code.Line(
            "public override string ToString() => "
                + $"global::System.FormattableString.Invariant($\"{shown}status={{Status}}\");"
        );
        code.Blank();
        code.Comment("A double, and last, since a batch fills results as rows of doubles.");
        code.Line("private readonly double _status;");
    }
}
