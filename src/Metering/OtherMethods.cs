namespace GasStandards.Metering;

/// <summary>Finds the built-in methods that give a result for an input, by trying them.</summary>
internal sealed class OtherMethods
{
    private readonly List<PreparedGas> _gases = [];

    public OtherMethods(Edition refusing, GasAnalysis given, GasOptions options)
    {
        // An edition without an alias is an older or a foreign printing of one that has it.
        var others = BuiltInMethods.All.Where(method =>
            method.Edition is { Alias: not null, TakesState: true } && method.Edition.Id != refusing.Id
        );
        bool isComposition = refusing.Composition is not null || Calorimetry.IsComposition(given, options);
        var inRange = options with { Extrapolate = false };
        foreach (var method in others)
        {
            bool hasInputs = method.Edition.Composition is null && MethodInputs.Suffices(method.Edition, given);
            var inputs = isComposition || hasInputs ? new MethodInputs(method.Edition, given, inRange) : null;

            // A method that would take part of the gas for something else does not cover it.
            if (
                inputs is not null
                && inputs.Findings.TrueForAll(finding => finding.Quantity == "sum" && finding.Status != Status.Refused)
            )
            {
                _gases.Add(method.Prepare(inputs.Analysis, inRange));
            }
        }

        _gases.RemoveAll(gas => gas.Status == Status.Refused);
    }

    public List<Edition> Covering(Pressure pressure, Temperature temperature) =>
        [
            .. _gases
                .Where(gas => !double.IsNaN(gas.ValueAt(GasProperty.Z, pressure, temperature)))
                .Select(gas => gas.Edition),
        ];
}
