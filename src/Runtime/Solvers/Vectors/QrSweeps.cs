using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Vectors;

/// <summary>
/// All singular vectors of an upper bidiagonal matrix whose norm is near 1, by the shifted QR sweeps of Golub and Kahan. It allocates
/// nothing. Its errors are a few roundings of the norm, and are not proved: the vectors are verified afterwards.
/// </summary>
internal unsafe ref struct QrSweeps<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A value takes two or three sweeps.</summary>
    private const int MaxSweepsPerValue = 40;

    /// <summary>An entry of so many roundings of the norm is taken as 0. Among equal values, a sweep can leave a few.</summary>
    private const int NegligibleRoundings = 8;

    /// <summary>Two numbers whose squares add up to less than 2 to the negative of this are both taken as 0.</summary>
    private const int NegligibleBits = 900;

    private readonly Span<double> d;
    private readonly Span<double> e;
    private Rotations<TLanes> left;
    private Rotations<TLanes> right;

    private QrSweeps(Span<double> d, Span<double> e, Strips<TLanes> u, Strips<TLanes> v, Span<Rotation> room)
    {
        this.d = d;
        this.e = e;
        left = new(u, room[..(room.Length / 2)]);
        right = new(v, room[(room.Length / 2)..]);
    }

    /// <summary>Finds B = U·diag(d)·Vᵀ, with the values in no order.</summary>
    /// <param name="d">The diagonal, which becomes the values.</param>
    /// <param name="e">The entries beside it, which are overwritten.</param>
    /// <param name="u">Zeros, which become U.</param>
    /// <param name="v">Zeros, which become V.</param>
    /// <param name="room">Holds the rotations that wait.</param>
    /// <param name="monitor">Is told of each sweep.</param>
    public static void Decompose(
        Span<double> d, Span<double> e, Strips<TLanes> u, Strips<TLanes> v, Span<Rotation> room, WorkMonitor monitor)
    {
        for (int i = 0; i < d.Length; i++)
        {
            *u.At(i, i) = *v.At(i, i) = 1;
        }

        new QrSweeps<TLanes>(d, e, u, v, room).Diagonalise(monitor);
        for (int j = 0; j < d.Length; j++)
        {
            for (int i = 0; d[j] < 0 && i < d.Length; i++)
            {
                *u.At(i, j) *= -1;
            }

            d[j] = Math.Abs(d[j]);
        }
    }

    /// <summary>The rotation that turns (f, g) into (r, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Cosine, double Sine, double R) Turn(double f, double g)
    {
        double squares = (f * f) + (g * g), r = Math.Sqrt(squares);
        return squares < Binary.PowerOfTwo(-NegligibleBits) ? (1, 0, 0) : (f / r, g / r, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Diagonalise(WorkMonitor monitor)
    {
        double negligible = 0;
        for (int i = 0; i < d.Length; i++)
        {
            negligible = Math.Max(negligible, Math.Abs(d[i]) + (i < e.Length ? Math.Abs(e[i]) : 0));
        }

        negligible *= NegligibleRoundings * Outward.UnitRoundoff;
        long sweepsLeft = (long)MaxSweepsPerValue * d.Length;
        for (int last = d.Length - 1; last > 0;)
        {
            int first = last;
            while (first > 0 && Math.Abs(e[first - 1]) > negligible)
            {
                first--;
            }

            if (first == last)
            {
                last--;
                continue;
            }

            if (sweepsLeft-- == 0)
            {
                throw new ArithmeticException("The QR sweeps did not converge.");
            }

            monitor.Report(1 - ((double)last * last / d.Length / d.Length));
            if (ClearNegligible(first, last, negligible))
            {
                SweepWithoutShift(first, last);
            }
            else
            {
                Sweep(first, last, Shift(first, last));
            }
        }

        left.Flush();
        right.Flush();
    }

    /// <summary>Sets the negligible entries of a block's diagonal to 0, and tells whether it has any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool ClearNegligible(int first, int last, double negligible)
    {
        bool isSingular = false;
        for (int i = first; i <= last; i++)
        {
            if (Math.Abs(d[i]) <= negligible)
            {
                (d[i], isSingular) = (0, true);
            }
        }

        return isSingular;
    }

    /// <summary>Wilkinson's shift: of the two eigenvalues of the last 2×2 block of BᵀB, the one nearer to its last entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Shift(int first, int last)
    {
        double above = last - 1 > first ? e[last - 2] : 0, beside = d[last - 1] * e[last - 1];
        double top = (d[last - 1] * d[last - 1]) + (above * above), bottom = (d[last] * d[last]) + (e[last - 1] * e[last - 1]);
        double half = (top - bottom) / 2;
        return bottom - (beside * beside / (half + Math.CopySign(Math.Sqrt((half * half) + (beside * beside)), half)));
    }

    /// <summary>Chases a bulge g down the block, with f as the entry that absorbs it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int first, int last, double shift)
    {
        double f = (d[first] * d[first]) - shift, g = d[first] * e[first];
        for (int i = first; i < last; i++)
        {
            (double c, double s, double r) = Turn(f, g);
            right.Add(c, s, i);
            if (i > first)
            {
                e[i - 1] = r;
            }

            double beside = (c * e[i]) - (s * d[i]), next = c * d[i + 1];
            (c, s, d[i]) = Turn((c * d[i]) + (s * e[i]), s * d[i + 1]);
            left.Add(c, s, i);
            (f, d[i + 1]) = ((c * beside) + (s * next), (c * next) - (s * beside));
            if (i + 1 < last)
            {
                (g, e[i + 1]) = (s * e[i + 1], c * e[i + 1]);
            }
        }

        e[last - 1] = f;
    }

    /// <summary>The sweep of Demmel and Kahan. It moves a zero of the diagonal to the end and splits it off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepWithoutShift(int first, int last)
    {
        double rightCosine = 1, leftCosine = 1, leftSine = 0;
        for (int i = first; i < last; i++)
        {
            (rightCosine, double rightSine, double r) = Turn(d[i] * rightCosine, e[i]);
            right.Add(rightCosine, rightSine, i);
            if (i > first)
            {
                e[i - 1] = leftSine * r;
            }

            (leftCosine, leftSine, d[i]) = Turn(leftCosine * r, d[i + 1] * rightSine);
            left.Add(leftCosine, leftSine, i);
        }

        double end = d[last] * rightCosine;
        (d[last], e[last - 1]) = (end * leftCosine, end * leftSine);
    }
}
