namespace TraceBounds.Sample.Examples;

/// <summary>The condition number of the Lanczos matrix that k steps of conjugate gradients define.</summary>
internal static class ConjugateGradients
{
    /// <param name="alpha">The k step lengths: x ← x + α p.</param>
    /// <param name="beta">At least k − 1 weights of the old direction: p ← r + β p.</param>
    public static (double Lower, double Upper) Run(double[] alpha, double[] beta)
    {
        double[] q = [.. alpha.Select(a => 1 / a)];
        double[] e = [.. alpha[..^1].Select((a, i) => beta[i] / a)];
        Enclosure root = Order4.EncloseConditionNumber(Bidiagonal.FromSquares(q, e));
        (double lower, double upper) = (root.Lower * root.Lower, root.Upper * root.Upper);   // κ(T) = κ(B)²

        return (lower, upper);
    }
}
