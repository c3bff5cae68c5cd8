using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>Reads a <see cref="QdArray"/> once, in the order of its rows. It squares or factors the input as it goes.</summary>
internal ref struct QdReader(Bands bands, Factorisation factorisation, int row)
{
    private readonly Bands bands = bands;
    private Pivots pivots = new(factorisation);
    private int row = row;

    /// <summary>Gives q_i and e_(i−1), which is 0 in the first row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next(out Unbounded q, out Unbounded eBefore)
    {
        double diagonal = bands.Diagonal(row), before = row == 0 ? 0 : Math.Abs(bands.OffDiagonal(row - 1));
        if (bands.Kind == MatrixKind.Tridiagonal)
        {
            if (!pivots.TryNext(diagonal, before, out q, out eBefore))
            {
                throw Refusal(bands, row);
            }
        }
        else if (bands.Kind == MatrixKind.BidiagonalEntries)
        {
            (q, eBefore) = (Unbounded.Square(diagonal), Unbounded.Square(before));
        }
        else
        {
            (q, eBefore) = (diagonal, before);
        }

        row++;
    }

    /// <summary>Goes on from where a copy of this reader has got to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CatchUp(scoped QdReader copy) => (pivots, row) = (copy.pivots, copy.row);

    private static NotPositiveDefiniteException Refusal(Bands bands, int row)
    {
        // A NaN is the better explanation, wherever it is.
        BadValue.ThrowIfAny(bands);
        return new NotPositiveDefiniteException(row);
    }
}
