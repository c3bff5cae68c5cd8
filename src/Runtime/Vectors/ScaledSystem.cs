using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;

namespace TraceBounds.Vectors;

/// <summary>
/// A copy of a checked system, scaled by powers of two: each column has a length between 1 and 2, and the largest entry of the right-hand
/// side lies there too. The rows of a square system may be scaled first, which does not change its solution.
/// </summary>
internal sealed class ScaledSystem : ITallMatrix, IDisposable
{
    /// <summary>Rows are read in groups of so many, so that each cache line of the copy is written whole.</summary>
    private const int GroupRows = 8;

    /// <summary>Rows whose largest entries differ by fewer bits than this gain nothing from being scaled.</summary>
    private const int UnevenBits = 16;

    private readonly WorkMatrix<double> matrix;

    // Component j of the caller's solution is that of ours times 2 to this power.
    private readonly int[] bits;

    /// <param name="lines">The matrix, which is real.</param>
    /// <param name="b">The right-hand side.</param>
    /// <param name="rowBits">Each row is first divided by 2 to this power; null for none.</param>
    public ScaledSystem(DenseLines lines, double[] b, int[]? rowBits)
    {
        bits = new int[lines.Layout.Columns];
        RightHandSide = [.. b];
        int bitsOfB = Normalise(RightHandSide, rowBits, toLength: false) ?? 0;
        matrix = new(lines.Layout.Rows, lines.Layout.Columns);
        Copy(lines, Matrix);
        for (int column = 0; column < Columns; column++)
        {
            int? columnBits = Normalise(Matrix.Column(column), rowBits, toLength: true);
            HasZeroColumn |= columnBits is null;
            bits[column] = bitsOfB - (columnBits ?? 0);
        }
    }

    public Block<double> Matrix => matrix.Block;

    public double[] RightHandSide { get; }

    public bool HasZeroColumn { get; }

    public int Rows => Matrix.Rows;

    public int Columns => Matrix.Columns;

    public ValueMap Map => ValueMap.Identity;

    public double RoundedNorm => 0;

    /// <summary>The bits that would even out the rows, or null if they are even enough.</summary>
    /// <param name="asGiven">Whether the columns count with the caller's units, or with the lengths that they have here.</param>
    public int[]? RowBits(bool asGiven)
    {
        int[] rowBits = [.. Enumerable.Repeat(int.MinValue, Rows)];
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < Rows; row++)
            {
                int here = Math.ILogB(Math.Max(Math.Abs(Matrix[row, column]), double.Epsilon)) - (asGiven ? bits[column] : 0);
                rowBits[row] = Math.Max(rowBits[row], here);
            }
        }

        return rowBits.Max() - rowBits.Min() < UnevenBits ? null : rowBits;
    }

    /// <summary>From a component of our solution to the caller's.</summary>
    public Enclosure Enclose(int column, Doubled<Lanes1> x, double radius)
    {
        Unbounded lower = Directed.SumDown(x.High.Value, Directed.SumDown(x.Low.Value, -radius));
        Unbounded upper = Directed.SumUp(x.High.Value, Directed.SumUp(x.Low.Value, radius));
        return new Interval(lower.ScaleB(bits[column]), upper.ScaleB(bits[column])).RoundOutward();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        Block<double> source = Matrix.From(firstRow, 0);
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < destination.Rows; row++)
            {
                destination[row, column] = T.From(source[row, column]);
            }
        }
    }

    public void Dispose() => matrix.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(DenseLines lines, Block<double> destination)
    {
        (int count, int length) = (lines.Layout.Lines, lines.Layout.Length);
        if (!lines.Layout.ByRows)
        {
            lines.CopyLines(0, destination);
            return;
        }

        using WorkMatrix<double> group = new(length, GroupRows);
        for (int start = 0; start < count; start += GroupRows)
        {
            Block<double> rows = group.Block.Slice(0, 0, length, Math.Min(GroupRows, count - start));
            lines.CopyLines(start, rows);
            rows.TransposeTo(destination.From(start, 0));
        }
    }

    /// <summary>Scales a column in one step, so that an entry underflows only if it is negligible.</summary>
    /// <returns>The power of two by which it was divided, or null if it is zero.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? Normalise(Span<double> column, int[]? rowBits, bool toLength)
    {
        double largest = Magnitudes.Of(column).Largest, squares = 0;
        if (largest == 0)
        {
            return null;
        }

        int exponent = rowBits is null ? Math.ILogB(largest) : column.ToArray().Zip(rowBits).Where(pair => pair.First != 0)
            .Max(pair => Math.ILogB(pair.First) - pair.Second);
        for (int row = 0; row < column.Length; row++)
        {
            double entry = column[row] = Binary.ScaleB(column[row], -exponent - (rowBits?[row] ?? 0));
            squares += entry * entry;
        }

        int more = toLength ? Math.ILogB(squares) / 2 : 0;
        for (int row = 0; more > 0 && row < column.Length; row++)
        {
            column[row] *= Binary.PowerOfTwo(-more);
        }

        return exponent + more;
    }
}
