using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Checks the enclosures of a banded matrix, at every vector width, for their widths and against a reference.</summary>
internal static class BandedCheck
{
    public const double EndWidth = 1e-9;
    public const double MaxKappa = 1e9;

    /// <summary>SciPy's storage, with NaN in every place that lies outside the matrix.</summary>
    public static double[] Diagonals(int rows, int columns, int below, int above, Func<int, int, double> entry) =>
        [.. Enumerable.Range(0, (below + above + 1) * columns)
            .Select(at => (Row: (at / columns) - above + (at % columns), Column: at % columns))
            .Select(place => place.Row >= 0 && place.Row < rows ? entry(place.Row, place.Column) : double.NaN)];

    public static void Exactly(Complex[,] a, int below, int above, string name)
    {
        var exact = new ExactGram(a);
        Run(a, below, above, name, (value, index) => ExactCounts.AssertHolds(exact.SingularValues, exact.Count - 1 - index, value, name));
    }

    public static void Run(Complex[,] a, int below, int above, string name, Action<Enclosure, int> assertHolds)
    {
        (int rows, int columns) = (a.GetLength(0), a.GetLength(1));
        int count = Math.Min(rows, columns);
        double[] diagonals = Diagonals(rows, columns, below, above, (i, j) => a[i, j].Real);
        Dyadic absolute = Widths.Dense(a, Precision.Double);
        Enclosure[] tightest = [.. Enumerable.Repeat(new Enclosure(0, double.PositiveInfinity), count)];
        foreach (int lanes in Subjects.Widths)
        {
            string what = $"{name}, {lanes} lanes";
            var view = Banded.FromDiagonals(rows, columns, below, above, diagonals);
            var spectrum = SingularSpectrum.Of(view, new SpectrumOptions { Tuning = new ReductionOptions(1) { Lanes = lanes } });
            (Enclosure smallest, Enclosure largest, Enclosure kappa) =
                (spectrum.Smallest(), spectrum.Largest(), spectrum.ConditionNumber());
            Enclosure[] values = spectrum.Values();
            Assert.Equal([count, count], [spectrum.Count, values.Length]);
            Assert.All(values, value => Widths.AssertDense(absolute, count, value, what));
            TightCheck.AssertIsQuotient(kappa, largest, smallest, what);
            if (kappa.Lower <= MaxKappa && below + above <= 32)
            {
                Assert.All([smallest, largest, kappa], end => Widths.AssertAtMost((Dyadic)end.Lower * EndWidth, end, what));
                Assert.True(double.IsFinite(kappa.Upper), what);
            }

            tightest = [.. tightest.Zip(values, DenseCheck.Intersect)];
            tightest[0] = DenseCheck.Intersect(tightest[0], largest);
            tightest[^1] = DenseCheck.Intersect(tightest[^1], smallest);
        }

        Assert.All(tightest, assertHolds);
    }
}
