namespace GasStandards.Model.Tables.Syntax;

/// <summary>Finds the real cause of what the YAML parser reports, which often lies on another line.</summary>
internal static class SyntaxErrors
{
    // The parser only notices a line or two later that an odd space has joined a key to its value.
    private const int LinesSearched = 3;

    /// <param name="text">The whole file.</param>
    /// <param name="position">Where the parser stopped.</param>
    /// <param name="problem">What it said.</param>
    /// <param name="openBracket">The innermost bracket that was open there.</param>
    public static TableDiagnostic Explain(string text, Position position, string problem, Position? openBracket)
    {
        string[] lines = text.Split('\n');

        // YamlDotNet reports tab indentation at the start of the file.
        int tabbed = Array.FindIndex(lines, IsIndentedWithTab);
        if (tabbed >= 0 && problem.Contains("tab"))
        {
            return At(tabbed, lines[tabbed].IndexOf('\t'), "This line is indented with a tab. Use spaces.");
        }

        int firstSearched = Math.Max(0, position.Line - LinesSearched);
        for (int line = Math.Min(position.Line, lines.Length) - 1; line >= firstSearched; line--)
        {
            string beforeComment = lines[line].Split('#')[0];
            int column = Array.FindIndex(beforeComment.ToCharArray(), Faults.IsOddSpace);
            if (column >= 0)
            {
                return At(line, column, "This is a no-break or wide space. Retype it as a plain one.");
            }
        }

        string hint = openBracket is null
            ? "Check the indentation, and put text that holds ': ' in quotes."
            : $"Check that the bracket on line {openBracket.Line} is closed.";
        return new(TableRule.Syntax, position, $"{problem} {hint}");

        TableDiagnostic At(int lineIndex, int columnIndex, string message) =>
            new(TableRule.Syntax, new Position(position.File, lineIndex + 1, columnIndex + 1, Length: 1), message);
    }

    private static bool IsIndentedWithTab(string line)
    {
        string content = line.Trim();
        bool isEmptyOrComment = content.Length == 0 || content[0] == '#';
        return !isEmptyOrComment && line.TrimStart(' ')[0] == '\t';
    }
}
