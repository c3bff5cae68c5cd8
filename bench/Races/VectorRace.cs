using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Races;

/// <summary>Certified vectors and solutions for a matrix with uniform random entries, beside the uncertified ones of OpenBLAS.</summary>
internal static class VectorRace
{
    /// <summary>A peer's vector has to be this close to ours, as a share of its length.</summary>
    private const double Agreement = 1e-8;

    private static readonly (int Rows, int Columns)[] Shapes = [(100, 100), (1000, 1000), (20_000, 50)];

    public static void Run()
    {
        double[][] times = Array.ConvertAll(Shapes, shape => Measure(shape.Rows, shape.Columns));
        string[] shapes = Array.ConvertAll(Shapes, shape => $"{shape.Rows}×{shape.Columns}");
        Standing Compare(string work, int ours, string peer, int theirs, int cases = 3) =>
            new($"{work}, {string.Join(" / ", shapes[..cases])}", peer, [.. times[..cases].Select(ms => ms[theirs] / ms[ours])]);
        Standings.Add(Compare("The vectors of σ_min", ours: 1, "`dgesdd`", theirs: 4) with { IsHeadline = true });
        Standings.Add(Compare("All singular vectors", ours: 2, "`dgesdd`", theirs: 4));
        Standings.Add(Compare("A solution", ours: 3, "`dgelsd`", theirs: 5) with { IsHeadline = true });
        Standings.Add(Compare("A solution", ours: 3, "`dgels`", theirs: 6));
        Standings.Add(Compare("A solution", ours: 3, "`dgesv`", theirs: 7, cases: 2));
        string[] calls = ["σ_min alone", "The vectors of σ_min", "All vectors", "A solution"];
        Markdown.Table("Vectors", "Milliseconds", shapes.Zip(times, (shape, ms) => (shape, calls.Zip(ms).ToArray())));
    }

    private static double[] Measure(int m, int n)
    {
        var random = new Random(1);
        double[] a = SmallFamilies.Uniform(m, n, random), b = SmallFamilies.Uniform(m, 1, random);
        SingularVectors Vectors(Range range) => SingularVectors.Of(Dense.FromColumns(m, n, a), range);
        Enclosure[] Solve() => LinearSystem.Solve(Dense.FromColumns(m, n, a), b);
        double[] x = Array.ConvertAll(Solve(), component => component.Midpoint);
        return Race.Milliseconds(
            () => SingularSpectrum.Of(Dense.FromColumns(m, n, a)).Smallest(),
            () => Vectors(^1..),
            () => Vectors(..),
            () => Solve(),
            Checked(Vectors(^1..).Right[0], () => DenseLapack.LastVector(m, n, a)),
            Checked(x, () => DenseLapack.SolveBySvd(m, n, a, b)),
            Checked(x, () => DenseLapack.SolveByQr(m, n, a, b)),
            m == n ? Checked(x, () => DenseLapack.SolveByLu(n, a, b)) : null);
    }

    /// <summary>A peer runs once beforehand, and stops the benchmark unless its magnitudes are ours.</summary>
    private static Action? Checked(double[] ours, Func<Func<double[]>> prepare)
    {
        if (!OpenBlas.IsAvailable)
        {
            return null;
        }

        Func<double[]> peer = prepare();
        return peer().Zip(ours, (theirs, entry) => Math.Abs(Math.Abs(theirs) - Math.Abs(entry))).Max() <= Agreement * ours.Max(Math.Abs)
            ? () => peer()
            : throw new InvalidOperationException("A peer's vector is not ours.");
    }
}
