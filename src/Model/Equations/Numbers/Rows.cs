using System.Collections;
using System.Globalization;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations;

/// <summary>The rows of a printed table, in its order.</summary>
internal sealed class Rows<T> : IEnumerable<T>
{
    private readonly Dictionary<string, T> _byKey = [];
    private readonly string _block;
    private readonly Position _position;

    public Rows(Formulas formulas, string block)
    {
        _block = block;
        _position = formulas.Numbers.Block(block).Position;
        Keys = [.. formulas.Numbers.RowKeys(block)];
        foreach (string key in Keys)
        {
            _byKey.Add(key, Records.Read<T>(formulas, block, key));
        }
    }

    public IReadOnlyList<string> Keys { get; }

    /// <summary>The keys of a table that has a row for each component.</summary>
    public IEnumerable<Component> Components => Keys.Select(key => (Component)Input.Find(key)!);

    /// <summary>A row that the equation cannot do without. Its absence is a fault of the table.</summary>
    public T this[string key] => _byKey.TryGetValue(key, out var row) ? row : throw Missing(key);

    public T this[Component component] => this[component.Name];

    public bool Has(string key) => _byKey.ContainsKey(key);

    /// <summary>The row of a pair, in whichever order it names the two; null when it has none.</summary>
    public T? Pair(Component first, Component second) =>
        _byKey.TryGetValue($"{first}+{second}", out var row) || _byKey.TryGetValue($"{second}+{first}", out row)
            ? row
            : default;

    /// <summary>The rows whose keys are a name and a number, such as <c>methane_3</c>.</summary>
    public IEnumerable<(int Number, T Row)> Of(string name)
    {
        foreach (string key in Keys)
        {
            int split = key.LastIndexOf('_');
            if (key.Substring(0, split) == name)
            {
                yield return (int.Parse(key.Substring(split + 1), CultureInfo.InvariantCulture), _byKey[key]);
            }
        }
    }

    public IEnumerator<T> GetEnumerator() => Keys.Select(key => _byKey[key]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public TableFaultException Missing(string key)
    {
        string message = $"The block '{_block}' has no row '{key}', which the equation needs. Add it.";
        return new TableFaultException(new TableDiagnostic(TableRule.MissingTerm, _position, message));
    }
}
