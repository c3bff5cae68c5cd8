using System.Numerics;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using static TraceBounds.Tests.Shapes.Evaluators;

namespace TraceBounds.Tests.Shapes;

public class SmallestVectorTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 3)]
    [InlineData(4, 1)]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 3)]
    [InlineData(5, 3)]
    [InlineData(6, 7)]
    [InlineData(8, 8)]
    [InlineData(3, 17)]
    [InlineData(13, 13)]
    public void EachVectorHoldsAndIsAsNarrowAsPromised(int rows, int columns)
    {
        ISpectrumEvaluator shape = Annotated(rows, columns);
        int last = Math.Min(rows, columns) - 1;
        double[] u = new double[rows], v = new double[columns];
        IEnumerable<int> seeds = Enumerable.Range(0, RealFamilies.Seeds);
        foreach ((string name, double[][] a) in seeds.SelectMany(seed => RealFamilies.All(rows, columns, new(seed))))
        {
            var exact = new PreciseSvd(Precise.Of(a));
            double[] entries = [.. a.SelectMany(row => row)];
            (double left, double right) = (shape.SmallestVectors(entries, u, []), shape.SmallestVectors(entries, [], v));

            exact.AssertSide(isLeft: true, last, [u], left, name);
            exact.AssertSide(isLeft: false, last, [v], right, name);
            exact.AssertPair(last, u, v, name);
            Assert.Equal(Math.Max(left, right), shape.SmallestVectors(entries, u, v));
        }
    }

    [Fact]
    public void NothingIsAllocatedForAnyMatrix()
    {
        double[][] matrices = [.. RealFamilies.All(32, 32, new(1)).Select(a => a.Rows.SelectMany(row => row).ToArray())];
        double[] u = new double[32], v = new double[32];
        void Calls()
        {
            foreach (double[] a in matrices)
            {
                S32x32.SmallestVectors(a, u, v);
            }
        }

        Assert.Equal(0, Allocations.Of(Calls));
    }

    [Fact]
    public void ATransformNamesItsFlattestAxis()
    {
        double[] u = new double[4], v = [9, 9, 9, 9, 9];
        Assert.InRange(S4x4.SmallestVectors(Matrix4x4.CreateScale(3, -0.25f, 2), u, v), 0, 1e-13);
        Assert.Equal([0, -1, 0, 0, 0, 1, 0, 0, 9], u.Concat(v).Select(entry => Math.Round(entry, 14) + 0));
    }

    [Fact]
    public void BadInputIsNamed()
    {
        static string Message(Action call) => Assert.Throws<ArgumentException>(call).Message;
        double[] a = [1, 2, 3, 4, 5, 6], room = new double[4];
        Assert.Contains("right has length 2; expected at least 3", Message(() => S2x3.SmallestVectors(a, new double[2], new double[2])));
        Assert.Contains("left overlaps the input", Message(() => S2x3.SmallestVectors(a, a, room)));
        Assert.Contains("right overlaps left", Message(() => S2x3.SmallestVectors(a, room, room.AsSpan(1))));
        Assert.Contains("row 1, column 0", Message(() => S2x3.SmallestVectors([1, 2, 3, double.NaN, 5, 6], [], room)));
    }
}
