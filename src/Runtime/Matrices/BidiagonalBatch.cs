using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds;

/// <summary>A view of any number of bidiagonal matrices of one size in the caller's memory.</summary>
/// <remarks>The spans are never copied or changed. Their values are checked by each call that reads them, and floats are widened.</remarks>
public readonly ref struct BidiagonalBatch
{
    internal readonly Batch Batch;

    private BidiagonalBatch(Batch batch) => Batch = batch;

    /// <summary>N, the rows of each matrix.</summary>
    public int Size => Batch.First.Size;

    /// <summary>The number of matrices.</summary>
    public int Count => Batch.Count;

    /// <summary>Views the entries of matrices that lie back to back.</summary>
    /// <param name="size">N, the rows of each matrix.</param>
    /// <param name="diagonals">N diagonal entries for each matrix.</param>
    /// <param name="offDiagonals">N − 1 off-diagonal entries for each matrix, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">The size is below 1, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static BidiagonalBatch FromEntries(int size, ReadOnlySpan<double> diagonals, ReadOnlySpan<double> offDiagonals) =>
        new(Batch.Of(size, diagonals, offDiagonals, MatrixKind.BidiagonalEntries, interleaved: false));

    /// <inheritdoc cref="FromEntries(int, ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    public static BidiagonalBatch FromEntries(int size, ReadOnlySpan<float> diagonals, ReadOnlySpan<float> offDiagonals) =>
        new(Batch.Of(size, diagonals, offDiagonals, MatrixKind.BidiagonalEntries, interleaved: false));

    /// <summary>Views qd arrays that lie back to back.</summary>
    /// <param name="size">N, the rows of each matrix.</param>
    /// <param name="q">N squared diagonal entries for each matrix.</param>
    /// <param name="e">N − 1 squared off-diagonal entries for each matrix, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">The size is below 1, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static BidiagonalBatch FromSquares(int size, ReadOnlySpan<double> q, ReadOnlySpan<double> e) =>
        new(Batch.Of(size, q, e, MatrixKind.BidiagonalSquares, interleaved: false));

    /// <inheritdoc cref="FromSquares(int, ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    public static BidiagonalBatch FromSquares(int size, ReadOnlySpan<float> q, ReadOnlySpan<float> e) =>
        new(Batch.Of(size, q, e, MatrixKind.BidiagonalSquares, interleaved: false));

    /// <summary>Views entries that have row i of matrix j at <c>i * count + j</c>.</summary>
    /// <param name="size">N, the rows of each matrix.</param>
    /// <param name="diagonals">N diagonal entries for each matrix.</param>
    /// <param name="offDiagonals">N − 1 off-diagonal entries for each matrix, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">The size is below 1, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static BidiagonalBatch FromInterleavedEntries(int size, ReadOnlySpan<double> diagonals, ReadOnlySpan<double> offDiagonals) =>
        new(Batch.Of(size, diagonals, offDiagonals, MatrixKind.BidiagonalEntries, interleaved: true));

    /// <inheritdoc cref="FromInterleavedEntries(int, ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    public static BidiagonalBatch FromInterleavedEntries(int size, ReadOnlySpan<float> diagonals, ReadOnlySpan<float> offDiagonals) =>
        new(Batch.Of(size, diagonals, offDiagonals, MatrixKind.BidiagonalEntries, interleaved: true));

    /// <summary>Views qd arrays that have row i of matrix j at <c>i * count + j</c>.</summary>
    /// <param name="size">N, the rows of each matrix.</param>
    /// <param name="q">N squared diagonal entries for each matrix.</param>
    /// <param name="e">N − 1 squared off-diagonal entries for each matrix, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">The size is below 1, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static BidiagonalBatch FromInterleavedSquares(int size, ReadOnlySpan<double> q, ReadOnlySpan<double> e) =>
        new(Batch.Of(size, q, e, MatrixKind.BidiagonalSquares, interleaved: true));

    /// <inheritdoc cref="FromInterleavedSquares(int, ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    public static BidiagonalBatch FromInterleavedSquares(int size, ReadOnlySpan<float> q, ReadOnlySpan<float> e) =>
        new(Batch.Of(size, q, e, MatrixKind.BidiagonalSquares, interleaved: true));
}
