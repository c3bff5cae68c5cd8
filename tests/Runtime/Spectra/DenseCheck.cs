using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Checks the enclosures of a dense matrix, in every precision, for their widths and against a reference.</summary>
internal static class DenseCheck
{
    public static readonly Precision[] Precisions = Enum.GetValues<Precision>();

    /// <summary>Every vector width, with panels and leaves from so small a size that exact arithmetic can follow them.</summary>
    public static readonly ReductionOptions[] Small =
    [
        new(1),
        .. Subjects.Widths.Select(lanes => new ReductionOptions(1) { Lanes = lanes, PanelsFrom = (16, 0), LeafRows = 1, SmallUpTo = 0 }),
    ];

    public static SingularSpectrum Spectrum(this Complex[,] a, Precision precision, ReductionOptions options, bool byRows = true)
    {
        (int rows, int columns) = (a.GetLength(0), a.GetLength(1));
        Complex[] values =
            [.. Enumerable.Range(0, a.Length).Select(at => byRows ? a[at / columns, at % columns] : a[at % rows, at / rows])];
        double[] reals = Array.ConvertAll(values, value => value.Real);
        Dense view = (values.All(value => value.Imaginary == 0), byRows) switch
        {
            (true, true) => Dense.FromRows(rows, columns, reals),
            (true, false) => Dense.FromColumns(rows, columns, reals),
            (false, true) => Dense.FromRows(rows, columns, values),
            (false, false) => Dense.FromColumns(rows, columns, values),
        };
        return SingularSpectrum.Of(view, new SpectrumOptions { Precision = precision, Tuning = options });
    }

    /// <summary>Against counts in exact arithmetic.</summary>
    public static void Exactly(Complex[,] a, string name)
    {
        var exact = new ExactGram(a);
        Run(a, Small, name, (value, index) => ExactCounts.AssertHolds(exact.SingularValues, exact.Count - 1 - index, value, name));
    }

    /// <summary>Against values that are known to within <paramref name="error"/>, in any order; those that are missing are 0.</summary>
    public static void Against(Complex[,] a, IEnumerable<Dyadic> known, Dyadic error, string name)
    {
        Dyadic[] values = [.. known.OrderDescending(Comparer<Dyadic>.Create((left, right) => (left - right).Sign))];
        Run(a, [new(1)], name, (value, index) =>
        {
            Dyadic exact = values.ElementAtOrDefault(index);
            Assert.True(value.Lower <= exact + error && exact - error <= value.Upper, $"{name}: {value} misses value {index}, {exact}.");
        });
    }

    public static Enclosure Intersect(Enclosure x, Enclosure y) => new(Math.Max(x.Lower, y.Lower), Math.Min(x.Upper, y.Upper));

    /// <summary>It is enough that the tightest of all the ends hold each value.</summary>
    public static void Run(Complex[,] a, ReductionOptions[] options, string name, Action<Enclosure, int> assertHolds)
    {
        int count = Math.Min(a.GetLength(0), a.GetLength(1));
        Enclosure[] tightest = [.. Enumerable.Repeat(new Enclosure(0, double.PositiveInfinity), count)];
        foreach (Precision precision in Precisions)
        {
            Dyadic absolute = Widths.Dense(a, precision);
            foreach ((int index, ReductionOptions option) in options.Index())
            {
                string what = $"{name}, {precision}, options {index}";
                SingularSpectrum spectrum = a.Spectrum(precision, option, byRows: index % 2 == 0);
                Enclosure[] values = spectrum.Values();
                Assert.Equal([count, count], [spectrum.Count, values.Length]);
                Assert.All(values, value => Widths.AssertDense(absolute, count, value, what));
                TightCheck.AssertIsQuotient(spectrum.ConditionNumber(), values[0], values[^1], what);
                tightest = [.. tightest.Zip(values, Intersect)];
            }
        }

        Assert.All(tightest, assertHolds);
    }
}
