using TraceBounds.Sample.Examples;

namespace TraceBounds.Sample.Tests.Examples;

public sealed class RecipeTests
{
    [Fact]
    public void TheCorrelationMatrixIsNotValid()
    {
        Assert.False(Covariance.Run().IsValid);
        Reference.AssertEncloses(Covariance.Run().Lowest, -0.8);
    }

    // The eigenvalues of n springs are 4·sin²((2k − 1)π/(4n + 2)).
    [Fact]
    public void TheSpringsHaveTheirClosedForm()
    {
        (bool? isHeld, Enclosure kappa, double[] softest) = Springs.Run();
        Reference.AssertEncloses(kappa, Math.Pow(Math.Sin(199_999 * Math.PI / 400_002) / Math.Sin(Math.PI / 400_002), 2));
        Assert.Equal((true, true, softest.Max()), (isHeld, kappa.Width < 1e-9 * kappa.Lower, softest[^1]));
    }

    [Fact]
    public void TheInterceptAndTheIndicatorsAreCollinear() => Assert.Equal([0, 2, 3], DesignMatrix.Collinear());

    [Fact]
    public void TheFitFollowsItsReadingsAndHasFifteenDigits()
    {
        Enclosure[] c = Fit.Run();
        Assert.Equal(315 * Math.Exp(40.0 / 220), c.Select((value, power) => value.Midpoint * Math.Pow(2000, power)).Sum(), 0.05);
        Assert.All(c, value => Assert.InRange(value.Width / Math.Abs(value.Midpoint), 0, 1e-15));
    }

    [Fact]
    public void ARisingOrderMeetsTheTolerance()
    {
        Enclosure sigma = RisingOrder.Run(ClosedForm.Ones(100), 1e-10);

        Reference.AssertEncloses(sigma, ClosedForm.SingularValuesOfOnes(100)[^1]);
        Reference.AssertClose(sigma.Lower, sigma.Upper, 1e-10);
    }

    [Fact]
    public void ConjugateGradientsFindTheConditionNumberInNSteps()
    {
        (double[] alpha, double[] beta) = Iterate(eigenvalues: [1, 10, 30, 100]);
        (double lower, double upper) = ConjugateGradients.Run(alpha, beta);

        Assert.InRange(lower, 50, 100);
        Assert.InRange(upper, 100, 200);
    }

    [Fact]
    public void GolubKahanKeepsTheLastRow()
    {
        // [3 0; 4 2; 0 1] has BᵀB = [25 8; 8 5], and a matrix of ones has a Laplacian.
        double[] ones = [1, 1, 1, 1, 1];
        AssertNarrow(GolubKahan.Run([3, 2], [4, 1]), Math.Sqrt(15 - Math.Sqrt(164)));
        AssertNarrow(GolubKahan.Run(ones, ones), Math.Sqrt(ClosedForm.EigenvaluesOfLaplacian(5)[^1]));

        static void AssertNarrow(Enclosure sigma, double exact)
        {
            Reference.AssertEncloses(sigma, exact);
            Reference.AssertClose(sigma.Lower, sigma.Upper, 0.02);
        }
    }

    // [4 −1; −2 4] has σ² = (37 ± √585)/2, and the symbol 4 − 2z − 1/z has moduli from 1 to 7.
    [Fact]
    public void ConvectionDiffusionRisesToItsLimit()
    {
        Reference.AssertEncloses(ConvectionDiffusion.Run(2), (37 + Math.Sqrt(585)) / 28);
        Assert.InRange(ConvectionDiffusion.Run(10_000).Lower, 7 - 1e-5, 7);
    }

    [Fact]
    public void WeakRowsFindTheSmallPivot()
    {
        // The squared norms of the columns of B^−1.
        (double[] terms, int worst) = WeakRows.Run();

        Reference.AssertClose([0.25, 0.3125, 1312500, 328125.25], terms);
        Assert.Equal(2, worst);
    }

    /// <summary>N steps of conjugate gradients on a diagonal matrix, with a right-hand side of ones.</summary>
    private static (double[] Alpha, double[] Beta) Iterate(double[] eigenvalues)
    {
        double[] alpha = new double[eigenvalues.Length], beta = new double[eigenvalues.Length];
        double[] residual = [.. eigenvalues.Select(_ => 1.0)], direction = residual;
        for (int step = 0; step < eigenvalues.Length; step++)
        {
            double[] image = [.. eigenvalues.Zip(direction, (lambda, p) => lambda * p)];
            double before = Dot(residual, residual);
            alpha[step] = before / Dot(direction, image);
            residual = AddMultiple(residual, -alpha[step], image);
            beta[step] = Dot(residual, residual) / before;
            direction = AddMultiple(residual, beta[step], direction);
        }

        return (alpha, beta);
    }

    private static double Dot(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum();

    private static double[] AddMultiple(double[] x, double factor, double[] y) => [.. x.Zip(y, (a, b) => a + (factor * b))];
}
