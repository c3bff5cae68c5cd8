using System.Numerics;

namespace TraceBounds.Tool.Matrices;

/// <summary>
/// The entries other than 0 of a matrix that is being read: the three middle bands, and a list of the rest. A band takes
/// memory only where it is written, so a declared size alone costs nothing.
/// </summary>
internal sealed class SparseEntries : IDisposable
{
    // Until an entry lies below these rows, a band does not even reserve addresses, which a cap on memory may count.
    private const int FirstRows = 1 << 16;

    private readonly int size;
    private readonly NativeList<double> diagonal;
    private readonly NativeList<double> upper;
    private readonly NativeList<double> lower;
    private readonly NativeList<Entry> listed = new();

    /// <param name="size">No diagonal is longer than this.</param>
    /// <param name="mirrored">Whether the two bands beside the diagonal are one and the same.</param>
    public SparseEntries(int size, bool mirrored)
    {
        this.size = size;
        (diagonal, upper) = (new(), new());
        lower = mirrored ? upper : new();
    }

    /// <summary>The number of values that are complex, or outside the three middle bands.</summary>
    public int ListedCount => listed.Count;

    public void Add(int row, int column, Complex value)
    {
        if (Math.Abs(row - column) > 1 || value.Imaginary != 0)
        {
            listed.Add(new Entry(row, column, value));
        }
        else if (row <= column || lower != upper)
        {
            NativeList<double> band = row == column ? diagonal : row < column ? upper : lower;
            int index = Math.Min(row, column);
            band.PadTo(index < FirstRows ? Math.Min(size, FirstRows) : size);
            Sum.AddTo(ref band.Items[index], value.Real, row, column);
        }
    }

    /// <summary>The first row in which the bands beside the diagonal differ, with the two entries; null if there is none.</summary>
    public (int Row, double Upper, double Lower)? FindAsymmetry()
    {
        PadBands();
        int row = upper.Items.CommonPrefixLength(lower.Items);
        return row < upper.Count ? (row, upper.Items[row], lower.Items[row]) : null;
    }

    /// <summary>Hands over the middle bands of a square matrix that has no others.</summary>
    public Matrix BuildMiddleBands(bool symmetric, RowLines lines)
    {
        PadBands();
        upper.CutTo(diagonal.Count - 1);
        lower.CutTo(diagonal.Count - 1);
        return symmetric
            ? Matrix.FromTwoBands(MatrixForm.Tridiagonal, diagonal.Move(), upper.Move(), lines)
            : Matrix.FromThreeBands(lower.Move(), diagonal.Move(), upper.Move(), lines);
    }

    public Matrix BuildBanded(int rows, int columns, int below, int above, RowLines lines)
    {
        using var diagonals = new NativeList<double>((below + above + 1) * columns);
        ForEach((row, column, value) =>
            Sum.AddTo(ref diagonals.Items[((above + row - column) * columns) + column], value.Real, row, column));
        return Matrix.FromDiagonals(rows, columns, below, above, diagonals.Move(), lines);
    }

    public Matrix BuildSparse(int rows, int columns, int below, int above, RowLines lines)
    {
        var triplets = new Triplets();
        ForEach((row, column, value) => triplets.Add(row, column, value.Real));
        return Matrix.FromTriplets(rows, columns, triplets, lines, below, above);
    }

    public void ForEach(Action<int, int, Complex> take)
    {
        ForEachOf(diagonal, firstRow: 0, firstColumn: 0, take);
        ForEachOf(upper, firstRow: 0, firstColumn: 1, take);
        ForEachOf(lower, firstRow: 1, firstColumn: 0, take);
        foreach (Entry entry in listed.Items)
        {
            take(entry.Row, entry.Column, entry.Value);
        }
    }

    public void Dispose()
    {
        diagonal.Dispose();
        upper.Dispose();
        lower.Dispose();
        listed.Dispose();
    }

    private void PadBands()
    {
        diagonal.PadTo(size);
        upper.PadTo(size);
        lower.PadTo(size);
    }

    private static void ForEachOf(NativeList<double> band, int firstRow, int firstColumn, Action<int, int, Complex> take)
    {
        for (int index = 0; index < band.Count; index++)
        {
            if (band.Items[index] != 0)
            {
                take(firstRow + index, firstColumn + index, band.Items[index]);
            }
        }
    }

    private readonly record struct Entry(int Row, int Column, Complex Value);
}
