using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Checks every tight enclosure of a bidiagonal or tridiagonal matrix against Sturm counts in exact arithmetic.</summary>
internal static class TightCheck
{
    public static SingularSpectrum Spectrum(this TestMatrix matrix, int lanes = 8) =>
        matrix.IsTridiagonal
            ? SingularSpectrum.Of(matrix.Tridiagonal, new() { Precision = Precision.Double, Tuning = new(1) { Lanes = lanes } })
            : SingularSpectrum.Of(matrix.Bidiagonal, lanes);

    public static void AtEveryWidth(TestMatrix matrix) => Run(matrix, new ExactCounts(matrix), Subjects.Widths, step: 1);

    /// <summary>Every width is checked, and containment at every <paramref name="step"/>-th rank and at the last.</summary>
    public static void Run(TestMatrix matrix, ExactCounts exact, int[] widths, int step)
    {
        int size = matrix.Size;
        Dyadic allowed = matrix.IsTridiagonal ? Widths.Tridiagonal(matrix) : 0;

        // The widths mostly agree to the last bit, and an exact count is slow.
        HashSet<(bool, int, Enclosure)> seen = [];
        void Check(bool signed, int index, Enclosure value, Enclosure largest, string what)
        {
            int rank = size - 1 - index;
            if ((rank % step == 0 || index == 0) && seen.Add((signed, rank, value)))
            {
                ExactCounts.AssertHolds(signed ? exact.Eigenvalues : exact.SingularValues, rank, value, what);
            }

            if (matrix.IsTridiagonal)
            {
                Widths.AssertAtMost(allowed, value, what);
            }
            else
            {
                Widths.AssertBidiagonal(size, largest, value, what);
            }
        }

        foreach (int lanes in widths)
        {
            string what = $"{matrix}, {lanes} lanes";
            SingularSpectrum spectrum = matrix.Spectrum(lanes);
            Enclosure[] values =
                spectrum.Values(), signed = matrix.IsTridiagonal ? Eigenvalues.Enclose(matrix.Tridiagonal, .., lanes, default) : [];
            Assert.Equal([size, size], [spectrum.Count, values.Length]);
            Assert.All(values.Index(), value => Check(signed: false, value.Index, value.Item, values[0], what));
            Assert.All(signed.Index(), value => Check(signed: true, value.Index, value.Item, default, what));

            int middle = size / 2 / step * step;
            Check(signed: false, 0, spectrum.Largest(), values[0], what);
            Check(signed: false, size - 1, spectrum.Smallest(), values[0], what);
            Check(signed: false, size - 1 - middle, spectrum.Values(^(middle + 1)..^middle)[0], values[0], what);
            AssertIsQuotient(spectrum.ConditionNumber(), values[0], values[^1], what);
        }
    }

    /// <summary>κ must meet the quotient of two checked enclosures, and be no wider than twice that, where they are normal.</summary>
    public static void AssertIsQuotient(Enclosure kappa, Enclosure largest, Enclosure smallest, string what)
    {
        Assert.True(kappa.Lower >= 1 && kappa.Lower <= kappa.Upper, $"{what}: κ is {kappa}.");
        if (double.IsNormal(smallest.Lower) && double.IsNormal(largest.Upper / smallest.Lower))
        {
            Enclosure quotient = new(Math.BitDecrement(largest.Lower / smallest.Upper), Math.BitIncrement(largest.Upper / smallest.Lower));
            bool agrees = kappa.Lower <= quotient.Upper && quotient.Lower <= kappa.Upper && kappa.Width <= 2 * quotient.Width;
            Assert.True(agrees, $"{what}: κ is {kappa}, and not {quotient}.");
        }
    }
}
