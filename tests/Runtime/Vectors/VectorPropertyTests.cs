using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Tests.Spectra;

namespace TraceBounds.Tests.Vectors;

public class VectorPropertyTests
{
    public static TheoryData<int, int> Shapes => new()
    {
        { 1, 1 }, { 1, 4 }, { 5, 1 }, { 2, 2 }, { 3, 3 }, { 6, 7 }, { 9, 9 }, { 20, 2 }, { 4, 13 }, { 13, 12 }, { 17, 18 },
    };

    internal static double[][] Vectors(Subspace subspace) => [.. Enumerable.Range(0, subspace.Dimension).Select(index => subspace[index])];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EveryRangeHoldsAndIsAsNarrowAsPromised(int rows, int columns)
    {
        int count = Math.Min(rows, columns);
        foreach ((string name, double[][] a, Random random) in Cases(rows, columns))
        {
            var exact = new PreciseSvd(Precise.Of(a));
            int start = random.Next(count);
            Range[] ranges = [Range.All, ^1.., 0..1, start..Math.Min(count, start + 3), start..];
            foreach ((int index, Range range) in ranges.Index())
            {
                ReductionOptions tuning = DenseCheck.Small[random.Next(DenseCheck.Small.Length)];
                Dense view = index % 2 == 0
                    ? Dense.FromRows(rows, columns, a.SelectMany(row => row).ToArray())
                    : Dense.FromColumns(rows, columns, Precise.Transpose(a).SelectMany(column => column).ToArray());
                Check(exact, SingularVectors.Of(view, range, new() { Tuning = tuning }), range.Start.GetOffset(count), $"{name}, {range}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void ANullSpaceHoldsTheValuesUpToItsTolerance(int rows, int columns)
    {
        foreach ((string name, double[][] a, _) in Cases(rows, columns))
        {
            var exact = new PreciseSvd(Precise.Of(a));
            double large = exact.Values[0].ToDouble() / 3;
            foreach (double? tolerance in new double?[] { null, 0, large, double.PositiveInfinity })
            {
                Subspace kernel = SingularVectors.NullSpace(a, tolerance);
                int rank = columns - kernel.Dimension;
                (int atLeast, int atMost) = SingularSpectrum.Of(a).Rank(tolerance);
                Assert.InRange(rank, atLeast, atMost);
                exact.AssertSide(isLeft: false, rank, Vectors(kernel), kernel.Error, $"{name}, {tolerance}");
            }
        }
    }

    [Theory]
    [InlineData(7, 4)]
    [InlineData(4, 7)]
    public void UnitColumnsGiveTheVectorsOfTheScaledMatrix(int rows, int columns)
    {
        foreach ((string name, double[][] a, _) in Cases(rows, columns))
        {
            var exact = new PreciseSvd(Precise.Transpose(Precise.Unit(Precise.Of(Precise.Transpose(a)))));
            Check(exact, SingularVectors.Of(a, ^2.., new() { NormalizeColumns = true }), start: 2, name);
        }
    }

    [Fact]
    public void TheSweepsEndOnValuesThatDifferOnlyByRounding()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double value = 1 + random.NextDouble();
            double[][] a = RealFamilies.Create(3, 3, (i, j) => (i == j ? value : 0) + (j - i is 0 or 1 ? 4e-16 * random.NextDouble() : 0));
            Assert.Equal(0, SingularVectors.Of(a, ..).Right.Error);
        }
    }

    // A Hadamard matrix of side 4^k over 2^k is orthogonal, and its products with short values are exact.
    [Theory]
    [InlineData(256, 256, 0, 256)]
    [InlineData(256, 256, 252, 4)]
    [InlineData(256, 256, 100, 40)]
    [InlineData(4096, 16, 0, 16)]
    [InlineData(4096, 64, 60, 4)]
    public void ALargeMatrixWithKnownVectors(int rows, int columns, int start, int count)
    {
        static double Hadamard(int side, int i, int j) => (int.IsOddInteger(int.PopCount(i & j)) ? -1 : 1) / Math.Sqrt(side);
        int[] mixed = [.. Enumerable.Range(0, rows)];
        new Random(1).Shuffle(mixed);

        // Each value occurs four times, and the last is 0.
        double Value(int k) => (columns - 1 - k) / 4;
        double Entry(int i, int j) =>
            Enumerable.Range(0, columns).Sum(k => Hadamard(rows, mixed[i], k) * Value(k) * Hadamard(columns, j, k));
        double[][] a = RealFamilies.Create(rows, columns, Entry);
        SingularVectors found = SingularVectors.Of(a, start..(start + count), new() { Tuning = new(1) { LeafRows = 1 } });

        double Outside(double[] v) =>
            Enumerable.Range(0, columns).Where(k => k < start || k >= start + count)
                .Sum(k => Math.Pow(Precise.Dot(Precise.Of(v), Precise.Of(v.Select((_, j) => Hadamard(columns, j, k)))).ToDouble(), 2));
        double norm = Math.Sqrt(a.SelectMany(row => row).Sum(entry => entry * entry)), rounding = Math.ScaleB(norm, -53);
        Assert.InRange(found.Right.Error, Math.Sqrt(Vectors(found.Right).Take(4).Sum(Outside)), 8192 * rows * rounding);
        Assert.All(Enumerable.Range(0, count), j =>
        {
            (double[] u, double[] v) = (found.Left[j], found.Right[j]);
            Assert.True(found.Values[j].Contains(Value(start + j)));
            Assert.Equal(1, u.Sum(entry => entry * entry), 1e-13);
            double Residual(int i) => a[i].Zip(v, (x, y) => x * y).Sum() - (Value(start + j) * u[i]);
            Assert.InRange(Enumerable.Range(0, 64).Max(i => Math.Abs(Residual(i * (rows / 64)))), 0, 64 * rounding);
        });
    }

    private static IEnumerable<(string Name, double[][] Rows, Random Random)> Cases(int rows, int columns) =>
        from seed in Enumerable.Range(0, RealFamilies.Seeds)
        let random = new Random((1000 * seed) + (30 * rows) + columns)
        from matrix in RealFamilies.All(rows, columns, random)
        select ($"seed {seed}, {matrix.Name}", matrix.Rows, random);

    private static void Check(PreciseSvd exact, SingularVectors found, int start, string name)
    {
        exact.AssertSide(isLeft: true, start, Vectors(found.Left), found.Left.Error, $"{name}, left");
        exact.AssertSide(isLeft: false, start, Vectors(found.Right), found.Right.Error, $"{name}, right");
        foreach ((int j, Enclosure value) in found.Values.Index())
        {
            Dyadic sigma = exact.Values[start + j], error = exact.Norm.ScaleB(-140);
            Assert.True(value.Lower <= sigma + error && (double.IsInfinity(value.Upper) || sigma - error <= value.Upper), name);
            exact.AssertPair(start + j, found.Left[j], found.Right[j], name);
        }
    }
}
