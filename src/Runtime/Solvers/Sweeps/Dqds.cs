using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>dqds, followed by dqd.</summary>
internal readonly struct Dqds : ISweep
{
    private static double Lead => Binary.PowerOfTwo(Staggered.LeadBits);

    public static bool TrySweep<TLanes>(Span<double> q, Span<double> e, double shift, double negligible)
        where TLanes : unmanaged, ILanes<TLanes> =>
        Staggered.TrySweep<TLanes, Shifted, Unshifted<TLanes>>(q, e, new(shift), new(), Lead, negligible);

    private struct Unshifted<TLanes>() : IFollower<TLanes>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public TLanes D = TLanes.Broadcast(Lead);

        // The e after the row whose pivot is D.
        private TLanes lastE;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (TLanes Q, TLanes E) Push(TLanes q, TLanes e)
        {
            TLanes coupling = lastE, newQ = D + coupling, t = q / newQ;
            D *= t;

            // The floor keeps a zero pivot from meeting a zero e.
            lastE = TLanes.Max(e, TLanes.Broadcast(Binary.PowerOfTwo(-BlockRange.NegligibleBits)));
            return (newQ, coupling * t);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Settle(TLanes negligible)
        {
            // As a branch, the test does not hold up the next row.
            if (TLanes.LessThan(D, negligible) != 0)
            {
                D = TLanes.ZeroBelow(D, negligible);
            }
        }
    }

    private struct Shifted(double shift) : IShifted
    {
        private Unshifted<Lanes1> stage = new();
        private bool positive = true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Q, double E) Push(double q, double e)
        {
            (Lanes1 newQ, Lanes1 newE) = stage.Push(new(q), new(e));
            stage.D -= new Lanes1(shift);
            positive &= stage.D.Value >= 0;
            return (newQ.Value, newE.Value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double End() => positive ? stage.D.Value : double.NaN;
    }
}
