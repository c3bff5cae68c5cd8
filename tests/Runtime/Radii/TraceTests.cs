using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Traces;
using TraceBounds.Traces.Bounds;

namespace TraceBounds.Tests.Radii;

/// <summary>
/// Each bound from traces moves them by 12·m·(N + m)·u, as docs/proofs/error-bound.md requires. The traces of a small matrix of ones are
/// whole numbers that are computed exactly, so nothing else moves a bound but its own outward rounding.
/// </summary>
public class TraceTests
{
    /// <summary>What the proof allows for the outward rounding between a trace and its bound.</summary>
    private const double OwnRounding = 27 * Proof.U;

    // Multiplying by a factor takes three more roundings: its own, the product's, and one for the second order.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 1000)]
    [InlineData(256, int.MaxValue)]
    public void ATraceIsMovedByTheProvedError(int order, int size)
    {
        var trace = new ScaledTrace(Scaled: 1, Exponent: 0, order, size);
        double error = ((12.0 * order * ((double)size + order)) + 3) * Proof.U;
        Assert.Equal((1 - error, 1 + error), (trace.Below.ToDouble(), trace.Above.ToDouble()));
    }

    [Theory]
    [InlineData(1, 500)]
    [InlineData(4, 40)]
    [InlineData(7, 8)]
    public void TheLowerBoundTakesTheTraceFromAbove(int order, int size)
    {
        var ones = new Ones(size, order);
        double bound = new DynamicEvaluator(order).LowerBound(ones.Matrix.Bidiagonal);
        Contract.JustBelowRoot(((Dyadic)1).Divide(ones.Above(order)), 2 * order, bound, OwnRounding, "θ");
    }

    // For these matrices, Laguerre's bound for k = M/2 is the best one, and the entries give nothing better at either end.
    [Theory]
    [InlineData(2, 200)]
    [InlineData(4, 40)]
    public void TheEnclosureTakesEachTraceFromItsSafeSide(int order, int size)
    {
        var ones = new Ones(size, order);
        Enclosure smallest = new DynamicEvaluator(order).EncloseSmallestSingularValue(ones.Matrix.Bidiagonal);
        Contract.JustBelowRoot(ones.Laguerre(order / 2), order, smallest.Lower, OwnRounding, "Laguerre's bound");

        Dyadic ratio = ones.Above(order - 1).Divide(ones.Below(order));
        Contract.AtMost(ratio, ((Dyadic)smallest.Upper).Pow(2), "The upper bound is not certain");
        Contract.AtMostRoot(ratio, 2, smallest.Upper, OwnRounding, "The upper bound");
    }

    // J_k has a share of about 1/N in this bound, so its error shows only with few rows and a high order.
    [Fact]
    public void LaguerresBoundTakesTheLowerTraceFromBothSides()
    {
        const int K = 8;
        var ones = new Ones(size: 2, order: 2 * K);
        Lanes1[] values = [.. ones.Traces[1..].Select(trace => new Lanes1(trace.ToDouble()))];
        double bound = TraceBound.Laguerre(new ScaledTraces(values, exponent: 0, size: 2), K, root: 1).ToDouble();
        Contract.JustBelowRoot(ones.Laguerre(K), K, bound, OwnRounding, "Laguerre's bound");
    }

    private sealed class Ones(int size, int order)
    {
        public TestMatrix Matrix { get; } = Families.Constant(size, 1, 1);

        public Dyadic[] Traces => field ??= new ExactMatrix(Matrix).Traces(order);

        public Dyadic Above(int m) => Traces[m] * (1 + (Dyadic)Contract.TraceTolerance(size, m));

        public Dyadic Below(int m) => Traces[m] * (1 - (Dyadic)Contract.TraceTolerance(size, m));

        /// <summary>The bound on λ_min^k: N/(J_k + √((N − 1)(N·J_2k − J_k²))).</summary>
        public Dyadic Laguerre(int k)
        {
            Dyadic square = ((Above(2 * k) * size) - Below(k).Pow(2)) * (size - 1), root = Math.Sqrt(square.ToDouble());

            // One step of Newton's method doubles the 53 bits.
            return ((Dyadic)size).Divide(Above(k) + (root + square.Divide(root)).ScaleB(-1));
        }
    }
}
