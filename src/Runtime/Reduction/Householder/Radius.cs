using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>Adds up the rounding errors of one stage of a reduction; see "Adding up" in docs/proofs/dense.md.</summary>
internal static unsafe class Radius
{
    /// <summary>
    /// Step j acts on the rows from j on, whose Frobenius norm no later step changes. So the norms can be read from the result.
    /// </summary>
    /// <param name="result">The upper band that the stage has left, as a square.</param>
    /// <param name="bands">Its bands above the diagonal.</param>
    /// <param name="roundings">The error of each step, in roundoffs times that norm.</param>
    /// <returns>A bound, to first order, on the Frobenius norm of the backward error.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Of<T>(in Block<T> result, int bands, Func<int, int> roundings)
        where T : unmanaged, INumbers<T, T>
    {
        double squares = 0, radius = 0;
        for (int row = result.Columns - 1; row >= 0; row--)
        {
            for (int column = row; column < result.Columns && column - row <= bands; column++)
            {
                double entry = T.ToEntry(result[row, column]);
                squares += entry * entry;
            }

            radius += roundings(row) * Math.Sqrt(squares);
        }

        return radius * T.Roundoff;
    }
}
