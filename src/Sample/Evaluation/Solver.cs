using TraceBounds.Sample.Matrices;

namespace TraceBounds.Sample.Evaluation;

/// <summary>Finds all singular values, in descending order.</summary>
internal static class Solver
{
    /// <summary>A tridiagonal matrix must have passed an evaluator, which proves it positive definite.</summary>
    public static double[] Solve(Matrix matrix, SingularValueMethod method, IProgress<int>? valuesFound)
    {
        try
        {
            return matrix.Form == MatrixForm.Tridiagonal
                ? Array.ConvertAll(Compute(Cholesky.Factor(matrix.Diagonal, matrix.OffDiagonal), method, valuesFound), sigma => sigma * sigma)
                : Compute(matrix.AsBidiagonal(), method, valuesFound);
        }
        catch (ArithmeticException)
        {
            throw new RefusalException(null, "the iteration for the singular values did not converge; try another --method");
        }
        catch (OutOfMemoryException)
        {
            throw new RefusalException(null, "there is not enough memory for all singular values");
        }
    }

    private static double[] Compute(Bidiagonal matrix, SingularValueMethod method, IProgress<int>? valuesFound)
    {
        double[] values = new double[matrix.Size];
        SingularValues.Compute(matrix, values, method, valuesFound);
        return values;
    }
}
