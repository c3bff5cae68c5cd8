namespace TraceBounds.Matrices;

/// <summary>What the caller's two spans hold.</summary>
internal enum MatrixKind : byte
{
    BidiagonalEntries,
    BidiagonalSquares,
    Tridiagonal,
}
