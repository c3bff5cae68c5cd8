using MathNet.Numerics.LinearAlgebra;
using TraceBounds.Bench.Peers;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Races;

/// <summary>Certified results for many small matrices, beside the uncertified κ of Eigen, OpenBLAS and Math.NET.</summary>
internal static class ShapeRace
{
    private const int Count = 2000;

    private static readonly (string Name, Func<int, int, Random, double[]> Make)[] Families =
    [
        ("Rotations", SmallFamilies.Rotation),
        ("A repeated smallest value", SmallFamilies.Repeated),
        ("Singular matrices", SmallFamilies.Singular),
        ("Slightly deformed rotations", SmallFamilies.Deformed),
    ];

    public static bool Run()
    {
        Race.Table(
            $"Small shapes, in ns per matrix or as a ratio; {LaneWidth.Widest} lanes; OpenBLAS reports the core {OpenBlas.Core}",
            Squares.All.Select(shape => ($"{shape.Rows}×{shape.Columns}", Measure(shape))));
        return true;
    }

    private static double[] Batch(int side, Func<int, int, Random, double[]> make)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).SelectMany(_ => make(side, side, random))];
    }

    private static (string, double)[] Measure(ISpectrumEvaluator shape)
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
        double[] ns = Array.ConvertAll(
            Race.Milliseconds(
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
            ]),
            milliseconds => milliseconds * 1e6 / Count);
        return
        [
            ("Eigen's κ, ns", ns[0]),
            ("κ of one matrix, ns", ns[1]),
            ("κ in a batch, ns", ns[2]),
            ("`LowerBound` of one matrix, ns", ns[3]),
            ("`LowerBound` in a batch, ns", ns[4]),
            ("`Values`, ns", ns[5]),
            ("`SmallestVectors`, ns", ns[^1]),
            ("κ of one matrix, times Eigen", ns[0] / ns[1]),
            ("κ in a batch, times Eigen", ns[0] / ns[2]),
            ("κ of one matrix, times Math.NET", ns[8] / ns[1]),
            ("κ of one matrix, times the looped code", ns[6] / ns[1]),
            ("κ in a batch, times the looped code", ns[7] / ns[2]),
            ("`SingularSpectrum.Of` and its κ, ns", ns[9]),
            ("The same, times dgesdd", ns[10] / ns[9]),
            .. Families.Select((family, index) => ($"{family.Name} in a batch, times the speed of random ones", ns[2] / ns[11 + index])),
        ];
    }
}
