using GasStandards.Model.Equations.Interpretation;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>Chooses among steps that all explain the results.</summary>
internal static class StepRanking
{
    /// <summary>A description that is this much longer is worth naming too.</summary>
    public const double AsShort = 1.1;

    // One that is this much longer is just as good.
    private const double Alike = 1.02;

    /// <summary>Those with the shortest descriptions, the likeliest first.</summary>
    public static List<FreedomFit> Best(List<FreedomFit> fits, Subject subject)
    {
        if (fits.MinBy(fit => fit.Length) is not { } briefest)
        {
            return [];
        }

        // More values are worth their length only if they match more rows.
        double whole = Math.Max(1, briefest.Length);
        var rivals = fits.FindAll(fit => fit.Length <= AsShort * whole || fit.ShareMatched > briefest.ShareMatched);
        var lengths = rivals.ToDictionary(fit => fit, fit => Regularity.LengthOf(fit, subject));
        double shortest = lengths.Values.Min();
        double Relative(FreedomFit fit) => 1 + ((lengths[fit] - shortest) / whole);
        var equal = rivals.FindAll(fit => Relative(fit) <= AsShort || fit.Length <= Alike * whole);

        // Authors test the first steps best, since z depends on them.
        equal.Reverse();
        var ordered = equal
            .OrderBy(fit => fit.Freedom.Steps.Length)
            .ThenBy(fit => Relative(fit) > Alike)
            .ThenByDescending(fit => Likelihood(fit.Freedom, equal, subject.Program));
        return [.. ordered.DistinctBy(fit => fit.Freedom.Steps[^1])];
    }

    /// <summary>The step with the most to write is the likeliest. It is counted in doublings of its size.</summary>
    private static double Likelihood(Freedom freedom, List<FreedomFit> equal, OpenProgram program)
    {
        // A wrong step can always hide behind a later one with as many values, so the later one is half the answer.
        bool Hides(Freedom later) =>
            later.Dependence == freedom.Dependence
            && freedom.Steps.All(step => later.Steps.Any(reader => program.Follows(reader, step)));

        double doublings = Math.Round(Math.Log2(freedom.Steps.Average(program.SizeOf)));
        return equal.Exists(other => Hides(other.Freedom)) ? doublings - 1 : doublings;
    }
}
