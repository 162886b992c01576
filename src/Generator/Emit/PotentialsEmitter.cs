using GasStandards.Generator.Plan;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the chemical potentials of an equation that has them, for tests of phase stability.</summary>
internal sealed class PotentialsEmitter(
    Layout layout,
    ConstantsEmitter constants,
    ScalarEmitter scalar,
    Potentials potentials
)
{
    private const string MixtureState = Runtime + "Kernels.MixtureState";

    private static readonly string[] Parameters =
    [
        "global::System.ReadOnlySpan<double> fractions",
        "double temperature",
        "double molarDensity",
        "global::System.Span<double> residualPotentials",
    ];

    public SourceFile Emit() =>
        File(layout.Table, "Potentials", ScalarEmitter.Usings, code =>
            code.Block($"partial class {layout.Table.TypeName}", () =>
            {
                WriteApi(code);
                code.Blank();
                code.Block(EquationHeader, () => WritePotentials(code));
            })
        );

    private void WriteApi(CodeWriter code)
    {
        var components = potentials.Mixture.Components;
        string list = $"global::System.Collections.Generic.IReadOnlyList<{Runtime}Component>";
        code.Summary("The components of the equation, in the order of every span of fractions or potentials.");
        code.Block(
            $"public static {list} MixtureComponents {{ get; }} = new[]",
            () => code.Lines(components.Select(component => EditionEmitter.Reference(component) + ",")),
            close: "};"
        );

        code.Summary("Gives this gas's mole fractions, after each other component has joined one of the equation's.");
        code.Block("public void MixtureFractions(global::System.Span<double> fractions)", () =>
        {
            var fractions = layout.Program.Formulas.Mixture!.Fractions.Select(scalar.ReadPrepared);
            code.Line("ref readonly var gas = ref _gas;");
            code.Lines(fractions.Select((value, index) => $"fractions[{Literals.Whole(index)}] = {value.Text};"));
        });

        code.Summary(
            "Evaluates one phase at a temperature in K and a molar density in kmol/m³, and gives the residual chemical "
                + "potential over RT of each component that is present. "
                + "The fractions must sum to 1; nothing is checked."
        );
        code.Line($"public static {MixtureState} Potentials({string.Join(", ", Parameters)}) =>");
        code.Line("    Equation.Differentiate(fractions, temperature, molarDensity, residualPotentials);");
    }

    private void WritePotentials(CodeWriter code)
    {
        var fractions = potentials.Mixture.Fractions.ToList();
        Code Read(Expr node) =>
            node.Op == Op.Input ? new($"fractions[{Literals.Whole(fractions.IndexOf(node))}]") : constants.Read(node);

        void Finish(Statements body)
        {
            var values = potentials.Residual.Select(body.Value).ToList();
            body.Section("The results");
            code.Lines(values.Select((value, index) => $"residualPotentials[{Literals.Whole(index)}] = {value};"));
            code.Line($"return new {MixtureState}({string.Join(", ", potentials.MixtureState.Select(body.Value))});");
        }

        var method = new ScalarMethod(
            "Differentiate",
            MixtureState,
            Parameters,
            layout.PotentialsSchedule,
            potentials.Results,
            new Storage(Read, _ => null),
            Finish
        )
        {
            Dialect = Dialect.Scalar with { ShowsNames = false },
            ParameterNodes = [layout.Program.Formulas.Temperature, potentials.MolarDensity],
        };
        method.Write(code, layout.Names);
    }
}
