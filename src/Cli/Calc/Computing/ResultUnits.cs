namespace GasStandards.Cli.Calc.Computing;

/// <summary>The units that <c>--unit NAME=UNIT</c> chooses for results.</summary>
internal sealed class ResultUnits
{
    private readonly Dictionary<string, Unit> _chosen = [];

    /// <summary>Reads the options, given the name and the usual unit of each result that the call has.</summary>
    public ResultUnits(IEnumerable<string> options, IEnumerable<(string Name, string Unit)> results)
    {
        var withUnits = results.Where(result => result.Unit != "").DistinctBy(result => result.Name).ToDictionary();
        foreach (string option in options)
        {
            string[] parts = option.Split('=', 2, StringSplitOptions.TrimEntries);
            string name = withUnits.ContainsKey(parts[0])
                ? parts[0]
                : Meaning.Parse(parts[0])?.Name ?? parts[0].ToLowerInvariant();
            if (parts.Length < 2 || !withUnits.TryGetValue(name, out string? usual))
            {
                throw new UserException(
                    $"--unit takes NAME=UNIT, not '{option}'. "
                        + $"The results of this call with a unit are {string.Join(", ", withUnits.Keys)}."
                );
            }

            var units = Unit.Like(usual);
            var spelt = Vocabulary.Find(Words.Key(parts[1])).Where(term => term.Traits != Traits.Gauge);
            bool IsMeant(Unit unit) => unit.Name == parts[1] || spelt.Any(term => term.Unit == unit.Name);
            string names = string.Join(", ", units.Select(unit => unit.Name));
            _chosen[name] = units.FirstOrDefault(IsMeant)
                ?? throw new UserException($"--unit {option}: the units of {name} are {names}.");
        }
    }

    public bool IsChosen(string name) => _chosen.ContainsKey(name);

    public string UnitOf(string name, string usual) => _chosen.GetValueOrDefault(name)?.Name ?? usual;

    /// <summary>A result in its chosen unit, from the usual one.</summary>
    public double Express(string name, double value) => _chosen.GetValueOrDefault(name)?.Express(value) ?? value;
}
