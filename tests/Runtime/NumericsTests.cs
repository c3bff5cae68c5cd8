using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary><see cref="Unbounded"/>, <see cref="Outward"/> and <see cref="Binary"/> on their own, against exact values.</summary>
public class NumericsTests
{
    private const int Samples = 4000;

    private static readonly double[] Edges =
    [
        double.Epsilon, 3 * double.Epsilon, Math.ScaleB(1, -1022), Math.ScaleB(1, -256),
        Math.BitDecrement(Math.ScaleB(1, 256)), 1, double.MaxValue,
    ];

    [Fact]
    public void EachOperationRoundsOnce()
    {
        var random = new Random(1);
        for (int i = 0; i < Samples; i++)
        {
            // Exponents on both sides of a step, and often so close that a sum cancels.
            long power = (256 * random.Next(-12, 12)) + random.Next(-2, 3);
            Unbounded x = Signed(random, power), y = Signed(random, power + (i % 2 == 0 ? random.Next(-2, 3) : random.Next(-1100, 1100)));
            Dyadic a = Exact(x), b = Exact(y);

            AssertNearest(a + b, x + y);
            AssertNearest(a - b, x - y);
            AssertNearest(a * b, x * y);
            AssertNearest(a.Divide(b), x / y);
            Assert.Equal((a - b).Sign, (x > y ? 1 : 0) - (x < y ? 1 : 0));
        }
    }

    [Fact]
    public void ZeroIsExact()
    {
        foreach (Unbounded x in Edges.Concat(Edges.Select(edge => -edge)).Select(edge => ((Unbounded)edge).ScaleB(-5000)))
        {
            Assert.True((x - x).IsZero && (x * Unbounded.Zero).IsZero && (Unbounded.Zero / x).IsZero);
            Assert.Equal(x, x + Unbounded.Zero);
            Assert.Equal(-x, Unbounded.Zero - x);
            Assert.Equal((x.IsNegative, x.IsPositive), (x < Unbounded.Zero, x > Unbounded.Zero));
        }
    }

    [Fact]
    public void EveryDoubleComesBack()
    {
        var random = new Random(2);
        foreach (double value in Edges.Concat(Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1 + random.NextDouble(), power))))
        {
            Assert.Equal([value, -value], [((Unbounded)value).ToDouble(), ((Unbounded)(-value)).ScaleB(777).ToDouble(-777)]);
            Assert.Equal(((Dyadic)value).Log2, ((Unbounded)value).Log2);
        }
    }

    [Fact]
    public void RoundingOutwardGivesTheNeighbours()
    {
        var random = new Random(3);
        for (int power = -1100; power < 1024; power++)
        {
            Unbounded x = Signed(random, power);
            double down = x.RoundDown(), up = x.RoundUp();
            Assert.True(down <= Exact(x) && Exact(x) <= up);
            Assert.Equal((Exact(x) - down).Sign == 0 ? down : Math.BitIncrement(down), up);
        }

        Unbounded huge = Unbounded.One.ScaleB(1024);
        Assert.Equal([double.MaxValue, double.PositiveInfinity], [huge.RoundDown(), huge.RoundUp()]);
        Assert.Equal([double.NegativeInfinity, double.MinValue], [(-huge).RoundDown(), (-huge).RoundUp()]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(10_000_000)]
    public void AMarginCoversItsRoundings(int roundings)
    {
        // (1 − u)^∓n lies between 1 − n·u and 1/(1 − n·u).
        var random = new Random(roundings);
        Dyadic worst = (Dyadic)1 - (roundings * Contract.U);
        for (int i = 0; i < Samples; i++)
        {
            Unbounded x = Positive(random, random.Next(-3000, 3000));
            Assert.True(Exact(x.Above(roundings)) * worst >= Exact(x));
            Assert.True(Exact(x.Below(roundings)) <= Exact(x) * worst);
            Assert.True(Exact(x.Above(roundings)) <= Exact(x) * (1 + ((roundings + 6) * Contract.U)));
        }
    }

    [Fact]
    public void ARootIsJustAbove()
    {
        var random = new Random(4);
        for (int degree = 1; degree <= 512; degree++)
        {
            Unbounded x = Positive(random, random.Next(-100_000, 100_000));
            Dyadic root = Exact(x.RootAbove(degree));
            Assert.True(root.Pow(degree) >= Exact(x), $"degree {degree}");
            Assert.True((root * (1 - (20 * Contract.U))).Pow(degree) <= Exact(x), $"degree {degree}");
        }
    }

    [Fact]
    public void ScalingRoundsOnce()
    {
        var random = new Random(5);
        for (int i = 0; i < 10 * Samples; i++)
        {
            // Half of the results land among the subnormals, where a second rounding would show.
            int from = random.Next(-1074, 1024), to = i % 2 == 0 ? random.Next(-1080, -1015) : random.Next(-4000, 4000);
            double value = Math.ScaleB(1 + random.NextDouble(), from), scaled = Binary.ScaleB(value, to - from);
            Dyadic exact = ((Dyadic)value).ScaleB(to - from);
            bool isNearest = double.IsFinite(scaled) ? (exact - scaled).Abs() <= new Dyadic(1, -1075) : exact.Log2 >= 1024;
            Assert.True(isNearest, $"{value}, {to - from}");
        }

        Assert.Equal(
            [double.PositiveInfinity, 0], [Binary.ScaleB(double.Epsilon, long.MaxValue), Binary.ScaleB(double.MaxValue, long.MinValue)]);
    }

    [Fact]
    public void PowersAndLogarithmsAreExact()
    {
        for (int power = -Binary.MaxExponent; power <= Binary.MaxExponent; power++)
        {
            double value = Binary.PowerOfTwo(power);
            Assert.Equal(0, (new Dyadic(1, power) - value).Sign);
            Assert.Equal([power - 1, power], [Binary.Log2(Math.BitDecrement(value)), Binary.Log2(value)]);
        }
    }

    // .ci/run sets the variable for its second run, so that a renamed switch of the runtime cannot leave that run fused.
    [Fact]
    public void AMultiplyAddIsFusedOnlyWhereTheProcessorCanFuseIt()
    {
        double x = 1 + Math.ScaleB(1, -30), lostByRounding = Math.ScaleB(1, -60);
        bool canFuse = System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.IsSupported;
        Assert.False(canFuse && Environment.GetEnvironmentVariable("TRACEBOUNDS_EXPECT_NO_FMA") is not null);
        Assert.Equal(canFuse ? lostByRounding : 0, Lanes1.MultiplyAdd(new(x), new(x), new(-(x * x))).Value);
    }

    private static Unbounded Positive(Random random, long power) => ((Unbounded)(1 + random.NextDouble())).ScaleB(power);

    private static Unbounded Signed(Random random, long power) => random.Next(2) == 0 ? Positive(random, power) : -Positive(random, power);

    private static Dyadic Exact(Unbounded x) => x.IsZero ? 0 : x.IsNegative ? -Exact(-x) : ((Dyadic)x.ToDouble(-x.Log2)).ScaleB(x.Log2);

    private static void AssertNearest(Dyadic expected, Unbounded actual) =>
        Assert.True((expected - Exact(actual)).Abs() <= new Dyadic(1, expected.Log2 - 53), $"Expected {expected}, got {Exact(actual)}.");
}
