using TraceBounds.Matrices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>
/// Reduces a dense matrix by Householder reflectors, and bounds what their rounding has done. docs/proofs/dense.md has the proof.
/// </summary>
internal static class DenseReduction
{
    /// <summary>The promised width is 2048·n·u·‖A‖_F. A radius up to this many n·u·‖A‖_F leaves room in it for the search's cell.</summary>
    private const double MaxRoundingsPerColumn = 880;

    public static ReducedMatrix Of(ITallMatrix matrix, Precision precision, ReductionOptions options, WorkMonitor monitor)
    {
        if (precision != Precision.Extended && Reduce(matrix, options.PlainReducer, options, monitor) is var plain && KeepsPromise(plain))
        {
            return plain;
        }

        return Reduce(matrix, options.ExtendedReducer, options, monitor);
    }

    /// <summary>The result of an orthogonal reduction in <typeparamref name="T"/>, from its bands and its radius to first order.</summary>
    public static ReducedMatrix Result<T>(double[] diagonal, double[] offDiagonal, double radius, ITallMatrix matrix)
        where T : unmanaged, IReals<T, T>
    {
        // The input was checked, and reflectors keep its norm.
        if (!double.IsNormal(radius))
        {
            throw new InvalidOperationException("The matrix changed while it was being read.");
        }

        bool isExtended = T.Roundoff < Outward.UnitRoundoff;
        double copyError = matrix.RoundedNorm * T.ProductRoundings * T.Roundoff;
        return new(diagonal, offDiagonal, MatrixKind.BidiagonalEntries)
        {
            Map = new ValueMap { Radius = (radius + copyError) * Outward.Slack }.Then(matrix.Map),
            EntryRoundings = isExtended ? 1 : 0,
            Precision = isExtended ? Precision.Extended : Precision.Double,
        };
    }

    public static ReducedMatrix Reduce<T>(
        ITallMatrix matrix, Reducer<T> reducer, ReductionOptions options, WorkMonitor monitor, OrthogonalFactors<T>? kept = null)
        where T : unmanaged, IReals<T, T>
    {
        double[] diagonal = new double[matrix.Columns], offDiagonal = new double[matrix.Columns - 1];
        double radius =
            new TallTree<T>(reducer, matrix.Columns, options, kept).Reduce(matrix.Rows, matrix.CopyRows, diagonal, offDiagonal, monitor);
        return Result<T>(diagonal, offDiagonal, radius, matrix);
    }

    /// <summary>
    /// Doubling a complex matrix makes its radius 2.8 times as large, and each level of a tall one adds to it. If the norm also stays in
    /// the last rows until the end, doubles may not be enough for the promised width.
    /// </summary>
    public static bool KeepsPromise(ReducedMatrix reduced)
    {
        int copies = reduced.Map.Multiplicity;
        double inputNorm = Math.Sqrt(reduced.SumOfSquares() / copies);
        return reduced.Map.Radius < MaxRoundingsPerColumn * (reduced.Size / copies) * Outward.UnitRoundoff * inputNorm;
    }
}
