using GasStandards.Model.Equations;
using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables.Schema;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>One number of an equation, as its table has it.</summary>
/// <param name="Path">Block, row and column, such as <c>shape_factors.propane.a6</c>.</param>
/// <param name="Text">Its printed digits.</param>
/// <param name="Value">Its value.</param>
/// <param name="Clause">Where the standard prints it.</param>
/// <param name="Position">Where the YAML has it.</param>
public sealed record Coefficient(string Path, string Text, double Value, string Clause, Position Position);

/// <summary>Inherited examples that an amendment sets aside.</summary>
/// <param name="Path">Which ones.</param>
/// <param name="Reason">Why they no longer hold.</param>
public sealed record Waiver(string Path, string Reason);

/// <summary>
/// A family of mixtures for attesting other methods: the least and most mole fraction of each component.
/// </summary>
internal sealed record TestMixture(string Name, IReadOnlyList<(Component Component, double Least, double Most)> Ranges);

/// <summary>A validated table with everything that it inherits. It is immutable.</summary>
public sealed class Table
{
    private readonly Lazy<Method> _method;

    internal Table(MapNode root, Equation equation, IReadOnlyList<Waiver> waivers)
    {
        Root = root;
        Equation = equation;
        Waivers = waivers;
        Numbers = new TableNumbers(root);
        Examples = ExampleReader.Read(root);
        var formulas = new Formulas(Numbers);
        equation.Build(formulas);
        Edition = EditionReader.Read(root, equation, formulas);
        Program = new EquationProgram(formulas, Edition, EditionReader.Sums(root));
        _method = new Lazy<Method>(() => InterpretedGas.MethodFor(Edition, Program));
    }

    /// <summary>Its inputs, ranges, uncertainties, errata and fingerprint.</summary>
    public Edition Edition { get; }

    /// <summary>The equation that reads it, such as <c>vnic</c>.</summary>
    public string EquationName => Equation.Name;

    /// <summary>The name of the generated type.</summary>
    public string TypeName => GeneratedNames.TypeOf(Root);

    /// <summary>The namespace of the generated type.</summary>
    public string Namespace => GeneratedNames.NamespaceOf(Root);

    /// <summary>The fitted numbers of the equation.</summary>
    public IReadOnlyList<Coefficient> Coefficients => Numbers.Coefficients;

    /// <summary>Its reference states, thresholds and stop criteria.</summary>
    public IReadOnlyList<Coefficient> Settings => Numbers.Settings;

    /// <summary>The printed examples, then the regression points.</summary>
    public IReadOnlyList<Example> Examples { get; }

    /// <summary>The inherited examples that it sets aside.</summary>
    public IReadOnlyList<Waiver> Waivers { get; }

    internal MapNode Root { get; }

    internal Equation Equation { get; }

    internal TableNumbers Numbers { get; }

    internal EquationProgram Program { get; }

    internal IReadOnlyList<TestMixture> TestMixtures =>
        [.. Root.Map("test_mixtures").Map("values").Children.Select(each => ReadMixture(each.Key.Text, each.Map))];

    /// <summary>The method, evaluated by the interpreter from the same graph that the generator emits.</summary>
    public Method ToMethod() => _method.Value;

    /// <inheritdoc/>
    public override string ToString() => Edition.Id;

    /// <summary>The equation once more, in a graph with other options than that of <see cref="Program"/>.</summary>
    internal EquationProgram Build(Formulas formulas)
    {
        Equation.Build(formulas);
        return new EquationProgram(formulas, Edition, EditionReader.Sums(Root));
    }

    private static TestMixture ReadMixture(string name, MapNode ranges)
    {
        double End(string component, int index) => ranges.Items(component)[index].AsNumber() / Units.Percent;

        var components = ranges.Entries.Select(entry => (Component)Input.Find(entry.Name)!);
        return new TestMixture(name, [.. components.Select(each => (each, End(each.Name, 0), End(each.Name, 1)))]);
    }
}
