using MathNet.Numerics.LinearAlgebra;
using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Races;

/// <summary>Certified results for many small matrices, beside the uncertified κ of Eigen, OpenBLAS and Math.NET.</summary>
internal static class ShapeRace
{
    private const int Count = 2000;

    private static readonly (string Name, Func<int, int, Random, double[]> Make)[] Families =
    [
        ("rotations", SmallFamilies.Rotation),
        ("matrices with a repeated σ_min", SmallFamilies.Repeated),
        ("singular matrices", SmallFamilies.Singular),
        ("slightly deformed rotations", SmallFamilies.Deformed),
    ];

    public static void Run()
    {
        double[][] times = [.. Squares.All.Select(Measure)];
        string sides = $"n = {string.Join(" / ", Squares.All.Select(shape => shape.Rows))}";
        Standing Compare(string work, int ours, string peer, int theirs) =>
            new($"{work}, {sides}", peer, [.. times.Select(ns => ns[theirs] / ns[ours])]);
        Standings.Add(Compare("κ of one small shape", ours: 1, "Eigen", theirs: 0) with { IsHeadline = true });
        Standings.Add(Compare("κ of a batch of them", ours: 2, "Eigen", theirs: 0) with { IsHeadline = true });
        Standings.Add(Compare("κ of one small shape", ours: 1, "Math.NET", theirs: 8));
        Standings.Add(Compare("κ by `SingularSpectrum.Of`", ours: 9, "`dgesdd`", theirs: 10));
        Markdown.Table("Shapes", "Nanoseconds per matrix", Squares.All.Zip(times, (shape, ns) => ($"{shape.Rows}×{shape.Rows}", Rows(ns))));
    }

    private static (string, double)[] Rows(double[] ns) =>
    [
        ("Eigen's κ", ns[0]),
        ("κ of one matrix", ns[1]),
        ("The same, looped", ns[6]),
        ("κ in a batch", ns[2]),
        ("The same, looped", ns[7]),
        .. Families.Select((family, index) => ($"κ in a batch of {family.Name}", ns[11 + index])),
        ("`LowerBound` of one matrix", ns[3]),
        ("`LowerBound` in a batch", ns[4]),
        ("`Values`", ns[5]),
        ("`SmallestVectors`", ns[^1]),
        ("`SingularSpectrum.Of` and its κ", ns[9]),
    ];

    private static double[] Batch(int side, Func<int, int, Random, double[]> make)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).SelectMany(_ => make(side, side, random))];
    }

    private static double[] Measure(ISpectrumEvaluator shape)
    {
        int n = shape.Rows;
        var looped = new DynamicSpectrumEvaluator(n, n);
        double[] a = Batch(n, SmallFamilies.Uniform), numbers = new double[Count];
        Enclosure[] ours = new Enclosure[Count], results = new Enclosure[Count];
        shape.ConditionNumber(a, ours);

        Action Each(Action<int, ReadOnlySpan<double>> call) => () =>
        {
            for (int k = 0; k < Count; k++)
            {
                call(k, a.AsSpan(k * n * n, n * n));
            }
        };

        // A peer runs once beforehand, and stops the benchmark if a κ of its own is not in our enclosure.
        Action? Checked(bool isAvailable, Action peer)
        {
            Array.Clear(numbers);
            (isAvailable ? peer : null)?.Invoke();
            return !isAvailable ? null
                : ours.Zip(numbers).All(pair => pair.First.Contains(pair.Second)) ? peer
                : throw new InvalidOperationException($"A peer's κ of a {n}×{n} matrix is not in our enclosure.");
        }

        Func<double>[] lapack = OpenBlas.IsAvailable ? [.. a.Chunk(n * n).Select(matrix => OpenBlas.ConditionNumber(n, n, matrix))] : [];
        Matrix<double>[] mathNet = [.. a.Chunk(n * n).Select(matrix => Matrix<double>.Build.Dense(n, n, matrix))];
        return Race.NanosecondsPer(Count,
        [
            Checked(CppPeer.HasEigen, () => CppPeer.EigenConditionNumbers(n, a, numbers)),
            Each((k, matrix) => results[k] = shape.ConditionNumber(matrix)),
            () => shape.ConditionNumber(a, results),
            Each((k, matrix) => numbers[k] = shape.LowerBound(matrix)),
            () => shape.LowerBound(a, numbers),
            Each((_, matrix) => shape.Values(matrix, results)),
            Each((k, matrix) => results[k] = looped.ConditionNumber(matrix)),
            () => looped.ConditionNumber(a, results),
            Checked(isAvailable: true, Each((k, _) => numbers[k] = mathNet[k].Svd(computeVectors: false).ConditionNumber)),
            Each((k, matrix) => results[k] = SingularSpectrum.Of(Dense.FromRows(n, n, matrix)).ConditionNumber()),
            Checked(OpenBlas.IsAvailable, Each((k, _) => numbers[k] = lapack[k]())),
            .. Families.Select(family => Batch(n, family.Make)).Select(batch => (Action)(() => shape.ConditionNumber(batch, results))),
            Each((_, matrix) => shape.SmallestVectors(matrix, numbers, numbers.AsSpan(n))),
        ]);
    }
}
