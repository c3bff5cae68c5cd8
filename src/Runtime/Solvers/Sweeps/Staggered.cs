using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>A sweep that takes a row and gives the row before it. It starts after a made-up row that is too large to matter.</summary>
internal interface IShifted
{
    (double Q, double E) Push(double q, double e);

    /// <summary>The q of the last row, which is negative or NaN if the shift was too large.</summary>
    double End();
}

/// <summary>The same without a shift, and with another sweep in each lane. Rows of zeros push the last row out.</summary>
internal interface IFollower<TLanes>
{
    (TLanes Q, TLanes E) Push(TLanes q, TLanes e);

    /// <summary>A negligible pivot is a converged value, wherever it is. As a zero it drops to the last row at once.</summary>
    void Settle(TLanes negligible);
}

/// <summary>
/// A sweep spends its time waiting for a division, so unshifted ones can follow it, each a row later, at little cost. A row goes
/// through lane 0 of three vectors of them, then through lane 1, and so on.
/// </summary>
internal static class Staggered
{
    /// <summary>The square in the made-up row is 2 to this power: 20 bits above every real one.</summary>
    public const int LeadBits = BlockRange.HalfBits + 20;

    // A lane holds a row back in each of the three vectors, and once more on the way in.
    private const int LagPerLane = 4;

    // On a shorter block the lag would cost more than the sweeps gain, and their roundings would be large beside N·u.
    private const int MinRowsPerLane = 4 * LagPerLane;

    /// <summary>The width of the followers for a block.</summary>
    public static int Lanes(int rows) => Math.Min(LaneWidth.Widest, 1 << int.Log2(rows / MinRowsPerLane));

    /// <summary>As <see cref="ISweep.TrySweep"/>. The <paramref name="lead"/> is the made-up row's q, as the method stores it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TrySweep<TLanes, TShifted, TFollower>(
        Span<double> q, Span<double> e, TShifted shifted, TFollower follower, double lead, double negligible)
        where TLanes : unmanaged, ILanes<TLanes>
        where TShifted : struct, IShifted
        where TFollower : struct, IFollower<TLanes>
    {
        // Local copies can live in registers.
        TShifted first = shifted;
        TFollower second = follower, third = follower, fourth = follower;
        TLanes passedQ = TLanes.Broadcast(lead), passedE = default, limit = TLanes.Broadcast(negligible);
        int lag = LagPerLane * TLanes.Count;
        e = e[..q.Length];
        for (int i = 0; i < q.Length + lag; i++)
        {
            (double rowQ, double rowE) = i < q.Length ? first.Push(q[i], e[i]) : (i == q.Length ? first.End() : 0, 0);
            (passedQ, passedE) = second.Push(TLanes.ShiftIn(passedQ, rowQ), TLanes.ShiftIn(passedE, rowE));
            second.Settle(limit);
            (passedQ, passedE) = third.Push(passedQ, passedE);
            (passedQ, passedE) = fourth.Push(passedQ, passedE);
            if (i >= lag)
            {
                (q[i - lag], e[i - lag]) = (TLanes.Last(passedQ), TLanes.Last(passedE));
            }
        }

        e[^1] = 0;
        return first.End() >= 0;
    }
}
