using GasStandards.Generator.Emit;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>
/// Python 3.9. Its own division and functions raise errors where other languages give NaN or infinity, so the template
/// has ones that do not.
/// </summary>
internal sealed record PythonLanguage()
    : Language(
        ["py"],
        new Punctuation(Comment: "#", Opens: ":", Closes: ""),
        "and as assert async await break class continue count def del elif else except finally for from global if "
            + "import in is lambda nonlocal not or pass raise return try while with yield"
    )
{
    protected override string NaN => "nan";

    protected override string Infinity => "inf";

    public override string Flag(bool holds) => holds ? "True" : "False";

    public override string Statement(string text) => text;

    public override string Declarator(Expr node, bool changes) => "";

    public override string If(string test) => "if " + test;

    public override string Repeat(string counter) => $"for {counter} in count(1)";

    public override string Constant(string name, string value) => $"{name} = {value}";

    public override Code Value(string input) => new($"inputs.get({Text(input)}, 0.0)");

    public override Code? IsGiven(Input input, Edition edition) =>
        new($"{Text(input.Name)} in inputs", Binding.Comparison);

    public override Code Apply(Op op, Code[] args) =>
        op switch
        {
            Op.Divide => Call("divide", args),
            Op.Not => Prefix("not ", args[0]),
            Op.And => Infix("and", Binding.And, args),
            Op.Or => Infix("or", Binding.Or, args),
            _ => base.Apply(op, args),
        };

    protected override Code Conditional(Code condition, Code then, Code otherwise) =>
        new(
            $"{then.AtLeast(Binding.Or)} if {condition.AtLeast(Binding.Or)} else {otherwise.AtLeast(Binding.Or)}",
            Binding.Conditional
        );
}
