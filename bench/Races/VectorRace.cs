using TraceBounds.Bench.Peers;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Races;

/// <summary>Certified vectors and solutions for a matrix with uniform random entries, beside the uncertified ones of OpenBLAS.</summary>
internal static class VectorRace
{
    /// <summary>A peer's vector has to be this close to ours, as a share of its length.</summary>
    private const double Agreement = 1e-8;

    private static readonly (int Rows, int Columns)[] Shapes = [(100, 100), (1000, 1000), (20_000, 50)];

    public static bool Run()
    {
        Race.Table(
            $"Vectors and solutions; OpenBLAS reports the core {OpenBlas.Core}",
            Shapes.Select(shape => ($"{shape.Rows}×{shape.Columns}", Measure(shape.Rows, shape.Columns))));
        return true;
    }

    private static (string, double)[] Measure(int m, int n)
    {
        var random = new Random(1);
        double[] a = SmallFamilies.Uniform(m, n, random), b = SmallFamilies.Uniform(m, 1, random);
        SingularVectors Vectors(Range range) => SingularVectors.Of(Dense.FromColumns(m, n, a), range);
        Enclosure[] Solve() => LinearSystem.Solve(Dense.FromColumns(m, n, a), b);
        double[] x = Array.ConvertAll(Solve(), component => component.Midpoint);
        double[] ms = Race.Milliseconds(
            () => SingularSpectrum.Of(Dense.FromColumns(m, n, a)).Smallest(),
            () => Vectors(^1..),
            () => Vectors(..),
            () => Solve(),
            Checked(Vectors(^1..).Right[0], () => DenseLapack.LastVector(m, n, a)),
            Checked(x, () => DenseLapack.SolveBySvd(m, n, a, b)),
            Checked(x, () => DenseLapack.SolveByQr(m, n, a, b)),
            m == n ? Checked(x, () => DenseLapack.SolveByLu(n, a, b)) : null);
        return
        [
            ("σ_min alone, ms", ms[0]),
            ("The last pair of vectors, ms", ms[1]),
            ("All vectors, ms", ms[2]),
            ("A solution, ms", ms[3]),
            ("The last pair, times dgesdd", ms[4] / ms[1]),
            ("All vectors, times dgesdd", ms[4] / ms[2]),
            ("A solution, times dgelsd", ms[5] / ms[3]),
            ("A solution, times dgels", ms[6] / ms[3]),
            ("A solution, times dgesv", ms[7] / ms[3]),
        ];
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
