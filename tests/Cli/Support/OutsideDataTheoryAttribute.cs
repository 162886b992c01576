namespace GasStandards.Tests.Cli;

/// <summary>A test of the files in the folder that GASSTD_DATA names, skipped without it.</summary>
internal sealed class OutsideDataTheoryAttribute : TheoryAttribute
{
    public OutsideDataTheoryAttribute() => Skip = Directory.Exists(Folder) ? null : "GASSTD_DATA names no folder.";

    public static string? Folder => Environment.GetEnvironmentVariable("GASSTD_DATA");
}
