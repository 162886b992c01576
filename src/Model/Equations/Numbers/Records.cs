using System.Collections.Concurrent;
using System.Reflection;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations;

/// <summary>Marks a number that shapes the graph, such as an exponent.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class StructuralAttribute : Attribute;

/// <summary>Marks a cell that may be <c>~</c>, and is then zero.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class MayBeBlankAttribute : Attribute;

/// <summary>Gives a member's key in the table, where that is not its name in snake case.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class KeyAttribute(string key) : Attribute
{
    public string Key { get; } = key;
}

/// <summary>Maps the members of a record to the keys of a table. A member is a number, a component, or a row.</summary>
internal static class Records
{
    private static readonly ConcurrentDictionary<Type, Member[]> Members = new();

    public static IEnumerable<string> Keys(Type record) => MembersOf(record).Select(member => member.Key);

    public static Type FirstMemberType(Type record) => MembersOf(record)[0].Type;

    public static Column[] Columns(Type record, ChoiceShape? components = null)
    {
        Shape ShapeOf(Member member) =>
            member.Type == typeof(Component) ? components! : BlockShapes.Number with { MayBeBlank = member.MayBeBlank };

        return [.. MembersOf(record).Select(member => new Column(member.Key, ShapeOf(member)))];
    }

    /// <summary>Fills a record from a block, or from one of its rows.</summary>
    public static object Read(Type record, Formulas formulas, string block, string? row = null)
    {
        object ValueOf(Member member)
        {
            if (member.Type == typeof(Component))
            {
                return Input.Find(formulas.Numbers.Word(block, row!, member.Key))!;
            }

            if (member.Type != typeof(Expr))
            {
                return Read(member.Type, formulas, block, member.Key);
            }

            var number = formulas.Numbers.Find(row is null ? $"{block}.{member.Key}" : $"{block}.{row}.{member.Key}");
            return number is null ? formulas.Graph.Zero : formulas.Number(number, member.IsStructural);
        }

        return record.GetConstructors()[0].Invoke([.. MembersOf(record).Select(ValueOf)]);
    }

    private static Member[] MembersOf(Type record) =>
        Members.GetOrAdd(record, type => [.. type.GetConstructors()[0].GetParameters().Select(Describe)]);

    private static Member Describe(ParameterInfo parameter) =>
        new(
            parameter.GetCustomAttribute<KeyAttribute>()?.Key ?? Names.Snake(parameter.Name),
            parameter.ParameterType,
            parameter.IsDefined(typeof(StructuralAttribute)),
            parameter.IsDefined(typeof(MayBeBlankAttribute))
        );

    private sealed record Member(string Key, Type Type, bool IsStructural, bool MayBeBlank);
}
