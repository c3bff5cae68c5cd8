using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary>Relations between results that hold whatever the matrix.</summary>
public class InvarianceTests
{
    private const int Size = 700;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ScalingByAPowerOfTwoScalesTheBounds(int seed)
    {
        TestMatrix matrix = seed % 2 == 0 ? Families.Coupled(Size, seed) : Families.Constant(Size, 3, 1.25) with { IsTridiagonal = true };
        int power = new Random(seed).Next(-1000, 1000);
        foreach (var evaluator in Subjects.All(5))
        {
            Results plain = matrix.Evaluate(evaluator), scaled = matrix.Map(entry => Math.ScaleB(entry, power)).Evaluate(evaluator);
            Assert.Equal(Math.ScaleB(plain.LowerBound, power), scaled.LowerBound);
            var expected = new Enclosure(Math.ScaleB(plain.Smallest.Lower, power), Math.ScaleB(plain.Smallest.Upper, power));
            Assert.Equal(expected, scaled.Smallest);
            Assert.Equal(plain.Condition, scaled.Condition);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ReversingChangesNothingBeyondRounding(int seed)
    {
        TestMatrix matrix = Families.Wild(Size, seed, spread: seed * seed);
        foreach (var evaluator in Subjects.All(6))
        {
            double forward = evaluator.LowerBound(matrix.Bidiagonal), backward = evaluator.LowerBound(matrix.Reversed().Bidiagonal);
            Assert.Equal(forward, backward, (forward * Contract.BoundTolerance(Size, 6)) + double.Epsilon);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ThetaRisesWithTheOrder(int seed)
    {
        TestMatrix matrix = seed < 3 ? Families.Dominant(Size, seed) : Families.Wild(Size, seed, spread: seed * seed);
        double[] bounds = [.. Enumerable.Range(1, 40).Select(order => Subjects.Both(order).First().LowerBound(matrix.Bidiagonal))];
        double tolerance = Contract.BoundTolerance(Size, 40);
        Assert.All(bounds.Zip(bounds.Skip(1)), pair => Assert.True(pair.Second + double.Epsilon >= pair.First * (1 - tolerance)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    [InlineData(Size)]
    public void FloatsGiveWhatTheirDoublesGive(int size)
    {
        TestMatrix matrix = Families.Dominant(size, seed: 6).Map(entry => (float)Math.Abs(entry * 1e-30));
        float[] d = [.. matrix.Diagonal.Select(entry => (float)entry)], e = [.. matrix.OffDiagonal.Select(entry => (float)entry)];
        foreach (var evaluator in Subjects.All(3))
        {
            Assert.Equal(
                evaluator.EncloseConditionNumber(matrix.Bidiagonal), evaluator.EncloseConditionNumber(Bidiagonal.FromEntries(d, e)));
            Assert.Equal(
                evaluator.Trace(Bidiagonal.FromSquares(matrix.Diagonal, matrix.OffDiagonal)),
                evaluator.Trace(Bidiagonal.FromSquares(d, e)));
            Assert.Equal(evaluator.Trace(matrix.Tridiagonal), evaluator.Trace(Tridiagonal.FromEntries(d, e)));
        }
    }

    [Fact]
    public void WholeNumberLiteralsAreDoubles()
    {
        // As a float, 2^24 + 1 would be 2^24.
        Assert.Equal(16777217, Order1.EncloseSmallestSingularValue(Bidiagonal.FromEntries([16777217], [])).Upper);
        Assert.Equal(0.25 + (1.25 / 16), Order1.Trace(Bidiagonal.FromEntries([2, 4], [1, 0])));
    }

    [Theory]
    [InlineData(20, 1.0)]
    [InlineData(100_000, 1.0)]
    [InlineData(Size, 1e-40)]
    [InlineData(Size, 1e-300)]
    [InlineData(Size, 0)]
    public void ACallAllocatesNothingAndChangesNothing(int size, double pivot)
    {
        TestMatrix matrix = Families.Dominant(size, seed: 7).With(onDiagonal: true, 10, pivot), copy = matrix.Map(same => same);
        TestMatrix definite = Families.Constant(size, 3, 1);
        foreach (var evaluator in Subjects.Both(8))
        {
            void Calls()
            {
                evaluator.Traces(matrix.Bidiagonal, stackalloc double[8]);
                evaluator.Trace(matrix.Bidiagonal);
                evaluator.LowerBound(matrix.Bidiagonal);
                evaluator.EncloseConditionNumber(matrix.Bidiagonal);
                evaluator.EncloseSmallestSingularValue(definite.Tridiagonal);
            }

            Assert.Equal(0, Allocations.Of(Calls));
        }

        Assert.Equal([.. copy.Diagonal, .. copy.OffDiagonal], matrix.Diagonal.Concat(matrix.OffDiagonal));
    }
}
