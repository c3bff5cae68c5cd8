using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>Orthogonal qd, on the entries α (in q) and β (in e).</summary>
internal readonly struct OrthogonalQd : ISweep
{
    public static double Square(double stored) => stored * stored;

    public static double FromSquare(double square) => Math.Sqrt(square);

    public static Bidiagonal View(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> offDiagonal) =>
        Bidiagonal.FromEntries(diagonal, offDiagonal);

    private static double Lead => Binary.PowerOfTwo(Staggered.LeadBits / 2);

    public static bool TrySweep<TLanes>(Span<double> q, Span<double> e, double shift, double negligible)
        where TLanes : unmanaged, ILanes<TLanes> =>
        Staggered.TrySweep<TLanes, Shifted, Unshifted<TLanes>>(q, e, new(Math.Sqrt(shift)), new(), Lead, Math.Sqrt(negligible));

    private struct Unshifted<TLanes>() : IFollower<TLanes>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public TLanes Rho = TLanes.Broadcast(Lead);

        // The β after the row whose pivot is ρ.
        private TLanes lastBeta;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (TLanes Q, TLanes E) Push(TLanes q, TLanes e) => Rotate(Rho * Rho, q, e);

        // The driver's scale leaves room for products of two entries, so the rotation needs no guarded hypot.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (TLanes Q, TLanes E) Rotate(TLanes rhoSquared, TLanes alpha, TLanes beta)
        {
            TLanes coupling = TLanes.Max(lastBeta, TLanes.Broadcast(Binary.PowerOfTwo(-BlockRange.NegligibleBits / 2)));
            TLanes newAlpha = TLanes.Sqrt(rhoSquared + (coupling * coupling)), t = alpha / newAlpha;
            Rho *= t;
            lastBeta = beta;
            return (newAlpha, coupling * t);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Settle(TLanes negligible) => Rho = TLanes.ZeroBelow(Rho, negligible);
    }

    // A shift that is too large gives a NaN, which reaches the last row.
    private struct Shifted(double mu) : IShifted
    {
        private Unshifted<Lanes1> stage = new();
        private double rhoSquared = Lead * Lead;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Q, double E) Push(double q, double e)
        {
            (Lanes1 alpha, Lanes1 beta) = stage.Rotate(new(rhoSquared), new(q), new(e));
            double eta = stage.Rho.Value;
            rhoSquared = (eta - mu) * (eta + mu);
            stage.Rho = new(Math.Sqrt(rhoSquared));
            return (alpha.Value, beta.Value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double End() => stage.Rho.Value;
    }
}
