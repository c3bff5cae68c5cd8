using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Tight enclosures of the corpus's bidiagonal and tridiagonal matrices.</summary>
public class TightCorpusTests
{
    // A long matrix has this many of its values counted, in so many bits: enough for BᵀB with σ_min near 1e−400.
    private const int CountedValues = 24;
    private const int Bits = 3200;

    public static TheoryData<string> Edge => CorpusMatrix.Names(Repository.EdgeCorpus);

    public static TheoryData<string> StCollection => CorpusMatrix.Names(Repository.StCollection);

    public static TheoryData<string> Market =>
        [.. MarketMatrix.Included.Where(name => new MarketMatrix(Repository.EdgeCorpus, name).AsBands() is not null)];

    [Theory]
    [MemberData(nameof(Edge))]
    public void HardMatrix(string name) => Check(new CorpusMatrix(Repository.EdgeCorpus, name));

    [StCollectionTheory]
    [MemberData(nameof(StCollection))]
    public void RealMatrix(string name) => Check(new CorpusMatrix(Repository.StCollection, name));

    [Theory]
    [MemberData(nameof(Market))]
    public void ReportedMatrix(string name)
    {
        var market = new MarketMatrix(Repository.EdgeCorpus, name);
        TightCheck.AtEveryWidth(market.AsBands());
        Assert.All(market.AsBands().Spectrum().Values().Index(), value => market.AssertHeldBy(value.Item, value.Index));
    }

    private static void Check(CorpusMatrix corpus)
    {
        TestMatrix matrix = corpus.Matrix;
        int lanes = LaneWidth.Widest, step = Math.Max(1, matrix.Size / CountedValues);
        TightCheck.Run(matrix, new ExactCounts(matrix, step > 1 ? Bits : null), [lanes], step);

        SingularSpectrum spectrum = matrix.Spectrum(lanes);
        if (corpus.Status == "singular")
        {
            Assert.Equal(new(0, 0), spectrum.Smallest());
            Assert.Equal(new(double.PositiveInfinity, double.PositiveInfinity), spectrum.ConditionNumber());
        }
        else if (corpus.Status == "regular")
        {
            Contract.Contains(spectrum.Smallest(), corpus.Smallest, "σ_min");
            Contract.Contains(spectrum.Largest(), corpus.Largest, "σ_max");
            Contract.Contains(spectrum.ConditionNumber(), corpus.Largest.Divide(corpus.Smallest), "κ");
            Assert.All(spectrum.Values().Zip(corpus.SingularValues ?? []), pair => Contract.Contains(pair.First, pair.Second, "σ"));
        }
    }
}
