using GasStandards.Model.Tables;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

/// <summary>The limits on the size of a table.</summary>
public class SizeTests
{
    private const string TooLarge = "GAS002";

    private static readonly Dictionary<string, string> Oversized = new()
    {
        ["characters"] = "# " + new string('x', 1_000_000),
        ["brackets"] = "title: " + new string('[', 500_000),
        ["indentation"] = Lines(0, 1000, depth => new string(' ', depth) + "a:"),
        ["aliases"] = "a0: &a0 [x, x]\n" + Lines(1, 12, level => Aliases(level, count: 9)),
        ["nested aliases"] = "a0: &a0 [x]\n" + Lines(1, 100, level => Aliases(level, count: 1)),
        ["entries"] = "limits:\n" + Lines(0, 5000, index => PressureLimit(index, max: 9)),
    };

    public static TheoryData<string> Limits => [.. Oversized.Keys];

    [Theory]
    [MemberData(nameof(Limits))]
    public void A_file_beyond_a_limit_is_refused(string limit) =>
        Assert.Equal(TooLarge, Assert.Single(Compiler.Generate(Amendment(Gerg, Oversized[limit])).Diagnostics).Id);

    [Fact]
    public void A_table_at_the_limit_of_entries_is_generated()
    {
        string rows = Lines(12, 239, term => $"      {term}: [1e-{term}, {term % 3}, {term % 17}, {term % 19}]");
        string limits = Lines(0, 230, index => PressureLimit(index, max: index + 20));
        string lines = $"waive: a test\nlimits:\n{limits}coefficients:\n  viscosity:\n    count: 250\n    rows:\n";
        var result = Compiler.Generate(Amendment(Vnic, lines + rows));
        Assert.Empty(result.Diagnostics);
        Assert.NotEmpty(result.GeneratedSources);
    }

    [Fact]
    public void Bands_that_are_too_many_to_check_are_refused()
    {
        static string Band(string name, string where) =>
            $$$"""  {{{name}}}: {clause: x, percent: {z: 1}, where: { {{{where}}} }}""";
        static string BandsOf(string quantity) =>
            Lines(1, 40, step => Band($"{quantity}{step}", $"{quantity}: {{max: {step}e-6}}, water: {{min: 0}}"));

        string[] quantities = ["methane", "ethane", "propane", "nitrogen", "helium", "argon"];
        string bands = string.Concat(quantities.Select(BandsOf)) + Band("rest", "oxygen: {min: 0}");
        var result = Compiler.Generate(Amendment(Vnic, "uncertainty:\n" + bands));
        Assert.Equal(TooLarge, Assert.Single(result.Diagnostics).Id);
    }

    [Fact]
    public void Faults_stop_at_a_thousand()
    {
        string keys = string.Join(", ", Enumerable.Range(0, 100).Select(index => $"unknown{index}: 1"));
        string limits = Lines(0, 100, index => $"  l{index}: {{{keys}}}");
        Assert.Equal(1000, TableReader.Read(Amendment(Gerg, "limits:\n" + limits)).Diagnostics.Count);
    }

    private static string Lines(int first, int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(first, count).Select(number => line(number) + "\n"));

    private static string PressureLimit(int index, int max) =>
        $"  l{index}: {{of: pressure, max: {max}, unit: MPa, clause: x}}";

    private static string Aliases(int level, int count) =>
        $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", count))}]";
}
