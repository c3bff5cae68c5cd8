using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// A checked copy of a banded matrix, transposed if it is wide, and without the outer bands that hold only zeros. It never changes
/// once it is made. Unless it is bidiagonal, it is scaled so that its largest entry is near 1.
/// </summary>
internal sealed class BandMatrix : ITallMatrix
{
    /// <summary>So many zeros follow each diagonal, besides one for each band, so that a kernel can read whole tiles of columns.</summary>
    public const int TrailingZeros = 8;

    // From the highest down. Entry j of each lies in column j.
    private readonly double[][] diagonals;

    public BandMatrix(in Banded view, WorkMonitor monitor)
    {
        Sizes.RequireRows(view.Rows);
        bool isWide = view.Rows < view.Columns;
        Columns = Math.Min(view.Rows, view.Columns);
        int below = Math.Min(view.Below, view.Rows - 1), above = Math.Min(view.Above, view.Columns - 1);
        (below, above) = isWide ? (above, below) : (below, above);

        var copies = new double[below + above + 1][];
        double largest = 0;
        for (int offset = -above; offset <= below; offset++)
        {
            monitor.Report((double)(above + offset) / copies.Length);

            // No column meets one that is more than all the columns away.
            double[] copy = copies[above + offset] = new double[Columns + Math.Min(copies.Length, Columns) + TrailingZeros];
            double inBand = view.Copy(isWide ? -offset : offset, copy.AsSpan(Math.Max(0, -offset)));
            largest = Math.Max(largest, inBand);
            (Below, Above) = inBand == 0 ? (Below, Above) : (Math.Max(Below, offset), Math.Max(Above, -offset));
        }

        diagonals = copies[(above - Above)..(above + Below + 1)];
        Rows = (int)Math.Min(Math.Max(view.Rows, view.Columns), (long)Columns + Below);
        Exponent = IsBidiagonal ? 0 : (int)((Unbounded)largest).Log2;
        (LeastColumnSquares, MostColumnSquares) = IsBidiagonal ? default : Scale();
    }

    /// <summary>The rows that can hold an entry.</summary>
    public int Rows { get; }

    public int Columns { get; }

    public int Below { get; }

    public int Above { get; }

    /// <summary>w: the bands beside the diagonal, which is also the number on each side of the diagonal of AᵀA.</summary>
    public int Bands => Below + Above;

    public bool IsBidiagonal => Bands <= 1;

    public int Exponent { get; }

    public int Multiplicity => 1;

    /// <summary>The least diagonal entry of AᵀA, after w + 2 roundings.</summary>
    public double LeastColumnSquares { get; }

    /// <summary>The largest, likewise.</summary>
    public double MostColumnSquares { get; }

    /// <summary>An entry within the bands.</summary>
    public double this[int row, int column] => diagonals[Above + row - column][column];

    /// <summary>The diagonals from the highest down, each by its columns and padded with zeros.</summary>
    public ReadOnlySpan<double[]> Diagonals => diagonals;

    /// <summary>It writes nothing outside the bands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        for (int column = 0; column < Columns; column++)
        {
            int end = Math.Min(firstRow + destination.Rows, column + Below + 1);
            for (int row = Math.Max(firstRow, column - Above); row < end; row++)
            {
                destination[row - firstRow, column] = T.From(this[row, column]);
            }
        }
    }

    /// <summary>Gives the least and the largest sum of a scaled column's squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) Scale()
    {
        (double first, double second) = Binary.InTwoFactors(-Exponent);
        (double least, double most) = (double.MaxValue, 0);
        for (int column = 0; column < Columns; column++)
        {
            double squares = 0;
            foreach (double[] diagonal in diagonals)
            {
                double entry = diagonal[column] = diagonal[column] * first * second;
                squares += entry * entry;
            }

            (least, most) = (double.MinNative(least, squares), double.MaxNative(most, squares));
        }

        return (least, most);
    }
}
