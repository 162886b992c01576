using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the typed ways in, for each input set: to prepare a gas, and to compute one state at once.</summary>
internal sealed class FactoryEmitter(CodeWriter code, Table table)
{
    private const string Refused = Runtime + "Status.Refused";
    private const string NotNullWhen = "global::System.Diagnostics.CodeAnalysis.NotNullWhen";

    private static readonly Parameter Options = new(
        "options",
        $"{Runtime}GasOptions?",
        "Whether to extrapolate, and what to do with fractions that do not sum to 1."
    )
    {
        Default = "null",
    };

    private readonly Edition _edition = table.Edition;
    private readonly Parameter[] _state = Parameter.State(table.Edition);

    private string StateArguments => _edition.TakesState ? "pressure, temperature" : "default, default";

    private string Source => $"{_edition.Designation}, {_edition.InputsClause}";

    public void Write()
    {
        if (_edition.Composition is null)
        {
            foreach (var set in _edition.InputSets)
            {
                WriteAll(FromBulkProperties(set));
            }
        }
        else
        {
            WriteAll(FromComposition());
        }

        Parameter analysis = new("analysis", $"{Runtime}GasAnalysis", "The inputs.");
        WriteAll(new Way("From", "from any inputs that the method takes", [analysis], "analysis"));
    }

    private Way FromComposition()
    {
        const string Checked = "(composition ?? throw new global::System.ArgumentNullException(nameof(composition)))";
        Parameter composition = new("composition", $"{Runtime}Composition", "The analysis.");
        var way = new Way("", $"from its composition ({Source})", [composition], Checked + ".Analysis");
        if (!_edition.TakesReferenceConditions)
        {
            return way;
        }

        var optional = Conditions("The reference conditions that the results refer to.");
        var required = optional with { Type = $"{Runtime}ReferenceConditions", Default = null };
        return way with
        {
            Parameters = [composition, _edition.TakesState ? optional : required],
            Analysis = way.Analysis + " with { ReferenceConditions = referenceConditions }",
        };
    }

    private static Parameter Conditions(string doc) =>
        new("referenceConditions", $"{Runtime}ReferenceConditions?", doc) { Default = "null" };

    private Way FromBulkProperties(InputSet set)
    {
        List<Input> inputs = [.. set.Required, .. table.Equation.OptionalInputs];
        var parameters = inputs.ConvertAll(input =>
            Parameter.For(_edition, input) with
            {
                Default = set.Required.Contains(input) ? null : "default",
            }
        );
        var assignments = inputs
            .Zip(parameters, (input, given) => $"[{EditionEmitter.Reference(input)}] = {given.AsDouble}")
            .ToList();
        bool isFirst = set == _edition.InputSets[0];
        string arguments = string.Join(", ", _state.Concat(parameters).Select(each => each.AsDouble));
        if (isFirst)
        {
            WriteZOnly(parameters, arguments);
        }

        if (_edition.Conversions.Count > 0)
        {
            string own = _edition.Conversions[0].From.ToString();
            parameters.Add(
                Conditions($"The conditions of the calorific value and the relative density; null for {own}.")
            );
            assignments.Add("ReferenceConditions = referenceConditions");
        }

        return new Way(
            Suffix: isFirst ? "" : "FromSet" + set.Name,
            From: $"from {(set.Name.Length == 0 ? "its bulk properties" : "input set " + set.Name)} ({Source})",
            parameters,
            Analysis: $"new {Runtime}GasAnalysis {{ {string.Join(", ", assignments)} }}"
        )
        {
            SingleCallArguments = isFirst ? arguments : null,
        };
    }

    private void WriteAll(Way way)
    {
        WriteGas(way);
        WriteTryGas(way);

        string what = _edition.TakesState ? "one state" : "the properties";
        string once =
            $"Computes {what} of a gas that is used once, {way.From}. "
            + "It is quicker than preparing the gas, and need not allocate.";
        Parameter[] parameters = [.. _state, .. way.Parameters, Options];
        Document(once, parameters, throws: true);
        code.Block($"public static Result Calculate{way.Suffix}({Parameter.List(parameters)})", () =>
        {
            WriteSingleCall(way, result => [$"return {result};"]);
            code.Line($"return SingleUse({way.Analysis}, {StateArguments}, options, throws: true);");
        });

        parameters = [.. parameters, new("result", "out Result", "The properties; NaN if they are refused.")];
        Document(once + " Returns false where the method refuses the gas or the state.", parameters, throws: false);
        code.Block($"public static bool TryCalculate{way.Suffix}({Parameter.List(parameters)})", () =>
        {
            WriteSingleCall(way, result => [$"result = {result};", "return true;"]);
            code.Line($"result = SingleUse({way.Analysis}, {StateArguments}, options, throws: false);");
            code.Line($"return result.Status != {Refused};");
        });
    }

    // The usual call needs no analysis at all.
    private void WriteSingleCall(Way way, Func<string, string[]> returning)
    {
        if (way.SingleCallArguments is null)
        {
            return;
        }

        string call = $"Equation.SolveAll({way.SingleCallArguments}, values)";
        if (_edition.Conversions.Count > 0)
        {
            call = $"referenceConditions is null ? {call} : {Refused}";
        }

        code.Line(ApiEmitter.Values(_edition));
        code.Line($"var status = {call};");
        code.Block($"if (status != {Refused})", () => code.Lines(returning("new Result(values, status)")));
        code.Blank();
    }

    private void WriteGas(Way way)
    {
        Parameter[] parameters = [.. way.Parameters, Options];
        Document($"Prepares a gas {way.From}.", parameters, throws: true);
        code.Line($"public static {table.TypeName} Gas{way.Suffix}({Parameter.List(parameters)}) =>");
        code.Line($"    Accepted<{table.TypeName}>(Method.Prepare({way.Analysis}, options));");
    }

    private void WriteTryGas(Way way)
    {
        Parameter[] Parameters(string ifTrue, string ifFalse) =>
            [
                .. way.Parameters,
                new("gas", $"{ifTrue}out {table.TypeName}?", "The gas, unless it is refused."),
                new("refusal", $"{ifFalse}out {Runtime}Finding?", "The first reason, if it is."),
                Options,
            ];

        // netstandard2.0 lacks the attributes that tell the compiler which result is null.
        Document(
            $"Prepares a gas {way.From}. Returns false where the method refuses it.",
            Parameters("", ""),
            throws: false
        );
        code.Line($"public static bool TryGas{way.Suffix}(");
        code.Line("#if NET");
        code.Line($"    {Parameter.List(Parameters($"[{NotNullWhen}(true)] ", $"[{NotNullWhen}(false)] "))}) =>");
        code.Line("#else");
        code.Line($"    {Parameter.List(Parameters("", ""))}) =>");
        code.Line("#endif");
        code.Line($"    TryAccepted<{table.TypeName}>(Method.Prepare({way.Analysis}, options), out gas, out refusal);");
    }

    private void WriteZOnly(List<Parameter> inputs, string arguments)
    {
        Parameter[] parameters =
        [
            .. _state,
            .. inputs,
            new("z", "out double", "The compression factor; NaN if it is refused."),
        ];
        Document(
            "Computes z alone, for a gas that is used once: the quickest single call. "
                + "It neither throws nor allocates; Calculate gives the reasons for a refusal.",
            parameters,
            throws: false
        );
        code.Line($"public static {Runtime}Status CalculateZ({Parameter.List(parameters)}) =>");
        code.Line($"    Equation.SolveZ({arguments}, out z);");
    }

    private void Document(string summary, Parameter[] parameters, bool throws)
    {
        code.Summary(summary);
        Parameter.Document(code, parameters);
        if (throws)
        {
            code.Doc("exception", "The method refuses the inputs.", $"cref=\"{Runtime}RefusedException\"");
        }
    }

    /// <summary>One way to describe a gas.</summary>
    /// <param name="Suffix">What its methods' names end in.</param>
    /// <param name="From">How their documentation calls it.</param>
    /// <param name="Parameters">What it takes.</param>
    /// <param name="Analysis">The expression that makes an analysis of them.</param>
    private sealed record Way(string Suffix, string From, List<Parameter> Parameters, string Analysis)
    {
        /// <summary>Set if <see cref="SingleCallEmitter"/> has written a method for it.</summary>
        public string? SingleCallArguments { get; init; }
    }
}
