using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Locating;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Diagnosing;

/// <summary>Chooses the evidence and the causes to try, for another program's results or a table's examples.</summary>
internal static class Diagnoser
{
    // A table that differs from a built-in edition in more numbers is another edition, and no copy with slips.
    private const int MostDifferences = 12;

    /// <summary>Finds why a table misses its own examples. A suspect's slip then leads to the right value.</summary>
    public static Diagnosis OfExamples(Table table)
    {
        // Regression points sharpen the fit, unless they were computed with the slip already in the table.
        var ofAll = OfExamples(table, table.Examples);
        if (ofAll.IsExplained || table.Examples.All(example => example.IsPrinted))
        {
            return ofAll;
        }

        var ofPrinted = OfExamples(table, table.Examples.Where(example => example.IsPrinted));
        return ofPrinted.IsExplained ? ofPrinted : ofAll;
    }

    public static Diagnosis OfAnswers(Table table, Method method, Evidence evidence, AskMore? askMore = null)
    {
        var accepted = evidence.Accepted;
        var usual = new UsualMistakes(method, evidence.Options, table.Equation.Sampling.Conditions);
        if (accepted.Count < Judge.LeastRows && evidence.Refused.Count > accepted.Count)
        {
            return OfRefused(new Inquiry(table, [.. accepted, .. evidence.Refused], usual));
        }

        if (!accepted.Exists(row => row.Disagrees))
        {
            return WithoutDisagreement(accepted.Count, evidence.RowsWithoutNumber);
        }

        var inquiry = new Inquiry(table, accepted, usual);
        var diagnosis = inquiry.IsMistaken ? Searched(inquiry) : OfEquation(table, accepted, askMore);
        if (evidence.RowsWithoutNumber > 0)
        {
            string rowsHave = Counted(evidence.RowsWithoutNumber, "row has", "rows have");
            diagnosis.Summary += $" {rowsHave} no number for some value, and a further slip may be behind that.";
        }

        return diagnosis;
    }

    private static Diagnosis Searched(Inquiry inquiry)
    {
        inquiry.SearchOn();
        return inquiry.Conclude();
    }

    private static Diagnosis OfEquation(Table table, List<Observation> all, AskMore? askMore)
    {
        List<Observation> Further(List<GasAnalysis> gases) => WithoutRatio(table, askMore!(gases));

        var rows = WithoutRatio(table, all);
        var atOtherRoots = SolverFaults.AtOtherRoots(table, rows);
        var others = rows.Except(atOtherRoots).ToList();
        if (!others.Exists(row => row.Disagrees))
        {
            return Investigation.OfSolver(SolverFaults.OfOtherRoots(atOtherRoots, rows));
        }

        var diagnosis = new Investigation(table, others, askMore is null ? null : Further).Run();
        if (atOtherRoots.Count > 0)
        {
            diagnosis.Summary += " Beside that: " + SolverFaults.OfOtherRoots(atOtherRoots, rows).Description;
        }

        return diagnosis;
    }

    // A wrong unit can put nearly every row out of range. Those rows are then the evidence, but only for that.
    private static Diagnosis OfRefused(Inquiry inquiry)
    {
        const string unexplained =
            "The standard refuses nearly all rows, and no usual mistake explains their values. "
            + "A check lists the reasons.";
        var diagnosis = inquiry.Conclude();
        return diagnosis.IsExplained ? diagnosis : TooLittle(unexplained);
    }

    // K takes an iteration at the reference state, which cannot be pinned, and tells no more than z or a density does.
    private static List<Observation> WithoutRatio(Table table, List<Observation> rows)
    {
        static bool IsOther(Cell cell) => cell.Property != GasProperty.CompressibilityRatio;
        var others = rows.ConvertAll(row => row with { Cells = Array.FindAll(row.Cells, IsOther) });
        bool suffice =
            others.Exists(row => row.Disagrees)
            && others.Exists(row => row.Cells.Any(cell => cell.Property.IsVolumetric));
        return suffice && OpenProgram.Of(table).CanBePinned ? others.FindAll(row => row.Cells.Length > 0) : rows;
    }

    private static Diagnosis TooLittle(string summary) => new(Conclusion.TooLittleEvidence, summary);

    private static Diagnosis WithoutDisagreement(int compared, int withoutNumber)
    {
        if (withoutNumber > 0)
        {
            string rowsHave = Counted(withoutNumber, "row has", "rows have");
            return TooLittle(
                $"No number disagrees, but {rowsHave} none where the standard has one. "
                    + "Nothing can be fitted to that. If you have the source, proofread it."
            );
        }

        return compared == 0
            ? TooLittle("There is nothing to compare: no row has both readable inputs and a result.")
            : new Diagnosis(
                Conclusion.Agrees,
                "The values agree with the standard, within their rounding and the agreement limit. "
                    + "There is nothing to explain."
            );
    }

    private static Diagnosis OfExamples(Table table, IEnumerable<Example> examples)
    {
        var rows = Evidence.OfExamples(table, examples);
        if (!rows.Exists(row => row.Disagrees))
        {
            return new Diagnosis(Conclusion.Agrees, "The equation reproduces every example.");
        }

        var inquiry = new Inquiry(table, WithoutRatio(table, rows)) { TriesFormulas = false };
        var differences = DifferencesFromBuiltIn(table);
        if (differences.Length > 0)
        {
            inquiry.Search.Consider(differences);
        }

        return Searched(inquiry);
    }

    /// <summary>The values that the nearest built-in edition has otherwise: the first thing to try.</summary>
    private static Cause[] DifferencesFromBuiltIn(Table table)
    {
        Cause[] From(Table other)
        {
            var pairs = table.Coefficients.Join(
                other.Coefficients,
                own => own.Path,
                its => its.Path,
                (own, its) => new OtherValue(own, its.Value)
            );
            return [.. pairs.Where(pair => pair.Value != pair.Coefficient.Value)];
        }

        var alike = UsualMistakes
            .WithSameResults(table.Edition)
            .Select(method => BuiltInTables.Find(method.Edition.Id)!);
        var differences = alike
            .Where(other => other.Equation == table.Equation)
            .Select(From)
            .MinBy(causes => causes.Length);
        return differences is { Length: <= MostDifferences } ? differences : [];
    }
}
