using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Evaluation;

/// <summary>What the library says of a real matrix that is symmetric up to rounding.</summary>
/// <param name="IsPositive">Whether it is positive definite; null if that was not decided.</param>
/// <param name="IsTooLarge">Whether it was not decided for lack of room.</param>
internal sealed record Definiteness(bool? IsPositive, bool IsTooLarge = false)
{
    /// <summary>A band with more entries is not copied for this question, which would take many times its memory.</summary>
    private const int MaxBandEntries = 1 << 25;

    /// <summary>The library refuses mirrored entries that differ by this share of the largest entry, so it need not be asked.</summary>
    private const double PlainDifference = 1e-3;

    /// <summary>Null if the matrix is not symmetric.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="hasTraces">Whether it has them, which for a tridiagonal matrix proves that it is definite.</param>
    /// <param name="watcher">Follows the work.</param>
    public static Definiteness? Of(Matrix matrix, bool hasTraces, IWatcher watcher)
    {
        if (hasTraces && matrix.Form == MatrixForm.Tridiagonal)
        {
            return new(IsPositive: true);
        }

        if (matrix.IsSymmetricTridiagonal)
        {
            Enclosure lowest = Eigenvalues.Enclose(matrix.AsTridiagonal(), ^1..)[0];
            if (lowest.Lower > 0 || lowest.Upper <= 0)
            {
                return new(lowest.Lower > 0);
            }
        }
        else if (matrix.IsComplex || matrix.IsBidiagonal || matrix.Rows != matrix.Columns || IsPlainlyUnsymmetric(matrix))
        {
            return null;
        }

        bool isLongBand = matrix.Form is not (MatrixForm.Dense or MatrixForm.Sparse) && matrix.StoredEntries > MaxBandEntries;
        try
        {
            return isLongBand ? new(null, IsTooLarge: true) : new(watcher.Watch(Costs.Deciding, progress => Ask(matrix, progress)));
        }
        catch (ArgumentException)
        {
            // Its entries have been checked, so it is not symmetric.
            return null;
        }
        catch (InvalidOperationException)
        {
            return new(null, IsTooLarge: true);
        }
    }

    private static bool? Ask(Matrix matrix, IProgress<double> progress) => matrix.Form == MatrixForm.Dense
        ? Eigenvalues.IsPositiveDefinite(matrix.AsGiven(), new() { Progress = progress })
        : Eigenvalues.IsPositiveDefinite(matrix.ToSparse().AsSparse(), new() { Progress = progress });

    private static bool IsPlainlyUnsymmetric(Matrix matrix)
    {
        (double largest, double difference) = (0, 0);
        if (matrix.Form != MatrixForm.Sparse)
        {
            matrix.ForEach((row, column, value) =>
            {
                largest = Math.Max(largest, Math.Abs(value));
                difference = Math.Max(difference, Math.Abs(value - matrix[column, row].Real));
            });
        }

        return difference > PlainDifference * largest;
    }
}
