using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>Whole calls of every kind on many families and scales, to find the input that falls off a fast path.</summary>
internal static class SweepRace
{
    private const int BatchCount = 500;
    private const int BandSize = 20_000;
    private const int GridSide = 60;

    private static readonly (string Name, Change Change)[] Families =
    [
        ("Uniform entries, ms", (x, _, _) => x),
        ("Scaled by 1e300", (x, _, _) => 1e300 * x),
        ("Scaled by 1e−300", (x, _, _) => 1e-300 * x),
        ("Scaled by 1e−310", (x, _, _) => 1e-310 * x),
        ("Small whole numbers", (x, _, _) => Math.Round(8 * x)),
        ("Columns graded over 12 decades", (x, _, column) => x * Math.Pow(1e-12, column)),
        ("Rows graded over 12 decades", (x, row, _) => x * Math.Pow(1e-12, row)),
        ("Columns graded over 300 decades", (x, _, column) => x * Math.Pow(1e-300, column)),
        ("A first row that is 1e30 times longer", (x, row, _) => row == 0 ? 1e30 * x : x),
        ("A zero column", (x, _, column) => column == 0 ? 0 : x),
        ("All ones", (_, _, _) => 1),
    ];

    private static readonly (string Name, Func<Change, Action> Prepare)[] Calls =
    [
        ($"κ of {BatchCount} of 6×6", OfBatch),
        ("κ, 100×100", change => OfDense(100, 100, change, a => SingularSpectrum.Of(a).ConditionNumber())),
        ("κ, 30×2000", change => OfDense(30, 2000, change, a => SingularSpectrum.Of(a).ConditionNumber())),
        ("Last vectors, 100×100", change => OfDense(100, 100, change, a => SingularVectors.Of(a, ^1..))),
        ("Fit, 2000×30", OfFit),
        ($"κ, band of {BandSize:N0}", OfBand),
        ($"κ, sparse, {GridSide}×{GridSide} grid", OfGrid),
    ];

    /// <summary>An entry of a family, from a random one and from its row and column as shares of the way through the matrix.</summary>
    private delegate double Change(double entry, double row, double column);

    public static void Run() => Markdown.Table("Sweep", "Time, as a multiple of the first row", Calls.Select(call =>
    {
        double[] ms = Race.Milliseconds([.. Families.Select(family => call.Prepare(family.Change))]);
        return (call.Name, Families.Select((family, row) => (family.Name, row == 0 ? ms[0] : Math.Round(ms[row] / ms[0], 1))).ToArray());
    }));

    private static double[] Entries(int rows, int columns, Change change, Random random) =>
    [
        .. Enumerable.Range(0, rows * columns)
            .Select(at => change(random.NextDouble() - 0.5, (double)(at / columns) / rows, (double)(at % columns) / columns)),
    ];

    private static Action OfBatch(Change change)
    {
        ISpectrumEvaluator shape = Squares.All.Single(square => square.Rows == 6);
        (var random, var results) = (new Random(1), new Enclosure[BatchCount]);
        double[] a = [.. results.SelectMany(_ => Entries(shape.Rows, shape.Columns, change, random))];
        return () => shape.ConditionNumber(a, results);
    }

    private static Action OfDense(int rows, int columns, Change change, Action<Dense> call)
    {
        double[] a = Entries(rows, columns, change, new Random(1));
        return () => call(Dense.FromRows(rows, columns, a));
    }

    private static Action OfFit(Change change)
    {
        double[] b = Entries(2000, 1, change, new Random(2));
        return OfDense(b.Length, 30, change, a => LinearSystem.Solve(a, b));
    }

    private static Action OfBand(Change change)
    {
        const int Side = 2;
        double Entry(double x, int band, int column) =>
            change(x, Math.Max(0.0, column + band - Side) / BandSize, (double)column / BandSize);
        double[] values = [.. BandedRace.Diagonals(BandSize, 2 * Side, lift: 3).Select((x, at) => Entry(x, at / BandSize, at % BandSize))];
        return () => SingularSpectrum.Of(Banded.FromDiagonals(BandSize, BandSize, Side, Side, values)).ConditionNumber();
    }

    private static Action OfGrid(Change change)
    {
        const int Size = GridSide * GridSide;
        var random = new Random(1);
        (int Row, int Column)[] places =
        [
            .. from row in Enumerable.Range(0, Size)
               from column in (int[])[row - GridSide, row - 1, row, row + 1, row + GridSide]
               where column is >= 0 and < Size
               select (row, column),
        ];
        double Entry(int row, int column) =>
            change(random.NextDouble() + (row == column ? 3 : -0.5), (double)row / Size, (double)column / Size);
        double[] values = [.. places.Select(place => Entry(place.Row, place.Column))];
        int[] rows = [.. places.Select(place => place.Row)], columns = [.. places.Select(place => place.Column)];
        return () => SingularSpectrum.Of(Sparse.FromTriplets(Size, Size, rows, columns, values)).ConditionNumber();
    }
}
