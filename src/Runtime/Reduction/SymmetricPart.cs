using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction;

/// <summary>A checked copy of a dense matrix that is symmetric up to rounding. It stands for its exact symmetric part.</summary>
internal sealed class SymmetricPart : IDisposable
{
    /// <summary>Entries are compared with their mirror images in squares of this side, which stay in the cache.</summary>
    private const int TileSide = 16;

    // The lines of the input as columns, which is the matrix or its transpose.
    private readonly WorkMatrix<double> copy;

    public SymmetricPart(DenseLines lines, CancellationToken cancellation)
    {
        Symmetry.RequireSquare(lines.Layout.Rows, lines.Layout.Columns);
        Checked = RealMatrix.RequireReal(lines, cancellation);
        int size = lines.Layout.Lines;
        copy = new(size, size);
        try
        {
            Block<double> a = copy.Block;
            lines.CopyLines(0, a);
            Diagonal = [.. Enumerable.Range(0, size).Select(i => a[i, i])];
            var symmetry = new Symmetry(Diagonal, lines.Layout.Type == EntryType.Single, i =>
                Enumerable.Range(0, size).Select(j => (j, (a[i, j] / 2) + (a[j, i] / 2))));
            IsExact = Compare(a, symmetry, lines.Layout.ByRows, cancellation);
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>The caller's matrix, which can be read while it is pinned.</summary>
    public RealMatrix Checked { get; }

    public double[] Diagonal { get; }

    public bool IsExact { get; }

    /// <summary>The exact mean of two entries, each times two powers of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extended Mean(double entry, double image, double first, double second) => entry == image
        ? Extended.From(entry * first * second)
        : Extended.From(entry * first * second / 2) + Extended.From(image * first * second / 2);

    /// <summary>An entry of the symmetric part, times two powers of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extended At(int row, int column, double first, double second) =>
        Mean(copy.Block[row, column], IsExact ? copy.Block[row, column] : copy.Block[column, row], first, second);

    /// <summary>Writes the lower triangle, with each row and each column times its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyLower<T>(Block<T> destination, double[] scales)
        where T : unmanaged, IReals<T, T>
    {
        for (int column = 0; column < scales.Length; column++)
        {
            for (int row = column; row < scales.Length; row++)
            {
                destination[row, column] = Reals.Narrow<T>(At(row, column, scales[row], scales[column]));
            }
        }
    }

    public void Dispose() => copy.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Compare(Block<double> a, Symmetry symmetry, bool isTransposed, CancellationToken cancellation)
    {
        bool isExact = true;
        for (int start = 0; start < a.Rows; start += TileSide)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = start + 1; i < a.Rows; i++)
            {
                for (int j = start, end = Math.Min(i, start + TileSide); j < end; j++)
                {
                    if (a[i, j] != a[j, i])
                    {
                        isExact = false;
                        symmetry.Require(isTransposed ? j : i, isTransposed ? i : j, a[i, j], a[j, i]);
                    }
                }
            }
        }

        return isExact;
    }
}
