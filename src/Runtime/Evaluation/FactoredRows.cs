using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// The qd array of T = BᵀB, factored as it is read: q_i = d_i − e_(i−1) and e_i = t_i²/q_i. The diagonal is first moved
/// by more than rounding can move it back.
/// </summary>
internal ref struct FactoredRows(Bands bands, Factorisation factorisation) : IWideRows
{
    private const double Shift = 6 * Outward.UnitRoundoff;

    private readonly Bands bands = bands;
    private int row;
    private Wide pivot = Wide.One;

    // Only the factorisation below T proves it definite. It waits on a division of its own, so it is nearly free.
    private Wide lowPivot = Wide.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(out Wide q, out Wide e)
    {
        double d = bands.Diagonal(row), t = row == 0 ? 0 : Math.Abs(bands.OffDiagonal(row - 1));
        Wide diagonal = d, square = (Wide)t * t;
        e = square / pivot;
        q = pivot = (diagonal * (1 + ((int)factorisation * Shift))) - e;
        lowPivot = (diagonal * (1 - Shift)) - (square / lowPivot);
        if (lowPivot.IsZero || !(d <= double.MaxValue && t <= double.MaxValue))
        {
            throw Refusal(bands, row);
        }

        row++;
    }

    private static NotPositiveDefiniteException Refusal(Bands bands, int row)
    {
        // A NaN is the better explanation, wherever it is.
        Checks.RequireValues(bands);
        return new NotPositiveDefiniteException(row);
    }
}
