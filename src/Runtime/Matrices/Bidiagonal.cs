using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds;

/// <summary>A view of an upper or lower bidiagonal matrix B in the caller's memory.</summary>
/// <remarks>The spans are never copied or changed. Their values are checked by each call that reads them.</remarks>
public readonly ref struct Bidiagonal
{
    internal readonly Bands Bands;

    private Bidiagonal(Bands bands) => Bands = bands;

    /// <summary>N, the number of rows.</summary>
    public int Size => Bands.Size;

    /// <summary>Views the entries of B, which may have any sign.</summary>
    /// <param name="diagonal">The N diagonal entries.</param>
    /// <param name="offDiagonal">The N − 1 entries beside them, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">There are no rows, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static Bidiagonal FromEntries(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> offDiagonal) =>
        new(Bands.Of(diagonal, offDiagonal, MatrixKind.BidiagonalEntries));

    /// <inheritdoc cref="FromEntries(ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    /// <remarks>Each value is widened to a double, exactly, as it is read.</remarks>
    public static Bidiagonal FromEntries(ReadOnlySpan<float> diagonal, ReadOnlySpan<float> offDiagonal) =>
        new(Bands.Of(diagonal, offDiagonal, MatrixKind.BidiagonalEntries));

    /// <summary>Views the qd array: the squares of the entries of B.</summary>
    /// <param name="q">The N squared diagonal entries.</param>
    /// <param name="e">The N − 1 squared off-diagonal entries, or N of which the last is 0.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">There are no rows, the lengths disagree, or an N-th off-diagonal value is not 0.</exception>
    [OverloadResolutionPriority(1)]
    public static Bidiagonal FromSquares(ReadOnlySpan<double> q, ReadOnlySpan<double> e) =>
        new(Bands.Of(q, e, MatrixKind.BidiagonalSquares));

    /// <inheritdoc cref="FromSquares(ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    /// <remarks>Each value is widened to a double, exactly, as it is read.</remarks>
    public static Bidiagonal FromSquares(ReadOnlySpan<float> q, ReadOnlySpan<float> e) =>
        new(Bands.Of(q, e, MatrixKind.BidiagonalSquares));
}
