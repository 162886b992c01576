namespace GasStandards.Generator.Emit;

/// <summary>Hands out identifiers that are unique in one scope.</summary>
internal sealed class NameTable(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _last = [];

    /// <summary>The wanted name, with a number after it if it is taken; a bare number after the stem if none is wanted.</summary>
    public string Take(string? wanted, string stem)
    {
        if (wanted is not null && _taken.Add(wanted))
        {
            return wanted;
        }

        string prefix = wanted is null ? stem : wanted + "_",
            name;
        int number =
            _last.TryGetValue(prefix, out int last) ? last
            : wanted is null ? 0
            : 1;
        do
        {
            name = prefix + Literals.Whole(++number);
        } while (!_taken.Add(name));

        _last[prefix] = number;
        return name;
    }
}
