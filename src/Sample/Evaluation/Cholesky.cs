namespace TraceBounds.Sample.Evaluation;

/// <summary>Factors a positive definite tridiagonal T as BᵀB, by q_i = d_i − e_(i−1) and e_i = t_i²/q_i.</summary>
internal static class Cholesky
{
    /// <summary>
    /// Each row and column is scaled by a power of two that brings its d near 1, so no square overflows and none that
    /// matters underflows. B is given by its entries, which fit a double even where q and e would not.
    /// </summary>
    public static Bidiagonal Factor(ReadOnlySpan<double> d, ReadOnlySpan<double> t)
    {
        double[] diagonal = new double[d.Length], offDiagonal = new double[t.Length];
        double scaledE = 0;
        for (int i = 0; i < d.Length; i++)
        {
            int exponent = HalfExponent(d[i]);
            double scaledQ = Math.ScaleB(d[i], -2 * exponent) - scaledE;
            diagonal[i] = Math.ScaleB(Math.Sqrt(scaledQ), exponent);
            if (i < t.Length)
            {
                double scaledT = Math.ScaleB(t[i], -exponent - HalfExponent(d[i + 1]));
                scaledE = scaledT * scaledT / scaledQ;
                offDiagonal[i] = t[i] / diagonal[i];
            }
        }

        return Bidiagonal.FromEntries(diagonal, offDiagonal);
    }

    private static int HalfExponent(double value) => Math.ILogB(value) / 2;
}
