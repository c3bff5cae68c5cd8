using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Counts the eigenvalues of a qd array below any shifts, and knows how far a count can be wrong. Shifts within about 1e265 of
/// the largest eigenvalue go through the <see cref="CountKernel"/>, and the rest through the same recurrence with an unbounded exponent.
/// </summary>
internal sealed class SturmCounts
{
    private readonly ReducedMatrix matrix;
    private readonly Factorisation side;
    private readonly CountRows rows;

    // How far a count can move a singular value: relatively, and absolutely.
    private readonly double relativeError;
    private readonly Unbounded absoluteError;

    /// <summary>For a matrix that is not zero.</summary>
    public SturmCounts(ReducedMatrix matrix, Factorisation side, int lanes)
    {
        (this.matrix, this.side, BatchSize) = (matrix, side, CountKernel.Vectors * lanes);
        QdArray qd = Qd;
        rows = new CountRows(matrix, side);
        Zeros = matrix.CountZeros();
        Ceiling = LargestSquare.ScaleB(2).Above(roundings: 1);
        VectorFloor = Unbounded.One.ScaleB(-rows.Exponent - CountKernel.RangeBits);

        // A count is exact for squares that are off by two roundings, and by a third if they were squared here.
        double entryError = (((1 + qd.Degree) / 2.0) + matrix.EntryRoundings) * Outward.UnitRoundoff;
        relativeError = entryError * ((2.0 * qd.Size) - 1);
        absoluteError = LargestSquare.Sqrt() * (2 * entryError);
    }

    public QdArray Qd => matrix.Qd.On(side);

    /// <summary>So many shifts cost as much as one.</summary>
    public int BatchSize { get; }

    /// <summary>The number of eigenvalues that are exactly 0.</summary>
    public int Zeros { get; }

    /// <inheritdoc cref="CountRows.LargestSquare"/>
    public Unbounded LargestSquare => rows.LargestSquare;

    /// <summary>Above every eigenvalue.</summary>
    public Unbounded Ceiling { get; }

    /// <summary>Shifts below this are counted one at a time, and each costs several hundred times as much.</summary>
    public Unbounded VectorFloor { get; }

    /// <summary>An eigenvalue that was counted on one side of <paramref name="shift"/> lies at most this far on the other.</summary>
    public Unbounded Error(Unbounded shift)
    {
        if (!shift.IsPositive)
        {
            return Unbounded.Zero;
        }

        // The shift itself is off by one rounding, and the floor under q and e costs 1/32 of another.
        const double ShiftError = (1 + (1.0 / 32)) * Outward.UnitRoundoff;
        double ofSingularValue = Math.Min(relativeError, (absoluteError / shift.Sqrt()).ToDouble());
        return shift * (((2 * ofSingularValue) + ShiftError) * Outward.Slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(ReadOnlySpan<Unbounded> shifts, Span<Tally> tallies, CancellationToken cancellation)
    {
        Span<int> batch = stackalloc int[BatchSize];
        int waiting = 0;
        for (int i = 0; i < shifts.Length; i++)
        {
            if (!shifts[i].IsPositive || shifts[i] > Ceiling)
            {
                tallies[i] = new(shifts[i].IsPositive ? rows.Size : 0, DeterminantBits: 0);
            }
            else if (shifts[i] < VectorFloor)
            {
                tallies[i] = CountUnbounded(shifts[i], cancellation);
            }
            else
            {
                batch[waiting++] = i;
            }

            if (waiting == BatchSize || (waiting > 0 && i == shifts.Length - 1))
            {
                CountBatch(shifts, batch[..waiting], tallies, cancellation);
                waiting = 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountBatch(ReadOnlySpan<Unbounded> shifts, ReadOnlySpan<int> batch, Span<Tally> tallies, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<double> scaled = stackalloc double[BatchSize];
        Span<Tally> counts = stackalloc Tally[BatchSize];
        for (int lane = 0; lane < scaled.Length; lane++)
        {
            scaled[lane] = lane < batch.Length ? shifts[batch[lane]].ToDouble(rows.Exponent) : scaled[0];
        }

        // Many tiny pivots in a row shrink a and b too fast for a long block.
        uint clear = CountKernel.Count(rows, CountKernel.MaxBlockRows, scaled, counts);
        if (uint.PopCount(clear) < BatchSize)
        {
            clear = CountKernel.Count(rows, blockRows: 1, scaled, counts);
        }

        for (int lane = 0; lane < batch.Length; lane++)
        {
            tallies[batch[lane]] = ((clear >> lane) & 1) != 0 ? counts[lane] : CountUnbounded(shifts[batch[lane]], cancellation);
        }
    }

    /// <summary>The kernel's recurrence on numbers that need no rescaling. Both signs are turned to keep b from being negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tally CountUnbounded(Unbounded s, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        QdReader reader = Qd.Read();
        Unbounded floor = s.ScaleB(-CountKernel.FloorBits), minusA = Unbounded.Zero, b = Unbounded.One;
        int negative = 0;
        for (int row = 0; row < rows.Size; row++)
        {
            reader.Next(out Unbounded q, out Unbounded eBefore);
            minusA = (Unbounded.Max(eBefore, floor) * minusA) + (s * b);
            b = (Unbounded.Max(q, floor) * b) - minusA;
            if (b.IsNegative)
            {
                (minusA, b) = (-minusA, -b);
                negative++;
            }
        }

        return new(negative, b.Bits + ((double)rows.Exponent * rows.Size));
    }
}
