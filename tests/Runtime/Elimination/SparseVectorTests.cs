using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Elimination;

public class SparseVectorTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1)]
    [InlineData(6, 6)]
    [InlineData(9, 5)]
    [InlineData(4, 8)]
    public void TheErrorsHold(int rows, int columns)
    {
        int last = Math.Min(rows, columns) - 1;
        IEnumerable<int> seeds = Enumerable.Range(0, RealFamilies.Seeds);

        // Over 600 decades, the search resolves values that the reference cannot.
        IEnumerable<(string Name, double[][])> matrices = seeds.SelectMany(seed => RealFamilies.All(rows, columns, new(seed)));
        foreach ((string name, double[][] a) in matrices.Where(matrix => matrix.Name != "600 decades"))
        {
            var exact = new PreciseSvd(Precise.Of(a));
            SingularVectors found = SingularVectors.Of(Triplets.Of(a).View, ^1.., SparseCheck.Forced());
            foreach ((bool isLeft, Subspace side) in new[] { (true, found.Left), (false, found.Right) })
            {
                Assert.Equal(1, side[0].Sum(entry => entry * entry), 1e-14);
                Assert.True(side.Error == 1 || exact.Outside(isLeft, last, [side[0]]) <= side.Error, name);
                Assert.True(side.Error < 1e-6 || exact.Ceiling(isLeft, last, 1) > 1e-8, $"{name}: an error of {side.Error}.");
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void TheLowestModeOfAGrid(int sign)
    {
        SingularVectors found = SingularVectors.Of(Triplets.Poisson([100, 80]).Map((_, _, value) => sign * value).View, ^1..);
        double Mode(int point) =>
            Math.Sin(((point % 100) + 1) * Math.PI / 101) * Math.Sin(((point / 100) + 1) * Math.PI / 81) / Math.Sqrt(101 * 81 / 4.0);
        AssertIs(Mode, found.Right);
        AssertIs(point => sign * Mode(point), found.Left);
    }

    [Fact]
    public void PenaltiesLeaveTheErrorSmall()
    {
        Triplets a = Triplets.Poisson([81, 80]).Map((i, j, value) => i == j && i % 81 == 0 ? 1e50 : value);
        Assert.InRange(SingularVectors.Of(a.View, ^1..).Right.Error, 0, 1e-9);
    }

    // A part of a circuit that nothing grounds, with its equations in another order and with other signs.
    [Fact]
    public void AFloatingPartIsNamedOnBothSides()
    {
        Triplets both = Triplets.Poisson([80, 80]).Beside(Triplets.Poisson([5, 5], isFree: true));
        Triplets a = both with { Entries = both.Part(e => (6424 - e.Row, e.Column, e.Row % 2 == 0 ? e.Value : -e.Value)) };
        SingularVectors found = SingularVectors.Of(a.View, ^1..);
        AssertIs(point => point < 6400 ? 0 : 0.2, found.Right);
        AssertIs(row => row >= 25 ? 0 : Math.Sign(found.Left[0][0]) * (row % 2 == 0 ? 0.2 : -0.2), found.Left);
    }

    [Fact]
    public void ASmallMatrixHasAllItsVectorsAndALargeOneSaysWhatItHas()
    {
        Assert.Equal(12, SingularVectors.Of(Triplets.Poisson([4, 3]).View, ..).Right.Dimension);
        Assert.Contains(
            "^1..", Assert.Throws<InvalidOperationException>(() => SingularVectors.Of(Triplets.Poisson([80, 80]).View, ^2..)).Message);
    }

    private static void AssertIs(Func<int, double> exact, Subspace found)
    {
        Assert.InRange(found.Error, 0, 1e-9);
        Assert.InRange(Math.Sqrt(found[0].Select((entry, i) => Math.Pow(entry - exact(i), 2)).Sum()), 0, found.Error + 1e-14);
    }
}
