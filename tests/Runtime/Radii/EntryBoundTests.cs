using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The margins of the bounds that the entries alone give. With small whole entries, nothing but a margin moves a bound.</summary>
public class EntryBoundTests
{
    /// <summary>For a norm or a length, five roundings and three for applying them. Johnson's bound takes as many on each side.</summary>
    private const double Margin = 8 * Proof.U;

    // Johnson's bound is 4 − (1 + 1)/2, and Gershgorin's 4 − (1 + 1). Twenty rows reach the vectors.
    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void TheDiagonalIsLoweredAndItsNeighboursAreRaised(bool isTridiagonal, double radius)
    {
        TestMatrix a = TestMatrix.Create("constant", 20, _ => 4, _ => 1) with { IsTridiagonal = isTridiagonal };
        Assert.Equal((4 * (1 - Margin)) - (radius * (1 + Margin)), Adapter.FromEntries(a).Smallest.Lower.ToDouble());
    }

    [Fact]
    public void EightSubnormalsAreAllowedForUnderflow() =>
        Assert.Equal(12 * double.Epsilon, Adapter.FromEntries(new("wide", [1, 20 * double.Epsilon], [0])).Smallest.Lower.ToDouble());

    // The longest row of [3 4; 0 3] has the length 5, and both its norms are 7.
    [Theory]
    [InlineData(0)]
    [InlineData(600)]
    public void TheLengthIsLoweredAndTheNormIsRaised(int power)
    {
        Interval largest = Adapter.FromEntries(new TestMatrix("3, 4, 5", [3, 3], [4]).Map(entry => Math.ScaleB(entry, power))).Largest;
        Assert.Equal((5 * (1 - Margin), 7 * (1 + Margin)), (largest.Lower.ToDouble(-power), largest.Upper.ToDouble(-power)));
    }

    // Every bound is attained by a diagonal matrix, so it holds only if its margin covers the rounded root of a square.
    [Fact]
    public void TheBoundsOfADiagonalMatrixHoldItsExactRoots()
    {
        var random = new Random(1);
        for (int i = 0; i < 50; i++)
        {
            double q = 1 + random.NextDouble();
            (Interval smallest, Interval largest) = Adapter.FromEntries(new("diagonal", [q, q], [0], IsSquares: true));
            Assert.All([smallest, largest], bound =>
                Assert.True(((Dyadic)bound.Lower.ToDouble()).Pow(2) <= q && ((Dyadic)bound.Upper.ToDouble()).Pow(2) >= q, $"√{q}"));
        }
    }

    // The first trace says little about such a matrix, so the entries give every end.
    [Fact]
    public void TheEnclosuresKeepTheMargins()
    {
        var evaluator = new DynamicEvaluator(1);
        var b = Bidiagonal.FromEntries([1.0, 1, 2], [0, 0]);
        Assert.Equal(new Enclosure(1 - Margin, 1), evaluator.EncloseSmallestSingularValue(b));
        Enclosure condition = evaluator.EncloseConditionNumber(b);
        Assert.True(condition.Lower <= 2 * (1 - Margin) && condition.Upper >= 2 * (1 + (2 * Margin)), $"{condition}");
    }
}
