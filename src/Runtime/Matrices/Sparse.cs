using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using static System.FormattableString;

namespace TraceBounds;

/// <summary>A view of a real sparse matrix of any shape in the caller's memory. Its indices start at 0, and may be in any order.</summary>
/// <remarks>
/// The spans are never changed, and their contents are checked by the call that reads them. Floats are widened exactly. Values for one
/// place are added up as doubles in the order in which they are stored, with each sum rounded to nearest, and a result is certified for
/// the matrix of those sums.
/// </remarks>
public readonly ref struct Sparse
{
    private Sparse(int rows, int columns, SparseFormat format, ReadOnlySpan<int> outer, ReadOnlySpan<int> inner, int values)
    {
        Sizes.RequireSides(rows, columns);
        (Rows, Columns, Format) = (rows, columns, format);
        Outer = outer;
        Inner = inner;
        long outerLength = format == SparseFormat.Triplets ? values : (format == SparseFormat.ByRows ? rows : columns) + 1L;
        if (outer.Length != outerLength)
        {
            string reason = format == SparseFormat.Triplets ? "one for each value" : "one for each line, and one for the end";
            throw Sizes.WrongLength(OuterName, outer.Length, Invariant($"expected {outerLength}: {reason}"));
        }

        if (inner.Length != values)
        {
            throw Sizes.WrongLength(InnerName, inner.Length, Invariant($"expected {values}: one for each value"));
        }
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    internal SparseFormat Format { get; }

    /// <summary>The row of each triplet, or the start of each line.</summary>
    internal ReadOnlySpan<int> Outer { get; }

    /// <summary>The place of each value in its line, which for triplets is its column.</summary>
    internal ReadOnlySpan<int> Inner { get; }

    // One of these two is empty.
    internal ReadOnlySpan<double> Doubles { get; private init; }

    internal ReadOnlySpan<float> Singles { get; private init; }

    internal bool IsMirrored { get; private init; }

    internal string OuterName => Format == SparseFormat.Triplets ? "rowIndices" : "starts";

    internal string InnerName => Format == SparseFormat.Triplets ? "columnIndices" : "indices";

    /// <summary>Views a list of entries, as SciPy's <c>coo_array</c> stores them.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="rowIndices">The row of each value.</param>
    /// <param name="columnIndices">The column of each value.</param>
    /// <param name="values">The values.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">A side is not positive, or the three spans differ in length.</exception>
    [OverloadResolutionPriority(1)]
    public static Sparse FromTriplets(
        int rows, int columns, ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<double> values) =>
        new(rows, columns, SparseFormat.Triplets, rowIndices, columnIndices, values.Length) { Doubles = values };

    /// <inheritdoc cref="FromTriplets(int, int, ReadOnlySpan{int}, ReadOnlySpan{int}, ReadOnlySpan{double})"/>
    public static Sparse FromTriplets(
        int rows, int columns, ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<float> values) =>
        new(rows, columns, SparseFormat.Triplets, rowIndices, columnIndices, values.Length) { Singles = values };

    /// <summary>Views compressed rows, as SciPy's <c>csr_array</c> stores them.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="starts">Where each row starts among the values. The first is 0, and a last one is the number of values.</param>
    /// <param name="indices">The column of each value.</param>
    /// <param name="values">The values.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">A side is not positive, or a span has the wrong length.</exception>
    [OverloadResolutionPriority(1)]
    public static Sparse FromCompressedRows(
        int rows, int columns, ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<double> values) =>
        new(rows, columns, SparseFormat.ByRows, starts, indices, values.Length) { Doubles = values };

    /// <inheritdoc cref="FromCompressedRows(int, int, ReadOnlySpan{int}, ReadOnlySpan{int}, ReadOnlySpan{double})"/>
    public static Sparse FromCompressedRows(
        int rows, int columns, ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<float> values) =>
        new(rows, columns, SparseFormat.ByRows, starts, indices, values.Length) { Singles = values };

    /// <summary>Views compressed columns, as SciPy's <c>csc_array</c> stores them.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="starts">Where each column starts among the values. The first is 0, and a last one is the number of values.</param>
    /// <param name="indices">The row of each value.</param>
    /// <param name="values">The values.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">A side is not positive, or a span has the wrong length.</exception>
    [OverloadResolutionPriority(1)]
    public static Sparse FromCompressedColumns(
        int rows, int columns, ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<double> values) =>
        new(rows, columns, SparseFormat.ByColumns, starts, indices, values.Length) { Doubles = values };

    /// <inheritdoc cref="FromCompressedColumns(int, int, ReadOnlySpan{int}, ReadOnlySpan{int}, ReadOnlySpan{double})"/>
    public static Sparse FromCompressedColumns(
        int rows, int columns, ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<float> values) =>
        new(rows, columns, SparseFormat.ByColumns, starts, indices, values.Length) { Singles = values };

    /// <summary>Says that only one triangle is stored, so that each entry off the diagonal also stands for its mirror image.</summary>
    /// <returns>The view. Its entries may lie in either triangle, but a call refuses it if an entry is stored in both.</returns>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    public Sparse AsSymmetric() => Rows == Columns
        ? this with { IsMirrored = true }
        : throw new InvalidOperationException(Invariant($"The matrix has {Rows} rows and {Columns} columns; a symmetric one is square."));
}

/// <summary>How the entries of a <see cref="Sparse"/> are stored.</summary>
internal enum SparseFormat
{
    Triplets,
    ByRows,
    ByColumns,
}
