using System.Runtime.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>
/// dqds. A sweep spends its time waiting for a division, so three unshifted sweeps follow the shifted one, each a row
/// behind the last, at almost no cost.
/// </summary>
internal readonly struct Dqds : ISweep
{
    private const int Stages = 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TrySweep(Span<double> q, Span<double> e, double shift, double negligible)
    {
        e = e[..q.Length];
        Stage first = new(), second = new(), third = new(), fourth = new();
        bool positive = true;
        for (int i = 0; i < q.Length + Stages; i++)
        {
            // The rows that are left of the matrix once the first stage has ended are still in the later ones.
            int past = i - q.Length;
            (double rowE, double rowQ) = past < 0 ? first.Push(e[i], q[i]) : first.End();
            first.D -= shift;
            positive &= past >= 0 || first.D >= 0;
            (rowE, rowQ) = past < 1 ? second.Push(rowE, rowQ) : second.End();

            // A negligible pivot is a converged value, wherever it is. As a zero it drops to the last row at once.
            if (second.D < negligible)
            {
                second.D = 0;
            }

            (rowE, rowQ) = past < 2 ? third.Push(rowE, rowQ) : third.End();
            (rowE, rowQ) = past < 3 ? fourth.Push(rowE, rowQ) : fourth.End();
            if (i >= Stages)
            {
                (e[i - Stages], q[i - Stages]) = (rowE, rowQ);
            }
        }

        e[0] = 0;
        return positive;
    }

    /// <summary>A sweep that takes a row and gives the row before it. It starts after a made-up row too large to matter.</summary>
    private struct Stage()
    {
        private double pendingE;

        public double D { get; set; } = Binary.PowerOfTwo(RangeSplitter.HalfRange + 20);

        /// <summary>Far below u² times any eigenvalue; it keeps a zero pivot from meeting a zero e.</summary>
        private static double Floor => Binary.PowerOfTwo(-RangeSplitter.HalfRange - 170);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double E, double Q) Push(double e, double q)
        {
            e = double.MaxNative(e, Floor);
            (double E, double Q) row = (pendingE, D + e);
            double t = q / row.Q;
            pendingE = e * t;
            D *= t;
            return row;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly (double E, double Q) End() => (pendingE, D);
    }
}
