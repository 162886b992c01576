using System.Globalization;

namespace GasStandards.Model.Tables;

/// <summary>A place in a table file. Lines and columns count from 1.</summary>
/// <param name="File">The file's path, as it was given.</param>
/// <param name="Line">The line.</param>
/// <param name="Column">The column.</param>
/// <param name="Length">How many characters of that line it covers.</param>
public sealed record Position(string File, int Line, int Column, int Length = 0)
{
    /// <summary>As compilers write it: <c>file(line,column)</c>.</summary>
    public override string ToString() =>
        string.Format(CultureInfo.InvariantCulture, "{0}({1},{2})", File, Line, Column);
}

/// <summary>One fault of a table.</summary>
/// <param name="Rule">Which kind of fault.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Message">What is wrong, and how to mend it.</param>
public sealed record TableDiagnostic(TableRule Rule, Position Position, string Message)
{
    /// <summary>As compilers write it: <c>file(line,column): error GAS001: message</c>.</summary>
    public override string ToString() => $"{Position}: error {Rule.Id}: {Message}";
}

/// <summary>A fault that only shows while an equation reads its numbers.</summary>
internal sealed class TableFaultException(TableDiagnostic diagnostic) : Exception(diagnostic.ToString())
{
    public TableDiagnostic Diagnostic { get; } = diagnostic;
}
