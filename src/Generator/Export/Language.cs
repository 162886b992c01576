using System.Text.RegularExpressions;
using GasStandards.Generator.Emit;
using GasStandards.Model;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>A language that a table can be exported to. What its statements cannot say, its templates do.</summary>
/// <param name="Extensions">One for each file of a module, and so for each template.</param>
/// <param name="Punctuation">Its comments and blocks.</param>
/// <param name="Keywords">The lower-case words that it keeps for itself.</param>
internal abstract record Language(string[] Extensions, Punctuation Punctuation, string Keywords)
    : Dialect(MultiplyAdd: null)
{
    private static readonly Regex LeadingZeros = new("(?<=^-?)0+(?=[0-9])");

    public override string Reserved =>
        Keywords + " abs cbrt divide exp fabs findings gas inf inputs log nan report result sqrt total";

    protected abstract string NaN { get; }

    protected abstract string Infinity { get; }

    public static string Capitals(string name) => Names.Snake(name).ToUpperInvariant();

    /// <summary>A table's own digits. A zero before them would make a number octal.</summary>
    public static string Printed(string digits) => LeadingZeros.Replace(Literals.Printed(digits), "");

    public override string Spell(string camelCase) => Names.Snake(camelCase);

    public override string Number(double value) =>
        value switch
        {
            double.NaN => NaN,
            double.PositiveInfinity => Infinity,
            double.NegativeInfinity => "-" + Infinity,
            _ => base.Number(value),
        };

    public override string Literal(Expr constant) =>
        constant.Text is null || double.IsNaN(constant.Value)
            ? Number(constant.Value)
            : Capitals(constant.Text.Split('.').Last());

    public virtual string Text(string text) => Literals.Text(Literals.Plain(text));

    public virtual string Member(string record, string name) => $"{record}.{name}";

    /// <summary>A record as the argument of a call.</summary>
    public virtual string Argument(string record) => record;

    public abstract string Constant(string name, string value);

    /// <summary>The value of an input; zero if it is left out.</summary>
    public abstract Code Value(string input);

    /// <summary>Whether the caller gave an input; null if it cannot be left out.</summary>
    public abstract Code? IsGiven(Input input, Edition edition);

    public override Code Apply(Op op, Code[] args) =>
        op is Op.Abs or Op.Sqrt or Op.Cbrt or Op.Exp or Op.Log ? Call(Function(op), args) : base.Apply(op, args);

    protected virtual string Function(Op op) => op.ToString().ToLowerInvariant();
}
