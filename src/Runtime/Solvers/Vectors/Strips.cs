using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Vectors;

/// <summary>A square matrix in strips of two vectors of rows. Each is contiguous, so a sweep over it streams from the cache.</summary>
internal readonly unsafe struct Strips<TLanes>(double* first, int size)
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static int Height
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * TLanes.Count;
    }

    public int Size => size;

    /// <summary>The rows of a matrix with its padding.</summary>
    public static int Rows(int size) => (size + Height - 1) & -Height;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* At(int row, int column) => first + ((nint)(row & -Height) * size) + ((nint)column * Height) + (row & (Height - 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyColumn(int column, Span<double> destination)
    {
        for (int row = 0; row < size; row++)
        {
            destination[row] = *At(row, column);
        }
    }
}
