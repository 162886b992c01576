using GasStandards.Model;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the typed ways in, for each input set: to prepare a gas, and to compute one state at once.</summary>
internal static class FactoryEmitter
{
    private static readonly Parameter Options = new(
        "options",
        $"{Runtime}GasOptions?",
        "Whether to extrapolate, and what to do with fractions that do not sum to 1.",
        "null"
    );

    public static void Write(CodeWriter code, Table table)
    {
        var edition = table.Edition;
        string source = $"{edition.Designation}, {edition.InputsClause}";
        foreach (var set in edition.InputSets)
        {
            string suffix = set == edition.InputSets[0] ? "" : "FromSet" + set.Name;
            if (edition.Composition is not null)
            {
                Write(
                    code,
                    table,
                    suffix,
                    $"from its composition ({source})",
                    [new("composition", $"{Runtime}Composition", "The analysis.")],
                    ["(composition ?? throw new global::System.ArgumentNullException(nameof(composition))).Analysis"]
                );
                continue;
            }

            List<(Parameter Parameter, string Assignment)> inputs =
            [
                .. set.Required.Select(input => Typed(edition, input, null)),
                .. table.Equation.OptionalInputs.Select(input => Typed(edition, input, "default")),
            ];
            if (suffix.Length == 0)
            {
                WriteZOnly(code, edition, [.. inputs.Select(input => input.Parameter)]);
            }

            if (edition.Conversions.Count > 0)
            {
                string doc =
                    $"The conditions of the calorific value and the relative density; null for {edition.Conversions[0].From}.";
                inputs.Add(
                    (
                        new("referenceConditions", $"{Runtime}ReferenceConditions?", doc, "null"),
                        "ReferenceConditions = referenceConditions"
                    )
                );
            }

            Write(
                code,
                table,
                suffix,
                $"from {(set.Name.Length == 0 ? "its bulk properties" : "input set " + set.Name)} ({source})",
                [.. inputs.Select(input => input.Parameter)],
                [$"new {Runtime}GasAnalysis", "{", .. inputs.Select(input => $"    {input.Assignment},"), "}"]
            );
        }

        Write(
            code,
            table,
            "From",
            "from any inputs that the method takes",
            [new("analysis", $"{Runtime}GasAnalysis", "The inputs.")],
            ["analysis"]
        );
    }

    public static void DocumentState(CodeWriter code, Edition edition) => DocumentParameters(code, State(edition));

    /// <summary>The range that the edition refuses a quantity outside of, as a sentence.</summary>
    private static string RangeOf(Edition edition, Input input) =>
        edition.Limits.FirstOrDefault(limit =>
            limit.Range.Quantity == input.Name && limit.Severity == Severity.OutOfRange
        )
            is { } limit
            ? $" Valid: {limit.Range.Describe(input.Unit)} ({limit.Clause})."
            : "";

    private static (Parameter, string) Typed(Edition edition, Input input, string? otherwise)
    {
        string name = Names.Camel(input.Name);
        var (type, value, doc) =
            input is Component
                ? (Runtime + "MoleFraction", ".Fraction", $"The mole fraction of {input.Name.Replace('_', ' ')}.")
            : input == Input.CalorificValue
                ? (Runtime + "CalorificValue", ".MegajoulesPerCubicMetre", "The superior calorific value.")
            : input == Input.StandardDensity
                ? (Runtime + "Density", ".KilogramsPerCubicMetre", "The density at 20 °C and 101.325 kPa.")
            : ("double", "", "The density relative to air.");
        return (
            new(name, type, doc + RangeOf(edition, input), otherwise, value),
            $"[{EditionEmitter.Reference(input)}] = {name}{value}"
        );
    }

    private static void Write(
        CodeWriter code,
        Table table,
        string suffix,
        string from,
        List<Parameter> parameters,
        string[] analysis
    )
    {
        string type = table.TypeName;
        Parameter[] required = [.. parameters.Where(each => each.Default is null)],
            optional = [.. parameters.Where(each => each.Default is not null), Options];
        var state = State(table.Edition);
        void Body(string start, string end) =>
            code.Indented(() =>
                code.Lines(
                    analysis.Select(
                        (line, index) => (index == 0 ? start : "") + line + (index == analysis.Length - 1 ? end : "")
                    )
                )
            );

        Document(code, $"Prepares a gas {from}.", [.. required, .. optional], throws: true);
        code.Line($"public static {type} Gas{suffix}({List([.. required, .. optional])}) =>");
        Body($"Accepted<{type}>(Method.Prepare(", ", options));");

        // netstandard2.0 lacks the attributes that tell the compiler which result is null.
        const string NotNullWhen = "[global::System.Diagnostics.CodeAnalysis.NotNullWhen";
        Parameter[] WithResults(string ifTrue, string ifFalse) =>
            [
                .. required,
                new("gas", $"{ifTrue}out {type}?", "The gas, unless it is refused."),
                new("refusal", $"{ifFalse}out {Runtime}Finding?", "The first reason, if it is."),
                .. optional,
            ];
        Document(
            code,
            $"Prepares a gas {from}. Returns false where the method refuses it.",
            WithResults("", ""),
            throws: false
        );
        code.Lines([
            $"public static bool TryGas{suffix}(",
            "#if NET",
            $"    {List(WithResults(NotNullWhen + "(true)] ", NotNullWhen + "(false)] "))}) =>",
            "#else",
            $"    {List(WithResults("", ""))}) =>",
            "#endif",
        ]);
        Body($"TryAccepted<{type}>(Method.Prepare(", ", options), out gas, out refusal);");

        string once =
            $"Computes one state of a gas that is used once, {from}. It is quicker than preparing the gas, and need not allocate.";
        Document(code, once, [.. state, .. required, .. optional], throws: true);
        code.Line($"public static Result Calculate{suffix}({List([.. state, .. required, .. optional])}) =>");
        Body("SingleUse(", ", pressure, temperature, options, throws: true);");

        Parameter[] withResult =
        [
            .. state,
            .. required,
            new("result", "out Result", "The properties; NaN if they are refused."),
            .. optional,
        ];
        Document(
            code,
            once + " Returns false where the method refuses the gas or the state.",
            withResult,
            throws: false
        );
        code.Line($"public static bool TryCalculate{suffix}({List(withResult)}) =>");
        Body(
            "(result = SingleUse(",
            $", pressure, temperature, options, throws: false)).Status != {Runtime}Status.Refused;"
        );
    }

    private static void WriteZOnly(CodeWriter code, Edition edition, Parameter[] inputs)
    {
        Parameter[] all =
        [
            .. State(edition),
            .. inputs.Where(each => each.Default is null),
            new("z", "out double", "The compression factor; NaN if it is refused."),
            .. inputs.Where(each => each.Default is not null),
        ];
        Document(
            code,
            "Computes z alone, for a gas that is used once: the quickest single call. It neither throws nor allocates; Calculate gives the reasons for a refusal.",
            all,
            throws: false
        );
        code.Line($"public static {Runtime}Status CalculateZ({List(all)}) =>");
        code.Line(
            $"    SolveZ({string.Join(", ", State(edition).Concat(inputs).Select(each => each.Name + each.AsDouble))}, out z);"
        );
    }

    private static Parameter[] State(Edition edition) =>
        [
            new(
                "pressure",
                $"{Runtime}Pressure",
                "The absolute pressure." + RangeOf(edition, Input.Pressure),
                AsDouble: ".Megapascals"
            ),
            new(
                "temperature",
                $"{Runtime}Temperature",
                "The temperature." + RangeOf(edition, Input.Temperature),
                AsDouble: ".Kelvin"
            ),
        ];

    private static string List(Parameter[] parameters) =>
        string.Join(
            ", ",
            parameters.Select(each => $"{each.Type} {each.Name}{(each.Default is null ? "" : " = " + each.Default)}")
        );

    private static void Document(CodeWriter code, string summary, Parameter[] parameters, bool throws)
    {
        code.Summary(summary);
        DocumentParameters(code, parameters);
        if (throws)
        {
            code.Doc("exception", "The method refuses the inputs.", $"cref=\"{Runtime}RefusedException\"");
        }
    }

    private static void DocumentParameters(CodeWriter code, Parameter[] parameters)
    {
        foreach (var parameter in parameters)
        {
            code.Doc("param", parameter.Doc, $"name=\"{parameter.Name}\"");
        }
    }

    private sealed record Parameter(string Name, string Type, string Doc, string? Default = null, string AsDouble = "");
}
