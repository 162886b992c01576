using System.Text;
using GasStandards.Model.Tables;

namespace GasStandards.Tests.Cli;

public sealed class ProofreadCommandTests : IDisposable
{
    private static readonly string Retyped = Path.Combine(Repository.Root, "samples", "data", "retyped-virial.f90");

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Ids => [.. BuiltInTables.Ids];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void The_slips_in_a_folder_are_named_and_binary_files_skipped(string encoding)
    {
        _scratch.Write(
            "virial.f90",
            Encoding.GetEncoding(encoding).GetBytes(File.ReadAllText(Retyped).ReplaceLineEndings("\r\n"))
        );
        _scratch.Write("virial.o", [0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 0, 1, 2, 3, 4]);

        var run = Tool.Run("proofread", "sgerg88", _scratch.Folder, "--format", "json");

        var findings = run.Json.GetProperty("findings").EnumerateArray();
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            [
                "5 exponent_sign second_virial.H1.b2",
                "9 sign second_virial.33.b2",
                "8 transposition second_virial.22.b2",
                "10 integer_division ",
            ],
            findings.Select(found =>
                $"{found.GetProperty("line")} {found.GetProperty("kind")} {found.GetProperty("coefficient")}"
            )
        );
        Assert.EndsWith("virial.o", Assert.Single(run.Json.GetProperty("skipped").EnumerateArray()).GetString());
    }

    [Fact]
    public void Gross_faults_are_named_by_their_place()
    {
        string source = Path.Combine(Repository.Root, "samples", "data", "retyped-virials.js");

        var run = Tool.Run("proofread", "sgerg88", source, "--format", "json");

        var findings = run.Json.GetProperty("findings").EnumerateArray();
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            ["13 misplaced third_virial.H1.c1", "15 missing third_virial.222.c1", "9 different second_virial.55.b1"],
            findings
                .Select(found =>
                    $"{found.GetProperty("line")} {found.GetProperty("kind")} {found.GetProperty("coefficient")}"
                )
                .Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Our_own_generated_code_is_clean_in_every_language(string id) =>
        Assert.All(["csharp", "c", "python", "javascript"], language =>
        {
            Tool.Run("generate", id, "-o", _scratch.PathOf(language), "--language", language);

            var run = Tool.Run("proofread", id, _scratch.PathOf(language));

            Assert.True(run.ExitCode == 0, run.Output);
        });

    [Fact]
    public void Another_method_is_not_found_and_the_right_one_is_named()
    {
        Tool.Run("generate", "gerg91", "-o", _scratch.Folder);

        var run = Tool.Run("proofread", "lng", _scratch.Folder);

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("Not found", run.Output);
        Assert.Contains("fits best is gost-30319.2-2015", run.Output);
    }

    [Fact]
    public void A_path_that_does_not_exist_is_a_wrong_call() =>
        Assert.Equal(2, Tool.Run("proofread", "sgerg88", Retyped, _scratch.PathOf("missing.c")).ExitCode);
}
