using System.CommandLine;

namespace GasStandards.Cli;

/// <summary>The argument METHOD: an id, an alias, or the path of a table file.</summary>
internal sealed class MethodArgument : Argument<string>
{
    public MethodArgument(string name = "METHOD")
        : base(name) => Description = "An edition's id or alias (see 'gasstd methods'), or the path of a table file.";

    public Method Resolve(ParseResult call) => Resolve(call.GetRequiredValue(this));

    /// <summary>The compiled method of a built-in edition, or the interpreted one of a table file.</summary>
    public static Method Resolve(string text) => throw new UserException($"'{text}' is not a method.");
}
