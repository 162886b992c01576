using System.Diagnostics;
using System.Text;

namespace GasStandards.Tests.Cli.Export;

/// <summary>The compilers and interpreters that the exported modules need.</summary>
internal static class Programs
{
    /// <summary>
    /// Why a test is skipped; null if it can run. With GASSTD_SKIP_NONE=1 it runs anyway, and fails.
    /// </summary>
    public static string? Lacking(string[] programs)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        bool IsInstalled(string name) => folders.Any(folder => File.Exists(Path.Combine(folder, name)));

        string? missing = programs.FirstOrDefault(name => !IsInstalled(name));
        bool maySkip = Environment.GetEnvironmentVariable("GASSTD_SKIP_NONE") != "1";
        return missing is not null && maySkip ? $"{missing} is not installed." : null;
    }

    /// <summary>The output of a command that must succeed without a word on standard error.</summary>
    public static string Run(string folder, string command, string input = "")
    {
        string[] words = command.Split(' ');
        string program = words[0].StartsWith('.') ? Path.Combine(folder, words[0]) : words[0];
        var start = new ProcessStartInfo(program, words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && error.Result.Length == 0, $"{command}\n{error.Result}");
        return output.Result;
    }
}

/// <summary>A test that is skipped unless some programs are installed.</summary>
internal sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params string[] programs) => Skip = Programs.Lacking(programs);
}

/// <inheritdoc cref="TheoryWithAttribute"/>
internal sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] programs) => Skip = Programs.Lacking(programs);
}
