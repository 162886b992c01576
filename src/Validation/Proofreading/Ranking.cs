namespace GasStandards.Validation.Proofreading;

/// <summary>Sorts misprints into findings and notes, each with the largest effect first.</summary>
internal sealed class Ranking
{
    /// <summary>So many small differences in one file are no slips of the pen.</summary>
    public const int ManySmall = 5;

    public Ranking(CrossCheck reference, List<Misprint> misprints, List<Pairing> rightOnes)
    {
        var effects = new Effects(reference);
        var filesWithRight = rightOnes.ToLookup(pairing => pairing.Cell, pairing => pairing.File);
        var places = misprints
            .DistinctBy(at => (at.Pairing.File, at.Pairing.Literal.Start, at.Difference.Kind == SlipKind.Missing))
            .ToList();
        bool IsSecond(Misprint misprint) => misprint.IsOtherNumber && filesWithRight.Contains(misprint.Pairing.Cell);
        var smallSeconds = places.Where(at => IsSecond(at) && at.IsSmall).ToLookup(at => at.Pairing.File);
        foreach (var misprint in places)
        {
            var (file, _, cell, _) = misprint.Pairing;
            string? edition = IsSecond(misprint) ? OtherEditions.Having(misprint.Pairing, reference.Edition) : null;
            bool isOneOfMany = IsSecond(misprint) && misprint.IsSmall && smallSeconds[file].Count() >= ManySmall;
            if (edition is not null || isOneOfMany)
            {
                string description = edition is null ? "probably of another edition" : $"the number of {edition}";
                OfOtherEditions.Add(Finding(misprint, effect: null) with { Description = description });
            }
            else if (misprint.Pairing.IsLone || !misprint.MayBeDerived || !filesWithRight[cell].Contains(file))
            {
                Effect? effect = cell.IsImplied ? null : effects.Of(cell.Coefficient, misprint.Value);
                bool isHarmless = misprint.Difference.Kind == SlipKind.Rounded && effect is { IsBeyondLimit: false };
                (isHarmless ? Roundings : Findings).Add(Finding(misprint, effect));
            }
        }

        Findings = ByEffect(Findings);
        Roundings = ByEffect(Roundings);
    }

    public List<SourceFinding> Findings { get; } = [];

    public List<SourceFinding> Roundings { get; } = [];

    public List<SourceFinding> OfOtherEditions { get; } = [];

    // An effect that is not known may be large.
    private static List<SourceFinding> ByEffect(List<SourceFinding> findings) =>
        [.. findings.OrderByDescending(finding => finding.EffectPercent ?? double.MaxValue)];

    private static SourceFinding Finding(Misprint misprint, Effect? effect)
    {
        var (file, literal, cell, _) = misprint.Pairing;
        var position = file.PositionAt(literal.Start, literal.Length);
        string text = file.TextAt(literal.Start, literal.Length);
        return new SourceFinding(position, text, misprint.Difference.Kind, misprint.Difference.Description)
        {
            Coefficient = cell.Coefficient,
            EffectPercent = effect?.Percent,
            IsSmall = misprint.IsSmall && misprint.Difference.Kind is not (SlipKind.Extra or SlipKind.Misplaced),
        };
    }
}
