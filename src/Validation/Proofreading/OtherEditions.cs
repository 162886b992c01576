using GasStandards.Model.Tables;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>What a source has of the other built-in editions.</summary>
internal static class OtherEditions
{
    /// <summary>A source with a smaller share of an edition's long numbers does not have that edition.</summary>
    public const double LeastShare = 0.2;

    private const double NearlyAll = 0.9;

    private static readonly Lazy<ILookup<string, (string Edition, Coefficient Number)>> ByDigits = new(() =>
        BuiltInTables
            .Ids.SelectMany(CoefficientsOf, (edition, number) => (edition, number))
            .ToLookup(entry => Figures.Of(entry.number.Text).Digits)
    );

    public static IEnumerable<string> LongOnes(IEnumerable<Figures> numbers) =>
        numbers.Select(figures => figures.Digits).Where(digits => digits.Length >= TableCell.LongDigits);

    /// <summary>The id of another edition that has a source's number for the same thing; null if none has.</summary>
    public static string? Having(Pairing pairing, Edition asked)
    {
        var (_, literal, cell, _) = pairing;
        bool IsTheSameThing(Coefficient number) =>
            number.Path.EndsWith(cell.ColumnName, StringComparison.Ordinal)
            && number.Path.Contains(cell.RowName, StringComparison.Ordinal);

        // A long number is no accident, whatever that edition calls it.
        bool isLong = literal.Figures.Digits.Length >= TableCell.LongDigits;
        var others = ByDigits.Value[literal.Figures.Digits].ToList();
        bool isOursToo = others.Exists(other => other.Edition == asked.Id);
        return others
            .Where(other => other.Edition != asked.Id && (IsTheSameThing(other.Number) || (isLong && !isOursToo)))
            .Select(other => other.Edition)
            .FirstOrDefault();
    }

    /// <summary>The editions of whose long numbers a source has the largest share.</summary>
    public static List<Edition> FittingBest(Table asked, HashSet<string> longNumbers)
    {
        (Edition Edition, int Count, double Share) Fit(Edition edition, IEnumerable<Coefficient> coefficients)
        {
            var own = LongOnes(coefficients.Select(coefficient => Figures.Of(coefficient.Text))).ToHashSet();
            int count = own.Count(longNumbers.Contains);
            return (edition, count, (double)count / Math.Max(1, own.Count));
        }

        // Where the source has nearly all of this method, only its other editions are worth reading.
        var ofAsked = Fit(asked.Edition, asked.Coefficients);
        static IEnumerable<GasProperty> Results(Edition edition) => edition.Properties.Select(rules => rules.Property);
        var others = BuiltInMethods
            .All.Select(method => method.Edition)
            .Where(edition => ofAsked.Share <= NearlyAll || Results(edition).SequenceEqual(Results(asked.Edition)))
            .Where(edition => edition.Id != asked.Edition.Id)
            .Select(edition => Fit(edition, CoefficientsOf(edition.Id)));

        // A fragment is a larger share of a smaller table, so another edition must also have more of its numbers.
        var rivals = others.Where(fit =>
            fit.Count > ofAsked.Count || (fit.Count, fit.Share) == (ofAsked.Count, ofAsked.Share)
        );
        var fits = rivals.Prepend(ofAsked).ToList();
        double best = Math.Max(LeastShare, fits.Max(fit => fit.Share));
        return [.. fits.Where(fit => fit.Share >= best).Select(fit => fit.Edition)];
    }

    // Read without building its equation, which takes several times as long.
    private static IEnumerable<Coefficient> CoefficientsOf(string builtIn)
    {
        var root = BuiltInTables.File(builtIn)!.Root!;
        if (root.Text("extends") is not { } inherited)
        {
            return new TableNumbers(root).Coefficients;
        }

        return root.Has("coefficients") ? BuiltInTables.Find(builtIn)!.Coefficients : CoefficientsOf(inherited);
    }
}
