using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>The ways to write a step's formula wrongly in one place, read off the formula itself.</summary>
internal sealed class Miswritings(Table table, StepNodes step)
{
    // A larger sum takes too long to compute again for each of its many places.
    private const int MostTerms = 1000;

    private static readonly double[] Counts = [2, 3, 4, 6];

    private readonly OpenProgram _program = OpenProgram.Of(table);
    private readonly Formula _formula = step.Formula;
    private readonly bool _isEnergy =
        step.Dependence.HasFlag(Dependence.Pressure) && OpenProgram.Of(table).IsDifferentiated(step);

    /// <summary>A lost factor or term, another sign, root or mean.</summary>
    public IEnumerable<OtherFormula> OfOperations =>
        Places.Select(each => each.Place).Where(place => !IsOfEnergy(place)).SelectMany(OtherOperations);

    /// <summary>Another variable, column or number. There are many more of these, so each is less likely.</summary>
    public IEnumerable<OtherFormula> OfOperands =>
        Places.Where(each => each.Place.IsOperand).SelectMany(each => OtherOperands(each.Scope, each.Place));

    /// <summary>Each place, and the formula or the term of a sum that it is in.</summary>
    private IEnumerable<(Formula Scope, Formula Place)> Places
    {
        get
        {
            var terms = _formula.Places.Where(place => place.Sign is not null).SelectMany(sum => sum.Parts);
            var scopes = step.IsIterated ? [] : terms.Prepend(_formula);
            return scopes.SelectMany(scope => scope.PlacesAlongside, (scope, place) => (scope, place));
        }
    }

    private string Title => $"In {Wording.Title(step.Step)},";

    private Graph Graph => _program.Formulas.Graph;

    private static bool IsLiteral(Formula place) => place.Nodes.All(node => node is { Op: Op.Constant, Source: null });

    private static Expr? NumberIn(Formula place) => Array.Find(place.Nodes, node => node.Source is not null);

    private static string RowOf(string path) => path[..(path.LastIndexOf('.') + 1)];

    private static string? ColumnOf(Expr? number) => number?.Source!.Split('.')[^1];

    private string TextOf(Formula place) => step.Text.Of(place);

    private Expr Number(double value) => Expr.LooseNumber(Graph, value);

    // A change there would not reach the derivatives, which are all that the results read.
    private bool IsOfEnergy(Formula place) => _isEnergy && place.Nodes.Length > 1;

    private OtherFormula Wrong(string id, string what, Formula place, Func<int, Expr> other)
    {
        var changes = step.OfFormula.Zip(_formula.With(place, other), Change.To);
        return new OtherFormula(id, $"{Title} {what}.", [.. changes]);
    }

    /// <summary>The largest product or power that a place is in, which tells it from others like it.</summary>
    private string Around(Formula scope, Formula place)
    {
        bool IsProductAround(Formula outer) =>
            outer.Op is Op.Multiply or Op.Divide or Op.Power && outer.Places.Contains(place);
        bool IsSumAround(Formula outer) => outer.Op is Op.Add or Op.Subtract && outer.Places.Contains(place);

        var term = scope.PlacesAlongside.FirstOrDefault(outer =>
            IsProductAround(outer) && !outer.Places.Any(IsSumAround)
        );
        return term is null ? "it has" : $"the term {TextOf(term)} has";
    }

    private IEnumerable<OtherFormula> OtherOperands(Formula scope, Formula place)
    {
        OtherFormula Taking(string id, string text, Func<int, Expr> other) =>
            Wrong(id, $"{Around(scope, place)} {text} in place of {TextOf(place)}", place, other);

        if (NumberIn(place) is { } number)
        {
            if (_program.Formulas.IsExponent(table.Numbers.Find(number.Source!)!) && place.Nodes.Length > MostTerms)
            {
                yield break;
            }

            foreach (var (text, others) in OtherColumns(place, number))
            {
                string what = $"{Title} {Around(scope, place)} {text} in place of {TextOf(place)}.";
                var ofTable = place.Nodes.Zip(others, (own, other) => new Change(own, other.Value)).Distinct();
                yield return IsOfEnergy(place)
                    ? new("wrong_column", what, [.. ofTable])
                    : Taking("wrong_column", text, index => others[index]);
            }
        }

        if (IsOfEnergy(place))
        {
            yield break;
        }

        if (IsLiteral(place))
        {
            bool isCount =
                place.Nodes.All(node => node.Value == place.Nodes[0].Value) && Counts.Contains(place.Nodes[0].Value);
            foreach (double count in Counts.Where(count => isCount && count != place.Nodes[0].Value))
            {
                yield return Taking("wrong_number", Wording.Number(count), _ => Number(count));
            }

            yield break;
        }

        var variables = Siblings(scope, place).Concat(NumberIn(place) is null ? Variables(scope, place) : []);
        foreach (
            var (text, others) in variables.DistinctBy(other => other.Text).Where(other => other.Text != TextOf(place))
        )
        {
            yield return Taking("wrong_variable", text, index => others[index]);
        }
    }

    private IEnumerable<(string Text, Expr[] Nodes)> OtherColumns(Formula place, Expr number)
    {
        string row = RowOf(number.Source!);
        bool isOneColumn = place.Nodes.All(node => node.Source is null || ColumnOf(node) == ColumnOf(number));
        bool isSingle = place.Nodes.All(node => node == number);
        var neighbours = table.Coefficients.Where(other => RowOf(other.Path) == row);
        foreach (var neighbour in neighbours.Where(other => !isOneColumn || other.Path != number.Source))
        {
            string column = neighbour.Path[row.Length..];
            Expr Beside(Expr node) =>
                node.Source is null ? node : Number(table.Numbers.Find(RowOf(node.Source) + column)?.Value ?? 0);
            string text = isSingle ? $"{neighbour.Text}, which is {neighbour.Path}," : $"the column {column}";
            yield return (text, Array.ConvertAll(place.Nodes, Beside));
        }
    }

    /// <summary>The other operands of the same formula or term. For a number, those of its column.</summary>
    private IEnumerable<(string Text, Expr[] Nodes)> Siblings(Formula scope, Formula place)
    {
        var operands = scope.PlacesAlongside.Where(other => other.IsOperand && !IsLiteral(other));
        return operands
            .Where(other => ColumnOf(NumberIn(other)) == ColumnOf(NumberIn(place)))
            .Select(other => (TextOf(other), other.Nodes));
    }

    /// <summary>The inputs and the earlier steps that could stand in a place.</summary>
    private IEnumerable<(string Text, Expr[] Nodes)> Variables(Formula scope, Formula place)
    {
        if (place.Nodes[0].Step is { Member.Length: > 0 } own)
        {
            foreach (var family in _program.Steps.TakeWhile(earlier => earlier != step))
            {
                var members = family.Own.ToDictionary(node => node.Step!.Member);
                Expr Beside(Expr node) => members.GetValueOrDefault(node.Step?.Member ?? "") ?? Number(0);
                bool isKnown = family.Own[0].Stage <= step.Own[0].Stage;
                if (isKnown && members.ContainsKey(own.Member) && family.Notation != own.Notation)
                {
                    yield return (family.Step.Symbol, Array.ConvertAll(place.Nodes, Beside));
                }
            }
        }

        // Another index, as ψ4 for ψ1.
        var indexed = _program.Steps.Where(other => other.IsListed && other.Own.Contains(place.Nodes[0]));
        foreach (var member in indexed.SelectMany(other => other.Own).Where(_ => place.Nodes.Length == 1))
        {
            yield return (FormulaText.SymbolOf(member), [member]);
        }

        if (scope != _formula)
        {
            yield break;
        }

        var formulas = _program.Formulas;
        var ofGas = formulas
            .GasInputs.Where(input => !input.Key.IsFlag && table.Edition.Composition is null)
            .Select(input => input.Value);
        Expr[] inputs = [formulas.Pressure, formulas.Temperature, .. ofGas];
        foreach (var other in step.OfFormula[0].Step!.Earlier.Concat(inputs))
        {
            // At another state, a step has another node.
            Expr? For(Expr reader)
            {
                var there = other.Step is null
                    ? other
                    : Array.Find(reader.Step!.Earlier, earlier => earlier.Step!.Notation == other.Step.Notation);
                bool isAtHand = there?.Stage <= reader.Stage && (there.Scope is null || there.Scope == reader.Scope);
                return isAtHand ? there : null;
            }

            if (For(step.OfFormula[0]) is not null && other.Step?.Notation.Name != step.Notation.Name)
            {
                var nodes = step.OfFormula.Select((reader, index) => For(reader) ?? place.Nodes[index]);
                yield return (FormulaText.SymbolOf(other), [.. nodes]);
            }
        }
    }

    private IEnumerable<OtherFormula> OtherOperations(Formula place)
    {
        if (place.IsOperand || place.Sign is not null)
        {
            yield break;
        }

        var (first, last) = (place.Parts[0], place.Parts[^1]);
        OtherFormula Only(string id, Formula kept, string what) => Wrong(id, what, place, index => kept.Nodes[index]);
        OtherFormula As(string id, Op op, string what) =>
            Wrong(id, what, place, index => Expr.Loose(op, [.. place.Parts.Select(part => part.Nodes[index])]));

        string text = TextOf(place);
        if (place.Op is Op.Multiply or Op.Divide)
        {
            yield return Only("lost_factor", first, $"{text} has lost {TextOf(last)}");
            yield return place.Op == Op.Divide
                ? As("wrong_operation", Op.Multiply, $"{text} multiplies in place of dividing")
                : Only("lost_factor", last, $"{text} has lost {TextOf(first)}");
        }

        // A program's loop may skip the components that a gas lacks.
        foreach (var fraction in place.Parts.Where(part => place.Op == Op.Multiply && part.Nodes[0].IsFraction))
        {
            var kept = fraction == first ? last : first;
            Expr IsPresent(int index) => Expr.Loose(Op.Less, Number(0), fraction.Nodes[index]);
            yield return Wrong("lost_factor", $"{text} has lost {TextOf(fraction)}", place, index =>
                Expr.Loose(Op.When, IsPresent(index), kept.Nodes[index])
            );
        }

        if (place.Op == Op.Divide && first.IsOperand)
        {
            yield return Wrong("lost_factor", $"{text} has lost {TextOf(first)}", place, index =>
                Expr.Loose(Op.Divide, Number(1), last.Nodes[index])
            );
        }

        if (place.Op is Op.Add or Op.Subtract)
        {
            var opposite = place.Op == Op.Add ? Op.Subtract : Op.Add;
            yield return Only("term_left_out", first, $"the term {TextOf(last)} is left out");
            yield return As("wrong_operation", opposite, $"the term {TextOf(last)} has the other sign");
            if (place.Op == Op.Add)
            {
                yield return Only("term_left_out", last, $"{TextOf(first)} is left out");
            }
        }

        if (place.Op is Op.Power or Op.Sqrt or Op.Cbrt)
        {
            yield return Only("lost_factor", first, $"{text} has lost its exponent");
        }

        if (place.Op is Op.Sqrt or Op.Cbrt || (place.Op == Op.Power && last.Nodes[0].Value is > 0 and < 1))
        {
            string isOne = $"{text} is 1, as a division of whole numbers makes the exponent zero";
            yield return Wrong("zero_exponent", isOne, place, _ => Number(1));
            var (other, kind) = place.Op == Op.Sqrt ? (Op.Cbrt, "cube") : (Op.Sqrt, "square");
            yield return Wrong("wrong_operation", $"{text} has a {kind} root", place, index =>
                Expr.Loose(other, first.Nodes[index])
            );
        }

        foreach (var other in OtherMeans(place))
        {
            yield return other;
        }
    }

    /// <summary>A mean of two components' values, taken by another of the usual rules.</summary>
    private IEnumerable<OtherFormula> OtherMeans(Formula place)
    {
        static bool IsOfOneComponent(Formula part) =>
            part.Places.Count(inner => inner.IsOperand && !IsLiteral(inner)) == 1;
        static IEnumerable<Formula> Sides(Formula part) =>
            part.Op is Op.Cbrt or Op.Sqrt || !IsOfOneComponent(part) ? part.Parts.SelectMany(Sides) : [part];

        var sides = Sides(place).ToList();
        if (place.Op is not (Op.Power or Op.Sqrt or Op.Divide) || place.Shown == 1 || sides.Count != 2)
        {
            yield break;
        }

        var (first, second) = (sides[0], sides[1]);

        Expr Half(Expr one, Expr other) => Expr.Loose(Op.Divide, Expr.Loose(Op.Add, one, other), Number(2));
        Expr Root(Expr value) => Expr.Loose(Op.Cbrt, value);
        Dictionary<string, Func<Expr, Expr, Expr>> means = new()
        {
            ["a plain mean"] = Half,
            ["a geometric mean"] = (one, other) => Expr.Loose(Op.Sqrt, Expr.Loose(Op.Multiply, one, other)),
            ["the mean of the cube roots, cubed"] = (one, other) =>
                Expr.Loose(Op.Power, Half(Root(one), Root(other)), Number(3)),
        };
        foreach (var (name, mean) in means)
        {
            yield return Wrong("wrong_mixing_rule", $"it has {name} in place of {TextOf(place)}", place, index =>
                mean(first.Nodes[index], second.Nodes[index])
            );
        }
    }
}
