using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>A graded tridiagonal matrix that is not certainly definite keeps the relative accuracy that its entries determine.</summary>
public class GradedTridiagonalTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 10)];

    [Fact]
    public void ABarelyDefiniteBlockBesideAHugeEntry()
    {
        Enclosure[] values = Eigenvalues.Enclose(Tridiagonal.FromEntries([1e20, 1, 1 + Math.ScaleB(1, -52)], [0, 1]));
        Assert.True(values[1].Contains(2) && values[1].Width < 1e-14, $"{values[1]}");
        Assert.True(values[2].Contains(Math.ScaleB(1, -53)) && values[2].Width < 1e-14, $"{values[2]}");
    }

    [Fact]
    public void AnIndefiniteBlockBesideAPenalty() => AssertRelative(Matrix([1e30, 2, -2], [-1, -1]));

    // D·A·D for an A whose diagonal dominates, with either sign: its entries determine every eigenvalue to a few roundings.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void ScaledDiagonalDominance(int seed)
    {
        var random = new Random(seed);
        foreach (int spread in new[] { 20, 200, 500 })
        {
            double[] scales = [.. Enumerable.Range(0, 2 + seed).Select(_ => Math.ScaleB(1, random.Next(-spread, spread)))];
            double Signed() => (1 + random.NextDouble()) * ((2 * random.Next(2)) - 1);
            AssertRelative(Matrix(
                [.. scales.Select((scale, i) => scale * scale * (i < 2 ? 1.5 - (3 * i) : Signed()))],
                [.. scales.Zip(scales[1..], (x, y) => x * y * Signed() / 8)]));
        }
    }

    // Its eigenvalues are those of a bidiagonal matrix with both signs, and so are determined however it is graded.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void AZeroDiagonal(int seed)
    {
        var random = new Random(seed);
        double[] beside = [.. Enumerable.Range(0, 7).Select(_ => Math.ScaleB(1 + random.NextDouble(), random.Next(-120, 120)))];
        AssertRelative(Matrix(new double[8], beside));
    }

    private static TestMatrix Matrix(double[] diagonal, double[] offDiagonal) =>
        new("graded", diagonal, offDiagonal) { IsTridiagonal = true };

    private static void AssertRelative(TestMatrix matrix)
    {
        TightCheck.AtEveryWidth(matrix);
        foreach (int lanes in Subjects.Widths)
        {
            Assert.All(
                Eigenvalues.Enclose(matrix.Tridiagonal, .., lanes, default).Concat(matrix.Spectrum(lanes).Values()),
                value => Widths.AssertAtMost((Dyadic)Math.Abs(value.Lower) * (32.0 * (matrix.Size + 1) * Contract.U), value, $"{matrix}"));
            Assert.Equal((matrix.Size, matrix.Size), matrix.Spectrum(lanes).Rank(0));
        }
    }
}
