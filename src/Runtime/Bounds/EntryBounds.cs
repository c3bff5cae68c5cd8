using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Bounds;

/// <summary>What the entries alone say about the extreme singular values of a matrix that is not zero.</summary>
/// <param name="Smallest">From Johnson's bound (Gershgorin's for a tridiagonal matrix) to the smallest diagonal entry.</param>
/// <param name="Largest">From the longest row or column to √(‖·‖₁‖·‖_∞).</param>
internal readonly record struct EntryBounds(Interval Smallest, Interval Largest)
{
    private const double Margin = 8 * Outward.UnitRoundoff;

    // Scaled so that the largest entry is near 1, a row's sums lose less than this to underflow.
    private const double UnderflowMargin = 8 * double.Epsilon;

    /// <summary>The values must have been checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EntryBounds Of(in Bands bands)
    {
        bool squares = bands.Kind == MatrixKind.BidiagonalSquares, symmetric = bands.Kind == MatrixKind.Tridiagonal;
        (double smallestDiagonal, double largestValue) = Extremes(bands);
        int exponent = Math.Clamp(Binary.Log2(squares ? Math.Sqrt(largestValue) : largestValue), -Binary.MaxExponent, Binary.MaxExponent);
        double scale = Binary.PowerOfTwo(-exponent), radiusFactor = (symmetric ? 1 : 0.5) * (1 + Margin);

        double gap = double.MaxValue, rowSum = 0, columnSum = 0, squaredLength = 0, before = 0;
        for (int row = 0; row < bands.Size; row++)
        {
            double d = Magnitude(bands.Diagonal(row), squares) * scale;
            double after = row < bands.Size - 1 ? Magnitude(bands.OffDiagonal(row), squares) * scale : 0;

            // A row of T holds both neighbours; a row of B holds one, and a column the other.
            double second = symmetric ? before : 0;
            gap = double.MinNative(gap, (d * (1 - Margin)) - ((before + after) * radiusFactor));
            rowSum = double.MaxNative(rowSum, d + after + second);
            columnSum = double.MaxNative(columnSum, d + before);
            squaredLength = double.MaxNative(squaredLength, (d * d) + double.MaxNative((after * after) + (second * second), before * before));
            before = after;
        }

        Wide johnson = ((Wide)(gap - UnderflowMargin)).ScaleB(exponent);
        Wide eigenvalue = squares ? ((Wide)smallestDiagonal).RootAbove(2) : smallestDiagonal;
        Wide norm = symmetric ? rowSum : Math.Sqrt(rowSum * columnSum);
        Wide length = Math.Sqrt(squaredLength);
        return new(new(johnson, eigenvalue), new(length.Below(5).ScaleB(exponent), norm.Above(5).ScaleB(exponent)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Magnitude(double value, bool squared) => squared ? Math.Sqrt(value) : Math.Abs(value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double SmallestDiagonal, double LargestValue) Extremes(in Bands bands)
    {
        double smallest = Math.Abs(bands.Diagonal(0)), largest = smallest;
        for (int row = 1; row < bands.Size; row++)
        {
            double d = Math.Abs(bands.Diagonal(row));
            smallest = double.MinNative(smallest, d);
            largest = double.MaxNative(largest, double.MaxNative(d, Math.Abs(bands.OffDiagonal(row - 1))));
        }

        return (smallest, largest);
    }
}
