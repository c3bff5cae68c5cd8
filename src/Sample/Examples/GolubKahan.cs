namespace TraceBounds.Sample.Examples;

/// <summary>σ_min of the (k + 1) × k lower bidiagonal matrix of k Golub–Kahan steps.</summary>
internal static class GolubKahan
{
    /// <param name="alpha">The diagonal, α_1 … α_k.</param>
    /// <param name="beta">The entries below it, β_2 … β_(k+1).</param>
    public static Enclosure Run(double[] alpha, double[] beta)
    {
        double[] rho = new double[alpha.Length], theta = new double[alpha.Length - 1];
        double rhoBar = alpha[0];
        for (int i = 0; i < theta.Length; i++)
        {
            rho[i] = double.Hypot(rhoBar, beta[i]);
            theta[i] = beta[i] / rho[i] * alpha[i + 1];
            rhoBar = rhoBar / rho[i] * alpha[i + 1];
        }

        rho[^1] = double.Hypot(rhoBar, beta[^1]);
        Enclosure sigma = Order4.EncloseSmallestSingularValue(Bidiagonal.FromEntries(rho, theta));

        return sigma;
    }
}
