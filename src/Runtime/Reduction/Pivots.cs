using System.Numerics;
using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction;

/// <summary>
/// Factors T = BᵀB a row at a time: e_(i−1) = t_(i−1)²/q_(i−1) and q_i = d_i − e_(i−1). For a one-sided factorisation, the
/// diagonal is first moved by more than rounding can move it back.
/// </summary>
internal struct Pivots(Factorisation factorisation)
{
    /// <summary>The relative move of the diagonal; see "Tridiagonal matrices" in docs/proofs/error-bound.md.</summary>
    public const double DiagonalMove = 6 * Outward.UnitRoundoff;

    private readonly double factor = 1 + ((int)factorisation * DiagonalMove);
    private Unbounded pivot = Unbounded.One;

    // Only the factorisation below T proves it definite. It waits on a division of its own, so it is nearly free.
    private Unbounded lowPivot = Unbounded.One;

    /// <summary>Takes d_i and |t_(i−1)|. False if one of them is not finite, or T is not certainly positive definite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNext(double d, double t, out Unbounded q, out Unbounded eBefore)
    {
        bool entriesAreOrdinary = Unbounded.IsOrdinary(d) && (Unbounded.IsOrdinary(t) || t == 0);
        if (entriesAreOrdinary && pivot.TryGetOrdinary(out double plainPivot) && lowPivot.TryGetOrdinary(out double plainLow))
        {
            // The same roundings, without a range check after each.
            (eBefore, pivot, plainLow) = Step(d, t, plainPivot, plainLow, factor, 1 - DiagonalMove);
            (q, lowPivot) = (pivot, plainLow);
            return plainLow > 0;
        }

        (eBefore, pivot, lowPivot) = Step<Unbounded>(d, t, pivot, lowPivot, factor, 1 - DiagonalMove);
        q = pivot;
        return lowPivot.IsPositive && d <= double.MaxValue && t <= double.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T E, T Pivot, T LowPivot) Step<T>(T d, T t, T pivot, T lowPivot, T factor, T lowFactor)
        where T : ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
    {
        T square = t * t, e = square / pivot;
        return (e, (d * factor) - e, (d * lowFactor) - (square / lowPivot));
    }
}

/// <summary>Which matrix stands in for a tridiagonal T, whose own factors cannot be computed exactly.</summary>
internal enum Factorisation : sbyte
{
    /// <summary>No eigenvalue of the computed BᵀB is above T's.</summary>
    Below = -1,

    /// <summary>The computed BᵀB is within a few u of T, entry by entry.</summary>
    Nearest = 0,

    /// <summary>No eigenvalue of the computed BᵀB is below T's.</summary>
    Above = 1,
}
