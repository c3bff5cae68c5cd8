using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Spectra;

/// <summary>Bands that are long enough for the search in windows, and for the rank in linear time.</summary>
public class LongBandTests
{
    private const int Size = 20_000;

    public static TheoryData<int> Widths => [.. Subjects.Widths];

    // Blocks c·[3 4; 4 −3] have the values 5c. The extreme ones are far from the first window, and from each other.
    [Theory]
    [MemberData(nameof(Widths))]
    public void AnEndIsFoundWhereverItsVectorLies(int lanes)
    {
        foreach ((int weak, int strong) in ((int, int)[])[(0, (Size / 2) - 1), (7777, 12), (5000, 5001)])
        {
            double Scale(int block) => block == weak ? 0.5 : block == strong ? 2 : 1 + (block * 7919 % 1024 / 2048.0);
            double Entry(int i, int j) => i / 2 != j / 2 ? 0 : Scale(i / 2) * (i == j ? 3 : i % 2 == 0 ? 4 : -4);
            AssertEnds(Of(Entry, lanes), 2.5, 10, error: 0);
        }
    }

    // The values of tridiag(1, 3, 1) with every other row negated are 3 + 2·cos(kπ/(N + 1)).
    [Theory]
    [MemberData(nameof(Widths))]
    public void AnEndIsFoundIfItsVectorIsSpreadOut(int lanes)
    {
        double reach = 2 * double.CosPi(1.0 / (Size + 1));
        AssertEnds(Of((i, j) => (i % 2 == 0 ? 1 : -1) * (i == j ? 3 : 1), lanes), 3 - reach, 3 + reach, error: 1e-15);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void TheRankCountsTheValuesAboveAnyTolerance(int lanes)
    {
        // Blocks [2 2; 1 1] have the values √10 and 0.
        SingularSpectrum blocks = Of((i, j) => i / 2 == j / 2 ? 2 - (i % 2) : 0, lanes);
        Assert.Equal([(Size / 2, Size / 2), (Size / 2, Size / 2), (0, 0)], [blocks.Rank(), blocks.Rank(3.16227), blocks.Rank(3.16228)]);

        // A path's Laplacian with every other row negated has the values 4·sin²(kπ/2N), from k = 0.
        SingularSpectrum path = Of((i, j) => (i % 2 == 0 ? 1 : -1) * (i != j ? -1 : i is 0 or Size - 1 ? 1 : 2), lanes);
        Assert.Equal((Size - 1, Size - 1), path.Rank());
        Assert.Equal((Size - 1, Size), path.Rank(0));
        foreach (int k in (int[])[1, 100, Size / 3, Size / 2, Size - 5])
        {
            double value = 4 * Math.Pow(double.SinPi(k / (2.0 * Size)), 2);
            Assert.Equal((Size - k, Size - k), path.Rank(value * (1 - 1e-10)));
            Assert.Equal((Size - k - 1, Size - k - 1), path.Rank(value * (1 + 1e-10)));
        }
    }

    private static SingularSpectrum Of(Func<int, int, double> entry, int lanes) => SingularSpectrum.Of(
        Banded.FromDiagonals(Size, Size, 1, 1, BandedCheck.Diagonals(Size, Size, 1, 1, entry)),
        new SpectrumOptions { Tuning = new(1) { Lanes = lanes } });

    private static void AssertEnds(SingularSpectrum spectrum, double smallest, double largest, double error) =>
        Assert.All([(End: spectrum.Smallest(), Value: smallest), (End: spectrum.Largest(), Value: largest)], pair =>
        {
            Assert.InRange(pair.Value, pair.End.Lower - error, pair.End.Upper + error);
            Assert.InRange(pair.End.Width, 0, pair.Value * BandedCheck.EndWidth);
        });
}
