using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>The qd array of a bidiagonal matrix whose values have been checked.</summary>
internal ref struct SquaredRows(Bands bands) : IWideRows
{
    private readonly Bands bands = bands;
    private int row;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(out Wide q, out Wide e)
    {
        q = Square(bands.Diagonal(row));
        e = row == 0 ? Wide.Zero : Square(bands.OffDiagonal(row - 1));
        row++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Wide Square(double value)
    {
        Wide magnitude = Math.Abs(value);
        return bands.Kind == MatrixKind.BidiagonalSquares ? magnitude : magnitude * magnitude;
    }
}
