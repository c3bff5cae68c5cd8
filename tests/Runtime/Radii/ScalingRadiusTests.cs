using System.Numerics;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra;
using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The maps and bounds of docs/proofs/scaling.md.</summary>
public class ScalingRadiusTests
{
    private static readonly Band Matrix = Band.Seeded(7, 5, below: 2, above: 1);

    private static Entries Entries => new(Matrix.Rows, Matrix.Columns, Matrix.Rows, Matrix.Columns, (i, j) => Matrix.Entries[i, j]);

    [Fact]
    public void TwoMapsComposeToWhatTheyGiveOneAfterTheOther()
    {
        ValueMap last = new() { Offset = 1, Radius = 0.25, Scale = ValueMap.PowerOfTwo(3), Multiplicity = 2, AddedZeros = 1 };
        ValueMap earlier = new() { Radius = 4, Scale = new(3, 5), Multiplicity = 3, AddedZeros = 5 };
        ValueMap both = last.Then(earlier);
        Assert.Equal([3 * ((8 * 8.75) - 4), 5 * ((8 * 9.25) + 4)], [both.Lower(10).ToDouble(), both.Upper(10).ToDouble()]);
        Assert.Equal((6, 11), (both.Multiplicity, both.AddedZeros));
    }

    [Fact]
    public void AMapRoundsOutward()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            (double value, double scale) = (random.NextDouble() - 0.5, random.NextDouble());
            var map = new ValueMap { Scale = new(scale, scale) };
            (double lower, double upper) = (map.Lower(value).ToDouble(), map.Upper(value).ToDouble());
            Assert.True(lower <= (Dyadic)value * scale && (Dyadic)value * scale <= upper && upper <= Math.BitIncrement(lower));
        }
    }

    [Theory]
    [InlineData(Precision.Double, Proof.U)]
    [InlineData(Precision.Extended, 4 * 3 * Proof.U * Proof.U)]
    public void UnitColumnsAddTheRoundingOfTheirEntries(Precision precision, double ofAProduct)
    {
        var unit = ScaledMatrix.WithUnitColumns(Entries, default);
        double Radius(ITallMatrix a) => DenseReduction.Of(a, precision, new(1), default).Map.Radius.ToDouble();
        Assert.Equal(1, (Radius(unit) - Radius(new Unrounded(unit))) / (ofAProduct * Math.Sqrt(Matrix.Columns) * Proof.Slack), 1e-10);
        Assert.Equal(Math.Sqrt(Matrix.Columns), new BandMatrix(Narrow(), default).RoundedNorm);
    }

    [Fact]
    public void TheLengthOfAUnitColumnIsWithinItsScale()
    {
        var unit = ScaledMatrix.WithUnitColumns(Entries, default);
        Assert.Equal([1 - (5 * Proof.U), 1 + (5 * Proof.U)], [unit.Map.Scale.Lower.ToDouble(), unit.Map.Scale.Upper.ToDouble()]);
        for (int column = 0; column < Matrix.Columns; column++)
        {
            Dyadic squares = Enumerable.Range(0, Matrix.Rows).Select(row => unit.Entry<Doubled<Lanes1>>(row, column))
                .Aggregate((Dyadic)0, (sum, entry) => sum + ((Dyadic)entry.High.Value + entry.Low.Value).Pow(2));
            Assert.True((squares - 1).Abs() <= 2 * Proof.U * Proof.Slack);
        }
    }

    [Theory]
    [InlineData(Precision.Double, Proof.U)]
    [InlineData(Precision.Extended, 3 * Proof.U * Proof.U)]
    public void TheRemaindersOfABandCostTwoRoundings(Precision precision, double epsilon) => Proof.AssertAgrees(
        new Proof(precision).CholeskyError(Matrix.Bands) + (((2 * Matrix.Bands) + 1) * 2 * epsilon * Proof.Slack),
        BandCholesky.Create(new BandMatrix(Narrow(), default), precision, lanes: 1).Error);

    [Fact]
    public void ShrinkingMayLowerAValueByBothShifts()
    {
        ScaledMatrix shrunk = new ScaledMatrix(Entries).Shrunk(new([0, 0, 9, 0, 0, 0, 0], [0, 20, 0, 3, 0]), default);
        (double least, double most) = (shrunk.Map.Scale.Lower.ToDouble(), shrunk.Map.Scale.Upper.ToDouble());
        Assert.Equal(Math.ScaleB(least, 29), most);
        Assert.Equal(Math.ScaleB(Matrix.Entries[2, 1].Real, -29), least * shrunk.Entry<Plain<Lanes1>>(2, 1).Value.Value);
    }

    [Fact]
    public void TheLinesBoundEachValueByWhatIsLeft()
    {
        // The columns have the lengths 8, 2 and 0, and no row is shorter than the second.
        double[,] a = { { 4, 1, 0 }, { 4, -1, 0 }, { 4, 1, 0 }, { 4, -1, 0 } };
        var matrix = new ScaledMatrix(new(4, 3, 3, 2, (i, j) => a[i, j]));
        Interval[] bounds = new LineBounds(matrix.Lengths(Shifts.None, default), matrix.Map).Enclose([0, 1], default);
        Assert.Equal([0, 2 * (1 + ((4 + 4 + 3 + 3) * Proof.U))], bounds.Select(bound => bound.Upper.ToDouble()));
    }

    [Fact]
    public void TheModuliOfUnitColumnsAreOffByFourRoundings()
    {
        Complex[,] a = DenseFamilies.Create(2, 2, (i, j) => j < i ? 0 : 3 + i);
        Assert.Equal(4, BidiagonalPart.Find(new(2, 2, 1, 1, (i, j) => a[i, j]), unitColumns: true).EntryRoundings);
    }

    private static ScaledMatrix Narrow() => ScaledMatrix.WithUnitColumns(Entries with { Below = 2, Above = 1 }, default);

    /// <summary>The same entries, claimed to be exact.</summary>
    private sealed class Unrounded(ITallMatrix a) : ITallMatrix
    {
        public int Rows => a.Rows;

        public int Columns => a.Columns;

        public ValueMap Map => a.Map;

        public double RoundedNorm => 0;

        public void CopyRows<T>(int firstRow, Block<T> destination)
            where T : unmanaged, IReals<T, T> => a.CopyRows(firstRow, destination);
    }
}
