using System.Diagnostics;
using TraceBounds.Bench.Peers;
using TraceBounds.Matrices;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Races;

/// <summary>κ and definiteness of Poisson's matrix, beside SciPy and CHOLMOD, and a dense symmetric matrix beside OpenBLAS.</summary>
internal static class SparseRace
{
    private const int Turns = 3;
    private const int DenseSize = 1000;

    private static readonly int[][] Grids = [[300, 300], [30, 30, 30], [1000, 1000]];

    public static bool Run()
    {
        Race.Table($"Sparse matrices; OpenBLAS reports the core {OpenBlas.Core}",
            Grids.Select(sides => (string.Join('×', sides), Measure(sides))));
        Race.Table("A dense symmetric matrix", [($"n = {DenseSize}", MeasureDense(DenseSize))]);
        return true;
    }

    private static (string, double)[] Measure(int[] sides)
    {
        SparseLines a = SparseReader.Read(Triplets.Poisson(sides).View, default).Columns;
        Sparse View() => Sparse.FromCompressedColumns(a.Count, a.Count, a.Starts, a.Indices, a.Values);
        double megabytes = Race.PeakMegabytes(() => SingularSpectrum.Of(View()).ConditionNumber());

        // The peer times itself, so that starting Python does not count.
        (double Ours, double Theirs) Turn()
        {
            var clock = Stopwatch.StartNew();
            SingularSpectrum spectrum = SingularSpectrum.Of(View());
            spectrum.ConditionNumber();
            (double ours, (double theirs, double value)) = (clock.Elapsed.TotalSeconds, SciPy.LowestEigenvalue(sides));
            Require(!(Math.Abs((value / spectrum.Smallest().Midpoint) - 1) > 1e-9));
            return (ours, theirs);
        }

        (double Ours, double Theirs)[] turns = [.. Enumerable.Range(0, Turns).Select(_ => Turn())];
        double kappa = Race.Median([.. turns.Select(turn => turn.Ours)]), eigsh = Race.Median([.. turns.Select(turn => turn.Theirs)]);
        double[] ms = Race.Milliseconds(
            () => Require(Eigenvalues.IsPositiveDefinite(View()) == true),
            CppPeer.HasCholmod ? () => Require(CppPeer.CholeskySucceeds(a.Starts, a.Indices, a.Values)) : null);
        return
        [
            ("A certified κ, s", kappa),
            ("Its peak memory, MB", megabytes),
            ("eigsh for λ_min alone, s", eigsh),
            ("κ, times eigsh", eigsh / kappa),
            ("`IsPositiveDefinite`, s", ms[0] / 1000),
            ("The same, times CHOLMOD", ms[1] / ms[0]),
        ];
    }

    private static (string, double)[] MeasureDense(int n)
    {
        double[] any = SmallFamilies.Uniform(n, n, new Random(1));
        double[] indefinite = [.. any.Select((entry, at) => entry + any[(at % n * n) + (at / n)])];
        double[] definite = [.. indefinite.Select((entry, at) => at % (n + 1) == 0 ? n : entry)];
        Enclosure[] Ours() => Eigenvalues.Enclose(Dense.FromColumns(n, n, indefinite));
        Func<double[]>? dsyev = OpenBlas.IsAvailable ? DenseLapack.Eigenvalues(n, indefinite) : null;
        Require(dsyev is null || Ours().Zip(Enumerable.Reverse(dsyev())).All(pair => pair.First.Contains(pair.Second)));
        double[] ms = Race.Milliseconds(
            () => Require(Eigenvalues.IsPositiveDefinite(Dense.FromColumns(n, n, definite)) == true),
            OpenBlas.IsAvailable ? DenseLapack.Cholesky(n, definite) : null,
            () => Ours(),
            dsyev is null ? null : () => dsyev());
        return
        [
            ("`IsPositiveDefinite`, ms", ms[0]),
            ("The same, times dpotrf", ms[1] / ms[0]),
            ("All eigenvalues, ms", ms[2]),
            ("The same, times dsyev", ms[3] / ms[2]),
        ];
    }

    private static void Require(bool agrees)
    {
        if (!agrees)
        {
            throw new InvalidOperationException("A peer's answer is not ours.");
        }
    }
}
