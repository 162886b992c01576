using System.Collections.Concurrent;
using System.Reflection;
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

/// <summary>Maps the members of a record to the keys of a table. A member is a number or a component.</summary>
internal static class Records
{
    private static readonly ConcurrentDictionary<Type, Member[]> Members = new();

    public static IEnumerable<string> Keys(Type record) => MembersOf(record).Select(member => member.Key);

    /// <summary>The shape of a row whose cells are a record's members.</summary>
    public static RowShape Row<T>(ChoiceShape? components = null)
    {
        Shape ShapeOf(Member member) =>
            member.IsComponent ? components! : CommonShapes.Number with { MayBeBlank = member.MayBeBlank };

        return new([.. MembersOf(typeof(T)).Select(ShapeOf)]);
    }

    /// <summary>Fills a record from a block, or from one of its rows.</summary>
    public static T Read<T>(Formulas formulas, string block, string? row = null)
    {
        object ValueOf(Member member)
        {
            if (member.IsComponent)
            {
                return Input.Find(formulas.Numbers.Word(block, row!, member.Key))!;
            }

            var number = formulas.Numbers.Find(row is null ? $"{block}.{member.Key}" : $"{block}.{row}.{member.Key}");
            return number is null ? formulas.Graph.Unlisted(0) : formulas.Number(number, member.IsStructural);
        }

        return (T)typeof(T).GetConstructors()[0].Invoke([.. MembersOf(typeof(T)).Select(ValueOf)]);
    }

    private static Member[] MembersOf(Type record) =>
        Members.GetOrAdd(record, type => [.. type.GetConstructors()[0].GetParameters().Select(Describe)]);

    private static Member Describe(ParameterInfo parameter) =>
        new(
            parameter.GetCustomAttribute<KeyAttribute>()?.Key ?? Names.Snake(parameter.Name),
            parameter.ParameterType == typeof(Component),
            parameter.IsDefined(typeof(StructuralAttribute)),
            parameter.IsDefined(typeof(MayBeBlankAttribute))
        );

    private sealed record Member(string Key, bool IsComponent, bool IsStructural, bool MayBeBlank);
}
