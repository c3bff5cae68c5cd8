using TraceBounds.Reduction;
using TraceBounds.Solvers;

namespace TraceBounds.Spectra.Counts;

/// <summary>Counts the values of a reduced matrix. Its points are shifts of the qd array.</summary>
internal sealed class QdCounter : Counter
{
    /// <summary>
    /// The square of a number is this many bits below 1 when the number is far below the smallest double, or its reciprocal far above
    /// the largest.
    /// </summary>
    private const int BeyondDoublesBits = 2 * 1080;

    // The time per row to find one value, in cycles, as measured: by counts on one lane, by counts with an unbounded
    // exponent, and by dqds, which has to find all the others too.
    private const double SearchCost = 28;
    private const double UnboundedSearchCost = 1500;
    private const double DqdsCost = 18;

    /// <summary>The share of the time that a solver takes, where the counts only check it.</summary>
    private const double SolverShare = 0.8;

    private readonly ReducedMatrix matrix;
    private readonly SturmCounts counts;

    public QdCounter(ReducedMatrix matrix, Factorisation side, int lanes)
    {
        this.matrix = matrix;
        counts = new SturmCounts(matrix, side, lanes);
        long topBits = counts.LargestSquare.Log2, floorBits = Math.Min(0, topBits) - BeyondDoublesBits;
        int wideningBits = int.Log2(matrix.Size), root = matrix.Meaning.Root;
        Grid = matrix.Map.Radius.IsZero
            ? new Grid(floorBits, topBits, wideningBits, root, ResolutionBits: floorBits - Binary.FractionBits)
            : Grid.Within(matrix.Map.Radius, topBits, wideningBits, root);
        Top = Grid.Above(counts.Ceiling);
        CheapFrom = Grid.Above(counts.VectorFloor);
    }

    public override Grid Grid { get; }

    public override long Top { get; }

    public override int BatchSize => counts.BatchSize;

    public override long CheapFrom { get; }

    public override int? Zeros => matrix.Map.Radius.IsZero ? counts.Zeros : null;

    public override void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation) =>
        counts.Count(points, tallies, cancellation);

    public override Unbounded Lower(Unbounded point) =>
        matrix.Lower(matrix.Meaning.ToValueDown(Directed.SumDown(point, -counts.Error(point))));

    public override Unbounded Upper(Unbounded point) => matrix.Upper(matrix.Meaning.ToValueUp(Directed.SumUp(point, counts.Error(point))));

    /// <summary>The traces place the smallest eigenvalue, and the largest entry the largest one.</summary>
    public override Bracket[] Start(ReadOnlySpan<int> ranks, CancellationToken cancellation)
    {
        // The largest value alone does not need the traces.
        bool onlyLargest = ranks[0] == matrix.Size - 1;
        Interval? smallest = onlyLargest || counts.Zeros > 0 ? null : SmallestEigenvalue.Enclose(counts.Qd);
        long low = Grid.Floor(onlyLargest ? counts.LargestSquare : smallest?.Lower ?? Unbounded.Zero);
        int costly = low < CheapFrom && Grid.Next(0) < CheapFrom ? Count(CheapFrom, cancellation) : 0;

        var brackets = new Bracket[ranks.Length];
        for (int i = 0; i < ranks.Length; i++)
        {
            brackets[i] = ranks[i] < counts.Zeros ? new(0, 0)
                : ranks[i] < costly ? new(low, CheapFrom)
                : new(Grid.Next(0) < CheapFrom ? Math.Max(low, CheapFrom) : low, Top);
        }

        if (ranks[0] == 0 && smallest is { Upper: var upper })
        {
            brackets[0].High = new(Math.Min(brackets[0].High.Key, Grid.Next(Key(upper))));
        }

        if (ranks[^1] == matrix.Size - 1)
        {
            brackets[^1].Low = new(Math.Max(brackets[^1].Low.Key, Key(counts.LargestSquare)));
        }

        return brackets;
    }

    /// <summary>Asks a solver where that is quicker than the search: on narrow vectors, and for values beyond their range.</summary>
    public override double Guess(ReadOnlySpan<int> ranks, Span<Bracket> brackets, WorkMonitor monitor)
    {
        double search = 0;
        foreach (Bracket bracket in brackets)
        {
            search += !bracket.IsOpen(Grid) ? 0
                : bracket.High.Key <= CheapFrom ? UnboundedSearchCost
                : SearchCost * CountKernel.Vectors / BatchSize;
        }

        try
        {
            if (search > DqdsCost * matrix.Size)
            {
                GuessAll(ranks, brackets, monitor.Part(0, SolverShare));
                return SolverShare;
            }

            if (ranks[0] == 0 && brackets[0].High.Key <= CheapFrom && brackets[0].IsOpen(Grid))
            {
                brackets[0].Guess = Key(SmallestEigenvalue.Of(counts.Qd));
            }
        }
        catch (ArithmeticException)
        {
            // The solver did not converge, and the search needs no guess.
        }

        return 0;
    }

    private long Key(Unbounded eigenvalue) => Grid.Floor(Unbounded.Min(eigenvalue, counts.Ceiling));

    private void GuessAll(ReadOnlySpan<int> ranks, Span<Bracket> brackets, WorkMonitor monitor)
    {
        var eigenvalues = new Unbounded[matrix.Size];
        var found = new FoundValues(eigenvalues, new SolverProgress(monitor, matrix.Size), monitor.Cancellation);
        AllValues.Find(counts.Qd, SingularValueMethod.Dqds, ShiftEvaluator.Instance, ref found);

        long[] keys = Array.ConvertAll(eigenvalues, Key);
        Array.Sort(keys);
        for (int i = 0; i < ranks.Length; i++)
        {
            brackets[i].Guess = keys[ranks[i]];
        }
    }

    /// <summary>The work that is left goes with the square of the values that are left.</summary>
    private sealed class SolverProgress(WorkMonitor monitor, int size) : IProgress<int>
    {
        public void Report(int value) => monitor.Report(1 - Math.Pow((double)(size - value) / size, 2));
    }
}
