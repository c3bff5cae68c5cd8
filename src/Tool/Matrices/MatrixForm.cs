namespace TraceBounds.Tool.Matrices;

/// <summary>Which of the library's views holds a matrix.</summary>
internal enum MatrixForm
{
    Bidiagonal,

    /// <summary>The qd array of a bidiagonal matrix.</summary>
    Squares,

    /// <summary>Symmetric, and of any definiteness.</summary>
    Tridiagonal,

    Banded,

    Dense,

    Sparse,

    /// <summary>Any number of dense matrices of one shape.</summary>
    Stack,
}
