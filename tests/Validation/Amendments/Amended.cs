using GasStandards.Model.Tables;

namespace GasStandards.Tests.Validation.Amendments;

internal static class Amended
{
    public static TheoryData<string> Ids => [.. BuiltInTables.Ids];

    public static Table Of(string id, string lines)
    {
        var result = TableReader.Read(
            new TableSource("amended.yaml", $"format: 1\nid: amended\nextends: {id}\n{lines}")
        );
        return result.Table ?? throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
    }
}
