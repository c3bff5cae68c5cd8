using System.Diagnostics;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>Shows that time and memory grow linearly with the length of a bidiagonal or banded matrix.</summary>
internal static class GrowthRace
{
    private const int ManyBands = 32;

    private static readonly int[] Sizes = [100_000, 1_000_000, 10_000_000];

    public static void Run()
    {
        (string Name, Func<int, Action?> Prepare)[] rows =
        [
            ("κ, bidiagonal, dominant", size => OfBidiagonal(SolverFamily.Dominant, size)),
            ("κ, bidiagonal, coupled", size => OfBidiagonal(SolverFamily.Coupled, size)),
            .. ((int[])[2, 4, ManyBands]).SelectMany(bands => ((string, Func<int, Action?>)[])
            [
                ($"κ near 3, w = {bands}", size => OfBand(size, bands, weakest: 1, spectrum => spectrum.ConditionNumber())),
                ($"κ near 1e6, w = {bands}", size => OfBand(size, bands, weakest: 1e-6, spectrum => spectrum.ConditionNumber())),
                ($"Rank, κ near 1e20, w = {bands}", size => OfBand(size, bands, weakest: 1e-20, spectrum =>
                    Agreement.Require(spectrum.Rank() == (size - 1, size - 1)))),
            ]),
        ];
        Markdown.Table(
            "Growth",
            ["Nanoseconds per row (peak bytes per row)", .. Sizes.Select(size => $"N = {size:N0}")],
            rows.Select(row => (string[])[row.Name, .. Sizes.Select(size => Cell(row.Prepare(size), size))]));
    }

    private static Action OfBidiagonal(SolverFamily family, int size)
    {
        (double[] d, double[] e) = family.Entries(size);
        return () => SingularSpectrum.Of(Bidiagonal.FromEntries(d, e)).ConditionNumber();
    }

    /// <summary>The diagonal outweighs the random entries beside it, and one weak column sets κ.</summary>
    private static Action? OfBand(int size, int bands, double weakest, Action<SingularSpectrum> query)
    {
        // It would take minutes.
        if (bands == ManyBands && size > Sizes[0])
        {
            return null;
        }

        double[] values = BandedRace.Diagonals(size, bands, lift: bands);
        for (int diagonal = 0; diagonal <= bands; diagonal++)
        {
            values[(diagonal * size) + (size / 3)] *= weakest;
        }

        return () => query(SingularSpectrum.Of(Banded.FromDiagonals(size, size, bands / 2, bands / 2, values)));
    }

    private static string Cell(Action? call, int size)
    {
        if (call is null)
        {
            return "–";
        }

        // The first call runs the JIT, and is left out where that would show.
        (size == Sizes[0] ? call : null)?.Invoke();
        TimeSpan time = default;
        double megabytes = Race.PeakMegabytes(() =>
        {
            var clock = Stopwatch.StartNew();
            call();
            time = clock.Elapsed;
        });
        return $"{Markdown.Time(time.TotalNanoseconds / size)} ({1e6 * megabytes / size:F0})";
    }
}
