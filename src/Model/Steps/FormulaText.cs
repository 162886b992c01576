using System.Globalization;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Steps;

/// <summary>Writes a formula and its parts as a page has them, with the table's printed digits.</summary>
internal sealed class FormulaText
{
    private const string ComponentIndices = "ijkl";
    private const string ExponentLetters = "klmn";

    private readonly TableNumbers _numbers;
    private readonly Dictionary<Formula, string> _operands = [];

    public FormulaText(Formula formula, TableNumbers numbers)
    {
        _numbers = numbers;
        NameOperands(formula);
    }

    private enum Binding
    {
        Condition,
        Sum,
        Product,
        Power,
        Operand,
    }

    /// <summary>The symbol of an input, a step or a step's derivative.</summary>
    public static string SymbolOf(Expr node)
    {
        if (node.Step is { } step)
        {
            return step.Notation.Symbol
                + (char.IsLetter(step.Member.FirstOrDefault()) ? $"[{step.Member}]" : step.Member);
        }

        if (node.DerivativeOf is { } derivative)
        {
            string by = derivative.IsLogarithmic ? "ln " : "";
            return $"∂({SymbolOf(derivative.Function)})/∂{by}{SymbolOf(derivative.Variable)}";
        }

        return node.Name switch
        {
            "pressure" => "p",
            "temperature" => "T",
            "perKelvin" => "(1/T)",
            _ => Names.Snake(node.Name ?? "?"),
        };
    }

    /// <summary>What follows a symbol that has a value for each pair, component or term.</summary>
    public static string IndexOf(string member, string component = "i")
    {
        if (member.Contains('+') && !char.IsDigit(member.Last()))
        {
            return "_ij";
        }

        return Input.Find(member) is null ? "_n" : "_" + component;
    }

    public string Of(Formula place) => Written(place).Text.Replace("+ -", "- ").Replace("·1 / ", " / ");

    private static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private static Binding BindingOf(string operand)
    {
        if (operand[0] == '-')
        {
            return Binding.Sum;
        }

        return operand.Contains('/') ? Binding.Product : Binding.Operand;
    }

    private static string MemberOf(Expr node) => node.Step?.Member ?? node.Source?.Split('.')[1] ?? "";

    // Each sum has its own indices.
    private void NameOperands(Formula scope)
    {
        List<string> indices = [];
        int exponents = 0;
        foreach (var place in scope.PlacesAlongside)
        {
            if (place.Sign is not null)
            {
                Array.ForEach(place.Parts, NameOperands);
            }

            if (!place.IsOperand)
            {
                continue;
            }

            Expr[] nodes = [.. place.Nodes.Take(place.Shown)];
            if (Single(nodes) is { } single)
            {
                _operands[place] = single;
            }
            else if (Array.Find(nodes, node => MemberOf(node).Length > 0) is { } sample)
            {
                _operands[place] = Stem(sample, nodes) + IndexOf(MemberOf(sample), LetterFor(nodes, indices));
            }
            else
            {
                bool isExponent = nodes[0].Op == Op.Constant;
                _operands[place] = isExponent
                    ? ExponentLetters.Substring(exponents % ExponentLetters.Length, 1)
                    : "given_i";
                exponents++;
            }
        }
    }

    private static string LetterFor(Expr[] nodes, List<string> indices)
    {
        string members = string.Concat(nodes.Select(MemberOf));
        if (!indices.Contains(members) && nodes.All(node => Input.Find(MemberOf(node)) is not null))
        {
            indices.Add(members);
        }

        return ComponentIndices.Substring(Math.Max(0, indices.IndexOf(members)) % ComponentIndices.Length, 1);
    }

    // A number is called by its column, or by its block where the column is chosen.
    private static string Stem(Expr sample, Expr[] nodes)
    {
        if (sample.Source?.Split('.') is not { } path)
        {
            return sample.Step!.Notation.Symbol;
        }

        var columns = nodes.Select(node => node.Source?.Split('.').Last()).OfType<string>();
        return columns.All(column => column == path.Last()) ? path.Last() : path[0];
    }

    /// <summary>The text of an operand that is the same in all terms; null for any other.</summary>
    private string? Single(Expr[] nodes)
    {
        var first = nodes[0];
        if (first.Op == Op.Constant && first.Source is null)
        {
            if (first.Text?.Length > 0)
            {
                return first.Text;
            }

            return nodes.All(node => node.Source is null && node.Value == first.Value) ? Number(first.Value) : null;
        }

        if (nodes.Any(node => node != first))
        {
            return null;
        }

        return first.Source is null ? SymbolOf(first) : _numbers.Find(first.Source)!.Text;
    }

    private string Within(Formula part, Binding least)
    {
        var (text, binding) = Written(part);
        return binding < least ? $"({text})" : text;
    }

    private (string Text, Binding Binding) Written(Formula place)
    {
        if (place.IsOperand)
        {
            string text = _operands[place];
            return (text, BindingOf(text));
        }

        if (place.Sign is not null)
        {
            return (
                string.Join(" + ", place.Parts.Select(terms => $"{place.Sign} {Within(terms, Binding.Product)}")),
                Binding.Sum
            );
        }

        var (first, last) = (place.Parts[0], place.Parts.Last());
        (string, Binding) Infix(string sign, Binding binding, Binding right)
        {
            // A negative number in front is the sign of the whole.
            string left = first.IsOperand ? Of(first) : Within(first, binding);
            return (left + sign + Within(last, right), left[0] == '-' ? Binding.Sum : binding);
        }

        return place.Op switch
        {
            Op.Add => Infix(" + ", Binding.Sum, Binding.Sum),
            Op.Subtract => Infix(" - ", Binding.Sum, Binding.Product),
            Op.Multiply => Infix("·", Binding.Product, Binding.Product),
            Op.Divide => Infix(" / ", Binding.Product, Binding.Power),
            Op.Power => ($"{Within(first, Binding.Operand)}^{Within(last, Binding.Operand)}", Binding.Power),
            Op.Sqrt => ($"{Within(first, Binding.Operand)}^0.5", Binding.Power),
            Op.Cbrt => ($"{Within(first, Binding.Operand)}^(1/3)", Binding.Power),
            Op.Negate => ("-" + Within(first, Binding.Product), Binding.Sum),
            Op.Log => ($"ln({Of(first)})", Binding.Operand),
            Op.Select => ($"{Within(place.Parts[1], Binding.Sum)} if {Of(first)}, else {Of(last)}", Binding.Condition),
            Op.Less => Infix(" < ", Binding.Condition, Binding.Sum),
            Op.LessOrEqual => Infix(" ≤ ", Binding.Condition, Binding.Sum),
            Op.And => Infix(" and ", Binding.Condition, Binding.Condition),
            Op.Or => Infix(" or ", Binding.Condition, Binding.Condition),

            // It only spares the work where the term is zero anyway.
            Op.When => Written(last),
            _ => ($"{place.Op.ToString().ToLowerInvariant()}({Of(first)})", Binding.Operand),
        };
    }
}
