using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Fitting;

/// <summary>One thing that their program may have otherwise than the table.</summary>
internal abstract record Cause
{
    public const int MostAtOnce = 3;

    /// <summary>What it is about. Two causes about the same thing exclude each other.</summary>
    public abstract object Place { get; }

    public abstract IEnumerable<Change> ChangesTo(OpenProgram program);
}

/// <summary>A coefficient with another value, which a fit may move.</summary>
internal sealed record OtherValue(Coefficient Coefficient, double Value) : Cause
{
    private const int LeastDigits = 6;

    /// <summary>True for a mistyped whole number. Only the last fit moves it, lest it stand in for others.</summary>
    public bool IsHeld { get; init; }

    /// <summary>Whether it agrees with the table's value in every printed digit, and in six at least.</summary>
    public bool IsTheTables
    {
        get
        {
            var figures = Figures.Of(Coefficient.Text);
            double lastDigit = Math.Pow(10, figures.Magnitude + 1 - Math.Max(LeastDigits, figures.Printed));
            return !figures.IsZero && Math.Abs(Value - Coefficient.Value) < lastDigit / 2;
        }
    }

    public override object Place => Coefficient;

    public override IEnumerable<Change> ChangesTo(OpenProgram program) =>
        program.Formulas.LeafOf(Coefficient) is { } leaf ? [new Change(leaf, Value)] : [];
}

/// <summary>A formula in another form. It has no value to fit.</summary>
internal sealed record OtherFormula(string Id, string Description, Change[] Changes) : Cause
{
    public override object Place => Changes;

    public override IEnumerable<Change> ChangesTo(OpenProgram program) => Changes;
}

/// <summary>A guess is a few causes at once, held in an array that never changes.</summary>
internal static class Guesses
{
    public static Cause[] With(this Cause[] guess, int index, Cause cause) =>
        [.. guess[..index], cause, .. guess[(index + 1)..]];

    public static Cause[] Without(this Cause[] guess, int index) => [.. guess[..index], .. guess[(index + 1)..]];

    public static bool Has(this Cause[] guess, object place) => Array.Exists(guess, cause => cause.Place == place);

    public static bool HasPlacesOf(this Cause[] guess, Cause[] other) =>
        guess.Length == other.Length && Array.TrueForAll(other, cause => guess.Has(cause.Place));
}
