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

        bool hasTraces = badPivot is null && matrix.Form is not (MatrixForm.Banded or MatrixForm.Dense or MatrixForm.Sparse);
        Require(
            hasTraces || !options.Convergence,
            $"--convergence needs {WithTraces}, and this one is {Describe(matrix)}; leave it out");
        if (options.Vectors || (options.Normalize && !matrix.IsComplex))
        {
            RequireEntries(matrix, options.Vectors ? "--vectors" : "--normalize");
        }

        Require(
            options.RightHandSide is null || matrix.Rows >= matrix.Columns,
            $"--solve needs at least as many rows as unknowns, and the system is {matrix.Rows}×{matrix.Columns}");
        Require(
            options.Precision != Precision.Extended || matrix.IsBidiagonal || AllowsExtended(matrix),
            $"--precision extended takes quadratic time or more, and {matrix.Rows}×{matrix.Columns} entries are more than the limit of "
            + $"{InputLimits.MaxEntries:N0}; leave it out");
        return hasTraces;
    }

    /// <summary>Refuses a matrix that the flag cannot have as real numbers.</summary>
    public static void RequireEntries(Matrix matrix, string flag)
    {
        Require(!matrix.IsComplex, $"{flag} needs a real matrix, and this one is complex");
        Require(matrix.Form != MatrixForm.Squares, $"{flag} needs the entries, which --squares does not give exactly");
        Require(matrix.Form != MatrixForm.Stack, $"{flag} needs one matrix, and the file holds a stack of {matrix.Layers:N0}");
    }

    public static void RequireDense(Matrix matrix, string flag) => Require(
        InputLimits.FitsDense(matrix.Rows, matrix.Columns),
        $"{flag} needs the matrix dense, and {matrix.Rows}×{matrix.Columns} entries are more than the limit of "
        + $"{InputLimits.MaxEntries:N0}");

    public static void RequireEigenvalues(Matrix matrix, Definiteness? definiteness)
    {
        string fault = matrix.IsComplex || matrix.Rows != matrix.Columns || matrix.IsBidiagonal ? Describe(matrix) : "not symmetric";
        Require(
            definiteness is not null,
            $"--eigenvalues needs a real symmetric matrix, and this one is {fault}; use --singular-values"
            + (matrix.Form == MatrixForm.Bidiagonal ? ", or add --symmetric if the file is a table of the two bands of one" : ""));
        if (!matrix.IsSymmetricTridiagonal)
        {
            RequireDense(matrix, "--eigenvalues");
        }
    }

    public static bool AllowsExtended(Matrix matrix) => !matrix.IsBidiagonal && InputLimits.FitsDense(matrix.Rows, matrix.Columns);

    public static IEnumerable<string> Unused(Matrix matrix, ReportOptions options, bool hasTraces)
    {
        string kind = options.Normalize ? "normalised" : Describe(matrix);
        if (!hasTraces && options.Order is not null)
        {
            yield return $"--order has no effect: it applies to {WithTraces}, and this one is {kind}";
        }

        if (!hasTraces && options.Method is not null)
        {
            yield return $"--method has no effect: it applies to {WithTraces}, and this one is {kind}";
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

    private static string Describe(Matrix matrix) => matrix.Form switch
    {
        _ when matrix.IsComplex => "complex",
        _ when matrix.Rows != matrix.Columns => "not square",
        MatrixForm.Tridiagonal => "not positive definite, or too near singular to tell",
        MatrixForm.Banded when matrix is { Below: 1, Above: 1 } => "not symmetric",
        MatrixForm.Banded => "banded",
        MatrixForm.Dense => "dense",
        MatrixForm.Sparse => "sparse",
        _ => "bidiagonal",
    };
}
