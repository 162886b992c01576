using System.Reflection;
using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>The names of a table's type, and the check that C# can take them.</summary>
internal static class GeneratedNames
{
    private const string RuntimeNamespace = nameof(GasStandards);
    private const string DefaultNamespace = RuntimeNamespace + ".Amendments";
    private const BindingFlags AnyMember =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    // What generated code declares or names without a qualifier, beside what it inherits and the equation's quantities.
    private static readonly string[] Words =
    [
        "At",
        "Column",
        "CubeRoot",
        "Describe",
        "EditionId",
        "Equation",
        "EvaluateInParallel",
        "Fingerprint",
        "Gas",
        "Lanes",
        "Method",
        "MultiplyAddEstimate",
        "Result",
        "SingleUse",
        "SlackDown",
        "SlackUp",
        "Slots",
        "SolveZ",
        "Table",
        "TryAt",
        "TryGas",
    ];

    private static readonly string[] WithoutState = ["Properties", "Uncertainty"];
    private static readonly string[] Prefixes = ["Calculate", "GasFrom", "TryCalculate", "TryGasFrom"];
    private static readonly string[] Suffixes = ["Vector", "Vector512"];

    public static string TypeOf(MapNode root)
    {
        string fromId = Names.Pascal(root.Text("id") ?? "");
        bool startsWithLetter = fromId.Length > 0 && char.IsLetter(fromId[0]);
        return root.Text("type") ?? (startsWithLetter ? fromId : "Edition" + fromId);
    }

    public static string NamespaceOf(MapNode root) => root.Text("namespace") ?? DefaultNamespace;

    public static void Check(MapNode root, Equation equation, Faults faults)
    {
        string type = TypeOf(root);
        var place = root["type"] ?? root["id"] ?? root;
        if (IsMember(type, equation))
        {
            faults.Add(
                TableRule.NameTaken,
                place,
                $"The generated type cannot be called {type}, since that name is kept for its members. "
                    + $"Write, say, 'type: {type}Edition'."
            );
        }

        string[] parts = [.. NamespaceOf(root).Split('.'), type];
        if (parts[0] == nameof(System))
        {
            faults.Add(
                TableRule.NameTaken,
                root["namespace"]!,
                "The namespace System belongs to .NET. Use your project's own."
            );
        }
        else if (parts[0] == RuntimeNamespace && IsOfRuntime(parts[1]))
        {
            faults.Add(
                TableRule.NameTaken,
                parts.Length == 2 ? place : root["namespace"]!,
                $"{RuntimeNamespace}.{parts[1]} is a part of the library. Use your project's own namespace."
            );
        }
    }

    private static bool IsMember(string name, Equation equation) =>
        Words.Contains(name)
        || (!equation.TakesState && WithoutState.Contains(name))
        || Prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
        || Suffixes.Any(suffix => name.EndsWith(suffix, StringComparison.Ordinal))
        || equation.GasQuantities.Any(quantity => Names.Pascal(quantity.Name) == name)
        || typeof(PreparedGas).GetMember(name, AnyMember).Length > 0;

    private static bool IsOfRuntime(string name) =>
        name == nameof(Kernels) || typeof(PreparedGas).Assembly.GetType($"{RuntimeNamespace}.{name}") is not null;
}
