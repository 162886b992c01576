using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>One value that a cause must explain.</summary>
/// <param name="Property">Its place in a row of results.</param>
/// <param name="Theirs">Their value.</param>
/// <param name="Ours">The table's value; NaN where it has none.</param>
/// <param name="Rounding">The most that rounding can have moved their value.</param>
/// <param name="Agreement">How far a right implementation may differ beyond that.</param>
/// <param name="Noise">How far one typically does, from stopping its iterations elsewhere.</param>
internal readonly record struct Cell(
    int Property,
    double Theirs,
    double Ours,
    double Rounding,
    double Agreement,
    double Noise
)
{
    private const double GrossShare = 0.01;

    /// <summary>The standard deviation of a right value.</summary>
    public double Sigma { get; } = Math.Max(double.Hypot(Rounding / Math.Sqrt(3), Noise), double.Epsilon);

    /// <summary>The deviation as a share of the value; infinite where the table has none.</summary>
    public double Deviation =>
        double.IsNaN(Ours) ? double.PositiveInfinity
        : Theirs == Ours ? 0
        : Math.Abs(Theirs - Ours) / Math.Abs(Ours);

    public bool Disagrees => !(Math.Abs(Theirs - Ours) <= (Rounding + Agreement) * (1 + 1e-6));

    /// <summary>So far off that their program may have left the range in which the equation has a root.</summary>
    public bool IsGross => Disagrees && Deviation > GrossShare;
}

/// <summary>One point with the values that were given for it.</summary>
internal sealed record Observation(TestPoint Point, Cell[] Cells)
{
    /// <summary>The molar density that their values imply; NaN when they have no volumetric one.</summary>
    public double MolarDensity { get; init; } = double.NaN;

    /// <summary>The places of grossly wrong results that contradict their own density, and so show nothing but lost digits.</summary>
    public int[] Spoilt { get; init; } = [];

    public bool Disagrees { get; } = Array.Exists(Cells, cell => cell.Disagrees);

    public double Deviation { get; } = Cells.Max(cell => cell.Deviation);
}

/// <summary>Gathers what a diagnosis works on, from a file or from a table's own examples.</summary>
internal static class Evidence
{
    // Of agreeing and of disagreeing rows. More would slow every fit, and hardly sharpen one.
    private const int MostRows = 250;

    // As shares of the agreement limit. A standard names a limit on z because its printed iterations leave about that much.
    private const double NoiseOfNamedLimit = 0.2,
        NoiseOfUsualLimit = 0.01;

    public static List<Observation> OfExamples(Table table, List<Example> examples)
    {
        var points = examples.ConvertAll(example => new TestPoint(example.Gas, example.Pressure, example.Temperature));
        int width = table.Edition.Properties.Count;
        double[] ours = new double[points.Count * width];
        Subject.TrialOf(table, points).Evaluate(ours);
        return
        [
            .. examples.Select(
                (example, row) =>
                    new Observation(
                        points[row],
                        [
                            .. example.Values.Select(value =>
                            {
                                int index = table.Edition.IndexOf(value.Property);
                                return new Cell(index, value.Value, ours[(row * width) + index], value.Tolerance, 0, 0);
                            }),
                        ]
                    )
            ),
        ];
    }

    /// <summary>The rows that the standard computes, those that it refuses, and how many have NaN for one of its values.</summary>
    public static (List<Observation> Accepted, List<Observation> Refused, int NotNumbers) OfAnswers(
        Method method,
        Answers answers
    )
    {
        var edition = method.Edition;
        int[] places = [.. answers.Properties.Select(edition.IndexOf)];
        ColumnRounding[] roundings = [.. places.Select(_ => new ColumnRounding())];
        double noise = edition.Properties[edition.IndexOf(GasProperty.Z)].AgreementIsRelative
            ? NoiseOfUsualLimit
            : NoiseOfNamedLimit;
        Thinned<(Answer, double[])> agreeing = new(),
            disagreeing = new(),
            refused = new();
        int notNumbers = 0;
        foreach (var answer in answers.Rows.Where(answer => answer.Fault is null))
        {
            double[] ours = new double[edition.Properties.Count];
            bool isRefused =
                method
                    .Prepare(answer.Point.Gas, answers.Options)
                    .Compute(answer.Point.Pressure, answer.Point.Temperature, ours) == Status.Refused;
            notNumbers +=
                !isRefused && Array.Exists(answer.Readings, reading => !reading.IsBlank && !reading.IsNumber) ? 1 : 0;
            if (answer.HasValue)
            {
                for (int column = 0; column < places.Length; column++)
                {
                    roundings[column].Add(answer.Readings[column]);
                }

                // The rounding so far is good enough to sort by; the rows that are kept are judged again at the end.
                (
                    isRefused ? refused
                    : Observe((answer, ours)).Disagrees ? disagreeing
                    : agreeing
                ).Add((answer, ours));
            }
        }

        return (
            [.. disagreeing.Items.Concat(agreeing.Items).Select(Observe)],
            [.. refused.Items.Select(Observe)],
            notNumbers
        );

        Observation Observe((Answer Answer, double[] Ours) row)
        {
            Cell[] cells =
            [
                .. row
                    .Answer.Readings.Index()
                    .Where(entry => entry.Item.IsNumber)
                    .Select(entry => CellOf(entry.Index, entry.Item, row.Ours)),
            ];
            return new Observation(row.Answer.Point, cells)
            {
                MolarDensity = ImpliedDensity(edition, cells, row.Ours),
                Spoilt = Spoilt(edition, cells),
            };
        }

        Cell CellOf(int column, Reading reading, double[] ours)
        {
            var (place, theirs) = (places[column], reading.Value);
            double limit = double.IsNaN(ours[place])
                ? edition.Properties[place].Agreement * Math.Max(Math.Abs(theirs), 1)
                : Agreement.Of(edition, place, ours);

            // A gross slip can make a value many times larger, and its noise with it.
            double growth = Math.Abs(theirs / ours[place]) is > 2 and < double.PositiveInfinity and var ratio
                ? ratio
                : 1;
            return new Cell(
                place,
                theirs,
                ours[place],
                roundings[column].Of(reading),
                limit * growth,
                noise * limit * growth
            );
        }
    }

    // In the order in which they are least likely to hide a wrong constant: the molar mass is in the density alone.
    private static double ImpliedDensity(Edition edition, Cell[] cells, double[] ours) =>
        new[]
        {
            (GasProperty.MolarDensity, 1),
            (GasProperty.Z, -1),
            (GasProperty.CompressibilityRatio, -1),
            (GasProperty.Density, 1),
        }
            .SelectMany(
                ((GasProperty Property, int Power) source) =>
                    cells
                        .Where(cell => cell.Property == edition.IndexOf(source.Property))
                        .Select(cell => Math.Pow(cell.Theirs / cell.Ours, source.Power))
            )
            .FirstOrDefault(double.NaN) * ours[edition.IndexOf(GasProperty.MolarDensity)];

    // A gross slip can make the terms of z = 1 + A0 so large that it loses its digits, and the isentropic exponent with it.
    private static int[] Spoilt(Edition edition, Cell[] cells)
    {
        Cell? Gross(GasProperty gasProperty) =>
            cells
                .Where(cell => cell.IsGross && cell.Property == edition.IndexOf(gasProperty))
                .Cast<Cell?>()
                .FirstOrDefault();
        return
            Gross(GasProperty.Z) is { } z
            && (Gross(GasProperty.MolarDensity) ?? Gross(GasProperty.Density)) is { } density
            && Math.Abs((z.Theirs / z.Ours * density.Theirs / density.Ours) - 1)
                > 3 * (Math.Abs(z.Sigma / z.Theirs) + Math.Abs(density.Sigma / density.Theirs))
            ?
            [
                z.Property,
                .. Gross(GasProperty.IsentropicExponent) is { } exponent ? [exponent.Property] : Array.Empty<int>(),
            ]
            : [];
    }

    /// <summary>Keeps every item of a short stream, and evenly spaced ones of a long one.</summary>
    private sealed class Thinned<T>
    {
        private long _seen,
            _stride = 1;

        public List<T> Items { get; private set; } = [];

        public void Add(T item)
        {
            if (_seen++ % _stride == 0)
            {
                Items.Add(item);
                if (Items.Count > MostRows)
                {
                    (Items, _stride) = ([.. Items.Where((_, index) => index % 2 == 0)], 2 * _stride);
                }
            }
        }
    }
}
