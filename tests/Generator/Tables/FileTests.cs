using System.Text;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis.Text;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

/// <summary>Encodings, line ends, and the limits on a file's size.</summary>
public sealed class FileTests : IDisposable
{
    private static readonly TableSource Clean = Amendment(
        Gerg,
        "title: >-\n  Природный\n  газ\nlimits: {nitrogen: {max: 0.15}}"
    );
    private static readonly Encoding Windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    private readonly string _path = Path.GetTempFileName();

    public static TheoryData<string, string> Oversized =>
        new()
        {
            { "characters", "# " + new string('x', 1_000_000) },
            { "brackets", "title: " + new string('[', 500_000) },
            {
                "indentation",
                string.Concat(Enumerable.Range(0, 1000).Select(depth => new string(' ', depth) + "a:\n"))
            },
            {
                "aliases",
                "a0: &a0 [x, x]\n"
                    + string.Concat(
                        Enumerable
                            .Range(1, 12)
                            .Select(level =>
                                $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 9))}]\n"
                            )
                    )
            },
            {
                "nested aliases",
                "a0: &a0 [x]\n"
                    + string.Concat(Enumerable.Range(1, 100).Select(level => $"a{level}: &a{level} [*a{level - 1}]\n"))
            },
            {
                "entries",
                "limits:\n"
                    + string.Concat(
                        Enumerable
                            .Range(0, 5000)
                            .Select(index => $"  l{index}: {{of: pressure, max: 9, unit: MPa, clause: x}}\n")
                    )
            },
        };

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    public void A_file_as_Windows_saves_it_gives_the_same_code(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes(Clean.Text.ReplaceLineEndings(lineEnd)),
        ];
        Assert.Equal(Clean.Valid().Edition.Fingerprint, ReadFile(bytes).Table?.Edition.Fingerprint);
        Assert.Equal(
            Compiler.Generate(Clean).Files(),
            Compiler.Generate([new TableText(Clean.Path, SourceText.From(bytes, bytes.Length))]).Files()
        );
    }

    [Fact]
    public void Line_ends_and_a_byte_order_mark_do_not_move_a_fault()
    {
        byte[] bytes =
        [
            .. Encoding.UTF8.GetPreamble(),
            .. Encoding.UTF8.GetBytes(Clean.With("0.15", "0,15").Text.ReplaceLineEndings("\r\n")),
        ];
        Assert.Equal(new Position(_path, 7, 26, 4), Assert.Single(ReadFile(bytes).Diagnostics).Position);
    }

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_first_letter()
    {
        byte[] bytes = Windows1251.GetBytes(Clean.Text);
        Assert.StartsWith($"{_path}(5,3): error GAS026", Assert.Single(ReadFile(bytes).Diagnostics).ToString());

        var guessed = new TableText(Clean.Path, SourceText.From(bytes, bytes.Length, Encoding.Latin1));
        Assert.StartsWith(
            "amended.yaml(5,3): error GAS026",
            Assert.Single(Compiler.Generate([guessed]).Diagnostics).ToString()
        );
    }

    [Fact]
    public void UTF_16_without_a_mark_is_read_or_refused_but_never_passed_over()
    {
        byte[] bytes = Encoding.Unicode.GetBytes(Clean.Text);
        Assert.Equal(Clean.Valid().Edition.Fingerprint, ReadFile(bytes).Table?.Edition.Fingerprint);
        Assert.Equal(
            "GAS026",
            Assert
                .Single(
                    Compiler.Generate([new TableText(Clean.Path, SourceText.From(bytes, bytes.Length))]).Diagnostics
                )
                .Id
        );
    }

    [Fact]
    public void Other_YAML_of_a_project_is_left_alone()
    {
        var result = Compiler.Generate(
            new TableSource("pipeline.yml", "steps:\n  - script: [dotnet, test"),
            new TableSource("notes.txt", "format: 1")
        );
        Assert.Empty(result.Diagnostics);
        Assert.Empty(result.GeneratedSources);
    }

    [Theory]
    [MemberData(nameof(Oversized), DisableDiscoveryEnumeration = true)]
    public void A_file_beyond_a_limit_is_refused(string limit, string lines) =>
        Assert.Equal(
            (limit, "GAS002"),
            (limit, Assert.Single(Compiler.Generate(Amendment(Gerg, lines)).Diagnostics).Id)
        );

    [Fact]
    public void A_table_at_the_limit_of_entries_is_generated()
    {
        string rows = string.Concat(
            Enumerable
                .Range(12, 239)
                .Select(term => $"      {term}: [1e-{term}, {term % 3}, {term % 17}, {term % 19}]\n")
        );
        string limits = string.Concat(
            Enumerable
                .Range(0, 230)
                .Select(index => $"  l{index}: {{of: pressure, max: {index + 20}, unit: MPa, clause: x}}\n")
        );
        var result = Compiler.Generate(
            Amendment(
                Vnic,
                $"waive: a test\nlimits:\n{limits}coefficients:\n  viscosity:\n    count: 250\n    rows:\n{rows}"
            )
        );
        Assert.Empty(result.Diagnostics);
        Assert.NotEmpty(result.GeneratedSources);
    }

    [Fact]
    public void Bands_that_are_too_many_to_check_are_refused()
    {
        string[] quantities = ["methane", "ethane", "propane", "nitrogen", "helium", "argon"];
        string bands = string.Concat(
            quantities.SelectMany(quantity =>
                Enumerable
                    .Range(1, 40)
                    .Select(step =>
                        $"  {quantity}{step}: {{clause: x, percent: {{z: 1}}, where: {{{quantity}: {{max: {step}e-6}}, water: {{min: 0}}}}}}\n"
                    )
            )
        );
        bands += "  rest: {clause: x, percent: {z: 1}, where: {oxygen: {min: 0}}}";
        Assert.Equal(
            "GAS002",
            Assert.Single(Compiler.Generate(Amendment(Vnic, "uncertainty:\n" + bands)).Diagnostics).Id
        );
    }

    [Fact]
    public void Faults_stop_at_a_thousand()
    {
        string keys = string.Join(", ", Enumerable.Range(0, 100).Select(index => $"unknown{index}: 1"));
        string limits = string.Concat(Enumerable.Range(0, 100).Select(index => $"  l{index}: {{{keys}}}\n"));
        Assert.Equal(1000, TableReader.Read(Amendment(Gerg, "limits:\n" + limits)).Diagnostics.Count);
    }

    private TableResult ReadFile(byte[] bytes)
    {
        File.WriteAllBytes(_path, bytes);
        return TableReader.ReadFile(_path);
    }
}
