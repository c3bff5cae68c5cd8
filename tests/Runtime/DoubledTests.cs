using TraceBounds.Tests.Oracles;
using Number = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Tests;

/// <summary>The errors of double-double arithmetic that docs/proofs/dense.md derives, against exact values.</summary>
public class DoubledTests
{
    [Fact]
    public void EachOperationKeepsItsBoundAndLeavesANormalPair()
    {
        var random = new Random(1);
        Dyadic sum = Number.Roundoff, product = sum * Number.ProductRoundings, quotient = sum * Number.QuotientRoundings;
        for (int i = 0; i < 20_000; i++)
        {
            // Every other addend nearly cancels.
            Number x = Next(random), y = Next(random), z = i % 2 == 0 ? Next(random) : -(x * y) + (Next(random) * Number.From(1e-17));
            Dyadic a = Exact(x), b = Exact(y), c = Exact(z);
            AssertWithin(a + c, x + z, sum * (a.Abs() + c.Abs()));
            AssertWithin(a * b, x * y, product * (a * b).Abs());
            AssertWithin((a * b) + c, Number.MultiplyAdd(x, y, z), ((product + sum) * (a * b).Abs()) + (sum * c.Abs()));
            AssertWithin(a.Divide(b), x / y, quotient * a.Divide(b).Abs());
            AssertWithin(a.Abs(), Number.Sqrt(x * x), (quotient + product) * a.Abs());
        }
    }

    // Significands just above 1 and low parts near half a unit make the relative errors largest.
    private static Number Next(Random random)
    {
        int power = random.Next(-3, 4);
        double high =
            Math.ScaleB(1 + Math.Pow(random.NextDouble(), 8), power), low = Math.ScaleB(1 - Math.Pow(random.NextDouble(), 4), power - 53);
        return Number.From(random.Next(2) == 0 ? high : -high) + Number.From(random.Next(2) == 0 ? low : -low);
    }

    private static Dyadic Exact(Number value) => (Dyadic)value.High.Value + value.Low.Value;

    private static void AssertWithin(Dyadic expected, Number actual, Dyadic error)
    {
        Assert.True((expected - Exact(actual)).Abs() <= error, $"Expected {expected}, got {Exact(actual)}.");
        Assert.Equal(actual.High.Value, actual.High.Value + actual.Low.Value);
    }
}
