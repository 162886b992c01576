using GasStandards.Model.Tables;

namespace GasStandards.Tests.Generator;

/// <summary>Tables to start from, and the edits that tests make to them.</summary>
internal static class Samples
{
    public const string Sgerg = "gost-r-8.769-2011";
    public const string Gerg = "gost-30319.2-2015";
    public const string Vnic = "gost-30319.3-96";
    public const string Lng = "gost-r-56851-2016";

    /// <summary>The tables that take seconds to generate, so that only a few tests can draw them.</summary>
    public static string[] LargeIds { get; } = ["aga8-detail-2017", "gerg-2008", "iso-6976-2016"];

    public static string[] SmallIds { get; } = [.. BuiltInTables.Ids.Except(LargeIds)];

    public static TheoryData<string> Ids => [.. BuiltInTables.Ids];

    public static TheoryData<string> OnePerEquation => [Sgerg, Gerg, Vnic, Lng];

    /// <summary>Set GASSTD_ACCEPT=1 to write the snapshots and the JSON schema anew.</summary>
    public static bool Accepts => Environment.GetEnvironmentVariable("GASSTD_ACCEPT") == "1";

    public static TableSource BuiltIn(string id) => BuiltInTables.Source(id)!;

    /// <summary>A file whose own lines start at line 4.</summary>
    public static TableSource Amendment(string extends, string lines = "", string id = "amended") =>
        new(id + ".yaml", $"format: 1\nid: {id}\nextends: {extends}\n{lines}\n");

    public static TableSource At(this TableSource source, string path) => source with { Path = path };

    /// <summary>The table with the first occurrence of a text replaced.</summary>
    public static TableSource With(this TableSource source, string old, string replacement)
    {
        int start = source.Text.IndexOf(old, StringComparison.Ordinal);
        Assert.True(start >= 0, $"{source.Path} has no '{old}'.");
        return source with { Text = source.Text.Remove(start, old.Length).Insert(start, replacement) };
    }

    public static Table Valid(this TableSource source)
    {
        var result = TableReader.Read(source);
        return result.Table ?? throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
    }
}
