using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>Tests whether G − s or s − G is positive definite, for G = AᵀA of a banded A and several shifts s at once.</summary>
internal abstract class BandCholesky
{
    /// <summary>So many shifts cost as much as one.</summary>
    public abstract int BatchSize { get; }

    /// <summary>
    /// The test is exact for a matrix that is off by at most this share, in the 2-norm, of the largest shift or diagonal entry of G.
    /// docs/proofs/banded.md derives it.
    /// </summary>
    public abstract double Error { get; }

    public static BandCholesky Create(BandMatrix a, Precision precision, int lanes) =>
        LaneWidth.Dispatch<CreateJob, BandCholesky>(lanes, new(a, precision));

    /// <summary>A bit for each of <see cref="BatchSize"/> shifts at which every pivot of sign·(G − s) is positive.</summary>
    public int Test(ReadOnlySpan<double> shifts, int sign, CancellationToken cancellation) => Test(shifts, sign, .., cancellation).Definite;

    /// <summary>The same for the principal submatrix of some columns, and a column just after the last at which a shift failed.</summary>
    public abstract (int Definite, int LastFailure) Test(ReadOnlySpan<double> shifts, int sign, Range columns, CancellationToken token);

    private readonly struct CreateJob(BandMatrix a, Precision precision) : ILaneJob<BandCholesky>
    {
        public BandCholesky Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> =>
            precision == Precision.Double
                ? new BandCholesky<Plain<TLanes>, Plain<Lanes1>>(a)
                : new BandCholesky<Doubled<TLanes>, Doubled<Lanes1>>(a);
    }
}

/// <summary>
/// An LDLᵀ factorisation with one shift in each lane, which keeps nothing but what the rows so far take from the next w. G is formed
/// a few columns at a time as it is needed, so the work space does not grow with N.
/// </summary>
internal sealed unsafe class BandCholesky<TReals, T>(BandMatrix a) : BandCholesky
    where TReals : unmanaged, IReals<TReals, T>
    where T : unmanaged
{
    public override int BatchSize => TReals.Count;

    public override double Error
    {
        get
        {
            int w = a.Bands, product = TReals.ProductRoundings;
            double gram = w + 1 + product + a.RemainderRoundings, factors = w + 3 + (2 * product) + TReals.QuotientRoundings;
            return ((2.0 * w) + 1) * (gram + factors) * TReals.Roundoff * Outward.Slack;
        }
    }

    public override (int Definite, int LastFailure) Test(ReadOnlySpan<double> shifts, int sign, Range columns, CancellationToken token)
    {
        PositivePivots positive = new();
        Factor(shifts, sign, columns, ref positive, new(progress: null, token));
        return (positive.Lanes, positive.LastFailure);
    }

    /// <summary>Factors the principal submatrix of sign·(G − s) in some columns, for one vector of shifts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor<TWatcher>(ReadOnlySpan<double> shifts, int sign, Range columns, ref TWatcher watcher, WorkMonitor monitor)
        where TWatcher : struct, IPivotWatcher<TReals>
    {
        // Columns of w + 1 vectors: a tile of G, the pivot's row, and then the updates of the next w + 1 columns.
        int w = a.Bands;
        using WorkMatrix<double> room = new((w + 1) * (sizeof(TReals) / sizeof(double)), w + 3);
        TReals* gram = (TReals*)room.Block.First, pivotRow = gram + w + 1, updates = pivotRow + w + 1;
        fixed (double* first = shifts)
        {
            // The pivot itself needs no place in its row, so the shift lies there.
            pivotRow[0] = TReals.From(first) * TReals.From(-sign);
        }

        (int start, int length) = columns.GetOffsetAndLength(a.Columns);
        for (int done = 0, count; watcher.GoesOn(start + done) && done < length; done += count)
        {
            monitor.Report((double)done / length);
            count = Math.Min(TReals.Count, length - done);
            FormGram(start + done, sign, gram);
            Eliminate(gram, count, w, pivotRow, updates, ref watcher);
        }
    }

    /// <summary>
    /// Takes the pivots of a tile's columns. Each moves the updates up by one column, as it adds its own. Column c of the updates starts
    /// on its diagonal; its entry w − c, and all of column w, stay 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Eliminate<TWatcher>(TReals* gram, int columns, nint w, TReals* pivotRow, TReals* updates, ref TWatcher watcher)
        where TWatcher : struct, IPivotWatcher<TReals>
    {
        // Each pivot waits for the one before, so its update is computed once more, into a register.
        TReals pivotUpdate = updates[0];
        for (int column = 0; column < columns; column++)
        {
            TReals pivot = TReals.Broadcast(gram, column) + pivotRow[0] + pivotUpdate;
            TReals minusReciprocal = TReals.From(-1) / pivot;
            watcher.SeePivot(pivot);
            for (nint k = 1; k <= w; k++)
            {
                pivotRow[k] = TReals.Broadcast(gram + k, column) + updates[k];
            }

            pivotUpdate = TReals.MultiplyAdd(pivotRow[1] * minusReciprocal, pivotRow[1], updates[w + 1]);
            TReals* target = updates, end = pivotRow + w;
            for (TReals* entry = pivotRow + 1; entry <= end; entry++, target += w + 1)
            {
                TReals multiplier = *entry * minusReciprocal;
                watcher.SeeTerm(multiplier, *entry);
                for (TReals* below = entry, update = target; below <= end; below++, update++)
                {
                    *update = TReals.MultiplyAdd(multiplier, *below, update[w + 1]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TReals Load(double[] diagonal, int column)
    {
        fixed (double* first = &diagonal[column])
        {
            return TReals.From(first);
        }
    }

    /// <summary>Lane j of <c>gram[k]</c> becomes sign·G[first + j, first + j + k].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FormGram(int first, int sign, TReals* gram)
    {
        ReadOnlySpan<double[]> diagonals = a.Diagonals, remainders = a.Remainders;
        int reach = Math.Min(a.Bands, a.Columns - 1);
        for (int k = 0; k <= reach; k++)
        {
            TReals sum = default;
            for (int d = k; d < diagonals.Length; d++)
            {
                TReals left = Load(diagonals[d], first), right = Load(diagonals[d - k], first + k);
                if (!remainders.IsEmpty)
                {
                    (left, right) = (left + Load(remainders[d], first), right + Load(remainders[d - k], first + k));
                }

                sum = TReals.MultiplyAdd(left, right, sum);
            }

            gram[k] = sign > 0 ? sum : -sum;
        }
    }

    private struct PositivePivots() : IPivotWatcher<TReals>
    {
        /// <summary>A bit for each lane in which all have been positive.</summary>
        public int Lanes = (1 << TReals.Count) - 1;
        public int LastFailure;

        private int lanesBefore = (1 << TReals.Count) - 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool GoesOn(int column)
        {
            (LastFailure, lanesBefore) = (Lanes == lanesBefore ? LastFailure : column, Lanes);
            return Lanes != 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SeePivot(TReals pivot) => Lanes &= TReals.Positive(pivot);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SeeTerm(TReals multiplier, TReals entry)
        {
        }
    }
}
