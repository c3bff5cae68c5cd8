using TraceBounds.Matrices;
using TraceBounds.Reduction.Elimination;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Elimination;

public class SparseContractTests
{
    [Fact]
    public void EveryFormGivesTheSameBits()
    {
        // [4 0 1; 0 3 0], with duplicates, a stored zero and indices out of order.
        SingularSpectrum[] spectra =
        [
            SingularSpectrum.Of(Sparse.FromTriplets(2, 3, [1, 0, 0, 0, 1], [1, 2, 0, 0, 0], [3, 1, 1, 3, 0])),
            SingularSpectrum.Of(Sparse.FromCompressedRows(2, 3, [0, 3, 4], [2, 0, 2, 1], [0.5f, 4, 0.5f, 3])),
            SingularSpectrum.Of(Sparse.FromCompressedColumns(2, 3, [0, 3, 4, 5], [1, 0, 1, 1, 0], [7, 4, -7, 3, 1])),
        ];
        Assert.Single(spectra.Select(spectrum => (spectrum.Smallest(), spectrum.Largest())).Distinct());
        Assert.True(spectra[0].Smallest().Contains(3) && spectra[0].Largest().Contains(Math.Sqrt(17) + 1e-15));
    }

    [Fact]
    public void DuplicatesAreAddedInTheirOrder()
    {
        static Enclosure Sum(double[] values) => SingularSpectrum.Of(Sparse.FromTriplets(1, 1, [0, 0, 0], [0, 0, 0], values)).Largest();
        Assert.Equal(new(0, 0), Sum([1e17, 1, -1e17]));
        Assert.True(Sum([1e17, -1e17, 1]).Contains(1));
    }

    [Fact]
    public void OneTriangleMayLieOnBothSides()
    {
        Triplets whole = Triplets.Poisson([7, 6]);
        Triplets half =
            whole with { Entries = [.. whole.Entries.Where(e => e.Row == e.Column || e.Row < e.Column == ((e.Row + e.Column) % 3 == 0))] };
        Assert.Equal(SingularSpectrum.Of(whole.View).ConditionNumber(), SingularSpectrum.Of(half.View.AsSymmetric()).ConditionNumber());
        Assert.Contains("(0, 1) and (1, 0)", Assert.Throws<ArgumentException>(() => SingularSpectrum.Of(whole.View.AsSymmetric())).Message);
        Assert.Throws<InvalidOperationException>(() => Sparse.FromTriplets(1, 2, [], [], []).AsSymmetric());
    }

    [Theory]
    [InlineData(new[] { 0, 1, 2 }, new[] { 0, 3 }, 1, "indices[1] is 3; expected a column from 0 to 2")]
    [InlineData(new[] { 0, 1, 2 }, new[] { -1, 0 }, 1, "indices[0] is -1")]
    [InlineData(new[] { 1, 1, 2 }, new[] { 0, 1 }, 1, "starts[0] is 1; expected 0")]
    [InlineData(new[] { 0, 2, 1 }, new[] { 0, 1 }, 1, "starts[2] is 1; expected at least the 2 before it")]
    [InlineData(new[] { 0, 9, 2 }, new[] { 0, 1 }, 1, "starts[1] is 9; expected at most")]
    [InlineData(new[] { 0, 1, 1 }, new[] { 0, 1 }, 1, "starts[2] is 1; expected the number of values, 2")]
    [InlineData(new[] { 0, 2 }, new[] { 0, 1 }, 1, "starts has length 2; expected 3")]
    [InlineData(new[] { 0, 1, 2 }, new[] { 0 }, 1, "indices has length 1; expected 2")]
    [InlineData(new[] { 0, 0, 2 }, new[] { 0, 2 }, double.NaN, "values[1] (row 1, column 2) is NaN")]
    [InlineData(new[] { 0, 0, 2 }, new[] { 2, 2 }, double.MaxValue, "row 1, column 2 add up")]
    public void BadInputIsNamed(int[] starts, int[] indices, double last, string message) => Assert.Contains(
        message, Assert.Throws<ArgumentException>(
            () => SingularSpectrum.Of(Sparse.FromCompressedRows(2, 3, starts, indices, [1e308, last]))).Message);

    [Fact]
    public void BadTripletsAndEmptyViewsAreNamed()
    {
        static string Message(Action call) => Assert.Throws<ArgumentException>(call).Message;
        Assert.Contains("rowIndices[0] is 2", Message(() => SingularSpectrum.Of(Sparse.FromTriplets(2, 3, [2], [0], [1]))));
        Assert.Contains(
            "(row 1, column 0)", Message(() => SingularSpectrum.Of(Sparse.FromCompressedColumns(2, 1, [0, 1], [1], [double.NaN]))));
        Assert.Contains("no rows", Message(() => SingularSpectrum.Of(default(Sparse))));
        Assert.Contains("at least one", Message(() => Sparse.FromTriplets(0, 3, [], [], [])));
    }

    [Fact]
    public void ALargeMatrixSaysWhatItCanAnswer()
    {
        SingularSpectrum found = SingularSpectrum.Of(Triplets.Poisson([80, 80]).View);
        Assert.Contains("ConditionNumber", Assert.Throws<InvalidOperationException>(() => found.Values()).Message);
        Assert.Equal([found.Largest(), found.Smallest()], [.. found.Values(..1), .. found.Values(^1..)]);
        Assert.Equal((6400, 6400), found.Rank());
        Assert.Equal(Triplets.PoissonValues([80, 80]).Count(value => value > 0.1), found.Rank(0.1).AtLeast);
    }

    [Fact]
    public void LinesOfZerosGiveExactZeros()
    {
        SingularSpectrum found = SingularSpectrum.Of(Sparse.FromTriplets(1_000_000, 1_000_000, [5, 7], [9, 2], [3, 4]));
        Assert.Equal((new(0, 0), (2, 2)), (found.Smallest(), found.Rank()));
        Assert.Equal(new(0, 0), SingularSpectrum.Of(Sparse.FromTriplets(9999, 9999, [], [], [])).Largest());
    }

    [Fact]
    public void TooMuchFillIsRefusedWithItsSize()
    {
        static string Message(Triplets a) => Assert.Throws<InvalidOperationException>(
            () => SingularSpectrum.Of(a.View, new() { MaxFactorBytes = 1_000_000 }).Smallest()).Message;
        Triplets grid = Triplets.Poisson([100, 100]);
        Assert.Matches(@"would take up to [\d.]+ MB, with \d+ entries.*limit is 1 MB.*MaxFactorBytes", Message(grid));
        IEnumerable<(int, int, double)> denseRow = Enumerable.Range(0, 10_000).Select(j => (10_000, j, 1.0));
        Triplets bordered = grid with { Rows = 10_001, Entries = [.. grid.Entries, .. denseRow] };
        Assert.Contains("for 100000000 entries of AᵀA, because row 10000 has", Message(bordered));
        Assert.Contains("entries of AᵀA", Message(grid.Shuffled(together: false)));
    }

    [Fact]
    public void TheSizeInARefusalDoesNotDependOnALowLimit()
    {
        static string Size(long limit) => Assert.Throws<InvalidOperationException>(
            () => SingularSpectrum.Of(Triplets.Poisson([19, 19, 19]).View, new() { MaxFactorBytes = limit }).Largest()).Message[..70];
        Assert.Equal(Size(1000), Size(4_000_000));
    }

    [Fact]
    public void ExtendedPrecisionNarrowsTheEndsOfASmallMatrix() => Assert.InRange(
        SingularSpectrum.Of(Triplets.Poisson([3, 3]).View, new() { Precision = Precision.Extended }).ConditionNumber().Width, 0, 1e-12);

    [Fact]
    public void LongCallsAreSupervised()
    {
        Triplets a = Triplets.Poisson([80, 80]);
        ProgressLog.AssertIsSupervised((progress, token) => SingularSpectrum.Of(a.View).ConditionNumber(progress, token));
        ProgressLog.AssertIsSupervised(
            (progress, token) => Eigenvalues.IsPositiveDefinite(a.View, new() { Progress = progress, CancellationToken = token }));
        ProgressLog.AssertIsSupervised(
            (progress, token) => SingularVectors.Of(a.View, ^1.., new() { Progress = progress, CancellationToken = token }));
    }

    [Fact]
    public void TheOrderKeepsTheFillOfAGridLow()
    {
        // The natural order has 100 entries in each column, and nested dissection about 31/8·log₂ n.
        FrontTree tree = new(Lines(Triplets.Poisson([100, 100]).Shuffled(together: true)), long.MaxValue, default);
        Assert.InRange(tree.FactorEntries, 0, 10_000 * 31 / 8 * Math.Log2(10_000));
    }

    [Theory]
    [InlineData(60, 0.03)]
    [InlineData(200, 0.01)]
    [InlineData(200, 0.1)]
    public void TheAnalysisCountsTheFillThatEliminationMakes(int size, double density)
    {
        var random = new Random(size);
        double[][] half = RealFamilies.Create(size, size, (i, _) => random.NextDouble() < (i == 7 ? 0.9 : density / 2) ? 1 : 0);
        SparseLines lines = Lines(Triplets.Of(RealFamilies.Create(size, size, (i, j) => half[i][j] + half[j][i])));
        var tree = new EliminationTree(lines, MinimumDegree.Order(lines, double.MaxValue, default), default);
        HashSet<int>[] below =
            [.. tree.Order.Select((line, k) => lines.Line(line).ToArray().Select(j => tree.Position[j]).Where(i => i > k).ToHashSet())];

        Assert.Equal(Enumerable.Range(0, size), tree.Order.Order());
        for (int k = 0; k < size; k++)
        {
            Assert.Equal((below[k].Count + 1, below[k].DefaultIfEmpty(size).Min()), (tree.Lengths[k], tree.Parent[k]));
            below.ElementAtOrDefault(tree.Parent[k])?.UnionWith(below[k].Where(i => i > tree.Parent[k]));
        }
    }

    internal static SparseLines Lines(Triplets a) => SparseReader.Read(a.View, default).Rows;
}
