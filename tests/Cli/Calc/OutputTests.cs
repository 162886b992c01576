using System.Text;
using GasStandards.Cli;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public sealed class OutputTests : IDisposable
{
    private static readonly string LongFile =
        "p [bar],t [C]\n" + string.Concat(Enumerable.Repeat("60,-3.15\n", 60_000));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_input_itself_may_be_the_target()
    {
        string path = _scratch.Write("archive.csv", LongFile);

        Assert.Equal(0, Gas1At(path, "-o", path).ExitCode);
        Assert.Equal(
            60_000,
            File.ReadLines(path).Count(line => line.StartsWith("60,-3.15,0.8408", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_failure_late_in_the_input_leaves_the_target_as_it_was()
    {
        string target = _scratch.Write("out.csv", "old");

        Gas1On(LongFile + "60,\"0\n60,0\n", "-o", target).AssertStopped("line 60002");
        AssertUntouched(target);
    }

    [Fact]
    public void A_full_disk_leaves_the_target_as_it_was()
    {
        string target = _scratch.Write("out.csv", "old");

        var error = Assert.Throws<FileException>(() =>
            new Terminal(Stream.Null, Stream.Null, TextWriter.Null).WriteFile(target, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("No space left on device");
            })
        );
        Assert.Contains("No space left", error.Message);
        AssertUntouched(target);
    }

    [Fact]
    public void Ctrl_C_removes_the_unfinished_file_at_once()
    {
        string target = _scratch.Write("out.csv", "old");
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            new Terminal(Stream.Null, Stream.Null, TextWriter.Null) { Cancellation = stop.Token }.WriteFile(target, _ =>
            {
                stop.Cancel();
                AssertUntouched(target);
            })
        );
        AssertUntouched(target);
    }

    [Theory]
    [InlineData(32, false)]
    [InlineData(28, true)]
    public void A_closed_pipe_ends_the_run_in_silence_and_a_full_disk_with_a_message(int errorNumber, bool isSaid)
    {
        using var notes = new StringWriter();
        var terminal = new Terminal(
            new MemoryStream(Encoding.UTF8.GetBytes(LongFile)),
            new FailingStream(errorNumber),
            notes
        );

        Assert.Equal(2, App.Run(["calc", "sgerg88", .. Gas1], terminal));
        Assert.Equal(isSaid, notes.ToString().Contains("gasstd: cannot write"));
    }

    [Theory]
    [InlineData("missing/out.csv", "does not exist")]
    [InlineData("", "not of a folder")]
    [InlineData("out.xls", "the formats are")]
    public void A_target_that_cannot_be_written_is_named(string name, string fault) =>
        Gas1At("p=6MPa", "T=280K", "-o", _scratch.PathOf(name)).AssertStopped(fault);

    [Fact]
    public void A_progress_bar_shows_only_on_a_screen()
    {
        string[] call =
        [
            "calc",
            "sgerg88",
            _scratch.Write("long.csv", LongFile),
            .. Gas1,
            "-o",
            _scratch.PathOf("out.csv"),
        ];

        Assert.Matches(@"\r\[#+ *\] +\d+ % +\d+ rows", Tool.OnScreen(call).Error);
        Assert.DoesNotContain("[#", Tool.Run(call).Error);
    }

    private void AssertUntouched(string target)
    {
        Assert.Equal("old", File.ReadAllText(target));
        Assert.Equal([target], Directory.GetFiles(_scratch.Folder));
    }

    private sealed class FailingStream(int errorNumber) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("cannot write", errorNumber);
    }
}
