using TraceBounds.Sample.Examples;
using TraceBounds.Tests;

namespace TraceBounds.Sample.Tests.Examples;

public sealed class UsageTests
{
    // J_4 of [2 −1; 0 3], whose squared singular values are 7 ± √13.
    private static readonly double TraceOfTwoByTwo = Math.Pow(7 + Math.Sqrt(13), -4) + Math.Pow(7 - Math.Sqrt(13), -4);

    [Fact]
    public void QuickStartGivesTheValuesInItsComments()
    {
        double[] exact = ClosedForm.SingularValuesOfOnes(3);
        (double trace, double bound, Enclosure sigma, Enclosure kappa) = QuickStart.Run();

        Reference.AssertClose(ClosedForm.TraceOfOnes(3, 4), trace);
        Reference.AssertClose(Math.Pow(650, -1.0 / 8), bound);
        Reference.AssertEncloses(sigma, exact[^1]);
        Reference.AssertEncloses(kappa, exact[0] / exact[^1]);
        Assert.Matches(@"^\[0\.445037\d*, 0\.445490\d*\] \[3\.17\d*, 4\.49\d*\]$", $"{sigma} {kappa}");
    }

    [Fact]
    public void TightEnclosuresGiveTheValuesInTheirComments()
    {
        (Enclosure kappa, Enclosure[] twoSmallest, (int, int) rank, Enclosure[] lambda) = TightEnclosures.Run();
        double root = Math.Sqrt(2);

        Assert.Equal(3 + (2 * root), kappa.Midpoint, 5e-14);
        Assert.Equal((2, 2), rank);
        double[] midpoints = [.. twoSmallest.Concat(lambda).Select(value => value.Midpoint)];
        Assert.Equal([1, root - 1, 1 + root, 1, 1 - root], midpoints, (exact, found) => Math.Abs(exact - found) < 1e-14);
    }

    // The array is 3·I plus a matrix of ones, whose eigenvalues are 6, 3 and 3.
    [Fact]
    public void DenseExamplesGiveTheValuesInTheirComments()
    {
        double[] hilbert =
            Reference.Numbers(Reference.Load(Path.Combine(Repository.EdgeCorpus, "general", "hilbert_15.json"))["singularValues"]);

        Reference.AssertEncloses(PlainArray.Run(), 2);
        Assert.InRange(PlainArray.Run().Width, 0, 2e-12);
        Reference.AssertEncloses(MathNetStorage.Run(), hilbert[0] / hilbert[^1]);
        Assert.InRange(MathNetStorage.Run().Width, 0, 2.6e17 * 1e-9);
        Assert.Equal((3, 3), DesignMatrix.Run());
        Assert.Equal(((2, 2), (1, 1)), FloatRank.Run());
    }

    // For two unit columns at a small angle, κ is twice the mean of the times over their deviation.
    [Fact]
    public void UnitColumnsGiveTheValuesInTheirComments()
    {
        Assert.Equal((1, 1), UnitColumns.Run().AsGiven);
        Reference.AssertClose(2 * (1.7e9 + (60 * 499.5)) / (60 * Math.Sqrt((1e6 - 1) / 12)), UnitColumns.Run().Kappa.Midpoint, 1e-8);
    }

    [Fact]
    public void PrintingGivesTheTextInItsComment() => Assert.Equal("[0.445, 0.4455]", Printing.Run(QuickStart.Run().Sigma));

    [Fact]
    public void EveryViewGivesTheSameTrace() => Reference.AssertClose([.. Enumerable.Repeat(TraceOfTwoByTwo, 4)], Views.Run());

    [Fact]
    public void AllTracesAreThePowerSums() =>
        Reference.AssertClose([.. Enumerable.Range(1, 4).Select(m => ClosedForm.TraceOfOnes(50, m))], AllTraces.Run(ClosedForm.Ones(50)));

    [Fact]
    public void DefinitenessGivesABoundOrARow()
    {
        // The first has the eigenvalues 1 and 3, and the second the pivots 2, 1/2 and −1.
        Reference.AssertClose(Math.Pow(1 + (1.0 / 81), -0.25), Definiteness.Run(Tridiagonal.FromEntries([2, 2], [1])).Bound);
        Assert.Equal(2, Definiteness.Run(Tridiagonal.FromEntries([2, 1, 1], [1, 1])).FailedRow);
    }

    [Fact]
    public void ThreadsGiveTheBitsOfOneThread()
    {
        const int Size = 200_000;
        double bound = Threads.Run(ClosedForm.Ones(Size));

        Reference.AssertClose(Math.Pow(ClosedForm.TraceOfOnes(Size, 4), -1.0 / 8), bound, 1e-9);
        Assert.Equal(Order4.LowerBound(ClosedForm.Ones(Size)), bound);
    }

    [Fact]
    public void BatchesGiveAResultForEachMatrix()
    {
        double[] exact = [ClosedForm.TraceOfOnes(2, 4), TraceOfTwoByTwo];
        (double[] traces, double[] bounds) = Batches.Run();

        Reference.AssertClose(exact, traces);
        Reference.AssertClose([.. exact.Select(trace => Math.Pow(trace, -1.0 / 8))], bounds);
    }

    [Fact]
    public void SolversGiveTheSingularValues()
    {
        double[] exact = ClosedForm.SingularValuesOfOnes(50);
        (double smallest, double[] all) = Solving.Run(ClosedForm.Ones(50));

        Reference.AssertClose(exact[^1], smallest);
        Reference.AssertClose(exact, all);
    }

    [Fact]
    public void PaperFormulaeAreExactInDecimal()
    {
        // BᵀB = [4 2; 2 6] and BBᵀ = [5 √5; √5 5], both with the determinant 20.
        (decimal trace, decimal[] v, decimal[] w) = PaperFormulae.Run();

        Assert.Equal((36m + 4 + 4 + 16) / 400, trace);
        Assert.Equal([6m / 20, 4m / 20], v);
        Assert.Equal([5m / 20, 5m / 20], w);
    }
}
