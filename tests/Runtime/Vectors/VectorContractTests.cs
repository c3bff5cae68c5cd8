using System.Numerics;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Vectors;

public class VectorContractTests
{
    private static readonly double[,] Singular = { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } };

    [Fact]
    public void EveryKindOfInputGivesTheSameKernel()
    {
        float[,] singles = { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } };
        Subspace[] kernels =
        [
            SingularVectors.NullSpace(Singular),
            SingularVectors.NullSpace(Singular, tolerance: 0),
            SingularVectors.NullSpace(singles),
            SingularVectors.NullSpace([[1, 2, 3], [4, 5, 6], [7, 8, 9]]),
            SingularVectors.NullSpace(Dense.FromColumns(2, 3, [1, 4, 0, 2, 5, 0, 3, 6], stride: 3)),
            SingularVectors.Of(singles, ^1..).Right,
        ];

        Assert.All(kernels, kernel =>
        {
            Assert.Equal((1, true), (kernel.Dimension, kernel.Error < 1e-12));
            Assert.Equal([-1, 2, -1], kernel[0].Select(entry => Math.Round(entry * Math.Sqrt(6), 12)));
        });
    }

    [Fact]
    public void OfEntriesThatTieTheFirstIsPositive() =>
        Assert.Equal([1, -1], SingularVectors.NullSpace(new double[,] { { 3, 3 }, { 7, 7 } })[0].Select(Math.Sign));

    [Fact]
    public void ARangeThatCutsAMultipleValueHasTheErrorOne()
    {
        double[,] a = { { 4, 1, 1 }, { 1, 4, 1 }, { 1, 1, 4 } };
        Assert.Equal((1, 1), (SingularVectors.Of(a, ^1..).Left.Error, SingularVectors.Of(a, ..2).Right.Error));
        Assert.InRange(SingularVectors.Of(a, 1..).Right.Error, 0, 1e-13);
    }

    [Fact]
    public void NothingAndEverythingHaveNoError()
    {
        SingularVectors none = SingularVectors.Of(Singular, 1..1), all = SingularVectors.Of(Singular, ..);
        Assert.Equal((0, 0, 0.0), (none.Values.Length, none.Left.Dimension, none.Right.Error));
        Assert.Equal((3, 0.0, 0.0), (all.Right.Dimension, all.Left.Error, all.Right.Error));
        Assert.Throws<ArgumentOutOfRangeException>(() => all.Right[3]);
    }

    [Fact]
    public void AResultCannotBeChanged()
    {
        SingularVectors found = SingularVectors.Of(Singular, ..1);
        (found.Right[0][0], found.Values[0]) = (7, default);
        Assert.True(found.Right[0][0] < 1 && found.Values[0].Lower > 16);
    }

    [Fact]
    public void BadInputIsNamed()
    {
        static string Message(Action call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        double[,] bad = { { 1, 2 }, { double.NaN, 4 } };
        Assert.Contains("row 1, column 0", Message(() => SingularVectors.Of(bad, ..)));
        Assert.Contains("row 1, column 0", Message(() => LinearSystem.Solve(bad, [1, 2])));
        Assert.Contains("within the 3 values", Message(() => SingularVectors.Of(Singular, ^4..)));
        Assert.Contains("not negative", Message(() => SingularVectors.NullSpace(Singular, -1)));
        Assert.Contains("complex", Message(() => SingularVectors.Of(Dense.FromRows(1, 1, [Complex.ImaginaryOne]), ..)));
        Assert.Contains("complex", Message(() => LinearSystem.Solve(Dense.FromRows(1, 1, [Complex.ImaginaryOne]), [1])));
        Assert.Contains("no rows", Message(() => SingularVectors.Of(default(Dense), ..)));
        Assert.Contains("wide", Message(() => LinearSystem.Solve(new double[1, 2], [1])));
        Assert.Contains("each of 3 rows", Message(() => LinearSystem.Solve(Singular, [1, 2])));
        Assert.Contains("rightHandSide[2] is Infinity", Message(() => LinearSystem.Solve(Singular, [1, 2, double.PositiveInfinity])));
    }

    [Theory]
    [InlineData(420, 400)]
    [InlineData(5000, 40)]
    public void ThreadsChangeNoBitAndTheInputStays(int rows, int columns)
    {
        double[][] a = RealFamilies.Uniform(rows, columns, new Random(1));
        double[] b = [.. a.Select(row => row[0] * row[1])];
        double[] Everything(int threads)
        {
            var options = new SpectrumOptions { MaxDegreeOfParallelism = threads };
            SingularVectors found = SingularVectors.Of(a, 1.., options);
            IEnumerable<double> ends = LinearSystem.Solve(a, b, options).Select(x => x.Lower);
            return [found.Left.Error, .. VectorPropertyTests.Vectors(found.Left).SelectMany(u => u), .. ends];
        }

        Assert.True(Everything(1).SequenceEqual(Everything(3)));
        Assert.Equal(RealFamilies.Uniform(rows, columns, new Random(1)), a);
    }

    [Fact]
    public void LongCallsAreSupervised()
    {
        double[][] a = RealFamilies.Uniform(120, 100, new Random(1));
        void Supervise(Action<SpectrumOptions> call) =>
            ProgressLog.AssertIsSupervised((progress, token) => call(new() { Progress = progress, CancellationToken = token }));
        Supervise(options => SingularVectors.Of(a, .., options));
        Supervise(options => SingularVectors.NullSpace(a, tolerance: 1, options));
        Supervise(options => LinearSystem.Solve(a, new double[120], options));
    }
}
