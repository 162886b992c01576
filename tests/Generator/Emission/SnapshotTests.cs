using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

/// <summary>
/// The emitted code, for review. After a change on purpose, run these tests once with GASSTD_ACCEPT=1 and read the
/// diff.
/// </summary>
public class SnapshotTests
{
    static SnapshotTests() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task The_shortest_method_in_full() => Snapshot(Gerg, _ => true);

    // The other files of each method are the same graph in other words.
    [Fact]
    public Task The_scalar_equation_of_SGERG() => Snapshot(Sgerg, IsScalarEquation);

    [Fact]
    public Task The_scalar_equation_of_VNIC() => Snapshot(Vnic, IsScalarEquation);

    [Fact]
    public Task The_scalar_equation_of_LNG() => Snapshot(Lng, IsScalarEquation);

    private static bool IsScalarEquation(string name) => name.EndsWith(".Equation.g.cs", StringComparison.Ordinal);

    private static Task Snapshot(string id, Func<string, bool> isShown)
    {
        var settings = new VerifySettings();
        settings.UseDirectory("../Snapshots");
        settings.UseFileName(id);
        settings.DisableDiff();
        settings.IgnoreGeneratedResult(source => !isShown(source.HintName));

        // Any edit of a table changes its fingerprint, which has tests of its own.
        settings.ScrubLinesContaining(StringComparison.Ordinal, "string Fingerprint =>");
        if (Accepts)
        {
            settings.AutoVerify();
        }

        return Verify(Compiler.Driver(new TableText(BuiltIn(id))).RunGenerators(Compiler.Consumer), settings);
    }
}
