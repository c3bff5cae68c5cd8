using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Matrices;

namespace TraceBounds;

/// <summary>A view of a dense matrix of any shape in the caller's memory, with real or complex entries.</summary>
/// <remarks>The span is never changed. Its values are checked by the call that reads them, and floats are widened exactly.</remarks>
public readonly ref struct Dense
{
    internal readonly ref readonly byte Start;
    internal readonly DenseLayout Layout;

    internal Dense(ref readonly byte start, DenseLayout layout)
    {
        Start = ref start;
        Layout = layout;
    }

    /// <summary>The number of rows.</summary>
    public int Rows => Layout.Rows;

    /// <summary>The number of columns.</summary>
    public int Columns => Layout.Columns;

    /// <summary>Views a matrix that lies row by row, with entry (i, j) at <c>values[i * stride + j]</c>.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="values">The entries. Without a stride, there are exactly rows·columns of them.</param>
    /// <param name="stride">The entries from the start of one row to that of the next. What lies between the rows is ignored.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">
    /// The matrix is empty, the stride is shorter than a row, or the span has the wrong length.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Dense FromRows(int rows, int columns, ReadOnlySpan<double> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: true, EntryType.Double));

    /// <inheritdoc cref="FromRows(int, int, ReadOnlySpan{double}, int?)"/>
    public static Dense FromRows(int rows, int columns, ReadOnlySpan<float> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: true, EntryType.Single));

    /// <inheritdoc cref="FromRows(int, int, ReadOnlySpan{double}, int?)"/>
    public static Dense FromRows(int rows, int columns, ReadOnlySpan<Complex> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: true, EntryType.Complex));

    /// <summary>Views a matrix that lies column by column, with entry (i, j) at <c>values[j * stride + i]</c>.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="values">The entries. Without a stride, there are exactly rows·columns of them.</param>
    /// <param name="stride">The entries from the start of one column to that of the next. What lies between the columns is ignored.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">
    /// The matrix is empty, the stride is shorter than a column, or the span has the wrong length.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Dense FromColumns(int rows, int columns, ReadOnlySpan<double> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: false, EntryType.Double));

    /// <inheritdoc cref="FromColumns(int, int, ReadOnlySpan{double}, int?)"/>
    public static Dense FromColumns(int rows, int columns, ReadOnlySpan<float> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: false, EntryType.Single));

    /// <inheritdoc cref="FromColumns(int, int, ReadOnlySpan{double}, int?)"/>
    public static Dense FromColumns(int rows, int columns, ReadOnlySpan<Complex> values, int? stride = null) =>
        Over(values, DenseLayout.Of(rows, columns, values.Length, stride, byRows: false, EntryType.Complex));

    /// <summary>For the <c>fixed</c> statement.</summary>
    internal ref readonly byte GetPinnableReference() => ref Start;

    /// <summary>Views a rectangular array, which may be too long for a span.</summary>
    internal static Dense Over(Array matrix, EntryType type)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        (int rows, int columns) = (matrix.GetLength(0), matrix.GetLength(1));
        Sizes.RequireSides(rows, columns, nameof(matrix));
        return new(in MemoryMarshal.GetArrayDataReference(matrix), new(rows, columns, Stride: columns, ByRows: true, type));
    }

    private static Dense Over<T>(ReadOnlySpan<T> values, DenseLayout layout) =>
        new(in Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(values)), layout);
}
