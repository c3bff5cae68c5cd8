using static System.FormattableString;

namespace TraceBounds;

/// <summary>Some vectors, with a certified bound on the angle between their span and an exact singular subspace.</summary>
/// <remarks>It never changes. The vectors are orthonormal to within 256·max(rows, columns)·2^−53.</remarks>
public sealed class Subspace
{
    private readonly double[][] vectors;

    internal Subspace(double[][] vectors, double error) => (this.vectors, Error) = (vectors, error);

    /// <summary>The number of vectors, which may be 0.</summary>
    public int Dimension => vectors.Length;

    /// <summary>
    /// At least the sine of the largest angle to the exact subspace, and at most 1. For a dense matrix it is at most
    /// 8192·max(rows, columns)·2^−53·‖A‖_F/gap, where the gap is the distance to the nearest singular value outside the subspace. On the
    /// longer side of a rectangular matrix, 0 counts as such a value.
    /// </summary>
    public double Error { get; }

    /// <summary>A copy of one vector. They come in the descending order of their values.</summary>
    /// <param name="index">From 0 to <see cref="Dimension"/> − 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such vector.</exception>
    public double[] this[int index] => (uint)index < (uint)Dimension
        ? [.. vectors[index]]
        : throw new ArgumentOutOfRangeException(nameof(index), index, Invariant($"The subspace has {Dimension} vectors."));
}
