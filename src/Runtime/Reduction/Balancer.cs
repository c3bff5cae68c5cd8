using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// Turns a qd array of any range into one of doubles with the same traces and the same smallest singular value, by
/// powers of two alone. It follows w_i = G̃_i(1), and lifts a row whose w_i is tiny by a factor that the next row takes
/// off again: a tiny y acts linearly, so nothing else changes. docs/proofs/error-bound.md has the argument.
/// </summary>
/// <param name="exponent">The array is first multiplied by 2 to this power, which should bring σ_min near 1.</param>
internal struct Balancer(long exponent)
{
    // Both belong to the row last written; w is lifted.
    private double w;
    private long lift;

    /// <summary>The unscaled w_i of the row last written.</summary>
    public readonly Unbounded LastWeight => ((Unbounded)w).ScaleB(exponent - lift);

    /// <summary>Writes a whole array, whose values have been checked: q_i, and e_(i−1) at the same index.</summary>
    public static void FillAll(in QdArray qd, long exponent, Span<double> q, Span<double> eBefore)
    {
        if (!TryOnlyScale(qd, exponent, q, eBefore))
        {
            QdReader rows = qd.Read();
            new Balancer(exponent).Fill(ref rows, q, eBefore);
        }
    }

    /// <summary>Writes the next rows: q_i, and e_(i−1) at the same index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Fill(scoped ref QdReader source, scoped Span<double> q, scoped Span<double> eBefore)
    {
        // Local copies can live in registers.
        Balancer self = this;
        QdReader rows = source;
        eBefore = eBefore[..q.Length];
        for (int i = 0; i < q.Length; i++)
        {
            rows.Next(out Unbounded unscaledQ, out Unbounded unscaledE);
            self.Next(unscaledQ, unscaledE, out q[i], out eBefore[i]);
        }

        this = self;
        source.CatchUp(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(Unbounded unscaledQ, Unbounded unscaledE, out double q, out double e)
    {
        long qShift = exponent, eShift = exponent - lift;
        q = unscaledQ.ToDouble(qShift);
        e = unscaledE.ToDouble(eShift);
        lift = 0;
        if (NeedsBalance(q, e))
        {
            // w_i = (1 + e·w_(i−1))/q. Where the 1 is lost beside the product, q and e can come down together.
            long numerator = Math.Max(0, unscaledE.Log2 + eShift + Binary.Log2(w));
            long excess = Math.Max(0, numerator - Balance.NegligibleBits);
            long wBits = numerator - (unscaledQ.Log2 + qShift);
            lift = Math.Max(0, Balance.Floor - wBits);
            q = unscaledQ.ToDouble(qShift - excess - lift);
            e = unscaledE.ToDouble(eShift - excess);
        }

        w = double.MultiplyAddEstimate(e, w, 1) * (1 / q);
    }

    /// <summary>Most stored arrays have no row to lift, and then need neither w nor a separate exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryOnlyScale(in QdArray qd, long exponent, Span<double> q, Span<double> eBefore)
    {
        if (!qd.IsStored || Math.Abs(exponent) > Binary.MaxExponent)
        {
            return false;
        }

        // An entry is scaled before it is squared, so that nothing leaves the range on the way.
        Bands bands = qd.Bands;
        bool needsSquaring = qd.Degree == 2;
        (double first, double second) = Binary.InTwoFactors((int)exponent);
        for (int i = 0; i < q.Length; i++)
        {
            double diagonal = bands.Diagonal(i), before = i == 0 ? 0 : Math.Abs(bands.OffDiagonal(i - 1));
            q[i] = diagonal * first * (needsSquaring ? diagonal * second : second);
            eBefore[i] = before * first * (needsSquaring ? before * second : second);
            if (NeedsBalance(q[i], eBefore[i]))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool NeedsBalance(double q, double e) => q > Binary.PowerOfTwo(-Balance.Floor) || e > Binary.PowerOfTwo(-Balance.Floor);
}

/// <summary>The limits of <see cref="Balancer"/>, as powers of two.</summary>
internal static class Balance
{
    /// <summary>No w_i is left more than a factor 2 below this.</summary>
    public const int Floor = -200;

    /// <summary>B̌_i is raised to about this far below w_i, where it still counts for nothing.</summary>
    public const int NegligibleBits = 120;

    /// <summary>No q or e is left above this. Each of the three logarithms that place a row is rounded down by less than 1.</summary>
    public const int Ceiling = NegligibleBits - Floor + 3;

    /// <summary>Lifting is harmless while the scaled J_1 is at least this.</summary>
    public const int MinFirstTrace = -48;
}
