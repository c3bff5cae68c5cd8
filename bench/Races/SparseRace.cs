using System.Diagnostics;
using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;
using TraceBounds.Matrices;
using TraceBounds.Tests.Fixtures;
using static TraceBounds.Bench.Agreement;

namespace TraceBounds.Bench.Races;

/// <summary>κ and definiteness of Poisson's matrix, beside SciPy and CHOLMOD, and a dense symmetric matrix beside OpenBLAS.</summary>
internal static class SparseRace
{
    private const int Turns = 2;
    private const int DenseSize = 1000;

    private static readonly int[][] Grids = [[300, 300], [30, 30, 30], [1000, 1000]];

    public static void Run()
    {
        Result[] results = Array.ConvertAll(Grids, Measure);
        string[] grids = Array.ConvertAll(Grids, sides => $"{sides[0]}{(sides.Length == 2 ? '²' : '³')}");
        string cases = $"sparse, grids of {string.Join(" / ", grids)}";
        Standings.Add(new($"κ, {cases}", "`eigsh`, for λ_min alone", [.. results.Select(at => at.Eigsh / at.Kappa)]) { IsHeadline = true });
        Standings.Add(new($"Definiteness, {cases}", "CHOLMOD", [.. results.Select(at => at.Cholmod / at.Definite)]));
        Markdown.Table("Sparse", "", grids.Zip(results, (grid, at) => (grid, ((string, double)[])
            [("κ, s", at.Kappa), ("Its peak memory, MB", at.Megabytes), ("`IsPositiveDefinite`, s", at.Definite)])));

        double[] ms = MeasureDense(DenseSize);
        Standings.Add(new($"Definiteness, dense, n = {DenseSize}", "`dpotrf`", [ms[1] / ms[0]]));
        Standings.Add(new($"All eigenvalues, dense, n = {DenseSize}", "`dsyev`", [ms[3] / ms[2]]));
    }

    private static Result Measure(int[] sides)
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
        double kappa = turns.Min(turn => turn.Ours), eigsh = turns.Min(turn => turn.Theirs);
        double[] ms = Race.Milliseconds(
            () => Require(Eigenvalues.IsPositiveDefinite(View()) == true),
            CppPeer.HasCholmod ? () => Require(CppPeer.CholeskySucceeds(a.Starts, a.Indices, a.Values)) : null);
        return new(kappa, eigsh, megabytes, ms[0] / 1000, ms[1] / 1000);
    }

    private static double[] MeasureDense(int n)
    {
        double[] any = SmallFamilies.Uniform(n, n, new Random(1));
        double[] indefinite = [.. any.Select((entry, at) => entry + any[(at % n * n) + (at / n)])];
        double[] definite = [.. indefinite.Select((entry, at) => at % (n + 1) == 0 ? n : entry)];
        Enclosure[] Ours() => Eigenvalues.Enclose(Dense.FromColumns(n, n, indefinite));
        Func<double[]>? dsyev = OpenBlas.IsAvailable ? DenseLapack.Eigenvalues(n, indefinite) : null;
        Require(dsyev is null || Ours().Zip(Enumerable.Reverse(dsyev())).All(pair => pair.First.Contains(pair.Second)));
        return Race.Milliseconds(
            () => Require(Eigenvalues.IsPositiveDefinite(Dense.FromColumns(n, n, definite)) == true),
            OpenBlas.IsAvailable ? DenseLapack.Cholesky(n, definite) : null,
            () => Ours(),
            dsyev is null ? null : () => dsyev());
    }

    /// <summary>In seconds.</summary>
    private sealed record Result(double Kappa, double Eigsh, double Megabytes, double Definite, double Cholmod);
}
