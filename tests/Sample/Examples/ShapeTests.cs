using TraceBounds.Sample.Examples;

namespace TraceBounds.Sample.Tests.Examples;

public sealed class ShapeTests
{
    [Fact]
    public void TheSmallShapeGivesTheValueInItsComment()
    {
        Reference.AssertEncloses(SmallShape.Run(), 2);
        Assert.InRange(SmallShape.Run().Width, 0, 2e-10);
    }

    [Fact]
    public void TheArmStopsAtTheFirstStepBelowItsMargin()
    {
        (double bend, Enclosure kappa) = Arm.Run();
        (double smallest, double largest) = ValuesOfTheArm(bend);

        Assert.Equal((0.042, 76), (Math.Round(bend, 3), Math.Round(kappa.Midpoint)));
        Assert.InRange(0.05, smallest, ValuesOfTheArm(bend + 0.001).Smallest);
        Reference.AssertClose(largest / smallest, kappa.Midpoint, 1e-9);
    }

    // The three links point at 0, 0.01 and 0.02 radians.
    [Fact]
    public void TheLostDirectionLiesAlongTheArm()
    {
        (double x, double y, double error) = LostDirection.Run();
        Assert.InRange(Math.Atan(y / x), 0.01, 0.02);
        Assert.InRange(error, 0, 1e-14);
    }

    // Each gradient is diagonal, with a last entry of (995.25 − k)/1000.
    [Fact]
    public void TheMeshNamesItsFlattestAndItsInvertedElements()
    {
        (int worst, Enclosure kappa, int[] inverted) = Mesh.Run(Mesh.Pressed());

        Assert.Equal([995, 996, 997, 998, 999], [worst, .. inverted]);
        Reference.AssertEncloses(kappa, 1.0 / (0.25f / 1000));
    }

    // From the eigenvalues of the 2×2 matrix J·Jᵀ.
    private static (double Smallest, double Largest) ValuesOfTheArm(double bend)
    {
        double[] j = new double[6];
        Arm.FillJacobian(bend, j);
        double Dot(int first, int second) => Enumerable.Range(0, 3).Sum(k => j[first + k] * j[second + k]);
        double mean = (Dot(0, 0) + Dot(3, 3)) / 2, reach = double.Hypot((Dot(0, 0) - Dot(3, 3)) / 2, Dot(0, 3));
        return (Math.Sqrt(mean - reach), Math.Sqrt(mean + reach));
    }
}
