namespace GasStandards.Cli.Calc;

/// <summary>One line on a terminal that shows how far a long file has come, and is wiped at the end.</summary>
internal sealed class ProgressBar(Terminal terminal, bool screenIsFree) : IDisposable
{
    private const int LongFile = 50_000;
    private const int Width = 30;

    private long _nextRows = LongFile;
    private int _shownLength;

    public void Show(double? share, long rows)
    {
        if (!screenIsFree || !terminal.ErrorIsScreen || rows < _nextRows)
        {
            return;
        }

        string bar = new('#', (int)(Math.Min(share ?? 0, 1) * Width));
        string line = share is null ? $"{rows} rows" : $"[{bar, -Width}] {100 * share, 3:F0} %  {rows} rows";
        terminal.Error.Write("\r" + line);
        _nextRows = rows + (LongFile / 2);
        _shownLength = line.Length;
    }

    public void Dispose()
    {
        if (_shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', _shownLength)}\r");
        }
    }
}
