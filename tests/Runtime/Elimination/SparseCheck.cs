using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Elimination;

/// <summary>The promises for the two ends of a sparse matrix.</summary>
internal static class SparseCheck
{
    /// <summary>No dense copy is made, however small the matrix is.</summary>
    public static SpectrumOptions Forced(int? lanes = null, bool normalise = false) =>
        new() { NormalizeColumns = normalise, Tuning = new(1) { SparseAsDenseUpTo = 0, Lanes = lanes ?? LaneWidth.Widest } };

    public static SingularSpectrum Spectrum(this Triplets a, int? lanes = null) => SingularSpectrum.Of(a.View, Forced(lanes));

    /// <summary>Asserts that each end holds a value that is known to within an error, and has its promised width.</summary>
    public static void AssertEnds(
        SingularSpectrum found, Dyadic smallest, Dyadic largest, Dyadic error, string name, bool hasPenalties = false)
    {
        Dyadic width = hasPenalties || largest <= smallest * 1e8 ? smallest * 1e-9
            : largest <= smallest * 1e11 ? smallest * 1e-4
            : largest * 1e-12;
        AssertEnd(found.Smallest(), smallest, error, width, $"{name}, σ_min");
        AssertEnd(found.Largest(), largest, error + largest.ScaleB(hasPenalties ? -50 : -95), largest * 1e-9, $"{name}, σ_max");
    }

    private static void AssertEnd(Enclosure end, Dyadic value, Dyadic error, Dyadic width, string name)
    {
        bool overflows = double.IsInfinity(end.Upper) && value + width >= double.MaxValue;
        Assert.True(end.Lower <= value + error && (overflows || value - error <= end.Upper), $"{name}: {end} misses {value.ToDouble()}.");
        Assert.True(overflows || end.Width <= width + (2 * double.Epsilon), $"{name}: {end} is too wide.");
    }
}
