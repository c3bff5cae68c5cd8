using System.Numerics;
using System.Runtime.CompilerServices;

namespace TraceBounds;

/// <summary>
/// Certified singular values of small dense matrices of one shape, which lie row by row. A type marked with
/// <see cref="SpectrumEvaluatorAttribute"/> offers one as its <c>Instance</c>, and <see cref="DynamicSpectrumEvaluator"/> is one.
/// </summary>
/// <remarks>
/// With n = min(rows, columns), no enclosure of a singular value is wider than 2048·n·2^−53·‖A‖_F, plus 1e−9 relatively. Entries may have
/// any finite scale, and floats are widened exactly. A call on one thread allocates nothing. A matrix gets the same bits alone and in any
/// batch. On a thread that flushes subnormal numbers to zero, a call throws an <see cref="InvalidOperationException"/> if its answer may
/// depend on them.
/// </remarks>
public interface ISpectrumEvaluator
{
    /// <summary>The rows of each matrix, 1 to 32.</summary>
    int Rows { get; }

    /// <summary>The columns of each matrix, 1 to 32.</summary>
    int Columns { get; }

    /// <summary>A lower bound on σ_min, from one pass of the trace recurrence. It is the quickest call.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <returns>A number that is never above σ_min, and is at least σ_min·n^(−1/8) less the width of an enclosure.</returns>
    /// <exception cref="ArgumentException">The number of entries does not fit the shape, or one is NaN or infinite.</exception>
    [OverloadResolutionPriority(1)]
    double LowerBound(ReadOnlySpan<double> matrix);

    /// <inheritdoc cref="LowerBound(ReadOnlySpan{double})"/>
    double LowerBound(ReadOnlySpan<float> matrix);

    /// <inheritdoc cref="LowerBound(ReadOnlySpan{double})"/>
    double LowerBound(Matrix4x4 matrix);

    /// <summary>A lower bound on σ_min of each matrix of a batch, with one matrix in each vector lane.</summary>
    /// <param name="matrices">Any number of matrices, back to back.</param>
    /// <param name="destination">Receives for each what it gets alone. An exception may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core.</param>
    /// <exception cref="ArgumentException">
    /// The length is no multiple of that of a matrix; an entry is NaN or infinite; or the destination is short or overlaps the input.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of threads is 0 or below −1.</exception>
    [OverloadResolutionPriority(1)]
    void LowerBound(ReadOnlySpan<double> matrices, Span<double> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="LowerBound(ReadOnlySpan{double}, Span{double}, int)"/>
    void LowerBound(ReadOnlySpan<float> matrices, Span<double> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="LowerBound(ReadOnlySpan{double}, Span{double}, int)"/>
    void LowerBound(ReadOnlySpan<Matrix4x4> matrices, Span<double> destination, int maxDegreeOfParallelism = 1);

    /// <summary>Encloses σ_min.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <returns>The enclosure. It starts at 0 where σ_min cannot be told from 0.</returns>
    /// <exception cref="ArgumentException">The number of entries does not fit the shape, or one is NaN or infinite.</exception>
    [OverloadResolutionPriority(1)]
    Enclosure Smallest(ReadOnlySpan<double> matrix);

    /// <inheritdoc cref="Smallest(ReadOnlySpan{double})"/>
    Enclosure Smallest(ReadOnlySpan<float> matrix);

    /// <inheritdoc cref="Smallest(ReadOnlySpan{double})"/>
    Enclosure Smallest(Matrix4x4 matrix);

    /// <summary>Encloses σ_min of each matrix of a batch, with one matrix in each vector lane.</summary>
    /// <param name="matrices">Any number of matrices, back to back.</param>
    /// <param name="destination">Receives for each what it gets alone. An exception may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core.</param>
    /// <exception cref="ArgumentException">
    /// The length is no multiple of that of a matrix; an entry is NaN or infinite; or the destination is short or overlaps the input.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of threads is 0 or below −1.</exception>
    [OverloadResolutionPriority(1)]
    void Smallest(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="Smallest(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void Smallest(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="Smallest(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void Smallest(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <summary>Encloses σ_max, which is the 2-norm.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <returns>The enclosure.</returns>
    /// <exception cref="ArgumentException">The number of entries does not fit the shape, or one is NaN or infinite.</exception>
    [OverloadResolutionPriority(1)]
    Enclosure Largest(ReadOnlySpan<double> matrix);

    /// <inheritdoc cref="Largest(ReadOnlySpan{double})"/>
    Enclosure Largest(ReadOnlySpan<float> matrix);

    /// <inheritdoc cref="Largest(ReadOnlySpan{double})"/>
    Enclosure Largest(Matrix4x4 matrix);

    /// <summary>Encloses σ_max of each matrix of a batch, with one matrix in each vector lane.</summary>
    /// <param name="matrices">Any number of matrices, back to back.</param>
    /// <param name="destination">Receives for each what it gets alone. An exception may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core.</param>
    /// <exception cref="ArgumentException">
    /// The length is no multiple of that of a matrix; an entry is NaN or infinite; or the destination is short or overlaps the input.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of threads is 0 or below −1.</exception>
    [OverloadResolutionPriority(1)]
    void Largest(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="Largest(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void Largest(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="Largest(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void Largest(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <summary>Encloses κ = σ_max/σ_min.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <returns>The quotient of the two enclosures. It ends at +∞ where σ_min cannot be told from 0.</returns>
    /// <exception cref="ArgumentException">The number of entries does not fit the shape, or one is NaN or infinite.</exception>
    [OverloadResolutionPriority(1)]
    Enclosure ConditionNumber(ReadOnlySpan<double> matrix);

    /// <inheritdoc cref="ConditionNumber(ReadOnlySpan{double})"/>
    Enclosure ConditionNumber(ReadOnlySpan<float> matrix);

    /// <inheritdoc cref="ConditionNumber(ReadOnlySpan{double})"/>
    Enclosure ConditionNumber(Matrix4x4 matrix);

    /// <summary>Encloses κ of each matrix of a batch, with one matrix in each vector lane.</summary>
    /// <param name="matrices">Any number of matrices, back to back.</param>
    /// <param name="destination">Receives for each what it gets alone. An exception may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core.</param>
    /// <exception cref="ArgumentException">
    /// The length is no multiple of that of a matrix; an entry is NaN or infinite; or the destination is short or overlaps the input.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of threads is 0 or below −1.</exception>
    [OverloadResolutionPriority(1)]
    void ConditionNumber(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="ConditionNumber(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void ConditionNumber(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="ConditionNumber(ReadOnlySpan{double}, Span{Enclosure}, int)"/>
    void ConditionNumber(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1);

    /// <summary>The sign of the determinant of a square matrix.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <returns>1 or −1 where that is certain, and 0 where σ_min cannot be told from 0.</returns>
    /// <exception cref="ArgumentException">The number of entries does not fit the shape, or one is NaN or infinite.</exception>
    /// <exception cref="InvalidOperationException">The shape is not square.</exception>
    [OverloadResolutionPriority(1)]
    int DeterminantSign(ReadOnlySpan<double> matrix);

    /// <inheritdoc cref="DeterminantSign(ReadOnlySpan{double})"/>
    int DeterminantSign(ReadOnlySpan<float> matrix);

    /// <inheritdoc cref="DeterminantSign(ReadOnlySpan{double})"/>
    int DeterminantSign(Matrix4x4 matrix);

    /// <summary>The sign of the determinant of each matrix of a batch, with one matrix in each vector lane.</summary>
    /// <param name="matrices">Any number of matrices, back to back.</param>
    /// <param name="destination">Receives for each what it gets alone. An exception may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core.</param>
    /// <exception cref="ArgumentException">
    /// The length is no multiple of that of a matrix; an entry is NaN or infinite; or the destination is short or overlaps the input.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of threads is 0 or below −1.</exception>
    /// <exception cref="InvalidOperationException">The shape is not square.</exception>
    [OverloadResolutionPriority(1)]
    void DeterminantSign(ReadOnlySpan<double> matrices, Span<int> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="DeterminantSign(ReadOnlySpan{double}, Span{int}, int)"/>
    void DeterminantSign(ReadOnlySpan<float> matrices, Span<int> destination, int maxDegreeOfParallelism = 1);

    /// <inheritdoc cref="DeterminantSign(ReadOnlySpan{double}, Span{int}, int)"/>
    void DeterminantSign(ReadOnlySpan<Matrix4x4> matrices, Span<int> destination, int maxDegreeOfParallelism = 1);

    /// <summary>Encloses all n singular values.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <param name="destination">Receives the enclosures in descending order.</param>
    /// <exception cref="ArgumentException">
    /// The number of entries does not fit the shape; one is NaN or infinite; or the destination is short or overlaps the matrix.
    /// </exception>
    [OverloadResolutionPriority(1)]
    void Values(ReadOnlySpan<double> matrix, Span<Enclosure> destination);

    /// <inheritdoc cref="Values(ReadOnlySpan{double}, Span{Enclosure})"/>
    void Values(ReadOnlySpan<float> matrix, Span<Enclosure> destination);

    /// <inheritdoc cref="Values(ReadOnlySpan{double}, Span{Enclosure})"/>
    void Values(Matrix4x4 matrix, Span<Enclosure> destination);

    /// <summary>Finds the two singular vectors of σ_min, with the signs that <see cref="SingularVectors"/> gives them.</summary>
    /// <param name="matrix">Its entries, row by row.</param>
    /// <param name="left">Receives the left vector, with one entry per row. It may be empty if that vector is not wanted.</param>
    /// <param name="right">Receives the right vector, with one entry per column. It may be empty too.</param>
    /// <returns>The larger <see cref="Subspace.Error"/> of the vectors that were wanted.</returns>
    /// <exception cref="ArgumentException">
    /// The number of entries does not fit the shape; one is NaN or infinite; or a destination is short, or overlaps the matrix or the
    /// other destination.
    /// </exception>
    [OverloadResolutionPriority(1)]
    double SmallestVectors(ReadOnlySpan<double> matrix, Span<double> left, Span<double> right);

    /// <inheritdoc cref="SmallestVectors(ReadOnlySpan{double}, Span{double}, Span{double})"/>
    double SmallestVectors(ReadOnlySpan<float> matrix, Span<double> left, Span<double> right);

    /// <inheritdoc cref="SmallestVectors(ReadOnlySpan{double}, Span{double}, Span{double})"/>
    double SmallestVectors(Matrix4x4 matrix, Span<double> left, Span<double> right);
}
