using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// A checked copy of a banded matrix, transposed if it is wide, and scaled so that its largest entry is near 1. It never changes once it
/// is made.
/// </summary>
internal sealed class BandMatrix : ITallMatrix
{
    /// <summary>So many zeros follow each diagonal, besides one for each band, so that a kernel can read whole tiles of columns.</summary>
    public const int TrailingZeros = 8;

    // From the highest down. Entry j of each lies in column j.
    private readonly double[][] diagonals;

    // What rounding has taken from each entry, if the entries are products.
    private readonly double[][]? remainders;

    // The entries are these times 2 to the exponent. They are a second copy only if scaling would lose bits.
    private readonly double[][] exactDiagonals;
    private readonly int exactExponent;
    private readonly bool isTransposed;

    /// <summary>Leaves out the outer bands that hold only zeros.</summary>
    public BandMatrix(in Banded view, WorkMonitor monitor)
    {
        Sizes.RequireRows(view.Rows);
        isTransposed = view.Rows < view.Columns;
        Columns = Math.Min(view.Rows, view.Columns);
        int below = Math.Min(view.Below, view.Rows - 1), above = Math.Min(view.Above, view.Columns - 1);
        (below, above) = isTransposed ? (above, below) : (below, above);

        double[][] copies = Zeros(below + above + 1);
        Magnitudes range = Magnitudes.None;
        for (int offset = -above; offset <= below; offset++)
        {
            monitor.Report((double)(above + offset) / copies.Length);
            Magnitudes inBand = view.Copy(isTransposed ? -offset : offset, copies[above + offset].AsSpan(Math.Max(0, -offset)));
            range = range.With(inBand);
            (Below, Above) = inBand.Largest == 0 ? (Below, Above) : (Math.Max(Below, offset), Math.Max(Above, -offset));
        }

        Range = range.RequireThread();
        diagonals = copies[(above - Above)..(above + Below + 1)];
        Rows = (int)Math.Min(Math.Max(view.Rows, view.Columns), (long)Columns + Below);
        int exponent = range.Largest == 0 ? 0 : Math.ILogB(range.Largest);
        (exactDiagonals, exactExponent) =
            range.NeedsSubnormals ? ([.. diagonals.Select(band => band.ToArray())], 0) : (diagonals, exponent);
        Map = new() { Scale = ValueMap.PowerOfTwo(exponent) };
        (LeastColumnSquares, MostColumnSquares) = Scale(exponent);
    }

    public BandMatrix(ScaledMatrix source, CancellationToken cancellation)
    {
        (Rows, Columns, Below, Above) = (source.Rows, source.Columns, source.Below, source.Above);
        (Map, RoundedNorm) = (source.Map, source.RoundedNorm);
        exactDiagonals = diagonals = Zeros(Bands + 1);
        remainders = RoundedNorm > 0 ? Zeros(Bands + 1) : null;
        for (int column = 0; column < Columns; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int row = Math.Max(0, column - Above); row < Rows && row - column <= Below; row++)
            {
                Doubled<Lanes1> entry = source.Entry<Doubled<Lanes1>>(row, column);
                diagonals[Above + row - column][column] = entry.High.Value;
                remainders?[Above + row - column][column] = entry.Low.Value;
            }
        }

        (LeastColumnSquares, MostColumnSquares) = Scale(exponent: 0);
    }

    /// <summary>The rows that can hold an entry.</summary>
    public int Rows { get; }

    public int Columns { get; }

    public int Below { get; }

    public int Above { get; }

    /// <summary>w: the bands beside the diagonal, which is also the number on each side of the diagonal of AᵀA.</summary>
    public int Bands => Below + Above;

    public ValueMap Map { get; }

    public double RoundedNorm { get; }

    /// <summary>Of the view's entries.</summary>
    public Magnitudes Range { get; }

    /// <summary>The roundings that a product of two entries gains because each has a remainder.</summary>
    public int RemainderRoundings => remainders is null ? 0 : 2;

    /// <summary>The least diagonal entry of AᵀA, after w + 2 roundings and those of the remainders.</summary>
    public double LeastColumnSquares { get; }

    /// <summary>The largest, likewise.</summary>
    public double MostColumnSquares { get; }

    /// <summary>The diagonals from the highest down, each by its columns and padded with zeros.</summary>
    public ReadOnlySpan<double[]> Diagonals => diagonals;

    /// <summary>What has to be added to the <see cref="Diagonals"/>; empty if they are exact.</summary>
    public ReadOnlySpan<double[]> Remainders => remainders;

    /// <summary>The view that this was copied from, without the lines that lie beyond the bands.</summary>
    public Entries Input()
    {
        Entries tall = new(
            Rows, Columns, Below, Above, (row, column) => Binary.ScaleB(exactDiagonals[Above + row - column][column], exactExponent));
        return isTransposed ? tall.Transposed() : tall;
    }

    /// <summary>It writes nothing outside the bands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        for (int column = 0; column < Columns; column++)
        {
            int end = (int)Math.Min(firstRow + destination.Rows, column + 1L + Below);
            for (int row = Math.Max(firstRow, column - Above); row < end; row++)
            {
                int band = Above + row - column;
                T entry = T.From(diagonals[band][column]);
                destination[row - firstRow, column] = remainders is null ? entry : entry + T.From(remainders[band][column]);
            }
        }
    }

    // No column meets one that is more than all the columns away.
    private double[][] Zeros(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new double[checked(Columns + Math.Min(count, Columns) + TrailingZeros)])];

    /// <summary>Gives the least and the largest sum of a scaled column's squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) Scale(int exponent)
    {
        (double first, double second) = Binary.InTwoFactors(-exponent);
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
