using System.Runtime.CompilerServices;
using TraceBounds.Solvers.Sweeps;

namespace TraceBounds.Solvers;

/// <summary>
/// Applies the <see cref="StationaryShift"/> to a whole array. One transform waits on its division, so four start at once, each on a
/// quarter of the rows as if nothing came before. The true one then redoes each quarter only until it meets the one that went ahead,
/// which is soon where a row's influence dies out. The result is that of one transform, to the bit.
/// </summary>
internal readonly ref struct ShiftedArray(ReadOnlySpan<double> q, ReadOnlySpan<double> e, Span<double> shiftedQ, Span<double> shiftedE)
{
    private const int Parts = 4;

    private readonly ReadOnlySpan<double> q = q, e = e;
    private readonly Span<double> shiftedQ = shiftedQ, shiftedE = shiftedE;

    /// <summary>False if s is not below σ_min². Earlier rows could only lower a quarter's pivots, so any of the four can tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryApply(double s)
    {
        int rows = e.Length / Parts;
        StationaryShift start = new(s), first = start, second = start, third = start, fourth = start;
        for (int i = 0; i < rows; i++)
        {
            if (!TryRow(ref first, i) || !TryRow(ref second, rows + i)
                || !TryRow(ref third, (2 * rows) + i) || !TryRow(ref fourth, (3 * rows) + i))
            {
                return false;
            }
        }

        return TryFinish(start, first, [second, third, fourth]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool TryFinish(StationaryShift start, StationaryShift transform, scoped ReadOnlySpan<StationaryShift> endsAhead)
    {
        int rows = e.Length / Parts, row = rows;
        foreach (StationaryShift endAhead in endsAhead)
        {
            int end = row + rows;
            for (StationaryShift ahead = start; row < end && !transform.HasMet(ahead); row++)
            {
                ahead.Next(q[row], e[row]);
                if (!TryRow(ref transform, row))
                {
                    return false;
                }
            }

            (transform, row) = (row < end ? endAhead : transform, end);
        }

        while (row < e.Length && TryRow(ref transform, row))
        {
            row++;
        }

        shiftedQ[^1] = transform.Pivot(q[^1]);
        return row == e.Length && shiftedQ[^1] > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRow(ref StationaryShift transform, int row)
    {
        (double pivot, shiftedE[row]) = transform.Next(q[row], e[row]);
        shiftedQ[row] = pivot;
        return pivot > 0;
    }
}
