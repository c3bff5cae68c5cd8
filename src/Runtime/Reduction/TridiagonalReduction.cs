using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// Reduces any symmetric tridiagonal T. A positive definite one is factored as it is, which keeps the relative accuracy of its small
/// eigenvalues. Any other is first shifted until its diagonal dominates. docs/proofs/counts.md derives the radius.
/// </summary>
internal static class TridiagonalReduction
{
    /// <summary>The shifted matrix has no eigenvalue below this share of ‖T‖_∞, so no pivot comes near 0.</summary>
    private const double Clearance = 1.0 / 16;

    public static ReducedMatrix Of(SymmetricTridiagonal t)
    {
        if (t.IsDiagonal || IsPositiveDefinite(t.Diagonal, t.OffDiagonal))
        {
            return new(t.Diagonal, t.OffDiagonal, MatrixKind.Tridiagonal);
        }

        int exponent = Math.ILogB(t.Range.Largest);
        double[] q = GC.AllocateUninitializedArray<double>(t.Size), e = GC.AllocateUninitializedArray<double>(t.Size - 1);
        double shift = ScaleAndChooseShift(t, q, e, -exponent);
        double radius = Factor(q, e, shift);
        return new(q, e, MatrixKind.BidiagonalSquares)
        {
            Meaning = Meaning.Eigenvalues,
            Map = new() { Offset = shift, Radius = radius, Scale = ValueMap.PowerOfTwo(exponent) },
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsPositiveDefinite(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> offDiagonal)
    {
        var pivots = new Pivots(Factorisation.Below);
        int row = 0;
        while (row < diagonal.Length && pivots.TryNext(diagonal[row], row == 0 ? 0 : Math.Abs(offDiagonal[row - 1]), out _, out _))
        {
            row++;
        }

        return row == diagonal.Length;
    }

    /// <summary>Copies T, with magnitudes beside the diagonal. The shift is positive, and comes from Gershgorin's discs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ScaleAndChooseShift(SymmetricTridiagonal t, Span<double> diagonal, Span<double> offDiagonal, long exponent)
    {
        double before = 0, lowest = 0, norm = 0;
        for (int row = 0; row < diagonal.Length; row++)
        {
            double d = diagonal[row] = Binary.ScaleB(t.Diagonal[row], exponent);
            double after = row < offDiagonal.Length ? offDiagonal[row] = Math.Abs(Binary.ScaleB(t.OffDiagonal[row], exponent)) : 0;
            lowest = double.MinNative(lowest, d - (before + after));
            norm = double.MaxNative(norm, Math.Abs(d) + (before + after));
            before = after;
        }

        return (Clearance * norm) - lowest;
    }

    /// <summary>Overwrites T with the qd array of T + shift·I, and gives a bound on the ∞-norm of the backward error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Factor(Span<double> diagonal, Span<double> offDiagonal, double shift)
    {
        double before = 0, e = 0, worstRow = 0;
        for (int row = 0; row < diagonal.Length; row++)
        {
            double shifted = diagonal[row] + shift, q = diagonal[row] = shifted - e, after = 0;
            if (row < offDiagonal.Length)
            {
                after = offDiagonal[row];
                e = offDiagonal[row] = after * after / q;
            }

            worstRow = double.MaxNative(worstRow, shifted + q + before + after);
            before = after;
        }

        return worstRow * Outward.UnitRoundoff * Outward.Slack;
    }
}
