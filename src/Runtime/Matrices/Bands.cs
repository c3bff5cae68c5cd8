using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Matrices;

/// <summary>The diagonal and off-diagonal of one matrix, in the caller's memory. Every public view wraps one.</summary>
internal readonly ref struct Bands
{
    public readonly ref readonly byte DiagonalStart;
    public readonly ref readonly byte OffDiagonalStart;
    public readonly Layout Layout;

    public Bands(ref readonly byte diagonalStart, ref readonly byte offDiagonalStart, Layout layout)
    {
        DiagonalStart = ref diagonalStart;
        OffDiagonalStart = ref offDiagonalStart;
        Layout = layout;
    }

    public int Size => Layout.Size;

    public MatrixKind Kind => Layout.Kind;

    /// <summary>A view of one matrix, once the lengths are known to agree. Its values are checked as they are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bands Of<T>(ReadOnlySpan<T> diagonal, ReadOnlySpan<T> offDiagonal, MatrixKind kind)
        where T : unmanaged, System.Numerics.INumberBase<T>
    {
        Sizes.RequireBands(diagonal.Length, offDiagonal, kind);
        return Over(diagonal, offDiagonal, new Layout(diagonal.Length, kind, typeof(T) == typeof(float)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bands Over<T>(ReadOnlySpan<T> diagonal, ReadOnlySpan<T> offDiagonal, Layout layout)
        where T : unmanaged =>
        new(
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(diagonal)),
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(offDiagonal)),
            layout);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Diagonal(int row) => Read(in DiagonalStart, row);

    /// <summary>The entry between <paramref name="row"/> and the row after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OffDiagonal(int row) => Read(in OffDiagonalStart, row);

    /// <summary>Consecutive rows of a matrix that is not interleaved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Diagonals<TLanes>(int row)
        where TLanes : unmanaged, ILanes<TLanes> => Read<TLanes>(in DiagonalStart, row);

    /// <inheritdoc cref="Diagonals"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes OffDiagonals<TLanes>(int row)
        where TLanes : unmanaged, ILanes<TLanes> => Read<TLanes>(in OffDiagonalStart, row);

    /// <summary>Rows that lie <paramref name="stride"/> rows apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes GatherDiagonals<TLanes>(int row, nint stride)
        where TLanes : unmanaged, ILanes<TLanes> => Gather<TLanes>(in DiagonalStart, row, stride);

    /// <inheritdoc cref="GatherDiagonals"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes GatherOffDiagonals<TLanes>(int row, nint stride)
        where TLanes : unmanaged, ILanes<TLanes> => Gather<TLanes>(in OffDiagonalStart, row, stride);

    /// <summary>The N values of the diagonal and the N − 1 beside it, as doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] Diagonal, double[] OffDiagonal) ToArrays()
    {
        double[] diagonal = GC.AllocateUninitializedArray<double>(Size), offDiagonal = GC.AllocateUninitializedArray<double>(Size - 1);
        for (int row = 0; row < offDiagonal.Length; row++)
        {
            diagonal[row] = Diagonal(row);
            offDiagonal[row] = OffDiagonal(row);
        }

        diagonal[^1] = Diagonal(Size - 1);
        return (diagonal, offDiagonal);
    }

    /// <summary>Whether a value on the diagonal is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasZeroOnDiagonal()
    {
        // A thread that reads subnormal numbers as zeros can still leave one in a work array, and the bits would not show it as 0.
        if (Layout is { IsSingle: false, RowStride: 1 } && !Subnormals.AreFlushed)
        {
            return MemoryMarshal.CreateReadOnlySpan(in Unsafe.As<byte, long>(ref Unsafe.AsRef(in DiagonalStart)), Size)
                .ContainsAny(0, BitConverter.DoubleToInt64Bits(double.NegativeZero));
        }

        int row = 0;
        while (row < Size && Diagonal(row) != 0)
        {
            row++;
        }

        return row < Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe TLanes Read<TLanes>(ref readonly byte start, int row)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        fixed (byte* first = &start)
        {
            return Layout.IsSingle ? TLanes.Load((float*)first + row) : TLanes.Load((double*)first + row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe TLanes Gather<TLanes>(ref readonly byte start, int row, nint stride)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        fixed (byte* first = &start)
        {
            nint index = (nint)row * Layout.RowStride, step = stride * Layout.RowStride;
            return Layout.IsSingle ? TLanes.Gather((float*)first + index, step) : TLanes.Gather((double*)first + index, step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Read(ref readonly byte start, int row)
    {
        nint index = (nint)row * Layout.RowStride;
        return Layout.IsSingle
            ? Unsafe.Add(ref Unsafe.As<byte, float>(ref Unsafe.AsRef(in start)), index)
            : Unsafe.Add(ref Unsafe.As<byte, double>(ref Unsafe.AsRef(in start)), index);
    }
}

/// <summary>How one matrix lies in the caller's spans.</summary>
/// <param name="Size">N, the number of rows.</param>
/// <param name="Kind">What the values mean.</param>
/// <param name="IsSingle">Whether they are floats.</param>
/// <param name="RowStride">The elements from one row to the next.</param>
internal readonly record struct Layout(int Size, MatrixKind Kind, bool IsSingle, int RowStride = 1)
{
    public int ElementBytes => IsSingle ? sizeof(float) : sizeof(double);
}
