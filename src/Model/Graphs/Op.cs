namespace GasStandards.Model.Graphs;

/// <summary>What a node does.</summary>
internal enum Op
{
    // Leaves.
    Constant,
    Input,
    Flag,
    LoopVariable,
    LoopResult,

    // Numbers.
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Abs,
    Sqrt,
    Cbrt,
    Exp,
    Log,

    /// <summary>A power of any base. Only a graph whose exponents may change has it, so no code is generated.</summary>
    Power,
    Select,

    /// <summary>
    /// A value where a condition holds, and zero elsewhere. Generated code skips the work for it there.
    /// </summary>
    When,

    /// <summary>Its operand under a step's name. Only a graph as written has it, so no code is generated.</summary>
    Step,

    // Conditions. A comparison with NaN is false.
    Less,
    LessOrEqual,
    And,
    Or,
    Not,
}

/// <summary>When a value can first be computed, which is also how often it is.</summary>
internal enum Stage
{
    /// <summary>Once and for all.</summary>
    Constant,

    /// <summary>Once for many points.</summary>
    Setup,

    /// <summary>At every point.</summary>
    Point,
}
