using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>mdLVs: a step of the discrete Lotka–Volterra system on w = (q_1, e_1, q_2, …), then the shift.</summary>
internal readonly struct MdLVs : ISweep
{
    /// <summary>δ. Convergence is as if 1/δ were taken from the shift, so it is as large as the range allows.</summary>
    private static double Delta
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Binary.PowerOfTwo(BlockRange.NegligibleBits);
    }

    private static double Lead => Binary.PowerOfTwo(Staggered.LeadBits);

    public static bool TrySweep<TLanes>(Span<double> q, Span<double> e, double shift, double negligible)
        where TLanes : unmanaged, ILanes<TLanes> =>
        Staggered.TrySweep<TLanes, Shifted, Unshifted<TLanes>>(q, e, new(shift), new(), Lead, negligible);

    private struct Unshifted<TLanes>() : IFollower<TLanes>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // The u of the last q, and the e after that q.
        public TLanes Odd = TLanes.Broadcast(Lead);
        private TLanes lastE;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (TLanes Q, TLanes E) Push(TLanes q, TLanes e)
        {
            TLanes even = lastE / Growth(Odd), growth = Growth(even), newQ = Odd * growth;
            Odd = q / growth;
            lastE = e;
            return (newQ, even * Growth(Odd));
        }

        // The step is defined for positive variables only, so no pivot is set to 0.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Settle(TLanes negligible)
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TLanes Growth(TLanes u) => TLanes.MultiplyAdd(TLanes.Broadcast(Delta), u, TLanes.Broadcast(1));
    }

    private struct Shifted(double shift) : IShifted
    {
        private Unshifted<Lanes1> stage = new();
        private StationaryShift transform = new(shift);
        private bool positive = true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Q, double E) Push(double q, double e)
        {
            (Lanes1 v, Lanes1 next) = stage.Push(new(q), new(e));
            (double Q, double E) row = transform.Next(v.Value, next.Value);
            positive &= row.Q > 0;
            return row;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double End() => positive ? transform.Pivot(stage.Odd.Value) : double.NaN;
    }
}
