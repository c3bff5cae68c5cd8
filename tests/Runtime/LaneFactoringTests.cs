using TraceBounds.Reduction;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Traces;

namespace TraceBounds.Tests;

/// <summary>A tridiagonal matrix that is factored on lanes.</summary>
public class LaneFactoringTests
{
    private const int Size = 1100;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 6)];

    // J_1 of the two arrays must lie on either side of the exact one. On these matrices the gap is far above the traces' own error.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheTwoArraysEncloseADiffusionMatrix(int seed)
    {
        TestMatrix matrix = Diffusion(seed);
        Dyadic exact = new ExactMatrix(matrix).Traces(1)[1];
        foreach (int lanes in Subjects.Widths[1..])
        {
            (double below, double above) = (FirstTrace(matrix, Factorisation.Below, lanes), FirstTrace(matrix, Factorisation.Above, lanes));
            Dyadic error = exact * Contract.TraceTolerance(Size, 1);
            Assert.True(exact + error <= below && above <= exact - error, $"{lanes} lanes: {above} and {below} do not enclose {exact}.");
            Assert.InRange(below / above, 1, 1 + 1e-8);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryBoundHolds(int seed)
    {
        TestMatrix matrix = seed % 2 == 0 ? Diffusion(seed) : Families.GradedTridiagonal(Size / 4, seed, spread: 4 * seed * seed * seed);
        Reference reference = Reference.Compute(matrix, order: 4);
        double conditioning = seed % 2 == 0 ? reference.Largest.Divide(reference.Smallest).ToDouble() : 20;
        Assert.All(Subjects.All(1).Concat(Subjects.All(4)), evaluator => reference.Check(evaluator, conditioning));
    }

    // The first and the last row of each of eight lanes, and one in between.
    [Fact]
    public void ABadRowAtAnyCutIsNamed()
    {
        const int LaneRows = 20;
        TestMatrix spline = Families.Constant(1 + (8 * LaneRows), 4, 1) with { IsTridiagonal = true };
        var evaluator = Subjects.Generated(4).WithLanes(8);
        foreach (int row in Enumerable.Range(0, spline.Size).Where(row => row % LaneRows is 0 or 1 or 7))
        {
            TestMatrix indefinite = spline.With(onDiagonal: true, row, -0.1), invalid = spline.With(onDiagonal: true, row, double.NaN);
            Assert.Equal(row, Assert.Throws<NotPositiveDefiniteException>(() => evaluator.LowerBound(indefinite.Tridiagonal)).Row);
            Assert.Throws<ArgumentException>("diagonal", () => evaluator.LowerBound(invalid.Tridiagonal));
        }
    }

    [Fact]
    public void FloatsAreWidenedAndNothingIsAllocated()
    {
        TestMatrix matrix = Diffusion(seed: 1);
        float[] diagonal =
            Array.ConvertAll(matrix.Diagonal, value => (float)value), beside = Array.ConvertAll(matrix.OffDiagonal, value => (float)value);
        double expected = Order4.LowerBound(matrix.Tridiagonal);
        double actual = 0;
        Assert.Equal(0, Allocations.Of(() => actual = Order4.LowerBound(Tridiagonal.FromEntries(diagonal, beside))));
        Assert.Equal(expected, actual);
    }

    /// <summary>Each row adds up to 0, with small whole conductivities, so κ is near N².</summary>
    private static TestMatrix Diffusion(int seed)
    {
        var random = new Random(seed);
        int[] conductivity = [.. Enumerable.Range(0, Size + 1).Select(_ => 1 + random.Next(1 + (3 * seed)))];
        var matrix = TestMatrix.Create($"diffusion {seed}", Size, i => conductivity[i] + conductivity[i + 1], i => -conductivity[i + 1]);
        return matrix with { IsTridiagonal = true };
    }

    /// <summary>From the pass on lanes itself, which must not have given up.</summary>
    private static double FirstTrace(TestMatrix matrix, Factorisation side, int lanes)
    {
        TraceQuery query = Subjects.Generated(1).WithLanes(lanes).Query(everyOrder: false, 1);
        var pass = new PassSettings(query, Exponent: 0, PassSettings.UsualDropExponent);
        var storage = new Lanes1[ScaleSearch.StorageLength(1)];
        Assert.True(double.IsNormal(DirectPass.Evaluate(pass, QdArray.Of(matrix.Tridiagonal.Bands).On(side), storage)));
        return new CompilerServices.Run<Lanes1>(storage).J[0].Value;
    }
}
