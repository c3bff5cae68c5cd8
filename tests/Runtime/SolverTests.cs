using TraceBounds.Reduction;
using TraceBounds.Solvers;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary><see cref="SingularValues"/> against the corpus, closed forms and bisection.</summary>
public class SolverTests
{
    private static readonly SingularValueMethod[] Methods = Enum.GetValues<SingularValueMethod>();

    public static TheoryData<string> Edge => CorpusMatrix.Names(Repository.EdgeCorpus);

    public static TheoryData<string> StCollection => CorpusMatrix.Names(Repository.StCollection);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Edge))]
    public void HardMatrix(string name) => Check(new CorpusMatrix(Repository.EdgeCorpus, name));

    [StCollectionTheory]
    [MemberData(nameof(StCollection))]
    public void RealMatrix(string name) => Check(new CorpusMatrix(Repository.StCollection, name));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void GradedGluedAndClustered(int seed)
    {
        int size = 3 + (seed * 4);
        CheckByBisection(Families.Graded(size, seed));
        CheckByBisection(Families.Glued(size, seed));
        CheckByBisection(Families.Clustered(size, seed));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnyRangeWithZerosAndSigns(int seed)
    {
        var random = new Random(seed);
        foreach (int spread in new[] { 0, 2, 30, 300, 2100 })
        {
            TestMatrix matrix = Families.Wild(1 + random.Next(seed + 4), seed, spread);
            CheckByBisection(matrix);
            CheckByBisection(matrix.Map(Math.Abs) with { IsSquares = true });
            CheckByBisection(matrix.With(true, random.Next(matrix.Size), -0.0).With(true, random.Next(matrix.Size), 0));
        }
    }

    // Here a sweep makes one e underflow to 0 while the block splits lower down.
    [Fact]
    public void AnUnderflowIsNotTakenForAnEarlierSplit()
    {
        CheckByBisection(new TestMatrix("five rows", [2e80, 1, 2e79, 1e80, 2e80], [1e80, 1e67, 3, 3e80]));
        CheckByBisection(new TestMatrix("leaves shifts in the pool", [9, 5, 5, 2, 3, 6], [2, 2, 1, 1, 1]));
        CheckByBisection(new TestMatrix("six rows", [1, 1e83, 2, 1e83, 1e83, 1e-9], [1, 1e69, 3e83, 3e83, 3]));
    }

    [Fact]
    public void AllOnesHasItsClosedForm()
    {
        const int Size = 1500;
        foreach (SingularValueMethod method in Methods)
        {
            double[] values = Compute(Families.Constant(Size, 1, 1), method);
            static double Exact(int index) => 2 * Math.Sin(((2 * (Size - index)) - 1) * Math.PI / ((4 * Size) + 2));
            Assert.All(values.Index(), value => Contract.Near(Exact(value.Index), value.Item, Tolerance(Size), $"{method}"));
        }
    }

    [Fact]
    public void TheSmallestOfALongMatrix()
    {
        const int Size = 20_000;
        TestMatrix steep = TestMatrix.Create("steep", Size, i => Math.Pow(2, 1000 - (0.1 * i)), i => 0.9 * Math.Pow(2, 1000 - (0.1 * i)));
        TestMatrix[] matrices =
            [Families.Dominant(Size, 1), Families.Constant(Size, 2, 1), Families.Glued(Size, 2), Families.Clustered(Size, 3), steep];
        foreach (TestMatrix matrix in matrices)
        {
            AssertIsSingularValue(new ExactMatrix(matrix), 0, SingularValues.Smallest(matrix.Bidiagonal), Tolerance(Size), $"{matrix}");
        }
    }

    // These matrices turn a relative change of their entries into at most 20 times that in an eigenvalue.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheEigenvaluesOfATridiagonal(int seed)
    {
        TestMatrix matrix = Families.GradedTridiagonal(1 + (5 * seed), seed, spread: seed % 3 * 400);
        var exact = new ExactMatrix(matrix);
        double tolerance = (2 * Tolerance(matrix.Size)) + (40 * Contract.U);
        double[] values = new double[matrix.Size];
        SingularValues.Compute(matrix.Tridiagonal, values, Methods[seed / 8]);

        AssertIsSingularValue(exact, 0, SingularValues.Smallest(matrix.Tridiagonal), tolerance, $"{matrix}");
        Assert.All(
            values.Index(), value => AssertIsSingularValue(exact, matrix.Size - 1 - value.Index, value.Item, tolerance, $"{matrix}"));
    }

    // The followers of a sweep take more lanes from 32, 64 and 128 rows on, and fewer again as the block shrinks.
    [Theory]
    [InlineData(33)]
    [InlineData(64)]
    [InlineData(131)]
    public void BlocksOnEitherSideOfAWiderSweep(int size)
    {
        var random = new Random(size);
        CheckByBisection(TestMatrix.Create("uniform", size, _ => 1 - random.NextDouble(), _ => 1 - random.NextDouble()));
        CheckByBisection(TestMatrix.Create("graded", size, i => Math.Pow(1e-70, (double)i / size), i => Math.Pow(1e-70, (double)i / size)));
        CheckByBisection(TestMatrix.Create("glued", size, i => 1 + (i % 5), i => i % 5 == 4 ? 1e-9 : 1));
        CheckByBisection(TestMatrix.Create("clustered", size, _ => 1 + (1e-14 * random.NextDouble()), _ => 1e-13));
    }

    // A rising diagonal has its small values at the top, and a hill has them at each end in turn.
    [Theory]
    [InlineData(0)]
    [InlineData(150.3)]
    [InlineData(300)]
    public void SmallValuesAtEitherEndTakeFewSweeps(double peak)
    {
        var matrix = TestMatrix.Create("gentle", 300, i => 2 - (Math.Abs(i - peak) / 1000), _ => 1e-10);
        CheckByBisection(matrix);
        foreach (SingularValueMethod method in Methods)
        {
            var found = new FoundValues(new Unbounded[matrix.Size], progress: null, CancellationToken.None);
            Assert.InRange(AllValues.Find(QdArray.Of(matrix.Bidiagonal.Bands), method, Order4.Instance, ref found), 1, 4 * matrix.Size);
        }
    }

    [Fact]
    public void ADiagonalMatrixIsExact()
    {
        var matrix = new TestMatrix("diagonal", [-0.3, double.MaxValue, double.Epsilon, 7], [0, 0, 0]);
        Assert.All(Methods, method => Assert.Equal([double.MaxValue, 7, 0.3, double.Epsilon], Compute(matrix, method)));
        Assert.Equal(1, SingularValues.Smallest(Families.Constant(50, 1, 0).Bidiagonal));
        Assert.Equal(0.3, SingularValues.Smallest(Bidiagonal.FromEntries([-0.3], [])));
        Assert.Equal(0.3, SingularValues.Smallest(Tridiagonal.FromEntries([0.3], [])));
    }

    [Fact]
    public void ProgressCountsEveryValue()
    {
        var counts = new Counts();
        SingularValues.Compute(Families.Coupled(30, seed: 1).Bidiagonal, new double[30], progress: counts);
        Assert.Equal(Enumerable.Range(1, 30), counts);
    }

    // The wild matrix has its values found outside the shifted iteration, and the last overload is for a tridiagonal one.
    [Theory]
    [InlineData(SingularValueMethod.Dqds, 0)]
    [InlineData(SingularValueMethod.Dqds, 7)]
    [InlineData(SingularValueMethod.OrthogonalQd, 7)]
    [InlineData(SingularValueMethod.MdLVs, 7)]
    public void CancellingStopsAtTheNextValue(SingularValueMethod method, int after)
    {
        TestMatrix[] matrices =
            [Families.Coupled(60, seed: 1), Families.Wild(60, seed: 1, 2100), Families.GradedTridiagonal(60, seed: 1, 0)];
        foreach (TestMatrix matrix in matrices)
        {
            using var progress = new CancelAfter(after);
            double[] values = new double[matrix.Size];
            Assert.Throws<OperationCanceledException>(matrix.IsTridiagonal
                ? () => SingularValues.Compute(matrix.Tridiagonal, values, method, progress, progress.Token)
                : () => SingularValues.Compute(matrix.Bidiagonal, values, method, progress, progress.Token));
            Assert.Equal(after, progress.Reports);
            Assert.Equal(new double[matrix.Size], values);
        }
    }

    [Fact]
    public void ATokenNeedsNoMethodAndDefaultStillMeansTheMethod()
    {
        double[] values = new double[1];
        var token = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => SingularValues.Compute(Bidiagonal.FromEntries([2], []), values, token));
        Assert.Throws<OperationCanceledException>(() => SingularValues.Compute(Tridiagonal.FromEntries([2], []), values, token));
        SingularValues.Compute(Bidiagonal.FromEntries([2], []), values, default);
        Assert.Equal([2], values);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        double[] values = [1, 2];
        Assert.Throws<ArgumentException>("offDiagonal", () => SingularValues.Smallest(Bidiagonal.FromEntries(values, [double.NaN])));
        Assert.Throws<ArgumentException>("e", () => SingularValues.Compute(Bidiagonal.FromSquares(values, [-1]), new double[2]));
        Assert.Throws<ArgumentException>("matrix", () => SingularValues.Compute(default(Bidiagonal), new double[2]));
        Assert.Throws<ArgumentException>("destination", () => SingularValues.Compute(Bidiagonal.FromEntries(values, [1]), new double[1]));
        Assert.Throws<ArgumentException>("destination", () => SingularValues.Compute(Bidiagonal.FromEntries(values, [1]), values));
        Assert.Throws<ArgumentOutOfRangeException>(
            "method", () => SingularValues.Compute(Bidiagonal.FromEntries(values, [1]), new double[2], (SingularValueMethod)3));
    }

    private static double Tolerance(int size) => 32.0 * size * Contract.U;

    private static double[] Compute(TestMatrix matrix, SingularValueMethod method)
    {
        double[] values = new double[matrix.Size];
        SingularValues.Compute(matrix.Bidiagonal, values, method);
        return values;
    }

    private static void Check(CorpusMatrix corpus)
    {
        TestMatrix matrix = corpus.Matrix;
        double tolerance = Tolerance(matrix.Size);
        if (corpus.Status == "not positive definite")
        {
            Assert.Throws<NotPositiveDefiniteException>(() => SingularValues.Smallest(matrix.Tridiagonal));
            Assert.Throws<NotPositiveDefiniteException>(() => SingularValues.Compute(matrix.Tridiagonal, new double[matrix.Size]));
        }
        else if (matrix.IsTridiagonal)
        {
            double conditioning = corpus.Largest.Divide(corpus.Smallest).ToDouble();
            double widened = (2 * tolerance) + (4 * Contract.U * conditioning);
            Contract.Near(corpus.Smallest, SingularValues.Smallest(matrix.Tridiagonal), widened, "λ_min");
        }
        else if (corpus.SingularValues is { } expected)
        {
            Contract.Near(corpus.Smallest, SingularValues.Smallest(matrix.Bidiagonal), tolerance, "σ_min");
            Assert.All(Methods, method => Assert.All(
                expected.Zip(Compute(matrix, method)), pair => Contract.Near(pair.First, pair.Second, tolerance, $"{method}")));
        }
        else
        {
            CheckLong(corpus);
        }
    }

    /// <summary>The corpus lists only the extremes of a long matrix; a Sturm count in doubles checks every value between.</summary>
    private static void CheckLong(CorpusMatrix corpus)
    {
        TestMatrix matrix = corpus.Matrix;
        double tolerance = Tolerance(matrix.Size);
        Contract.Near(corpus.Smallest, SingularValues.Smallest(matrix.Bidiagonal), tolerance, "σ_min");
        foreach (SingularValueMethod method in Methods)
        {
            double[] values = Compute(matrix, method);
            Contract.Near(corpus.Smallest, values[^1], tolerance, $"{method}, σ_min");
            Contract.Near(corpus.Largest, values[0], tolerance, $"{method}, σ_max");

            // The count is itself exact only to 3·N·u, so it is given half the tolerance.
            Assert.All(values.Index(), value => Assert.True(
                Sturm.Confirms(matrix.Diagonal, matrix.OffDiagonal, matrix.Size - 1 - value.Index, value.Item, tolerance / 2)));
        }
    }

    private static void CheckByBisection(TestMatrix matrix)
    {
        var exact = new ExactMatrix(matrix);
        AssertIsSingularValue(exact, 0, SingularValues.Smallest(matrix.Bidiagonal), Tolerance(matrix.Size), $"{matrix}, Smallest");
        foreach (SingularValueMethod method in Methods)
        {
            foreach ((int index, double value) in Compute(matrix, method).Index())
            {
                AssertIsSingularValue(exact, matrix.Size - 1 - index, value, Tolerance(matrix.Size), $"{matrix}, {method}");
            }
        }
    }

    /// <summary>The last step of a bisection: the value with <paramref name="below"/> others under it lies within the tolerance.</summary>
    private static void AssertIsSingularValue(ExactMatrix exact, int below, double value, double tolerance, string what)
    {
        Dyadic finite = Math.Min(value, double.MaxValue), slack = (finite * tolerance) + double.Epsilon;
        bool isLowEnough = (finite - slack).Sign <= 0 || exact.CountBelow(finite - slack) <= below;
        Assert.True(isLowEnough, $"{what}: value {below}, {value}, is too high.");
        bool isHighEnough = double.IsPositiveInfinity(value) || exact.CountBelow(finite + slack) > below;
        Assert.True(isHighEnough, $"{what}: value {below}, {value}, is too low.");
    }

    private sealed class Counts : List<int>, IProgress<int>
    {
        public void Report(int value) => Add(value);
    }
}
