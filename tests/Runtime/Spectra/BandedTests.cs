using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Banded matrices against the corpus, exact counts and closed forms.</summary>
public class BandedTests
{
    private const int Million = 1_000_000;

    public static TheoryData<string> Included => Narrow(Repository.EdgeCorpus, MarketMatrix.Included);

    public static TheoryData<string> SuiteSparse =>
        Narrow(Repository.SuiteSparseParent, MarketMatrix.Names(Repository.SuiteSparseParent, "suitesparse"));

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Included))]
    public void HardMatrix(string name) => Check(new MarketMatrix(Repository.EdgeCorpus, name));

    [SuiteSparseTheory]
    [MemberData(nameof(SuiteSparse))]
    public void RealMatrix(string name) => Check(new MarketMatrix(Repository.SuiteSparseParent, name));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnyScaleAndShape(int seed)
    {
        var random = new Random(seed);
        foreach (int spread in new[] { 0, 20, 60, 620, 2100 })
        {
            (int below, int above) = (random.Next(5), random.Next(5));
            Complex[,] wild = DenseFamilies.Wild(1 + random.Next(8), 1 + random.Next(8), spread, complex: false, random);
            BandedCheck.Exactly(
                Band(wild.GetLength(0), wild.GetLength(1), below, above, (i, j) => wild[i, j].Real), below, above, $"spread {spread}");
        }
    }

    // Long enough for the chase. Whole numbers make singular bands, and a tiny term on the diagonal nearly singular ones.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void SingularAndNearlySingularBands(int seed)
    {
        var random = new Random(seed);
        (int below, int above) = new[] { (1, 1), (0, 2), (2, 0), (2, 1), (1, 3), (3, 4) }[seed % 6];
        int rows = (12 * (below + above)) + 3 + random.Next(-3, 4), columns = (12 * (below + above)) + 3;
        rows = below + above > 4 ? 21 : rows;
        columns = below + above > 4 ? 19 : columns;
        double tiny = Math.ScaleB(1, -3 * seed);
        Func<int, int, double>[] entries =
        [
            (_, _) => random.Next(-1, 3),
            (i, j) => i == j ? 0 : 1 + random.Next(8),
            (i, j) => i == j ? tiny - below - above + Math.Max(0, below - i) + Math.Max(0, above - (columns - 1 - i)) : 1,
        ];
        Assert.All(entries, entry => BandedCheck.Exactly(Band(rows, columns, below, above, entry), below, above, $"seed {seed}"));
    }

    // Hadamard blocks with columns scaled from 1 down to 1/κ. Moving each row down a block makes the band lower, and 31 wide.
    [Theory]
    [InlineData(1)]
    [InlineData(1e3)]
    [InlineData(1e6)]
    [InlineData(0.99e9)]
    public void TheWidestBandUpToTheLargestConditionNumber(double kappa)
    {
        const int Block = 16, Size = 26 * Block;
        double Scale(int j) => Math.Pow(kappa, -(j * 7 % Size) / (Size - 1.0));
        int Sign(int i, int j) => int.IsEvenInteger(int.PopCount(i & j & (Block - 1))) ? 1 : -1;
        double Entry(int i, int j) => (i / Block) - 1 == j / Block ? Scale(j) * Sign(i, j) : 0;
        double[] exact = [.. Enumerable.Range(0, Size).Select(j => 4 * Scale(j)).OrderDescending()];
        BandedCheck.Run(
            Band(Size + Block, Size, 32, 0, Entry), 32, 0, "blocks", (value, index) => Assert.True(value.Contains(exact[index])));
    }

    [Fact]
    public void ABandTooWideForTheChaseTakesTheDenseRoute()
    {
        Complex[,] a = DenseFamilies.Adding(family: 2, 60, 60, new Random(0));
        Dyadic constant = a[0, 1].Real, step = a[0, 0].Real - constant;
        BandedCheck.Run(a, 59, 70, "full", (value, index) => Contract.Contains(value, index == 0 ? step + (constant * 60) : step, "σ"));
    }

    // tridiag(−1, d, 1) is normal, with σ² = d² + 4cos²(kπ/(N + 1)). For an even N the least cosine is sin(π/(2N + 2)).
    [Theory]
    [InlineData(3.0)]
    [InlineData(0.0)]
    public void TheEndsOfAMillionSkewRows(double diagonal)
    {
        double[] ones = [.. Enumerable.Repeat(1.0, Million - 1)];
        var spectrum =
            SingularSpectrum.Of(Banded.FromTridiagonal([.. ones.Select(one => -one)], [.. Enumerable.Repeat(diagonal, Million)], ones));
        double angle = Math.PI / (Million + 1);
        AssertEnd(double.Hypot(diagonal, 2 * Math.Sin(angle / 2)), spectrum.Smallest());
        AssertEnd(double.Hypot(diagonal, 2 * Math.Cos(angle)), spectrum.Largest());

        // The quadratic reduction would take hours.
        Assert.Equal((Million, Million), spectrum.Rank());
        Assert.Equal((0, 0), spectrum.Rank(tolerance: 4));
    }

    // The square of tridiag(−1, 2 + lift, −1), whose eigenvalues are lift + 4sin²(kπ/(2N + 2)).
    [Fact]
    public void TheEndsOfAMillionRowsWithFiveBands()
    {
        const double Lift = 1.0 / 128, D = 2 + Lift;
        double Entry(int i, int j) => Math.Abs(i - j) switch { 0 => (D * D) + (i is 0 or Million - 1 ? 1 : 2), 1 => -2 * D, _ => 1 };
        var spectrum =
            SingularSpectrum.Of(Banded.FromDiagonals(Million, Million, 2, 2, BandedCheck.Diagonals(Million, Million, 2, 2, Entry)));
        double low = 4 * Math.Pow(Math.Sin(Math.PI / ((2 * Million) + 2)), 2);
        AssertEnd(Math.Pow(Lift + low, 2), spectrum.Smallest());
        AssertEnd(Math.Pow(Lift + 4 - low, 2), spectrum.Largest());
    }

    // The (k + 1)×k matrix of ones has σ = 2sin(jπ/(2k + 2)).
    [Fact]
    public void LsqrsMatrixGetsTheAccuracyOfABidiagonalOne()
    {
        const int Steps = 5000;
        var spectrum =
            SingularSpectrum.Of(Banded.FromDiagonals(Steps + 1, Steps, below: 1, above: 0, [.. Enumerable.Repeat(1f, 2 * Steps)]));
        Assert.Equal(Steps, spectrum.Count);
        Assert.True(spectrum.Smallest().Contains(2 * Math.Sin(Math.PI / ((2 * Steps) + 2))));
        Widths.AssertBidiagonal(Steps, spectrum.Largest(), spectrum.Smallest(), "σ_min");
        Assert.Equal(new(1e-300, 1e-300), SingularSpectrum.Of(Banded.FromTridiagonal([0], [1e300, 1e-300], [0])).Smallest());
    }

    // The determinant of tridiag(1, 0, 2) is 0 for an odd N, and its other values are at least 1.
    [Fact]
    public void TheRankOfASingularBandComesFromTheReduction()
    {
        double[] values = BandedCheck.Diagonals(101, 101, 1, 1, (i, j) => i == j ? 0 : i > j ? 1 : 2);
        var spectrum = SingularSpectrum.Of(Banded.FromDiagonals(101, 101, 1, 1, values));
        Assert.Equal((100, 100), spectrum.Rank(tolerance: 1e-6));
        Assert.Equal([0, double.PositiveInfinity], [spectrum.Smallest().Lower, spectrum.ConditionNumber().Upper]);
    }

    // The first column is zero. Only the lower end sees that far down, and the reduction cannot tell it from the tolerance.
    [Fact]
    public void TheRankKeepsWhatTheEndsProve() =>
        Assert.Equal((2, 2), SingularSpectrum.Of(Banded.FromTridiagonal([0, 1], [0, 1, 3], [1, 1])).Rank());

    // The norm stays in the last column, and one long leaf on one lane has sums so deep that doubles would miss the width.
    [Fact]
    public void AVeryTallBandKeepsThePromisedWidth()
    {
        const int Columns = 3, Rows = 100_000;
        double[] values = new double[Rows * Columns];
        values.AsSpan(0, Columns - 1).Fill(1e-9);
        values[((Rows - Columns) * Columns) + Columns - 1] = 1;
        var options = new SpectrumOptions { Tuning = new ReductionOptions(1) { Lanes = 1, LeafRows = Rows } };
        Enclosure largest = SingularSpectrum.Of(Banded.FromDiagonals(Rows, Columns, Rows - 1, 0, values), options).Values(..1)[0];
        Assert.True(largest.Contains(1));
        Assert.InRange(largest.Width, 0, 2048 * Columns * Contract.U);
    }

    [Fact]
    public void ItReportsProgressAndCanBeCancelled()
    {
        double[] values = BandedCheck.Diagonals(300, 300, 2, 1, (i, j) => i == j ? 1e-3 : i - j);
        SingularSpectrum Spectrum(IProgress<double> progress = null, CancellationToken token = default) =>
            SingularSpectrum.Of(Banded.FromDiagonals(300, 300, 2, 1, values), progress, token);

        ProgressLog.AssertIsSupervised((progress, token) => Spectrum(progress, token));
        ProgressLog.AssertIsSupervised((progress, token) => Spectrum(token: CancellationToken.None).ConditionNumber(progress, token));
        ProgressLog.AssertIsSupervised((progress, token) => Spectrum(token: CancellationToken.None).Values(progress, token));
        ProgressLog.AssertIsSupervised((progress, token) => Spectrum(token: CancellationToken.None).Rank(1, progress, token));
    }

    [Fact]
    public void BadInputIsRefused()
    {
        static string Message(Action call) => Assert.Throws<ArgumentException>("matrix", call).Message;
        const double Bad = double.NaN;
        Assert.Contains("row 2, column 1 is", Message(() => SingularSpectrum.Of(Banded.FromTridiagonal([1, Bad], [1, 1, 1], [1, 1]))),
            StringComparison.Ordinal);
        Assert.Contains("row 1, column 2 is",
            Message(() => SingularSpectrum.Of(Banded.FromDiagonals(2, 3, 0, 1, [Bad, 1, Bad, 1, 1, Bad]))), StringComparison.Ordinal);
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of(default(Banded)));
        Assert.Throws<ArgumentException>("diagonal", () => Banded.FromTridiagonal([], [], []));
        Assert.Throws<ArgumentException>("lower", () => Banded.FromTridiagonal([0, 1], [1, 1], [1]));
        Assert.Throws<ArgumentException>("upper", () => Banded.FromTridiagonal([1], [1, 1], []));
        Assert.Throws<ArgumentException>("values", () => Banded.FromDiagonals(2, 2, 1, 0, [1, 2, 3]));
        Assert.Throws<ArgumentException>("values", () => Banded.FromDiagonals(2, 2, int.MaxValue, int.MaxValue, []));
        Assert.Throws<ArgumentException>("rows", () => Banded.FromDiagonals(0, 1, 0, 0, [1]));
        Assert.Throws<ArgumentOutOfRangeException>("below", () => Banded.FromDiagonals(1, 1, -1, 1, [1]));
    }

    // The closed forms are right to a few roundings.
    private static void AssertEnd(double expected, Enclosure end)
    {
        Assert.InRange(expected, end.Lower * (1 - (8 * Contract.U)), end.Upper * (1 + (8 * Contract.U)));
        Assert.InRange(end.Width, 0, BandedCheck.EndWidth * expected);
    }

    private static Complex[,] Band(int rows, int columns, int below, int above, Func<int, int, double> entry) =>
        DenseFamilies.Create(rows, columns, (i, j) => i - j <= below && j - i <= above ? entry(i, j) : 0);

    private static TheoryData<string> Narrow(string folder, IEnumerable<string> names) =>
        [.. names.Where(name => new MarketMatrix(folder, name) is { IsReal: true, Bands: var (below, above) } && below + above <= 32)];

    private static void Check(MarketMatrix market) =>
        BandedCheck.Run(market.Entries, market.Bands.Below, market.Bands.Above, market.Name, market.AssertHeldBy);
}
