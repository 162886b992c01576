using System.CommandLine;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary>The options that choose test points, for a file of vectors or for a program that is run.</summary>
internal sealed class VectorOptions
{
    private const int MostVectors = 10_000_000;

    private readonly Option<int> _count;
    private readonly Option<int> _seed;
    private readonly Option<string> _components;
    private readonly Option<bool> _isotherms;
    private readonly Option<bool> _steps;

    public VectorOptions(Command command)
    {
        _count = command.Add<int>("--count N", "How many points in all.");
        _count.DefaultValueFactory = _ => CrossCheck.DefaultCount;
        _seed = command.Add<int>("--seed S", "Chooses another sample. The same seed gives the same points.");
        _components = command.Add<string>("--components A,B,...", "Keep to the components that the other program has.");
        _isotherms = command.Add<bool>(
            "--isotherms",
            "Give each gas at three temperatures, with four pressures on each."
        );
        _steps = command.Add<bool>("--steps", "Add a column for each step of the standard.");
    }

    public Option[] All => [_count, _seed, _components, _isotherms, _steps];

    public CrossCheck ReferenceFor(ParseResult call, string method, double? tolerancePercent = null)
    {
        string[]? names = call.GetValue(_components)?.Split(',', StringSplitOptions.TrimEntries);
        var components = names?.Select(ComponentOf).ToList();
        return Reference.Of(method, tolerancePercent, components);
    }

    /// <summary>The points, as they are drawn.</summary>
    public IEnumerable<TestVector> Vectors(ParseResult call, CrossCheck reference)
    {
        int count = call.GetValue(_count);
        if (count is < 1 or > MostVectors)
        {
            throw new UserException($"--count takes a number from 1 to {MostVectors}.");
        }

        if (call.GetValue(_isotherms) && !reference.Edition.TakesState)
        {
            throw new UserException($"{reference.Edition.Designation} takes no pressure, so it has no isotherms.");
        }

        return call.GetValue(_isotherms)
            ? reference.Isotherms(count, Seed(call))
            : reference.Vectors(count, Seed(call));
    }

    public int Count(ParseResult call) => call.GetValue(_count);

    public int Seed(ParseResult call) => call.GetValue(_seed);

    public bool WithSteps(ParseResult call) => call.GetValue(_steps);

    private static Component ComponentOf(string name) =>
        Meaning.Require(name, "--components").Field.Input as Component
        ?? throw new UserException($"--components: '{name}' is not a component.");
}
