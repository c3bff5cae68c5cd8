using System.Numerics;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>
/// A certified κ of a dense matrix with uniform random entries, beside the uncertified one of OpenBLAS and of two .NET libraries.
/// </summary>
internal static class DenseRace
{
    // The managed peers and extended precision take minutes beyond this many columns, and Math.NET needs memory for rows² entries.
    private const int MaxSlowSide = 1024;

    private static readonly int[] Sides = [30, 100, 300, 1024, 3000];
    private static readonly int[] ComplexSides = [100, 300, 700];
    private static readonly (int Rows, int Columns) Tall = (100_000, 50);

    public static void Run()
    {
        (int Rows, int Columns)[] shapes = [.. Sides.Select(side => (side, side)), Tall];
        double[][] real = Array.ConvertAll(shapes, Measure), complex = Array.ConvertAll(ComplexSides, MeasureComplex);
        static double[] SpeedUps(double[][] times, int peer) => [.. times.Select(ms => ms[peer] / ms[0])];
        static string Square(string kind, int[] sides) => $"κ, {kind}, n = {string.Join(" / ", sides)}";
        Standings.Add(new(Square("dense", Sides), "`dgesdd`", SpeedUps(real[..^1], peer: 1)) { IsHeadline = true });
        Standings.Add(new($"κ, dense, {Tall.Rows:N0}×{Tall.Columns}", "`dgesdd`", SpeedUps(real[^1..], peer: 1)));
        Standings.Add(new(Square("dense", Sides[..^1]), "MatFlat", SpeedUps(real[..^2], peer: 2)));
        Standings.Add(new(Square("dense", Sides[..^1]), "Math.NET", SpeedUps(real[..^2], peer: 3)));
        Standings.Add(new(Square("complex", ComplexSides), "`zgesdd`", SpeedUps(complex, peer: 1)) { IsHeadline = true });
        if (!Standings.AreAllThatIsWanted)
        {
            Markdown.Table("Dense", "", shapes.Zip(real, (shape, ms) => ($"{shape.Rows}×{shape.Columns}", Costs(shape, ms[0]))));
        }
    }

    private static double[] Entries(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() - 0.5)];
    }

    private static Enclosure Kappa(int rows, int columns, double[] a, Precision precision = Precision.Auto, int threads = 1) =>
        SingularSpectrum.Of(Dense.FromColumns(rows, columns, a), precision, threads).ConditionNumber();

    /// <summary>A peer's call that stops the benchmark if its κ is not in our enclosure.</summary>
    private static Action? Checked(Enclosure ours, Func<double>? peer) =>
        peer is null ? null : () => Agreement.Require(ours.Contains(peer()));

    private static double[] Measure((int Rows, int Columns) shape)
    {
        (int rows, int columns) = shape;
        double[] a = Entries(rows * columns), copy = new double[a.Length];
        Enclosure ours = Kappa(rows, columns, a);
        return Race.Milliseconds(
            () => Kappa(rows, columns, a),
            Checked(ours, OpenBlas.IsAvailable ? OpenBlas.ConditionNumber(rows, columns, a) : null),
            Checked(ours, rows <= MaxSlowSide ? () => MatFlatKappa(rows, columns, a, copy) : null),
            Checked(ours, rows <= MaxSlowSide ? () =>
                Matrix<double>.Build.Dense(rows, columns, a).Svd(computeVectors: false).ConditionNumber : null));
    }

    private static double[] MeasureComplex(int side)
    {
        double[] parts = Entries(2 * side * side);
        Enclosure Ours() =>
            SingularSpectrum.Of(Dense.FromColumns(side, side, MemoryMarshal.Cast<double, Complex>(parts))).ConditionNumber();
        return Race.Milliseconds(() => Ours(), Checked(Ours(), OpenBlas.IsAvailable ? OpenBlas.ConditionNumber(side, side, parts) : null));
    }

    private static (string, double)[] Costs((int Rows, int Columns) shape, double milliseconds)
    {
        (int rows, int columns) = shape;
        double[] a = Entries(rows * columns);
        double[] ms = Race.Milliseconds(
            () => Kappa(rows, columns, a, threads: 2), columns <= MaxSlowSide ? () => Kappa(rows, columns, a, Precision.Extended) : null);
        return
        [
            ("κ, ms", milliseconds),
            ("On two threads, ms", ms[0]),
            ("In extended precision, ms", ms[1]),
            ("The matrix, MB", a.Length * sizeof(double) / 1e6),
            ("Peak memory of the call, MB", Race.PeakMegabytes(() => Kappa(rows, columns, a))),
        ];
    }

    private static unsafe double MatFlatKappa(int rows, int columns, double[] a, double[] copy)
    {
        a.CopyTo(copy, 0);
        double[] values = new double[Math.Min(rows, columns)];
        fixed (double* entries = copy, s = values)
        {
            MatFlat.Factorization.Svd(rows, columns, entries, rows, s, null, 0, null, 0);
        }

        return values[0] / values[^1];
    }
}
