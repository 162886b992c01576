using GasStandards.Generator.Emit;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>An ES module, with declarations for TypeScript.</summary>
internal sealed record JavaScriptLanguage()
    : Language(
        ["mjs", "d.mts"],
        new Punctuation(Opens: " {"),
        "arguments await break case catch class const continue default delete do else enum eval export extends false "
            + "finally for function if import in interface let new null package private public return static super "
            + "switch this throw true try typeof var void while with yield"
    )
{
    protected override string NaN => "NaN";

    protected override string Infinity => "Infinity";

    public override string Spell(string camelCase) => camelCase;

    public override string Declarator(Expr node, bool changes) => changes ? "let " : "const ";

    public override string Repeat(string counter) => $"for (let {counter} = 1; ; {counter}++)";

    public override string Constant(string name, string value) => $"const {name} = {value};";

    public override Code Value(string input) => new($"inputs.{input} ?? 0.0", Binding.Conditional);

    public override Code? IsGiven(Input input, Edition edition) =>
        new($"inputs.{input.Name} !== undefined", Binding.Comparison);

    protected override string Function(Op op) => "Math." + base.Function(op);
}
