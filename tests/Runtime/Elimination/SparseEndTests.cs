using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Elimination;

public class SparseEndTests
{
    /// <summary>The closed forms are evaluated in doubles, and none is above 8.</summary>
    private const double ClosedFormError = 1e-14;

    private static readonly int[] Sides = [100, 100];
    private static readonly Triplets Grid = Triplets.Poisson(Sides);
    private static readonly double[] Values = Triplets.PoissonValues(Sides);

    public static TheoryData<string> Included => [.. MarketMatrix.Included];

    public static TheoryData<string> SuiteSparse => [.. MarketMatrix.Names(Repository.SuiteSparseParent, "suitesparse").DefaultIfEmpty("")];

    [Theory]
    [MemberData(nameof(Included))]
    public void TheCorpus(string name) => CheckCorpus(new(Repository.EdgeCorpus, name));

    [SuiteSparseTheory]
    [MemberData(nameof(SuiteSparse))]
    public void TheSuiteSparseMatrices(string name) => CheckCorpus(new(Repository.SuiteSparseParent, name));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5)]
    [InlineData(2, 2)]
    [InlineData(7, 7)]
    [InlineData(12, 5)]
    [InlineData(9, 14)]
    public void SeededMatricesAtEveryWidth(int rows, int columns)
    {
        for (int seed = 0; seed < RealFamilies.Seeds; seed++)
        {
            var random = new Random((100 * seed) + rows);
            foreach ((string name, double[][] a) in RealFamilies.All(rows, columns, random).Concat(Symmetric(rows, random)))
            {
                var exact = new PreciseSvd(Precise.Of(a));
                SingularSpectrum found = Triplets.Of(a).Spectrum(Subjects.Widths[random.Next(Subjects.Widths.Length)]);
                SparseCheck.AssertEnds(found, exact.Values[^1], exact.Values[0], exact.Norm.ScaleB(-140), $"seed {seed}, {name}");
            }
        }
    }

    // About one in 300 of these has tiny columns beside others that only rounding keeps apart.
    [Fact]
    public void TheSearchEndsOverSixHundredDecades()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            double[][] a = RealFamilies.Create(11, 5, (_, _) => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1000, 1000)));
            SingularSpectrum found = Triplets.Of(a).Spectrum();
            Assert.InRange(found.Smallest().Width, 0, (1e-4 * found.Smallest().Lower) + (1e-12 * found.Largest().Lower));
        }
    }

    // The rounding of AᵀA can lift the value of the first block above that of the second, which is known far better.
    [Fact]
    public void AValueThatDoublesHideBehindATinyRow()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++)
        {
            Triplets block = Triplets.Of(RealFamilies.WithValues(2, 2, random, k => k == 0 ? 1 : 2e-11));
            SparseCheck.AssertEnds(block.Beside(Triplets.Of([[5e-11]])).Spectrum(), 2e-11, 1, 1e-15, $"trial {trial}");
        }
    }

    [Fact]
    public void AShuffledGrid()
    {
        Check(Grid.Shuffled(together: true), Values);
        Check(Grid.Shuffled(together: false), Values);
    }

    [Fact]
    public void ACube() => Check(Triplets.Poisson([22, 22, 22]), Triplets.PoissonValues([22, 22, 22]));

    [Fact]
    public void ANegatedGrid() => Check(Grid.Map((_, _, value) => -value), Values);

    [Theory]
    [InlineData(1.0 / 256)]
    [InlineData(3.125)]
    [InlineData(4)]
    [InlineData(6.5)]
    public void AGridThatIsShiftedToBeIndefinite(double shift) => Check(Shifted(Grid, shift), Values.Select(value => value - shift));

    // The shift is a multiple of 2^−50, so that the diagonal stays exact.
    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-10)]
    [InlineData(-1e-7)]
    public void AGridThatIsShiftedToBeNearlySingular(double left)
    {
        double shift = Math.ScaleB(Math.Round(Math.ScaleB(Values.Min() - left, 50)), -50);
        SparseCheck.AssertEnds(Shifted(Grid, shift).Spectrum(), Math.Abs(Values.Min() - shift), Values.Max() - shift, ClosedFormError, "");
    }

    [Theory]
    [InlineData(2500, 4, 0)]
    [InlineData(20_000, 1, -2)]
    [InlineData(100, 100, -1e6)]
    public void AClusterAtTheBottom(int length, int width, double shift) =>
        Check(Shifted(Triplets.Poisson([length, width]), shift), Triplets.PoissonValues([length, width]).Select(value => value - shift));

    [Theory]
    [InlineData(0)]
    [InlineData(1.0 / (1L << 33))]
    [InlineData(1.0 / (1L << 22))]
    public void TwoPartsThatAreEqualOrNearlySo(double shift) =>
        Check(Grid.Beside(Shifted(Grid, shift)).Shuffled(together: true), Values.Concat(Values.Select(value => value - shift)));

    [Fact]
    public void ASingularGrid()
    {
        Triplets free = Triplets.Poisson(Sides, isFree: true);
        double[] ends = [0, 8 * Math.Pow(Math.Cos(Math.PI / 200), 2)];
        foreach (Triplets a in new[] { free, free.Shuffled(together: false) })
        {
            Assert.Equal((9999, 9999), Check(a, ends).Rank());
        }

        Assert.Equal((19_998, 19_999), Check(free.Beside(free), ends).Rank());
    }

    [Fact]
    public void ARectangularGrid()
    {
        Check(Triplets.Gradient(100), Values.Select(Math.Sqrt));
        Check(Triplets.Gradient(100).Transposed().Shuffled(together: false), Values.Select(Math.Sqrt));
    }

    // Pinning the outer ring leaves the inner grid, up to 1e−30.
    [Fact]
    public void PenaltiesOnTheDiagonal()
    {
        static bool IsOuter(int point) => point % 102 is 0 or 101 || point / 102 is 0 or 101;
        Triplets a = Triplets.Poisson([102, 102]).Map((i, j, value) => i == j && IsOuter(i) ? 1e30 : value);
        SparseCheck.AssertEnds(a.Spectrum(), Values.Min(), 1e30, 1e-17, "penalties", hasPenalties: true);
        Assert.InRange(a.Spectrum().ConditionNumber().Width / (1e30 / Values.Min()), 0, 1e-9);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(-1000)]
    public void AScaledGrid(int bits)
    {
        Dyadic Scaled(double value) => ((Dyadic)value).ScaleB(bits);
        SingularSpectrum found = Grid.Map((_, _, value) => Math.ScaleB(value, bits)).Spectrum();
        SparseCheck.AssertEnds(found, Scaled(Values.Min()), Scaled(Values.Max()), Scaled(ClosedFormError), "scaled");
    }

    // A star with n leaves and a diagonal of 1000 has the eigenvalues 1000 ± √n. Its hub is a dense row, and its tree is flat.
    [Fact]
    public void AStar()
    {
        const int Leaves = 250_000;
        Triplets a = new(Leaves + 1, Leaves + 1,
            [(0, 0, 1000), .. Enumerable.Range(1, Leaves).SelectMany(i => new[] { (i, i, 1000.0), (0, i, 1), (i, 0, 1) })]);
        SparseCheck.AssertEnds(a.Spectrum(), 500, 1500, 0, "star");
    }

    // The Laplacian of a star has the eigenvalues 0, 1 and n. Its square is dense, so it has to be factored as it is.
    [Theory]
    [InlineData(0)]
    [InlineData(1.0 / (1L << 36))]
    public void ASingularLaplacianWithAHub(double shift)
    {
        const int Size = 20_000;
        Triplets a = new(Size, Size,
            [(0, 0, Size - 1), .. Enumerable.Range(1, Size - 1).SelectMany(i => new[] { (i, i, 1.0), (0, i, -1), (i, 0, -1) })]);
        SparseCheck.AssertEnds(Shifted(a, shift).Spectrum(), shift, Size - shift, 0, "star");
    }

    [Fact]
    public void UnitColumns()
    {
        Triplets a = Triplets.Gradient(20).Map((_, j, value) => value * Math.Pow(10, j % 200));
        double[] values = Triplets.PoissonValues([20, 20]);
        SingularSpectrum found = SingularSpectrum.Of(a.View, SparseCheck.Forced(normalise: true));
        SparseCheck.AssertEnds(found, Math.Sqrt(values.Min()) / 2, Math.Sqrt(values.Max()) / 2, ClosedFormError, "unit columns");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AWideBandTakesThisRoute(bool isSymmetric)
    {
        double[] bands = new double[201 * Grid.Columns];
        Array.ForEach(Grid.Entries,
            e => bands[((100 + e.Row - e.Column) * Grid.Columns) + e.Column] = isSymmetric || e.Row % 3 > 0 ? e.Value : -e.Value);
        SingularSpectrum found = SingularSpectrum.Of(Banded.FromDiagonals(Grid.Rows, Grid.Columns, 100, 100, bands));
        SparseCheck.AssertEnds(found, Values.Min(), Values.Max(), ClosedFormError, "band");
    }

    private static Triplets Shifted(Triplets a, double shift) => a.Map((i, j, value) => i == j ? value - shift : value);

    private static SingularSpectrum Check(Triplets a, IEnumerable<double> values)
    {
        SingularSpectrum found = a.Spectrum();
        (double smallest, double largest) = (values.Min(Math.Abs), values.Max(Math.Abs));
        SparseCheck.AssertEnds(found, smallest, largest, ClosedFormError * Math.Max(1, largest / 8), "grid");
        return found;
    }

    /// <summary>Definite, barely definite, singular, barely indefinite and indefinite ones, also with a near multiple.</summary>
    private static IEnumerable<(string, double[][])> Symmetric(int size, Random random) =>
        from lowest in new[] { 0.1, 1e-7, 1e-10, 1e-14, 0, -1e-14, -1e-7, -2 }
        from next in new[] { 0.5, lowest * (1 + 1e-7) }
        select ($"symmetric, {lowest}, {next}", RealFamilies.WithEigenvalues(size, random, k => k == 0 ? lowest : k == 1 ? next : 1));

    private static void CheckCorpus(MarketMatrix matrix)
    {
        // The real part of a complex matrix has no reference.
        if (matrix.IsReal)
        {
            Triplets a = Triplets.Of(RealFamilies.Create(matrix.Rows, matrix.Columns, (i, j) => matrix.Entries[i, j].Real));
            (Dyadic smallest, Dyadic largest) = (matrix.SingularValues[^1], matrix.SingularValues[0]);
            foreach (SingularSpectrum found in new[] { a.Spectrum(), SingularSpectrum.Of(a.View) })
            {
                SparseCheck.AssertEnds(found, smallest, largest, smallest.ScaleB(-95) + largest.ScaleB(-270), matrix.Name);
            }

            Assert.All(SingularSpectrum.Of(a.View).Values(), matrix.AssertHeldBy);
        }
    }
}
