using GasStandards.Validation.Fitting;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Searching;

/// <summary>Kinds of cause, from the likeliest to the oddest.</summary>
internal enum Oddness
{
    Slip,

    /// <summary>A lost exponent sign that makes a term so large that its size no longer shows.</summary>
    SwampingSlip,
    Formula,

    /// <summary>A slip that makes a term vanish. The term was more likely left out.</summary>
    VanishingSlip,
    NoSlip,
}

/// <summary>One cause of an explanation, in words.</summary>
/// <param name="Suspect">The coefficient with its fitted value; null for a formula.</param>
/// <param name="Mistake">The formula; null for a coefficient.</param>
/// <param name="IsPlain">Whether the fit is sharp and lands on a slip, so that no search could do better.</param>
/// <param name="Oddness">Among causes that fit equally, the least odd is the likeliest.</param>
internal sealed record Accusation(Suspect? Suspect, Mistake? Mistake, bool IsPlain, (Oddness Kind, double Cost) Oddness)
{
    /// <summary>Whether the fit tells a coefficient's value, and not just that it is vast.</summary>
    public bool IsSharp { get; init; }

    /// <summary>Whether a number has other digits, and has not just lost its sign or its term.</summary>
    public bool IsOfDigits => Suspect is { Slip.Value: var typed } && typed != 0 && typed != -Suspect.Coefficient.Value;
}

/// <summary>A guess, fitted to all the values.</summary>
internal sealed class Explanation(Judge judge, Subject subject, Cause[] causes)
{
    /// <summary>A value within so many times the precision of a fit may be the true one.</summary>
    public const double Reach = 3;

    // A blunter fit lands on some slip by chance. As a share of the change.
    private const double SharpPrecision = 0.01;

    private const int MostSlipsTried = 4;

    public Subject Subject => subject;

    public Cause[] Causes => causes;

    public Misfit Fit { get; } = judge.Measure(subject.Exact(causes));

    public List<Accusation> Accusations => field ??= [.. causes.Select((_, index) => Accuse(index))];

    /// <summary>Whether each cause is plain, or is at least a slip while only rounding is left.</summary>
    public bool IsBeyondDoubt =>
        Accusations.TrueForAll(cause =>
            cause.IsPlain || (cause.Oddness.Kind != Oddness.NoSlip && judge.LeavesRounding(Fit))
        );

    /// <summary>Another guess about the same values, fitted to its last digits.</summary>
    public Explanation Refitted(Cause[] guess, int? held = null) =>
        new(judge, subject, subject.Fit(guess, Weighting.Plain, held));

    /// <summary>The same without the causes that it does not need.</summary>
    public Explanation Pruned()
    {
        var shorter = causes
            .Select((_, index) => causes.Without(index))
            .Where(guess => guess.Length > 0)
            .Select(guess => Refitted(guess));
        return shorter.FirstOrDefault(other => judge.Explains(other.Fit) && judge.Suffices(other.Fit, Fit))?.Pruned()
            ?? this;
    }

    public Accusation Accuse(int index)
    {
        double share = judge.ShareLeft(Fit);
        if (causes[index] is OtherFormula formula)
        {
            return new Accusation(
                null,
                new Mistake(formula.Id, formula.Description, share),
                IsPlain: true,
                (Oddness.Formula, Math.Round(Fit.Cost / Judge.EqualCosts))
            );
        }

        // A slip has no freedom, so it is judged at its own value.
        var cause = (OtherValue)causes[index];
        var (coefficient, value) = cause;
        double precision = judge.Precision(Fit, Sensitivity(index));
        var fitting = Slips
            .Of(coefficient.Text)
            .Where(slip => Math.Abs(slip.Value - value) <= Reach * precision)
            .OrderBy(slip => slip.Value == 0 ? 0 : Math.Abs(slip.Value - value))
            .Take(MostSlipsTried)
            .Select(slip => (Slip: slip, Refitted(causes.With(index, cause with { Value = slip.Value }), index).Fit))
            .Where(tried => judge.FitsAsWell(tried.Fit, Fit))
            .ToList();

        double change = Math.Abs(value - coefficient.Value);
        var slip = double.IsFinite(precision) ? OnlyOne([.. fitting.Select(tried => tried.Slip)]) : null;

        bool isSharp = precision < SharpPrecision * change;
        bool isPlausible = fitting.Exists(tried => Slips.IsPlausible(tried.Slip, coefficient.Value));
        bool isSlip = isPlausible || (isSharp && slip is not null);
        var oddness = isSlip ? Oddness.Slip : Oddness.NoSlip;
        if (isSlip && !(precision < change))
        {
            bool swamps = fitting.Exists(tried => tried.Slip.Kind == SlipKind.ExponentSign);
            oddness = swamps ? Oddness.SwampingSlip : Oddness.VanishingSlip;
        }

        // An exponent in the same row may do what a factor of zero does.
        bool isPlain = isSlip && isSharp && Math.Abs(value) > Reach * precision;
        double cost = fitting.Select(tried => tried.Fit.Cost).DefaultIfEmpty(Fit.Cost).Min();
        var suspect = new Suspect(coefficient, value, precision, slip, share);
        return new Accusation(suspect, null, isPlain, (oddness, cost)) { IsSharp = isSharp };
    }

    // Where several slips fit, the fit is too blunt to name one. An added digit can come close to any of the others.
    private static Slip? OnlyOne(List<Slip> slips)
    {
        if (slips.Find(slip => slip.Value == 0) is { } zero)
        {
            return zero;
        }

        var likelier = slips.Count > 1 ? slips.FindAll(slip => slip.Kind != SlipKind.AddedDigit) : slips;
        return likelier.Count == 1 ? likelier[0] : null;
    }

    /// <summary>The root mean square of the residuals' slopes, less what the other causes could make up for.</summary>
    private double Sensitivity(int index)
    {
        var tangent = new Tangent(subject, causes, Weighting.Plain);
        double[] own = Columns.OwnPart(tangent.Slopes(), tangent.Free.ToList().IndexOf(index));
        return Columns.Length(own) / Math.Sqrt(Fit.Count);
    }
}
