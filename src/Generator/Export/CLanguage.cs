using GasStandards.Generator.Emit;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>C99 that a C++ compiler also takes.</summary>
internal sealed record CLanguage()
    : Language(
        ["h", "c"],
        new Punctuation(Opens: " {"),
        "and auto bool break case char class const continue default delete do double else enum extern float for goto "
            + "if inline int long new not or register restrict return short signed sizeof static struct switch this "
            + "typedef union unsigned void volatile while"
    )
{
    protected override string NaN => "NAN";

    protected override string Infinity => "INFINITY";

    public override string Flag(bool holds) => holds ? "1" : "0";

    public override string TypeOf(Expr node) => node.IsCondition ? "int" : "double";

    public override string Declarator(Expr node, bool changes) => $"{(changes ? "" : "const ")}{TypeOf(node)} ";

    // Two question marks would start a trigraph.
    public override string Text(string text) => base.Text(text).Replace("?", "\\?");

    public override string Member(string record, string name) => $"{record}->{name}";

    public override string Argument(string record) => "&" + record;

    public override string Constant(string name, string value) =>
        $"#define {name} {(value[0] == '-' ? $"({value})" : value)}";

    public override Code Value(string input) => new(Member("inputs", input));

    // A zero counts as given only where the chosen set requires that input.
    public override Code? IsGiven(Input input, Edition edition)
    {
        var sets = edition.InputSets;
        var requiring = Enumerable.Range(0, sets.Count).Where(set => sets[set].Required.Contains(input)).ToList();
        if (requiring.Count == sets.Count)
        {
            return null;
        }

        var isChosen = requiring.Select(set => $" || inputs->input_set == {Literals.Whole(set)}");
        var binding = requiring.Count == 0 ? Binding.Comparison : Binding.Or;
        return new($"{Value(input.Name).Text} != 0.0{string.Concat(isChosen)}", binding);
    }

    // Compilers warn of && inside || without brackets.
    public override Code Apply(Op op, Code[] args) =>
        op == Op.Or
            ? new(string.Join(" || ", args.Select(arg => arg.AtLeast(Binding.Comparison))), Binding.Or)
            : base.Apply(op, args);

    protected override string Function(Op op) => op == Op.Abs ? "fabs" : base.Function(op);
}
