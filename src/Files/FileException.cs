namespace GasStandards.Files;

/// <summary>
/// A fault in a file, or in what the user said about it. Its message says where it is and how to mend it.
/// </summary>
internal sealed class FileException(string message) : Exception(message);
