using GasStandards.Model;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the typed ways to prepare a gas: for each input set, one that throws and one that does not.</summary>
internal static class FactoryEmitter
{
    private static readonly Parameter Options = new("options", $"{Runtime}GasOptions?", "Whether to extrapolate, and what to do with fractions that do not sum to 1.", "null");

    public static void Write(CodeWriter code, Table table)
    {
        var edition = table.Edition;
        string source = $"{edition.Designation}, {edition.InputsClause}";
        foreach (var set in edition.InputSets)
        {
            string name = set == edition.InputSets[0] ? "Gas" : "GasFromSet" + set.Name;
            if (edition.Composition is not null)
            {
                Write(code, table, name, $"Prepares a gas from its composition ({source}).", [new("composition", $"{Runtime}Composition", "The analysis.")], ["composition.Analysis"]);
                continue;
            }

            List<(Parameter Parameter, string Assignment)> inputs =
            [
                .. set.Required.Select(input => Typed(edition, input, null)),
                .. table.Equation.OptionalInputs.Select(input => Typed(edition, input, "default")),
            ];
            if (edition.Conversions.Count > 0)
            {
                string doc = $"The conditions of the calorific value and the relative density; null for {edition.Conversions[0].From}.";
                inputs.Add((new("referenceConditions", $"{Runtime}ReferenceConditions?", doc, "null"), "ReferenceConditions = referenceConditions"));
            }

            Write(
                code, table, name, $"Prepares a gas{(set.Name.Length == 0 ? "" : " from input set " + set.Name)} ({source}).",
                [.. inputs.Select(input => input.Parameter)],
                [$"new {Runtime}GasAnalysis", "{", .. inputs.Select(input => $"    {input.Assignment},"), "}"]);
        }

        Write(code, table, "GasFrom", "Prepares a gas from any inputs that the method takes.", [new("analysis", $"{Runtime}GasAnalysis", "The inputs.")], ["analysis"]);
    }

    /// <summary>The range that the edition refuses a quantity outside of, as a sentence.</summary>
    public static string RangeOf(Edition edition, Input input) =>
        edition.Limits.FirstOrDefault(limit => limit.Range.Quantity == input.Name && limit.Severity == Severity.OutOfRange) is { } limit
            ? $" Valid: {limit.Range.Describe(input.Unit)} ({limit.Clause})."
            : "";

    private static (Parameter, string) Typed(Edition edition, Input input, string? otherwise)
    {
        string name = Names.Camel(input.Name);
        var (type, value, doc) = input is Component ? (Runtime + "MoleFraction", ".Fraction", $"The mole fraction of {input.Name.Replace('_', ' ')}.")
            : input == Input.CalorificValue ? (Runtime + "CalorificValue", ".MegajoulesPerCubicMetre", "The superior calorific value.")
            : input == Input.StandardDensity ? (Runtime + "Density", ".KilogramsPerCubicMetre", "The density at 20 °C and 101.325 kPa.")
            : ("double", "", "The density relative to air.");
        return (new(name, type, doc + RangeOf(edition, input), otherwise), $"[{EditionEmitter.Reference(input)}] = {name}{value}");
    }

    private static void Write(CodeWriter code, Table table, string name, string summary, List<Parameter> parameters, string[] analysis)
    {
        parameters.Add(Options);
        string type = table.TypeName;
        string List(IEnumerable<Parameter> all) => string.Join(", ", all.Select(each => $"{each.Type} {each.Name}{(each.Default is null ? "" : " = " + each.Default)}"));
        void Document(string text, IEnumerable<Parameter> all)
        {
            code.Summary(text);
            foreach (var each in all)
            {
                code.Doc("param", each.Doc, $"name=\"{each.Name}\"");
            }
        }

        void Body(string start, string end) => code.Indented(() => code.Lines(analysis.Select((line, index) =>
            (index == 0 ? $"{start}Accepted<{type}>(Method.Prepare(" : "") + line + (index == analysis.Length - 1 ? ", options)" + end : ""))));

        Document(summary, parameters);
        code.Doc("exception", "The method refuses the gas.", $"cref=\"{Runtime}RefusedException\"");
        code.Line($"public static {type} {name}({List(parameters)}) =>");
        Body("", ");");

        List<Parameter> WithResults(string ifTrue, string ifFalse) =>
        [
            .. parameters.Where(each => each.Default is null),
            new("gas", $"{ifTrue}out {type}?", "The gas, unless it is refused."),
            new("refusal", $"{ifFalse}out {Runtime}Finding?", "The first reason, if it is."),
            .. parameters.Where(each => each.Default is not null),
        ];
        const string NotNullWhen = "[global::System.Diagnostics.CodeAnalysis.NotNullWhen";
        Document(summary + " Returns false where the method refuses it.", WithResults("", ""));
        code.Line("public static bool Try" + name + "(");
        code.Line("#if NET");
        code.Line($"    {List(WithResults(NotNullWhen + "(true)] ", NotNullWhen + "(false)] "))}) =>");
        code.Line("#else");
        code.Line($"    {List(WithResults("", ""))}) =>");
        code.Line("#endif");
        Body("Try", ", out gas, out refusal);");
    }

    private sealed record Parameter(string Name, string Type, string Doc, string? Default = null);
}
