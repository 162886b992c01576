namespace GasStandards.Cli;

/// <summary>One line on a terminal's standard error that shows how far a long file has come, and is wiped at the end.</summary>
internal sealed class ProgressBar(Terminal terminal, bool screenIsFree) : IDisposable
{
    private const int LongFile = 50_000,
        Width = 30;

    private long _nextRows = LongFile;
    private int _shownLength;

    public void Show(double? share, long rows)
    {
        if (!screenIsFree || !terminal.ErrorIsScreen || rows < _nextRows)
        {
            return;
        }

        string bar = share is { } known
            ? $"[{new string('#', (int)(Math.Min(known, 1) * Width)), -Width}] {100 * Math.Min(known, 1), 3:F0} %  "
            : "";
        string line = $"{bar}{rows} rows";
        terminal.Error.Write("\r" + line);
        (_nextRows, _shownLength) = (rows + (LongFile / 2), line.Length);
    }

    public void Dispose()
    {
        if (_shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', _shownLength)}\r");
        }
    }
}
