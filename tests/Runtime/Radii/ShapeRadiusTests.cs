using TraceBounds.Shapes;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Tests.Shapes;

namespace TraceBounds.Tests.Radii;

/// <summary>The radius and the margin γ of docs/proofs/shapes.md.</summary>
public class ShapeRadiusTests
{
    // C, added up from the table of that page.
    [Theory]
    [InlineData(1, 1, 1 + 1 + 8)]
    [InlineData(1, 32, 32 + 1 + 8)]
    [InlineData(2, 2, 34 + 1 + 1 + 8)]
    [InlineData(3, 3, 40 + 34 + 34 + 1 + 1 + 8)]
    [InlineData(3, 5, 52 + 34 + 46 + 3 + 1 + 8)]
    [InlineData(7, 6, 64 + 58 + 52 + 46 + 40 + 52 + 46 + 40 + 34 + 2 + 1 + 8)]
    public void EveryMemberIsWidenedByTheProvedRadius(int rows, int columns, int roundings)
    {
        Proof.AssertAgrees(roundings * Proof.U * Proof.Slack, new Shape(rows, columns).RadiusShare);

        // The values are 1 and exact zeros, so that the ends show the radius. Adding it rounds once.
        double[] a = [1, .. new double[(rows * columns) - 1]];
        var evaluator = new DynamicSpectrumEvaluator(rows, columns);
        Enclosure[] values = ShapeCheck.Values(evaluator, a);
        double radius = roundings * Proof.U * Proof.Slack;
        Assert.All(
            [evaluator.Largest(a), values[0]], one => Assert.True(one.Lower <= 1 - radius + Proof.U && one.Upper >= 1 + radius - Proof.U));
        if (values.Length > 1)
        {
            // The floor under the squares adds up to 2^−59.
            Assert.InRange(evaluator.Smallest(a).Upper, radius, radius + Math.ScaleB(1, -59));
        }
    }

    [Theory]
    [InlineData(3, 3)]
    [InlineData(8, 5)]
    [InlineData(6, 7)]
    [InlineData(12, 12)]
    public void TheReductionErrsByLessThanItsPartOfTheRadius(int rows, int columns)
    {
        var random = new Random(rows);
        var shape = new Shape(rows, columns);
        double[] a = [.. SmallFamilies.Uniform(rows, columns, random).Select(entry => entry + 1)];
        double[] squares = Reduce(shape, a);
        var b = new ExactCounts(
            new("reduced", [.. squares.Where((_, i) => i % 2 == 0)], [.. squares.Where((_, i) => i % 2 == 1)], IsSquares: true));
        Dyadic error = (shape.RadiusShare - (8 * Proof.U * Proof.Slack)) * Math.Sqrt(a.Sum(entry => entry * entry));
        Assert.All(new ExactGram(DenseFamilies.Create(rows, columns, (i, j) => a[(i * columns) + j])).Values(), (value, rank) =>
            Assert.True(b.SingularValues(value - error).Below <= rank && b.SingularValues(value + error).NotAbove > rank));
    }

    // Every trace of the identity is n, so the margin shows beside the radius.
    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    public unsafe void BothBoundsOfAStepAreMovedByTheErrorOfTheTraces(int n)
    {
        var shape = new Shape(n, n);
        double gamma = 8 * ((26 * n) + 48) * Proof.U, radius = shape.RadiusShare * Math.Sqrt(n), theta = Math.Pow(n, -0.25);
        double[] identity = [.. Enumerable.Range(0, n * n).Select(at => at % (n + 1) == 0 ? 1.0 : 0)];
        Lanes2* room = stackalloc Lanes2[EndSearch<Lanes2>.Length(n)];
        var search = (EndSearch<Lanes2>*)room;
        fixed (double* reduced = Reduce(shape, identity))
        {
            var squares = new Squares<Lanes2, Lanes1>((Lanes1*)reduced, n);
            search->Start(squares, squares.Radius(shape), n, Lanes2.Broadcast(1), anyHighest: false, isSingle: false);
        }

        search->Trace(new LoopedStages(n, n));
        search->Learn(shape, tolerance: 0);
        Assert.Equal(Math.Sqrt(4.0 / (3 + n) * (1 - gamma)) - radius, Lanes2.First(search->Result.Lower), 8 * Proof.U);
        Assert.Equal(Math.Sqrt(1 + gamma) + radius, Lanes2.First(search->Result.Upper), 8 * Proof.U);
        Assert.Equal(Math.Sqrt(theta * (1 - gamma)) - radius, new DynamicSpectrumEvaluator(n, n).LowerBound(identity), 8 * Proof.U);
    }

    [Fact]
    public void EveryShapeKeepsThePromisedWidth() => Assert.All(
        Enumerable.Range(0, 32 * 32).Select(at => new Shape((at / 32) + 1, (at % 32) + 1)),
        shape => Assert.InRange(3 * shape.RadiusShare, 0, 2048 * shape.Count * Proof.U));

    [Fact]
    public void ASmallSpectrumIsWidenedByTheSameRadius()
    {
        // The columns of a Hadamard matrix are orthogonal, so every value is 2·2^40.
        double[] a =
            [.. Enumerable.Range(0, 16).Select(at => Math.ScaleB(int.IsEvenInteger(int.PopCount((at / 4) & at & 3)) ? 1 : -1, 40))];
        double radius = new Shape(4, 4).RadiusShare * Math.ScaleB(4, 40);
        Assert.All(
            SingularSpectrum.Of(Dense.FromRows(4, 4, a)).Values(), value => Assert.InRange(value.Width, 1.99 * radius, 3.01 * radius));
    }

    private static unsafe double[] Reduce(Shape shape, double[] a)
    {
        double[] reduced = new double[3 * shape.Count];
        fixed (double* copy = (double[])[.. a], first = reduced)
        {
            new DynamicSpectrumEvaluator(shape.Rows, shape.Columns).Engine.Ends((Lanes1*)copy, (Lanes1*)first);
        }

        return reduced[..((2 * shape.Count) - 1)];
    }
}
