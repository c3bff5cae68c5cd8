using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Reduction;

/// <summary>
/// Factors consecutive runs of T, one in each lane, for a one-sided <see cref="Factorisation"/>. A first pass predicts the pivot at each
/// cut, for a diagonal that is moved a little further. If each lane then arrives on the safe side of its prediction, the predictions
/// can stand in for its own last pivots. "Factoring on lanes" in docs/proofs/error-bound.md has the argument.
/// </summary>
internal unsafe struct LanePivots<TLanes, T> : IRows
    where TLanes : unmanaged, ILanes<TLanes>
    where T : unmanaged
{
    /// <summary>
    /// The move of the diagonal in the first pass. It exceeds that in the second by more than the two differ through rounding.
    /// </summary>
    private const double PredictionMove = 14 * Outward.UnitRoundoff;

    /// <summary>A coupling below this changes no prediction, and is kept from the slow subnormals.</summary>
    private const double LeastCoupling = 1e-200;

    private readonly T* diagonal, offDiagonal;
    private readonly nint laneRows, last;
    private readonly Factorisation side;
    private readonly TLanes scale, move;
    private nint row;
    private TLanes reciprocal, coupling, predictions, largest;

    /// <param name="diagonal">T's diagonal, which is pinned.</param>
    /// <param name="offDiagonal">The entries beside it, likewise.</param>
    /// <param name="side">Below or above.</param>
    /// <param name="scale">The power of two by which the entries are multiplied.</param>
    /// <param name="firstRow">The first row of lane 0.</param>
    /// <param name="laneRows">The rows of each lane.</param>
    /// <param name="pivotBefore">The scaled pivot of the row before lane 0.</param>
    public LanePivots(T* diagonal, T* offDiagonal, Factorisation side, double scale, int firstRow, int laneRows, double pivotBefore)
    {
        this.diagonal = diagonal;
        this.offDiagonal = offDiagonal;
        (this.side, this.laneRows, row, last) = (side, laneRows, firstRow, firstRow + laneRows - 1);
        (this.scale, move) = (TLanes.Broadcast(scale), Moved(Pivots.DiagonalMove));
        reciprocal = TLanes.Broadcast(1) / (TLanes.Count > 1 ? Predict(pivotBefore) : TLanes.Broadcast(pivotBefore));
        PrepareRow();
    }

    /// <summary>After the last row: the <see cref="ILanes{TSelf}.MaxBits"/> of q and e, or NaN if a lane missed its prediction.</summary>
    public readonly TLanes Largest => TLanes.Count == 1 || MissedLanes == 0 ? largest : TLanes.Broadcast(double.NaN);

    /// <summary>The pivot at which each lane itself has arrived.</summary>
    public TLanes LastPivot { readonly get; private set; }

    private readonly int MissedLanes =>
        side == Factorisation.Below ? TLanes.LessThan(LastPivot, predictions) : TLanes.LessThan(predictions, LastPivot);

    /// <summary>The next pivot is started first, so that the kernel works while it waits for its division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row<TVector> Read<TVector>()
        where TVector : struct
    {
        Row<TLanes> ready = new(reciprocal, coupling * reciprocal);
        PrepareRow();
        return ready.As<TVector>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareRow()
    {
        if (row > last)
        {
            return;
        }

        TLanes t = TLanes.Count == 1 && row == 0 ? default : Scaled(offDiagonal, row - 1);
        TLanes e = t * t * reciprocal, q = (Scaled(diagonal, row) * move) - e;
        LastPivot = q;
        largest = TLanes.MaxBits(largest, TLanes.MaxBits(q, e));
        if (TLanes.Count > 1 && row == last)
        {
            q = predictions;
            largest = TLanes.MaxBits(largest, q);
        }

        row++;
        (reciprocal, coupling) = (TLanes.Broadcast(1) / q, e);
    }

    private readonly TLanes Moved(double share) => TLanes.Broadcast(1 + ((int)side * share));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TLanes Scaled(T* band, nint index) => TLanes.Gather(band + index, laneRows) * scale;

    /// <summary>A run maps the pivot p that enters it to q − w/(p − c). Gives the pivot that enters each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private TLanes Predict(double pivotBefore)
    {
        TLanes furtherMove = Moved(PredictionMove);
        TLanes t = Scaled(offDiagonal, row - 1), q = Scaled(diagonal, row) * furtherMove, w = t * t, c = default;
        for (nint next = row + 1; next <= last; next++)
        {
            t = Scaled(offDiagonal, next - 1);
            TLanes e = t * t / q, share = w / q;
            c += share;
            w = TLanes.Max(share * e, TLanes.Broadcast(LeastCoupling));
            q = (Scaled(diagonal, next) * furtherMove) - e;
        }

        return Join(q, w, c, pivotBefore);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private TLanes Join(TLanes q, TLanes w, TLanes c, double pivot)
    {
        TLanes entering = default;
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            Element.SetLane(ref entering, lane, pivot);
            pivot = Element.Lane(in q, lane) - (Element.Lane(in w, lane) / (pivot - Element.Lane(in c, lane)));
            Element.SetLane(ref predictions, lane, pivot);
        }

        return entering;
    }
}
