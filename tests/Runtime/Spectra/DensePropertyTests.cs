using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Dense matrices against the corpus, exact counts and closed forms.</summary>
public class DensePropertyTests
{
    public static TheoryData<string> Included => [.. MarketMatrix.Included];

    public static TheoryData<string> SuiteSparse => [.. MarketMatrix.Names(Repository.SuiteSparseParent, "suitesparse")];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Included))]
    public void HardMatrix(string name) => Check(new MarketMatrix(Repository.EdgeCorpus, name), DenseCheck.Small);

    [SuiteSparseTheory]
    [MemberData(nameof(SuiteSparse))]
    public void RealMatrix(string name) => Check(new MarketMatrix(Repository.SuiteSparseParent, name), [new(1)]);

    // Both sides of the vectors, of four lines, of one and two panels, of a tall shape, and of one, two and three levels of leaves.
    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(4, 5)]
    [InlineData(7, 7)]
    [InlineData(9, 8)]
    [InlineData(15, 9)]
    [InlineData(9, 16)]
    [InlineData(15, 15)]
    [InlineData(16, 16)]
    [InlineData(17, 17)]
    [InlineData(31, 19)]
    [InlineData(32, 32)]
    [InlineData(49, 33)]
    [InlineData(1, 47)]
    [InlineData(49, 1)]
    [InlineData(48, 3)]
    [InlineData(3, 49)]
    [InlineData(273, 17)]
    [InlineData(1024, 2)]
    [InlineData(1025, 5)]
    public void ErrorsThatAddUp(int rows, int columns)
    {
        var random = new Random(rows + columns);
        for (int family = 0; family < 4; family++)
        {
            DenseCheck.Exactly(DenseFamilies.Adding(family, rows, columns, random), $"family {family}");
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnyScaleWithZeroRowsAndColumns(int seed)
    {
        var random = new Random(seed);
        foreach (int spread in new[] { 0, 60, 620, 1100, 2100 })
        {
            DenseCheck.Exactly(
                DenseFamilies.Wild(1 + random.Next(7), 1 + random.Next(7), spread, complex: false, random), $"spread {spread}");
            DenseCheck.Exactly(
                DenseFamilies.Wild(1 + random.Next(4), 1 + random.Next(60), spread, complex: true, random), $"complex, spread {spread}");
        }
    }

    // Both sides of a strip of rows, of the switch to panels, of a group of panels, and of a long leaf.
    [Theory]
    [InlineData(11, 13, 11, 13)]
    [InlineData(13, 17, 13, 17)]
    [InlineData(14, 16, 14, 16)]
    [InlineData(16, 16, 15, 17)]
    [InlineData(20, 17, 13, 21)]
    [InlineData(40, 38, 5, 19)]
    [InlineData(29, 53, 8, 12)]
    public void AKroneckerProduct(int outerRows, int innerRows, int outerColumns, int innerColumns)
    {
        var random = new Random(outerRows);
        Complex[,] outer =
            DenseFamilies.Short(outerRows, outerColumns, random), inner = DenseFamilies.Short(innerRows, innerColumns, random);
        Dyadic[] outerValues = new ExactGram(outer).Values(), innerValues = new ExactGram(inner).Values();
        IEnumerable<Dyadic> products = outerValues.SelectMany(x => innerValues.Select(y => x * y));
        DenseCheck.Against(DenseFamilies.Kronecker(outer, inner), products, error: new Dyadic(1, -110), "Kronecker product");
    }

    // Both sides of half a panel, of one and two, and of a leaf. A first entry that is tiny or 0 gives a reflector no direction.
    [Theory]
    [InlineData(3, 3, 1)]
    [InlineData(9, 7, 0)]
    [InlineData(16, 16, 1e-170)]
    [InlineData(17, 17, 1e-130)]
    [InlineData(23, 26, 1)]
    [InlineData(90, 17, 1)]
    public void AComplexMatrix(int rows, int columns, double corner)
    {
        var random = new Random(rows);
        Complex Entry(int i, int j) => new Complex(random.Next(-99, 100), random.Next(-99, 100)) * (i + j == 0 ? corner : 1);
        DenseCheck.Exactly(DenseFamilies.Create(rows, columns, Entry), "complex");
    }

    // The values of a circulant matrix are the moduli of its symbol, here 3i + z at the roots of unity. Two shuffles hide its zeros.
    [Theory]
    [InlineData(200)]
    [InlineData(264)]
    public void AComplexCirculantMatrix(int size)
    {
        static Complex Coefficient(int k) => k == 0 ? new Complex(0, 3) : k == 1 ? Complex.One : Complex.Zero;
        Complex[,] a = DenseFamilies.Create(size, size, (i, j) => Coefficient(((7 * i) + (13 * j)) % size));
        IEnumerable<Dyadic> moduli = Enumerable.Range(0, size).Select(k => (Dyadic)Math.Sqrt(10 + (6 * double.SinPi(2.0 * k / size))));
        DenseCheck.Against(a, moduli, error: new Dyadic(1, -49), "circulant");
    }

    [Theory]
    [InlineData(223)]
    [InlineData(225)]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(272)]
    [InlineData(273)]
    [InlineData(530)]
    public void AConstantWithASmallDiagonal(int size)
    {
        Complex[,] a = DenseFamilies.Adding(family: 2, size, size, new Random(0));
        Dyadic constant = a[0, 1].Real, step = a[0, 0].Real - constant;
        DenseCheck.Against(a, Enumerable.Repeat(step, size - 1).Append(step + (constant * size)), error: 0, "constant");
    }

    // Each of 20 orthogonal rows occurs 50,176 = 224² times.
    [Fact]
    public void AMillionRepeatedRows()
    {
        const int Columns = 20, Root = 224;
        double[] values = new double[Root * Root * Columns * Columns];
        for (int at = 0; at < values.Length; at++)
        {
            values[at] = at / Columns % Columns == at % Columns ? 0.3 : 0.1;
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Enclosure[] found = SingularSpectrum.Of(Dense.FromRows(values.Length / Columns, Columns, values)).Values();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);

        Dyadic step = (Dyadic)0.3 - 0.1;
        Assert.All(found, (value, index) => Contract.Contains(value, (index == 0 ? step + ((Dyadic)0.1 * Columns) : step) * Root, "σ"));
        Assert.All(found, value => Assert.InRange(value.Width, 0, 2048 * Columns * Contract.U * Math.Sqrt(values.Length * 0.014)));
    }

    // Its norm stays in the last row and column, and every reflector is charged for all of it.
    [Fact]
    public void AComplexMatrixThatDoublesCannotServeStillKeepsThePromise()
    {
        const int Size = 250;
        Complex[,] a =
            DenseFamilies.Create(
                Size, Size, (i, j) => i + j == (2 * Size) - 2 ? new Complex(0, 1e9) : i < Size - 1 && j < Size - 1 ? 1 : 0);
        DenseCheck.Against(a, [1e9, Size - 1], error: 0, "last entry");
        Assert.InRange(a.Spectrum(Precision.Double, new(1)).Smallest().Upper, 0, 1e-15);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ABidiagonalMatrixKeepsItsAccuracy(int seed)
    {
        var random = new Random(seed);
        foreach ((int rows, int columns) in new[] { (4, 4), (5, 4), (4, 5), (7, 3), (3, 7), (1, 2), (2, 1), (1, 1) })
        {
            int band = (seed % 3) - 1, spread = seed < 6 ? 100 : 2100;
            Complex[,] wild = DenseFamilies.Wild(rows, columns, spread, complex: seed % 2 == 0, random);
            Complex[,] a = DenseFamilies.Create(rows, columns, (i, j) => j == i || j == i + band ? wild[i, j] : 0);
            var exact = new ExactGram(a);
            SingularSpectrum spectrum = SingularSpectrum.Of(a);
            Assert.Equal(exact.Count, spectrum.Count);
            foreach ((int index, Enclosure value) in spectrum.Values().Index())
            {
                ExactCounts.AssertHolds(exact.SingularValues, exact.Count - 1 - index, value, $"{rows}×{columns}");
                Widths.AssertBidiagonal(exact.Count, spectrum.Largest(), value, $"{rows}×{columns}");
            }

            Assert.InRange(exact.Count - exact.SingularValues(0).NotAbove, spectrum.Rank(0).AtLeast, spectrum.Rank(0).AtMost);
        }
    }

    private static void Check(MarketMatrix market, ReductionOptions[] options) =>
        DenseCheck.Run(market.Entries, options, market.Name, market.AssertHeldBy);
}
