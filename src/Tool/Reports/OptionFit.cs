using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Reports;

/// <summary>
/// Which options apply to a matrix. One that asks for a result which does not exist is refused, and one that only tunes a step which
/// is not taken gets a warning.
/// </summary>
internal static class OptionFit
{
    private const string WithTraces = "a square bidiagonal or a positive definite tridiagonal matrix";

    /// <returns>Whether the matrix has traces, on which the orders and the iterations depend.</returns>
    public static bool Check(Matrix matrix, ReportOptions options)
    {
        int? badPivot = matrix.Form == MatrixForm.Tridiagonal ? FindBadPivot(matrix) : null;
        if (badPivot is int row && options.PositiveDefinite)
        {
            throw new RefusalException(
                matrix.Lines.Find(row),
                $"the matrix is not positive definite, or too near singular to tell: the pivot of row {row + 1} (counted from 1) "
                + "is not positive; use --symmetric in place of --tridiagonal");
        }

        bool hasTraces = badPivot is null && matrix.Form is not (MatrixForm.Banded or MatrixForm.Dense);
        Require(
            hasTraces || !options.Convergence,
            $"--convergence needs {WithTraces}, and this one is {Describe(matrix)}; leave it out");
        Require(
            options.Eigenvalues is null || IsSymmetricTridiagonal(matrix),
            $"--eigenvalues needs a real symmetric tridiagonal matrix, and this one is {Describe(matrix)}; use --singular-values"
            + (matrix.Form == MatrixForm.Bidiagonal ? ", or add --symmetric if the two bands stand for a symmetric matrix" : ""));
        Require(
            options.Precision != Precision.Extended || matrix.IsBidiagonal || AllowsExtended(matrix),
            $"--precision extended takes quadratic time or more, and {matrix.Rows}×{matrix.Columns} entries are more than the limit of "
            + $"{InputLimits.MaxEntries:N0}; leave it out");
        return hasTraces;
    }

    public static bool AllowsExtended(Matrix matrix) => !matrix.IsBidiagonal && InputLimits.FitsDense(matrix.Rows, matrix.Columns);

    public static IEnumerable<string> Unused(Matrix matrix, ReportOptions options, bool hasTraces)
    {
        if (!hasTraces && options.Order is not null)
        {
            yield return $"--order has no effect: it applies to {WithTraces}, and this one is {Describe(matrix)}";
        }

        if (!hasTraces && options.Method is not null)
        {
            yield return $"--method has no effect: it applies to {WithTraces}, and this one is {Describe(matrix)}";
        }

        if (options.Precision == Precision.Extended && matrix.IsBidiagonal)
        {
            yield return "--precision extended has no effect: a bidiagonal matrix gets its full accuracy in double precision";
        }
    }

    private static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw new RefusalException(null, cause);
        }
    }

    // The lowest order finds it at the least cost. The bound lowers the diagonal a little, so it may fail where the trace does not.
    private static int? FindBadPivot(Matrix matrix)
    {
        try
        {
            _ = OrderResult.Of(Order1.Instance, matrix);
            return null;
        }
        catch (NotPositiveDefiniteException exception)
        {
            return exception.Row;
        }
    }

    // A diagonal matrix is read as a bidiagonal one.
    private static bool IsSymmetricTridiagonal(Matrix matrix) =>
        matrix.Form == MatrixForm.Tridiagonal || (matrix.Form == MatrixForm.Bidiagonal && !matrix.OffDiagonal.ContainsAnyExcept(0));

    private static string Describe(Matrix matrix) => matrix.Form switch
    {
        _ when matrix.IsComplex => "complex",
        _ when matrix.Rows != matrix.Columns => "not square",
        MatrixForm.Tridiagonal => "not positive definite, or too near singular to tell",
        MatrixForm.Banded when matrix is { Below: 1, Above: 1 } => "not symmetric",
        MatrixForm.Banded => "banded",
        MatrixForm.Dense => "dense",
        _ => "bidiagonal",
    };
}
