using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Solvers.Sweeps;

namespace TraceBounds.Solvers;

/// <summary>
/// Cuts a matrix into regular blocks whose squares fit a double, and hands each to the <see cref="BlockIteration{TSweep}"/>.
/// A block that is singular or too wide gets unshifted sweeps with a separate exponent until it splits, which they make it
/// do the faster the wider it is. As in the views, e[i - 1] lies between rows i and i + 1. It is 0 where a block ends.
/// </summary>
internal static class RangeSplitter
{
    /// <returns>The number of shifted sweeps.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Solve<TSweep>(in QdArray qd, ITraceEvaluator evaluator, ref FoundValues found)
        where TSweep : struct, ISweep
    {
        using Rented<Unbounded> qRoom = new(qd.Size), eRoom = new(qd.Size);
        Span<Unbounded> q = qRoom.Span, e = eRoom.Span;
        Read(qd, q, e);
        long sweeps = 0, unshiftedSweeps = 0;
        for (int end = q.Length; end > 0;)
        {
            found.ThrowIfCancelled();
            (int start, Unbounded largest, Unbounded smallestPivot) = LastBlock(q[..end], e[..end]);
            if (start == end - 1)
            {
                found.Add(q[--end]);
            }
            else if (largest < smallestPivot.ScaleB(2 * BlockRange.HalfBits))
            {
                long exponent = BlockRange.HalfBits - largest.Log2;
                sweeps += BlockIteration<TSweep>.Solve(q[start..end], e[start..end], exponent, evaluator, ref found);
                end = start;
            }
            else
            {
                SweepWithoutShift(q[start..end], e[start..end]);
                Convergence.RequireProgress(++unshiftedSweeps, qd.Size);
            }
        }

        return sweeps;
    }

    private static void Read(in QdArray qd, Span<Unbounded> q, Span<Unbounded> e)
    {
        QdReader rows = qd.Read();
        rows.Next(out q[0], out _);
        for (int i = 1; i < q.Length; i++)
        {
            rows.Next(out q[i], out e[i - 1]);
        }

        e[^1] = Unbounded.Zero;
    }

    /// <summary>
    /// Splits the last block wherever e ≤ u²·d for the pivot d = 1/G̃(1) above it, which moves each singular value by at
    /// most u, relatively. The smallest pivot is within a factor N of σ_min².
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Start, Unbounded Largest, Unbounded SmallestPivot) LastBlock(Span<Unbounded> q, Span<Unbounded> e)
    {
        int start = q.Length - 1;
        while (start > 0 && !e[start - 1].IsZero)
        {
            start--;
        }

        Unbounded d = q[start], largest = d, smallest = d;
        for (int i = start + 1; i < q.Length; i++)
        {
            if (e[i - 1] < d * (Outward.UnitRoundoff * Outward.UnitRoundoff))
            {
                e[i - 1] = Unbounded.Zero;
                start = i;
                d = largest = smallest = q[i];
            }
            else
            {
                d *= q[i] / (d + e[i - 1]);
                largest = Unbounded.Max(largest, Unbounded.Max(q[i], e[i - 1]));
                smallest = Unbounded.Min(smallest, d);
            }
        }

        return (start, largest, smallest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SweepWithoutShift(Span<Unbounded> q, Span<Unbounded> e)
    {
        Unbounded d = q[0];
        for (int i = 1; i < q.Length; i++)
        {
            q[i - 1] = d + e[i - 1];
            Unbounded t = q[i] / q[i - 1];
            e[i - 1] *= t;
            d *= t;
        }

        q[^1] = d;
    }
}
