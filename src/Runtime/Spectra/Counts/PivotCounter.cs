using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>What is counted of each eigenvalue λ: max(0, λ), max(0, −λ) or |λ|.</summary>
internal enum Part
{
    Positive,
    Negative,
    Magnitude,
}

/// <summary>
/// Counts on one side of a tridiagonal T. A count below T proves only lower ends, and one above it only upper ends, but neither has any
/// further error.
/// </summary>
/// <param name="counts">Counts the pivots.</param>
/// <param name="part">What is counted.</param>
/// <param name="side">Below or above.</param>
/// <param name="known">An enclosure of each value that will be searched.</param>
internal sealed class PivotCounter(PivotCounts counts, Part part, Factorisation side, Interval[] known) : Counter
{
    /// <summary>Far above every eigenvalue, so that all cells are widened alike.</summary>
    private const int TopBits = 2000;

    public override Grid Grid { get; } = NewGrid(counts.LeastBits, counts.Size);

    public override long Top => Grid.Above(counts.Ceiling);

    public override int BatchSize => counts.BatchSize;

    public override long CheapFrom => Grid.Above(counts.VectorFloor);

    public override void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation)
    {
        using Rented<(int OfT, int OfNegative)> pivots = new(points.Length);
        counts.Count(points, side, pivots.Span, cancellation);
        for (int i = 0; i < points.Length; i++)
        {
            tallies[i] = new(Below(pivots.Span[i]));
        }
    }

    public override Unbounded Lower(Unbounded point) => point;

    public override Unbounded Upper(Unbounded point) => point;

    /// <summary>The costly points are left out for a value that the entries do not tell from 0, as in a singular Laplacian.</summary>
    public override Bracket[] Start(ReadOnlySpan<int> ranks, CancellationToken cancellation)
    {
        long cheap = CheapFrom, justCheap = Grid.Above(counts.VectorFloor.ScaleB(2));
        bool mayBeCostly = Array.Exists(known, value => Grid.Floor(value.Lower) < cheap);
        int tiny = mayBeCostly ? new PivotCounter(counts, part, Factorisation.Above, known).Count(justCheap, cancellation) : 0;
        int maybeTiny = mayBeCostly && side == Factorisation.Below ? Count(cheap, cancellation) : 0;

        var brackets = new Bracket[ranks.Length];
        for (int i = 0; i < brackets.Length; i++)
        {
            (long low, long high) = (Grid.Floor(known[i].Lower), Grid.Above(known[i].Upper));
            brackets[i] = ranks[i] < tiny ? new(low, Math.Min(high, justCheap))
                : ranks[i] < maybeTiny ? new(low, low)
                : new(Math.Max(low, mayBeCostly ? cheap : 0), high);
        }

        return brackets;
    }

    private static Grid NewGrid(long floorBits, int size) =>
        new(floorBits, TopBits, MaxWideningBits: int.Log2(size), Root: 1, ResolutionBits: floorBits - Binary.FractionBits);

    private int Below((int OfT, int OfNegative) pivots) => part switch
    {
        Part.Positive => pivots.OfT,
        Part.Negative => pivots.OfNegative,
        _ => Math.Max(0, pivots.OfT - (counts.Size - pivots.OfNegative)),
    };
}
