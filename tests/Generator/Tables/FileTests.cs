using System.Text;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

/// <summary>Encodings and line ends.</summary>
public sealed class FileTests : IDisposable
{
    private static readonly TableSource Clean = Amendment(
        Gerg,
        "title: >-\n  Природный\n  газ\nlimits: {nitrogen: {max: 0.15}}"
    );
    private static readonly Encoding Windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    private readonly string _path = Path.GetTempFileName();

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
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        byte[] bytes = [.. mark, .. encoding.GetBytes(Clean.Text.ReplaceLineEndings(lineEnd))];
        Assert.Equal(Clean.Valid().Edition.Fingerprint, ReadFile(bytes).Table?.Edition.Fingerprint);
        Assert.Equal(Compiler.Generate(Clean).Files(), Generate(bytes).Files());
    }

    [Fact]
    public void Line_ends_and_a_byte_order_mark_do_not_move_a_fault()
    {
        string text = Clean.With("0.15", "0,15").Text.ReplaceLineEndings("\r\n");
        byte[] bytes = [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
        Assert.Equal(new Position(_path, 7, 26, 4), Assert.Single(ReadFile(bytes).Diagnostics).Position);
    }

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_first_letter()
    {
        byte[] bytes = Windows1251.GetBytes(Clean.Text);
        Assert.StartsWith($"{_path}(5,3): error GAS026", Assert.Single(ReadFile(bytes).Diagnostics).ToString());

        var fault = Assert.Single(Generate(bytes, guessed: Encoding.Latin1).Diagnostics);
        Assert.StartsWith("amended.yaml(5,3): error GAS026", fault.ToString());
    }

    [Fact]
    public void UTF_16_without_a_mark_is_read_or_refused_but_never_passed_over()
    {
        byte[] bytes = Encoding.Unicode.GetBytes(Clean.Text);
        Assert.Equal(Clean.Valid().Edition.Fingerprint, ReadFile(bytes).Table?.Edition.Fingerprint);
        Assert.Equal("GAS026", Assert.Single(Generate(bytes).Diagnostics).Id);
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

    private static GeneratorRunResult Generate(byte[] bytes, Encoding? guessed = null) =>
        Compiler.Generate([new TableText(Clean.Path, SourceText.From(bytes, bytes.Length, guessed))]);

    private TableResult ReadFile(byte[] bytes)
    {
        File.WriteAllBytes(_path, bytes);
        return TableReader.ReadFile(_path);
    }
}
