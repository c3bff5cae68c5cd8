using System.Reflection;
using TraceBounds.CompilerServices;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary>Generated code, run.</summary>
public class KernelTests
{
    private static readonly Reference Exact = Reference.Compute(Families.Coupled(83, seed: 2), order: 32);

    public static TheoryData<int> UnrolledOrders => [.. Enumerable.Range(1, 32)];

    [Theory]
    [MemberData(nameof(UnrolledOrders))]
    public void EveryOrderAndWidthMatchesExactRationals(int order) => Assert.All(Subjects.All(order), evaluator => Exact.Check(evaluator));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(9)]
    public void GeneratedAndLoopedGiveTheSameBitsAtEveryLength(int order)
    {
        TestMatrix whole = Families.Coupled(1700, seed: 3);
        Evaluator generated = Subjects.Generated(order), looped = new DynamicEvaluator(order);
        for (int size = 1; size <= whole.Size; size++)
        {
            var matrix = Bidiagonal.FromEntries(whole.Diagonal.AsSpan(0, size), whole.OffDiagonal.AsSpan(0, size - 1));
            double scalar = looped.WithLanes(1).Trace(matrix);
            foreach (int lanes in Subjects.Widths)
            {
                double trace = generated.WithLanes(lanes).Trace(matrix);
                Assert.Equal(looped.WithLanes(lanes).Trace(matrix), trace);
                Assert.Equal(scalar, trace, 2 * Contract.TraceTolerance(size, order) * scalar);
            }
        }
    }

    /// <summary>Strips and places in memory differ from width to width and from order to order, and must change no sum.</summary>
    [Theory]
    [MemberData(nameof(UnrolledOrders))]
    public void GeneratedAndLoopedGiveTheSameBitsAtEveryOrder(int order)
    {
        TestMatrix matrix = Families.Coupled(700, seed: 4);
        Evaluator generated = Subjects.Generated(order), looped = new DynamicEvaluator(order);

        Assert.All(Subjects.Widths, lanes =>
            Assert.Equal(matrix.Evaluate(looped.WithLanes(lanes)).All, matrix.Evaluate(generated.WithLanes(lanes)).All));
    }

    [Fact]
    public void AnAnnotatedTypeForwardsEveryMember()
    {
        TestMatrix matrix = Families.Constant(40, 3, 1);
        Bidiagonal b = matrix.Bidiagonal;
        Tridiagonal t = matrix.Tridiagonal;
        double[] ofB = new double[Order4.M], ofT = new double[Order4.M];
        Order4.Traces(b, ofB);
        Order4.Traces(t, ofT);

        Results fromB = new(
            Order4.Trace(b), ofB, Order4.LowerBound(b), Order4.EncloseSmallestSingularValue(b), Order4.EncloseConditionNumber(b));
        Results fromT = new(
            Order4.Trace(t), ofT, Order4.LowerBound(t), Order4.EncloseSmallestSingularValue(t), Order4.EncloseConditionNumber(t));
        Assert.Equal(matrix.Evaluate(new DynamicEvaluator(4)).All, fromB.All);
        Assert.Equal((matrix with { IsTridiagonal = true }).Evaluate(new DynamicEvaluator(4)).All, fromT.All);
    }

    [Fact]
    public void AnAnnotatedTypeHasTheMethodsOfTheDynamicEvaluator()
    {
        static IEnumerable<string> Signatures(Type type, BindingFlags flags) =>
            type.GetMethods(flags | BindingFlags.Public | BindingFlags.DeclaredOnly).Where(method => !method.IsSpecialName)
                .Select(method => $"{method} {string.Join(", ", method.GetParameters().Select(p => $"{p.Name}={p.DefaultValue}"))}")
                .Order();

        Assert.Equal(Signatures(typeof(Evaluator), BindingFlags.Instance), Signatures(typeof(Order4), BindingFlags.Static));
    }
}
