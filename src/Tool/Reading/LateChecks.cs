using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading;

/// <summary>For a file that may yet be refused once its matrix has been built.</summary>
internal static class LateChecks
{
    /// <summary>Gives the matrix back, or frees it if the check throws.</summary>
    public static Matrix Checked(this Matrix matrix, Action check)
    {
        try
        {
            check();
            return matrix;
        }
        catch
        {
            matrix.Dispose();
            throw;
        }
    }
}
