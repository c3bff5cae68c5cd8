using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Solvers;

namespace TraceBounds;

/// <summary>
/// Singular values to high relative accuracy, by iterations that take their shifts from the trace bounds. Work space is
/// O(N) and comes from the shared array pool.
/// </summary>
public static class SingularValues
{
    /// <summary>σ_min, in a few passes over the matrix.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <returns>σ_min within 32·N·2^−53, relatively, then rounded to the range of a double; 0 if B is singular.</returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public static double Smallest(Bidiagonal matrix) => Smallest(QdArray.OfInput(matrix.Bands));

    /// <summary>λ_min, in a few passes over the matrix.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <returns>Within 64·N·2^−53, relatively, the λ_min of a matrix whose entries are within 2^−52 of T's.</returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public static double Smallest(Tridiagonal matrix) => Smallest(QdArray.OfInput(matrix.Bands));

    /// <summary>All N singular values, in O(N²) time.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="destination">
    /// Receives them in descending order, each within 32·N·2^−53, relatively, then rounded to the range of a double.
    /// </param>
    /// <param name="method">The iteration.</param>
    /// <param name="progress">If given, is told on the calling thread how many values have been found.</param>
    /// <exception cref="ArgumentException">
    /// A value is NaN, infinite or a negative square; the destination is short or overlaps the matrix; or the method is unknown.
    /// </exception>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public static void Compute(
        Bidiagonal matrix,
        Span<double> destination,
        SingularValueMethod method = SingularValueMethod.Dqds,
        IProgress<int>? progress = null) =>
        Compute(matrix, destination, method, progress, CancellationToken.None);

    /// <inheritdoc cref="Compute(Bidiagonal, Span{double}, SingularValueMethod, IProgress{int}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static void Compute(Bidiagonal matrix, Span<double> destination, CancellationToken cancellationToken) =>
        Compute(matrix, destination, SingularValueMethod.Dqds, progress: null, cancellationToken);

    /// <inheritdoc cref="Compute(Bidiagonal, Span{double}, SingularValueMethod, IProgress{int})"/>
    /// <remarks>The token is looked at before each sweep. A cancelled call leaves the destination as it was.</remarks>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void Compute(
        Bidiagonal matrix,
        Span<double> destination,
        SingularValueMethod method,
        IProgress<int>? progress,
        CancellationToken cancellationToken) =>
        Compute(QdArray.OfInput(matrix.Bands), destination, method, progress, cancellationToken);

    /// <summary>All N eigenvalues, in O(N²) time.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="destination">Receives them in descending order, each as accurate as <see cref="Smallest(Tridiagonal)"/>.</param>
    /// <param name="method">The iteration.</param>
    /// <param name="progress">If given, is told on the calling thread how many values have been found.</param>
    /// <exception cref="ArgumentException">
    /// A value is NaN or infinite; the destination is short or overlaps the matrix; or the method is unknown.
    /// </exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public static void Compute(
        Tridiagonal matrix,
        Span<double> destination,
        SingularValueMethod method = SingularValueMethod.Dqds,
        IProgress<int>? progress = null) =>
        Compute(matrix, destination, method, progress, CancellationToken.None);

    /// <inheritdoc cref="Compute(Tridiagonal, Span{double}, SingularValueMethod, IProgress{int}, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static void Compute(Tridiagonal matrix, Span<double> destination, CancellationToken cancellationToken) =>
        Compute(matrix, destination, SingularValueMethod.Dqds, progress: null, cancellationToken);

    /// <inheritdoc cref="Compute(Tridiagonal, Span{double}, SingularValueMethod, IProgress{int})"/>
    /// <remarks>The token is looked at before each sweep. A cancelled call leaves the destination as it was.</remarks>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void Compute(
        Tridiagonal matrix,
        Span<double> destination,
        SingularValueMethod method,
        IProgress<int>? progress,
        CancellationToken cancellationToken) =>
        Compute(QdArray.OfInput(matrix.Bands), destination, method, progress, cancellationToken);

    private static double Smallest(in QdArray qd)
    {
        qd.RequireValues();
        return qd.Meaning.ToValue(SmallestEigenvalue.Of(qd)).ToResult();
    }

    private static void Compute(
        in QdArray qd, Span<double> destination, SingularValueMethod method, IProgress<int>? progress, CancellationToken cancellation)
    {
        Arguments.RequireDefined(method);
        Destinations.Require(destination, qd.Size, qd.Bands);
        qd.RequireValues();

        using Rented<Unbounded> eigenvalues = new(qd.Size);
        var found = new FoundValues(eigenvalues.Span, progress, cancellation);
        AllValues.Find(qd, method, ShiftEvaluator.Instance, ref found);

        Span<double> values = destination[..qd.Size];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = qd.Meaning.ToValue(eigenvalues.Span[i]).ToResult();
        }

        // Doubles that are not negative sort as their bits do, which a thread that flushes cannot mistake for zeros.
        MemoryMarshal.Cast<double, long>(values).Sort();
        values.Reverse();
    }
}
