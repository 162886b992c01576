namespace GasStandards.Tests.Cli;

/// <summary>Inputs of the standards' printed examples.</summary>
internal static class Printed
{
    /// <summary>Gas 1 of GOST R 8.769-2011 table C.1.</summary>
    public static readonly string[] Gas1 = ["calorific_value=40.66", "relative_density=0.581", "carbon_dioxide=0.006"];

    /// <summary>Table C.2, at 60 bar and -3.15 °C.</summary>
    public const double Gas1Z = 0.84084;

    /// <summary>Half a unit of that table's last digit.</summary>
    public const double Tolerance = 5e-6;

    public static string Sample(string name) => Path.Combine(Repository.Root, "samples", "data", name);

    /// <summary>A made-up file of the kind that laboratories and archives write.</summary>
    public static string Fixture(string name) => Path.Combine(Repository.Root, "tests", "Cli", "Files", name);

    /// <summary>The text of a small file that stands for one kind of layout or wording.</summary>
    public static string Kind(string name) => File.ReadAllText(Fixture("Kinds/" + name));

    /// <summary>Runs SGERG-88 for gas 1 on a piped file of states.</summary>
    public static ToolResult Gas1On(string file, params string[] options) =>
        Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1, .. options]);

    public static ToolResult Gas1At(params string[] arguments) => Tool.Run(["calc", "sgerg88", .. Gas1, .. arguments]);
}
