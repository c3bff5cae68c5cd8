using TraceBounds.Matrices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>
/// Reduces a dense matrix by Householder reflectors, and bounds what their rounding has done. docs/proofs/dense.md has the proof.
/// </summary>
internal static class DenseReduction
{
    /// <summary>
    /// The promised width is 2048·n·u·‖A‖_F, and an enclosure takes 2.2 radii. A radius up to this many n·u·‖A‖_F leaves a fifth of
    /// the width for the counts.
    /// </summary>
    private const double MaxRoundingsPerColumn = 744;

    public static ReducedMatrix Of(ITallMatrix matrix, Precision precision, ReductionOptions options, WorkMonitor monitor)
    {
        if (precision != Precision.Extended && InDoubles(matrix, options, monitor) is var plain && KeepsPromise(plain))
        {
            return plain;
        }

        return Reduce(matrix, options.ExtendedReducer, options, monitor);
    }

    /// <summary>The result of an orthogonal reduction in <typeparamref name="T"/>, from its bands and its radius to first order.</summary>
    public static ReducedMatrix Result<T>(double[] diagonal, double[] offDiagonal, double radius, ITallMatrix matrix)
        where T : unmanaged, INumbers<T, T>
    {
        // The input was checked, and reflectors keep its norm.
        if (!double.IsNormal(radius))
        {
            throw new InvalidOperationException("The matrix changed while it was being read.");
        }

        bool isExtended = T.Roundoff < Outward.UnitRoundoff;
        int copies = matrix.Map.Multiplicity * diagonal.Length / matrix.Columns;
        double copyError = matrix.RoundedNorm * T.ProductRoundings * T.Roundoff;
        return new(diagonal, offDiagonal, MatrixKind.BidiagonalEntries)
        {
            Map = new ValueMap { Radius = (radius + copyError) * Outward.Slack }.Then(matrix.Map with { Multiplicity = copies }),
            EntryRoundings = T.EntryRoundings,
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
    /// The radius of a complex matrix is twice as large, and each level of a tall one adds to it. If the norm also stays in the last rows
    /// until the end, doubles may not be enough for the promised width.
    /// </summary>
    public static bool KeepsPromise(ReducedMatrix reduced)
    {
        int copies = reduced.Map.Multiplicity;
        double inputNorm = Math.Sqrt(reduced.SumOfSquares() / copies);
        return reduced.Map.Radius < MaxRoundingsPerColumn * (reduced.Size / copies) * Outward.UnitRoundoff * inputNorm;
    }

    private static ReducedMatrix InDoubles(ITallMatrix matrix, ReductionOptions options, WorkMonitor monitor)
    {
        if (matrix is not IEmbedding { Map.Multiplicity: 2 } complex)
        {
            return Reduce(matrix, options.PlainReducer, options, monitor);
        }

        (int rows, int columns) = (matrix.Rows / 2, matrix.Columns / 2);
        double[] diagonal = new double[columns], offDiagonal = new double[columns - 1];
        var tree = new TallTree<Complexes<Lanes1>>(options.ComplexReducer, columns, options);
        double radius = tree.Reduce(rows, complex.CopyComplexRows, diagonal, offDiagonal, monitor);
        return Result<Complexes<Lanes1>>(diagonal, offDiagonal, radius, matrix);
    }
}
