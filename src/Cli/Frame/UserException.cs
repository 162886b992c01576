namespace GasStandards.Cli.Frame;

/// <summary>The exit codes that scripts rely on.</summary>
internal static class ExitCode
{
    public const int Ok = 0;

    /// <summary>A refused row, a failed check, an invalid table.</summary>
    public const int Finding = 1;

    /// <summary>A wrong call, or a file that cannot be read or written.</summary>
    public const int WrongCall = 2;
}

/// <summary>A mistake that the user can mend. It ends the run with its message and without a stack trace.</summary>
internal sealed class UserException(string message, int code = ExitCode.WrongCall) : Exception(message)
{
    public int Code { get; } = code;
}
