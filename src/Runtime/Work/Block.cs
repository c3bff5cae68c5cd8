using System.Runtime.CompilerServices;

namespace TraceBounds.Work;

/// <summary>A part of a matrix that lies by columns in native memory. Nothing about it is checked.</summary>
/// <param name="first">Its first entry.</param>
/// <param name="rows">Its rows.</param>
/// <param name="columns">Its columns.</param>
/// <param name="stride">The entries from one column to the next.</param>
internal readonly unsafe struct Block<T>(T* first, int rows, int columns, nint stride)
    where T : unmanaged
{
    public readonly T* First = first;
    public readonly nint Stride = stride;
    public readonly int Rows = rows;
    public readonly int Columns = columns;

    public ref T this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref *At(row, column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(int row, int column) => First + row + (column * Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<T> Slice(int row, int column, int rows, int columns) => new(At(row, column), rows, columns, Stride);

    /// <summary>All that lies below and to the right of an entry, with its row and column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<T> From(int row, int column) => Slice(row, column, Rows - row, Columns - column);

    public Span<T> Column(int column) => new(At(0, column), Rows);

    /// <summary>The same memory as another type, with more or fewer rows if its size differs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<TOther> As<TOther>()
        where TOther : unmanaged =>
        new((TOther*)First, checked((int)((long)Rows * sizeof(T) / sizeof(TOther))), Columns, Stride * sizeof(T) / sizeof(TOther));

    /// <summary>Writes this block into the top left corner of another.</summary>
    public void CopyTo(Block<T> destination)
    {
        for (int column = 0; column < Columns; column++)
        {
            Column(column).CopyTo(destination.Column(column));
        }
    }

    /// <summary>Writes the transpose into the top left corner of another block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TransposeTo(Block<T> destination)
    {
        // The shorter side runs fastest, so that each cache line of the longer one is visited once.
        bool isTall = Rows > Columns;
        (int outer, int inner) = isTall ? (Rows, Columns) : (Columns, Rows);
        nint readStep = isTall ? Stride : 1, writeStep = isTall ? 1 : destination.Stride;
        for (int i = 0; i < outer; i++)
        {
            T* read = isTall ? At(i, 0) : At(0, i), write = isTall ? destination.At(0, i) : destination.At(i, 0);
            for (int j = 0; j < inner; j++, read += readStep, write += writeStep)
            {
                *write = *read;
            }
        }
    }
}
