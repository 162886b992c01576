using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary>The method to compare with.</summary>
internal static class Reference
{
    public static CrossCheck Of(string method, double? tolerancePercent = null, List<Component>? components = null) =>
        BuiltInMethods.Find(method.ToLowerInvariant()) is { } builtIn
            ? new CrossCheck(builtIn.Edition.Id) { TolerancePercent = tolerancePercent, Components = components }
            : new CrossCheck(MethodArgument.ResolveTable(method))
            {
                TolerancePercent = tolerancePercent,
                Components = components,
            };
}
