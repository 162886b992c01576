namespace GasStandards.Model;

/// <summary>Measures how far a typed word lies from the one that was meant.</summary>
public static class EditDistance
{
    /// <summary>How many letters must be added, dropped, changed or swapped with their neighbour.</summary>
    public static int Between(string typed, string meant)
    {
        // edits[i, j] turns the first i letters of one word into the first j of the other.
        int[,] edits = new int[typed.Length + 1, meant.Length + 1];
        for (int i = 0; i <= typed.Length; i++)
        {
            for (int j = 0; j <= meant.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int addedOrDropped = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                int keptOrChanged = edits[i - 1, j - 1] + (typed[i - 1] == meant[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(addedOrDropped, keptOrChanged);

                bool isSwap = i > 1 && j > 1 && typed[i - 1] == meant[j - 2] && typed[i - 2] == meant[j - 1];
                if (isSwap)
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[typed.Length, meant.Length];
    }
}
