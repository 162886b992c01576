using GasStandards.Generator.Emit;

namespace GasStandards.Generator.Plan;

/// <summary>Hands out identifiers that are unique in one scope.</summary>
internal sealed class NameTable(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _lastNumber = [];

    /// <summary>The wanted name, with a number after it if it is taken.</summary>
    public string Take(string wanted)
    {
        string name = wanted;
        while (!_taken.Add(name))
        {
            int number = _lastNumber.TryGetValue(wanted, out int last) ? last + 1 : 2;
            _lastNumber[wanted] = number;
            name = wanted + (char.IsDigit(wanted[wanted.Length - 1]) ? "_" : "") + Literals.Whole(number);
        }

        return name;
    }
}
