using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Vectors;
using static System.FormattableString;

namespace TraceBounds;

/// <summary>
/// Solutions of square and least-squares systems, as certified enclosures: each holds a component of the exact solution for the stored
/// numbers, whatever rounding occurred.
/// </summary>
public static class LinearSystem
{
    /// <summary>Encloses the x that minimises ‖Ax − b‖, which for a square A solves Ax = b. It takes O(m·n²) time.</summary>
    /// <param name="matrix">A real m×n matrix with m ≥ n. The units of its columns do not matter.</param>
    /// <param name="rightHandSide">b, with one value for each row.</param>
    /// <param name="options">
    /// The threads, progress and cancellation, or null for the defaults. <see cref="Precision.Auto"/> repeats the work in extended
    /// precision wherever doubles fall short, at any size. <see cref="Precision.Double"/> never does, and may then miss the width.
    /// </param>
    /// <returns>
    /// One enclosure for each column; all are (−∞, +∞) if full column rank cannot be proved. Let d_j be the length of column j,
    /// y_j = d_j·x_j, r the exact residual, u = 2^−53, and κ that of the matrix with unit columns. For κ ≤ 1e12, the width of x_j times d_j
    /// is at most 8u·|y_j| + 4096·m·u²·(κ‖y‖ + κ²‖r‖).
    /// </returns>
    /// <exception cref="ArgumentException">
    /// The matrix is null, empty, ragged, complex or wide; b has the wrong length; or a value is NaN or infinite.
    /// </exception>
    /// <exception cref="InvalidOperationException">The thread flushes subnormal numbers, and the answer may depend on them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="OutOfMemoryException">There is no room for about four copies of the matrix.</exception>
    [OverloadResolutionPriority(1)]
    public static unsafe Enclosure[] Solve(Dense matrix, ReadOnlySpan<double> rightHandSide, SpectrumOptions? options = null)
    {
        fixed (byte* first = matrix)
        {
            return Solve(new DenseLines(first, matrix.Layout), [.. rightHandSide], options);
        }
    }

    /// <inheritdoc cref="Solve(Dense, ReadOnlySpan{double}, SpectrumOptions)"/>
    public static Enclosure[] Solve(Dense matrix, ReadOnlySpan<float> rightHandSide, SpectrumOptions? options = null)
    {
        double[] widened = new double[rightHandSide.Length];
        Magnitudes.Widen(rightHandSide, widened);
        return Solve(matrix, widened, options);
    }

    /// <inheritdoc cref="Solve(Dense, ReadOnlySpan{double}, SpectrumOptions)"/>
    public static Enclosure[] Solve(double[,] matrix, ReadOnlySpan<double> rightHandSide, SpectrumOptions? options = null) =>
        Solve(Dense.Over(matrix, EntryType.Double), rightHandSide, options);

    /// <inheritdoc cref="Solve(Dense, ReadOnlySpan{double}, SpectrumOptions)"/>
    [OverloadResolutionPriority(1)]
    public static Enclosure[] Solve(float[,] matrix, ReadOnlySpan<double> rightHandSide, SpectrumOptions? options = null) =>
        Solve(Dense.Over(matrix, EntryType.Single), rightHandSide, options);

    /// <inheritdoc cref="Solve(Dense, ReadOnlySpan{double}, SpectrumOptions)"/>
    public static Enclosure[] Solve(float[,] matrix, ReadOnlySpan<float> rightHandSide, SpectrumOptions? options = null) =>
        Solve(Dense.Over(matrix, EntryType.Single), rightHandSide, options);

    /// <inheritdoc cref="Solve(Dense, ReadOnlySpan{double}, SpectrumOptions)"/>
#pragma warning disable CS3007 // C#, Visual Basic and F# all tell a jagged array from a rectangular one.
    public static Enclosure[] Solve(double[][] matrix, ReadOnlySpan<double> rightHandSide, SpectrumOptions? options = null) =>
        Solve(new DenseLines(matrix), [.. rightHandSide], options);
#pragma warning restore CS3007

    private static Enclosure[] Solve(DenseLines matrix, double[] rightHandSide, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        (int rows, int columns) = (matrix.Layout.Rows, matrix.Layout.Columns);
        if (rows < columns)
        {
            throw new ArgumentException(
                Invariant($"The matrix has {rows} rows and {columns} columns. A wide system has no unique solution; expected no more ")
                + "columns than rows.",
                nameof(matrix));
        }

        if (rightHandSide.Length != rows)
        {
            throw Sizes.WrongLength(nameof(rightHandSide), rightHandSide.Length, Invariant($"expected one value for each of {rows} rows"));
        }

        BadValue.RequireFinite(rightHandSide, nameof(rightHandSide)).RequireThread();
        RealMatrix.RequireReal(matrix, monitor.Cancellation);
        Enclosure[] x = Solution.Of(matrix, rightHandSide, options, monitor);
        monitor.Finish();
        return x;
    }
}
