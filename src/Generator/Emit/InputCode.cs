using GasStandards.Kernels;
using GasStandards.Model;
using GasStandards.Model.Equations;

namespace GasStandards.Generator.Emit;

/// <summary>How generated code reads the analysis called <c>inputs</c>.</summary>
internal static class InputCode
{
    public static string Read(GasInput input) =>
        input.Kind switch
        {
            GasInputKind.Value => $"Slots.Value(in inputs, {SlotOf(input.Input!)})",
            GasInputKind.IsGiven => $"Slots.Has(in inputs, {SlotOf(input.Input!)})",
            GasInputKind.IsByVolume => "inputs.IsByVolume",
            GasInputKind.HasReference => "inputs.ReferenceConditions is not null",
            GasInputKind.CombustionTemperature => "inputs.ReferenceConditions?.Combustion.Kelvin ?? 0.0",
            GasInputKind.MeteringTemperature => "inputs.ReferenceConditions?.Metering.Kelvin ?? 0.0",
            _ => "inputs.ReferenceConditions?.Pressure.Megapascals ?? 0.0",
        };

    public static string SlotOf(Input input) => "Slot." + Names.Pascal(input.Name);

    public static void WriteSlots(CodeWriter code, IEnumerable<Input> inputs)
    {
        var slots = inputs.OrderBy(Slots.Of);
        code.Comment("Where an analysis holds each input.");
        code.Block("private static class Slot", () =>
            code.Lines(
                slots.Select(each => $"public const int {Names.Pascal(each.Name)} = {Literals.Whole(Slots.Of(each))};")
            )
        );
    }
}
