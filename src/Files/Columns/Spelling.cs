namespace GasStandards.Files;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    /// <summary>" Did you mean 'x'?", or nothing when no word is close.</summary>
    public static string Hint(string typed, IEnumerable<string> words) =>
        words
            .Select(word => (Word: word, Distance: Distance(typed.ToLowerInvariant(), word)))
            .Where(pair => pair.Distance <= pair.Word.Length / 3)
            .OrderBy(pair => pair.Distance)
            .Select(pair => $" Did you mean '{pair.Word}'?")
            .FirstOrDefault()
        ?? "";

    /// <summary>How many letters must be added, dropped, changed or swapped with their neighbour.</summary>
    public static int Distance(string left, string right)
    {
        int[,] cost = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}
