namespace GasStandards.Model.Tables;

/// <summary>One expected result.</summary>
/// <param name="Property">Which result.</param>
/// <param name="Text">Its printed digits.</param>
/// <param name="Value">Its value.</param>
/// <param name="Tolerance">
/// How far a computed value may lie from it: half a unit of the last digit, unless the table says otherwise.
/// </param>
/// <param name="Position">Where the YAML has it.</param>
public sealed record ExampleValue(GasProperty Property, string Text, double Value, double Tolerance, Position Position)
{
    /// <summary>Its printed combined uncertainty, in its own unit, where the example has one.</summary>
    public ExampleValue? Uncertainty { get; init; }

    /// <summary>Whether a computed value agrees. NaN never does.</summary>
    public bool Accepts(double computed) => Math.Abs(computed - Value) <= Tolerance;
}

/// <summary>One state of one gas, with its expected results.</summary>
/// <param name="Name">The path of its group in the table, such as <c>examples.gas_1</c>.</param>
/// <param name="Clause">Where the values come from.</param>
/// <param name="IsPrinted">True for a standard's printed example, false for a computed regression point.</param>
/// <param name="Gas">The gas.</param>
/// <param name="Options">The options to prepare it with.</param>
/// <param name="Pressure">The pressure; zero for an edition that takes no state.</param>
/// <param name="Temperature">The temperature; zero for an edition that takes no state.</param>
/// <param name="Values">The expected results.</param>
public sealed record Example(
    string Name,
    string Clause,
    bool IsPrinted,
    GasAnalysis Gas,
    GasOptions Options,
    Pressure Pressure,
    Temperature Temperature,
    IReadOnlyList<ExampleValue> Values
)
{
    /// <summary>The errors of the gas's inputs that a printed uncertainty includes.</summary>
    public InputErrors Errors { get; init; } = InputErrors.None;
}
